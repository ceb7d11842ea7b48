//! Which standard each sample of a lot is compared with, or which reference each tile is.

use crate::messages::tell;
use crate::series::{Samples, place};
use anyhow::{Result, bail, ensure};
use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;
use tristim_readers::{Identity, Mode, Position, Series};

/// One standard has a spectrum for each mode, and no instrument has more.
const MAX_MODES: usize = 256;

struct Standard {
    /// Stands for the name, so that a million standards fit in memory.
    key: u64,
    position: Position,
    mode: Arc<Mode>,
}

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    InOrder,
    /// One standard serves all samples, in each of its modes.
    ByMode,
    ByNameAndMode,
}

/// What the pairs are for.
#[derive(Clone, Copy, PartialEq)]
pub enum Use<'a> {
    /// Judging a lot, perhaps against one standard that the user names.
    Lot(Option<&'a str>),
    /// Fitting a profile. The references may be a library, of which the tiles are a few.
    Tiles,
}

pub struct Pairing {
    rule: Rule,
    /// Sorted by key.
    standards: Vec<Standard>,
    /// How many samples the lot should have, and has no spectrum for.
    pub missing: u64,
}

fn key_of(name: &str) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(name)
}

/// A batch names its standard. Any other sample is compared with the standard of its own name.
fn standard_name(sample: &Identity) -> &str {
    if sample.standard.is_empty() { &sample.name } else { &sample.standard }
}

/// Calls `visit` for each sample, and goes back to the first.
fn each(file: &mut Samples, mut visit: impl FnMut(Position, Series) -> Result<()>) -> Result<()> {
    let mut position = Position::default();
    file.spectra.seek(position)?;
    while let Some(series) = file.spectra.next() {
        visit(position, series?)?;
        position = file.spectra.position();
    }
    Ok(file.spectra.seek(Position::default())?)
}

/// How many pairs differ in name if rows are paired in order; `None` if they cannot be so paired.
fn renamed_in_order(standards: &mut Samples, lot: &mut Samples) -> Result<Option<u64>> {
    let mut renamed = Some(0).filter(|_| standards.spectra.total() == lot.spectra.total());
    if renamed.is_some() {
        each(lot, |_, sample| {
            let Some(standard) = standards.spectra.next().transpose()? else { return Ok(()) };
            let (own, other) = (&standard.identity, &sample.identity);
            renamed = renamed.filter(|_| !own.mode.conflicts_with(&other.mode));
            renamed
                .iter_mut()
                .for_each(|count| *count += u64::from(own.name != standard_name(other)));
            Ok(())
        })?;
    }
    standards.spectra.seek(Position::default())?;
    Ok(renamed)
}

impl Pairing {
    pub fn new(standards: &mut Samples, lot: &mut Samples, purpose: Use) -> Result<Self> {
        let (name, advice) = match purpose {
            Use::Lot(name) => (name, "one standard, one for each sample, or --standard-name"),
            Use::Tiles => (None, "one reference for each tile, by name or in the same order"),
        };
        let (file, count) = (standards.file.clone(), standards.spectra.total());
        let missing = lot.spectra.stated().unmeasured;
        let mut pairing = Self { rule: Rule::InOrder, standards: Vec::new(), missing };
        let renamed = if name.is_none() { renamed_in_order(standards, lot)? } else { None };
        let is_whole = standards.spectra.stated().unmeasured == 0;
        if renamed == Some(0) && is_whole {
            return Ok(pairing);
        }
        let mut has_names = true;
        each(standards, |position, series| {
            if name.is_none_or(|name| name == series.name || name == series.identity.name) {
                has_names &= !series.identity.name.is_empty();
                let key = if name.is_some() { 0 } else { key_of(&series.identity.name) };
                pairing.standards.push(Standard { key, position, mode: series.identity.mode });
            }
            Ok(())
        })?;
        pairing.standards.sort_unstable_by_key(|standard| standard.key);
        match name {
            Some(name) if pairing.standards.is_empty() => {
                bail!("{file} has no spectrum named {name:?}")
            }
            Some(name) if !pairing.is_one_standard() => {
                bail!(
                    "{file} has more than one spectrum named {name:?}; for repeated readings, give --average name"
                )
            }
            _ if purpose != Use::Tiles
                && pairing.is_one_standard()
                && (is_whole || name.is_some()) =>
            {
                pairing.rule = Rule::ByMode;
                return pairing.check_modes(&file, lot, name.is_some()).map(|()| pairing);
            }
            _ => pairing.rule = Rule::ByNameAndMode,
        }

        let (mut is_met, mut modes) = (vec![false; pairing.standards.len()], HashSet::new());
        let (mut stranger, mut known, mut has_batches) = (None, 0, false);
        each(lot, |_, sample| {
            has_batches |= !sample.identity.standard.is_empty();
            known += u64::from(has_names && !pairing.candidates(&sample).1.is_empty());
            match pairing.find(&sample).filter(|_| has_names) {
                Some(place) => is_met[place] = true,
                None => drop(stranger.get_or_insert(sample.name)),
            }
            modes.insert(sample.identity.mode);
            Ok(())
        })?;
        let Some(stranger) = stranger else {
            // A standard need not have batches, nor a reference a tile.
            is_met.iter_mut().for_each(|is_met| *is_met |= has_batches || purpose == Use::Tiles);
            return pairing.count_unmet(&is_met, &modes, standards).map(|()| pairing);
        };
        // A sample that has a standard's name, in another row, shows that the order is not the same.
        let is_in_order =
            |renamed: &u64| is_whole && !has_batches && missing == 0 && known <= count - renamed;
        let Some(renamed) = renamed.filter(is_in_order) else {
            bail!(
                "{file} has {count} spectra, and not one alone has the name and mode of the sample \
                {stranger:?}; give {advice}"
            );
        };
        tell(
            "warning",
            format_args!("rows are paired in order, and {renamed} pairs differ in name"),
        );
        Ok(Self { rule: Rule::InOrder, standards: Vec::new(), missing })
    }

