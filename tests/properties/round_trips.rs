//! What is converted or stored comes back. `tests/munsell.rs` has the round trips of its colors.

use super::folding::{Detector, linearity, profile};
use super::*;
use tristim::Table;
use tristim::munsell::Munsell;
use tristim::profile::{Model, Profile};
use tristim::scale::Saunderson;

/// The bytes at another address, with what follows them in erased flash.
fn copied(bytes: &[u8]) -> &'static [u8] {
    let copy: &mut [u8] = bytemuck::cast_slice_mut(vec![u64::MAX; bytes.len() / 8 + 3].leak());
    copy[..bytes.len()].copy_from_slice(bytes);
    copy
}

fn reopened(table: Table) -> Table<'static> {
    let copy = Table::open(copied(table.as_bytes())).unwrap();
    assert_eq!((copy.as_bytes(), copy.info().unwrap()), (table.as_bytes(), table.info().unwrap()));
    copy
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn k_over_s(k1 in 0.0..0.2, k2 in 0.0..0.9, decade in -4.0..6.0) {
        let (surface, ks) = (Saunderson { k1, k2 }, 10f64.powf(decade));
        let back = surface.reflectance_to_ks(surface.ks_to_reflectance(ks).unwrap()).unwrap();
        assert_near([back.value / ks], [1.0], 1e-8);
    }

    #[test]
    fn munsell_notation(hue in 1..=1000, value in 10..=90, chroma in 1..=20) {
        let [hue, value, chroma] = [hue, value, chroma].map(|tenths| f64::from(tenths) / 10.0);
        let color = Munsell::new(hue, value, chroma).unwrap();
        let back = Munsell::parse(color.notation().as_bytes()).unwrap();
        assert_near([back.hue, back.value, back.chroma], [hue, value, chroma], 1e-12);
    }

    #[test]
    fn lch_in_float(lab in lab()) {
        let float = Lab::from(<[f64; 3]>::from(lab).map(|value| value as f32));
        assert_near(float.to_lch().unwrap().to_lab().unwrap(), lab, 2e-4);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn stored_tables((config, plain) in recipe(), seed: u64, linearity in linearity()) {
        let profile = profile(config, seed, 0.0, Model::Linear);
        let values = spectrum(config.grid, smooth(seed));
        let (floats, steps) = (narrow(&values), counts(plain.bands(), seed));
        let detector = Detector::new(plain.bands(), seed);
        let counts = detector.read(&values, &[]).0;
        for double in [plain, plain.with_profile(&profile, storage(plain.bands())).unwrap()] {
            let (float, integer) = (single(&double), integer(&double));
            prop_assert_eq!(reopened(double.table()).weights::<f64>()?.lab(&values)?, double.lab(&values)?);
            prop_assert_eq!(reopened(float.table()).weights::<f32>()?.lab(&floats)?, float.lab(&floats)?);
            prop_assert_eq!(reopened(integer.table()).weights::<u16>()?.lab(&steps)?, integer.lab(&steps)?);
            let calibrated = detector.calibrate(&double, &linearity);
            prop_assert_eq!(reopened(calibrated).read(&counts)?.lab::<f64>()?, calibrated.read(&counts)?.lab::<f64>()?);
        }
    }

    #[test]
    fn stored_profiles((config, plain) in recipe(), seed: u64, bend in 0.0..0.1) {
        let profile = profile(config, seed, bend, Model::Best);
        let copy = Profile::open(copied(profile.as_bytes()))?;
        copy.expect_table(&plain.table())?;
        let [mut first, mut second] = [(); 2].map(|()| spectrum(config.grid, smooth(seed)));
        profile.apply(&mut first)?;
        copy.apply(&mut second)?;
        prop_assert_eq!((first, profile.report()), (second, copy.report()));
    }
}
