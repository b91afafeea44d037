//! The linear program over some of the variables, and the rows that are added to it and dropped.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::cut::Cut;
use super::lp::{Basis, Budget, Outcome, Program, Row, Scale};
use super::model::{Model, Variable};
use super::parity;
use super::separation::{LEAST_VIOLATION, cuts_after_a_loss, violated_cuts};
use crate::platform::Stop;

/// A row may be removed from the linear program after this many solves in a row in which it was not binding.
const MOST_IDLE_SOLVES: u32 = 4;
const MOST_POOLED_TERMS: usize = 200_000;
const MOST_TERMS_PER_ROUND: usize = 1_000_000;
const MOST_PARITY_ROWS: usize = 20;
/// A linear program with fewer rows than this is cheap to solve again. Each round of cutting then tries only
/// one way of inflating the variables (a [`Creep`]), instead of trying each until one finds a cut.
const FEW_ROWS: usize = 300;
const NEARLY_TIGHT_CREEP: f64 = 0.2;

/// A way of inflating the variables' values during the search for violated cuts, known as creep flow. The
/// cuts found that way raise the lower bound more.
#[derive(Clone, Copy)]
enum Creep {
    /// All variables are raised by this amount, which favours cuts of few edges.
    All(f64),
    /// Raises only the variables at 0 whose reduced cost is below this share of the objective per required
    /// pair. That steers the search away from cuts which those variables could satisfy at almost no cost.
    NearlyTight(f64),
}

/// The amounts by which successive searches for violated cuts inflate the variables. A sparse graph in which
/// some pair needs two paths or more uses [`SPARSE_CREEPS`] instead, since its cuts have few edges anyway.
const DENSE_CREEPS: &[Creep] = &[Creep::All(0.1), Creep::All(0.02), Creep::All(0.004)];
const SPARSE_CREEPS: &[Creep] = &[
    Creep::NearlyTight(0.25),
    Creep::All(0.1),
    Creep::NearlyTight(0.06),
    Creep::NearlyTight(0.015),
    Creep::NearlyTight(0.004),
    Creep::NearlyTight(0.001),
];

/// How costs become the linear program's objective.
#[derive(Clone, Copy, Debug)]
pub(super) struct CostScaling {
    pub(super) scale: Scale,
    /// Each cost is lowered at random by up to this share, so that ties do not stall the simplex method.
    pub(super) perturbation: f64,
}

#[derive(Debug)]
struct RowState {
    /// The graph cut that the row was made from, which gives coefficients for variables outside the program
    /// too. It is `None` for a {0, ½}-cut.
    cut: Option<Cut>,
    idle_solves: u32,
}

pub(super) struct Relaxation<'a> {
    model: &'a Model<'a>,
    stop: &'a Stop,
    scaling: CostScaling,
    pub(super) program: Program,
    /// The variable in each column, in order.
    variables: Vec<Variable>,
    column_of: Vec<Option<u32>>,
    /// For each row of the linear program, the cut that it came from and how long it has been idle.
    row_states: Vec<RowState>,
    /// Rows that left the program and may be wanted again, oldest first.
    pool: VecDeque<(Row, Option<Cut>)>,
    /// The number of searches for cuts so far, which selects the next [`Creep`] from its list.
    turn: usize,
}

impl<'a> Relaxation<'a> {
    pub(super) fn new(
        model: &'a Model<'a>,
        mut variables: Vec<Variable>,
        cuts: impl IntoIterator<Item = Cut>,
        scaling: CostScaling,
        stop: &'a Stop,
    ) -> Self {
        variables.extend(&model.taken);
        variables.sort_unstable();
        variables.dedup();
        let mut column_of = vec![None; model.index_count()];
        for (column, variable) in (0..).zip(&variables) {
            column_of[variable.index()] = Some(column);
        }
        let costs = variables.iter().map(|&variable| scaling.scale.price(model.cost(variable))).collect();
        let program = Program::new(costs, scaling.perturbation);
        let row_states = Vec::new();
        let pool = VecDeque::new();
        let mut relaxation =
            Self { model, stop, scaling, program, variables, column_of, row_states, pool, turn: 0 };
        for column in relaxation.taken_columns() {
            relaxation.program.fix(column, Some(true));
        }
        for cut in cuts {
            if stop.is_due() {
                break;
            }
            relaxation.add(relaxation.row_of(&cut), Some(cut));
        }
        relaxation
    }

