//! Eshelman's CHC: cross-generational elitist selection, heterogeneous recombination and cataclysmic
//! mutation. `chc-ls` adds the paper's local search.
//!
//! In most generations few pairs mate, or none. So one iteration runs generations until it has evaluated a
//! population's worth of designs, as a generation of the genetic algorithm does, or until it restarts.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;

use super::{POPULATION, Population, Verdict};
use crate::algorithms::colony::ant::Ant;
use crate::algorithms::colony::build_path::PathChooser;
use crate::algorithms::colony::pheromone::Pheromone;
use crate::algorithms::colony::shortcuts::PathCache;
use crate::algorithms::colony::{self, PAPER_LS};
use crate::algorithms::encoding::{Encoding, Evaluator, differing_bits, flip, flip_at_random};
use crate::platform::parallel::*;
use crate::problem::Design;
use crate::search::Kind::Real;
use crate::search::{
    Algorithm, CodeLine, Context, Explanation, Observer, Outcome, Parameter, Role, Settings, Solver, Step,
    Unfinished,
};
use crate::text::{Message, number};

const THRESHOLD: Parameter = Parameter::new(
    "threshold",
    Real(0.0..=0.5),
    0.25,
    [|| msg!("set-threshold"), || msg!("set-threshold-help")],
)
.only_at_start();
const CATACLYSM: Parameter = Parameter::new(
    "cataclysm",
    Real(0.0..=1.0),
    0.35,
    [|| msg!("set-cataclysm"), || msg!("set-cataclysm-help")],
);
const SEARCHED: Parameter =
    Parameter::new("searched", Real(0.0..=1.0), 1.0, [|| msg!("set-searched"), || msg!("set-searched-help")])
        .setting_work();

pub(crate) static CHC: Algorithm = Algorithm {
    name: "chc",
    title: || msg!("algorithm-chc"),
    description: || msg!("algorithm-chc-about"),
    usual_evaluations: 140,
    parameters: &[POPULATION, THRESHOLD, CATACLYSM],
    explanation: Explanation::Steps(|| pseudocode(msg!("chc-code-discard"))),
    start: |_, _| Box::<Chc>::default(),
};

pub(crate) static CHC_LS: Algorithm = Algorithm {
    name: "chc-ls",
    title: || msg!("algorithm-chc-ls"),
    description: || msg!("algorithm-chc-ls-about"),
    usual_evaluations: 100,
    parameters: &[
        POPULATION.with_default(60.0),
        THRESHOLD.with_default(0.02),
        CATACLYSM.with_default(0.1),
        SEARCHED,
    ],
    explanation: Explanation::Steps(|| pseudocode(msg!("chc-code-discard-and-search"))),
    ..CHC
};

fn pseudocode(check: Message) -> Vec<CodeLine> {
    vec![
        (0, msg!("evolution-code-start")),
        (0, msg!("rival-code-repeat")),
        (1, msg!("chc-code-pair")),
        (2, msg!("chc-code-too-alike")),
        (2, msg!("chc-code-cross")),
        (2, check),
        (1, msg!("evolution-code-survive")),
        (1, msg!("chc-code-lower")),
        (1, msg!("chc-code-restart")),
    ]
}

/// Indices into the algorithm's pseudocode. Each step that the window shows highlights one of these lines.
mod line {
    pub(super) const START: usize = 0;
    pub(super) const TOO_ALIKE: usize = 3;
    pub(super) const CROSS: usize = 4;
    pub(super) const CHECK: usize = 5;
    pub(super) const SURVIVE: usize = 6;
    pub(super) const LOWER: usize = 7;
    pub(super) const RESTART: usize = 8;
}

struct Parameters {
    population: usize,
    /// The mating threshold at the start and after a restart, as a share of the number of bits (one per
    /// edge). Two designs mate only if half their Hamming distance is above the threshold.
    first_threshold: f64,
    /// The share of the bits (one per edge) that a restart flips in each copy of the best design.
    cataclysm: f64,
    /// The probability that a child is improved by local search. It is 0 except in the `chc-ls` algorithm.
    search_chance: f64,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            population: settings.whole(&POPULATION),
            first_threshold: settings.get(&THRESHOLD),
            cataclysm: settings.get(&CATACLYSM),
            search_chance: settings.find(&SEARCHED).unwrap_or(0.0),
        }
    }
}

