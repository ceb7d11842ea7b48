//! ASTM E2022: a band's weight is the sum, over every nanometer, of the stimulus times that
//! band's Lagrange coefficient.

use super::plan::Plan;
use super::sink::Emit;
use crate::grid::{Grid, floor};
use crate::lagrange::Basis;
use crate::real::add_scaled;

#[inline(never)]
pub(super) fn terms(plan: &Plan, emit: Emit) {
    let grid = plan.grid;
    if grid.interval().is_some() {
        let (nodes, first_row) = grid.extended_over(plan.span);
        spread(plan, &nodes, first_row, emit);
    } else {
        // Bands far outside the visible, where readings are often wild, take no part.
        let ranks = grid.ranks_around(plan.span);
        spread(plan, &grid.part(ranks.clone()), ranks.start as i32, emit);
    }
}

/// Spreads the stimulus over `nodes`, the first of which is row `first_row`. What lies beyond
/// them goes to the row past that end, which holds the end value.
pub(super) fn spread(plan: &Plan, nodes: &Grid, first_row: i32, emit: Emit) {
    let mut nm = plan.span.first;
    while nm <= plan.span.last {
        let wavelength = f64::from(nm);
        if !nodes.reaches(wavelength) {
            let row = if wavelength < nodes.lowest() { -1 } else { nodes.bands() as i32 };
            emit(first_row + row, plan.stimulus.at_nm(nm));
            nm += 1;
            continue;
        }
        let rank = nodes.gap_at(wavelength);
        let basis = Basis::new(nodes, rank);
        let gap_end = floor(nodes.ranked(rank + 1)).min(plan.span.last).max(nm);
        let mut sums = [[0.0; 3]; 4];
        while nm <= gap_end {
            add_shares(&mut sums, &basis, nm, &plan.stimulus.at_nm(nm));
            nm += 1;
        }
        basis.ranks.zip(&sums).for_each(|(rank, sum)| emit(first_row + rank as i32, *sum));
    }
}

#[cfg_attr(target_os = "none", inline(never))]
fn add_shares(sums: &mut [[f64; 3]; 4], basis: &Basis, nm: i32, stimulus: &[f64; 3]) {
    for (sum, coefficient) in sums.iter_mut().zip(basis.coefficients(nm.into())) {
        add_scaled(sum, *stimulus, coefficient);
    }
}
