//! Assembles a graph whose nodes have ids and may be mentioned before they are declared.

use rustc_hash::FxHashMap;

use super::parsed::{Link, Parsed};
use super::traits::Traits;
use super::value::{Fields, Value};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::graph::NodeId;
use crate::problem::{Node, NodeKey};
use crate::text::quote::excerpt;

/// Until [`Builder::finish`], a `NodeId` counts ids in the order of their first mention.
#[derive(Debug, Default)]
pub(super) struct Builder {
    pub(super) parsed: Parsed,
    /// The version of our own format that the file states.
    pub(super) format: Option<u32>,
    mention_of: FxHashMap<NodeKey, NodeId>,
    mentions: Vec<Mention>,
    declared: Vec<(NodeKey, Traits)>,
}

#[derive(Debug)]
struct Mention {
    first_line: usize,
    node: Option<NodeId>,
}

/// The node that each mention turned out to be.
pub(super) struct Resolved(Vec<NodeId>);

impl Resolved {
    pub(super) fn node(&self, mention: NodeId) -> NodeId {
        self.0[mention.index()]
    }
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

    pub(super) fn node_count(&self) -> usize {
        self.declared.len()
    }

    pub(super) fn node(&mut self, key: NodeKey, fields: &Fields<'_>, line: usize) -> Reading {
        let mention = self.mention(key.clone(), line)?;
        if self.mentions[mention.index()].node.replace(NodeId::new(self.declared.len())).is_some() {
            return Err(Fault::at(line, msg!("instance-repeated-id", id = excerpt(key))));
        }
        self.declared.push((key, Traits::of(fields).map_err(|cause| Fault::at(line, cause))?));
        Ok(())
    }

    pub(super) fn edge(&mut self, ends: [Option<NodeKey>; 2], fields: &Fields<'_>, line: usize) -> Reading {
        let [Some(source), Some(target)] = ends else {
            return Err(Fault::at(line, msg!("edge-without-end")));
        };
        let (source, target) = (self.mention(source, line)?, self.mention(target, line)?);
        self.parsed.links.push(Link { source, target, line, is_directed: false });
        Limit::Edges.check(self.parsed.links.len(), line)?;
        self.parsed.details.note(self.parsed.links.len() - 1, fields, line);
        fields.iter().try_for_each(|(name, value)| self.attribute(name, value, line))
    }

    /// Gives the last edge one more attribute.
    pub(super) fn attribute(&mut self, name: &str, value: &Value<'_>, line: usize) -> Reading {
        self.parsed.attributes.set(name, self.parsed.links.len() - 1, value, line)
    }

    pub(super) fn direct_every_edge(&mut self) {
        for link in &mut self.parsed.links {
            link.is_directed = true;
        }
    }

    /// Declares every node by its first mention, for files that list only edges.
    pub(super) fn declare_mentioned(&mut self) {
        self.declared = vec![(NodeKey::Number(0), Traits::default()); self.mentions.len()];
        for (key, mention) in self.mention_of.drain() {
            self.mentions[mention.index()].node = Some(mention);
            self.declared[mention.index()].0 = key;
        }
    }

    pub(super) fn finish(self) -> Reading<(Parsed, Resolved)> {
        let Self { mut parsed, format, mention_of, mentions, declared } = self;
        parsed.settle_details(format)?;
        if let Some(place) = mentions.iter().position(|mention| mention.node.is_none()) {
            let key = mention_of.iter().find(|(_, mention)| mention.index() == place).map(|(key, _)| key);
            let cause = msg!("node-unknown", id = key.map(excerpt).unwrap_or_default());
            return Err(Fault::at(mentions[place].first_line, cause));
        }
        let resolved = Resolved(mentions.iter().filter_map(|mention| mention.node).collect());
        for link in &mut parsed.links {
            (link.source, link.target) = (resolved.node(link.source), resolved.node(link.target));
        }
        let kind = Traits::best_coordinates(&declared.iter().map(|(_, traits)| traits)).unwrap_or_default();
        let node = |(key, traits): (NodeKey, Traits)| Node {
            pos: traits.position(kind),
            terminal: traits.terminal.unwrap_or(false),
            name: traits.name,
            key,
        };
        parsed.nodes = declared.into_iter().map(node).collect();
        parsed.coordinates = kind;
        parsed.cost = parsed.cost.or_else(|| parsed.attributes.likeliest_cost());
        Ok((parsed, resolved))
    }
}
