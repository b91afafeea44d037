//! Counts, for each edge of a design, the pairs of terminals that need the edge.

use super::connectivity::Connectivity;
use super::design::Design;
use super::failure_table::{Damage, FailureTable};
use super::instance::Instance;
use super::requirements::Requirement;
use crate::graph::{EdgeId, Subgraph};
use crate::platform::Stop;

/// When looking for the pairs that need an edge, at most this many required pairs are checked. Any further
/// pairs are left out.
pub(crate) const MOST_PAIRS: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EdgeRow {
    pub(crate) edge: EdgeId,
    /// How many pairs would lose a path that they need if the edge failed.
    pub(crate) needed_by: u64,
}

/// Counts the pairs that need each edge of `design`, in id order. Returns `None` if `stop` interrupts the
/// work.
pub(crate) fn edge_rows(instance: &Instance, design: &Design, stop: &Stop) -> Option<Vec<EdgeRow>> {
    let failures = FailureTable::of(instance, design, stop)?;
    let network = design.subgraph(instance.graph());
    let mut rows = Vec::new();
    for row in &failures.rows {
        let Some(edge) = row.failed.edge() else { continue };
        if stop.is_due() {
            return None;
        }
        // Reading the count from the failure table is far quicker, but works only if the design meets all
        // requirements. The table does not show when a pair that already lacks paths loses another.
        let needed_by = if failures.baseline == Damage::default() {
            row.damage.cut_off + row.damage.degraded
        } else {
            pairs_needing(instance, &network, edge, usize::MAX).len() as u64
        };
        rows.push(EdgeRow { edge, needed_by });
    }
    rows.sort_by_key(|row| row.edge);
    Some(rows)
}

/// Lists up to `most` pairs that would lose a required path if `edge` were removed from `network`.
pub(crate) fn pairs_needing(
    instance: &Instance,
    network: &Subgraph<'_>,
    edge: EdgeId,
    most: usize,
) -> Vec<Requirement> {
    let mut rest = network.clone();
    rest.remove(edge);
    let mut with = Connectivity::new(network, instance.disjoint());
    let mut without = Connectivity::new(&rest, instance.disjoint());
    let pairs = instance.requirements().pairs().take(MOST_PAIRS);
    pairs.filter(|&pair| without.found(pair) < with.found(pair)).take(most).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Disjoint;
    use crate::graph::testing::smallest_cut;
    use crate::problem::testing::random_marked_instance;

    #[test]
    fn agrees_with_enumerated_cuts() {
        for seed in 0..200 {
            let instance = random_marked_instance(seed, [Disjoint::Edge, Disjoint::Node][seed as usize % 2]);
            let design = Design::new(&instance, instance.graph().edge_ids()).unwrap();
            let paths = |pair: &Requirement, lost: Option<EdgeId>| {
                let rest = Subgraph::of(instance.graph(), design.edges().filter(|&edge| Some(edge) != lost));
                smallest_cut(&rest, pair.a, pair.b, instance.disjoint()).min(pair.paths)
            };
            let row = |edge| {
                let pairs = instance.requirements().pairs();
                EdgeRow {
                    edge,
                    needed_by: pairs.filter(|pair| paths(pair, Some(edge)) < paths(pair, None)).count()
                        as u64,
                }
            };
            let expected: Vec<_> = design.edges().map(row).collect();
            assert_eq!(edge_rows(&instance, &design, &Stop::new()), Some(expected), "seed {seed}");
        }
    }
}
