//! `hormiga algorithms`

use serde_json::{Value, json};

use super::console;
use super::failure::Outcome;
use crate::algorithms::ALGORITHMS;
use crate::search::{Algorithm, Kind, Parameter, Prominence};

#[derive(Debug, clap::Args)]
pub(super) struct Algorithms {
    /// Print the list as JSON, and nothing else
    #[arg(long)]
    json: bool,
}

impl Algorithms {
    pub(super) fn run(self) -> Outcome {
        if self.json {
            return console::print_json(
                &json!({"algorithms": ALGORITHMS.iter().copied().map(to_json).collect::<Value>()}),
            );
        }
        let entries: Vec<_> = ALGORITHMS.iter().copied().map(to_text).collect();
        console::print(format_args!(
            "{}\nChoose with --algorithm NAME, and change a default with --set NAME=VALUE.",
            entries.join("\n")
        ))
    }
}

fn parameters(algorithm: &Algorithm) -> impl Iterator<Item = &Parameter> {
    algorithm.parameters.iter().filter(|parameter| parameter.prominence != Prominence::Unused)
}

fn to_text(algorithm: &Algorithm) -> String {
    let mut text = format!("{}: {}\n  {}\n", algorithm.name, (algorithm.title)(), (algorithm.description)());
    text.extend(parameters(algorithm).map(|parameter| {
        let default = format!("{}={}", parameter.name, parameter.format(parameter.default));
        format!("    {default:<24} {} ({})\n", (parameter.label)(), range_of(parameter))
    }));
    text
}

pub(super) fn range_of(parameter: &Parameter) -> String {
    match parameter.alternatives() {
        [] => format!("{} to {}", parameter.range().start(), parameter.range().end()),
        alternatives => alternatives.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", "),
    }
}

fn to_json(algorithm: &Algorithm) -> Value {
    let describe = |parameter: &Parameter| {
        let range = <[f64; 2]>::from(parameter.range().into_inner()).map(|end| parameter.to_json(end));
        let values: Value = parameter.alternatives().iter().map(|(name, _)| *name).collect();
        let (kind, field, allowed) = match parameter.kind {
            Kind::Integer(_) => ("integer", "range", range.into()),
            Kind::Real(_) => ("real", "range", range.into()),
            Kind::Choice(_) => ("choice", "values", values),
            Kind::Switch => ("switch", "values", values),
        };
        json!({
            "name": parameter.name, "kind": kind, field: allowed, "default": parameter.to_json(parameter.default),
            "live": parameter.is_live, "help": (parameter.help)().to_string(),
        })
    };
    json!({
        "name": algorithm.name, "title": (algorithm.title)().to_string(),
        "description": (algorithm.description)().to_string(),
        "parameters": parameters(algorithm).map(describe).collect::<Value>(),
    })
}
