//! How far a design is from the optimum, in words.

use crate::exact::Proof;
use crate::problem::gap;
use crate::text::number;

/// Describes how far `cost` is from the optimum, or from the lower bound if `proof` is unfinished. Also
/// returns whether `cost` is optimal.
pub(crate) fn gap_text(cost: f64, proof: &Proof) -> (String, bool) {
    let least = if proof.optimal { proof.design.cost() } else { proof.lower_bound };
    match (gap(cost, least), proof.optimal) {
        (Some(0.0), _) => (t!("gap-optimal"), true),
        (Some(gap), true) => (t!("gap-above", gap = number::percent(gap)), false),
        // A gap to the lower bound is shown as "at most", so it is rounded up.
        (Some(gap), false) => {
            (t!("gap-at-most", gap = number::percent((gap * 1000.0).ceil() / 1000.0)), false)
        }
        (None, true) => (format!("{} 0", t!("plot-optimum")), false),
        (None, false) => (String::new(), false),
    }
}
