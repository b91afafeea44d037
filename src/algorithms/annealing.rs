//! Simulated annealing, in which a move adds, removes or swaps single edges. One iteration makes all the
//! moves at one temperature.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use super::encoding::{Encoding, Evaluator, flip};
use crate::graph::EdgeId;
use crate::problem::Design;
use crate::search::Kind::{Integer, Real};
use crate::search::{
    Algorithm, CodeLine, Context, Explanation, Observer, Outcome, Parameter, Role, Settings, Solver, Step,
    Unfinished,
};
use crate::text::{Message, number};

pub(super) const TEMPERATURE: Parameter = Parameter::new(
    "temperature",
    Real(0.0..=10.0),
    0.3,
    [|| msg!("set-temperature"), || msg!("set-temperature-help")],
);
const COOLING: Parameter =
    Parameter::new("cooling", Real(0.0..=1.0), 0.005, [|| msg!("set-cooling"), || msg!("set-cooling-help")]);
const MOVES: Parameter = Parameter::new(
    "moves",
    Integer(1..=10_000_000),
    10_000.0,
    [|| msg!("set-moves"), || msg!("set-moves-help")],
)
.setting_work();
const FROZEN: Parameter =
    Parameter::new("frozen", Real(0.0..=1.0), 0.08, [|| msg!("set-frozen"), || msg!("set-frozen-help")])
        .advanced();
pub(super) const SWAPS: Parameter =
    Parameter::new("swaps", Real(0.0..=1.0), 0.5, [|| msg!("set-swaps"), || msg!("set-swaps-help")])
        .advanced();

pub(super) static SA: Algorithm = Algorithm {
    name: "sa",
    title: || msg!("algorithm-sa"),
    description: || msg!("algorithm-sa-about"),
    usual_evaluations: 10_000,
    parameters: &[TEMPERATURE, COOLING, MOVES, FROZEN, SWAPS],
    explanation: Explanation::Steps(pseudocode),
    start: |_, _| Box::new(Annealing { current: None, warmth: 1.0, temperature: None }),
};

fn pseudocode() -> Vec<CodeLine> {
    vec![
        (0, msg!("sa-code-start")),
        (0, msg!("rival-code-repeat")),
        (1, msg!("sa-code-move")),
        (2, msg!("sa-code-refuse")),
        (2, msg!("rival-code-discard")),
        (2, msg!("sa-code-accept")),
        (1, msg!("sa-code-cool")),
        (1, msg!("sa-code-reheat")),
    ]
}

/// Indices into the algorithm's pseudocode. Each step that the window shows highlights one of these lines.
mod line {
    pub(super) const START: usize = 0;
    pub(super) const REFUSE: usize = 3;
    pub(super) const DISCARD: usize = 4;
    pub(super) const ACCEPT: usize = 5;
    pub(super) const COOL: usize = 6;
    pub(super) const REHEAT: usize = 7;
}

/// The window shows this many moves at the start of an iteration, accepted or not. After that it shows only
/// accepted moves, since most moves fail.
const MOVES_TOLD_IN_FULL: usize = 20;

struct Parameters {
    /// The starting temperature, as a multiple of the median edge cost.
    temperature: f64,
    cooling: f64,
    moves: usize,
    frozen: f64,
    swap_chance: f64,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            temperature: settings.get(&TEMPERATURE),
            cooling: settings.get(&COOLING),
            moves: settings.whole(&MOVES),
            frozen: settings.get(&FROZEN),
            swap_chance: settings.get(&SWAPS),
        }
    }
}

#[derive(Clone)]
struct Annealing {
    current: Option<Design>,
    /// The current temperature as a share of the starting temperature.
    warmth: f64,
    /// The temperature that the next iteration has, unless its parameters change.
    temperature: Option<f64>,
}

impl Solver for Annealing {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let parameters = Parameters::of(context.settings);
        let rng = &mut context.rng(0);
        let encoding = &context.cached(Encoding::of);
        let mut evaluator = Evaluator::new(context, encoding, self.current.as_ref())?;
        if self.current.is_none() {
            let outcome = Outcome::of(evaluator.random_designs(1, rng), evaluator.evaluated)?;
            self.temperature = Some(parameters.temperature * encoding.typical_cost);
            let design = self.current.insert(outcome.best().clone());
            steps.see(|| {
                Step::new(line::START, msg!("sa-started", cost = number::cost(design.cost())), design)
            });
            return Ok(outcome);
        }

        let temperature = parameters.temperature * encoding.typical_cost * self.warmth;
        let moves = parameters.moves;
        let mut walk = Walk::new(&mut evaluator, parameters.swap_chance);
        let mut accepted = 0_usize;
        for count in 1..=moves {
            let Some(attempt) = walk.try_move(temperature, rng)? else { break };
            accepted += usize::from(attempt.verdict == Verdict::Accepted);
            if count <= MOVES_TOLD_IN_FULL || attempt.verdict == Verdict::Accepted && accepted < Step::MOST {
                steps.see(|| walk.tell(&attempt, count, temperature));
            }
        }
        let best = walk.best;
        let current = evaluator.working.to_design();

