//! Finds a node by what a person typed.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::names::bare;
use super::table::node_key;
use super::vocabulary::folded;
use crate::graph::NodeId;
use crate::problem::{Node, NodeKey};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

type Index = FxHashMap<String, Vec<NodeId>>;

/// Looks nodes up by id or name. Ids take priority over names, unless the ids merely number the nodes. An
/// exact match takes priority over one that ignores case and Spanish accents.
pub(crate) struct Directory<'n> {
    nodes: &'n [Node],
    exactly: [Index; 2],
    loosely: Index,
    /// An index of the nodes by id, ignoring case, accents and spaces. It exists only with `--join-names`.
    by_bare_id: Option<OnceCell<Index>>,
}

impl<'n> Directory<'n> {
    pub(crate) fn new(nodes: &'n [Node]) -> Self {
        let mut by_id = Index::default();
        let mut by_name = Index::default();
        let mut loosely = Index::default();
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
        let exactly = if has_keys_in_labels(nodes) { [by_name, by_id] } else { [by_id, by_name] };
        Self { nodes, exactly, loosely, by_bare_id: None }
    }

    /// If `joins_names` is set, lookups also accept any spelling of an id that `--join-names` treats as the
    /// same.
    pub(in crate::formats) fn joining_names(self, joins_names: bool) -> Self {
        Self { by_bare_id: joins_names.then(OnceCell::new), ..self }
    }

    pub(in crate::formats) fn knows(&self, text: &str) -> bool {
        !self.matches(text).is_empty()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Returns the node whose id or name is `text`, or `None` unless exactly one node matches.
    pub(crate) fn only_match(&self, text: &str) -> Option<NodeId> {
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
        let exact = |text: &str| self.exactly.iter().find_map(|index| index.get(text));
        let found = exact(text).or_else(|| self.loosely.get(&folded(text)));
        let index_bare_ids = || {
            let ids = self.nodes.iter().enumerate();
            ids.map(|(index, node)| (bare(&node.key.to_string()), vec![NodeId::new(index)])).collect()
        };
        let joined = || self.by_bare_id.as_ref()?.get_or_init(index_bare_ids).get(&bare(text));
        found.or_else(|| exact(&node_key(text).to_string())).or_else(joined).map_or(&[], Vec::as_slice)
    }
}

/// Whether the ids count from 0 and every node has a label of its own, as in NetworkX's GML.
pub(super) fn has_keys_in_labels(nodes: &[Node]) -> bool {
    let mut labels = FxHashSet::default();
    nodes.iter().zip(0..).all(|(node, place)| {
        node.key == NodeKey::Number(place) && node.name.as_ref().is_some_and(|name| labels.insert(name))
    })
}

/// Finds a node label that is also the numeric id of another node, in a file where labels take priority over
/// ids.
pub(in crate::formats) fn clashing_label(nodes: &[Node]) -> Option<&str> {
    let mut labels =
        nodes.iter().enumerate().filter_map(|(place, node)| Some((place, node.name.as_deref()?)));
    let is_other_id = |&(place, label): &(usize, &str)| {
        label.parse().is_ok_and(|id: usize| id != place && id < nodes.len())
    };
    let (_, label) = labels.find(is_other_id)?;
    if has_keys_in_labels(nodes) { Some(label) } else { None }
}
