//! Node ids for formats in which every id is text.

use rustc_hash::FxHashSet;

use crate::formats::read::{key_of, node_key};
use crate::problem::{Instance, NodeKey};
use crate::text::Message;
use crate::text::escape::xml_forbids;

/// Each node's id as it will read back. If some would be lost or confused as text, such as the
/// number 7 and the text "7", all are numbered from 1 instead.
pub(super) fn text_ids(instance: &Instance, losses: &mut Vec<Message>) -> Vec<NodeKey> {
    let texts: Vec<String> = instance.nodes().iter().map(|node| node.key.to_string()).collect();
    let mut seen = FxHashSet::default();
    let survives = |text: &str| {
        !text.is_empty()
            && text.trim() == text
            && !text.contains(|letter| letter == '\r' || xml_forbids(letter))
    };
    if texts.iter().all(|text| survives(text) && seen.insert(node_key(text))) {
        return texts.iter().map(|text| key_of(text)).collect();
    }
    losses.push(msg!("lost-ids"));
    (1..=texts.len() as i64).map(NodeKey::Number).collect()
}
