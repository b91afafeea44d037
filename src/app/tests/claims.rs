//! Tests what the built-in lessons claim about runs. A claim that depends on chance must hold on the lesson's
//! own seed, and on at least nine of ten seeds.

use std::sync::Arc;

use crate::app::model::lesson::CourseLesson;
use crate::exact::prove;
use crate::graph::EdgeId;
use crate::platform::Stop;
use crate::problem::Instance;
use crate::search::{Budget, HistoryRow, Schedule, Search};

struct Run {
    rows: Vec<HistoryRow>,
    /// For each iteration, the share of its designs that have edge 0. In the double-bridge lesson, that edge
    /// is on the short route.
    shares: Vec<f64>,
    optimum: f64,
}

impl Run {
    /// Runs the built-in lesson `stem` with `seed`. `number` picks an entry of the lesson's `setups`, counted
    /// from 1.
    fn of(stem: &str, number: usize, seed: u64) -> Self {
        let lesson = CourseLesson::linked_as(stem).unwrap().lesson();
        let setup = &lesson.setups[number - 1];
        let instance = Arc::new(setup.instance().clone());
        let settings = setup.settings.with_seed(seed);
        let mut run = Self { rows: Vec::new(), shares: Vec::new(), optimum: optimum_of(&instance) };
        let budget = Budget { iterations: Some(setup.iterations), ..Budget::UNLIMITED };
        Search::new(instance, &settings).unwrap().run(
            &Schedule::new(settings),
            budget,
            &Stop::new(),
            |search, outcome| {
                run.rows.push(HistoryRow::of(search, &outcome, 0.0));
                let count = outcome.designs.iter().filter(|design| design.contains(EdgeId::new(0))).count();
                run.shares.push(count as f64 / outcome.designs.len() as f64);
            },
        );
        run
    }

    fn first(&self) -> &HistoryRow {
        &self.rows[0]
    }

    fn last(&self) -> &HistoryRow {
        self.rows.last().unwrap()
    }

    fn best(&self) -> f64 {
        self.last().best_so_far
    }

    /// The mean cost of the designs in the first five iterations.
    fn early_mean(&self) -> f64 {
        self.rows[..5].iter().map(|row| row.mean).sum::<f64>() / 5.0
    }

    fn late_mean(&self) -> f64 {
        self.rows[self.rows.len() - 5..].iter().map(|row| row.mean).sum::<f64>() / 5.0
    }
}

fn optimum_of(instance: &Instance) -> f64 {
    prove(instance, &Stop::new(), |_| {}).unwrap().design.cost()
}

