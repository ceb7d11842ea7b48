//! Stored tables: those of released formats keep opening, and damaged ones never do.

mod common;

use common::*;
use tristim::profile::Profile;
use tristim::{Config, Error, Factor, Grid, Method, Observer, Table};

/// The bytes, aligned to 8.
fn aligned(bytes: &[u8]) -> &'static mut [u8] {
    let words = vec![0u64; bytes.len().div_ceil(8) + 1].leak();
    let aligned = &mut bytemuck::cast_slice_mut(words)[..bytes.len()];
    aligned.copy_from_slice(bytes);
    aligned
}

fn sample_block() -> &'static [u8] {
    single(&d65(span(400.0, 700.0, 20.0), Method::Auto).unwrap()).table().as_bytes()
}

/// Everything that a table says and gives, as text.
fn behavior<F: Factor>(table: Table, factor: fn(f64) -> F) -> String
where
    F::Weight: std::fmt::Debug,
{
    let (weights, info) = (table.weights::<F>().unwrap(), table.info().unwrap());
    let values: Vec<F> = (0..info.bands)
        .map(|band| factor(if band < 9 { 0.01 } else { 0.4 + band as f64 / 64.0 }))
        .collect();
    let conditions = (
        info.method as u32,
        info.standard as u32,
        info.flags.0,
        info.observer as u32,
        info.bandpass as u32,
    );
    let numbers =
        (info.kelvin, info.range, info.interval, info.white, info.truncation, info.noise_gain);
    let row = table.row(7).map(|row| [row.wavelength, row.wx, row.wy, row.wz]);
    let colors =
        (weights.xyz(&values).map(<[_; 3]>::from), weights.lab(&values).map(<[_; 3]>::from));
    format!(
        "{} {conditions:?}\n{numbers:?}\n{row:?}\n{colors:?}\n",
        String::from_utf8_lossy(info.illuminant)
    )
}

fn fixture(name: &str) -> &'static mut [u8] {
    aligned(&std::fs::read(format!("tests/fixtures/{name}")).unwrap())
}

fn assert_as_recorded(name: &str, text: &str) {
    assert_eq!(text, str::from_utf8(fixture(&format!("{name}.txt"))).unwrap(), "{name}");
}

/// Each of these files was written by the first release to have its format, and is never changed.
#[test]
fn stored_tables_give_the_same_results() {
    for name in ["format-1/e308-20nm", "format-1/matched", "format-2/profiled"] {
        for number_type in ["f64", "f32", "q15"] {
            let name = format!("{name}-{number_type}");
            let table = Table::open(fixture(&format!("{name}.bin"))).unwrap();
            let text = match number_type {
                "f64" => behavior(table, |value| value),
                "f32" => behavior(table, |value| value as f32),
                _ => behavior(table, |value| (value * 32768.0) as u16),
            };
            assert_as_recorded(&name, &text);
        }
    }
}

#[test]
fn stored_calibrations_give_the_same_results() {
    for name in ["format-2/tile", "format-2/tile-nonlinear", "format-2/lamp"] {
        let table = Table::open(fixture(&format!("{name}.bin"))).unwrap();
        let (info, reading) = (table.info().unwrap(), table.read(&rising_counts()).unwrap());
        let conditions = (info.flags.0, info.saturation, info.truncation, info.constants);
        let colors =
            (reading.xyz::<f64>().map(<[_; 3]>::from), reading.lab::<u16>().map(<[_; 3]>::from));
        assert_as_recorded(name, &format!("{conditions:?}\n{colors:?}\n"));
    }
}

#[test]
fn stored_tables_of_the_other_kinds_give_the_same_results() {
    let values = rising_counts().map(|count| f32::from(count) / 32768.0);
    let open =
        |name| Table::open(fixture(&format!("format-2/{name}.bin"))).unwrap().weights::<f32>();
    let density = open("density").unwrap().density(&values).unwrap();
    let light = open("melanopic").unwrap().weighted_light(&values).unwrap();
    let xyz: [f32; 3] = open("observer-2015").unwrap().xyz(&values).unwrap().into();
    let found = [
        [density.red, density.green, density.blue],
        [light.weighted, light.illuminance, light.edi],
        xyz,
    ];
    assert_as_recorded("format-2/other-kinds", &format!("{found:?}\n"));
}

fn rising_counts() -> [u16; 16] {
    std::array::from_fn(|band| 2000 + 1500 * band as u16)
}

