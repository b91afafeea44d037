//! Settings over time.

use super::settings::Settings;

/// The settings that a run starts with, and each later change. It determines the run.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Schedule {
    first: Settings,
    /// The iteration from which each change holds: rising, and never 0.
    changes: Vec<(u64, Settings)>,
}

impl Schedule {
    pub(crate) fn new(first: Settings) -> Self {
        Self { first, changes: Vec::new() }
    }

    /// The settings of `iteration`, counted from 0.
    pub(crate) fn at(&self, iteration: u64) -> Settings {
        let begun = self.changes.partition_point(|(from, _)| *from <= iteration);
        self.changes[..begun].last().map_or(self.first, |(_, settings)| *settings)
    }

    /// Uses `settings` from `iteration` on, in place of whatever was planned.
    pub(crate) fn change_from(&mut self, iteration: u64, settings: Settings) {
        self.changes.retain(|(from, _)| *from < iteration);
        if iteration == 0 {
            self.first = settings;
        } else if self.at(iteration) != settings {
            self.changes.push((iteration, settings));
        }
    }

    /// The first settings, and those of each change.
    pub(crate) fn all(&self) -> impl Iterator<Item = Settings> + '_ {
        [self.first].into_iter().chain(self.changes.iter().map(|(_, settings)| *settings))
    }

    pub(crate) fn changes(&self) -> &[(u64, Settings)] {
        &self.changes
    }

    /// The first iteration that the two would run differently.
    pub(crate) fn first_difference(&self, other: &Self) -> Option<u64> {
        let starts = self.changes.iter().chain(&other.changes).map(|(from, _)| *from).chain([0]);
        starts.filter(|&from| self.at(from) != other.at(from)).min()
    }
}
