//! The events and steps that explain an iteration to the user. A run does not record them: the iteration is
//! replayed when someone wants to watch it.

use crate::graph::{EdgeId, EdgeSet, NodeId, Path};
use crate::problem::{Design, Requirement};
use crate::text::Message;

/// Something that one ant does. Applied in order to an empty design, an ant's events give its final
/// design.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    /// The ant starts from part of an earlier design, not from nothing.
    Inherit(Vec<EdgeId>),
    /// The ant worked out how costly each edge looks to it, given pheromone and noise. The prices are in edge
    /// order.
    Prices(Vec<Price>),
    /// The ant's design already gives `pair` enough paths, and does so for the next `more` pairs in the ant's
    /// order too.
    Satisfied { pair: Requirement, more: usize },
    /// The ant chose one more path for a pair of terminals, at random among candidate paths.
    Choice(Choice),
    /// The pair's earlier paths blocked every further path, so the ant rerouted them along an augmenting
    /// path.
    Repair(Augmentation),
    /// The ant added a path for a pair by the augmenting path that looked cheapest, with costs weighted by
    /// pheromone and random noise.
    Route(Augmentation),
    /// The ant dropped a chain of edges that no pair needs.
    Drop(Vec<EdgeId>),
    /// The ant made one round of local search. Both lists are empty if the round found no better design.
    Search { dropped: Vec<EdgeId>, added: Vec<EdgeId> },
}

impl Event {
    /// Makes the local-search event that turns the edges `before` into the edges `after`.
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

/// The cost of an edge as one ant sees it, weighted by pheromone and random noise. It is held as logarithms,
/// so that large exponents cannot overflow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Price {
    /// The logarithm of the random factor by which the price was multiplied.
    pub(crate) log_noise: f64,
    /// The logarithm of the price, noise included. It is −∞ for an edge that costs nothing.
    pub(crate) log_price: f64,
}

/// A record of an ant's random choice among candidate paths for a pair of terminals.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choice {
    pub(crate) pair: Requirement,
    /// The paths that the pair has so far, each starting at the terminal `pair.a`. No candidate may use their
    /// edges.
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
    /// The cost of the path's edges that the ant has not bought yet: 1/η in equation 3 of the paper.
    pub(crate) added_cost: f64,
    /// The mean pheromone on the path's edges that the ant has not bought yet: τ in equation 4 of the paper.
    /// It is `None` if every edge of the path is bought already.
    pub(crate) pheromone: Option<f64>,
    pub(crate) probability: f64,
}

/// A record of an ant adding one path for a pair by an augmenting path. The augmenting path may run backwards
/// along the pair's earlier paths, which reroutes them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Augmentation {
    pub(crate) pair: Requirement,
    /// The paths that the pair had before the augmentation, each starting at the terminal `pair.a`.
    pub(crate) existing: Vec<Path>,
    /// The edges of the augmenting path, starting at the terminal `pair.a`.
    pub(crate) walk: Path,
    /// The paths that the pair has after the augmentation. The ant's design then has all their edges.
    pub(crate) paths: Vec<Path>,
    /// Edges that were bought for this pair and are no longer needed.
    pub(crate) dropped: Vec<EdgeId>,
}

/// One step in the explanation of an iteration: a sentence for the user, and a design to show with it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    /// The index of the line of pseudocode that the step belongs to.
    pub(crate) line: usize,
    pub(crate) sentence: Message,
    /// The design that `sentence` describes: the result of the step, or the design that the step only
    /// proposes. It may be infeasible.
    pub(crate) design: Design,
    pub(crate) role: Role,
    /// The two parent designs, if the step shows a crossover or two parents that were too alike to cross.
    pub(crate) parents: Option<[Design; 2]>,
    /// `added` lists the edges that the step put into `design` or that an ant walked. `dropped` lists the
    /// edges that the step took out.
    pub(crate) added: Vec<EdgeId>,
    pub(crate) dropped: Vec<EdgeId>,
    /// If `added` is a path that an ant walked, this is the node at which the path starts.
    pub(crate) walked_from: Option<NodeId>,
}

/// The part that a step's design plays in the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Design,
    Child,
    /// The design is the first of two parents that were selected but not crossed over.
    Unmated,
    /// The design is the result of a move that the search considered and rejected.
    Refused,
}

impl Step {
    /// The most steps that are kept to explain one iteration to the user.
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

    /// Marks this step's design as made by crossover of `parents`, and records the edges in which it differs
    /// from the first parent.
    pub(crate) fn child_of(self, parents: [&Design; 2]) -> Self {
        Self { role: Role::Child, parents: Some(parents.map(Design::clone)), ..self.changed_from(parents[0]) }
    }
}

/// An optional receiver of the events or steps that explain an iteration. If there is no receiver, they are
/// not even built.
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
