//! Assembles a graph whose nodes have ids and may be mentioned before they are declared.

use rustc_hash::FxHashMap;

use super::parsed::{Link, Parsed};
use super::traits::Traits;
use super::value::{Fields, Value};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::graph::NodeId;
use crate::problem::{Coordinates, EdgeDetail, Node, NodeKey};
use crate::text::quote::excerpt;

/// Collects a graph's nodes and edges while its file is parsed. Until [`Builder::finish`], a `NodeId` numbers
/// the node ids in the order of their first mention.
#[derive(Debug, Default)]
pub(super) struct Builder {
    pub(super) parsed: Parsed,
    /// The version of Hormiga's format that the file states.
    pub(super) format: Option<u32>,
    mention_of: FxHashMap<NodeKey, NodeId>,
    mentions: Vec<Mention>,
    declared: Vec<(NodeKey, Traits)>,
    /// The `status` of the edges that state none.
    default_status: Option<String>,
}

#[derive(Debug)]
struct Mention {
    first_line: usize,
    node: Option<NodeId>,
}

impl Builder {
    pub(super) fn mention(&mut self, key: NodeKey, line: usize) -> Reading<NodeId> {
        let mention = *self.mention_of.entry(key).or_insert(NodeId::new(self.mentions.len()));
        if mention.index() == self.mentions.len() {
            self.mentions.push(Mention { first_line: line, node: None });
            Limit::Nodes.check(self.mentions.len(), line)?;
        }
        Ok(mention)
    }

    /// Whether a node with this id has been declared or mentioned.
    pub(super) fn knows(&self, key: &NodeKey) -> bool {
        self.mention_of.contains_key(key)
    }

    pub(super) fn node_count(&self) -> usize {
        self.declared.len()
    }

    pub(super) fn node(&mut self, key: NodeKey, fields: &Fields<'_>, line: usize) -> Reading {
        self.declare(key, Traits::of(fields).map_err(|cause| Fault::at(line, cause))?, line)
    }

    pub(super) fn declare(&mut self, key: NodeKey, traits: Traits, line: usize) -> Reading {
        let mention = self.mention(key.clone(), line)?;
        if self.mentions[mention.index()].node.replace(NodeId::new(self.declared.len())).is_some() {
            return Err(Fault::at(line, msg!("instance-repeated-id", id = excerpt(key))));
        }
        self.declared.push((key, traits));
        Ok(())
    }

    pub(super) fn edge(&mut self, ends: [Option<NodeKey>; 2], fields: &Fields<'_>, line: usize) -> Reading {
        let [Some(source), Some(target)] = ends else {
            return Err(Fault::at(line, msg!("edge-without-end")));
        };
        let source = self.mention(source, line)?;
        let target = self.mention(target, line)?;
        self.parsed.links.push(Link { source, target, line, is_directed: false });
        Limit::Edges.check(self.parsed.links.len(), line)?;
        let edge = self.parsed.links.len() - 1;
        self.parsed.details.note(edge, fields, self.default_status.as_deref(), line);
        fields.iter().try_for_each(|(name, value)| self.parsed.attributes.set(name, edge, value, line))
    }

    pub(super) fn set_edge_default(&mut self, name: &str, value: &Value<'_>, line: usize) -> Reading {
        if name.eq_ignore_ascii_case("status") && !value.is_blank() {
            let status = value.to_string();
            Limit::NameLength.check(status.len(), line)?;
            self.default_status = Some(status);
        }
        self.parsed.attributes.set_default(name, value, line)
    }

    /// Gives the last edge the id that it has in the file. A blank id counts as none.
    pub(super) fn identify_edge(&mut self, id: Option<NodeKey>) {
        if id.as_ref().is_some_and(|id| !id.is_blank()) {
            self.last_detail().link_id = id;
        }
    }

    pub(super) fn last_detail(&mut self) -> &mut EdgeDetail {
        let details = &mut self.parsed.details.of_link;
        let count = self.parsed.links.len();
        details.resize(count, EdgeDetail::default());
        &mut details[count - 1]
    }

    /// Reads the links' endpoints as indices into the node list, as NetworkX 1 writes them, and returns
    /// whether that changed any endpoint. Nothing changes unless every endpoint is a valid index. Some
    /// endpoint must also match no node's id, unless `is_known` says that the file is from NetworkX 1.
    pub(super) fn take_ends_as_places(&mut self, is_known: bool) -> bool {
        let mut place_of = vec![None; self.mentions.len()];
        for (key, mention) in &self.mention_of {
            if let NodeKey::Number(place) = *key {
                place_of[mention.index()] =
                    usize::try_from(place).ok().filter(|&place| place < self.declared.len());
            }
        }
        let ends = || self.parsed.links.iter().flat_map(|link| [link.source.index(), link.target.index()]);
        let are_places = ends().all(|end| place_of[end].is_some())
            && (is_known || ends().any(|end| self.mentions[end].node.is_none()))
            && ends().any(|end| self.mentions[end].node.map(NodeId::index) != place_of[end]);
        if are_places {
            for (mention, place) in self.mentions.iter_mut().zip(place_of) {
                mention.node = place.map(NodeId::new).or(mention.node);
            }
        }
        are_places
    }

    pub(super) fn direct_every_edge(&mut self) {
        for link in &mut self.parsed.links {
            link.is_directed = true;
        }
    }

    /// Declares a node for each id that was mentioned, in order of first mention. This is for files that list
    /// only edges.
    pub(super) fn declare_mentioned(&mut self) {
        self.declared = vec![(NodeKey::Number(0), Traits::default()); self.mentions.len()];
        for (key, mention) in self.mention_of.drain() {
            self.mentions[mention.index()].node = Some(mention);
            self.declared[mention.index()].0 = key;
        }
    }

    pub(super) fn finish(self) -> Reading<Parsed> {
        let Self { mut parsed, format, mention_of, mut mentions, mut declared, .. } = self;
        parsed.settle_details(format)?;
        let mut unlisted: Vec<(NodeKey, NodeId)> =
            mention_of.into_iter().filter(|(_, mention)| mentions[mention.index()].node.is_none()).collect();
        unlisted.sort_unstable_by_key(|(_, mention)| *mention);
        for (key, mention) in unlisted {
            let mention = &mut mentions[mention.index()];
            mention.node = Some(NodeId::new(declared.len()));
            parsed.unlisted.push((key.clone(), mention.first_line));
            declared.push((key, Traits::default()));
        }
        let node_of: Vec<NodeId> = mentions.iter().filter_map(|mention| mention.node).collect();
        for link in &mut parsed.links {
            (link.source, link.target) = (node_of[link.source.index()], node_of[link.target.index()]);
        }
        let kind = Traits::best_coordinates(&declared.iter().map(|(_, traits)| traits)).unwrap_or_default();
        if kind == Coordinates::Plane && declared.iter().any(|(_, traits)| traits.height != 0.0) {
            parsed.heights = declared.iter().map(|(_, traits)| traits.height).collect();
        }
        let node = |(key, traits): (NodeKey, Traits)| Node {
            pos: traits.position(kind),
            guessed_pos: if traits.is_position_guessed { traits.position(kind) } else { None },
            terminal: traits.terminal.unwrap_or(false),
            name: traits.name,
            key,
        };
        parsed.nodes = declared.into_iter().map(node).collect();
        parsed.coordinates = kind;
        (parsed.cost, parsed.cost_doubt) = parsed.attributes.likeliest_cost(parsed.links.len());
        Ok(parsed)
    }
}
