//! Repeated readings of one sample, taken together as their mean spectrum.

use crate::fault::{Fault, Result};
use crate::series::Series;
use crate::spectra::{Groups, Position, Spectra};
use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::str::FromStr;

/// A sample's readings are in memory together, so that their spread can be found.
const MAX_READINGS: usize = 10_000;

/// Which readings belong to one sample. Those of different modes, such as SCI and SCE, never do,
/// and nor do batches of different standards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    /// Those with the same name, wherever they stand. One without a name stays alone.
    ByName,
    /// This many in a row.
    Every(NonZeroUsize),
    /// The whole file.
    All,
}

impl FromStr for Repeats {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        match text.to_ascii_lowercase().as_str() {
            "name" => Ok(Self::ByName),
            "all" => Ok(Self::All),
            count => {
                count.parse().map(Self::Every).or(Err("give name, all, or a number of readings"))
            }
        }
    }
}

impl Spectra {
    /// From now on, gives the mean of each sample's readings, in the order of their first ones.
    /// Call it before taking any sample.
    pub fn average(&mut self, repeats: Repeats) -> Result<()> {
        if matches!(repeats, Repeats::Every(_)) && self.stated().unmeasured > 0 {
            let cause = "a row has no spectrum, so counting would mix the readings of different \
                samples; average by name";
            return Err(Fault::whole(cause));
        }
        let (mut readings, mut open) = (Vec::<Vec<Position>>::new(), HashMap::new());
        let mut stored = self.next_readings();
        while let Some(Series { identity, line, .. }) = self.next().transpose()? {
            let name = if repeats == Repeats::ByName { identity.name } else { String::new() };
            let is_alone = repeats == Repeats::ByName && name.is_empty();
            let key = (name, identity.mode, identity.standard);
            let (group, _) = *open.entry(key.clone()).or_insert((readings.len(), line));
            if group == readings.len() {
                readings.push(Vec::new());
            }
            readings[group].extend(std::mem::replace(&mut stored, self.next_readings()));
            let count = readings[group].len();
            if count > MAX_READINGS {
                return Err(Fault::at(
                    line,
                    format!("a sample has more than {MAX_READINGS} readings to average"),
                ));
            }
            if is_alone || matches!(repeats, Repeats::Every(size) if size.get() == count) {
                open.remove(&key);
            }
        }
        if let (Repeats::Every(size), Some(&(group, line))) = (repeats, open.values().min()) {
            let count = readings[group].len();
            return Err(Fault::at(
                line,
                format!("the last sample has only {count} of the {size} readings to average"),
            ));
        }
        self.index.groups = Some(Groups { readings, next: 0, are_means: true });
        Ok(())
    }
}
