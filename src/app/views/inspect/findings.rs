//! Describes the analysis of a design in words: its paths, its weak points and its cost.

use egui::{Color32, Ui};

use super::analysis::{Analysis, Detail, Health};
use super::lengths::{Length, Lengths};
use crate::app::model::state::State;
use crate::app::widgets::{bold, card, gap_text, hint, palette, section};
use crate::graph::Path;
use crate::picture::Palette;
use crate::problem::{Design, EdgeStatus, Instance, gap};
use crate::text::number;

const MOST_NAMED: usize = 6;

pub(super) fn health_colour(health: Health, palette: &Palette) -> Color32 {
    match health {
        Health::Intact => palette.good,
        Health::Degraded => palette.caution,
        Health::CutOff => palette.bad,
    }
}

/// Shows how many required pairs are intact, degraded (connected by too few paths) and cut off.
pub(super) fn health_ui(ui: &mut Ui, analysis: &Analysis) {
    let total: usize = analysis.pairs.iter().sum();
    let count_of = |health: Health| analysis.pairs[health as usize];
    let states = [
        (Health::Intact, t!("count-intact", count = count_of(Health::Intact))),
        (Health::Degraded, t!("count-degraded", count = count_of(Health::Degraded))),
        (Health::CutOff, t!("count-cut-off", count = count_of(Health::CutOff))),
    ];
    section(ui, &t!("health-pairs", count = total));
    ui.columns(3, |columns| {
        for (ui, (health, name)) in columns.iter_mut().zip(states) {
            let count = count_of(health);
            let colour = if count > 0 { health_colour(health, palette(ui)) } else { palette(ui).weak_text };
            let mut text = egui::text::LayoutJob::default();
            for part in [
                bold(format!("{count}\n")).size(19.0).color(colour),
                egui::RichText::new(name).size(12.5).weak(),
            ] {
                part.append_to(&mut text, ui.style(), egui::FontSelection::Default, egui::Align::Center);
            }
            let label = egui::Label::new(text).extend();
            let label_ui =
                |ui: &mut Ui| ui.with_layout(egui::Layout::top_down(egui::Align::Min), |ui| ui.add(label));
            // A narrow counter gets no card around it, since the card's margins would crowd the longer
            // labels.
            if ui.available_width() < 92.0 {
                label_ui(ui)
            } else {
                card(ui, label_ui)
            };
        }
    });
}

pub(super) fn detail_ui(ui: &mut Ui, instance: &Instance, design: &Design, detail: &Detail) {
    card(ui, |ui| match detail {
        Detail::Pair { ends: (a, b), paths, cut, lengths } => {
            let required = instance.requirements().between(*a, *b);
            ui.label(t!(
                "pair-has",
                a = instance.label(*a),
                b = instance.label(*b),
                found = paths.len(),
                required = required
            ));
            lengths_ui(ui, instance, paths, lengths);
            if !paths.is_empty() {
                hint(ui, t!("pair-cut", cut = instance.describe_cut(cut)));
            }
        }
        Detail::Edge { edge, needed_by } => {
            let name = instance.edge_label(*edge);
            let cost = instance.with_unit(&instance.cost_text(*edge));
            ui.label(match needed_by.len() {
                count if instance.status(*edge) == EdgeStatus::Built => {
                    t!("edge-built", edge = name, count = count)
                }
                _ if instance.status(*edge) == EdgeStatus::Excluded => t!("edge-excluded", edge = name),
                _ if !design.contains(*edge) => t!("edge-not-bought", edge = name, cost = cost),
                0 => t!("edge-superfluous", edge = name, cost = cost),
                count => t!("edge-needed", edge = name, cost = cost, count = count),
            });
            list_ui(
                ui,
                needed_by
                    .iter()
                    .map(|pair| format!("{} – {}", instance.label(pair.a), instance.label(pair.b))),
            );
        }
    });
}

