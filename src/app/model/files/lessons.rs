//! The lessons in `assets/lessons.toml`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::examples::Example;
use crate::algorithms::named;
use crate::app::model::run::Speed;
use crate::search::Settings;
use crate::text::{Language, Message};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lesson {
    pub(crate) title: Translated,
    pub(crate) task: Translated,
    pub(crate) notice: Translated,
    pub(crate) question: Translated,
    pub(crate) answer: Translated,
    pub(crate) speed: Speed,
    pub(crate) iterations: u64,
    /// The first is set up when the lesson opens. Each has a button.
    pub(crate) setups: Vec<Setup>,
}

/// An example, an algorithm, and the parameters that differ from its defaults.
#[derive(Debug, Deserialize)]
pub(crate) struct Setup {
    pub(crate) label: Translated,
    pub(crate) example: Example,
    algorithm: Option<String>,
    seed: Option<u64>,
    /// In place of the lesson's.
    pub(crate) iterations: Option<u64>,
    #[serde(flatten)]
    parameters: toml::Table,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Translated {
    en: String,
    es: String,
}

#[derive(Deserialize)]
struct Course {
    lessons: Vec<Lesson>,
}

const SOURCE: &str = include_str!("../../../../assets/lessons.toml");

impl Lesson {
    pub(crate) fn all() -> &'static [Self] {
        static COURSE: LazyLock<Course> =
            LazyLock::new(|| toml::from_str(SOURCE).expect("the tests read the built-in lessons"));
        &COURSE.lessons
    }
}

impl Setup {
    pub(crate) fn settings(&self) -> Result<Settings, Message> {
        let mut settings =
            self.algorithm.as_deref().map(named).transpose()?.map_or_else(Settings::default, Settings::of);
        settings.seed = self.seed.unwrap_or(settings.seed);
        for (name, value) in &self.parameters {
            let parameter = settings.algorithm().parameter(name).ok_or_else(|| {
                msg!("lesson-no-parameter", name = name, algorithm = settings.algorithm().name)
            })?;
            let number = value.as_float().or(value.as_integer().map(|whole| whole as f64));
            let value = number.map_or_else(|| parameter.parse(value.as_str().unwrap_or_default()), Ok)?;
            settings = settings.with(parameter, value);
        }
        settings.check().map(|()| settings)
    }
}

impl Translated {
    pub(crate) fn text(&self) -> &str {
        match Language::current() {
            Language::English => &self.en,
            Language::Spanish => &self.es,
        }
    }
}
