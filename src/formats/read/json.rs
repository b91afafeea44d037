//! Node-link JSON: ours, NetworkX's and TopoHub's.

use super::builder::Builder;
use super::header::Header;
use super::json_stream::{Listener, Step, stream};
use super::parsed::Parsed;
use super::value::{Value, take};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::problem::{Coordinates, NodeKey};

pub(super) fn read(text: &str) -> Reading<Parsed> {
    Limit::Edges.check_markers(text, "\"target\"")?;
    let mut document = Document::default();
    stream(text, 1, Step::Enter(Place::Root), &mut document)?;
    let Document { mut builder, header, is_directed, seen } = document;
    match (seen.contains(&Place::Nodes), seen.contains(&Place::Edges)) {
        (true, true) => {}
        (false, true) if seen.contains(&Place::DesignCost) => return Err(msg!("json-is-design").into()),
        (true, false) => return Err(msg!("part-missing", name = "edges").into()),
        (false, _) => return Err(msg!("part-missing", name = "nodes").into()),
    }
    if is_directed {
        builder.direct_every_edge();
    }
    let is_kind_known = header.has_format || header.coordinates.is_some();
    let mut parsed = header.finish(builder)?;
    if !is_kind_known && parsed.coordinates == Coordinates::Plane && costs_are_great_circles(&parsed) {
        parsed.coordinates = Coordinates::Geographic;
        parsed.coordinates_guess = Some(msg!("geographic-by-lengths"));
    }
    Ok(parsed)
}

/// TopoHub does not say whether `pos` is in degrees, but its lengths do.
fn costs_are_great_circles(parsed: &Parsed) -> bool {
    let attribute = parsed.cost.as_ref().and_then(|name| parsed.attributes.find(name));
    let Some(Ok(costs)) = attribute.map(|attribute| attribute.costs(parsed.links.len())) else {
        return false;
    };
    let (mut error, mut total) = (0.0, 0.0);
    for (link, cost) in parsed.links.iter().zip(costs) {
        let ends = [link.source, link.target].map(|end| parsed.nodes[end.index()].pos);
        if let ([Some(from), Some(to)], Some(cost)) = (ends, cost) {
            error += (Coordinates::Geographic.distance(from, to) - cost).abs();
            total += cost;
        }
    }
    error < 0.05 * total
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Root,
    Directed,
    DesignCost,
    Nodes,
    Edges,
    Graph,
    Plain(&'static str),
    Pairs,
    Groups,
}

/// GraphML fills one too, since it holds its requirements as JSON text.
#[derive(Default)]
pub(super) struct Document {
    pub(super) builder: Builder,
    pub(super) header: Header,
    is_directed: bool,
    seen: Vec<Place>,
}

impl Listener for Document {
    type Place = Place;

    fn step(&mut self, inside: Place, key: &str) -> Reading<Step<Place>> {
        let step = match (inside, key.to_lowercase().as_str()) {
            (Place::Root, "directed") => Step::Take(Place::Directed),
            (Place::Root, "cost") => Step::Take(Place::DesignCost),
            (Place::Root, "nodes") => Step::Each(Place::Nodes),
            (Place::Root, "edges" | "links") => Step::Each(Place::Edges),
            (Place::Root, "graph") => Step::Enter(Place::Graph),
            (_, "requirements") => Step::Each(Place::Pairs),
            (Place::Graph, "groups") => Step::Each(Place::Groups),
            (Place::Graph, key) => {
                let known = Header::KEYS.into_iter().find(|known| *known == key);
                known.map_or(Step::Skip, |key| Step::Take(Place::Plain(key)))
            }
            _ => Step::Skip,
        };
        if let Step::Take(place) | Step::Each(place) | Step::Enter(place) = step {
            if self.seen.contains(&place) {
                return Err(msg!("given-twice", name = key).into());
            }
            self.seen.push(place);
            self.header.has_requirements |= matches!(place, Place::Pairs | Place::Groups);
        }
        Ok(step)
    }

    fn receive(&mut self, place: Place, value: Value<'static>, line: usize) -> Reading {
        let Self { builder, header, .. } = self;
        match (place, value) {
            (Place::Nodes, Value::Record(mut fields)) => {
                // As in NetworkX, a node with no id goes by its position.
                let position = NodeKey::Number(builder.node_count() as i64);
                builder.node(take(&mut fields, "id").into_key().unwrap_or(position), &fields, line)
            }
            (Place::Nodes, id) => {
                let key = id.into_key().ok_or_else(|| Fault::at(line, msg!("node-without-id")))?;
                builder.node(key, &Vec::new(), line)
            }
            (Place::Edges, Value::Record(mut fields)) => {
                let ends = ["source", "target"].map(|end| take(&mut fields, end).into_key());
                builder.edge(ends, &fields, line)
            }
            (Place::Edges, _) => Err(Fault::at(line, msg!("edge-without-end"))),
            (Place::Pairs, triple) => header.add_pair(triple, builder, line),
            (Place::Groups, group) => header.add_group(group, builder, line),
            (Place::Plain(key), value) => header.set(key, &value, &mut builder.parsed, line),
            (Place::Directed, value) => {
                self.is_directed = value.flag().map_err(|cause| Fault::at(line, cause))?;
                Ok(())
            }
            (Place::Root | Place::Graph | Place::DesignCost, _) => Ok(()),
        }
    }
}
