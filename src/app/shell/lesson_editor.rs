//! The form in which a teacher turns the present set-up into a lesson file.

use std::sync::Arc;

use egui::{Button, TextEdit, Ui};
use toml::Spanned;

use super::export::write_file;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Export, Output, Work};
use crate::app::model::lesson::{Lesson, LessonDraft, QuestionDraft, Setup, Text};
use crate::app::model::state::State;
use crate::app::widgets::{card, choice_ui, dialog_width, differences, hint, palette, section};
use crate::search::Settings;

/// The state keeps the texts, so closing the form to change the set-up loses nothing.
pub(super) fn lesson_editor_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let mut draft = state.lesson_draft.clone();
    draft.ui(ui, state);
    if draft != state.lesson_draft {
        actions.push(Action::SetLessonDraft(draft));
    }
}

impl LessonDraft {
    fn ui(&mut self, ui: &mut Ui, state: &State) {
        dialog_width(ui, 600.0);
        ui.heading(t!("editor-title"));
        hint(
            ui,
            t!("editor-holds", name = state.document.title(), count = settings_on_the_plot(state).len()),
        );
        if let Some(open) = state.lesson.as_ref().filter(|_| self.title.is_empty())
            && ui.button(t!("editor-copy")).clicked()
        {
            *self = Self::of(&open.lesson);
        }
        field_ui(ui, t!("editor-name"), TextEdit::singleline(&mut self.title));
        field_ui(ui, t!("editor-task"), TextEdit::multiline(&mut self.task).desired_rows(2));
        field_ui(ui, t!("editor-explanation"), TextEdit::multiline(&mut self.explanation).desired_rows(2));
        let mut place = 0;
        self.questions.retain_mut(|question| {
            place += 1;
            section(ui, &t!("editor-question", number = place as u32));
            ui.push_id(place, |ui| card(ui, |ui| question.ui(ui))).inner
        });
        if ui.button(t!("editor-add")).clicked() {
            self.questions.push(QuestionDraft::default());
        }
    }

    pub(super) fn export(&self, state: &State) -> Export {
        let (player, all) = (&state.session.player, settings_on_the_plot(state));
        let setups: Vec<_> =
            all.iter().map(|settings| Setup::of(differences(settings, &all), settings)).collect();
        let (instance, speed, iterations) =
            (Arc::clone(&state.document.instance), player.speed, player.limits.iterations);
        let texts = [&self.title, &self.task, &self.explanation].map(|text| Text::typed(text));
        let questions = [false, true].map(|is_after| {
            let forms = self.questions.iter().filter(|form| form.is_after_the_run == is_after);
            forms.filter_map(|form| Some(Spanned::new(0..0, form.parse().ok()?))).collect::<Vec<_>>()
        });
        let write = Arc::new(move |path: &std::path::Path| {
            write_file(path, |out| {
                let mut lesson = Lesson::new(&instance, setups.clone(), speed, iterations)?;
                [lesson.title, lesson.task, lesson.explanation] = texts.clone();
                [lesson.predictions, lesson.questions] = questions.clone();
                out.write_all(lesson.to_toml()?.as_bytes())
            })
        });
        Export {
            name: self.title.clone(),
            output: Output::Lesson,
            extension: "toml",
            write,
            work: Some(Work::Draft(self.clone())),
            then: None,
        }
    }
}

impl QuestionDraft {
    /// Returns whether the question stays.
    fn ui(&mut self, ui: &mut Ui) -> bool {
        choice_ui(ui, &mut self.is_after_the_run, [(false, t!("editor-before")), (true, t!("editor-after"))]);
        field_ui(ui, t!("lesson-question"), TextEdit::singleline(&mut self.ask));
        field_ui(ui, t!("editor-choices"), TextEdit::multiline(&mut self.choices).desired_rows(2));
        let name = if self.choices.trim().is_empty() { t!("editor-number") } else { t!("editor-right") };
        field_ui(ui, name, TextEdit::singleline(&mut self.right));
        field_ui(ui, t!("editor-why"), TextEdit::singleline(&mut self.why));
        if let Err(fault) = self.parse() {
            ui.colored_label(palette(ui).caution, fault);
        }
        !ui.add(Button::new(t!("editor-remove"))).clicked()
    }
}

/// Each pinned run is a set-up, and so is the current one.
fn settings_on_the_plot(state: &State) -> Vec<Settings> {
    let mut all: Vec<_> = state.session.pins.iter().map(|pin| pin.run.schedule.at(0)).collect();
    let current = state.session.player.settings();
    if !all.contains(&current) {
        all.push(current);
    }
    all
}

fn field_ui(ui: &mut Ui, name: String, field: TextEdit<'_>) {
    let label = ui.label(&name);
    ui.add(field.id_salt(name).desired_width(f32::INFINITY)).labelled_by(label.id);
}
