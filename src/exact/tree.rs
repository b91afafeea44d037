//! Branch and cut over a fixed set of variables.

use super::branching::{Branching, is_fractional};
use super::frontier::{Branch, Fixings, Frontier, Subproblem};
use super::heuristic::Heuristic;
use super::lp::{Budget, Certificate, Outcome, Scale, Ticks};
use super::model::Model;
use super::proof::Incumbent;
use super::relaxation::Relaxation;
use crate::graph::EdgeSet;
use crate::platform::Stop;

/// A simplex solve that takes more pivots than this for each row and column is assumed to be cycling, and is
/// given up.
const MOST_PIVOTS_PER_VARIABLE: u64 = 50;
/// After branching, the search dives into a child if the child's bound lies within this share of the way from
/// the lowest open bound to the best design's cost.
const DIVE_SHARE: f64 = 0.3;

/// When to stop adding cuts: once the last `rounds` rounds have closed no more than `share` of the gap
/// between the relaxation and the best design.
#[derive(Clone, Copy)]
struct TailingOff {
    rounds: usize,
    share: f64,
}

const AT_ROOT: TailingOff = TailingOff { rounds: 10, share: 0.01 };
const BELOW_ROOT: TailingOff = TailingOff { rounds: 3, share: 0.05 };

enum SubproblemStatus {
    /// The subproblem holds no design that is cheaper than the best.
    Closed,
    /// The subproblem's relaxation is solved as far as is worthwhile.
    Open(Certificate),
    /// The search was stopped, or the simplex method failed. The subproblem keeps its bound.
    Undecided,
}

pub(super) struct Tree<'t, 'a> {
    pub(super) model: &'a Model<'a>,
    pub(super) stop: &'a Stop,
    pub(super) scale: Scale,
    pub(super) relaxation: Relaxation<'a>,
    pub(super) heuristic: &'t mut Heuristic<'a>,
}

/// The open subproblems, and what the search has learnt that holds for all of them.
struct TreeState {
    frontier: Frontier,
    branching: Branching,
    /// The root's lower bound and reduced costs. Each time the best design improves, they let more columns be
    /// fixed in all subproblems.
    root: Option<Certificate>,
    fixed_for_all: Fixings,
    fixed_at: Ticks,
    /// A lower bound on the designs that no waiting subproblem covers and that have not been ruled out, such
    /// as those of a subproblem whose solve failed.
    left_out: Ticks,
}

impl Tree<'_, '_> {
    /// Runs branch and cut until no subproblem is left or `is_done` says so. `bound` is a lower bound on all
    /// designs, and `beyond` is one on the designs that use a variable missing from the relaxation.
    pub(super) fn search(
        &mut self,
        bound: Ticks,
        beyond: Ticks,
        incumbent: &mut Incumbent,
        is_done: impl Fn(&Incumbent) -> bool,
    ) {
        let columns = self.relaxation.variables().len();
        let mut state = TreeState {
            frontier: Frontier::default(),
            branching: Branching::new(columns),
            root: None,
            fixed_for_all: Fixings::none(columns),
            fixed_at: Ticks::MAX,
            left_out: beyond,
        };
        for column in self.relaxation.taken_columns() {
            state.fixed_for_all.hold(column, true);
        }
        let mut next = Some(Subproblem { bound, fixings: Fixings::none(columns), branch: None });
        while let Some(mut subproblem) = next.take().or_else(|| state.frontier.pop()) {
            incumbent
                .raise(self.scale.cost(subproblem.bound.min(state.frontier.bound()).min(state.left_out)));
            if is_done(incumbent) {
                return;
            }
            match self.examine(&mut subproblem, &mut state, incumbent) {
                SubproblemStatus::Closed => {}
                SubproblemStatus::Open(certificate) => {
                    next = self.split(subproblem, certificate, &mut state, incumbent)
                }
                SubproblemStatus::Undecided => state.left_out = state.left_out.min(subproblem.bound),
            }
        }
        incumbent.raise(self.scale.cost(state.left_out));
    }

    fn cutoff(&self, incumbent: &Incumbent) -> Ticks {
        self.scale.ticks(incumbent.cutoff())
    }

