//! Solves linear systems with the simplex basis. The basis is kept as a sparse LU factorisation, followed by
//! one elementary matrix for each later pivot.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::sparse::{Entry, NOISE, Vectors, add_multiple, dot};
use crate::platform::Stop;

/// For numerical stability, a pivot must be at least this share of the largest entry in its column. A pivot
/// that is alone in its row only has to be this large in absolute value.
const STABLE_SHARE: f64 = 0.1;
const SMALLEST_PIVOT: f64 = 1e-9;
const MOST_UPDATES: usize = 64;

#[derive(Clone, Copy, Debug)]
struct Pivot {
    row: u32,
    place: u32,
    value: f64,
}

/// The factorised basis matrix. A column's `place` is its position in the basis.
#[derive(Debug, Default)]
pub(super) struct Factor {
    pivots: Vec<Pivot>,
    /// The lower factor: for each pivot row in `eliminating`, the multiples of that row that were subtracted
    /// from other rows.
    lower: Vectors,
    eliminating: Vec<u32>,
    /// The rows of the upper factor, in pivot order.
    upper_rows: Vectors,
    /// The columns of the upper factor, indexed by their place in the basis.
    upper_columns: Vectors,
    updates: Vectors,
    update_pivots: Vec<(usize, f64)>,
    rest: ActiveMatrix,
    scratch: Vec<f64>,
}

impl Factor {
    /// Factorises the matrix of `columns`. Returns false if the matrix is singular or `stop` interrupts the
    /// work.
    pub(super) fn rebuild<'c>(
        &mut self,
        columns: impl ExactSizeIterator<Item = &'c [Entry]>,
        stop: &Stop,
    ) -> bool {
        let size = columns.len();
        self.pivots.clear();
        self.eliminating.clear();
        self.lower.truncate(0);
        self.upper_rows.truncate(0);
        self.forget_updates_after(0);
        self.rest.load(columns);
        let mut multiples = Vec::new();
        while self.pivots.len() < size {
            let Some(pivot) = self.rest.choose_pivot() else { return false };
            self.rest.eliminate(pivot, &mut multiples);
            self.upper_rows.push(self.rest.rows[pivot.row as usize].drain(..));
            self.pivots.push(pivot);
            if multiples.len() > 16 && stop.is_due() {
                return false;
            }
            if !multiples.is_empty() {
                self.lower.push(multiples.drain(..));
                self.eliminating.push(pivot.row);
            }
        }
        self.upper_columns.transpose(&self.upper_rows, size, |step| self.pivots[step].row);
        true
    }

    /// Solves `B x = b` in `vector`. On entry it holds `b`, indexed by row, and on return `x`,
    /// indexed by place in the basis.
    pub(super) fn solve(&mut self, vector: &mut Vec<f64>) {
        for (step, &row) in self.eliminating.iter().enumerate() {
            let value = vector[row as usize];
            if value.abs() > NOISE {
                add_multiple(vector, -value, self.lower.get(step));
            }
        }
        self.take_input(vector);
        for pivot in self.pivots.iter().rev() {
            let value = self.scratch[pivot.row as usize];
            if value.abs() > NOISE {
                let value = value / pivot.value;
                vector[pivot.place as usize] = value;
                add_multiple(&mut self.scratch, -value, self.upper_columns.get(pivot.place as usize));
            }
        }
        for (step, &(place, pivot)) in self.update_pivots.iter().enumerate() {
            if vector[place].abs() > NOISE {
                let value = vector[place] / pivot;
                vector[place] = value;
                add_multiple(vector, -value, self.updates.get(step));
            }
        }
    }

    /// Solves `y B = c` in `vector`. On entry it holds `c`, indexed by place in the basis, and on
    /// return `y`, indexed by row.
    pub(super) fn solve_transposed(&mut self, vector: &mut Vec<f64>) {
        for (step, &(place, pivot)) in self.update_pivots.iter().enumerate().rev() {
            vector[place] = (vector[place] - dot(vector, self.updates.get(step))) / pivot;
        }
        self.take_input(vector);
        for (step, pivot) in self.pivots.iter().enumerate() {
            let value = self.scratch[pivot.place as usize];
            if value.abs() > NOISE {
                let value = value / pivot.value;
                vector[pivot.row as usize] = value;
                add_multiple(&mut self.scratch, -value, self.upper_rows.get(step));
            }
        }
        for (step, &row) in self.eliminating.iter().enumerate().rev() {
            vector[row as usize] -= dot(vector, self.lower.get(step));
        }
    }

    /// Updates the factorisation for a new column at position `place` of the basis. `solved` is the result of
    /// [`Self::solve`] for that column.
    pub(super) fn replace(&mut self, place: usize, solved: &[f64]) {
        let others = (0..).zip(solved.iter().copied());
        self.updates.push(others.filter(|&(other, value)| value.abs() > NOISE && other as usize != place));
        self.update_pivots.push((place, solved[place]));
    }

    pub(super) fn update_count(&self) -> usize {
        self.update_pivots.len()
    }

    pub(super) fn forget_updates_after(&mut self, count: usize) {
        self.updates.truncate(count);
        self.update_pivots.truncate(count);
    }

    /// Whether factorising afresh would be cheaper than carrying the updates on.
    pub(super) fn is_due_for_rebuild(&self) -> bool {
        let size = self.lower.entry_count() + self.upper_rows.entry_count() + self.pivots.len();
        self.update_count() >= MOST_UPDATES || self.updates.entry_count() > 2 * size
    }

    /// Moves `vector` to the scratch space and leaves zeros.
    fn take_input(&mut self, vector: &mut Vec<f64>) {
        std::mem::swap(vector, &mut self.scratch);
        vector.clear();
        vector.resize(self.scratch.len(), 0.0);
    }
}

