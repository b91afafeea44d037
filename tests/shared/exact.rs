//! The exact search against published optima and those that HiGHS proved.

use std::time::Duration;

use hormiga::{Proof, Stop, prove};

use crate::data::{Known, known, path};

/// `optima.csv` rounds to four decimals.
const ROUNDING: f64 = 1e-4;

/// Checks every bound on the way, and the design at the end.
fn search(row: &Known, stop: &Stop) -> Proof {
    let (instance, optimum) = (row.instance(), row.optimum.unwrap_or(f64::NAN));
    let check = |proof: &Proof| {
        let is_false = proof.lower_bound > optimum + ROUNDING || proof.design.cost() < optimum - ROUNDING;
        assert!(!is_false, "{row:?}: {} to {}", proof.lower_bound, proof.design.cost());
    };
    let proof = prove(&instance, stop, check).expect("the instance is feasible");
    assert!(instance.unmet(&proof.design).is_empty(), "{row:?}");
    assert!(!proof.optimal || proof.lower_bound == proof.design.cost(), "{row:?}");
    proof
}

#[test]
#[ignore = "needs ../shared/data"]
fn proves_the_papers_sizes_the_thesis_and_or_library_b() {
    for row in ["gsp/like", "thesis/", "orlib/steinb"].into_iter().flat_map(known) {
        assert!(search(&row, &Stop::new()).optimal, "{row:?}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn claims_nothing_false_on_the_larger_instances() {
    for row in ["gsp/regional", "orlib/steinc", "steinlib/", "pace2018/"].into_iter().flat_map(known) {
        search(&row, &Stop::new().within(Duration::from_secs(1)));
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn no_bound_exceeds_a_published_design_on_trees_and_streets() {
    for set in ["pace2018-sample", "streets"] {
        let mut values = csv::Reader::from_path(path(&format!("{set}/values.csv"))).unwrap();
        for row in values.deserialize() {
            let (file, lowest, best): (String, f64, f64) = row.unwrap();
            let loaded = hormiga::load(&path(&format!("{set}/{file}")), &hormiga::ImportOptions::default());
            let (instance, stop) = (loaded.unwrap().instance, Stop::new().within(Duration::from_secs(1)));
            let proof = hormiga::prove(&instance, &stop, |_| {}).unwrap();
            assert!(instance.is_met_by(&proof.design), "{file}");
            assert!(proof.lower_bound <= best && lowest <= proof.design.cost(), "{file}");
        }
    }
}
