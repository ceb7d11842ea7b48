//! What `image` refuses. A refusal changes no file, and leaves none.

use super::cubes::*;
use crate::runner::*;

#[track_caller]
fn assert_refuses(folder: &Folder, arguments: &str, cause: &str) {
    let files = || folder.shell("ls -A; cksum * 2>/dev/null").stdout;
    let before = files();
    folder.assert_refuses(&format!("image {arguments}"), cause);
    assert_eq!(files(), before, "{cause}");
}

#[test]
fn absurd_headers() {
    let cube = Cube::default();
    for (right, wrong, cause) in [
        ("ENVI", "PNG", "not an ENVI header"),
        ("samples = 5", "", "does not give \"samples\""),
        ("samples = 5", "samples = 0", "line 2: \"samples\" is \"0\""),
        ("samples = 5", "samples = -5", "must be a whole number"),
        ("samples = 5", "samples = 99999999999999999999999", "must be a whole number"),
        ("samples = 5", "samples = 5\nsamples = 4", "another value on line 2"),
        ("lines = 3", "lines = 2000000000", "too short"),
        ("5\nlines = 3\nbands = 31", "1000000\nlines = 2000000000\nbands = 8000", "more data than"),
        ("bands = 31", "bands = 30", "31 values for 30 bands"),
        ("offset = 0", "offset = 1", "too short"),
        ("type = 4", "type = 6", "real numbers"),
        ("= bil", "= lib", "bip, bil or bsq"),
        ("order = 0", "order = 2", "from 0 to 1"),
        ("700}", "700", "no closing brace"),
        ("500,", "nan,", "not a number"),
        ("400,", "650,", "out of order"),
        ("wavelength", "fwhm", "give --grid"),
        ("700}", "700}\nwavelength units = GHz", "line 41: \"wavelength units\""),
        ("700}", "700}\nwavelength units = um", "a color needs about 400 to 700 nm"),
        ("700}", "700}\nreflectance scale factor = 0", "must be from"),
        ("700}", "700}\nbbl = {1, 0}", "2 values for 31 bands"),
        ("700}", "700}\nfile compression = 1", "not supported"),
        ("700}", "700}\nfile type = ENVI Spectral Library", "ENVI Standard"),
        ("700}", "700}\nfile type = ENVI Virtual Mosaic", "ENVI Standard"),
    ] {
        let folder = cube.folder(factor).and("cube.hdr", cube.header().replace(right, wrong));
        assert_refuses(&folder, "cube.hdr -o out.png", cause);
    }
}

#[test]
fn a_data_file_that_is_short_missing_or_in_doubt() {
    let folder = Cube::default().folder(factor).and("cube.dat", [0; 1860]);
    assert_refuses(&folder, "cube.hdr -o out.hdr", "could be in cube.raw or in cube.dat");
    folder.shell("rm cube.raw cube.dat");
    assert_refuses(&folder, "cube.hdr -o out.hdr", "there is no data file");
    assert_refuses(&folder.and("cube.raw", [0; 1859]), "cube.hdr -o out.hdr", "it has 1859 bytes");
}

#[test]
fn values_of_unknown_scale() {
    let gains = format!("data gain values = {{{}}}", each_band(",", |_| "0.01".into()));
    for (data_type, more, cause) in [
        (12, "", "with --white"),
        (12, "reflectance scale factor = 1", "with --white"),
        (12, "reflectance scale factor = 10", "do not seem to be reflectance"),
        (4, "", "do not seem to be reflectance"),
        (12, &gains, "has gains or offsets"),
    ] {
        let cube = Cube { data_type, more: more.into(), ..Cube::default() };
        let folder = cube
            .folder(percent)
            .and("old.png", "kept")
            .and("old.hdr", "kept")
            .and("old.img", "kept");
        assert_refuses(&folder, "cube.hdr -o old.png", cause);
        assert_refuses(&folder, "cube.hdr -o old.hdr", cause);
    }
    let folder = Cube::default().folder(percent);
    assert!(
        lab(&folder, "cube.hdr --scale fraction").1.contains("15 of 15 pixels have a Y above 200")
    );
    assert!(lab(&folder, "cube.hdr --scale 0.0001").1.contains("the whole image is black"));
}

#[test]
fn no_input_is_replaced() {
    let folder = Cube::default().save(Cube::default().folder(factor), "white", |_, _, _| 1.0);
    let links =
        "ln -s cube.raw a.png && ln cube.raw b.img && ln -s white.raw c.img && ln white.raw d.hdr";
    assert_eq!(folder.shell(links).status, 0);
    for output in ["cube.hdr", "white.hdr", "a.png", "b.hdr", "c.hdr", "d.hdr"] {
        let arguments = format!("cube.hdr --white white.hdr -o {output}");
        assert_refuses(&folder, &arguments, "would replace the input");
    }
    assert_refuses(&folder, "cube.raw -o cube.hdr", "would replace the input");
}

#[test]
fn an_output_that_cannot_be_written_whole() {
    let folder = Cube::default().folder(factor);
    assert_refuses(&folder, "cube.hdr -o out.jpg", "must end in .png");
    assert_refuses(&folder, "cube.hdr -o in.hdr", "would take the file in for the data");
    let folder = folder.and("scan.img.hdr", "ENVI").and("scan.img", "another cube");
    assert_refuses(&folder, "cube.hdr -o scan.hdr", "scan.img.hdr for the header of scan.img");
    assert_eq!(folder.shell("ln -s nowhere/a a.hdr && ln -s nowhere/b b.img").status, 0);
    assert_refuses(&folder, "cube.hdr -o a.hdr", "no such folder");
    assert_refuses(&folder, "cube.hdr -o b.hdr", "no such folder");
}
