//! The settings of a run, and how they change as it goes.

use super::settings::Settings;

/// The settings that a run starts with, and each later change to them. The same schedule on the same instance
/// always gives the same run.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Schedule {
    first: Settings,
    /// Each change of settings, as the first iteration that it applies to and the new settings. The
    /// iterations ascend, and none is 0.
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
        debug_assert!(self.changes.is_sorted_by(|earlier, later| 0 < earlier.0 && earlier.0 < later.0));
    }

    /// All the settings that the run uses: the initial ones, and then those of each change.
    pub(crate) fn all(&self) -> impl Iterator<Item = Settings> + '_ {
        [self.first].into_iter().chain(self.changes.iter().map(|(_, settings)| *settings))
    }

    pub(crate) fn changes(&self) -> &[(u64, Settings)] {
        &self.changes
    }

    /// Undoes the last change of settings, and returns the iteration at which that change began and the
    /// schedule without it. Changes to the same parameters in quick succession count as one, since one drag
    /// of a slider makes many.
    pub(crate) fn without_last_change(&self) -> Option<(u64, Self)> {
        let altered = |from: u64| self.at(from).altered_from(&self.at(from - 1));
        let mut kept = self.changes.len().checked_sub(1)?;
        while let [.., (earlier, _), (later, _)] = self.changes[..=kept]
            && later - earlier <= (later / 20).max(4)
            && altered(earlier) == altered(later)
        {
            kept -= 1;
        }
        let rest = Self { first: self.first, changes: self.changes[..kept].to_vec() };
        Some((self.changes[kept].0, rest))
    }

    /// The first iteration for which the two schedules have different settings.
    pub(crate) fn first_difference(&self, other: &Self) -> Option<u64> {
        let starts = self.changes.iter().chain(&other.changes).map(|(from, _)| *from).chain([0]);
        starts.filter(|&from| self.at(from) != other.at(from)).min()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::colony::parameters::{ALPHA, BETA};

    #[test]
    fn the_last_change_is_the_whole_of_one_drag_and_nothing_before_it() {
        let mut schedule = Schedule::new(Settings::default());
        assert_eq!(schedule.without_last_change(), None);
        let mut began = Vec::new();
        for (from, parameter, value) in
            [(10, ALPHA, 4.0), (11, ALPHA, 3.0), (13, ALPHA, 2.0), (14, BETA, 1.0), (40, BETA, 2.0)]
        {
            schedule.change_from(from, schedule.at(from).with(&parameter, value));
            let (from, rest) = schedule.without_last_change().unwrap();
            assert_eq!(rest.at(u64::MAX), schedule.at(from - 1));
            began.push(from);
        }
        assert_eq!(began, [10, 10, 10, 14, 40]);
    }
}
