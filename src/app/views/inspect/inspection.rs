//! The Inspect view's state: the design being inspected, the user's selection in it, and their analysis.

use std::sync::Arc;

use super::analysis::{Analysis, Detail, Network, Selection};
use super::failure_list::Filter;
use crate::app::model::action::Action;
use crate::app::model::origin::Origin;
use crate::app::model::state::State;
use crate::app::model::untangling::{FAINT, Subject};
use crate::graph::{EdgeId, NodeId};
use crate::picture::Target;
use crate::platform::Derived;
use crate::problem::{Design, FailureTable, Failures};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Tool {
    #[default]
    Explore,
    Break,
    WhatIf,
    Difference,
    Build,
}

#[derive(Default)]
pub(crate) struct Inspection {
    pub(super) tool: Tool,
    /// Which design the user has chosen to see. If that design does not exist, [`Self::shown_origin`] picks
    /// another.
    pub(super) origin: Origin,
    /// The design that the Difference tool compares the displayed design with.
    pub(super) rival: Origin,
    /// An empty design, from which the user starts building in the "Beat the colony" tool.
    empty: Option<Design>,
    pub(super) failures: Failures,
    pub(super) selection: Option<Selection>,
    /// The terminal that was clicked first, while the user has yet to pick the other end of the
    /// pair.
    pub(super) first_end: Option<NodeId>,
    /// The design that had been opened from a file as of the last frame. It is kept to notice when the user
    /// opens another.
    seen_file: Option<Design>,
    /// The node that the user last searched for by name.
    pub(super) found: Option<NodeId>,
    /// A node or edge that the canvas should bring into view at its next frame.
    pub(super) to_reveal: Option<Target>,
    pub(super) failure_filter: Filter,
    pub(super) failure_table: Derived<Design, Option<FailureTable>>,
    pub(super) analysis: Derived<Network, Analysis>,
    pub(super) detail: Derived<(Network, Selection), Detail>,
}

impl Inspection {
    /// Starts an inspection. If some edges of the instance are already built, it opens the Break tool on that
    /// existing network, to show its weak points.
    pub(super) fn new(state: &State) -> Self {
        if state.document.instance.has_built_edges() {
            return Self { tool: Tool::Break, origin: Origin::Network, ..Self::default() };
        }
        Self::default()
    }

    pub(crate) fn compare_with_optimum(&mut self, state: &State) {
        if state.session.player.best().is_some() {
            self.tool = Tool::Difference;
            self.origin = Origin::Best;
            self.rival = Origin::Exact;
        } else {
            self.tool = Tool::Explore;
            self.origin = Origin::Exact;
        }
    }

    /// Resets everything but the tool and the choice of design. Call it when the instance has changed.
    pub(crate) fn start_afresh(&mut self, state: &State) {
        let seen_file = self.seen_file.as_ref().and(Origin::File.design(state)).cloned();
        // `Origin::Listed` names a result found for the old instance, so it is no longer valid.
        let origin = if matches!(self.origin, Origin::Listed(_)) { Origin::default() } else { self.origin };
        *self = Self { tool: self.tool, origin, seen_file, ..Self::default() };
    }

    /// The design that the Inspect view is displaying.
    pub(crate) fn design<'a>(&'a self, state: &'a State) -> Option<&'a Design> {
        match self.shown_origin(state).design(state) {
            None if self.tool == Tool::Build => self.empty.as_ref(),
            shown => shown,
        }
    }

    /// Identifies the displayed design and, if the tool compares two designs, the other one.
    pub(crate) fn shown_origins(&self, state: &State) -> Vec<Origin> {
        let shown = self.shown_origin(state);
        let rival = match self.tool {
            Tool::Difference => Some(self.rival),
            Tool::WhatIf => state.session.what_if.as_ref().map(|_| Origin::BeforeWhatIf),
            _ => None,
        };
        [shown].into_iter().chain(rival.filter(|&rival| rival != shown)).collect()
    }

    /// Returns how the automatic layout (the Untangle button) should behave in the current tool. The caller
    /// adds the displayed designs' edges, which are the ones to lay out.
    pub(crate) fn subject(&self, state: &State) -> Subject {
        let unused_opacity = match self.tool {
            Tool::Build => 1.0,
            Tool::WhatIf => FAINT,
            Tool::Explore | Tool::Break | Tool::Difference => 0.0,
        };
        let mut subject =
            Subject { edges: None, holds_layout: self.tool == Tool::Build, unused_opacity, is_studied: true };
        if let (Tool::WhatIf, Some(what_if)) = (self.tool, &state.session.what_if) {
            subject.include(what_if.forced.keys().copied(), state.document.instance.edges().len());
        }
        subject
    }

