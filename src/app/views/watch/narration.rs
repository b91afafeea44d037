//! Describes what has just happened in the run, in a heading and one plain sentence.

use crate::algorithms::colony::Deposit;
use crate::algorithms::colony::parameters::RHO;
use crate::app::model::run::{CurrentStep, Player, StepKind};
use crate::graph::EdgeId;
use crate::problem::{Instance, Requirement};
use crate::search::{Augmentation, Choice, Event};
use crate::text::{Language, number};

pub(super) struct Narration {
    pub(super) heading: String,
    pub(super) sentence: String,
}

impl Narration {
    /// Describes the current step, without giving away an outcome that a quiz is asking the student to
    /// predict.
    pub(super) fn of(player: &Player, instance: &Instance) -> Self {
        let (heading, sentence) = match (player.current_step(), player.last_iteration()) {
            (Some(current_step), _) => in_iteration(current_step, instance),
            (None, None) => match player.search().pheromone() {
                Some(levels) => (
                    t!("told-start-heading"),
                    t!("told-start", tau = number::plain(levels.first().copied().unwrap_or(0.0), 4)),
                ),
                None => (t!("told-start-heading"), t!("told-no-population")),
            },
            (None, Some(last)) => {
                let cost = number::cost(last.best().cost());
                let ant = last.best_place + 1;
                let since = player.search().best_found_in() + 1;
                let sentence = match (player.edge_values().is_pheromone(), since == player.iterations()) {
                    (true, true) => t!("told-new-best", ant = ant, cost = cost),
                    (true, false) => t!("told-old-best", ant = ant, cost = cost, since = since),
                    (false, true) => t!("told-new-cheapest", cost = cost),
                    (false, false) => t!("told-old-cheapest", cost = cost, since = since),
                };
                (t!("told-rest-heading", iteration = player.iterations()), sentence)
            }
        };
        Self { heading, sentence }
    }
}

fn in_iteration(current_step: &CurrentStep, instance: &Instance) -> (String, String) {
    let settings = &current_step.trace.settings;
    let outcome = &current_step.trace.outcome;
    let rho = || number::plain(settings.get(&RHO), 4);
    match &current_step.step {
        StepKind::Told(place) => (
            t!("told-step-heading", iteration = current_step.trace.after.iterations(), step = place + 1),
            current_step.trace.steps[*place].sentence.text(Language::current()),
        ),
        StepKind::Work { ant, event } => at_work(
            ant + 1,
            current_step.event().unwrap_or(&current_step.trace.ants[*ant][*event]),
            current_step,
            instance,
        ),
        StepKind::Finished { ant } => {
            let design = &outcome.designs[*ant];
            (
                t!("told-finished-heading", ant = ant + 1),
                t!("told-finished", edges = design.edges().count(), cost = number::cost(design.cost())),
            )
        }
        StepKind::Evaporate if current_step.is_hidden() => {
            (t!("told-update-hidden-heading"), t!("told-update-hidden"))
        }
        StepKind::Evaporate => (
            t!("told-evaporate-heading"),
            t!("told-evaporate", rho = rho(), kept = number::plain(1.0 - settings.get(&RHO), 4)),
        ),
        StepKind::Deposit if outcome.restarted => (t!("told-restart-heading"), t!("told-restart")),
        StepKind::Deposit => {
            let deposited = outcome.deposited.as_ref().unwrap_or(outcome.best());
            let edges = deposited.edges().count();
            let cost = number::cost(deposited.cost());
            let sentence = match Deposit::of(settings) {
                Deposit::IterationBest => {
                    t!("told-deposit", ant = outcome.best_place + 1, cost = cost, edges = edges, rho = rho())
                }
                Deposit::BestSoFar => t!("told-deposit-earlier", cost = cost, edges = edges, rho = rho()),
                Deposit::AllAnts => t!("told-deposit-all-ants", rho = rho()),
                Deposit::Ranked => t!("told-deposit-ranked", rho = rho()),
            };
            (t!("told-deposit-heading"), sentence)
        }
    }
}

fn at_work(ant: usize, event: &Event, current_step: &CurrentStep, instance: &Instance) -> (String, String) {
    let cost_of = |edges: &[EdgeId]| instance.graph().cost_of(edges.iter().copied());
    let joins = |pair: &Requirement| {
        t!("told-pair-heading", ant = ant, a = instance.label(pair.a), b = instance.label(pair.b))
    };
    let bought_by = |step: &Augmentation| {
        number::cost(
            instance
                .graph()
                .cost_of(step.paths.concat().into_iter().filter(|&edge| !current_step.bought.contains(edge))),
        )
    };
    match event {
        Event::Choice(choice) if current_step.is_hidden() => {
            let number = choice.existing.len() + 1;
            let count = choice.candidates.len();
            (
                joins(&choice.pair),
                t!("told-choice-hidden", number = number, paths = choice.pair.paths, count = count),
            )
        }
        Event::Choice(choice) => (joins(&choice.pair), chose(choice)),
        Event::Satisfied { pair, more } => {
            (joins(pair), t!("told-satisfied", paths = pair.paths, more = *more))
        }
        Event::Repair(step) => (
            joins(&step.pair),
            t!(
                "told-repair",
                number = step.paths.len(),
                cost = bought_by(step),
                dropped = step.dropped.len()
            ),
        ),
        Event::Prices(_) => (t!("told-prices-heading", ant = ant), t!("told-prices")),
        Event::Drop(edges) => (
            t!("told-drop-heading", ant = ant),
            t!(
                "told-drop",
                count = edges.len(),
                edge = instance.edge_label(edges[0]),
                saved = number::cost(cost_of(edges))
            ),
        ),
        Event::Route(step) if current_step.prices().is_some() => (
            joins(&step.pair),
            t!(
                "told-priced-route",
                number = step.paths.len(),
                paths = step.pair.paths,
                cost = bought_by(step)
            ),
        ),
        Event::Route(step) => (
            joins(&step.pair),
            t!("told-route", number = step.paths.len(), paths = step.pair.paths, cost = bought_by(step)),
        ),
        Event::Inherit(edges) => (
            t!("told-inherit-heading", ant = ant),
            t!("told-inherit", edges = edges.len(), cost = number::cost(cost_of(edges))),
        ),
        Event::Search { dropped, added } => {
            let saved = number::cost(cost_of(dropped) - cost_of(added));
            let sentence = match (dropped.len(), added.len()) {
                (0, 0) => t!("told-search-none"),
                (dropped, 0) => t!("told-search-drop", dropped = dropped, saved = saved),
                (dropped, added) => t!("told-search-swap", dropped = dropped, added = added, saved = saved),
            };
            (t!("told-search-heading", ant = ant), sentence)
        }
    }
}

fn chose(choice: &Choice) -> String {
    let path = &choice.candidates[choice.chosen];
    let number = choice.existing.len() + 1;
    let paths = choice.pair.paths;
    let cost = number::cost(path.added_cost);
    let count = choice.candidates.len();
    if path.is_free() {
        let free = choice.candidates.iter().filter(|path| path.is_free()).count();
        t!("told-free", number = number, paths = paths, free = free, chosen = choice.chosen + 1)
    } else {
        t!(
            "told-choice",
            number = number,
            paths = paths,
            count = count,
            chosen = choice.chosen + 1,
            chance = number::percent(path.probability),
            cost = cost
        )
    }
}
