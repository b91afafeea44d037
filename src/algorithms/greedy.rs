//! The baseline, which buys the cheapest augmenting paths pair by pair and then drops the edges
//! that are not needed. Nothing in it is random.

use super::ruin_repair::{NoisyPrices, Prices, Pruning, ReducedRequirements, WorkingDesign};
use crate::problem::Design;
use crate::search::{Algorithm, Context, Explanation, Observer, Outcome, Solver, Step, Unfinished};
use crate::text::number;

pub(super) static GREEDY: Algorithm = Algorithm {
    name: "greedy",
    title: || msg!("algorithm-greedy"),
    description: || msg!("algorithm-greedy-about"),
    usual_evaluations: 1,
    parameters: &[],
    explanation: Explanation::Steps(|| {
        vec![(0, msg!("greedy-code-pairs")), (1, msg!("greedy-code-buy")), (0, msg!("greedy-code-prune"))]
    }),
    start: |_, _| Box::new(Greedy(None)),
};

/// `BUY` and `PRUNE` are indices into the algorithm's pseudocode. Each step that the window shows highlights
/// one of these lines.
const BUY: usize = 1;
const PRUNE: usize = 2;

#[derive(Clone)]
struct Greedy(Option<Design>);

impl Solver for Greedy {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let Context { instance, interrupt, .. } = context;
        let required = context.cached(ReducedRequirements::of);
        let costs = Prices::new(instance.graph(), 0.0, interrupt, |_, cost| cost)?;
        let mut working = WorkingDesign::new(instance, &required, interrupt, None).keeping_routes();
        for (index, pair) in required.pairs.iter().enumerate() {
            let before = steps.is_watching().then(|| working.to_design());
            working.repair(index, &NoisyPrices::without_noise(&required, &costs), &mut Observer::none())?;
            if let Some(before) = before {
                let after = working.to_design();
                let [a, b] = [pair.a, pair.b].map(|end| instance.label(end));
                let cost =
                    number::cost(instance.graph().cost_of(after.edge_set().without(before.edge_set())));
                let sentence = msg!("greedy-bought", a = a, b = b, paths = pair.paths, cost = cost);
                steps.see(|| Step::new(BUY, sentence, &after).changed_from(&before));
            }
        }
        interrupt.design_exists();
        let built = working.to_design();
        working.prune(Pruning::All);
        let design = self.0.insert(working.to_design());
        steps.see(|| {
            let count = built.edge_set().without(design.edge_set()).count();
            Step::new(PRUNE, msg!("greedy-pruned", count = count, cost = number::cost(design.cost())), design)
                .changed_from(&built)
        });
        Outcome::of(vec![design.clone()], 1)
    }

    fn population(&self) -> &[Design] {
        self.0.as_slice()
    }

    fn is_finished(&self) -> bool {
        self.0.is_some()
    }
}
