//! Converts costs to whole numbers of a unit, so that a path's cost does not depend on the order of adding.
//!
//! One unit serves nearly every graph, but not one in which a cost such as 1e18 stands for "forbidden". The
//! sorted costs are then split at their widest gaps into ranges, called tiers. Each tier has a unit of its
//! own, which outweighs any path of edges from cheaper tiers.

use super::multigraph::Graph;

/// Costs are rounded to whole numbers of a unit. A single unit is precise enough for the whole graph if the
/// smallest cost above 0 comes to at least this many units.
const ENOUGH_UNITS: f64 = 1e6;
const MOST_TIERS: usize = 8;
/// A new tier (a range of costs with its own unit) may begin only at a cost that is at least this many times
/// the cost of any path of cheaper edges.
const LEAST_GAP: f64 = 100.0;
/// A cost more than this many times the median of its tier (its range of similar costs) is compressed
/// logarithmically, so that the other costs keep enough precision.
const MOST_SPREAD: f64 = 1e5;

pub(super) struct Units {
    pub(super) of_edge: Vec<u64>,
    /// An upper bound on the number of units in a path.
    pub(super) longest: u64,
}

impl Units {
    /// Rounds the costs of `graph` to whole numbers of a unit. The unit is chosen so that no path has much
    /// more than `most` units.
    pub(super) fn of(graph: &Graph, most: f64) -> Self {
        let costs: Vec<f64> = graph.edges().iter().map(|edge| edge.cost).collect();
        let hops = graph.node_count();
        let longest = longest_path(&costs, hops);
        let finest = (most / longest).min(1e300);
        let is_fine_enough = costs.iter().all(|&cost| cost == 0.0 || cost * finest >= ENOUGH_UNITS);
        let scale = match decimal_scale(&costs, 1.0, finest) {
            Some(scale) => scale,
            None if is_fine_enough => finest,
            None => return Self::in_tiers(&costs, hops, most),
        };
        let of_edge = costs.iter().map(|cost| (cost * scale).round() as u64).collect();
        Self { of_edge, longest: (longest * scale) as u64 + hops as u64 }
    }

    fn in_tiers(costs: &[f64], hops: usize, most: f64) -> Self {
        let mut sorted: Vec<f64> = costs.iter().copied().filter(|&cost| cost > 0.0).collect();
        sorted.sort_by(f64::total_cmp);
        let mut starts = widest_gaps(&sorted, hops);
        // A tier is a range of costs with its own unit, and all tiers must fit into one integer. While they
        // do not, the two tiers with the narrowest gap between them are merged. A single tier always fits.
        let tiers = loop {
            let tiers = tiers(&sorted, &starts, hops, most);
            if tiers.iter().map(|tier| tier.span).product::<f64>() <= 2.0 * most || starts.pop().is_none() {
                break tiers;
            }
        };
        let units = |cost: f64| {
            let cheaper = tiers.iter().take_while(|tier| tier.dearest < cost);
            let unit: u64 = cheaper.clone().map(|tier| tier.span as u64).product();
            if cost == 0.0 { 0 } else { unit * tiers[cheaper.count()].units(cost) as u64 }
        };
        let longest = tiers.iter().map(|tier| tier.span as u64).product();
        Self { of_edge: costs.iter().copied().map(units).collect(), longest }
    }
}

/// A range of costs that are of similar size and share one unit.
struct Tier {
    dearest: f64,
    linear_up_to: f64,
    /// The number of units that a cost of 1 has.
    scale: f64,
    /// A path made only of this tier's edges always has fewer units than this.
    span: f64,
}

impl Tier {
    /// Makes one tier of the `sorted` costs, by choosing the unit that they are rounded to. A path of `hops`
    /// edges then has at most about `most` units.
    fn new(sorted: &[f64], hops: usize, most: f64) -> Self {
        let (cheapest, dearest) = (sorted[0], sorted[sorted.len() - 1]);
        let mut tier =
            Self { dearest, linear_up_to: MOST_SPREAD * sorted[sorted.len() / 2], scale: 0.0, span: 0.0 };
        let costs: Vec<f64> = sorted.iter().map(|&cost| tier.compress(cost)).collect();
        let finest = (most / longest_path(&costs, hops)).min(f64::MAX);
        let coarsest = 10_f64.powf(-cheapest.log10().floor());
        tier.scale =
            if cheapest == dearest { 0.0 } else { decimal_scale(&costs, coarsest, finest).unwrap_or(finest) };
        tier.span = 1.0 + sorted.iter().rev().take(hops).map(|&cost| tier.units(cost)).sum::<f64>();
        tier
    }

    fn compress(&self, cost: f64) -> f64 {
        if cost <= self.linear_up_to {
            cost
        } else {
            self.linear_up_to * (1.0 + cost.ln() - self.linear_up_to.ln())
        }
    }

    fn units(&self, cost: f64) -> f64 {
        (self.compress(cost) * self.scale).round().max(1.0)
    }
}

