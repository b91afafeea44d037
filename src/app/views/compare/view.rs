//! Lays out the Compare view.

use egui::{CentralPanel, ComboBox, DragValue, Frame, ProgressBar, Ui};

use super::repeat;
use super::side_by_side::SideBySide;
use super::sweep::{HeatMap, axes_ui};
use crate::algorithms::colony::parameters::ALPHA;
use crate::app::model::action::{Action, Actions, Comparison, Tab};
use crate::app::model::files::Output;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::model::study::{Budget, Study, StudyKind, StudyPlan, StudySize};
use crate::app::model::sweep::Axes;
use crate::app::widgets::{
    Canvas, Icon, IconButton, NamedRows, all_parameters, choice_ui, hint, is_compact, number_field, palette,
    section, settings_ui, side_panel,
};
use crate::picture::{Chart, Palette, Scene, Theme};
use crate::search::{Schedule, Settings};
use crate::text::number;

pub(crate) struct CompareView {
    editing_second: bool,
    /// By kind of study.
    sizes: [StudySize; 2],
    /// Whether A and B were different algorithms when last looked at.
    compares_algorithms: bool,
    axes: Option<Axes>,
}

const USUAL_ITERATIONS: Budget = Budget::Iterations(100);
const USUAL_SECONDS: Budget = Budget::Seconds(0.5);

impl Default for CompareView {
    fn default() -> Self {
        let sizes = [
            StudySize { runs: 15, budget: USUAL_ITERATIONS },
            StudySize { runs: 3, budget: Budget::Iterations(50) },
        ];
        Self { editing_second: true, sizes, compares_algorithms: false, axes: None }
    }
}

impl CompareView {
    /// Takes the place of Run and Step.
    pub(crate) fn toolbar_ui(&mut self, ui: &mut Ui, kind: StudyKind, state: &State, actions: &mut Actions) {
        let (first, study) = (state.session.player.settings(), state.session.study(kind));
        let second = second_setting(state).with_seed(first.seed);
        // Different algorithms get equal time, since their iterations are not equal work.
        if self.compares_algorithms != (first.algorithm() != second.algorithm()) {
            self.compares_algorithms = !self.compares_algorithms;
            self.sizes[StudyKind::Repeat as usize].budget =
                if self.compares_algorithms { USUAL_SECONDS } else { USUAL_ITERATIONS };
        }
        let axes = Axes::of(&first, self.axes).filter(|_| kind == StudyKind::Sweep);
        let may_start = state.session.is_solvable()
            && !study.is_some_and(Study::is_running)
            && (kind == StudyKind::Repeat || axes.is_some());
        let start = ui.add_enabled(may_start, IconButton::new(Icon::Play, t!("study-start")).primary());
        let size = &mut self.sizes[kind as usize];
        size_ui(ui, size);
        if start.clicked() {
            let settings = axes.map_or_else(|| vec![first, second], |axes| axes.settings(first));
            actions.push(Action::StartStudy(StudyPlan { settings, size: *size, axes }));
        }
        if let Some(study) = study.filter(|_| !is_compact(ui)) {
            ui.separator();
            progress_ui(ui, study, actions);
        }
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
                let Some(map) = HeatMap::of(study) else {
                    return repeat::results_ui(ui, state, study, actions);
                };
                if let Some(run) = map.ui(ui).and_then(|cell| study.median_run(cell)) {
                    let commands = [
                        Command::Restart(Schedule::new(run.settings)),
                        Command::SetLimit(Some(run.iterations)),
                        Command::Run,
                    ];
                    actions.push(Action::Show(Tab::Watch));
                    actions.extend(commands.map(Action::Play));
                }
            },
        );
    }

    /// The two colonies, or else the study's plot.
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
        let (scene, mut notes) = match HeatMap::of(study) {
            Some(map) => {
                let others = t!("sweep-fixed", what = all_parameters(&study.plan.settings));
                (map.scene(Chart::SIZE, palette), vec![others])
            }
            None => repeat::picture(state, study, palette)?,
        };
        let StudySize { runs, budget } = study.plan.size;
        let length = match budget {
            Budget::Iterations(count) => t!("budget-iterations", count = count),
            Budget::Seconds(seconds) => format!("{} s", number::cost(seconds)),
        };
        notes.insert(
            0,
            t!(
                "study-summary",
                progress = progress(study),
                runs = runs,
                length = length,
                seed = study.plan.settings[0].seed.to_string()
            ),
        );
        Some(scene.captioned(name, &notes, palette))
    }

    /// The rows of the two curves, while they are on show.
    pub(crate) fn plotted_runs(state: &State) -> Option<Vec<NamedRows<'_>>> {
        let both = SideBySide::of(state)?;
        let rows = both.players.map(|player| player.history().rows_within(player.iterations()));
        Some(both.names().into_iter().zip(rows).collect())
    }

    fn panel_ui(&mut self, ui: &mut Ui, state: &State, second: &mut Settings, actions: &mut Actions) {
        ui.add_space(6.0);
        let (repeat, sweep) = (Comparison::Study(StudyKind::Repeat), Comparison::Study(StudyKind::Sweep));
        let (first, mut comparison) = (state.session.player.settings(), state.comparison);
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
            self.axes = Axes::of(&first, self.axes);
            match &mut self.axes {
                Some(axes) => axes_ui(ui, axes, &first),
                None => hint(ui, t!("sweep-too-few")),
            }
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
            actions.extend((changed != first).then_some(Action::Play(Command::Change(changed))));
        }
    }
}

