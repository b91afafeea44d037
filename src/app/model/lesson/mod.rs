//! Lessons: the built-in ones and teachers' own, which share one file format, and a student's way through one.

mod commands;
mod draft;
mod file;
mod progress;
mod question;

pub(crate) use commands::LessonCommand;
pub(crate) use draft::{LessonDraft, QuestionDraft};
pub(crate) use file::{Lesson, Setup, Text};
pub(crate) use progress::{OpenLesson, Page};
