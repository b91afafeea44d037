//! Lays out the Compare view.

use egui::{CentralPanel, Frame, ProgressBar, Ui};

use super::heat_map::HeatMap;
use super::repeat;
use super::side_by_side::SideBySide;
use super::size_form::SizeForm;
use super::sweep::{self, SweepResults};
use super::sweep_form::SweepForm;
use super::verdict::progress;
use crate::algorithms::colony::parameters::ALPHA;
use crate::app::model::action::{Action, Actions, Comparison};
use crate::app::model::files::Output;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::model::study::{Study, StudyKind, StudyPlan};
use crate::app::widgets::{
    Canvas, Icon, IconButton, NamedRows, choice_ui, hint, is_compact, palette, section, settings_ui,
    side_panel,
};
use crate::picture::{Chart, Palette, Scene, Theme};
use crate::search::Settings;
use crate::text::{Language, Message};

pub(crate) struct CompareView {
    editing_second: bool,
    /// The forms for the number and length of runs: one for repeated runs and one for sweeps.
    sizes: [SizeForm; 2],
    /// The id of the last study whose number and length of runs were copied into `sizes`.
    sized_study: Option<u64>,
    sweep_form: SweepForm,
    sweep_results: SweepResults,
}

impl Default for CompareView {
    fn default() -> Self {
        Self {
            editing_second: true,
            sizes: [SizeForm::new(StudyPlan::USUAL_RUNS, 100), SizeForm::new(3, 50)],
            sized_study: None,
            sweep_form: SweepForm::default(),
            sweep_results: SweepResults::default(),
        }
    }
}

impl CompareView {
    /// Shows the toolbar for repeated runs or a sweep, which replaces the usual Run and Step toolbar.
    pub(crate) fn toolbar_ui(&mut self, ui: &mut Ui, kind: StudyKind, state: &State, actions: &mut Actions) {
        let study = state.session.study(kind);
        let plan = self.plan(kind, state);
        let may_start = state.session.is_solvable() && !study.is_some_and(Study::is_running) && plan.is_ok();
        let mut start = ui.add_enabled(may_start, IconButton::new(Icon::Play, t!("study-start")).primary());
        let settings = match plan {
            Ok(plan) => plan.settings,
            Err(error) => {
                start = start.on_disabled_hover_text(error.text(Language::current()));
                vec![state.session.player.settings()]
            }
        };
        if let Some(study) = study {
            self.show_size_of(study, kind, &settings);
        }
        self.sizes[kind as usize].ui(ui, &settings);
        // Build the plan again, since clicking Start may just have committed a number typed in the form.
        if start.clicked()
            && let Ok(plan) = self.plan(kind, state)
        {
            actions.push(Action::StartStudy(plan));
        }
        if !is_compact(ui)
            && let Some(study) = study
        {
            ui.separator();
            progress_ui(ui, study, actions);
        }
    }

    /// When a new batch of repeated runs appears, copies its number and length of runs into the form. The two
    /// may differ, since a lesson or a sweep can start such a batch too.
    fn show_size_of(&mut self, study: &Study, kind: StudyKind, settings: &[Settings]) {
        if kind != StudyKind::Repeat || self.sized_study == Some(study.id) {
            return;
        }
        self.sized_study = Some(study.id);
        let form = &mut self.sizes[kind as usize];
        if form.size(settings) != study.plan.size {
            form.set(study.plan.size, settings);
        }
    }

    /// Returns the plan of the runs that the controls describe, or a message on what is wrong with the
    /// controls.
    fn plan(&mut self, kind: StudyKind, state: &State) -> Result<StudyPlan, Message> {
        let first = state.session.player.settings();
        let (settings, grid) = match kind {
            StudyKind::Repeat => (vec![first, second_setting(state).with_seed(first.seed)], None),
            StudyKind::Sweep => {
                let grid = self.sweep_form.grid(&first)?;
                (grid.settings(first), Some(grid))
            }
        };
        Ok(StudyPlan { size: self.sizes[kind as usize].size(&settings), settings, grid })
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let mut second = second_setting(state);
        side_panel(ui, "compare", 276.0, state.preferences.side_panel, |ui| {
            self.panel_ui(ui, state, &mut second, actions)
        });
        if state.session.second.as_ref().is_none_or(|player| player.settings() != second) {
            actions.push(Action::SetSecond(second));
        }

        let Comparison::Study(kind) = state.comparison else {
            let frame = Frame::new().fill(ui.visuals().faint_bg_color);
            CentralPanel::no_frame().frame(frame).show(ui, |ui| {
                SideBySide::of(state)
                    .map(|both| both.ui(ui, usize::from(self.editing_second), canvas, actions))
            });
            return;
        };
        CentralPanel::no_frame().frame(Frame::new().fill(palette(ui).canvas).inner_margin(16)).show(
            ui,
            |ui| {
                let Some(study) = state.session.study(kind) else {
                    return drop(ui.centered_and_justified(|ui| ui.weak(t!("study-not-started"))));
                };
                if is_compact(ui) {
                    ui.horizontal_wrapped(|ui| progress_ui(ui, study, actions));
                }
                match HeatMap::of(study, optimum(state)) {
                    Some(map) => {
                        if let Some(test) = self.sweep_results.ui(ui, study, &map, actions) {
                            Self::start_test(test, state, actions);
                        }
                    }
                    None => repeat::results_ui(ui, state, study, actions),
                }
            },
        );
    }