#[derive(Clone, Default)]
struct Chc {
    population: Population,
    /// The threshold d. Two designs mate only if half their Hamming distance is above it.
    threshold: usize,
}

/// The feasible children of a generation, split by whether they are still to be improved by local search.
#[derive(Default)]
struct Children {
    finished: Vec<Design>,
    to_search: Vec<Design>,
}

impl Solver for Chc {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let parameters = Parameters::of(context.settings);
        let size = parameters.population;
        let rng = &mut context.rng(0);
        let encoding = &context.cached(Encoding::of);
        let first_threshold = (parameters.first_threshold * encoding.bits.len() as f64) as usize;
        let mut evaluator = Evaluator::new(context, encoding, self.population.0.first())?;
        if self.population.0.is_empty() {
            let count = self.population.select_survivors(evaluator.random_designs(size, rng), size);
            self.threshold = first_threshold;
            let outcome = Outcome::of(self.population.0.clone(), evaluator.evaluated)?;
            steps.see(|| {
                self.population.tell(line::START, |cost| {
                    msg!("evolution-started", size = size, count = count, cost = cost)
                })
            });
            return Ok(outcome);
        }

        let mut restarted = false;
        while !restarted && evaluator.evaluated < size as u64 {
            context.interrupt.check()?;
            let count = self.breed_generation(&parameters, &mut evaluator, rng, steps)?;
            if count > 0 {
                steps.see(|| {
                    self.population
                        .tell(line::SURVIVE, |cost| msg!("evolution-survivors", count = count, cost = cost))
                });
            } else if self.threshold > 0 {
                self.threshold -= 1;
                steps.see(|| {
                    self.population.tell(line::LOWER, |cost| {
                        msg!("chc-lowered", cost = cost, threshold = self.threshold)
                    })
                });
            } else {
                let mutants = mutants_of(&self.population.0[0], &parameters, &mut evaluator, rng)?;
                self.population.0.truncate(1);
                self.population.select_survivors(mutants, size);
                self.threshold = first_threshold;
                restarted = true;
                steps.see(|| {
                    self.population.tell(line::RESTART, |cost| {
                        msg!("chc-restarted", cost = cost, threshold = self.threshold)
                    })
                });
            }
        }
        Ok(Outcome { restarted, ..Outcome::of(self.population.0.clone(), evaluator.evaluated)? })
    }

    fn population(&self) -> &[Design] {
        &self.population.0
    }
}

impl Chc {
    /// Pairs the designs at random, and mates those that differ enough. Returns how many children survive.
    fn breed_generation(
        &mut self,
        parameters: &Parameters,
        evaluator: &mut Evaluator<'_>,
        rng: &mut ChaCha8Rng,
        steps: &mut Observer<'_, Step>,
    ) -> Result<usize, Unfinished> {
        let mut order: Vec<&Design> = self.population.0.iter().collect();
        order.shuffle(rng);
        let distance = |[one, other]: [&Design; 2]| one.edge_set().distance(other.edge_set());
        let (unlike, alike): (Vec<[&Design; 2]>, Vec<_>) =
            order.as_chunks().0.iter().partition(|&&pair| distance(pair) > 2 * self.threshold);
        if let Some(&pair) = alike.first() {
            steps.see(|| {
                let sentence = msg!(
                    "chc-too-alike",
                    count = alike.len(),
                    pairs = order.len() / 2,
                    distance = distance(pair),
                    threshold = self.threshold
                );
                Step { role: Role::Unmated, ..Step::new(line::TOO_ALIKE, sentence, pair[0]).child_of(pair) }
            });
        }
        let mut children = Children::default();
        for parents in unlike {
            self.mate(parents, parameters, &mut children, evaluator, rng, steps)?;
        }
        children.finished.extend(search_locally(&children.to_search, evaluator, steps));
        Ok(self.population.select_survivors(children.finished, parameters.population))
    }

