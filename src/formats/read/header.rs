//! The attributes of the whole graph, in JSON and in the formats that NetworkX turns it into.

use super::builder::Builder;
use super::pairs::consistent;
use super::parsed::Parsed;
use super::value::{Value, take};
use crate::formats::error::{Fault, Reading};
use crate::formats::group_pairs::{group_pairs, hubs, spells_every_pair};
use crate::formats::limits::Limit;
use crate::graph::{Disjoint, NodeId};
use crate::problem::{Coordinates, Group, Requirement, Requirements};
use crate::text::quote::excerpt;

/// Nodes are mentions until [`Header::finish`].
#[derive(Debug, Default)]
pub(super) struct Header {
    pub(super) has_format: bool,
    is_format_2: bool,
    pub(super) has_requirements: bool,
    pub(super) coordinates: Option<Coordinates>,
    pairs: Vec<(Requirement, usize)>,
    groups: Vec<Group>,
    /// So many of the last `pairs` only spell out the groups.
    pairs_from_groups: usize,
}

impl Header {
    pub(super) const KEYS: [&str; 6] =
        ["format", "name", "label", "disjoint", "coordinates", "pairs_from_groups"];

    /// Takes note of a plain attribute, if it is one of [`Self::KEYS`].
    pub(super) fn set(&mut self, key: &str, value: &Value<'_>, parsed: &mut Parsed, line: usize) -> Reading {
        let expected =
            |form: &str| Fault::at(line, msg!("expected-form", form = form, found = excerpt(value)));
        let text = value.to_string();
        match (key.to_lowercase().as_str(), text.trim().to_lowercase().as_str()) {
            _ if *value == Value::Missing => {}
            ("name", _) => parsed.name = Some(text),
            ("label", _) => _ = parsed.name.get_or_insert(text),
            ("format", _) => match value.number() {
                Some(version @ (1.0 | 2.0)) => {
                    self.has_format = true;
                    self.is_format_2 = version == 2.0;
                }
                Some(_) => return Err(Fault::at(line, msg!("format-unknown", version = excerpt(value)))),
                None => {}
            },
            ("disjoint", "edge") => parsed.disjoint = Disjoint::Edge,
            ("disjoint", "node") => parsed.disjoint = Disjoint::Node,
            ("disjoint", _) => return Err(expected("edge | node")),
            ("coordinates", "plane") => self.coordinates = Some(Coordinates::Plane),
            ("coordinates", "geographic") => self.coordinates = Some(Coordinates::Geographic),
            ("coordinates", _) => return Err(expected("plane | geographic")),
            ("pairs_from_groups", count) => {
                self.pairs_from_groups = count.parse().map_err(|_| expected("0, 1, 2…"))?
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn add_pair(&mut self, triple: Value<'_>, builder: &mut Builder, line: usize) -> Reading {
        const FORM: &str = "[node, node, paths]";
        let Value::List(items) = triple else { return Err(malformed(FORM, &triple, line)) };
        let [a, b, paths] = items.try_into().map_err(|items| malformed(FORM, &Value::List(items), line))?;
        let paths = paths.paths().map_err(|cause| Fault::at(line, cause))?;
        let (a, b) = (mention(a, builder, line)?, mention(b, builder, line)?);
        self.pairs.push((Requirement { a, b, paths }, line));
        Limit::Pairs.check(self.pairs.len(), line)
    }

    pub(super) fn add_group(&mut self, group: Value<'_>, builder: &mut Builder, line: usize) -> Reading {
        const FORM: &str = r#"{"members": [node, …], "paths": k}"#;
        let Value::Record(mut fields) = group else { return Err(malformed(FORM, &group, line)) };
        let members = match take(&mut fields, "members") {
            Value::List(members) => members,
            other => return Err(malformed(FORM, &other, line)),
        };
        let paths = take(&mut fields, "paths").paths().map_err(|cause| Fault::at(line, cause))?;
        let members = members.into_iter().map(|id| mention(id, builder, line)).collect::<Reading<_>>()?;
        self.groups.push(Group { members, paths });
        Limit::Pairs.check(self.groups.len(), line)
    }

    pub(super) fn finish(mut self, mut builder: Builder) -> Reading<Parsed> {
        builder.format = self.has_format.then_some(1 + u32::from(self.is_format_2));
        let (mut parsed, resolved) = builder.finish()?;
        for (pair, _) in &mut self.pairs {
            (pair.a, pair.b) = (resolved.node(pair.a), resolved.node(pair.b));
        }
        for member in self.groups.iter_mut().flat_map(|group| &mut group.members) {
            *member = resolved.node(*member);
        }
        parsed.is_own = self.has_format;
        parsed.coordinates = self.coordinates.unwrap_or(parsed.coordinates);
        if self.has_requirements {
            parsed.requirements = Some(self.requirements(&mut parsed)?);
        }
        Ok(parsed)
    }

    fn requirements(&self, parsed: &mut Parsed) -> Reading<Requirements> {
        let needed = self.groups.iter().map(|group| hubs(group, parsed.disjoint) * group.members.len());
        Limit::Pairs.check(needed.sum::<usize>() / 2, None)?;
        let (listed, spelled) = self.pairs.split_at(self.pairs.len().saturating_sub(self.pairs_from_groups));
        let mut requirements = consistent(listed, &parsed.nodes)?;
        for group in &self.groups {
            requirements.require_among(group.members.iter().copied(), group.paths);
        }
        let spelled = spelled.iter().map(|&(pair, _)| pair);
        if self.pairs_from_groups == 0 || spelled.clone().eq(group_pairs(&requirements, parsed.disjoint)) {
            return Ok(requirements);
        }
        // Someone has edited the file. Other programs see only its pairs, so those rule if they can.
        if spells_every_pair(&requirements) {
            parsed.report.push(msg!("groups-ignored"));
            return consistent(&self.pairs, &parsed.nodes);
        }
        parsed.report.push(msg!("groups-combined"));
        for Requirement { a, b, paths } in spelled {
            requirements.require(a, b, paths);
        }
        Ok(requirements)
    }
}

fn mention(id: Value<'_>, builder: &mut Builder, line: usize) -> Reading<NodeId> {
    builder.mention(id.into_key().ok_or_else(|| Fault::at(line, msg!("node-without-id")))?, line)
}

fn malformed(form: &str, found: &Value<'_>, line: usize) -> Fault {
    Fault::at(line, msg!("expected-form", form = form, found = excerpt(found)))
}
