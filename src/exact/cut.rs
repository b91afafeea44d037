//! Inequalities on the edges that leave a set of nodes.

use super::model::{Model, Role, Variable};
use crate::graph::{EdgeId, Network, NodeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Rule {
    /// At least this many edges that lie on cycles of the design must cross the cut. Each node that the cut
    /// takes out of the graph counts as one such edge.
    Paths(u32),
    /// At least this many edges that lie on cycles of the design must cross the cut, or run between two of
    /// the parts into which [`Cut::inside`] is divided.
    Join(u32),
    /// A cycle of the design must cross the cut, or a bridge must point inwards. Bridges point away from a
    /// root node, and this rule is for a cut with a terminal inside and all its possible roots outside.
    Enter,
    /// A cycle of the design must cross the cut, or a bridge must point outwards. Bridges point away from a
    /// root node, and this rule is for a cut with a terminal outside and all its possible roots inside.
    Leave,
    /// A cycle must cross the cut, or a bridge must cross it in either direction.
    Cross,
    /// If the given edge crosses the cut on a cycle, another edge must cross on a cycle too, so that the
    /// cycle can return.
    Return(EdgeId),
    /// If a bridge enters the Steiner node inside the cut, a cycle or another bridge must lead on from the
    /// node. An optimal design needs no dead end.
    LeadOn,
}

/// An inequality on the edges between `inside` and the rest of the graph, once the `lost` nodes are taken
/// out. It is stated on the graph, so it also gives coefficients to variables that the linear program does
/// not have yet.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Cut {
    pub(super) rule: Rule,
    pub(super) inside: Vec<NodeId>,
    lost: Vec<NodeId>,
    /// For [`Rule::Join`], these are the sizes of the parts that `inside` lists one after another.
    part_sizes: Vec<usize>,
}

impl Cut {
    pub(super) fn new(rule: Rule, inside: Vec<NodeId>, lost: Vec<NodeId>) -> Self {
        Self { rule, inside, lost, part_sizes: Vec::new() }
    }

    pub(super) fn around(node: NodeId, rule: Rule) -> Self {
        Self::new(rule, vec![node], Vec::new())
    }

    /// Makes the inequality that, without the node `lost`, at least `edges` edges run between two of `parts`
    /// or from a part to the rest of the graph.
    pub(super) fn between(parts: &[Vec<NodeId>], edges: u32, lost: NodeId) -> Self {
        let part_sizes = parts.iter().map(Vec::len).collect();
        Self { rule: Rule::Join(edges), inside: parts.concat(), lost: vec![lost], part_sizes }
    }

    /// The right-hand side of the inequality, which the sum of its terms must reach.
    pub(super) fn least(&self, model: &Model) -> i32 {
        match self.rule {
            Rule::Paths(paths) => paths as i32 - self.lost.len() as i32,
            Rule::Join(edges) => edges as i32,
            Rule::Enter | Rule::Leave | Rule::Cross => model.bridge_worth(),
            Rule::Return(_) | Rule::LeadOn => 0,
        }
    }

    /// The left-hand side of the inequality, as variables with their coefficients.
    pub(super) fn terms(&self, model: &Model) -> Vec<(Variable, i32)> {
        let mut is_outside = vec![true; model.graph.node_count()];
        for node in &self.lost {
            is_outside[node.index()] = false;
        }
        let mut terms = Vec::new();
        let mut rest = &self.inside[..];
        let mut sizes = self.part_sizes.iter().copied();
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at(sizes.next().unwrap_or(rest.len()));
            // Later parts still count as outside, so an edge between two parts is listed once.
            for node in part {
                is_outside[node.index()] = false;
            }
            self.list_crossing(model, part, &is_outside, &mut terms);
        }
        terms
    }

    fn list_crossing(
        &self,
        model: &Model,
        part: &[NodeId],
        is_outside: &[bool],
        terms: &mut Vec<(Variable, i32)>,
    ) {
        let worth = model.bridge_worth();
        let (leaving, entering) = match self.rule {
            Rule::Paths(_) | Rule::Join(_) | Rule::Return(_) => (0, 0),
            Rule::Enter => (0, worth),
            Rule::Leave => (worth, 0),
            Rule::Cross => (worth, worth),
            Rule::LeadOn => (worth, -worth),
        };
        for &node in part {
            for link in model.graph.links(node).iter().filter(|link| is_outside[link.to.index()]) {
                if model.has_cycles() {
                    let sign = if self.rule == Rule::Return(link.edge) { -1 } else { 1 };
                    terms.push((Variable::new(link.edge, Role::OnCycle), sign));
                }
                if (leaving, entering) != (0, 0) {
                    let bridges = model.bridges_at(link.edge, node).into_iter().zip([leaving, entering]);
                    terms.extend(bridges.filter(|&(_, coefficient)| coefficient != 0));
                }
            }
        }
    }
}
