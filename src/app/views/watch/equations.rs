//! The paper's equations 1 to 4, with the numbers of the moment put in.

use egui::Ui;

use super::choice_table::Probabilities;
use crate::algorithms::colony::parameters::{ALPHA, BETA, RHO, TAU_MAX, TAU_MIN};
use crate::app::model::run::{CurrentStep, Step};
use crate::app::widgets::{hint, math, palette};
use crate::graph::EdgeId;
use crate::problem::Instance;
use crate::search::Settings;
use crate::text::number;

const UPDATE: &str = "τ ← (1 − ρ) · τ + ρ · Δ";
const MOST_TERMS: usize = 8;

/// Equations 3, 4 and 1 for candidate `index`, in the order that they are worked out.
pub(super) fn choice_ui(
    ui: &mut Ui,
    instance: &Instance,
    current_step: &CurrentStep,
    pheromone: &[f64],
    probabilities: &Probabilities<'_>,
    index: usize,
) {
    let path = &probabilities.candidates[index];
    let new: Vec<EdgeId> =
        path.edges.iter().copied().filter(|&edge| !current_step.bought.contains(edge)).collect();
    let sum = |term: &dyn Fn(EdgeId) -> String, total: f64| match new.len() {
        0 => "0".to_owned(),
        1 => term(new[0]),
        2..=MOST_TERMS => format!("({})", new.iter().map(|&edge| term(edge)).collect::<Vec<_>>().join(" + ")),
        _ => number::cost(total),
    };
    let eta = number::significant(1.0 / path.added_cost, 4);
    let costs = sum(&|edge| number::cost(instance.graph().edge(edge).cost), path.added_cost);
    equation_ui(ui, &t!("equation-3", path = index + 1), &format!("η = 1 / {costs} = {eta}"));

    let tau = path.pheromone.map(|tau| number::significant(tau, 4));
    let levels = sum(
        &|edge| number::significant(pheromone[edge.index()], 4),
        new.iter().map(|edge| pheromone[edge.index()]).sum(),
    );
    let mean = tau
        .as_ref()
        .map_or_else(|| t!("equation-4-none"), |tau| format!("τ = {levels} / {} = {tau}", new.len()));
    equation_ui(ui, &t!("equation-4"), &mean);

    let chance = number::percent(path.probability);
    if probabilities.any_free() {
        let free = probabilities.candidates.iter().filter(|path| path.is_free()).count();
        return equation_ui(
            ui,
            &t!("equation-1-free"),
            &format!("p = {} / {free} = {chance}", u8::from(path.is_free())),
        );
    }
    let logs: Vec<f64> = probabilities
        .candidates
        .iter()
        .map(|path| path.log_weight(probabilities.alpha, probabilities.beta))
        .collect();
    let heaviest = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let total =
        number::from_logarithm(heaviest + logs.iter().map(|log| (log - heaviest).exp()).sum::<f64>().ln(), 4);
    let ([alpha, beta], tau) = (
        [probabilities.alpha, probabilities.beta].map(|value| number::plain(value, 4)),
        tau.unwrap_or_default(),
    );
    let weight = number::from_logarithm(logs[index], 4);
    let formula = format!(
        "τ^{{α}} · η^{{β}} = {tau}^{{{alpha}}} · {eta}^{{{beta}}} = {weight}\np = {weight} / {total} = {chance}"
    );
    equation_ui(ui, &t!("equation-1"), &formula);
}

/// Equation 2 for the chosen edge, or else for one edge that gets pheromone and one that does not.
pub(super) fn update_ui(
    ui: &mut Ui,
    instance: &Instance,
    current_step: &CurrentStep,
    pheromone: &[f64],
    chosen: Option<EdgeId>,
) {
    let trace = &current_step.trace;
    let [rho, tau_min, tau_max] = [RHO, TAU_MIN, TAU_MAX].map(|it| trace.settings.get(&it));
    let deposited = trace.outcome.deposited.as_ref().unwrap_or(trace.outcome.best());
    equation_ui(ui, &t!("equation-2"), UPDATE);
    let outside = instance.graph().edge_ids().find(|&edge| !deposited.contains(edge));
    let examples = chosen.map_or([deposited.edges().next(), outside], |edge| [Some(edge), None]);
    for edge in examples.into_iter().flatten() {
        let (before, delta) = (pheromone[edge.index()], u8::from(deposited.contains(edge)));
        let faded = (1.0 - rho) * before;
        let after = faded + rho * f64::from(delta);
        let is_held = !(tau_min..=tau_max).contains(&after);
        let [rho, before, faded, after, bounded] = [rho, before, faded, after, after.clamp(tau_min, tau_max)]
            .map(|value| number::significant(value, 4));
        let formula = match (&current_step.step, is_held) {
            (Step::Evaporate, _) => format!("(1 − {rho}) · {before} = {faded}"),
            (_, false) => format!("τ ← {faded} + {rho} · {delta} = {after}"),
            (_, true) => {
                format!("τ ← {faded} + {rho} · {delta} = {after} {}", t!("equation-2-held", tau = bounded))
            }
        };
        equation_ui(ui, &instance.edge_label(edge), &formula);
    }
}

/// How a tuned ant sees an edge.
pub(super) fn price_ui(ui: &mut Ui, settings: &Settings) {
    let (alpha, beta) = (settings.get(&ALPHA), settings.get(&BETA));
    let [alpha, beta, root] = [alpha, beta, alpha.max(beta).max(1.0)].map(|value| number::plain(value, 4));
    equation_ui(
        ui,
        &t!("equation-price"),
        &format!("(c^{{β}} / τ^{{α}})^{{1/m}} = (c^{{{beta}}} / τ^{{{alpha}}})^{{1/{root}}}"),
    );
    hint(ui, t!("equation-price-note"));
    equation_ui(ui, &t!("equation-2"), UPDATE);
}

/// All four in symbols, when no step gives them numbers.
pub(super) fn symbols_ui(ui: &mut Ui) {
    equation_ui(ui, &t!("equation-1"), "p = τ^{α} · η^{β} / Σ τ^{α} · η^{β}");
    equation_ui(ui, &t!("equation-2"), UPDATE);
    equation_ui(ui, &t!("equation-3-symbols"), &t!("equation-3-formula"));
    equation_ui(ui, &t!("equation-4"), &t!("equation-4-formula"));
}

fn equation_ui(ui: &mut Ui, caption: &str, formula: &str) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        hint(ui, caption);
        ui.label(math(formula, palette(ui).text));
    });
}
