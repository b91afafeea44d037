//! The instance flags: choices about what a file leaves open.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::{Value, json};

use crate::graph::Disjoint;
use crate::problem::Coordinates;

/// Choices about what a file leaves open. Each one overrides what the file says.
#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Instance")]
#[non_exhaustive]
pub struct ImportOptions {
    /// What a pair's paths may not share
    #[arg(long, value_enum)]
    pub disjoint: Option<Disjoint>,
    /// The terminals, by id or name
    #[arg(long, value_name = "all|A,B,C", value_parser = Terminals::parse)]
    pub terminals: Option<Terminals>,
    /// Disjoint paths between all pairs of terminals
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..))]
    pub require: Option<u32>,
    /// A table of requirements, as pairs or as a matrix
    #[arg(long, value_name = "FILE.csv")]
    pub requirements: Option<PathBuf>,
    /// A table of the nodes' names, coordinates and terminal marks
    #[arg(long, value_name = "FILE.csv")]
    pub node_table: Option<PathBuf>,
    /// What an edge costs
    #[arg(long, value_name = "ATTRIBUTE|distance|unit", value_parser = CostSource::parse)]
    pub cost: Option<CostSource>,
    /// Lower each requirement to what the graph allows
    #[arg(long)]
    pub best_effort: bool,
    /// What the nodes' positions mean
    #[arg(long, value_parser = coordinates_parser())]
    pub coordinates: Option<Coordinates>,
    /// Whether A→B and B→A are one link or two
    #[arg(long, value_enum)]
    pub opposite_edges: Option<OppositeEdges>,
    /// Which problem of an OR-Library file that holds several, from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub problem: Option<u32>,
    /// The decimal mark in tables
    #[arg(long, value_enum)]
    pub decimal: Option<DecimalMark>,
    /// The encoding of text that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

impl ImportOptions {
    /// The flags that were given, by name, so that a run can be repeated.
    pub(crate) fn given(&self) -> Value {
        fn word(value: impl std::fmt::Debug) -> String {
            format!("{value:?}").to_lowercase()
        }
        let file = |path: &PathBuf| path.display().to_string();
        let mut flags = json!({
            "disjoint": self.disjoint,
            "terminals": self.terminals.as_ref().map(|terminals| match terminals {
                Terminals::All => "all".to_owned(),
                Terminals::Named(names) => names.join(","),
            }),
            "require": self.require,
            "requirements": self.requirements.as_ref().map(file),
            "node-table": self.node_table.as_ref().map(file),
            "cost": self.cost.as_ref().map(|cost| if let CostSource::Attribute(name) = cost { name.clone() } else { word(cost) }),
            "best-effort": self.best_effort.then_some(true),
            "coordinates": self.coordinates,
            "opposite-edges": self.opposite_edges.map(word),
            "problem": self.problem,
            "decimal": self.decimal.map(word),
            "encoding": self.encoding,
        });
        if let Some(flags) = flags.as_object_mut() {
            flags.retain(|_, value| !value.is_null());
        }
        flags
    }

    /// Whether the options bear on how text is parsed, and not only on what is made of it.
    pub(super) fn affect_parsing(&self) -> bool {
        self.problem.is_some() || self.decimal.is_some() || self.encoding.is_some()
    }
}

/// Which nodes are terminals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Terminals {
    /// Every node.
    All,
    /// The nodes with these ids or names.
    Named(Vec<String>),
}

impl Terminals {
    fn parse(text: &str) -> Result<Self, &'static str> {
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok(Self::All);
        }
        let names: Vec<_> =
            text.split(',').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
        if names.is_empty() { Err("expected “all” or a list of nodes") } else { Ok(Self::Named(names)) }
    }
}

/// Where the edges' costs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CostSource {
    /// The attribute or column with this name.
    Attribute(String),
    /// The distance between the ends: great-circle kilometres, if positions are geographic.
    Distance,
    /// Every edge costs 1.
    Unit,
}

impl CostSource {
    fn parse(text: &str) -> Result<Self, &'static str> {
        match text {
            "" => Err("expected an attribute's name, “distance” or “unit”"),
            "distance" => Ok(Self::Distance),
            "unit" => Ok(Self::Unit),
            name => Ok(Self::Attribute(name.to_owned())),
        }
    }
}

/// What to make of an edge from A to B and another from B to A.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum OppositeEdges {
    /// The two directions of one link.
    Merge,
    /// Two parallel links.
    Keep,
}

/// What separates a number's whole part from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in 1,234.5.
    Point,
    /// As in 1.234,5.
    Comma,
}

fn coordinates_parser() -> impl TypedValueParser<Value = Coordinates> {
    PossibleValuesParser::new(["plane", "geographic"])
        .map(|kind| if kind == "plane" { Coordinates::Plane } else { Coordinates::Geographic })
}
