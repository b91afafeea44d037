//! Lays out the Inspect view and keeps what the user has picked.

use std::sync::Arc;

use egui::{Button, CentralPanel, Panel, Ui};

use super::analysis::{Detail, Network, Selection, Survey};
use super::matrix::Matrix;
use super::origin::Origin;
use super::{findings, picture};
use crate::app::action::{Action, Actions};
use crate::app::files::Purpose;
use crate::app::kit::{
    Canvas, bold, choice_ui, edge_picker, hint, hover_facts, node_picker, palette, panel_frame, section,
    side_panel,
};
use crate::app::state::State;
use crate::app::work::Derived;
use crate::graph::NodeId;
use crate::picture::{Drawing, Target};
use crate::problem::{Design, Failures};
use crate::text::number;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Tool {
    #[default]
    Explore,
    Break,
    Difference,
    Build,
}

#[derive(Default)]
pub(crate) struct InspectView {
    tool: Tool,
    origin: Origin,
    /// What the Difference tool compares with.
    rival: Origin,
    mine: Option<Design>,
    failures: Failures,
    selection: Option<Selection>,
    /// A terminal that waits for its partner.
    first_end: Option<NodeId>,
    /// The file's design when it was last looked at, to notice a new one.
    seen_file: Option<Design>,
    survey: Derived<Network, Survey>,
    detail: Derived<(Network, Selection), Detail>,
    matrix: Matrix,
}

impl InspectView {
    pub(crate) fn compare_with_optimum(&mut self, state: &State) {
        let has_best = state.session.player.best().is_some();
        (self.tool, self.origin, self.rival) = if has_best {
            (Tool::Difference, Origin::Best, Origin::Exact)
        } else {
            (Tool::Explore, Origin::Exact, self.rival)
        };
    }

    /// The design on show.
    pub(crate) fn design<'a>(&'a self, state: &'a State) -> Option<&'a Design> {
        self.shown_origin().design(state, self.mine.as_ref())
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        self.analyse(ui.ctx(), state);
        side_panel(ui, "inspect", 276.0, state.settings.side_panel, |ui| self.tools_ui(ui, state, actions));
        if self.design(state).is_some() && state.settings.plot_panel {
            Panel::right("pairs")
                .resizable(true)
                .default_size(350.0)
                .size_range(280.0..=720.0)
                .frame(panel_frame(ui, 14, 6))
                .show(ui, |ui| self.pairs_ui(ui, state));
        }
        self.analyse(ui.ctx(), state);
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
    }

    pub(crate) fn draw(&self, state: &State, drawing: &mut Drawing<'_>) {
        drawing.available_edges();
        let Some(design) = self.design(state) else { return };
        let name = self.shown_origin().name(state);
        if let (Tool::Difference, Some(rival)) = (self.tool, self.rival.design(state, self.mine.as_ref())) {
            return picture::draw_difference(drawing, (name, design), (self.rival.name(state), rival));
        }
        match (self.tool, self.survey.value()) {
            (Tool::Break, Some(survey)) => picture::draw_weak_points(drawing, &survey.weak),
            (Tool::Build, Some(survey)) => {
                drawing.rings(survey.short.iter().copied(), drawing.palette.caution, t!("legend-short"))
            }
            _ => {}
        }
        picture::draw_design(drawing, design, &self.active_failures(), name, self.pair().is_some());
        if let Some(detail) = self.detail.value().filter(|_| self.selection.is_some()) {
            picture::draw_detail(drawing, detail, self.tool == Tool::Explore);
        }
    }

    fn shown_origin(&self) -> Origin {
        if self.tool == Tool::Build { Origin::Mine } else { self.origin }
    }

    fn active_failures(&self) -> Failures {
        if self.tool == Tool::Break { self.failures.clone() } else { Failures::default() }
    }

