//! Hands the weight of each band that cannot be used to its neighbors.

use super::gains::{CHUNK, Chunk, Gains, SATURATED};
use crate::error::{Error, Result, require};
use crate::flag::{Flag, Flags};
use crate::grid::Span;
use crate::real::{Real, add_scaled, larger, map3, smaller, zip3};
use crate::table::Weights;

/// Across a wider gap, in nm, a straight line is no measurement of what lies in it.
const WIDEST_BRIDGE: f32 = 25.0;

/// With more than this share of X, Y or Z lost to unusable bands, a sensor is taken to be faulty.
const MAX_LOST: f32 = 0.1;

/// What the unusable bands cost.
#[derive(Default)]
pub(super) struct Losses {
    /// The size of the weights beyond the usable ends, or in too wide a gap.
    pub weight: [f32; 3],
    pub flags: Flags,
}

/// A usable band, and its gain.
type End = Option<(usize, f32)>;

/// Takes the first band of some usable neighbors, their weights and their gains.
type Take<'a> = &'a mut dyn FnMut(usize, &[[f32; 3]], &[f32]);

/// Gives every usable band to `take`. A band beside a gap comes a second time, with its share of
/// the gap's weights.
#[inline(never)]
pub(super) fn for_each_usable<T: Real>(
    weights: &Weights<T>,
    gains: &Gains,
    take: Take,
) -> Result<Losses> {
    let (mut losses, mut chunk) = (Losses::default(), Chunk::default());
    let (mut previous, mut has_gap) = (None, false);
    for first in (0..weights.bands()).step_by(CHUNK) {
        chunk.load_weights(weights, first);
        gains.fill(first, &mut chunk);
        let (mut band, count) = (first, CHUNK.min(weights.bands() - first));
        let (mut rows, mut gains) = (&chunk.rows[..], chunk.gains.get(..count).unwrap_or_default());
        let is_usable = |gain: &f32| gain.to_bits() as i32 > 0;
        while let Some(&gain) = gains.first() {
            let length = if is_usable(&gain) {
                gains.iter().take_while(|gain| is_usable(gain)).count()
            } else {
                gains.iter().take_while(|next| next.to_bits() == gain.to_bits()).count()
            };
            let (run, rest) = gains.split_at_checked(length).unwrap_or_default();
            if is_usable(&gain) {
                if core::mem::take(&mut has_gap) {
                    losses.bridge(weights, [previous, Some((band, gain))], take);
                }
                take(band, rows, run);
                previous = run.last().map(|&gain| (band + length - 1, gain));
            } else if rows.iter().take(length).flatten().any(|weight| weight.to_bits() << 1 != 0) {
                // Only bands that count for nothing may be saturated, or dead without a bridge.
                require(gain != SATURATED, Error::SaturatedBand)?;
                has_gap = true;
            }
            (band, rows, gains) = (band + length, rows.get(length..).unwrap_or_default(), rest);
        }
    }
    if has_gap {
        losses.bridge(weights, [previous, None], take);
    }
    Ok(losses)
}

impl Chunk {
    /// Takes the weights of the bands from `first` on.
    #[inline(never)]
    fn load_weights<T: Real>(&mut self, weights: &Weights<T>, first: usize) {
        let [xs, ys, zs] =
            map3(weights.rows.columns, |column| column.get(first..).unwrap_or_default());
        for (row, ((x, y), z)) in self.rows.iter_mut().zip(xs.iter().zip(ys).zip(zs)) {
            *row = map3([*x, *y, *z], T::to_single);
        }
        if !weights.rows.midpoint_rows().is_empty() {
            for (row, band) in self.rows.iter_mut().zip(first..weights.bands()) {
                *row = row_of(weights, band);
            }
        }
    }
}

#[inline(always)]
fn row_of<T: Real>(weights: &Weights<T>, band: usize) -> [f32; 3] {
    map3(weights.rows.linear_row(band), T::to_single)
}

impl Losses {
    /// The shares of X, Y and Z that are lost, and the flags. Too great a loss is refused.
    #[inline(always)]
    pub fn judged(&self, white: [f32; 3]) -> Result<([f32; 3], Flags)> {
        let lost = zip3(self.weight, white, |lost, white| lost / white);
        require(lost.iter().all(|&lost| lost <= MAX_LOST), Error::TooManyDeadBands)?;
        Ok((lost, self.flags.with(Flag::MuchUnmeasured, lost.iter().any(|&lost| lost > 0.01))))
    }

    #[inline(never)]
    fn bridge<T: Real>(&mut self, weights: &Weights<T>, ends: [End; 2], take: Take) {
        let shares = self.share_out(weights, ends.map(|end| end.map(|(band, _)| band)));
        for (end, share) in ends.into_iter().zip(shares) {
            end.into_iter().for_each(|(band, gain)| take(band, &[share], &[gain]));
        }
    }

    /// Shares the weights between two usable bands out to them, by a straight line. Beyond the
    /// last usable band an object keeps that band's value (E308 7.3.2.2), and a light has no power.
    pub fn share_out<T: Real>(
        &mut self,
        weights: &Weights<T>,
        [before, after]: [Option<usize>; 2],
    ) -> [[f32; 3]; 2] {
        let wavelengths = weights.table.wavelengths();
        let nm = |band: usize| wavelengths.get(band).copied().unwrap_or_default();
        let gap = before.map_or(0, |band| band + 1)..after.unwrap_or(weights.bands());
        let (start, [mut total, mut moment, mut size]) = (nm(before.unwrap_or(0)), [[0.0; 3]; 3]);
        for band in gap.clone() {
            let row = row_of(weights, band);
            total = zip3(total, row, |sum, weight| sum + weight);
            size = zip3(size, row, |sum, weight| sum + weight.abs());
            if before.is_some() && after.is_some() {
                add_scaled(&mut moment, row, nm(band) - start);
            }
        }
        let (a, b) = (nm(gap.start), nm(gap.end.wrapping_sub(1)));
        let is_visible = larger(a, b) >= Span::VISIBLE.first as f32
            && smaller(a, b) <= Span::VISIBLE.last as f32;

        if let (Some(_), Some(after)) = (before, after) {
            let width = nm(after) - start;
            add_scaled(&mut self.weight, size, u8::from(width.abs() > WIDEST_BRIDGE).into());
            self.flags = self.flags.with(Flag::BridgedBands, is_visible);
            let to_after = map3(moment, |moment| moment / width);
            return [zip3(total, to_after, |total, share| total - share), to_after];
        }
        // Half of an end band's weight belongs to the wavelengths beyond it.
        if let Some(end) = before.or(after) {
            add_scaled(&mut size, map3(row_of(weights, end), f32::abs), 0.5);
        }
        add_scaled(&mut self.weight, size, 1.0);
        self.flags = self.flags.with(Flag::ShortRange, is_visible);
        [if weights.table.header.kind().takes_factors() { total } else { [0.0; 3] }; 2]
    }
}
