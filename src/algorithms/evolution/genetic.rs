//! A genetic algorithm, alone or with simulated annealing as one more operator. An iteration is a generation.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::{POPULATION, Population, Verdict};
use crate::algorithms::annealing::{SWAPS, TEMPERATURE, Walk};
use crate::algorithms::encoding::{Encoding, Evaluator, differing_bits, flip, flip_at_random};
use crate::graph::EdgeSet;
use crate::problem::Design;
use crate::search::Kind::{Integer, Real};
use crate::search::{
    Algorithm, CodeLine, Context, Explanation, Observer, Outcome, Parameter, Settings, Solver, Step,
    Unfinished,
};
use crate::text::{Message, number};

const TOURNAMENT: Parameter = Parameter::new(
    "tournament",
    Integer(1..=100),
    3.0,
    [|| msg!("set-tournament"), || msg!("set-tournament-help")],
);
const CROSSOVER: Parameter = Parameter::new(
    "crossover",
    Real(0.0..=1.0),
    0.9,
    [|| msg!("set-crossover"), || msg!("set-crossover-help")],
);
const MUTATION: Parameter = Parameter::new(
    "mutation",
    Real(0.0..=100.0),
    2.0,
    [|| msg!("set-mutation"), || msg!("set-mutation-help")],
);
const ANNEALED: Parameter = Parameter::new(
    "annealed",
    Real(0.0..=1.0),
    0.01,
    [|| msg!("set-annealed"), || msg!("set-annealed-help")],
)
.setting_work();
const ANNEALING_MOVES: Parameter = Parameter::new(
    "annealing-moves",
    Integer(1..=1_000_000),
    1000.0,
    [|| msg!("set-annealing-moves"), || msg!("set-annealing-moves-help")],
)
.setting_work()
.advanced();

pub(crate) static GA: Algorithm = Algorithm {
    name: "ga",
    title: || msg!("algorithm-ga"),
    description: || msg!("algorithm-ga-about"),
    usual_evaluations: 120,
    parameters: &[POPULATION, TOURNAMENT, CROSSOVER, MUTATION],
    explanation: Explanation::Steps(|| pseudocode(msg!("ga-code-mutate"))),
    start: |_, _| Box::<Genetic>::default(),
};

pub(crate) static GA_SA: Algorithm = Algorithm {
    name: "ga-sa",
    title: || msg!("algorithm-ga-sa"),
    description: || msg!("algorithm-ga-sa-about"),
    usual_evaluations: 700,
    parameters: &[
        POPULATION,
        TOURNAMENT.advanced(),
        CROSSOVER,
        MUTATION,
        ANNEALED,
        ANNEALING_MOVES,
        TEMPERATURE.advanced(),
        SWAPS,
    ],
    explanation: Explanation::Steps(|| pseudocode(msg!("ga-code-mutate-and-anneal"))),
    ..GA
};

fn pseudocode(mutate: Message) -> Vec<CodeLine> {
    vec![
        (0, msg!("evolution-code-start")),
        (0, msg!("rival-code-repeat")),
        (1, msg!("ga-code-each-child")),
        (2, msg!("ga-code-cross")),
        (2, mutate),
        (2, msg!("rival-code-discard")),
        (1, msg!("evolution-code-survive")),
    ]
}

/// Indices into the algorithm's pseudocode. Each step that the window shows highlights one of these lines.
mod line {
    pub(super) const START: usize = 0;
    pub(super) const CROSS: usize = 3;
    pub(super) const MUTATE: usize = 4;
    pub(super) const DISCARD: usize = 5;
    pub(super) const SURVIVE: usize = 6;
}

struct Parameters {
    population: usize,
    tournament: usize,
    crossover_chance: f64,
    /// How many bits flip in a child, on average.
    mutations: f64,
    /// How children are annealed. It is `None` except in `ga-sa`.
    annealing: Option<ChildAnnealing>,
}

#[derive(Clone, Copy)]
struct ChildAnnealing {
    chance: f64,
    moves: usize,
    /// The starting temperature, as a multiple of the median edge cost.
    temperature: f64,
    swap_chance: f64,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            population: settings.whole(&POPULATION),
            tournament: settings.whole(&TOURNAMENT),
            crossover_chance: settings.get(&CROSSOVER),
            mutations: settings.get(&MUTATION),
            annealing: settings.find(&ANNEALED).map(|chance| ChildAnnealing {
                chance,
                moves: settings.whole(&ANNEALING_MOVES),
                temperature: settings.get(&TEMPERATURE),
                swap_chance: settings.get(&SWAPS),
            }),
        }
    }
}

#[derive(Clone, Default)]
struct Genetic {
    population: Population,
}

