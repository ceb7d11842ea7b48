//! Some of a file's samples. They are chosen after the whole file has told their scale.

use crate::fault::{Fault, Result, excerpt};
use crate::mode::Mode;
use crate::series::Series;
use crate::spectra::{Groups, Position, Spectra};
use std::collections::{BTreeMap, BTreeSet, HashSet};

impl Spectra {
    /// From now on, gives only the samples that are wanted, and starts again at the first. If none
    /// is wanted, it keeps them all and returns false.
    pub fn retain(&mut self, mut is_wanted: impl FnMut(&Series) -> bool) -> Result<bool> {
        self.seek(Position::default())?;
        let (mut readings, mut stored) = (Vec::new(), self.next_readings());
        while let Some(series) = self.next().transpose()? {
            let own = std::mem::replace(&mut stored, self.next_readings());
            readings.extend(is_wanted(&series).then_some(own));
        }
        let has_any = !readings.is_empty();
        if has_any {
            let are_means = self.index.groups.as_ref().is_some_and(|groups| groups.are_means);
            self.index.groups = Some(Groups { readings, next: 0, are_means });
        }
        self.seek(Position::default()).map(|()| has_any)
    }

    /// Leaves out the spectra that are stated to be in another mode.
    pub(crate) fn keep_mode(&mut self, wanted: &Mode) -> Result<()> {
        let (mut kept_modes, mut other_modes) = (HashSet::new(), HashSet::new());
        // For each sample that has a name: its first line, and whether it has the mode.
        let mut samples = BTreeMap::new();
        let total = self.total();
        let has_any = self.retain(|Series { identity, line, .. }| {
            let is_kept = !identity.mode.conflicts_with(wanted);
            if is_kept { &mut kept_modes } else { &mut other_modes }.insert(identity.mode.clone());
            if !identity.name.is_empty() {
                let key =
                    (identity.name.clone(), identity.mode.part.clone(), identity.standard.clone());
                samples.entry(key).or_insert((*line, false)).1 |= is_kept;
            }
            is_kept
        })?;
        if !has_any {
            let names: BTreeSet<_> = other_modes.iter().map(ToString::to_string).collect();
            let names = names.into_iter().take(20).collect::<Vec<_>>().join(", ");
            return Err(Fault::whole(format!(
                "no spectrum has the mode {wanted}; the modes are {names}"
            )));
        }
        let (left_out, stated) = (total - self.total(), &mut self.index.stated);
        if left_out > 0 {
            stated.note(format!(
                "left out {left_out} of {total} spectra, whose mode is not {wanted}"
            ));
        }
        if !kept_modes.iter().all(|mode| mode.states_as_much_as(wanted)) {
            stated.warn(format!("spectra that do not state whether they are {wanted} are kept"));
        }
        for ((name, ..), (line, _)) in samples.into_iter().filter(|(_, (_, is_kept))| !is_kept) {
            stated.miss(format!(
                "line {line}: {} has no spectrum in the mode {wanted}",
                excerpt(&name)
            ));
        }
        let [kept, others] = [&kept_modes, &other_modes]
            .map(|modes| modes.iter().flat_map(|mode| mode.geometries()).collect::<HashSet<_>>());
        stated.geometries.retain(|text| kept.contains(&**text) || !others.contains(&**text));
        Ok(())
    }
}