    /// Makes a relaxation with the same cuts and basis, whose columns are `variables` plus the variables that
    /// are basic now.
    pub(super) fn over(&self, mut variables: Vec<Variable>) -> Self {
        let (of_columns, of_rows) = self.program.basis().split_at(self.variables.len());
        let basic = self.variables.iter().zip(of_columns).filter(|&(_, &is_basic)| is_basic);
        variables.extend(basic.map(|(&variable, _)| variable));
        let cuts = self.row_states.iter().filter_map(|state| state.cut.clone());
        let mut next = Self::new(self.model, variables, cuts, self.scaling, self.stop);
        let was_basic =
            |&variable: &Variable| self.column_of(variable).is_some_and(|column| of_columns[column]);
        let mut basis: Basis = next.variables.iter().map(was_basic).collect();
        basis.extend(of_rows);
        next.turn = self.turn;
        if next.row_states.len() == self.row_states.len() {
            next.program.start_from(basis);
        }
        next
    }

    pub(super) fn variables(&self) -> &[Variable] {
        &self.variables
    }

    pub(super) fn column_of(&self, variable: Variable) -> Option<usize> {
        self.column_of[variable.index()].map(|column| column as usize)
    }

    /// The columns that are always fixed at 1: edges that cost nothing and that some optimal design has.
    pub(super) fn taken_columns(&self) -> Vec<usize> {
        self.model.taken.iter().filter_map(|&variable| self.column_of(variable)).collect()
    }

    /// For each row of the linear program, the graph cut that it was made from, if any.
    pub(super) fn cuts(&self) -> impl Iterator<Item = Option<&Cut>> {
        self.row_states.iter().map(|state| state.cut.as_ref())
    }

    /// Each edge's value in the current fractional solution, summed over the edge's variables.
    pub(super) fn edge_shares(&self) -> Vec<f64> {
        let mut shares = vec![0.0; self.model.graph.edge_count()];
        for (variable, value) in self.variables.iter().zip(self.program.point()) {
            shares[variable.edge().index()] += value;
        }
        shares
    }

    pub(super) fn solve(&mut self, budget: Budget) -> Outcome {
        let outcome = self.program.solve(budget, self.stop);
        for (row, state) in self.row_states.iter_mut().enumerate() {
            state.idle_solves = if self.program.is_loose(row) { state.idle_solves + 1 } else { 0 };
        }
        outcome
    }

    /// Adds cuts that the current fractional solution violates, and returns whether there were any. Unless
    /// the search was stopped, false means that the solution carries the required flow for every pair.
    pub(super) fn add_violated_cuts(&mut self) -> bool {
        let mut rows = self.take_violated_from_pool();
        let has_pooled_rows = !rows.is_empty();
        let is_sparse =
            self.model.has_cycles() && self.model.graph.edge_count() < 2 * self.model.graph.node_count();
        let creeps = if is_sparse { SPARSE_CREEPS } else { DENSE_CREEPS };
        let tries = if self.row_states.len() < FEW_ROWS { 1 } else { creeps.len() };
        for _ in 0..tries {
            if rows.is_empty() {
                rows = self.separate(creeps[self.turn % creeps.len()]);
                self.turn += 1;
            }
        }
        if rows.is_empty() {
            rows = self.separate(Creep::All(0.0));
        }
        if !has_pooled_rows {
            let cuts = cuts_after_a_loss(self.model, &self.variables, self.program.point(), self.stop);
            rows.extend(self.violated_rows(cuts));
        }
        self.add_and_drop_idle(rows)
    }

    /// Adds violated {0, ½}-cuts, and returns whether there were any. These cuts are valid only for the
    /// present variables, so no variable may be added afterwards.
    pub(super) fn add_parity_cuts(&mut self) -> bool {
        let rows =
            parity::violated_rows(self.program.rows(), self.program.point(), MOST_PARITY_ROWS, self.stop);
        self.add_and_drop_idle(rows.into_iter().map(|row| (row, None)).collect())
    }

