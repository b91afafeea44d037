use emath::Pos2;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::graph::{EdgeId, EdgeSet};
use crate::layout::{Faults, Layout};
use crate::platform::Stop;
use crate::problem::Instance;
use crate::problem::testing::instance_of;

fn with_edges(ends: impl IntoIterator<Item = (usize, usize)>) -> Instance {
    instance_of(&ends.into_iter().map(|(a, b)| (a, b, 1.0)).collect::<Vec<_>>(), &[])
}

fn all_edges(instance: &Instance) -> EdgeSet {
    EdgeSet::of(instance.edges().len(), instance.graph().edge_ids())
}

fn untangled(instance: &Instance, edges: &EdgeSet) -> Layout {
    Layout::of(instance).untangled(instance, edges, &Stop::new()).unwrap()
}

fn faults(instance: &Instance) -> Faults {
    let edges = all_edges(instance);
    Faults::of(instance, &edges, &untangled(instance, &edges))
}

#[test]
fn trees_and_chains_of_rings_have_no_faults() {
    for seed in 0..6 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut ends = Vec::new();
        let mut count = 1;
        while count < 45 {
            let root = rng.random_range(0..count);
            let length = rng.random_range(1..6);
            ends.push((root, count));
            ends.extend((count..count + length - 1).map(|node| (node, node + 1)));
            count += length;
            if seed % 2 == 1 && rng.random_bool(0.5) {
                ends.push((count - 1, root));
            }
        }
        assert_eq!(faults(&with_edges(ends)), Faults::default(), "seed {seed}");
    }
}

#[test]
fn small_graphs_get_their_known_crossing_numbers() {
    let complete = |count: usize| with_edges((0..count).flat_map(|a| (0..a).map(move |b| (a, b))));
    let utilities = with_edges((0..3).flat_map(|a| (3..6).map(move |b| (a, b))));
    let cube = with_edges((0..8).flat_map(|a| [1, 2, 4].map(|bit| (a, a ^ bit))).filter(|(a, b)| a < b));
    let petersen = with_edges((0..5).flat_map(|a| [(a, (a + 1) % 5), (a, a + 5), (a + 5, (a + 2) % 5 + 5)]));
    for (graph, crossings) in [(complete(4), 0), (cube, 0), (complete(5), 1), (utilities, 1), (petersen, 2)] {
        assert_eq!(faults(&graph), Faults { crossings, ..Faults::default() });
    }
}

#[test]
fn a_design_always_gets_the_same_picture_and_a_similar_one_a_similar_picture() {
    // The graph has two rings that share a chain, a dead-end branch, and one edge that the second design
    // lacks.
    let ring = (0..20).map(|node| (node, (node + 1) % 20));
    let instance = with_edges(ring.chain([(0, 20), (20, 21), (21, 9), (14, 22), (22, 23), (4, 24)]));
    let all = all_edges(&instance);
    let mut fewer = all_edges(&instance);
    fewer.remove(EdgeId::new(25));
    let [one, other] = [&all, &fewer].map(|edges| untangled(&instance, edges));
    assert_eq!(one, untangled(&instance, &all));
    let shifts = one.positions()[..24].iter().zip(other.positions()).map(|(a, &b)| a.distance(b));
    assert!(shifts.sum::<f32>() / 24.0 < 0.12);
}

#[test]
fn every_node_gets_a_place_of_its_own_whatever_the_design_leaves_out() {
    let instance =
        instance_of(&[(0, 1, 1.0), (1, 2, 0.0), (3, 4, 1.0), (5, 5, 1.0)], &[(0, 4, 1), (2, 5, 1)]);
    for chosen in 0..16 {
        let edges = EdgeSet::of(4, (0..4).filter(|bit| chosen >> bit & 1 == 1).map(EdgeId::new));
        let places: Vec<Pos2> = untangled(&instance, &edges).positions().to_vec();
        assert!(places.iter().all(|place| place.is_finite()));
        assert!(
            (1..6).all(|at| places[..at].iter().all(|other| other.distance(places[at]) > 0.02)),
            "{chosen}"
        );
    }
}

#[test]
fn it_can_be_stopped() {
    let instance = with_edges([(0, 1), (1, 2)]);
    let stop = Stop::new();
    stop.request();
    assert_eq!(Layout::of(&instance).untangled(&instance, &all_edges(&instance), &stop), None);
}
