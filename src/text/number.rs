//! Numbers for people. The point and the thin space read the same in both languages.

/// A cost to about seven significant digits, with no trailing zeros: `1 412.5`, `0.000002`.
pub(crate) fn cost(value: f64) -> String {
    significant(value, 7)
}

/// `value` to `digits` significant digits. Whole digits are never rounded away.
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

/// A share of 1 as a percentage. A share that is neither 0 nor 1 never reads as either.
pub(crate) fn percent(share: f64) -> String {
    match share * 100.0 {
        small if small > 0.0 && small < 0.05 => "<0.1\u{202f}%".to_owned(),
        large if (99.95..100.0).contains(&large) => ">99.9\u{202f}%".to_owned(),
        value => format!("{value:.1}\u{202f}%"),
    }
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
    fn costs_drop_float_noise_and_keep_whole_digits() {
        assert_eq!(cost(0.1 + 0.2), "0.3");
        assert_eq!(cost(1134.09), "1134.09");
        assert_eq!(cost(54_948_660.0), "54\u{202f}948\u{202f}660");
        assert_eq!(cost(2e-6), "0.000002");
        assert_eq!(significant(1.234e-30, 3), "1.23e-30");
    }

    #[test]
    fn a_small_share_is_not_shown_as_zero() {
        assert_eq!(percent(1e-9), "<0.1\u{202f}%");
        assert_eq!(percent(0.0), "0.0\u{202f}%");
        assert_eq!(percent(0.99999), ">99.9\u{202f}%");
    }
}
