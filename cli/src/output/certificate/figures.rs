//! The certificate's figures. A verdict shows in a mark's shape as well as in its color.

use super::outline::Outline;
use super::{Certificate, Sample};
use crate::output::svg::{Axis, Frame, HEIGHT, close};
use std::io::{self, Write};
use tristim::Lab;
use tristim::tolerance::Outcome;

/// A few samples beyond this many tolerances are put at the edge, or they would shrink the rest to a dot.
const MAX_REACH: f64 = 2.5;
const TREND: [f64; 2] = [430.0, 170.0];

/// The class and the shape of a mark, about its middle.
fn symbol(outcome: Option<Outcome>) -> (&'static str, &'static str) {
    const DISC: &str = "m-4,0a4,4 0 1 0 8,0a4,4 0 1 0-8,0z";
    match outcome {
        None => ("plain", DISC),
        Some(Outcome::Pass) => ("pass", DISC),
        Some(Outcome::Warn) => ("warn", "m0,-5.5l5,9h-10z"),
        Some(Outcome::Fail) => ("fail", "m-4,-4l8,8m0,-8l-8,8"),
    }
}

fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, |most, value| most.max(value.abs()))
}

/// How far a figure reaches on each side of the standard, given each sample's distance from it.
fn reach(of_tolerance: f64, distances: impl Iterator<Item = f64>) -> f64 {
    let (near, strays): (Vec<f64>, Vec<f64>) = distances
        .filter(|distance| distance.is_finite())
        .partition(|distance| distance.abs() <= MAX_REACH * of_tolerance);
    let of_strays = if strays.len() > near.len() { largest(strays) } else { 0.0 };
    1.15 * largest([of_tolerance, largest(near), of_strays, 0.1])
}

/// A level line across a frame whose x runs between `ends`.
fn level(
    frame: &Frame,
    class: &str,
    ends: [f64; 2],
    y: f64,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "<polyline class={class} points=\"{}\"/>", frame.path(&ends.map(|x| [x, y])))
}

impl Certificate {
    pub fn write_figures(
        &self,
        write_spectra: impl Fn(&mut dyn Write) -> io::Result<()>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        writeln!(out, "<div class=\"plots lot\">")?;
        self.write_plane(out)?;
        self.write_lightness(out)?;
        write_spectra(out)?;
        if self.count > 1 {
            writeln!(out, "</div><div class=\"plots lot trends\">")?;
            self.write_trend(out)?;
            self.write_parts(out)?;
        }
        writeln!(out, "</div>")?;
        self.write_legend(out)
    }

    /// The standard's color if there is one standard, so that the axes are a*, b* and L* themselves.
    fn origin(&self) -> Lab {
        self.only_standard().map(|standard| standard.lab).unwrap_or_default()
    }

