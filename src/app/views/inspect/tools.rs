//! The side panel of each tool.

use egui::{Button, ComboBox, Ui};

use super::analysis::Selection;
use super::findings;
use super::inspection::{Inspection, Tool, toggle_own_edge};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::Purpose;
use crate::app::model::origin::Origin;
use crate::app::model::state::State;
use crate::app::widgets::{bold, choice_ui, edge_picker, hint, node_picker, palette, section};
use crate::picture::Target;
use crate::problem::{Design, Failures};
use crate::text::number;

impl Inspection {
    pub(super) fn tools_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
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
            origin_ui(ui, &t!("legend-design"), &mut self.origin, state);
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
                origin_ui(ui, &t!("difference-with"), &mut self.rival, state);
                if let Some(rival) = self.rival.design(state) {
                    findings::difference_ui(
                        ui,
                        &state.document.instance,
                        (self.origin.name(state), &design),
                        (self.rival.name(state), rival),
                    );
                }
            }
            Tool::Build => self.build_ui(ui, state, &design, actions),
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
        if let Some(analysis) = self.analysis.value() {
            findings::weak_points_ui(ui, instance, analysis);
        }
        section(ui, &t!("break-follow"));
        self.pair_ui(ui, state);
        self.detail_ui(ui, state, design);
    }

    fn build_ui(&mut self, ui: &mut Ui, state: &State, mine: &Design, actions: &mut Actions) {
        let instance = &state.document.instance;
        if let Some(best) = state.session.player.best() {
            ui.label(t!("build-to-beat", cost = number::cost(best.cost())));
        }
        hint(ui, t!("build-hint"));
        if let Some(edge) = edge_picker(ui, &t!("pick-edge"), instance, None, instance.graph().edge_ids()) {
            actions.push(toggle_own_edge(edge, state));
        }
        if let Some(analysis) = self.analysis.value() {
            findings::score_ui(ui, state, mine, analysis);
        }
        let best = state.session.player.best();
        if ui.add_enabled(best.is_some(), Button::new(t!("build-from-best"))).clicked() {
            actions.push(Action::SetOwnDesign(best.cloned()));
        }
        if ui.add_enabled(mine.edges().next().is_some(), Button::new(t!("build-clear"))).clicked() {
            actions.push(Action::SetOwnDesign(None));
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
}

/// Offers every origin that has a design.
fn origin_ui(ui: &mut Ui, name: &str, chosen: &mut Origin, state: &State) {
    let list = ComboBox::from_id_salt(name)
        .selected_text(chosen.name(state))
        .width(ui.available_width())
        .height(320.0)
        .truncate();
    let listed = list.show_ui(ui, |ui| {
        for origin in Origin::all(state) {
            if let Some(label) = origin.name_and_cost(state)
                && ui.selectable_value(chosen, origin, label).clicked()
            {
                ui.close();
            }
        }
    });
    listed.response.accessible_name(name);
}
