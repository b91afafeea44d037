//! The Inspect view's side panel, which holds the controls of the chosen tool.

use egui::{Button, ComboBox, Ui};

use super::analysis::Selection;
use super::inspection::{Inspection, Tool, toggle_own_edge};
use super::{findings, what_if};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Output, Purpose};
use crate::app::model::origin::Origin;
use crate::app::model::state::State;
use crate::app::widgets::{
    bold, choice_ui, edge_picker, hint, node_picker, palette, section, with_whole_numbers,
};
use crate::picture::Target;
use crate::problem::{Design, EdgeStatus, Failures};
use crate::text::number;

impl Inspection {
    /// Shows the panel of tools. If the window has no second panel (`is_only_panel`), the table of failures
    /// goes here too.
    pub(super) fn tools_ui(
        &mut self,
        ui: &mut Ui,
        is_only_panel: bool,
        state: &State,
        actions: &mut Actions,
    ) {
        ui.add_space(6.0);
        let tools = [
            (Tool::Explore, t!("tool-explore")),
            (Tool::Break, t!("tool-break")),
            (Tool::WhatIf, t!("tool-what-if")),
            (Tool::Difference, t!("tool-difference")),
            (Tool::Build, t!("tool-build")),
        ];
        let was_what_if = self.tool == Tool::WhatIf;
        if choice_ui(ui, &mut self.tool, tools) {
            // On leaving the What if tool, keep showing the design that it produced.
            if was_what_if && Origin::WhatIf.design(state).is_some() {
                self.origin = Origin::WhatIf;
            }
            self.first_end = None;
            if matches!(self.tool, Tool::Build | Tool::WhatIf)
                || matches!(self.selection, Some(Selection::Edge(_)))
            {
                self.selection = None;
            }
            let shown = self.shown_origin(state);
            if self.rival == shown {
                self.rival = if state.proof().is_some() && shown != Origin::Exact {
                    Origin::Exact
                } else {
                    Origin::Ant(0)
                };
            }
            self.analyse(ui.ctx(), state);
        }
        section(ui, &t!("legend-design"));
        let shown = self.shown_origin(state);
        match self.tool {
            Tool::Build => {}
            Tool::WhatIf => _ = ui.label(shown.name(state)),
            _ => self.origin = origin_ui(ui, &t!("legend-design"), shown, state).unwrap_or(self.origin),
        }
        let Some(design) = self.design(state).cloned() else {
            ui.label(t!("inspect-nothing"));
            if ui.button(t!("inspect-open")).clicked() {
                actions.push(Action::AskPath(Purpose::Open));
            }
            return;
        };
        cost_ui(ui, state, &design, actions);
        if matches!(shown, Origin::Exact | Origin::WhatIf | Origin::BeforeWhatIf)
            && let Some(doubt) = state.document.instance.doubt_about_proof(&design)
        {
            ui.colored_label(
                palette(ui).caution,
                t!("inspect-doubt", doubt = doubt.text(state.preferences.language())),
            );
        }
        if !matches!(self.tool, Tool::Build | Tool::WhatIf) {
            self.cheapest_ui(ui, state, shown);
        }
        match self.tool {
            Tool::Explore => self.explore_ui(ui, state, &design),
            Tool::Break => {
                if is_only_panel {
                    section(ui, &t!("failures-table"));
                    self.failure_table_ui(ui, 250.0, state, actions);
                }
                self.break_ui(ui, state, &design)
            }
            Tool::WhatIf => what_if::panel_ui(ui, state, &design, actions),
            Tool::Difference => {
                section(ui, &t!("difference-with"));
                self.rival = origin_ui(ui, &t!("difference-with"), self.rival, state).unwrap_or(self.rival);
                if let Some(rival) = self.rival.design(state) {
                    findings::difference_ui(
                        ui,
                        &state.document.instance,
                        (shown.name(state), &design),
                        (self.rival.name(state), rival),
                    );
                }
            }
            Tool::Build => self.build_ui(ui, state, &design, actions),
        }
    }

    /// Says that the design `shown` is the cheapest known, or else shows a button that switches to the
    /// cheapest.
    fn cheapest_ui(&mut self, ui: &mut Ui, state: &State, shown: Origin) {
        let Some(cheapest) = Origin::cheapest(state) else { return };
        let is_built_only = shown == Origin::Network && state.document.instance.has_built_edges();
        if is_built_only || cheapest.is_cheaper_than(shown, state) {
            hint(ui, if is_built_only { t!("cheapest-additions") } else { t!("cheapest-offer") });
            if ui.button(with_whole_numbers(&cheapest.name_and_cost(state).unwrap_or_default())).clicked() {
                self.origin = cheapest;
                if is_built_only {
                    self.tool = Tool::Explore;
                    self.failures = Failures::default();
                }
            }
        } else if cheapest.design(state) == shown.design(state) {
            hint(ui, t!("cheapest-shown"));
        }
    }

    fn explore_ui(&mut self, ui: &mut Ui, state: &State, design: &Design) {
        let instance = &state.document.instance;
        hint(ui, t!("explore-hint"));
        if let Some(node) =
            node_picker(ui, &t!("find-node"), instance, self.found, instance.graph().node_ids())
        {
            self.found = Some(node);
            self.to_reveal = Some(Target::Node(node));
        }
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
                self.to_reveal = Some(target);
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
        let optimum = state.proof().filter(|proof| proof.optimal).map(|proof| &proof.design);
        for (name, design) in
            [(t!("origin-best"), state.session.player.best()), (t!("origin-optimum"), optimum)]
        {
            if let Some(design) = design {
                ui.label(format!("{name}: {}", number::cost(design.cost())));
            }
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
        if self.selection.is_none() {
            return;
        }
        match self.detail.result() {
            Some(Ok(detail)) => findings::detail_ui(ui, &state.document.instance, design, detail),
            Some(Err(failure)) => hint(ui, failure.text(state.preferences.language())),
            None => {}
        }
    }
}

fn cost_ui(ui: &mut Ui, state: &State, design: &Design, actions: &mut Actions) {
    let instance = &state.document.instance;
    let count = design.edges().count();
    let built = instance.edges_with(EdgeStatus::Built).count();
    if built > 0 && count == built {
        return hint(ui, t!("design-only-built", count = built));
    }
    ui.horizontal(|ui| {
        ui.label(bold(instance.design_cost_text(design)).size(21.0).color(palette(ui).design));
        ui.weak(if built > 0 {
            t!("design-new-edges", count = count - built)
        } else {
            t!("design-edges", count = count)
        });
    });
    if built > 0 {
        findings::additions_ui(ui, instance, design);
        ui.horizontal_wrapped(|ui| {
            for (name, extension) in [(t!("design-save-table"), "csv"), (t!("design-save-map"), "geojson")] {
                if ui.button(name).clicked() {
                    actions.push(Action::Export(Output::Design, extension));
                }
            }
        });
    }
}

/// Shows a drop-down list of the available designs, and returns the one that the user clicked.
fn origin_ui(ui: &mut Ui, name: &str, chosen: Origin, state: &State) -> Option<Origin> {
    let list = ComboBox::from_id_salt(name)
        .selected_text(chosen.name(state))
        .width(ui.available_width())
        .height(320.0)
        .truncate();
    let listed = list.show_ui(ui, |ui| {
        let is_clicked = |origin: &Origin| {
            origin
                .name_and_cost(state)
                .is_some_and(|label| ui.selectable_label(*origin == chosen, label).clicked())
        };
        Origin::all(state).filter(is_clicked).last().inspect(|_| ui.close())
    });
    listed.response.accessible_name(name);
    listed.inner.flatten()
}
