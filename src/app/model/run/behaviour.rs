//! Whether a colony is exploring, converging or stuck, judged from its history alone.

use crate::search::HistoryRow;

/// Diversity is averaged over this many iterations, since a few ants give a noisy measure.
const WINDOW: usize = 5;
/// A colony counts as exploring while the diversity of its designs is above this share of the initial
/// diversity.
const EXPLORING_SHARE: f64 = 0.75;
/// Below this diversity (how much the ants' designs differ), the ants build practically one design.
const LEAST_DIVERSITY: f64 = 0.03;
/// A colony whose ants are all alike is stuck after this many iterations with no better design.
const PATIENCE_IF_ALIKE: u64 = 5;
/// A colony that has stopped exploring, but whose ants still differ, is stuck after this many iterations with
/// no better design.
const PATIENCE: u64 = 50;
/// Diversity counts as still falling if it is below this share of its value [`PATIENCE`] / 2 iterations ago.
const FALLING_SHARE: f64 = 0.85;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    /// The ants' designs differ about as much as they did at the start, when all trails were equal.
    Exploring,
    /// The ants' designs have become similar, but their diversity is still falling or the best cost has
    /// improved lately.
    Converging,
    /// The ants' designs have become similar, and the best cost has stopped improving.
    Stuck,
}

/// Whether a colony is exploring, converging or stuck, with the measurements behind that verdict.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Behaviour {
    pub(crate) phase: Phase,
    pub(crate) diversity: f64,
    pub(crate) first_diversity: f64,
    /// The number of iterations since the best design last improved.
    pub(crate) without_gain: u64,
}

impl Behaviour {
    /// Judges the colony at the last of `rows`. `settled_since` is the iteration since which the
    /// settings have not changed.
    pub(crate) fn of(rows: &[HistoryRow], settled_since: u64) -> Option<Self> {
        let last = rows.last()?;
        // The first ants see nearly equal pheromone on all edges, so later diversity is compared with theirs.
        let first_diversity = mean_diversity(&rows[..rows.len().min(2)]);
        let since_change =
            &rows[rows.partition_point(|row| row.iteration < settled_since).min(rows.len() - 1)..];
        let diversity = recent_diversity(since_change);
        let found = &rows[rows.partition_point(|row| row.best_so_far > last.best_so_far).min(rows.len() - 1)];
        let without_gain = last.iteration - found.iteration;
        // After a change of settings the wait for a better design starts again, so that new settings are not
        // called stuck at once.
        let waited = without_gain.min(last.iteration.saturating_sub(settled_since));

        let earlier = since_change.partition_point(|row| row.iteration + PATIENCE / 2 <= last.iteration);
        let is_falling =
            earlier > 0 && diversity < FALLING_SHARE * recent_diversity(&since_change[..earlier]);
        let phase = if diversity < LEAST_DIVERSITY {
            if waited >= PATIENCE_IF_ALIKE { Phase::Stuck } else { Phase::Converging }
        } else if diversity > EXPLORING_SHARE * first_diversity {
            Phase::Exploring
        } else if waited >= PATIENCE && !is_falling {
            Phase::Stuck
        } else {
            Phase::Converging
        };
        Some(Self { phase, diversity, first_diversity, without_gain })
    }
}

/// The mean diversity of the last few `rows`. A longer run is averaged over more rows, so that the verdict
/// (exploring, converging or stuck) does not flicker.
fn recent_diversity(rows: &[HistoryRow]) -> f64 {
    let count = (rows.len() / 4).clamp(WINDOW, 4 * WINDOW).min(rows.len());
    mean_diversity(&rows[rows.len() - count..])
}

fn mean_diversity(rows: &[HistoryRow]) -> f64 {
    rows.iter().map(|row| row.diversity).sum::<f64>() / rows.len() as f64
}
