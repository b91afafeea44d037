//! The instance flags: choices about what a file leaves open.

use std::path::PathBuf;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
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
    /// The kind of file, where its content does not settle it
    #[arg(long, value_enum, value_name = "NAME")]
    pub format: Option<FileFormat>,
    /// The columns of an edge's ends, by heading or by number from 1. With “none”, a map's lines are joined by their courses
    #[arg(long, value_name = "A,B|none", value_parser = parse_ends)]
    pub ends: Option<[String; 2]>,
    /// The column of a node table that holds the ends
    #[arg(long, value_name = "COLUMN")]
    pub node_id: Option<String>,
    /// The column that identifies each link, to be kept in the results
    #[arg(long, value_name = "COLUMN")]
    pub link_id: Option<String>,
    /// What separates a table's cells: a character, “tab” or “space”
    #[arg(long, value_name = "CHAR", value_parser = parse_separator)]
    pub separator: Option<char>,
    /// Whether a table's first row is a header
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub header: Option<bool>,
    /// The sheet of a workbook that holds the network
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Add candidate edges between places, priced by distance
    #[arg(long, value_name = "complete|delaunay|nearest:K", value_parser = CandidateLinks::parse)]
    pub links: Option<CandidateLinks>,
    /// The attribute that marks the edges that are already built, or “all”
    #[arg(long, value_name = "COLUMN")]
    pub built: Option<String>,
    /// The attribute that marks the edges that may not be used
    #[arg(long, value_name = "COLUMN")]
    pub excluded: Option<String>,
    /// Plan additions to what exists: short for --built all --links delaunay --require 2
    #[arg(long)]
    pub strengthen: bool,
    /// On a map, a line's end or a point this near to a line joins it [default: 0.01]
    #[arg(long, value_name = "METRES", value_parser = parse_amount)]
    pub snap: Option<f64>,
    /// The value that means “no link” in a matrix. With “none”, a 0 is a cost
    #[arg(long, value_name = "VALUE|none", value_parser = NoLink::parse, allow_negative_numbers = true)]
    pub no_link: Option<NoLink>,
    /// The cost of a link that has none
    #[arg(long, value_name = "VALUE", value_parser = parse_amount)]
    pub missing_cost: Option<f64>,
    /// Names that differ only in case, accents, width, spacing or a final full stop are one node
    #[arg(long)]
    pub join_names: bool,
    /// What to do with an end that the table or list of nodes lacks
    #[arg(long, value_enum)]
    pub unlisted_nodes: Option<UnlistedNodes>,
    /// What to do with counts above the links that disagree with them
    #[arg(long, value_enum)]
    pub counts: Option<Counts>,
    /// What to do with the hidden rows of a workbook
    #[arg(long, value_enum)]
    pub hidden_rows: Option<HiddenRows>,
}

impl ImportOptions {
    /// The value of `ends` that has a map's lines joined by their courses, whatever their properties say.
    pub(crate) const NO_ENDS: [String; 2] = [String::new(), String::new()];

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
            "cost": self.cost.as_ref().map(CostSource::keyword),
            "best-effort": self.best_effort.then_some(true),
            "coordinates": self.coordinates,
            "opposite-edges": self.opposite_edges.map(word),
            "problem": self.problem,
            "decimal": self.decimal.map(word),
            "encoding": self.encoding,
            "format": self.format.map(word),
            "ends": self.ends.as_ref().map(|ends| if *ends == Self::NO_ENDS { "none".to_owned() } else { ends.join(",") }),
            "node-id": self.node_id,
            "link-id": self.link_id,
            "separator": self.separator.map(|separator| match separator {
                '\t' => "tab".to_owned(),
                ' ' => "space".to_owned(),
                other => other.to_string(),
            }),
            "header": self.header.map(|has_header| if has_header { "yes" } else { "no" }),
            "sheet": self.sheet,
            "links": self.links.map(|links| if let CandidateLinks::Nearest(count) = links { format!("nearest:{count}") } else { word(links) }),
            "built": self.built,
            "excluded": self.excluded,
            "strengthen": self.strengthen.then_some(true),
            "snap": self.snap,
            "no-link": self.no_link.as_ref().map(NoLink::keyword),
            "missing-cost": self.missing_cost,
            "join-names": self.join_names.then_some(true),
            "unlisted-nodes": self.unlisted_nodes.map(word),
            "counts": self.counts.map(word),
            "hidden-rows": self.hidden_rows.map(word),
        });
        if let Some(flags) = flags.as_object_mut() {
            flags.retain(|_, value| !value.is_null());
        }
        flags
    }

    /// The flags that were given, as they would be typed.
    pub(crate) fn command_line(&self) -> String {
        let Value::Object(flags) = self.given() else { return String::new() };
        let flag = |(name, value): (String, Value)| match value {
            Value::Bool(_) => format!("--{name}"),
            Value::String(text) if text.starts_with('-') => format!("--{name}={}", shell_word(&text)),
            Value::String(text) => format!("--{name} {}", shell_word(&text)),
            number => format!("--{name} {number}"),
        };
        flags.into_iter().map(flag).collect::<Vec<_>>().join(" ")
    }

    /// The options that bear on how a file is parsed, and not only on what is made of it.
    pub(super) fn for_parsing(&self) -> Self {
        Self {
            disjoint: None,
            terminals: None,
            require: None,
            requirements: None,
            node_table: None,
            cost: None,
            best_effort: false,
            excluded: None,
            missing_cost: None,
            unlisted_nodes: None,
            ..self.clone()
        }
    }

    /// The candidate edges to add.
    pub(crate) fn candidate_links(&self) -> Option<CandidateLinks> {
        self.links.or(self.strengthen.then_some(CandidateLinks::Delaunay))
    }
}

