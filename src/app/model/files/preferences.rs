//! The user's preferences, and the JSON file (format 1) that keeps them from one start to the next.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::formats::{DecimalMark, ReadError, json_error, read_text};
use crate::picture::Theme;
use crate::platform::{WriteError, exists, write_atomically};
use crate::text::Language;

const FORMAT: u32 = 1;
const MOST_RECENT: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a switch of its own")]
pub(crate) struct Preferences {
    format: u32,
    pub(crate) theme: Theme,
    pub(crate) export_theme: Theme,
    /// The language of the window, or `None` to follow the system.
    pub(crate) language: Option<Language>,
    /// Whether exported tables have a decimal comma, or `None` to follow the language.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) decimal_comma: Option<bool>,
    pub(crate) zoom: f32,
    pub(crate) side_panel: bool,
    pub(crate) plot_panel: bool,
    /// Whether the window explains each step of the algorithm, when the run is slow enough to show steps.
    pub(crate) explanation: bool,
    pub(crate) layers: Layers,
    /// Whether to hide the plots' extra curve, which shows how the run would have gone without the latest
    /// change of its settings.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) hides_unchanged_run: bool,
    pub(crate) optimum: OptimumMode,
    pub(crate) recent: Vec<PathBuf>,
    /// The lessons that the user has finished, each as the key that `Lesson::tick` gives: an English title or
    /// a built-in lesson's file stem.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(crate) finished_lessons: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "each is a switch of its own")]
pub(crate) struct Layers {
    pub(crate) pheromone: bool,
    pub(crate) ants: bool,
    pub(crate) best: bool,
    pub(crate) labels: bool,
    /// Whether to draw the share of the ants on each edge. The files of older releases lack this
    /// field.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) shares: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum OptimumMode {
    Shown,
    /// The optimum is worked out but not shown, so that a class can guess it first.
    Hidden,
    Off,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            format: FORMAT,
            theme: Theme::Dark,
            export_theme: Theme::Light,
            language: None,
            decimal_comma: None,
            zoom: 1.0,
            side_panel: true,
            plot_panel: true,
            explanation: true,
            layers: Layers { pheromone: true, ants: true, best: true, labels: true, shares: false },
            hides_unchanged_run: false,
            optimum: OptimumMode::Shown,
            recent: Vec::new(),
            finished_lessons: BTreeSet::new(),
        }
    }
}

impl Preferences {
    pub(crate) fn read(path: &Path) -> Result<Self, ReadError> {
        if !exists(path) {
            return Ok(Self::default());
        }
        let preferences: Self =
            serde_json::from_str(&read_text(path)?).map_err(|error| json_error(path, &error))?;
        if preferences.format > FORMAT {
            return Err(ReadError::new(
                path,
                None,
                msg!("results-newer-format", format = preferences.format),
            ));
        }
        Ok(Self { zoom: preferences.zoom.clamp(0.5, 3.0), ..preferences })
    }

    pub(crate) fn write(&self, path: &Path) -> Result<(), WriteError> {
        write_atomically(path, |out| Ok(serde_json::to_writer_pretty(out, self)?))
    }

    pub(crate) fn remember(&mut self, file: &Path) {
        // JSON cannot hold a path that is not Unicode.
        let Some(file) = std::path::absolute(file).ok().filter(|file| file.to_str().is_some()) else {
            return;
        };
        self.recent.retain(|known| *known != file);
        self.recent.insert(0, file);
        self.recent.truncate(MOST_RECENT);
    }

    /// The decimal mark of exported tables.
    pub(crate) fn decimal_mark(&self) -> DecimalMark {
        if self.decimal_comma.unwrap_or(self.language() == Language::Spanish) {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        }
    }

    pub(crate) fn language(&self) -> Language {
        static SYSTEM: std::sync::LazyLock<Option<String>> = std::sync::LazyLock::new(sys_locale::get_locale);
        let system_is_spanish =
            SYSTEM.as_deref().is_some_and(|locale| locale.split(['-', '_']).next() == Some("es"));
        self.language.unwrap_or(if system_is_spanish { Language::Spanish } else { Language::English })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn format_1_opens_whole() {
        let path = Path::new("tests/data/saved/settings-1.json");
        let on_disk: serde_json::Value = serde_json::from_str(&read_text(path).unwrap()).unwrap();
        let preferences = Preferences::read(path).unwrap();
        assert_ne!(preferences, Preferences::default());
        assert_eq!(serde_json::json!(preferences), on_disk);
    }
}
