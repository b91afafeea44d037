//! The four views: Watch, Inspect, Compare and Edit. Each keeps its own selection until the instance changes.

mod compare;
mod edit;
mod inspect;
mod stage;
mod watch;

use egui::Ui;

use self::compare::CompareView;
use self::edit::EditView;
use self::inspect::InspectView;
use self::stage::Stage;
pub(super) use self::stage::lesson_strip;
#[cfg(test)]
pub(super) use self::watch::Explanation;
use self::watch::WatchView;
use super::model::action::{Action, Actions, Tab};
use super::model::lesson::{CapturedScene, CapturedSetup, Control, Mark, OpenLesson, Plot};
use super::model::origin::Origin;
use super::model::run::Pin;
use super::model::state::State;
use super::model::untangling::{FAINT, Subject};
use super::widgets::{Canvas, NamedRows, all_parameters, cost_chart, plotted_runs, what_differs};
use crate::picture::{Chart, Palette, Scene, Theme};

pub(super) struct Views {
    pub(super) watch: WatchView,
    inspect: InspectView,
    pub(super) edit: EditView,
    pub(super) compare: CompareView,
    stage: Stage,
    pub(super) canvas: Canvas,
    /// The ids of the session and the document that the views' selections refer to.
    session: u64,
    document: u64,
}

impl Views {
    pub(super) fn new(state: &State) -> Self {
        let mut inspect = InspectView::new(state);
        if let Some(scene) = state.lesson.as_ref().and_then(OpenLesson::scene) {
            inspect.set_scene(scene, &state.document.instance);
        }
        Self {
            watch: WatchView::default(),
            inspect,
            stage: Stage::default(),
            edit: EditView::new(&state.document.instance),
            compare: CompareView::default(),
            canvas: Canvas::default(),
            session: state.session.id,
            document: state.document.id,
        }
    }

    /// Resets the views' selections and other state if the open instance has changed.
    pub(super) fn follow(&mut self, state: &State) {
        if self.document != state.document.id {
            *self = Self::new(state);
        } else if self.session != state.session.id {
            self.watch = WatchView::default();
            self.inspect.start_afresh(state);
            self.session = state.session.id;
        }
    }

