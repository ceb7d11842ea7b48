//! What each verb does.

mod diff;
mod measure;
mod weights;

pub use diff::diff;
pub use measure::{color, light};
pub use weights::weights;
