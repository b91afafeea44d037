//! The attributes of the whole graph, in JSON and in the formats that NetworkX turns it into.

use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::directory::Directory;
use super::json_stream::{Listener, Step, stream};
use super::pairs::consistent;
use super::parsed::Parsed;
use super::value::{Value, take};
use crate::formats::crs::System;
use crate::formats::error::{Fault, Reading};
use crate::formats::group_pairs::{group_pairs, hubs, spells_every_pair};
use crate::formats::limits::Limit;
use crate::graph::{Disjoint, NodeId};
use crate::problem::{Coordinates, Group, NodeKey, Requirement, Requirements};
use crate::text::quote::excerpt;

#[derive(Debug, Default)]
pub(super) struct Header {
    /// The version of Hormiga's format that the file states.
    format: Option<u32>,
    pub(super) has_requirements: bool,
    pub(super) coordinates: Option<Coordinates>,
    pairs: Vec<Need<[NodeKey; 2]>>,
    groups: Vec<Need<Vec<NodeKey>>>,
    /// This many entries at the end of `pairs` merely repeat `groups` pair by pair, for other programs.
    pairs_from_groups: usize,
    /// Whether the requirements' node ids may differ from the graph's. Requirements stored as JSON text are
    /// not updated when another program respells the ids or moves them to labels.
    are_ids_loose: bool,
    /// Attributes that have a name that Hormiga uses but a value that it cannot read. They are errors in a
    /// Hormiga file, and are assumed to be another program's in any other file.
    not_understood: Vec<(String, Fault)>,
}

#[derive(Debug)]
struct Need<Nodes> {
    nodes: Nodes,
    paths: u32,
    line: usize,
}

impl Header {
    pub(super) const KEYS: [&str; 8] =
        ["format", "name", "label", "disjoint", "coordinates", "crs", "cost_unit", "pairs_from_groups"];

    pub(super) fn is_own(&self) -> bool {
        self.format.is_some()
    }

    /// Takes note of an attribute, if it is one of [`Self::KEYS`] or holds requirements.
    pub(super) fn set(&mut self, key: &str, value: Value<'_>, parsed: &mut Parsed, line: usize) -> Reading {
        let key = key.to_lowercase();
        let text = value.to_string();
        match (key.as_str(), text.trim().to_lowercase().as_str()) {
            ("requirements", _) => self.set_list("requirements", value, line)?,
            ("groups", _) => self.set_list("groups", value, line)?,
            _ if value == Value::Missing => {}
            ("name", _) => parsed.name = Some(text),
            ("cost_unit", _) => parsed.cost_unit = Some(excerpt(text)),
            ("label", _) => _ = parsed.name.get_or_insert(text),
            ("format", _) => match value.number() {
                Some(version @ (1.0 | 2.0)) => self.format = Some(version as u32),
                _ => self.doubt(&key, Fault::at(line, msg!("format-unknown", version = excerpt(&value)))),
            },
            ("disjoint", "edge") => parsed.disjoint = Disjoint::Edge,
            ("disjoint", "node") => parsed.disjoint = Disjoint::Node,
            ("disjoint", _) => self.doubt(&key, Fault::expected("edge | node", &value, line)),
            ("coordinates", "plane") => self.coordinates = Some(Coordinates::Plane),
            ("coordinates", "geographic") => self.coordinates = Some(Coordinates::Geographic),
            ("coordinates", _) => self.doubt(&key, Fault::expected("plane | geographic", &value, line)),
            ("crs", name) => {
                if System::named(name) == Some(System::Degrees) {
                    self.coordinates.get_or_insert(Coordinates::Geographic);
                }
                parsed.crs = Some(text.clone());
            }
            ("pairs_from_groups", count) => {
                self.pairs_from_groups =
                    count.parse().map_err(|_| Fault::expected("0, 1, 2…", &value, line))?
            }
            _ => {}
        }
        Ok(())
    }

    fn set_list(&mut self, key: &'static str, value: Value<'_>, line: usize) -> Reading {
        self.has_requirements |= key == "requirements";
        match value {
            Value::List(items) => items.into_iter().try_for_each(|item| self.add(key, item, line)),
            Value::Text(text) if text.trim_start().starts_with('[') => {
                self.are_ids_loose = true;
                let read = stream(&text, line, Step::Each(key), self);
                read.or_else(|fault| {
                    if key == "groups" {
                        self.doubt(key, fault);
                        Ok(())
                    } else {
                        Err(fault)
                    }
                })
            }
            other => {
                self.doubt(key, Fault::expected("[…]", &other, line));
                Ok(())
            }
        }
    }

