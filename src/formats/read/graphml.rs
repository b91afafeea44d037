//! GraphML, from the Topology Zoo, NetworkX, Gephi, yEd and Hormiga.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::builder::Builder;
use super::header::Header;
use super::parsed::Parsed;
use super::traits::telling_defaults;
use super::value::{Fields, Value, key_of};
use super::vocabulary::node_trait;
use super::xml::{Element, Piece, Xml};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::problem::{EdgeDetail, NodeKey};
use crate::text::quote::excerpt;

pub(super) fn read<'t>(xml: Xml<'t>, root: &Element<'t>) -> Reading<Parsed> {
    let mut reader = Reader {
        xml,
        names: FxHashMap::default(),
        node_defaults: Vec::new(),
        builder: Builder::default(),
        header: Header::default(),
        boxes: Vec::new(),
        edge_ids: Vec::new(),
        is_nested: false,
    };
    let mut graph_count = 0_usize;
    while let Some(child) = reader.xml.child(root)? {
        graph_count += usize::from(child.name() == "graph");
        match child.name() {
            "key" => reader.key(&child)?,
            "graph" if graph_count == 1 => reader.graph(&child, true)?,
            _ => {}
        }
    }
    if graph_count == 0 {
        return Err(Fault::at(root.line, msg!("part-missing", name = "<graph>")));
    }
    for (key, fields, line) in &reader.boxes {
        if reader.builder.knows(key) {
            reader.builder.node(key.clone(), fields, *line)?;
        }
    }
    let mut parsed = reader.header.finish(reader.builder)?;
    keep_edge_ids(&mut parsed, reader.edge_ids);
    if graph_count > 1 {
        parsed.report.push(msg!("graphs-several", count = graph_count));
    }
    if reader.is_nested {
        parsed.report.push(msg!("graphs-nested"));
    }
    Ok(parsed)
}

/// Keeps the GraphML edge ids as link ids, but only if they are all distinct and none is generated, like
/// `e0`.
fn keep_edge_ids(parsed: &mut Parsed, ids: Vec<Option<NodeKey>>) {
    let is_made_up = |id: &NodeKey| {
        id.to_string()
            .rsplit("::")
            .next()
            .and_then(|id| id.strip_prefix('e'))
            .is_some_and(|number| number.parse::<u32>().is_ok())
    };
    let own: FxHashSet<&NodeKey> = ids.iter().flatten().filter(|id| !is_made_up(id)).collect();
    if !parsed.is_own && own.len() == ids.len() {
        parsed.details.of_link.resize(ids.len(), EdgeDetail::default());
        for (detail, id) in parsed.details.of_link.iter_mut().zip(ids) {
            detail.link_id = detail.link_id.take().or(id.filter(|id| !id.is_blank()));
        }
    }
}

struct Reader<'t> {
    xml: Xml<'t>,
    /// The attribute that each key's id stands for.
    names: FxHashMap<String, String>,
    node_defaults: Fields<'t>,
    builder: Builder,
    header: Header,
    /// yEd's group boxes, each with its line number. A box becomes a node only if an edge ends at it.
    boxes: Vec<(NodeKey, Fields<'t>, usize)>,
    edge_ids: Vec<Option<NodeKey>>,
    is_nested: bool,
}

impl<'t> Reader<'t> {
    fn key(&mut self, key: &Element<'t>) -> Reading {
        let id = key.required("id")?;
        let name = key.attribute("attr.name")?.unwrap_or_else(|| id.clone());
        Limit::NameLength.check(name.len(), key.line)?;
        let owner = key.attribute("for")?.unwrap_or("all".into());
        while let Some(child) = self.xml.child(key)? {
            if child.name() != "default" {
                continue;
            }
            let text = self.xml.text(&child)?;
            if matches!(&*owner, "node" | "all") && node_trait(&name).is_some() {
                Limit::NameLength.check(text.len(), child.line)?;
                self.node_defaults.push((name.to_string().into(), Value::Text(text.clone())));
                self.node_defaults = telling_defaults(std::mem::take(&mut self.node_defaults));
            }
            if matches!(&*owner, "edge" | "all") {
                self.builder.set_edge_default(&name, &Value::Text(text), child.line)?;
            }
        }
        self.names.insert(id.into_owned(), name.into_owned());
        Limit::Attributes.check(self.names.len(), key.line)
    }

