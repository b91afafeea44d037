//! The unit of the costs, where the file tells it.

use crate::formats::options::CostSource;
use crate::formats::read::may_be_rate;
use crate::problem::Coordinates;

/// Returns the unit of the costs that come from `source`. A column's unit is the last word of its name, as in
/// `length_km`.
pub(super) fn of(source: &CostSource, coordinates: Coordinates) -> Option<String> {
    match source {
        CostSource::Distance if coordinates == Coordinates::Geographic => Some("km".to_owned()),
        CostSource::Attribute(name) if !may_be_rate(name) => {
            let last = name.split(|letter: char| !letter.is_alphabetic()).rfind(|word| !word.is_empty())?;
            let known = ["km", "m", "mi", "miles", "ft", "USD", "EUR", "GBP", "UYU"];
            known.into_iter().find(|unit| unit.eq_ignore_ascii_case(last)).map(str::to_owned)
        }
        _ => None,
    }
}
