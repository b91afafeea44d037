//! A message for the user, held as a catalog key and arguments, and translated only when it is shown.

use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};

use super::catalog::Language;

/// An error, warning or label. It displays in English; [`Message::text`] gives other languages.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    key: &'static str,
    args: Vec<(&'static str, Arg)>,
    /// The command-line flags that would fix the problem which the message reports. `Display` appends them,
    /// but [`Message::text`], which the window uses, leaves them out.
    flags: Option<Box<str>>,
    is_doubt: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Arg {
    /// A whole number, which can select a plural form.
    Count(u64),
    Text(String),
    Nested(Message),
}

impl Message {
    pub(crate) fn new(key: &'static str, args: Vec<(&'static str, Arg)>) -> Self {
        Self { key, args, flags: None, is_doubt: false }
    }

    pub(crate) fn with_flags(self, flags: impl Into<Box<str>>) -> Self {
        Self { flags: Some(flags.into()), ..self }
    }

    /// Marks the message as a warning that the user should check, since the result that it reports may be
    /// wrong.
    pub(crate) fn into_doubt(self) -> Self {
        Self { is_doubt: true, ..self }
    }

    pub(crate) fn is_doubt(&self) -> bool {
        self.is_doubt || self.nested().any(Self::is_doubt)
    }

    pub(crate) fn flags(&self) -> Option<&str> {
        self.flags.as_deref().or_else(|| self.nested().find_map(Self::flags))
    }

    fn nested(&self) -> impl Iterator<Item = &Self> {
        self.args.iter().filter_map(|(_, arg)| match arg {
            Arg::Nested(message) => Some(message),
            Arg::Count(_) | Arg::Text(_) => None,
        })
    }

    #[cfg(test)]
    pub(crate) fn key(&self) -> &'static str {
        self.key
    }

    /// The catalog key of this message, and the keys of the messages nested in its arguments.
    #[cfg(test)]
    pub(crate) fn keys(&self) -> Vec<&'static str> {
        std::iter::once(self.key).chain(self.nested().flat_map(Self::keys)).collect()
    }

    /// Translates the message into `language`.
    pub fn text(&self, language: Language) -> String {
        let catalog = language.catalog();
        let Some(pattern) = catalog.get_message(self.key).and_then(|entry| entry.value()) else {
            return self.key.to_owned();
        };
        let args: FluentArgs<'_> =
            (self.args.iter()).map(|(name, arg)| (*name, arg.value(language))).collect();
        catalog.format_pattern(pattern, Some(&args), &mut Vec::new()).into_owned()
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::English))?;
        self.flags().map_or(Ok(()), |flags| write!(f, " (use {flags})"))
    }
}

impl std::error::Error for Message {}

impl Arg {
    fn value(&self, language: Language) -> FluentValue<'_> {
        match self {
            Self::Count(count) => (*count).into(),
            Self::Text(text) => text.into(),
            Self::Nested(message) => message.text(language).into(),
        }
    }
}

macro_rules! arg_from {
    ($($source:ty => $convert:expr),* $(,)?) => {$(
        impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        }
    )*};
}

arg_from! {
    u64 => Arg::Count,
    u32 => |count| Arg::Count(u64::from(count)),
    usize => |count| Arg::Count(count as u64),
    String => Arg::Text,
    &str => |text: &str| Arg::Text(text.to_owned()),
    &String => |text: &String| Arg::Text(text.clone()),
    Message => Arg::Nested,
}
