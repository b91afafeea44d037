//! Tests that every algorithm keeps the edges marked as built and avoids those marked as excluded, although
//! no algorithm handles these marks itself.

use super::*;
use crate::problem::EdgeStatus;
use crate::problem::testing::random_marked_instance;

#[test]
fn every_design_has_all_built_edges_and_no_excluded_one_and_pays_only_for_the_new() {
    let random = (0..60).map(|seed| random_marked_instance(seed, VARIANTS[seed as usize % 2]));
    let mut draft = medium(Disjoint::Edge).to_draft();
    for index in (0..draft.edges.len()).step_by(4) {
        let status = if index % 12 == 0 { EdgeStatus::Excluded } else { EdgeStatus::Built };
        draft.detail_mut(EdgeId::new(index)).status = status;
    }
    let feasible = random.filter(|instance| instance.check_feasible().is_ok());
    for instance in feasible.chain([Instance::new(draft).unwrap()]) {
        for settings in every_algorithm() {
            let mut run = Run::new(&instance, settings);
            run.iterate(3);
            let best = run.best();
            let name = settings.algorithm().name;
            assert!(instance.is_met_by(best), "{name}");
            assert!(instance.edges_with(EdgeStatus::Built).all(|edge| best.contains(edge)), "{name}");
            assert!(!instance.edges_with(EdgeStatus::Excluded).any(|edge| best.contains(edge)), "{name}");
            let new = best.edges().filter(|&edge| instance.status(edge) == EdgeStatus::Candidate);
            assert_eq!(best.cost(), instance.given_graph().cost_of(new), "{name}");
        }
    }
}