/// The part of the matrix that is still to be eliminated.
#[derive(Debug, Default)]
struct ActiveMatrix {
    rows: Vec<Vec<Entry>>,
    /// The rows in which each column has or had an entry.
    rows_of: Vec<Vec<u32>>,
    /// The number of entries left in each column, which is 0 once it is eliminated.
    count: Vec<u32>,
    lone_columns: Vec<u32>,
    lone_rows: Vec<u32>,
    /// A heap of (number of entries, column), fewest entries first. A column's number may have changed since
    /// it was queued.
    shortest: BinaryHeap<Reverse<(u32, u32)>>,
    /// The pivot row as a dense vector.
    spread: Vec<f64>,
    met: Vec<bool>,
}

impl ActiveMatrix {
    fn load<'c>(&mut self, columns: impl ExactSizeIterator<Item = &'c [Entry]>) {
        let size = columns.len();
        self.rows.resize_with(size.max(self.rows.len()), Vec::new);
        self.rows_of.resize_with(self.rows.len(), Vec::new);
        self.rows.iter_mut().for_each(Vec::clear);
        self.spread.resize(size, 0.0);
        self.met.resize(size, false);
        self.count.clear();
        self.lone_columns.clear();
        self.shortest.clear();
        for ((place, column), rows) in (0..).zip(columns).zip(&mut self.rows_of) {
            rows.clear();
            rows.extend(column.iter().map(|&(row, _)| row));
            for &(row, value) in column {
                self.rows[row as usize].push((place, value));
            }
            self.count.push(column.len() as u32);
            if column.len() == 1 {
                self.lone_columns.push(place);
            }
        }
        self.lone_rows.clear();
        self.lone_rows.extend((0..size as u32).filter(|&row| self.rows[row as usize].len() == 1));
    }

    /// Chooses the next pivot. An entry that is alone in its column or row goes first, since it
    /// causes no fill. Otherwise the pivot is in the shortest column.
    fn choose_pivot(&mut self) -> Option<Pivot> {
        while let Some(place) = self.lone_columns.pop() {
            if self.count[place as usize] == 1 {
                return self.pivot_in(place);
            }
        }
        while let Some(row) = self.lone_rows.pop() {
            if let [(place, value)] = self.rows[row as usize][..]
                && value.abs() >= STABLE_SHARE
            {
                return Some(Pivot { row, place, value });
            }
        }
        if self.shortest.is_empty() {
            let left = self.count.iter().copied().zip(0..).filter(|&(count, _)| count > 0);
            self.shortest.extend(left.map(Reverse));
        }
        while let Some(Reverse((count, place))) = self.shortest.pop() {
            match self.count[place as usize] {
                0 => {}
                now if now > count => self.shortest.push(Reverse((now, place))),
                _ => return self.pivot_in(place),
            }
        }
        None
    }

    /// Chooses the pivot in the column at `place`. Among the entries large enough to be stable, it takes the
    /// one in the shortest row.
    fn pivot_in(&self, place: u32) -> Option<Pivot> {
        let entries = self.rows_of[place as usize].iter().filter_map(|&row| {
            let entry = self.rows[row as usize].iter().find(|entry| entry.0 == place)?;
            Some(Pivot { row, place, value: entry.1 })
        });
        let largest = entries.clone().map(|pivot| pivot.value.abs()).fold(0.0, f64::max);
        let stable = entries.filter(|pivot| pivot.value.abs() >= SMALLEST_PIVOT.max(STABLE_SHARE * largest));
        stable.min_by_key(|pivot| self.rows[pivot.row as usize].len())
    }

    /// Clears the pivot's column by subtracting multiples of the pivot row from other rows, and records each
    /// row and multiple in `multiples`.
    fn eliminate(&mut self, pivot: Pivot, multiples: &mut Vec<Entry>) {
        let mut source = std::mem::take(&mut self.rows[pivot.row as usize]);
        source.retain(|entry| entry.0 != pivot.place);
        if std::mem::take(&mut self.count[pivot.place as usize]) > 1 {
            add_multiple(&mut self.spread, 1.0, &source);
            for index in 0..self.rows_of[pivot.place as usize].len() {
                let row = self.rows_of[pivot.place as usize][index];
                let entries = &mut self.rows[row as usize];
                if let Some(at) = entries.iter().position(|entry| entry.0 == pivot.place) {
                    let multiple = entries.swap_remove(at).1 / pivot.value;
                    multiples.push((row, multiple));
                    self.subtract(row, multiple, &source);
                }
            }
        }
        for &(place, _) in &source {
            self.spread[place as usize] = 0.0;
            self.count[place as usize] -= 1;
            match self.count[place as usize] {
                1 => self.lone_columns.push(place),
                count @ 2..=4 if !self.shortest.is_empty() => self.shortest.push(Reverse((count, place))),
                _ => {}
            }
        }
        self.rows[pivot.row as usize] = source;
    }

    fn subtract(&mut self, row: u32, multiple: f64, source: &[Entry]) {
        let entries = &mut self.rows[row as usize];
        entries.retain_mut(|(place, value)| {
            let place = *place as usize;
            if self.spread[place] == 0.0 {
                return true;
            }
            self.met[place] = true;
            *value -= multiple * self.spread[place];
            self.count[place] -= u32::from(value.abs() <= NOISE);
            value.abs() > NOISE
        });
        for &(place, value) in source {
            if !std::mem::take(&mut self.met[place as usize]) && (multiple * value).abs() > NOISE {
                entries.push((place, -multiple * value));
                self.count[place as usize] += 1;
                if !self.rows_of[place as usize].contains(&row) {
                    self.rows_of[place as usize].push(row);
                }
            }
        }
        if entries.len() == 1 {
            self.lone_rows.push(row);
        }
    }
}
