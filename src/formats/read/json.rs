//! Graphs in JSON: ours, and those of NetworkX, TopoHub, Gephi and Cytoscape.

use super::builder::Builder;
use super::geojson::Features;
use super::header::Header;
use super::json_nesting::unwrap_fields;
use super::json_stream::{Listener, Step, stream};
use super::json_table::Tables;
use super::parsed::Parsed;
use super::table::TablePreview;
use super::value::{Fields, Value, lift, take};
use super::workbook;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::{FileFormat, ImportOptions, NoLink};
use crate::problem::{Coordinates, NodeKey};

pub(super) fn read(text: &str, options: &ImportOptions) -> Reading<Parsed> {
    let document = Document::of(text)?;
    let has = |place| document.seen.contains(&place);
    match (has(Place::Nodes), document.has_edges()) {
        (true, true) => document.finish(),
        (true, false) if options.links.is_some() && !has(Place::Edges) => document.finish_as_places(),
        (false, _) if has(Place::Features) => document.features.finish(options),
        (false, _) if has(Place::Edges) && has(Place::DesignCost) => Err(msg!("json-is-design").into()),
        _ if has(Place::Arcs) && text.contains("\"Topology\"") => {
            Err(msg!("file-other-map", name = "TopoJSON").into())
        }
        (false, _) if text.contains("\"elements\"") && text.contains("\"way\"") => {
            Err(msg!("file-is-overpass").into())
        }
        (has_nodes, _) if document.header.is_own() => {
            let lacks_end = document.other_edges_line.map(|line| Fault::at(line, msg!("edge-without-end")));
            Err(match lacks_end {
                Some(fault) if has_nodes => fault,
                _ => msg!("part-missing", name = if has_nodes { "edges" } else { "nodes" }).into(),
            })
        }
        (has_nodes, _) => {
            let tables = Tables::of(text)?;
            if !tables.sheets.is_empty() {
                return read_tables(&tables, options);
            }
            if has_nodes && !tables.has_more_than_nodes {
                let places = document.finish_as_places()?;
                if places.nodes.iter().any(|node| node.pos.is_some()) {
                    return Ok(places);
                }
            }
            Err(msg!("json-shape").into())
        }
    }
}

fn read_tables(tables: &Tables, options: &ImportOptions) -> Reading<Parsed> {
    let mut options = options.clone();
    if tables.lists_neighbours {
        options.no_link.get_or_insert(NoLink::None);
    }
    if tables.lacks_header {
        options.header.get_or_insert(false);
    }
    let in_json = |fault: Fault| msg!("json-table-note", note = fault.cause);
    let mut parsed = workbook::read(&tables.sheets, &options).map_err(in_json)?;
    parsed.interpretation.format = Some(FileFormat::Json);
    Ok(parsed)
}

/// Returns a preview of JSON text. For tables, that is the names of the lists and the first rows. For a map,
/// it is the properties of the first lines.
pub(super) fn preview(text: &str, options: &ImportOptions) -> (Vec<String>, Option<TablePreview>) {
    let Ok(document) = Document::of(text) else { return (Vec::new(), None) };
    let has = |place| document.seen.contains(&place);
    if has(Place::Nodes) && document.has_edges() {
        (Vec::new(), None)
    } else if has(Place::Features) {
        (Vec::new(), document.features.preview())
    } else {
        workbook::preview(Tables::of(text).unwrap_or_default().sheets, options)
    }
}

