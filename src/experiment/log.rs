//! The CSV file of an experiment. Rows are added as runs finish, so nothing is lost to a crash.

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::record::{Cells, Record};
use crate::algorithms::parameters_of;
use crate::formats::{DecimalMark, ReadError, read_text};
#[cfg(not(target_family = "wasm"))]
use crate::platform::{Destination, WriteError, open_to_append, write_atomically};
use crate::search::{Parameter, Settings};

/// The columns that every experiment's CSV file begins with. Columns for any other algorithm parameters come
/// next.
const COLUMNS: &str = "instance,preset,alpha,beta,rho,ants,seed,cost,seconds,iterations,optimum,paths,tau_initial,\
    tau_min,tau_max,order,deposit,iteration_limit,time_limit,disjoint,file,fingerprint";
/// The columns that every file ends with. Scripts may rely on the position of `format`, so newer
/// columns come after it.
const LAST_COLUMNS: [&str; 8] = [
    "format",
    "evaluation_limit",
    "evaluated",
    "evaluated_at_best",
    "seconds_at_best",
    "evaluated_at_1_percent",
    "seconds_at_1_percent",
    "version",
];
const HEADER_START: &str = "instance,preset,alpha,beta,rho,ants,seed,cost,seconds,iterations,optimum,";
/// Excel needs a byte-order mark to read accented letters. A file that is all ASCII is written without the
/// mark, since it breaks some scripts.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(crate) struct Log {
    path: PathBuf,
    file: File,
    columns: Vec<String>,
    needs_header: bool,
    mark: DecimalMark,
    /// Whether the log is a regular file that has no byte-order mark yet. It is always `false` for a stream.
    is_unmarked: bool,
}

#[cfg(not(target_family = "wasm"))]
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
        let start = String::from_utf8_lossy(&start).replace(';', ",");
        if !start.trim_start_matches(BYTE_ORDER_MARK).starts_with(HEADER_START) {
            return Err(ReadError::new(path, Some(1), msg!("experiment-foreign-file")));
        }
        read_records(path)
    }

    /// Opens the log at `path` for appending runs with the `planned` settings. If those runs need more
    /// columns, the existing file is first rewritten with the extra columns. A file that is not empty keeps
    /// its own decimal mark, and `mark` is ignored.
    pub(crate) fn open(
        path: &Path,
        planned: impl Iterator<Item = Settings>,
        mark: DecimalMark,
    ) -> Result<Self, WriteError> {
        let earlier = if is_stream(path) || !path.exists() { Ok(Rows::default()) } else { Rows::read(path) };
        let earlier = earlier.map_err(|error| WriteError::io(path, &io::Error::other(error.to_string())))?;
        let mark = earlier.mark.unwrap_or(mark);
        let columns = columns_for(earlier.headers.concat(), planned);
        if earlier.headers.iter().any(|header| *header != columns) {
            write_atomically(path, |out| {
                mark.write_table(out, |out| write_table(&columns, &earlier.cells, out))
            })?;
        }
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
            Ok(Self { path: path.to_owned(), file, columns, needs_header: whole == 0, mark, is_unmarked })
        };
        open().map_err(|error: io::Error| WriteError::io(path, &error))
    }

    pub(crate) fn add(&mut self, record: &Record) -> Result<(), WriteError> {
        let failed = |error| WriteError::io(&self.path, &error);
        // The row is formatted together with the header, which tells the formatter which cells are numbers.
        // The header is cut off below if the file already has one.
        let mut table = Vec::new();
        self.mark
            .write_table(&mut table, |out| write_rows(&self.columns, &[record.to_cells()], out))
            .map_err(failed)?;
        let header_length = table.iter().position(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        let row = if self.needs_header { &table[..] } else { &table[header_length..] };
        self.needs_header = false;
        self.file.write_all(row).map_err(failed)?;
        if self.is_unmarked && !row.is_ascii() {
            let rows = std::fs::read(&self.path).map_err(failed)?;
            write_atomically(&self.path, |out| write_marked(&rows, out))?;
            self.file = open_to_append(&self.path).map_err(failed)?;
            self.is_unmarked = false;
        }
        Ok(())
    }
}

#[cfg(not(target_family = "wasm"))]
fn is_stream(path: &Path) -> bool {
    Destination::of(path).is_ok_and(|destination| destination == Destination::Stream)
}

fn write_marked(rows: &[u8], out: &mut dyn Write) -> io::Result<()> {
    if !rows.is_ascii() {
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    }
    out.write_all(rows)
}

/// Lists a file's columns, each once. The `earlier` columns come first, then `COLUMNS`, then the parameters
/// of the `planned` algorithms. [`LAST_COLUMNS`] always come last.
fn columns_for(earlier: Vec<String>, planned: impl Iterator<Item = Settings>) -> Vec<String> {
    let mut algorithms: Vec<_> = planned.map(|settings| settings.algorithm()).collect();
    algorithms.dedup();
    let parameters = parameters_of(&algorithms).into_iter().map(Parameter::field);
    let mut columns = Vec::new();
    for column in earlier.into_iter().chain(COLUMNS.split(',').map(str::to_owned)).chain(parameters) {
        if !columns.contains(&column) && !LAST_COLUMNS.contains(&column.as_str()) {
            columns.push(column);
        }
    }
    columns.extend(LAST_COLUMNS.map(str::to_owned));
    columns
}

