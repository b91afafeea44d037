//! Lessons, and a student's progress through one. The built-in lessons and those that teachers write share
//! one file format.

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
