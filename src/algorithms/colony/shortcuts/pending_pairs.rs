//! The pairs of terminals that an ant has yet to visit while it constructs a solution. A group of terminals
//! is skipped once it has all its paths. Between pairs, this module checks for a request to stop and reports
//! progress.

use rand::rngs::ChaCha8Rng;

use super::pair_queue::PairQueue;
use super::solution::Solution;
use crate::algorithms::colony::PairOrder;
use crate::graph::EdgeId;
use crate::problem::Requirement;
use crate::search::{Context, Interrupt, Unfinished};

/// The check for a stop reads the clock, which takes longer than handling most pairs. So the check is made
/// only once per this many pairs.
const PAIRS_PER_CHECK: u64 = 16;

/// Why an ant is constructing a solution.
pub(crate) enum Round {
    /// The ant builds its first solution of the iteration. Doing so fills `share_of_work` of the iteration's
    /// progress bar.
    First { share_of_work: f64 },
    /// The ant rebuilds its solution during local search. `spare` lists edges that it might do without; once
    /// it has added them all again, it cannot save anything and gives up.
    Rebuilding { spare: Vec<EdgeId> },
}

pub(crate) struct PendingPairs<'a> {
    queue: PairQueue<'a>,
    interrupt: &'a Interrupt<'a>,
    round: Round,
    /// The index of the group of terminals that the latest pair came from, if any.
    group: Option<usize>,
    visited: u64,
    /// An upper bound on the number of pairs that one construction visits.
    most_pairs: f64,
    /// The share of this construction that has already been reported to the progress bar.
    reported: f64,
}

impl<'a> PendingPairs<'a> {
    pub(crate) fn new(context: Context<'a>, order: PairOrder, round: Round, rng: &mut ChaCha8Rng) -> Self {
        let requirements = context.instance.requirements();
        Self {
            queue: PairQueue::new(requirements, order, rng),
            interrupt: context.interrupt,
            round,
            group: None,
            visited: 0,
            most_pairs: requirements.most_pairs() as f64,
            reported: 0.0,
        }
    }

    /// Returns the next pair to visit, or `None` after the last. Fails if the search is stopped, or if a
    /// round of local search can no longer find a cheaper solution.
    #[inline]
    pub(crate) fn next_pair(
        &mut self,
        solution: &mut Solution<'_>,
    ) -> Result<Option<Requirement>, Unfinished> {
        if let Some(group) = self.group
            && solution.meets_group(group)
        {
            self.queue.discard(group);
        }
        let Some((pair, group)) = self.queue.next() else {
            self.report(1.0);
            return Ok(None);
        };
        if self.visited.is_multiple_of(PAIRS_PER_CHECK) {
            self.interrupt.check()?;
            self.report(self.visited as f64 / self.most_pairs);
        }
        if let Round::Rebuilding { spare } = &mut self.round {
            while spare.last().is_some_and(|&edge| solution.edges().contains(edge)) {
                spare.pop();
            }
            if spare.is_empty() {
                return Err(Unfinished::NoGain);
            }
        }
        self.visited += 1;
        self.group = group;
        Ok(Some(pair))
    }

    fn report(&mut self, share_done: f64) {
        if let Round::First { share_of_work } = self.round {
            self.interrupt.advance((share_done - self.reported) * share_of_work);
            self.reported = share_done;
        }
    }
}
