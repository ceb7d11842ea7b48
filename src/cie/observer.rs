//! The color-matching functions.

use super::{data, resample, series::Series};
use crate::error::{Error, Result, require};
use crate::grid::Grid;
use crate::real::{all_finite, map3};
use bytemuck::Contiguous;

/// Which observer a table was built for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Contiguous)]
#[repr(u32)]
#[non_exhaustive]
pub enum ObserverKind {
    /// None: a table for brightness.
    None = 0,
    /// The CIE 1931 standard observer, 2 degrees.
    Cie1931 = 1,
    /// The CIE 1964 standard observer, 10 degrees.
    Cie1964 = 2,
    /// The caller's functions.
    Custom = 3,
}

/// The library's own description of an observer.
#[derive(Debug)]
pub struct Definition {
    pub(crate) kind: ObserverKind,
    functions: Option<[Series; 3]>,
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
        functions: Some([data::X1931, data::Y1931, data::Z1931]),
    });
    /// The CIE 1964 standard observer, 10 degrees.
    pub const CIE1964: Self = Self::new(&Definition {
        kind: ObserverKind::Cie1964,
        functions: Some([data::X1964, data::Y1964, data::Z1964]),
    });

    pub(crate) const ANY_CUSTOM: &'static Definition =
        &Definition { kind: ObserverKind::Custom, functions: None };

    pub(crate) const fn new(definition: &'static Definition) -> Self {
        Self { definition, custom: None }
    }
}

impl<'a> Observer<'a> {
    /// An observer with one x, y and z for each band of `grid`, and no response outside it.
    pub fn custom(grid: Grid<'a>, functions: [&'a [f64]; 3]) -> Result<Self> {
        for function in functions {
            require(function.len() == grid.bands(), Error::WrongLength)?;
            all_finite(function)?;
        }
        Ok(Self { definition: Observer::ANY_CUSTOM, custom: Some((grid, functions)) })
    }

    /// Which observer this is.
    pub const fn kind(&self) -> ObserverKind {
        self.definition.kind
    }

    /// The three functions at a whole nanometer, as the methods use them.
    #[inline]
    pub fn response(&self, nm: i32) -> [f64; 3] {
        match &self.custom {
            None => self.tabulated(nm),
            Some((grid, functions)) => map3(*functions, |f| resample::custom_at_nm(grid, f, nm)),
        }
    }

    /// [`Self::response`] for a CIE observer, also at compile time.
    #[inline]
    pub(crate) const fn tabulated(&self, nm: i32) -> [f64; 3] {
        match &self.definition.functions {
            Some([x, y, z]) => [x.tabulated(nm), y.tabulated(nm), z.tabulated(nm)],
            None => [0.0; 3],
        }
    }
}
