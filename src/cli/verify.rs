//! `hormiga verify`

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::failure::{Failure, Outcome};
use super::{console, input, outputs};
use crate::formats::{ImportOptions, Terminals, read_text, write_failures};
use crate::graph::Disjoint;
use crate::platform::{Stop, write_atomically};
use crate::problem::{FailureTable, Instance, Requirement, WeakPoints};
use crate::results::SavedDesign;
use crate::text::number;

#[derive(Debug, clap::Args)]
pub(super) struct Verify {
    /// The instance
    file: PathBuf,
    /// The design to check
    #[arg(value_name = "DESIGN.json")]
    design: PathBuf,
    /// Save a table of what the failure of each edge and node of the design does, worst first
    #[arg(long, value_name = "FILE.csv")]
    failures: Option<PathBuf>,
    /// Print the findings as JSON, and nothing else
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
    #[command(flatten)]
    import: ImportOptions,
}

const MOST_LISTED: usize = 20;

impl Verify {
    pub(super) fn run(mut self) -> Outcome {
        self.adopt_recorded_requirements();
        outputs::check([&self.file, &self.design], &self.import, &self.failures)?;
        let mut instance = input::load(&self.file, &self.import)?;
        let saved = SavedDesign::read(&self.design, &instance)?;
        console::warn_of(&self.design, &saved.changes);
        if self.import.disjoint.is_none()
            && saved.disjoint == Some(Disjoint::Node)
            && instance.disjoint() == Disjoint::Edge
        {
            console::note("note: checking node-disjoint paths, which the design claims");
            let mut import = self.import.clone();
            import.disjoint = saved.disjoint;
            instance = crate::formats::load(&self.file, &import)?.instance;
        }
        let unmet = instance.unmet(&saved.design);
        let weak = WeakPoints::of(&instance, &saved.design);
        if self.json {
            let key = |node| &instance.node(node).key;
            console::print_json(&json!({
                "feasible": unmet.is_empty(),
                "cost": saved.design.decimal_cost(),
                "cost_agrees": saved.check_cost().is_ok(),
                "disjoint": instance.disjoint(),
                "unmet": unmet.iter().map(|(pair, found)| json!([key(pair.a), key(pair.b), pair.paths, found])).collect::<Vec<_>>(),
                "critical_edges": weak.edges,
                "critical_nodes": weak.nodes.iter().map(|&node| key(node)).collect::<Vec<_>>(),
            }))?;
        } else {
            console::print(report(&instance, &saved, &unmet, &weak))?;
        }
        if let Some(path) = &self.failures
            && let Some(table) = FailureTable::of(&instance, &saved.design, &Stop::new())
        {
            write_atomically(path, |out| {
                self.decimal.mark.write_table(out, |out| write_failures(&instance, &table, out))
            })?;
        }

        if !unmet.is_empty() {
            instance.check_feasible()?;
            return Err(Failure::Output(format!(
                "the design leaves {} of the pairs short of paths",
                unmet.len()
            )));
        }
        saved.check_cost().map_err(|cause| Failure::Output(cause.to_string()))
    }

    /// Adopts the requirements recorded in the design file, unless the user gave requirements on the command
    /// line. Otherwise a design made for two paths could pass with only one.
    fn adopt_recorded_requirements(&mut self) {
        let import = &mut self.import;
        if import.require.is_some()
            || import.terminals.is_some()
            || import.requirements.is_some()
            || import.strengthen
        {
            return;
        }
        // Errors are ignored here, since an unreadable design file is reported later, when the design is
        // loaded.
        let text = read_text(&self.design).unwrap_or_default();
        let design: Value = serde_json::from_str(&text).unwrap_or_default();
        let flags = &design["run"]["import"];
        let recorded = ImportOptions {
            require: flags["require"].as_u64().and_then(|paths| u32::try_from(paths).ok()),
            terminals: flags["terminals"].as_str().and_then(|list| Terminals::parse(list).ok()),
            requirements: flags["requirements"].as_str().map(|table| {
                let beside_design = self.design.with_file_name(table);
                if !Path::new(table).exists() && beside_design.exists() {
                    beside_design
                } else {
                    table.into()
                }
            }),
            strengthen: flags["strengthen"] == true,
            best_effort: flags["best-effort"] == true,
            ..ImportOptions::default()
        };
        if recorded == ImportOptions::default() {
            return;
        }
        console::note(format_args!(
            "note: checking the requirements that the design records: {}",
            recorded.command_line()
        ));
        import.require = recorded.require;
        import.terminals = recorded.terminals;
        import.requirements = recorded.requirements;
        import.strengthen = recorded.strengthen;
        import.best_effort |= recorded.best_effort;
    }
}

fn report(
    instance: &Instance,
    saved: &SavedDesign,
    unmet: &[(Requirement, u32)],
    weak: &WeakPoints,
) -> String {
    let verdict = if unmet.is_empty() { "meets every requirement" } else { "does not meet the requirements" };
    let shortfall = |&(pair, found): &(Requirement, u32)| {
        format!(
            "{} and {} have {found} of {}",
            instance.label(pair.a),
            instance.label(pair.b),
            number::counted(pair.paths, "path")
        )
    };
    [
        format!("The design costs {} and {verdict}.", number::plain(saved.design.cost(), 12)),
        list("Pairs short of paths", unmet, shortfall),
        list("Edges whose loss alone disconnects a pair", &weak.edges, |&edge| {
            format!("{} (edge {})", instance.edge_label(edge), edge.index())
        }),
        list("Nodes whose loss alone disconnects a pair", &weak.nodes, |&node| instance.label(node)),
    ]
    .join("\n")
}

fn list<T>(heading: &str, items: &[T], describe: impl Fn(&T) -> String) -> String {
    let mut lines = vec![format!("{heading}: {}", items.len())];
    lines.extend(items.iter().take(MOST_LISTED).map(describe));
    if items.len() > MOST_LISTED {
        lines.push(format!("and {} more; --json lists them all", items.len() - MOST_LISTED));
    }
    lines.join("\n  ")
}
