//! JCAMP-DX.

use crate::faults::{names, text_of};
use crate::runner::*;
use serde_json::Value;

const HEAD: &str = "##TITLE= filter\n##JCAMP-DX= 4.24 $$ by hand\n##DATA TYPE= UV/VIS SPECTRUM\n\
    ##XUNITS= NANOMETERS\n##YUNITS= TRANSMITTANCE\n##YFACTOR= 0.001\n##FIRSTX= 400\n##LASTX= 670\n##NPOINTS= 10\n";

/// The same ten values in each form, coded by hand from the standard's table of letters.
const VALUES: [f64; 10] = [512.0, 512.0, 512.0, 530.0, 548.0, 566.0, 0.0, -5.0, -15.0, 100.0];
const AFFN: &str = "4.0E+02 512 5.12E2, 512.0\t5.3e+2 548\n550 566 0 -5 -15 100";
const PAC: &str = "400+512+512+512+530+548\n550+566+0-5-15+100";
const SQZ: &str = "400E12E12E12E30E48\n550E66@ea5A00";
const SQZ_DUP: &str = "400E12UE30E48E66@ea5\n670A00";
const DIF: &str = "400E12%%J8J8\n520E48J8n66nj0J15\n670A00";
const DIF_DUP: &str = "400E12%TJ8U $$ a comment\n\n550E66n66nj0J15\n670A00";

fn packed(table: &str) -> String {
    format!("{HEAD}##XYDATA= (X++(Y..Y))\n{table}\n##END=\n")
}

fn listed(title: &str, unit: &str, value: impl Fn(f64) -> f64) -> String {
    let pairs = each_band("\n", |nm| format!("{nm}.00, {:.8}", value(nm)));
    format!(
        "##TITLE= {title}\n##XUNITS= nm\n##YUNITS= {unit}\n##FIRSTX= 400.00\n##NPOINTS= 31\n##XYPOINTS= (XY..XY)\n{pairs}\n##END=\n"
    )
}

fn linked(blocks: &[String]) -> String {
    format!(
        "##TITLE= all\n##DATA TYPE= LINK\n##BLOCKS= {}\n{}##END= $$ of all\n",
        blocks.len(),
        blocks.concat()
    )
}

fn list<const N: usize>(row: &Value, name: &str) -> [f64; N] {
    serde_json::from_value::<Vec<f64>>(row[name].clone()).unwrap().try_into().unwrap()
}

#[test]
fn every_form_gives_the_same_spectrum() {
    let pairs: String =
        (0..).zip(VALUES).map(|(at, value)| format!("{}, {value}; ", 400 + 30 * at)).collect();
    let mut files = Vec::from([AFFN, PAC, SQZ, SQZ_DUP, DIF, DIF_DUP].map(packed));
    files.push(packed(&pairs).replace("(X++(Y..Y))", "(XY..XY)"));
    files.push(packed(DIF).replace("400E12", "4.0E+02E12").replace("= 0.001", "=\n0.001"));
    files.push(packed(DIF).replace("##XYDATA=", " ##xy_data =").replace('\n', "\r"));
    files.push(
        packed(SQZ)
            .replace("NANOMETERS", "MICROMETERS\n##XFACTOR=.001")
            .replace("= 400", "= .4")
            .replace("= 670", "= .67"),
    );
    files.push(format!(
        "##TITLE= filter\n##NTUPLES= UV/VIS SPECTRUM\n##SYMBOL= X, Y, N\n##VAR_DIM= 10, 10, 1\n\
        ##UNITS= NANOMETERS, TRANSMITTANCE,\n##FACTOR= 1, 0.001, 1\n##FIRST= 400, 0.512, 1\n##LAST= 670, 0.1, 1\n\
        ##PAGE= N=1\n##DATA TABLE= (X++(Y..Y)), XYDATA\n{DIF}\n##END NTUPLES= UV/VIS SPECTRUM\n##END=\n"
    ));
    for file in files {
        let rows = Folder::new(&file).rows("spectra in");
        assert_eq!((rows.len(), &rows[0]["quantity"]), (1, &"transmittance".into()), "{file}");
        assert_near(list(&rows[0], "values"), VALUES.map(|value| value / 1000.0), 1e-15);
        assert_eq!(
            list::<10>(&rows[0], "wavelengths"),
            std::array::from_fn(|at| 400.0 + 30.0 * at as f64)
        );
    }
}

