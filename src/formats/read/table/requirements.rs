//! Tables of requirements: a pair in each row, or a matrix.

use super::ends::{Ends, Verdict, find_ends};
use super::layout::Layout;
use super::matrix::Matrix;
use super::numbers::small_number;
use super::rows::Row;
use super::separator::rows_of;
use super::top_rows::Listing;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::directory::Directory;
use crate::formats::read::pairs::consistent;
use crate::formats::read::vocabulary::means_paths;
use crate::graph::NodeId;
use crate::problem::{Node, Requirement, Requirements};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Each requirement comes with its line of the file.
type Pairs = Vec<(Requirement, usize)>;

pub(in crate::formats) fn read_requirements(
    text: &str,
    nodes: &[Node],
    report: &mut Vec<Message>,
) -> Reading<Requirements> {
    let directory = Directory::new(nodes);
    let rows = rows_of(text, None);
    if let Some(matrix) = Matrix::find(&rows)? {
        return consistent(&from_matrix(&matrix, rows.separator, nodes, &directory, report)?, nodes);
    }
    let names_nodes = |row: &Row<'_>| {
        !row.has_numbers() && row.filled().filter(|(_, cell)| directory.knows(cell)).count() > 2
    };
    if let Some(header) = rows.clone().flatten().take(10).find(names_nodes) {
        return Err(Fault::at(header.line, msg!("matrix-labels-differ")));
    }
    let mut layout = Layout::of(&rows, Listing::Pairs, None)?;
    if let Some(matrix) = Matrix::presume(&rows)
        .ok()
        .filter(|matrix| layout.headings().is_none() && matrix.is_bare_with_empty_diagonal())
    {
        return consistent(&from_matrix(&matrix, rows.separator, nodes, &directory, report)?, nodes);
    }
    let columns = layout.columns();
    let ends = match find_ends(&columns, layout.headings()) {
        Verdict::Found { ends, .. } => ends,
        // If the node columns are unclear, the first two are tried. A wrong guess nearly always names nodes
        // that do not exist, and is then refused.
        _ if layout.names.len() > layout.first_column + 1 => [layout.first_column, layout.first_column + 1],
        _ => return Err(msg!("table-not-edges").into()),
    };
    let pairs = from_list(&mut layout, ends, &directory)?;
    report.extend(layout.into_report());
    consistent(&pairs, nodes)
}

fn from_list(layout: &mut Layout<'_>, ends: Ends, directory: &Directory<'_>) -> Reading<Pairs> {
    let has_header = layout.headings().is_some();
    if !has_header {
        layout.assume_names(ends[0], &["source", "target", "paths"]);
    }
    let others = (0..layout.names.len())
        .filter(|column| !ends.contains(column) && (!has_header || layout.has_heading(*column)));
    let others: Vec<usize> = others.filter(|&column| has_header || column > ends[1]).collect();
    let paths_column = match (others.iter().find(|&&column| means_paths(&layout.names[column])), &others[..])
    {
        (Some(&named), _) => Some(named),
        (None, []) => {
            layout.report.push(msg!("requirements-one-each"));
            None
        }
        (None, &[only]) => {
            layout.report.push(msg!("requirements-from-column", name = excerpt(&layout.names[only])));
            Some(only)
        }
        (None, _) => {
            let list = some_of(others.iter().map(|&column| &layout.names[column]));
            return Err(msg!("requirements-which-column", list = list).into());
        }
    };
    let mut pairs = Vec::new();
    for row in layout.data() {
        let row = row?;
        let here = |cause| Fault::at(row.line, cause);
        let [a, b] = ends.map(|end| directory.find(row.cell(end)).map_err(here));
        let paths = paths_column.map_or(Ok(1), |column| small_number(row.cell(column)).paths());
        pairs.push((Requirement { a: a?, b: b?, paths: paths.map_err(here)? }, row.line));
        Limit::Pairs.check(pairs.len(), row.line)?;
    }
    if pairs.is_empty() { Err(msg!("table-no-rows").into()) } else { Ok(pairs) }
}

/// Reads requirements from a matrix. If the matrix has no labels, its rows stand for all the nodes in order,
/// or else for the terminals.
fn from_matrix(
    matrix: &Matrix<'_>,
    separator: char,
    nodes: &[Node],
    directory: &Directory<'_>,
    report: &mut Vec<Message>,
) -> Reading<Pairs> {
    let find =
        |(label, line): &(String, usize)| directory.find(label).map_err(|cause| Fault::at(*line, cause));
    let mut rows: Vec<NodeId> = matrix.labels.iter().map(find).collect::<Reading<_>>()?;
    if rows.is_empty() {
        let is_row = |index: &usize| nodes.len() == matrix.size || nodes[*index].terminal;
        rows = (0..nodes.len()).filter(is_row).map(NodeId::new).collect();
        if rows.len() != matrix.size {
            return Err(msg!("matrix-size", size = matrix.size).into());
        }
        report.push(msg!(
            "matrix-unlabelled",
            list = some_of(rows.iter().map(|row| nodes[row.index()].label()))
        ));
    }
    let pair = |(row, column, paths, line): (usize, usize, u32, usize)| {
        (Requirement { a: rows[row], b: rows[column], paths }, line)
    };
    Ok(matrix.read_paths(separator)?.into_iter().map(pair).collect())
}
