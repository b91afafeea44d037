//! Solves the linear relaxation at the root by column generation. The program starts with a few variables,
//! and pricing adds those with negative reduced costs.

use super::dual_ascent::DualAscent;
use super::heuristic::Heuristic;
use super::lp::{Budget, Certificate, Outcome, Scale, Ticks};
use super::model::{Model, Variable};
use super::proof::Incumbent;
use super::relaxation::{CostScaling, Relaxation};
use super::separation::{MOST_NODES_LISTED, first_cuts};
use crate::graph::EdgeSet;
use crate::platform::Stop;

const ROUNDS_PER_PRICING: u32 = 8;
/// A long simplex solve pauses after this many pivots, so that the lower bound so far can be reported.
const PIVOTS_PER_ROUND: u64 = 2000;
/// With more rows than this, rounds of cutting are slow, so the lower bound is computed and reported more
/// often.
const MANY_ROWS: usize = 2000;
/// The root stops adding cuts after this many pricing rounds in a row that add no variable and hardly narrow
/// the gap between the bounds.
const MOST_STALLS: u32 = 4;

/// The relaxation before any branching.
pub(super) struct Root<'a> {
    model: &'a Model<'a>,
    stop: &'a Stop,
    scale: Scale,
    relaxation: Relaxation<'a>,
    /// The best lower bound so far, with the reduced cost of every variable of the model, indexed by
    /// [`Variable::index`].
    certificate: Certificate,
}

impl<'a> Root<'a> {
    pub(super) fn new(
        model: &'a Model<'a>,
        shortlist: &EdgeSet,
        scaling: CostScaling,
        incumbent: &Incumbent,
        stop: &'a Stop,
    ) -> Self {
        // Including the best design's edges makes sure that the linear program is feasible.
        let edges = shortlist.iter().chain(incumbent.proof.design.edges());
        let mut variables: Vec<_> = edges.flat_map(|edge| model.variables_of(edge)).collect();
        let mut cuts = first_cuts(model, stop);
        // For a Steiner tree, starting with the cuts from a dual ascent saves many rounds of cutting.
        if model.is_tree()
            && let Some(first) = model.rooted.first()
        {
            let ascent = DualAscent::new(model.graph, &model.terminals(), first.a, scaling.scale, stop);
            variables.extend(ascent.tight_edges().iter().flat_map(|edge| model.variables_of(edge)));
            let mut listed = 0;
            cuts.extend(ascent.cuts().filter(|cut| cut.inside.len() > 1).take_while(|cut| {
                listed += cut.inside.len();
                listed < MOST_NODES_LISTED
            }));
        }
        let relaxation = Relaxation::new(model, variables, cuts, scaling, stop);
        let certificate = Certificate::open(vec![0; model.index_count()]);
        Self { model, stop, scale: scaling.scale, relaxation, certificate }
    }

    /// Solves the root's linear relaxation, adding violated cuts and priced variables until neither helps.
    pub(super) fn solve(&mut self, heuristic: &mut Heuristic, incumbent: &mut Incumbent) {
        let mut stalls = 0;
        let mut objective = 0.0;
        for round in 0_u32.. {
            let outcome =
                self.relaxation.solve(Budget { pivots: PIVOTS_PER_ROUND, objective: f64::INFINITY });
            if incumbent.is_over() || matches!(outcome, Outcome::Failed | Outcome::Infeasible) {
                return;
            }
            heuristic.keep_pace(&mut self.relaxation, incumbent);
            let is_due = round % ROUNDS_PER_PRICING == 0;
            if round % 4 == 2 && self.relaxation.program.rows().len() > MANY_ROWS {
                self.price(incumbent);
            }
            if !is_due && (outcome != Outcome::Optimal || self.relaxation.add_violated_cuts()) {
                continue;
            }
            let entering = self.price(incumbent);
            let is_settled = !is_due && entering.is_empty();
            let gain = self.relaxation.program.objective() - objective;
            objective += gain;
            let is_gaining = gain >= 1e-3 * (self.scale.ticks(incumbent.cost()) as f64 - objective);
            stalls = if is_gaining || !entering.is_empty() { 0 } else { stalls + 1 };
            let is_last = is_settled || stalls >= MOST_STALLS;
            if heuristic.is_waiting() {
                if is_last {
                    heuristic.complete(None, &self.relaxation.edge_shares(), incumbent);
                }
            } else if !incumbent.is_over() && (is_last || round > 0 && round.is_power_of_two()) {
                heuristic.build(&self.relaxation.edge_shares(), incumbent);
            }
            if is_last || incumbent.is_over() {
                return;
            }
            if !entering.is_empty() {
                self.relaxation = self.relaxation.over([self.relaxation.variables(), &entering].concat());
            }
        }
    }

    /// Makes a relaxation of the `most` variables with the lowest reduced costs, leaving out those that no
    /// improving design can use. The variables that are basic or always 1 are kept too. Also returns a lower
    /// bound on the cost of any improving design that uses a variable left out.
    pub(super) fn narrow(&self, most: usize, incumbent: &Incumbent) -> (Relaxation<'a>, Ticks) {
        let bound_with =
            |variable: &Variable| self.certificate.bound + self.certificate.reduced[variable.index()].max(0);
        let cutoff = self.scale.ticks(incumbent.cutoff());
        let mut variables: Vec<Variable> =
            self.model.variables().filter(|variable| bound_with(variable) <= cutoff).collect();
        let mut beyond = Ticks::MAX;
        if variables.len() > most {
            beyond = bound_with(variables.select_nth_unstable_by_key(most, bound_with).1);
            variables.truncate(most);
        }
        (self.relaxation.over(variables), beyond)
    }

    pub(super) fn bound(&self) -> Ticks {
        self.certificate.bound
    }

    /// Reports to `incumbent` the lower bound that the current dual values prove over all variables. Returns
    /// the variables outside the program that have the most negative reduced costs.
    fn price(&mut self, incumbent: &mut Incumbent) -> Vec<Variable> {
        let mut costs = vec![0; self.model.index_count()];
        for variable in self.model.variables() {
            costs[variable.index()] = self.scale.price(self.model.cost(variable));
        }
        let mut certificate = Certificate::open(costs);
        let duals = self.relaxation.program.duals();
        for (cut, dual) in self.relaxation.cuts().zip(duals) {
            if self.stop.is_due() {
                break;
            }
            if dual > 0.0
                && let Some(cut) = cut
            {
                let terms =
                    cut.terms(self.model).into_iter().map(|(variable, times)| (variable.index(), times));
                certificate.charge(dual, cut.least(self.model), terms);
            }
        }
        let certificate = certificate.close(|_| None);
        incumbent.raise(self.scale.cost(certificate.bound));

        let noise = self.scale.ticks(incumbent.cost() * 1e-14);
        let reduced = |variable: &Variable| certificate.reduced[variable.index()];
        let is_wanted = |variable: &Variable| {
            reduced(variable) < -noise && self.relaxation.column_of(*variable).is_none()
        };
        let mut entering: Vec<Variable> = self.model.variables().filter(is_wanted).collect();
        let most = self.model.graph.node_count();
        if entering.len() > most {
            entering.select_nth_unstable_by_key(most, reduced);
            entering.truncate(most);
        }
        if certificate.bound >= self.certificate.bound {
            self.certificate = certificate;
        }
        entering
    }
}
