//! The form in which a teacher turns the present set-up into a lesson file.

use std::sync::{Arc, Mutex, PoisonError};

use egui::{Button, TextEdit, Ui};
use toml::Spanned;

use super::export::write_file;
use crate::app::model::files::{Export, Output};
use crate::app::model::lesson::{Lesson, Question, Setup, Text};
use crate::app::model::state::State;
use crate::app::widgets::{card, choice_ui, dialog_width, differences, hint, palette, section};
use crate::search::Settings;
use crate::text::number;

/// It keeps its texts while the window is open, so closing it to change the set-up loses nothing.
#[derive(Default)]
pub(super) struct LessonEditor {
    form: LessonForm,
    /// The form as it was last saved, or as the user was last warned of losing it.
    settled: Arc<Mutex<LessonForm>>,
}

#[derive(Clone, Default, PartialEq)]
struct LessonForm {
    title: String,
    task: String,
    explanation: String,
    questions: Vec<QuestionForm>,
}

#[derive(Clone, Default, PartialEq)]
struct QuestionForm {
    is_after_the_run: bool,
    ask: String,
    /// One to a line.
    choices: String,
    /// The number of the right choice, or with no choices the number asked for.
    right: String,
    why: String,
}

impl LessonEditor {
    /// What saving would write, if the form is complete.
    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State) -> Option<Export> {
        let export = self.form.ui(ui, state).then(|| self.form.export(state))?;
        let (write, form, settled) =
            (Arc::clone(&export.write), self.form.clone(), Arc::clone(&self.settled));
        let write = Arc::new(move |path: &std::path::Path| {
            write(path).inspect(|_| settled.lock().unwrap_or_else(PoisonError::into_inner).clone_from(&form))
        });
        Some(Export { write, ..export })
    }

    /// True once for each version of the texts that has not been saved.
    pub(super) fn needs_warning(&self) -> bool {
        let mut settled = self.settled.lock().unwrap_or_else(PoisonError::into_inner);
        std::mem::replace(&mut *settled, self.form.clone()) != self.form
    }
}

impl LessonForm {
    /// Returns whether the lesson can be saved; if not, the form says why.
    fn ui(&mut self, ui: &mut Ui, state: &State) -> bool {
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
            self.questions.push(QuestionForm::default());
        }
        !self.title.trim().is_empty() && self.questions.iter().all(|question| question.parse().is_ok())
    }

    fn export(&self, state: &State) -> Export {
        let (player, all) = (&state.session.player, settings_on_the_plot(state));
        let setups: Vec<_> =
            all.iter().map(|settings| Setup::of(differences(settings, &all), settings)).collect();
        let (instance, speed, iterations) =
            (Arc::clone(&state.document.instance), player.speed, player.limits.iterations);
        let texts = [&self.title, &self.task, &self.explanation].map(|text| plain(text));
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
            work: None,
            then: None,
        }
    }

    fn of(lesson: &Lesson) -> Self {
        let form = |question: &Spanned<Question>, is_after_the_run| {
            let Question { ask, choices, right, number, why } = question.get_ref();
            QuestionForm {
                is_after_the_run,
                ask: ask.text().to_owned(),
                choices: choices.iter().map(Text::text).collect::<Vec<_>>().join("\n"),
                right: right
                    .map(|right| right as f64)
                    .or(*number)
                    .map(|right| right.to_string())
                    .unwrap_or_default(),
                why: why.text().to_owned(),
            }
        };
        let predictions = lesson.predictions.iter().map(|question| form(question, false));
        let [title, task, explanation] =
            [&lesson.title, &lesson.task, &lesson.explanation].map(|text| text.text().to_owned());
        Self {
            title,
            task,
            explanation,
            questions: predictions
                .chain(lesson.questions.iter().map(|question| form(question, true)))
                .collect(),
        }
    }
}

impl QuestionForm {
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

    fn parse(&self) -> Result<Question, String> {
        if self.ask.trim().is_empty() {
            return Err(t!("editor-no-question"));
        }
        let choices: Vec<_> =
            self.choices.lines().filter(|line| !line.trim().is_empty()).map(plain).collect();
        let mut question =
            Question { ask: plain(&self.ask), why: plain(&self.why), choices, right: None, number: None };
        let right = self.right.trim();
        if right.is_empty() {
            return Ok(question);
        }
        if question.choices.is_empty() {
            question.number = Some(number::parse(right).ok_or_else(|| t!("editor-not-a-number"))?);
        } else {
            let place = question
                .choice(right)
                .ok_or_else(|| t!("editor-not-a-choice", count = question.choices.len()))?;
            question.right = Some(place + 1);
        }
        Ok(question)
    }
}

/// Each pinned run is a set-up, and so is the current one.
fn settings_on_the_plot(state: &State) -> Vec<Settings> {
    let mut all: Vec<_> = state.session.pins.iter().map(|pin| pin.schedule.at(0)).collect();
    let current = state.session.player.settings();
    if !all.contains(&current) {
        all.push(current);
    }
    all
}

fn plain(text: &str) -> Text {
    Text::Plain(text.trim().to_owned())
}

fn field_ui(ui: &mut Ui, name: String, field: TextEdit<'_>) {
    let label = ui.label(name);
    ui.add(field.desired_width(f32::INFINITY)).labelled_by(label.id);
}
