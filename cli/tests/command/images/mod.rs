//! `image`. A pixel must have the color that `color` gives its spectrum, however it is stored.

mod cubes;
mod png_writing;
mod references;
mod refusals;

use crate::runner::*;
use cubes::*;

const INTERLEAVES: [&str; 3] = ["bip", "bil", "bsq"];

#[test]
fn every_layout_type_and_byte_order_gives_the_same_colors() {
    let expected = Cube::default().colors(factor, "");
    for interleave in INTERLEAVES {
        for data_type in [1, 2, 3, 4, 5, 12, 13, 14, 15] {
            for (byte_order, offset) in [(0, 0), (1, 7)] {
                let more = "reflectance scale factor = 100.0".into();
                let cube =
                    Cube { interleave, data_type, byte_order, offset, more, ..Cube::default() };
                assert_same(&lab(&cube.folder(percent), "cube.hdr").0, &expected);
            }
        }
    }
}

#[test]
fn tiles_join_up_on_any_number_of_threads() {
    // The spectra repeat after 90 lines or columns. The wider cube's lines are split into tiles.
    for (samples, lines) in [(3, 3001), (9001, 2)] {
        let period = Cube { samples: samples.min(90), lines: lines.min(90), ..Cube::default() };
        let colors = period.colors(factor, "");
        let at = |pixel| colors[pixel / samples % 90 * period.samples + pixel % samples % 90];
        let expected: Vec<_> = (0..samples * lines).map(at).collect();
        for interleave in INTERLEAVES {
            let folder = Cube { samples, lines, interleave, data_type: 12, ..Cube::default() }
                .folder(percent);
            assert_same(&lab(&folder, "cube.hdr --scale percent").0, &expected);
            let on = |threads| {
                format!(
                    "RAYON_NUM_THREADS={threads} '{TRISTIM}' image cube.hdr --scale 0.01 -o {threads}.hdr"
                )
            };
            assert_eq!(folder.shell(&format!("{} && {}", on(1), on(32))).status, 0);
            for name in ["1.img", "32.img"] {
                assert_same(&lab_in(&folder, name), &expected);
            }
        }
    }
}

#[test]
fn a_png_has_the_swatches_of_color_and_is_clear_where_there_is_no_data() {
    let cube = Cube { data_type: 2, more: "data ignore value = -9999".into(), ..Cube::default() };
    let stored = |line, column, nm| {
        if (line, column) == (0, 0) { -9999.0 } else { percent(line, column, nm) }
    };
    let pixels = png(&cube.folder(stored), "cube.hdr --scale percent --illuminant A");
    let rows = Folder::new(cube.as_rows(factor)).rows("color in --illuminant A --columns sRGB");
    assert_eq!((pixels.len(), pixels[0][3]), (rows.len(), 0));
    for (pixel, row) in pixels.iter().zip(rows).skip(1) {
        let [_, r, g, b] =
            u32::from_str_radix(&row["sRGB"].as_str().unwrap()[1..], 16).unwrap().to_be_bytes();
        assert_eq!(*pixel, [r, g, b, 255]);
    }
    // IEC 61966-2-1 encodes 0.5 as 0.7354, which is 188 of 255.
    assert_eq!(png(&Cube::default().folder(|_, _, _| 0.5), "cube.hdr"), [[188, 188, 188, 255]; 15]);
}

#[test]
fn the_conditions_act_as_in_color() {
    let cube = Cube::default();
    let folder = cube.folder(factor);
    for options in
        ["--illuminant FL11 --observer 2", "--bandpass stearns", "--passband triangle:10"]
    {
        assert_same(&lab(&folder, &format!("cube.hdr {options}")).0, &cube.colors(factor, options));
    }
    let coarse =
        Cube { wavelengths: cube.wavelengths.iter().copied().step_by(2).collect(), ..cube };
    assert_same(&lab(&coarse.folder(factor), "cube.hdr").0, &coarse.colors(factor, ""));
}

