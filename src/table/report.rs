//! The statement that ISO 11664-3, clause 9, asks of a report.

use super::{Info, Method, Standard, Table};
use crate::bandpass::Bandpass;
use crate::cie::ObserverKind;
use crate::error::Result;
use crate::flag::Flag;
use crate::grid::{TOLERANCE, floor};
use crate::real::{larger, map3, smaller};
use crate::text::Text;

/// What a report must state that a table cannot know. Empty text is reported as not stated.
#[derive(Clone, Copy, Debug, Default)]
pub struct ReportNotes<'a> {
    /// The geometry of illumination and viewing, such as `di:8`.
    pub geometry: &'a [u8],
    /// What was behind the specimen.
    pub backing: &'a [u8],
    /// The correction applied to the spectra before they were measured with the table.
    pub corrected: Bandpass,
}

impl Table<'_> {
    /// Returns the length of the report statement. Given a buffer, writes it there with a final NUL.
    pub fn report(&self, notes: &ReportNotes, buffer: Option<&mut [u8]>) -> Result<usize> {
        let info = self.info()?;
        Text::write(buffer, &|text| {
            conditions(text, &info);
            specimen(text, &info, notes);
            self.wavelengths_used(text, &info);
            conformance(text, &info, notes);
        })
    }

    fn wavelengths_used(&self, text: &mut Text, info: &Info) {
        text.put(" Measured: ").number(info.range[0]).put(" to ").number(info.range[1]);
        if info.interval > 0.0 {
            text.put(" nm at ").number(info.interval).put(" nm, ");
        } else {
            text.put(" nm at unequal intervals, ");
        }
        let Summation { range: [first, last], intervals: [least, most] } = self.summation(info);
        text.number(info.bands as f64).put(" bands. Summed: ").number(first);
        text.put(" to ").number(last).put(" nm at ").number(least);
        if most - least > TOLERANCE {
            text.put(" to ").number(most);
        }
        let [a, b] = info.range;
        let is_extended = first < smaller(a, b) - TOLERANCE || last > larger(a, b) + TOLERANCE;
        text.put(match (is_extended, info.method) {
            (false, _) => " nm.",
            (true, Method::Matched) => " nm, ends fitted.",
            (true, _) => " nm, end values held.",
        });
        if info.truncation != [0.0; 3] {
            // A bound is rounded up.
            let [x, y, z] = map3(info.truncation, |share| f64::from(floor(-1e5 * share)) / -1e3);
            let names = match info.method {
                Method::Density => ["red ", "green ", "blue "],
                Method::ActionSpectrum => ["weighted power ", "illuminance ", "EDI "],
                _ => ["X ", "Y ", "Z "],
            };
            text.put(" Weight at unmeasured wavelengths: ").put(names[0]).number(x).put(" %, ");
            text.put(names[1]).number(y).put(" %, ").put(names[2]).number(z).put(" %.");
        }
    }

    fn summation(&self, info: &Info) -> Summation {
        let range = self.header.summation.map(f64::from);
        let interval = match (info.method, self.header.summation_interval) {
            (Method::E308 | Method::E308Table6, 0) => info.interval,
            (Method::LeastSquares | Method::Density, _) => 1.0,
            (_, 0) => return self.summation_over_bands(info, range),
            (_, interval) => interval.into(),
        };
        Summation { range, intervals: [interval; 2] }
    }

    /// The bands within the method's range. For objects, the sum goes on in the steps of the end
    /// bands as far as that range allows.
    fn summation_over_bands(&self, info: &Info, [first, last]: [f64; 2]) -> Summation {
        let is_inside = |nm: f64| nm >= first - TOLERANCE && nm <= last + TOLERANCE;
        let at = |band: usize| self.wavelength(band).unwrap_or_default();
        let mut summed = Summation { range: [last, first], intervals: [f64::MAX, 0.0] };
        let widen = |[low, high]: [f64; 2], value: f64| [smaller(low, value), larger(high, value)];
        for band in (0..info.bands).filter(|&band| is_inside(at(band))) {
            summed.range = widen(summed.range, at(band));
            if band > 0 && is_inside(at(band - 1)) {
                summed.intervals = widen(summed.intervals, (at(band) - at(band - 1)).abs());
            }
        }
        for (end, next) in [(0, 1), (info.bands - 1, info.bands - 2)] {
            if info.kind.takes_factors() && is_inside(at(end)) {
                let step = at(end) - at(next);
                let limit = if step < 0.0 { first - TOLERANCE } else { last + TOLERANCE };
                let steps = f64::from(floor((limit - at(end)) / step));
                summed.range = widen(summed.range, at(end) + steps * step);
            }
        }
        summed
    }
}

