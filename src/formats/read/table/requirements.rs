//! Tables of requirements: a pair in each row, or a matrix.

use super::layout::Layout;
use super::matrix::Matrix;
use super::numbers::{is_number, small_number};
use super::rows::{Row, Rows};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::read::directory::Directory;
use crate::formats::read::pairs::consistent;
use crate::formats::read::vocabulary::means_paths;
use crate::graph::NodeId;
use crate::problem::{Node, Requirement, Requirements};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Each with its line.
type Pairs = Vec<(Requirement, usize)>;

pub(in crate::formats) fn read_requirements(
    text: &str,
    nodes: &[Node],
    report: &mut Vec<Message>,
) -> Reading<Requirements> {
    let directory = Directory::new(nodes);
    if let Some(matrix) = Matrix::labelled(text)? {
        return consistent(&from_labelled(&matrix, &directory)?, nodes);
    }
    let (mut layout, ends) = Layout::of_pairs(text)?;
    let names_nodes = |row: &Row<'_>| {
        row.filled().all(|(_, cell)| !is_number(cell))
            && row.filled().filter(|(_, cell)| directory.knows(cell)).count() > 2
    };
    if let Some(header) = Rows::of(text).flatten().take(10).find(names_nodes) {
        return Err(Fault::at(header.line, msg!("matrix-labels-differ")));
    }
    let pairs = match Matrix::unlabelled(&layout)? {
        Some(matrix) => from_unlabelled(&matrix, nodes, report)?,
        None => from_list(&mut layout, ends, &directory)?,
    };
    report.append(&mut layout.report);
    consistent(&pairs, nodes)
}

fn from_list(layout: &mut Layout<'_>, ends: [usize; 2], directory: &Directory<'_>) -> Reading<Pairs> {
    if !layout.has_header {
        layout.assume_names(&["source", "target", "paths"]);
    }
    let others =
        (0..layout.names.len()).filter(|column| !ends.contains(column) && !layout.names[*column].is_empty());
    let others: Vec<usize> = others.filter(|&column| layout.has_header || column > ends[1]).collect();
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

fn from_labelled(matrix: &Matrix<'_>, directory: &Directory<'_>) -> Reading<Pairs> {
    let find = |label: &str, line| directory.find(label).map_err(|cause| Fault::at(line, cause));
    let nodes = matrix.rows.iter().map(|row| find(row.cell(matrix.first_column - 1), row.line));
    let nodes: Vec<NodeId> = nodes.collect::<Reading<_>>()?;
    let mut column_rows = Vec::new();
    for (label, line) in
        matrix.header.iter().flat_map(|header| header.cells.iter().map(|label| (label, header.line)))
    {
        let node = find(label, line)?;
        let row = nodes.iter().position(|&other| other == node).filter(|row| !column_rows.contains(row));
        column_rows.push(row.ok_or_else(|| Fault::at(line, msg!("given-twice", name = excerpt(label))))?);
    }
    pairs_of(matrix, &nodes, &column_rows)
}

/// Its rows are all the nodes in order, or else the terminals.
fn from_unlabelled(matrix: &Matrix<'_>, nodes: &[Node], report: &mut Vec<Message>) -> Reading<Pairs> {
    let size = matrix.rows.len();
    let is_row = |index: &usize| nodes.len() == size || nodes[*index].terminal;
    let rows: Vec<NodeId> = (0..nodes.len()).filter(is_row).map(NodeId::new).collect();
    if rows.len() != size {
        return Err(msg!("matrix-size", size = size).into());
    }
    report.push(msg!("matrix-unlabelled", list = some_of(rows.iter().map(|row| nodes[row.index()].label()))));
    pairs_of(matrix, &rows, &(0..size).collect::<Vec<_>>())
}

fn pairs_of(matrix: &Matrix<'_>, nodes: &[NodeId], column_rows: &[usize]) -> Reading<Pairs> {
    let pair = |(row, column, paths, line): (usize, usize, u32, usize)| {
        (Requirement { a: nodes[row], b: nodes[column], paths }, line)
    };
    Ok(matrix.entries(column_rows)?.into_iter().map(pair).collect())
}