/// Until the user sets it, B answers the first question that anyone asks: what is the pheromone good for?
fn second_setting(state: &State) -> Settings {
    let first = state.session.player.settings();
    match &state.session.second {
        Some(second) => second.settings(),
        None => first.with(&ALPHA, if first.find(&ALPHA) == Some(0.0) { ALPHA.default } else { 0.0 }),
    }
}

fn size_ui(ui: &mut Ui, size: &mut StudySize) {
    let label = ui.label(t!("study-runs"));
    ui.add(DragValue::new(&mut size.runs).range(1..=1000)).labelled_by(label.id);
    if !is_compact(ui) {
        ui.label(t!("study-each"));
    }
    let (field, unit, is_timed) = match &mut size.budget {
        Budget::Iterations(count) => {
            (DragValue::new(count).range(1..=100_000), t!("study-iterations"), false)
        }
        Budget::Seconds(seconds) => {
            (number_field(seconds, 3).range(0.01..=3600.0).speed(0.02), t!("axis-seconds"), true)
        }
    };
    ui.add(field).accessible_name(&unit);
    let listed = ComboBox::from_id_salt("budget").selected_text(unit).width(0.0).show_ui(ui, |ui| {
        for (timed, name, budget) in
            [(false, t!("study-iterations"), USUAL_ITERATIONS), (true, t!("axis-seconds"), USUAL_SECONDS)]
        {
            if ui.selectable_label(timed == is_timed, name).clicked() && timed != is_timed {
                size.budget = budget;
            }
        }
    });
    listed.response.accessible_name(t!("study-budget"));
}

fn progress(study: &Study) -> String {
    t!("study-progress", done = study.runs_done(), planned = study.plan.settings.len() * study.plan.size.runs)
}

/// Progress and Cancel while it runs; then how far it got, and Export.
fn progress_ui(ui: &mut Ui, study: &Study, actions: &mut Actions) {
    if study.is_running() {
        if ui.button(t!("cancel")).clicked() {
            actions.push(Action::CancelStudy(study.plan.kind()));
        }
        let share = study.runs_done() as f32 / (study.plan.settings.len() * study.plan.size.runs) as f32;
        ui.add(ProgressBar::new(share).text(progress(study)).desired_width(ui.available_width().min(220.0)));
    } else {
        if study.runs_done() > 0 && ui.button(t!("study-export")).clicked() {
            actions.push(Action::Export(Output::Study(study.plan.kind()), "csv"));
        }
        ui.weak(progress(study));
    }
}
