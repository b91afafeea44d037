//! A lesson and its file, in format 1 or 2. `docs/teaching.md` describes the fields.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::page::{Control, Page, Plot, Scene, node_called};
use super::question::Question;
use super::setup::Setup;
use super::text::Text;
use crate::app::model::document::Document;
use crate::app::model::run::{Axis, Speed};
use crate::formats::{ImportOptions, ReadError, Source};
use crate::problem::Instance;
use crate::search::Settings;
use crate::text::Message;

/// The newest format of lesson files. Format 2 has pages, in place of format 1's predictions, task,
/// explanation and questions.
const FORMAT: u32 = 2;
pub(super) const USUAL_ITERATIONS: u64 = 100;
/// The file name under which an instance embedded in a lesson is imported. An instance with no name of its
/// own gets this name.
const UNNAMED: &str = "instance";

/// A lesson that has been read from its file and checked, so that all its settings and references are valid.
#[derive(Debug)]
pub(crate) struct Lesson {
    pub(crate) title: Text,
    pub(crate) speed: Speed,
    pub(crate) axis: Option<Axis>,
    /// The lesson's pages. Neither `pages` nor `setups` is ever empty.
    pub(crate) pages: Vec<Page>,
    pub(crate) setups: Vec<ReadySetup>,
    /// The text of the lesson's file.
    pub(crate) source: String,
}

#[derive(Debug)]
pub(crate) struct ReadySetup {
    pub(crate) label: Text,
    pub(crate) settings: Settings,
    pub(crate) iterations: u64,
    document: Document,
    names: Vec<(usize, Text)>,
    /// The lesson's title, which is shown as the name of an instance that has none.
    lesson_title: Text,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LessonFile {
    format: u32,
    title: Text,
    speed: Option<Speed>,
    iterations: Option<u64>,
    axis: Option<Axis>,
    #[serde(default)]
    pages: Vec<Spanned<Page>>,
    setups: Vec<Spanned<Setup>>,
    /// An instance in Hormiga's JSON format. Every entry of `setups` that has no instance of its own uses it.
    instance: Option<Spanned<String>>,
    task: Option<Text>,
    explanation: Option<Text>,
    #[serde(default, skip_serializing)]
    predictions: Vec<Spanned<Question>>,
    #[serde(default, skip_serializing)]
    questions: Vec<Spanned<Question>>,
}

/// An error in a lesson file: the range of bytes at fault, if known, and the message.
type Fault = (Option<Range<usize>>, Message);

impl LessonFile {
    pub(super) fn to_toml(
        title: Text,
        pages: Vec<Page>,
        setups: Vec<Setup>,
        instance: Option<String>,
    ) -> std::io::Result<String> {
        let file = Self {
            format: FORMAT,
            title,
            pages: pages.into_iter().map(|page| Spanned::new(0..0, page)).collect(),
            setups: setups.into_iter().map(|setup| Spanned::new(0..0, setup)).collect(),
            instance: instance.map(|json| Spanned::new(0..0, json)),
            ..Self::default()
        };
        toml::to_string_pretty(&file).map_err(std::io::Error::other)
    }

    /// Converts a lesson of format 1 to pages. The order is the predictions, the task, the explanation, and
    /// then the questions.
    fn pages_of_format_1(&mut self) -> Vec<Spanned<Page>> {
        let ask = |question: Spanned<Question>, is_prediction: bool| {
            let heading =
                Text::of(&if is_prediction { msg!("lesson-predict") } else { msg!("lesson-question") });
            let span = question.span();
            let question = Some(Question { is_prediction, ..question.into_inner() });
            Spanned::new(span, Page { heading, question, ..Page::default() })
        };
        let tell =
            |heading: Message, text: Text| Page { heading: Text::of(&heading), text, ..Page::default() };
        let task =
            self.task.take().filter(|task| !task.is_empty()).unwrap_or_else(|| Text::of(&msg!("run-tip")));
        let task = Page { run_first: true, ..tell(msg!("lesson-do"), task) };
        let why =
            Page { explains: true, ..tell(msg!("lesson-why"), self.explanation.take().unwrap_or_default()) };
        let mut pages: Vec<_> = self.predictions.drain(..).map(|question| ask(question, true)).collect();
        pages.extend([task, why].map(|page| Spanned::new(0..0, page)));
        pages.extend(self.questions.drain(..).map(|question| ask(question, false)));
        pages
    }