/// Reads the bytes as `docs/table-format.md` describes them.
#[test]
fn a_calibrated_table_is_laid_out_as_documented() {
    let block = fixture("format-2/tile.bin");
    let words: &[i32] = bytemuck::cast_slice(&block[128..]);
    let (rows, scaling) = words[3..].split_at(3 * 16);
    let found = [0, 1, 2].map(|axis| {
        let constant = i64::from(scaling[2 * axis] as u32) | i64::from(scaling[2 * axis + 1]) << 32;
        let product = |(row, count): (&[i32], u16)| i64::from(row[axis]) * i64::from(count);
        let sum = constant + rows.chunks(3).zip(rising_counts()).map(product).sum::<i64>();
        sum as f64 / 2f64.powi(scaling[12]) * f64::from(f32::from_bits(scaling[6 + axis] as u32))
    });
    let reading = Table::open(block).unwrap().read(&rising_counts()).unwrap();
    assert_near(reading.xyz::<f64>().unwrap(), found, 1e-5);
    assert_eq!((&block[..4], scaling[13]), (&b"TW\x02\x82"[..], 60_000));
}

#[test]
fn a_stored_profile_gives_the_same_results() {
    let profile = Profile::open(fixture("profile-1/best.bin")).unwrap();
    let mut spectrum = rising_counts().map(|count| f64::from(count) / 32768.0);
    profile.apply(&mut spectrum).unwrap();
    let report = profile.report();
    let report = (
        report.before,
        report.after,
        report.worst,
        report.worst_tile,
        report.tiles,
        report.is_linear,
    );
    assert_as_recorded(
        "profile-1/best",
        &format!("{report:?}\n{:?}\n{spectrum:?}\n", profile.wavelengths()),
    );
}

