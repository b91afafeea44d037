//! The open lesson, a page at a time.

use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{Align, Button, Key, Layout, Response, RichText, TextEdit, Ui};

use super::icons::{Icon, IconButton};
use super::room::is_compact;
use super::style::{bold, palette};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Handout, Output};
use crate::app::model::lesson::{Lesson, LessonCommand, OpenLesson, Page};

/// Across the top of a wide window, or down a panel of a compact one.
pub(crate) fn lesson_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    ui.spacing_mut().item_spacing = egui::vec2(5.0, 4.0);
    let is_wide = !is_compact(ui);
    ui.horizontal_top(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            if ui.add(IconButton::new(Icon::Close, t!("lesson-close"))).clicked() {
                actions.push(Action::InLesson(LessonCommand::Close));
            }
            if is_wide {
                buttons_ui(ui, page_buttons(open).into_iter().rev(), actions);
            }
            ui.vertical(|ui| {
                ui.horizontal_wrapped(|ui| {
                    ui.label(bold(open.lesson.numbered_title()).size(15.5));
                    if open.is_homework() {
                        student_ui(ui, open, actions);
                    }
                    if is_wide {
                        ui.add_space(10.0);
                        setups_ui(ui, open, actions);
                    }
                });
            });
        });
    });
    ui.scope(|ui| {
        // A steady height keeps the graph from jumping between pages.
        ui.set_min_height(50.0);
        ui.label(lesson_text(ui, open, 14.0));
        answer_ui(ui, open, actions);
    });
    if !is_wide {
        if matches!(open.page, Page::Task | Page::Explanation) {
            ui.horizontal_wrapped(|ui| setups_ui(ui, open, actions));
        }
        ui.horizontal_wrapped(|ui| buttons_ui(ui, page_buttons(open), actions));
    }
}

pub(crate) fn lesson_text(ui: &Ui, open: &OpenLesson, size: f32) -> LayoutJob {
    let ((heading, text), mut job) = (open.text(open.page), LayoutJob::default());
    for part in
        [bold(format!("{heading}  ")).color(palette(ui).design), RichText::new(text).color(palette(ui).text)]
    {
        part.size(size).append_to(&mut job, ui.style(), egui::FontSelection::Default, Align::Center);
    }
    job
}

/// The choices of the question on show, or else a field for its answer, which it returns.
pub(crate) fn answer_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) -> Option<Response> {
    let (Page::Predict(number) | Page::Question(number)) = open.page else { return None };
    let (question, answer) = (open.question(number), &open.answers[number]);
    if open.revealed[number] {
        return None;
    }
    if question.choices.is_empty() {
        let mut typed = answer.clone();
        let hint =
            if question.number.is_some() { t!("lesson-your-number") } else { t!("lesson-your-answer") };
        let width = ui.available_width().min(if question.number.is_some() { 160.0 } else { 700.0 });
        let field = ui
            .add(
                TextEdit::singleline(&mut typed)
                    .id_salt(("answer", number))
                    .hint_text(&hint)
                    .desired_width(width),
            )
            .accessible_name(hint);
        actions.extend(field.changed().then_some(Action::InLesson(LessonCommand::Answer(typed))));
        if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
            actions.push(Action::InLesson(LessonCommand::Next));
        }
        return Some(field);
    }
    ui.horizontal_wrapped(|ui| {
        for (place, choice) in question.choices.iter().enumerate() {
            let name = format!("{}  {}", place + 1, choice.text());
            if super::room::text_width(ui, &name) + 24.0 > ui.available_size_before_wrap().x && place > 0 {
                ui.end_row();
            }
            if ui.add(Button::new(name).selected(question.choice(answer) == Some(place)).wrap()).clicked() {
                actions.push(Action::InLesson(LessonCommand::Answer((place + 1).to_string())));
            }
        }
    });
    None
}

fn student_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    const WIDTH: f32 = 150.0;
    if ui.available_size_before_wrap().x < WIDTH {
        ui.end_row();
    }
    let (mut name, hint) = (open.student.clone(), t!("lesson-your-name"));
    let field = TextEdit::singleline(&mut name)
        .id_salt("student")
        .hint_text(&hint)
        .char_limit(80)
        .desired_width(WIDTH);
    if ui.add(field).accessible_name(hint).changed() {
        actions.push(Action::InLesson(LessonCommand::SetStudent(name)));
    }
}

fn setups_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    if open.lesson.setups.len() == 1 {
        return;
    }
    for place in 0..open.lesson.setups.len() {
        let label = open.lesson.setup(place).label.text();
        let name = if label.is_empty() { (place + 1).to_string() } else { label.to_owned() };
        if ui
            .add(Button::new(name).selected(place == open.setup).wrap_mode(egui::TextWrapMode::Extend))
            .clicked()
        {
            actions.push(Action::InLesson(LessonCommand::Setup(place)));
        }
    }
}

/// A button with no action is disabled.
fn page_buttons(open: &OpenLesson) -> Vec<(String, Option<Action>)> {
    let act = |command| Some(Action::InLesson(command));
    let mut buttons = Vec::new();
    if open.page == Page::Explanation && open.lesson.compares_settings() {
        buttons.push((t!("lesson-seeds"), act(LessonCommand::RepeatOverSeeds)));
    }
    if open.previous_page().is_some() {
        buttons.push((t!("lesson-back"), act(LessonCommand::Back)));
    }
    let next_lesson = open.lesson.place().and_then(|place| Lesson::all().get(place + 1));
    buttons.extend(match (open.page, open.next_page()) {
        (Page::Question(number), _) if !open.revealed[number] => {
            Some((t!("lesson-reveal"), act(LessonCommand::Next)))
        }
        (Page::Task, _) => {
            Some((t!("lesson-explain"), act(LessonCommand::Next).filter(|_| open.may_turn_page())))
        }
        (_, Some(_)) => Some((t!("lesson-continue"), act(LessonCommand::Next))),
        (_, None) if open.is_homework() => {
            Some((t!("lesson-report"), Some(Action::Export(Output::Handout(Handout::Report), "html"))))
        }
        (_, None) => {
            next_lesson.map(|lesson| (t!("lesson-next"), Some(Action::OpenLesson(Arc::clone(lesson)))))
        }
    });
    buttons
}

fn buttons_ui(
    ui: &mut Ui,
    buttons: impl IntoIterator<Item = (String, Option<Action>)>,
    actions: &mut Actions,
) {
    for (name, action) in buttons {
        let button =
            ui.add_enabled(action.is_some(), Button::new(name).wrap_mode(egui::TextWrapMode::Extend));
        if button.on_disabled_hover_text(t!("lesson-run-first")).clicked() {
            actions.extend(action);
        }
    }
}
