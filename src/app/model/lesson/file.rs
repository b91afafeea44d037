//! A lesson file, format 1. `docs/teaching.md` describes its fields.

use std::ops::Range;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::question::Question;
use crate::algorithms::named;
use crate::app::model::document::Document;
use crate::app::model::files::Example;
use crate::app::model::run::{Axis, Speed};
use crate::formats::{ImportOptions, ReadError, Source, write_json};
use crate::problem::Instance;
use crate::search::Settings;
use crate::text::{Language, Message};

const FORMAT: u32 = 1;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lesson {
    format: u32,
    pub(crate) title: Text,
    /// What to do.
    #[serde(default)]
    pub(crate) task: Text,
    /// What happened and why. It shows only after the run.
    #[serde(default)]
    pub(crate) explanation: Text,
    #[serde(default)]
    pub(crate) speed: Speed,
    #[serde(default = "usual_iterations")]
    pub(crate) iterations: u64,
    pub(crate) axis: Option<Axis>,
    /// Asked before the run.
    #[serde(default)]
    pub(crate) predictions: Vec<Spanned<Question>>,
    /// Asked after the explanation.
    #[serde(default)]
    pub(crate) questions: Vec<Spanned<Question>>,
    /// The first is set up when the lesson opens. Each has a button.
    pub(crate) setups: Vec<Spanned<Setup>>,
    /// Our JSON, for the set-ups that name no example.
    instance: Option<Spanned<String>>,
    /// `instance`, read and laid out.
    #[serde(skip)]
    document: Option<Document>,
}

/// An instance, an algorithm, and the parameters that differ from its defaults.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Setup {
    #[serde(default)]
    pub(crate) label: Text,
    pub(crate) example: Option<Example>,
    algorithm: Option<String>,
    seed: Option<u64>,
    /// In place of the lesson's.
    pub(crate) iterations: Option<u64>,
    #[serde(flatten)]
    parameters: toml::Table,
}

/// In one language for every reader, or in each.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged, expecting = "expected text in quotes, or its translations `en` and `es`")]
pub(crate) enum Text {
    Plain(String),
    Translated(Translations),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Translations {
    en: Option<String>,
    es: Option<String>,
}

fn usual_iterations() -> u64 {
    100
}

macro_rules! built_in {
    ($($name:literal)*) => { [$(($name, include_str!(concat!("../../../../assets/lessons/", $name, ".toml")))),*] };
}

impl Lesson {
    /// The built-in lessons, in menu order. `src/app/tests/lessons.rs` checks what their texts claim.
    pub(crate) fn all() -> &'static [Arc<Self>] {
        static ALL: LazyLock<Vec<Arc<Lesson>>> = LazyLock::new(|| {
            let files = built_in!(
                "01-shortest-path" "02-redundancy" "03-one-ant" "04-alpha-and-beta" "05-evaporation"
                "06-ants" "07-local-search" "08-trap" "09-evolution" "10-paths-or-edges"
            );
            files
                .map(|(name, text)| {
                    Arc::new(Lesson::parse(name.as_ref(), text).expect("the tests read the built-in lessons"))
                })
                .into()
        });
        &ALL
    }

    /// Its place among the built-in lessons.
    pub(crate) fn place(&self) -> Option<usize> {
        Self::all().iter().position(|own| std::ptr::eq(own.as_ref(), self))
    }

    pub(crate) fn numbered_title(&self) -> String {
        self.place().map_or_else(
            || self.title.text().to_owned(),
            |place| format!("{}. {}", place + 1, self.title.text()),
        )
    }

    /// A lesson with no texts yet.
    pub(crate) fn new(
        instance: &Instance,
        setups: Vec<Setup>,
        speed: Speed,
        iterations: Option<u64>,
    ) -> std::io::Result<Self> {
        let mut json = Vec::new();
        write_json(instance, &mut json)?;
        Ok(Self {
            format: FORMAT,
            title: Text::default(),
            task: Text::default(),
            explanation: Text::default(),
            speed,
            iterations: iterations.unwrap_or_else(usual_iterations),
            axis: None,
            predictions: Vec::new(),
            questions: Vec::new(),
            setups: setups.into_iter().map(|setup| Spanned::new(0..0, setup)).collect(),
            instance: Some(Spanned::new(0..0, String::from_utf8_lossy(&json).into_owned())),
            document: None,
        })
    }

    pub(crate) fn to_toml(&self) -> std::io::Result<String> {
        toml::to_string_pretty(self).map_err(std::io::Error::other)
    }

