//! Finds node names that differ only in case, accents or spacing, and so probably mean the same node.

use rustc_hash::FxHashMap;

use super::parsed::Parsed;
use crate::graph::NodeId;
use crate::problem::Node;
use crate::text::letters::unaccented;
use crate::text::quote::excerpt;

/// Returns `name` with no case, accents, full-width letters, spaces or final full stop.
pub(super) fn bare(name: &str) -> String {
    let narrow = |letter: char| match letter {
        '！'..='～' => char::from_u32(letter as u32 - '！' as u32 + '!' as u32).unwrap_or(letter),
        _ => letter,
    };
    let is_unseen = |letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{300}'..='\u{36f}' | '\u{200b}' | '\u{feff}')
    };
    let letters = name.chars().map(narrow).flat_map(char::to_lowercase);
    let mut bare: String = letters.filter(|&letter| !is_unseen(letter)).map(unaccented).collect();
    if bare.ends_with(['.', '。']) {
        bare.pop();
    }
    bare
}

/// Merges the nodes whose names differ only in case, accents or spacing if `wants_joined` is set. Otherwise
/// warns about those names.
pub(super) fn settle(parsed: &mut Parsed, wants_joined: bool) {
    // If a file declares its nodes, similar ids are taken to be deliberate. Typos are only suspected where
    // the ids come from the edges' ends.
    let is_typed = parsed.is_edge_list || parsed.interpretation.ends.is_some() || !parsed.unlisted.is_empty();
    if parsed.requirements.is_some() || !is_typed && !wants_joined {
        return;
    }
    let mut first_called: FxHashMap<String, usize> = FxHashMap::default();
    let first =
        |(index, node): (usize, &Node)| *first_called.entry(bare(&node.key.to_string())).or_insert(index);
    let firsts: Vec<usize> = parsed.nodes.iter().enumerate().map(first).collect();
    let repeats: Vec<usize> = (0..firsts.len()).filter(|&node| firsts[node] != node).collect();
    let Some(&example) = repeats.first() else { return };
    let [a, b] = [firsts[example], example].map(|node| excerpt(&parsed.nodes[node].key));
    if wants_joined {
        parsed.report.push(msg!("names-joined", count = repeats.len(), a = a, b = b));
        join(parsed, &firsts);
    } else {
        let doubt = msg!("names-alike", more = repeats.len() - 1, a = a, b = b);
        parsed.report.push(doubt.with_flags("--join-names").into_doubt());
    }
}

/// Merges each node `i` into the node `firsts[i]`.
fn join(parsed: &mut Parsed, firsts: &[usize]) {
    let mut new_ids: Vec<NodeId> = Vec::new();
    let first_unlisted = parsed.nodes.len() - parsed.unlisted.len();
    for (index, node) in std::mem::take(&mut parsed.nodes).into_iter().enumerate() {
        if firsts[index] == index {
            new_ids.push(NodeId::new(parsed.nodes.len()));
            parsed.nodes.push(node);
        } else {
            new_ids.push(new_ids[firsts[index]]);
            let kept = &mut parsed.nodes[new_ids[index].index()];
            kept.terminal |= node.terminal;
            kept.pos = kept.pos.or(node.pos);
        }
    }
    for link in &mut parsed.links {
        link.source = new_ids[link.source.index()];
        link.target = new_ids[link.target.index()];
    }
    parsed.heights = of_kept_nodes(std::mem::take(&mut parsed.heights), 0, firsts);
    parsed.unlisted = of_kept_nodes(std::mem::take(&mut parsed.unlisted), first_unlisted, firsts);
}

/// Drops the items of the nodes that were merged into others. The first item belongs to the node with index
/// `start`.
fn of_kept_nodes<T>(items: Vec<T>, start: usize, firsts: &[usize]) -> Vec<T> {
    items.into_iter().zip(start..).filter(|&(_, node)| firsts[node] == node).map(|(item, _)| item).collect()
}
