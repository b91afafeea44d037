//! Scales down huge costs such as 1e18, which would make a floating-point sum lose the ordinary costs.

use super::instance::Instance;

/// A cost counts as huge if it is more than this many times the sum of all cheaper costs.
const HUGE: f64 = 1e6;

impl Instance {
    /// A copy of the instance in which the huge costs are divided by a power of ten, or `None` if no cost is
    /// huge. Each huge cost stays at least `margin` times the sum of the ordinary costs below it. Edges keep
    /// their ids.
    pub(crate) fn with_huge_costs_reduced(&self, margin: f64) -> Option<Self> {
        let costs = || self.graph().edges().iter().map(|edge| edge.cost).filter(|&cost| cost > 0.0);
        if costs().fold(0.0, f64::max) <= HUGE * costs().fold(f64::INFINITY, f64::min) {
            return None;
        }
        let mut by_cost: Vec<_> = self.graph().edges().iter().map(|edge| edge.cost).enumerate().collect();
        by_cost.retain(|&(_, cost)| cost > 0.0);
        by_cost.sort_by(|one, other| one.1.total_cmp(&other.1));
        let mut reduced = Vec::new();
        let mut cheaper = 0.0;
        let mut divisor = 1.0;
        for (index, cost) in by_cost {
            if cheaper > 0.0 && cost / divisor > HUGE * cheaper {
                divisor = 10_f64.powf((cost / (margin * cheaper)).log10().floor());
            }
            cheaper += cost / divisor;
            if divisor > 1.0 {
                reduced.push((index, cost / divisor));
            }
        }
        if reduced.is_empty() {
            return None;
        }
        let mut draft = self.to_draft();
        for (index, cost) in reduced {
            draft.edges[index].cost = cost;
        }
        Self::new(draft).ok()
    }
}
