//! Lays out the Inspect view.

use egui::{CentralPanel, Panel, Ui};

use super::analysis::Selection;
use super::edge_list::EdgeList;
use super::inspection::{Inspection, Tool, toggle_own_edge};
use super::matrix::Matrix;
use super::{findings, picture, what_if};
use crate::app::model::action::{Action, Actions};
use crate::app::model::state::State;
use crate::app::widgets::{
    Canvas, choice_ui, draw_lit, hint, hover_facts, is_compact, panel_frame, side_panel,
};
use crate::picture::{Drawing, Target};

pub(crate) struct InspectView {
    pub(crate) inspection: Inspection,
    matrix: Matrix,
    edge_list: EdgeList,
    /// The table shown beside the graph in the Break tool, in which the user makes edges and nodes fail.
    table_in_break: Table,
    /// The table shown in every other tool. Break shows it too when a compact window puts the table in the
    /// side panel.
    table: Table,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Table {
    Failures,
    Edges,
    Pairs,
}

impl InspectView {
    pub(crate) fn new(state: &State) -> Self {
        Self {
            inspection: Inspection::new(state),
            matrix: Matrix::default(),
            edge_list: EdgeList::default(),
            table_in_break: Table::Failures,
            table: Table::Pairs,
        }
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        // The matrix names the pair under the pointer again if it is drawn in this frame. A pair from an earlier
        // frame may include a node that an edit has since removed.
        self.matrix.hovered = None;
        self.inspection.analyse(ui.ctx(), state);
        let shows_pairs = self.inspection.design(state).is_some() && state.preferences.plot_panel;
        let has_one_panel = state.preferences.side_panel && is_compact(ui);
        side_panel(
            ui,
            "inspect",
            if has_one_panel { 310.0 } else { 276.0 },
            state.preferences.side_panel,
            |ui| {
                self.inspection.tools_ui(ui, has_one_panel, state, actions);
                if shows_pairs && has_one_panel {
                    ui.allocate_ui(egui::vec2(ui.available_width(), 400.0), |ui| {
                        self.tables_ui(ui, false, state, actions)
                    });
                }
            },
        );
        if shows_pairs && !has_one_panel {
            Panel::right("pairs")
                .resizable(true)
                .default_size(350.0)
                .size_range(280.0..=720.0)
                .frame(panel_frame(ui, 14, 6))
                .show(ui, |ui| self.tables_ui(ui, true, state, actions));
        }
        self.inspection.analyse(ui.ctx(), state);
        if let Some(target) = self.inspection.to_reveal.take() {
            canvas.reveal(&state.document, target);
        }
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
    }

    /// Clears the selection, the analysis and the table of edges, which refer to the previous instance.
    pub(crate) fn start_afresh(&mut self, state: &State) {
        self.inspection.start_afresh(state);
        self.edge_list = EdgeList::default();
    }

    pub(crate) fn draw(&self, state: &State, drawing: &mut Drawing<'_>) {
        draw_lit(state, drawing);
        drawing.shows_design_costs = self.inspection.design(state).is_some();
        // In a lesson, the edges to choose from are drawn more strongly, to be seen from the back of a room.
        let is_staged = state.stage().is_some();
        if is_staged && (self.inspection.tool == Tool::Build || self.inspection.design(state).is_none()) {
            drawing.editable_edges();
        } else {
            drawing.available_edges();
        }
        let Some(design) = self.inspection.design(state) else { return };
        let name =
            if is_staged { t!("legend-design") } else { self.inspection.shown_origin(state).name(state) };
        if let (Tool::WhatIf, Some(what_if)) = (self.inspection.tool, &state.session.what_if) {
            return what_if::draw(drawing, what_if, state);
        }
        if let (Tool::Difference, Some(rival)) = (self.inspection.tool, self.inspection.rival.design(state)) {
            return picture::draw_difference(
                drawing,
                (name, design),
                (self.inspection.rival.name(state), rival),
            );
        }
        match (self.inspection.tool, self.inspection.analysis.value()) {
            (Tool::Break, Some(analysis)) if !is_staged => {
                picture::draw_weak_points(drawing, &analysis.weak);
                picture::draw_health(drawing, analysis);
            }
            (Tool::Break | Tool::Build, Some(analysis)) => picture::draw_health(drawing, analysis),
            _ => {}
        }
        picture::draw_design(
            drawing,
            design,
            &self.inspection.active_failures(),
            name,
            self.inspection.pair().is_some(),
        );
        if self.inspection.selection.is_some()
            && let Some(detail) = self.inspection.detail.value()
        {
            picture::draw_detail(drawing, detail, self.inspection.tool == Tool::Explore && !is_staged);
        }
    }

