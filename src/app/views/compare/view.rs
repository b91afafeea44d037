//! Lays out the Compare view.

use egui::{CentralPanel, DragValue, Frame, ProgressBar, Ui};

use super::repeat;
use super::side_by_side::SideBySide;
use crate::app::model::action::{Action, Actions, Comparison, Tab};
use crate::app::model::files::Output;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::model::study::{Study, StudyKind, StudyPlan, StudySize};
use crate::app::model::sweep::{Axes, Axis};
use crate::app::widgets::{
    Canvas, Icon, IconButton, NamedRows, all_parameters, choice_ui, hint, palette, params_ui, section,
    side_panel,
};
use crate::colony::{Params, Schedule};
use crate::picture::{Chart, Palette, Scene, Theme};

pub(crate) struct CompareView {
    editing_second: bool,
    /// By kind of study.
    sizes: [StudySize; 2],
    axes: Axes,
}

impl Default for CompareView {
    fn default() -> Self {
        let sizes = [StudySize { runs: 15, iterations: 100 }, StudySize { runs: 3, iterations: 50 }];
        Self { editing_second: true, sizes, axes: Axes([Axis::Alpha, Axis::Beta]) }
    }
}

impl CompareView {
    /// Takes the place of Run and Step.
    pub(crate) fn toolbar_ui(&mut self, ui: &mut Ui, kind: StudyKind, state: &State, actions: &mut Actions) {
        let (study, size) = (state.session.study(kind), &mut self.sizes[kind as usize]);
        let may_start = state.session.is_solvable() && !study.is_some_and(Study::is_running);
        let start = ui.add_enabled(may_start, IconButton::new(Icon::Play, t!("study-start")).primary());
        let label = ui.label(t!("study-runs"));
        ui.add(DragValue::new(&mut size.runs).range(1..=1000)).labelled_by(label.id);
        let label = ui.label(t!("study-iterations"));
        ui.add(DragValue::new(&mut size.iterations).range(1..=100_000)).labelled_by(label.id);
        if start.clicked() {
            let (first, axes) =
                (state.session.player.params(), (kind == StudyKind::Sweep).then_some(self.axes));
            let settings = match axes {
                Some(axes) => axes.settings(first),
                None => vec![first, Params { seed: first.seed, ..second_setting(state) }],
            };
            actions.push(Action::StartStudy(StudyPlan { settings, size: *size, axes }));
        }
        if let Some(study) = study {
            ui.separator();
            progress_ui(ui, study, actions);
        }
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let mut second = second_setting(state);
        side_panel(ui, "compare", 276.0, state.settings.side_panel, |ui| {
            self.panel_ui(ui, state, &mut second, actions)
        });
        if state.session.second.as_ref().is_none_or(|player| player.params() != second) {
            actions.push(Action::SetSecond(second));
        }

        let Comparison::Study(kind) = state.comparison else {
            let frame = Frame::new().fill(ui.visuals().faint_bg_color);
            CentralPanel::no_frame()
                .frame(frame)
                .show(ui, |ui| SideBySide::of(state).map(|both| both.ui(ui, canvas, actions)));
            return;
        };
        CentralPanel::no_frame().frame(Frame::new().fill(palette(ui).canvas).inner_margin(16)).show(
            ui,
            |ui| {
                let Some(study) = state.session.study(kind) else {
                    return drop(ui.centered_and_justified(|ui| ui.weak(t!("study-not-started"))));
                };
                let Some(axes) = study.plan.axes else { return repeat::results_ui(ui, state, study) };
                if let Some(params) = axes.heat_map_ui(ui, study).and_then(|cell| study.median_run(cell)) {
                    let commands = [
                        Command::Restart(Schedule::new(params)),
                        Command::SetLimit(Some(study.plan.size.iterations)),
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
            let mut drawing = canvas.drawing(&state.document, &state.settings, theme);
            both.draw(setting, &mut drawing);
            drawing.finish()
        });
        Some(first.beside(second).captioned(state.document.instance.name(), &[], Palette::of(theme)))
    }

    pub(crate) fn plot(state: &State, palette: &Palette) -> Option<Scene> {
        let name = state.document.instance.name();
        let Comparison::Study(kind) = state.comparison else {
            let both = SideBySide::of(state).filter(|both| both.players[0].iterations() > 0)?;
            return Some(both.chart(palette).scene(Chart::SIZE, palette).captioned(name, &[], palette));
        };
        let study = state.session.study(kind).filter(|study| study.runs_done() > 0)?;
        let (scene, mut notes) = match study.plan.axes {
            Some(axes) => {
                let others = t!("sweep-fixed", what = all_parameters(&study.plan.settings));
                (axes.heat_map(study, Chart::SIZE, palette), vec![others])
            }
            None => repeat::picture(state, study, palette)?,
        };
        let StudySize { runs, iterations } = study.plan.size;
        notes
            .insert(0, t!("study-summary", progress = progress(study), runs = runs, iterations = iterations));
        Some(scene.captioned(name, &notes, palette))
    }

    /// The rows of the two curves, while they are on show.
    pub(crate) fn plotted_runs(state: &State) -> Option<Vec<NamedRows<'_>>> {
        let both = SideBySide::of(state)?;
        let rows = both.players.map(|player| player.history().rows_within(player.iterations()));
        Some(both.names().into_iter().zip(rows).collect())
    }

    fn panel_ui(&mut self, ui: &mut Ui, state: &State, second: &mut Params, actions: &mut Actions) {
        ui.add_space(6.0);
        let (repeat, sweep) = (Comparison::Study(StudyKind::Repeat), Comparison::Study(StudyKind::Sweep));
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
            self.axes.ui(ui);
            section(ui, &t!("sweep-others"));
            hint(ui, t!("sweep-others-hint"));
        } else {
            section(ui, &t!("section-colony"));
            choice_ui(
                ui,
                &mut self.editing_second,
                [(false, t!("setting", letter = "A")), (true, t!("setting", letter = "B"))],
            );
            ui.separator();
        }
        let first = state.session.player.params();
        if self.editing_second && state.comparison != sweep {
            params_ui(ui, second);
            if ui.add_enabled(*second != first, egui::Button::new(t!("setting-copy"))).clicked() {
                *second = first;
            }
        } else {
            let mut changed = first;
            params_ui(ui, &mut changed);
            actions.extend((changed != first).then_some(Action::Play(Command::SetParams(changed))));
        }
    }
}

/// Until the user sets it, B answers the first question that anyone asks: what is the pheromone good for?
fn second_setting(state: &State) -> Params {
    let first = state.session.player.params();
    match &state.session.second {
        Some(second) => second.params(),
        None => Params { alpha: if first.alpha == 0.0 { 5.0 } else { 0.0 }, ..first },
    }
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
        ui.add(ProgressBar::new(share).text(progress(study)).desired_width(220.0));
    } else {
        if study.runs_done() > 0 && ui.button(t!("study-export")).clicked() {
            actions.push(Action::Export(Output::Study(study.plan.kind()), "csv"));
        }
        ui.weak(progress(study));
    }
}