    /// Removes the variables (columns) that will be 0 from now on from all constraints, present and future.
    pub(super) fn retire(&mut self, is_zero: impl Fn(usize) -> bool) {
        for column in (0..self.variables.len()).filter(|&column| is_zero(column)) {
            self.column_of[self.variables[column].index()] = None;
        }
        for (row, _) in &mut self.pool {
            row.terms.retain(|&(column, _)| !is_zero(column as usize));
        }
        self.program.retire(is_zero);
    }

    fn separate(&self, creep: Creep) -> Vec<(Row, Option<Cut>)> {
        let point = self.program.point();
        let per_pair = self.program.objective() / self.model.instance.essential_pairs().len() as f64;
        let creep = |column: usize| match creep {
            Creep::All(amount) => amount,
            Creep::NearlyTight(share) => {
                let is_raised = point[column] < 1e-6 && self.program.reduced_cost(column) < share * per_pair;
                if is_raised { NEARLY_TIGHT_CREEP } else { 0.0 }
            }
        };
        self.violated_rows(violated_cuts(self.model, &self.variables, point, creep, self.stop))
    }

    fn violated_rows(&self, cuts: Vec<Cut>) -> Vec<(Row, Option<Cut>)> {
        let point = self.program.point();
        let mut rows = Vec::new();
        let mut seen = FxHashSet::default();
        let mut terms = 0;
        for cut in cuts {
            if terms > MOST_TERMS_PER_ROUND || self.stop.is_due() {
                break;
            }
            let row = self.row_of(&cut);
            if row.slack(point) < -LEAST_VIOLATION / 2.0 && seen.insert(row.clone()) {
                terms += row.terms.len();
                rows.push((row, Some(cut)));
            }
        }
        rows
    }

    fn row_of(&self, cut: &Cut) -> Row {
        let in_program =
            |(variable, times): (Variable, i32)| Some((self.column_of[variable.index()]?, times));
        let mut terms: Vec<_> = cut.terms(self.model).into_iter().filter_map(in_program).collect();
        terms.sort_unstable();
        Row { terms, least: cut.least(self.model) }
    }

    fn take_violated_from_pool(&mut self) -> Vec<(Row, Option<Cut>)> {
        let point = self.program.point();
        let mut violated = Vec::new();
        self.pool.retain_mut(|entry| {
            let is_violated = entry.0.slack(point) < -0.01;
            if is_violated {
                violated.push(std::mem::take(entry));
            }
            !is_violated
        });
        violated
    }

    /// Adds `rows` to the program, after moving rows that have long been non-binding to the pool. Returns
    /// false, and does nothing, if `rows` is empty.
    fn add_and_drop_idle(&mut self, rows: Vec<(Row, Option<Cut>)>) -> bool {
        if rows.is_empty() {
            return false;
        }
        self.move_idle_rows_to_pool();
        for (row, cut) in rows {
            self.add(row, cut);
        }
        true
    }

    fn add(&mut self, row: Row, cut: Option<Cut>) {
        self.program.add_row(row);
        self.row_states.push(RowState { cut, idle_solves: 0 });
    }

    fn move_idle_rows_to_pool(&mut self) {
        let is_idle = |state: &RowState| state.idle_solves >= MOST_IDLE_SOLVES;
        let leaving: Vec<bool> = self.row_states.iter().map(is_idle).collect();
        if 8 * leaving.iter().filter(|&&leaves| leaves).count() < leaving.len() {
            return;
        }
        let cuts = self.row_states.extract_if(.., |state| is_idle(state)).map(|state| state.cut);
        self.pool.extend(self.program.remove_rows(&leaving).into_iter().zip(cuts));
        let size = |(row, cut): &(Row, Option<Cut>)| {
            row.terms.len() + cut.as_ref().map_or(0, |cut| cut.inside.len())
        };
        let mut terms: usize = self.pool.iter().map(size).sum();
        while terms > MOST_POOLED_TERMS {
            terms -= self.pool.pop_front().as_ref().map_or(terms, size);
        }
    }
}
