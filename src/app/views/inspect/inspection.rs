//! What is being inspected, what the user has picked in it, and the analysis of that.

use std::sync::Arc;

use super::analysis::{Analysis, Detail, Network, Selection};
use crate::app::model::action::Action;
use crate::app::model::origin::Origin;
use crate::app::model::state::State;
use crate::graph::{EdgeId, NodeId};
use crate::picture::Target;
use crate::platform::Derived;
use crate::problem::{Design, Failures};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Tool {
    #[default]
    Explore,
    Break,
    Difference,
    Build,
}

#[derive(Default)]
pub(crate) struct Inspection {
    pub(super) tool: Tool,
    pub(super) origin: Origin,
    /// What the Difference tool compares with.
    pub(super) rival: Origin,
    /// What "Beat the colony" starts from.
    empty: Option<Design>,
    pub(super) failures: Failures,
    pub(super) selection: Option<Selection>,
    /// A terminal that waits for its partner.
    pub(super) first_end: Option<NodeId>,
    /// The file's design when it was last looked at, to notice a new one.
    seen_file: Option<Design>,
    pub(super) analysis: Derived<Network, Analysis>,
    pub(super) detail: Derived<(Network, Selection), Detail>,
}

impl Inspection {
    pub(crate) fn compare_with_optimum(&mut self, state: &State) {
        let has_best = state.session.player.best().is_some();
        (self.tool, self.origin, self.rival) = if has_best {
            (Tool::Difference, Origin::Best, Origin::Exact)
        } else {
            (Tool::Explore, Origin::Exact, self.rival)
        };
    }

    /// For another problem: only the tool stays.
    pub(crate) fn start_afresh(&mut self) {
        *self = Self { tool: self.tool, ..Self::default() };
    }

    /// The design on show.
    pub(crate) fn design<'a>(&'a self, state: &'a State) -> Option<&'a Design> {
        self.shown_origin().design(state).or(self.empty.as_ref().filter(|_| self.tool == Tool::Build))
    }

    /// The design on show, and what it is being compared with.
    pub(crate) fn shown_origins(&self) -> Vec<Origin> {
        let rival = (self.tool == Tool::Difference && self.rival != self.origin).then_some(self.rival);
        [self.shown_origin()].into_iter().chain(rival).collect()
    }

    pub(super) fn shown_origin(&self) -> Origin {
        if self.tool == Tool::Build { Origin::Mine } else { self.origin }
    }

    pub(super) fn active_failures(&self) -> Failures {
        if self.tool == Tool::Break { self.failures.clone() } else { Failures::default() }
    }

    pub(super) fn analyse(&mut self, ctx: &egui::Context, state: &State) {
        let opened = state.session.opened.as_ref().map(|(_, design)| design);
        if opened != self.seen_file.as_ref() {
            (self.seen_file, self.origin, self.tool) = (opened.cloned(), Origin::File, Tool::Explore);
        }
        if self.origin.design(state).is_none() {
            self.origin = Origin::Best;
        }
        if self.tool == Tool::Build && self.empty.is_none() {
            self.empty = Design::new(&state.document.instance, []);
        }
        let Some(design) = self.design(state).cloned() else { return };
        let (network, instance) =
            (Network { design, failures: self.active_failures() }, Arc::clone(&state.document.instance));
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
            (Tool::Explore, Some(Target::Edge(edge))) => {
                (self.selection, self.first_end) = (Some(Selection::Edge(edge)), None)
            }
            (Tool::Explore, Some(Target::Node(node))) => {
                self.selection = self
                    .first_end
                    .take()
                    .filter(|&first| first != node)
                    .map(|first| Selection::Pair(first, node));
                self.first_end = self.selection.is_none().then_some(node);
            }
            (Tool::Explore | Tool::Build, None) => (self.selection, self.first_end) = (None, None),
            _ => {}
        }
    }

    pub(super) fn pair(&self) -> Option<(NodeId, NodeId)> {
        if let Some(Selection::Pair(a, b)) = self.selection { Some((a, b)) } else { None }
    }
}

/// Buys an edge for the user's own design, or gives it back.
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
