//! Words, quoted strings and brackets, with `#` comments: the tokens of GML and of SNDlib.

use super::word::Word;
use crate::formats::error::{Fault, Reading};

#[derive(Clone)]
pub(super) struct Tokens<'t> {
    rest: &'t str,
    line: usize,
    brackets: [char; 2],
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str, brackets: [char; 2]) -> Self {
        Self { rest: text.trim_end(), line: 1, brackets }
    }

    /// Returns the next token, or `None` at the end of the text. A quoted string keeps its quotation marks.
    pub(super) fn next_if_any(&mut self) -> Reading<Option<Word<'t>>> {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            // Comment lines are skipped, and so is SNDlib's first line, which starts with a question mark.
            if !self.rest.starts_with(['#', '?']) {
                break;
            }
            self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
        }
        let line = self.line;
        let rest = self.rest;
        let length = match rest.chars().next() {
            None => return Ok(None),
            Some('"') => rest[1..].find('"').ok_or_else(|| Fault::at(line, msg!("quote-open")))? + 2,
            Some(first) if self.brackets.contains(&first) => 1,
            Some(_) => {
                let is_end = |letter: char| letter.is_whitespace() || self.brackets.contains(&letter);
                rest.find(is_end).unwrap_or(rest.len())
            }
        };
        Ok(Some(Word { text: self.advance(length), line }))
    }

    pub(super) fn next(&mut self) -> Reading<Word<'t>> {
        self.next_if_any()?.ok_or_else(|| Fault::at(self.line, msg!("file-cut-short")))
    }

    /// Consumes the next token and returns it, or returns `None` if that token is `closing`.
    pub(super) fn next_until(&mut self, closing: &str) -> Reading<Option<Word<'t>>> {
        Ok(Some(self.next()?).filter(|token| token.text != closing))
    }

    pub(super) fn expect(&mut self, text: &str) -> Reading {
        let token = self.next()?;
        if token.text == text { Ok(()) } else { Err(token.expected(text)) }
    }

    /// Takes the next token if it is `text`.
    pub(super) fn accept(&mut self, text: &str) -> bool {
        let mut ahead = self.clone();
        let is_next = ahead.expect(text).is_ok();
        if is_next {
            *self = ahead;
        }
        is_next
    }

    /// Consumes and returns the rest of the line, unless it is blank or has a bracket or a quotation mark.
    pub(super) fn bare_rest_of_line(&mut self) -> Option<&'t str> {
        let length = self.rest.find(['\n', '"', self.brackets[0], self.brackets[1]])?;
        let is_bare = self.rest[length..].starts_with('\n') && !self.rest[..length].trim().is_empty();
        is_bare.then(|| self.advance(length).trim())
    }

    fn advance(&mut self, length: usize) -> &'t str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }
}
