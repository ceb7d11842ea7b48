//! The scale of a group's values: the option, else what the file states, else judged from them.

use super::group::{Extent, Group, LARGEST_FRACTION, LARGEST_PERCENT};
use super::light_scale::{by_level, light, light_as_given};
use super::meaning::{Conversion, Meaning, as_written};
use crate::evidence::{Claim, Doubt, Kind, Quantity, Unit};
use crate::fault::{Fault, Result};
use crate::options::{Purpose, Scale};
use crate::stated::Stated;

/// A table that peaks between the largest fraction and this could be on either scale.
const SMALLEST_PERCENT: f64 = 5.0;
/// No instrument reads less light than this.
const LARGEST_ABSORBANCE: f64 = 15.0;
/// Below this, a spectrum with narrow lines is a light in SI units, and no weak absorbance.
const DIMMEST_OBJECT: f64 = 0.05;

const ADVICE: &str = "give --scale fraction, percent, absorbance or a factor";

pub struct Judge {
    purpose: Purpose,
    given: Option<Scale>,
    /// The line of the first table of this document that its values show to be in percent.
    percent_line: Option<u64>,
    /// The first table that is in percent only if another is.
    needs_percent: Option<Fault>,
    /// The first table that is in fractions only if no other is in percent.
    needs_fractions: Option<Extent>,
}

impl Judge {
    pub fn new(purpose: Purpose, given: Option<Scale>) -> Self {
        Self { purpose, given, percent_line: None, needs_percent: None, needs_fractions: None }
    }

    pub fn meaning(&mut self, group: &Group, stated: &mut Stated) -> Result<Meaning> {
        let (claim, source) = match by_level(group) {
            Some(claim) => (claim, "the level of light in the file".into()),
            None => (group.claim(), group.source()),
        };
        let is_light = match self.purpose {
            Purpose::AsWritten if self.given.is_none() => {
                return Ok(as_written(claim.quantity, "as they stand".into()));
            }
            Purpose::Source
                if self.given.is_none()
                    && !matches!(claim.unit, Unit::Light(_))
                    && claim.quantity != Quantity::PhotonFlux =>
            {
                return Ok(as_written(claim.quantity, "as they stand".into()));
            }
            Purpose::Objects => false,
            Purpose::Lights | Purpose::Source => true,
            _ => match self.given {
                Some(Scale::Light(_)) => true,
                Some(Scale::Factor(_)) | None => claim.kind() == Kind::Light,
                Some(_) => false,
            },
        };
        let meaning = match (is_light, self.given) {
            (true, Some(scale)) => return light_as_given(scale, claim, stated),
            (true, None) => light(group, claim, &source, stated)?,
            (false, Some(scale)) => return self.object_as_given(scale, group, claim, stated),
            (false, None) => self.object(group, claim, &source, stated)?,
        };
        stated.note(format!("values are read {}", meaning.reason));
        Ok(meaning)
    }

    /// Checks that the tables of one document can be on the scales that they were given.
    pub fn end_document(&mut self) -> Result<()> {
        let ended = std::mem::replace(self, Self::new(self.purpose, self.given));
        match (ended.percent_line, ended.needs_percent, ended.needs_fractions) {
            (None, Some(fault), _) => Err(fault),
            (Some(line), _, Some(low)) => {
                let cause = format!(
                    "the values peak at {}, and those at line {line} are in percent, so they may \
                    be fractions or a very dark sample; {ADVICE}",
                    low.peak
                );
                Err(Fault::at(low.peak_line, cause))
            }
            _ => Ok(()),
        }
    }

