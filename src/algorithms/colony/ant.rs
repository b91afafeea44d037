//! One ant, and how it constructs a solution: the paper's algorithm 2.

use rand::rngs::ChaCha8Rng;

use super::pair_queue::PairQueue;
use super::parameters::PairOrder;
use super::solution::Solution;
use crate::graph::{Flow, Network, Path, Subgraph};
use crate::platform::parallel::*;
use crate::problem::{Design, Requirement};
use crate::search::{Augmentation, Context, Event, Observer, Outcome, Unfinished};

pub(crate) struct Ant<'a, B> {
    pub(super) context: Context<'a>,
    pub(crate) builder: B,
    rng: ChaCha8Rng,
    flow: Flow,
    /// Solutions begun, and dead ends repaired.
    pub(crate) constructions: u64,
    repairs: u64,
}

/// The arguments of the paper's `buildPath(i, j, Ea, Ep)`.
pub(crate) struct PathRequest<'r, N> {
    /// i and j.
    pub(crate) pair: Requirement,
    /// E, the edges that the ant may use.
    pub(crate) network: &'r N,
    /// The pair's paths so far, whose edges are Eu. The available edges Ea are E without them.
    pub(crate) used: &'r [Path],
    /// s. The privileged edges Ep are s without Eu.
    pub(crate) solution: &'r Subgraph<'r>,
}

pub(crate) trait BuildPath {
    /// One more path for the pair, or `None` if the available edges hold none.
    fn build_path(
        &mut self,
        request: &PathRequest<'_, impl Network>,
        rng: &mut ChaCha8Rng,
        events: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished>;
}

impl<'a, B: BuildPath> Ant<'a, B> {
    pub(crate) fn new(context: Context<'a>, number: usize, builder: B) -> Self {
        let flow = Flow::new(context.instance.graph(), context.instance.disjoint());
        Self { context, builder, rng: context.rng(number), flow, constructions: 0, repairs: 0 }
    }

    /// Algorithm 2, with the edges of `network` as E.
    ///
    /// `cannot_gain` is a shortcut of the local search, which gives up once it holds for s.
    pub(crate) fn construct_solution(
        &mut self,
        network: &impl Network,
        mut cannot_gain: impl FnMut(&Subgraph<'_>) -> bool,
        events: &mut Observer<'_, Event>,
    ) -> Result<Design, Unfinished> {
        let Context { instance, settings, interrupt, .. } = self.context;
        self.constructions += 1;
        // s = empty()
        let mut solution = Solution::empty(instance, interrupt);
        // M = getRequirements()
        let mut pairs = PairQueue::new(instance.requirements(), PairOrder::of(settings), &mut self.rng);
        // for all terminals i ≠ j
        while let Some(pair) = solution.next_pair(&mut pairs, &mut self.flow)? {
            if cannot_gain(&solution.edges) {
                return Err(Unfinished::NoGain);
            }
            // M(i, j) = M(i, j) − inducedDisjointPaths(s, i, j), which most often leaves 0
            if solution.induces_enough_paths(pair, &mut self.flow) {
                events.see(|| Event::Satisfied { pair, more: 0 });
                continue;
            }
            // Eu = edgesInducedDisjointPaths(s, i, j). Ea and Ep follow from it: see `PathRequest`.
            // The check above left those paths in `self.flow`.
            let mut used = self.flow.paths(&solution.edges);
            // while M(i, j) > 0, where M(i, j) is the paths required less those in Eu
            while used.len() < pair.paths as usize {
                let request = PathRequest { pair, network, used: &used, solution: &solution.edges };
                // buildPath(i, j, Ea, Ep)
                if let Some(path) = self.builder.build_path(&request, &mut self.rng, events)? {
                    // s = addEdges(s, the path)
                    solution.add_edges(&path);
                    // Ea = removeEdges(Ea, the path), and M(i, j) = M(i, j) − 1
                    used.push(path);
                } else {
                    used = self.repair_dead_end(network, &mut solution, pair, used, events)?;
                }
            }
            solution.note_met(pair);
        }
        interrupt.design_exists();
        Ok(Design::from_set(instance.graph(), solution.edges.edges().clone()))
    }

    /// Not in the paper, which overlooks that a pair's first paths can block its next. Adds the
    /// cheapest augmenting path, which reroutes them, and returns the pair's paths.
    fn repair_dead_end(
        &mut self,
        network: &impl Network,
        solution: &mut Solution<'_>,
        pair: Requirement,
        existing: Vec<Path>,
        events: &mut Observer<'_, Event>,
    ) -> Result<Vec<Path>, Unfinished> {
        let graph = network.graph();
        self.repairs += 1;
        // Counting up to no paths empties the flow and sets its ends.
        self.flow.count(network, pair.a, pair.b, 0);
        for path in &existing {
            self.flow.push(graph, path);
        }
        let price = |edge| if solution.edges.contains(edge) { 0.0 } else { graph.edge(edge).cost };
        let walk = self.flow.augment_cheapest(network, price).ok_or(Unfinished::Infeasible)?;
        let paths = self.flow.paths(network);
        let dropped = solution.replace_new_edges(&paths.concat());
        events.see(|| Event::Repair(Augmentation { pair, existing, walk, paths: paths.clone(), dropped }));
        Ok(paths)
    }
}

/// Waits for the ants' solutions, and finds the cheapest.
pub(crate) fn select_best_of_population<'a, B: Send>(
    population: impl ParallelIterator<Item = (Ant<'a, B>, Design)>,
) -> Result<Outcome, Unfinished> {
    let (designs, (constructions, repairs)): (Vec<Design>, (Vec<u64>, Vec<u64>)) =
        population.map(|(ant, design)| (design, (ant.constructions, ant.repairs))).unzip();
    Ok(Outcome { repairs: repairs.iter().sum(), ..Outcome::of(designs, constructions.iter().sum())? })
}
