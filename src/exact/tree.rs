//! Branch and cut over a fixed set of variables.

use super::branching::{Branching, is_fractional};
use super::frontier::{Branch, Fixings, Frontier, Subproblem};
use super::heuristic::Heuristic;
use super::lp::{Budget, Certificate, Outcome, Scale, Ticks};
use super::model::Model;
use super::proof::Record;
use super::relaxation::Relaxation;
use crate::graph::EdgeSet;
use crate::stop::Stop;

/// A solve that takes more pivots than this for each row and column is going round in circles.
const MOST_PIVOTS_PER_VARIABLE: u64 = 50;
/// The search follows a child whose bound lies in this lowest share of the gap.
const DIVE_SHARE: f64 = 0.3;

/// Cutting goes on while `rounds` of it close `share` of what is left of the gap.
#[derive(Clone, Copy)]
struct Persistence {
    rounds: usize,
    share: f64,
}

const AT_THE_TOP: Persistence = Persistence { rounds: 10, share: 0.01 };
const FURTHER_DOWN: Persistence = Persistence { rounds: 3, share: 0.05 };

enum Verdict {
    /// It holds no design of interest.
    Closed,
    /// Its relaxation is solved as far as is worthwhile.
    Open(Certificate),
    /// Stopped, or the simplex method failed. Its bound stands.
    Undecided,
}

pub(super) struct Tree<'t, 'a> {
    pub(super) model: &'a Model<'a>,
    pub(super) stop: &'a Stop,
    pub(super) scale: Scale,
    pub(super) relaxation: Relaxation<'a>,
    pub(super) heuristic: &'t mut Heuristic<'a>,
}

/// What a tree learns as it grows.
struct Growth {
    frontier: Frontier,
    branching: Branching,
    /// The first subproblem's. Each better design lets it fix more columns for all the others.
    top: Option<Certificate>,
    fixed_for_all: Fixings,
    fixed_at: Ticks,
    /// The lowest bound of all that is neither waiting nor closed.
    left_out: Ticks,
}

impl Tree<'_, '_> {
    /// Searches until `is_done`. `bound` holds for all designs, and `beyond` for those that use a
    /// variable which the relaxation lacks.
    pub(super) fn search(
        &mut self,
        bound: Ticks,
        beyond: Ticks,
        record: &mut Record,
        is_done: impl Fn(&Record) -> bool,
    ) {
        let columns = self.relaxation.variables().len();
        let mut growth = Growth {
            frontier: Frontier::default(),
            branching: Branching::new(columns),
            top: None,
            fixed_for_all: Fixings::none(columns),
            fixed_at: Ticks::MAX,
            left_out: beyond,
        };
        let mut next = Some(Subproblem { bound, fixings: Fixings::none(columns), branch: None });
        while let Some(mut subproblem) = next.take().or_else(|| growth.frontier.pop()) {
            record.raise(self.scale.cost(subproblem.bound.min(growth.frontier.bound()).min(growth.left_out)));
            if is_done(record) {
                return;
            }
            match self.examine(&mut subproblem, &mut growth, record) {
                Verdict::Closed => {}
                Verdict::Open(certificate) => next = self.split(subproblem, certificate, &mut growth, record),
                Verdict::Undecided => growth.left_out = growth.left_out.min(subproblem.bound),
            }
        }
        record.raise(self.scale.cost(growth.left_out));
    }

    fn cutoff(&self, record: &Record) -> Ticks {
        self.scale.ticks(record.cutoff())
    }