/// The npm package convert-to-jcamp 7.0.1 wrote these blocks, from the ramp in millionths.
#[test]
fn another_program_s_forms_give_the_ramp() {
    let rows = Folder::new(text_of("five-forms.jdx")).rows("color in");
    assert_eq!(names(&rows), ["FIX", "PAC", "SQZ", "DIF", "DIFDUP"]);
    rows.iter().for_each(|row| assert_near(numbers(row, ["X", "Y", "Z"]), RAMP_XYZ, 1e-4));
}

#[test]
fn each_check_catches_its_damage() {
    for (table, old, new, cause) in [
        (
            DIF,
            "%J8J8",
            "%J8J9",
            "line 12: the file is damaged: this line's check value is 548, but the line before it ends at 549",
        ),
        (DIF, "J15", "J16", "line 13: the file is damaged"),
        (DIF, "520E48", "520J8", "first value is a difference"),
        (SQZ, "E30", "", "##NPOINTS is 10, but the table has 9 points"),
        (SQZ, "550", "640", "line 12: the file is damaged: this line starts at 640"),
        (SQZ, "= 670", "= 900", "its first value lies at 677.778"),
        (SQZ, "E30", "?", "the value at 490 nm is missing"),
        (SQZ, "E30", "E3!", "is not a JCAMP-DX number"),
        (SQZ, "E30", "E30s99999999999999999999", "more than 8192 bands"),
        (SQZ, "##END=", "", "cut short"),
        (SQZ, "##END=", "##XFACTOR= 2\n##END=", "line 13: a factor or a unit must come before"),
        (SQZ, "##FIRSTX= 400", "", "no ##FIRSTX"),
        (SQZ, "NANOMETERS", "HZ", "not by wavelength"),
        (SQZ, "TRANSMITTANCE", "Logarithm epsilon", "not reflectance"),
        (SQZ, "TRANSMITTANCE", "KUBELKA-MUNK", "not reflectance"),
        (SQZ, "TRANSMITTANCE", "ARBITRARY UNITS", "--scale"),
    ] {
        Folder::new(packed(table).replace(old, new)).assert_refuses("color in", cause);
    }
    let with_first = |y| {
        Folder::new(packed(SQZ).replace("##NP", &format!("##FIRSTY= {y}\n##NP")))
            .run("color in")
            .stderr
    };
    assert!(
        with_first("0.0512").contains("check ##YFACTOR") && !with_first(".51").contains("FIRSTY")
    );
}

#[test]
fn each_block_has_its_own_quantity_and_scale() {
    let blocks = [
        listed("t", "%T", |nm| 100.0 * ramp(nm)),
        "##TITLE= structure\n##JCAMP-CS= 3.7\n##ATOMLIST=\n1 C 3\n##END=\n".into(),
        listed("a", "A", |nm| -ramp(nm).log10()),
        "##TITLE= peaks\n##XUNITS= nm\n##PEAK TABLE= (XY..XY)\n400,1 500,2 600,1\n##END=\n".into(),
        packed(SQZ).replace("UV/VIS", "INFRARED").replace("NANOMETERS", "1/CM"),
        listed("r", "REFLECTANCE", ramp).replace("XYPOINTS", "PEAK TABLE"),
    ];
    for file in [linked(&blocks), blocks.concat()] {
        let rows = Folder::new(file).rows("color in");
        assert_eq!(names(&rows), ["t", "a", "r"]);
        rows.iter().for_each(|row| assert_near(numbers(row, ["X", "Y", "Z"]), RAMP_XYZ, 1e-4));
    }
    let short = Folder::new(linked(&blocks).replace(&blocks[2], "")).and("ramp", &blocks[0]);
    assert_eq!(short.run("diff ramp in --tolerance 1").status, 1);
    Folder::new(&blocks[4]).assert_refuses("color in", "no visible wavelengths");
}