impl Solver for Genetic {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let parameters = Parameters::of(context.settings);
        let size = parameters.population;
        let rng = &mut context.rng(0);
        let encoding = &context.cached(Encoding::of);
        let mut evaluator = Evaluator::new(context, encoding, self.population.0.first())?;
        if self.population.0.is_empty() {
            let count = self.population.select_survivors(evaluator.random_designs(size, rng), size);
            let outcome = Outcome::of(self.population.0.clone(), evaluator.evaluated)?;
            steps.see(|| {
                self.population.tell(line::START, |cost| {
                    msg!("evolution-started", size = size, count = count, cost = cost)
                })
            });
            return Ok(outcome);
        }
        let mut children = Vec::new();
        for number in 1..=size {
            children.extend(self.breed(number, &parameters, &mut evaluator, rng, steps)?);
        }
        let count = self.population.select_survivors(children, size);
        steps.see(|| {
            self.population
                .tell(line::SURVIVE, |cost| msg!("evolution-survivors", count = count, cost = cost))
        });
        Outcome::of(self.population.0.clone(), evaluator.evaluated)
    }

    fn population(&self) -> &[Design] {
        &self.population.0
    }
}

impl Genetic {
    /// Breeds one child, and returns `None` if it is discarded.
    fn breed(
        &self,
        number: usize,
        parameters: &Parameters,
        evaluator: &mut Evaluator<'_>,
        rng: &mut ChaCha8Rng,
        steps: &mut Observer<'_, Step>,
    ) -> Result<Option<Design>, Unfinished> {
        let instance = evaluator.context.instance;
        let bits = &evaluator.encoding.bits;
        let parents = [(); 2].map(|()| self.tournament(parameters.tournament, rng));
        let is_crossed = rng.random_bool(parameters.crossover_chance);
        let mut edges = if is_crossed {
            two_point_crossover(parents, instance.edges().len(), rng)
        } else {
            parents[0].edge_set().clone()
        };
        let unmutated = steps.is_watching().then(|| Design::from_set(instance.graph(), edges.clone()));
        flip_at_random(&mut edges, bits, parameters.mutations / bits.len() as f64, rng);
        let child = evaluator.evaluate(edges)?;
        if let Some(unmutated) = unmutated {
            steps.see(|| tell_crossover(number, parents, is_crossed, &unmutated));
            let count = unmutated.edge_set().distance(child.edge_set());
            steps.see(|| {
                Step::new(line::MUTATE, msg!("ga-mutated", count = count), &child).changed_from(&unmutated)
            });
        }

        let is_annealed = rng.random_bool(parameters.annealing.map_or(0.0, |annealing| annealing.chance));
        let to_beat = if is_annealed { None } else { self.population.last_survivor(parameters.population) };
        let verdict = Verdict::on(&child, to_beat, evaluator)?;
        if verdict == Verdict::Feasible
            && is_annealed
            && let Some(annealing) = parameters.annealing
        {
            let annealed = anneal(annealing, evaluator, rng)?;
            steps.see(|| {
                let [before, after] = [&child, &annealed].map(|design| number::cost(design.cost()));
                Step::new(line::MUTATE, msg!("ga-annealed", before = before, after = after), &annealed)
                    .changed_from(&child)
            });
            return Ok(Some(annealed));
        }
        steps.see(|| verdict.tell(line::DISCARD, &child));
        Ok((verdict == Verdict::Feasible).then_some(child))
    }

    /// Returns the cheapest of `size` designs drawn at random. The population is sorted by cost, so that
    /// design has the lowest index.
    fn tournament(&self, size: usize, rng: &mut ChaCha8Rng) -> &Design {
        let designs = &self.population.0;
        &designs[(0..size).map(|_| rng.random_range(0..designs.len())).min().unwrap_or(0)]
    }
}

/// The edges of a child that has the second parent's bits between two random points, and the first
/// parent's elsewhere.
fn two_point_crossover([first, second]: [&Design; 2], edge_count: usize, rng: &mut ChaCha8Rng) -> EdgeSet {
    let [one, other] = [(); 2].map(|()| rng.random_range(0..=edge_count));
    let middle = one.min(other)..one.max(other);
    let mut edges = first.edge_set().clone();
    for edge in
        differing_bits(first.edge_set(), second.edge_set()).filter(|edge| middle.contains(&edge.index()))
    {
        flip(&mut edges, edge);
    }
    edges
}

/// Anneals briefly from the evaluator's last feasible design, with a temperature that falls evenly
/// to 0, and returns the best design visited.
fn anneal(
    annealing: ChildAnnealing,
    evaluator: &mut Evaluator<'_>,
    rng: &mut ChaCha8Rng,
) -> Result<Design, Unfinished> {
    let moves = annealing.moves;
    let first = annealing.temperature * evaluator.encoding.typical_cost;
    let mut walk = Walk::new(evaluator, annealing.swap_chance);
    for left in (1..=moves).rev() {
        walk.try_move(first * left as f64 / moves as f64, rng)?;
    }
    Ok(walk.best)
}

fn tell_crossover(number: usize, parents: [&Design; 2], is_crossed: bool, child: &Design) -> Step {
    let [first, second] = parents.map(|parent| number::cost(parent.cost()));
    if !is_crossed {
        return Step::new(line::CROSS, msg!("ga-copied", number = number, first = first), child);
    }
    let sentence = msg!("ga-crossed", number = number, first = first, second = second);
    Step::new(line::CROSS, sentence, child).child_of(parents)
}
