//! Power-on checks with known answers, for damaged flash, a disabled FPU or a wrong float ABI.

use crate::build::Config;
use crate::cie::{Illuminant, Observer};
use crate::error::{Error, Result, require};
use crate::factor::{Q15_ONE, Q16_ONE, WEIGHT_BITS};
use crate::grid::Grid;
use crate::measure::Factor;
use crate::real::{Real, map3};
use crate::table::{Rows, crc32};
use core::hint::black_box;

/// Five bands' weights, in eighths of the white.
const EIGHTHS: [[i16; 5]; 3] = [[0, 1, 0, 3, 4], [0, 2, 4, 2, 0], [6, 3, -1, 0, 0]];

/// A spectrum in 4096ths. X/Xn is (3/4)^3, Y/Yn is (5/8)^3, and Z/Zn is 1/256, on f's straight part.
const SPECTRUM: [i16; 5] = [38, 400, 1300, 1000, 2606];

/// Its L*, a* and b* in thousandths, worked by hand: fz = 841/27648 + 4/29.
const LAB: [i32; 3] = [56_500, 62_500, 91_330];

/// How a number type takes the test's numbers and gives its results.
pub trait Tested: Factor {
    fn factor(in_4096ths: i16) -> Self;
    fn weight(eighths: i16) -> Self::Weight;
    fn thousandths(result: Self::Weight) -> i32;
}

impl<T: Real> Tested for T {
    fn factor(in_4096ths: i16) -> T {
        T::from(in_4096ths) / T::of(4096.0)
    }

    fn weight(eighths: i16) -> T {
        T::from(eighths) / T::of(8.0)
    }

    fn thousandths(result: T) -> i32 {
        (result * T::of(1000.0) + T::of(0.5)).truncated()
    }
}

impl Tested for u16 {
    fn factor(in_4096ths: i16) -> u16 {
        in_4096ths as u16 * (Q15_ONE / 4096)
    }

    fn weight(eighths: i16) -> i32 {
        i32::from(eighths) << (WEIGHT_BITS - 3)
    }

    fn thousandths(result: i32) -> i32 {
        ((i64::from(result) * 1000 + i64::from(Q16_ONE / 2)) >> 16) as i32
    }
}

/// Checks the CRC, and the path from a spectrum of type `F` to CIELAB.
pub fn self_test<F: Tested>() -> Result<()> {
    // Without `black_box` the compiler would work out the answers, and nothing would run.
    let [x, y, z] = map3(black_box(EIGHTHS), |column| column.map(F::weight));
    let white = [F::weight(8); 3];
    let rows =
        Rows::<F> { white: &white, columns: [&x, &y, &z], midpoints: &[], midpoint_start: 0 };
    let mut sums = Default::default();
    rows.sum_into(&mut sums, &black_box(SPECTRUM).map(F::factor));
    let lab = F::lab(&mut sums, &white);
    let is_right = lab.is_ok_and(|lab| map3(lab, F::thousandths) == LAB)
        && crc32(black_box(b"123456789")) == 0xcbf4_3926;
    require(is_right, Error::SelfTestFailed)
}

/// Checks table building, with D65 and the 10 degree observer, against the white that E308
/// prints. `storage` must hold a table of 31 bands, and is overwritten.
pub fn self_test_build(storage: &mut [u64]) -> Result<()> {
    let grid = Grid::regular(black_box(400.0), 10.0, 31)?;
    let white = match Config::new(Illuminant::D65, Observer::CIE1964, grid).build_e308(storage) {
        Err(Error::SmallBuffer) => return Err(Error::SmallBuffer),
        built => built.or(Err(Error::SelfTestFailed))?.white(),
    };
    let is_right = (white.x - 94.811).abs() < 0.001 && (white.z - 107.304).abs() < 0.001;
    require(is_right, Error::SelfTestFailed)
}