    /// Solves the subproblem's linear relaxation and adds cuts in rounds, which raises the subproblem's lower
    /// bound.
    fn examine(
        &mut self,
        subproblem: &mut Subproblem,
        state: &mut TreeState,
        incumbent: &mut Incumbent,
    ) -> SubproblemStatus {
        let cutoff = self.cutoff(incumbent);
        if subproblem.bound > cutoff || !self.hold_columns(&subproblem.fixings, state, cutoff) {
            return SubproblemStatus::Closed;
        }
        let is_top = state.root.is_none();
        let tailing_off = if is_top { AT_ROOT } else { BELOW_ROOT };
        let pivots = MOST_PIVOTS_PER_VARIABLE * (self.relaxation.program.basis().len() as u64 + 100);
        let mut budget = Budget { pivots, objective: cutoff as f64 };
        let mut objectives = Vec::new();
        loop {
            let outcome = self.relaxation.solve(budget);
            let certificate = self.relaxation.program.certify();
            let objective = self.relaxation.program.objective();
            subproblem.bound = subproblem.bound.max(certificate.bound);
            if let Some(Branch { column, from, to, objective: before }) = subproblem.branch.take() {
                let after = if outcome == Outcome::Optimal { objective } else { cutoff as f64 };
                state.branching.observe(column, from, to, after - before);
            }
            match outcome {
                _ if subproblem.bound > cutoff => return SubproblemStatus::Closed,
                Outcome::Infeasible => return SubproblemStatus::Closed,
                Outcome::Unfinished | Outcome::Failed => return SubproblemStatus::Undecided,
                Outcome::TooDear => {
                    budget.objective = f64::INFINITY;
                    continue;
                }
                Outcome::Optimal => objectives.push(objective),
            }
            if is_top {
                incumbent.raise(self.scale.cost(subproblem.bound.min(state.left_out)));
                self.heuristic.keep_pace(&mut self.relaxation, incumbent);
            }
            let is_whole = !self.relaxation.program.point().iter().copied().any(is_fractional);
            let earlier = objectives.iter().rev().nth(tailing_off.rounds);
            let is_gaining = earlier
                .is_none_or(|earlier| objective - earlier > tailing_off.share * (cutoff as f64 - earlier));
            let mut has_more_rows = false;
            if is_whole || is_gaining {
                has_more_rows = self.relaxation.add_violated_cuts();
                if !has_more_rows && !is_whole {
                    has_more_rows = self.relaxation.add_parity_cuts();
                }
            }
            if self.stop.is_due() {
                return SubproblemStatus::Undecided;
            }
            if !has_more_rows {
                return SubproblemStatus::Open(certificate);
            }
        }
    }

    /// Fixes the columns that `fixings` names, and those that are fixed in all subproblems. Returns false if
    /// a column would have to be both 0 and 1.
    fn hold_columns(&mut self, fixings: &Fixings, state: &mut TreeState, cutoff: Ticks) -> bool {
        if cutoff < state.fixed_at
            && let Some(root) = &state.root
        {
            root.forced(cutoff).for_each(|(column, value)| state.fixed_for_all.hold(column, value));
            state.fixed_at = cutoff;
            self.relaxation.retire(|column| state.fixed_for_all.holds(column, false));
        }
        (0..self.relaxation.variables().len()).all(|column| {
            let [zero, one] = [false, true]
                .map(|value| fixings.holds(column, value) || state.fixed_for_all.holds(column, value));
            self.relaxation.program.fix(column, (zero || one).then_some(one));
            !(zero && one)
        })
    }

    /// Branches on a column of `parent` and queues the children. A child that is worth exploring at once is
    /// returned instead of queued.
    fn split(
        &mut self,
        mut parent: Subproblem,
        certificate: Certificate,
        state: &mut TreeState,
        incumbent: &mut Incumbent,
    ) -> Option<Subproblem> {
        self.look_for_designs(incumbent);
        let cutoff = self.cutoff(incumbent);
        if parent.bound > cutoff {
            return None;
        }
        certificate.forced(cutoff).for_each(|(column, value)| parent.fixings.hold(column, value));
        state.root.get_or_insert(certificate);
        let chosen = state.branching.choose(&mut self.relaxation.program, cutoff as f64, self.stop);
        let Some(column) = chosen.or_else(|| self.dearest_free_column()) else {
            let held = self.edges_where(|column| self.relaxation.program.fixed(column) == Some(true));
            if self.model.graph.cost_of(held.iter()) <= incumbent.cutoff() {
                state.left_out = state.left_out.min(parent.bound);
            }
            return None;
        };
        let from = self.relaxation.program.point()[column];
        let objective = self.relaxation.program.objective();
        let [down, up] = [false, true].map(|to| {
            let mut child =
                Subproblem { branch: Some(Branch { column, from, to, objective }), ..parent.clone() };
            child.fixings.hold(column, to);
            child
        });
        state.frontier.push(down);
        let lowest = state.frontier.bound();
        if (up.bound - lowest) as f64 <= DIVE_SHARE * (cutoff - lowest) as f64 {
            return Some(up);
        }
        state.frontier.push(up);
        None
    }

    fn look_for_designs(&mut self, incumbent: &mut Incumbent) {
        let point = self.relaxation.program.point();
        if !point.iter().copied().any(is_fractional) {
            incumbent.offer(&self.edges_where(|column| point[column] > 0.5));
            return;
        }
        self.heuristic.keep_pace(&mut self.relaxation, incumbent);
    }

    fn edges_where(&self, is_chosen: impl Fn(usize) -> bool) -> EdgeSet {
        let columns = self.relaxation.variables().iter().enumerate();
        let edges = columns.filter(|&(column, _)| is_chosen(column)).map(|(_, variable)| variable.edge());
        EdgeSet::of(self.model.graph.edge_count(), edges)
    }

    /// The most expensive column that is 1 in the current solution but not fixed. The search branches on that
    /// column when the solution is integral but rounding errors keep the proven bound too low.
    fn dearest_free_column(&self) -> Option<usize> {
        let program = &self.relaxation.program;
        let free = (0..program.column_count())
            .filter(|&column| program.point()[column] > 0.5 && program.fixed(column).is_none());
        free.max_by_key(|&column| self.model.cost(self.relaxation.variables()[column]).to_bits())
    }
}
