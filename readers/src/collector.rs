//! Where every reader delivers. It checks each series, stores it, and has each table weighed.

use crate::evidence::{Claim, Kind, Metadata, Quantity, Roles, Unit};
use crate::fault::{Fault, Result};
use crate::gaps::{self, Padding};
use crate::label::words;
use crate::mode::Mode;
use crate::number::Notation;
use crate::options::{Options, Purpose, Scale};
use crate::spectra::{Index, Position, Spectra, Wavelengths};
use crate::stated::{Conditions, Stated};
use crate::store::{Record, Shared, Writer};
use crate::weigh::{
    Evidence, Extent, Group, Judge, Meaning, check_unlabeled, choose_samples, is_like_light,
};
use std::collections::BTreeSet;
use std::sync::Arc;
use tristim::{Grid, MAX_BANDS};

/// A caller builds a table of weights for each set of wavelengths, and holds them all.
const MAX_GRIDS: usize = 1024;
/// Sound files have a few. Each series is compared with those of its table.
const MAX_GROUPS_IN_TABLE: usize = 256;
const MAX_MEANINGS: usize = 1024;

/// One series as the file spells it, with all that is said about it.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a> {
    /// Empty when the file gives none.
    pub name: &'a str,
    pub line: u64,
    /// In nanometers.
    pub wavelengths: &'a [f64],
    pub values: &'a [f64],
    /// Text that may show it to be no sample, such as `SD` or `Dark`. It is often the name.
    pub title: &'a str,
    /// What is said of this series alone.
    pub label: Claim,
    /// What is said of its table.
    pub heading: Claim,
    pub metadata: &'a Metadata,
    /// Adds to the mode in `metadata`.
    pub mode: Option<&'a Mode>,
    /// Empty for the time in `metadata`.
    pub time: &'a str,
    /// The name of the standard that it is a batch of, or empty.
    pub standard: &'a str,
}

impl<'a> Found<'a> {
    /// A sample, of which only `metadata` says anything.
    pub fn new(
        name: &'a str,
        line: u64,
        wavelengths: &'a [f64],
        values: &'a [f64],
        metadata: &'a Metadata,
    ) -> Self {
        let (label, heading) = Default::default();
        Self {
            name,
            line,
            wavelengths,
            values,
            title: "",
            label,
            heading,
            metadata,
            mode: None,
            time: "",
            standard: "",
        }
    }
}

/// What the series of a group refer to. It counts only if the group is kept.
#[derive(Default)]
struct Uses {
    /// Each with the name of its first series.
    grids: Vec<(usize, String)>,
    modes: BTreeSet<u16>,
}

pub(crate) struct Collector<'a> {
    pub stated: Stated,
    pub notation: Notation,
    /// What is known before the text starts, as from the other sheets of a workbook.
    pub preface: Metadata,
    options: Options<'a>,
    judge: Judge,
    store: Writer,
    index: Index,
    grids: Vec<Arc<[f64]>>,
    last_grid: usize,
    last_name: String,
    modes: Shared<Mode>,
    kept_modes: BTreeSet<u16>,
    conditions: Shared<Conditions>,
    /// These three are about the table that is being read.
    groups: Vec<Group>,
    uses: Vec<Uses>,
    roles: Roles,
}

impl<'a> Collector<'a> {
    pub fn new(options: Options<'a>) -> Self {
        Self {
            stated: Stated::default(),
            notation: Notation::default(),
            preface: Metadata::default(),
            options,
            judge: Judge::new(options.purpose, options.scale),
            store: Writer::new(),
            index: Index::default(),
            grids: Vec::new(),
            last_grid: 0,
            last_name: String::new(),
            modes: Shared::new(),
            kept_modes: BTreeSet::new(),
            conditions: Shared::new(),
            groups: Vec::new(),
            uses: Vec::new(),
            roles: Roles::default(),
        }
    }

