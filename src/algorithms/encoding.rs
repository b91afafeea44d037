//! Encodes a design as one bit per edge, and checks such designs for feasibility. The annealing, evolutionary
//! and swarm algorithms see the problem only through this module.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::ruin_repair::{ReducedRequirements, WorkingDesign};
use crate::graph::{EdgeId, EdgeSet};
use crate::problem::{Design, Instance};
use crate::search::{Context, Unfinished};

pub(super) struct Encoding {
    /// The edges that the encoding can switch on and off: all edges except loops and those that every design
    /// has.
    pub(super) bits: Vec<EdgeId>,
    pub(super) has_bit: EdgeSet,
    /// The median of the positive edge costs. Unlike the mean, the median is not distorted by one huge cost.
    pub(super) typical_cost: f64,
    required: ReducedRequirements,
}

impl Encoding {
    pub(super) fn of(instance: &Instance) -> Self {
        let graph = instance.graph();
        let least = Design::from_set(graph, EdgeSet::new(graph.edge_count()));
        let bits: Vec<_> =
            graph.edge_ids().filter(|&edge| !graph.edge(edge).is_loop() && !least.contains(edge)).collect();
        let mut costs: Vec<_> =
            bits.iter().map(|&edge| graph.edge(edge).cost).filter(|&cost| cost > 0.0).collect();
        costs.sort_unstable_by(f64::total_cmp);
        let typical_cost = costs.get(costs.len() / 2).copied().unwrap_or(0.0);
        let has_bit = EdgeSet::of(graph.edge_count(), bits.iter().copied());
        Self { bits, has_bit, typical_cost, required: ReducedRequirements::of(instance) }
    }
}

/// Evaluates the designs of one iteration. It remembers the paths of the last feasible design, and searches
/// again only for the paths that the next design breaks.
pub(super) struct Evaluator<'a> {
    pub(super) context: Context<'a>,
    pub(super) encoding: &'a Encoding,
    /// The last feasible design.
    pub(super) working: WorkingDesign<'a>,
    pub(super) evaluated: u64,
    differing: Vec<EdgeId>,
}

impl<'a> Evaluator<'a> {
    /// An evaluator that starts from the `feasible` design, or from all edges if there is none.
    pub(super) fn new(
        context: Context<'a>,
        encoding: &'a Encoding,
        feasible: Option<&Design>,
    ) -> Result<Self, Unfinished> {
        let graph = context.instance.graph();
        let everything = || Design::from_set(graph, encoding.has_bit.clone());
        let start = feasible.cloned().unwrap_or_else(everything);
        let mut working =
            WorkingDesign::new(context.instance, &encoding.required, context.interrupt, Some(&start))
                .keeping_routes();
        working.route_all()?;
        Ok(Self { context, encoding, working, evaluated: 0, differing: Vec::new() })
    }

    /// Makes a design of `edges`, and counts that as one evaluation.
    pub(super) fn evaluate(&mut self, edges: EdgeSet) -> Result<Design, Unfinished> {
        self.working.check_interrupt()?;
        self.evaluated += 1;
        Ok(Design::from_set(self.context.instance.graph(), edges))
    }

    pub(super) fn is_feasible(&mut self, design: &Design) -> Result<bool, Unfinished> {
        self.differing.clear();
        self.differing.extend(differing_bits(self.working.design.edges(), design.edge_set()));
        self.working.toggle_if_feasible(&self.differing)
    }

    /// Makes `count` random feasible designs, or fewer if the search is stopped. Each design starts with a
    /// random half of the edges, and gets more edges until it is feasible.
    pub(super) fn random_designs(&mut self, count: usize, rng: &mut ChaCha8Rng) -> Vec<Design> {
        let Self { context, encoding, .. } = *self;
        let mut designs = Vec::new();
        while designs.len() < count && !context.interrupt.is_due() {
            let mut edges = EdgeSet::new(context.instance.edges().len());
            let mut missing = encoding.bits.clone();
            move_about_half(&mut missing, &mut edges, rng);
            let Ok(design) = self.add_until_feasible(edges, missing, rng) else { break };
            designs.push(design);
            context.interrupt.design_exists();
        }
        designs
    }

