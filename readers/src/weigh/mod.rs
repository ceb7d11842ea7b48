//! The one place that decides what each series is.
//!
//! The evidence counts in this order: an option, the series' own label, its table's heading, the
//! file's metadata, and last the values. The series of a table that have the same evidence form a
//! group, and are judged together when the table ends.

mod group;
mod light_scale;
mod light_signs;
mod meaning;
mod samples;
mod scale;

pub(crate) use group::{Evidence, Extent, Group};
pub(crate) use light_signs::is_like_light;
pub(crate) use meaning::Meaning;
pub(crate) use samples::{check_unlabeled, choose_samples};
pub(crate) use scale::Judge;
