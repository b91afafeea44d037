//! Tests that a planar network is read back unchanged, however it is drawn as lines on a map.
//!
//! The network lies on a lattice, so the test can tell where every node and every segment of a line belongs.

use std::collections::{BTreeMap, BTreeSet};

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::json;

use super::*;

/// A point of the test lattice. Nodes have even coordinates, and the midpoints of links lie between them.
type Spot = [i32; 2];
type Network = BTreeMap<Spot, Vec<Spot>>;

const METRES_PER_SPOT: f64 = 250.0;
const METRES_PER_DEGREE: f64 = 111_195.08;

#[derive(Clone, Copy, Debug)]
struct Frame {
    crs: Option<&'static str>,
    origin: [f64; 2],
    /// The ground metres in a unit of each axis.
    metres: [f64; 2],
    /// The ground metres in a unit of cost.
    cost_unit: f64,
}

fn frames() -> [Frame; 7] {
    let degrees = |crs, origin: [f64; 2]| Frame {
        crs,
        origin,
        metres: [METRES_PER_DEGREE * origin[1].to_radians().cos(), METRES_PER_DEGREE],
        cost_unit: 1000.0,
    };
    let plane =
        |crs, metres| Frame { crs, origin: [546_000.0, 6_237_000.0], metres: [metres; 2], cost_unit: metres };
    [
        degrees(None, [10.0, 70.0]),
        degrees(Some("urn:ogc:def:crs:EPSG::5381"), [-56.2, -34.9]),
        degrees(None, [179.99, -17.0]),
        plane(Some("EPSG:32721"), 1.0),
        plane(Some("EPSG:2263"), 0.3048),
        plane(None, 1.0),
        // The origin is at 60° north, where a unit of Web Mercator is half a metre.
        Frame {
            crs: Some("EPSG:3857"),
            origin: [1_113_194.9, 8_399_737.9],
            metres: [0.5; 2],
            cost_unit: 1000.0,
        },
    ]
}

impl Frame {
    fn is_in_degrees(self) -> bool {
        self.metres[1] == METRES_PER_DEGREE
    }

    fn coordinates(self, metres: [f64; 2]) -> [f64; 2] {
        let [x, y] = [0, 1].map(|axis| self.origin[axis] + metres[axis] / self.metres[axis]);
        [if self.is_in_degrees() && x > 180.0 { x - 360.0 } else { x }, y]
    }

    /// Where a position of the instance is on the lattice.
    fn spot(self, [mut x, mut y]: [f64; 2]) -> Spot {
        if self.crs == Some("EPSG:3857") {
            x = 6_378_137.0 * x.to_radians();
            y = 6_378_137.0 * y.to_radians().tan().asinh();
        } else if self.is_in_degrees() && x < self.origin[0] - 180.0 {
            x += 360.0;
        }
        [(x, 0), (y, 1)].map(|(value, axis)| {
            ((value - self.origin[axis]) * self.metres[axis] / METRES_PER_SPOT).round() as i32
        })
    }
}

fn random_network(rng: &mut ChaCha8Rng) -> Network {
    let mut network = Network::new();
    for from in (0..16).map(|index| [2 * (index % 4), 2 * (index / 4)]) {
        for [right, up] in [[2, 0], [0, 2], [2, 2]] {
            if rng.random_bool(0.55) {
                let to = [from[0] + right, from[1] + up];
                network.entry(from).or_default().push(to);
                network.entry(to).or_default().push(from);
            }
        }
    }
    network
}

fn ordered(one: Spot, other: Spot) -> [Spot; 2] {
    [one.min(other), one.max(other)]
}

fn links_of(network: &Network) -> BTreeSet<[Spot; 2]> {
    network
        .iter()
        .flat_map(|(&from, neighbours)| neighbours.iter().map(move |&to| ordered(from, to)))
        .collect()
}

/// Returns random walks that cover every link of the network. A link is walked twice only if `may_overlap` is
/// set.
fn random_walks(network: &Network, may_overlap: bool, rng: &mut ChaCha8Rng) -> Vec<Vec<Spot>> {
    let mut undrawn = links_of(network);
    let mut walks = Vec::new();
    while let Some(first) = undrawn.pop_first() {
        let mut walk = first.to_vec();
        while rng.random_bool(0.8) {
            let here = walk[walk.len() - 1];
            let is_open = |&next: &Spot| may_overlap || undrawn.contains(&ordered(here, next));
            let ways: Vec<Spot> = network[&here].iter().copied().filter(is_open).collect();
            let Some(&next) = ways.choose(rng) else { break };
            undrawn.remove(&ordered(here, next));
            walk.push(next);
        }
        walks.push(walk);
    }
    walks
}

