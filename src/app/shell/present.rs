//! Presentation mode (Present): going full screen, zooming to fit, and the keys of a presenter's remote.

use egui::{Key, KeyboardShortcut, Modifiers, Panel, Ui, ViewportCommand};

use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::lesson::{Control, CourseLesson, LessonCommand, OpenLesson};
use crate::app::model::run::{Command, Direction, Pace, Unit};
use crate::app::model::state::State;
use crate::app::widgets::panel_frame;

/// Presentation mode zooms so that the screen is this many points high. Text and lines then fill the same
/// share of the picture on any projector.
const HEIGHT: f32 = 500.0;

pub(crate) fn presenting_zoom(screen: egui::Vec2) -> f32 {
    if screen.y > screen.x {
        // An upright screen is zoomed by its width, and never below 1, since a phone has no width to spare.
        return (screen.x / 400.0).max(1.0);
    }
    (screen.y / HEIGHT).min(screen.x / (1.6 * HEIGHT))
}

#[derive(Default)]
pub(super) struct FullScreen {
    is_on: bool,
}

impl FullScreen {
    /// Enters or leaves full screen, and sets the zoom, to match `state.is_presenting`. Returns whether the
    /// current zoom is the user's own choice, and so should be saved in the preferences.
    pub(super) fn follow(&mut self, ctx: &egui::Context, state: &State) -> bool {
        let was_on = std::mem::replace(&mut self.is_on, state.is_presenting);
        if self.is_on != was_on {
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.is_on));
            ctx.options_mut(|options| options.zoom_with_keyboard = !self.is_on);
        }
        if self.is_on {
            let zoom = presenting_zoom(ctx.content_rect().size() * ctx.zoom_factor());
            // Skip zooming if there is no real window, as in tests: the size in points would not change with
            // the zoom, so the zoom would never settle.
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

/// Shows two buttons, one that goes to the Watch view and one that stops presenting. Views with no
/// presentation layout need them, since a touch screen has no keys for either.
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

/// Lists the extra shortcuts of presentation mode and of lessons, each with its action. `are_taken` means
/// that a control needs the keyboard, and then only Escape is listed.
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

/// Returns the action for Page Down or Page Up, the keys that a presenter's remote sends. Normally they step
/// the run. In a lesson they may also start a run or turn the page.
pub(super) fn remote(state: &State, direction: Direction, unit: Unit) -> Action {
    let step = Action::Play(Command::Step(direction, unit));
    let Some(open) = state.stage() else { return step };
    let player = &state.session.player;
    let is_task = open.current_page().run_first;
    let is_stepped = is_task && matches!(player.speed.pace(), Pace::Decisions { .. });
    match direction {
        // On a page that asks the student to step through a run, Page Down steps until one iteration is done.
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

/// Returns the action for Page Down on a lesson page that requires a run. Successive presses run each of the
/// lesson's set-ups (preset settings) to its end, and then turn the page.
fn next_in_task(state: &State, open: &OpenLesson) -> Action {
    if !state.session.player.is_at_limit() {
        state.run_or_pause()
    } else if open.offers(&Control::Setups) && open.setup + 1 < open.lesson.setups.len() {
        Action::InLesson(LessonCommand::Setup(open.setup + 1))
    } else {
        Action::InLesson(LessonCommand::Next)
    }
}

/// Returns the action that opens the built-in lesson `offset` places from the open one, or the first lesson
/// if none is open.
fn neighbouring_lesson(state: &State, offset: isize) -> Option<Action> {
    let entry = match &state.lesson {
        Some(open) => open.lesson.in_course()?.neighbour(offset)?,
        None => CourseLesson::all().first()?,
    };
    Some(Action::OpenLesson(entry.lesson()))
}
