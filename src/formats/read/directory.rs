//! Finds a node by what a person typed.

use rustc_hash::FxHashMap;

use super::table::node_key;
use super::vocabulary::folded;
use crate::graph::NodeId;
use crate::problem::Node;
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

type Index = FxHashMap<String, Vec<NodeId>>;

/// An id comes before a name, and an exact match before one that ignores case and accents.
pub(in crate::formats) struct Directory<'n> {
    nodes: &'n [Node],
    by_id: Index,
    by_name: Index,
    loosely: Index,
}

impl<'n> Directory<'n> {
    pub(in crate::formats) fn new(nodes: &'n [Node]) -> Self {
        let (mut by_id, mut by_name, mut loosely) = <(Index, Index, Index)>::default();
        for (index, node) in nodes.iter().enumerate() {
            for (exactly, text) in
                [(&mut by_id, Some(node.key.to_string())), (&mut by_name, node.name.clone())]
            {
                let Some(text) = text else { continue };
                let similar = loosely.entry(folded(&text)).or_default();
                if similar.last() != Some(&NodeId::new(index)) {
                    similar.push(NodeId::new(index));
                }
                exactly.entry(text).or_default().push(NodeId::new(index));
            }
        }
        Self { nodes, by_id, by_name, loosely }
    }

    pub(in crate::formats) fn knows(&self, text: &str) -> bool {
        !self.matches(text).is_empty()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// As [`Self::find`], without saying why not.
    pub(super) fn only_match(&self, text: &str) -> Option<NodeId> {
        if let [node] = self.matches(text) { Some(*node) } else { None }
    }

    pub(in crate::formats) fn find(&self, text: &str) -> Result<NodeId, Message> {
        match self.matches(text) {
            [] => Err(msg!("node-unknown", id = excerpt(text))),
            [node] => Ok(*node),
            several => {
                let ids = some_of(several.iter().map(|node| &self.nodes[node.index()].key));
                Err(msg!("node-ambiguous", name = excerpt(text), list = ids))
            }
        }
    }

    fn matches(&self, text: &str) -> &[NodeId] {
        let exact = self.by_id.get(text).or_else(|| self.by_name.get(text));
        let as_number = || self.by_id.get(&node_key(text).to_string());
        exact.or_else(|| self.loosely.get(&folded(text))).or_else(as_number).map_or(&[], Vec::as_slice)
    }
}