#[test]
fn a_profile_gives_back_the_reference() {
    let ends = [[3, 3], [90, 90], [4, 80], [80, 4], [30, 30], [6, 35], [40, 8], [50, 85]];
    let tile = |_, column: usize, nm: f64| {
        let [first, last] = ends[column].map(|percent| f64::from(percent) / 100.0);
        first + (last - first) * (nm - 400.0) / 300.0
    };
    let reading = |line, column, nm| 0.02 + 0.9 * tile(line, column, nm);
    let cube = Cube { samples: 8, lines: 1, ..Cube::default() };
    let folder = cube
        .folder(reading)
        .and("read.csv", cube.as_rows(reading))
        .and("true.csv", cube.as_rows(tile));
    assert_eq!(folder.run("profile read.csv true.csv -o fit").status, 0);
    let rows = folder.rows("color read.csv --profile fit");
    let expected: Vec<_> = rows.iter().map(|row| numbers(row, ["L", "a", "b"])).collect();
    let found = lab(&folder, "cube.hdr --profile fit").0;
    assert_same(&found, &expected);
    assert_near(found[2], cube.colors(tile, "")[2], 0.1);
}

#[test]
fn bad_and_invisible_bands_do_not_count() {
    let wavelengths: Vec<f64> = (30..=120).map(|band| f64::from(band * 10)).collect();
    let is_bad = |nm: f64| nm == 550.0 || nm == 560.0;
    let marks: Vec<&str> =
        wavelengths.iter().map(|&nm| if is_bad(nm) { "0" } else { "1.0" }).collect();
    let good = Cube {
        wavelengths: wavelengths.iter().copied().filter(|&nm| !is_bad(nm)).collect(),
        ..Cube::default()
    };
    let whole = Cube { wavelengths, ..Cube::default() };
    let (without_bad, with_all) = (good.colors(factor, ""), whole.colors(factor, ""));
    for interleave in INTERLEAVES {
        let cube = Cube { interleave, ..whole.clone() };
        let folder = cube.folder(
            |line, column, nm| if nm > 1000.0 { f64::NAN } else { factor(line, column, nm) },
        );
        assert_same(&lab(&folder, "cube.hdr").0, &with_all);
        let cube = Cube { more: format!("bbl = {{{}}}", marks.join(", ")), ..cube };
        let folder = cube.folder(
            |line, column, nm| if is_bad(nm) { f64::NAN } else { factor(line, column, nm) },
        );
        assert_same(&lab(&folder, "cube.hdr").0, &without_bad);
    }
}

#[test]
fn one_missing_value_takes_only_its_pixel() {
    let expected = Cube::default().colors(factor, "");
    for (missing, more) in
        [(f64::NAN, ""), (f64::INFINITY, ""), (-3.4e38, "data ignore value = -3.4e+38")]
    {
        let cube = Cube { more: more.into(), ..Cube::default() };
        let stored = |line, column, nm| {
            if (line, column, nm) == (0, 0, 500.0) { missing } else { factor(line, column, nm) }
        };
        let (found, remarks) = lab(&cube.folder(stored), "cube.hdr");
        assert!(
            found[0].iter().all(|value| value.is_nan())
                && remarks.contains("1 of 15 pixels have no color")
        );
        assert_same(&found[1..], &expected[1..]);
    }
}

