//! Lays out the Inspect view.

use egui::{CentralPanel, Panel, Ui};

use super::analysis::Selection;
use super::inspection::{Inspection, Tool, toggle_own_edge};
use super::matrix::Matrix;
use super::{findings, picture};
use crate::app::model::action::{Action, Actions};
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, hint, hover_facts, panel_frame, side_panel};
use crate::picture::{Drawing, Target};

#[derive(Default)]
pub(crate) struct InspectView {
    pub(crate) inspection: Inspection,
    matrix: Matrix,
}

impl InspectView {
    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        self.inspection.analyse(ui.ctx(), state);
        side_panel(ui, "inspect", 276.0, state.settings.side_panel, |ui| {
            self.inspection.tools_ui(ui, state, actions)
        });
        if self.inspection.design(state).is_some() && state.settings.plot_panel {
            Panel::right("pairs")
                .resizable(true)
                .default_size(350.0)
                .size_range(280.0..=720.0)
                .frame(panel_frame(ui, 14, 6))
                .show(ui, |ui| self.pairs_ui(ui, state));
        }
        self.inspection.analyse(ui.ctx(), state);
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
    }

    pub(crate) fn draw(&self, state: &State, drawing: &mut Drawing<'_>) {
        drawing.available_edges();
        let Some(design) = self.inspection.design(state) else { return };
        let name = self.inspection.shown_origin().name(state);
        if let (Tool::Difference, Some(rival)) = (self.inspection.tool, self.inspection.rival.design(state)) {
            return picture::draw_difference(
                drawing,
                (name, design),
                (self.inspection.rival.name(state), rival),
            );
        }
        match (self.inspection.tool, self.inspection.analysis.value()) {
            (Tool::Break, Some(analysis)) => picture::draw_weak_points(drawing, &analysis.weak),
            (Tool::Build, Some(analysis)) => {
                drawing.rings(analysis.short.iter().copied(), drawing.palette.caution, t!("legend-short"))
            }
            _ => {}
        }
        picture::draw_design(
            drawing,
            design,
            &self.inspection.active_failures(),
            name,
            self.inspection.pair().is_some(),
        );
        if let Some(detail) = self.inspection.detail.value().filter(|_| self.inspection.selection.is_some()) {
            picture::draw_detail(drawing, detail, self.inspection.tool == Tool::Explore);
        }
    }

    fn pairs_ui(&mut self, ui: &mut Ui, state: &State) {
        ui.take_available_width();
        match self.inspection.analysis.result() {
            Some(Ok(analysis)) => {
                findings::health_ui(ui, analysis);
                if let Some((a, b)) =
                    self.matrix.ui(ui, &state.document.instance, analysis, self.inspection.pair())
                {
                    (self.inspection.selection, self.inspection.first_end) =
                        (Some(Selection::Pair(a, b)), None);
                    self.inspection.tool = if self.inspection.tool == Tool::Difference {
                        Tool::Explore
                    } else {
                        self.inspection.tool
                    };
                }
            }
            Some(Err(failure)) => hint(ui, failure.text(state.settings.language())),
            None => hint(ui, t!("working")),
        }
    }

    fn canvas_ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let bought = |edge| {
            self.inspection
                .design(state)
                .is_some_and(|design| design.contains(edge) && self.inspection.tool != Tool::Build)
        };
        let mut surface = canvas.begin(ui, &state.document, &state.settings, |edge| f32::from(bought(edge)));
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
        if let Some(drag) = surface.drag {
            actions.push(Action::MoveInPicture(drag.node, drag.to));
        } else if let Some(target) = surface.hovered {
            hover_facts(&surface.response, &state.document.instance, target, None);
        }
        self.draw(state, &mut surface.drawing);
        if let Some(target) = surface.clicked() {
            match (self.inspection.tool, target) {
                (Tool::Build, Some(Target::Edge(edge))) => actions.push(toggle_own_edge(edge, state)),
                _ => self.inspection.click(target, state),
            }
            ui.request_repaint();
        }
        surface.finish(ui, canvas);
    }
}
