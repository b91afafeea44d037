//! `hormiga sheet`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use rayon::prelude::*;

use super::failure::{Failure, Outcome};
use super::{console, input, outputs};
use crate::formats::{ImportOptions, Source, read_text};
use crate::picture::Layout;
use crate::platform::AtomicFile;
use crate::problem::Instance;
use crate::teaching::{Assignment, Edition, sheets_html};
use crate::text::Language;
use crate::text::number::counted;

const MOST_STUDENTS: u16 = 1000;

#[derive(Debug, clap::Args)]
pub(super) struct Sheet {
    /// The instance [default: valley-ring, with 8 nodes and 15 edges]
    file: Option<PathBuf>,
    /// The sheets to write, a page for each student
    #[arg(long, value_name = "SHEETS.html")]
    out: PathBuf,
    /// The answer keys to write [default: SHEETS-key.html]
    #[arg(long, value_name = "KEYS.html")]
    key: Option<PathBuf>,
    /// How many sheets to make
    #[arg(long, value_name = "COUNT", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=i64::from(MOST_STUDENTS)))]
    students: u16,
    /// A text file with a student's name on each line
    #[arg(long, value_name = "FILE", conflicts_with = "students")]
    names: Option<PathBuf>,
    /// The first student's seed; each further student has the next
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The language of the sheets
    #[arg(long, default_value = "en", value_parser = PossibleValuesParser::new(["en", "es"]).map(|code| if code == "es" { Language::Spanish } else { Language::English }))]
    language: Language,
    /// The weight of pheromone
    #[arg(long, default_value_t = 1.0, allow_negative_numbers = true)]
    alpha: f64,
    /// The weight of cheapness
    #[arg(long, default_value_t = 2.0, allow_negative_numbers = true)]
    beta: f64,
    /// The evaporation rate
    #[arg(long, default_value_t = 0.3, allow_negative_numbers = true)]
    rho: f64,
    /// K, the number of candidates
    #[arg(long, default_value_t = Assignment::USUAL_PATHS, value_parser = clap::value_parser!(u8).range(2..=10))]
    paths: u8,
    /// Print what was written as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    import: ImportOptions,
}

impl Sheet {
    pub(super) fn run(self) -> Outcome {
        let key = self.key.clone().unwrap_or_else(|| key_beside(&self.out));
        let files = [(&self.out, Edition::Sheet), (&key, Edition::Key)];
        files.iter().try_for_each(|(file, _)| refuse_other_format(file))?;
        outputs::check(self.file.iter().chain(&self.names), &self.import, [&self.out, &key])?;
        let students = self.students()?;
        let Self { alpha, beta, rho, paths, .. } = self;
        let assignment = Assignment { instance: Arc::new(self.instance()?), alpha, beta, rho, paths };
        let exercises = students.par_iter().map(|(seed, name)| assignment.exercise(*seed, name.clone()));
        let exercises = exercises.collect::<Result<Vec<_>, _>>()?;

        self.language.make_current();
        let layout = Layout::of(&assignment.instance);
        let mut written = Vec::new();
        for (path, edition) in files {
            let mut file = AtomicFile::create(path)?;
            file.append(|out| out.write_all(sheets_html(&exercises, &layout, edition).as_bytes()))?;
            written.push(file);
        }
        // The sheets file and the answer-key file are replaced only after both are written, so that a failed
        // write does not leave new sheets beside old keys.
        written.into_iter().try_for_each(AtomicFile::commit)?;

        let [out, key] = [&self.out, &key].map(|file| file.display().to_string());
        if self.json {
            let sheets = students.iter().map(|(seed, name)| serde_json::json!({"seed": seed, "name": name}));
            console::print_json(
                &serde_json::json!({"out": out, "key": key, "sheets": sheets.collect::<Vec<_>>()}),
            )
        } else {
            let [sheets, keys] = ["sheet", "answer key"].map(|noun| counted(students.len(), noun));
            console::print(format_args!("{out}: {sheets}\n{key}: {keys}"))
        }
    }

    fn instance(&self) -> Outcome<Instance> {
        if let Some(file) = &self.file {
            return input::load_feasible(file, &self.import);
        }
        let json = include_bytes!("../../instances/valley-ring.json");
        let instance = Source::from_bytes("valley-ring.json".as_ref(), json)?.import(&self.import)?.instance;
        instance.check_feasible()?;
        Ok(instance)
    }

    /// Returns each student's random seed, with the student's name if one was given.
    fn students(&self) -> Outcome<Vec<(u64, Option<String>)>> {
        let names = match &self.names {
            Some(file) => read_names(file)?,
            None => vec![None; self.students.into()],
        };
        Ok((0..).zip(names).map(|(index, name)| (self.seed.wrapping_add(index), name)).collect())
    }
}

fn read_names(file: &Path) -> Outcome<Vec<Option<String>>> {
    let text = read_text(file)?;
    let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    let names: Vec<_> = lines.map(|name| Some(name.to_owned())).collect();
    if !(1..=MOST_STUDENTS.into()).contains(&names.len()) {
        let file = file.display();
        let found = counted(names.len(), "name");
        return Err(Failure::Input(format!("{file}: it has {found}; give 1 to {MOST_STUDENTS}, one a line")));
    }
    Ok(names)
}

fn key_beside(sheets: &Path) -> PathBuf {
    let mut name = sheets.file_stem().unwrap_or_default().to_owned();
    name.push("-key.html");
    sheets.with_file_name(name)
}

/// Refuses a file name such as `class.pdf`, whose extension suggests a format other than HTML.
fn refuse_other_format(file: &Path) -> Outcome {
    match file.extension().map(std::ffi::OsStr::to_ascii_lowercase) {
        Some(extension) if extension != "html" && extension != "htm" => Err(Failure::Input(format!(
            "{}: sheets are HTML, so end the name in .html; a browser prints them to PDF",
            file.display()
        ))),
        _ => Ok(()),
    }
}
