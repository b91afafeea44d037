//! Draws one step of an iteration, such as an ant's choice of path, on the graph.

use std::collections::BTreeSet;

use super::mechanism::parent_colour;
use super::price_table::{PriceTable, price_text};
use crate::algorithms::colony::Deposit;
use crate::app::model::run::{CurrentStep, MOST_ANTS_DRAWN, StepKind, walked_path};
use crate::graph::{Disjoint, EdgeId, Path};
use crate::picture::{Drawing, Pen, Target};
use crate::problem::{Design, EdgeStatus, Requirement};
use crate::search::{self, Augmentation, Choice, Event, Price, Role};

pub(super) struct StepPicture<'a> {
    pub(super) current_step: &'a CurrentStep,
    /// How far the step's animation has got, from 0 to 1.
    pub(super) progress: f32,
    /// The row of the step's table that is under the pointer.
    pub(super) lit: Option<usize>,
    /// The pheromone level of each edge as the ant sees it, or `None` if the pheromone layer is off.
    pub(super) pheromone: Option<&'a [f64]>,
}

impl StepPicture<'_> {
    pub(super) fn draw(&self, drawing: &mut Drawing<'_>) {
        let palette = drawing.palette;
        if let Some(Event::Prices(prices)) = self.current_step.event() {
            draw_prices(drawing, prices);
            return self.tag_prices(drawing);
        }
        draw_background(drawing, self.pheromone);
        let bought = if self.current_step.pair().is_some() {
            t!("legend-privileged")
        } else {
            t!("legend-ant-design")
        };
        if self.current_step.bought.iter().next().is_some() {
            drawing.design(self.current_step.bought.iter(), drawing.band(palette.design), bought);
        }
        match self.current_step.event() {
            Some(Event::Choice(choice)) => self.draw_choice(drawing, choice),
            Some(Event::Repair(step) | Event::Route(step)) => self.draw_augmentation(drawing, step),
            Some(Event::Satisfied { pair, .. }) => {
                drawing.disjoint_paths(pair.a, &self.current_step.satisfying)
            }
            Some(Event::Inherit(edges)) => {
                drawing.design(edges.iter().copied(), drawing.band(palette.good), t!("legend-inherited"))
            }
            Some(Event::Search { dropped, added }) => {
                if !added.is_empty() {
                    drawing.design(added.iter().copied(), drawing.band(palette.good), t!("legend-added"));
                }
                drawing.edges(dropped.iter().copied(), drawing.band(palette.bad));
                draw_dropped(drawing, dropped);
            }
            Some(Event::Drop(edges)) => {
                drawing.edges(edges.iter().copied(), drawing.band(palette.bad));
                draw_dropped(drawing, edges);
            }
            Some(Event::Prices(_)) | None => {}
        }
        self.tag_prices(drawing);
        drawing.rings(
            self.current_step.pair().iter().flat_map(|pair| [pair.a, pair.b]),
            palette.good,
            t!("legend-pair"),
        );
    }

    /// Draws the ants other than the one that the user follows, each at the same stage of its own work. Call
    /// it before [`Self::draw`], so that their paths lie under the pheromone.
    pub(super) fn draw_other_ants(&self, drawing: &mut Drawing<'_>) {
        let StepKind::Work { ant, event } = &self.current_step.step else { return };
        let traces = &self.current_step.trace.ants;
        if self.current_step.is_hidden() || self.current_step.event().and_then(walked_path).is_none() {
            return;
        }
        drawing.key(drawing.footprint_pen(1.0), t!("legend-footprints"));
        let turn = traces[*ant][..*event].iter().filter_map(walked_path).count();
        for (other, events) in
            traces.iter().enumerate().filter(|(other, _)| other != ant).take(MOST_ANTS_DRAWN)
        {
            if let Some((start, path)) = events.iter().filter_map(walked_path).nth(turn) {
                let colour = drawing.palette.weak_text;
                let progress = self.stride().powf(1.0 + 0.12 * (other % 10) as f32);
                drawing.path(start, path, progress, drawing.footprint_pen(1.0));
                drawing.ant(start, path, 0.9 * progress, 0.95, colour);
            }
        }
    }

    /// Labels each edge in the step's price table with its price, and highlights the edge whose row is
    /// hovered.
    fn tag_prices(&self, drawing: &mut Drawing<'_>) {
        let Some(prices) = self.current_step.prices() else { return };
        let edges = PriceTable::edges_of(self.current_step, prices, drawing.instance).unwrap_or_default();
        if let Some(&edge) = self.lit.and_then(|row| edges.get(row)) {
            drawing.highlight(Target::Edge(edge), drawing.palette.text);
        }
        drawing
            .tag_edges(edges.into_iter(), |edge| t!("tag-price", price = price_text(prices[edge.index()])));
    }

    fn draw_choice(&self, drawing: &mut Drawing<'_>, choice: &Choice) {
        let palette = drawing.palette;
        draw_closed(drawing, choice.pair, &choice.existing);
        let offered: BTreeSet<EdgeId> =
            choice.candidates.iter().flat_map(|path| &path.edges).copied().collect();
        let dashed = drawing.pen(1.6, palette.text.gamma_multiply(0.85)).dashed();
        drawing.edges(offered.iter().copied(), dashed);
        drawing.key(dashed, t!("legend-candidates"));
        let chosen =
            if self.current_step.is_hidden() { None } else { Some(&choice.candidates[choice.chosen]) };
        if let Some(chosen) = chosen {
            self.draw_walk(drawing, choice.pair, &chosen.edges);
        }
        let lit = self.lit.and_then(|lit| choice.candidates.get(lit));
        if let Some(lit) = lit {
            drawing.path(choice.pair.a, &lit.edges, 1.0, drawing.pen(5.0, palette.text));
        }
        if let Some(levels) = self.pheromone {
            let tagged = lit.or(chosen).map_or_else(|| Vec::from_iter(offered), |path| path.edges.clone());
            drawing.tag_pheromone(
                tagged.into_iter().filter(|&edge| !self.current_step.bought.contains(edge)),
                levels,
            );
        }
    }

    fn draw_augmentation(&self, drawing: &mut Drawing<'_>, step: &Augmentation) {
        draw_closed(drawing, step.pair, &step.existing);
        self.draw_walk(drawing, step.pair, &step.walk);
        if self.progress >= 1.0 {
            let is_closed = |edge: EdgeId| step.existing.iter().any(|path| path.contains(&edge));
            drawing.arrows(step.pair.a, &step.walk, is_closed, t!("legend-walked-back"));
            draw_dropped(drawing, &step.dropped);
        }
    }

    fn draw_walk(&self, drawing: &mut Drawing<'_>, pair: Requirement, path: &[EdgeId]) {
        let pen = drawing.pen(4.5, drawing.palette.good);
        drawing.path(pair.a, path, self.stride(), pen);
        // The ant stops just short of the terminal at the end of its path, so as not to hide the terminal.
        let last = drawing.share_before_end(pair.a, path);
        drawing.reserve_for_ant(pair.a, path, last);
        drawing.ant(pair.a, path, self.stride().min(last), 1.45, drawing.palette.text);
        drawing.key(pen, t!("legend-chosen"));
    }

    /// How far the ant has walked along its path, from 0 to 1. It waits for the first 15% of the animation,
    /// as if looking at its candidates.
    fn stride(&self) -> f32 {
        ((self.progress - 0.15) / 0.85).clamp(0.0, 1.0)
    }
}

