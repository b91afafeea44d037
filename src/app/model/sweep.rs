//! The grid of settings that a sweep tries.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algorithms::ALGORITHMS;
use crate::search::{Kind, Parameter, Prominence, Settings};

/// The names of two parameters: across, then down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Axes(pub(crate) [&'static str; 2]);

impl Serialize for Axes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Axes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let known = |name: String| match ALGORITHMS.iter().find_map(|algorithm| algorithm.parameter(&name)) {
            Some(parameter) => Ok(parameter.name),
            None => Err(D::Error::custom(format_args!("no algorithm has a parameter {name}"))),
        };
        let [across, down] = <[String; 2]>::deserialize(deserializer)?;
        Ok(Self([known(across)?, known(down)?]))
    }
}

impl Axes {
    /// `wanted` if the algorithm has both, or else its first two parameters.
    pub(crate) fn of(settings: &Settings, wanted: Option<Self>) -> Option<Self> {
        let names: Vec<_> = sweepable(settings).map(|parameter| parameter.name).collect();
        wanted
            .filter(|axes| axes.0.iter().all(|name| names.contains(name)))
            .or(names.first_chunk().copied().map(Self))
    }

    /// Each parameter with the values to try.
    pub(crate) fn values(self, base: &Settings) -> Option<[(&'static Parameter, Vec<f64>); 2]> {
        let [across, down] = self
            .0
            .map(|name| base.algorithm().parameter(name).map(|parameter| (parameter, values_of(parameter))));
        Some([across?, down?])
    }

    /// Row by row.
    pub(crate) fn settings(self, base: Settings) -> Vec<Settings> {
        let Some([(across, columns), (down, rows)]) = self.values(&base) else { return Vec::new() };
        rows.iter().flat_map(|&y| columns.iter().map(move |&x| base.with(across, x).with(down, y))).collect()
    }
}

pub(crate) fn sweepable(settings: &Settings) -> impl Iterator<Item = &'static Parameter> + use<> {
    settings.algorithm().parameters.iter().filter(|parameter| parameter.prominence != Prominence::Unused)
}

/// Every alternative, or up to six round multiples of the default, which is among them.
pub(crate) fn values_of(parameter: &Parameter) -> Vec<f64> {
    let (least, most) = parameter.range().into_inner();
    let mut values: Vec<f64> = match parameter.kind {
        Kind::Choice(_) | Kind::Switch => (0..=most as u32).map(f64::from).collect(),
        _ if parameter.default == 0.0 => {
            (0..=5).map(|step| least + (most - least) * f64::from(step) / 5.0).collect()
        }
        // A share is tried at 1 too.
        Kind::Real(_) if most <= 1.0 => {
            [0.0, 0.1, 0.3, 1.0, 3.0, f64::INFINITY].map(|factor| factor * parameter.default).into()
        }
        _ => [0.0, 0.2, 0.4, 1.0, 2.0, 4.0].map(|factor| factor * parameter.default).into(),
    };
    let precision = if matches!(parameter.kind, Kind::Real(_)) { 1e9 } else { 1.0 };
    for value in &mut values {
        *value = (value.clamp(least, most) * precision).round() / precision;
    }
    values.dedup();
    values
}
