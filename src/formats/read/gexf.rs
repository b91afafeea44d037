//! GEXF, which Gephi writes unless asked for something else.

use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::parsed::Parsed;
use super::traits::telling_defaults;
use super::value::{Fields, Value, key_of};
use super::xml::{Element, Piece, Xml};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;

/// The attributes that a file declares for its nodes, or for its edges.
#[derive(Default)]
struct Declared {
    /// The title of each attribute, by its id.
    titles: FxHashMap<String, String>,
    /// The default of each attribute that has one, by its title.
    defaults: Fields<'static>,
}

pub(super) fn read<'t>(mut xml: Xml<'t>, root: &Element<'t>) -> Reading<Parsed> {
    let mut builder = Builder::default();
    let mut of_nodes = Declared::default();
    let mut of_edges = Declared::default();
    let mut default_type = None;
    while let Some(piece) = xml.inside(root)? {
        let Piece::Element(element) = piece else { continue };
        match element.name() {
            "graph" => {
                default_type = Some(element.attribute("defaultedgetype")?.unwrap_or_default().into_owned())
            }
            "attributes" if element.required("class")? == "node" => {
                of_nodes.read(&mut xml, &element)?;
                of_nodes.defaults = telling_defaults(of_nodes.defaults);
            }
            "attributes" => {
                of_edges.read(&mut xml, &element)?;
                for (title, value) in &of_edges.defaults {
                    builder.set_edge_default(title, value, element.line)?;
                }
            }
            "node" => {
                let mut fields = fields(&mut xml, &element, &of_nodes.titles)?;
                fields.extend(of_nodes.defaults.iter().cloned());
                builder.node(key_of(&element.required("id")?), &fields, element.line)?;
            }
            "edge" => {
                let mut fields = fields(&mut xml, &element, &of_edges.titles)?;
                // Gephi omits a weight of 1. So once any edge has a weight, 1 becomes the default.
                let has_weight = |fields: &Fields<'_>| fields.iter().any(|(name, _)| name == "weight");
                if has_weight(&fields) && !has_weight(&of_edges.defaults) {
                    builder.parsed.attributes.set_default("weight", &Value::Integer(1), element.line)?;
                }
                fields.extend(element.attribute("id")?.map(|id| ("id".into(), Value::text(id.into_owned()))));
                let ends =
                    [element.required("source")?, element.required("target")?].map(|id| Some(key_of(&id)));
                builder.edge(ends, &fields, element.line)?;
                let kind = element.attribute("type")?;
                if let Some(link) = builder.parsed.links.last_mut() {
                    link.is_directed = kind.as_deref().or(default_type.as_deref()) == Some("directed");
                }
            }
            _ => {}
        }
    }
    if default_type.is_none() {
        return Err(Fault::at(root.line, msg!("part-missing", name = "<graph>")));
    }
    builder.finish()
}

impl Declared {
    fn read(&mut self, xml: &mut Xml<'_>, list: &Element<'_>) -> Reading {
        while let Some(attribute) = xml.child(list)? {
            let title = attribute.required("title")?.into_owned();
            Limit::NameLength.check(title.len(), attribute.line)?;
            while let Some(child) = xml.child(&attribute)? {
                if child.name() == "default" {
                    let text = xml.text(&child)?.into_owned();
                    Limit::NameLength.check(text.len(), child.line)?;
                    self.defaults.push((title.clone().into(), Value::text(text)));
                }
            }
            self.titles.insert(attribute.required("id")?.into_owned(), title);
            Limit::Attributes.check(self.titles.len().max(self.defaults.len()), attribute.line)?;
        }
        Ok(())
    }
}

fn fields(
    xml: &mut Xml<'_>,
    owner: &Element<'_>,
    titles: &FxHashMap<String, String>,
) -> Reading<Fields<'static>> {
    let mut named = owner.other_attributes(&["id", "source", "target", "type"])?;
    while let Some(piece) = xml.inside(owner)? {
        let Piece::Element(element) = piece else { continue };
        match element.name() {
            "attvalue" => {
                let id = element.attribute("for")?.or(element.attribute("id")?).unwrap_or_default();
                let title = titles.get(&*id).map_or(&*id, String::as_str);
                named.push((title.to_owned(), element.required("value")?.into_owned()));
            }
            "position" => named.extend(element.other_attributes(&["z"])?),
            "nodes" => return Err(Fault::at(element.line, msg!("gexf-nested"))),
            _ => {}
        }
        Limit::Attributes.check(named.len(), element.line)?;
    }
    Ok(named.into_iter().map(|(name, value)| (name.into(), Value::text(value))).collect())
}
