//! The edges' attributes, any of which may be chosen as the cost.

use rustc_hash::FxHashMap;

use super::value::Value;
use super::vocabulary::{cost_rank, folded};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::text::Message;

/// A bad value is held back until its attribute is chosen: most attributes are not costs.
#[derive(Debug, Default)]
pub(in crate::formats) struct Attribute {
    pub(in crate::formats) name: String,
    /// By rising edge index.
    values: Vec<(usize, f64)>,
    default: Option<f64>,
    first_fault: Option<Fault>,
}

impl Attribute {
    /// Each edge's value, if it has one.
    pub(in crate::formats) fn costs(&self, edge_count: usize) -> Reading<Vec<Option<f64>>> {
        if let Some(fault) = &self.first_fault {
            return Err(fault.clone());
        }
        let mut costs = vec![self.default; edge_count];
        for &(edge, cost) in &self.values {
            costs[edge] = Some(cost);
        }
        Ok(costs)
    }

    fn refuse(&mut self, line: usize, cause: Message) {
        self.first_fault.get_or_insert(Fault::at(line, cause));
    }
}

#[derive(Debug, Default)]
pub(in crate::formats) struct Attributes {
    all: Vec<Attribute>,
    place_of: FxHashMap<String, usize>,
}

impl Attributes {
    /// Edges must come in order.
    pub(super) fn set(&mut self, name: &str, edge: usize, value: &Value<'_>, line: usize) -> Reading {
        if value.is_blank() {
            return Ok(());
        }
        let attribute = self.entry(name, line)?;
        if attribute.first_fault.is_some() {
            return Ok(());
        }
        match (value.cost(), attribute.values.last()) {
            (Ok(cost), Some(&(last, known))) if last == edge => {
                if known != cost {
                    attribute.refuse(line, msg!("given-twice", name = name));
                }
            }
            (Ok(cost), _) => attribute.values.push((edge, cost)),
            (Err(cause), _) => attribute.refuse(line, cause),
        }
        Ok(())
    }

    pub(super) fn set_default(&mut self, name: &str, value: &Value<'_>, line: usize) -> Reading {
        self.entry(name, line)?.default = value.cost().ok();
        Ok(())
    }

    /// Makes `name` unusable as a cost.
    pub(super) fn refuse(&mut self, name: &str, line: usize, cause: Message) -> Reading {
        self.entry(name, line)?.refuse(line, cause);
        Ok(())
    }

    pub(in crate::formats) fn find(&self, name: &str) -> Option<&Attribute> {
        let exact = self.place_of.get(name).map(|&place| &self.all[place]);
        exact.or_else(|| self.all.iter().find(|attribute| folded(&attribute.name) == folded(name)))
    }

    /// The names of those that give every edge a valid cost, leaving out mere numbering.
    pub(in crate::formats) fn usable(&self, edge_count: usize) -> impl Iterator<Item = &str> {
        let is_usable = move |attribute: &&Attribute| {
            attribute.first_fault.is_none()
                && !matches!(folded(&attribute.name).as_str(), "" | "id" | "key" | "index")
                && (attribute.default.is_some() || attribute.values.len() == edge_count)
        };
        self.all.iter().filter(is_usable).map(|attribute| attribute.name.as_str())
    }

    /// The one whose name is most like a cost's.
    pub(super) fn likeliest_cost(&self) -> Option<String> {
        let ranked = self.all.iter().filter_map(|attribute| Some((cost_rank(&attribute.name)?, attribute)));
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, attribute)| attribute.name.clone())
    }

    fn entry(&mut self, name: &str, line: usize) -> Reading<&mut Attribute> {
        Limit::NameLength.check(name.len(), line)?;
        let place = self.place_of.get(name).copied().unwrap_or(self.all.len());
        if place == self.all.len() {
            Limit::Attributes.check(place + 1, line)?;
            self.place_of.insert(name.to_owned(), place);
            self.all.push(Attribute { name: name.to_owned(), ..Attribute::default() });
        }
        Ok(&mut self.all[place])
    }
}
