//! Makes sure that a click or a shortcut acts on the number that has just been typed.
//!
//! A number field commits its text only in the frame in which it loses the focus. A click or a shortcut in
//! that same frame would act on the old value, so the event is delayed by one frame.
//!
//! If a tap's press and release arrive in one frame, the release is delayed too, or a slider would miss the
//! tap.

use egui::accesskit::Action;
use egui::{Context, Event, Id, Key, RawInput, Rect, Ui};

#[derive(Default)]
pub(super) struct FinishTypingFirst {
    /// The id and the rectangle of the text field that has the focus.
    field: Option<(Id, Rect)>,
    /// The input events delayed until the next frame. They begin with the event that leaves the text field,
    /// or with the release of a tap.
    held: Vec<Event>,
    /// Whether the focused text field has received all that was typed, and gives up the focus in this frame.
    is_leaving: bool,
}

impl egui::Plugin for FinishTypingFirst {
    fn debug_name(&self) -> &'static str {
        "finish typing first"
    }

    fn input_hook(&mut self, _: &Context, input: &mut RawInput) {
        input.events.splice(..0, self.held.drain(..));
        let leaving = self
            .field
            .and_then(|(id, rect)| input.events.iter().position(|event| leaves_field(event, id, rect)));
        self.is_leaving = leaving == Some(0);
        if let Some(index) = leaving.into_iter().chain(release_after_a_press(&input.events)).min() {
            self.held = input.events.split_off(index);
        }
    }

    fn on_begin_pass(&mut self, ui: &mut Ui) {
        if self.is_leaving
            && let Some((id, _)) = self.field
        {
            ui.memory_mut(|memory| memory.surrender_focus(id));
        }
        if !self.held.is_empty() {
            ui.request_repaint();
        }
    }

    fn on_end_pass(&mut self, ui: &mut Ui) {
        // Ignore a drop-down list's search field: it has no value to commit, and it keeps retaking the focus.
        let is_typing = ui.text_edit_focused() && !ui.any_popup_open();
        // Forget a field that is being left, so that the same event is not delayed again if the field retakes
        // the focus.
        let focused = if is_typing && !self.is_leaving { ui.memory(egui::Memory::focused) } else { None };
        self.field = focused.and_then(|id| Some((id, ui.read_response(id)?.rect)));
    }
}

fn release_after_a_press(events: &[Event]) -> Option<usize> {
    let press =
        events.iter().position(|event| matches!(event, Event::PointerButton { pressed: true, .. }))?;
    let release = events[press..]
        .iter()
        .position(|event| matches!(event, Event::PointerButton { pressed: false, .. }))?;
    Some(press + release)
}

fn leaves_field(event: &Event, field: Id, rect: Rect) -> bool {
    match event {
        Event::PointerButton { pos, pressed: true, .. } => !rect.contains(*pos),
        Event::Key { key, pressed: true, modifiers, .. } => {
            let is_command = matches!(
                key,
                Key::S
                    | Key::D
                    | Key::E
                    | Key::N
                    | Key::O
                    | Key::Q
                    | Key::Num1
                    | Key::Num2
                    | Key::Num3
                    | Key::Num4
            );
            (modifiers.command && !modifiers.alt && is_command)
                || matches!(key, Key::F1 | Key::F5 | Key::PageUp | Key::PageDown)
        }
        Event::AccessKitActionRequest(request) => {
            request.action == Action::Click && request.target_node != field.accesskit_id()
        }
        _ => false,
    }
}
