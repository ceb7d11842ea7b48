//! The function that a table approximates: the source's power times the observer's response.

use crate::cie::{Illuminant, Observer, ObserverKind, between_nm, data};
use crate::grid::{Grid, Span};
use crate::real::{add_scaled, map3, zip3};

#[derive(Clone, Copy)]
pub(super) enum Stimulus<'a> {
    Object(&'a Illuminant<'a>, &'a Observer<'a>),
    Light(&'a Observer<'a>),
    Brightness,
}

impl Stimulus<'_> {
    #[inline]
    fn power(&self, nm: i32) -> f64 {
        if let Self::Object(illuminant, _) = self { illuminant.power(nm) } else { 1.0 }
    }

    #[inline]
    fn response(&self, nm: i32) -> [f64; 3] {
        match self {
            Self::Object(_, observer) | Self::Light(observer) => observer.response(nm),
            Self::Brightness => [data::R457.linear(nm); 3],
        }
    }

    #[inline]
    pub fn at_nm(&self, nm: i32) -> [f64; 3] {
        let power = self.power(nm);
        map3(self.response(nm), |response| power * response)
    }

    /// Off whole nanometers, each factor is interpolated linearly (ISO 11664-3, 6.2).
    pub fn at(&self, wavelength: f64) -> [f64; 3] {
        let power = between_nm(wavelength, |nm| self.power(nm));
        let response = |channel: usize| {
            between_nm(wavelength, |nm| self.response(nm).get(channel).copied().unwrap_or_default())
        };
        map3([0, 1, 2], |channel| power * response(channel))
    }

    /// The sum over the whole nanometers of `span` that `counts` accepts.
    pub fn sum(&self, span: Span, counts: &dyn Fn(f64) -> bool) -> [f64; 3] {
        let mut sum = [0.0; 3];
        for nm in span.each_nm().filter(|&nm| counts(nm.into())) {
            add_scaled(&mut sum, self.at_nm(nm), 1.0);
        }
        sum
    }

    /// The share of each channel that lies beyond the grid's ends.
    pub fn share_outside(&self, grid: &Grid) -> [f64; 3] {
        let outside = self.sum(Span::FULL, &|wavelength| !grid.reaches(wavelength));
        zip3(outside, self.sum(Span::FULL, &|_| true), share)
    }

    /// The normalizing constant k, given the sums of the weights (ISO 11664-3, 4.2 to 4.4).
    pub fn scale(&self, total: [f64; 3]) -> f64 {
        match self {
            Self::Light(observer) if observer.kind() == ObserverKind::Cie1964 => 683.6,
            Self::Light(_) => 683.0,
            _ => 100.0 / total[1],
        }
    }
}

pub(super) fn share(part: f64, whole: f64) -> f64 {
    if whole == 0.0 { 0.0 } else { (part / whole).abs() }
}
