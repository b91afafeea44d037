//! The built-in lessons and puzzles, in their order. `src/app/tests/course.rs` checks what their texts claim.

use std::sync::{Arc, OnceLock};

use super::file::Lesson;
use crate::text::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Ants,
    Problem,
    Colony,
    Tuning,
    Beyond,
    Puzzles,
}

#[derive(Debug)]
pub(crate) struct CourseLesson {
    pub(crate) part: Part,
    /// The name of the lesson's file without its extension. Links name the lesson by it too.
    pub(crate) stem: &'static str,
    /// The number and the English title of the lesson on this subject in release 0.2.0. Old links use the
    /// number, and the preferences record a finished lesson by the title.
    former: Option<(u64, &'static str)>,
    text: &'static str,
    lesson: OnceLock<Arc<Lesson>>,
}

macro_rules! lesson {
    ($part:ident, $stem:literal, $former:expr) => {
        CourseLesson {
            part: Part::$part,
            stem: $stem,
            former: $former,
            text: include_str!(concat!("../../../../assets/lessons/", $stem, ".toml")),
            lesson: OnceLock::new(),
        }
    };
}

static COURSE: [CourseLesson; 19] = [
    lesson!(Ants, "double-bridge", None),
    lesson!(Problem, "towns-and-cables", Some((1, "From shortest path to GSP"))),
    lesson!(Problem, "cut-cable", Some((2, "Why redundancy costs"))),
    lesson!(Problem, "puzzle-1", None),
    lesson!(Problem, "lost-town", None),
    lesson!(Colony, "one-ant", Some((3, "One ant’s walk"))),
    lesson!(Colony, "trap", Some((8, "The trap"))),
    lesson!(Colony, "local-search", Some((7, "Local search"))),
    lesson!(Tuning, "alpha-and-beta", Some((4, "α = 0 and β = 0"))),
    lesson!(Tuning, "evaporation", Some((5, "ρ and stagnation"))),
    lesson!(Tuning, "ants", Some((6, "The number of ants"))),
    lesson!(Tuning, "bounds", None),
    lesson!(Beyond, "paths-or-edges", Some((10, "Whole paths or single edges"))),
    lesson!(Beyond, "evolution", Some((9, "Ants against evolution"))),
    lesson!(Beyond, "better-ant", None),
    lesson!(Puzzles, "puzzle-2", None),
    lesson!(Puzzles, "puzzle-3", None),
    lesson!(Puzzles, "puzzle-4", None),
    lesson!(Puzzles, "puzzle-5", None),
];

impl Part {
    pub(crate) fn name(self) -> String {
        match self {
            Self::Ants => t!("part-ants"),
            Self::Problem => t!("part-problem"),
            Self::Colony => t!("part-colony"),
            Self::Tuning => t!("part-tuning"),
            Self::Beyond => t!("part-beyond"),
            Self::Puzzles => t!("puzzles"),
        }
    }
}

impl CourseLesson {
    pub(crate) fn all() -> &'static [Self] {
        &COURSE
    }

    /// Finds the lesson that a link names, either by its file stem or by its number in release 0.2.0.
    pub(crate) fn linked_as(name: &str) -> Option<&'static Self> {
        let had_the_number =
            |entry: &Self| entry.former.is_some_and(|(number, _)| name.parse() == Ok(number));
        COURSE.iter().find(|entry| entry.stem == name || had_the_number(entry))
    }

    pub(crate) fn lesson(&self) -> Arc<Lesson> {
        let read =
            || Lesson::parse(self.stem.as_ref(), self.text).expect("the tests read the built-in lessons");
        Arc::clone(self.lesson.get_or_init(|| Arc::new(read())))
    }

    fn index(&self) -> usize {
        COURSE.iter().take_while(|entry| entry.stem != self.stem).count()
    }

    pub(crate) fn neighbour(&self, offset: isize) -> Option<&'static Self> {
        COURSE.get(self.index().checked_add_signed(offset)?)
    }

    /// The lesson's title, preceded by its number. The puzzles at the end of the list get no number, since
    /// their titles already give a level.
    pub(crate) fn numbered_title(&self) -> String {
        let title = self.lesson().title.text().to_owned();
        if self.part == Part::Puzzles { title } else { format!("{}. {title}", self.index() + 1) }
    }

    /// The key under which the preferences record that this lesson is finished.
    pub(crate) fn tick(&self) -> &'static str {
        self.former.map_or(self.stem, |(_, title)| title)
    }
}

impl Lesson {
    /// Returns this lesson's entry in the list of built-in lessons, or `None` if a teacher wrote it.
    pub(crate) fn in_course(&self) -> Option<&'static CourseLesson> {
        COURSE.iter().find(|entry| entry.lesson.get().is_some_and(|own| std::ptr::eq(own.as_ref(), self)))
    }

    pub(crate) fn numbered_title(&self) -> String {
        self.in_course().map_or_else(|| self.title.text().to_owned(), CourseLesson::numbered_title)
    }

    pub(crate) fn tick(&self) -> &str {
        self.in_course().map_or_else(|| self.title.text_in(Language::English), |entry| entry.tick())
    }
}