/// Lists the length of each of a pair's `paths`, in that path's colour. Then it gives the pair's shortest
/// path in the design and in the whole graph, and the effect of the worst edge failure.
fn lengths_ui(ui: &mut Ui, instance: &Instance, paths: &[Path], lengths: &Lengths) {
    let amount = |cost: f64, is_guessed: bool| {
        instance.with_unit(&format!("{}{}", if is_guessed { "≈" } else { "" }, number::cost(cost)))
    };
    let told = |length: Length| {
        t!("pair-length", length = amount(length.cost, length.is_guessed), hops = length.hops)
    };
    for (index, path) in paths.iter().enumerate().take(MOST_NAMED) {
        let text = format!("{}: {}", t!("legend-path", number = index + 1), told(Length::of(instance, path)));
        ui.colored_label(palette(ui).series(index), text);
    }
    let first = paths.first().map(|path| Length::of(instance, path));
    if let Some(shortest) = lengths.shortest
        && first.is_some_and(|first| gap(first.cost, shortest.cost) != Some(0.0))
    {
        ui.label(t!("pair-shortest", length = told(shortest)));
    }
    if let Some(possible) = lengths.possible {
        ui.label(t!("pair-possible", length = told(possible)));
    }
    if let (Some(shortest), Some((edge, after))) = (lengths.shortest, lengths.worst_failure) {
        let edge = instance.edge_label(edge);
        if after.is_infinite() {
            ui.label(t!("pair-severed", edge = edge));
        } else if gap(after, shortest.cost) != Some(0.0) {
            let [before, after] = [shortest.cost, after].map(|cost| amount(cost, shortest.is_guessed));
            ui.label(t!("pair-stretched", edge = edge, before = before, after = after));
        }
    }
}

/// Lists the edges and nodes whose failure alone would cut off a pair.
pub(super) fn weak_points_ui(ui: &mut Ui, instance: &Instance, analysis: &Analysis) {
    let weak = &analysis.weak;
    card(ui, |ui| {
        ui.label(t!("critical-edges", count = weak.edges.len()));
        list_ui(ui, weak.edges.iter().map(|&edge| instance.edge_label(edge)));
        ui.label(t!("critical-nodes", count = weak.nodes.len()));
        list_ui(ui, weak.nodes.iter().map(|&node| instance.label(node)));
    });
}

pub(super) fn difference_ui(
    ui: &mut Ui,
    instance: &Instance,
    (name, design): (String, &Design),
    (other_name, other): (String, &Design),
) {
    let only = |one: &Design, other: &Design| {
        let edges: Vec<_> = one.edge_set().without(other.edge_set()).collect();
        (edges.len(), number::cost(instance.graph().cost_of(edges)))
    };
    card(ui, |ui| {
        let (dear, cheap) = (design.cost().max(other.cost()), design.cost().min(other.cost()));
        let dearer = if design.cost() > other.cost() { &name } else { &other_name };
        ui.label(bold(match gap(dear, cheap) {
            Some(0.0) => t!("difference-equal"),
            _ => t!("difference-dearer", name = dearer, extra = number::cost_difference(dear, cheap)),
        }));
        for (name, (count, cost)) in [(&name, only(design, other)), (&other_name, only(other, design))] {
            ui.label(t!("difference-only", name = name, count = count, cost = cost));
        }
    });
}

/// Shows whether the user's own design meets the requirements, and how its cost compares with the colony's
/// best and with the optimum.
pub(super) fn score_ui(ui: &mut Ui, state: &State, mine: &Design, analysis: &Analysis) {
    let instance = &state.document.instance;
    card(ui, |ui| {
        let short = analysis.pairs[Health::Degraded as usize] + analysis.pairs[Health::CutOff as usize];
        if short > 0 {
            ui.colored_label(palette(ui).caution, t!("mine-short", count = short));
            for (pair, found) in analysis.unmet.iter().take(MOST_NAMED) {
                hint(
                    ui,
                    t!(
                        "mine-pair",
                        a = instance.label(pair.a),
                        b = instance.label(pair.b),
                        found = *found,
                        required = pair.paths
                    ),
                );
            }
            return;
        }
        ui.colored_label(palette(ui).good, t!("mine-complete"));
        if let Some(best) = state.session.player.best() {
            let margin = number::cost((mine.cost() - best.cost()).abs());
            ui.label(bold(match gap(mine.cost().max(best.cost()), mine.cost().min(best.cost())) {
                Some(0.0) => t!("mine-ties"),
                _ if mine.cost() < best.cost() => t!("mine-wins", margin = margin),
                _ => t!("mine-loses", margin = margin),
            }));
        }
        if let Some(proof) = state.proof() {
            ui.label(gap_text(mine.cost(), proof).0);
        }
    });
}

/// Lists the edges of a design that are new, and not already built in the instance.
pub(super) fn additions_ui(ui: &mut Ui, instance: &Instance, design: &Design) {
    let new: Vec<_> = design.edges().filter(|&edge| instance.status(edge) != EdgeStatus::Built).collect();
    list_ui(ui, new.into_iter().map(|edge| instance.edge_label(edge)));
}

fn list_ui(ui: &mut Ui, names: impl ExactSizeIterator<Item = String>) {
    let more = names.len().saturating_sub(MOST_NAMED);
    let names: Vec<String> = names.take(MOST_NAMED).collect();
    if !names.is_empty() {
        hint(ui, t!("list-and-more", names = names.join(", "), more = more));
    }
}