    /// Half-uniform crossover: the parents swap exactly half of the bits in which they differ.
    fn mate(
        &self,
        parents: [&Design; 2],
        parameters: &Parameters,
        children: &mut Children,
        evaluator: &mut Evaluator<'_>,
        rng: &mut ChaCha8Rng,
        steps: &mut Observer<'_, Step>,
    ) -> Result<(), Unfinished> {
        let mut differing: Vec<_> = differing_bits(parents[0].edge_set(), parents[1].edge_set()).collect();
        let distance = differing.len();
        let (swapped, _) = differing.partial_shuffle(rng, distance / 2);
        for [parent, other] in [parents, [parents[1], parents[0]]] {
            let mut edges = parent.edge_set().clone();
            for &edge in &*swapped {
                flip(&mut edges, edge);
            }
            let child = evaluator.evaluate(edges)?;
            steps.see(|| {
                let [first, second] = [parent, other].map(|parent| number::cost(parent.cost()));
                let sentence = msg!(
                    "chc-crossed",
                    first = first,
                    second = second,
                    distance = distance,
                    count = distance / 2
                );
                Step::new(line::CROSS, sentence, &child).child_of([parent, other])
            });
            let is_searched = rng.random_bool(parameters.search_chance);
            let to_beat =
                if is_searched { None } else { self.population.last_survivor(parameters.population) };
            let verdict = Verdict::on(&child, to_beat, evaluator)?;
            steps.see(|| verdict.tell(line::CHECK, &child));
            if verdict != Verdict::Feasible {
                continue;
            }
            if is_searched {
                children.to_search.push(child);
            } else {
                children.finished.push(child);
            }
        }
        Ok(())
    }
}

/// Improves `designs` by the paper's local search, with the paper's parameters and the same
/// pheromone on every edge.
fn search_locally(
    designs: &[Design],
    evaluator: &mut Evaluator<'_>,
    steps: &mut Observer<'_, Step>,
) -> Vec<Design> {
    if designs.is_empty() {
        return Vec::new();
    }
    let context = evaluator.context;
    let cache = &context.cached(PathCache::of);
    let paper = colony::parameters::Parameters::of(&Settings::of(&PAPER_LS));
    let pheromone = Pheromone::initialize_trails(context.instance, &paper.trails);
    let search = |(index, design): (usize, &Design)| {
        context.interrupt.check().ok()?;
        // The ants use random streams from 1 up, because the generation itself uses stream 0.
        let mut ant = Ant::new(context, paper.order, 1 + index);
        let mut chooser = PathChooser::new(context, &paper, &pheromone, cache);
        Some((ant.local_search(design.clone(), &mut chooser, &mut Observer::none()), ant.constructions))
    };
    let (searched, rounds): (Vec<Design>, Vec<u64>) =
        designs.par_iter().enumerate().filter_map(search).unzip();
    evaluator.evaluated += rounds.iter().sum::<u64>();
    for (child, searched) in designs.iter().zip(&searched) {
        steps.see(|| {
            let [before, after] = [child, searched].map(|design| number::cost(design.cost()));
            Step::new(line::CHECK, msg!("chc-searched", before = before, after = after), searched)
                .changed_from(child)
        });
    }
    searched
}

/// Makes copies of `best` with many bits flipped. Nearly all copies would be infeasible, so each one gets
/// some of its removed edges back until it is feasible.
fn mutants_of(
    best: &Design,
    parameters: &Parameters,
    evaluator: &mut Evaluator<'_>,
    rng: &mut ChaCha8Rng,
) -> Result<Vec<Design>, Unfinished> {
    let mutant = |_| {
        let mut edges = best.edge_set().clone();
        flip_at_random(&mut edges, &evaluator.encoding.bits, parameters.cataclysm, rng);
        let lost = best.edge_set().without(&edges).collect();
        evaluator.add_until_feasible(edges, lost, rng)
    };
    (1..parameters.population).map(mutant).collect()
}
