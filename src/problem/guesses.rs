//! Tracks the node positions that were guessed because a file gave none, and the edge costs measured from
//! those positions.
//!
//! A copy of each guess is kept. A position or cost counts as guessed only while it equals that copy, so
//! setting it to another value makes it a known one.

use super::design::Design;
use super::details::EdgeStatus;
use super::draft::{Draft, Node};
use super::instance::Instance;
use crate::graph::{EdgeId, NodeId};
use crate::text::{Message, number};

impl Node {
    pub(crate) fn has_guessed_position(&self) -> bool {
        self.pos.is_some() && self.pos == self.guessed_pos
    }

    /// The node's position, unless that is a guess.
    pub(crate) fn known_position(&self) -> Option<[f64; 2]> {
        if self.has_guessed_position() { None } else { self.pos }
    }

    pub(crate) fn guess_position(&mut self, pos: [f64; 2]) {
        self.pos = Some(pos);
        self.guessed_pos = Some(pos);
    }
}

impl Draft {
    /// Records that the cost of `edge` was measured as the distance between its ends. Returns whether that
    /// cost is a guess, because an end's position is not known.
    pub(crate) fn note_measured(&mut self, edge: EdgeId) -> bool {
        let measured = self.edges[edge.index()];
        let is_unknown = |end: NodeId| self.nodes[end.index()].known_position().is_none();
        let is_guess = !measured.is_loop() && (is_unknown(measured.source) || is_unknown(measured.target));
        if is_guess {
            self.detail_mut(edge).guessed_cost = Some(measured.cost);
        } else if let Some(detail) = self.details.get_mut(edge.index()) {
            detail.guessed_cost = None;
        }
        is_guess
    }

    /// Clears the record of each guessed position or cost that has since been set to another value. `details`
    /// must already be in the order of `edges`.
    pub(super) fn forget_replaced_guesses(&mut self) {
        for node in &mut self.nodes {
            if !node.has_guessed_position() {
                node.guessed_pos = None;
            }
        }
        for (detail, edge) in self.details.iter_mut().zip(&self.edges) {
            if detail.guessed_cost != Some(edge.cost) {
                detail.guessed_cost = None;
            }
        }
    }
}

impl Instance {
    pub(crate) fn is_cost_guessed(&self, edge: EdgeId) -> bool {
        self.detail(edge).guessed_cost.is_some()
    }

    /// Formats the cost of `edge` for display, with "≈" in front if the cost rests on a guessed position.
    pub(crate) fn cost_text(&self, edge: EdgeId) -> String {
        let sign = if self.is_cost_guessed(edge) { "≈" } else { "" };
        format!("{sign}{}", number::cost(self.edge(edge).cost))
    }

    /// Formats the cost of `design` for display, with its unit. "≈" goes in front if a bought edge's cost
    /// rests on a guessed position.
    pub(crate) fn design_cost_text(&self, design: &Design) -> String {
        let is_guess = |edge| self.is_cost_guessed(edge) && self.status(edge) == EdgeStatus::Candidate;
        let sign = if design.edges().any(is_guess) { "≈" } else { "" };
        self.with_unit(&format!("{sign}{}", number::cost(design.cost())))
    }

    /// An `amount` of cost, followed by the unit if that is known.
    pub(crate) fn with_unit(&self, amount: &str) -> String {
        self.cost_unit().map_or_else(|| amount.to_owned(), |unit| format!("{amount}\u{a0}{unit}"))
    }

    pub(crate) fn has_guessed_end(&self, edge: EdgeId) -> bool {
        let edge = self.edge(edge);
        self.node(edge.source).has_guessed_position() || self.node(edge.target).has_guessed_position()
    }

    pub(crate) fn has_guesses(&self) -> bool {
        self.nodes().iter().any(Node::has_guessed_position)
            || self.given_graph().edge_ids().any(|edge| self.is_cost_guessed(edge))
    }

    /// The edges, neither built nor excluded, whose costs rest on guessed positions. A wrong guess for any of
    /// them could change the optimum, even if the edge is not bought.
    pub(crate) fn guessed_candidates(&self) -> impl Iterator<Item = EdgeId> + '_ {
        let guessed = self.given_graph().edge_ids().filter(|&edge| self.is_cost_guessed(edge));
        guessed.filter(|&edge| self.status(edge) == EdgeStatus::Candidate)
    }

    /// The warning to show beside a proof about `design`, if the cost of any edge that could be bought rests
    /// on a guessed position.
    pub(crate) fn doubt_about_proof(&self, design: &Design) -> Option<Message> {
        let count = self.guessed_candidates().count();
        let bought = self.guessed_candidates().filter(|&edge| design.contains(edge)).count();
        (count > 0).then(|| msg!("proof-rests-on-guesses", count = count, bought = bought))
    }
}