/// The indices in `sorted` at which the costs jump enough for a new tier, with its own unit, to begin. The
/// widest jump comes first.
fn widest_gaps(sorted: &[f64], hops: usize) -> Vec<usize> {
    let mut gaps = Vec::new();
    let mut sum = 0.0;
    for index in 1..sorted.len() {
        sum += sorted[index - 1];
        gaps.push((sorted[index] / f64::min(sum, sorted[index - 1] * hops as f64), index));
    }
    gaps.retain(|&(gap, _)| gap >= LEAST_GAP);
    gaps.sort_by(|one, other| other.0.total_cmp(&one.0));
    gaps.into_iter().take(MOST_TIERS - 1).map(|(_, index)| index).collect()
}

/// Splits the `sorted` costs at the indices `starts` into tiers, each with its own unit, cheapest first.
///
/// The tiers share one integer like the digits of a number, so their spans must multiply to about `most` or
/// less. Each tier may take an equal factor of `most`, and leaves what it does not need to the others.
fn tiers(sorted: &[f64], starts: &[usize], hops: usize, most: f64) -> Vec<Tier> {
    let mut bounds = [&[0, sorted.len()], starts].concat();
    bounds.sort_unstable();
    let mut parts: Vec<&[f64]> = bounds.windows(2).map(|ends| &sorted[ends[0]..ends[1]]).collect();
    parts.sort_by_cached_key(|part| Tier::new(part, hops, most).span as u64);
    let mut tiers = Vec::new();
    let mut room = most;
    for part in &parts {
        let tier = Tier::new(part, hops, room.powf(1.0 / (parts.len() - tiers.len()) as f64));
        room /= tier.span;
        tiers.push(tier);
    }
    tiers.sort_by(|one, other| one.dearest.total_cmp(&other.dearest));
    tiers
}

/// An upper bound on the cost of a path of up to `hops` edges, whose costs are drawn from `costs`.
fn longest_path(costs: &[f64], hops: usize) -> f64 {
    let dearest = costs.iter().copied().fold(0.0, f64::max);
    costs.iter().fold(0.0, |sum, cost| sum + cost).min(dearest * hops as f64)
}

/// The smallest scale that makes every cost a whole number, among `coarsest`, ten times that, and
/// so on up to `finest`.
fn decimal_scale(costs: &[f64], coarsest: f64, finest: f64) -> Option<f64> {
    let is_whole = |units: f64| (units - units.round()).abs() <= units * 1e-15;
    std::iter::successors(Some(coarsest), |scale| Some(scale * 10.0))
        .take_while(|&scale| scale <= finest)
        .find(|scale| costs.iter().all(|cost| is_whole(cost * scale)))
}

#[cfg(test)]
mod tests {
    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::graph::testing::{all_paths, random_multigraph};
    use crate::graph::{Edge, NodeId, Path};

    const MOST: f64 = 1e14;

    fn with_costs(graph: &Graph, costs: impl Iterator<Item = f64>) -> Graph {
        let edges = graph.edges().iter().zip(costs).map(|(edge, cost)| Edge { cost, ..*edge });
        Graph::new(graph.node_count(), edges.collect())
    }

    #[test]
    fn paths_rank_as_in_exact_arithmetic_beside_huge_and_tiny_costs() {
        for seed in 0..1000 {
            let shape = random_multigraph(seed);
            let mut rng = ChaCha8Rng::seed_from_u64(seed);
            let exact: Vec<u128> = (shape.edges().iter())
                .map(|edge| edge.cost as u128 * 10_u128.pow([0, 0, 0, 1, 18, 18, 35][rng.random_range(0..7)]))
                .collect();
            let exponent = [0, -2, -18, -200, 60][seed as usize % 5];
            let graph =
                with_costs(&shape, exact.iter().map(|cost| format!("{cost}e{exponent}").parse().unwrap()));
            let units = Units::of(&graph, MOST);
            let sums = |path: &Path| {
                let edges = path.iter().map(|edge| edge.index());
                (
                    edges.clone().map(|edge| exact[edge]).sum::<u128>(),
                    edges.map(|edge| units.of_edge[edge]).sum(),
                )
            };
            let mut ranked: Vec<(u128, u64)> =
                all_paths(&graph, NodeId::new(0), NodeId::new(1)).iter().map(sums).collect();
            ranked.sort_unstable();
            assert!(
                ranked.windows(2).all(|two| two[0].0 == two[1].0 || two[0].1 < two[1].1),
                "seed {seed}: {ranked:?}"
            );
        }
    }

    #[test]
    fn costs_of_every_size_keep_their_order_and_fit() {
        for seed in 0..300 {
            let mut rng = ChaCha8Rng::seed_from_u64(seed);
            let decades = [12.0, 40.0, 95.0][seed as usize % 3];
            let mut costs: Vec<f64> =
                (0..=seed).map(|_| 10_f64.powf(rng.random_range(-decades..decades))).collect();
            costs.sort_by(f64::total_cmp);
            let units = Units::in_tiers(&costs, 50, MOST);
            assert!(units.of_edge.is_sorted() && units.of_edge[0] > 0, "seed {seed}");
            assert!(units.of_edge.iter().rev().take(50).sum::<u64>() <= units.longest, "seed {seed}");
            assert!(units.longest as f64 <= 2.0 * MOST, "seed {seed}");
        }
    }
}