#[test]
fn a_damaged_or_newer_profile_is_refused() {
    let block = fixture("profile-1/best.bin");
    for length in 0..block.len() {
        assert_eq!(Profile::open(&block[..length]).unwrap_err(), Error::BadProfile);
    }
    for bit in 0..8 * block.len() {
        block[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(Profile::open(block).unwrap_err(), Error::BadProfile);
        block[bit / 8] ^= 1 << (bit % 8);
    }
    assert_eq!(Table::open(block).unwrap_err(), Error::NotATable);
    assert_eq!(Profile::open(sample_block()).unwrap_err(), Error::BadProfile);
    // The version, the bands, the first and the last corrected band, a false claim to be linear, and
    // a huge term.
    for (offset, value, error) in [
        (2, 2, Error::NewerProfile),
        (8, 17, Error::BadProfile),
        (12, 16, Error::BadProfile),
        (14, 17, Error::BadProfile),
        (36, 1, Error::BadProfile),
        (43, 0x7f, Error::BadProfile),
    ] {
        let block = aligned(block);
        block[offset] = value;
        reseal(block);
        assert_eq!(Profile::open(block).unwrap_err(), error, "{offset}");
    }
}

#[test]
fn what_format_1_can_hold_is_written_as_format_1() {
    let grid = span(400.0, 700.0, 20.0);
    for config in [Config::light(Observer::CIE1931, grid), Config::brightness(grid)] {
        assert_eq!(build(config).unwrap().table().as_bytes()[2], 1);
    }
    assert_eq!(sample_block()[2], 1);
    let profile = Profile::open(fixture("profile-1/linear.bin")).unwrap();
    let profiled = d65(grid, Method::Auto).unwrap().with_profile(&profile, storage(16)).unwrap();
    assert_eq!(
        [profiled.table(), single(&profiled).table()].map(|table| table.as_bytes()[2]),
        [2, 2]
    );
}

/// Release 1.0 wrote the standard E308, and no flag but the short range, into such tables.
#[test]
fn a_stored_false_claim_is_not_repeated() {
    let planckian = tristim::Illuminant::planckian(3000.0).unwrap();
    for (illuminant, grid, flag) in [
        (tristim::Illuminant::D65, span(540.0, 560.0, 10.0), tristim::Flag::MuchUnmeasured),
        (planckian, span(400.0, 700.0, 10.0), tristim::Flag::CustomData),
    ] {
        let table = build(config(illuminant, Observer::CIE1964, grid, Method::E308)).unwrap();
        let block = aligned(table.table().as_bytes());
        (block[15], block[18], block[30]) = (1, 1, 0);
        reseal(block);
        let info = Table::open(block).unwrap().info().unwrap();
        assert_eq!(info.standard, tristim::Standard::None);
        assert_eq!(info.flags, flags(&[tristim::Flag::ShortRange, flag]));
    }
}

#[test]
fn the_crc_is_zlibs_over_all_but_the_last_four_bytes() {
    let block = aligned(sample_block());
    reseal(block);
    assert_eq!(block, sample_block());
}

#[test]
fn every_flipped_bit_and_every_cut_is_caught() {
    let block = aligned(sample_block());
    for length in 0..block.len() {
        assert_eq!(Table::open(&block[..length]).unwrap_err(), Error::TruncatedTable);
    }
    for bit in 0..8 * block.len() {
        block[bit / 8] ^= 1 << (bit % 8);
        let error = Table::open(block).unwrap_err();
        match bit / 8 {
            0..2 => assert_eq!(error, Error::NotATable),
            4..8 => assert!(matches!(error, Error::TruncatedTable | Error::DamagedTable)),
            _ => assert_eq!(error, Error::DamagedTable),
        }
        block[bit / 8] ^= 1 << (bit % 8);
    }
    assert_eq!(Table::open(&block[4..]).unwrap_err(), Error::Misaligned);
}

#[test]
fn a_sealed_block_must_still_make_sense() {
    // The version, number type, bands, midpoints and first midpoint.
    for (offset, value, error) in [
        (2, 3, Error::NewerTable),
        (2, 0, Error::DamagedTable),
        (3, 0, Error::DamagedTable),
        (3, 3, Error::DamagedTable),
        (8, 17, Error::DamagedTable),
        (10, 0, Error::DamagedTable),
        (12, 1, Error::DamagedTable),
    ] {
        let block = aligned(sample_block());
        block[offset] = value;
        reseal(block);
        assert_eq!(Table::open(block).unwrap_err(), error, "{offset}");
    }
}

#[test]
fn c_source_holds_the_blocks_words() {
    let table = Table::open(sample_block()).unwrap();
    let mut buffer = vec![0; table.to_c(b"weights", None).unwrap() + 1];
    table.to_c(b"weights", Some(&mut buffer)).unwrap();
    let source = String::from_utf8(buffer).unwrap();
    let words =
        source.split("0x").skip(1).map(|word| u64::from_str_radix(&word[..16], 16).unwrap());
    assert_eq!(words.flat_map(u64::to_le_bytes).collect::<Vec<_>>(), sample_block());
    assert!(
        ["", "1st", "a-b"]
            .iter()
            .all(|name| table.to_c(name.as_bytes(), None) == Err(Error::BadText))
    );
}

#[test]
fn every_number_type_shows_the_same_rows() {
    let pixels = pixels();
    for grid in
        [span(700.0, 400.0, -20.0), span(380.0, 780.0, 10.0 / 3.0), Grid::listed(&pixels).unwrap()]
    {
        let double = d65(grid, Method::Auto).unwrap();
        for table in [single(&double).table(), integer(&double).table()] {
            for (index, expected) in rows(&double).into_iter().enumerate() {
                let row = table.row(index).unwrap();
                assert_near([row.wavelength, row.wx, row.wy, row.wz], expected, 2e-6);
            }
        }
        if grid.interval() != Some(20.0) {
            assert_worst(
                "wavelengths",
                rows(&double).iter().zip(grid.wavelengths()).map(|(row, nm)| row[0] - nm),
                4e-5,
            );
        }
    }
}

#[test]
fn a_table_refuses_what_it_is_not_for() {
    let grid = span(400.0, 700.0, 10.0);
    let (light, brightness) = (
        build(Config::light(Observer::CIE1931, grid)).unwrap(),
        build(Config::brightness(grid)).unwrap(),
    );
    assert_eq!(light.to_q15(storage(31)).unwrap_err(), Error::WrongTableKind);
    assert_eq!(light.lab(&[0.5; 31]), Err(Error::WrongTableKind));
    assert_eq!(light.table().viewing(), Err(Error::WrongTableKind));
    assert_eq!(brightness.xyz(&[0.5; 31]), Err(Error::WrongTableKind));
    assert_eq!(integer(&brightness).brightness(&[16384; 31]), Ok(50 << 16));
    assert_eq!(light.table().weights::<f32>().unwrap_err(), Error::WrongNumberType);
    assert_eq!(light.to_f32(&mut [0; 20]).unwrap_err(), Error::SmallBuffer);
}

#[test]
fn a_sealed_huge_number_does_not_overflow_the_statement() {
    for (offset, number) in (32..112).step_by(8).flat_map(|at| [(at, 1e300), (at, -1e300)]) {
        let block = aligned(sample_block());
        block[offset..offset + 8].copy_from_slice(&f64::to_le_bytes(number));
        reseal(block);
        assert!(Table::open(block).unwrap().report(&Default::default(), None).is_ok(), "{offset}");
    }
}

#[test]
fn a_sealed_nan_is_never_given_out() {
    // The temperature, the white in the header and in the body, and the first weight.
    for offset in [32, 64, 128, 140] {
        let block = aligned(sample_block());
        block[offset..offset + 8].fill(0xff);
        reseal(block);
        let table = Table::open(block).unwrap();
        let read = table.info().and(table.weights::<f32>()).and(table.row(0));
        assert_eq!(read.unwrap_err(), Error::DamagedTable, "{offset}");
    }
}
