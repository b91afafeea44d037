//! An algorithm with a seed and a value for each of its parameters.

use serde::{Serialize, Serializer};

use super::algorithm::Algorithm;
use super::parameter::{Kind, Parameter};
use crate::text::Message;

const MOST_PARAMETERS: usize = 12;

/// An algorithm, a seed and the values of the algorithm's parameters. The same settings on the same instance
/// always give the same run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Settings {
    algorithm: &'static Algorithm,
    /// The run's only source of randomness.
    pub(crate) seed: u64,
    /// The value of each of the algorithm's parameters, in their order. The remaining entries are
    /// 0.
    values: [f64; MOST_PARAMETERS],
}

impl Settings {
    /// The default settings of `algorithm`, with seed 1.
    pub(crate) fn of(algorithm: &'static Algorithm) -> Self {
        debug_assert!(algorithm.parameters.len() <= MOST_PARAMETERS);
        let default = |index| algorithm.parameters.get(index).map_or(0.0, |it: &Parameter| it.default);
        Self { algorithm, seed: 1, values: std::array::from_fn(default) }
    }

    pub(crate) fn algorithm(&self) -> &'static Algorithm {
        self.algorithm
    }

    pub(crate) fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Each of the algorithm's parameters with its value.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&'static Parameter, f64)> + use<> {
        self.algorithm.parameters.iter().zip(self.values)
    }

    /// The value of `parameter`, or `None` if the algorithm has no parameter of that name.
    pub(crate) fn find(&self, parameter: &Parameter) -> Option<f64> {
        self.index_of(parameter).map(|index| self.values[index])
    }

    /// The value of `parameter`, which the algorithm must have. The lookup is by name, so solvers call this
    /// only once per iteration and keep the value in a struct of their own.
    pub(crate) fn get(&self, parameter: &Parameter) -> f64 {
        let value = self.find(parameter);
        debug_assert!(value.is_some(), "{} has no parameter {}", self.algorithm.name, parameter.name);
        value.unwrap_or(parameter.default)
    }

    /// The value of an integer parameter. For a multiple-choice or on/off parameter, it is the index of the
    /// chosen option.
    pub(crate) fn whole(&self, parameter: &Parameter) -> usize {
        self.get(parameter) as usize
    }

    /// These settings with `parameter` set to `value`, or unchanged if the algorithm lacks it. The
    /// value is not checked: see [`Self::check`].
    pub(crate) fn with(mut self, parameter: &Parameter, value: f64) -> Self {
        if let Some(index) = self.index_of(parameter) {
            self.values[index] = value;
        }
        self
    }

    /// The parameters whose values differ from those in `earlier`, including parameters that the algorithm of
    /// `earlier` lacks.
    pub(crate) fn altered_from(&self, earlier: &Self) -> Vec<&'static Parameter> {
        let altered = self.values().filter(|&(parameter, value)| earlier.find(parameter) != Some(value));
        altered.map(|(parameter, _)| parameter).collect()
    }

    /// Fails with a message about the first parameter that is out of range, or has a fraction where it must
    /// be whole. A parameter named `x-max` may not be below `x-min`.
    pub(crate) fn check(&self) -> Result<(), Message> {
        for (parameter, value) in self.values() {
            let name = parameter.name;
            let (least, most) = parameter.range().into_inner();
            let floor = name.strip_suffix("-max").and_then(|x| self.algorithm.parameter(&format!("{x}-min")));
            let least = floor.map_or(least, |floor| self.get(floor));
            if !(least..=most).contains(&value) {
                let [least, most, value] = [least, most, value].map(|number| number.to_string());
                return Err(msg!(
                    "parameter-out-of-range",
                    name = name,
                    least = least,
                    most = most,
                    value = value
                ));
            }
            if value.fract() != 0.0 && !matches!(parameter.kind, Kind::Real(_)) {
                return Err(msg!("parameter-not-whole", name = name, value = value.to_string()));
            }
        }
        Ok(())
    }

    fn index_of(&self, parameter: &Parameter) -> Option<usize> {
        self.algorithm.parameters.iter().position(|own| own.name == parameter.name)
    }
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let head = [("preset".into(), self.algorithm.name.into()), ("seed".into(), self.seed.into())];
        let values = self.values().map(|(parameter, value)| (parameter.field(), parameter.to_json(value)));
        serializer.collect_map(head.into_iter().chain(values))
    }
}
