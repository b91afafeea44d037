//! What just happened, in a heading and one plain sentence.

use crate::app::model::run::{CurrentStep, Player, Step};
use crate::colony::{Augmentation, Choice, Deposit, Event};
use crate::graph::EdgeId;
use crate::problem::{Instance, Requirement};
use crate::text::number;

pub(super) struct Narration {
    pub(super) heading: String,
    pub(super) sentence: String,
}

impl Narration {
    pub(super) fn of(player: &Player, instance: &Instance) -> Self {
        let (heading, sentence) = match (player.current_step(), player.last_iteration()) {
            (Some(current_step), _) => in_iteration(current_step, instance),
            (None, None) => (
                t!("told-start-heading"),
                t!(
                    "told-start",
                    tau = number::plain(player.state().pheromone.levels().first().copied().unwrap_or(0.0), 4)
                ),
            ),
            (None, Some(last)) => {
                let (cost, ant) = (number::cost(last.best().cost()), last.best_ant + 1);
                let sentence = if player.state().best_found_in + 1 == player.iterations() {
                    t!("told-new-best", ant = ant, cost = cost)
                } else {
                    t!("told-old-best", ant = ant, cost = cost, since = player.state().best_found_in + 1)
                };
                (t!("told-rest-heading", iteration = player.iterations()), sentence)
            }
        };
        Self { heading, sentence }
    }
}

fn in_iteration(current_step: &CurrentStep, instance: &Instance) -> (String, String) {
    let (params, outcome) = (&current_step.trace.params, &current_step.trace.outcome);
    let rho = number::plain(params.rho, 4);
    match &current_step.step {
        Step::Work { ant, events } => {
            at_work(ant + 1, &current_step.trace.ants[*ant][events.clone()], current_step, instance)
        }
        Step::Finished { ant } => {
            let design = &outcome.designs[*ant];
            (
                t!("told-finished-heading", ant = ant + 1),
                t!("told-finished", edges = design.edges().count(), cost = number::cost(design.cost())),
            )
        }
        Step::Evaporate => (
            t!("told-evaporate-heading"),
            t!("told-evaporate", rho = rho, kept = number::plain(1.0 - params.rho, 4)),
        ),
        Step::Deposit if outcome.restarted => (t!("told-restart-heading"), t!("told-restart")),
        Step::Deposit => {
            let (edges, cost) = (outcome.deposited.edges().count(), number::cost(outcome.deposited.cost()));
            let sentence = if params.deposit == Deposit::IterationBest && outcome.deposited == *outcome.best()
            {
                t!("told-deposit", ant = outcome.best_ant + 1, cost = cost, edges = edges, rho = rho)
            } else {
                t!("told-deposit-earlier", cost = cost, edges = edges, rho = rho)
            };
            (t!("told-deposit-heading"), sentence)
        }
    }
}

fn at_work(
    ant: usize,
    events: &[Event],
    current_step: &CurrentStep,
    instance: &Instance,
) -> (String, String) {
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
    match &events[0] {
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
    let (path, number, paths) =
        (&choice.candidates[choice.chosen], choice.existing.len() + 1, choice.pair.paths);
    let (cost, count) = (number::cost(path.added_cost), choice.candidates.len());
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
