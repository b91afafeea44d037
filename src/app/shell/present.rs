//! Present: the full screen, its size, and the keys of a presenter's remote.

use std::sync::Arc;

use egui::{Key, KeyboardShortcut, Modifiers, ViewportCommand};

use crate::app::model::action::Action;
use crate::app::model::lesson::{Lesson, LessonCommand, OpenLesson, Page};
use crate::app::model::run::{Command, Direction, Pace, Unit};
use crate::app::model::state::State;

/// The screen is scaled to be this many points high, so that text and lines are as large on any projector.
const HEIGHT: f32 = 500.0;

pub(crate) fn presenting_zoom(screen: egui::Vec2) -> f32 {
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

/// The keys that Present adds, and what each does now.
pub(super) fn keys(state: &State, only_escape: bool) -> Vec<(KeyboardShortcut, Action)> {
    const DIGITS: [Key; 9] =
        [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];
    let plain = |key| KeyboardShortcut::new(Modifiers::NONE, key);
    let mut keys = vec![(plain(Key::Escape), Action::Present(false))];
    if only_escape {
        return keys;
    }
    keys.extend(
        neighbouring_lesson(state, -1)
            .map(|action| (KeyboardShortcut::new(Modifiers::SHIFT, Key::L), action)),
    );
    keys.extend(neighbouring_lesson(state, 1).map(|action| (plain(Key::L), action)));
    if let Some(open) = &state.lesson {
        keys.push((plain(Key::Enter), Action::InLesson(LessonCommand::Next)));
        keys.push((plain(Key::Backspace), Action::InLesson(LessonCommand::Back)));
        for (place, digit) in DIGITS.into_iter().enumerate() {
            let command = match open.page {
                Page::Task | Page::Explanation => LessonCommand::Setup(place),
                Page::Predict(number) | Page::Question(number)
                    if place < open.question(number).choices.len() =>
                {
                    LessonCommand::Answer((place + 1).to_string())
                }
                _ => continue,
            };
            keys.push((plain(digit), Action::InLesson(command)));
        }
    }
    keys
}

/// What Page Down or Page Up does: a step, or in a presented lesson whatever comes next or came before.
pub(super) fn remote(state: &State, direction: Direction, unit: Unit) -> Action {
    let step = Action::Play(Command::Step(direction, unit));
    let Some(open) = state.lesson.as_ref().filter(|_| state.is_presenting) else { return step };
    let player = &state.session.player;
    let is_stepped = open.page == Page::Task && matches!(player.speed.pace(), Pace::Decisions { .. });
    match direction {
        // One whole iteration is what a lesson in steps is about.
        Direction::Forward if is_stepped && player.iterations() == 0 => step,
        Direction::Back if is_stepped && (player.has_run() || player.current_step().is_some()) => step,
        Direction::Back => Action::InLesson(LessonCommand::Back),
        Direction::Forward if open.page == Page::Task && !is_stepped => next_in_task(state, open),
        Direction::Forward => {
            let is_over = open.next_page().is_none() && open.revealed.iter().all(|&revealed| revealed);
            neighbouring_lesson(state, 1).filter(|_| is_over).unwrap_or(Action::InLesson(LessonCommand::Next))
        }
    }
}

/// Each set-up is run to its end, and then the page turns.
fn next_in_task(state: &State, open: &OpenLesson) -> Action {
    let player = &state.session.player;
    if !player.is_at_limit() {
        Action::Play(if player.is_running() { Command::Pause } else { Command::Run })
    } else if open.setup + 1 < open.lesson.setups.len() {
        Action::InLesson(LessonCommand::Setup(open.setup + 1))
    } else {
        Action::InLesson(LessonCommand::Next)
    }
}

/// With no lesson open, it is the first.
fn neighbouring_lesson(state: &State, offset: isize) -> Option<Action> {
    let place = match &state.lesson {
        Some(open) => open.lesson.place()?.checked_add_signed(offset)?,
        None => 0,
    };
    Some(Action::OpenLesson(Arc::clone(Lesson::all().get(place)?)))
}
