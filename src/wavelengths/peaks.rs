//! A scan's peaks, and their typical width.

use crate::real::smaller;

pub(super) const MAX_PEAKS: usize = 25;

/// In `f32`, to keep the stack small. That still places a peak to 0.001 pixels.
#[derive(Clone, Copy)]
pub(super) struct Peak {
    /// Where it lies along the sensor, from -1 to 1.
    pub place: f32,
    /// The rough scale's wavelength there.
    pub rough: f32,
    pub height: f32,
    /// In nm of the rough scale, at half height.
    pub width: f32,
    /// The pixel at its top.
    pub top: u16,
    pub is_saturated: bool,
    /// Whether two hot pixels would look the same.
    pub may_be_hot: bool,
}

/// From the tallest down.
/// cbindgen:ignore
pub(super) type Peaks = heapless::Vec<Peak, MAX_PEAKS>;

/// The width that has as much height in narrower peaks as in wider ones. Saturation widens a peak,
/// so such peaks count only if there are no others.
pub(super) fn typical_width(peaks: &[Peak]) -> f32 {
    let skips_saturated = peaks.iter().any(|peak| !peak.is_saturated);
    // A cosmic ray may be far taller than any line.
    let most = peaks.get(2).map_or(f32::INFINITY, |third| third.height);
    median(peaks.len(), &|index| {
        let peak = peaks.get(index).filter(|peak| !(skips_saturated && peak.is_saturated))?;
        // The root keeps one strong line, or the hump of a phosphor, from deciding alone.
        Some((peak.width, crate::real::Primitive::sqrt(smaller(peak.height, most))))
    })
}

/// The weighted median of those of `count` values that `weighted` gives, or 0 if it gives none.
#[inline(never)]
pub(super) fn median(count: usize, weighted: &dyn Fn(usize) -> Option<(f32, f32)>) -> f32 {
    let all = || (0..count).filter_map(weighted);
    let weight_up_to = |limit| all().filter(|each| each.0 <= limit).map(|each| each.1).sum::<f32>();
    let half = weight_up_to(f32::INFINITY) / 2.0;
    all()
        .map(|each| each.0)
        .filter(|&value| weight_up_to(value) >= half)
        .reduce(smaller)
        .unwrap_or(0.0)
}
