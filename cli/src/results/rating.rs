//! All that a report shows of one light.

use super::column::Row;
use super::columns::light_quality as quality;
use super::columns::temperature::CCT;
use super::measurement::Measurement;
use super::need::{Need, Setup};
use tristim::light::{AnsiBin, Cri, Peak, Tm30, WeightedLight};
use tristim::{Cct, Dominant, Error, Flag, Flags, Observer, Result, Xyz};

/// The results for one light. A part is `None` where it would mean nothing.
pub struct Rating {
    /// For the CIE 1931 observer, whatever the run's is.
    pub xyz: Xyz,
    pub dominant: Option<Dominant>,
    pub peak: Option<Peak>,
    pub white: Option<(Cct, AnsiBin)>,
    pub rendering: Option<(Cri, Tm30)>,
    /// The five of CIE S 026, by name.
    pub receptors: Vec<(&'static str, WeightedLight)>,
    pub scotopic: WeightedLight,
    pub photons: WeightedLight,
    /// Whether the spectrum is stated to be irradiance. If not, only the ratios of weighted light hold.
    pub is_irradiance: bool,
    /// The remarks on all of these.
    pub flags: Flags,
}

static RECEPTORS: [(&str, &Need); 5] = [
    ("Melanopic", &quality::MELANOPIC),
    ("Rhodopic", &quality::RHODOPIC),
    ("S-cone-opic", &quality::S_CONE),
    ("M-cone-opic", &quality::M_CONE),
    ("L-cone-opic", &quality::L_CONE),
];

fn unless_dark<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(Error::Black) => Ok(None),
        result => result.map(Some),
    }
}

impl Rating {
    pub fn needs() -> impl Iterator<Item = &'static Need> {
        let others = [&CCT, &quality::OWN_OBSERVERS, &quality::SCOTOPIC, &quality::PPFD];
        others.into_iter().chain(RECEPTORS.map(|(_, need)| need))
    }

    /// `None` if the light is dark.
    pub fn of(measured: &Measurement, setup: &Setup) -> Result<Option<Self>> {
        unless_dark(Self::of_row(&Row::new(measured, setup, None)))
    }

    fn of_row(row: &Row) -> Result<Self> {
        let xyz = row.table(&CCT)?.xyz(row.spectrum())?;
        xyz.to_relative()?;
        let (cct, bin) = (xyz.to_cct()?, quality::ansi_bin(row)?);
        let rendering = unless_dark(quality::cri(row))?.zip(unless_dark(quality::tm30(row))?);
        let weighted_light = |action| quality::weighted_light(row, action);
        let receptors = RECEPTORS.iter().map(|&(name, need)| Ok((name, weighted_light(need)?)));
        let receptors: Vec<_> = receptors.collect::<Result<_>>()?;
        let (scotopic, photons) =
            (weighted_light(&quality::SCOTOPIC)?, weighted_light(&quality::PPFD)?);

        let weighted_lights =
            receptors.iter().map(|(_, weighted_light)| weighted_light).chain([&scotopic, &photons]);
        let of_light = [cct.flags, row.measured.tables.flags];
        let flags = weighted_lights.map(|weighted_light| weighted_light.flags).chain(of_light);
        let flags = flags.chain(rendering.iter().flat_map(|(cri, tm30)| [cri.flags, tm30.flags]));
        let is_white =
            |flags: Flags| !flags.contains(Flag::FarFromLocus) && !flags.contains(Flag::CctLimit);
        Ok(Self {
            flags: Flags(flags.fold(0, |all, flags| all | flags.0)),
            xyz,
            dominant: unless_dark(xyz.to_dominant([1.0; 3].into(), &Observer::CIE1931))?,
            peak: unless_dark(quality::peak(row))?,
            white: is_white(cct.flags).then_some((cct, bin)),
            rendering: rendering.filter(|(cri, tm30)| is_white(cri.flags) && is_white(tm30.flags)),
            receptors,
            scotopic,
            photons,
            is_irradiance: row.measured.sample.unit == quality::IRRADIANCE_UNIT,
        })
    }
}
