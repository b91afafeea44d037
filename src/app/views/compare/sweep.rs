//! A sweep on show: what made it, its heat map, and what can be done with a cell.

use egui::{Button, Frame, Panel, RichText, ScrollArea, Ui, vec2};

use super::heat_map::HeatMap;
use super::verdict::{UnequalWork, how_it_ran};
use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::run::Command;
use crate::app::model::study::{Study, StudyPlan};
use crate::app::model::wording::all_parameters;
use crate::app::widgets::{bold, card, hint, palette};
use crate::search::Schedule;

#[derive(Default)]
pub(super) struct SweepResults {
    /// The id of a study, and the cell that the user has picked in it. Until there is one, the best
    /// cell is selected.
    picked: Option<(u64, usize)>,
}

impl SweepResults {
    /// Shows the sweep. Returns the plan of a test against the defaults, if the user asks for one.
    pub(super) fn ui(
        &mut self,
        ui: &mut Ui,
        study: &Study,
        map: &HeatMap<'_>,
        actions: &mut Actions,
    ) -> Option<StudyPlan> {
        let selected = match self.picked {
            Some((id, cell)) if id == study.id => Some(cell),
            _ => map.best_cell(),
        };
        let mut clicked = None;
        let mut test = None;
        if ui.available_height() < 420.0 {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let size = vec2(ui.available_width() - 8.0, 250.0);
                clicked = ui.allocate_ui(size, |ui| map.ui(ui, selected)).inner;
                test = cell_ui(ui, study, map, selected, actions);
                made_by_ui(ui, study);
            });
        } else {
            made_by_ui(ui, study);
            let panel = Panel::bottom("cell").resizable(false).show_separator_line(false).frame(Frame::NONE);
            panel.show(ui, |ui| test = cell_ui(ui, study, map, selected, actions));
            clicked = map.ui(ui, selected);
        }
        if let Some(cell) = clicked {
            self.picked = Some((study.id, cell));
        }
        test
    }
}

/// The settings that made the sweep, and how it was run.
pub(super) fn made_by(study: &Study) -> [String; 2] {
    [t!("sweep-fixed", what = all_parameters(&study.plan.settings)), how_it_ran(study)]
}

/// Warnings about what the heat map alone would hide. There are none until the sweep has ended.
pub(super) fn cautions(study: &Study, map: &HeatMap<'_>) -> Vec<String> {
    if study.is_running() {
        return Vec::new();
    }
    let unequal = UnequalWork::of(study, 0..study.results.len()).map(|work| work.of_cells());
    unequal.into_iter().chain(map.rim_note()).collect()
}

fn made_by_ui(ui: &mut Ui, study: &Study) {
    hint(ui, made_by(study).join(". "));
}

fn cell_ui(
    ui: &mut Ui,
    study: &Study,
    map: &HeatMap<'_>,
    selected: Option<usize>,
    actions: &mut Actions,
) -> Option<StudyPlan> {
    let mut asked = None;
    card(ui, |ui| {
        let Some((cell, setting)) = selected.and_then(|cell| Some((cell, map.setting_of(cell)?))) else {
            return hint(ui, t!("working"));
        };
        let best = map.best_cells();
        ui.label(bold(if best.contains(&cell) {
            t!("sweep-best-cell", others = best.len() - 1, what = map.describe(cell))
        } else {
            map.describe(cell)
        }));
        ui.horizontal_wrapped(|ui| {
            let test = study.plan.test_against_defaults(setting);
            let button = ui.add_enabled(test.is_some(), Button::new(t!("sweep-test")));
            let button =
                button.on_hover_text(t!("sweep-test-tip")).on_disabled_hover_text(t!("sweep-is-default"));
            if button.clicked() {
                asked = test;
            }
            if ui.button(t!("sweep-watch")).clicked()
                && let Some(run) = study.median_run(setting)
            {
                let restart = Command::Restart(Schedule::new(run.settings));
                actions.push(Action::Show(Tab::Watch));
                actions.extend(
                    [restart, Command::SetLimit(Some(run.iterations)), Command::Run].map(Action::Play),
                );
            }
            hint(ui, t!("sweep-hint"));
        });
        for caution in cautions(study, map) {
            ui.label(RichText::new(caution).size(12.5).color(palette(ui).caution));
        }
    });
    asked
}
