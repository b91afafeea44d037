//! What happens within an iteration. None of it is stored: the iteration is replayed for whoever
//! watches.

use crate::graph::{EdgeId, EdgeSet, NodeId, Path};
use crate::problem::{Design, Requirement};
use crate::text::Message;

/// Something that one ant does. Applied in order to an empty design, an ant's events give its final
/// design.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    /// The ant starts from part of an earlier design, not from nothing.
    Inherit(Vec<EdgeId>),
    /// The ant gave every edge a price of its own, listed in edge order.
    Prices(Vec<Price>),
    /// The design already gives the pair its paths. The same holds of the next `more` pairs that
    /// the ant takes.
    Satisfied { pair: Requirement, more: usize },
    /// The ant drew one more path for the pair.
    Choice(Choice),
    /// No open path was left, so the ant rerouted.
    Repair(Augmentation),
    /// The ant took the augmenting path that looked cheapest through pheromone and noise.
    Route(Augmentation),
    /// The ant dropped a chain of edges that no pair needs.
    Drop(Vec<EdgeId>),
    /// The ant made one round of local search. Both lists are empty if it found nothing better.
    Search { dropped: Vec<EdgeId>, added: Vec<EdgeId> },
}

impl Event {
    /// The step of local search that leads from one design to another.
    pub(crate) fn between(before: &EdgeSet, after: &EdgeSet) -> Self {
        Self::Search { dropped: before.without(after).collect(), added: after.without(before).collect() }
    }

    /// Roughly how many bytes of memory the event takes.
    pub(super) fn bytes(&self) -> usize {
        let of = |path: &Path| size_of::<Candidate>() + size_of_val(&path[..]);
        size_of::<Self>()
            + match self {
                Self::Satisfied { .. } => 0,
                Self::Prices(prices) => size_of_val(&prices[..]),
                Self::Inherit(edges) | Self::Drop(edges) | Self::Search { dropped: edges, .. } => of(edges),
                Self::Choice(choice) => choice.candidates.iter().map(|path| of(&path.edges)).sum(),
                Self::Repair(step) | Self::Route(step) => 2 * step.paths.iter().map(of).sum::<usize>(),
            }
    }
}

/// What an edge seems to cost one ant. Logarithms keep large exponents from overflowing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Price {
    /// The logarithm of the factor that chance put on the price.
    pub(crate) log_noise: f64,
    /// The logarithm of the price, noise included. It is −∞ for an edge that costs nothing.
    pub(crate) log_price: f64,
}

/// The draw by which an ant picks one more path for a pair.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choice {
    pub(crate) pair: Requirement,
    /// The paths that the pair has so far, each from `pair.a`. No candidate may use their edges.
    pub(crate) existing: Vec<Path>,
    pub(crate) candidates: Vec<Candidate>,
    /// The random number in [0, 1) that picked the candidate.
    pub(crate) draw: f64,
    pub(crate) chosen: usize,
}

/// A path that an ant could take.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Candidate {
    pub(crate) edges: Path,
    /// The cost of the edges not yet bought: 1/η in equation 3.
    pub(crate) added_cost: f64,
    /// The mean pheromone of the edges not yet bought: τ in equation 4. It is `None` if every edge
    /// of the path is bought already.
    pub(crate) pheromone: Option<f64>,
    pub(crate) probability: f64,
}

/// One more path for a pair, which may walk back along the earlier ones and so reroute them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Augmentation {
    pub(crate) pair: Requirement,
    /// The paths that the pair had before, each from `pair.a`.
    pub(crate) existing: Vec<Path>,
    /// The augmenting path, from `pair.a`.
    pub(crate) walk: Path,
    /// The paths that the pair has afterwards. Their edges are bought.
    pub(crate) paths: Vec<Path>,
    /// Edges that were bought for this pair and are no longer needed.
    pub(crate) dropped: Vec<EdgeId>,
}

/// One moment in an iteration of an algorithm that is explained in sentences, with the design to
/// show.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    /// The index of the line of pseudocode that the step belongs to.
    pub(crate) line: usize,
    pub(crate) sentence: Message,
    /// The design that the sentence is about, as the step leaves or proposes it. It may be infeasible.
    pub(crate) design: Design,
    pub(crate) role: Role,
    /// The two designs that `design` was made from, if it is a child.
    pub(crate) parents: Option<[Design; 2]>,
    /// The edges of `design` that the step put in or walked, and those that it took out.
    pub(crate) added: Vec<EdgeId>,
    pub(crate) dropped: Vec<EdgeId>,
    /// If an ant walked `added`, this is the node from which it set out.
    pub(crate) walked_from: Option<NodeId>,
}

/// The part that a step's design plays in the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Design,
    Child,
    /// The design is the first of two parents that did not mate.
    Unmated,
    /// A move would have led to the design, but was not made.
    Refused,
}

impl Step {
    /// The most steps that are kept of one iteration.
    pub(crate) const MOST: usize = 400;

    pub(crate) fn new(line: usize, sentence: Message, design: &Design) -> Self {
        Self {
            line,
            sentence,
            design: design.clone(),
            role: Role::Design,
            parents: None,
            added: Vec::new(),
            dropped: Vec::new(),
            walked_from: None,
        }
    }

    /// Marks as added and dropped the edges in which the design differs from `before`.
    pub(crate) fn changed_from(self, before: &Design) -> Self {
        let before = before.edge_set();
        let after = self.design.edge_set();
        Self { added: after.without(before).collect(), dropped: before.without(after).collect(), ..self }
    }

    /// Makes this the step of a child of `parents`, and marks how it differs from the first.
    pub(crate) fn child_of(self, parents: [&Design; 2]) -> Self {
        Self { role: Role::Child, parents: Some(parents.map(Design::clone)), ..self.changed_from(parents[0]) }
    }
}

/// Receives events or steps. They are built only if someone watches.
pub(crate) struct Observer<'a, T>(Option<&'a mut dyn FnMut(T)>);

impl<'a, T> Observer<'a, T> {
    pub(crate) fn none() -> Self {
        Self(None)
    }

    pub(super) fn new(receive: &'a mut dyn FnMut(T)) -> Self {
        Self(Some(receive))
    }

    #[inline]
    pub(crate) fn see(&mut self, item: impl FnOnce() -> T) {
        if let Some(receive) = &mut self.0 {
            receive(item());
        }
    }

    pub(crate) fn is_watching(&self) -> bool {
        self.0.is_some()
    }
}
