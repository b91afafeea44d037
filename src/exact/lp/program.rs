//! A linear program and its current basis.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::certificate::{Certificate, TICKS_PER_SIMPLEX_UNIT, Ticks};
use super::factor::Factor;
use super::row::Row;
use super::sparse::{Entry, add_multiple, dot};
use crate::platform::Stop;

/// A reduced cost of the wrong sign is tolerated up to this size.
pub(super) const DUAL_TOLERANCE: f64 = 1e-9;
/// A row's dual value that is negative by more than this shows that the basis is inaccurate.
const MOST_NEGATIVE_DUAL: f64 = 1e-4;

/// Tells for each variable whether it is basic. The columns come first, then one variable per row, which
/// holds the row's left-hand side.
pub(in crate::exact) type Basis = Vec<bool>;

/// The state of the simplex method that a pivot changes. The variables are the columns, followed by one
/// variable per row for the row's left-hand side.
#[derive(Clone, Debug, Default)]
pub(super) struct Vertex {
    pub(super) value: Vec<f64>,
    pub(super) reduced: Vec<f64>,
    /// The steepest-edge weight of each basic variable: the squared length of its row in the inverse of
    /// the basis.
    pub(super) weight: Vec<f64>,
    pub(super) is_basic: Basis,
    /// The variable at each place of the basis.
    pub(super) basic: Vec<usize>,
}

#[derive(Debug, Default)]
pub(in crate::exact) struct Program {
    exact_costs: Vec<Ticks>,
    costs: Vec<f64>,
    pub(super) rows: Vec<Row>,
    /// Each variable's sparse column in the constraints `A x − s = 0`, where `s` holds the rows' left-hand
    /// sides.
    pub(super) entries: Vec<Vec<Entry>>,
    pub(super) lower: Vec<f64>,
    pub(super) upper: Vec<f64>,
    pub(super) vertex: Vertex,
    pub(super) factor: Factor,
    pub(super) is_factorised: bool,
    pub(super) pivots: u64,
}

impl Program {
    /// A program with these costs and no rows. So that ties do not stall the simplex method, each
    /// cost is lowered by up to the share `perturbation`.
    pub(in crate::exact) fn new(costs: Vec<Ticks>, perturbation: f64) -> Self {
        let count = costs.len();
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        let perturbed =
            |&cost| cost as f64 / TICKS_PER_SIMPLEX_UNIT * (1.0 - perturbation * rng.random::<f64>());
        Self {
            costs: costs.iter().map(perturbed).collect(),
            exact_costs: costs,
            entries: vec![Vec::new(); count],
            lower: vec![0.0; count],
            upper: vec![1.0; count],
            vertex: Vertex {
                value: vec![0.0; count],
                reduced: vec![0.0; count],
                weight: vec![1.0; count],
                is_basic: vec![false; count],
                basic: Vec::new(),
            },
            ..Self::default()
        }
    }

    pub(in crate::exact) fn column_count(&self) -> usize {
        self.costs.len()
    }

    pub(in crate::exact) fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The columns' values.
    pub(in crate::exact) fn point(&self) -> &[f64] {
        &self.vertex.value[..self.column_count()]
    }

    /// The cost of the current solution, in the fixed-point unit of [`Ticks`]. It is a floating-point
    /// estimate: only a [`Certificate`] proves a lower bound.
    pub(in crate::exact) fn objective(&self) -> f64 {
        self.costs.iter().zip(self.point()).map(|(cost, value)| cost * value).sum::<f64>()
            * TICKS_PER_SIMPLEX_UNIT
    }

    /// A floating-point estimate of the reduced cost of `column`, in the fixed-point unit of [`Ticks`].
    pub(in crate::exact) fn reduced_cost(&self, column: usize) -> f64 {
        self.vertex.reduced[column] * TICKS_PER_SIMPLEX_UNIT
    }

    /// The number of pivots since the last call.
    pub(in crate::exact) fn take_pivots(&mut self) -> u64 {
        std::mem::take(&mut self.pivots)
    }

    pub(in crate::exact) fn basis(&self) -> &[bool] {
        &self.vertex.is_basic
    }

    /// Starts the next solve from `basis`. Does nothing unless `basis` has as many basic variables as the
    /// program has rows.
    pub(in crate::exact) fn start_from(&mut self, basis: Basis) {
        let basic: Vec<usize> = (0..basis.len()).filter(|&variable| basis[variable]).collect();
        if basic.len() == self.rows.len() {
            self.vertex.basic = basic;
            self.vertex.is_basic = basis;
            self.is_factorised = false;
        }
    }

    /// Holds a column at 0 or 1, or frees it.
    pub(in crate::exact) fn fix(&mut self, column: usize, value: Option<bool>) {
        self.lower[column] = f64::from(value.unwrap_or(false));
        self.upper[column] = f64::from(value.unwrap_or(true));
    }

    pub(in crate::exact) fn fixed(&self, column: usize) -> Option<bool> {
        (self.lower[column] == self.upper[column]).then(|| self.lower[column] > 0.0)
    }

    pub(in crate::exact) fn add_row(&mut self, row: Row) {
        let index = self.rows.len() as u32;
        for (column, coefficient) in row.terms() {
            self.entries[column].push((index, f64::from(coefficient)));
        }
        self.vertex.basic.push(self.entries.len());
        self.entries.push(vec![(index, -1.0)]);
        self.lower.push(f64::from(row.least));
        self.upper.push(f64::INFINITY);
        self.vertex.value.push(0.0);
        self.vertex.reduced.push(0.0);
        self.vertex.weight.push(1.0);
        self.vertex.is_basic.push(true);
        self.rows.push(row);
        self.is_factorised = false;
    }