    fn check(mut self, source: &str) -> Result<Lesson, Fault> {
        let has_old_fields = self.task.is_some()
            || self.explanation.is_some()
            || !self.predictions.is_empty()
            || !self.questions.is_empty();
        let pages = match self.pages.first() {
            Some(page) if self.format < 2 || has_old_fields => {
                return Err((Some(page.span()), msg!("lesson-two-formats")));
            }
            Some(_) => std::mem::take(&mut self.pages),
            None => self.pages_of_format_1(),
        };
        let shared = match &self.instance {
            Some(json) => Some(document_from(json.get_ref()).map_err(|cause| (Some(json.span()), cause))?),
            None => None,
        };
        if self.setups.is_empty() {
            return Err((None, msg!("lesson-no-setup")));
        }
        let iterations = self.iterations.unwrap_or(USUAL_ITERATIONS);
        let mut setups = Vec::new();
        for setup in &self.setups {
            let ready = ReadySetup::of(setup.get_ref(), shared.as_ref(), iterations, &self.title);
            setups.push(ready.map_err(|cause| (Some(setup.span()), cause))?);
        }
        for page in &pages {
            check_page(page.get_ref(), &setups).map_err(|cause| (Some(page.span()), cause))?;
        }
        Ok(Lesson {
            title: self.title,
            speed: self.speed.unwrap_or_default(),
            axis: self.axis,
            pages: pages.into_iter().map(Spanned::into_inner).collect(),
            setups,
            source: source.to_owned(),
        })
    }
}

impl Lesson {
    pub(crate) fn parse(path: &Path, text: &str) -> Result<Self, ReadError> {
        #[derive(Deserialize)]
        struct Version {
            format: Spanned<u32>,
        }
        let unreadable =
            |error: toml::de::Error| (error.span(), msg!("lesson-unreadable", cause = error.message()));
        let read = || {
            let Version { format } = toml::from_str(text).map_err(unreadable)?;
            if *format.get_ref() > FORMAT {
                return Err((Some(format.span()), msg!("results-newer-format", format = *format.get_ref())));
            }
            toml::from_str::<LessonFile>(text).map_err(unreadable)?.check(text)
        };
        read().map_err(|(span, cause): Fault| {
            let line =
                span.map(|span| 1 + text.bytes().take(span.start).filter(|&byte| byte == b'\n').count());
            ReadError::new(path, line, cause)
        })
    }

    /// Whether the lesson has several set-ups (an instance with algorithm settings) that all use the same
    /// instance.
    pub(crate) fn compares_settings(&self) -> bool {
        self.setups.len() > 1 && self.setups.iter().all(|setup| setup.instance() == self.setups[0].instance())
    }
}

impl ReadySetup {
    fn of(
        setup: &Setup,
        shared: Option<&Document>,
        usual_iterations: u64,
        lesson_title: &Text,
    ) -> Result<Self, Message> {
        let settings = setup.settings()?;
        let document = match (setup.example, &setup.instance, shared) {
            (Some(example), _, _) => Document::of_example(example)?,
            (None, Some(json), _) => document_from(json)?,
            (None, None, Some(shared)) => shared.clone(),
            (None, None, None) => return Err(msg!("lesson-no-instance")),
        };
        let mut names = Vec::new();
        for (id, name) in &setup.names {
            names.push((node_called(id, &document.instance)?.index(), name.clone()));
        }
        let iterations = setup.iterations.unwrap_or(usual_iterations);
        Ok(Self {
            label: setup.label.clone(),
            settings,
            iterations,
            document,
            names,
            lesson_title: lesson_title.clone(),
        })
    }

    pub(crate) fn instance(&self) -> &Instance {
        &self.document.instance
    }

    /// Makes a fresh document for this set-up's instance, with the names of the instance and its nodes in the
    /// reader's language.
    pub(crate) fn document(&self) -> Result<Document, Message> {
        let is_unnamed = self.instance().name() == UNNAMED;
        if self.names.is_empty() && !is_unnamed {
            return Ok(self.document.reopened(Arc::clone(&self.document.instance)));
        }
        let mut draft = self.instance().to_draft();
        if is_unnamed {
            self.lesson_title.text().clone_into(&mut draft.name);
        }
        for (node, name) in &self.names {
            draft.nodes[*node].name = Some(name.text().to_owned());
        }
        Ok(self.document.reopened(Arc::new(Instance::new(draft)?)))
    }
}

fn document_from(json: &str) -> Result<Document, Message> {
    let source = Source::from_bytes(UNNAMED.as_ref(), json.as_bytes());
    let imported = source.and_then(|source| source.import(&ImportOptions::default()));
    Ok(Document::new(Arc::new(imported.map_err(|error| error.message())?.instance)))
}

fn check_page(page: &Page, setups: &[ReadySetup]) -> Result<(), Message> {
    if let Some(question) = &page.question {
        question.check()?;
    }
    page.scene.as_ref().map_or(Ok(()), |scene| check_scene(scene, setups))
}

fn check_scene(scene: &Scene, setups: &[ReadySetup]) -> Result<(), Message> {
    let numbered = |number: usize| {
        let setup = number.checked_sub(1).and_then(|index| setups.get(index));
        setup.ok_or_else(|| msg!("lesson-no-such-setup", number = number, count = setups.len()))
    };
    let setup = numbered(scene.setup.unwrap_or(1))?;
    let instance = setup.instance();
    let algorithm = setup.settings.algorithm();
    for &number in &scene.beside {
        if numbered(number)?.instance() != instance {
            return Err(msg!("lesson-beside-other-instance", number = number));
        }
    }
    if scene.step == Some(0) {
        return Err(msg!("lesson-step-zero"));
    }
    for control in &scene.controls {
        if let Control::Parameter(name) = control
            && algorithm.parameter(name).is_none()
        {
            let valid: Vec<_> = algorithm.parameters.iter().map(|parameter| parameter.name).collect();
            return Err(msg!("lesson-no-control", name = name, valid = valid.join(", ")));
        }
    }
    for mark in scene.lit.iter().chain(&scene.ways).chain(&scene.failed) {
        mark.edges(instance)?;
    }
    let has_no_edge = |way: &super::page::Mark| way.edges(instance).is_ok_and(|edges| edges.is_empty());
    if scene.plot == Plot::Ways && (scene.ways.is_empty() || scene.ways.iter().any(has_no_edge)) {
        return Err(msg!("lesson-no-ways"));
    }
    scene.ends_of_pair(instance).map(drop)
}
