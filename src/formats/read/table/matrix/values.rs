//! A matrix's cells, as costs or as numbers of paths.

use std::cmp::Ordering;

use super::{Entry, Matrix, is_no_link};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::{ImportOptions, NoLink, OppositeEdges, shell_word};
use crate::formats::read::parsed::{Parsed, note_skipped};
use crate::formats::read::table::columns::node_key;
use crate::formats::read::table::numbers::{Numbers, small_number};
use crate::formats::read::table::rows::Rows;
use crate::graph::NodeId;
use crate::problem::{Node, NodeKey};
use crate::text::Message;

impl<'t> Matrix<'t> {
    fn check_widths(&self, separator: char) -> Reading {
        let expected = self.first_column + self.column_nodes.len();
        match self.rows.iter().find(|row| row.cells.len() > expected) {
            Some(row) => Err(row.too_wide(expected, separator)),
            None => Ok(()),
        }
    }

    /// Reads the matrix as required path counts. Returns the two nodes, the count and the line number of each
    /// cell. If one triangle is all zeros, it is taken as not filled in and is dropped.
    pub(in crate::formats::read::table) fn read_paths(
        &self,
        separator: char,
    ) -> Reading<Vec<(usize, usize, u32, usize)>> {
        self.check_widths(separator)?;
        let mut cells = Vec::new();
        for Entry { from, to, text, line, .. } in
            self.entries().filter(|entry| entry.from != entry.to && entry.text != "-")
        {
            cells.push((from, to, small_number(text).paths().map_err(|cause| Fault::at(line, cause))?, line));
        }
        for side in [Ordering::Less, Ordering::Greater] {
            if cells.iter().all(|&(row, column, paths, _)| row.cmp(&column) != side || paths == 0) {
                cells.retain(|(row, column, ..)| row.cmp(column) != side);
            }
        }
        Ok(cells)
    }

    /// Makes a link for each pair that has a cost. `rows` are those of the whole table.
    pub(in crate::formats::read::table) fn read_costs(
        self,
        rows: &Rows<'t>,
        options: &ImportOptions,
    ) -> Reading<Parsed> {
        self.check_widths(rows.separator)?;
        let size = self.size;
        Limit::MatrixRows.check(size, None)?;
        let mut numbers = Numbers::of_one_kind(rows.clone(), options.decimal);
        let mut costs = vec![None; size * size];
        let mut lines = vec![0; size];
        let no_link =
            if let Some(NoLink::Value(text)) = &options.no_link { Some(text.as_str()) } else { None };
        let no_link_number: Option<f64> = no_link.and_then(|text| text.parse().ok());
        for entry in self.entries().filter(|entry| entry.from != entry.to && !is_no_link(entry.text)) {
            if no_link == Some(entry.text) {
                continue;
            }
            let value =
                numbers.value(entry.text, entry.column).map_err(|cause| Fault::at(entry.line, cause))?;
            if no_link_number.is_some() && value.number() == no_link_number {
                continue;
            }
            let refusal = |cause: Message| {
                let flags = format!("--no-link {}", shell_word(entry.text));
                Fault::at(entry.line, if no_link.is_none() { cause.with_flags(flags) } else { cause })
            };
            costs[entry.from * size + entry.to] = Some(value.cost().map_err(refusal)?);
            lines[entry.from] = entry.line;
        }
        let pairs = || (0..size).flat_map(|a| (a + 1..size).map(move |b| (a, b)));
        let both_ways = |(a, b): (usize, usize)| [costs[a * size + b], costs[b * size + a]];
        // A 0 means a link of zero cost only if the matrix marks missing links in some other way. Otherwise a
        // 0 means no link.
        let is_lopsided = |pair| matches!(both_ways(pair), [Some(0.0), Some(other)] | [Some(other), Some(0.0)] if other > 0.0);
        let zero_is_link = options.no_link.is_some()
            || pairs().any(|pair| both_ways(pair) == [None, None]) && !pairs().any(is_lopsided);

        let key = |node: usize| {
            self.labels.get(node).map_or(NodeKey::Number(node as i64 + 1), |(label, _)| node_key(label))
        };
        let mut parsed = Parsed {
            nodes: (0..size).map(key).map(Node::new).collect(),
            is_edge_list: true,
            ..Parsed::default()
        };
        let mut unequal = 0_usize;
        let mut zeros = 0_usize;
        for (a, b) in pairs() {
            let given = both_ways((a, b));
            let mut add = |from: usize, to: usize, cost| {
                parsed.add_priced([from, to].map(NodeId::new), cost, lines[a].max(lines[b]))
            };
            match given.map(|cost| cost.filter(|&cost| cost > 0.0 || zero_is_link)) {
                [None, None] => zeros += usize::from(given != [None, None]),
                [Some(cost), None] | [None, Some(cost)] => add(a, b, cost)?,
                [Some(forth), Some(back)] if options.opposite_edges == Some(OppositeEdges::Keep) => {
                    add(a, b, forth)?;
                    add(b, a, back)?;
                }
                [Some(forth), Some(back)] => {
                    unequal += usize::from(forth != back);
                    add(a, b, forth.max(back))?;
                }
            }
        }
        let report = &mut parsed.report;
        report.push(if self.labels.is_empty() {
            msg!("matrix-numbered", size = size)
        } else {
            msg!("matrix-read", size = size)
        });
        if self.has_margins {
            report.push(msg!("matrix-margins"));
        }
        if zeros > 0 {
            // Zeros were read as "no link". If they are few, they might be real zero distances, so the note
            // becomes a warning.
            let note = msg!("matrix-zeros", count = zeros).with_flags("--no-link none");
            report.push(if 4 * zeros <= parsed.links.len() { note.into_doubt() } else { note });
        }
        if no_link.is_none() {
            report.extend(stand_in_doubt(&costs));
        }
        if unequal > 0 {
            report.push(msg!("opposite-unequal", count = unequal));
        }
        report.extend(numbers.report(|_| true));
        note_skipped(self.skipped, report);
        parsed.interpretation.is_matrix = true;
        Ok(parsed)
    }
}

/// Warns if the highest cost seems to stand for "no link". Programs without infinity write 9999 or another
/// number far above the rest.
fn stand_in_doubt(costs: &[Option<f64>]) -> Option<Message> {
    let all = || costs.iter().flatten().copied();
    let highest = all().reduce(f64::max)?;
    let next = all().filter(|&cost| 0.0 < cost && cost < highest).reduce(f64::max)?;
    let count = all().filter(|&cost| cost == highest).count();
    let value = highest.to_string();
    let is_nines = highest >= 99.0 && value.bytes().all(|digit| b"9.".contains(&digit));
    if !(is_nines && highest > 1.5 * next || count > 2 && highest >= 5.0 * next || highest >= 1000.0 * next) {
        return None;
    }
    let flags = format!("--no-link {value}");
    Some(msg!("matrix-stand-in", value = value, count = count).with_flags(flags).into_doubt())
}
