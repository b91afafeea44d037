//! SNDlib networks, in the native format and in XML.

use super::builder::Builder;
use super::parsed::{Parsed, lists_both_directions};
use super::tokens::Tokens;
use super::value::{Fields, Value, key_of};
use super::word::{Word, lines};
use super::xml::{Element, Xml};
use crate::formats::error::{Fault, Reading};
use crate::problem::Coordinates;

const SETUP_COST: &str = "setup_cost";
const ROUTING_COST: &str = "routing_cost";
/// The price of a link's first capacity module.
const MODULE_COST: &str = "module_cost";

pub(super) fn read_native(text: &str) -> Reading<Parsed> {
    if let Some(first) = lines(text).next().filter(|line| line.text.starts_with('?'))
        && !first.text.to_lowercase().contains("network")
    {
        return Err(first.fault(msg!("sndlib-not-network")));
    }
    let mut tokens = Tokens::new(text, ['(', ')']);
    let mut network = Network::default();
    while let Some(section) = tokens.next_if_any()? {
        tokens.expect("(")?;
        if section.is("NODES") {
            while let Some(id) = tokens.next_until(")")? {
                native_node(id, &mut tokens, &mut network.builder)?;
            }
        } else if section.is("LINKS") {
            network.has_links = true;
            while let Some(id) = tokens.next_until(")")? {
                native_link(id, &mut tokens, &mut network.builder)?;
            }
        } else {
            let lists = skip_section(&mut tokens)?;
            network.demands += if section.is("DEMANDS") { lists } else { 0 };
        }
    }
    network.finish()
}

fn native_node(id: Word<'_>, tokens: &mut Tokens<'_>, builder: &mut Builder) -> Reading {
    let mut fields = Fields::new();
    if tokens.accept("(") {
        for axis in ["x", "y"] {
            let word = tokens.next()?;
            fields.push((
                axis.into(),
                Value::Real(Word { text: word.text.trim_end_matches(','), ..word }.number()?),
            ));
        }
        tokens.expect(")")?;
    }
    builder.node(key_of(id.text), &fields, id.line)
}

fn native_link(id: Word<'_>, tokens: &mut Tokens<'_>, builder: &mut Builder) -> Reading {
    tokens.expect("(")?;
    let ends = [tokens.next()?, tokens.next()?].map(|end| Some(key_of(end.text)));
    tokens.expect(")")?;
    let mut number = || tokens.next()?.number().map(Value::Real);
    let [_capacity, _capacity_cost, routing, setup] = [number()?, number()?, number()?, number()?];
    let mut fields = vec![(SETUP_COST.into(), setup), (ROUTING_COST.into(), routing)];
    tokens.expect("(")?;
    while let Some(capacity) = tokens.next_until(")")? {
        capacity.number()?;
        add_module(&mut fields, Value::Real(tokens.next()?.number()?));
    }
    builder.edge(ends, &fields, id.line)?;
    builder.identify_edge(Some(key_of(id.text)));
    Ok(())
}

/// Skips to the section's closing parenthesis. Returns the number of lists directly inside the section.
fn skip_section(tokens: &mut Tokens<'_>) -> Reading<usize> {
    let mut depth = 1_usize;
    let mut lists = 0;
    while depth > 0 {
        match tokens.next()?.text {
            "(" => (depth, lists) = (depth + 1, lists + usize::from(depth == 1)),
            ")" => depth -= 1,
            _ => {}
        }
    }
    Ok(lists)
}

pub(super) fn read_xml<'t>(mut xml: Xml<'t>, root: &Element<'t>) -> Reading<Parsed> {
    let mut network = Network::default();
    while let Some(part) = xml.child(root)? {
        while let Some(list) = xml.child(&part)? {
            match (part.name(), list.name()) {
                ("networkStructure", "nodes") => {
                    let kind = |kind: &str| {
                        if kind == "geographical" { Coordinates::Geographic } else { Coordinates::Plane }
                    };
                    network.coordinates = list.attribute("coordinatesType")?.as_deref().map(kind);
                    while let Some(node) = xml.child(&list)? {
                        xml_node(&node, &mut xml, &mut network.builder)?;
                    }
                }
                ("networkStructure", "links") => {
                    network.has_links = true;
                    while let Some(link) = xml.child(&list)? {
                        xml_link(&link, &mut xml, &mut network.builder)?;
                    }
                }
                ("demands", "demand") => network.demands += 1,
                _ => {}
            }
        }
    }
    network.finish()
}

