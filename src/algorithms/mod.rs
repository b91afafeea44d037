//! The search algorithms. To add one, write its module and its user-facing texts, and list it in
//! [`ALGORITHMS`].

mod annealing;
pub(crate) mod colony;
mod edge_ants;
mod encoding;
mod evolution;
mod greedy;
mod priced_ants;
pub(crate) mod ruin_repair;
mod swarm;
#[cfg(test)]
mod tests;
mod tuned;

use serde::{Deserialize, Deserializer, de};
use serde_json::{Map, Value};

pub(crate) use colony::{PAPER, PAPER_LS};
pub(crate) use priced_ants::{NOISE, PRICED_ANTS};
pub(crate) use tuned::TUNED;

use crate::search::{Algorithm, Parameter, Settings};
use crate::text::Message;

pub(crate) static ALGORITHMS: &[&Algorithm] = &[
    &PAPER,
    &PAPER_LS,
    &PRICED_ANTS,
    &TUNED,
    &edge_ants::EDGE_ANTS,
    &evolution::GA,
    &annealing::SA,
    &evolution::GA_SA,
    &evolution::CHC,
    &evolution::CHC_LS,
    &swarm::PSO,
    &greedy::GREEDY,
];

pub(crate) fn named(name: &str) -> Result<&'static Algorithm, Message> {
    ALGORITHMS.iter().copied().find(|algorithm| algorithm.name == name).ok_or_else(|| {
        let names: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.name).collect();
        msg!("algorithm-unknown", name = name, valid = names.join(", "))
    })
}

/// The parameters of `algorithms`, each name once.
pub(crate) fn parameters_of(algorithms: &[&'static Algorithm]) -> Vec<&'static Parameter> {
    let mut names = rustc_hash::FxHashSet::default();
    algorithms.iter().flat_map(|it| it.parameters).filter(|parameter| names.insert(parameter.name)).collect()
}

impl Settings {
    /// Reads and validates the settings saved in a file. `field` returns the text of the file's field with a
    /// given name.
    pub(crate) fn from_fields(field: impl Fn(&str) -> Option<String>) -> Result<Self, Message> {
        let text = |name: &str| field(name).ok_or_else(|| msg!("parameter-missing", name = name));
        let mut settings = Self::of(named(&text("preset")?)?);
        let seed = text("seed")?;
        settings.seed =
            seed.parse().map_err(|_| msg!("parameter-not-whole", name = "seed", value = &seed))?;
        for parameter in settings.algorithm().parameters {
            settings = settings.with(parameter, parameter.parse(&text(&parameter.field())?)?);
        }
        settings.check().map(|()| settings)
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::of(&PAPER_LS)
    }
}

impl<'de> Deserialize<'de> for Settings {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let fields = Map::deserialize(deserializer)?;
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        Self::from_fields(|name| fields.get(name).map(text)).map_err(de::Error::custom)
    }
}
