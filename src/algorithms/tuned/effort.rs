//! Chooses how large a region of the design an ant anneals, and for how long.
//!
//! Small regions give quick savings, and large regions find savings that small ones cannot. So the effort
//! grows after an iteration that saves little, and shrinks after one that saves more.

use std::ops::Range;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::algorithms::ruin_repair::{Cooling, ReducedRequirements};

/// At the lowest effort, the region that an ant anneals has this many terminals on average. On a large
/// instance the average is instead the share [`LEAST_SHARE`] of the number of pairs.
const LEAST_TERMINALS: f64 = 15.0;
const LEAST_SHARE: f64 = 0.03;
const LEAST_MOVES_PER_PATH: f64 = 5.0;
/// The range from which an ant's starting temperature (see [`Cooling::heat`]) is drawn. Tree-shaped designs
/// do best at low temperatures, and designs with rings at high ones.
const HEAT: Range<f64> = 0.1..0.3;
const STEP: f64 = std::f64::consts::SQRT_2;
/// The ants anneal larger regions after an iteration that saves little. A saving is little if it is at most
/// this share of the design's mean cost per pair of terminals.
const LITTLE_GAIN: f64 = 0.02;

#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    steps: i32,
}

struct Growth {
    /// The region size, in terminals, at which the ants' regions stop growing. It may exceed the number of
    /// terminals: a region is then the whole design, and growing only makes the annealing longer.
    most_terminals: f64,
    /// The number of annealing moves per path of the design grows with the region's size raised to this
    /// power.
    patience: f64,
}

impl Growth {
    /// Chooses how far the size of the annealed regions and the length of the annealing may grow. They may
    /// grow most for a Steiner tree, where moves are fast. They grow least when pairs need at most two paths.
    /// That is the usual case on large sparse graphs, where moves are slow.
    fn of(required: &ReducedRequirements) -> Self {
        let pairs = required.pairs.len() as f64;
        let (most_terminals, patience) = match required.pairs.first().map(|pair| pair.paths) {
            _ if required.is_tree => ((2.0 * pairs).min(1000.0), 0.75),
            Some(3..) => ((2.0 * pairs).min(200.0), 0.75),
            _ => (pairs.min(100.0), 0.5),
        };
        Self { most_terminals, patience }
    }
}

impl Effort {
    /// Returns the annealing effort (region size and number of moves) to use after an iteration that saved
    /// the share `gain` of the cost.
    pub(super) fn after(self, gain: f64, required: &ReducedRequirements) -> Self {
        let pairs = required.pairs.len() as f64;
        let may_grow = self.terminals(required) < Growth::of(required).most_terminals;
        let step = if gain * pairs > LITTLE_GAIN { -1 } else { i32::from(may_grow) };
        Self { steps: (self.steps + step).max(0) }
    }

    /// Draws the number of terminals in one ant's region, and how it is annealed.
    pub(super) fn draw(self, required: &ReducedRequirements, rng: &mut ChaCha8Rng) -> (usize, Cooling) {
        let terminals = self.terminals(required) * rng.random_range(0.5..1.5);
        let patience = STEP.powi(self.steps).powf(Growth::of(required).patience);
        let moves_per_path = (LEAST_MOVES_PER_PATH * patience) as usize;
        (terminals as usize, Cooling { moves_per_path, heat: rng.random_range(HEAT) })
    }

    fn terminals(self, required: &ReducedRequirements) -> f64 {
        LEAST_TERMINALS.max(LEAST_SHARE * required.pairs.len() as f64) * STEP.powi(self.steps)
    }
}
