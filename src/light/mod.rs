//! The quality of a light source: color rendering, melanopic light, its peak and its ANSI bin.
//!
//! | Result | From |
//! |---|---|
//! | [`Cri`], [`Tm30`], [`Peak`] | A table for lights, [`Config::light`](crate::Config::light) |
//! | [`WeightedLight`] | A table for an action spectrum, [`Action::build`] |
//! | [`AnsiBin`] | Tristimulus values |

mod ansi;
mod cam02;
mod cri;
mod packed;
mod peak;
mod reference;
mod samples;
mod spectrum;
mod tm30;
mod weighted_light;

#[doc(no_inline)]
pub use crate::cie::Action;
pub use ansi::{AnsiBin, Quadrangle};
pub use cri::Cri;
pub use peak::Peak;
pub use tm30::Tm30;
pub use weighted_light::WeightedLight;