/// Draws a band on each edge that gets pheromone in this iteration. If several ants deposit, the band's width
/// grows with the amount Δ.
pub(super) fn draw_deposit(drawing: &mut Drawing<'_>, current_step: &CurrentStep) {
    if current_step.trace.outcome.restarted {
        return;
    }
    let band = drawing.band(drawing.palette.good);
    let deltas = current_step.deltas();
    let rewarded = drawing.instance.graph().edge_ids().filter(|edge| deltas[edge.index()] > 0.0);
    match Deposit::of(&current_step.trace.settings) {
        Deposit::IterationBest | Deposit::BestSoFar => drawing.design(rewarded, band, t!("legend-deposit")),
        Deposit::AllAnts | Deposit::Ranked => {
            for edge in rewarded {
                // The 0.4 keeps the band of a small deposit visible under the pheromone's own line.
                let width = band.width * (0.4 + deltas[edge.index()] as f32);
                drawing.edges([edge], Pen { width, ..band });
            }
            drawing.key(band, t!("legend-deposit-share"));
        }
    }
}

/// Marks the edge whose new pheromone level the quiz asks the student to predict.
pub(super) fn draw_asked_edge(drawing: &mut Drawing<'_>, edge: Option<EdgeId>) {
    drawing.underlay(
        edge,
        drawing.pen(22.0, drawing.palette.tint(drawing.palette.text, 0.4)),
        t!("legend-asked"),
    );
}

