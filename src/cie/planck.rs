//! Planck's law (CIE 15).

/// The second radiation constant in nm K, as CIE 15 has it.
pub(crate) const C2: f64 = 1.4388e7;

/// The power at `nm` on an arbitrary scale, and its derivative by `c2_per_kelvin`.
pub(crate) fn power_and_slope(c2_per_kelvin: f64, nm: i32) -> (f64, f64) {
    let wavelength = f64::from(nm);
    let exponential = libm::exp(c2_per_kelvin / wavelength);
    let ratio = 560.0 / wavelength;
    let power = ratio * ratio * ratio * ratio * ratio / (exponential - 1.0);
    (power, -power * exponential / ((exponential - 1.0) * wavelength))
}

/// The power at `nm`, with 100 at 560 nm.
pub(super) fn relative_power(c2_per_kelvin: f64, nm: i32) -> f64 {
    100.0 * power_and_slope(c2_per_kelvin, nm).0 / power_and_slope(c2_per_kelvin, 560).0
}
