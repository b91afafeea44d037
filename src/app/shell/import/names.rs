//! The labels that the import dialog shows for the values of its options.

#![allow(clippy::trivially_copy_pass_by_ref, reason = "one list takes the names of values of every type")]

use crate::formats::{CandidateLinks, CostSource, DecimalMark, FileFormat, OppositeEdges};
use crate::problem::Coordinates;

pub(super) fn automatic(found: Option<String>) -> String {
    found.map_or_else(|| t!("import-automatic"), |found| t!("import-automatic-as", found = found))
}

pub(super) fn format_name(format: &FileFormat) -> String {
    let name = match format {
        FileFormat::Edges => return t!("import-format-edges"),
        FileFormat::Matrix => return t!("import-format-matrix"),
        FileFormat::Adjacency => return t!("import-format-adjacency"),
        FileFormat::Points => return t!("import-format-points"),
        FileFormat::Json => "JSON",
        FileFormat::Geojson => "GeoJSON",
        FileFormat::Graphml => "GraphML",
        FileFormat::Gexf => "GEXF",
        FileFormat::Gml => "GML",
        FileFormat::Stp => "STP",
        FileFormat::Sndlib => "SNDlib",
        FileFormat::Tsplib => "TSPLIB",
        FileFormat::Orlib => "OR-Library",
    };
    name.to_owned()
}

pub(super) fn separator_name(separator: &char) -> String {
    match separator {
        ',' => t!("import-separator-comma"),
        ';' => t!("import-separator-semicolon"),
        '\t' => t!("import-separator-tab"),
        ' ' => t!("import-separator-spaces"),
        other => other.to_string(),
    }
}

pub(super) fn cost_name(cost: &CostSource) -> String {
    match cost {
        CostSource::Distance => t!("import-cost-distance"),
        CostSource::Unit => t!("import-cost-unit"),
        CostSource::Attribute(name) => t!("import-cost-attribute", name = name),
    }
}

pub(super) fn links_name(links: &CandidateLinks) -> String {
    match links {
        CandidateLinks::Delaunay => t!("import-links-delaunay"),
        CandidateLinks::Nearest(_) => t!("import-links-nearest"),
        CandidateLinks::Complete => t!("import-links-complete"),
    }
}

pub(super) fn header_name(has_header: &bool) -> String {
    if *has_header { t!("import-header-yes") } else { t!("import-header-no") }
}

pub(super) fn decimal_name(mark: &DecimalMark) -> String {
    if *mark == DecimalMark::Point { t!("import-decimal-point") } else { t!("import-decimal-comma") }
}

pub(super) fn opposite_name(choice: &OppositeEdges) -> String {
    if *choice == OppositeEdges::Merge { t!("import-opposite-merge") } else { t!("import-opposite-keep") }
}

pub(super) fn coordinates_name(kind: &Coordinates) -> String {
    if *kind == Coordinates::Plane { t!("import-plane") } else { t!("import-geographic") }
}