/// A lesson's claim in words, and a function that checks the claim on `N` runs with different settings.
type Claim<const N: usize> = (&'static str, fn(&[Run; N]) -> bool);

fn check<const N: usize>(stem: &str, setups: [usize; N], claims: &[Claim<N>]) {
    let runs: Vec<[Run; N]> = (1..=10).map(|seed| setups.map(|number| Run::of(stem, number, seed))).collect();
    let mut faults = Vec::new();
    for (words, holds) in claims {
        let failing: Vec<usize> = (1..=10).filter(|seed| !holds(&runs[seed - 1])).collect();
        if failing.len() > 1 || failing.contains(&1) {
            let ends: Vec<_> = runs
                .iter()
                .map(|runs| runs.each_ref().map(|run| (run.best(), run.last().mean.round())))
                .collect();
            faults.push(format!("“{words}” fails on seeds {failing:?}; best and mean: {ends:?}"));
        }
    }
    assert!(faults.is_empty(), "{stem}: {}", faults.join("\n"));
}

#[test]
fn the_short_bridge_wins_and_of_equal_bridges_either_does() {
    check(
        "double-bridge",
        [1, 2, 3],
        &[
            ("about half take each", |[blind, _, _]| {
                (0.45..0.55).contains(&(blind.shares.iter().sum::<f64>() / 200.0))
            }),
            ("almost all take the short one", |[_, run, _]| run.shares[29] > 0.8 && run.shares[49] > 0.95),
            ("they end up on one", |[_, _, equal]| !(0.1..0.9).contains(&equal.shares[49])),
        ],
    );
    let winners: Vec<bool> = (1..=4).map(|seed| Run::of("double-bridge", 3, seed).shares[49] > 0.5).collect();
    assert!(winners.contains(&true) && winners.contains(&false), "the winner changes within a few presses");
}

#[test]
fn local_search_beats_a_whole_run_in_one_iteration() {
    check(
        "local-search",
        [1, 2],
        &[("at once", |[without, with]| with.first().best_so_far < without.best())],
    );
}

#[test]
fn alpha_and_beta_each_fail_in_two_ways() {
    check(
        "alpha-and-beta",
        [1, 2, 4],
        &[
            ("the mean falls", |[usual, ..]| usual.late_mean() < 0.85 * usual.early_mean()),
            ("at α = 0 it does not", |[_, blind, _]| blind.late_mean() > 0.96 * blind.early_mean()),
            ("α = 20 stays far above", |[usual, _, high]| {
                high.best() > 1.04 * usual.best() && high.last().diversity < 0.02
            }),
        ],
    );
    check(
        "alpha-and-beta",
        [3, 5, 6],
        &[
            // Each cost checked below belongs to only one design of this graph, so the cost identifies the
            // design.
            ("β = 0 buys A–B", |[blind, ..]| blind.best() == 40.0 + 9.0),
            ("β = 1 gets both right", |[_, usual, _]| usual.best() == 21.0 && usual.optimum == 21.0),
            ("β = 10 never tries B–C", |[.., high]| high.rows.iter().all(|row| row.mean == 12.0 + 18.0)),
        ],
    );
    check(
        "alpha-and-beta",
        [7, 8],
        &[
            ("the paper's ant needs α", |[usual, blind]| usual.late_mean() < 0.95 * blind.late_mean()),
            ("it stays far above the optimum", |[usual, _]| usual.late_mean() > 1.2 * usual.optimum),
            ("it never stagnates", |[usual, _]| usual.last().diversity > 0.1),
        ],
    );
}

#[test]
fn evaporation_fails_in_two_ways() {
    check(
        "evaporation",
        [1, 2, 3],
        &[
            ("diversity falls slowly", |[_, usual, _]| {
                usual.rows[5].diversity > 0.3 && usual.last().diversity < 0.1
            }),
            ("ρ = 0.9 stagnates at once", |[high, ..]| high.rows[2].diversity < 0.05),
            ("its best stays near where it began", |[high, usual, _]| {
                high.best() > 0.95 * high.first().best_so_far && high.best() > 1.08 * usual.best()
            }),
            ("ρ = 0.001 keeps a high mean", |[_, usual, low]| low.late_mean() > 1.2 * usual.late_mean()),
        ],
    );
}

#[test]
fn too_few_and_too_many_ants_both_lose() {
    check("ants", [4, 5], &[("200 seem to be ahead", |[many, ten]| many.best() < ten.best())]);
    check(
        "ants",
        [1, 2, 3],
        &[
            ("the work is equal", |runs| runs.iter().all(|run| run.last().evaluated == 600)),
            ("10 beat 200", |[_, ten, many]| 1.04 * ten.best() < many.best()),
            ("10 beat 1", |[lone, ten, _]| 1.02 * ten.best() < lone.best()),
            ("a lone ant soon stops improving", |[lone, ..]| lone.rows[200].best_so_far < 1.01 * lone.best()),
        ],
    );
}

#[test]
fn the_floor_and_the_best_ants_deposit_each_help() {
    check(
        "bounds",
        [1, 2, 3, 4, 5],
        &[
            ("with no floor it stagnates", |[none, ..]| none.rows[10].diversity < 0.02),
            ("a floor gets it out", |[none, floor, ..]| 1.04 * floor.best() < none.best()),
            ("a high floor keeps the mean high", |[_, floor, high, ..]| {
                high.late_mean() > 1.2 * floor.late_mean()
            }),
            ("the best ant teaches faster", |[.., best, every]| 1.03 * best.late_mean() < every.late_mean()),
        ],
    );
}

#[test]
fn whole_paths_start_cheaper_and_single_edges_learn_more() {
    check(
        "paths-or-edges",
        [1, 2],
        &[
            ("paths start cheaper", |[paths, edges]| paths.first().mean < edges.first().mean),
            ("the mean of edges falls much further", |[paths, edges]| {
                edges.first().mean - edges.late_mean() > 1.5 * (paths.first().mean - paths.late_mean())
            }),
        ],
    );
    let [paths, edges] = [1, 2].map(|number| Run::of("paths-or-edges", number, 1));
    assert!(edges.late_mean() < 0.9 * paths.late_mean(), "in the lesson's own run they end ahead");
}

#[test]
fn evolution_starts_twice_as_dear_and_chc_catches_up() {
    check(
        "evolution",
        [1, 2, 3],
        &[
            ("about twice", |[colony, genetic, _]| {
                (1.7..2.6).contains(&(genetic.first().best_so_far / colony.first().best_so_far))
            }),
            ("many more designs", |[colony, genetic, _]| {
                genetic.last().evaluated > 5 * colony.last().evaluated
            }),
            ("CHC catches up", |[colony, _, chc]| chc.best() < 1.02 * colony.best()),
        ],
    );
}

#[test]
fn our_ant_gets_nearer_to_the_optimum() {
    check(
        "better-ant",
        [1, 2],
        &[("much nearer", |[paper, ours]| 3.0 * (ours.best() - ours.optimum) < paper.best() - paper.optimum)],
    );
}

#[test]
fn the_puzzles_grow_gently_and_each_can_be_won() {
    let mut sizes = Vec::new();
    for level in 1..=5 {
        let stem = format!("puzzle-{level}");
        let planner = Run::of(&stem, 1, 1);
        assert!(planner.best() >= planner.optimum + 2.0, "{stem}");
        sizes.push(CourseLesson::linked_as(&stem).unwrap().lesson().setups[0].instance().edges().len());
    }
    assert_eq!(sizes, [12, 18, 25, 32, 40]);
}