/// The wavelengths over which a table's sum runs.
struct Summation {
    range: [f64; 2],
    /// The least and the greatest.
    intervals: [f64; 2],
}

pub(super) fn conditions(text: &mut Text, info: &Info) {
    text.put("Method: ").put(match info.method {
        Method::Auto | Method::E308 => "ASTM E308",
        Method::E308Table6 => "ASTM E308 Table 6",
        Method::E2022 => "ASTM E2022",
        Method::Iso => "ISO 11664-3 summation",
        Method::PlainSum => "plain sum",
        Method::LeastSquares => "least-squares weights",
        Method::Matched => "instrument-matched weights",
        Method::Light => "ISO 11664-3 summation for a light source",
        Method::Brightness => "R457 brightness",
        Method::Density => "density from the spectral products of ISO 5-3",
        Method::ActionSpectrum => "summation of a light source's weighted power",
    });
    if !info.illuminant.is_empty() {
        text.put(match info.method {
            Method::Density => ". Response: ",
            Method::ActionSpectrum => ". Action spectrum: ",
            _ => ". Illuminant: ",
        });
        text.put(info.illuminant);
        if matches!(info.illuminant, b"daylight" | b"Planckian") {
            text.put(" at ").number(info.kelvin).put(" K");
        }
    }
    text.put(match info.observer {
        ObserverKind::None => ".",
        ObserverKind::Cie1931 => ". Observer: CIE 1931, 2 degrees.",
        ObserverKind::Cie1964 => ". Observer: CIE 1964, 10 degrees.",
        ObserverKind::Cie2015_2 => ". Observer: CIE 2015, 2 degrees.",
        ObserverKind::Cie2015_10 => ". Observer: CIE 2015, 10 degrees.",
        ObserverKind::Custom => ". Observer: custom.",
    });
}

fn specimen(text: &mut Text, info: &Info, notes: &ReportNotes) {
    let mut state = |label: &str, note: &[u8]| {
        text.put(label).put(if note.is_empty() { b"not stated" } else { note }).put(".");
    };
    state(" Geometry: ", notes.geometry);
    if info.kind.takes_factors() {
        state(" Backing: ", notes.backing);
    }
}

fn conformance(text: &mut Text, info: &Info, notes: &ReportNotes) {
    for (bandpass, place) in [(notes.corrected, "the spectra."), (info.bandpass, "the weights.")] {
        match bandpass {
            Bandpass::None => continue,
            Bandpass::E2729 => text.put(" Bandpass correction: ASTM E2729, on ").put(place),
            Bandpass::Stearns => text.put(" Bandpass correction: Stearns, on ").put(place),
        };
    }
    let is_built_in = info.bandpass != Bandpass::None || info.method.corrects_bandpass();
    if is_built_in && notes.corrected != Bandpass::None {
        text.put(" The weights correct for bandpass too, so the results are corrected twice.");
    }
    text.put(match info.standard {
        Standard::None => " The calculation conforms to no standard",
        Standard::E308 => " The calculation conforms to ASTM E308",
        Standard::E2022 => " The calculation conforms to ASTM E2022",
        Standard::Iso => " The calculation conforms to ISO 11664-3",
    });
    if info.standard != Standard::None && notes.corrected == Bandpass::None {
        text.put(" if the data are corrected for bandpass or their bandwidth is 5 nm at most");
    }
    text.put(".");
    let is_implied = |flag| flag == Flag::ShortRange && info.flags.contains(Flag::MuchUnmeasured);
    for (_, message) in info.flags.explained().filter(|&(flag, _)| !is_implied(flag)) {
        text.put(" ").put(message.to_bytes());
    }
}