    fn analyse(&mut self, ctx: &egui::Context, state: &State) {
        let opened = state.session.opened.as_ref().map(|(_, design)| design);
        if opened != self.seen_file.as_ref() {
            (self.seen_file, self.origin, self.tool) = (opened.cloned(), Origin::File, Tool::Explore);
        }
        if self.origin.design(state, self.mine.as_ref()).is_none() {
            self.origin = Origin::Best;
        }
        if self.tool == Tool::Build && self.mine.is_none() {
            self.mine = Design::new(&state.document.instance, []);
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
        self.survey.update(ctx, &network, move |network| Ok(network.survey(&instance)));
    }

    fn tools_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        ui.add_space(6.0);
        let tools = [
            (Tool::Explore, t!("tool-explore")),
            (Tool::Break, t!("tool-break")),
            (Tool::Difference, t!("tool-difference")),
            (Tool::Build, t!("tool-build")),
        ];
        if choice_ui(ui, &mut self.tool, tools) {
            self.first_end = None;
            self.selection
                .take_if(|selection| self.tool == Tool::Build || matches!(selection, Selection::Edge(_)));
            if self.rival == self.origin {
                self.rival = if state.proof().is_some() && self.origin != Origin::Exact {
                    Origin::Exact
                } else {
                    Origin::Ant(0)
                };
            }
            self.analyse(ui.ctx(), state);
        }
        section(ui, &t!("legend-design"));
        if self.tool != Tool::Build {
            self.origin.picker_ui(ui, &t!("legend-design"), state, self.mine.as_ref());
        }
        let Some(design) = self.design(state).cloned() else {
            ui.label(t!("inspect-nothing"));
            if ui.button(t!("inspect-open")).clicked() {
                actions.push(Action::AskPath(Purpose::Open));
            }
            return;
        };
        ui.horizontal(|ui| {
            ui.label(bold(number::cost(design.cost())).size(21.0).color(palette(ui).design));
            ui.weak(t!("design-edges", count = design.edges().count()));
        });
        match self.tool {
            Tool::Explore => self.explore_ui(ui, state, &design),
            Tool::Break => self.break_ui(ui, state, &design),
            Tool::Difference => {
                section(ui, &t!("difference-with"));
                self.rival.picker_ui(ui, &t!("difference-with"), state, self.mine.as_ref());
                if let Some(rival) = self.rival.design(state, self.mine.as_ref()) {
                    findings::difference_ui(
                        ui,
                        &state.document.instance,
                        (self.origin.name(state), &design),
                        (self.rival.name(state), rival),
                    );
                }
            }
            Tool::Build => self.build_ui(ui, state, &design),
        }
    }

    fn explore_ui(&mut self, ui: &mut Ui, state: &State, design: &Design) {
        let instance = &state.document.instance;
        hint(ui, t!("explore-hint"));
        self.pair_ui(ui, state);
        let chosen = if let Some(Selection::Edge(edge)) = self.selection { Some(edge) } else { None };
        if let Some(edge) = edge_picker(ui, &t!("pick-edge"), instance, chosen, design.edges()) {
            self.click(Some(Target::Edge(edge)), state);
        }
        self.detail_ui(ui, state, design);
    }

    fn break_ui(&mut self, ui: &mut Ui, state: &State, design: &Design) {
        let instance = &state.document.instance;
        hint(ui, t!("break-hint"));
        ui.columns_const(|[left, right]| {
            let edge = edge_picker(left, &t!("pick-edge"), instance, None, design.edges()).map(Target::Edge);
            let node = node_picker(right, &t!("pick-node"), instance, None, instance.graph().node_ids())
                .map(Target::Node);
            if let Some(target) = edge.or(node) {
                self.click(Some(target), state);
            }
        });
        let failed = self.failures.edges.len() + self.failures.nodes.len();
        if ui.add_enabled(failed > 0, Button::new(t!("break-repair", count = failed))).clicked() {
            self.failures = Failures::default();
        }
        section(ui, &if failed == 0 { t!("break-single") } else { t!("break-one-more") });
        if let Some(survey) = self.survey.value() {
            findings::weak_points_ui(ui, instance, survey);
        }
        section(ui, &t!("break-follow"));
        self.pair_ui(ui, state);
        self.detail_ui(ui, state, design);
    }

