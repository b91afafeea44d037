//! Tests of the simplex method. A feasible point and a lower bound of the same cost prove each other optimal,
//! so no reference solver is needed.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::{Budget, Outcome, Program, Row, Ticks};
use crate::platform::Stop;

const UNIT: Ticks = 1 << 48;
const AMPLE: Budget = Budget { pivots: 10_000, objective: f64::INFINITY };

fn random_program(columns: usize, rng: &mut ChaCha8Rng) -> (Program, Vec<Ticks>) {
    let costs: Vec<Ticks> = (0..columns).map(|_| UNIT * rng.random_range(0..9)).collect();
    (Program::new(costs.clone(), 0.0), costs)
}

/// A row that holds when every column is 1.
fn random_row(columns: usize, rng: &mut ChaCha8Rng) -> Row {
    let draw = |column| rng.random_bool(0.3).then(|| (column, [1, 1, 2, -1][rng.random_range(0..4)]));
    let terms: Vec<_> = (0..columns as u32).filter_map(draw).collect();
    Row { least: terms.iter().map(|term| term.1).sum::<i32>().min(rng.random_range(0..4)), terms }
}

#[test]
fn point_and_bound_meet_while_rows_and_limits_come_and_go() {
    for seed in 0..30 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let (mut program, _) = random_program(60, &mut rng);
        for _ in 0..12 {
            (0..15).for_each(|_| program.add_row(random_row(60, &mut rng)));
            program.fix(rng.random_range(0..60), rng.random_bool(0.5).then_some(true));
            assert_eq!(program.solve(AMPLE, &Stop::new()), Outcome::Optimal, "seed {seed}");
            assert!(program.rows().iter().all(|row| row.slack(program.point()) > -1e-6), "seed {seed}");
            assert!(program.point().iter().all(|value| (-1e-6..1.0 + 1e-6).contains(value)), "seed {seed}");
            assert!(
                (program.objective() - program.certify().bound as f64).abs() < 1e-7 * UNIT as f64,
                "seed {seed}"
            );
            let leaves = |row| program.is_loose(row) && rng.random_bool(0.3);
            let leaving: Vec<bool> = (0..program.rows().len()).map(leaves).collect();
            program.remove_rows(&leaving);
        }
    }
}

#[test]
fn any_duals_at_all_give_a_bound_and_fixings_that_hold() {
    for seed in 0..300 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let (mut program, costs) = random_program(6, &mut rng);
        (0..4).for_each(|_| program.add_row(random_row(6, &mut rng)));
        let duals =
            [(); 4].map(|()| [f64::NAN, f64::INFINITY, -50.0, 0.0, 30.0, 90.0, 60.0][rng.random_range(0..7)]);
        let certificate = program.certificate(costs.clone(), &duals);
        for bits in 0..64 {
            let point: Vec<f64> = (0..6).map(|column| f64::from(bits >> column & 1)).collect();
            if program.rows().iter().all(|row| row.slack(&point) >= 0.0) {
                let cost = costs.iter().zip(&point).map(|(cost, &value)| cost * value as Ticks).sum();
                assert!(certificate.bound <= cost, "seed {seed}");
                assert!(certificate.forced(cost).all(|(column, value)| point[column] == f64::from(value)));
            }
        }
    }
}

#[test]
fn a_probe_foresees_a_fixing_and_changes_nothing() {
    let mut program = Program::new(vec![UNIT; 3], 0.0);
    for [one, other] in [[0, 1], [1, 2], [0, 2]] {
        program.add_row(Row { terms: vec![(one, 1), (other, 1)], least: 1 });
    }
    program.solve(AMPLE, &Stop::new());
    assert_eq!(program.probe(0, false, AMPLE), 2.0 * UNIT as f64);
    assert_eq!(program.point(), [0.5; 3]);
    assert_eq!(program.certify().bound, 3 * UNIT / 2);
    program.fix(0, Some(false));
    program.fix(1, Some(false));
    assert_eq!(program.solve(AMPLE, &Stop::new()), Outcome::Infeasible);
}
