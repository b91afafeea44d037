//! One ant, and how it constructs a solution: the paper's algorithm 2. The comments in `construct_solution`
//! quote the lines of that algorithm.

use rand::rngs::ChaCha8Rng;

use super::dead_end::repair_dead_end;
use super::edge_sets::{AvailableEdges, PrivilegedEdges};
use super::parameters::PairOrder;
use super::shortcuts::{PendingPairs, Round, Solution};
use crate::graph::{Network, Path};
use crate::problem::{Design, Requirement};
use crate::search::{Context, Event, Observer, Outcome, Unfinished};

pub(crate) struct Ant<'a> {
    pub(super) context: Context<'a>,
    order: PairOrder,
    rng: ChaCha8Rng,
    /// The number of solutions that the ant has begun, those of local search included.
    pub(crate) constructions: u64,
    /// How often the ant had to reroute a pair's paths because they blocked every further path.
    repairs: u64,
}

/// An ant of the population, with the solution that it has built.
pub(crate) struct Member<'a> {
    pub(crate) ant: Ant<'a>,
    pub(crate) solution: Design,
}

/// The paper's `buildPath(i, j, Ea, Ep)`, which builds a path between terminals i and j from the available
/// edges Ea, where the edges Ep are already paid for. `build_path.rs` implements it as the paper does, and
/// the `edge-ants` algorithm implements it differently.
pub(crate) trait BuildPath {
    /// Builds one more path for the pair, or returns `None` if the available edges hold none.
    fn build_path(
        &mut self,
        pair: Requirement,
        available: &AvailableEdges<'_, impl Network>,
        privileged: &PrivilegedEdges,
        rng: &mut ChaCha8Rng,
        events: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished>;
}

impl<'a> Ant<'a> {
    pub(crate) fn new(context: Context<'a>, order: PairOrder, number: usize) -> Self {
        Self { context, order, rng: context.rng(number), constructions: 0, repairs: 0 }
    }

    /// Constructs a solution by the paper's algorithm 2. The edges of `network` are the paper's edge set E.
    pub(crate) fn construct_solution(
        &mut self,
        network: &impl Network,
        builder: &mut impl BuildPath,
        round: Round,
        events: &mut Observer<'_, Event>,
    ) -> Result<Design, Unfinished> {
        let Context { instance, interrupt, .. } = self.context;
        self.constructions += 1;

        // Start with no edges. Paper: s = empty()
        let mut solution = Solution::empty(instance);
        // Queue the pairs of terminals that need paths. Paper: M = getRequirements()
        let mut requirements = PendingPairs::new(self.context, self.order, round, &mut self.rng);
        // Take each pair of terminals in turn. Paper: for all i, j ∈ T | i ≠ j
        while let Some(pair) = requirements.next_pair(&mut solution)? {
            // Count the paths that the pair still lacks.
            // Paper: M(i, j) = M(i, j) − inducedDisjointPaths(s, i, j)
            let mut missing = pair.paths - solution.induced_disjoint_paths(pair);
            if missing == 0 {
                events.see(|| Event::Satisfied { pair, more: 0 });
                continue;
            }
            // List the paths that the pair already has. Paper: Eu = edgesInducedDisjointPaths(s, i, j)
            let used = solution.edges_induced_disjoint_paths(pair);
            // The solution's edges off the pair's paths are free to reuse. Paper: Ep = removeEdges(s, Eu)
            let mut privileged = PrivilegedEdges::new(solution.edges(), &used);
            // A new path must avoid the pair's existing paths. Paper: Ea = removeEdges(E, Eu)
            let mut available = AvailableEdges::new(network, instance.disjoint(), pair, used);
            // Add the missing paths one by one. Paper: while M(i, j) > 0
            while missing > 0 {
                // Draw one more path for the pair. Paper: Eu = buildPath(i, j, Ea, Ep)
                if let Some(path) =
                    builder.build_path(pair, &available, &privileged, &mut self.rng, events)?
                {
                    // Buy the new path's edges. Paper: s = addEdges(s, Eu)
                    solution.add_edges(&path);
                    // The pair's later paths must avoid the new one. Paper: Ea = removeEdges(Ea, Eu)
                    available.remove_path(path);
                } else {
                    self.repairs += 1;
                    let used = repair_dead_end(&mut solution, pair, &available, events)?;
                    privileged = PrivilegedEdges::new(solution.edges(), &used);
                    available = AvailableEdges::new(network, instance.disjoint(), pair, used);
                }
                // The pair now lacks one path fewer. Paper: M(i, j) = M(i, j) − 1
                missing -= 1;
            }
            solution.note_met(pair);
        }
        interrupt.design_exists();
        Ok(Design::from_set(instance.graph(), solution.edges().clone()))
    }
}

/// Collects the ants' solutions into the iteration's outcome, and marks the cheapest. Fails if every ant was
/// stopped before it had a solution.
pub(crate) fn select_best_of_population(population: Vec<Member<'_>>) -> Result<Outcome, Unfinished> {
    let constructions = population.iter().map(|member| member.ant.constructions).sum();
    let repairs = population.iter().map(|member| member.ant.repairs).sum();
    let solutions = population.into_iter().map(|member| member.solution).collect();
    Ok(Outcome { repairs, ..Outcome::of(solutions, constructions)? })
}