    fn is_one_standard(&self) -> bool {
        let all = &self.standards;
        let modes = || all.iter().map(|standard| &standard.mode).collect::<HashSet<_>>();
        all.iter().all(|standard| standard.key == all[0].key) && modes().len() == all.len()
    }

    /// A spectrum that the user chose by name serves any mode, as when SCE is compared with SCI.
    fn check_modes(&mut self, file: &str, lot: &mut Samples, is_chosen: bool) -> Result<()> {
        if let [only] = self.standards.as_mut_slice() {
            only.mode = if is_chosen { Arc::default() } else { only.mode.clone() };
            if only.mode.is_empty() {
                return Ok(());
            }
        }
        let modes: Vec<_> =
            self.standards.iter().map(|standard| standard.mode.to_string()).collect();
        let lot_file = lot.file.clone();
        each(lot, |_, sample| {
            let mode = &sample.identity.mode;
            let own =
                if mode.is_empty() { "no stated mode".into() } else { format!("the mode {mode}") };
            ensure!(
                self.find(&sample).is_some(),
                "{} has {own}, and the standard in {file} has {}; to compare them even so, choose a spectrum with --standard-name",
                place(&lot_file, &sample),
                modes.join(", ")
            );
            Ok(())
        })
    }

    /// Counts the standards that no sample met, unless the whole lot lacks their mode.
    fn count_unmet(
        &mut self,
        is_met: &[bool],
        modes: &HashSet<Arc<Mode>>,
        file: &mut Samples,
    ) -> Result<()> {
        let is_expected =
            |standard: &&Standard| modes.iter().any(|mode| !mode.conflicts_with(&standard.mode));
        let unmet = self.standards.iter().zip(is_met).filter(|(_, is_met)| !**is_met);
        let mut unmet = unmet.map(|(standard, _)| standard).filter(is_expected);
        let Some(first) = unmet.next() else { return Ok(()) };
        file.spectra.seek(first.position)?;
        let name = file.spectra.next().transpose()?.unwrap_or_default().name;
        let count = 1 + unmet.count() as u64;
        let others =
            if count > 1 { format!(", nor for {} more", count - 1) } else { String::new() };
        tell("warning", format_args!("the lot has no sample for the standard {name:?}{others}"));
        self.missing = self.missing.max(count);
        Ok(())
    }

    /// The standards of a sample's name, after the place of the first.
    fn candidates(&self, sample: &Series) -> (usize, &[Standard]) {
        if self.rule == Rule::ByMode {
            return (0, &self.standards);
        }
        let key = key_of(standard_name(&sample.identity));
        let start = self.standards.partition_point(|standard| standard.key < key);
        let end = self.standards.partition_point(|standard| standard.key <= key);
        (start, &self.standards[start..end])
    }

    /// The place of the one standard that has the sample's mode, or else does not conflict with it.
    fn find(&self, sample: &Series) -> Option<usize> {
        let ((start, candidates), mode) = (self.candidates(sample), &sample.identity.mode);
        let only = |fits: &dyn Fn(&Mode) -> bool| {
            let mut places = (0..candidates.len()).filter(|&at| fits(&candidates[at].mode));
            places.next().filter(|_| places.next().is_none()).map(|at| start + at)
        };
        let is_few = candidates.len() <= MAX_MODES;
        is_few.then(|| {
            only(&|own| own == &**mode).or_else(|| only(&|own| !own.conflicts_with(mode)))
        })?
    }

    /// Where the standard of a sample is; `None` if it is simply the next.
    pub fn standard_of(&self, sample: &Series) -> Option<Position> {
        let place = (self.rule != Rule::InOrder).then(|| self.find(sample))??;
        Some(self.standards[place].position)
    }
}
