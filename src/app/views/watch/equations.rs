//! The paper's equations 1 to 4, for an ant's choice and the pheromone update, with the current step's
//! numbers filled in.

use egui::Ui;

use super::choice_table::ChoiceTable;
use super::price_table::PriceTable;
use crate::algorithms::colony::Deposit;
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::algorithms::{PRICED_ANTS, TUNED};
use crate::app::model::run::{CurrentStep, Player, StepKind};
use crate::app::widgets::{hint, math, palette};
use crate::graph::EdgeId;
use crate::problem::{EdgeStatus, Instance};
use crate::search::Settings;
use crate::teaching::{Equation, Quiz, Update};
use crate::text::number;

/// Returns the current step's equations, with the numbers of the `candidate` path or the `edge` that the user
/// points at. They stay in symbols while a quiz hides the step's outcome, or if there are no numbers.
pub(super) fn equations_of(
    player: &Player,
    instance: &Instance,
    candidate: Option<usize>,
    edge: Option<EdgeId>,
) -> Vec<Equation> {
    let current_step = player.current_step();
    let settings = current_step.map_or(player.settings(), |current_step| current_step.trace.settings);
    let update = Update::in_symbols(Deposit::of(&settings));
    match (current_step, ChoiceTable::of(player, instance)) {
        (Some(current_step), Some(_)) if current_step.is_hidden() => Equation::of_any_choice().into(),
        (_, Some(table)) => {
            let asked = player.quiz().and_then(Quiz::candidate);
            table.decision().working(candidate.or(asked).unwrap_or(table.decision().choice.chosen))
        }
        (Some(current_step), None) if current_step.ant().is_none() => {
            let mut equations = vec![update];
            let is_restart = current_step.step == StepKind::Deposit && current_step.trace.outcome.restarted;
            if !current_step.is_hidden() && !is_restart {
                equations.extend(updates(instance, current_step, player.edge_values().levels, edge));
            }
            equations
        }
        _ if *settings.algorithm() == PRICED_ANTS => {
            let Some(table) = PriceTable::of(player, instance) else {
                return vec![PriceTable::in_symbols(), update];
            };
            let lit = candidate.and_then(|row| table.edges.get(row).copied());
            let shown = lit.or(edge).or(table.edges.first().copied());
            [PriceTable::in_symbols()].into_iter().chain(shown.map(|edge| table.working(edge))).collect()
        }
        _ if *settings.algorithm() == TUNED => vec![price(&settings), update],
        _ => {
            let [cheapness, pheromone, probability] = Equation::of_any_choice();
            vec![probability, update, cheapness, pheromone]
        }
    }
}

/// Returns the pheromone update (the paper's equation 2) for the `chosen` edge. With no edge chosen, it takes
/// as examples the edges with the greatest, a middling and the least deposit Δ.
fn updates(
    instance: &Instance,
    current_step: &CurrentStep,
    pheromone: &[f64],
    chosen: Option<EdgeId>,
) -> Vec<Equation> {
    let deltas = current_step.deltas();
    let delta = |edge: EdgeId| deltas[edge.index()];
    let examples = || {
        let mut edges: Vec<EdgeId> = instance.edges_with(EdgeStatus::Candidate).collect();
        edges.sort_by(|&one, &other| delta(other).total_cmp(&delta(one)));
        edges.dedup_by_key(|edge| delta(*edge));
        if edges.len() > 3 { vec![edges[0], edges[edges.len() / 2], edges[edges.len() - 1]] } else { edges }
    };
    let equation = |edge: EdgeId| {
        let update = Update::new(pheromone[edge.index()], delta(edge), &current_step.trace.settings);
        let formula = if current_step.step == StepKind::Evaporate {
            update.evaporation_formula()
        } else {
            update.formula()
        };
        Equation { caption: instance.edge_label(edge), formula }
    };
    chosen.map_or_else(examples, |edge| vec![edge]).into_iter().map(equation).collect()
}

/// Returns the formula for an edge's price, its cost as perceived by an ant of the `tuned` algorithm.
fn price(settings: &Settings) -> Equation {
    let alpha = settings.get(&ALPHA);
    let beta = settings.get(&BETA);
    let [alpha, beta, root] = [alpha, beta, alpha.max(beta).max(1.0)].map(|value| number::plain(value, 4));
    Equation {
        caption: format!("{}.\n{}", t!("equation-price"), t!("equation-price-note")),
        formula: format!("(c^{{β}} / τ^{{α}})^{{1/m}} = (c^{{{beta}}} / τ^{{{alpha}}})^{{1/{root}}}"),
    }
}

pub(super) fn equations_ui(ui: &mut Ui, equations: &[Equation]) {
    for Equation { caption, formula } in equations {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            hint(ui, caption);
            ui.label(math(formula, palette(ui).text));
        });
    }
}
