//! The strings in a lesson's file, which may have translations and emphasis.

use serde::{Deserialize, Serialize};

use crate::text::{Language, Message};

/// A text in a lesson: either one string for every reader, or one for each language. Words between `**` and
/// `**` are emphasised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "expected text in quotes, or its translations `en` and `es`")]
pub(crate) enum Text {
    Plain(String),
    Translated(Translations),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Translations {
    en: Option<String>,
    es: Option<String>,
}

impl Default for Text {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

impl Text {
    pub(crate) fn typed(text: &str) -> Self {
        Self::Plain(text.trim().to_owned())
    }

    pub(super) fn of(message: &Message) -> Self {
        let [en, es] = [Language::English, Language::Spanish].map(|language| Some(message.text(language)));
        Self::Translated(Translations { en, es })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text().is_empty()
    }

    pub(crate) fn text(&self) -> &str {
        self.text_in(Language::current())
    }

    /// Returns the text in `language`, or in the other language if that translation is missing.
    pub(crate) fn text_in(&self, language: Language) -> &str {
        match (self, language) {
            (Self::Plain(text), _) => text,
            (Self::Translated(Translations { en, es }), Language::English) => {
                en.as_deref().or(es.as_deref()).unwrap_or_default()
            }
            (Self::Translated(Translations { en, es }), Language::Spanish) => {
                es.as_deref().or(en.as_deref()).unwrap_or_default()
            }
        }
    }

    /// Splits the text at each `**` into pieces, each with whether it is emphasised. A text with an unpaired
    /// `**`, as in `2**3`, is returned whole.
    pub(crate) fn stretches(&self) -> Vec<(&str, bool)> {
        let text = self.text();
        if text.matches("**").count() % 2 == 1 {
            return vec![(text, false)];
        }
        text.split("**").enumerate().map(|(index, stretch)| (stretch, index % 2 == 1)).collect()
    }

    pub(crate) fn without_emphasis(&self) -> String {
        self.stretches().into_iter().map(|(stretch, _)| stretch).collect()
    }
}
