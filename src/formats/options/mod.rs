//! The instance flags: choices about what a file leaves open.

mod spelling;
mod values;

use std::path::PathBuf;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};

pub(super) use self::spelling::{cost_flags, shell_word};
pub use self::values::{
    CandidateLinks, CostSource, Counts, DecimalMark, FileFormat, HiddenRows, NoLink, OppositeEdges,
    Terminals, UnlistedNodes,
};
use super::crs::System;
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
    /// On a map, lines this near to each other share one course, and fail together [default: 0.01]
    #[arg(long, value_name = "METRES", value_parser = parse_amount)]
    pub trench: Option<f64>,
    /// The coordinate system of a map that lacks one or names the wrong one, such as EPSG:3857
    #[arg(long, value_name = "NAME", value_parser = parse_crs)]
    pub crs: Option<String>,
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
    /// The value of `ends` that joins a map's lines where their coordinates meet, ignoring any properties
    /// that name their endpoints.
    pub(crate) const NO_ENDS: [String; 2] = [String::new(), String::new()];

    /// Returns only the options that affect how a file is parsed. The options that apply after parsing are
    /// cleared.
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

    /// Returns which pairs of nodes get a candidate edge. `--strengthen` implies Delaunay neighbours unless
    /// `--links` is given.
    pub(crate) fn candidate_links(&self) -> Option<CandidateLinks> {
        self.links.or(self.strengthen.then_some(CandidateLinks::Delaunay))
    }
}

fn parse_amount(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|amount: &f64| amount.is_finite() && *amount >= 0.0)
        .ok_or("expected a number, 0 or more")
}

fn parse_crs(text: &str) -> Result<String, &'static str> {
    match System::named(text) {
        Some(_) => Ok(text.to_owned()),
        None => Err("expected a code such as EPSG:3857"),
    }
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

fn coordinates_parser() -> impl TypedValueParser<Value = Coordinates> {
    PossibleValuesParser::new(["plane", "geographic"])
        .map(|kind| if kind == "plane" { Coordinates::Plane } else { Coordinates::Geographic })
}