    /// Whether the row's slack is basic, so that removing the row would not change the current solution.
    pub(in crate::exact) fn is_loose(&self, row: usize) -> bool {
        self.vertex.is_basic[self.column_count() + row]
    }

    /// Removes and returns the rows marked in `leaving`. Each must have a basic slack: see
    /// [`Self::is_loose`].
    pub(in crate::exact) fn remove_rows(&mut self, leaving: &[bool]) -> Vec<Row> {
        fn remove_marked<T>(items: &mut Vec<T>, first: usize, leaving: &[bool]) -> Vec<T> {
            let mut marks = leaving.iter();
            items.extract_if(first.., |_| marks.next() == Some(&true)).collect()
        }
        debug_assert!(leaving.iter().enumerate().all(|(row, &leaves)| !leaves || self.is_loose(row)));
        let columns = self.column_count();
        let vertex = &mut self.vertex;
        for values in [&mut self.lower, &mut self.upper, &mut vertex.value, &mut vertex.weight] {
            remove_marked(values, columns, leaving);
        }
        remove_marked(&mut vertex.reduced, columns, leaving);
        remove_marked(&mut vertex.is_basic, columns, leaving);
        vertex.basic = (0..vertex.is_basic.len()).filter(|&variable| vertex.is_basic[variable]).collect();
        let removed = remove_marked(&mut self.rows, 0, leaving);
        self.entries.truncate(columns + self.rows.len());
        self.list_entries();
        removed
    }

    /// Removes from every row the non-basic columns that `is_zero` says will stay at 0, so that pivots spend
    /// no time on them.
    pub(in crate::exact) fn retire(&mut self, is_zero: impl Fn(usize) -> bool) {
        for row in &mut self.rows {
            row.terms
                .retain(|&(column, _)| !is_zero(column as usize) || self.vertex.is_basic[column as usize]);
        }
        self.list_entries();
    }

    /// The rows' dual values at the current basis, or zeros if the basis is not factorised.
    pub(in crate::exact) fn duals(&mut self) -> Vec<f64> {
        if !self.is_factorised {
            return vec![0.0; self.rows.len()];
        }
        let cost = |&variable: &usize| self.costs.get(variable).copied().unwrap_or(0.0);
        let mut duals = self.vertex.basic.iter().map(cost).collect();
        self.factor.solve_transposed(&mut duals);
        duals
    }

    /// Computes in exact arithmetic the lower bound that the current dual values prove. The basis need not be
    /// optimal.
    pub(in crate::exact) fn certify(&mut self) -> Certificate {
        let duals = self.duals();
        self.certificate(self.exact_costs.clone(), &duals)
    }

    pub(super) fn certificate(&self, costs: Vec<Ticks>, duals: &[f64]) -> Certificate {
        let mut certificate = Certificate::open(costs);
        for (row, &dual) in self.rows.iter().zip(duals) {
            certificate.charge(dual, row.least, row.terms());
        }
        certificate.close(|column| self.fixed(column))
    }

    /// Goes back to the slack basis, which is never singular.
    pub(super) fn reset(&mut self) {
        let columns = self.column_count();
        self.start_from((0..self.entries.len()).map(|variable| variable >= columns).collect());
        self.vertex.weight.fill(1.0);
    }

    /// Factorises the basis and works out the reduced costs afresh. Returns false if the basis is
    /// unusable.
    pub(super) fn refactorise(&mut self, stop: &Stop) -> bool {
        let columns = self.vertex.basic.iter().map(|&variable| &self.entries[variable][..]);
        self.is_factorised = self.factor.rebuild(columns, stop);
        let duals = self.duals();
        let (of_columns, of_rows) = self.vertex.reduced.split_at_mut(self.costs.len());
        for ((reduced, cost), entries) in of_columns.iter_mut().zip(&self.costs).zip(&self.entries) {
            *reduced = cost - dot(&duals, entries);
        }
        for (reduced, dual) in of_rows.iter_mut().zip(&duals) {
            *reduced = dual.max(0.0);
        }
        self.is_factorised && duals.iter().all(|&dual| dual > -MOST_NEGATIVE_DUAL)
    }

    /// Puts each non-basic variable at the limit that its reduced cost favours, and solves for the basic
    /// variables.
    pub(super) fn place_variables(&mut self) {
        let Vertex { value, reduced, is_basic, basic, .. } = &mut self.vertex;
        let mut rest = vec![0.0; self.rows.len()];
        for variable in (0..value.len()).filter(|&variable| !is_basic[variable]) {
            let stays_high = value[variable] == self.upper[variable] && reduced[variable] <= DUAL_TOLERANCE;
            let is_high = variable < self.costs.len() && (stays_high || reduced[variable] < -DUAL_TOLERANCE);
            value[variable] = if is_high { self.upper[variable] } else { self.lower[variable] };
            if value[variable] != 0.0 {
                add_multiple(&mut rest, -value[variable], &self.entries[variable]);
            }
        }
        self.factor.solve(&mut rest);
        for (&variable, solved) in basic.iter().zip(rest) {
            value[variable] = solved;
        }
    }

    fn list_entries(&mut self) {
        self.entries[..self.costs.len()].iter_mut().for_each(Vec::clear);
        for (index, row) in (0..).zip(&self.rows) {
            for (column, coefficient) in row.terms() {
                self.entries[column].push((index, f64::from(coefficient)));
            }
        }
        self.is_factorised = false;
    }
}
