//! The colony as a whole, on small instances.

mod cases;
mod decisions;
mod equations;
mod plain;
mod runs;
mod tuned;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use super::{Augmentation, Choice, Colony, Event, Iteration, Params, Preset};
use crate::formats::{ImportOptions, load};
use crate::graph::{Disjoint, EdgeId};
use crate::problem::Instance;
use crate::problem::testing::random_instance;
use crate::stop::Stop;

const PRESETS: [Preset; 3] = [Preset::Paper, Preset::PaperLs, Preset::Tuned];
const VARIANTS: [Disjoint; 2] = [Disjoint::Edge, Disjoint::Node];

fn read(path: &str, disjoint: Disjoint) -> Instance {
    let options = ImportOptions { disjoint: Some(disjoint), ..ImportOptions::default() };
    load(&Path::new(env!("CARGO_MANIFEST_DIR")).join(path), &options).unwrap().instance
}

fn case(file: &str, disjoint: Disjoint) -> Instance {
    read(&format!("tests/data/cases/{file}"), disjoint)
}

/// 50 nodes, 249 edges and requirements of 1 to 4.
fn medium(disjoint: Disjoint) -> Instance {
    read("instances/like-50-15-a.json", disjoint)
}

/// The feasible ones of `count` random instances in each variant, and the medium one in both.
fn assorted(count: u64) -> impl Iterator<Item = Instance> {
    let random = (0..count).flat_map(|seed| VARIANTS.map(|disjoint| random_instance(seed, disjoint)));
    random.filter(|instance| instance.check_feasible().is_ok()).chain(VARIANTS.map(medium))
}

fn colony(instance: &Instance, params: Params) -> Colony {
    Colony::new(Arc::new(instance.clone()), params).unwrap()
}

fn iterate(colony: &mut Colony, count: usize) -> Vec<Iteration> {
    (0..count).map(|_| colony.iterate(&Stop::new()).unwrap()).collect()
}

fn trace(colony: &Colony, ant: usize) -> Vec<Event> {
    colony.trace(ant, &Stop::new()).unwrap()
}

fn choices(colony: &Colony, ant: usize) -> Vec<Choice> {
    let choice = |event| if let Event::Choice(choice) = event { Some(choice) } else { None };
    trace(colony, ant).into_iter().filter_map(choice).collect()
}

fn ids<const N: usize>(indices: [usize; N]) -> Vec<EdgeId> {
    indices.map(EdgeId::new).to_vec()
}

fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-12 * expected.abs(), "{found} is not {expected}");
}

/// What a watcher's picture of the design becomes on seeing `event`.
fn apply(bought: &mut BTreeSet<EdgeId>, event: &Event) {
    let (dropped, added) = match event {
        Event::Satisfied(_) => return,
        Event::Inherit(edges) => (&[][..], edges.clone()),
        Event::Choice(choice) => (&[][..], choice.candidates[choice.chosen].edges.clone()),
        Event::Repair(Augmentation { paths, dropped, .. })
        | Event::Route(Augmentation { paths, dropped, .. }) => (&dropped[..], paths.concat()),
        Event::Search { dropped, added } => (&dropped[..], added.clone()),
    };
    assert!(dropped.iter().all(|edge| bought.remove(edge)), "only bought edges can be dropped");
    bought.extend(added);
}