    /// Lets the views react to `action`, before the state carries it out.
    pub(super) fn notice(&mut self, action: &Action, state: &State) {
        match action {
            Action::FitView => self.canvas.fit(),
            Action::ShowOptimum => self.inspect.inspection.compare_with_optimum(state),
            Action::Undo | Action::Redo => self.edit.deselect(),
            _ => {}
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        match state.tab {
            Tab::Watch if state.stage().is_some() || state.is_presenting => {
                self.stage.ui(ui, state, &mut self.watch, actions);
                self.watch.graph_ui(ui, state, &mut self.canvas, actions);
            }
            Tab::Inspect if state.stage().is_some() => {
                self.stage.ui(ui, state, &mut self.inspect, actions);
                self.inspect.graph_ui(ui, state, &mut self.canvas, actions);
            }
            Tab::Watch => self.watch.ui(ui, state, &mut self.canvas, actions),
            Tab::Inspect => self.inspect.ui(ui, state, &mut self.canvas, actions),
            Tab::Edit => self.edit.ui(ui, state, &mut self.canvas, actions),
            Tab::Compare => self.compare.ui(ui, state, &mut self.canvas, actions),
        }
        actions.append(&mut self.canvas.actions);
    }

    /// Records what is on the screen now, so that a lesson page can restore it.
    pub(super) fn scene_on_screen(&self, state: &State) -> CapturedScene {
        let player = &state.session.player;
        let document = &state.document;
        let mut scene = super::model::lesson::Scene {
            after: player.iterations(),
            speed: Some(player.speed),
            shows_optimum: state.proof().is_some(),
            ..Default::default()
        };
        if state.tab == Tab::Inspect {
            self.inspect.capture_scene(&mut scene, &document.instance);
        } else {
            scene.step = player.current_step().map(|step| step.index + 1);
            scene.plot = if scene.step.is_some() { Plot::Step } else { Plot::Best };
            scene.controls = vec![if scene.step.is_some() { Control::Step } else { Control::Run }];
            scene.axis = Some(state.axis());
            scene.lit.extend(
                self.watch.picked_edge().map(|edge| Mark { edge: Some(edge.index()), ..Mark::default() }),
            );
        }
        let pinned = |pin: &Pin| CapturedSetup {
            settings: pin.run.schedule.at(0),
            iterations: Some(pin.run.iterations),
        };
        let example = document.example();
        CapturedScene {
            scene,
            title: document.title(),
            example,
            instance: example.is_none().then(|| CapturedScene::json_of(&document.instance)),
            setup: CapturedSetup { settings: player.schedule().at(0), iterations: player.limits.iterations },
            beside: state.session.pins.iter().map(pinned).collect(),
        }
    }

    /// Returns what the automatic layout (the Untangle button) should lay out in the current view. Returns
    /// `None` in the Edit view, which always uses the instance's own positions.
    pub(super) fn subject(&self, state: &State) -> Option<Subject> {
        let mut subject = match state.tab {
            Tab::Edit => return None,
            Tab::Inspect => self.inspect.inspection.subject(state),
            Tab::Watch | Tab::Compare => {
                Subject { holds_layout: true, unused_opacity: FAINT, ..Subject::default() }
            }
        };
        for design in self.designs(state).into_iter().filter_map(|origin| origin.design(state)) {
            subject.include(design.edges(), state.document.instance.edges().len());
        }
        Some(subject)
    }

    /// Identifies the designs that the current view displays. Outside Inspect and Compare, this is the
    /// colony's best design.
    pub(super) fn designs(&self, state: &State) -> Vec<Origin> {
        if state.tab == Tab::Inspect {
            self.inspect.inspection.shown_origins(state)
        } else {
            Origin::runs_on_show(state)
        }
    }

    /// What the canvas shows, as a scene in `theme` for export.
    pub(super) fn scene(&self, state: &State, theme: Theme) -> Option<Scene> {
        let mut drawing = self.canvas.drawing(&state.document, &state.preferences, theme);
        match state.tab {
            Tab::Watch => self.watch.draw(state, &mut drawing),
            Tab::Inspect => self.inspect.draw(state, &mut drawing),
            Tab::Edit => EditView::draw(state, &mut drawing),
            Tab::Compare => return CompareView::scene(state, &self.canvas, theme),
        }
        let mut title = vec![state.document.title()];
        if state.tab == Tab::Inspect
            || (state.tab == Tab::Watch && state.session.player.current_step().is_none())
        {
            title.extend(self.designs(state).into_iter().filter_map(|origin| origin.name_and_cost(state)));
        }
        Some(drawing.finish().captioned(&title.join(" — "), &[], Palette::of(theme)))
    }

    /// Returns the current view's plots for export, each with its name. A view with no plots gives the cost
    /// plot.
    pub(super) fn plots(&self, state: &State, palette: &Palette) -> Vec<(String, Scene)> {
        if state.tab == Tab::Compare {
            return CompareView::plot(state, palette)
                .map(|scene| (t!("export-plot"), scene))
                .into_iter()
                .collect();
        }
        if plotted_runs(state).iter().all(|(_, rows)| rows.is_empty()) {
            return Vec::new();
        }
        let shows_second = state.tab == Tab::Watch && state.preferences.plot_panel;
        let second = if shows_second { self.watch.second_chart(state, palette) } else { None };
        let first = state.session.player.schedule().at(0);
        let made_by =
            format!("{}, {}", all_parameters(&[first]), t!("seed-value", seed = first.seed.to_string()));
        let notes: Vec<String> = [made_by].into_iter().chain(what_differs(state)).collect();
        let named = |chart: Chart| {
            let scene = chart.scene(Chart::SIZE, palette).captioned(&state.document.title(), &notes, palette);
            (format!("{}: {}", t!("export-plot"), chart.y_name), scene)
        };
        [cost_chart(state, palette)].into_iter().chain(second).map(named).collect()
    }

    /// The runs whose curves are on the cost plot.
    pub(super) fn plotted_runs(state: &State) -> Vec<NamedRows<'_>> {
        CompareView::plotted_runs(state).unwrap_or_else(|| plotted_runs(state))
    }
}
