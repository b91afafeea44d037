//! JSON read one element at a time, each with its line, so that no document tree is built.

use std::borrow::Cow;
use std::cell::Cell;
use std::{fmt, io};

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::value::Value;
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;

/// How the streaming parser should read the value under a key.
#[derive(Clone, Copy)]
pub(super) enum Step<P> {
    Skip,
    /// Pass the whole value to the listener.
    Take(P),
    /// Expect a list, and pass each element to the listener.
    Each(P),
    /// Expect an object, and ask the listener about each key.
    Enter(P),
}

pub(super) trait Listener {
    /// Names a place in the document.
    type Place: Copy;

    fn step(&mut self, _inside: Self::Place, _key: &str) -> Reading<Step<Self::Place>> {
        Ok(Step::Skip)
    }

    fn receive(&mut self, place: Self::Place, value: Value<'static>, line: usize) -> Reading;

    /// Receives, whole, a value that is not the list or the object that `place` was expected to hold.
    fn receive_misfit(&mut self, place: Self::Place, value: Value<'static>, line: usize) -> Reading {
        self.receive(place, value, line)
    }
}

/// Parses the JSON `text` and passes its values to the listener. `text` begins on `first_line` of its file.
pub(super) fn stream<L: Listener>(
    text: &str,
    first_line: usize,
    root: Step<L::Place>,
    listener: &mut L,
) -> Reading {
    let text = quote_python_constants(text);
    let progress = Progress { line: Cell::new(first_line), ..Progress::default() };
    let mut json =
        serde_json::Deserializer::from_reader(LineCounter { rest: text.as_bytes(), line: &progress.line });
    let walked = Walk { step: root, listener, progress: &progress }.deserialize(&mut json);
    walked.and_then(|()| json.end()).map_err(|error| {
        let Fault { line, cause } = Fault::json(&error);
        progress.fault.take().unwrap_or(Fault { line: line.map(|line| line + first_line - 1), cause })
    })
}

/// Puts quotes round the bare `NaN` and `Infinity` that Python writes and JSON forbids. The quoted forms are
/// still read as numbers later.
fn quote_python_constants(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return text.into();
    }
    let mut quoted = String::new();
    let mut copied = 0;
    let mut in_string = false;
    let mut is_escaped = false;
    for (offset, letter) in text.char_indices() {
        in_string ^= letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        if !in_string
            && offset >= copied
            && let Some(word) =
                ["NaN", "Infinity", "-Infinity"].iter().find(|word| text[offset..].starts_with(**word))
        {
            quoted.extend([&text[copied..offset], "\"", word, "\""]);
            copied = offset + word.len();
        }
    }
    (quoted + &text[copied..]).into()
}

#[derive(Default)]
struct Progress {
    line: Cell<usize>,
    /// The line on which the current element began.
    element_line: Cell<usize>,
    /// The number of values read so far in the current element.
    values: Cell<usize>,
    /// Serde's errors can hold only text, so the structured error is kept here.
    fault: Cell<Option<Fault>>,
}

impl Progress {
    fn pass<T, E: de::Error>(&self, result: Reading<T>) -> Result<T, E> {
        result.map_err(|fault| {
            self.fault.set(Some(fault));
            E::custom("")
        })
    }
}

/// A reader that counts lines. `serde_json` takes one byte at a time, so the count is the line being parsed.
struct LineCounter<'a> {
    rest: &'a [u8],
    line: &'a Cell<usize>,
}

impl io::Read for LineCounter<'_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (Some((&byte, rest)), Some(slot)) = (self.rest.split_first(), buffer.first_mut()) else {
            return Ok(0);
        };
        (*slot, self.rest) = (byte, rest);
        if byte == b'\n' {
            self.line.set(self.line.get() + 1);
        }
        Ok(1)
    }
}

struct Walk<'a, L: Listener> {
    step: Step<L::Place>,
    listener: &'a mut L,
    progress: &'a Progress,
}

