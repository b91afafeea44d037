//! Lessons: the course and teachers' own, which share one file format, and a student's way through one.

mod commands;
mod course;
mod draft;
mod file;
mod page;
mod progress;
mod question;
mod setup;
mod staging;
mod text;

pub(crate) use commands::LessonCommand;
pub(crate) use course::{CourseLesson, Part};
pub(crate) use draft::{CapturedScene, CapturedSetup, LessonDraft, PageDraft};
pub(crate) use file::Lesson;
pub(crate) use page::{Control, Mark, Page, Plot, Scene, View};
pub(crate) use progress::{Answer, OpenLesson};
pub(crate) use question::Question;
pub(crate) use text::Text;