    pub(crate) fn parse(path: &Path, text: &str) -> Result<Self, ReadError> {
        #[derive(Deserialize)]
        struct Version {
            format: Spanned<u32>,
        }
        let refuse = |span: Option<Range<usize>>, cause| {
            let line =
                span.map(|span| 1 + text.bytes().take(span.start).filter(|&byte| byte == b'\n').count());
            ReadError::new(path, line, cause)
        };
        let unreadable =
            |error: toml::de::Error| refuse(error.span(), msg!("lesson-unreadable", cause = error.message()));
        let Version { format } = toml::from_str(text).map_err(unreadable)?;
        if *format.get_ref() > FORMAT {
            return Err(refuse(
                Some(format.span()),
                msg!("results-newer-format", format = *format.get_ref()),
            ));
        }
        let mut lesson: Self = toml::from_str(text).map_err(unreadable)?;
        if let Some(json) = &lesson.instance {
            let source = Source::from_bytes("instance".as_ref(), json.get_ref().as_bytes());
            let imported = source.and_then(|source| source.import(&ImportOptions::default()));
            let imported = imported.map_err(|error| refuse(Some(json.span()), error.message()))?;
            lesson.document = Some(Document::new(Arc::new(imported.instance)));
        }
        if lesson.setups.is_empty() {
            return Err(refuse(None, msg!("lesson-no-setup")));
        }
        for setup in &lesson.setups {
            setup.get_ref().settings().map_err(|cause| refuse(Some(setup.span()), cause))?;
            if setup.get_ref().example.is_none() && lesson.document.is_none() {
                return Err(refuse(Some(setup.span()), msg!("lesson-no-instance")));
            }
        }
        for question in lesson.predictions.iter().chain(&lesson.questions) {
            question.get_ref().check().map_err(|cause| refuse(Some(question.span()), cause))?;
        }
        Ok(lesson)
    }

    pub(crate) fn setup(&self, place: usize) -> &Setup {
        self.setups[place].get_ref()
    }

    pub(crate) fn document_of(&self, setup: &Setup) -> Result<Document, Message> {
        match (setup.example, &self.document) {
            (Some(example), _) => Document::of_example(example),
            (None, Some(document)) => Ok(document.clone()),
            (None, None) => Err(msg!("lesson-no-instance")),
        }
    }

    /// Whether its set-ups are several settings for one instance.
    pub(crate) fn compares_settings(&self) -> bool {
        self.setups.len() > 1
            && self.setups.iter().all(|setup| setup.get_ref().example == self.setup(0).example)
    }
}

impl Setup {
    /// On the lesson's own instance. Every parameter is written, in case a default changes.
    pub(crate) fn of(label: String, settings: &Settings) -> Self {
        let value = |parameter: &crate::search::Parameter, value| {
            if parameter.alternatives().is_empty() {
                toml::Value::from(value)
            } else {
                parameter.format(value).into()
            }
        };
        Self {
            label: Text::Plain(label),
            example: None,
            algorithm: Some(settings.algorithm().name.to_owned()),
            seed: Some(settings.seed),
            iterations: None,
            parameters: settings
                .values()
                .map(|(parameter, number)| (parameter.name.to_owned(), value(parameter, number)))
                .collect(),
        }
    }

    pub(crate) fn settings(&self) -> Result<Settings, Message> {
        let mut settings =
            self.algorithm.as_deref().map(named).transpose()?.map_or_else(Settings::default, Settings::of);
        settings.seed = self.seed.unwrap_or(settings.seed);
        let algorithm = settings.algorithm();
        for (name, value) in &self.parameters {
            let Some(parameter) = algorithm.parameter(name) else {
                let valid: Vec<_> = algorithm.parameters.iter().map(|parameter| parameter.name).collect();
                return Err(msg!(
                    "lesson-no-parameter",
                    name = name,
                    algorithm = algorithm.name,
                    valid = valid.join(", ")
                ));
            };
            settings = settings.with(
                parameter,
                parameter.parse(&value.as_str().map_or_else(|| value.to_string(), str::to_owned))?,
            );
        }
        settings.check().map(|()| settings)
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

impl Text {
    pub(crate) fn text(&self) -> &str {
        self.text_in(Language::current())
    }

    /// In the other language if that is all there is.
    pub(crate) fn text_in(&self, language: Language) -> &str {
        match (self, language) {
            (Self::Plain(text), _) => text,
            (Self::Translated(Translations { en, es }), Language::English) => {
                en.as_deref().or(es.as_deref()).unwrap_or_default()
            }
            (Self::Translated(Translations { en, es }), Language::Spanish) => {
                es.as_deref().or(en.as_deref()).unwrap_or_default()
            }
        }
    }
}
