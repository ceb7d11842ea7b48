//! The numbers of a JCAMP-DX table, in the plain forms (AFFN, PAC) and the compressed ones (SQZ,
//! DIF, DUP). See McDonald and Wilks, Applied Spectroscopy 42 (1988), 151.

use crate::collector::check_band_count;
use crate::fault::{Fault, Result, excerpt};

#[derive(Clone, Copy)]
enum Token {
    /// NaN stands for `?`, a value that is missing.
    Value(f64),
    Difference(f64),
    /// The token before this one occurs so many times in all.
    Times(usize),
}

/// The X with which a line starts.
pub(super) struct Mark {
    /// The place of the line's first value.
    pub index: usize,
    pub x: f64,
    /// What its last digit is worth.
    pub precision: f64,
    pub line: u64,
}

/// A table of the form `(X++(Y..Y))`, before its factors are applied.
#[derive(Default)]
pub(super) struct Packed {
    pub values: Vec<f64>,
    pub marks: Vec<Mark>,
    /// After a line that ends in a difference, the next starts with the same value, as a check.
    expects_check: bool,
}

impl Packed {
    pub fn add_line(&mut self, text: &str, line: u64) -> Result<()> {
        let mut tokens = Tokens { rest: text, line };
        let Some(Token::Value(x)) = tokens.next(true)? else {
            return Err(Fault::at(line, "the line does not start with a wavelength"));
        };
        let precision = precision_of(&text[..text.len() - tokens.rest.len()]);
        let index = self.values.len() - usize::from(self.expects_check);
        let mut before = None;
        while let Some(token) = tokens.next(false)? {
            let (repeated, times) = match (token, before) {
                (Token::Value(value), None) if self.expects_check => {
                    self.check(value, line)?;
                    (token, 0)
                }
                (Token::Value(_), _) | (Token::Difference(_), Some(_)) => (token, 1),
                (Token::Times(times), Some(before)) => (before, times - 1),
                _ => {
                    return Err(Fault::at(
                        line,
                        "the line's first value is a difference or a count",
                    ));
                }
            };
            check_band_count(self.values.len().saturating_add(times), line)?;
            for _ in 0..times {
                self.values.push(match (repeated, self.values.last()) {
                    (Token::Difference(difference), Some(last)) => last + difference,
                    (Token::Value(value), _) => value,
                    _ => f64::NAN,
                });
            }
            before = Some(repeated);
        }
        if before.is_some() {
            self.expects_check = matches!(before, Some(Token::Difference(_)));
            self.marks.push(Mark { index, x, precision, line });
        }
        Ok(())
    }

    fn check(&self, value: f64, line: u64) -> Result<()> {
        let last = self.values.last().copied().unwrap_or(f64::NAN);
        if (value - last).abs() <= 1e-9 * value.abs().max(1.0) {
            return Ok(());
        }
        let cause = format!(
            "the file is damaged: this line's check value is {value}, but the line before it ends at {last}"
        );
        Err(Fault::at(line, cause))
    }
}

/// Adds the numbers in a line of the form `(XY..XY)`.
pub(super) fn add_plain(text: &str, line: u64, numbers: &mut Vec<f64>) -> Result<()> {
    for word in text.split(is_separator).filter(|word| !word.is_empty()) {
        let number = word.parse().ok().filter(|number: &f64| number.is_finite());
        let number = number.or((word == "?").then_some(f64::NAN));
        numbers.push(number.ok_or_else(|| no_number(word, line))?);
        check_band_count(numbers.len() / 2, line)?;
    }
    Ok(())
}

/// What the last digit of a number is worth: 0.01 for `4.25`, and 10 for `4.25E+03`.
pub(super) fn precision_of(number: &str) -> f64 {
    let (digits, exponent) = number.trim().split_once(['e', 'E']).unwrap_or((number.trim(), "0"));
    let decimals = digits.split_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len());
    10_f64.powf(exponent.parse().unwrap_or(0.0) - decimals as f64)
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

fn no_number(text: &str, line: u64) -> Fault {
    Fault::at(line, format!("{} is not a JCAMP-DX number", excerpt(text)))
}

struct Tokens<'a> {
    rest: &'a str,
    line: u64,
}

impl<'a> Tokens<'a> {
    fn next(&mut self, is_x: bool) -> Result<Option<Token>> {
        let text = self.rest.trim_start_matches(is_separator);
        let Some(&first) = text.as_bytes().first() else { return Ok(None) };
        // A letter stands for the kind of token, its sign and its first digit.
        let (token, sign, digit): (fn(f64) -> Token, _, _) = match first {
            b'@'..=b'I' => (Token::Value, "", first - b'@'),
            b'a'..=b'i' => (Token::Value, "-", first - b'a' + 1),
            b'%' => (Token::Difference, "", 0),
            b'J'..=b'R' => (Token::Difference, "", first - b'J' + 1),
            b'j'..=b'r' => (Token::Difference, "-", first - b'j' + 1),
            b'S'..=b'Z' => (|times| Token::Times(times as usize), "", first - b'S' + 1),
            b's' => (|times| Token::Times(times as usize), "", 9),
            b'?' => {
                self.rest = &text[1..];
                return Ok(Some(Token::Value(f64::NAN)));
            }
            b'+' | b'-' | b'.' | b'0'..=b'9' => {
                let (number, rest) = text.split_at(plain_length(text, is_x));
                return self.finish(Token::Value, number, text, rest);
            }
            _ => return Err(no_number(text, self.line)),
        };
        let (digits, rest) = text[1..].split_at(digits_length(&text[1..]));
        self.finish(token, &format!("{sign}{digit}{digits}"), text, rest)
    }

    fn finish(
        &mut self,
        token: fn(f64) -> Token,
        number: &str,
        text: &str,
        rest: &'a str,
    ) -> Result<Option<Token>> {
        let number = number.parse().ok().filter(|number: &f64| number.is_finite());
        self.rest = rest;
        number.map(|number| Some(token(number))).ok_or_else(|| no_number(text, self.line))
    }
}

fn digits_length(text: &str) -> usize {
    text.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count()
}

/// The length of the plain number at the start. `E` may begin its exponent, or a compressed value:
/// `4.0E+02 1.5E3` is two numbers, and so is `400E12`, where the second is 512.
fn plain_length(text: &str, is_x: bool) -> usize {
    let mantissa = 1 + digits_length(&text[1..]);
    let Some(exponent) = text[mantissa..].strip_prefix(['E', 'e']) else { return mantissa };
    let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let after = &unsigned[digits_length(unsigned)..];
    let goes_on_plainly = match after.trim_start_matches(is_separator).bytes().next() {
        Some(next) => matches!(next, b'+' | b'-' | b'.' | b'0'..=b'9' | b'?'),
        None => !is_x,
    };
    let is_signed = unsigned.len() < exponent.len();
    if after.len() < unsigned.len() && (is_signed || goes_on_plainly) {
        text.len() - after.len()
    } else {
        mantissa
    }
}