    fn object_as_given(
        &self,
        scale: Scale,
        group: &Group,
        claim: Claim,
        stated: &mut Stated,
    ) -> Result<Meaning> {
        let Extent { peak, peak_line, .. } = group.extent;
        if let Scale::Light(_) = scale {
            return Err(Fault::whole("a unit of light in --scale is for tristim light"));
        }
        let reason = format!("as {scale}, as --scale says");
        if self.purpose != Purpose::Objects
            && let Scale::Factor(factor) = scale
            && rules_out(scale, peak)
        {
            return Ok(Meaning {
                conversion: Conversion::Multiply(factor),
                ..as_written(claim.quantity, reason)
            });
        }
        match stated_scale(claim) {
            Some(own) if own != scale => {
                stated.warn(format!("the file states {own}; read as {scale}"))
            }
            None if matches!(claim.kind(), Kind::Light | Kind::Counts) => {
                stated.warn(format!("the file states {}; read as {scale}", claim.quantity));
            }
            _ if rules_out(scale, peak) => stated.warn(format!(
                "line {peak_line}: the values peak at {peak}, which is high for {scale}"
            )),
            _ => {}
        }
        Ok(factors(scale, claim, reason))
    }

    fn object(
        &mut self,
        group: &Group,
        claim: Claim,
        source: &str,
        stated: &mut Stated,
    ) -> Result<Meaning> {
        let Extent { peak, peak_line, .. } = group.extent;
        let refuse = |cause: String| Err(Fault::at(group.line, cause));
        let is_doubted = match claim.doubt {
            Doubt::None => false,
            Doubt::Slight => claim.kind() == Kind::Unknown && peak <= LARGEST_ABSORBANCE,
            Doubt::Strong => claim.kind() != Kind::Absorbance,
        };
        match claim.kind() {
            Kind::Light => {
                return refuse(format!(
                    "the file holds a light, as {source} shows; use tristim light, or {ADVICE}"
                ));
            }
            Kind::Counts if self.purpose == Purpose::Any => {
                return Ok(as_written(
                    Quantity::Counts,
                    format!("as raw counts, as {source} states"),
                ));
            }
            Kind::Counts => {
                return refuse(format!(
                    "the values are raw counts, as {source} states; export reflectance or transmittance, or {ADVICE}"
                ));
            }
            Kind::Other => {
                return refuse(format!(
                    "the values are not reflectance, transmittance or absorbance, as {source} shows; if they are, {ADVICE}"
                ));
            }
            _ if claim.unit == Unit::Unclear => {
                return refuse(format!("the unit in {source} is not understood; {ADVICE}"));
            }
            Kind::Absorbance if claim.unit == Unit::Thousandths => {
                let reason = format!("as thousandths of absorbance, as {source} states");
                let conversion = Conversion::Absorbance(1e-3);
                return Ok(Meaning { conversion, ..factors(Scale::Absorbance, claim, reason) });
            }
            Kind::Unknown
                if group.is_like_light
                    && claim.doubt != Doubt::Strong
                    && (peak > LARGEST_FRACTION && !is_doubted || peak < DIMMEST_OBJECT) =>
            {
                let reason =
                    "as they stand: they have no unit, and look like a light (--scale overrides)";
                return Ok(as_written(Quantity::Unknown, reason.into()));
            }
            _ if is_doubted => {
                return refuse(format!(
                    "the file suggests that the values are absorbance or something else, and not reflectance or transmittance; {ADVICE}"
                ));
            }
            _ => {}
        }
        if let Some(scale) = stated_scale(claim) {
            if rules_out(scale, peak) {
                let cause =
                    format!("the values peak at {peak}, but {source} states {scale}; {ADVICE}");
                return Err(Fault::at(peak_line, cause));
            }
            if scale == Scale::Percent && peak <= 1.1 && group.extent.like_fractions.is_some() {
                let cause = format!(
                    "the values peak at {peak} and look like fractions, but {source} states percent"
                );
                // A heading is often typed by hand; a program's own keyword is not.
                if group.evidence.metadata.unit != Unit::Percent {
                    return Err(Fault::at(
                        peak_line,
                        format!("{cause}; give --scale fraction or percent"),
                    ));
                }
                stated.warn(format!("line {peak_line}: {cause}, and is followed"));
            }
            return Ok(factors(scale, claim, format!("as {scale}, as {source} states")));
        }
        if self.purpose == Purpose::Any && claim.kind() == Kind::Unknown && peak > LARGEST_PERCENT {
            let reason = format!(
                "as they stand: they peak at {peak}, too high for an object, and have no unit"
            );
            return Ok(as_written(Quantity::Unknown, reason));
        }
        if let Some(line) = group
            .extent
            .like_absorbance
            .filter(|_| claim.kind() == Kind::Unknown && peak <= LARGEST_FRACTION)
        {
            return Err(Fault::at(
                line,
                format!(
                    "the values rise above 1 and fall low in the red, as absorbance does; {ADVICE}"
                ),
            ));
        }
        let scale = self.by_values(group.extent)?;
        let reason =
            format!("as {scale}: they peak at {peak} in the visible range (--scale overrides)");
        Ok(factors(scale, claim, reason))
    }

