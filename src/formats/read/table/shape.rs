//! Tells what a table lists: links, the costs between all nodes, neighbours or places.

use super::adjacency::{is_multiline, read_adjacency, read_multiline};
use super::columns::{Column, find_column};
use super::edges::read_edges;
use super::ends::{Verdict, are_place_and_region, doubt, find_ends, unsure};
use super::headings::{Naming, best_naming};
use super::layout::Layout;
use super::matrix::Matrix;
use super::nodes::{has_positions, read_places};
use super::rows::{Rows, SPACES};
use super::separator::rows_of;
use super::top_rows::Listing;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::{FileFormat, ImportOptions};
use crate::formats::read::parsed::Parsed;
use crate::formats::read::vocabulary::{cost_rank, node_trait};
use crate::formats::read::word::lines;

/// Reads a table of any kind. `format` is the kind of table, or `None` to detect the kind.
pub(in crate::formats::read) fn read(
    text: &str,
    format: Option<FileFormat>,
    options: &ImportOptions,
) -> Reading<Parsed> {
    refuse_long_list(text)?;
    let read = read_rows(text, format, options);
    // A column of WKT geometry is harmless if other columns give the links' endpoints. Otherwise the geometry
    // is the network, and the file is refused because WKT is not read.
    let has_ends = |parsed: &Parsed| parsed.is_places || parsed.links.len() + 1 >= parsed.nodes.len();
    if options.ends.is_none()
        && has_wkt(text)
        && !is_plainly_network(text)
        && (starts_with_wkt(text) || !read.as_ref().is_ok_and(has_ends))
    {
        return Err(msg!("file-is-wkt").into());
    }
    read
}

fn read_rows(text: &str, format: Option<FileFormat>, options: &ImportOptions) -> Reading<Parsed> {
    let rows = rows_of(text, options.separator);
    // NetworkX's multiline adjacency list is also tried with spaces, since the commas in its attribute
    // dictionaries can be mistaken for the separator.
    let multiline = [rows.clone(), Rows::split(text, 1, options.separator.unwrap_or(SPACES))]
        .into_iter()
        .find(|rows| matches!(format, None | Some(FileFormat::Adjacency)) && is_multiline(rows));
    let separator = multiline.as_ref().unwrap_or(&rows).separator;
    let (format, mut parsed) = match format {
        _ if let Some(rows) = multiline => (FileFormat::Adjacency, read_multiline(rows)?),
        Some(format @ FileFormat::Adjacency) => (format, read_adjacency(rows)?),
        Some(format @ FileFormat::Points) => (format, read_places(&rows, options)?),
        Some(format @ FileFormat::Matrix) => {
            let matrix =
                Matrix::find(&rows).unwrap_or_default().map_or_else(|| Matrix::presume(&rows), Ok)?;
            (format, matrix.read_costs(&rows, options)?)
        }
        None if options.ends.is_none()
            && let Some(matrix) = Matrix::find(&rows).map_err(|fault| with_way_out(fault, &rows))? =>
        {
            (FileFormat::Matrix, matrix.read_costs(&rows, options)?)
        }
        _ => read_list(&rows, format.is_some(), options)?,
    };
    parsed.interpretation.format = Some(format);
    parsed.interpretation.separator = Some(separator);
    Ok(parsed)
}

/// Adds the advice `--format matrix` to `fault`, if that flag would make the table readable.
fn with_way_out(fault: Fault, rows: &Rows<'_>) -> Fault {
    if Matrix::presume(rows).is_ok() {
        Fault { cause: fault.cause.with_flags("--format matrix"), ..fault }
    } else {
        fault
    }
}

/// Whether `text` is a matrix, or a table whose headings name the two ends of a link. Reading it may
/// still fail.
pub(in crate::formats::read) fn is_plainly_network(text: &str) -> bool {
    let rows = rows_of(text, None);
    let names_ends = |layout: Layout<'_>| {
        layout.headings().is_some_and(|names| best_naming(names.iter().map(String::as_str)) >= Naming::Alike)
    };
    Layout::of(&rows, Listing::Pairs, None).is_ok_and(names_ends)
        || matches!(Matrix::find(&rows), Ok(Some(_)))
}

