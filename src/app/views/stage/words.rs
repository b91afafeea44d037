//! Shows the text of a lesson's page, and the buttons that turn the pages.

use egui::text::LayoutJob;
use egui::{Align, Button, FontSelection, Label, Layout, Panel, RichText, Sense, TextEdit, Ui, vec2};

use super::question;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Handout, Output};
use crate::app::model::lesson::{LessonCommand, OpenLesson, Page, Part, Text};
use crate::app::model::state::State;
use crate::app::widgets::{Icon, IconButton, Narrator, bold, is_upright, palette, panel_frame};

/// Returns the font size for a lesson's text. It grows with the window, to be read from the back of a room.
pub(super) fn text_size(ui: &Ui) -> f32 {
    let size = ui.content_rect().size();
    if is_upright(ui) { 15.0 } else { (size.x / 56.0).min(size.y / 31.0).clamp(13.5, 20.0) }
}

/// Shows the lesson's title, its page buttons, and a button to leave. In presentation mode with no lesson, a
/// list of keys replaces the title and the page buttons.
pub(super) fn header_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    ui.spacing_mut().item_spacing = vec2(5.0, 3.0);
    let open = state.stage();
    let has_two_rows = is_upright(ui);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let (name, leave) = if state.is_presenting {
                (t!("present-leave"), Action::Present(false))
            } else {
                (t!("lesson-close"), Action::InLesson(LessonCommand::Close))
            };
            if ui.add(IconButton::new(Icon::Close, name)).clicked() {
                actions.push(leave);
            }
            if let Some(open) = open
                && !has_two_rows
            {
                turning_ui(ui, open, state, actions);
            }
            let heading = match open {
                Some(open) => bold(title_of(open, state)).size(14.0).color(palette(ui).weak_text),
                None => RichText::new(t!("present-keys")).size(11.0).weak(),
            };
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(heading).wrap()));
        });
    });
    if let Some(open) = open
        && has_two_rows
    {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| turning_ui(ui, open, state, actions))
        });
    }
}

fn title_of(open: &OpenLesson, state: &State) -> String {
    let tick = if state.preferences.finished_lessons.contains(open.lesson.tick()) { "  ✓" } else { "" };
    format!("{}{tick}", open.lesson.numbered_title())
}

/// Shows, from right to left, the Next button, the Previous button, and a dot for each page of the lesson.
fn turning_ui(ui: &mut Ui, open: &OpenLesson, state: &State, actions: &mut Actions) {
    let (name, action) = next_of(open, state);
    let next = Button::new(name).fill(ui.visuals().selection.bg_fill).min_size(vec2(84.0, 26.0));
    let is_possible = open.awaits_verdict() || open.may_turn_page() || open.is_last_page();
    let next = ui.add_enabled(is_possible, next).on_disabled_hover_text(t!("lesson-run-first"));
    if next.clicked() {
        next.surrender_focus();
        actions.push(action);
    }
    if open.page > 0 && ui.add(Button::new(t!("lesson-back")).min_size(vec2(0.0, 26.0))).clicked() {
        actions.push(Action::InLesson(LessonCommand::Back));
    }
    let count = open.lesson.pages.len();
    if count == 1 {
        return;
    }
    let (rect, response) =
        ui.allocate_exact_size(vec2(11.0 * count.min(12) as f32 + 8.0, 20.0), Sense::hover());
    for page in 0..count {
        let centre = rect.left_center() + vec2(5.0 + (rect.width() - 8.0) * page as f32 / count as f32, 0.0);
        let colour = if page <= open.reached { palette(ui).design } else { palette(ui).idle };
        ui.painter().circle_filled(centre, if page == open.page { 4.5 } else { 2.5 }, colour);
    }
    response.on_hover_text(t!("lesson-page", page = open.page + 1, count = count));
}

