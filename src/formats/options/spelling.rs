//! Turns import options back into command-line flags, so that an import can be repeated and messages can
//! suggest flags.

use std::path::PathBuf;

use serde_json::{Value, json};

use super::{CandidateLinks, CostSource, ImportOptions, NoLink, Terminals};

impl ImportOptions {
    /// The flags that were given, by name, so that a run can be repeated.
    pub(crate) fn given(&self) -> Value {
        fn word(value: impl std::fmt::Debug) -> String {
            format!("{value:?}").to_lowercase()
        }
        let file = |path: &PathBuf| path.display().to_string();
        let mut flags = json!({
            "disjoint": self.disjoint,
            "terminals": self.terminals.as_ref().map(|terminals| match terminals {
                Terminals::All => "all".to_owned(),
                Terminals::Named(names) => names.join(","),
            }),
            "require": self.require,
            "requirements": self.requirements.as_ref().map(file),
            "node-table": self.node_table.as_ref().map(file),
            "cost": self.cost.as_ref().map(CostSource::keyword),
            "best-effort": self.best_effort.then_some(true),
            "coordinates": self.coordinates,
            "opposite-edges": self.opposite_edges.map(word),
            "problem": self.problem,
            "decimal": self.decimal.map(word),
            "encoding": self.encoding,
            "format": self.format.map(word),
            "ends": self.ends.as_ref().map(|ends| if *ends == Self::NO_ENDS { "none".to_owned() } else { ends.join(",") }),
            "node-id": self.node_id,
            "link-id": self.link_id,
            "separator": self.separator.map(|separator| match separator {
                '\t' => "tab".to_owned(),
                ' ' => "space".to_owned(),
                other => other.to_string(),
            }),
            "header": self.header.map(|has_header| if has_header { "yes" } else { "no" }),
            "sheet": self.sheet,
            "links": self.links.map(|links| if let CandidateLinks::Nearest(count) = links { format!("nearest:{count}") } else { word(links) }),
            "built": self.built,
            "excluded": self.excluded,
            "strengthen": self.strengthen.then_some(true),
            "snap": self.snap,
            "trench": self.trench,
            "crs": self.crs,
            "no-link": self.no_link.as_ref().map(NoLink::keyword),
            "missing-cost": self.missing_cost,
            "join-names": self.join_names.then_some(true),
            "unlisted-nodes": self.unlisted_nodes.map(word),
            "counts": self.counts.map(word),
            "hidden-rows": self.hidden_rows.map(word),
        });
        if let Some(flags) = flags.as_object_mut() {
            flags.retain(|_, value| !value.is_null());
        }
        flags
    }

    /// The flags that were given, as they would be typed.
    pub(crate) fn command_line(&self) -> String {
        let Value::Object(flags) = self.given() else { return String::new() };
        let flag = |(name, value): (String, Value)| match value {
            Value::Bool(_) => format!("--{name}"),
            Value::String(text) if text.starts_with('-') => format!("--{name}={}", shell_word(&text)),
            Value::String(text) => format!("--{name} {}", shell_word(&text)),
            number => format!("--{name} {number}"),
        };
        flags.into_iter().map(flag).collect::<Vec<_>>().join(" ")
    }
}

/// Writes `text` as one word of a command line, in quotation marks if it needs them.
pub(in crate::formats) fn shell_word(text: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "_-.,:/".contains(letter);
    let text = text.replace(char::is_control, " ");
    if !text.is_empty() && text.chars().all(is_plain) {
        text
    } else if text.contains(['"', '$', '`', '\\', '!']) {
        format!("'{}'", text.replace('\'', r"'\''"))
    } else {
        format!("\"{text}\"")
    }
}

/// Returns advice such as `--cost km or --cost unit`, for the first four of `costs`.
pub(in crate::formats) fn cost_flags(costs: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let flags: Vec<String> =
        costs.into_iter().take(4).map(|cost| format!("--cost {}", shell_word(cost.as_ref()))).collect();
    flags.join(" or ")
}
