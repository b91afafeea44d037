//! Writes a design as Graphviz DOT. Every node gets the position that it has in Hormiga's own pictures, since
//! `neato -n` needs positions.

use std::io::{self, Write};

use emath::Rect;

use super::ids::text_ids;
use super::status_in_design;
use crate::layout::Layout;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::text::Message;

/// The longer side of the drawing, in points.
const SIZE: f32 = 720.0;
const ROOM_FOR_A_NODE: f32 = 150.0;

pub(super) fn write(
    instance: &Instance,
    design: &Design,
    layout: Option<&Layout>,
    out: &mut dyn Write,
) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let ids: Vec<String> = text_ids(instance, &mut lost).iter().map(|id| quoted(&id.to_string())).collect();
    let mut is_shown: Vec<bool> = instance.nodes().iter().map(|node| node.terminal).collect();
    for edge in design.edges().map(|id| instance.edge(id)) {
        is_shown[edge.source.index()] = true;
        is_shown[edge.target.index()] = true;
    }
    let layout = layout.cloned().unwrap_or_else(|| Layout::of(instance));
    let bounds = Rect::from_points(layout.positions());
    // Graphviz's nodes do not shrink, so a large design that was laid out afresh to avoid crossings needs a
    // larger page.
    let shown_count = is_shown.iter().filter(|&&is_shown| is_shown).count() as f32;
    let size = if layout.is_untangled() { SIZE.max(ROOM_FOR_A_NODE * shown_count.sqrt()) } else { SIZE };
    let scale = Some(size / bounds.size().max_elem()).filter(|scale| scale.is_finite()).unwrap_or(1.0);

    writeln!(out, "graph {} {{\n  cost=\"{}\";", quoted(instance.name()), design.decimal_cost())?;
    for (index, node) in instance.nodes().iter().enumerate().filter(|&(index, _)| is_shown[index]) {
        let shape = if node.terminal { "box" } else { "ellipse" };
        write!(out, "  {} [label={}, shape={shape}", ids[index], label(&node.label()))?;
        if node.has_guessed_position() {
            write!(out, ", position_guessed=true, style=dashed")?;
        }
        let offset = (layout.positions()[index] - bounds.min) * scale;
        writeln!(out, ", pos=\"{:.2},{:.2}\"];", offset.x, bounds.height() * scale - offset.y)?;
    }
    for id in design.edges() {
        let edge = instance.edge(id);
        let source = &ids[edge.source.index()];
        let target = &ids[edge.target.index()];
        let index = id.index();
        let cost = edge.cost;
        let label = label(&instance.cost_text(id));
        write!(out, "  {source} -- {target} [label={label}, index={index}, cost=\"{cost}\"")?;
        write!(out, ", status=\"{}\"", status_in_design(instance, id))?;
        if instance.is_cost_guessed(id) {
            write!(out, ", cost_guessed=true")?;
        }
        if let Some(link_id) = &instance.detail(id).link_id {
            write!(out, ", link_id={}", quoted(&link_id.to_string()))?;
        }
        let [source_name, target_name] = [edge.source, edge.target].map(|end| quoted(&instance.label(end)));
        write!(out, ", source_name={source_name}, target_name={target_name}")?;
        let style = match instance.status(id) {
            EdgeStatus::Built => ", color=gray50",
            _ if instance.has_marks() => ", penwidth=3",
            _ => "",
        };
        writeln!(out, "{style}];")?;
    }
    writeln!(out, "}}")?;
    lost.push(msg!("lost-in-dot"));
    Ok(lost)
}

/// Quotes `text` as a label. `&` is escaped, because Graphviz expands HTML entities in labels.
fn label(text: &str) -> String {
    quoted(&text.replace('&', "&amp;"))
}

fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
    format!("\"{}\"", escaped.replace(char::is_control, " "))
}
