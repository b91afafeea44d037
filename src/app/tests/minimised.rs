//! Tests the minimised window, for which `eframe` lays nothing out and egui's clock stands still.

use std::time::{Duration, Instant};

use egui::{RawInput, ViewportCommand, ViewportEvent, ViewportId};

use super::driver::User;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::run::Command;

/// Advances the window by a tenth of a second as if it were minimised: its logic runs, but nothing is drawn.
fn advance_hidden(user: &mut User, events: Vec<ViewportEvent>) -> Vec<ViewportCommand> {
    let ctx = user.harness.ctx.clone();
    let mut input = RawInput::default();
    let now = user.state().now + 0.1;
    input.viewports.entry(ViewportId::ROOT).or_default().events = events;
    let mut output = ctx.run_logic(&input, |ctx| user.window().advance(ctx, now));
    output.viewport_commands.remove(&ViewportId::ROOT).unwrap_or_default()
}

fn run_hidden(user: &mut User) {
    user.state_mut().apply(Action::Play(Command::Run));
    let start = Instant::now();
    while user.player().is_running() {
        assert!(start.elapsed() < Duration::from_mins(1), "the run stalled");
        advance_hidden(user, Vec::new());
        std::thread::sleep(Duration::from_millis(1));
    }
}

#[test]
fn a_run_goes_on() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.arrange(Action::Play(Command::SetLimit(Some(6))));
    run_hidden(&mut user);
    assert_eq!(user.player().iterations(), 6);
}

#[test]
fn closing_asks_about_unsaved_work_and_shows_the_question() {
    let mut user = User::new();
    user.arrange(Action::Edit(Edit::Rename("mine".to_owned())));
    let commands = advance_hidden(&mut user, vec![ViewportEvent::Close]);
    assert!(
        commands.contains(&ViewportCommand::CancelClose)
            && commands.contains(&ViewportCommand::Minimized(false))
    );
    user.wait_for("“mine” has changes that are not saved");
}