fn xml_node<'t>(node: &Element<'t>, xml: &mut Xml<'t>, builder: &mut Builder) -> Reading {
    let mut pos = [("x".into(), Value::Missing), ("y".into(), Value::Missing)];
    while let Some(coordinates) = xml.child(node)? {
        while let Some(axis) = xml.child(&coordinates)? {
            if let Some((_, value)) = pos.iter_mut().find(|(name, _)| name == axis.name()) {
                *value = Value::Text(xml.text(&axis)?);
            }
        }
    }
    builder.node(key_of(node.required("id")?.trim()), &Fields::from(pos), node.line)
}

fn xml_link<'t>(link: &Element<'t>, xml: &mut Xml<'t>, builder: &mut Builder) -> Reading {
    let mut ends = [None, None];
    let mut fields = vec![(SETUP_COST.into(), Value::Integer(0)), (ROUTING_COST.into(), Value::Integer(0))];
    while let Some(part) = xml.child(link)? {
        match part.name() {
            "source" => ends[0] = Some(key_of(xml.text(&part)?.trim())),
            "target" => ends[1] = Some(key_of(xml.text(&part)?.trim())),
            "setupCost" => fields[0].1 = Value::Text(xml.text(&part)?),
            "routingCost" => fields[1].1 = Value::Text(xml.text(&part)?),
            "additionalModules" => {
                while let Some(module) = xml.child(&part)? {
                    while let Some(detail) = xml.child(&module)? {
                        if detail.name() == "cost" {
                            add_module(&mut fields, Value::Text(xml.text(&detail)?));
                        }
                    }
                }
            }
            _ => {}
        }
    }
    builder.edge(ends, &fields, link.line)?;
    builder.identify_edge(link.attribute("id")?.map(|id| key_of(&id)));
    Ok(())
}

fn add_module<'t>(fields: &mut Fields<'t>, cost: Value<'t>) {
    if fields.iter().all(|(name, _)| name != MODULE_COST) {
        fields.push((MODULE_COST.into(), cost));
    }
}

#[derive(Default)]
struct Network {
    builder: Builder,
    has_links: bool,
    demands: usize,
    /// Only the XML form states the kind of its coordinates.
    coordinates: Option<Coordinates>,
}

impl Network {
    fn finish(mut self) -> Reading<Parsed> {
        if !self.has_links {
            return Err(Fault::from(msg!("part-missing", name = "LINKS")));
        }
        if lists_both_directions(&self.builder.parsed.links) {
            self.builder.direct_every_edge();
        }
        let mut parsed = self.builder.finish()?;
        // The setup cost is used only if some link has one. Most SNDlib networks price capacity and leave
        // every setup cost at 0.
        let setup =
            parsed.attributes.find(SETUP_COST).map(|setup| setup.costs(parsed.links.len())).transpose()?;
        let is_priced = setup.is_some_and(|costs| costs.iter().any(|&cost| cost != Some(0.0)));
        parsed.cost_doubt = None;
        parsed.cost = is_priced.then(|| SETUP_COST.to_owned());
        let positions = || parsed.nodes.iter().filter_map(|node| node.pos);
        if let Some(kind) = self.coordinates {
            parsed.coordinates = kind;
        } else if positions().next().is_some()
            && positions().all(|[x, y]| x.abs() <= 180.0 && y.abs() <= 90.0)
        {
            parsed.coordinates = Coordinates::Geographic;
            parsed.coordinates_guess = Some(msg!("geographic-by-range").with_flags("--coordinates plane"));
        }
        if self.demands > 0 {
            parsed.report.push(msg!("sndlib-demands", count = self.demands));
        }
        Ok(parsed)
    }
}
