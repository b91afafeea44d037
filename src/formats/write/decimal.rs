//! CSV for spreadsheets that have a decimal comma, and so separate cells by semicolons.
//!
//! Every table is first made with points and commas, and then transcribed.

use std::io::{self, Write};

use crate::formats::options::DecimalMark;

/// The columns of exported tables that hold names. A name such as `1.5` must keep its point when the decimal
/// mark changes.
const TEXT_COLUMNS: [&str; 12] = [
    "source",
    "target",
    "source_name",
    "target_name",
    "id",
    "name",
    "link_id",
    "needed_by",
    "instance",
    "file",
    "version",
    "run",
];

impl DecimalMark {
    /// Detects the decimal mark of a table that Hormiga wrote. Semicolons in the header mean a decimal comma.
    pub(crate) fn of_table(text: &str) -> Self {
        if text.chars().find(|letter| matches!(letter, ',' | ';' | '\n')) == Some(';') {
            Self::Comma
        } else {
            Self::Point
        }
    }

    /// Writes a CSV table with this decimal mark. `content` writes the table with decimal points, and its
    /// output is converted.
    pub(crate) fn write_table<T>(
        self,
        out: &mut dyn Write,
        content: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> io::Result<T> {
        if self == Self::Point {
            return content(out);
        }
        let mut table = Vec::new();
        let result = content(&mut table)?;
        out.write_all(Self::Point.transcribe(&String::from_utf8_lossy(&table), self).as_bytes())?;
        Ok(result)
    }

    /// Converts the CSV `table` from this decimal mark to the mark `to`. The first row may be a header.
    pub(crate) fn transcribe(self, table: &str, to: Self) -> String {
        let [old_mark, old_separator] = self.signs();
        let [new_mark, new_separator] = to.signs();
        let mut written = String::with_capacity(table.len());
        let mut is_text: Vec<bool> = Vec::new();
        for (index, row) in split_outside_quotes(table, '\n').enumerate() {
            if index > 0 {
                written.push('\n');
            }
            for (column, cell) in split_outside_quotes(row, old_separator).enumerate() {
                if index == 0 {
                    is_text.push(TEXT_COLUMNS.contains(&cell.trim_start_matches('\u{feff}')));
                }
                if column > 0 {
                    written.push(new_separator);
                }
                let is_number = || cell.replace(old_mark, ".").parse::<f64>().is_ok();
                if cell.contains(old_mark) && is_text.get(column) != Some(&true) && is_number() {
                    written.extend(
                        cell.chars().map(|letter| if letter == old_mark { new_mark } else { letter }),
                    );
                } else if cell.contains(new_separator) && !cell.starts_with('"') {
                    written.extend(["\"", cell, "\""]);
                } else {
                    written.push_str(cell);
                }
            }
        }
        written
    }

    /// The mark itself, and the separator of cells that goes with it.
    fn signs(self) -> [char; 2] {
        match self {
            Self::Point => ['.', ','],
            Self::Comma => [',', ';'],
        }
    }
}

fn split_outside_quotes(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |letter| {
        is_quoted ^= letter == '"';
        letter == separator && !is_quoted
    })
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};

    #[test]
    fn numbers_change_their_mark_and_names_do_not() {
        let with_points =
            "source,target,cost,note\n1.5,\"a, \"\"b\"\"\n2.5\",118.125,x;y\nc,d,1.5e-7,0.3.0\n";
        let with_commas =
            "source;target;cost;note\n1.5;\"a, \"\"b\"\"\n2.5\";118,125;\"x;y\"\nc;d;1,5e-7;0.3.0\n";
        assert_eq!(Point.transcribe(with_points, Comma), with_commas);
        assert_eq!(Comma.transcribe(with_commas, Point), with_points.replace("x;y", "\"x;y\""));
    }
}
