//! The unit of a light's values: the option, else what the file states or its level shows.

use super::group::Group;
use super::meaning::{Conversion, Meaning, as_written};
use crate::evidence::{Claim, Kind, LightUnit, Quantity, Unit};
use crate::fault::{Fault, Result};
use crate::options::Scale;
use crate::stated::Stated;

const LIGHT_ADVICE: &str = "give --scale with a unit such as mW/m2/nm, or with a factor";

/// Many light meters give no unit, but do give their own result, as `LUX 695.15`. If the values
/// give that result times a power of ten, that power is their unit.
pub fn by_level(group: &Group) -> Option<Claim> {
    let claim = group.claim();
    let [stated, found, as_photons] = group.levels?;
    let power = (stated / found).log10().round();
    let fits =
        (stated / found / 10_f64.powf(power) - 1.0).abs() < 0.03 && (-6.0..=4.0).contains(&power);
    let is_open =
        claim.unit == Unit::Unstated && matches!(claim.kind(), Kind::Unknown | Kind::Light);
    if is_open
        && (stated / as_photons - 1.0).abs() < 0.03
        && group.level_quantity == Quantity::Irradiance
    {
        return LightUnit::parse("umol/m2/s/nm").map(Claim::light);
    }
    let is_open = is_open && claim.quantity != Quantity::PhotonFlux;
    let factor = format!("1e{power}").parse().ok().filter(|_| fits && is_open)?;
    let quantity =
        if claim.quantity == Quantity::Radiance { claim.quantity } else { group.level_quantity };
    Some(Claim::light(LightUnit::watts(factor, quantity)))
}

fn in_unit(unit: LightUnit, reason: String) -> Meaning {
    let (quantity, si) = unit.in_si();
    let conversion =
        if unit.is_photons { Conversion::Photons } else { Conversion::Multiply }(unit.factor);
    Meaning {
        conversion,
        quantity,
        unit: si,
        written_as: unit.quantity_as_written(),
        reason: reason.into(),
    }
}

pub fn light(group: &Group, claim: Claim, source: &str, stated: &mut Stated) -> Result<Meaning> {
    let refuse = |cause: String| Err(Fault::at(group.line, cause));
    let quantity = claim.quantity;
    match (claim.kind(), claim.unit) {
        (_, Unit::Light(unit)) => {
            let si = unit.in_si().1;
            let turned = if unit.is_photons || unit.factor != 1.0 {
                format!(", and turned into {si}")
            } else {
                String::new()
            };
            Ok(in_unit(unit, format!("as {unit}, as {source} shows{turned}")))
        }
        (_, Unit::Unclear) => {
            refuse(format!("the unit in {source} is not understood; {LIGHT_ADVICE}"))
        }
        (Kind::Light, _) if quantity == Quantity::PhotonFlux => refuse(format!(
            "the values are photons, as {source} states, but have no unit; give --scale with one, such as umol/m2/s/nm"
        )),
        (Kind::Counts, _) => refuse(format!(
            "the values are raw counts, as {source} states, and not the power of a light; to take them as they stand, give --scale 1"
        )),
        (Kind::Factor | Kind::Absorbance | Kind::Other, _) if quantity != Quantity::Unknown => {
            let what =
                if quantity == Quantity::Other { "another quantity" } else { quantity.name() };
            refuse(format!(
                "the file holds {what}, not a light, as {source} states; use tristim color, or give --scale"
            ))
        }
        _ => {
            if let Some([own, found, _]) = group.levels {
                stated.warn(format!(
                    "line {}: the file states a level of {own}, but its values give {found:.4e}; {LIGHT_ADVICE}",
                    group.line
                ));
            }
            let reason = "as they stand, since no unit is stated: W/(sr m2 nm) gives Y in cd/m2, \
                and W/(m2 nm) in lx; for mW give --scale 0.001";
            Ok(as_written(
                if quantity.is_light() { quantity } else { Quantity::Power },
                reason.into(),
            ))
        }
    }
}

/// A factor takes the place of a stated unit of energy. Photons are still turned into energy.
pub fn light_as_given(scale: Scale, claim: Claim, stated: &mut Stated) -> Result<Meaning> {
    let reason = format!("as {scale}, as --scale says");
    let factor = match scale {
        Scale::Absorbance => return Err(Fault::whole("--scale absorbance is not for lights")),
        Scale::Light(unit) => return Ok(in_unit(unit, reason)),
        Scale::Fraction => 1.0,
        Scale::Percent => 0.01,
        Scale::Factor(factor) => factor,
    };
    let quantity = if claim.quantity.is_light() { claim.quantity } else { Quantity::Power };
    let mut meaning = as_written(quantity, reason.clone());
    match claim.unit {
        Unit::Light(mut unit) if unit.is_photons => {
            stated.note(format!(
                "values are read as {unit}, turned into energy, and multiplied by {factor}"
            ));
            unit.factor *= factor;
            return Ok(in_unit(unit, reason));
        }
        Unit::Light(unit) if (unit.factor / factor - 1.0).abs() < 1e-9 => {
            meaning.unit = unit.in_si().1
        }
        Unit::Light(unit) => stated.warn(format!("the file states {unit}; read as {scale}")),
        _ => {}
    }
    meaning.conversion =
        if scale == Scale::Percent { Conversion::Percent } else { Conversion::Multiply(factor) };
    Ok(meaning)
}
