//! Escapes users' text for CSV and XML.

use std::borrow::Cow;

/// Whether a CSV cell must be escaped with a leading apostrophe. Spreadsheets run a cell that starts like a
/// formula, and Hormiga's reader skips a row that starts like a comment.
///
/// The test looks past any leading apostrophes, so that the escaping can always be undone.
fn needs_apostrophe(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r', '#', '%'])
}

/// Escapes `text` for a CSV cell, so that a spreadsheet will not run it as a formula. Quoting is
/// the CSV writer's job.
pub(crate) fn csv_text(text: &str) -> Cow<'_, str> {
    if needs_apostrophe(text) && text.parse::<i64>().is_err() {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Removes the apostrophe that [`csv_text`] puts before a cell that looks like a formula or a comment.
pub(crate) fn from_csv_text(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_apostrophe(text)).unwrap_or(cell)
}

pub(crate) fn xml_forbids(letter: char) -> bool {
    matches!(letter, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

/// Escapes `text` for an XML element or attribute. Characters that XML forbids become U+FFFD.
pub(crate) fn xml_text(text: &str) -> Cow<'_, str> {
    let replacement = |letter| match letter {
        '&' => Some("&amp;"),
        '<' => Some("&lt;"),
        '>' => Some("&gt;"),
        '"' => Some("&quot;"),
        '\'' => Some("&apos;"),
        '\t' => Some("&#9;"),
        '\n' => Some("&#10;"),
        '\r' => Some("&#13;"),
        _ => xml_forbids(letter).then_some("\u{fffd}"),
    };
    if text.chars().all(|letter| replacement(letter).is_none()) {
        return text.into();
    }
    let mut escaped = String::new();
    for letter in text.chars() {
        match replacement(letter) {
            Some(entity) => escaped.push_str(entity),
            None => escaped.push(letter),
        }
    }
    escaped.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_stays_text_and_comes_back_whole() {
        assert_eq!(["=1+1", "-5", "'Aina"].map(csv_text), ["'=1+1", "-5", "'Aina"]);
        for text in ["=1+1", "'=1+1", "''@a", "-5", "'-5", "'", "#1", "plain"] {
            assert_eq!(from_csv_text(&csv_text(text)), text);
        }
    }

    #[test]
    fn markup_and_control_characters_cannot_break_xml() {
        assert_eq!(xml_text("<a b=\"&\">\u{1}\n"), "&lt;a b=&quot;&amp;&quot;&gt;\u{fffd}&#10;");
    }
}