    /// Solves and cuts, raising the subproblem's bound.
    fn examine(&mut self, subproblem: &mut Subproblem, growth: &mut Growth, record: &mut Record) -> Verdict {
        let cutoff = self.cutoff(record);
        if subproblem.bound > cutoff || !self.hold_columns(&subproblem.fixings, growth, cutoff) {
            return Verdict::Closed;
        }
        let is_top = growth.top.is_none();
        let persistence = if is_top { AT_THE_TOP } else { FURTHER_DOWN };
        let pivots = MOST_PIVOTS_PER_VARIABLE * (self.relaxation.program.basis().len() as u64 + 100);
        let mut budget = Budget { pivots, objective: cutoff as f64 };
        let mut objectives = Vec::new();
        loop {
            let outcome = self.relaxation.solve(budget);
            let (certificate, objective) =
                (self.relaxation.program.certify(), self.relaxation.program.objective());
            subproblem.bound = subproblem.bound.max(certificate.bound);
            if let Some(Branch { column, from, to, objective: before }) = subproblem.branch.take() {
                let after = if outcome == Outcome::Optimal { objective } else { cutoff as f64 };
                growth.branching.observe(column, from, to, after - before);
            }
            match outcome {
                _ if subproblem.bound > cutoff => return Verdict::Closed,
                Outcome::Infeasible => return Verdict::Closed,
                Outcome::Unfinished | Outcome::Failed => return Verdict::Undecided,
                Outcome::TooDear => {
                    budget.objective = f64::INFINITY;
                    continue;
                }
                Outcome::Optimal => objectives.push(objective),
            }
            if is_top {
                record.raise(self.scale.cost(subproblem.bound.min(growth.left_out)));
                self.heuristic.keep_pace(&mut self.relaxation, record);
            }
            let is_whole = !self.relaxation.program.point().iter().copied().any(is_fractional);
            let earlier = objectives.iter().rev().nth(persistence.rounds);
            let is_gaining = earlier
                .is_none_or(|earlier| objective - earlier > persistence.share * (cutoff as f64 - earlier));
            let has_more_rows = (is_whole || is_gaining)
                && (self.relaxation.add_violated_cuts() || !is_whole && self.relaxation.add_parity_cuts());
            if self.stop.is_due() {
                return Verdict::Undecided;
            }
            if !has_more_rows {
                return Verdict::Open(certificate);
            }
        }
    }

    /// Sets the columns' limits. Returns false if they contradict each other.
    fn hold_columns(&mut self, fixings: &Fixings, growth: &mut Growth, cutoff: Ticks) -> bool {
        if let Some(top) = growth.top.as_ref().filter(|_| cutoff < growth.fixed_at) {
            top.forced(cutoff).for_each(|(column, value)| growth.fixed_for_all.hold(column, value));
            growth.fixed_at = cutoff;
            self.relaxation.retire(|column| growth.fixed_for_all.holds(column, false));
        }
        (0..self.relaxation.variables().len()).all(|column| {
            let [zero, one] = [false, true]
                .map(|value| fixings.holds(column, value) || growth.fixed_for_all.holds(column, value));
            self.relaxation.program.fix(column, (zero || one).then_some(one));
            !(zero && one)
        })
    }

    /// Branches, and returns the child to go on with, if it is worth following.
    fn split(
        &mut self,
        mut parent: Subproblem,
        certificate: Certificate,
        growth: &mut Growth,
        record: &mut Record,
    ) -> Option<Subproblem> {
        self.look_for_designs(record);
        let cutoff = self.cutoff(record);
        if parent.bound > cutoff {
            return None;
        }
        certificate.forced(cutoff).for_each(|(column, value)| parent.fixings.hold(column, value));
        growth.top.get_or_insert(certificate);
        let chosen = growth.branching.choose(&mut self.relaxation.program, cutoff as f64, self.stop);
        let Some(column) = chosen.or_else(|| self.dearest_free_column()) else {
            let held = self.edges_where(|column| self.relaxation.program.fixed(column) == Some(true));
            if self.model.graph.cost_of(held.iter()) <= record.cutoff() {
                growth.left_out = growth.left_out.min(parent.bound);
            }
            return None;
        };
        let (from, objective) =
            (self.relaxation.program.point()[column], self.relaxation.program.objective());
        let [down, up] = [false, true].map(|to| {
            let mut child =
                Subproblem { branch: Some(Branch { column, from, to, objective }), ..parent.clone() };
            child.fixings.hold(column, to);
            child
        });
        growth.frontier.push(down);
        let lowest = growth.frontier.bound();
        if (up.bound - lowest) as f64 <= DIVE_SHARE * (cutoff - lowest) as f64 {
            return Some(up);
        }
        growth.frontier.push(up);
        None
    }

    fn look_for_designs(&mut self, record: &mut Record) {
        let point = self.relaxation.program.point();
        if !point.iter().copied().any(is_fractional) {
            record.offer(&self.edges_where(|column| point[column] > 0.5));
            return;
        }
        self.heuristic.keep_pace(&mut self.relaxation, record);
    }

    fn edges_where(&self, is_chosen: impl Fn(usize) -> bool) -> EdgeSet {
        let columns = self.relaxation.variables().iter().enumerate();
        let edges = columns.filter(|&(column, _)| is_chosen(column)).map(|(_, variable)| variable.edge());
        EdgeSet::of(self.model.graph.edge_count(), edges)
    }

    /// For a whole point whose bound rounding errors keep too low: a column that it buys by choice.
    fn dearest_free_column(&self) -> Option<usize> {
        let program = &self.relaxation.program;
        let free = (0..program.column_count())
            .filter(|&column| program.point()[column] > 0.5 && program.fixed(column).is_none());
        free.max_by_key(|&column| self.model.cost(self.relaxation.variables()[column]).to_bits())
    }
}
