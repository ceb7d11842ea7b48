//! The color-matching functions.

use super::{custom, data, resample, series::Series};
use crate::error::{Error, Result, require};
use crate::flag::Flags;
use crate::grid::Grid;
use crate::real::{all_finite, map3};
use bytemuck::Contiguous;

/// Which observer a table was built for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum ObserverKind {
    /// None: a table for brightness or density.
    None = 0,
    /// The CIE 1931 standard observer, 2 degrees.
    Cie1931 = 1,
    /// The CIE 1964 standard observer, 10 degrees.
    Cie1964 = 2,
    /// The caller's functions.
    Custom = 3,
    /// The CIE 2015 observer (CIE 170-2), 2 degrees.
    Cie2015_2 = 4,
    /// The CIE 2015 observer (CIE 170-2), 10 degrees.
    Cie2015_10 = 5,
}

/// The library's own description of an observer.
#[derive(Debug)]
pub struct Definition {
    pub(crate) kind: ObserverKind,
    /// The lumens in a watt where y is 1.
    pub(crate) efficacy: f64,
    functions: Functions,
}

impl Definition {
    /// Three functions that are not an observer's.
    pub(super) const fn computed(response: fn(&Observer, i32) -> [f64; 3]) -> Self {
        Self { kind: ObserverKind::None, efficacy: 0.0, functions: Functions::Computed(response) }
    }
}

#[derive(Debug)]
enum Functions {
    Tabulated([Series; 3]),
    /// Reached through a pointer, so that only a program that needs the code links it.
    Computed(fn(&Observer, i32) -> [f64; 3]),
    /// The same, and what judges each of the caller's functions.
    Custom(fn(&Observer, i32) -> [f64; 3], fn(&Grid, &[f64]) -> Flags),
}

/// A CIE observer or a custom one. A program links the data only of those that it names.
#[derive(Clone, Copy, Debug)]
pub struct Observer<'a> {
    pub(crate) definition: &'static Definition,
    pub(crate) custom: Option<(Grid<'a>, [&'a [f64]; 3])>,
}

impl Observer<'static> {
    /// The CIE 1931 standard observer, 2 degrees.
    pub const CIE1931: Self = Self::new(&Definition {
        kind: ObserverKind::Cie1931,
        efficacy: 683.0,
        functions: Functions::Tabulated([data::X1931, data::Y1931, data::Z1931]),
    });
    /// The CIE 1964 standard observer, 10 degrees.
    pub const CIE1964: Self = Self::new(&Definition {
        kind: ObserverKind::Cie1964,
        efficacy: 683.6,
        functions: Functions::Tabulated([data::X1964, data::Y1964, data::Z1964]),
    });
    /// The CIE 2015 observer (CIE 170-2), 2 degrees. CCT and color rendering do not take it.
    pub const CIE2015_2: Self = Self::new(&Definition {
        kind: ObserverKind::Cie2015_2,
        efficacy: 683.358,
        functions: Functions::Tabulated([data::X2015_2, data::Y2015_2, data::Z2015_2]),
    });
    /// The CIE 2015 observer (CIE 170-2), 10 degrees. CCT and color rendering do not take it.
    pub const CIE2015_10: Self = Self::new(&Definition {
        kind: ObserverKind::Cie2015_10,
        efficacy: 683.144,
        functions: Functions::Tabulated([data::X2015_10, data::Y2015_10, data::Z2015_10]),
    });

    /// ISO 2470's brightness function, in all three channels.
    pub(crate) const R457: Self = Self::new(&Definition {
        kind: ObserverKind::None,
        efficacy: 0.0,
        functions: Functions::Computed(|_, nm| [data::R457.linear(nm.into()); 3]),
    });

    pub(crate) const ANY_CUSTOM: &'static Definition = &Definition {
        kind: ObserverKind::Custom,
        efficacy: 683.0,
        functions: Functions::Custom(
            |observer, nm| match &observer.custom {
                Some((grid, functions)) => map3(*functions, |f| resample::at_nm(grid, f, nm)),
                None => [0.0; 3],
            },
            custom::observer_flags,
        ),
    };

    pub(crate) const fn new(definition: &'static Definition) -> Self {
        Self { definition, custom: None }
    }
}

impl<'a> Observer<'a> {
    /// An observer with one x, y and z for each band of `grid`, and no response outside it.
    pub fn custom(grid: Grid<'a>, functions: [&'a [f64]; 3]) -> Result<Self> {
        Self::sampled(Observer::ANY_CUSTOM, grid, functions)
    }

    pub(crate) fn sampled(
        definition: &'static Definition,
        grid: Grid<'a>,
        functions: [&'a [f64]; 3],
    ) -> Result<Self> {
        for function in functions {
            require(function.len() == grid.bands(), Error::WrongLength)?;
            all_finite(function)?;
        }
        Ok(Self { definition, custom: Some((grid, functions)) })
    }

    /// Which observer this is.
    pub const fn kind(&self) -> ObserverKind {
        self.definition.kind
    }

    /// Whether a custom observer is too coarse or too short.
    pub(crate) fn flags(&self) -> Flags {
        match (&self.definition.functions, &self.custom) {
            (Functions::Custom(_, judge), Some((grid, functions))) => {
                functions.iter().fold(Flags::default(), |flags, f| flags.and(judge(grid, f)))
            }
            _ => Flags::default(),
        }
    }

    /// The three functions at a whole nanometer, as the methods use them.
    ///
    /// ```
    /// use tristim::cie::Observer;
    ///
    /// // From the CIE's table.
    /// let [x, y, _] = Observer::CIE1931.response(550);
    /// assert!((x - 0.4334499).abs() < 1e-9 && (y - 0.9949501).abs() < 1e-9);
    /// # Ok::<(), tristim::Error>(())
    /// ```
    #[inline]
    pub fn response(&self, nm: i32) -> [f64; 3] {
        match self.definition.functions {
            Functions::Computed(response) | Functions::Custom(response, _) => response(self, nm),
            Functions::Tabulated(_) => self.tabulated(nm),
        }
    }

    /// The tables of a CIE observer.
    #[inline]
    pub(crate) const fn series(&self) -> Option<&'static [Series; 3]> {
        match &self.definition.functions {
            Functions::Tabulated(series) => Some(series),
            Functions::Computed(_) | Functions::Custom(..) => None,
        }
    }

    /// [`Self::response`] for a CIE observer, also at compile time.
    #[inline]
    pub(crate) const fn tabulated(&self, nm: i32) -> [f64; 3] {
        match &self.definition.functions {
            Functions::Tabulated([x, y, z]) => [x.tabulated(nm), y.tabulated(nm), z.tabulated(nm)],
            Functions::Computed(_) | Functions::Custom(..) => [0.0; 3],
        }
    }
}
