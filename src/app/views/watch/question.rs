//! The "Ask first" quiz, in which the student predicts a step before seeing it: its checkbox, its question,
//! and the verdict on the answer.

use egui::{Event, Key, Modifiers, RichText, TextEdit, Ui};

use super::equations::equations_ui;
use crate::app::model::action::{Action, Actions};
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{bold, card, hint, is_compact, palette};
use crate::problem::Instance;
use crate::teaching::{Judgement, Quiz, Verdict};

#[derive(Default)]
pub(super) struct QuestionCard {
    typed: String,
    /// The text of the question that `typed` answers. When the question changes, `typed` is cleared.
    question: Option<String>,
}

pub(super) fn switch_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let mut asks_first = state.session.player.asks_first;
    let response = ui.checkbox(&mut asks_first, t!("quiz-switch")).on_hover_text(t!("quiz-switch-tip"));
    if response.changed() {
        // Drop the focus, since the arrow keys do not step the run while the checkbox has it.
        response.surrender_focus();
        actions.push(Action::Play(Command::AskFirst(asks_first)));
    }
}

impl QuestionCard {
    /// Shows the quiz question. It also handles Q, which turns the quiz on and off, so that the key works
    /// even where the quiz's checkbox is not shown.
    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let player = &state.session.player;
        let instance = &state.document.instance;
        let has_keys =
            state.dialogs.is_empty() && !ui.ctx().text_edit_focused() && !ui.ctx().any_popup_open();
        let is_pressed =
            |ui: &Ui, key| has_keys && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if is_pressed(ui, Key::Q) {
            actions.push(Action::Play(Command::AskFirst(!player.asks_first)));
        }
        let question = player.quiz().and_then(|quiz| quiz.question(instance));
        if question != self.question {
            *self = Self { typed: String::new(), question };
        }
        let Some(quiz) = player.quiz() else { return };
        card(ui, |ui| {
            if let Some(verdict) = quiz.verdict() {
                verdict_ui(ui, verdict, instance);
                // In a small window, skip the last answer's calculation if a new question needs the room.
                if self.question.is_none() || !is_compact(ui) {
                    equations_ui(ui, &verdict.working(instance));
                }
            }
            if let Some(question) = &self.question {
                ui.label(bold(question));
                self.answer_ui(ui, quiz, has_keys, actions);
            } else if player.is_running() {
                let is_entered = ui.memory(egui::Memory::focused).is_none() && is_pressed(ui, Key::Enter);
                if ui.button(t!("quiz-go-on")).clicked() || is_entered {
                    actions.push(Action::Play(Command::Run));
                }
            }
        });
    }

    /// Shows the controls for answering the quiz. The text field takes the focus only when a number is begun,
    /// so that the shortcuts for Step and Run work until then.
    fn answer_ui(&mut self, ui: &mut Ui, quiz: &Quiz, has_keys: bool, actions: &mut Actions) {
        let id = ui.make_persistent_id("answer");
        let begins_number = |event: &Event| matches!(event, Event::Text(text) if text.starts_with(|it: char| it.is_ascii_digit() || ".,".contains(it)));
        if has_keys && ui.input(|input| input.events.iter().any(begins_number)) {
            self.typed.clear();
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        ui.horizontal_wrapped(|ui| {
            let field =
                ui.add(TextEdit::singleline(&mut self.typed).id(id).char_limit(24).desired_width(84.0));
            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            field.accessible_name(t!("quiz-answer")).on_hover_text(t!("quiz-keys"));
            let check = ui.button(t!("quiz-check"));
            let skip = ui.button(t!("quiz-skip"));
            if is_entered || check.clicked() {
                check.surrender_focus();
                actions.push(Action::Play(Command::Answer(Some(std::mem::take(&mut self.typed)))));
            } else if skip.clicked() {
                skip.surrender_focus();
                actions.push(Action::Play(Command::Answer(None)));
            }
        });
        if let Some(complaint) = quiz.complaint() {
            ui.label(RichText::new(complaint).color(palette(ui).caution));
        } else if quiz.verdict().is_none() && !is_compact(ui) {
            hint(ui, t!("quiz-keys"));
        }
    }
}

fn verdict_ui(ui: &mut Ui, verdict: &Verdict, instance: &Instance) {
    let colour = match verdict.judgement {
        Judgement::Right => palette(ui).good,
        Judgement::Wrong(_) => palette(ui).caution,
        Judgement::Skipped => palette(ui).text,
    };
    ui.label(RichText::new(verdict.sentence(instance)).color(colour));
}
