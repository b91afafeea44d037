//! Pinned runs: earlier runs whose curves stay on the plot, for comparison with the next run.

use std::sync::Arc;

use super::player::Player;
use crate::problem::Design;
use crate::results::RunSummary;
use crate::search::{HistoryRow, Schedule};

/// The most runs that can be pinned to the plot. The palettes have no more colours that are easy to tell
/// apart.
const MOST_PINS: usize = 5;

#[derive(Clone, Debug)]
pub(crate) struct Pin {
    pub(crate) run: RunSummary,
    pub(crate) rows: Arc<[HistoryRow]>,
    /// The run's best design. It may be unknown if the user has just rewound the run and changed its
    /// settings.
    pub(crate) best: Option<Design>,
    /// The index of the pin's colour, which it keeps when other pins come and go.
    pub(crate) colour: usize,
}

/// The pinned runs, the oldest first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pins(Vec<Pin>);

impl Pin {
    /// Makes a pin from all of `player`'s run, or returns `None` if no iteration has finished.
    pub(super) fn of(player: &Player) -> Option<Self> {
        let rows: Arc<[HistoryRow]> = player.history().rows().into();
        let last = rows.last()?;
        let (run, best) = match player.whole_run() {
            Some((run, best)) => (run, Some(best.clone())),
            None => (
                RunSummary { iterations: last.iteration + 1, seconds: last.seconds, ..player.summary() },
                None,
            ),
        };
        Some(Self { run, rows, best, colour: 0 })
    }
}

impl Pins {
    /// Adds `pin`, with a colour that no other pin has. It replaces any pin that has the same schedule of
    /// settings. If the list is still full, the oldest pin is removed and returned.
    pub(crate) fn add(&mut self, mut pin: Pin) -> Option<Pin> {
        let former_self = self.remove(&pin.run.schedule);
        let dropped = if self.0.len() == MOST_PINS { Some(self.0.remove(0)) } else { None };
        let is_free = |colour: &usize| self.iter().all(|other| other.colour != *colour);
        let wished = former_self.map_or(pin.colour, |former| former.colour);
        pin.colour = [wished % MOST_PINS].into_iter().chain(0..MOST_PINS).find(is_free).unwrap_or_default();
        self.0.push(pin);
        dropped
    }

    pub(crate) fn remove(&mut self, schedule: &Schedule) -> Option<Pin> {
        let index = self.iter().position(|pin| pin.run.schedule == *schedule)?;
        Some(self.0.remove(index))
    }

    pub(crate) fn iter(&self) -> std::slice::Iter<'_, Pin> {
        self.0.iter()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.iter().map(|pin| size_of_val(&*pin.rows)).sum()
    }
}
