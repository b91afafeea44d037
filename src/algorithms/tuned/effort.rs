//! How large a region an ant anneals, and for how long.
//!
//! Small regions give quick gains, and large ones find what those cannot. So the effort grows
//! after an iteration that gains little, and shrinks after one that gains more.

use std::ops::Range;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::algorithms::ruin_repair::{Cooling, ReducedRequirements};

/// At the least effort, a region has this many terminals, or the share [`LEAST_SHARE`] of all if
/// that is more.
const LEAST_TERMINALS: f64 = 15.0;
const LEAST_SHARE: f64 = 0.03;
const LEAST_MOVES_PER_PATH: f64 = 5.0;
/// The range from which an ant's first temperature is drawn. Trees do best at its lower end, and
/// rings at its higher.
const HEAT: Range<f64> = 0.1..0.3;
const STEP: f64 = std::f64::consts::SQRT_2;
/// A gain counts as little if it is under this share of the design's cost per pair.
const LITTLE_GAIN: f64 = 0.02;

#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    steps: i32,
}

struct Growth {
    /// The size at which the effort stops growing. Beyond the number of pairs, a region is the
    /// whole design and only its annealing gets longer.
    most_terminals: f64,
    /// The moves per path grow as this power of the region's size.
    patience: f64,
}

impl Growth {
    /// The growth that suits the requirements. Moves are cheap in a tree. Rings are the usual case
    /// on large sparse graphs, where moves are dear.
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
    /// The effort to use after an iteration that saved the share `gain` of the cost.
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
