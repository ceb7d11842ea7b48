//! Settles which method applies, whether the grid suits it, and what the table conforms to.

use super::sink::Emit;
use super::stimulus::Stimulus;
use super::{Config, e308, e2022, least_squares, summation};
use crate::bandpass::Bandpass;
use crate::cie::ObserverKind;
use crate::error::{Error, Result, require};
use crate::flag::{Flag, Flags};
use crate::grid::{Grid, MIN_BANDS, Span, TOLERANCE};
use crate::table::{Header, Method, Standard};
use bytemuck::Zeroable;

/// Where ISO 2470's brightness function is not zero.
const R457: Span = Span { first: 400, last: 510 };

pub(super) struct Plan<'a> {
    pub stimulus: Stimulus<'a>,
    pub grid: &'a Grid<'a>,
    /// Never `Auto`.
    pub method: Method,
    pub bandpass: Bandpass,
    /// The number of rows that take terms: the bands, or for E308 at 20 nm its 10 nm rows.
    pub rows: usize,
    /// For E308 at 20 nm, the band of the first of those rows.
    pub midpoint_start: Option<usize>,
    /// The range of summation.
    pub span: Span,
}

impl<'a> Plan<'a> {
    pub fn new(config: &'a Config<'a>, method: Method) -> Result<Self> {
        let (grid, bandpass) = (&config.grid, config.bandpass);
        let observer = config.observer.as_ref().ok_or(Error::NoObserver);
        let stimulus = match method {
            Method::Brightness => Stimulus::Brightness,
            Method::Light => Stimulus::Light(observer?),
            _ => {
                Stimulus::Object(config.illuminant.as_ref().ok_or(Error::NoIlluminant)?, observer?)
            }
        };
        require(!grid.ranks_in(Span::VISIBLE).is_empty(), Error::NoVisibleBand)?;
        require(grid.ranks_in(Span::FULL).len() >= MIN_BANDS, Error::TooFewBands)?;

        let (rows, span) = (grid.bands(), Span::FULL);
        let mut plan = Self { stimulus, grid, method, bandpass, rows, midpoint_start: None, span };
        if method == Method::Auto {
            plan.method = plan.automatic_method();
        }
        plan.fit_grid()?;
        plan.check_folding()?;
        Ok(plan)
    }

    fn automatic_method(&self) -> Method {
        // E308 7.1.3 refers other sources to E2022.
        if e308::interval(self.grid).is_ok()
            && !self.has_custom_source()
            && !self.has_custom_observer()
        {
            Method::E308
        } else if self.grid.mean_gap(Span::FULL) < 1.0 - TOLERANCE
            && summation::is_within_iso(self.grid, summation::span(self.grid))
        {
            // E2022 reads the spectrum once a nanometer, and would skip pixels.
            Method::Iso
        } else {
            Method::E2022
        }
    }

    fn fit_grid(&mut self) -> Result<()> {
        let grid = self.grid;
        self.span = match self.method {
            Method::E308 | Method::E308Table6 => {
                let interval = e308::interval(grid)?;
                require(self.method == Method::E308 || interval == 10, Error::UnsupportedInterval)?;
                if interval == 20 {
                    let ranks = grid.ranks_in(Span::E308);
                    self.rows = 2 * ranks.len() - 1;
                    self.midpoint_start =
                        Some(grid.band_of(ranks.start).min(grid.band_of(ranks.end - 1)));
                }
                Span::E308
            }
            Method::LeastSquares => {
                let interval = grid.interval().ok_or(Error::IrregularGrid)?;
                require(interval >= 1.0, Error::UnsupportedInterval)?;
                Span::VISIBLE
            }
            Method::Iso | Method::PlainSum => summation::span(grid),
            Method::Brightness => R457,
            Method::Auto | Method::E2022 | Method::Matched | Method::Light => Span::FULL,
        };
        let is_too_coarse =
            self.method == Method::Iso && !summation::is_within_iso(grid, self.span);
        require(!is_too_coarse, Error::UnsupportedInterval)?;
        require(grid.ranks_in(self.span).len() >= MIN_BANDS, Error::TooFewBands)
    }

