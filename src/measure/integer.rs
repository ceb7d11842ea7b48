//! XYZ and CIELAB in integers, for processors without a floating-point unit.
//!
//! Nothing overflows. A channel's weights sum to 1 and its negative ones to no less than -3, and
//! a value is at most 2 (a midpoint 2.25), so X/Xn lies within -6.75 to 9. Then f lies within
//! -52.5 to 2.1, and a*, the largest result, within 27,300 of zero: inside 16.16 bits.

use super::Factor;
use crate::error::{Error, Result, require};
use crate::factor::{Q16_ONE, WEIGHT_BITS};
use crate::space::cielab;

/// The fraction bits of CIELAB's f.
const F_BITS: u32 = 20;

const fn fixed(value: f64, bits: u32) -> i32 {
    (value * (1u32 << bits) as f64 + 0.5) as i32
}

impl Factor for u16 {
    fn xyz(sums: &mut [i64; 3], white: &[i32; 3]) -> Result<[i32; 3]> {
        let mut xyz = ratios(sums)?;
        for (value, &white) in xyz.iter_mut().zip(white) {
            let product = i64::from(*value) * i64::from(white) + (1 << (WEIGHT_BITS - 1));
            *value = (product >> WEIGHT_BITS).try_into().or(Err(Error::OutOfRange))?;
        }
        Ok(xyz)
    }

    #[inline(always)]
    fn lab(sums: &mut [i64; 3], _: &[i32; 3]) -> Result<[i32; 3]> {
        let [x, y, z] = ratios(sums)?;
        let [x, y, z] = [compress(x), compress(y), compress(z)];
        // Takes f to 16 bits, with the constant split so that the product fits.
        let times = |constant: f64, f: i32| {
            (f >> 4) * constant as i32 + (((f & 15) * constant as i32 + 8) >> 4)
        };
        let [l, a, b] = cielab::GAINS;
        Ok([times(l, y) - cielab::L_OFFSET as i32 * Q16_ONE, times(a, x - y), times(b, y - z)])
    }
}

/// X/Xn, Y/Yn and Z/Zn. Only a table that this library did not write can fail.
#[inline(always)]
fn ratios(sums: &[i64; 3]) -> Result<[i32; 3]> {
    let mut ratios = [0; 3];
    for (ratio, sum) in ratios.iter_mut().zip(sums) {
        let rounded = (sum + (1 << 14)) >> 15;
        require((-7..10).contains(&((rounded >> WEIGHT_BITS) as i32)), Error::DamagedTable)?;
        *ratio = rounded as i32;
    }
    Ok(ratios)
}

/// CIELAB's f.
#[inline(never)]
fn compress(ratio: i32) -> i32 {
    if ratio > const { fixed(cielab::KNEE, WEIGHT_BITS) } {
        return cube_root(ratio as u32);
    }
    let product = i64::from(ratio) * const { fixed(cielab::SLOPE, 24) as i64 };
    (product >> (WEIGHT_BITS + 24 - F_BITS)) as i32 + const { fixed(cielab::INTERCEPT, F_BITS) }
}

/// The cube root, found a bit at a time as in long division, in 32 bits throughout.
///
/// It works on ratio / 64, so that the root is below 1 and everything has 31 fraction bits.
fn cube_root(ratio: u32) -> i32 {
    // With b the bit on trial: `remainder` is (radicand - root^3) / b, and `slope` is 3 root^2.
    let (mut remainder, mut root, mut slope) = (ratio >> 2, 0, 0);
    let mut bit_squared = 1 << 31;
    for place in 1..F_BITS + 3 {
        remainder <<= 1;
        bit_squared >>= 2;
        let cross = 3 * (root >> place);
        let gain = slope + cross + bit_squared;
        if remainder >= gain {
            remainder -= gain;
            slope = gain + cross + 2 * bit_squared;
            root += 1 << 31 >> place;
        }
    }
    (root >> (29 - F_BITS)) as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cube_root_is_within_its_last_bit() {
        let knee = fixed(cielab::KNEE, WEIGHT_BITS) as u32;
        for ratio in (knee..10 << WEIGHT_BITS).step_by(997) {
            let exact = libm::cbrt(f64::from(ratio) * 2f64.powi(33));
            assert!((-0.3..1.3).contains(&(exact - f64::from(cube_root(ratio)))), "{ratio}");
        }
        assert_eq!(cube_root(1 << WEIGHT_BITS), 1 << F_BITS);
    }

    /// Test builds check every operation for overflow.
    #[test]
    fn the_extreme_ratios_do_not_overflow() {
        let [low, high] = [-7i64 << 42, (10i64 << 42) - (1 << 15)];
        let [l, a, b] =
            u16::lab(&mut [high, low, high], &[0; 3]).unwrap().map(|v| f64::from(v) / 65536.0);
        let (f_low, f_high) = (-7.0 * 841.0 / 108.0 + 4.0 / 29.0, libm::cbrt(10.0));
        assert!((l - (116.0 * f_low - 16.0)).abs() < 0.01);
        assert!((a - 500.0 * (f_high - f_low)).abs() < 0.01);
        assert!((b - 200.0 * (f_low - f_high)).abs() < 0.01);
        assert_eq!(u16::lab(&mut [high + (1 << 15), 0, 0], &[0; 3]), Err(Error::DamagedTable));
        assert_eq!(u16::lab(&mut [0, low - (1 << 15), 0], &[0; 3]), Err(Error::DamagedTable));
    }
}
