//! A set-up of a lesson: an instance, an algorithm, and the parameters that differ from its defaults.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::text::Text;
use crate::algorithms::named;
use crate::app::model::files::Example;
use crate::search::Settings;
use crate::text::Message;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Setup {
    #[serde(default)]
    pub(crate) label: Text,
    pub(crate) example: Option<Example>,
    /// An instance in Hormiga's JSON format, which is used in place of the lesson's shared instance.
    pub(super) instance: Option<String>,
    /// The names to show for nodes, keyed by node id.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) names: BTreeMap<String, Text>,
    algorithm: Option<String>,
    seed: Option<u64>,
    /// The number of iterations after which the run pauses. It overrides the lesson's own limit.
    pub(super) iterations: Option<u64>,
    #[serde(flatten)]
    parameters: toml::Table,
}

impl Setup {
    /// Makes a lesson's set-up from `settings`, with no instance yet. Every parameter is listed, so that a
    /// later change of a default cannot alter the lesson.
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
            instance: None,
            names: BTreeMap::new(),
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
