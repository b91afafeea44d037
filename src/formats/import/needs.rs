//! Settles which nodes are terminals and what they require.

use crate::formats::error::Reading;
use crate::formats::options::{ImportOptions, Terminals};
use crate::formats::read::{Directory, Parsed};
use crate::graph::NodeId;
use crate::problem::{Draft, Node, Requirements};
use crate::text::Message;

/// Marks as terminals the nodes that the user has `chosen`, or else the file's own terminals.
pub(super) fn mark_terminals(draft: &mut Draft, parsed: &Parsed, chosen: Option<&Terminals>) -> Reading {
    let terminals: Vec<NodeId> = match chosen {
        Some(Terminals::All) => (0..draft.nodes.len()).map(NodeId::new).collect(),
        Some(Terminals::Named(names)) => {
            let directory = Directory::new(&draft.nodes);
            names.iter().map(|name| directory.find(name.trim())).collect::<Result<_, _>>()?
        }
        None => {
            let required = parsed.requirements.iter().flat_map(Requirements::demands);
            required.map(|(node, _)| node).chain(marked(&draft.nodes)).collect()
        }
    };
    mark_only(&mut draft.nodes, terminals);
    Ok(())
}

/// Sets the connectivity requirements. The command-line flags and `table` replace the file's requirements. If
/// the flags and `table` both cover a pair, the higher requirement holds.
pub(super) fn set_requirements(
    draft: &mut Draft,
    parsed: &Parsed,
    table: Option<Requirements>,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) {
    let asks_all_pairs =
        options.require.is_some() || options.terminals.is_some() || options.strengthen && table.is_none();
    match (table, &parsed.requirements) {
        (Some(table), _) => {
            let keeps_marks = asks_all_pairs || parsed.requirements.is_none();
            let kept: Vec<NodeId> = if keeps_marks { marked(&draft.nodes).collect() } else { Vec::new() };
            if options.terminals.is_none() {
                mark_only(&mut draft.nodes, table.demands().map(|(node, _)| node).chain(kept));
            }
            draft.requirements = table;
            if !asks_all_pairs {
                return;
            }
        }
        (None, Some(stated)) if !asks_all_pairs => return draft.requirements.clone_from(stated),
        (None, _) => {}
    }
    if options.terminals.is_none() && marked(&draft.nodes).next().is_none() {
        let count = draft.nodes.len();
        mark_only(&mut draft.nodes, (0..count).map(NodeId::new));
        report.push(msg!("terminals-all"));
    }
    if options.require.is_none() {
        report.push(if options.strengthen {
            msg!("require-two")
        } else {
            msg!("require-one").with_flags("--require 2")
        });
    }
    draft.requirements.require_among(
        marked(&draft.nodes),
        options.require.unwrap_or(if options.strengthen { 2 } else { 1 }),
    );
}

fn marked(nodes: &[Node]) -> impl Iterator<Item = NodeId> {
    (0..nodes.len()).filter(|&index| nodes[index].terminal).map(NodeId::new)
}

fn mark_only(nodes: &mut [Node], terminals: impl IntoIterator<Item = NodeId>) {
    for node in nodes.iter_mut() {
        node.terminal = false;
    }
    for terminal in terminals {
        nodes[terminal.index()].terminal = true;
    }
}