/// `text` as one word of a command line, in quotation marks if it needs them.
pub(super) fn shell_word(text: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "_-.,:/".contains(letter);
    let text = text.replace(char::is_control, " ");
    if !text.is_empty() && text.chars().all(is_plain) {
        text
    } else if text.contains(['"', '$', '`', '\\', '!']) {
        format!("'{}'", text.replace('\'', r"'\''"))
    } else {
        format!("\"{text}\"")
    }
}

/// The flags that choose the first few of `costs`.
pub(super) fn cost_flags(costs: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let flags: Vec<String> =
        costs.into_iter().take(4).map(|cost| format!("--cost {}", shell_word(cost.as_ref()))).collect();
    flags.join(" or ")
}

fn parse_amount(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|amount: &f64| amount.is_finite() && *amount >= 0.0)
        .ok_or("expected a number, 0 or more")
}

fn parse_ends(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        ["none"] => Ok(ImportOptions::NO_ENDS),
        [source, target] if !source.is_empty() && !target.is_empty() => {
            Ok([source.to_owned(), target.to_owned()])
        }
        _ => Err("expected two columns, such as “from,to” or “2,3”"),
    }
}

fn parse_separator(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => text
            .parse()
            .ok()
            .filter(|separator| !matches!(separator, '"' | '\n' | '\r'))
            .ok_or("expected one character, “tab” or “space”"),
    }
}

/// A kind of file. The last four are kinds of table, in text or in a workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum FileFormat {
    /// Hormiga's JSON, or another program's.
    Json,
    /// Lines and points on a map.
    Geojson,
    /// GraphML.
    Graphml,
    /// Gephi's GEXF.
    Gexf,
    /// GML.
    Gml,
    /// SteinLib and PACE.
    Stp,
    /// SNDlib, native or XML.
    Sndlib,
    /// TSPLIB.
    Tsplib,
    /// OR-Library's Steiner problems.
    Orlib,
    /// A link in each row.
    Edges,
    /// A row and a column of costs for each node.
    Matrix,
    /// A node and its neighbours in each row.
    Adjacency,
    /// A place in each row.
    Points,
}

impl FileFormat {
    pub(crate) fn is_table(self) -> bool {
        matches!(self, Self::Edges | Self::Matrix | Self::Adjacency | Self::Points)
    }
}

/// Which pairs of places get a candidate edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CandidateLinks {
    /// Every pair.
    Complete,
    /// Neighbours in the Delaunay triangulation.
    Delaunay,
    /// Each place and so many of those nearest to it.
    Nearest(u32),
}

impl CandidateLinks {
    fn parse(text: &str) -> Result<Self, &'static str> {
        let count = text.strip_prefix("nearest:").and_then(|count| count.parse().ok());
        match (text, count) {
            ("complete", _) => Ok(Self::Complete),
            ("delaunay", _) => Ok(Self::Delaunay),
            (_, Some(count @ 1..)) => Ok(Self::Nearest(count)),
            _ => Err("expected “complete”, “delaunay” or “nearest:K”, with K at least 1"),
        }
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
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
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
    /// The value of the flag.
    pub(crate) fn keyword(&self) -> &str {
        match self {
            Self::Attribute(name) => name,
            Self::Distance => "distance",
            Self::Unit => "unit",
        }
    }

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

/// What stands for “no link” in a matrix, besides an empty cell and the usual marks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoLink {
    /// No number does, so a 0 is a cost.
    None,
    /// A cell with this text or this number.
    Value(String),
}

impl NoLink {
    /// The value of the flag.
    pub(crate) fn keyword(&self) -> &str {
        match self {
            Self::None => "none",
            Self::Value(value) => value,
        }
    }

    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        match text.trim() {
            "" => Err("expected a value or “none”"),
            "none" => Ok(Self::None),
            value => Ok(Self::Value(value.to_owned())),
        }
    }
}

/// What to do with an end that the table or list of nodes lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum UnlistedNodes {
    /// It becomes a node.
    Add,
    /// The file is refused.
    Refuse,
}

/// What to do with the counts of nodes and links that a file gives above its links.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Counts {
    /// The links that are there are read.
    Ignore,
    /// The file is refused if they disagree.
    Check,
}

/// What to do with the rows of a workbook that are hidden or filtered out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum HiddenRows {
    /// They count like any other.
    Read,
    /// They are left out.
    Skip,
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
