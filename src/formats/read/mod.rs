//! Parses a file's bytes into nodes, links and attributes. There is a module for each format, and others for
//! the parts that formats share.

mod attributes;
mod builder;
mod details;
mod detect;
mod directory;
mod geojson;
mod gexf;
mod gml;
mod graphml;
mod header;
mod json;
mod json_nesting;
mod json_stream;
mod json_table;
mod names;
mod orlib;
mod pairs;
mod parsed;
mod sheet;
mod sndlib;
mod stp;
mod table;
mod tokens;
mod traits;
mod tsplib;
mod tsplib_metric;
mod value;
mod vocabulary;
mod word;
mod workbook;
mod xml;

use std::path::Path;

use detect::{format_by_extension, format_of};
pub(crate) use directory::Directory;
pub(super) use directory::clashing_label;
pub(super) use parsed::{Directions, Link, Parsed, SharedStretch, lists_both_directions};
pub(super) use table::{NodeRow, NodeTable, is_missing_mark, node_key, read_nodes, read_requirements};
pub(crate) use table::{TablePreview, find_column};
pub(super) use traits::Traits;
pub(super) use value::key_of;
pub(super) use vocabulary::{
    cost_rank, has_length_unit, is_cost_by_unit_alone, is_length, may_be_rate, metres_in_unit_of,
};
pub(super) use workbook::{is_workbook, sheets_of};
use xml::Xml;

use super::decode::{Decoded, decode};
use super::error::{Fault, ReadError, Reading};
use super::limits::Limit;
use super::options::{Counts, FileFormat, ImportOptions};
use crate::text::quote::excerpt;

pub(super) fn parse(file: &Path, bytes: &[u8], options: &ImportOptions) -> Result<Parsed, ReadError> {
    let read = || {
        let mut parsed = if is_workbook(bytes) {
            workbook::read(&sheets_of(bytes, options)?, options)?
        } else {
            parse_text(file, bytes, options)?
        };
        check_options_apply(&parsed, options)?;
        names::settle(&mut parsed, options.join_names);
        Ok(parsed)
    };
    read().map_err(|fault: Fault| fault.in_file(file))
}

/// The names of a workbook's sheets, and the first rows of a file that is a table.
pub(super) fn preview(bytes: &[u8], options: &ImportOptions) -> (Vec<String>, Option<TablePreview>) {
    if is_workbook(bytes) {
        return workbook::preview(sheets_of(bytes, options).unwrap_or_default(), options);
    }
    let Ok(Decoded { text, .. }) = decode(bytes, options.encoding.as_deref()) else {
        return (Vec::new(), None);
    };
    let table = match options.format.or(format_of(&text).ok().flatten()) {
        Some(FileFormat::Json | FileFormat::Geojson) => return json::preview(&text, options),
        Some(format) if !format.is_table() => None,
        format => Some(TablePreview::of_text(&text, format, options)),
    };
    (Vec::new(), table)
}

fn parse_text(file: &Path, bytes: &[u8], options: &ImportOptions) -> Reading<Parsed> {
    let Decoded { text, guess } = decode(bytes, options.encoding.as_deref())?;
    let is_said_to_be_table =
        options.ends.is_some() || options.separator.is_some() || options.header.is_some();
    let format = match options.format {
        Some(chosen) => Some(chosen),
        None => format_of(&text)?.filter(|format| {
            !(is_said_to_be_table && matches!(format, FileFormat::Orlib | FileFormat::Adjacency))
        }),
    };
    let claimed = if format.is_none() && !is_said_to_be_table { format_by_extension(file) } else { None };
    let mut parsed = match (parse_as(format, &text, options), claimed) {
        // Any two words parse as an edge, so a damaged file of another format can pass for an edge list. If
        // the table fails or has no costs, the format that the extension names is used.
        (Err(_) | Ok(Parsed { cost: None, .. }), Some(_)) | (_, Some(FileFormat::Adjacency)) => {
            parse_as(claimed, &text, options)?
        }
        (parsed, _) => parsed?,
    };
    parsed.report.extend(guess);
    Ok(parsed)
}

fn parse_as(format: Option<FileFormat>, text: &str, options: &ImportOptions) -> Reading<Parsed> {
    let mut parsed = match format {
        Some(FileFormat::Json | FileFormat::Geojson) => json::read(text, options)?,
        Some(FileFormat::Sndlib) if !text.trim_start().starts_with('<') => sndlib::read_native(text)?,
        Some(FileFormat::Graphml | FileFormat::Gexf | FileFormat::Sndlib) => parse_xml(text)?,
        Some(FileFormat::Gml) => gml::read(text)?,
        Some(FileFormat::Stp) => stp::read(text, options.counts != Some(Counts::Ignore))?,
        Some(FileFormat::Tsplib) => tsplib::read(text)?,
        Some(FileFormat::Orlib) => orlib::read(text, options.problem)?,
        None | Some(FileFormat::Edges | FileFormat::Matrix | FileFormat::Adjacency | FileFormat::Points) => {
            table::read(text, format, options)?
        }
    };
    parsed.interpretation.format = parsed.interpretation.format.or(format);
    Ok(parsed)
}

fn parse_xml(text: &str) -> Reading<Parsed> {
    for (limit, marker) in [(Limit::Nodes, "<node "), (Limit::Edges, "<edge "), (Limit::Edges, "<link ")] {
        limit.check_markers(text, marker)?;
    }
    let (xml, root) = Xml::open(text)?;
    let (format, mut parsed) = match root.name() {
        "graphml" => (FileFormat::Graphml, graphml::read(xml, &root)?),
        "gexf" => (FileFormat::Gexf, gexf::read(xml, &root)?),
        "network" => (FileFormat::Sndlib, sndlib::read_xml(xml, &root)?),
        name @ ("kml" | "osm" | "gpx") => {
            return Err(msg!("file-other-map", name = name.to_uppercase()).into());
        }
        other => {
            let name = format!("XML <{}>", excerpt(other));
            return Err(Fault::at(root.line, msg!("file-other-format", name = name)));
        }
    };
    parsed.interpretation.format = Some(format);
    Ok(parsed)
}

/// Refuses an option that does not apply to this file, such as `--sheet` for a CSV. The user has probably
/// mistaken the kind of file.
fn check_options_apply(parsed: &Parsed, options: &ImportOptions) -> Reading {
    let read = &parsed.interpretation;
    match options.problem {
        Some(chosen @ 2..) if read.format != Some(FileFormat::Orlib) => {
            Err(msg!("orlib-no-such-problem", chosen = chosen, count = 1_usize).into())
        }
        _ if options.ends.is_some() && read.ends.is_none() && read.joining.is_none() => {
            Err(msg!("file-has-no-end-columns").into())
        }
        _ if options.crs.is_some() && !parsed.is_map() => Err(msg!("file-has-no-crs").into()),
        _ if options.sheet.is_some() && read.sheet.is_none() => Err(msg!("file-has-no-sheets").into()),
        _ => Ok(()),
    }
}