    fn graph(&mut self, graph: &Element<'t>, is_outermost: bool) -> Reading {
        self.is_nested |= !is_outermost;
        let is_directed = graph.attribute("edgedefault")?.is_some_and(|kind| kind == "directed");
        while let Some(child) = self.xml.child(graph)? {
            match child.name() {
                "node" => self.node(&child)?,
                "edge" => self.edge(&child, is_directed)?,
                "data" if is_outermost => self.graph_data(&child)?,
                "hyperedge" => return Err(Fault::at(child.line, msg!("graphml-hyperedge"))),
                _ => {}
            }
        }
        Ok(())
    }

    fn graph_data(&mut self, data: &Element<'t>) -> Reading {
        let name = self.name_of(data)?;
        let text = self.xml.text(data)?;
        self.header.set(&name, Value::Text(text), &mut self.builder.parsed, data.line)
    }

    fn node(&mut self, node: &Element<'t>) -> Reading {
        let mut fields = self.fields(node)?;
        fields.extend(self.node_defaults.iter().cloned());
        let key = key_of(node.required("id")?.trim());
        if fields.iter().any(|(name, _)| name == "yfiles.foldertype") {
            self.boxes.push((key, fields, node.line));
            return Ok(());
        }
        self.builder.node(key, &fields, node.line)
    }

    fn edge(&mut self, edge: &Element<'t>, by_default_directed: bool) -> Reading {
        let ends = [edge.required("source")?, edge.required("target")?].map(|id| Some(key_of(id.trim())));
        let is_directed =
            edge.attribute("directed")?.map_or(by_default_directed, |flag| flag == "true" || flag == "1");
        let fields = self.fields(edge)?;
        self.edge_ids.push(edge.attribute("id")?.map(|id| key_of(&id)));
        self.builder.edge(ends, &fields, edge.line)?;
        if let Some(link) = self.builder.parsed.links.last_mut() {
            link.is_directed = is_directed;
        }
        Ok(())
    }

    fn fields(&mut self, owner: &Element<'t>) -> Reading<Fields<'t>> {
        let mut fields = Vec::new();
        let mut drawn = Vec::new();
        while let Some(child) = self.xml.child(owner)? {
            match child.name() {
                "data" => {
                    fields.push((self.name_of(&child)?.into(), Value::Text(self.data(&child, &mut drawn)?)))
                }
                "graph" => self.graph(&child, false)?,
                _ => {}
            }
            Limit::Attributes.check(fields.len(), child.line)?;
        }
        // Some editors write weights and positions as attributes of the element itself.
        for (name, value) in owner.other_attributes(&["id", "source", "target", "directed"])? {
            if fields.iter().all(|(known, _)| *known != name) {
                fields.push((name.into(), Value::text(value)));
            }
        }
        fields.extend(drawn);
        Ok(fields)
    }

    /// Returns the text of a `<data>` element. If the element holds a yEd shape, the shape's label and
    /// position are added to `drawn`.
    fn data(&mut self, data: &Element<'t>, drawn: &mut Fields<'t>) -> Reading<Cow<'t, str>> {
        let mut text = Cow::default();
        let mut is_plain = true;
        while let Some(piece) = self.xml.inside(data)? {
            let element = match piece {
                Piece::Element(element) => element,
                Piece::Text(more) => {
                    text += more;
                    continue;
                }
            };
            is_plain = false;
            let lacks = |name: &str| drawn.iter().all(|(known, _)| known != name);
            match element.name() {
                "NodeLabel" | "EdgeLabel" if lacks("label") => {
                    let label = self.xml.text(&element)?.trim().to_owned();
                    if !label.is_empty() {
                        drawn.push(("label".into(), Value::text(label)));
                    }
                }
                "Geometry" if lacks("pos") => drawn.push(("pos".into(), centre(&element)?)),
                _ => {}
            }
        }
        Ok(if is_plain { text } else { Cow::default() })
    }

    fn name_of(&self, data: &Element<'_>) -> Reading<String> {
        let key = data.required("key")?;
        let name = self.names.get(&*key).cloned();
        name.ok_or_else(|| Fault::at(data.line, msg!("graphml-unknown-key", key = excerpt(key))))
    }
}

/// Returns the centre of a yEd shape. yEd gives the top left corner, with y pointing down.
fn centre(geometry: &Element<'_>) -> Reading<Value<'static>> {
    let number = |name| -> Reading<f64> {
        let value = Value::Text(geometry.attribute(name)?.unwrap_or("0".into()));
        value.number().ok_or_else(|| Fault::at(geometry.line, msg!("not-a-number", value = excerpt(&value))))
    };
    let x = number("x")? + number("width")? / 2.0;
    let y = number("y")? + number("height")? / 2.0;
    Ok(Value::List(vec![Value::Real(x), Value::Real(-y)]))
}
