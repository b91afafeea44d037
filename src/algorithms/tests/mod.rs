//! Tests that run whole algorithms on small instances, and the helpers that those tests share.

mod cases;
mod decisions;
mod equations;
mod marks;
mod plain;
mod priced_ants;
mod rivals;
mod runs;
mod tuned;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use super::ALGORITHMS;
use crate::api::Preset;
use crate::formats::{ImportOptions, load};
use crate::graph::{Disjoint, EdgeId};
use crate::platform::Stop;
use crate::problem::testing::random_instance;
use crate::problem::{Design, Instance};
use crate::search::{Augmentation, Choice, Event, Outcome, Search, Settings};

const PRESETS: [Preset; 3] = [Preset::Paper, Preset::PaperLs, Preset::Tuned];
const VARIANTS: [Disjoint; 2] = [Disjoint::Edge, Disjoint::Node];

fn read(path: &str, disjoint: Disjoint) -> Instance {
    let options = ImportOptions { disjoint: Some(disjoint), ..ImportOptions::default() };
    load(&Path::new(env!("CARGO_MANIFEST_DIR")).join(path), &options).unwrap().instance
}

fn case(file: &str, disjoint: Disjoint) -> Instance {
    read(&format!("tests/data/cases/{file}"), disjoint)
}

/// An instance with 50 nodes, 249 edges and requirements of 1 to 4.
fn medium(disjoint: Disjoint) -> Instance {
    read("instances/like-50-15-a.json", disjoint)
}

/// Yields the feasible ones of `count` random instances and then the `medium` instance, each with
/// edge-disjoint and with node-disjoint paths.
fn assorted(count: u64) -> impl Iterator<Item = Instance> {
    let random = (0..count).flat_map(|seed| VARIANTS.map(|disjoint| random_instance(seed, disjoint)));
    random.filter(|instance| instance.check_feasible().is_ok()).chain(VARIANTS.map(medium))
}

/// Yields settings for every algorithm, scaled down so that an iteration is quick.
fn every_algorithm() -> impl Iterator<Item = Settings> {
    let small = |mut settings: Settings| {
        for (name, value) in [("ants", 3.0), ("population", 12.0), ("particles", 12.0), ("moves", 200.0)] {
            settings = settings.algorithm().parameter(name).map_or(settings, |it| settings.with(it, value));
        }
        settings
    };
    ALGORITHMS.iter().copied().map(Settings::of).map(small)
}

/// A search, together with the settings that its next iteration will use.
#[derive(Clone)]
struct Run {
    search: Search,
    settings: Settings,
}

impl Run {
    fn new(instance: &Instance, settings: impl Into<Settings>) -> Self {
        let settings = settings.into();
        Self { search: Search::new(Arc::new(instance.clone()), &settings).unwrap(), settings }
    }

    fn iterate(&mut self, count: usize) -> Vec<Outcome> {
        (0..count).map(|_| self.search.iterate(&self.settings, &Stop::new()).unwrap()).collect()
    }

    fn best(&self) -> &Design {
        self.search.best().unwrap()
    }

    fn pheromone(&self) -> &[f64] {
        self.search.pheromone().unwrap()
    }

    fn trace(&self, ant: usize) -> Vec<Event> {
        let mut events = Vec::new();
        self.search.trace(&self.settings, ant, &Stop::new(), |event| events.push(event));
        events
    }

    fn choices(&self, ant: usize) -> Vec<Choice> {
        let choice = |event| if let Event::Choice(choice) = event { Some(choice) } else { None };
        self.trace(ant).into_iter().filter_map(choice).collect()
    }
}

fn ids<const N: usize>(indices: [usize; N]) -> Vec<EdgeId> {
    indices.map(EdgeId::new).to_vec()
}

fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-12 * expected.abs(), "{found} is not {expected}");
}

/// Applies `event` to `bought`, the edges that an observer of the ant believes the design to have.
fn apply(bought: &mut BTreeSet<EdgeId>, event: &Event) {
    let (dropped, added) = match event {
        Event::Satisfied { .. } | Event::Prices(_) => return,
        Event::Drop(edges) => (&edges[..], Vec::new()),
        Event::Inherit(edges) => (&[][..], edges.clone()),
        Event::Choice(choice) => (&[][..], choice.candidates[choice.chosen].edges.clone()),
        Event::Repair(Augmentation { paths, dropped, .. })
        | Event::Route(Augmentation { paths, dropped, .. }) => (&dropped[..], paths.concat()),
        Event::Search { dropped, added } => (&dropped[..], added.clone()),
    };
    assert!(dropped.iter().all(|edge| bought.remove(edge)), "only bought edges can be dropped");
    bought.extend(added);
}
