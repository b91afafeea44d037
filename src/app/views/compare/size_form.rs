//! The form for the number of runs in a study (a batch of runs) and the length of each run. Until the user
//! chooses a unit of length, the form uses one that gives all the compared settings equal work.

use egui::{ComboBox, Ui};

use crate::app::model::run::Axis;
use crate::app::model::study::{RunLength, StudySize};
use crate::app::widgets::{is_compact, number_field};
use crate::search::{Budget, Settings};

pub(super) struct SizeForm {
    runs: usize,
    unit: Option<Axis>,
    iterations: u64,
    /// The number of designs that each run may evaluate, if the user has typed one. If `None`, the limit is
    /// about what the algorithm evaluates in `iterations` iterations.
    evaluations: Option<u64>,
    seconds: f64,
}

impl SizeForm {
    pub(super) fn new(runs: usize, iterations: u64) -> Self {
        Self { runs, unit: None, iterations, evaluations: None, seconds: 0.5 }
    }

    /// Returns the number and length of runs that the form gives a study of `settings`, which must not be
    /// empty.
    pub(super) fn size(&self, settings: &[Settings]) -> StudySize {
        let length = match self.unit.unwrap_or_else(|| Axis::fair_for(settings)) {
            Axis::Iterations => RunLength::Iterations(self.iterations),
            Axis::Evaluated => {
                let usual = self.iterations * settings[0].algorithm().usual_evaluations;
                RunLength::Evaluations(self.evaluations.unwrap_or(usual))
            }
            Axis::Seconds => RunLength::Seconds(self.seconds),
        };
        StudySize { runs: self.runs, length }
    }

    /// Makes the form show `size` for a study of `settings`.
    pub(super) fn set(&mut self, size: StudySize, settings: &[Settings]) {
        self.runs = size.runs;
        self.unit = Some(size.length.axis()).filter(|&unit| unit != Axis::fair_for(settings));
        match size.length {
            RunLength::Iterations(count) => self.iterations = count,
            RunLength::Evaluations(count) => self.evaluations = Some(count),
            RunLength::Seconds(seconds) => self.seconds = seconds,
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, settings: &[Settings]) {
        let label = ui.label(t!("study-runs"));
        ui.add(number_field(&mut self.runs, 4).range(1..=1000)).labelled_by(label.id);
        if !is_compact(ui) {
            ui.label(t!("study-each"));
        }
        let length = self.size(settings).length;
        let unit = length.axis();
        let field = match length {
            RunLength::Iterations(_) => ui.add(number_field(&mut self.iterations, 6).range(1..=100_000)),
            RunLength::Evaluations(mut count) => {
                let field = ui.add(number_field(&mut count, 16).range(Budget::EVALUATIONS).speed(10.0));
                if field.changed() {
                    self.evaluations = Some(count);
                }
                field
            }
            RunLength::Seconds(_) => {
                ui.add(number_field(&mut self.seconds, 3).range(0.01..=3600.0).speed(0.02))
            }
        };
        field.accessible_name(unit_name(unit));
        let shown =
            if unit == Axis::Evaluated && is_compact(ui) { t!("study-designs") } else { unit_name(unit) };
        let listed = ComboBox::from_id_salt("budget").selected_text(shown).width(0.0).show_ui(ui, |ui| {
            for other in Axis::ALL {
                if ui.selectable_label(other == unit, unit_name(other)).clicked() {
                    // If the user picks the unit that gives equal work, store `None`, so that the unit again
                    // adapts when the settings change.
                    self.unit = if other == Axis::fair_for(settings) { None } else { Some(other) };
                }
            }
        });
        listed.response.accessible_name(t!("study-budget")).on_hover_text(t!("study-budget-tip"));
    }
}

fn unit_name(unit: Axis) -> String {
    if unit == Axis::Iterations { t!("study-iterations") } else { unit.name() }
}
