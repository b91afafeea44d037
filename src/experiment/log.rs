//! The CSV file of an experiment. Rows are added as runs finish, so nothing is lost to a crash.

use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::record::{FORMAT, Record};
use crate::formats::{ReadError, WriteError, read_text};
use crate::text::escape::from_csv_text;

const HEADER_START: &str = "instance,preset,alpha,beta,rho,ants,seed,cost,seconds,iterations,optimum,";

pub(crate) struct Log {
    path: PathBuf,
    file: File,
    needs_header: bool,
}

impl Log {
    /// The rows that an earlier run of an experiment left in `path`, if there was one.
    pub(crate) fn earlier_records(path: &Path) -> Result<Vec<Record>, ReadError> {
        if !path.metadata().is_ok_and(|found| found.is_file() && found.len() > 0) {
            return Ok(Vec::new());
        }
        let mut start = Vec::new();
        let read =
            File::open(path).and_then(|file| file.take(HEADER_START.len() as u64).read_to_end(&mut start));
        read.map_err(|error| ReadError::io(path, &error))?;
        // Rows in our column order would corrupt a file that has any other.
        if start != HEADER_START.as_bytes() {
            return Err(ReadError::new(path, Some(1), msg!("experiment-foreign-file")));
        }
        read_records(path)
    }

    /// Opens `path` to add to its [`Self::earlier_records`].
    pub(crate) fn open(path: &Path) -> Result<Self, WriteError> {
        let open = || {
            let old = if path.is_file() { std::fs::read(path)? } else { Vec::new() };
            let whole = whole_rows(&old).len();
            if whole < old.len() {
                OpenOptions::new().write(true).open(path)?.set_len(whole as u64)?;
            }
            let mut file = OpenOptions::new().create(true).append(true).open(path)?;
            if old[..whole].last().is_some_and(|&last| last != b'\n') {
                io::Write::write_all(&mut file, b"\n")?;
            }
            Ok(Self { path: path.to_owned(), file, needs_header: whole == 0 })
        };
        open().map_err(|error: io::Error| WriteError::io(path, &error))
    }

    pub(crate) fn add(&mut self, record: &Record) -> Result<(), WriteError> {
        record
            .write(std::mem::take(&mut self.needs_header), &mut self.file)
            .map_err(|error| WriteError::io(&self.path, &error))
    }
}

pub(crate) fn write_records(records: &[Record], out: &mut dyn io::Write) -> io::Result<()> {
    records.iter().enumerate().try_for_each(|(place, record)| record.write(place == 0, out))
}

/// The rows of an experiment's file, or of several joined end to end.
pub(crate) fn read_records(path: &Path) -> Result<Vec<Record>, ReadError> {
    let text = read_text(path)?;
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
