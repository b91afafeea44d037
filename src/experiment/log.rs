//! The CSV file of an experiment. Rows are added as runs finish, so nothing is lost to a crash.

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::record::{FORMAT, Record};
use crate::formats::{Destination, ReadError, WriteError, open_to_append, read_text, write_atomically};
use crate::text::escape::from_csv_text;

const HEADER_START: &str = "instance,preset,alpha,beta,rho,ants,seed,cost,seconds,iterations,optimum,";
/// Excel needs it to read accents. A file that is all ASCII has none, since some scripts trip on it.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(crate) struct Log {
    path: PathBuf,
    file: File,
    needs_header: bool,
    /// Whether it is a file, not a stream, and has no byte-order mark yet.
    is_unmarked: bool,
}

impl Log {
    /// The rows that an earlier run of an experiment left in `path`, if there was one.
    pub(crate) fn earlier_records(path: &Path) -> Result<Vec<Record>, ReadError> {
        if is_stream(path) || !path.metadata().is_ok_and(|found| found.is_file() && found.len() > 0) {
            return Ok(Vec::new());
        }
        let mut start = Vec::new();
        let length = (BYTE_ORDER_MARK.len() + HEADER_START.len()) as u64;
        let read = File::open(path).and_then(|file| file.take(length).read_to_end(&mut start));
        read.map_err(|error| ReadError::io(path, &error))?;
        // Rows in our column order would corrupt a file that has any other.
        if !start
            .strip_prefix(BYTE_ORDER_MARK.as_bytes())
            .unwrap_or(&start)
            .starts_with(HEADER_START.as_bytes())
        {
            return Err(ReadError::new(path, Some(1), msg!("experiment-foreign-file")));
        }
        read_records(path)
    }

    /// Opens `path` to add to its [`Self::earlier_records`].
    pub(crate) fn open(path: &Path) -> Result<Self, WriteError> {
        let open = || {
            let mut file = open_to_append(path)?;
            let old = if is_stream(path) { Vec::new() } else { std::fs::read(path)? };
            let whole = whole_rows(&old).len();
            if whole < old.len() {
                OpenOptions::new().write(true).open(path)?.set_len(whole as u64)?;
            }
            if old[..whole].last().is_some_and(|&last| last != b'\n') {
                file.write_all(b"\n")?;
            }
            let is_unmarked = !is_stream(path) && !old[..whole].starts_with(BYTE_ORDER_MARK.as_bytes());
            Ok(Self { path: path.to_owned(), file, needs_header: whole == 0, is_unmarked })
        };
        open().map_err(|error: io::Error| WriteError::io(path, &error))
    }

    pub(crate) fn add(&mut self, record: &Record) -> Result<(), WriteError> {
        let failed = |error| WriteError::io(&self.path, &error);
        let mut row = Vec::new();
        record.write(std::mem::take(&mut self.needs_header), &mut row).map_err(failed)?;
        self.file.write_all(&row).map_err(failed)?;
        if self.is_unmarked && !row.is_ascii() {
            let rows = std::fs::read(&self.path).map_err(failed)?;
            write_atomically(&self.path, |out| write_marked(&rows, out))?;
            self.file = open_to_append(&self.path).map_err(failed)?;
            self.is_unmarked = false;
        }
        Ok(())
    }
}

fn is_stream(path: &Path) -> bool {
    Destination::of(path).is_ok_and(|destination| destination == Destination::Stream)
}

fn write_marked(rows: &[u8], out: &mut dyn Write) -> io::Result<()> {
    if !rows.is_ascii() {
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    }
    out.write_all(rows)
}

pub(crate) fn write_records(records: &[Record], out: &mut dyn Write) -> io::Result<()> {
    let mut rows = Vec::new();
    records.iter().enumerate().try_for_each(|(place, record)| record.write(place == 0, &mut rows))?;
    write_marked(&rows, out)
}

/// The rows of an experiment's file, or of several joined end to end.
pub(crate) fn read_records(path: &Path) -> Result<Vec<Record>, ReadError> {
    let text = read_text(path)?.replace(&format!("\n{BYTE_ORDER_MARK}"), "\n");
    let refuse = |error: csv::Error| {
        let line = error.position().map(|position| position.line() as usize);
        let detail = match error.kind() {
            csv::ErrorKind::Deserialize { err, .. } => err.to_string(),
            _ => error.to_string(),
        };
        ReadError::new(path, line, msg!("experiment-bad-row", detail = detail))
    };
    let mut reader = csv::Reader::from_reader(whole_rows(text.as_bytes()));
    let header = reader.headers().map_err(refuse)?.clone();
    let mut records = Vec::new();
    for row in reader.records() {
        let row = row.map_err(refuse)?;
        if row == header {
            continue;
        }
        let mut record: Record = row.deserialize(Some(&header)).map_err(refuse)?;
        record.instance = from_csv_text(&record.instance).into();
        let line = row.position().map(|position| position.line() as usize);
        if record.format > FORMAT {
            return Err(ReadError::new(path, line, msg!("results-newer-format", format = record.format)));
        }
        if !(record.cost.is_finite() && record.seconds.is_finite()) {
            return Err(ReadError::new(path, line, msg!("experiment-bad-number")));
        }
        records.push(record);
    }
    Ok(records)
}

/// Without a last row that a crash cut short: one with no line end and no format number.
fn whole_rows(bytes: &[u8]) -> &[u8] {
    if bytes.ends_with(format!(",{FORMAT}").as_bytes()) && last_row_is_full(bytes) {
        return bytes;
    }
    bytes.iter().rposition(|&byte| byte == b'\n').map_or(&[], |end| &bytes[..=end])
}

fn last_row_is_full(bytes: &[u8]) -> bool {
    csv::Reader::from_reader(bytes).byte_records().last().is_some_and(|row| row.is_ok())
}
