//! Shows a parameter sweep's results: its settings, its heat map, and the buttons for the selected cell.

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
    /// The id of a sweep, and the cell that the user has clicked in its heat map. Until the user clicks a
    /// cell of the sweep on screen, its best cell is selected.
    picked: Option<(u64, usize)>,
}

impl SweepResults {
    /// Shows the sweep. If the user asks to test the selected cell against the default settings, returns the
    /// plan of that test.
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

/// Returns two lines of text: the parameters that the sweep held fixed, and the number and length of its
/// runs.
pub(super) fn made_by(study: &Study) -> [String; 2] {
    [t!("sweep-fixed", what = all_parameters(&study.plan.settings)), how_it_ran(study)]
}

/// Returns warnings that the cells did unequal work, or that the best cells lie on the grid's border. There
/// are none until the sweep has ended.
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
