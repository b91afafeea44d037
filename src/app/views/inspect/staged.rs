//! The simplified Inspect view for lessons: the graph, the design's cost, and how many pairs have their
//! paths.

use egui::{CentralPanel, Ui};

use super::analysis::Selection;
use super::findings;
use super::inspection::Tool;
use super::view::InspectView;
use crate::app::model::action::Actions;
use crate::app::model::lesson::{Mark, Scene, View};
use crate::app::model::origin::Origin;
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, Narrator, bold, palette};
use crate::problem::Instance;
use crate::text::number;

impl InspectView {
    pub(crate) fn set_scene(&mut self, scene: &Scene, instance: &Instance) {
        let inspection = &mut self.inspection;
        inspection.origin = Origin::Best;
        inspection.tool = match scene.view {
            View::Ants | View::Trails | View::Design => Tool::Explore,
            View::Break => Tool::Break,
            View::Build => Tool::Build,
        };
        for mark in &scene.failed {
            inspection.failures.nodes.extend(mark.node(instance));
            inspection.failures.edges.extend(mark.edges(instance).unwrap_or_default());
        }
        if let Ok(Some([a, b])) = scene.ends_of_pair(instance) {
            inspection.select(Some(Selection::Pair(a, b)));
        }
    }

    /// Records the current tool, failures and selection in `scene`, for a lesson page to restore.
    pub(crate) fn capture_scene(&self, scene: &mut Scene, instance: &Instance) {
        let inspection = &self.inspection;
        scene.view = match inspection.tool {
            Tool::Break => View::Break,
            Tool::Build => View::Build,
            _ => View::Design,
        };
        let id = |node| instance.node(node).key.to_string();
        let of_edge = |index: usize| Mark { edge: Some(index), ..Mark::default() };
        let failures = inspection.active_failures();
        scene.failed =
            failures.nodes.iter().map(|&node| Mark { nodes: vec![id(node)], ..Mark::default() }).collect();
        scene.failed.extend(failures.edges.iter().map(|edge| of_edge(edge.index())));
        match inspection.selection {
            Some(Selection::Pair(a, b)) => scene.pair = Some([id(a), id(b)]),
            Some(Selection::Edge(edge)) => scene.lit.push(of_edge(edge.index())),
            None => {}
        }
    }

    pub(crate) fn graph_ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        canvas: &mut Canvas,
        actions: &mut Actions,
    ) {
        self.inspection.analyse(ui.ctx(), state);
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
    }
}

impl Narrator for InspectView {
    fn sentence(&self, state: &State) -> (String, String) {
        (state.document.title(), self.inspection.shown_origin(state).name_and_cost(state).unwrap_or_default())
    }

    fn details_ui(&mut self, ui: &mut Ui, state: &State, _: &mut Actions) {
        self.inspection.analyse(ui.ctx(), state);
        let Some(design) = self.inspection.design(state) else { return };
        ui.weak(t!("stage-design-cost"));
        ui.label(bold(number::cost(design.cost())).size(30.0).color(palette(ui).design));
        if self.inspection.tool == Tool::Break
            && let Some(analysis) = self.inspection.analysis.value()
        {
            findings::health_ui(ui, analysis);
        }
    }
}
