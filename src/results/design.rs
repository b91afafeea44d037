//! A design as JSON, format 1.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Value, json};

use crate::graph::Disjoint;
use crate::problem::{Design, Instance, NodeKey};
use crate::search::Schedule;

pub(super) const FORMAT: u32 = 1;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct DesignFile {
    format: u32,
    instance: String,
    disjoint: Disjoint,
    cost: f64,
    pub(crate) lower_bound: Option<f64>,
    /// True only when proven.
    pub(crate) optimal: bool,
    edges: Vec<BoughtEdge>,
    /// How the design was found.
    run: Value,
}

#[derive(Clone, Debug, Serialize)]
struct BoughtEdge {
    index: usize,
    source: NodeKey,
    target: NodeKey,
    cost: f64,
}

impl DesignFile {
    /// `run` is an object that says how to find the design again. The program's version joins it.
    pub(crate) fn new(instance: &Instance, design: &Design, mut run: Value) -> Self {
        run["version"] = env!("CARGO_PKG_VERSION").into();
        let describe = |id| {
            let edge = instance.edge(id);
            let [source, target] = [edge.source, edge.target].map(|end| instance.node(end).key.clone());
            BoughtEdge { index: id.index(), source, target, cost: edge.cost }
        };
        Self {
            format: FORMAT,
            instance: instance.name().to_owned(),
            disjoint: instance.disjoint(),
            cost: design.decimal_cost(),
            lower_bound: None,
            optimal: false,
            edges: design.edges().map(describe).collect(),
            run,
        }
    }

    /// A `bound` that has reached the cost is written as the same number.
    pub(crate) fn set_lower_bound(&mut self, bound: f64) {
        let has_reached_cost = crate::problem::gap(self.cost, bound) == Some(0.0);
        self.lower_bound = Some(if has_reached_cost { self.cost } else { bound });
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer_pretty(&mut *out, self)?;
        writeln!(out)
    }
}

/// The `run` of a design that a search found: its first settings and any later changes.
pub(crate) fn describe_run(schedule: &Schedule, iterations: u64, seconds: f64) -> Value {
    let mut run = json!(schedule.at(0));
    run["iterations"] = iterations.into();
    run["seconds"] = seconds.into();
    let changes = schedule.changes().iter().filter(|(from, _)| *from < iterations);
    let changes: Vec<_> =
        changes.map(|(from, params)| json!({"iteration": from, "params": params})).collect();
    if !changes.is_empty() {
        run["changes"] = changes.into();
    }
    run
}
