//! Formats and parses numbers. Both languages use a decimal point, and a thin space between thousands.

/// Writes a cost to about seven significant digits, with no trailing zeros: `1 412.5`, `0.000002`.
pub(crate) fn cost(value: f64) -> String {
    significant(value, 7)
}

/// Writes the difference between two costs with as many decimals as [`cost`] shows for the larger cost, but
/// with at least two significant digits.
pub(crate) fn cost_difference(one: f64, other: f64) -> String {
    let difference = (one - other).abs();
    let decade = |value: f64| value.log10().floor();
    let digits = 7.0 - (decade(one.max(other)) - decade(difference));
    significant(difference, digits.max(2.0) as usize)
}

/// Writes `value` to `digits` significant digits, but keeps every digit before the decimal point. A value
/// below 1e-6, or from 1e15 up, is written with an exponent instead.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    if value.is_infinite() {
        return "∞".to_owned();
    }
    if !(1e-6..1e15).contains(&value.abs()) {
        return format!("{value:.*e}", digits - 1);
    }
    let decimals = (digits as i32 - 1 - value.abs().log10().floor() as i32).max(0) as usize;
    let plain = format!("{:.decimals$}", value.abs());
    let (whole, fraction) = plain.split_once('.').unwrap_or((&plain, ""));
    let fraction = fraction.trim_end_matches('0');
    let sign = if value < 0.0 { "−" } else { "" };
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{sign}{}{point}{fraction}", grouped(whole))
}

/// Writes like [`significant`] but with no spaces between thousands, for terminals and scripts.
pub(crate) fn plain(value: f64, digits: usize) -> String {
    significant(value, digits).replace('\u{202f}', "")
}

/// Writes e^`logarithm` to `digits` significant digits, even where a float could not hold it:
/// `3.05e-412`.
pub(crate) fn from_logarithm(logarithm: f64, digits: usize) -> String {
    let decades = logarithm / std::f64::consts::LN_10;
    if (-3.0..5.0).contains(&decades) {
        return significant(logarithm.exp(), digits);
    }
    // Rounding may turn a mantissa such as 9.999 into `1.00e1`. That carry is added to the exponent.
    let rounded = format!("{:.*e}", digits - 1, 10_f64.powf(decades - decades.floor()));
    let (mantissa, carry) = rounded.split_once('e').unwrap_or((&rounded, "0"));
    format!("{mantissa}e{}", decades.floor() + f64::from(carry != "0"))
}

/// Reads a number as people type it, with a decimal point or a decimal comma. `1,250` is refused, since it
/// could mean 1.25 or 1250.
pub(crate) fn parse(text: &str) -> Option<f64> {
    let text = text.replace(char::is_whitespace, "");
    let is_ambiguous =
        text.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && !["", "0"].contains(&whole));
    if is_ambiguous {
        return None;
    }
    text.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())
}

/// Writes a fraction, where 1 is the whole, as a percentage. Only exactly 0 is written as 0 %, and only
/// exactly 1 as 100 %.
pub(crate) fn percent(share: f64) -> String {
    match share * 100.0 {
        small if small > 0.0 && small < 0.05 => "<0.1\u{202f}%".to_owned(),
        large if (99.95..100.0).contains(&large) => ">99.9\u{202f}%".to_owned(),
        value => format!("{value:.1}\u{202f}%"),
    }
}

/// Writes a count with its noun, such as `1 edge` or `2 edges`. It is for command-line output, which is only
/// in English.
pub(crate) fn counted(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

fn grouped(whole: &str) -> String {
    let mut text = String::new();
    for (place, digit) in whole.chars().enumerate() {
        if whole.len() > 4 && place > 0 && (whole.len() - place).is_multiple_of(3) {
            text.push('\u{202f}');
        }
        text.push(digit);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comma_is_a_decimal_mark_unless_it_could_group_thousands() {
        assert_eq!(
            ["1,5", "0,125", "1 250", "1,250", "inf"].map(parse),
            [Some(1.5), Some(0.125), Some(1250.0), None, None]
        );
    }

    #[test]
    fn costs_drop_float_noise_and_keep_whole_digits() {
        assert_eq!(cost(0.1 + 0.2), "0.3");
        assert_eq!([cost_difference(2_274.054_31, 2_293.595_56), cost_difference(0.0, 0.0)], ["19.541", "0"]);
        assert_eq!(cost(1134.09), "1134.09");
        assert_eq!(cost(54_948_660.0), "54\u{202f}948\u{202f}660");
        assert_eq!(cost(2e-6), "0.000002");
        assert_eq!(significant(1.234e-30, 3), "1.23e-30");
    }

    #[test]
    fn weights_beyond_the_range_of_floats_keep_their_digits() {
        assert_eq!(from_logarithm(50.0 * 2e-9_f64.ln(), 3), "1.13e-435");
        assert_eq!(from_logarithm(9.9999e-8_f64.ln(), 3), "1.00e-7");
        assert_eq!(from_logarithm(0.125_f64.ln(), 3), "0.125");
    }

    #[test]
    fn a_small_share_is_not_shown_as_zero() {
        assert_eq!(percent(1e-9), "<0.1\u{202f}%");
        assert_eq!(percent(0.0), "0.0\u{202f}%");
        assert_eq!(percent(0.99999), ">99.9\u{202f}%");
    }
}