    /// Shows the chosen table. `offers_failures` is false in a window with only one panel, which shows the
    /// table of failures among the tools instead.
    fn tables_ui(&mut self, ui: &mut Ui, offers_failures: bool, state: &State, actions: &mut Actions) {
        ui.take_available_width();
        ui.add_space(6.0);
        let table = if offers_failures && self.inspection.tool == Tool::Break {
            choice_ui(
                ui,
                &mut self.table_in_break,
                [(Table::Failures, t!("failures-table")), (Table::Pairs, t!("matrix"))],
            );
            self.table_in_break
        } else {
            choice_ui(
                ui,
                &mut self.table,
                [(Table::Pairs, t!("table-pairs")), (Table::Edges, t!("table-edges"))],
            );
            self.table
        };
        match table {
            Table::Failures => self.failures_ui(ui, state, actions),
            Table::Edges => self.edges_ui(ui, state, actions),
            Table::Pairs => self.pairs_ui(ui, state),
        }
    }

    fn edges_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let Some(design) = self.inspection.design(state) else { return };
        let chosen =
            if let Some(Selection::Edge(edge)) = self.inspection.selection { Some(edge) } else { None };
        if let Some(edge) = self.edge_list.ui(ui, state, design, chosen, actions) {
            self.inspection.origin = self.inspection.shown_origin(state);
            self.inspection.tool = Tool::Explore;
            self.inspection.select(Some(Selection::Edge(edge)));
            self.inspection.to_reveal = Some(Target::Edge(edge));
        }
    }

    fn pairs_ui(&mut self, ui: &mut Ui, state: &State) {
        match self.inspection.analysis.result() {
            Some(Ok(analysis)) => {
                findings::health_ui(ui, analysis);
                if let Some((a, b)) =
                    self.matrix.ui(ui, &state.document.instance, analysis, self.inspection.pair())
                {
                    self.inspection.select(Some(Selection::Pair(a, b)));
                    // Difference and What if cannot draw the clicked pair's paths, so switch to Explore.
                    if matches!(self.inspection.tool, Tool::Difference | Tool::WhatIf) {
                        self.inspection.origin = self.inspection.shown_origin(state);
                        self.inspection.tool = Tool::Explore;
                    }
                }
            }
            Some(Err(failure)) => hint(ui, failure.text(state.preferences.language())),
            None => hint(ui, t!("working")),
        }
    }

    /// Shows the table of failures, and under it the counts of intact and damaged pairs. The counts vanish
    /// while they are recomputed, so placing them above would make the rows jump.
    fn failures_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        const ROOM_FOR_COUNTS: f32 = 104.0;
        let height = (ui.available_height() - ROOM_FOR_COUNTS).max(160.0);
        self.inspection.failure_table_ui(ui, height, state, actions);
        if let Some(analysis) = self.inspection.analysis.value() {
            findings::health_ui(ui, analysis);
        }
    }

    pub(super) fn canvas_ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        canvas: &mut Canvas,
        actions: &mut Actions,
    ) {
        let bought = |edge| {
            self.inspection
                .design(state)
                .is_some_and(|design| design.contains(edge) && self.inspection.tool != Tool::Build)
        };
        let mut surface =
            canvas.begin(ui, &state.document, &state.preferences, |edge| f32::from(bought(edge)));
        surface.names_its_button = state.stage().is_none();
        let ends = self
            .matrix
            .hovered
            .iter()
            .flat_map(|&(a, b)| [a, b])
            .chain(self.inspection.first_end)
            .map(Target::Node);
        for target in ends.chain(surface.hovered) {
            surface.drawing.highlight(target, surface.drawing.palette.weak_text);
        }
        if self.inspection.tool == Tool::Explore
            && let Some(node) = self.inspection.found
        {
            surface.drawing.rings([node], surface.drawing.palette.good, state.document.instance.label(node));
        }
        if let Some(drag) = surface.drag {
            actions.push(Action::MoveInPicture(drag.node, drag.to));
        } else if let Some(target) = surface.hovered {
            hover_facts(&surface.response, &state.document.instance, target, None);
        }
        self.draw(state, &mut surface.drawing);
        if let Some(target) = surface.clicked() {
            match (self.inspection.tool, target) {
                (Tool::Build, Some(Target::Edge(edge))) => actions.push(toggle_own_edge(edge, state)),
                (Tool::WhatIf, Some(Target::Edge(edge))) => actions
                    .extend(self.inspection.design(state).map(|shown| what_if::click(edge, shown, state))),
                _ => self.inspection.click(target, state),
            }
            self.inspection.found = None;
            ui.request_repaint();
        }
        surface.finish(ui, canvas);
    }
}