/// Reads a table that has a link or a place in each row.
fn read_list(rows: &Rows<'_>, lists_links: bool, options: &ImportOptions) -> Reading<(FileFormat, Parsed)> {
    let layout = Layout::of(rows, Listing::Pairs, options.header)?;
    let columns = layout.columns();
    if let Some([source, target]) = &options.ends {
        let ends = [find_column(&layout.names, source)?, find_column(&layout.names, target)?];
        if ends[0] == ends[1] {
            return Err(msg!("table-ends-same").into());
        }
        return Ok((FileFormat::Edges, read_edges(layout, &columns, ends, true, options)?));
    }
    let verdict = find_ends(&columns, layout.headings());
    let naming = best_naming(layout.headings().unwrap_or_default().iter().map(String::as_str));
    let are_places = match layout.headings() {
        Some(names) => has_positions(names) && naming < Naming::Named && !shows_links(&verdict, names),
        None => {
            options.links.is_some()
                && options.built.is_none()
                && !options.strengthen
                && columns.all[layout.first_column].is_unique()
                || are_bare_places(&columns.all[layout.first_column..], &verdict)
        }
    };
    if are_places && !lists_links {
        return Ok((FileFormat::Points, read_places(rows, options)?));
    }
    let may_be_places = layout.headings().is_some()
        && !lists_links
        && columns.all.iter().filter(|column| column.has_fractions()).count() > 1;
    match verdict {
        // If columns are clearly headed as source and target but hold no endpoints, the table is refused.
        // Other columns are not used in their place.
        Verdict::Found { are_named: false, .. } | Verdict::NoEnds
            if naming == Naming::Sure && columns.row_count > 0 =>
        {
            Err(msg!("table-ends-empty").with_flags("--ends A,B").into())
        }
        Verdict::Found { ends, are_named, share_nodes } => {
            if may_be_places && !are_named && are_place_and_region(&columns, ends) {
                let cause = unsure(ends, &layout.names);
                return Err(msg!("table-places-doubt", cause = cause).into());
            }
            // Unique names beside unrelated numbers are more likely a list of places than of links, so the
            // user must confirm.
            let [one, other] = ends.map(|end| &columns.all[end]);
            let are_apart = !share_nodes
                && one.is_unique()
                && one.holds_names()
                && other.holds_numbers()
                && !other.is_constant();
            if layout.headings().is_none() && !lists_links && are_apart && columns.row_count > 2 {
                return Err(msg!("table-places-doubt", cause = unsure(ends, &layout.names)).into());
            }
            let mut parsed = read_edges(layout, &columns, ends, are_named, options)?;
            if may_be_places && !are_named && !share_nodes {
                parsed.cost_doubt = parsed.cost_doubt.map(|cause| msg!("table-places-doubt", cause = cause));
            }
            Ok((FileFormat::Edges, parsed))
        }
        Verdict::Doubt(readings) => {
            layout.data().take(100).try_for_each(|row| row.map(drop))?;
            Err(doubt(readings, &layout.names).into())
        }
        Verdict::NoEnds if may_be_places => {
            Err(msg!("table-not-edges-or-places").with_flags("--ends A,B").into())
        }
        Verdict::NoEnds => {
            let line = layout.data().next().ok_or_else(|| msg!("table-no-rows"))??.line;
            // A table of one column has no endpoint columns to choose, but it may have been split at the
            // wrong separator.
            let flags =
                if layout.names.len() > 1 { "--ends A,B or --format NAME" } else { "--separator CHAR" };
            Err(Fault::at(line, msg!("table-not-edges").with_flags(flags)))
        }
    }
}

/// Whether a table with no header has two coordinates in each row, alone or after the place's name.
fn are_bare_places(columns: &[Column], verdict: &Verdict) -> bool {
    let is_coordinate = |column: &Column| column.holds_numbers() && column.has_fractions();
    let starts_with_position = match columns {
        [x, y] => is_coordinate(x) && is_coordinate(y),
        [name, x, y, ..] => name.is_unique() && is_coordinate(x) && y.holds_numbers(),
        _ => false,
    };
    starts_with_position && !matches!(verdict, Verdict::Found { share_nodes: true, .. })
}

const WKT_KINDS: [&str; 3] = ["MULTILINESTRING", "LINESTRING", "POINT"];

/// Whether the first rows have a geometry in Well-Known Text.
fn has_wkt(text: &str) -> bool {
    let top = text[..text.floor_char_boundary(65_536)].to_ascii_uppercase();
    WKT_KINDS.iter().flat_map(|kind| top.match_indices(kind)).any(|(at, _)| starts_with_wkt(&top[at..]))
}

fn starts_with_wkt(text: &str) -> bool {
    let opens = |rest: &str| {
        let inside = rest.trim_start_matches([' ', 'Z', 'M']).strip_prefix('(');
        inside.is_some_and(|inside| {
            inside.trim_start_matches([' ', '(', '-']).starts_with(|first: char| first.is_ascii_digit())
        })
    };
    WKT_KINDS.iter().any(|kind| text.strip_prefix(kind).is_some_and(opens))
}

/// Whether a table with coordinate columns is nevertheless a list of links, and not of places.
fn shows_links(verdict: &Verdict, names: &[String]) -> bool {
    // A heading that can be a coordinate is not counted as a cost: Spanish `longitud` means both longitude
    // and length.
    let is_cost = |name: &String| name.len() > 1 && cost_rank(name).is_some() && node_trait(name).is_none();
    matches!(verdict, Verdict::Found { are_named, share_nodes: true, .. } if *are_named || names.iter().any(is_cost))
}

fn refuse_long_list(text: &str) -> Reading {
    const ROOM_FOR_HEADINGS: usize = 100;
    let mut rows = lines(text).filter(|line| !line.text.starts_with(['#', '%', ',', ';']));
    match rows.nth(Limit::Edges.most() + ROOM_FOR_HEADINGS) {
        Some(row) => Limit::Edges.check(usize::MAX, row.line),
        None => Ok(()),
    }
}