        self.warmth *= 1.0 - parameters.cooling;
        let restarted = self.warmth < parameters.frozen;
        if restarted {
            self.warmth = 1.0;
        }
        let next = *self.temperature.insert(parameters.temperature * encoding.typical_cost * self.warmth);
        steps.see(|| {
            let next = describe_temperature(next, encoding);
            if restarted {
                Step::new(line::REHEAT, msg!("sa-reheated", temperature = next), &current)
            } else {
                Step::new(
                    line::COOL,
                    msg!("sa-cooled", moves = moves, accepted = accepted, temperature = next),
                    &current,
                )
            }
        });
        self.current = Some(current.clone());
        Ok(Outcome { restarted, ..Outcome::of(vec![best, current], evaluator.evaluated)? })
    }

    fn temperature(&self) -> Option<f64> {
        self.temperature
    }

    fn population(&self) -> &[Design] {
        self.current.as_slice()
    }
}

/// Describes a temperature in two units. One is cost, which the acceptance rule uses, and the other is
/// multiples of the median edge cost, which the slider shows.
fn describe_temperature(temperature: f64, encoding: &Encoding) -> Message {
    let multiple = number::significant(temperature / encoding.typical_cost.max(f64::MIN_POSITIVE), 3);
    msg!("sa-temperature", temperature = number::significant(temperature, 3), multiple = multiple)
}

/// A series of annealing moves, which starts from the evaluator's last feasible design.
pub(super) struct Walk<'w, 'a> {
    evaluator: &'w mut Evaluator<'a>,
    /// The cheapest design visited.
    pub(super) best: Design,
    /// The edges of the current design that a move may remove. A swap draws the edge to drop from this list.
    bought: Vec<EdgeId>,
    swap_chance: f64,
}

pub(super) struct Move {
    /// The two edges of a swap. A single flip has the same edge twice.
    edges: [EdgeId; 2],
    /// How much the move adds to the cost, which is negative for a saving.
    change: f64,
    verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Refused,
    Infeasible,
    Accepted,
}

impl<'w, 'a> Walk<'w, 'a> {
    pub(super) fn new(evaluator: &'w mut Evaluator<'a>, swap_chance: f64) -> Self {
        let best = evaluator.working.to_design();
        let mut walk = Self { evaluator, best, bought: Vec::new(), swap_chance };
        walk.list_bought();
        walk
    }

    /// Flips one edge or swaps two, and accepts or rejects the change by the Metropolis rule. Returns `None`
    /// if there is no edge that a move may change.
    pub(super) fn try_move(
        &mut self,
        temperature: f64,
        rng: &mut ChaCha8Rng,
    ) -> Result<Option<Move>, Unfinished> {
        let Evaluator { encoding, working, evaluated, .. } = &mut *self.evaluator;
        working.check_interrupt()?;
        let Some(&edge) = encoding.bits.choose(rng) else { return Ok(None) };
        let is_swap = !working.design.contains(edge) && rng.random_bool(self.swap_chance);
        let partner = if is_swap { self.bought.choose(rng).copied() } else { None };
        let edges = [edge, partner.unwrap_or(edge)];
        let flipped = &edges[..=usize::from(partner.is_some())];
        let sign = |edge| if working.design.contains(edge) { -1.0 } else { 1.0 };
        let change: f64 =
            flipped.iter().map(|&edge| sign(edge) * working.design.whole().edge(edge).cost).sum();
        *evaluated += 1;

        // The random acceptance test comes first, since it is far quicker than the feasibility check.
        let verdict = if change > 0.0 && rng.random::<f64>() >= (-change / temperature).exp() {
            Verdict::Refused
        } else if working.toggle_if_feasible(flipped)? {
            // If one edge has a huge cost, rounding can give different designs the same floating-point sum.
            // So designs whose sums tie are compared exactly.
            if change < 0.0 && working.cost <= self.best.cost() {
                let design = working.to_design();
                if design.is_cheaper_than(&self.best) {
                    self.best = design;
                }
            }
            self.list_bought();
            Verdict::Accepted
        } else {
            Verdict::Infeasible
        };
        Ok(Some(Move { edges, change, verdict }))
    }

    fn list_bought(&mut self) {
        let Evaluator { encoding, working, .. } = &*self.evaluator;
        self.bought.clear();
        self.bought.extend(working.design.edges().iter().filter(|&edge| encoding.has_bit.contains(edge)));
    }

    fn tell(&self, attempt: &Move, count: usize, temperature: f64) -> Step {
        let current = self.evaluator.working.to_design();
        let mut edges = current.edge_set().clone();
        attempt.edges[..=usize::from(attempt.edges[0] != attempt.edges[1])]
            .iter()
            .for_each(|&edge| flip(&mut edges, edge));
        let other = Design::from_set(self.evaluator.context.instance.graph(), edges);
        let (before, after) =
            if attempt.verdict == Verdict::Accepted { (other, current) } else { (current, other) };

        let amount = number::cost(attempt.change.abs());
        let chance = number::percent((-attempt.change / temperature).exp());
        let temperature = describe_temperature(temperature, self.evaluator.encoding);
        let (line, sentence) = match attempt.verdict {
            Verdict::Refused => (
                line::REFUSE,
                msg!(
                    "sa-refused",
                    count = count,
                    amount = amount,
                    temperature = temperature,
                    chance = chance
                ),
            ),
            Verdict::Infeasible => (line::DISCARD, msg!("sa-infeasible", count = count)),
            Verdict::Accepted if attempt.change > 0.0 => (
                line::ACCEPT,
                msg!(
                    "sa-accepted-dearer",
                    count = count,
                    amount = amount,
                    temperature = temperature,
                    chance = chance
                ),
            ),
            Verdict::Accepted => (line::ACCEPT, msg!("sa-accepted", count = count, amount = amount)),
        };
        let role = if attempt.verdict == Verdict::Accepted { Role::Design } else { Role::Refused };
        Step { role, ..Step::new(line, sentence, &after).changed_from(&before) }
    }
}