#[test]
fn wavenumbers_and_unequal_pixels_keep_their_places() {
    let head = |unit, first, last| {
        format!(
            "##TITLE=\n##XUNITS={unit}\n##YUNITS=%T\n##FIRSTX={first}\n##LASTX={last}\n##XYDATA=(X++(Y..Y))\n"
        )
    };
    for (file, expected) in [
        (head("1/CM", 25000, 15000) + "25000 10 20 30\n##END=", [400.0, 500.0, 666.667]),
        (head("nm", 400, 700) + "400 10\n560 20\n700 30\n##END=", [400.0, 560.0, 700.0]),
    ] {
        assert_near(list(&Folder::new(file).rows("spectra in")[0], "wavelengths"), expected, 0.001);
    }
}

#[test]
fn spectrasuite_s_three_blocks_of_counts_give_their_ratio() {
    let block = |what: &str, counts: &dyn Fn(f64) -> f64| {
        listed(
            &format!("SPECTRASUITE EXPORTED SPECTRA: {what} SPECTRUM"),
            "Transmission (%)",
            counts,
        )
    };
    // So dim that the counts could pass for percent.
    let blocks = [
        block("PROCESSED", &|nm| 20.0 + 0.2 * nm * ramp(nm)),
        block("DARK", &|_| 20.0),
        block("REFERENCE", &|nm| 20.0 + 0.2 * nm),
    ];
    for file in [linked(&blocks), linked(&blocks).replace('.', ",")] {
        let rows = Folder::new(file).rows("color in");
        assert_eq!(rows.len(), 1);
        assert_near(numbers(&rows[0], ["X", "Y", "Z"]), RAMP_XYZ, 1e-4);
    }
    Folder::new(linked(&blocks[..2])).assert_refuses("color in", "raw counts");
}

#[test]
fn absorbance_is_known_wherever_it_is_stated() {
    let block = listed("dye", "", |nm| -ramp(nm).log10());
    let page = "##NTUPLES= UV/VIS SPECTRUM\n##VAR_NAME= WAVELENGTH, ABSORBANCE\n##SYMBOL= X, Y\n\
        ##PAGE= N=1\n##DATA TABLE=";
    for file in
        [block.replace("##YUNITS= ", "##YUNITS=\nABSORBANCE"), block.replace("##XYPOINTS=", page)]
    {
        let rows = Folder::new(&file).rows("color in");
        assert_near(numbers(&rows[0], ["X", "Y", "Z"]), RAMP_XYZ, 1e-4);
    }
    let hinted = block.replace("##YUNITS= ", "##DATA TYPE= UV/VIS ABSORPTION SPECTRUM");
    Folder::new(hinted).assert_refuses("color in", "suggests that the values are absorbance");
}

#[test]
fn a_damaged_spectrum_does_not_pass_for_a_list_of_peaks() {
    let sound = listed("r", "REFLECTANCE", |_| 0.5).replace("XYPOINTS", "PEAK TABLE");
    for (old, new, cause) in [
        ("450.00, 0.5", "450.00, O.5", "not a JCAMP-DX number"),
        ("650.00, 0.50000000", "650.00", "a wavelength without a value"),
        ("650.00, 0.50000000\n", "", "##NPOINTS is 31, but the table has 30"),
    ] {
        Folder::new(sound.clone() + &sound.replace(old, new)).assert_refuses("color in", cause);
    }
}
