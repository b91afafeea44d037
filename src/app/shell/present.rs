//! Present: the full screen, its size, and the keys of a presenter's remote.

use egui::{Key, KeyboardShortcut, Modifiers, Panel, Ui, ViewportCommand};

use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::lesson::{Control, CourseLesson, LessonCommand, OpenLesson};
use crate::app::model::run::{Command, Direction, Pace, Unit};
use crate::app::model::state::State;
use crate::app::widgets::panel_frame;

/// The screen is scaled to be this many points high, so that text and lines are as large on any projector.
const HEIGHT: f32 = 500.0;

pub(crate) fn presenting_zoom(screen: egui::Vec2) -> f32 {
    if screen.y > screen.x {
        // An upright phone is as narrow as it can be already.
        return (screen.x / 400.0).max(1.0);
    }
    (screen.y / HEIGHT).min(screen.x / (1.6 * HEIGHT))
}

#[derive(Default)]
pub(super) struct FullScreen {
    is_on: bool,
}

impl FullScreen {
    /// Returns whether the size of the interface is the user's own, and so worth remembering.
    pub(super) fn follow(&mut self, ctx: &egui::Context, state: &State) -> bool {
        let was_on = std::mem::replace(&mut self.is_on, state.is_presenting);
        if self.is_on != was_on {
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.is_on));
            ctx.options_mut(|options| options.zoom_with_keyboard = !self.is_on);
        }
        if self.is_on {
            let zoom = presenting_zoom(ctx.content_rect().size() * ctx.zoom_factor());
            // With no real window, as in tests, the size in points would not follow the zoom.
            let is_on_a_screen = ctx.input(|input| input.viewport().monitor_size.is_some());
            if is_on_a_screen && (zoom - ctx.zoom_factor()).abs() > 0.02 {
                ctx.set_zoom_factor(zoom);
            }
        } else if was_on {
            ctx.set_zoom_factor(state.preferences.zoom);
        }
        !self.is_on && !was_on
    }
}

/// A touch screen has no keys, so the views that Present does not lay out get two buttons.
pub(super) fn way_back_ui(ui: &mut Ui, actions: &mut Actions) {
    Panel::top("presenting").frame(panel_frame(ui, 14, 4)).show(ui, |ui| {
        ui.horizontal(|ui| {
            if ui.button(t!("tab-watch")).clicked() {
                actions.push(Action::Show(Tab::Watch));
            }
            if ui.button(t!("present-leave")).clicked() {
                actions.push(Action::Present(false));
            }
        });
    });
}

/// Lists the keys that Present and a lesson add, with what each does now. If the keys `are_taken`, only Escape is
/// listed.
pub(super) fn keys(state: &State, are_taken: bool) -> Vec<(KeyboardShortcut, Action)> {
    const DIGITS: [Key; 9] =
        [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];
    let plain = |key| KeyboardShortcut::new(Modifiers::NONE, key);
    let mut keys = Vec::new();
    if state.is_presenting {
        keys.push((plain(Key::Escape), Action::Present(false)));
    }
    if are_taken {
        return keys;
    }
    if state.is_presenting {
        for (shortcut, offset) in [(KeyboardShortcut::new(Modifiers::SHIFT, Key::L), -1), (plain(Key::L), 1)]
        {
            keys.extend(neighbouring_lesson(state, offset).map(|action| (shortcut, action)));
        }
    }
    let Some(open) = state.stage() else { return keys };
    keys.extend(state.next_in_lesson().map(|action| (plain(Key::Enter), action)));
    keys.push((plain(Key::Backspace), Action::InLesson(LessonCommand::Back)));
    let question = open.current_page().question.as_ref();
    for (index, digit) in DIGITS.into_iter().enumerate() {
        let command = match question {
            Some(question) if index < question.choices.len() => LessonCommand::Choose(index),
            None if open.offers(&Control::Setups) => LessonCommand::Setup(index),
            _ => continue,
        };
        keys.push((plain(digit), Action::InLesson(command)));
    }
    keys
}

/// Page Down and Page Up make a step. In a lesson, they go to whatever comes next or came before.
pub(super) fn remote(state: &State, direction: Direction, unit: Unit) -> Action {
    let step = Action::Play(Command::Step(direction, unit));
    let Some(open) = state.stage() else { return step };
    let player = &state.session.player;
    let is_task = open.current_page().run_first;
    let is_stepped = is_task && matches!(player.speed.pace(), Pace::Decisions { .. });
    match direction {
        // One whole iteration is what a task in steps is about.
        Direction::Forward if is_stepped && player.iterations() == 0 => step,
        Direction::Back if is_stepped && (player.has_run() || player.current_step().is_some()) => step,
        Direction::Back => Action::InLesson(LessonCommand::Back),
        Direction::Forward if is_task && !is_stepped => next_in_task(state, open),
        Direction::Forward
            if open.scene().is_some()
                && open.offers(&Control::Run)
                && !player.has_run()
                && !player.is_running() =>
        {
            Action::Play(Command::Run)
        }
        Direction::Forward => state.next_in_lesson().unwrap_or(Action::InLesson(LessonCommand::Next)),
    }
}

/// Each set-up is run to its end, and then the page turns.
fn next_in_task(state: &State, open: &OpenLesson) -> Action {
    if !state.session.player.is_at_limit() {
        state.run_or_pause()
    } else if open.offers(&Control::Setups) && open.setup + 1 < open.lesson.setups.len() {
        Action::InLesson(LessonCommand::Setup(open.setup + 1))
    } else {
        Action::InLesson(LessonCommand::Next)
    }
}

/// Opens the lesson that is `offset` away in the course, or the first lesson if none is open.
fn neighbouring_lesson(state: &State, offset: isize) -> Option<Action> {
    let entry = match &state.lesson {
        Some(open) => open.lesson.in_course()?.neighbour(offset)?,
        None => CourseLesson::all().first()?,
    };
    Some(Action::OpenLesson(entry.lesson()))
}
