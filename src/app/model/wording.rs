//! Settings and runs in words.

use crate::search::{Kind, Parameter, Prominence, Schedule, Settings};
use crate::text::{Language, Message, number};

pub(crate) fn say(text: fn() -> Message) -> String {
    text().text(Language::current())
}

/// The symbol that a parameter's label begins with, or else all of its label.
pub(crate) fn short_name(parameter: &Parameter) -> String {
    parameter.symbol.map_or_else(|| say(parameter.label), str::to_owned)
}

/// Puts a value into words, such as "α = 5" for the label "α  Pheromone". A choice gives the name
/// of its alternative.
pub(crate) fn describe_value(parameter: &Parameter, value: f64) -> String {
    let symbol = short_name(parameter);
    match (&parameter.kind, parameter.alternatives().get(value as usize)) {
        (Kind::Choice(_), Some(&(_, name))) => say(name),
        (_, Some(&(_, name))) => format!("{symbol}: {}", say(name)),
        (_, None) => format!("{symbol} = {}", number::plain(value, 4)),
    }
}

/// What sets `settings` apart from some of `others`, such as "α = 0, Ants = 60".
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

/// The algorithm and the values that all of `settings` share, the seed aside.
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

/// Says how `steps` changed the settings from `before`. If they ended where they began, it says how
/// far they went.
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

/// What sets a run apart from `all`: its first parameters, and any later change.
pub(crate) fn distinction(schedule: &Schedule, all: &[&Schedule]) -> Option<String> {
    let starts: Vec<Settings> = all.iter().map(|other| other.at(0)).collect();
    let mut parts = vec![differences(&schedule.at(0), &starts)];
    parts.retain(|part| !part.is_empty());
    if !schedule.changes().is_empty() {
        parts.push(t!("plot-then", what = describe_change(schedule.at(0), schedule.changes())));
    }
    (!parts.is_empty()).then(|| parts.join(", "))
}
