//! The field in which a node's position is typed.

use egui::{TextEdit, Ui};

use crate::app::model::document::Document;
use crate::app::model::edit::Edit;
use crate::app::widgets::{hint, palette};
use crate::graph::NodeId;
use crate::problem::Coordinates;
use crate::text::number;

/// Shows the field for a node's position. Both numbers are in one field, so that they can be pasted
/// from a map and take effect together.
pub(super) fn position_ui(ui: &mut Ui, document: &Document, node: NodeId, edits: &mut Vec<Edit>) {
    let facts = document.instance.node(node);
    let layout = &document.layout;
    let [x, y] = facts.pos.unwrap_or_else(|| layout.coordinates_of(layout.positions()[node.index()]));
    let coordinates = document.instance.coordinates();
    let (name, numbers) = match coordinates {
        Coordinates::Geographic => (t!("edit-position-geographic"), [y, x]),
        Coordinates::Plane => (t!("edit-position-plane"), [x, y]),
    };
    let present = numbers.map(|value| number::plain(value, 9)).join("; ");
    let id = ui.scope_id().with("position");
    let mut text = ui.data_mut(|data| data.remove_temp::<String>(id)).unwrap_or_else(|| present.clone());
    let label = ui.label(name);
    let field = ui.add(TextEdit::singleline(&mut text).desired_width(f32::INFINITY)).labelled_by(label.id);
    if text != present {
        if field.has_focus() {
            ui.data_mut(|data| data.insert_temp(id, text));
        } else if let Some(pos) = parse(&text, coordinates) {
            edits.push(Edit::SetPosition(node, pos));
        } else if !text.trim().is_empty() {
            ui.colored_label(palette(ui).bad, t!("edit-position-unreadable"));
            ui.data_mut(|data| data.insert_temp(id, text));
        }
    }
    if facts.has_guessed_position() {
        hint(ui, t!("edit-position-guessed"));
    }
}

/// Reads two numbers as a position, with latitude first on a map. A bare comma separates the numbers only if
/// no semicolon or space does, since it may be a decimal comma.
fn parse(text: &str, coordinates: Coordinates) -> Option<[f64; 2]> {
    let text = text.trim().replace('−', "-");
    let (first, second) = [";", ", ", " ", ","].into_iter().find_map(|parting| text.split_once(parting))?;
    let (first, second) = (number::parse(first.trim())?, number::parse(second.trim())?);
    match coordinates {
        Coordinates::Geographic => (first.abs() <= 90.0 && second.abs() <= 360.0).then_some([second, first]),
        Coordinates::Plane => (first.abs() <= 1e15 && second.abs() <= 1e15).then_some([first, second]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_is_read_with_either_decimal_mark() {
        for text in [
            "-34.9, -56.16",
            "−34.9; −56.16",
            "-34,9; -56,16",
            "-34.9 -56.16",
            "-34.9,-56.16",
            "-34,9 -56,16",
        ] {
            assert_eq!(parse(text, Coordinates::Geographic), Some([-56.16, -34.9]), "{text}");
        }
        for text in ["91; 0", "12", "north; west", "nan; 1"] {
            assert_eq!(parse(text, Coordinates::Geographic), None, "{text}");
        }
    }
}
