//! Cuts from parity: add up some rows, halve the sum and round up.
//!
//! Nine terminals that need three edges each need fourteen edges, not thirteen and a half. These
//! {0, ½}-cuts cover such arguments. Floating point only chooses the rows; the sum is exact.

use fixedbitset::FixedBitSet;

use super::lp::Row;
use crate::platform::Stop;

/// The loss of a sum of rows is its slack, plus the slack added by making its odd coefficients even. Halving
/// the sum gives a cut that is violated by (1 − loss) / 2. A sum is used only if its loss is below this.
const MOST_LOSS: f64 = 0.9;
const MOST_ROWS: usize = 2000;
const LARGEST_COEFFICIENT: i32 = 16;

/// A sum of rows, modulo 2.
#[derive(Clone, Default)]
struct Sum {
    rows: FixedBitSet,
    odd_columns: FixedBitSet,
    has_odd_side: bool,
    slack: f64,
}

/// Finds up to `most` {0, ½}-cuts that `point` violates. Every integer solution of `rows` satisfies them.
pub(super) fn violated_rows(rows: &[Row], point: &[f64], most: usize, stop: &Stop) -> Vec<Row> {
    // Making a column's odd coefficient even weakens the cut by the distance from the column's value to 0 or
    // 1, whichever is nearer.
    let loss = |column: usize| point[column].min(1.0 - point[column]);
    let mut fractional: Vec<usize> = (0..point.len()).filter(|&column| loss(column) > 1e-6).collect();
    fractional.sort_by(|&one, &other| loss(other).total_cmp(&loss(one)));
    let mut sums = single_rows(rows, point, &fractional);

    let mut found: Vec<(f64, FixedBitSet)> = Vec::new();
    let mut consider = |sum: &Sum| {
        let lost = || sum.slack + sum.odd_columns.ones().map(|bit| loss(fractional[bit])).sum::<f64>();
        if sum.has_odd_side && found.len() < 50 * most && lost() < MOST_LOSS {
            found.push((lost() + 0.01 * sum.rows.count_ones(..) as f64, sum.rows.clone()));
        }
    };
    sums.iter().for_each(&mut consider);
    // Gaussian elimination modulo 2 cancels odd coefficients. The most fractional columns go first, since
    // they would weaken a cut most.
    for bit in 0..fractional.len() {
        if stop.is_due() {
            break;
        }
        let holders = sums.iter().enumerate().filter(|(_, sum)| sum.odd_columns.contains(bit));
        let weigh = |sum: &Sum| ((sum.slack * 1e4) as u32, sum.rows.count_ones(..));
        let Some((index, _)) = holders.min_by_key(|(_, sum)| weigh(sum)) else { continue };
        let pivot = sums.swap_remove(index);
        for sum in sums.iter_mut().filter(|sum| sum.odd_columns.contains(bit)) {
            sum.rows ^= &pivot.rows;
            sum.odd_columns ^= &pivot.odd_columns;
            sum.has_odd_side ^= pivot.has_odd_side;
            sum.slack += pivot.slack;
            consider(sum);
        }
    }

    found.sort_by(|one, other| one.0.total_cmp(&other.0));
    found.dedup_by(|one, other| one.1 == other.1);
    let halves =
        found.iter().take(4 * most).map(|(_, chosen)| halve(chosen.ones().map(|row| &rows[row]), point));
    let is_tame = |row: &Row| row.terms().all(|(_, coefficient)| coefficient.abs() <= LARGEST_COEFFICIENT);
    let mut cuts: Vec<(f64, Row)> = halves
        .filter(|row| is_tame(row) && row.slack(point) < -0.01)
        .map(|row| (row.depth(point), row))
        .collect();
    cuts.sort_by(|one, other| other.0.total_cmp(&one.0));
    cuts.dedup_by(|one, other| one.1 == other.1);
    cuts.into_iter().take(most).map(|(_, row)| row).collect()
}

fn single_rows(rows: &[Row], point: &[f64], fractional: &[usize]) -> Vec<Sum> {
    let mut bit_of = vec![None; point.len()];
    for (bit, &column) in fractional.iter().enumerate() {
        bit_of[column] = Some(bit);
    }
    let slacks = rows.iter().map(|row| row.slack(point).max(0.0)).enumerate();
    let sums = slacks.filter(|&(_, slack)| slack < MOST_LOSS).take(MOST_ROWS).map(|(index, slack)| {
        let mut sum = Sum {
            rows: FixedBitSet::with_capacity(rows.len()),
            odd_columns: FixedBitSet::with_capacity(fractional.len()),
            has_odd_side: rows[index].least % 2 != 0,
            slack,
        };
        sum.rows.insert(index);
        for (column, _) in rows[index].terms().filter(|(_, coefficient)| coefficient % 2 != 0) {
            sum.has_odd_side ^= point[column] > 0.5;
            sum.odd_columns.extend(bit_of[column]);
        }
        sum
    });
    sums.collect()
}

/// Adds up `rows`, halves the sum and rounds the right-hand side up. Each odd coefficient is first made even
/// by adding `x ≥ 0` or `−x ≥ −1`, whichever is tighter at `point`.
fn halve<'r>(rows: impl Iterator<Item = &'r Row>, point: &[f64]) -> Row {
    let mut sum = vec![0; point.len()];
    let mut least = 0;
    for row in rows {
        least += row.least;
        for (column, coefficient) in row.terms() {
            sum[column] += coefficient;
        }
    }
    for (coefficient, &value) in sum.iter_mut().zip(point).filter(|(coefficient, _)| **coefficient % 2 != 0) {
        *coefficient += if value > 0.5 { -1 } else { 1 };
        least -= i32::from(value > 0.5);
    }
    let terms = (0..).zip(sum).filter(|&(_, twice)| twice != 0).map(|(column, twice)| (column, twice / 2));
    Row { terms: terms.collect(), least: (least + 1).div_euclid(2) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(columns: &[u32], least: i32) -> Row {
        Row { terms: columns.iter().map(|&column| (column, 1)).collect(), least }
    }

    #[test]
    fn covering_a_triangle_takes_two_of_three() {
        let rows = [row(&[0, 1], 1), row(&[1, 2], 1), row(&[0, 2], 1)];
        assert_eq!(violated_rows(&rows, &[0.5; 3], 5, &Stop::new()), [row(&[0, 1, 2], 2)]);
    }

    #[test]
    fn a_half_keeps_every_whole_point_that_the_rows_allow() {
        let points: Vec<Vec<f64>> =
            (0..8).map(|bits| (0..3).map(|bit| f64::from(bits >> bit & 1)).collect()).collect();
        for digits in 0..7_i32.pow(4) {
            let digit = |index| digits / 7_i32.pow(index) % 7 - 3;
            let row = Row { terms: (0..3).map(|column| (column, digit(column))).collect(), least: digit(3) };
            for guide in &points {
                let half = halve(std::iter::once(&row), guide);
                assert!(
                    points.iter().all(|point| row.slack(point) < 0.0 || half.slack(point) >= 0.0),
                    "{row:?}"
                );
            }
        }
    }
}
