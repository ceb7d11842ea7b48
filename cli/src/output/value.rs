//! One cell of output, and how numbers, flags and colors are spelled.

use std::borrow::Cow;
use std::fmt::{self, Write as _};
use std::io::{self, Write};
use std::sync::LazyLock;
use tristim::{Flag, Flags, Srgb};

pub enum Value<'a> {
    Number(f64),
    Text(Cow<'a, str>),
    Flags(Flags),
    /// Not defined for this sample.
    Missing,
}

/// `ShortRange` is spelled `short-range`.
static FLAG_NAMES: LazyLock<Vec<(Flag, String)>> = LazyLock::new(|| {
    let spell =
        |c: char| if c.is_uppercase() { format!("-{}", c.to_lowercase()) } else { c.into() };
    let name = |flag| format!("{flag:?}").chars().map(spell).collect::<String>().split_off(1);
    Flags(u32::MAX).explained().map(|(flag, _)| (flag, name(flag))).collect()
});

pub fn flag_names(flags: Flags) -> Vec<&'static str> {
    let set = FLAG_NAMES.iter().filter(|(flag, _)| flags.contains(*flag));
    set.map(|(_, name)| name.as_str()).collect()
}

impl Value<'_> {
    pub fn is_text(&self) -> bool {
        matches!(self, Self::Text(_) | Self::Flags(_))
    }

    /// What is not a number, on one line.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => printable(text),
            Self::Flags(flags) => flag_names(*flags).join(" ").into(),
            Self::Number(_) | Self::Missing => "".into(),
        }
    }

    /// Appends the value as people read it.
    pub fn push_rounded(&self, decimals: usize, out: &mut String) {
        match self {
            Self::Number(number) => push_fixed(*number, decimals, out),
            Self::Missing => out.push('-'),
            _ => out.push_str(&self.text()),
        }
    }
}

/// As `{:.N}`, but several times as fast, and without a minus sign on zero.
fn push_fixed(number: f64, decimals: usize, out: &mut String) {
    let unit = 10_u64.pow(decimals as u32);
    let scaled = number.abs() * unit as f64 + 0.5;
    if scaled >= 1e15 {
        let _ = write!(out, "{number:.decimals$e}");
        return;
    }
    let (scaled, mut digits) = (scaled as u64, itoa::Buffer::new());
    if number < 0.0 && scaled > 0 {
        out.push('-');
    }
    out.push_str(digits.format(scaled / unit));
    if decimals > 0 {
        out.push('.');
        out.push_str(&digits.format(unit + scaled % unit)[1..]);
    }
}

/// The shortest digits that read back as the same number.
pub fn write_exact(number: f64, out: &mut impl Write) -> io::Result<()> {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        return out.write_all(itoa::Buffer::new().format(number as i64).as_bytes());
    }
    Ok(serde_json::to_writer(out, &number)?)
}

/// Text without the characters that would end a line, steer a terminal or reorder what follows.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_control =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.contains(is_control) { text.replace(is_control, " ").into() } else { text.into() }
}

/// Red, green and blue. It prints as in CSS.
#[derive(Clone, Copy, Default)]
pub struct Swatch(pub [u8; 3]);

pub fn screen_color(srgb: Srgb) -> Swatch {
    Swatch([srgb.r, srgb.g, srgb.b].map(|value| (255.0 * value).round() as u8))
}

impl fmt::Display for Swatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [r, g, b] = self.0;
        write!(formatter, "#{r:02x}{g:02x}{b:02x}")
    }
}
