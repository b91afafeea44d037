//! A row of a linear program, which is one inequality.

/// A linear inequality: the sum of `coefficient × column` over `terms` must be at least `least`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(in crate::exact) struct Row {
    /// Columns and their coefficients. No column comes twice.
    pub(in crate::exact) terms: Vec<(u32, i32)>,
    pub(in crate::exact) least: i32,
}

impl Row {
    pub(in crate::exact) fn terms(&self) -> impl Iterator<Item = (usize, i32)> + '_ {
        self.terms.iter().map(|&(column, coefficient)| (column as usize, coefficient))
    }

    /// By how much `point` exceeds what the row demands. It is negative if the row is violated.
    pub(in crate::exact) fn slack(&self, point: &[f64]) -> f64 {
        let sum: f64 = self.terms().map(|(column, times)| f64::from(times) * point[column]).sum();
        sum - f64::from(self.least)
    }

    /// The Euclidean distance from `point` to the row's hyperplane. It is positive if the row is violated.
    pub(in crate::exact) fn depth(&self, point: &[f64]) -> f64 {
        let squares: f64 = self.terms().map(|(_, times)| f64::from(times).powi(2)).sum();
        -self.slack(point) / squares.max(1.0).sqrt()
    }
}
