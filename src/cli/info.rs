//! `hormiga info`

use std::fmt;
use std::path::PathBuf;

use serde::Serialize;

use super::console;
use super::failure::Outcome;
use crate::formats::{self, ImportOptions, Imported};
use crate::graph::{Blocks, Disjoint};
use crate::text::number;
use crate::text::quote::{excerpt, some_of};

#[derive(Debug, clap::Args)]
pub(super) struct Info {
    /// The instance
    file: PathBuf,
    /// Print JSON, and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    import: ImportOptions,
}

impl Info {
    pub(super) fn run(self) -> Outcome {
        let summary = Summary::of(&formats::load(&self.file, &self.import)?, &self.import);
        if self.json { console::print_json(&summary) } else { console::print(summary) }
    }
}

#[derive(Serialize)]
struct Summary {
    name: String,
    nodes: usize,
    edges: usize,
    parallel_edges: usize,
    loops: usize,
    components: usize,
    bridges: usize,
    terminals: usize,
    pairs: u64,
    requirement_sum: u64,
    highest_requirement: u32,
    disjoint: Disjoint,
    total_cost: f64,
    feasible: bool,
    infeasible_because: Option<String>,
    /// The names of the two columns or properties that hold each edge's end nodes, if the file is a table or
    /// a map.
    ends: Option<[String; 2]>,
    /// Where the costs came from: an attribute's name, `distance` or `unit`.
    cost_from: Option<String>,
    cost_rivals: Vec<String>,
    /// The command-line flags that would import the file in the same way again.
    flags: String,
    /// Every assumption made in importing the file. The doubtful ones, which are also in `doubts`, come
    /// first.
    warnings: Vec<String>,
    /// The assumptions of the import that may have made the instance wrong.
    doubts: Vec<String>,
}

impl Summary {
    fn of(Imported { instance, report, interpretation }: &Imported, given: &ImportOptions) -> Self {
        let graph = instance.given_graph();
        let blocks = Blocks::of(graph);
        let mut ends: Vec<_> = graph
            .edges()
            .iter()
            .map(|edge| (edge.source.min(edge.target), edge.source.max(edge.target)))
            .collect();
        ends.sort_unstable();
        ends.dedup();
        let tally = instance.requirements().pairs_by_paths();
        let infeasible_because = instance.check_feasible().err().map(|infeasible| infeasible.to_string());
        Self {
            name: instance.name().to_owned(),
            nodes: graph.node_count(),
            edges: graph.edge_count(),
            parallel_edges: graph.edge_count() - ends.len(),
            loops: graph.edges().iter().filter(|edge| edge.is_loop()).count(),
            components: graph.node_ids().filter(|&node| blocks.component(node) == node).count(),
            bridges: blocks.bridges().len(),
            terminals: instance.terminals().count(),
            pairs: tally.values().sum(),
            requirement_sum: instance.requirements().sum(),
            highest_requirement: instance.requirements().highest(),
            disjoint: instance.disjoint(),
            total_cost: instance.graph().total_of(graph.edge_ids()).decimal(),
            feasible: infeasible_because.is_none(),
            infeasible_because,
            ends: interpretation.ends.clone(),
            cost_from: interpretation.cost.as_ref().map(|cost| cost.keyword().to_owned()),
            cost_rivals: interpretation.cost_rivals.clone(),
            flags: interpretation.as_options(given).command_line(),
            warnings: report.iter().map(ToString::to_string).collect(),
            doubts: report.iter().filter(|line| line.is_doubt()).map(ToString::to_string).collect(),
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { edges, parallel_edges, loops, bridges, requirement_sum, highest_requirement, .. } = self;
        let disjoint = if self.disjoint == Disjoint::Node { "node" } else { "edge" };
        writeln!(f, "name          {}", excerpt(&self.name))?;
        writeln!(f, "nodes         {}", self.nodes)?;
        writeln!(f, "edges         {edges} (parallel {parallel_edges}, loops {loops}, bridges {bridges})")?;
        writeln!(f, "components    {}", self.components)?;
        writeln!(f, "terminals     {}", self.terminals)?;
        writeln!(f, "pairs         {}", self.pairs)?;
        writeln!(
            f,
            "requirements  sum {requirement_sum}, highest {highest_requirement}, {disjoint}-disjoint"
        )?;
        writeln!(f, "total cost    {}", number::cost(self.total_cost))?;
        if let Some([source, target]) = &self.ends {
            writeln!(f, "ends          {}, {}", excerpt(source), excerpt(target))?;
        }
        match (&self.cost_from, &self.cost_rivals[..]) {
            (Some(cost), []) => writeln!(f, "cost from     {}", excerpt(cost))?,
            (Some(cost), rivals) => {
                writeln!(f, "cost from     {} (rivals: {})", excerpt(cost), some_of(rivals))?
            }
            (None, _) => {}
        }
        writeln!(f, "read as       {}", self.flags)?;
        match &self.infeasible_because {
            Some(reason) => write!(f, "feasible      no: {reason}")?,
            None => write!(f, "feasible      yes")?,
        }
        for note in &self.warnings[self.doubts.len()..] {
            write!(f, "\nnote          {note}")?;
        }
        self.doubts.iter().try_for_each(|doubt| write!(f, "\nwarning       {doubt}"))
    }
}
