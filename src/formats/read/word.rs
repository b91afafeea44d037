//! Words and lines of text that carry their line numbers, for the readers of plain-text formats such as STP
//! and GML.

use super::value::Value;
use crate::formats::error::{Fault, Reading};
use crate::graph::NodeId;
use crate::text::Message;
use crate::text::quote::excerpt;

#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'t> {
    pub(super) text: &'t str,
    pub(super) line: usize,
}

/// The lines that are not blank, trimmed.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Word<'_>> + Clone {
    let numbered = text.lines().zip(1..).map(|(text, line)| Word { text: text.trim(), line });
    numbered.filter(|line| !line.text.is_empty())
}

impl<'t> Word<'t> {
    pub(super) fn words(self) -> impl Iterator<Item = Word<'t>> + Clone {
        self.text.split_whitespace().map(move |text| Word { text, ..self })
    }

    /// Splits the line into exactly `N` words. `form` shows the expected line, such as `E node node cost`, in
    /// the error.
    pub(super) fn fields<const N: usize>(self, form: &str) -> Reading<[Word<'t>; N]> {
        let mut words = self.words();
        let fields = [(); N].map(|()| words.next().unwrap_or(Word { text: "", ..self }));
        if words.next().is_some() || fields.iter().any(|field| field.text.is_empty()) {
            return Err(self.expected(form));
        }
        Ok(fields)
    }

    pub(super) fn is(self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn fault(self, cause: Message) -> Fault {
        Fault::at(self.line, cause)
    }

    pub(super) fn expected(self, form: &str) -> Fault {
        Fault::expected(form, self.text, self.line)
    }

    pub(super) fn count(self) -> Reading<usize> {
        self.text.parse().map_err(|_| self.fault(msg!("not-a-count", value = excerpt(self.text))))
    }

    pub(super) fn cost(self) -> Reading<f64> {
        Value::text(self.text).cost().map_err(|cause| self.fault(cause))
    }

    pub(super) fn number(self) -> Reading<f64> {
        let number = self.text.parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| self.fault(msg!("not-a-number", value = excerpt(self.text))))
    }

    pub(super) fn node(self, node_count: usize) -> Reading<NodeId> {
        match self.text.parse::<usize>() {
            Ok(number) if (1..=node_count).contains(&number) => Ok(NodeId::new(number - 1)),
            _ => Err(self.fault(msg!("node-out-of-range", id = excerpt(self.text), count = node_count))),
        }
    }
}
