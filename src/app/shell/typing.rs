//! Makes sure that a click or a shortcut acts on the number that has just been typed.
//!
//! A number field hands over its text only in the frame in which it loses the focus. A click or a
//! shortcut in that same frame would act on the old value, so it is held back until the next. A tap
//! whose press and release come in one frame is spread over two, or a slider would miss it.

use egui::accesskit::Action;
use egui::{Context, Event, Id, Key, RawInput, Rect, Ui};

#[derive(Default)]
pub(super) struct FinishTypingFirst {
    /// The field that has the focus, and where it is.
    field: Option<(Id, Rect)>,
    /// The event that leaves the field, and all that came after it.
    held: Vec<Event>,
    /// Whether the field has had all its input, and gives up the focus in this frame.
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
        // A list's search field takes the focus back for as long as the list is open, and holds no value.
        let is_typing = ui.text_edit_focused() && !ui.any_popup_open();
        // Each event is held for one field at most, even if that field takes the focus again.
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