    fn check_folding(&self) -> Result<()> {
        if self.bandpass == Bandpass::None {
            return Ok(());
        }
        let corrects_already =
            matches!(self.method, Method::E308Table6 | Method::LeastSquares | Method::Matched);
        // The 20 nm clamp is not linear, so it does not commute with the correction.
        require(!corrects_already && self.midpoint_start.is_none(), Error::CannotFold)?;
        require(self.grid.interval().is_some(), Error::IrregularGrid)?;
        self.bandpass.check(self.grid.bands())
    }

    /// Emits the terms of any method but the matched one.
    pub fn terms(&self, emit: Emit) {
        match self.method {
            Method::E308 => e308::terms(self, emit),
            Method::E308Table6 => e308::table6_terms(self, emit),
            Method::LeastSquares => least_squares::terms(self, emit),
            Method::Iso | Method::PlainSum | Method::Brightness | Method::Light => {
                summation::terms(self, emit);
            }
            Method::Auto | Method::E2022 | Method::Matched => e2022::terms(self, emit),
        }
    }

    fn has_custom_source(&self) -> bool {
        matches!(self.stimulus, Stimulus::Object(illuminant, _) if illuminant.definition.is_custom())
    }

    fn has_custom_observer(&self) -> bool {
        self.observer() == ObserverKind::Custom
    }

    fn observer(&self) -> ObserverKind {
        match self.stimulus {
            Stimulus::Object(_, observer) | Stimulus::Light(observer) => observer.kind(),
            Stimulus::Brightness => ObserverKind::None,
        }
    }

    fn conformance(&self) -> (Standard, Flags) {
        let (standard, is_uncovered) = match self.method {
            Method::E308 => {
                (Standard::E308, self.has_custom_source() || self.has_custom_observer())
            }
            Method::E2022 => (Standard::E2022, false),
            Method::Iso | Method::Light => (Standard::Iso, self.has_custom_observer()),
            _ => (Standard::None, false),
        };
        let is_table6 = self.method == Method::E308Table6;
        let is_wide =
            self.method == Method::Light && !summation::is_within_iso(self.grid, self.span);
        let against = Flags::default()
            .with(Flag::NonstandardMethod, standard == Standard::None && !is_table6)
            .with(Flag::WithdrawnMethod, is_table6)
            .with(Flag::WideInterval, is_wide)
            .with(Flag::FoldedBandpass, self.bandpass != Bandpass::None)
            .with(Flag::CustomData, is_uncovered);
        let needed = if self.method == Method::Brightness { R457 } else { Span::VISIBLE };
        let is_short = !self.grid.covers(needed);
        // ASTM provides for a short range. ISO 6.1 allows it only where the user shows it harmless.
        let conforms = against == Flags::default() && !(is_short && standard == Standard::Iso);
        (if conforms { standard } else { Standard::None }, against.with(Flag::ShortRange, is_short))
    }

    #[inline(never)]
    pub fn header(&self) -> Header {
        let grid = self.grid;
        let (standard, flags) = self.conformance();
        let mut header = Header {
            bands: grid.bands() as u16,
            method: self.method as u8,
            standard: standard as u8,
            observer: self.observer() as u8,
            bandpass: self.bandpass as u8,
            flags: flags.0 as u16,
            first: grid.ranked(grid.band_of(0)),
            last: grid.ranked(grid.band_of(grid.bands() - 1)),
            interval: grid.interval().unwrap_or_default(),
            summation: [self.span.first as u16, self.span.last as u16],
            summation_interval: matches!(self.method, Method::E2022 | Method::Matched).into(),
            ..Header::zeroed()
        };
        if let Some(start) = self.midpoint_start {
            (header.midpoints, header.midpoint_start) = (self.rows as u16 / 2, start as u16);
            header.summation_interval = 10;
        }
        if let Stimulus::Object(illuminant, _) = self.stimulus {
            let name = illuminant.name().to_bytes();
            header.illuminant.iter_mut().zip(name).for_each(|(to, from)| *to = *from);
            header.kelvin = illuminant.kelvin;
        }
        // These two emit no terms beyond the measured range.
        if matches!(self.method, Method::Light | Method::Matched) {
            header.truncation = self.stimulus.share_outside(grid);
        }
        header
    }
}