impl<'de, L: Listener> DeserializeSeed<'de> for Walk<'_, L> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        match self.step {
            Step::Skip => json.deserialize_ignored_any(IgnoredAny).map(drop),
            Step::Each(_) | Step::Enter(_) => json.deserialize_any(self),
            Step::Take(place) => {
                let progress = self.progress;
                progress.element_line.set(progress.line.get());
                progress.values.set(0);
                let value = Element { progress, depth: 0 }.deserialize(json)?;
                progress.pass(self.listener.receive(place, value, progress.element_line.get()))
            }
        }
    }
}

impl<'a, L: Listener> Walk<'a, L> {
    fn misfit<E: de::Error>(
        self,
        read: impl FnOnce(Element<'a>) -> Result<Value<'static>, E>,
    ) -> Result<(), E> {
        let (Step::Each(place) | Step::Enter(place) | Step::Take(place)) = self.step else { return Ok(()) };
        let progress = self.progress;
        let line = self.progress.line.get();
        progress.values.set(0);
        let value = read(Element { progress, depth: 1 })?;
        progress.pass(self.listener.receive_misfit(place, value, line))
    }
}

/// Defines visitor methods that pass a scalar to [`Walk::misfit`], since a list or an object was expected.
macro_rules! misfits {
    ($($visit:ident($($value:ident: $kind:ty)?)),*) => {$(
        fn $visit<E: de::Error>(self, $($value: $kind)?) -> Result<(), E> {
            self.misfit(|element| element.$visit($($value)?))
        }
    )*};
}

impl<'de, L: Listener> Visitor<'de> for Walk<'_, L> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if matches!(self.step, Step::Each(_)) { "[…]" } else { "{…}" })
    }

    misfits!(visit_unit(), visit_bool(flag: bool), visit_i64(whole: i64), visit_u64(whole: u64), visit_f64(real: f64), visit_str(text: &str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Step::Each(place) = self.step else { return self.misfit(|element| element.visit_seq(list)) };
        let (step, Self { listener, progress, .. }) = (Step::Take(place), self);
        while list.next_element_seed(Walk { step, listener, progress })?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let Step::Enter(place) = self.step else {
            return self.misfit(|element| element.visit_map(object));
        };
        let Self { listener, progress, .. } = self;
        while let Some(key) = object.next_key::<String>()? {
            let here = |fault: Fault| Fault::at(progress.line.get(), fault.cause);
            let step = progress.pass(listener.step(place, &key).map_err(here))?;
            object.next_value_seed(Walk { step, listener, progress })?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Element<'a> {
    progress: &'a Progress,
    depth: usize,
}

impl<'de> DeserializeSeed<'de> for Element<'_> {
    type Value = Value<'static>;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Self::Value, D::Error> {
        let Progress { values, line, .. } = self.progress;
        values.set(values.get() + 1);
        self.progress.pass(Limit::Values.check(values.get(), line.get()))?;
        self.progress.pass(Limit::Nesting.check(self.depth, line.get()))?;
        json.deserialize_any(Self { depth: self.depth + 1, ..self })
    }
}

impl<'de> Visitor<'de> for Element<'_> {
    type Value = Value<'static>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Value::Missing)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Self::Value, E> {
        Ok(Value::text(if flag { "true" } else { "false" }))
    }

    fn visit_i64<E>(self, whole: i64) -> Result<Self::Value, E> {
        Ok(Value::Integer(whole))
    }

    fn visit_u64<E>(self, whole: u64) -> Result<Self::Value, E> {
        Ok(i64::try_from(whole).map_or_else(|_| Value::text(whole.to_string()), Value::Integer))
    }

    fn visit_f64<E>(self, real: f64) -> Result<Self::Value, E> {
        Ok(Value::Real(real))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Value::text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let items = std::iter::from_fn(|| list.next_element_seed(self).transpose());
        items.collect::<Result<_, _>>().map(Value::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut fields = Vec::new();
        while let Some(key) = object.next_key::<String>()? {
            fields.push((key.into(), object.next_value_seed(self)?));
        }
        Ok(Value::Record(fields))
    }
}