    pub fn add(&mut self, found: Found) -> Result<()> {
        let Found { name, line, values, metadata, .. } = found;
        if values.len() != found.wavelengths.len() || !values.iter().all(|value| value.is_finite())
        {
            return Err(Fault::at(line, "a spectrum needs one finite value for each wavelength"));
        }
        let found = self.without_padding(found)?;
        let values = found.values;
        let grid = self.grid(found.wavelengths, line)?;
        let group = self.group(&found)?;
        let in_name = Mode::after_name(name).filter(|(length, _)| *length > 0);
        let mut mode = metadata.mode.clone();
        in_name.iter().map(|(_, mode)| mode).chain(found.mode).for_each(|own| mode.adopt(own));
        let too_many = || Fault::at(line, "the file has too many different angles and modes");
        let mode = self.modes.place(&mode).ok_or_else(too_many)?;
        let uses = &mut self.uses[group];
        uses.modes.insert(mode);
        if uses.grids.iter().rev().all(|(known, _)| *known != grid) {
            let number = self.index.count + self.groups[group].extent.spectra;
            uses.grids.push((grid, if name.is_empty() { number.to_string() } else { name.into() }));
        }
        let time = if found.time.is_empty() { &metadata.time } else { found.time };
        let record = Record {
            line,
            group: (self.index.verdicts.len() + group) as u32,
            name_length: name.len() as u32,
            stem_length: in_name.map_or(name.len(), |(length, _)| length) as u32,
            time_length: time.len() as u32,
            standard_length: found.standard.len() as u64,
            bands: values.len() as u16,
            grid: grid as u16,
            mode,
            conditions: self.conditions.place(&metadata.conditions).unwrap_or_default(),
        };
        self.store.write(&record, [name, time, found.standard], values)
    }

