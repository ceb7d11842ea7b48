//! Text in a caller's buffer, written without `core::fmt`, which firmware cannot afford.

use crate::error::{Error, Result, require};

/// Writes into a buffer, and counts what does not fit.
pub(crate) struct Text<'a> {
    buffer: &'a mut [u8],
    length: usize,
}

impl Text<'_> {
    /// Returns the length of what `compose` writes. With a buffer that holds it and a final NUL,
    /// also writes both; a smaller buffer is left untouched.
    pub fn write(buffer: Option<&mut [u8]>, compose: &dyn Fn(&mut Text)) -> Result<usize> {
        let mut measured = Text { buffer: &mut [], length: 0 };
        compose(&mut measured);
        if let Some(buffer) = buffer {
            require(buffer.len() > measured.length, Error::SmallBuffer)?;
            let mut text = Text { buffer, length: 0 };
            compose(&mut text);
            text.put([0]);
        }
        Ok(measured.length)
    }

    #[inline(always)]
    pub fn put(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.put_bytes(bytes.as_ref())
    }

    #[inline(never)]
    fn put_bytes(&mut self, bytes: &[u8]) -> &mut Self {
        let free = self.buffer.get_mut(self.length..).unwrap_or_default();
        free.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = byte);
        self.length += bytes.len();
        self
    }

    /// A number from 0 to 1e15, to three decimals without trailing zeros.
    pub fn number(&mut self, value: f64) -> &mut Self {
        let mut rest = (value * 1000.0 + 0.5) as u64;
        let mut reversed = heapless::Vec::<u8, 24>::new();
        for place in 0..20 {
            let digit = (rest % 10) as u8;
            // Twenty digits and a point cannot overfill it.
            if place == 3 && !reversed.is_empty() {
                let _ = reversed.push(b'.');
            }
            if place == 3
                || (place > 3 && rest > 0)
                || digit > 0
                || (place < 3 && !reversed.is_empty())
            {
                let _ = reversed.push(b'0' + digit);
            }
            rest /= 10;
        }
        reversed.iter().rev().fold(self, |text, &digit| text.put([digit]))
    }

    /// Sixteen hexadecimal digits.
    pub fn hex(&mut self, word: u64) -> &mut Self {
        (0..16).rev().fold(self, |text, place| {
            let digit = (word >> (4 * place)) as u8 & 15;
            text.put([if digit < 10 { b'0' + digit } else { b'a' + digit - 10 }])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_and_trimmed() {
        for (value, expected) in
            [(0.0, "0"), (400.0, "400"), (3.33333, "3.333"), (0.0496, "0.05"), (1005.5, "1005.5")]
        {
            let mut buffer = [0; 16];
            let length = Text::write(Some(&mut buffer), &|text| _ = text.number(value));
            assert_eq!(buffer.get(..length.unwrap()), Some(expected.as_bytes()));
        }
    }
}
