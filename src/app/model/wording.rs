//! Describes settings and runs in words, for legends, menus and notices.

use crate::search::{Kind, Parameter, Prominence, Schedule, Settings};
use crate::text::{Language, Message, number};

pub(crate) fn say(text: fn() -> Message) -> String {
    text().text(Language::current())
}

/// The parameter's symbol, such as "α", or its whole label if it has no symbol.
pub(crate) fn short_name(parameter: &Parameter) -> String {
    parameter.symbol.map_or_else(|| say(parameter.label), str::to_owned)
}

/// Describes a parameter's value, such as "α = 5". For a parameter that is a choice, returns only the name of
/// the chosen alternative.
pub(crate) fn describe_value(parameter: &Parameter, value: f64) -> String {
    let symbol = short_name(parameter);
    match (&parameter.kind, parameter.alternatives().get(value as usize)) {
        (Kind::Choice(_), Some(&(_, name))) => say(name),
        (_, Some(&(_, name))) => format!("{symbol}: {}", say(name)),
        (_, None) => format!("{symbol} = {}", number::plain(value, 4)),
    }
}

/// Lists the values in which `settings` differs from at least one of `others`, such as "α = 0, Ants = 60".
pub(crate) fn differences(settings: &Settings, others: &[Settings]) -> String {
    let algorithm = settings.algorithm();
    let title = others.iter().any(|other| other.algorithm() != algorithm).then(|| say(algorithm.title));
    let differs = |parameter: &Parameter, value: f64| {
        let theirs = |other: &Settings| {
            if other.algorithm() == algorithm { other.get(parameter) } else { parameter.default }
        };
        others.iter().any(|other| theirs(other) != value)
    };
    listed(settings, title, differs, others.iter().any(|other| other.seed != settings.seed))
}

/// Lists the algorithm and the parameter values that all of `settings` share. The seed is left out.
pub(crate) fn all_parameters(settings: &[Settings]) -> String {
    let is_shared =
        |parameter: &Parameter, value| settings.iter().all(|other| other.find(parameter) == Some(value));
    listed(&settings[0], Some(say(settings[0].algorithm().title)), is_shared, false)
}

fn listed(
    settings: &Settings,
    title: Option<String>,
    is_listed: impl Fn(&Parameter, f64) -> bool,
    with_seed: bool,
) -> String {
    let values = settings.values().filter(|&(parameter, value)| {
        parameter.prominence != Prominence::Unused && is_listed(parameter, value)
    });
    let values = values.map(|(parameter, value)| describe_value(parameter, value));
    let seed = with_seed.then(|| t!("seed-value", seed = settings.seed.to_string()));
    title.into_iter().chain(values).chain(seed).collect::<Vec<_>>().join(", ")
}

/// Describes how a series of changes, `steps`, altered the settings `before`. If the settings ended where
/// they began, it describes the farthest change, such as "α = 4 and back".
pub(crate) fn describe_change(before: Settings, steps: &[(u64, Settings)]) -> String {
    let last = steps.last().map_or(before, |(_, settings)| *settings);
    if last != before {
        return differences(&last, &[before]);
    }
    let distance = |settings: &Settings| -> f64 {
        let moved = |(parameter, value): (&Parameter, f64)| {
            (value - before.find(parameter).unwrap_or(parameter.default)).abs()
        };
        settings.values().map(moved).sum()
    };
    let others = steps.iter().map(|(_, settings)| *settings).filter(|settings| *settings != before);
    let farthest = others.max_by(|one, other| distance(one).total_cmp(&distance(other)));
    t!("change-and-back", change = differences(&farthest.unwrap_or(before), &[before]))
}

/// Describes how the run of `schedule` differs from the runs in `all`: by its initial parameters, and by any
/// later change of them.
pub(crate) fn distinction(schedule: &Schedule, all: &[&Schedule]) -> Option<String> {
    let starts: Vec<Settings> = all.iter().map(|other| other.at(0)).collect();
    let mut parts = vec![differences(&schedule.at(0), &starts)];
    parts.retain(|part| !part.is_empty());
    if !schedule.changes().is_empty() {
        parts.push(t!("plot-then", what = describe_change(schedule.at(0), schedule.changes())));
    }
    (!parts.is_empty()).then(|| parts.join(", "))
}
