//! Animates ants on the graph while the run is too fast to show each step. Each ant walks slowly along a path
//! that it really chose in a recent iteration.

use crate::app::model::run::Sample;
use crate::graph::{Graph, NodeId, Path};
use crate::picture::{Drawing, Layout};

#[derive(Default)]
pub(super) struct MovingAnts {
    walkers: Vec<Option<Walker>>,
}

struct Walker {
    /// The index of `path` among all the paths that this ant chose in the iteration.
    turn: usize,
    start: NodeId,
    path: Path,
    seconds: f32,
    /// How far the ant has walked. It runs from 0 to 1 along the path, and on to [`END`] while the path
    /// fades.
    progress: f32,
}

const END: f32 = 1.15;
const WORLDS_PER_SECOND: f32 = 0.3;

impl MovingAnts {
    pub(super) fn advance(&mut self, sample: Option<&Sample>, seconds: f32, graph: &Graph, layout: &Layout) {
        let sample = sample.map_or(&[][..], Vec::as_slice);
        self.walkers.resize_with(sample.len(), || None);
        for (ant, (walker, paths)) in self.walkers.iter_mut().zip(sample).enumerate() {
            if let Some(walker) = walker {
                walker.progress += seconds / walker.seconds;
            }
            if walker.as_ref().is_none_or(|walker| walker.progress >= END) {
                let is_first_walk = walker.is_none();
                let turn = walker.as_ref().map_or(ant, |walker| walker.turn + 1) % paths.len().max(1);
                *walker = paths.get(turn).map(|(start, path)| {
                    let at = |node: NodeId| layout.positions()[node.index()];
                    let length: f32 = path
                        .iter()
                        .map(|&edge| at(graph.edge(edge).source).distance(at(graph.edge(edge).target)))
                        .sum();
                    // Each ant gets a slightly different speed, so that ants on one path do not hide each
                    // other.
                    let seconds = (length / WORLDS_PER_SECOND).clamp(0.8, 4.0)
                        * (0.85 + 0.3 * (ant as f32 * 0.618).fract());
                    // At the start, ants are scattered along their paths, so that they do not all move in one
                    // clump.
                    let progress = if is_first_walk { (ant as f32 * 0.755).fract() } else { 0.0 };
                    Walker { turn, start: *start, path: path.clone(), seconds, progress }
                });
            }
        }
    }

    /// Draws the ants and their paths. Call it before the other layers, so that no path covers the pheromone.
    pub(super) fn draw(&self, drawing: &mut Drawing<'_>) {
        let mut walkers: Vec<&Walker> = self.walkers.iter().flatten().collect();
        // Draw the oldest paths first, so that a fading path does not cover a fresh one.
        walkers.sort_by(|one, other| other.progress.total_cmp(&one.progress));
        for Walker { start, path, progress, .. } in walkers {
            let strength = ((END - progress) / (END - 1.0)).min(1.0);
            drawing.path(*start, path, progress.min(1.0), drawing.footprint_pen(strength));
        }
        if self.walkers.iter().any(Option::is_some) {
            drawing.key(drawing.footprint_pen(1.0), t!("legend-footprints"));
        }
        self.draw_ants(drawing, 1.05);
    }

    pub(super) fn draw_ants(&self, drawing: &mut Drawing<'_>, size: f32) {
        for Walker { start, path, progress, .. } in
            self.walkers.iter().flatten().filter(|it| it.progress < 1.0)
        {
            drawing.ant(*start, path, *progress, size, drawing.palette.text);
        }
    }

    /// Adds the ant symbol to the legend, with a note if fewer than the colony's `ants` ants are drawn.
    pub(super) fn draw_key(&self, ants: usize, drawing: &mut Drawing<'_>) {
        match self.walkers.len() {
            0 => {}
            shown if shown < ants => drawing.key_ant(t!("legend-some-ants", shown = shown, ants = ants)),
            _ => drawing.key_ant(t!("legend-ant")),
        }
    }
}