    /// Starts `test`, which compares two settings by repeated runs, and makes its second setting colony B's.
    /// Colony A's controls are left alone, since they also belong to the run in the Watch view.
    fn start_test(test: StudyPlan, state: &State, actions: &mut Actions) {
        let first = state.session.player.settings();
        let second = test.settings[1].with_seed(first.seed);
        actions.push(Action::SetSecond(second));
        actions.push(Action::SetComparison(Comparison::Study(StudyKind::Repeat)));
        actions.push(Action::StartStudy(test));
    }

    /// Returns the picture to export: the two colonies if they are side by side on screen, and otherwise the
    /// plot of the repeated runs or the sweep.
    pub(crate) fn scene(state: &State, canvas: &Canvas, theme: Theme) -> Option<Scene> {
        let Some(both) = SideBySide::of(state) else { return Self::plot(state, Palette::of(theme)) };
        let [first, second] = [0, 1].map(|setting| {
            let mut drawing = canvas.drawing(&state.document, &state.preferences, theme);
            both.draw(setting, &mut drawing);
            drawing.finish()
        });
        Some(first.beside(second).captioned(&state.document.title(), &[], Palette::of(theme)))
    }

    pub(crate) fn plot(state: &State, palette: &Palette) -> Option<Scene> {
        let name = &state.document.title();
        let Comparison::Study(kind) = state.comparison else {
            let both = SideBySide::of(state).filter(|both| both.players[0].iterations() > 0)?;
            return Some(both.chart(palette).scene(Chart::SIZE, palette).captioned(name, &[], palette));
        };
        let study = state.session.study(kind).filter(|study| study.runs_done() > 0)?;
        let (scene, notes) = match HeatMap::of(study, optimum(state)) {
            Some(map) => {
                let notes = [sweep::made_by(study).to_vec(), sweep::cautions(study, &map)].concat();
                (map.scene(Chart::SIZE, palette), notes)
            }
            None => repeat::picture(state, study, palette)?,
        };
        Some(scene.captioned(name, &notes, palette))
    }

    /// Returns the names and histories of the two colonies' runs, or `None` unless they are shown side by
    /// side.
    pub(crate) fn plotted_runs(state: &State) -> Option<Vec<NamedRows<'_>>> {
        let both = SideBySide::of(state)?;
        let rows = both.players.map(|player| player.history().rows_within(player.iterations()));
        Some(both.names().into_iter().zip(rows).collect())
    }

    fn panel_ui(&mut self, ui: &mut Ui, state: &State, second: &mut Settings, actions: &mut Actions) {
        ui.add_space(6.0);
        let repeat = Comparison::Study(StudyKind::Repeat);
        let sweep = Comparison::Study(StudyKind::Sweep);
        let first = state.session.player.settings();
        let mut comparison = state.comparison;
        let choices = [
            (Comparison::SideBySide, t!("mode-side-by-side")),
            (repeat, t!("mode-repeat")),
            (sweep, t!("mode-sweep")),
        ];
        if choice_ui(ui, &mut comparison, choices) {
            actions.push(Action::SetComparison(comparison));
        }
        hint(
            ui,
            match state.comparison {
                Comparison::SideBySide => t!("mode-side-by-side-hint"),
                Comparison::Study(StudyKind::Repeat) => t!("mode-repeat-hint"),
                Comparison::Study(StudyKind::Sweep) => t!("mode-sweep-hint"),
            },
        );
        if state.comparison == sweep {
            self.sweep_form.ui(ui, &first);
            section(ui, &t!("sweep-others"));
            hint(ui, t!("sweep-others-hint"));
        } else {
            section(ui, &t!("section-algorithm"));
            choice_ui(
                ui,
                &mut self.editing_second,
                [(false, t!("setting", letter = "A")), (true, t!("setting", letter = "B"))],
            );
            ui.separator();
        }
        if self.editing_second && state.comparison != sweep {
            settings_ui(ui, second);
            if ui.add_enabled(*second != first, egui::Button::new(t!("setting-copy"))).clicked() {
                *second = first;
            }
        } else {
            let mut changed = first;
            settings_ui(ui, &mut changed);
            if changed != first {
                actions.push(Action::Play(Command::Change(changed)));
            }
        }
    }
}

/// The optimal cost, if it is proven and the user has not hidden it.
fn optimum(state: &State) -> Option<f64> {
    state.proof().filter(|proof| proof.optimal).map(|proof| proof.design.cost())
}

/// The settings of colony B. Until the user sets them, they are colony A's with α = 0, so that B ignores the
/// pheromone and shows what it is good for. If A has α = 0 already, B gets the default α.
fn second_setting(state: &State) -> Settings {
    let first = state.session.player.settings();
    match &state.session.second {
        Some(second) => second.settings(),
        None => first.with(&ALPHA, if first.find(&ALPHA) == Some(0.0) { ALPHA.default } else { 0.0 }),
    }
}

/// Shows a progress bar and a Stop button while the study runs. Afterwards it shows how far the study got, an
/// Export button, and a "Go on" button if some runs were not finished.
fn progress_ui(ui: &mut Ui, study: &Study, actions: &mut Actions) {
    let kind = study.plan.kind();
    if study.is_running() {
        if ui.button(t!("study-stop")).clicked() {
            actions.push(Action::CancelStudy(kind));
        }
        let share = study.runs_done() as f32 / study.plan.run_count() as f32;
        ui.add(ProgressBar::new(share).text(progress(study)).desired_width(ui.available_width().min(220.0)));
        return;
    }
    if study.runs_done() < study.plan.run_count() && ui.button(t!("study-go-on")).clicked() {
        actions.push(Action::ResumeStudy(kind));
    }
    if study.runs_done() > 0 && ui.button(t!("study-export")).clicked() {
        actions.push(Action::Export(Output::Study(kind), "csv"));
    }
    ui.weak(progress(study));
}