fn write_rows(columns: &[String], rows: &[Cells], out: &mut dyn Write) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(columns)?;
    for Cells(cells) in rows {
        writer.write_record(columns.iter().map(|column| cells.get(column).map_or("", String::as_str)))?;
    }
    writer.flush()
}

fn write_table(columns: &[String], rows: &[Cells], out: &mut dyn Write) -> io::Result<()> {
    let mut table = Vec::new();
    write_rows(columns, rows, &mut table)?;
    write_marked(&table, out)
}

pub(crate) fn write_records(records: &[Record], out: &mut dyn Write) -> io::Result<()> {
    let columns = columns_for(Vec::new(), records.iter().map(|record| record.settings));
    write_table(&columns, &records.iter().map(Record::to_cells).collect::<Vec<_>>(), out)
}

/// Reads the rows of an experiment's CSV file, which may be several such files concatenated.
pub(crate) fn read_records(path: &Path) -> Result<Vec<Record>, ReadError> {
    let Rows { cells, lines, .. } = Rows::read(path)?;
    let read = |(cells, line)| Record::from_cells(cells).map_err(|cause| ReadError::new(path, line, cause));
    cells.iter().zip(lines).map(read).collect()
}

/// The cells of a file as text, before they are read as records.
#[derive(Default)]
struct Rows {
    /// The file's header rows. There are several if the file was made by concatenating others.
    headers: Vec<Vec<String>>,
    cells: Vec<Cells>,
    lines: Vec<Option<usize>>,
    /// The file's decimal mark, or `None` if the file is empty.
    mark: Option<DecimalMark>,
}

impl Rows {
    fn read(path: &Path) -> Result<Self, ReadError> {
        let text = read_text(path)?.replace(&format!("\n{BYTE_ORDER_MARK}"), "\n");
        let mark = DecimalMark::of_table(&text);
        let text = if mark == DecimalMark::Point { text } else { mark.transcribe(&text, DecimalMark::Point) };
        let line_of = |position: Option<&csv::Position>| position.map(|position| position.line() as usize);
        let refuse =
            |line, detail: String| ReadError::new(path, line, msg!("experiment-bad-row", detail = detail));
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .from_reader(whole_rows(text.as_bytes()));
        let mut rows = Self { mark: (!text.is_empty()).then_some(mark), ..Self::default() };
        for row in reader.records() {
            let row = row.map_err(|error| refuse(line_of(error.position()), error.to_string()))?;
            let line = line_of(row.position());
            let texts = row.iter().map(str::to_owned);
            let is_header = ["preset", "fingerprint"].iter().all(|name| row.iter().any(|cell| cell == *name));
            if is_header {
                rows.headers.push(texts.collect());
                continue;
            }
            match rows.headers.last() {
                None => rows.headers.push(texts.collect()),
                Some(header) if header.len() == row.len() => {
                    rows.cells.push(Cells(header.iter().cloned().zip(texts).collect()));
                    rows.lines.push(line);
                }
                Some(header) => {
                    let cause = msg!("experiment-row-length", cells = row.len(), columns = header.len());
                    return Err(ReadError::new(path, line, cause));
                }
            }
        }
        Ok(rows)
    }
}

/// Leaves out the last row if a crash cut it short. Such a row has no line end, and lacks some
/// cells or part of its last cell.
fn whole_rows(bytes: &[u8]) -> &[u8] {
    if last_row_is_whole(bytes) {
        return bytes;
    }
    bytes.iter().rposition(|&byte| byte == b'\n').map_or(&[], |end| &bytes[..=end])
}

fn last_row_is_whole(bytes: &[u8]) -> bool {
    let has_commas = DecimalMark::of_table(&String::from_utf8_lossy(bytes)) == DecimalMark::Comma;
    let mut reader =
        csv::ReaderBuilder::new().delimiter(if has_commas { b';' } else { b',' }).from_reader(bytes);
    // The CSV reader returns an error for a row with fewer cells than the header, so such a row counts as cut
    // short.
    let Some(Ok(row)) = reader.byte_records().last() else { return false };
    let ends_in_version =
        reader.byte_headers().is_ok_and(|header| header.iter().next_back() == Some(b"version"));
    let last = String::from_utf8_lossy(row.iter().next_back().unwrap_or_default());
    if ends_in_version {
        // A complete version cell has three numbers, or is empty in a row that an older release wrote.
        last.is_empty() || last.split('.').filter(|part| !part.is_empty()).count() >= 3
    } else {
        // A file that an older release wrote ends each row with the number of its format.
        last.parse::<u32>().is_ok()
    }
}
