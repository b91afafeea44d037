//! One file that holds all of the user's work. It is written on quitting, and also for crash recovery.
//!
//! The file is a saved run of the open problem, so any release and the `solve` command can open it. An extra
//! field, `work` (format 1), holds the results, the problems in the undo history, and the lessons.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::examples::Example;
use super::kept_results::{CheckedResults, KeptResults};
use crate::app::model::document::Document;
use crate::app::model::lesson::{Answer, Lesson, LessonDraft, OpenLesson};
use crate::formats::{ReadError, json_error};
use crate::results::SavedRun;

const FORMAT: u32 = 1;

/// A copy of the user's work at one moment, which can be written on any thread.
pub(crate) struct KeptWork {
    pub(crate) open: KeptProblem,
    /// The earlier problems that are now only in the undo history, oldest first.
    pub(crate) set_aside: Vec<KeptProblem>,
    /// The opened lessons that a teacher wrote (not the built-in ones), with the student's answers, oldest
    /// first.
    pub(crate) homework: Vec<OpenLesson>,
    /// Whether the last lesson in `homework` is the one on screen.
    pub(crate) is_in_homework: bool,
    pub(crate) draft: Option<LessonDraft>,
    pub(crate) has_unsaved_edits: bool,
}

pub(crate) struct KeptProblem {
    pub(crate) example: Option<Example>,
    pub(crate) run: SavedRun,
    pub(crate) results: KeptResults,
}

/// The work that a file holds besides its saved run, checked and ready to be put back in the window.
#[derive(Clone, Debug)]
pub(crate) struct RestoredWork {
    pub(crate) results: CheckedResults,
    pub(crate) set_aside: Vec<(Document, SavedRun, CheckedResults)>,
    pub(crate) homework: Vec<OpenLesson>,
    pub(crate) is_in_homework: bool,
    pub(crate) draft: Option<LessonDraft>,
    pub(crate) has_unsaved_edits: bool,
}

#[derive(Serialize, Deserialize)]
struct WorkFields {
    format: u32,
    example: Option<Example>,
    has_unsaved_edits: bool,
    results: KeptResults,
    set_aside: Vec<ProblemFields>,
    homework: Vec<HomeworkFields>,
    is_in_homework: bool,
    draft: Option<LessonDraft>,
}

#[derive(Serialize, Deserialize)]
struct ProblemFields {
    example: Option<Example>,
    run: Box<RawValue>,
    results: KeptResults,
}

#[derive(Serialize, Deserialize)]
struct HomeworkFields {
    /// The text of the lesson's file.
    lesson: String,
    setup: usize,
    page: usize,
    reached: usize,
    student: String,
    answers: Vec<Answer>,
    has_run: bool,
}

impl KeptWork {
    /// Whether there is anything to keep besides the instance itself.
    pub(crate) fn has_results(&self) -> bool {
        self.open.run.iterations > 0
            || !self.open.results.is_empty()
            || !self.set_aside.is_empty()
            || !self.homework.is_empty()
            || self.draft.is_some()
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let fields = WorkFields {
            format: FORMAT,
            example: self.open.example,
            has_unsaved_edits: self.has_unsaved_edits,
            results: self.open.results.clone(),
            set_aside: self.set_aside.iter().map(ProblemFields::of).collect::<io::Result<_>>()?,
            homework: self.homework.iter().map(HomeworkFields::of).collect(),
            is_in_homework: self.is_in_homework,
            draft: self.draft.clone(),
        };
        self.open.run.write_with(Some(serde_json::value::to_raw_value(&fields)?), out)
    }
}

/// Makes the document for `run`, and restores the work that was kept with it, if any. `text` is the
/// file that `run` was read from.
pub(super) fn read(
    path: &Path,
    text: &str,
    run: &SavedRun,
) -> Result<(Document, Option<RestoredWork>), ReadError> {
    #[derive(Deserialize)]
    struct Holder<Work> {
        work: Option<Work>,
    }
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }
    let unreadable = |error| json_error(path, &error);
    if let Holder { work: Some(Version { format }) } = serde_json::from_str(text).map_err(unreadable)?
        && format > FORMAT
    {
        return Err(ReadError::new(path, None, msg!("results-newer-format", format = format)));
    }
    let Holder::<WorkFields> { work } = serde_json::from_str(text).map_err(unreadable)?;
    let Some(fields) = work else { return Ok((document_of(run, None), None)) };
    let restored = RestoredWork {
        results: fields.results.check(path, &run.instance)?,
        set_aside: fields.set_aside.into_iter().map(|it| it.restore(path)).collect::<Result<_, _>>()?,
        homework: fields.homework.into_iter().map(|it| it.restore(path)).collect::<Result<_, _>>()?,
        is_in_homework: fields.is_in_homework,
        draft: fields.draft,
        has_unsaved_edits: fields.has_unsaved_edits,
    };
    Ok((document_of(run, fields.example), Some(restored)))
}

/// Makes the document for the instance of `run`. If the built-in `example` still equals that instance, the
/// document is that example and so gets its translated title.
fn document_of(run: &SavedRun, example: Option<Example>) -> Document {
    match example.map(Document::of_example) {
        Some(Ok(document)) if document.instance == run.instance => document,
        _ => Document::new(Arc::clone(&run.instance)),
    }
}

impl ProblemFields {
    fn of(problem: &KeptProblem) -> io::Result<Self> {
        let mut run = Vec::new();
        problem.run.write(&mut run)?;
        Ok(Self {
            example: problem.example,
            run: serde_json::from_slice(&run)?,
            results: problem.results.clone(),
        })
    }

    fn restore(self, path: &Path) -> Result<(Document, SavedRun, CheckedResults), ReadError> {
        let run = SavedRun::parse(path, self.run.get())?;
        let results = self.results.check(path, &run.instance)?;
        Ok((document_of(&run, self.example), run, results))
    }
}

impl HomeworkFields {
    fn of(open: &OpenLesson) -> Self {
        Self {
            lesson: open.lesson.source.clone(),
            setup: open.setup,
            page: open.page,
            reached: open.reached,
            student: open.student.clone(),
            answers: open.answers.clone(),
            has_run: open.has_run,
        }
    }

    fn restore(self, path: &Path) -> Result<OpenLesson, ReadError> {
        let fresh = OpenLesson::new(Arc::new(Lesson::parse(&path.join("lesson"), &self.lesson)?));
        let Self { setup, page, reached, student, answers, has_run, .. } = self;
        let pages = fresh.lesson.pages.len();
        if setup >= fresh.lesson.setups.len() || page >= pages || reached >= pages || answers.len() != pages {
            return Err(ReadError::new(path, None, msg!("kept-answers-misfit")));
        }
        Ok(OpenLesson { page, setup, reached, answers, student, has_run, ..fresh })
    }
}
