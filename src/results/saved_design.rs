//! Reads a design file and checks that it belongs to an instance.

use std::path::Path;

use serde::Deserialize;

use super::design::FORMAT;
use crate::formats::{ReadError, json_error, read_text};
use crate::graph::{Disjoint, EdgeId, EdgeSet};
use crate::problem::{Design, Instance, NodeKey};
use crate::text::{Message, number};

#[derive(Clone, Debug)]
pub(crate) struct SavedDesign {
    pub(crate) design: Design,
    /// The cost that the file states.
    claimed_cost: f64,
    /// The kind of paths that the file says it has.
    pub(crate) disjoint: Option<Disjoint>,
}

#[derive(Deserialize)]
struct Document {
    format: Option<u32>,
    instance: Option<String>,
    disjoint: Option<Disjoint>,
    cost: f64,
    edges: Vec<Listed>,
}

#[derive(Deserialize)]
struct Listed {
    index: usize,
    source: Option<NodeKey>,
    target: Option<NodeKey>,
    cost: Option<f64>,
}

impl SavedDesign {
    pub(crate) fn read(path: &Path, instance: &Instance) -> Result<Self, ReadError> {
        let document: Document =
            serde_json::from_str(&read_text(path)?).map_err(|error| json_error(path, &error))?;
        let edges = document.edges_in(instance).map_err(|cause| ReadError::new(path, None, cause))?;
        Ok(Self {
            design: Design::from_set(instance.graph(), edges),
            claimed_cost: document.cost,
            disjoint: document.disjoint,
        })
    }

    /// For a design that lists only indices, a wrong cost is the one sign of another instance.
    pub(crate) fn read_sound(path: &Path, instance: &Instance) -> Result<Design, ReadError> {
        let saved = Self::read(path, instance)?;
        saved.check_cost().map_err(|cause| ReadError::new(path, None, cause))?;
        Ok(saved.design)
    }

    pub(crate) fn check_cost(&self) -> Result<(), Message> {
        let [stated, actual] = [self.claimed_cost, self.design.cost()].map(|cost| number::plain(cost, 12));
        let agrees = agree(self.claimed_cost, self.design.cost());
        agrees.then_some(()).ok_or(msg!("design-wrong-cost", stated = stated, actual = actual))
    }
}

impl Document {
    fn edges_in(&self, instance: &Instance) -> Result<EdgeSet, Message> {
        if let Some(format) = self.format.filter(|&format| format > FORMAT) {
            return Err(msg!("results-newer-format", format = format));
        }
        let foreign = |reason: Message| msg!("design-foreign", instance = instance.name(), reason = reason);
        let mut edges = EdgeSet::new(instance.edges().len());
        for listed in &self.edges {
            listed.check(instance).map_err(foreign)?;
            if !edges.insert(EdgeId::new(listed.index)) {
                return Err(msg!("design-repeated-edge", index = listed.index));
            }
        }
        // A renamed or converted instance is the same one, if the edges themselves say so.
        let edges_vouch = self
            .edges
            .iter()
            .all(|listed| listed.source.is_some() && listed.target.is_some() && listed.cost.is_some());
        match &self.instance {
            Some(name) if name != instance.name() && !edges_vouch => {
                Err(foreign(msg!("design-other-name", name = name)))
            }
            _ => Ok(edges),
        }
    }
}

impl Listed {
    fn check(&self, instance: &Instance) -> Result<(), Message> {
        let index = self.index;
        let edge = instance
            .edges()
            .get(index)
            .ok_or_else(|| msg!("design-no-such-edge", index = index, count = instance.edges().len()))?;
        if let (Some(source), Some(target)) = (&self.source, &self.target) {
            let theirs = [source, target].map(NodeKey::to_string);
            let [a, b] = [edge.source, edge.target].map(|end| instance.node(end).key.to_string());
            let ours = format!("{a}-{b}");
            if theirs != [a.clone(), b.clone()] && theirs != [b, a] {
                return Err(msg!("design-other-ends", index = index, theirs = theirs.join("-"), ours = ours));
            }
        }
        match self.cost {
            Some(cost) if !agree(cost, edge.cost) => Err(msg!(
                "design-other-cost",
                index = index,
                theirs = number::plain(cost, 9),
                ours = number::plain(edge.cost, 9)
            )),
            _ => Ok(()),
        }
    }
}

/// Allows for a cost that was rounded to seven digits, or summed in another order.
fn agree(stated: f64, actual: f64) -> bool {
    (stated - actual).abs() <= 1e-6 * actual
}