    /// Zeros that fill an object's spectrum up to a wider table would count as black.
    fn without_padding<'b>(&mut self, found: Found<'b>) -> Result<Found<'b>> {
        let Found { name, line, wavelengths, values, .. } = found;
        let Some(padding) = gaps::padding(wavelengths, values) else { return Ok(found) };
        let kind = found.label.or(found.heading.or(found.metadata.claim)).kind();
        let is_object = match (self.options.purpose, self.options.scale, kind) {
            (_, _, Kind::Light | Kind::Counts | Kind::Other) => false,
            (Purpose::Objects, ..) => true,
            (Purpose::Any, Some(Scale::Light(_) | Scale::Factor(_)), _) => false,
            (Purpose::Any, _, Kind::Unknown) => !is_like_light(name, wavelengths, values),
            (purpose, ..) => purpose == Purpose::Any,
        };
        match padding {
            Padding::Outside(bands) if is_object => {
                let (a, b) = (wavelengths[bands.start], wavelengths[bands.end - 1]);
                self.stated.note(format!(
                    "line {line}: a spectrum has values only from {a} to {b} nm; the zeros beyond \
                    are taken as not measured"
                ));
                let (wavelengths, values) = (&wavelengths[bands.clone()], &values[bands]);
                return Ok(Found { wavelengths, values, ..found });
            }
            Padding::Inside(nm) if is_object => {
                let cause = format!("a spectrum drops to zeros beyond {nm} nm");
                if self.options.purpose == Purpose::Objects && self.options.scale.is_none() {
                    let advice = "if they only fill the table, delete those wavelengths; if they \
                        were measured, give --scale";
                    return Err(Fault::at(line, format!("{cause}; {advice}")));
                }
                self.stated.warn(format!("line {line}: {cause}, and they are taken as measured"));
            }
            _ => {}
        }
        Ok(found)
    }

    fn grid(&mut self, wavelengths: &[f64], line: u64) -> Result<usize> {
        if self.grids.get(self.last_grid).is_some_and(|last| **last == *wavelengths) {
            return Ok(self.last_grid);
        }
        self.last_grid = self.grids.iter().take_while(|known| ***known != *wavelengths).count();
        if self.last_grid == MAX_GRIDS {
            return Err(Fault::at(
                line,
                format!("the file has over {MAX_GRIDS} different sets of wavelengths"),
            ));
        }
        if self.last_grid == self.grids.len() {
            if let Some(pair) = wavelengths.windows(2).find(|pair| pair[0] == pair[1]) {
                return Err(Fault::at(line, format!("the wavelength {} nm is repeated", pair[0])));
            }
            Grid::listed(wavelengths).map_err(|error| Fault::at(line, error.to_string()))?;
            self.grids.push(wavelengths.into());
            self.index.grid_places.push(None);
        }
        Ok(self.last_grid)
    }

    /// Adds a series to the group with its evidence, and returns the group's place in the table.
    fn group(&mut self, found: &Found) -> Result<usize> {
        let Found { name, line, wavelengths, values, metadata, title, mut label, heading, .. } =
            *found;
        if self.notation.has_percent_signs() {
            label = Claim::new(Quantity::Unknown, Unit::Percent).or(label);
        }
        let extent = Extent::of(wavelengths, values, line);
        let role = self.roles.next(title, extent.mean(), values);
        let is_only_label = label != Claim::default()
            && !name.contains(|c: char| c.is_ascii_digit())
            && Claim::named(name).is_some();
        // K/S under the name of the series before it is another view of that sample.
        let is_view = label.kind() == Kind::Other && name == self.last_name;
        name.clone_into(&mut self.last_name);
        let has_name = !name.is_empty() && name != metadata.name && !is_only_label && !is_view;
        let evidence = Evidence { role, label, heading, metadata: metadata.claim, has_name };
        let place = self.groups.iter().take_while(|group| group.evidence != evidence).count();
        if let Some(group) = self.groups.get_mut(place) {
            group.extent.add(&extent);
        } else if place == MAX_GROUPS_IN_TABLE {
            return Err(Fault::at(line, "the table has too many different quantities and units"));
        } else {
            let levels =
                metadata.level.map(|(level, _)| Extent::levels(level, wavelengths, values));
            let level_quantity = metadata.level.map(|(_, quantity)| quantity).unwrap_or_default();
            self.groups.push(Group {
                evidence,
                line,
                metadata_line: metadata.line,
                metadata_place: metadata.place.clone(),
                labels: Vec::new(),
                extent,
                levels,
                level_quantity,
                is_like_light: self.options.purpose == Purpose::Any
                    && is_like_light(name, wavelengths, values),
            });
            self.uses.push(Uses::default());
        }
        let labels = &mut self.groups[place].labels;
        if labels.len() < 4 {
            labels.push(if words(title).is_empty() { name } else { title }.into());
        }
        Ok(place)
    }

    /// Takes in what the end of a file says of the series before it, if nothing else was said.
    pub fn state_late(&mut self, metadata: &Metadata) {
        for group in
            self.groups.iter_mut().filter(|group| group.evidence.metadata == Claim::default())
        {
            (group.evidence.metadata, group.metadata_line) = (metadata.claim, metadata.line);
        }
    }

    /// Ends a table. The next has its own scale, though a doubt about it is settled by the others.
    pub fn end_table(&mut self) -> Result<()> {
        let (groups, uses) = (std::mem::take(&mut self.groups), std::mem::take(&mut self.uses));
        self.roles = Roles::default();
        let kept = choose_samples(&groups, &self.options, &mut self.stated);
        check_unlabeled(&groups, &kept, &self.options)?;
        for ((group, uses), is_kept) in groups.iter().zip(uses).zip(kept) {
            if !is_kept {
                self.index.verdicts.push(None);
                continue;
            }
            for (grid, first_sample) in uses.grids {
                if self.index.grid_places[grid].is_none() {
                    let values = self.grids[grid].clone();
                    self.check_visible(&values, group.line)?;
                    self.index.grid_places[grid] = Some(self.index.grids.len());
                    self.index.grids.push(Wavelengths { values, first_sample });
                }
            }
            let meaning = self.judge.meaning(group, &mut self.stated)?;
            let place = self.meaning_place(meaning, group.line)?;
            self.index.verdicts.push(Some(place));
            self.index.count += group.extent.spectra;
            self.kept_modes.extend(uses.modes);
        }
        Ok(())
    }

    /// Ends a part that says nothing about the next, such as one of several joined files.
    pub fn end_document(&mut self) -> Result<()> {
        std::mem::take(&mut self.notation).check()?;
        self.end_table()?;
        self.judge.end_document()
    }

    fn check_visible(&self, wavelengths: &[f64], line: u64) -> Result<()> {
        let is_for_color = matches!(self.options.purpose, Purpose::Objects | Purpose::Lights);
        match wavelengths {
            [first, .., last]
                if is_for_color && (first.min(*last) > 830.0 || first.max(*last) < 360.0) =>
            {
                Err(Fault::at(
                    line,
                    format!(
                        "there are no visible wavelengths: the spectrum runs from {first} to {last} nm"
                    ),
                ))
            }
            _ => Ok(()),
        }
    }

    fn meaning_place(&mut self, mut meaning: Meaning, line: u64) -> Result<u16> {
        let meanings = &mut self.index.meanings;
        if meanings.len() >= 64 {
            // Each table has its own peak and its own line, and there may be millions.
            let start = meaning.reason.split([':', ',']).next().unwrap_or_default();
            meaning.reason = start.into();
        }
        let place = meanings.iter().rposition(|known| *known == meaning).unwrap_or(meanings.len());
        if place == MAX_MEANINGS {
            return Err(Fault::at(line, "the file has too many different quantities and units"));
        }
        meanings.extend((place == meanings.len()).then_some(meaning));
        Ok(place as u16)
    }

    pub fn finish(mut self) -> Result<Spectra> {
        self.end_document()?;
        if self.index.count == 0 {
            return Err(Fault::whole(match self.index.verdicts.is_empty() {
                true => "the file holds no spectra",
                false => {
                    "the file holds only statistics or other series that are no samples; to measure them, give --all-series"
                }
            }));
        }
        let kept: Vec<&Mode> =
            self.kept_modes.iter().map(|&at| &*self.modes.all[usize::from(at)]).collect();
        for mode in &kept {
            for geometry in mode.geometries() {
                self.stated.learn("geometry", geometry, &mut Conditions::default());
            }
        }
        let differ = |is_same: fn(&Mode, &Mode) -> bool| {
            kept.windows(2).any(|pair| !is_same(pair[0], pair[1]))
        };
        let shows_specular = differ(|a, b| a.specular == b.specular);
        let shows_condition = differ(|a, b| a.condition == b.condition);
        let shows_angle = differ(|a, b| a.angle == b.angle);
        let shows_part = differ(|a, b| a.part == b.part);
        let telling = |mode: &Mode| Mode {
            specular: mode.specular.filter(|_| shows_specular),
            condition: mode.condition.filter(|_| shows_condition),
            angle: if shows_angle { mode.angle.clone() } else { String::new() },
            part: if shows_part { mode.part.clone() } else { String::new() },
        };
        let modes =
            self.modes.all.iter().map(|mode| (mode.clone(), telling(mode).to_string())).collect();
        let index =
            Index { stated: self.stated, modes, conditions: self.conditions.all, ..self.index };
        Ok(Spectra { index, store: self.store.finish()?, position: Position::default() })
    }
}

/// Stops a spectrum that is still being read from growing without end.
pub(crate) fn check_band_count(bands: usize, line: u64) -> Result<()> {
    if bands > MAX_BANDS {
        return Err(Fault::at(line, format!("a spectrum has more than {MAX_BANDS} bands")));
    }
    Ok(())
}
