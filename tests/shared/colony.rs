//! The colony against published and proven optima.

use hormiga::{Colony, Disjoint, Limits, Params, Preset, Stop};

use crate::data::known;

/// The percentage above the optimum on each instance that has one.
fn gaps(prefix: &str, disjoint: Disjoint, preset: Preset, iterations: u64) -> Vec<f64> {
    let rows = known(prefix).into_iter().filter(|row| row.disjoint == disjoint);
    let gaps = rows.filter_map(|row| {
        let (optimum, instance, stop) = (row.optimum?, row.instance(), Stop::new());
        let mut colony = Colony::new(instance.clone().into(), Params::of(preset)).expect("it is feasible");
        // The table rounds optima to four decimals.
        let is_optimal = |cost: f64| (cost - optimum).abs() < 1e-4;
        colony.run(Limits { iterations: Some(iterations), time: None }, &stop, |_, iteration| {
            if is_optimal(iteration.best().cost()) {
                stop.request();
            }
        });
        let best = colony.best().expect("a run ends with a design");
        assert!(instance.unmet(best).is_empty() && best.cost() > optimum - 1e-4, "{}", row.file);
        Some(if is_optimal(best.cost()) { 0.0 } else { 100.0 * (best.cost() / optimum - 1.0) })
    });
    gaps.collect()
}

fn mean(gaps: &[f64]) -> f64 {
    gaps.iter().sum::<f64>() / gaps.len() as f64
}

fn optimal(gaps: &[f64]) -> usize {
    gaps.iter().filter(|&&gap| gap == 0.0).count()
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_papers_colony_finds_most_optima_of_or_library_b() {
    let gaps = gaps("orlib/steinb", Disjoint::Edge, Preset::PaperLs, 50);
    println!("optimal on {}, mean gap {:.2} %", optimal(&gaps), mean(&gaps));
    assert!(gaps.len() == 18 && optimal(&gaps) >= 12 && mean(&gaps) <= 1.0, "{gaps:?}");
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_papers_colony_comes_near_the_optimum_only_with_its_local_search() {
    let [without, with] =
        [Preset::Paper, Preset::PaperLs].map(|preset| mean(&gaps("gsp/like", Disjoint::Edge, preset, 100)));
    println!("mean gap {with:.2} % with local search, {without:.2} % without");
    assert!(with <= 6.5 && without > with + 5.0);
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_tuned_colony_finds_nearly_every_optimum_in_both_variants() {
    for (prefix, disjoint, least_optimal, most_gap) in [
        ("gsp/like", Disjoint::Edge, 8, 0.1),
        ("gsp/like", Disjoint::Node, 2, 0.1),
        ("thesis/", Disjoint::Edge, 4, 0.5),
        ("thesis/", Disjoint::Node, 6, 0.5),
        ("orlib/steinb", Disjoint::Edge, 18, 0.0),
        ("orlib/steinc", Disjoint::Edge, 8, 0.5),
    ] {
        let gaps = gaps(prefix, disjoint, Preset::Tuned, 60);
        assert!(optimal(&gaps) >= least_optimal && mean(&gaps) <= most_gap, "{prefix}: {gaps:?}");
    }
}