/// Returns the label and the action of the button that moves the lesson forward.
fn next_of(open: &OpenLesson, state: &State) -> (String, Action) {
    let action = state.next_in_lesson().unwrap_or(Action::InLesson(LessonCommand::Close));
    let name = match &action {
        _ if open.awaits_verdict() && open.answer().given.trim().is_empty() => t!("lesson-reveal"),
        _ if open.awaits_verdict() => t!("lesson-check"),
        Action::InLesson(LessonCommand::Next) => t!("lesson-continue"),
        Action::OpenLesson(next) if next.in_course().is_some_and(|it| it.part == Part::Puzzles) => {
            t!("lesson-next-puzzle")
        }
        Action::OpenLesson(_) => t!("lesson-next"),
        _ if open.is_homework() => return (t!("lesson-report"), report()),
        _ => t!("lesson-finish"),
    };
    (name, action)
}

fn report() -> Action {
    Action::Export(Output::Handout(Handout::Report), "html")
}

pub(super) fn body_ui(ui: &mut Ui, state: &State, narrator: &dyn Narrator, actions: &mut Actions) {
    ui.take_available_width();
    let size = text_size(ui);
    // A minimum height for the text keeps the graph from jumping when the page turns.
    if !is_upright(ui) {
        ui.set_min_height(if state.stage().is_some() { 4.0 * size } else { 2.6 * size });
    }
    let Some(open) = state.stage() else {
        let (heading, sentence) = narrator.sentence(state);
        ui.label(words(ui, &heading, &Text::Plain(sentence), size));
        return;
    };
    page_ui(ui, open, size, actions);
    if !state.is_presenting && (open.is_finished() || open.is_homework() && open.is_last_page()) {
        report_ui(ui, open, actions);
    }
}

fn page_ui(ui: &mut Ui, open: &OpenLesson, size: f32, actions: &mut Actions) {
    let page = open.current_page();
    ui.spacing_mut().item_spacing.y = 4.0;
    for prediction in open.predictions_explained() {
        question::verdict_ui(ui, open, prediction, size - 1.0);
    }
    ui.label(words(ui, page.heading.text(), main_text(page), size));
    if let Some(question) = &page.question
        && !page.text.is_empty()
    {
        ui.label(bold(question.ask.without_emphasis()).size(size));
    }
    question::ui(ui, open, size, actions);
}

/// Returns the text of a lesson's page, or its question if the page has no text.
fn main_text(page: &Page) -> &Text {
    match &page.question {
        Some(question) if page.text.is_empty() => &question.ask,
        _ => &page.text,
    }
}

fn words(ui: &Ui, heading: &str, text: &Text, size: f32) -> LayoutJob {
    let mut parts = Vec::new();
    if !heading.is_empty() {
        parts.push(bold(format!("{heading}  ")).color(palette(ui).design));
    }
    for (stretch, stands_out) in text.stretches() {
        parts.push(if stands_out { bold(stretch) } else { RichText::new(stretch) }.color(palette(ui).text));
    }
    let mut job = LayoutJob::default();
    for part in parts {
        part.size(size).line_height(Some(1.28 * size)).append_to(
            &mut job,
            ui.style(),
            FontSelection::Default,
            Align::Center,
        );
    }
    job
}

fn report_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    ui.horizontal(|ui| {
        let mut name = open.student.clone();
        let hint = t!("lesson-your-name");
        let field = TextEdit::singleline(&mut name).id_salt("student").hint_text(&hint).char_limit(80);
        if ui.add(field.desired_width(150.0)).accessible_name(hint).changed() {
            actions.push(Action::InLesson(LessonCommand::SetStudent(name)));
        }
        if !open.is_homework() && ui.button(t!("lesson-report")).clicked() {
            actions.push(report());
        }
    });
}

/// Shows a strip with the lesson page's text and a button back to the lesson. It is for when the student has
/// gone to another view or asked for all the controls.
pub(crate) fn lesson_strip(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    let frame = panel_frame(ui, 14, 5).fill(palette(ui).tint(palette(ui).design, 0.13));
    Panel::top("lesson").resizable(false).frame(frame).show(ui, |ui| {
        ui.horizontal_top(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                if ui.button(t!("lesson-return")).clicked() {
                    actions.push(Action::InLesson(LessonCommand::Stage(true)));
                }
                let page = open.current_page();
                let text = main_text(page);
                let area = egui::ScrollArea::vertical().max_height(56.0).min_scrolled_height(56.0);
                ui.vertical(|ui| area.show(ui, |ui| ui.label(words(ui, page.heading.text(), text, 13.5))));
            });
        });
    });
}
