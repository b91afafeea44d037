//! A set of bought edges.

use super::details::EdgeStatus;
use super::instance::Instance;
use super::matching::find_again;
use crate::graph::{EdgeId, EdgeSet, Graph, Subgraph};
use crate::text::total::Total;

/// A set of bought edges of one instance, with their cost. A design need not meet the requirements. It always
/// has the edges that are already built, and never has an excluded edge.
///
/// ```
/// use hormiga::{Design, EdgeId, ImportOptions, load};
///
/// let instance = load("instances/trap.json".as_ref(), &ImportOptions::default())?.instance;
/// let path = Design::new(&instance, [0, 1, 2].map(EdgeId::new)).ok_or("no such edge")?;
/// assert_eq!(path.cost(), 3.0);
/// let (pair, found) = instance.unmet(&path)[0];
/// assert_eq!((pair.paths, found), (2, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    edges: EdgeSet,
    cost: Total,
}

impl Design {
    /// The design that buys `edges`, or `None` if `instance` lacks one of them.
    pub fn new(instance: &Instance, edges: impl IntoIterator<Item = EdgeId>) -> Option<Self> {
        let graph = instance.graph();
        let mut set = EdgeSet::new(graph.edge_count());
        for edge in edges {
            if edge.index() >= graph.edge_count() {
                return None;
            }
            set.insert(edge);
        }
        Some(Self::from_set(graph, set))
    }

    pub(crate) fn from_set(graph: &Graph, mut edges: EdgeSet) -> Self {
        graph.apply_fixed_edges(&mut edges);
        Self { cost: graph.total_of(edges.iter()), edges }
    }

    /// Translates this design from the instance `old` to `new`, an edited copy of `old`. Returns `None` if
    /// one of the design's edges is deleted or excluded in `new`.
    pub(crate) fn carried_over(&self, old: &Instance, new: &Instance) -> Option<Self> {
        let edges: Vec<EdgeId> = self.edges().collect();
        let found = find_again(&edges, old, new, |edge| new.status(edge) != EdgeStatus::Excluded);
        Self::new(new, found.into_iter().collect::<Option<Vec<_>>>()?)
    }

    /// The sum of the edges' costs, added in id order. Edges that are already built count nothing.
    pub fn cost(&self) -> f64 {
        self.cost.raw()
    }

    /// The design's cost without the rounding noise of floating-point addition. Saved files and `--json`
    /// output give this value.
    pub(crate) fn decimal_cost(&self) -> f64 {
        self.cost.decimal()
    }

    /// This design at the costs of `instance`, which must have the same nodes and edges.
    pub(crate) fn priced_in(&self, instance: &Instance) -> Self {
        Self::from_set(instance.graph(), self.edges.clone())
    }

    /// Orders two designs by cost. Unlike comparing [`Self::cost`], this sees small differences even when
    /// both designs have an edge of huge cost, such as 1e18.
    pub(crate) fn compare_cost(&self, other: &Self) -> std::cmp::Ordering {
        self.cost.compare(other.cost)
    }

    pub(crate) fn is_cheaper_than(&self, other: &Self) -> bool {
        self.compare_cost(other).is_lt()
    }

    /// The bought edges, in id order.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> + '_ {
        self.edges.iter()
    }

    /// Whether `edge` is bought.
    pub fn contains(&self, edge: EdgeId) -> bool {
        self.edges.contains(edge)
    }

    pub(crate) fn edge_set(&self) -> &EdgeSet {
        &self.edges
    }

    pub(crate) fn subgraph<'g>(&self, graph: &'g Graph) -> Subgraph<'g> {
        Subgraph::of(graph, self.edges())
    }
}

/// How far `cost` is above `least`, as a share of `least`. A difference no larger than rounding error counts
/// as 0. Otherwise the result is `None` if `least` is 0.
pub(crate) fn gap(cost: f64, least: f64) -> Option<f64> {
    if cost - least <= 1e-12 * cost { Some(0.0) } else { (least > 0.0).then(|| cost / least - 1.0) }
}
