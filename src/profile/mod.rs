//! Profiles: an instrument is fitted to a reference instrument, from tiles that both have read.
//!
//! [`Weights::fit_profile`](crate::Weights::fit_profile) suits an instrument with a spectrum of
//! bands. Apply the profile to each spectrum, or fold it into a table.
//! [`Weights::train`](crate::Weights::train) suits a sensor with a few broad channels.

mod apply;
mod fit;
mod ridge;
mod stored;
mod tiles;
mod train;

pub use fit::{Model, WORKSPACE_PER_TILE};
pub use stored::{PROFILE_VERSION, Profile};
pub use tiles::{MAX_TILES, Tiles};
#[cfg(feature = "ffi")]
pub(crate) use train::MAX_CHANNELS;
pub use train::training_workspace_len;

/// How well a fit does, as CIEDE2000 under the table's illuminant and observer. Each tile is judged
/// by a fit to all the others, so these figures tell what to expect of new samples like the tiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct FitReport {
    /// The mean difference from the reference without the fit.
    pub before: f32,
    /// The mean difference with it.
    pub after: f32,
    /// The largest difference with it.
    pub worst: f32,
    /// The tile that has the largest, counted from 0.
    pub worst_tile: u32,
    /// The number of tiles.
    pub tiles: u32,
    /// 1 if the fit is linear, and so can be folded into a table; else 0.
    pub is_linear: u32,
}