/// Whether the costs match the great-circle distances between the nodes. TopoHub files do not say whether
/// `pos` is in degrees, so this is the evidence.
fn costs_are_great_circles(parsed: &Parsed) -> bool {
    let attribute = parsed.cost.as_ref().and_then(|name| parsed.attributes.find(name));
    let Some(Ok(costs)) = attribute.map(|attribute| attribute.costs(parsed.links.len())) else {
        return false;
    };
    let mut error = 0.0;
    let mut total = 0.0;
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
enum Place {
    Root,
    Directed,
    DesignCost,
    /// Cytoscape's wrapper of the nodes and the edges.
    Elements,
    Nodes,
    Edges,
    /// The `adjacency` list, which holds a list of neighbours for each node in turn.
    Adjacency,
    Features,
    /// The lines of a map in the format called `TopoJSON`.
    Arcs,
    Crs,
    Graph,
    Plain(&'static str),
    /// The list with this key among the graph's attributes: `requirements` or `groups`.
    Listed(&'static str),
}

#[derive(Default)]
struct Document {
    builder: Builder,
    header: Header,
    features: Features,
    /// The nodes' ids in order, and how many of them have had their neighbours listed.
    keys: Vec<NodeKey>,
    listed_count: usize,
    is_directed: bool,
    /// Whether the edges are under the key `links`, as in files that give endpoints as indices into the node
    /// list.
    has_links_key: bool,
    /// Whether the graph's attributes were a list of pairs, which only NetworkX 1 writes.
    is_from_networkx_1: bool,
    /// The line number of the first entry in the edge list, if that entry lacks a `source` or a `target`. The
    /// list is then a table, or holds no edges at all, like the hyperlinks in a web service's `links`.
    other_edges_line: Option<usize>,
    seen: Vec<Place>,
}

impl Document {
    fn of(text: &str) -> Reading<Self> {
        Limit::Edges.check_markers(text, "\"target\"")?;
        Limit::Edges.check_markers(text, "\"LineString\"")?;
        let mut document = Self::default();
        stream(text, 1, Step::Enter(Place::Root), &mut document)?;
        Ok(document)
    }

    fn has_edges(&self) -> bool {
        self.seen.contains(&Place::Edges) && self.other_edges_line.is_none()
            || self.seen.contains(&Place::Adjacency)
    }

    fn finish(self) -> Reading<Parsed> {
        let Self { mut builder, header, .. } = self;
        // An adjacency list names each edge from both ends. Marking the edges as directed makes the import
        // merge the two copies.
        if self.is_directed || self.seen.contains(&Place::Adjacency) {
            builder.direct_every_edge();
        }
        if self.has_links_key && !header.is_own() && builder.take_ends_as_places(self.is_from_networkx_1) {
            builder.parsed.report.push(msg!("json-ends-by-place"));
        }
        let is_kind_known = header.is_own() || header.coordinates.is_some();
        let mut parsed = header.finish(builder)?;
        if !is_kind_known && parsed.coordinates == Coordinates::Plane && costs_are_great_circles(&parsed) {
            parsed.coordinates = Coordinates::Geographic;
            parsed.coordinates_guess = Some(msg!("geographic-by-lengths"));
        }
        Ok(parsed)
    }

    fn finish_as_places(self) -> Reading<Parsed> {
        Ok(Parsed { is_places: true, ..self.finish()? })
    }

    fn node(&mut self, node: Value<'static>, line: usize) -> Reading {
        let (key, fields) = match node {
            Value::Record(mut fields) => {
                let has_gephi_form = fields.iter().any(|(name, _)| name == "attributes")
                    && fields.iter().all(|(name, _)| name != "id");
                let gephi_key = has_gephi_form.then(|| take(&mut fields, "key").into_key()).flatten();
                unwrap_attributes(&mut fields, &["id"]);
                // As in NetworkX, a node with no id is identified by its index in the list.
                let position = NodeKey::Number(self.builder.node_count() as i64);
                (gephi_key.or_else(|| take(&mut fields, "id").into_key()).unwrap_or(position), fields)
            }
            id => (id.into_key().ok_or_else(|| Fault::at(line, msg!("node-without-id")))?, Vec::new()),
        };
        self.keys.push(key.clone());
        self.builder.node(key, &fields, line)
    }

    fn edge(&mut self, edge: Value<'static>, line: usize) -> Reading {
        let mut fields = if let Value::Record(fields) = edge { fields } else { Fields::new() };
        unwrap_attributes(&mut fields, &["source", "target"]);
        let ends = ["source", "target"].map(|end| take(&mut fields, end).into_key());
        if self.builder.parsed.links.is_empty() && ends.contains(&None) {
            self.other_edges_line.get_or_insert(line);
        }
        if self.other_edges_line.is_some() {
            return Ok(());
        }
        if fields.iter().all(|(name, _)| name != "cost") {
            unwrap_fields(&mut fields);
        }
        self.builder.edge(ends, &fields, line)
    }

    fn neighbours(&mut self, neighbours: Value<'static>, line: usize) -> Reading {
        let node = self.keys.get(self.listed_count).cloned();
        self.listed_count += 1;
        let Value::List(neighbours) = neighbours else {
            return Err(Fault::expected("[…]", &neighbours, line));
        };
        for neighbour in neighbours {
            let Value::Record(mut fields) = neighbour else {
                return Err(Fault::expected("{…}", &neighbour, line));
            };
            self.builder.edge([node.clone(), take(&mut fields, "id").into_key()], &fields, line)?;
        }
        Ok(())
    }
}

/// Moves a node's or an edge's nested fields to the top level. Gephi nests them under `attributes`. Cytoscape
/// nests even the `ids` under `data`, and treats `7` and `"7"` as the same id.
fn unwrap_attributes(fields: &mut Fields<'_>, ids: &[&str]) {
    if fields.iter().all(|(name, _)| !ids.contains(&&**name)) {
        lift(fields, "data");
        for (_, id) in fields.iter_mut().filter(|(name, _)| ids.contains(&&**name)) {
            *id = Value::text(id.to_string());
        }
    }
    if fields.iter().all(|(name, _)| name != "id" && name != "cost") {
        lift(fields, "attributes");
    }
}

impl Listener for Document {
    type Place = Place;

    fn step(&mut self, inside: Place, key: &str) -> Reading<Step<Place>> {
        let step = match (inside, key.to_lowercase().as_str()) {
            (Place::Root, "directed") => Step::Take(Place::Directed),
            (Place::Root, "cost") => Step::Take(Place::DesignCost),
            (Place::Root, "elements") => Step::Enter(Place::Elements),
            (Place::Root | Place::Elements, "nodes") => Step::Each(Place::Nodes),
            (Place::Root | Place::Elements, "edges" | "links") => Step::Each(Place::Edges),
            (Place::Root, "adjacency")
                if !self.seen.contains(&Place::Edges) && self.seen.contains(&Place::Nodes) =>
            {
                Step::Each(Place::Adjacency)
            }
            (Place::Root, "features") if !self.seen.contains(&Place::Nodes) => Step::Each(Place::Features),
            (Place::Root, "arcs") => {
                self.seen.push(Place::Arcs);
                Step::Skip
            }
            (Place::Root, "crs") => Step::Take(Place::Crs),
            (Place::Root, "graph") => Step::Enter(Place::Graph),
            (Place::Root | Place::Graph, "requirements") => Step::Each(Place::Listed("requirements")),
            (Place::Graph, "groups") => Step::Each(Place::Listed("groups")),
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
            self.has_links_key |= key == "links";
            self.header.has_requirements |= place == Place::Listed("requirements");
        }
        Ok(step)
    }

    fn receive(&mut self, place: Place, value: Value<'static>, line: usize) -> Reading {
        match place {
            Place::Nodes => self.node(value, line)?,
            Place::Edges => self.edge(value, line)?,
            Place::Adjacency => self.neighbours(value, line)?,
            Place::Features => self.features.add(value, line)?,
            Place::Crs => self.features.set_crs(value),
            Place::Listed(key) => self.header.receive(key, value, line)?,
            Place::Plain(key) => self.header.set(key, value, &mut self.builder.parsed, line)?,
            Place::Directed => self.is_directed = value.flag().map_err(|cause| Fault::at(line, cause))?,
            Place::Root | Place::Graph | Place::Elements | Place::DesignCost | Place::Arcs => {}
        }
        Ok(())
    }

    fn receive_misfit(&mut self, place: Place, value: Value<'static>, line: usize) -> Reading {
        match (place, value) {
            (Place::Listed(key), value) => self.header.set(key, value, &mut self.builder.parsed, line),
            (Place::Graph, Value::List(pairs)) => {
                self.is_from_networkx_1 = true;
                for pair in pairs {
                    let Value::List(pair) = pair else {
                        return Err(Fault::expected("[key, value]", &pair, line));
                    };
                    let [key, value] = pair
                        .try_into()
                        .map_err(|pair| Fault::expected("[key, value]", Value::List(pair), line))?;
                    self.header.set(&key.to_string(), value, &mut self.builder.parsed, line)?;
                }
                Ok(())
            }
            (Place::Nodes | Place::Edges, value) if self.header.is_own() => {
                Err(Fault::expected("[…]", &value, line))
            }
            (Place::Graph, value) => Err(Fault::expected("{…}", &value, line)),
            (place, _) => {
                self.seen.retain(|&seen| seen != place);
                Ok(())
            }
        }
    }
}
