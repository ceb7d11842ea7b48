//! CIE daylight at a correlated color temperature (CIE 15).

use super::data::{S0, S1, S2};
use crate::grid::nearest;

/// S0 + M1 S1 + M2 S2 at `nm`, with the components interpolated linearly.
pub(super) fn power(kelvin: f64, nm: i32) -> f64 {
    let t = 1000.0 / kelvin;
    let x = if kelvin <= 7000.0 {
        ((-4.6070 * t + 2.9678) * t + 0.09911) * t + 0.244063
    } else {
        ((-2.0064 * t + 1.9018) * t + 0.24748) * t + 0.237040
    };
    let y = -3.000 * x * x + 2.870 * x - 0.275;
    // The CIE rounds M1 and M2 to three decimals.
    let factor = |numerator: f64| {
        f64::from(nearest(1000.0 * numerator / (0.0241 + 0.2562 * x - 0.7341 * y))) / 1000.0
    };
    let m1 = factor(-1.3515 - 1.7703 * x + 5.9114 * y);
    let m2 = factor(0.0300 - 31.4424 * x + 30.0717 * y);
    S0.linear(nm) + m1 * S1.linear(nm) + m2 * S2.linear(nm)
}
