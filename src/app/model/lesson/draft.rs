//! A lesson that a teacher is writing.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::file::{Lesson, LessonFile};
use super::page::{Page, Scene};
use super::question::Question;
use super::setup::Setup;
use super::text::Text;
use crate::app::model::files::Example;
use crate::app::model::wording::differences;
use crate::formats::write_json;
use crate::problem::Instance;
use crate::search::Settings;
use crate::text::number;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LessonDraft {
    pub(crate) title: String,
    pub(crate) pages: Vec<PageDraft>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PageDraft {
    pub(crate) heading: String,
    pub(crate) text: String,
    /// The text of the page's question. It is empty if the page has no question.
    pub(crate) ask: String,
    /// The answers to choose from, one on each line.
    pub(crate) choices: String,
    /// The right answer as the teacher typed it: the number of a choice or, if there are no choices, the
    /// numeric answer.
    pub(crate) right: String,
    pub(crate) why: String,
    pub(crate) is_prediction: bool,
    pub(crate) captured: CapturedScene,
}

/// What was on the screen when the teacher added a page to the lesson. `scene.setup` and `scene.beside` are
/// filled in later, when the lesson's file is written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CapturedScene {
    pub(crate) scene: Scene,
    pub(crate) title: String,
    pub(crate) example: Option<Example>,
    /// The instance in Hormiga's JSON format, or `None` if `example` gives the instance.
    pub(crate) instance: Option<Arc<String>>,
    pub(crate) setup: CapturedSetup,
    pub(crate) beside: Vec<CapturedSetup>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CapturedSetup {
    pub(crate) settings: Settings,
    pub(crate) iterations: Option<u64>,
}

impl CapturedScene {
    pub(crate) fn json_of(instance: &Instance) -> Arc<String> {
        let mut json = Vec::new();
        // Writing to memory cannot fail.
        let _ = write_json(instance, &mut json);
        Arc::new(String::from_utf8_lossy(&json).into_owned())
    }
}

impl PageDraft {
    pub(crate) fn of(captured: CapturedScene) -> Self {
        let [heading, text, ask, choices, right, why] = Default::default();
        Self { heading, text, ask, choices, right, why, is_prediction: false, captured }
    }

    /// Builds the page's question from the editor's fields, or returns `None` if the page has no question.
    /// The error tells the teacher what to correct.
    pub(crate) fn question(&self) -> Result<Option<Question>, String> {
        let choices: Vec<_> =
            self.choices.lines().filter(|line| !line.trim().is_empty()).map(Text::typed).collect();
        let right = self.right.trim();
        if self.ask.trim().is_empty() {
            return if choices.is_empty() && right.is_empty() {
                Ok(None)
            } else {
                Err(t!("editor-no-question"))
            };
        }
        let mut question = Question {
            ask: Text::typed(&self.ask),
            why: Text::typed(&self.why),
            choices,
            is_prediction: self.is_prediction,
            ..Question::default()
        };
        if right.is_empty() {
            return Ok(Some(question));
        }
        if question.choices.is_empty() {
            question.number = Some(number::parse(right).ok_or_else(|| t!("editor-not-a-number"))?);
        } else {
            let count = question.choices.len();
            question.right =
                Some(question.choice(right).ok_or_else(|| t!("editor-not-a-choice", count = count))? + 1);
        }
        Ok(Some(question))
    }
}

impl LessonDraft {
    pub(crate) fn is_complete(&self) -> bool {
        !self.title.trim().is_empty()
            && !self.pages.is_empty()
            && self.pages.iter().all(|page| page.question().is_ok())
    }

    /// Makes an editable copy of `lesson` in the reader's language. A page with no `scene` inherits the last
    /// scene before it, or gets `on_screen` if there is none.
    pub(crate) fn of(lesson: &Lesson, on_screen: &CapturedScene) -> Self {
        let captured_setup = |index: usize| {
            let setup = &lesson.setups[index];
            CapturedSetup { settings: setup.settings, iterations: Some(setup.iterations) }
        };
        let mut captured = on_screen.clone();
        let mut pages = Vec::new();
        for page in &lesson.pages {
            if let Some(scene) = &page.scene {
                let Ok(document) = lesson.setups[scene.setup_index()].document() else { continue };
                captured = CapturedScene {
                    scene: Scene { speed: scene.speed.or(Some(lesson.speed)), ..scene.clone() },
                    title: document.title(),
                    example: None,
                    instance: Some(CapturedScene::json_of(&document.instance)),
                    setup: captured_setup(scene.setup_index()),
                    beside: scene.beside.iter().map(|number| captured_setup(number - 1)).collect(),
                };
            }
            let question = page.question.clone().unwrap_or_default();
            let right = question.right.map(|right| right as f64).or(question.number);
            pages.push(PageDraft {
                heading: page.heading.text().to_owned(),
                text: page.text.text().to_owned(),
                ask: question.ask.text().to_owned(),
                choices: question.choices.iter().map(Text::text).collect::<Vec<_>>().join("\n"),
                right: right.map(|right| right.to_string()).unwrap_or_default(),
                why: question.why.text().to_owned(),
                is_prediction: question.is_prediction,
                captured: captured.clone(),
            });
        }
        Self { title: lesson.title.text().to_owned(), pages }
    }

    /// Returns the draft as the text of a lesson file. The first instance that is not a built-in example is
    /// written only once, however many pages use it.
    pub(crate) fn to_toml(&self) -> std::io::Result<String> {
        let mut used: Vec<(&CapturedScene, CapturedSetup)> = Vec::new();
        let mut pages: Vec<Page> = Vec::new();
        let mut awaits_explanation = false;
        for draft in &self.pages {
            let captured = &draft.captured;
            let mut number_of = |setup: &CapturedSetup| {
                let is_same = |(other, other_setup): &(&CapturedScene, CapturedSetup)| {
                    (other.example, &other.instance, other_setup)
                        == (captured.example, &captured.instance, setup)
                };
                if !used.iter().any(is_same) {
                    used.push((captured, *setup));
                }
                1 + used.iter().take_while(|entry| !is_same(entry)).count()
            };
            let beside = captured.beside.iter().map(&mut number_of).collect();
            let scene = Scene { beside, setup: Some(number_of(&captured.setup)), ..captured.scene.clone() };
            let question = draft.question().map_err(std::io::Error::other)?;
            let is_prediction = question.as_ref().is_some_and(|question| question.is_prediction);
            pages.push(Page {
                heading: Text::typed(&draft.heading),
                text: Text::typed(&draft.text),
                explains: awaits_explanation && !is_prediction,
                run_first: false,
                question,
                scene: Some(scene),
            });
            awaits_explanation = is_prediction;
        }
        let shared = used.iter().find_map(|(captured, _)| captured.instance.as_ref());
        let all_settings: Vec<Settings> = used.iter().map(|(_, setup)| setup.settings).collect();
        let setup = |(captured, setup): &(&CapturedScene, CapturedSetup)| {
            let mut written = Setup::of(differences(&setup.settings, &all_settings), &setup.settings);
            written.example = captured.example;
            written.instance =
                captured.instance.as_ref().filter(|json| Some(*json) != shared).map(ToString::to_string);
            written.iterations = setup.iterations;
            written
        };
        let setups = used.iter().map(setup).collect();
        LessonFile::to_toml(Text::typed(&self.title), pages, setups, shared.map(ToString::to_string))
    }
}
