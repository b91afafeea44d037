//! Tells a file's format from its content.

use std::path::Path;

use super::word::{Word, lines};
use super::{orlib, tsplib};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Json,
    Xml,
    Gml,
    Stp,
    Sndlib,
    Tsplib,
    OrLibrary,
    /// It has no marks of its own: it is whatever is nothing else.
    EdgeList,
}

impl Format {
    pub(super) fn of(text: &str) -> Result<Self, Message> {
        let start = text[..text.floor_char_boundary(65_536)].trim_start();
        let top = || lines(start).take(200);
        if text.trim().is_empty() {
            return Err(msg!("file-empty"));
        }
        if start.starts_with("ISO-10303") {
            return Err(msg!("file-is-cad"));
        }
        if let Some(name) = other_format(start) {
            return Err(msg!("file-other-format", name = name));
        }
        let after_bracket = start.strip_prefix('[').map(str::trim_start);
        Ok(if start.starts_with('{') || after_bracket.is_some_and(|rest| rest.starts_with(['{', '[', ']'])) {
            Self::Json
        } else if start.starts_with('<') {
            Self::Xml
        } else if top().any(is_stp_mark) {
            Self::Stp
        } else if start.starts_with("?SND")
            || top().any(|line| opens(line.text, "NODES", '(') && line.text.ends_with('('))
        {
            Self::Sndlib
        } else if opens_gml_graph(start) {
            Self::Gml
        } else if top().any(is_tsplib_mark) {
            Self::Tsplib
        } else if orlib::is_likely(text) {
            Self::OrLibrary
        } else {
            Self::EdgeList
        })
    }

    /// What a file claims to be, which explains best what is wrong when its content is unclear.
    pub(super) fn by_extension(file: &Path) -> Option<Self> {
        Some(match file.extension()?.to_ascii_lowercase().to_str()? {
            "json" => Self::Json,
            "xml" | "graphml" => Self::Xml,
            "gml" => Self::Gml,
            "stp" | "gr" => Self::Stp,
            "tsp" => Self::Tsplib,
            _ => return None,
        })
    }
}

/// Formats that would otherwise pass for an edge list.
fn other_format(start: &str) -> Option<&'static str> {
    let top: Vec<String> = lines(start).take(50).map(|line| line.text.to_lowercase()).collect();
    let any_starts = |marks: &[&str]| top.iter().any(|line| marks.iter().any(|mark| line.starts_with(mark)));
    let is_dot = |line: &String| {
        let first = line.split([' ', '{']).next().unwrap_or_default();
        matches!(first, "graph" | "digraph" | "strict")
            && line.contains('{')
            && !line.contains("{'")
            && !line.contains(" [")
    };
    let is_dimacs = |line: &String| {
        matches!(
            line.split(' ').collect::<Vec<_>>()[..],
            ["p", "edge" | "sp" | "col" | "tw" | "max" | "min", _, _]
        )
    };
    if any_starts(&["*vertices"]) {
        Some("Pajek")
    } else if any_starts(&["%%matrixmarket"]) {
        Some("Matrix Market")
    } else if top.iter().any(is_dot) {
        Some("DOT")
    } else {
        top.iter().any(is_dimacs).then_some("DIMACS")
    }
}

fn is_stp_mark(line: Word<'_>) -> bool {
    let mut words = line.words();
    let (Some(first), second) = (words.next(), words.next()) else { return false };
    first.is("33D32945")
        || first.is("SECTION") && second.is_some_and(|name| name.is("Graph") || name.is("Comment"))
}

fn is_tsplib_mark(line: Word<'_>) -> bool {
    let (key, value) = tsplib::keyword(line);
    match key.as_str() {
        "EDGE_WEIGHT_TYPE" | "NODE_COORD_SECTION" | "EDGE_DATA_SECTION" => true,
        "DIMENSION" => line.text.contains(':'),
        "TYPE" => value.text.contains("TSP"),
        _ => false,
    }
}

/// Whether `text` starts with `keyword` and then `bracket`.
fn opens(text: &str, keyword: &str, bracket: char) -> bool {
    let split = text.split_at_checked(keyword.len());
    split.is_some_and(|(first, rest)| {
        first.eq_ignore_ascii_case(keyword) && rest.trim_start().starts_with(bracket)
    })
}

fn opens_gml_graph(start: &str) -> bool {
    let mut word_starts =
        std::iter::once(0).chain(start.match_indices([' ', '\t', '\n']).map(|(at, _)| at + 1));
    word_starts.any(|at| opens(&start[at..], "graph", '['))
}
