//! Reads XML one element at a time, with line numbers and a limit on nesting. A document that defines its own
//! entities is refused.

use std::borrow::Cow;
use std::fmt::Display;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;

pub(super) struct Element<'t> {
    start: BytesStart<'t>,
    depth: usize,
    pub(super) line: usize,
}

impl Element<'_> {
    /// The element's name, without its namespace.
    pub(super) fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub(super) fn attribute(&self, name: &str) -> Reading<Option<Cow<'_, str>>> {
        let found = self.start.try_get_attribute(name).map_err(|error| invalid(self.line, error))?;
        let value = found.map(|found| found.normalized_value(XmlVersion::Explicit1_0));
        value.transpose().map_err(|error| invalid(self.line, error))
    }

    /// The names and values of all attributes but the `known` ones.
    pub(super) fn other_attributes(&self, known: &[&str]) -> Reading<Vec<(String, String)>> {
        let mut others = Vec::new();
        for found in self.start.attributes().with_checks(false) {
            let found = found.map_err(|error| invalid(self.line, error))?;
            let name = found.key.into_inner();
            if !known.contains(&name) {
                let value = found
                    .normalized_value(XmlVersion::Explicit1_0)
                    .map_err(|error| invalid(self.line, error))?;
                others.push((name.to_owned(), value.into_owned()));
                Limit::Attributes.check(others.len(), self.line)?;
            }
        }
        Ok(others)
    }

    pub(super) fn required(&self, name: &str) -> Reading<Cow<'_, str>> {
        self.attribute(name)?.ok_or_else(|| Fault::at(self.line, msg!("part-missing", name = name)))
    }
}

pub(super) enum Piece<'t> {
    Element(Element<'t>),
    Text(Cow<'t, str>),
}

pub(super) struct Xml<'t> {
    reader: Reader<&'t [u8]>,
    bytes: &'t [u8],
    /// The line number at the byte offset `counted`.
    line: usize,
    counted: usize,
    depth: usize,
}

impl<'t> Xml<'t> {
    /// Starts to read `text`, and returns the reader and the root element.
    pub(super) fn open(text: &'t str) -> Reading<(Self, Element<'t>)> {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let mut xml = Self { reader, bytes: text.as_bytes(), line: 1, counted: 0, depth: 0 };
        loop {
            if let Some(Piece::Element(root)) = xml.step()? {
                return Ok((xml, root));
            }
        }
    }

    /// Returns the next element or text at any depth inside `parent`.
    pub(super) fn inside(&mut self, parent: &Element<'_>) -> Reading<Option<Piece<'t>>> {
        while self.depth >= parent.depth {
            if let Some(piece) = self.step()? {
                return Ok(Some(piece));
            }
        }
        Ok(None)
    }

    /// Returns the next element directly inside `parent`, skipping any unread part of the previous child.
    pub(super) fn child(&mut self, parent: &Element<'_>) -> Reading<Option<Element<'t>>> {
        while let Some(piece) = self.inside(parent)? {
            match piece {
                Piece::Element(element) if element.depth == parent.depth + 1 => return Ok(Some(element)),
                _ => {}
            }
        }
        Ok(None)
    }

    pub(super) fn text(&mut self, element: &Element<'_>) -> Reading<Cow<'t, str>> {
        let mut text = Cow::default();
        while let Some(piece) = self.inside(element)? {
            match piece {
                Piece::Text(more) if self.depth == element.depth => text += more,
                _ => {}
            }
        }
        Ok(text)
    }

    fn step(&mut self) -> Reading<Option<Piece<'t>>> {
        let line = self.line_at(self.reader.buffer_position());
        let event = match self.reader.read_event() {
            Ok(event) => event,
            Err(error) => return Err(invalid(self.line_at(self.reader.error_position()), error)),
        };
        Ok(match event {
            Event::Start(start) => {
                self.depth += 1;
                Limit::Nesting.check(self.depth, line)?;
                Some(Piece::Element(Element { start, depth: self.depth, line }))
            }
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                None
            }
            Event::Text(text) => Some(Piece::Text(text.into_inner())),
            Event::CData(text) => Some(Piece::Text(text.into_inner())),
            Event::GeneralRef(name) => {
                let reference = format!("&{};", &*name);
                Some(Piece::Text(
                    unescape(&reference).map_err(|error| invalid(line, error))?.into_owned().into(),
                ))
            }
            Event::DocType(definition) if definition.contains("<!ENTITY") => {
                return Err(Fault::at(line, msg!("xml-entities")));
            }
            Event::Eof => return Err(Fault::at(line, msg!("file-cut-short"))),
            _ => None,
        })
    }

    fn line_at(&mut self, offset: u64) -> usize {
        let offset = (offset as usize).clamp(self.counted, self.bytes.len());
        self.line += self.bytes[self.counted..offset].split(|&byte| byte == b'\n').count() - 1;
        self.counted = offset;
        self.line
    }
}

fn invalid(line: usize, error: impl Display) -> Fault {
    let detail: String = error.to_string().chars().filter(|letter| !letter.is_control()).take(200).collect();
    Fault::at(line, msg!("xml-invalid", detail = detail))
}
