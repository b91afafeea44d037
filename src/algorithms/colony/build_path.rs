//! The paper's `buildPath`, section 4.2: list the K shortest paths, and draw one.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::ant::BuildPath;
use super::edge_sets::{AvailableEdges, PrivilegedEdges};
use super::equations::{added_cost, assign_probabilities, mean_pheromone, pick};
use super::parameters::Parameters;
use super::pheromone::Pheromone;
use super::shortcuts::{PathCache, PathFinder};
use crate::graph::{Network, Path};
use crate::problem::Requirement;
use crate::search::{Choice, Context, Event, Observer, Unfinished};

pub(crate) struct PathChooser<'a> {
    alpha: f64,
    beta: f64,
    pheromone: &'a Pheromone,
    pub(super) finder: PathFinder<'a>,
}

impl<'a> PathChooser<'a> {
    pub(crate) fn new(
        context: Context<'a>,
        parameters: &Parameters,
        pheromone: &'a Pheromone,
        cache: &'a PathCache,
    ) -> Self {
        let finder = PathFinder::new(context, parameters.paths, cache);
        Self { alpha: parameters.alpha, beta: parameters.beta, pheromone, finder }
    }
}

impl BuildPath for PathChooser<'_> {
    fn build_path(
        &mut self,
        pair: Requirement,
        available: &AvailableEdges<'_, impl Network>,
        privileged: &PrivilegedEdges,
        rng: &mut ChaCha8Rng,
        events: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished> {
        // Yen's algorithm lists the K shortest loopless paths over the available edges (the paper's Ea), plus
        // any paths that tie with the Kth.
        let candidates = self.finder.k_shortest_paths(pair, &available.removed)?;
        if candidates.is_empty() {
            return Ok(None);
        }
        let graph = available.network.graph();
        for candidate in &mut *candidates {
            candidate.added_cost = added_cost(&candidate.edges, privileged, graph);
            candidate.pheromone = mean_pheromone(&candidate.edges, privileged, self.pheromone);
        }
        assign_probabilities(candidates, self.alpha, self.beta);
        let draw = rng.random();
        let chosen = pick(candidates, draw);
        events.see(|| {
            let existing = available.used.clone();
            Event::Choice(Choice { pair, existing, candidates: candidates.to_vec(), draw, chosen })
        });
        Ok(Some(candidates[chosen].edges.clone()))
    }
}
