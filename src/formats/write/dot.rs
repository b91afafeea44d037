//! A design for Graphviz. `neato -n` keeps the positions.

use std::io::{self, Write};

use super::ids::text_ids;
use crate::problem::{Design, Instance};
use crate::text::Message;
use crate::text::number;

/// The longer side of the drawing, in points.
const SIZE: f64 = 720.0;

pub(super) fn write(instance: &Instance, design: &Design, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    let mut lost = Vec::new();
    let ids: Vec<String> = text_ids(instance, &mut lost).iter().map(|id| quoted(&id.to_string())).collect();
    let mut is_shown: Vec<bool> = instance.nodes().iter().map(|node| node.terminal).collect();
    for edge in design.edges().map(|id| instance.edge(id)) {
        (is_shown[edge.source.index()], is_shown[edge.target.index()]) = (true, true);
    }
    let ((left, width), (bottom, height)) = (span(instance, 0), span(instance, 1));
    let scale = Some(SIZE / width.max(height)).filter(|scale| scale.is_finite()).unwrap_or(1.0);

    writeln!(out, "graph {} {{\n  cost=\"{}\";", quoted(instance.name()), design.decimal_cost())?;
    for (index, node) in instance.nodes().iter().enumerate().filter(|&(index, _)| is_shown[index]) {
        let shape = if node.terminal { "box" } else { "ellipse" };
        write!(out, "  {} [label={}, shape={shape}", ids[index], label(&node.label()))?;
        if let Some([x, y]) = node.pos {
            write!(out, ", pos=\"{:.2},{:.2}\"", (x - left) * scale, (y - bottom) * scale)?;
        }
        writeln!(out, "];")?;
    }
    for id in design.edges() {
        let edge = instance.edge(id);
        let (source, target) = (&ids[edge.source.index()], &ids[edge.target.index()]);
        let (index, cost, label) = (id.index(), edge.cost, label(&number::cost(edge.cost)));
        writeln!(out, "  {source} -- {target} [label={label}, index={index}, cost=\"{cost}\"];")?;
    }
    writeln!(out, "}}")?;
    lost.push(msg!("lost-in-dot"));
    Ok(lost)
}

/// The lowest coordinate on an axis, and the distance to the highest.
fn span(instance: &Instance, axis: usize) -> (f64, f64) {
    let values = instance.nodes().iter().filter_map(|node| Some(node.pos?[axis]));
    let low = values.clone().fold(f64::INFINITY, f64::min);
    (low, values.fold(low, f64::max) - low)
}

/// Graphviz expands entities in labels.
fn label(text: &str) -> String {
    quoted(&text.replace('&', "&amp;"))
}

fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
    format!("\"{}\"", escaped.replace(char::is_control, " "))
}
