//! The page's plots, as SVG: the spectra, and a plane of color.

use super::Swatch;
use super::certificate::Certificate;
use super::markup::escaped;
use super::svg::{Axis, Frame, HEIGHT, close};
use std::io::{self, Write};
use tristim::{Observer, Xyz};

/// More than these make a page slow and a plot unreadable.
const MAX_CURVES: usize = 200;
const MAX_POINTS: usize = 2000;

pub enum Chart {
    Colors,
    Differences,
    Lights { locus: Vec<[f64; 2]> },
    Spectra,
    Weights,
}

/// A sample's color, and its place in the chart's plane.
#[derive(Clone, Copy)]
pub struct Mark {
    pub swatch: Swatch,
    pub point: [f64; 2],
}

pub struct Plots {
    chart: Chart,
    pub certificate: Option<Certificate>,
    marks: Vec<(String, Mark)>,
    /// The spectra of the first marks.
    curves: Vec<Vec<[f64; 2]>>,
}

impl Plots {
    pub fn new(chart: Chart) -> Self {
        Self { chart, certificate: None, marks: Vec::new(), curves: Vec::new() }
    }

    pub fn add(&mut self, name: &str, mark: Mark, wavelengths: &[f64], values: &[f64]) {
        if self.marks.len() < MAX_POINTS {
            self.marks.push((escaped(&name.chars().take(100).collect::<String>()), mark));
        }
        if self.curves.len() < MAX_CURVES {
            // Beyond this range, array spectrometers read noise that would set the plot's scale.
            let range =
                if matches!(self.chart, Chart::Weights) { 360.0..=830.0 } else { 380.0..=780.0 };
            let points = wavelengths.iter().zip(values).map(|(&nm, &value)| [nm, value]);
            self.curves.push(points.filter(|[nm, _]| range.contains(nm)).collect());
        }
    }

    pub fn write(&self, count: u64, out: &mut dyn Write) -> io::Result<()> {
        if let Some(certificate) = &self.certificate {
            return certificate.write_figures(|out| self.write_spectra(count, 360.0, out), out);
        }
        writeln!(out, "<div class=plots>")?;
        self.write_spectra(count, 540.0, out)?;
        self.write_plane(count, out)?;
        writeln!(out, "</div>")
    }

    fn write_spectra(&self, count: u64, width: f64, out: &mut dyn Write) -> io::Result<()> {
        let standard = self.certificate.as_ref().and_then(Certificate::standard_spectrum);
        let along = |axis: usize| {
            self.curves
                .iter()
                .flatten()
                .chain(standard.unwrap_or_default())
                .map(move |point| point[axis])
        };
        let (quantity, title, count) = match self.chart {
            Chart::Lights { .. } => ("spectral power", "Spectra", count),
            Chart::Spectra => ("value", "Spectra", count),
            Chart::Weights => ("weight", "the table's columns, in red, green and blue", 0),
            Chart::Colors | Chart::Differences => ("factor", "Spectra", count),
        };
        let x = Axis::spanning("wavelength, nm", along(0));
        let frame = Frame {
            x,
            y: Axis::spanning(quantity, along(1).chain([0.0])).rounded(),
            width,
            height: HEIGHT,
        };
        frame.open(title, out)?;
        for (curve, (name, Mark { swatch, .. })) in self.curves.iter().zip(&self.marks) {
            let points = frame.path(curve);
            write!(out, "<g><title>{name}</title>")?;
            // A pale curve needs an edge to be seen.
            if swatch.0.iter().all(|&level| level > 150) {
                write!(out, "<polyline class=edge points=\"{points}\"/>")?;
            }
            writeln!(out, "<polyline stroke=\"{swatch}\" points=\"{points}\"/></g>")?;
        }
        if let Some(points) = standard {
            writeln!(out, "<polyline class=standard points=\"{}\"/>", frame.path(points))?;
        }
        close(
            if standard.is_some() { "Spectra, with the standard dashed" } else { title },
            self.curves.len(),
            count,
            out,
        )
    }

    fn write_plane(&self, count: u64, out: &mut dyn Write) -> io::Result<()> {
        let coordinates = self.marks.iter().flat_map(|(_, mark)| mark.point);
        let reach = coordinates.fold(0.1, |reach: f64, value| reach.max(1.05 * value.abs()));
        let (title, names, ends, locus) = match &self.chart {
            Chart::Colors => ("CIELAB", ["a*", "b*"], [-reach, reach], &[][..]),
            Chart::Lights { locus } => ("Chromaticity", ["x", "y"], [0.0, 0.9], &locus[..]),
            Chart::Differences | Chart::Spectra | Chart::Weights => return Ok(()),
        };
        let [x, y] = names.map(|name| Axis::spanning(name, ends.into_iter()));
        let frame = Frame { x, y, width: HEIGHT, height: HEIGHT };
        frame.open(title, out)?;
        if !locus.is_empty() {
            writeln!(out, "<polygon class=locus points=\"{}\"/>", frame.path(locus))?;
        }
        let radius = if self.marks.len() > 150 { 3 } else { 5 };
        for (name, Mark { swatch, point }) in &self.marks {
            let [x, y] = frame.place(*point);
            write!(out, "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{swatch}\">")?;
            writeln!(out, "<title>{name}</title></circle>")?;
        }
        close(title, self.marks.len(), count, out)
    }
}

/// The x and y of the spectral colors.
pub fn spectrum_locus(observer: &Observer) -> Vec<[f64; 2]> {
    let point = |nm| {
        let response = Xyz::from(observer.response(nm));
        let xy = response.to_xy([1.0; 3].into()).ok().filter(|_| response.y > 0.0);
        xy.map(|xy| [xy.x, xy.y])
    };
    (400..=700).step_by(2).filter_map(point).collect()
}
