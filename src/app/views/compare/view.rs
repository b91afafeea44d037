//! Lays out the Compare view.

use egui::{CentralPanel, Frame, Ui};

use super::repeat;
use super::side_by_side::SideBySide;
use super::study::{Study, StudySize};
use super::sweep::{Axes, Axis};
use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, choice_ui, hint, palette, params_ui, section, side_panel};
use crate::colony::{Params, Schedule};
use crate::experiment::Record;
use crate::picture::{Chart, Palette, Scene, Theme};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    SideBySide,
    Repeat,
    Sweep,
}

pub(crate) struct CompareView {
    mode: Mode,
    /// Setting A is the Watch view's. B is none until this view is first shown.
    second: Option<Params>,
    editing_second: bool,
    side_by_side: Option<SideBySide>,
    repeat_size: StudySize,
    repeat: Option<Study>,
    axes: Axes,
    sweep_size: StudySize,
    sweep: Option<(Axes, Study)>,
}

impl Default for CompareView {
    fn default() -> Self {
        Self {
            mode: Mode::SideBySide,
            second: None,
            editing_second: true,
            side_by_side: None,
            repeat_size: StudySize { runs: 15, iterations: 100 },
            repeat: None,
            axes: Axes([Axis::Alpha, Axis::Beta]),
            sweep_size: StudySize { runs: 3, iterations: 50 },
            sweep: None,
        }
    }
}

impl CompareView {
    /// Studies go on whichever view is shown.
    pub(crate) fn tick(&mut self, actions: &mut Actions) {
        self.repeat
            .iter_mut()
            .chain(self.sweep.iter_mut().map(|(_, study)| study))
            .for_each(|study| study.tick(actions));
    }

    /// The settings stay.
    pub(crate) fn forget_results(&mut self) {
        (self.side_by_side, self.repeat, self.sweep) = (None, None, None);
    }

    /// Whether the view has a toolbar of its own in place of Run and Step.
    pub(crate) fn runs_studies(&self) -> bool {
        self.mode != Mode::SideBySide
    }

    pub(crate) fn toolbar_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let (first, may_start) = (
            state.session.player.params(),
            state.session.is_solvable() && !self.study().is_some_and(Study::is_running),
        );
        if self.mode == Mode::Sweep {
            if self.sweep_size.ui(ui, may_start) {
                self.sweep = Some((
                    self.axes,
                    Study::start(ui.ctx(), state, self.axes.settings(first), self.sweep_size),
                ));
            }
        } else if self.repeat_size.ui(ui, may_start) {
            let second = Params { seed: first.seed, ..self.second.unwrap_or(first) };
            self.repeat = Some(Study::start(ui.ctx(), state, vec![first, second], self.repeat_size));
        }
        if let Some(study) = self.study() {
            ui.separator();
            study.status_ui(ui, actions);
        }
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let first = state.session.player.params();
        // The first question that anyone asks is what the pheromone is good for.
        let mut second =
            self.second.unwrap_or(Params { alpha: if first.alpha == 0.0 { 5.0 } else { 0.0 }, ..first });
        side_panel(ui, "compare", 276.0, state.settings.side_panel, |ui| {
            self.panel_ui(ui, first, &mut second, actions)
        });
        self.second = Some(second);

        if self.mode == Mode::SideBySide {
            let side_by_side =
                self.side_by_side.get_or_insert_with(|| SideBySide::new(ui.ctx(), state, second));
            side_by_side.tick(ui.input(|input| input.time), state, second, actions);
            CentralPanel::no_frame()
                .frame(Frame::new().fill(ui.visuals().faint_bg_color))
                .show(ui, |ui| side_by_side.ui(ui, state, canvas, actions));
            return;
        }
        CentralPanel::no_frame().frame(Frame::new().fill(palette(ui).canvas).inner_margin(16)).show(
            ui,
            |ui| match (self.mode, &self.repeat, &self.sweep) {
                (Mode::Repeat, Some(study), _) => repeat::results_ui(ui, state, study),
                (Mode::Sweep, _, Some((axes, study))) => {
                    if let Some(params) = axes.heat_map_ui(ui, study).and_then(|cell| study.median_run(cell))
                    {
                        let commands = [
                            Command::Restart(Schedule::new(params)),
                            Command::SetLimit(Some(study.size.iterations)),
                            Command::Run,
                        ];
                        actions
                            .extend(commands.map(Action::Play).into_iter().chain([Action::Show(Tab::Watch)]));
                    }
                }
                _ => drop(ui.centered_and_justified(|ui| ui.weak(t!("study-not-started")))),
            },
        );
    }

    /// The two colonies, or else the study's plot.
    pub(crate) fn scene(&self, state: &State, canvas: &Canvas, theme: Theme) -> Option<Scene> {
        let Some(side_by_side) = self.side_by_side.as_ref().filter(|_| self.mode == Mode::SideBySide) else {
            return self.plot(state, Palette::of(theme));
        };
        let [first, second] = [0, 1].map(|setting| {
            let mut drawing = canvas.drawing(&state.document, &state.settings, theme);
            side_by_side.draw(state, setting, &mut drawing);
            drawing.finish()
        });
        Some(first.beside(second))
    }

    pub(crate) fn plot(&self, state: &State, palette: &Palette) -> Option<Scene> {
        match self.mode {
            Mode::SideBySide => Some(self.side_by_side.as_ref()?.chart(state, palette).scene(palette)),
            Mode::Repeat => Some(repeat::chart(state, self.repeat.as_ref()?, palette).scene(palette)),
            Mode::Sweep => {
                self.sweep.as_ref().map(|(axes, study)| axes.heat_map(study, Chart::SIZE, palette))
            }
        }
    }

    pub(crate) fn records(&self) -> Option<Vec<Record>> {
        self.study().map(Study::records)
    }

    fn study(&self) -> Option<&Study> {
        match self.mode {
            Mode::SideBySide => None,
            Mode::Repeat => self.repeat.as_ref(),
            Mode::Sweep => self.sweep.as_ref().map(|(_, study)| study),
        }
    }

    fn panel_ui(&mut self, ui: &mut Ui, first: Params, second: &mut Params, actions: &mut Actions) {
        ui.add_space(6.0);
        choice_ui(
            ui,
            &mut self.mode,
            [
                (Mode::SideBySide, t!("mode-side-by-side")),
                (Mode::Repeat, t!("mode-repeat")),
                (Mode::Sweep, t!("mode-sweep")),
            ],
        );
        hint(
            ui,
            match self.mode {
                Mode::SideBySide => t!("mode-side-by-side-hint"),
                Mode::Repeat => t!("mode-repeat-hint"),
                Mode::Sweep => t!("mode-sweep-hint"),
            },
        );
        if self.mode == Mode::Sweep {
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
        if self.editing_second && self.mode != Mode::Sweep {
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
