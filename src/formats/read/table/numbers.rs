//! Numbers with decimal commas, thousands separators and currency signs.

use std::cell::OnceCell;

use super::rows::Rows;
use crate::formats::options::DecimalMark::{self, Comma, Point};
use crate::formats::read::value::Value;
use crate::text::Message;
use crate::text::quote::excerpt;

/// Parses the numbers in one table. An ambiguous cell such as `1,234` is read with the decimal mark that the
/// rest of its column uses.
pub(super) struct Numbers<'t> {
    rows: Rows<'t>,
    chosen: Option<DecimalMark>,
    /// Whether all columns hold the same quantity, as in a matrix, and so must share one decimal mark.
    is_one_kind: bool,
    /// Each column has two flags: some cell surely has a decimal point, and some cell surely has a decimal
    /// comma.
    evidence: OnceCell<Vec<[bool; 2]>>,
    /// A note for each column whose decimal mark had to be guessed, quoting the first ambiguous cell.
    assumed: Vec<(usize, Message)>,
}

impl<'t> Numbers<'t> {
    pub(super) fn new(rows: Rows<'t>, chosen: Option<DecimalMark>) -> Self {
        Self { rows, chosen, is_one_kind: false, evidence: OnceCell::new(), assumed: Vec::new() }
    }

    pub(super) fn of_one_kind(rows: Rows<'t>, chosen: Option<DecimalMark>) -> Self {
        Self { is_one_kind: true, ..Self::new(rows, chosen) }
    }

    /// Returns a number if the cell is one, and otherwise its text.
    pub(super) fn value<'c>(&mut self, cell: &'c str, column: usize) -> Result<Value<'c>, Message> {
        if let Ok(whole) = cell.parse() {
            return Ok(Value::Integer(whole));
        }
        let number = match (self.chosen, readings(cell)) {
            (Some(Point), [number, _]) | (Some(Comma), [_, number]) => {
                if number.is_none() && is_number(cell) {
                    return Err(msg!("not-a-number", value = excerpt(cell)));
                }
                number
            }
            (None, [Some(by_point), Some(by_comma)]) if by_point != by_comma => {
                Some(if self.mark_of(cell, column)? == Point { by_point } else { by_comma })
            }
            (None, [by_point, by_comma]) => by_point.or(by_comma),
        };
        Ok(number.map_or(Value::text(cell), Value::Real))
    }

    /// Returns the notes on guessed decimal marks, for the columns that pass `is_used`.
    pub(super) fn report(self, is_used: impl Fn(usize) -> bool) -> impl Iterator<Item = Message> {
        self.assumed.into_iter().filter(move |(column, _)| is_used(*column)).map(|(_, message)| message)
    }

    fn mark_of(&mut self, cell: &str, column: usize) -> Result<DecimalMark, Message> {
        let kind_of = |column| if self.is_one_kind { 0 } else { column };
        let column = kind_of(column);
        let evidence = self.evidence.get_or_init(|| gather_evidence(self.rows.clone(), kind_of));
        let written = if cell.contains(',') { Comma } else { Point };
        match (evidence.get(column).copied().unwrap_or_default(), self.rows.separator, written) {
            ([true, false], ..) | ([false, false], ',' | ' ', Point) => Ok(Point),
            ([false, true], ..) => Ok(Comma),
            ([false, false], ';', Comma) | ([false, false], '\t' | '|', Point) => {
                if self.assumed.iter().all(|(known, _)| *known != column) {
                    self.assumed.push((
                        column,
                        msg!("number-assumed", value = excerpt(cell)).with_flags(if written == Comma {
                            "--decimal point"
                        } else {
                            "--decimal comma"
                        }),
                    ));
                }
                Ok(written)
            }
            _ => Err(msg!("number-ambiguous", value = excerpt(cell))
                .with_flags("--decimal point or --decimal comma")),
        }
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    parse(cell, Point).is_some() || parse(cell, Comma).is_some()
}

/// Reads a number that never reaches a thousand, such as degrees, so that a comma can only be a decimal mark.
pub(super) fn small_number(cell: &str) -> Value<'_> {
    let number = parse(&cell.trim_end_matches('°').replace(',', "."), Point);
    number.map_or(Value::text(cell), Value::Real)
}

fn gather_evidence(rows: Rows<'_>, kind_of: impl Fn(usize) -> usize) -> Vec<[bool; 2]> {
    let mut evidence: Vec<[bool; 2]> = Vec::new();
    for row in rows.flatten() {
        evidence.resize(evidence.len().max(row.cells.len()), [false; 2]);
        for (column, cell) in row.filled() {
            match readings(cell) {
                [Some(_), None] => evidence[kind_of(column)][0] = true,
                [None, Some(_)] => evidence[kind_of(column)][1] = true,
                _ => {}
            }
        }
    }
    evidence
}

fn readings(cell: &str) -> [Option<f64>; 2] {
    [Point, Comma].map(|mark| parse(cell, mark))
}

fn parse(cell: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, thousands) = if mark == Point { ('.', ',') } else { (',', '.') };
    if cell.starts_with(char::is_alphabetic) || !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    if !cell.contains([thousands, ','])
        && let Ok(plain) = cell.parse()
    {
        return Some(plain);
    }
    let is_decoration = |letter: char| letter.is_whitespace() || "$€£".contains(letter);
    let signed = cell.trim_matches(is_decoration);
    let sign = if signed.starts_with(['-', '−']) { "-" } else { "" };
    let digits = signed.strip_prefix(['-', '−', '+']).unwrap_or(signed).trim_start_matches(is_decoration);
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split([thousands, ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..]
            .iter()
            .all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    if groups.len() > 1 && !is_grouped || digits.starts_with(['-', '+']) {
        return None;
    }
    format!("{sign}{}.{fraction}", groups.concat()).parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_lone_mark_before_three_digits_reads_both_ways() {
        assert_eq!(readings("1,234"), [Some(1234.0), Some(1.234)]);
        assert_eq!(readings("0,234"), [None, Some(0.234)]);
        assert_eq!(readings("1.234,5 €"), [None, Some(1234.5)]);
        assert_eq!(readings("-$1,234,567"), [Some(-1_234_567.0), None]);
        assert_eq!(readings("1\u{a0}234,5"), [None, Some(1234.5)]);
        assert_eq!(readings("1,5E+03"), [None, Some(1500.0)]);
        for text in ["1,2,3", "12 km", "1.2.3", "--1", "10.0.0.1", "1 2"] {
            assert_eq!(readings(text), [None, None], "{text}");
        }
    }
}
