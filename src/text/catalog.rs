//! The languages and their Fluent catalogs.

use std::cell::Cell;
use std::sync::LazyLock;

use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;
use serde::{Deserialize, Serialize};
use unic_langid::LanguageIdentifier;

/// A language that Hormiga speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    #[serde(rename = "en")]
    English,
    /// Spanish.
    #[serde(rename = "es")]
    Spanish,
}

macro_rules! sources {
    ($code:literal) => {
        sources!($code: "problem" "formats" "results" "colony" "rivals" "experiment" "picture"
            "window" "import" "teach" "lessons" "homework" "inspect" "edit" "compare" "tweaks" "browser")
    };
    ($code:literal: $($part:literal)*) => {
        &[$(include_str!(concat!("../../assets/locales/", $code, "/", $part, ".ftl"))),*]
    };
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    /// The language into which the `t!` macro translates messages on this thread.
    pub(crate) fn current() -> Self {
        CURRENT.get()
    }

    pub(crate) fn make_current(self) {
        CURRENT.set(self);
    }

    pub(super) fn catalog(self) -> &'static FluentBundle<FluentResource> {
        static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| load("en", sources!("en")));
        static SPANISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| load("es", sources!("es")));
        match self {
            Self::English => &ENGLISH,
            Self::Spanish => &SPANISH,
        }
    }
}

fn load(code: &str, sources: &[&str]) -> FluentBundle<FluentResource> {
    let locale: LanguageIdentifier = code.parse().unwrap_or_default();
    let mut bundle = FluentBundle::new_concurrent(vec![locale]);
    // Fluent's isolation marks are meant for right-to-left text, and show as boxes in terminals.
    bundle.set_use_isolating(false);
    for source in sources {
        // Errors are ignored here, since the test `tests/source/languages.rs` rejects catalogs with syntax
        // errors or repeated keys.
        let resource = FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(kept, _)| kept);
        bundle.add_resource_overriding(resource);
    }
    bundle
}
