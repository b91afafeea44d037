//! A test case for import messages: a file that causes one error or warning, the fix, and the graph expected
//! after the fix.

use std::path::Path;

use clap::Parser;

use crate::formats::ImportOptions;
use crate::formats::tests::import;
use crate::text::{Language, Message};

/// The file name by which a test case's flags refer to its table of nodes or of requirements.
pub(super) const TABLE: &str = "table.csv";

pub(crate) struct Case {
    key: &'static str,
    pub(crate) file: Vec<u8>,
    flags: &'static str,
    table: &'static str,
    way_out: WayOut,
    /// The numbers of nodes and of edges, and the total cost to one decimal.
    graph: (usize, usize, f64),
    /// The highest requirement.
    paths: u32,
}

enum WayOut {
    /// The user adds the first flag that the message suggests. A non-empty string replaces the suggested
    /// value.
    Follow(&'static str),
    /// The flags that the user gave were wrong, and the fix is to use these flags instead.
    Choose(&'static str),
    /// The user corrects the line that the message names. The string is the corrected file.
    Correct(String),
    /// The user converts the file, or gets it anew.
    Replace(Vec<u8>),
    /// The user corrects the table of nodes or of requirements. The string is the corrected table.
    CorrectTable(&'static str),
}

/// Makes a test case in which `file` causes the message `key`. By default the fix is the flag that the
/// message suggests, and the expected graph is a triangle that costs 12.
pub(super) fn case(key: &'static str, file: impl Into<Vec<u8>>) -> Case {
    Case {
        key,
        file: file.into(),
        flags: "",
        table: "",
        way_out: WayOut::Follow(""),
        graph: (3, 3, 12.0),
        paths: 1,
    }
}

/// Makes a test case whose file is `sound` with the first `good` replaced by `bad`. The fix is to restore
/// `sound`.
pub(super) fn damaged(key: &'static str, sound: &str, good: &str, bad: &str) -> Case {
    Case { way_out: WayOut::Correct(sound.to_owned()), ..case(key, sound.replacen(good, bad, 1)) }
}

impl Case {
    pub(super) fn given(self, flags: &'static str) -> Self {
        Self { flags, ..self }
    }

    pub(super) fn with_table(self, table: &'static str) -> Self {
        Self { table, ..self }
    }

    pub(super) fn follow_with(self, value: &'static str) -> Self {
        Self { way_out: WayOut::Follow(value), ..self }
    }

    pub(super) fn choose(self, flags: &'static str) -> Self {
        Self { way_out: WayOut::Choose(flags), ..self }
    }

    pub(super) fn replace_by(self, file: impl Into<Vec<u8>>) -> Self {
        Self { way_out: WayOut::Replace(file.into()), ..self }
    }

    pub(super) fn correct_table(self, table: &'static str) -> Self {
        Self { way_out: WayOut::CorrectTable(table), ..self }
    }

    pub(super) fn gives(self, nodes: usize, edges: usize, cost: f64) -> Self {
        Self { graph: (nodes, edges, cost), ..self }
    }

    pub(super) fn needing(self, paths: u32) -> Self {
        Self { paths, ..self }
    }

    #[cfg(feature = "gui")]
    pub(crate) fn is_settled_by_a_flag(&self) -> bool {
        matches!(self.way_out, WayOut::Follow(_))
    }

    /// Writes the case's extra table to `folder` and imports the case's file. Returns the options used and
    /// the expected error or warning.
    pub(crate) fn complaint(&self, folder: &Path) -> Result<(ImportOptions, Message), String> {
        std::fs::write(folder.join(TABLE), self.table).unwrap();
        let options = options(self.flags, folder);
        let all = complaints(&self.file, &options);
        match all.iter().find(|complaint| complaint.keys().contains(&self.key)) {
            Some(complaint) => Ok((options, complaint.clone())),
            None => Err(format!("{}: it is not among {:?}", self.key, texts(&all))),
        }
    }

    /// Applies the case's fix and checks the result. Returns the error or warning that the fix removed.
    pub(super) fn settle(&self, folder: &Path) -> Result<Message, String> {
        let (_, complaint) = self.complaint(folder)?;
        let failure = |why: String| Err(format!("{}: {why}, after “{complaint}”", self.key));
        // The GUI does not show command-line flags, so the message's own text must give advice, after a
        // semicolon.
        if [Language::English, Language::Spanish]
            .iter()
            .any(|&language| !complaint.text(language).contains("; "))
        {
            return failure("the text gives no advice".to_owned());
        }
        let ways: Vec<&str> = complaint.flags().into_iter().flat_map(|flags| flags.split(" or ")).collect();
        for way in ways.iter().filter(|way| !has_blank_to_fill(way)) {
            let after = complaints(&self.file, &options(&format!("{} {way}", self.flags), folder));
            if after.iter().any(|other| other.keys().contains(&self.key)) {
                return failure(format!("{way} does not settle it"));
            }
        }

        let mut file = &self.file[..];
        let mut flags = self.flags.to_owned();
        match &self.way_out {
            WayOut::Follow(_) if ways.is_empty() => return failure("no flag is named".to_owned()),
            WayOut::Follow("") => flags = format!("{flags} {}", ways[0]),
            WayOut::Follow(value) => {
                flags = format!("{flags} {} {value}", ways[0].split(' ').next().unwrap())
            }
            WayOut::Choose(chosen) => flags = (*chosen).to_owned(),
            WayOut::Correct(sound) => {
                let same = sound
                    .lines()
                    .zip(str::from_utf8(file).unwrap().lines())
                    .take_while(|(one, other)| one == other);
                let line = same.count() + 1;
                if !complaint.to_string().starts_with(&format!("net, line {line}:")) {
                    return failure(format!("the fault is on line {line}"));
                }
                file = sound.as_bytes();
            }
            WayOut::Replace(other) => file = other,
            WayOut::CorrectTable(table) => std::fs::write(folder.join(TABLE), table).unwrap(),
        }
        let options = options(&flags, folder);
        let left = complaints(file, &options);
        if !left.is_empty() {
            return failure(format!("there is still {:?}", texts(&left)));
        }
        let instance = import(file, &options).unwrap().instance;
        let cost: f64 = instance.edges().iter().map(|edge| edge.cost).sum();
        let graph = (instance.nodes().len(), instance.edges().len(), (cost * 10.0).round() / 10.0);
        let paths = instance.requirements().highest();
        if (graph, paths) != (self.graph, self.paths) {
            return failure(format!("the graph is {graph:?} and needs {paths}"));
        }
        Ok(complaint)
    }
}

fn has_blank_to_fill(way: &str) -> bool {
    ["A,B", "CHAR", "FILE.csv", "NAME", "VALUE", ":K"].iter().any(|blank| way.ends_with(blank))
}

fn options(flags: &str, folder: &Path) -> ImportOptions {
    #[derive(Parser)]
    #[command(args_override_self = true)]
    struct Flags {
        #[command(flatten)]
        options: ImportOptions,
    }
    let word =
        |word: &str| if word == TABLE { folder.join(word).display().to_string() } else { word.to_owned() };
    Flags::try_parse_from(["hormiga"].into_iter().chain(flags.split_whitespace()).map(word)).unwrap().options
}

/// Imports `file`, and returns the error if that fails, or else the warnings.
pub(super) fn complaints(file: &[u8], options: &ImportOptions) -> Vec<Message> {
    match import(file, options) {
        Ok(imported) => imported.report.into_iter().filter(Message::is_doubt).collect(),
        Err(error) => vec![error.message()],
    }
}

fn texts(messages: &[Message]) -> Vec<String> {
    messages.iter().map(ToString::to_string).collect()
}
