//! The lessons in `assets/lessons.toml`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::examples::Example;
use crate::app::model::run::Speed;
use crate::colony::{PairOrder, Params, Preset};
use crate::text::Language;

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

/// An example and the parameters that differ from its preset's.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Setup {
    pub(crate) label: Translated,
    pub(crate) example: Example,
    #[serde(default)]
    preset: Preset,
    seed: Option<u64>,
    alpha: Option<f64>,
    beta: Option<f64>,
    rho: Option<f64>,
    ants: Option<usize>,
    order: Option<PairOrder>,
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
    pub(crate) fn params(&self) -> Params {
        let base = Params::of(self.preset);
        Params {
            seed: self.seed.unwrap_or(base.seed),
            alpha: self.alpha.unwrap_or(base.alpha),
            beta: self.beta.unwrap_or(base.beta),
            rho: self.rho.unwrap_or(base.rho),
            ants: self.ants.unwrap_or(base.ants),
            order: self.order.unwrap_or(base.order),
            ..base
        }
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
