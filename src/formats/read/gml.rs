//! GML: nested lists of keys and values.

use std::borrow::Cow;

use super::builder::Builder;
use super::directory::has_keys_in_labels;
use super::header::Header;
use super::parsed::Parsed;
use super::tokens::Tokens;
use super::value::{Fields, Value, key_of, take};
use super::word::Word;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::problem::{Coordinates, Node, NodeKey};

pub(super) fn read(text: &str) -> Reading<Parsed> {
    Limit::Nodes.check_markers(text, "node [")?;
    Limit::Edges.check_markers(text, "edge [")?;
    let mut reader = Reader {
        tokens: Tokens::new(text, ['[', ']']),
        builder: Builder::default(),
        header: Header::default(),
        boxes: Vec::new(),
        is_from_gephi: false,
        values: 0,
    };
    let mut graph_count = 0_usize;
    let mut is_from_yed = false;
    while let Some(key) = reader.tokens.next_if_any()? {
        check_key(key)?;
        graph_count += usize::from(key.is("graph"));
        if key.is("graph") && graph_count == 1 {
            reader.graph()?;
        } else {
            let value = reader.element()?;
            is_from_yed |= value == Value::text("yFiles");
            reader.is_from_gephi |= value == Value::text("Gephi");
        }
    }
    if graph_count == 0 {
        return Err(msg!("part-missing", name = "graph [").into());
    }
    for (key, fields, line) in &reader.boxes {
        if reader.builder.knows(key) {
            reader.builder.node(key.clone(), fields, *line)?;
        }
    }
    let is_own = reader.header.is_own();
    let mut parsed = reader.header.finish_with(reader.builder, |parsed| {
        if is_own {
            restore_keys(&mut parsed.nodes)
        }
    })?;
    if is_from_yed && parsed.coordinates == Coordinates::Plane {
        // yEd's y axis points down, so it is flipped.
        for [_, y] in parsed.nodes.iter_mut().filter_map(|node| node.pos.as_mut()) {
            *y = -*y;
        }
    }
    if graph_count > 1 {
        parsed.report.push(msg!("graphs-several", count = graph_count));
    }
    Ok(parsed)
}

/// Restores the node ids of a Hormiga file that NetworkX has rewritten. NetworkX renumbers the nodes from 0
/// and moves the ids to the labels, but the requirements still use the old ids.
fn restore_keys(nodes: &mut [Node]) {
    if has_keys_in_labels(nodes) {
        for node in nodes {
            node.key = key_of(&node.name.take().unwrap_or_default());
        }
    }
}

struct Reader<'t> {
    tokens: Tokens<'t>,
    builder: Builder,
    header: Header,
    /// yEd's group boxes, each with its line number. A box becomes a node only if an edge ends at it.
    boxes: Vec<(NodeKey, Fields<'t>, usize)>,
    /// Whether Gephi wrote the file. Gephi leaves ids unquoted, even those with spaces.
    is_from_gephi: bool,
    /// The number of values read so far in the current element, which is checked against a limit.
    values: usize,
}

impl<'t> Reader<'t> {
    fn graph(&mut self) -> Reading {
        self.tokens.expect("[")?;
        let mut is_directed = false;
        while let Some(key) = self.tokens.next_until("]")? {
            check_key(key)?;
            match self.element()? {
                Value::Record(fields) if key.is("node") => self.node(fields, key.line)?,
                Value::Record(mut fields) if key.is("edge") => {
                    let ends = ["source", "target"].map(|end| id(&take(&mut fields, end)));
                    self.builder.edge(ends, &fields, key.line)?;
                }
                _ if key.is("node") || key.is("edge") => {
                    return Err(key.expected(&format!("{} [ … ]", key.text)));
                }
                flag if key.is("directed") => is_directed = flag.flag().map_err(|cause| key.fault(cause))?,
                name if key.is("name") || key.is("label") => {
                    self.builder.parsed.name = Some(name.to_string())
                        .filter(|name| !name.is_empty())
                        .or(self.builder.parsed.name.take());
                }
                creator if key.is("creator") => self.is_from_gephi |= creator == Value::text("Gephi"),
                value => self.header.set(key.text, value, &mut self.builder.parsed, key.line)?,
            }
        }
        if is_directed {
            self.builder.direct_every_edge();
        }
        Ok(())
    }

    fn node(&mut self, mut fields: Fields<'t>, line: usize) -> Reading {
        let key = id(&take(&mut fields, "id")).ok_or_else(|| Fault::at(line, msg!("node-without-id")))?;
        // NetworkX writes a list by repeating its key.
        let mut parts: Vec<_> =
            fields.extract_if(.., |(name, _)| name == "pos").map(|(_, part)| part).collect();
        let pos = if parts.len() > 1 { Some(Value::List(parts)) } else { parts.pop() };
        let drawn = take(&mut fields, "graphics");
        fields.extend(pos.into_iter().chain([drawn]).map(|pos| ("pos".into(), pos)));
        if take(&mut fields, "isGroup").flag() == Ok(true) {
            self.boxes.push((key, fields, line));
            return Ok(());
        }
        self.builder.node(key, &fields, line)
    }

    fn element(&mut self) -> Reading<Value<'t>> {
        self.values = 0;
        self.value(1)
    }

    fn value(&mut self, depth: usize) -> Reading<Value<'t>> {
        let token = self.tokens.next()?;
        self.values += 1;
        Limit::Values.check(self.values, token.line)?;
        Limit::Nesting.check(depth, token.line)?;
        match token.text {
            "[" => {
                let mut fields = Vec::new();
                while let Some(key) = self.tokens.next_until("]")? {
                    check_key(key)?;
                    let may_have_spaces =
                        self.is_from_gephi && ["id", "source", "target"].contains(&key.text);
                    let value = match may_have_spaces.then(|| self.tokens.bare_rest_of_line()).flatten() {
                        Some(words) => Value::text(words),
                        None => self.value(depth + 1)?,
                    };
                    fields.push((key.text.into(), value));
                }
                Ok(Value::Record(fields))
            }
            "]" => Err(token.expected("key value")),
            text => {
                let quoted = text.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
                let bare = || text.parse().map_or(Value::text(text), Value::Integer);
                Ok(quoted.map_or_else(bare, |text| Value::Text(unescape(text))))
            }
        }
    }
}

fn id(value: &Value<'_>) -> Option<NodeKey> {
    matches!(value, Value::Text(_) | Value::Integer(_)).then(|| key_of(&value.to_string()))
}

fn check_key(key: Word<'_>) -> Reading {
    if key.text.starts_with(|first: char| first.is_alphabetic() || first == '_') {
        Ok(())
    } else {
        Err(key.expected("key value"))
    }
}

/// Decodes the HTML entities with which GML writes non-ASCII letters. An `&` that starts no entity is kept.
fn unescape(text: &str) -> Cow<'_, str> {
    let mut parts = text.split('&');
    let mut plain = Cow::from(parts.next().unwrap_or_default());
    for part in parts {
        let known = part.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest)));
        let (letter, rest) = known.unwrap_or(('&', part));
        plain.to_mut().push(letter);
        plain.to_mut().push_str(rest);
    }
    plain
}

fn entity(name: &str) -> Option<char> {
    /// The HTML entity names of the characters from U+00C0 to U+00FF, in order.
    const LATIN: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave \
        Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
        Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave \
        iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml \
        yacute thorn yuml";
    match LATIN.split(' ').position(|known| known == name) {
        Some(place) => char::from_u32(0xc0 + place as u32),
        None => quick_xml::escape::unescape(&format!("&{name};")).ok()?.chars().next(),
    }
}