/// Draws the network as a GeoJSON map. If `is_by_hand`, the lines' ends are nudged by metres. Otherwise every
/// vertex is nudged by millimetres.
fn draw(network: &Network, frame: Frame, is_by_hand: bool, rng: &mut ChaCha8Rng) -> String {
    let walks = random_walks(network, !is_by_hand, rng);
    let tips: BTreeSet<Spot> = walks.iter().flat_map(|walk| [walk[0], walk[walk.len() - 1]]).collect();
    let mut features = Vec::new();
    for walk in &walks {
        let mut spots = vec![walk[0]];
        for (index, step) in walk.windows(2).enumerate() {
            let middle = [0, 1].map(|axis| i32::midpoint(step[0][axis], step[1][axis]));
            if rng.random_bool(0.2) {
                spots.push(middle);
            }
            let is_straight =
                walk.get(index + 2) == Some(&[0, 1].map(|axis| 2 * step[1][axis] - step[0][axis]));
            // Lines that only cross need a vertex each in order to meet.
            let is_needed = network[&step[1]].len() > 3 && !tips.contains(&step[1]);
            if !is_straight || is_needed || rng.random_bool(0.2) {
                spots.push(step[1]);
            }
        }
        let mut line = Vec::new();
        for copy in 0..if rng.random_bool(0.25) { 2 } else { 1 } {
            if copy == 0 || !is_by_hand {
                let nudged = |(index, spot): (usize, &Spot)| {
                    let is_tip = index == 0 || index + 1 == spots.len();
                    let most = match (is_by_hand, is_tip) {
                        (true, true) => 3.0,
                        (true, false) => 0.0,
                        (false, _) => 0.002,
                    };
                    frame.coordinates(
                        spot.map(|axis| f64::from(axis) * METRES_PER_SPOT + rng.random_range(-most..=most)),
                    )
                };
                line = spots.iter().enumerate().map(nudged).collect();
            }
            if rng.random_bool(0.5) {
                line.reverse();
            }
            let feature = json!({"geometry": {"type": "LineString", "coordinates": line}});
            features.insert(rng.random_range(0..=features.len()), feature);
        }
    }
    json!({"crs": frame.crs, "features": features}).to_string()
}

/// Splits the polyline through `spots` into steps between neighbouring lattice points.
fn steps_along(spots: &[Spot]) -> Vec<[Spot; 2]> {
    let mut steps = Vec::new();
    for ends in spots.windows(2) {
        let mut here = ends[0];
        while here != ends[1] {
            let next = [0, 1].map(|axis| here[axis] + (ends[1][axis] - here[axis]).signum());
            steps.push(ordered(here, next));
            here = next;
        }
    }
    steps
}

fn check(network: &Network, frame: Frame, instance: &Instance, case: &str) {
    let spots: Vec<Spot> = instance.nodes().iter().map(|node| frame.spot(node.pos.unwrap())).collect();
    let mut degrees: BTreeMap<Spot, usize> = spots.iter().map(|&spot| (spot, 0)).collect();
    assert_eq!(degrees.len(), spots.len(), "two nodes at one spot: {case}");
    let mut steps = Vec::new();
    for (index, edge) in instance.edges().iter().enumerate() {
        let ends = [edge.source, edge.target].map(|end| spots[end.index()]);
        let course = instance.detail(crate::graph::EdgeId::new(index)).course.as_deref();
        steps.extend(steps_along(
            &course.map_or(ends.to_vec(), |course| course.iter().map(|&point| frame.spot(point)).collect()),
        ));
        for end in ends {
            *degrees.get_mut(&end).unwrap() += 1;
        }
    }
    let mut expected: Vec<[Spot; 2]> = links_of(network).iter().flat_map(|link| steps_along(link)).collect();
    steps.sort_unstable();
    expected.sort_unstable();
    assert_eq!(steps, expected, "{case}");
    for (spot, neighbours) in network {
        assert_eq!(degrees.get(spot).copied().unwrap_or(2), neighbours.len(), "at {spot:?}: {case}");
    }
    let metres: f64 = expected
        .iter()
        .map(|[from, to]| f64::from(to[0] - from[0]).hypot(f64::from(to[1] - from[1])) * METRES_PER_SPOT)
        .sum();
    assert!(
        (instance.total_cost() * frame.cost_unit / metres - 1.0).abs() < 0.003,
        "the cost is {}: {case}",
        instance.total_cost()
    );
}

#[test]
fn a_network_drawn_as_lines_comes_back_in_every_coordinate_system() {
    let cases = std::env::var("HORMIGA_FUZZ_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(25);
    for seed in 0..cases {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let network = random_network(&mut rng);
        for (frame, is_by_hand) in frames().into_iter().flat_map(|frame| [(frame, false), (frame, true)]) {
            let map = draw(&network, frame, is_by_hand, &mut rng);
            let options = ImportOptions { snap: is_by_hand.then_some(12.0), ..ImportOptions::default() };
            let imported = import(&map, &options).unwrap();
            let case = format!("seed {seed}, by hand {is_by_hand}, {frame:?}\n{map}");
            check(&network, frame, &imported.instance, &case);
            assert!(!reports(&imported, "map-near-misses"), "{case}");
        }
    }
}