    /// Identifies the design to display. "Beat the colony" and "What if" have designs of their own. The other
    /// tools show the first that exists of: the user's choice, the colony's best design, the cheapest known
    /// design, and the network that is already built.
    pub(super) fn shown_origin(&self, state: &State) -> Origin {
        let preferred = match self.tool {
            Tool::Build => return Origin::Mine,
            Tool::WhatIf => [Origin::WhatIf, Origin::BeforeWhatIf],
            _ => [self.origin, Origin::Best],
        };
        let built = || state.document.instance.has_built_edges().then_some(Origin::Network);
        let available = preferred.into_iter().find(|origin| origin.design(state).is_some());
        available.or_else(|| Origin::cheapest(state)).or_else(built).unwrap_or_default()
    }

    pub(super) fn active_failures(&self) -> Failures {
        if self.tool == Tool::Break { self.failures.clone() } else { Failures::default() }
    }

    pub(super) fn analyse(&mut self, ctx: &egui::Context, state: &State) {
        let opened = state.session.opened.as_ref().map(|(_, design)| design);
        if opened != self.seen_file.as_ref() {
            self.seen_file = opened.cloned();
            self.origin = Origin::File;
            self.tool = Tool::Explore;
        }
        if self.tool == Tool::Build && self.empty.is_none() {
            self.empty = Design::new(&state.document.instance, []);
        }
        let Some(design) = self.design(state).cloned() else { return };
        if self.tool == Tool::Break {
            let instance = Arc::clone(&state.document.instance);
            self.failure_table.update_until_dropped(ctx, &design, move |design, stop| {
                Ok(FailureTable::of(&instance, &design, stop))
            });
        }
        let network = Network { design, failures: self.active_failures() };
        let instance = Arc::clone(&state.document.instance);
        if let Some(selection) = self.selection {
            let instance = Arc::clone(&instance);
            self.detail.update(ctx, &(network.clone(), selection), move |(network, selection)| {
                Ok(network.detail(&instance, selection))
            });
        }
        self.analysis.update(ctx, &network, move |network| Ok(network.analysis(&instance)));
    }

    pub(super) fn click(&mut self, target: Option<Target>, state: &State) {
        match (self.tool, target) {
            (Tool::Break, Some(Target::Node(node))) => toggle(&mut self.failures.nodes, node),
            (Tool::Break, Some(Target::Edge(edge)))
                if self.design(state).is_some_and(|design| design.contains(edge)) =>
            {
                toggle(&mut self.failures.edges, edge)
            }
            (Tool::Explore, Some(Target::Edge(edge))) => self.select(Some(Selection::Edge(edge))),
            (Tool::Explore, Some(Target::Node(node))) => {
                self.selection = self
                    .first_end
                    .take()
                    .filter(|&first| first != node)
                    .map(|first| Selection::Pair(first, node));
                self.first_end = self.selection.is_none().then_some(node);
            }
            (Tool::Explore | Tool::Build, None) => self.select(None),
            _ => {}
        }
    }

    pub(super) fn select(&mut self, selection: Option<Selection>) {
        self.selection = selection;
        self.first_end = None;
    }

    /// The edge or node that has failed, if exactly one has.
    pub(super) fn single_failure(&self) -> Option<Target> {
        let Failures { edges, nodes } = &self.failures;
        if edges.len() + nodes.len() != 1 {
            return None;
        }
        edges.first().copied().map(Target::Edge).or(nodes.first().copied().map(Target::Node))
    }

    /// Makes `element` the only failed edge or node. If it is the only one already, repairs it.
    pub(super) fn toggle_single_failure(&mut self, element: Target, state: &State) {
        let had_failed = self.single_failure() == Some(element);
        self.failures = Failures::default();
        if !had_failed {
            self.to_reveal = Some(element);
            self.click(Some(element), state);
        }
    }

    pub(super) fn pair(&self) -> Option<(NodeId, NodeId)> {
        if let Some(Selection::Pair(a, b)) = self.selection { Some((a, b)) } else { None }
    }
}

/// Returns the action that adds `edge` to the user's own design, or removes it if it is there.
pub(super) fn toggle_own_edge(edge: EdgeId, state: &State) -> Action {
    let mut edges = state.session.own_design.iter().flat_map(Design::edges).collect();
    toggle(&mut edges, edge);
    Action::SetOwnDesign(Design::new(&state.document.instance, edges))
}

fn toggle<T: Ord + Copy>(set: &mut std::collections::BTreeSet<T>, item: T) {
    if !set.remove(&item) {
        set.insert(item);
    }
}