    fn by_values(&mut self, extent: Extent) -> Result<Scale> {
        let Extent { peak, peak_line, .. } = extent;
        if extent.mean() < -0.05 {
            return Err(Fault::at(
                peak_line,
                format!("the values are mostly negative, as no factor is; {ADVICE}"),
            ));
        }
        if peak <= LARGEST_FRACTION {
            if extent.like_fractions.is_none() || peak > 1.1 {
                self.needs_fractions.get_or_insert(extent);
            }
            return Ok(Scale::Fraction);
        }
        let cause = format!("the values peak at {peak}, and their scale is unclear; {ADVICE}");
        let unclear = Fault::at(peak_line, cause);
        // One mistyped value, or one pasted row, must not turn a table of fractions into percent.
        if peak > LARGEST_PERCENT
            || extent.large_values < 3
            || 10 * extent.large_spectra < extent.spectra
        {
            return Err(unclear);
        }
        if peak <= SMALLEST_PERCENT {
            self.needs_percent.get_or_insert(unclear);
            return Ok(Scale::Percent);
        }
        self.percent_line.get_or_insert(peak_line);
        if let Some(line) = extent.like_fractions {
            let cause = "this spectrum looks like fractions, and others in its table like percent; \
                if all are in percent, give --scale percent";
            return Err(Fault::at(line, cause));
        }
        Ok(Scale::Percent)
    }
}

fn stated_scale(claim: Claim) -> Option<Scale> {
    match (claim.kind(), claim.unit) {
        (Kind::Absorbance, _) => Some(Scale::Absorbance),
        (Kind::Factor, Unit::Fraction) => Some(Scale::Fraction),
        (Kind::Factor, Unit::Percent) => Some(Scale::Percent),
        _ => None,
    }
}

/// Whether an object's values that peak here cannot be on this scale.
fn rules_out(scale: Scale, peak: f64) -> bool {
    match scale {
        Scale::Percent => peak > 100.0 * SMALLEST_PERCENT,
        Scale::Absorbance => peak > LARGEST_ABSORBANCE,
        Scale::Factor(factor) => peak * factor > SMALLEST_PERCENT,
        _ => peak > SMALLEST_PERCENT,
    }
}

fn factors(scale: Scale, claim: Claim, reason: String) -> Meaning {
    let stated = Some(claim.quantity)
        .filter(|quantity| matches!(quantity, Quantity::Reflectance | Quantity::Transmittance));
    let quantity = stated.unwrap_or(Quantity::Factor);
    let (conversion, quantity, written_as) = match scale {
        Scale::Absorbance => (
            Conversion::Absorbance(1.0),
            stated.unwrap_or(Quantity::Transmittance),
            Quantity::Absorbance,
        ),
        Scale::Percent => (Conversion::Percent, quantity, quantity),
        Scale::Factor(factor) => (Conversion::Multiply(factor), quantity, quantity),
        _ => (Conversion::Multiply(1.0), quantity, quantity),
    };
    Meaning { conversion, quantity, unit: "1", written_as, reason: reason.into() }
}
