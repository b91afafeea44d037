//! The grid of settings for a sweep, which tries every combination of some values of two parameters.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::algorithms::{ALGORITHMS, parameters_of};
use crate::search::{Kind, Parameter, Prominence, Settings};
use crate::text::{Message, number};

/// The most values on one side of a sweep's grid. With more, the heat map's cells would be too small to show
/// their costs.
const MOST_VALUES: usize = 12;

/// One side of a sweep's grid: a parameter and the values to try for it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SweepAxis {
    #[serde(serialize_with = "write_name", deserialize_with = "read_name")]
    pub(crate) parameter: &'static Parameter,
    /// The values to try, in ascending order. There is at least one.
    pub(crate) values: Vec<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Grid {
    pub(crate) across: SweepAxis,
    pub(crate) down: SweepAxis,
}

impl Grid {
    /// The settings of each cell of the grid, row by row. Some may be invalid, such as a minimum pheromone
    /// above the maximum.
    pub(crate) fn cells(&self, base: Settings) -> Vec<Settings> {
        let mut cells = Vec::new();
        for &y in &self.down.values {
            for &x in &self.across.values {
                cells.push(base.with(self.across.parameter, x).with(self.down.parameter, y));
            }
        }
        cells
    }

    /// The settings of the grid's cells, without those that are invalid.
    pub(crate) fn settings(&self, base: Settings) -> Vec<Settings> {
        self.cells(base).into_iter().filter(|cell| cell.check().is_ok()).collect()
    }

    /// Whether the grid is valid and its valid cells are exactly `settings`. This checks a plan that was read
    /// from a file.
    pub(super) fn gives(&self, settings: &[Settings]) -> bool {
        let is_sound =
            |axis: &SweepAxis| axis.values.len() <= MOST_VALUES && settings[0].find(axis.parameter).is_some();
        is_sound(&self.across) && is_sound(&self.down) && self.settings(settings[0]) == settings
    }
}

impl SweepAxis {
    /// Reads a list of values for `parameter`, such as "10, 30, 60". Error messages refer to the parameter as
    /// `name`.
    pub(crate) fn parse(parameter: &'static Parameter, name: &str, text: &str) -> Result<Self, Message> {
        let words: Vec<&str> = text.split([' ', ';']).filter(|word| !word.is_empty()).collect();
        // In "0,5 1,5" the commas must be decimal marks. Such a list is refused, so that it is not silently
        // read as four values.
        if words.len() > 1 && words.iter().any(|word| word.trim_matches(',').contains(',')) {
            return Err(msg!("sweep-decimal-comma"));
        }
        let (least, most) = parameter.range().into_inner();
        let is_whole = !matches!(parameter.kind, Kind::Real(_));
        let mut values = Vec::new();
        for word in words.iter().flat_map(|word| word.split(',')).filter(|word| !word.is_empty()) {
            match number::parse(word) {
                Some(value) if (least..=most).contains(&value) && !(is_whole && value.fract() != 0.0) => {
                    // Adding 0 turns −0 into 0.
                    values.push(value + 0.0);
                }
                _ => {
                    let [least, most] = [least, most].map(number::cost);
                    let value = crate::text::quote::excerpt(word);
                    return Err(if is_whole {
                        msg!("sweep-bad-count", name = name, least = least, most = most, value = value)
                    } else {
                        msg!("sweep-bad-value", name = name, least = least, most = most, value = value)
                    });
                }
            }
        }
        values.sort_by(f64::total_cmp);
        values.dedup();
        if !(1..=MOST_VALUES).contains(&values.len()) {
            return Err(msg!("sweep-how-many", most = MOST_VALUES));
        }
        Ok(Self { parameter, values })
    }

    /// Whether `value` is the lowest or highest value tried, and the parameter's range allows going further
    /// in that direction.
    pub(crate) fn can_extend_beyond(&self, value: f64) -> bool {
        let (least, most) = self.parameter.range().into_inner();
        let is_first = self.values.first() == Some(&value) && value > least;
        let is_last = self.values.last() == Some(&value) && value < most;
        self.values.len() > 1 && (is_first || is_last)
    }
}

fn write_name<S: Serializer>(parameter: &Parameter, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(parameter.name)
}

/// Finds a parameter by its name alone. That is enough, since parameters of one name have one label
/// and one range in every algorithm.
fn read_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<&'static Parameter, D::Error> {
    let name = String::deserialize(deserializer)?;
    let found = parameters_of(ALGORITHMS).into_iter().find(|parameter| parameter.name == name);
    found.ok_or_else(|| de::Error::unknown_variant(&name, &[]))
}

pub(crate) fn sweepable(settings: &Settings) -> impl Iterator<Item = &'static Parameter> + use<> {
    settings.algorithm().parameters.iter().filter(|parameter| parameter.prominence != Prominence::Unused)
}

/// The values that a sweep proposes for `parameter`. A choice gets all its alternatives, and a number gets up
/// to six round values that include its default.
pub(crate) fn values_of(parameter: &Parameter) -> Vec<f64> {
    let (least, most) = parameter.range().into_inner();
    let mut values: Vec<f64> = match parameter.kind {
        Kind::Choice(_) | Kind::Switch => (0..=most as u32).map(f64::from).collect(),
        _ if parameter.default == 0.0 => {
            (0..=5).map(|step| least + (most - least) * f64::from(step) / 5.0).collect()
        }
        // A parameter that cannot exceed 1 is also tried at its maximum, to which the infinity is clamped.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::PAPER;

    fn parse(name: &str, text: &str) -> Result<Vec<f64>, String> {
        let axis = SweepAxis::parse(PAPER.parameter(name).unwrap(), name, text);
        axis.map(|axis| axis.values).map_err(|error| error.to_string())
    }

    #[test]
    fn the_usual_values_surround_the_default_and_stay_in_range() {
        for settings in crate::algorithms::ALGORITHMS.iter().map(|algorithm| Settings::of(algorithm)) {
            for parameter in sweepable(&settings) {
                let values = values_of(parameter);
                let range = parameter.range();
                let default = parameter.default;
                let (first, last) = (values[0], values[values.len() - 1]);
                let is_sound = values.is_sorted_by(|a, b| a < b)
                    && values.contains(&default)
                    && (range.contains(&first) && range.contains(&last))
                    && (first < default || default == *range.start())
                    && (last > default || default == *range.end());
                assert!(is_sound, "{}: {values:?}", parameter.name);
            }
        }
    }

    #[test]
    fn values_are_read_as_people_list_them() {
        for text in ["60, 10, 30", "10,30,60", " 10 30;60, 60, "] {
            assert_eq!(parse("ants", text), Ok(vec![10.0, 30.0, 60.0]));
        }
        assert_eq!(parse("rho", "0.5, .25"), Ok(vec![0.25, 0.5]));
    }

    #[test]
    fn a_bad_value_is_refused_with_its_range() {
        for text in ["0", "2.5", "ten", "1e9", "nan"] {
            assert!(parse("ants", text).unwrap_err().contains("from 1 to 10"), "{text}");
        }
        assert!(parse("rho", "0.1, -1").unwrap_err().contains("from 0 to 1"));
        assert!(parse("alpha", "0,5 1,5").unwrap_err().contains("point"));
        for text in ["", "1 2 3 4 5 6 7 8 9 10 11 12 13"] {
            assert!(parse("alpha", text).unwrap_err().contains("12"));
        }
    }
}
