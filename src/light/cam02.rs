//! CAM02-UCS under the conditions of CIE 224: LA = 100, Yb = 20, an average surround and D = 1.
//!
//! The constants that follow from those conditions are written out.

use super::spectrum::ratio;
use crate::real::{Real, map3, norm, zip3};

/// J', a' and b' of a color seen under a light whose own tristimulus values are `white`.
#[inline(never)]
pub(super) fn jab<T: Real>(xyz: &[T; 3], white: &[T; 3]) -> [T; 3] {
    let n = T::of;
    let [r, g, b] = zip3(cat02(xyz), cat02(white), ratio);
    let [r, g, b] = compressed([
        n(0.740979) * r + n(0.218025) * g + n(0.041006) * b,
        n(0.285353) * r + n(0.624202) * g + n(0.090445) * b,
        n(-0.009628) * r - n(0.005698) * g + n(1.015326) * b,
    ]);
    let (red_green, yellow_blue) = (r - (n(12.0) * g - b) / n(11.0), (r + g - b - b) / n(9.0));
    let radius = norm([red_green, yellow_blue]);

    // The model adds 0.1 to each response. That cancels, except in the divisor of t.
    let achromatic = (r + r + g + b / n(20.0)) / (n(3.05) * n(WHITE_RESPONSE));
    // The eccentricity is (cos(h + 2) + 3.8) / 4, here times the radius.
    let turned = red_green * n(COS_2) - yellow_blue * n(SIN_2);
    let eccentric = (turned + n(3.8) * radius) * n(50000.0 / 13.0 * 1.000304 / 4.0);
    let t = ratio(eccentric, r + g + n(1.05) * b + n(0.305));
    let (ln_lightness, ln_t) = (n(1.329777) * ln(achromatic), ln(t));
    let lightness = ln_lightness.exp();
    // t^0.9 times the square root of the lightness.
    let colorfulness = n(0.844973) * (n(0.9) * ln_t + n(0.5) * ln_lightness).exp();

    let scale = ratio((T::ONE + n(0.0228) * colorfulness).ln() / n(0.0228), radius);
    [n(170.0) * lightness / (T::ONE + n(0.7) * lightness), scale * red_green, scale * yellow_blue]
}

const COS_2: f64 = -0.416_146_836_547_142_4;
const SIN_2: f64 = 0.909_297_426_825_681_7;

/// [`compressed`] of 1, which each channel of the adapted white is.
const WHITE_RESPONSE: f64 = 12.947213633;

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn cat02<T: Real>(&[x, y, z]: &[T; 3]) -> [T; 3] {
    let n = T::of;
    [
        n(0.7328) * x + n(0.4296) * y - n(0.1624) * z,
        n(-0.7036) * x + n(1.6975) * y + n(0.0061) * z,
        n(0.0030) * x + n(0.0136) * y + n(0.9834) * z,
    ]
}

/// The cones' responses to signals that are 1 for the white. They are finite even if the signals are
/// not, and so is all that follows from them.
#[inline(always)]
fn compressed<T: Real>(signals: [T; 3]) -> [T; 3] {
    // A host overlaps the three channels' work if like steps stand together.
    let logarithms = map3(signals, |signal| ln(T::of(0.793701) * signal.abs()));
    let raised = map3(logarithms, |logarithm| (T::of(0.42) * logarithm).exp());
    zip3(signals, raised, |signal, raised| {
        let response = T::of(400.0) / (T::of(27.13) / raised + T::ONE);
        if signal < T::ZERO { -response } else { response }
    })
}

/// Minus infinity for a negative number, which noise can give, so that its powers are 0.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn ln<T: Real>(number: T) -> T {
    if number > T::ZERO { number.ln() } else { T::of(f64::NEG_INFINITY) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_white_has_a_lightness_of_100_and_no_color() {
        let white = [109.85_f64, 100.0, 35.585];
        let [j, a, b] = jab(&white, &white);
        assert!((j - 100.0).abs() < 1e-3 && a.abs() < 0.02 && b.abs() < 0.02, "{j} {a} {b}");
        assert!((compressed([1.0; 3])[0] - WHITE_RESPONSE).abs() < 1e-9);
    }

    /// CIE 159 compresses a negative signal's size, and keeps its sign.
    #[test]
    fn a_negative_signal_gives_a_negative_response() {
        let signals = [-0.3_f64, 0.3, -0.002];
        for (signal, response) in signals.into_iter().zip(compressed(signals)) {
            // At an LA of 100, FL is a tenth of the cube root of 500.
            let raised = libm::pow(0.1 * libm::cbrt(500.0) * signal.abs(), 0.42);
            let expected = signal.signum() * 400.0 * raised / (27.13 + raised);
            assert!((response - expected).abs() < 1e-5, "{response} {expected}");
        }
    }
}
