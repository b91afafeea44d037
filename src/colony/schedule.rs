//! Parameters over time.

use super::params::Params;

/// The parameters that a run starts with, and each later change. It determines the run.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Schedule {
    first: Params,
    /// The iteration from which each change holds: rising, and never 0.
    changes: Vec<(u64, Params)>,
}

impl Schedule {
    pub(crate) fn new(first: Params) -> Self {
        Self { first, changes: Vec::new() }
    }

    /// The parameters of `iteration`, counted from 0.
    pub(crate) fn at(&self, iteration: u64) -> Params {
        let begun = self.changes.partition_point(|(from, _)| *from <= iteration);
        self.changes[..begun].last().map_or(self.first, |(_, params)| *params)
    }

    /// Uses `params` from `iteration` on, in place of whatever was planned.
    pub(crate) fn change_from(&mut self, iteration: u64, params: Params) {
        self.changes.retain(|(from, _)| *from < iteration);
        if iteration == 0 {
            self.first = params;
        } else if self.at(iteration) != params {
            self.changes.push((iteration, params));
        }
    }

    pub(crate) fn changes(&self) -> &[(u64, Params)] {
        &self.changes
    }

    /// The first iteration that the two would run differently.
    pub(crate) fn first_difference(&self, other: &Self) -> Option<u64> {
        let starts = self.changes.iter().chain(&other.changes).map(|(from, _)| *from).chain([0]);
        starts.filter(|&from| self.at(from) != other.at(from)).min()
    }
}