/// Draws a step of an algorithm that describes its own steps, such as a genetic algorithm: the design, the
/// edges added and dropped, and any parent designs.
pub(super) fn draw_told(drawing: &mut Drawing<'_>, step: &search::Step, pheromone: Option<&[f64]>) {
    let palette = drawing.palette;
    draw_background(drawing, pheromone);
    let (name, added) = match step.role {
        Role::Design => (t!("legend-design"), t!("legend-added")),
        Role::Child => (t!("legend-child"), t!("legend-added")),
        Role::Unmated => (t!("legend-parent", number = 1_u32), t!("legend-added")),
        Role::Refused => (t!("legend-refused"), t!("legend-would-add")),
    };
    if step.design.edges().any(|edge| !step.added.contains(&edge)) {
        drawing.design(step.design.edges(), drawing.band(palette.design), name);
    }
    if let Some(start) = step.walked_from
        && !step.added.is_empty()
    {
        drawing.design(step.added.iter().copied(), drawing.band(palette.good), t!("legend-footprints"));
        let last = drawing.share_before_end(start, &step.added);
        drawing.reserve_for_ant(start, &step.added, last);
        drawing.ant(start, &step.added, last, 1.45, palette.text);
        drawing.key_ant(t!("legend-ant"));
    } else if !step.added.is_empty() {
        drawing.design(step.added.iter().copied(), drawing.band(palette.good), added);
    }
    if let Some([first, second]) = &step.parents {
        let only =
            |one: &Design, other: &Design| one.edge_set().without(other.edge_set()).collect::<Vec<_>>();
        drawing.design(
            only(first, second),
            drawing.pen(2.0, parent_colour(0, palette)),
            t!("legend-only-parent", number = 1_u32),
        );
        drawing.design(
            only(second, first),
            drawing.pen(2.0, parent_colour(1, palette)).dashed(),
            t!("legend-only-parent", number = 2_u32),
        );
    }
    let dropped = if step.role == Role::Refused { t!("legend-would-drop") } else { t!("legend-dropped") };
    drawing.crosses(step.dropped.iter().copied().map(Target::Edge), palette.bad, dropped);
}

/// Draws the half of the edges that the ant perceives as cheapest. The lower an edge's price, the wider it
/// is.
fn draw_prices(drawing: &mut Drawing<'_>, prices: &[Price]) {
    drawing.available_edges();
    let mut edges: Vec<EdgeId> = drawing.instance.edges_with(EdgeStatus::Candidate).collect();
    edges.sort_by(|a, b| prices[a.index()].log_price.total_cmp(&prices[b.index()].log_price));
    let count = edges.len().div_ceil(2);
    let pen = |drawing: &Drawing<'_>, strength: f32| {
        drawing.pen(1.0 + 4.0 * strength, drawing.palette.tint(drawing.palette.good, 0.4 + 0.6 * strength))
    };
    for (rank, &edge) in edges[..count].iter().enumerate().rev() {
        drawing.edges([edge], pen(drawing, 1.0 - rank as f32 / count as f32));
    }
    drawing.key(pen(drawing, 1.0), t!("legend-low-price"));
}

fn draw_background(drawing: &mut Drawing<'_>, pheromone: Option<&[f64]>) {
    match pheromone {
        Some(levels) => drawing.edge_values(levels, 0.4, t!("legend-pheromone")),
        None => drawing.available_edges(),
    }
}

fn draw_closed(drawing: &mut Drawing<'_>, pair: Requirement, existing: &[Path]) {
    if existing.is_empty() {
        return;
    }
    drawing.emphasise(existing.concat(), drawing.band(drawing.palette.bad), t!("legend-closed"));
    if drawing.instance.disjoint() == Disjoint::Node {
        let graph = drawing.instance.graph();
        for node in existing.iter().flat_map(|path| graph.nodes_along(pair.a, path).take(path.len()).skip(1))
        {
            drawing.highlight(Target::Node(node), drawing.palette.bad);
        }
    }
}

fn draw_dropped(drawing: &mut Drawing<'_>, dropped: &[EdgeId]) {
    drawing.crosses(dropped.iter().copied().map(Target::Edge), drawing.palette.bad, t!("legend-dropped"));
}
