//! Parses a fraction as a student may type it: `0.34`, `0,34`, `34 %`, `34` or `1/3`.

use std::ops::RangeInclusive;

/// The numbers that the text may mean. With no percent sign, `34` may be 34 or 34 %.
#[derive(Clone, Debug)]
pub(super) struct TypedNumber(Vec<Reading>);

#[derive(Clone, Copy, Debug)]
struct Reading {
    value: f64,
    /// The largest rounding error that the typed number may have, which is half a unit of its last digit.
    rounding: f64,
}

impl TypedNumber {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.replace(char::is_whitespace, "").replace(',', ".").to_lowercase();
        let digits = text.strip_suffix('%').unwrap_or(&text);
        let plain = match digits.split_once('/') {
            Some((above, below)) => {
                Reading { value: above.parse::<f64>().ok()? / below.parse::<f64>().ok()?, rounding: 0.0 }
            }
            None => Reading::of_decimal(digits)?,
        };
        let percent = Reading { value: plain.value / 100.0, rounding: plain.rounding / 100.0 };
        let readings = if text.ends_with('%') {
            vec![percent]
        } else if plain.value > 1.0 {
            vec![plain, percent]
        } else {
            vec![plain]
        };
        if plain.value.is_finite() { Some(Self(readings)) } else { None }
    }

    /// Returns the distance from the typed number to `target`, or `None` if rounding cannot explain that
    /// distance. Rounding excuses at most 5 % of the target, and at most 0.005 for a target of up to 1. So
    /// `0.3` does not pass for 0.34.
    pub(super) fn distance_if_rounded_from(&self, target: &RangeInclusive<f64>) -> Option<f64> {
        let low = *target.start();
        let high = *target.end();
        let coarsest = (0.05 * high).min(0.005 * high.max(1.0));
        let distances = self.0.iter().filter_map(|reading| {
            let distance = (low - reading.value).max(reading.value - high).max(0.0);
            (distance <= reading.rounding.min(coarsest) + 1e-9 * high).then_some(distance)
        });
        distances.min_by(f64::total_cmp)
    }

    pub(super) fn may_be_within(&self, range: &RangeInclusive<f64>) -> bool {
        let widened = range.start() * (1.0 - 1e-9)..=range.end() * (1.0 + 1e-9);
        self.0.iter().any(|reading| widened.contains(&reading.value))
    }
}

impl Reading {
    fn of_decimal(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let last_digit = exponent.parse::<f64>().ok()? - decimals as f64;
        Some(Self { value: text.parse().ok()?, rounding: 0.5 * 10_f64.powf(last_digit) })
    }
}
