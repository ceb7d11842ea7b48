//! The columns that the user chose, and their values for each sample.

use super::column::{Column, Row, Verb};
use super::columns::FAMILIES;
use super::comparison::Comparison;
use super::measurement::Measurement;
use super::need::{Need, Setup};
use super::value::{Heading, Value};
use crate::messages::wrapped;
use crate::options::Format;
use anyhow::{Context, Result, bail};
use std::cell::RefCell;
use tristim::{Error, Flag, Flags};

impl Verb {
    fn columns(self) -> impl Iterator<Item = &'static Column> {
        FAMILIES.iter().copied().flatten().filter(move |column| column.verbs.contains(&self))
    }

    fn names(self) -> String {
        self.columns().map(|column| column.name).collect::<Vec<_>>().join(", ")
    }

    fn defaults(self, is_for_people: bool) -> &'static str {
        match self {
            Self::Color => "file,name,X,Y,Z,x,y,L,a,b,C,h,uL,ua,ub,readings,MCDM,flags",
            Self::Light if is_for_people => {
                "file,name,X,Y,Z,x,y,CCT,Duv,dominant,purity,Ra,R9,Rf,Rg,uY,ux,uy,flags"
            }
            Self::Light => "file,name,X,Y,Z,x,y,CCT,Duv,dominant,purity,uY,ux,uy,flags",
            Self::Diff => {
                "name,standard,dL,da,db,dC,dH,dE,dE_2,dE_3,MI,readings,MCDM,sort_555,used,result,flags"
            }
        }
    }
}

pub fn help(verb: Verb, example: &str) -> String {
    let names = wrapped(&verb.names(), "  ");
    format!("Columns:\n{names}\nExample:\n  tristim {example}")
}

pub struct Selection<'a> {
    pub setup: Setup<'a>,
    columns: Vec<&'static Column>,
    /// How many rows raised each combination of flags.
    flagged: RefCell<Vec<(Flags, u64)>>,
    /// The columns that found some sample outside their scale.
    off_scale: RefCell<Vec<&'static str>>,
}

impl<'a> Selection<'a> {
    /// The columns of --columns. The defaults and `all` hold only those whose needs are met.
    pub fn new(verb: Verb, setup: Setup<'a>) -> Result<Self> {
        let missing = |column: &Column| column.needs.iter().find_map(|need| (need.missing)(&setup));
        let is_offered = |column: &&Column| {
            missing(column).is_none()
                && !column.needs.iter().any(|need| (need.is_only_by_name)(&setup))
        };
        let find = |name: &str| verb.columns().find(|column| column.name == name.trim());
        let is_for_people = matches!(setup.options.output.format, Format::Table | Format::Html);
        let names = setup.options.columns.as_slice();
        let mut columns: Vec<&Column> = match names {
            [] => verb
                .defaults(is_for_people)
                .split(',')
                .filter_map(find)
                .filter(is_offered)
                .collect(),
            [all] if all == "all" => verb.columns().filter(is_offered).collect(),
            _ => Vec::new(),
        };
        for name in if columns.is_empty() { names } else { &[] } {
            let Some(column) = find(name) else {
                bail!("there is no column {name:?}; letter case matters: {}", verb.names())
            };
            if columns.iter().any(|chosen| chosen.name == column.name) {
                bail!("--columns names {name} twice");
            }
            if let Some(missing) = missing(column) {
                bail!("{name} needs {missing}");
            }
            columns.push(column);
        }
        let mut selection =
            Self { setup, columns, flagged: RefCell::default(), off_scale: RefCell::default() };
        // Where people read the output, flags are shown whether asked for or not.
        let is_certificate = setup.options.output.format == Format::Html;
        if is_certificate && !selection.has("result") {
            selection.columns.extend(find("result").filter(is_offered));
        }
        if is_for_people && !selection.has("flags") {
            selection.columns.extend(find("flags"));
        }
        Ok(selection)
    }

