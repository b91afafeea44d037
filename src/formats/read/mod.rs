//! From bytes to what they say: a file for each format, and the parts that formats share.

mod attributes;
mod builder;
mod details;
mod detect;
mod directory;
mod gml;
mod graphml;
mod header;
mod json;
mod json_stream;
mod orlib;
mod pairs;
mod parsed;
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
mod xml;

use std::path::Path;

use detect::Format;
pub(super) use directory::Directory;
pub(super) use parsed::{Link, Parsed, lists_both_directions};
pub(super) use table::{NodeRow, read_nodes, read_requirements};
pub(super) use traits::Traits;
pub(super) use value::key_of;
pub(super) use vocabulary::cost_rank;
use xml::Xml;

use super::decode::decode;
use super::error::{Fault, ReadError, Reading};
use super::limits::Limit;
use super::options::ImportOptions;
use crate::text::quote::excerpt;

pub(super) fn parse(file: &Path, bytes: &[u8], options: &ImportOptions) -> Result<Parsed, ReadError> {
    let parse = || -> Reading<Parsed> {
        let decoded = decode(bytes, options.encoding.as_deref())?;
        let (text, format) = (&*decoded.text, Format::of(&decoded.text)?);
        let mut parsed = match (parse_as(format, text, options), Format::by_extension(file)) {
            // Any two words make an edge, so a damaged file of another format can look like a list.
            (Err(_) | Ok(Parsed { cost: None, .. }), Some(claimed)) if format == Format::EdgeList => {
                parse_as(claimed, text, options)?
            }
            (parsed, _) => parsed?,
        };
        if let (Some(chosen @ 2..), false) = (options.problem, format == Format::OrLibrary) {
            return Err(msg!("orlib-no-such-problem", chosen = chosen, count = 1_usize).into());
        }
        parsed.report.extend(decoded.guess);
        Ok(parsed)
    };
    parse().map_err(|fault| fault.in_file(file))
}

fn parse_as(format: Format, text: &str, options: &ImportOptions) -> Reading<Parsed> {
    match format {
        Format::Json => json::read(text),
        Format::Xml => parse_xml(text),
        Format::Gml => gml::read(text),
        Format::Stp => stp::read(text),
        Format::Sndlib => sndlib::read_native(text),
        Format::Tsplib => tsplib::read(text),
        Format::OrLibrary => orlib::read(text, options.problem),
        Format::EdgeList => table::read_edges(text, options.decimal),
    }
}

fn parse_xml(text: &str) -> Reading<Parsed> {
    for (limit, marker) in [(Limit::Nodes, "<node "), (Limit::Edges, "<edge "), (Limit::Edges, "<link ")] {
        limit.check_markers(text, marker)?;
    }
    let (xml, root) = Xml::open(text)?;
    match root.name() {
        "graphml" => graphml::read(xml, &root),
        "network" => sndlib::read_xml(xml, &root),
        other => {
            Err(Fault::at(root.line, msg!("file-other-format", name = format!("XML <{}>", excerpt(other)))))
        }
    }
}
