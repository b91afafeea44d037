//! Quotes users' text in messages: shortened, and without control characters.

use std::fmt::Display;

use super::message::Message;

/// The start of `text`, on one line.
pub(crate) fn excerpt(text: impl Display) -> String {
    const LONGEST: usize = 60;
    let text = text.to_string();
    let visible = |letter: char| if letter.is_control() { ' ' } else { letter };
    let mut start: String = text.chars().take(LONGEST).map(visible).collect();
    if text.chars().nth(LONGEST).is_some() {
        start.push('…');
    }
    start
}

/// Lists the first few of `items`, and says how many more there are.
pub(crate) fn some_of(items: impl IntoIterator<Item = impl Display>) -> Message {
    const MOST: usize = 12;
    let mut items = items.into_iter();
    let first: Vec<String> = items.by_ref().take(MOST).map(excerpt).collect();
    msg!("some-of", list = first.join(", "), more = items.count())
}