    fn add(&mut self, key: &str, item: Value<'_>, line: usize) -> Reading {
        if key == "groups" {
            match group(item, line) {
                Ok(group) => self.groups.push(group),
                Err(fault) => self.doubt(key, fault),
            }
        } else if let Value::List(items) = &item
            && let [a, b, paths] = &items[..]
        {
            let paths = paths.paths().map_err(|cause| Fault::at(line, cause))?;
            self.pairs.push(Need { nodes: [id(a.clone(), line)?, id(b.clone(), line)?], paths, line });
        } else {
            self.doubt(key, Fault::expected("[node, node, paths]", &item, line));
        }
        Limit::Pairs.check(self.pairs.len().max(self.groups.len()), line)
    }

    fn doubt(&mut self, key: &str, fault: Fault) {
        if self.not_understood.iter().all(|(known, _)| known != key) {
            self.not_understood.push((key.to_owned(), fault));
        }
    }

    pub(super) fn finish(self, builder: Builder) -> Reading<Parsed> {
        self.finish_with(builder, |_| {})
    }

    /// Builds the parsed graph and attaches the requirements to it. `rename` may change the nodes' ids before
    /// the requirements are matched to them.
    pub(super) fn finish_with(
        mut self,
        mut builder: Builder,
        rename: impl FnOnce(&mut Parsed),
    ) -> Reading<Parsed> {
        let lists_requirements =
            self.has_requirements && self.not_understood.iter().all(|(key, _)| key != "requirements");
        for (key, fault) in std::mem::take(&mut self.not_understood) {
            let is_partly_ours = match key.as_str() {
                "format" => lists_requirements,
                "requirements" => !self.pairs.is_empty(),
                "groups" => !self.groups.is_empty(),
                _ => false,
            };
            if self.is_own() || is_partly_ours {
                return Err(fault);
            }
            builder.parsed.report.push(msg!("attribute-foreign", name = key));
        }
        builder.format = self.format;
        let mut parsed = builder.finish()?;
        rename(&mut parsed);
        parsed.is_own = self.is_own();
        parsed.coordinates = self.coordinates.unwrap_or(parsed.coordinates);
        if lists_requirements || !self.groups.is_empty() {
            parsed.requirements = Some(self.resolve(&parsed)?.requirements(&mut parsed)?);
        }
        Ok(parsed)
    }

    fn resolve(&self, parsed: &Parsed) -> Reading<Needs> {
        let node_of: FxHashMap<&NodeKey, NodeId> =
            parsed.nodes.iter().enumerate().map(|(index, node)| (&node.key, NodeId::new(index))).collect();
        let directory = Directory::new(if self.are_ids_loose { &parsed.nodes } else { &[] });
        let find = |key: &NodeKey, line: usize| match node_of.get(key) {
            Some(&node) => Ok(node),
            None => directory.find(&key.to_string()).map_err(|cause| Fault::at(line, cause)),
        };
        let pair = |Need { nodes: [a, b], paths, line }: &Need<[NodeKey; 2]>| {
            Ok((Requirement { a: find(a, *line)?, b: find(b, *line)?, paths: *paths }, *line))
        };
        let group = |need: &Need<Vec<NodeKey>>| {
            Ok(Group {
                members: need.nodes.iter().map(|key| find(key, need.line)).collect::<Reading<_>>()?,
                paths: need.paths,
            })
        };
        Ok(Needs {
            pairs: self.pairs.iter().map(pair).collect::<Reading<_>>()?,
            groups: self.groups.iter().map(group).collect::<Reading<_>>()?,
            pairs_from_groups: self.pairs_from_groups,
        })
    }
}

impl Listener for Header {
    type Place = &'static str;

    fn receive(&mut self, key: &'static str, item: Value<'static>, line: usize) -> Reading {
        self.add(key, item, line)
    }
}

/// The connectivity requirements as the file lists them, with the node ids resolved.
struct Needs {
    /// Each requirement comes with its line of the file.
    pairs: Vec<(Requirement, usize)>,
    groups: Vec<Group>,
    pairs_from_groups: usize,
}

impl Needs {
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
        // The listed pairs no longer match the groups, so someone has edited the file. Other programs see
        // only the pairs, so the pairs win if they covered the groups in full.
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

fn group(group: Value<'_>, line: usize) -> Reading<Need<Vec<NodeKey>>> {
    const FORM: &str = r#"{"members": [node, …], "paths": k}"#;
    let Value::Record(mut fields) = group else { return Err(Fault::expected(FORM, &group, line)) };
    let members = match take(&mut fields, "members") {
        Value::List(members) => members,
        other => return Err(Fault::expected(FORM, &other, line)),
    };
    let paths = take(&mut fields, "paths").paths().map_err(|cause| Fault::at(line, cause))?;
    Ok(Need {
        nodes: members.into_iter().map(|member| id(member, line)).collect::<Reading<_>>()?,
        paths,
        line,
    })
}

fn id(value: Value<'_>, line: usize) -> Reading<NodeKey> {
    value.into_key().ok_or_else(|| Fault::at(line, msg!("node-without-id")))
}
