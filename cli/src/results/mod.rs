//! Samples are measured, compared with their standards, and turned into rows of values.

mod column;
mod columns;
mod comparison;
mod doubts;
mod measurement;
mod need;
mod pairing;
mod rating;
mod selection;
mod value;

pub use column::Verb;
pub use columns::light_quality::levels;
pub use comparison::{ALSO_UNDER, Comparison};
pub use doubts::Doubts;
pub use measurement::{Measurement, Measurements};
pub use need::Setup;
pub use pairing::{Pairing, Use};
pub use rating::Rating;
pub use selection::{Selection, chosen_columns, help};
pub use value::{Heading, Swatch, Value, flag_names, screen_color};