    fn build_ui(&mut self, ui: &mut Ui, state: &State, mine: &Design) {
        let instance = &state.document.instance;
        hint(ui, t!("build-hint"));
        if let Some(edge) = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids()) {
            self.click(Some(Target::Edge(edge)), state);
        }
        if let Some(survey) = self.survey.value() {
            findings::score_ui(ui, state, mine, survey);
        }
        let best = state.session.player.best();
        if ui.add_enabled(best.is_some(), Button::new(t!("build-from-best"))).clicked() {
            self.mine = best.cloned();
        }
        if ui.add_enabled(mine.edges().next().is_some(), Button::new(t!("build-clear"))).clicked() {
            self.mine = None;
        }
    }

    fn pair_ui(&mut self, ui: &mut Ui, state: &State) {
        let instance = &state.document.instance;
        let (a, b) = self.pair().map_or((self.first_end, None), |(a, b)| (Some(a), Some(b)));
        ui.columns_const(|[left, right]| {
            let new_a = node_picker(left, &t!("pick-from"), instance, a, instance.terminals());
            let new_b = node_picker(right, &t!("pick-to"), instance, b, instance.terminals());
            if new_a.or(new_b).is_some() {
                (self.first_end, self.selection) = match (new_a.or(a), new_b.or(b)) {
                    (Some(a), Some(b)) if a != b => (None, Some(Selection::Pair(a, b))),
                    (a, b) => (a.or(b), None),
                };
            }
        });
    }

    fn detail_ui(&self, ui: &mut Ui, state: &State, design: &Design) {
        match self.detail.result().filter(|_| self.selection.is_some()) {
            Some(Ok(detail)) => findings::detail_ui(ui, &state.document.instance, design, detail),
            Some(Err(failure)) => hint(ui, failure.text(state.settings.language())),
            None => {}
        }
    }

    fn pairs_ui(&mut self, ui: &mut Ui, state: &State) {
        ui.take_available_width();
        match self.survey.result() {
            Some(Ok(survey)) => {
                findings::health_ui(ui, survey);
                if let Some((a, b)) = self.matrix.ui(ui, &state.document.instance, survey, self.pair()) {
                    (self.selection, self.first_end) = (Some(Selection::Pair(a, b)), None);
                    self.tool = if self.tool == Tool::Difference { Tool::Explore } else { self.tool };
                }
            }
            Some(Err(failure)) => hint(ui, failure.text(state.settings.language())),
            None => hint(ui, t!("working")),
        }
    }

    fn canvas_ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let bought =
            |edge| self.design(state).is_some_and(|design| design.contains(edge) && self.tool != Tool::Build);
        let mut surface = canvas.begin(ui, &state.document, &state.settings, |edge| f32::from(bought(edge)));
        let ends =
            self.matrix.hovered.iter().flat_map(|&(a, b)| [a, b]).chain(self.first_end).map(Target::Node);
        for target in ends.chain(surface.hovered) {
            surface.drawing.highlight(target, surface.drawing.palette.weak_text);
        }
        if let Some(drag) = surface.drag {
            actions.push(Action::Nudge(drag.node, drag.to));
        } else if let Some(target) = surface.hovered {
            hover_facts(&surface.response, &state.document.instance, target, None);
        }
        self.draw(state, &mut surface.drawing);
        if let Some(target) = surface.clicked() {
            self.click(target, state);
            ui.request_repaint();
        }
        surface.finish(ui, canvas);
    }

    fn click(&mut self, target: Option<Target>, state: &State) {
        fn toggle<T: Ord + Copy>(set: &mut std::collections::BTreeSet<T>, item: T) {
            if !set.remove(&item) {
                set.insert(item);
            }
        }
        let instance = &state.document.instance;
        match (self.tool, target) {
            (Tool::Break, Some(Target::Node(node))) => toggle(&mut self.failures.nodes, node),
            (Tool::Break, Some(Target::Edge(edge)))
                if self.design(state).is_some_and(|design| design.contains(edge)) =>
            {
                toggle(&mut self.failures.edges, edge)
            }
            (Tool::Build, Some(Target::Edge(edge))) => {
                let mut edges = self.mine.iter().flat_map(Design::edges).collect();
                toggle(&mut edges, edge);
                self.mine = Design::new(instance, edges);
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

    fn pair(&self) -> Option<(NodeId, NodeId)> {
        if let Some(Selection::Pair(a, b)) = self.selection { Some((a, b)) } else { None }
    }
}
