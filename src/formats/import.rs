//! From a file to an instance.

use std::collections::HashMap;
use std::path::Path;

use serde::Deserialize;

use super::error::ReadError;
use crate::graph::{Disjoint, Edge, NodeId};
use crate::problem::{Draft, Instance, Node, NodeKey};
use crate::text::Message;

/// Choices about what a file leaves open.
#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Instance")]
#[non_exhaustive]
pub struct ImportOptions {
    /// What a pair's paths may not share
    #[arg(long, value_enum)]
    pub disjoint: Option<Disjoint>,
}

/// An instance, and every assumption made in reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The instance.
    pub instance: Instance,
    /// The assumptions.
    pub report: Vec<Message>,
}

#[derive(Deserialize)]
struct Document {
    graph: Header,
    nodes: Vec<JsonNode>,
    edges: Vec<JsonEdge>,
}

#[derive(Deserialize)]
struct Header {
    name: String,
    requirements: Vec<(NodeKey, NodeKey, u32)>,
}

#[derive(Deserialize)]
struct JsonNode {
    id: NodeKey,
    pos: Option<[f64; 2]>,
}

#[derive(Deserialize)]
struct JsonEdge {
    source: NodeKey,
    target: NodeKey,
    cost: f64,
}

/// Reads the instance in `path`.
pub fn load(path: &Path, options: &ImportOptions) -> Result<Imported, ReadError> {
    let refuse = |detail: String| ReadError::new(path, None, msg!("io-other", detail = detail));
    let bytes = std::fs::read(path).map_err(|error| ReadError::io(path, &error))?;
    let document: Document = serde_json::from_slice(&bytes).map_err(|error| refuse(error.to_string()))?;
    let ids: HashMap<_, _> =
        document.nodes.iter().enumerate().map(|(at, node)| (&node.id, NodeId::new(at))).collect();
    let id = |key: &NodeKey| ids.get(key).copied().ok_or_else(|| refuse(format!("unknown node {key}")));
    let mut draft = Draft {
        name: document.graph.name,
        disjoint: options.disjoint.unwrap_or_default(),
        ..Draft::default()
    };
    draft.nodes =
        document.nodes.iter().map(|node| Node { pos: node.pos, ..Node::new(node.id.clone()) }).collect();
    for edge in &document.edges {
        draft.edges.push(Edge { source: id(&edge.source)?, target: id(&edge.target)?, cost: edge.cost });
    }
    for (a, b, paths) in &document.graph.requirements {
        draft.requirements.require(id(a)?, id(b)?, *paths);
    }
    let instance = Instance::new(draft).map_err(|cause| ReadError::new(path, None, cause))?;
    Ok(Imported { instance, report: Vec::new() })
}
