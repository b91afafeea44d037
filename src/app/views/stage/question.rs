//! Shows the question on a lesson's page: its choices or its answer field, and whether the answer was right.

use egui::{Button, Event, Key, Modifiers, RichText, TextEdit, Ui, vec2};

use crate::app::model::action::{Action, Actions};
use crate::app::model::lesson::{LessonCommand, OpenLesson, Question};
use crate::app::widgets::{bold, palette, text_width};

/// The letters and keys that pick a multiple-choice answer. Letters are used since many answers begin with a
/// number.
const LETTERS: [(char, Key); 5] = [('a', Key::A), ('b', Key::B), ('c', Key::C), ('d', Key::D), ('e', Key::E)];

pub(super) fn ui(ui: &mut Ui, open: &OpenLesson, size: f32, actions: &mut Actions) {
    let Some(question) = &open.current_page().question else { return };
    let answer = open.answer();
    if answer.is_settled {
        return verdict_ui(ui, open, open.page, size - 1.0);
    }
    ui.horizontal_wrapped(|ui| {
        if question.choices.is_empty() {
            field_ui(ui, open, question, actions);
        } else {
            choices_ui(ui, open, question, size - 1.0, actions);
        }
        if let Some(first_try) = &answer.first_try {
            let text = t!("lesson-try-again", given = question.spell_out(first_try));
            ui.label(bold(text).size(size - 1.0).color(palette(ui).caution));
        }
    });
}

fn has_the_keys(ui: &Ui) -> bool {
    !ui.text_edit_focused() && !ui.any_popup_open() && ui.memory(|memory| memory.top_modal_layer().is_none())
}

fn choices_ui(ui: &mut Ui, open: &OpenLesson, question: &Question, size: f32, actions: &mut Actions) {
    let answer = open.answer();
    let has_keys = has_the_keys(ui);
    for (index, choice) in question.choices.iter().enumerate() {
        let letter = LETTERS.get(index);
        let name = letter
            .map_or_else(|| choice.text().to_owned(), |(letter, _)| format!("{letter})  {}", choice.text()));
        if text_width(ui, &name) * size / 14.0 + 24.0 > ui.available_size_before_wrap().x && index > 0 {
            ui.end_row();
        }
        let was_tried = answer.first_try.as_ref().is_some_and(|tried| question.choice(tried) == Some(index));
        let is_chosen = question.choice(&answer.given) == Some(index);
        let button =
            Button::new(RichText::new(name).size(size)).selected(is_chosen).min_size(vec2(0.0, 26.0)).wrap();
        let is_pressed = has_keys
            && letter.is_some_and(|&(_, key)| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
        let response = ui.add_enabled(!was_tried, button);
        if response.clicked() || (is_pressed && !was_tried) {
            response.surrender_focus();
            actions.push(Action::InLesson(LessonCommand::Choose(index)));
        }
    }
}

/// Shows the field for a typed answer. If the answer is a number, typing a digit gives the field the focus.
/// It does not take the focus sooner, so that the shortcuts for Step and Run work until then.
fn field_ui(ui: &mut Ui, open: &OpenLesson, question: &Question, actions: &mut Actions) {
    let id = egui::Id::unique(("lesson-answer", open.page));
    let is_digit = |event: &Event| matches!(event, Event::Text(text) if text.starts_with(|it: char| it.is_ascii_digit()));
    if question.number.is_some() && has_the_keys(ui) && ui.input(|input| input.events.iter().any(is_digit)) {
        ui.memory_mut(|memory| memory.request_focus(id));
    }
    let mut typed = open.answer().given.clone();
    let (hint, width) = match question.number {
        Some(_) => (t!("lesson-your-number"), 130.0),
        None => (t!("lesson-your-answer"), 700.0),
    };
    let field = TextEdit::singleline(&mut typed)
        .id(id)
        .hint_text(&hint)
        .desired_width(ui.available_width().min(width));
    let field = ui.add(field).accessible_name(hint);
    if field.changed() {
        actions.push(Action::InLesson(LessonCommand::Type(typed)));
    }
    if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        actions.push(Action::InLesson(LessonCommand::Next));
    }
}

/// Says whether the student's answer on the lesson's page with index `page` is right, and why.
pub(super) fn verdict_ui(ui: &mut Ui, open: &OpenLesson, page: usize, size: f32) {
    let Some(question) = &open.lesson.pages[page].question else { return };
    let given = &open.answers[page].given;
    let (sign, colour) = match question.is_right(given) {
        Some(true) => ("✓  ", palette(ui).good),
        Some(false) if !given.trim().is_empty() => ("", palette(ui).caution),
        _ => ("", palette(ui).text),
    };
    let mut job = egui::text::LayoutJob::default();
    let standing = format!("{sign}{} ", question.standing(given));
    for part in [
        bold(standing.trim_start()).color(colour),
        RichText::new(question.why.without_emphasis()).color(palette(ui).text),
    ] {
        part.size(size).append_to(&mut job, ui.style(), egui::FontSelection::Default, egui::Align::Center);
    }
    ui.label(job);
}
