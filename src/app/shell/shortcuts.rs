//! The keyboard shortcuts.

use egui::{Key, KeyboardShortcut, Modifiers};

use super::present;
use crate::app::model::action::{Action, Actions, Page, Tab};
use crate::app::model::files::{Output, Purpose};
use crate::app::model::lesson::Control;
use crate::app::model::run::{Command, Direction, Unit};
use crate::app::model::state::State;

const fn command(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

const fn shifted(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), key)
}

pub(super) const NEW: KeyboardShortcut = command(Key::N);
pub(super) const OPEN: KeyboardShortcut = command(Key::O);
pub(super) const SAVE: KeyboardShortcut = command(Key::S);
pub(super) const SAVE_AS: KeyboardShortcut = shifted(Key::S);
pub(super) const SAVE_DESIGN: KeyboardShortcut = command(Key::D);
pub(super) const EXPORT_VIEW: KeyboardShortcut = command(Key::E);
pub(super) const QUIT: KeyboardShortcut = command(Key::Q);
pub(super) const UNDO: KeyboardShortcut = command(Key::Z);
pub(super) const REDO: KeyboardShortcut = shifted(Key::Z);
pub(super) const FIT: KeyboardShortcut = KeyboardShortcut::new(Modifiers::NONE, Key::F);
pub(super) const UNTANGLE: KeyboardShortcut = KeyboardShortcut::new(Modifiers::NONE, Key::U);
pub(super) const PRESENT: KeyboardShortcut = KeyboardShortcut::new(Modifiers::NONE, Key::F5);
pub(super) const HELP: KeyboardShortcut = KeyboardShortcut::new(Modifiers::NONE, Key::F1);

/// Turns key presses into actions. Call it before showing any widget, so that Space runs the colony whichever
/// button has the focus.
pub(crate) fn read_shortcuts(ctx: &egui::Context, state: &State, unit: Unit, actions: &mut Actions) {
    if !state.dialogs.is_empty() {
        return;
    }
    let player = &state.session.player;
    let plain = |key| KeyboardShortcut::new(Modifiers::NONE, key);
    // Shortcuts with Shift come first, or egui would take Ctrl+Shift+S for Ctrl+S.
    let mut keys = vec![
        (SAVE_AS, Action::Export(Output::Instance, "json")),
        (SAVE, Action::Save),
        (SAVE_DESIGN, Action::Export(Output::Design, "json")),
        (EXPORT_VIEW, Action::Export(Output::View, "png")),
        (NEW, Action::New),
        (OPEN, Action::AskPath(Purpose::Open)),
        (PRESENT, Action::Present(!state.is_presenting)),
        (HELP, Action::OpenPage(Page::Help)),
        (command(Key::Num1), Action::Show(Tab::Watch)),
        (command(Key::Num2), Action::Show(Tab::Inspect)),
        (command(Key::Num3), Action::Show(Tab::Edit)),
        (command(Key::Num4), Action::Show(Tab::Compare)),
    ];
    if state.page.is_none() {
        keys.push((QUIT, Action::Quit));
    }
    if !ctx.text_edit_focused() {
        keys.extend([
            (REDO, Action::Redo),
            (command(Key::Y), Action::Redo),
            (UNDO, Action::Undo),
            (FIT, Action::FitView),
            (UNTANGLE, Action::ToggleUntangling),
        ]);
    }
    if !ctx.text_edit_focused()
        && !ctx.any_popup_open()
        && state.tab != Tab::Edit
        && state.session.is_solvable()
        && state.stage().is_none_or(|open| open.offers(&Control::Run) || open.offers(&Control::Step))
    {
        keys.push((plain(Key::Space), state.run_or_pause()));
        let mut commands = vec![(Key::R, Command::Reset)];
        // Leave the arrow keys, Home and End to the widget that has the focus, if there is one.
        if ctx.memory(egui::Memory::focused).is_none() {
            commands.extend([
                (Key::ArrowRight, Command::Step(Direction::Forward, unit)),
                (Key::ArrowLeft, Command::Step(Direction::Back, unit)),
                (Key::ArrowUp, Command::SetSpeed(player.speed.shifted(1))),
                (Key::ArrowDown, Command::SetSpeed(player.speed.shifted(-1))),
                (Key::Home, Command::Seek(0)),
                (Key::End, Command::Seek(player.history().frontier())),
            ]);
        }
        keys.extend(commands.into_iter().map(|(key, command)| (plain(key), Action::Play(command))));
    }
    if state.tab != Tab::Edit && state.session.is_solvable() {
        for (key, direction) in [(Key::PageDown, Direction::Forward), (Key::PageUp, Direction::Back)] {
            keys.push((plain(key), present::remote(state, direction, unit)));
        }
    }
    if !ctx.any_popup_open() {
        // The lesson shortcuts (Enter, digits) must not take keys from a focused control or an open quiz.
        let has_focus = ctx.memory(egui::Memory::focused).is_some();
        keys.extend(present::keys(state, has_focus || player.quiz().is_some()));
    }
    for (shortcut, action) in keys {
        let presses =
            ctx.input_mut(|input| input.count_and_consume_key(shortcut.modifiers, shortcut.logical_key));
        actions.extend(std::iter::repeat_n(action, presses));
    }
}