    pub fn has(&self, name: &str) -> bool {
        self.columns.iter().any(|column| column.name == name)
    }

    /// What the columns need, each once.
    pub fn needs(&self) -> Vec<&'static Need> {
        self.needs_and([])
    }

    /// The same, with what a report needs beyond its columns.
    pub fn needs_and(&self, more: impl IntoIterator<Item = &'static Need>) -> Vec<&'static Need> {
        let mut needs = Vec::<&Need>::new();
        for need in self.columns.iter().flat_map(|column| column.needs).copied().chain(more) {
            if !needs.iter().any(|known| std::ptr::eq(*known, need)) {
                needs.push(need);
            }
        }
        needs
    }

    pub fn headings(&self) -> Vec<Heading> {
        self.columns
            .iter()
            .map(|&&Column { name, decimals, .. }| Heading { name, decimals })
            .collect()
    }

    pub fn values<'r>(
        &'r self,
        measured: &'r Measurement,
        comparison: Option<&'r Comparison>,
    ) -> Result<Vec<Value<'r>>> {
        let row = Row::new(measured, &self.setup, comparison);
        let mut values = Vec::with_capacity(self.columns.len());
        let mut raised = measured.level.0;
        for column in &self.columns {
            let (value, flags) = match (column.get)(&row) {
                Err(Error::Black) => (Value::Missing, Flags(Flag::Black as u32)),
                result => result.with_context(|| format!("column {}", column.name))?,
            };
            values.push(value);
            raised |= flags.0;
            if flags.contains(Flag::OutsideScale) && !self.off_scale.borrow().contains(&column.name)
            {
                self.off_scale.borrow_mut().push(column.name);
            }
        }
        for value in &mut values {
            if let Value::Flags(flags) = value {
                flags.0 |= raised;
            }
        }
        if raised != 0 {
            let mut flagged = self.flagged.borrow_mut();
            match flagged.iter_mut().find(|(flags, _)| flags.0 == raised) {
                Some((_, count)) => *count += 1,
                None => flagged.push((Flags(raised), 1)),
            }
        }
        Ok(values)
    }

    /// A sentence for each flag that a column raised.
    pub fn explain_flags(&self, rows: u64) -> Vec<String> {
        let flagged = self.flagged.borrow();
        let explain = |(flag, message): (Flag, &std::ffi::CStr)| {
            let counts = flagged.iter().filter(|(flags, _)| flags.contains(flag));
            let count: u64 = counts.map(|(_, count)| count).sum();
            let (name, message) = (Value::Flags(Flags(flag as u32)), message.to_string_lossy());
            let which = (flag == Flag::OutsideScale)
                .then(|| format!(" Columns: {}.", self.off_scale.borrow().join(", ")));
            (count > 0).then(|| {
                format!(
                    "{}, {count} of {rows}: {message}{}",
                    name.text(),
                    which.unwrap_or_default()
                )
            })
        };
        Flags(u32::MAX).explained().filter_map(explain).collect()
    }
}

/// The places in `all` of the names in `--columns`, for a verb that has a short list of its own.
pub fn chosen_columns<'a>(
    given: &'a [String],
    defaults: impl Iterator<Item = &'a str>,
    all: &[&str],
) -> Result<Vec<usize>> {
    let names: Vec<&str> = match given {
        [] => defaults.collect(),
        [only] if only == "all" => return Ok((0..all.len()).collect()),
        names => names.iter().map(|name| name.trim()).collect(),
    };
    let find = |(at, name): (usize, &&str)| {
        anyhow::ensure!(!names[..at].contains(name), "--columns names {name} twice");
        let found = all.iter().position(|known| known == name);
        found.ok_or_else(|| {
            anyhow::anyhow!("there is no column {name:?}; the columns are {}", all.join(", "))
        })
    };
    names.iter().enumerate().map(find).collect()
}
