//! The samples of a file that has been read to its end and found sound.

use crate::fault::{Fault, Result};
use crate::mode::Mode;
use crate::series::{self, Identity, Series};
use crate::stated::{Conditions, Stated};
use crate::store::Reader;
use crate::weigh::Meaning;
use std::sync::Arc;

/// The samples of a file, in its order. A large file waits in a temporary file, not in memory.
pub struct Spectra {
    pub(crate) index: Index,
    pub(crate) store: Reader,
    pub(crate) position: Position,
}

/// What the stored series refer to.
#[derive(Default)]
pub(crate) struct Index {
    pub stated: Stated,
    pub count: u64,
    /// For each group, its place in `meanings`; `None` if it is left out.
    pub verdicts: Vec<Option<u16>>,
    pub meanings: Vec<Meaning>,
    pub grids: Vec<Wavelengths>,
    /// For each set of wavelengths that was read, its place in `grids`.
    pub grid_places: Vec<Option<usize>>,
    /// Each mode, with the part of it that tells the file's samples apart.
    pub modes: Vec<(Arc<Mode>, String)>,
    pub conditions: Vec<Arc<Conditions>>,
    /// Once samples are chosen or averaged, a sample is one of these, and a position counts them.
    pub groups: Option<Groups>,
}

/// Where each sample's readings are, and which sample is next.
pub(crate) struct Groups {
    pub readings: Vec<Vec<Position>>,
    pub next: usize,
    /// If not, each sample is one reading, as it stands.
    pub are_means: bool,
}

/// A set of wavelengths that one or more samples have.
#[derive(Clone, Debug)]
pub struct Wavelengths {
    /// In nanometers.
    pub values: Arc<[f64]>,
    /// The name of the first such sample.
    pub first_sample: String,
}

/// A place among the samples, to come back to. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    offset: u64,
    samples_before: u64,
}

impl Spectra {
    /// The number of samples in the whole file, which is at least 1.
    pub fn total(&self) -> u64 {
        self.index.groups.as_ref().map_or(self.index.count, |groups| groups.readings.len() as u64)
    }

    /// The file's conditions, and the reader's notes and warnings.
    pub fn stated(&self) -> &Stated {
        &self.index.stated
    }

    /// Each different set of wavelengths.
    pub fn grids(&self) -> &[Wavelengths] {
        &self.index.grids
    }

    /// The place of the next sample.
    pub fn position(&self) -> Position {
        let of_group = |groups: &Groups| Position { offset: 0, samples_before: groups.next as u64 };
        self.index.groups.as_ref().map_or(self.position, of_group)
    }

    /// Goes to a place that [`Self::position`] gave.
    pub fn seek(&mut self, position: Position) -> Result<()> {
        match &mut self.index.groups {
            Some(groups) => groups.next = position.samples_before as usize,
            None => self.seek_reading(position)?,
        }
        Ok(())
    }

    /// Where the readings of the next sample are stored.
    pub(crate) fn next_readings(&self) -> Vec<Position> {
        match &self.index.groups {
            Some(groups) => groups.readings.get(groups.next).cloned().unwrap_or_default(),
            None => vec![self.position],
        }
    }

    fn seek_reading(&mut self, position: Position) -> Result<()> {
        if position != self.position {
            self.store.seek(position.offset)?;
            self.position = position;
        }
        Ok(())
    }

    fn read(&mut self) -> Result<Series> {
        let index = &self.index;
        let (record, [mut name, time, standard], mut values, meaning) = loop {
            let (record, texts, values) = self.store.read()?;
            self.position.offset += record.size();
            if let Some(meaning) = index.verdicts[record.group as usize] {
                break (record, texts, values, &index.meanings[usize::from(meaning)]);
            }
        };
        self.position.samples_before += 1;
        let grid = index.grid_places[usize::from(record.grid)].unwrap_or_default();
        let wavelengths = index.grids[grid].values.clone();
        meaning.conversion.apply(&wavelengths, &mut values);
        if !values.iter().all(|value| value.is_finite()) {
            return Err(Fault::at(
                record.line,
                format!("a value is too large when read {}", meaning.reason),
            ));
        }
        let (mode, telling) = &index.modes[usize::from(record.mode)];
        let stem = name[..record.stem_length as usize].to_owned();
        let is_told_by_mode = !telling.is_empty() && index.count < index.modes.len() as u64;
        if name.is_empty() && is_told_by_mode {
            name.clone_from(telling);
        } else if stem.len() == name.len() {
            if name.is_empty() {
                name = self.position.samples_before.to_string();
            }
            if !telling.is_empty() {
                name.extend([" (", telling, ")"]);
            }
        }
        Ok(Series {
            name,
            identity: Identity { name: stem, mode: mode.clone(), time, standard },
            line: record.line,
            wavelengths,
            grid,
            values,
            readings: Vec::new(),
            quantity: meaning.quantity,
            unit: meaning.unit,
            written_as: meaning.written_as,
            reason: meaning.reason.clone(),
            conditions: index.conditions[usize::from(record.conditions)].clone(),
        })
    }
}

impl Iterator for Spectra {
    type Item = Result<Series>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(groups) = &mut self.index.groups {
            let positions = groups.readings.get(groups.next)?.clone();
            groups.next += 1;
            if !groups.are_means {
                return Some(self.seek_reading(positions[0]).and_then(|()| self.read()));
            }
            let readings =
                positions.into_iter().map(|at| self.seek_reading(at).and_then(|()| self.read()));
            return Some(readings.collect::<Result<_>>().and_then(series::mean));
        }
        let series = (self.position.samples_before < self.index.count).then(|| self.read())?;
        if series.is_err() {
            self.position.samples_before = self.index.count;
        }
        Some(series)
    }
}