    fn axis(&self, [own, difference]: [&'static str; 2], middle: f64, reach: f64) -> Axis {
        let name = if self.has_one_standard { own } else { difference };
        Axis::spanning(name, [middle - reach, middle + reach].into_iter())
    }

    /// Draws each sample where `place` says, which also tells whether it had to be moved to the edge.
    /// Returns what the caption must say of those.
    fn write_marks(
        &self,
        frame: &Frame,
        place: impl Fn(usize, &Sample) -> ([f64; 2], bool),
        out: &mut dyn Write,
    ) -> io::Result<String> {
        let mut order: Vec<_> = self.samples.iter().enumerate().collect();
        order.sort_by_key(|(_, sample)| sample.outcome);
        let mut moved = 0;
        for (index, sample) in order {
            let ((point, is_moved), (class, shape)) =
                (place(index, sample), symbol(sample.outcome));
            let [x, y] = frame.place(point);
            if is_moved {
                moved += 1;
                write!(out, "<circle class=beyond cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"8\"/>")?;
            }
            let title = format!("<title>{}: dE {:.2}</title>", sample.name, sample.delta_e);
            writeln!(
                out,
                "<path class=\"mark {class}\" d=\"M{x:.1},{y:.1}{shape}\">{title}</path>"
            )?;
        }
        Ok(if moved > 0 { format!(" (ringed: {moved} beyond the edge)") } else { String::new() })
    }

    fn close(&self, caption: &str, out: &mut dyn Write) -> io::Result<()> {
        close(caption, self.samples.len(), self.count, out)
    }

    fn write_plane(&self, out: &mut dyn Write) -> io::Result<()> {
        let of_tolerance =
            largest(self.outlines.iter().flat_map(|outline| outline.plane.as_flattened()).copied());
        let reach =
            reach(of_tolerance, self.samples.iter().map(|s| largest([s.parts.da, s.parts.db])));
        let Lab { a, b, .. } = self.origin();
        let (x, y) = (self.axis(["a*", "da*"], a, reach), self.axis(["b*", "db*"], b, reach));
        let frame = Frame { x, y, width: HEIGHT, height: HEIGHT };
        frame.open("The a*b* plane", out)?;
        for outline in &self.outlines {
            let points: Vec<_> = outline.plane.iter().map(|[da, db]| [a + da, b + db]).collect();
            writeln!(out, "<polygon class=tolerance points=\"{}\"/>", frame.path(&points))?;
        }
        let place = |_, Sample { parts, .. }: &Sample| {
            let share = (0.96 * reach / largest([parts.da, parts.db])).min(1.0);
            ([a + share * parts.da, b + share * parts.db], share < 1.0)
        };
        let moved = self.write_marks(&frame, place, out)?;
        let [x, y] = frame.place([a, b]);
        writeln!(
            out,
            "<path class=aim d=\"M{x:.1},{y:.1}m-11,0h22m-11,-11v22\"><title>The standard</title></path>"
        )?;
        self.close(&format!("The a*b* plane{moved}"), out)
    }

    fn write_lightness(&self, out: &mut dyn Write) -> io::Result<()> {
        let of_tolerance = largest(self.outlines.iter().flat_map(|outline| outline.lightness));
        let reach = reach(of_tolerance, self.samples.iter().map(|sample| sample.parts.dl));
        let (l, ends) = (self.origin().l, Axis::UNMARKED);
        let frame = Frame {
            x: Axis::unmarked(),
            y: self.axis(["L*", "dL*"], l, reach),
            width: 70.0,
            height: HEIGHT,
        };
        frame.open("Lightness", out)?;
        for outline in &self.outlines {
            let [low, high] = outline.lightness.map(|dl| l + dl);
            let corners = [[ends[0], low], [ends[1], low], [ends[1], high], [ends[0], high]];
            writeln!(out, "<polygon class=tolerance points=\"{}\"/>", frame.path(&corners))?;
        }
        level(&frame, "aim", ends, l, out)?;
        // The samples stand side by side in their order, so that few hide another.
        let place = |index: usize, sample: &Sample| {
            let dl = sample.parts.dl.clamp(-0.96 * reach, 0.96 * reach);
            (
                [0.25 + 0.5 * (index as f64 + 0.5) / self.samples.len() as f64, l + dl],
                dl != sample.parts.dl,
            )
        };
        let moved = self.write_marks(&frame, place, out)?;
        self.close(&format!("Lightness{moved}"), out)
    }

    fn trend_frame(&self, y: Axis) -> (Frame, [f64; 2]) {
        let ends = [0.5, self.samples.len() as f64 + 0.5];
        let x = Axis::spanning("sample, in the lot's order", ends.into_iter()).in_whole_steps();
        (Frame { x, y, width: TREND[0], height: TREND[1] }, ends)
    }

    fn write_line(
        &self,
        frame: &Frame,
        class: &str,
        value: impl Fn(&Sample) -> f64,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let points: Vec<_> =
            (1..).zip(&self.samples).map(|(at, sample)| [f64::from(at), value(sample)]).collect();
        writeln!(out, "<polyline class={class} points=\"{}\"/>", frame.path(&points))
    }

    /// The difference by the formula; or, with a box or an ellipsoid, the share of the tolerance.
    fn write_trend(&self, out: &mut dyn Write) -> io::Result<()> {
        let is_share = !self.rules.is_empty() && self.only_tolerance.is_none();
        let (name, limit) =
            if is_share { ("tolerance used, %", Some(100.0)) } else { ("dE", self.only_tolerance) };
        let value = |sample: &Sample| {
            if is_share { 100.0 * sample.used.unwrap_or(f64::INFINITY) } else { sample.delta_e }
        };
        let top = reach(limit.unwrap_or_default(), self.samples.iter().map(value));
        let (frame, ends) = self.trend_frame(Axis::spanning(name, [0.0, top].into_iter()));
        frame.open("The trend over the lot", out)?;
        for (class, share) in [("limit", Some(1.0)), ("warning", self.warning)] {
            if let Some((limit, share)) = limit.zip(share) {
                level(&frame, class, ends, limit * share, out)?;
            }
        }
        let shown = |sample: &Sample| value(sample).min(0.96 * top);
        self.write_line(&frame, "trend", shown, out)?;
        let place = |index: usize, sample: &Sample| {
            ([index as f64 + 1.0, shown(sample)], shown(sample) < value(sample))
        };
        let moved = self.write_marks(&frame, place, out)?;
        self.close(&format!("The trend over the lot{moved}"), out)
    }

    fn write_parts(&self, out: &mut dyn Write) -> io::Result<()> {
        let parts = |sample: &Sample| [sample.parts.dl, sample.parts.da, sample.parts.db];
        let extent = |outline: &Outline| {
            largest(outline.plane.as_flattened().iter().chain(&outline.lightness).copied())
        };
        let distances = || self.samples.iter().map(|sample| largest(parts(sample)));
        let reach = reach(largest(self.outlines.iter().map(extent)), distances());
        let (frame, _) =
            self.trend_frame(Axis::spanning("difference", [-reach, reach].into_iter()));
        frame.open("dL*, da* and db* over the lot", out)?;
        for (axis, class) in ["dl", "da", "db"].into_iter().enumerate() {
            self.write_line(&frame, class, |sample| parts(sample)[axis].clamp(-reach, reach), out)?;
        }
        let cut = if largest(distances()) > reach { ", cut off at the edge" } else { "" };
        self.close(&format!("dL* (solid), da* (dashed) and db* (dotted){cut}"), out)
    }

    fn write_legend(&self, out: &mut dyn Write) -> io::Result<()> {
        let key = |class: &str, shape: &str, meaning: &str| {
            format!(
                "<svg width=16 height=14 aria-hidden=true><path class=\"{class}\" d=\"M8,8{shape}\"/></svg> {meaning} "
            )
        };
        write!(out, "<p class=legend>{}", key("aim", "m-6,0h12m-6,-6v12", "standard"))?;
        let verdicts =
            [(Outcome::Pass, "pass"), (Outcome::Warn, "warning"), (Outcome::Fail, "fail")];
        let is_possible = |outcome| {
            !self.rules.is_empty() && (outcome != Outcome::Warn || self.warning.is_some())
        };
        for (outcome, meaning) in verdicts.into_iter().filter(|&(outcome, _)| is_possible(outcome))
        {
            let (class, shape) = symbol(Some(outcome));
            out.write_all(key(&format!("mark {class}"), shape, meaning).as_bytes())?;
        }
        if !self.outlines.is_empty() {
            let meaning = "tolerance, cut through its middle. A sample can lie within one figure's cut and still fail.";
            out.write_all(key("tolerance", "m-6,-5h12v10h-12z", meaning).as_bytes())?;
        }
        if self.outlines.len() < self.rules.len() {
            write!(
                out,
                "<br>A tolerance whose shape differs from standard to standard is not drawn."
            )?;
        }
        writeln!(out, "</p>")
    }
}
