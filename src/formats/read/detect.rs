//! Tells a file's format from its content.

use std::path::Path;

use super::table::is_adjacency_list;
use super::tokens::Tokens;
use super::word::{Word, lines};
use super::{orlib, tsplib};
use crate::formats::options::FileFormat;
use crate::text::Message;

/// Detects the format of `text`. Returns `None` for a table, which has no signature. The dialects of JSON and
/// XML are told apart later, during parsing.
pub(super) fn format_of(text: &str) -> Result<Option<FileFormat>, Message> {
    let start = text[..text.floor_char_boundary(65_536)].trim_start();
    let top = || lines(start).take(200);
    if text.trim().is_empty() {
        return Err(msg!("file-empty"));
    }
    if start.starts_with("ISO-10303") {
        return Err(msg!("file-is-cad"));
    }
    if lines(start).any(|line| line.is("[JUNCTIONS]") || line.is("[PIPES]")) {
        return Err(msg!("file-is-epanet"));
    }
    if let Some(name) = other_format(start) {
        return Err(msg!("file-other-format", name = name));
    }
    let after_bracket = start.strip_prefix('[').map(str::trim_start);
    Ok(if start.starts_with('{') || after_bracket.is_some_and(|rest| rest.starts_with(['{', '[', ']'])) {
        Some(FileFormat::Json)
    } else if start.starts_with('<') {
        Some(FileFormat::Graphml)
    } else if top().any(is_stp_mark) {
        Some(FileFormat::Stp)
    } else if start.starts_with("?SND")
        || top().any(|line| opens(line.text, "NODES", '(') && line.text.ends_with('('))
    {
        Some(FileFormat::Sndlib)
    } else if opens_gml_graph(start) {
        Some(FileFormat::Gml)
    } else if top().any(is_tsplib_mark) {
        Some(FileFormat::Tsplib)
    } else if orlib::is_likely(text) {
        Some(FileFormat::Orlib)
    } else {
        is_adjacency_list(text).then_some(FileFormat::Adjacency)
    })
}

/// Returns the format that the extension of `file` suggests. When the content is unclear, that format's
/// reader gives the most useful error.
pub(super) fn format_by_extension(file: &Path) -> Option<FileFormat> {
    Some(match file.extension()?.to_ascii_lowercase().to_str()? {
        "json" | "geojson" => FileFormat::Json,
        "xml" | "graphml" | "gexf" => FileFormat::Graphml,
        "gml" => FileFormat::Gml,
        "stp" | "gr" => FileFormat::Stp,
        "tsp" => FileFormat::Tsplib,
        "adjlist" => FileFormat::Adjacency,
        _ => return None,
    })
}

/// Recognises graph formats that Hormiga cannot read but might mistake for an edge list, and returns the
/// format's name.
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
    } else if is_lgl(&top) {
        Some("LGL")
    } else if top.iter().any(is_dot) {
        Some("DOT")
    } else {
        top.iter().any(is_dimacs).then_some("DIMACS")
    }
}

/// Whether the lines `top` are in the LGL graph format, which igraph writes. There, `# a` is followed by a
/// line for each neighbour of node `a`, with an optional weight.
fn is_lgl(top: &[String]) -> bool {
    let heads: Vec<&str> = top.iter().filter_map(|line| line.strip_prefix("# ")).collect();
    let rows = || {
        top.iter()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.split_once(' ').unwrap_or((line, "0")))
    };
    top.first().is_some_and(|first| first.starts_with("# "))
        && heads.len() > 1
        && heads.iter().all(|head| !head.contains(' '))
        && rows().all(|(_, weight)| weight.parse::<f64>().is_ok())
        && rows().any(|(neighbour, _)| heads.contains(&neighbour))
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

/// Whether the text has GML's `graph [`, at the start of a line or after a value, and outside comments and
/// strings.
fn opens_gml_graph(start: &str) -> bool {
    let mut tokens = Tokens::new(start, ['[', ']']);
    let mut last: Option<Word<'_>> = None;
    while let Ok(Some(token)) = tokens.next_if_any() {
        let follows_value = |last: Word<'_>| {
            last.line < token.line || last.text.ends_with(['"', ']']) || last.number().is_ok()
        };
        if token.is("graph") && last.is_none_or(follows_value) && tokens.accept("[") {
            return true;
        }
        last = Some(token);
    }
    false
}
