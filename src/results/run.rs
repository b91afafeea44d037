//! A saved run: the instance, the parameters, and any changes to them during the run. Opening the file
//! replays the run.

use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::sync::Arc;

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::saved_schedule::{Change, changes_of, schedule_of};
use crate::algorithms::{PAPER, PAPER_LS};
use crate::formats::{ImportOptions, ReadError, Source, json_error, write_json};
use crate::platform::File;
use crate::problem::{Design, Instance};
use crate::search::{Schedule, Settings};
use crate::text::{Message, number, quote};

/// The newest version of the file format. Format 2 added algorithms and pheromone update rules but no fields,
/// and format 3 added `priced-ants`.
const NEWEST_FORMAT: u32 = 3;
const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SavedRun {
    pub(crate) instance: Arc<Instance>,
    pub(crate) schedule: Schedule,
    pub(crate) iterations: u64,
    /// The cost of the best design when the run was saved, which a replay should arrive at.
    pub(crate) best_cost: Option<f64>,
    /// The version of the program that saved the run.
    pub(crate) version: String,
}

#[derive(Serialize, Deserialize)]
struct Document {
    format: u32,
    version: String,
    iterations: u64,
    best_cost: Option<f64>,
    params: Settings,
    changes: Vec<Change>,
    instance: Box<RawValue>,
    /// Results other than this run, which the window saves in the same file when it quits.
    #[serde(default, skip_serializing_if = "Option::is_none", skip_deserializing)]
    work: Option<Box<RawValue>>,
}

impl SavedRun {
    /// Whether the file at `path` is a saved run. The answer for a pipe is always no, since checking would
    /// consume its contents.
    pub(crate) fn is_in(path: &Path) -> bool {
        #[derive(Deserialize)]
        #[expect(dead_code, reason = "only which fields there are matters")]
        struct Fields {
            params: IgnoredAny,
            instance: IgnoredAny,
            /// In an instance file this field is a list, which fails to parse as `()` and so ends
            /// the reading early.
            nodes: Option<()>,
        }
        let read = || -> io::Result<Fields> {
            let mut reader = BufReader::new(File::open(path)?);
            if reader.fill_buf()?.starts_with("\u{feff}".as_bytes()) {
                reader.consume(3);
            }
            Ok(serde_json::from_reader(reader)?)
        };
        path.is_file() && read().is_ok()
    }

    pub(crate) fn new(
        instance: Arc<Instance>,
        schedule: Schedule,
        iterations: u64,
        best_cost: Option<f64>,
    ) -> Self {
        Self { instance, schedule, iterations, best_cost, version: VERSION.to_owned() }
    }

    /// Whether a replay may legitimately differ from the saved run because another release saved it. Only the
    /// algorithms `paper` and `paper-ls` give the same results in every release.
    pub(crate) fn may_replay_differently(&self) -> bool {
        let may_improve = |settings: Settings| ![&PAPER, &PAPER_LS].contains(&settings.algorithm());
        self.version != VERSION && self.schedule.all().any(may_improve)
    }

    /// Returns a note for the user if a replay may differ because another version saved the run. The note
    /// gives that version and the saved cost.
    pub(crate) fn note_on_version(&self) -> Option<Message> {
        if !self.may_replay_differently() {
            return None;
        }
        let cost = number::plain(self.best_cost?, 12);
        let version = quote::excerpt(&self.version);
        Some(msg!("run-of-another-version", version = version, cost = cost, iterations = self.iterations))
    }

    /// Whether a replay that ends with `best` has arrived at the saved cost.
    pub(crate) fn is_reproduced_by(&self, best: Option<&Design>) -> bool {
        [best.map(Design::decimal_cost), best.map(Design::cost)].contains(&self.best_cost)
    }

    pub(crate) fn parse(path: &Path, text: &str) -> Result<Self, ReadError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let refuse = |cause| ReadError::new(path, None, cause);
        let Version { format } = serde_json::from_str(text).map_err(|error| json_error(path, &error))?;
        if format > NEWEST_FORMAT {
            return Err(refuse(msg!("results-newer-format", format = format)));
        }
        let document: Document = serde_json::from_str(text).map_err(|error| json_error(path, &error))?;
        let schedule = schedule_of(document.params, document.changes);
        let source = Source::from_bytes(&path.join("instance"), document.instance.get().as_bytes())?;
        let instance = Arc::new(source.import(&ImportOptions::default())?.instance);
        let Document { iterations, best_cost, version, .. } = document;
        Ok(Self { instance, schedule, iterations, best_cost, version })
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write_with(None, out)
    }

    pub(crate) fn write_with(&self, work: Option<Box<RawValue>>, out: &mut dyn Write) -> io::Result<()> {
        let mut instance = Vec::new();
        write_json(&self.instance, &mut instance)?;
        let document = Document {
            format: self.schedule.all().map(|settings| settings.least_format()).fold(1, u32::max),
            version: self.version.clone(),
            iterations: self.iterations,
            best_cost: self.best_cost,
            params: self.schedule.at(0),
            changes: changes_of(&self.schedule),
            instance: serde_json::from_slice(&instance)?,
            work,
        };
        serde_json::to_writer(&mut *out, &document)?;
        writeln!(out)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;

    #[test]
    fn a_run_is_written_in_the_first_format_that_can_hold_it() {
        for (format, name) in [(1, "run-1-paper-ls.json"), (2, "run-2.json"), (3, "run-3.json")] {
            let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/saved").join(name);
            let text = std::fs::read_to_string(&path).unwrap();
            let mut written = Vec::new();
            SavedRun::parse(&path, &text).unwrap().write(&mut written).unwrap();
            let [sample, written] =
                [text.as_bytes(), &written].map(|it| serde_json::from_slice::<Value>(it).unwrap());
            assert_eq!(written["format"], format);
            assert_eq!((&written["params"], &written["changes"]), (&sample["params"], &sample["changes"]));
        }
    }
}