    /// Moves edges from `missing` into `edges`, about half of the remainder at a time, until `edges` is a
    /// feasible design.
    pub(super) fn add_until_feasible(
        &mut self,
        mut edges: EdgeSet,
        mut missing: Vec<EdgeId>,
        rng: &mut ChaCha8Rng,
    ) -> Result<Design, Unfinished> {
        loop {
            let design = self.evaluate(edges.clone())?;
            if self.is_feasible(&design)? {
                return Ok(design);
            }
            if missing.is_empty() {
                return Err(Unfinished::Infeasible);
            }
            move_about_half(&mut missing, &mut edges, rng);
        }
    }
}

fn move_about_half(from: &mut Vec<EdgeId>, to: &mut EdgeSet, rng: &mut ChaCha8Rng) {
    for edge in from.extract_if(.., |_| rng.random()) {
        to.insert(edge);
    }
}

pub(super) fn differing_bits<'a>(one: &'a EdgeSet, other: &'a EdgeSet) -> impl Iterator<Item = EdgeId> + 'a {
    one.without(other).chain(other.without(one))
}

pub(super) fn flip(edges: &mut EdgeSet, edge: EdgeId) {
    if !edges.insert(edge) {
        edges.remove(edge);
    }
}

/// Flips each of `bits` with the probability `chance`. It draws the gaps between flips, which is
/// quicker than a draw for each bit.
pub(super) fn flip_at_random(edges: &mut EdgeSet, bits: &[EdgeId], chance: f64, rng: &mut ChaCha8Rng) {
    if chance <= 0.0 {
        return;
    }
    // The number of bits between two flips has a geometric distribution.
    let log_chance_to_stay = f64::ln_1p(-f64::min(chance, 1.0));
    let mut gap = || ((1.0 - rng.random::<f64>()).ln() / log_chance_to_stay) as usize;
    let mut bits = bits.iter();
    while let Some(&edge) = bits.nth(gap()) {
        flip(edges, edge);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Disjoint;
    use crate::platform::Stop;
    use crate::problem::testing::random_instance;
    use crate::search::{Cache, Interrupt, Settings, random_stream};

    #[test]
    fn the_check_that_keeps_paths_agrees_with_one_from_nothing() {
        let stop = Stop::new();
        let settings = &Settings::default();
        let mut verdicts = [0; 2];
        let instances = (0..300)
            .flat_map(|seed| [Disjoint::Edge, Disjoint::Node].map(|kind| random_instance(seed, kind)));
        for instance in instances.filter(|instance| instance.check_feasible().is_ok()) {
            let encoding = Encoding::of(&instance);
            let interrupt = &Interrupt::at_once(&stop);
            let cache = &Cache::default();
            let context =
                Context { instance: &instance, settings, iteration: 0, best: None, interrupt, cache };
            let mut evaluator = Evaluator::new(context, &encoding, None).unwrap();
            let mut rng = context.rng(0);
            for chance in [0.1, 0.3, 0.8].repeat(10) {
                let mut edges = evaluator.working.design.edges().clone();
                flip_at_random(&mut edges, &encoding.bits, chance, &mut rng);
                let design = evaluator.evaluate(edges).unwrap();
                let expected = instance.is_met_by(&design);
                assert_eq!(evaluator.is_feasible(&design), Ok(expected), "{instance:?} {design:?}");
                verdicts[usize::from(expected)] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
    }

    #[test]
    fn bits_flip_with_the_chance_asked_for() {
        let bits: Vec<_> = (0..10_000).map(EdgeId::new).collect();
        for (chance, expected) in
            [(0.0, 0..=0), (0.35, 3300..=3700), (1.0, 10_000..=10_000), (3.0, 10_000..=10_000)]
        {
            let mut edges = EdgeSet::new(bits.len());
            flip_at_random(&mut edges, &bits, chance, &mut random_stream(1, 0, 0));
            assert!(expected.contains(&edges.len()), "{chance}: {}", edges.len());
        }
    }
}