#[test]
fn headers_are_read_as_programs_write_them() {
    let cube = Cube::default();
    let (expected, plain) = (cube.colors(factor, ""), cube.header());
    let small =
        Cube { wavelengths: cube.wavelengths.iter().map(|nm| nm / 1e3).collect(), ..cube.clone() };
    let untidy = "\u{feff}ENVI\ndescription = {a,\n lines = 9}\n; bands = {2\n".to_string()
        + &plain[5..]
            .replace("wavelength = {", "Wavelength=\n{")
            .replace("700}", "700,\n}")
            .replace("bil", "BIL");
    for header in [
        small.header() + "wavelength units = Micrometers",
        small.header(),
        untidy.replace('\n', "\r\n"),
        plain.replace("byte order = 0", "").replace("header offset = 0", ""),
    ] {
        assert_same(&lab(&cube.folder(factor).and("cube.hdr", header), "cube.hdr").0, &expected);
    }
    let bare = cube.folder(factor).and("cube.hdr", plain.split("wavelength").next().unwrap());
    assert_same(&lab(&bare, "cube.hdr --grid 400:700:10").0, &expected);

    let mut other = cube.clone();
    other.wavelengths.reverse();
    assert_same(&lab(&other.folder(factor), "cube.hdr").0, &expected);
    other = cube.clone();
    other.wavelengths.insert(20, 585.0);
    assert_same(&lab(&other.folder(factor), "cube.hdr").0, &expected);

    let (gains, offsets) =
        (each_band(",", |nm| (nm / 1e5).to_string()), each_band(",", |_| "-1".into()));
    let more = format!(
        "data reflectance gain values = {{{gains}}}\ndata reflectance offset values = {{{offsets}}}"
    );
    for interleave in INTERLEAVES {
        let cube = Cube { interleave, more: more.clone(), ..Cube::default() };
        let folder = cube.folder(|line, column, nm| (factor(line, column, nm) + 1.0) * 1e5 / nm);
        assert_same(&lab(&folder, "cube.hdr").0, &expected);
    }
}

#[test]
fn the_data_file_is_found_by_its_usual_names() {
    let expected = Cube::default().colors(factor, "");
    for (header, data, named) in [
        ("a.hdr", "a", "a.hdr"),
        ("a.hdr", "a.img", "a.hdr"),
        ("a.HDR", "a.DAT", "a.HDR"),
        ("a.bil.hdr", "a.bil", "a.bil.hdr"),
        ("a.1.hdr", "a.1.bil", "a.1.hdr"),
        ("a.hdr", "a.odd", "a.odd"),
    ] {
        let folder = Cube::default().folder(factor);
        assert_eq!(folder.shell(&format!("mv cube.hdr {header} && mv cube.raw {data}")).status, 0);
        assert_same(&lab(&folder, named).0, &expected);
    }
}

#[test]
fn the_envi_output_states_its_form_its_conditions_and_its_place() {
    let place = "map info = {UTM, 1, 1, 500000, 4000000, 2, 2, 33, North}\n\
        geo points = {1.5, 1.5, 36.1, 15.0}\nx start = 41\n";
    let folder = Cube { more: place.into(), ..Cube::default() }.folder(factor);
    lab(&folder, "cube.hdr --illuminant D50");
    let text = std::fs::read_to_string(folder.path("lab.hdr")).unwrap();
    let header = tristim_readers::envi::Header::read(text.as_bytes()).unwrap();
    assert_eq!((header.samples, header.lines, header.bands), (5, 3, 3));
    assert_eq!(header.file_length, folder.path("lab.img").metadata().unwrap().len());
    assert!(text.contains("D50") && text.contains(place), "{text}");
}

#[test]
#[ignore = "needs the reference data"]
fn a_real_cube_of_counts() {
    let path = reference("calibration-data/cube.hdr");
    let (name, text) = (path.display(), std::fs::read_to_string(&path).unwrap());
    let list = text.split(['{', '}']).nth(1).unwrap().split(',');
    let wavelengths: Vec<f64> = list.map(|nm| nm.trim().parse().unwrap()).collect();
    let bytes = std::fs::read(path.with_extension("raw")).unwrap();
    let value = |line, column, nm| {
        let band = wavelengths.iter().position(|&own| own == nm).unwrap();
        let at: usize = (line * 368 + band) * 14 + column;
        f64::from(u16::from_le_bytes(bytes.as_chunks().0[at])) * 0.00025
    };
    let cube = Cube { samples: 14, lines: 12, wavelengths: wavelengths.clone(), ..Cube::default() };
    let folder = Folder::new("");
    folder.assert_refuses(&format!("image '{name}' -o out.png"), "--white");
    assert_same(&lab(&folder, &format!("'{name}' --scale 0.00025")).0, &cube.colors(value, ""));
    let against_itself = format!("'{name}' --white '{name}' --certified 0.5");
    assert_same(&lab(&folder, &against_itself).0, &[[GRAY_L, 0.0, 0.0]; 168]);
}
