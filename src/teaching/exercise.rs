//! Makes one student's exercise: random pheromone levels drawn from a seed, and what the real colony does
//! with those levels.

use std::sync::Arc;

use rand::RngExt;

use super::decision::Decision;
use super::judging::to_digits;
use super::update::Update;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, BETA, PATHS, RHO, TAU_MAX, TAU_MIN};
use crate::graph::{EdgeId, EdgeSet};
use crate::platform::Stop;
use crate::problem::{Design, EdgeStatus, Instance};
use crate::search::{Choice, Event, Search, Settings, random_stream};
use crate::text::Message;

/// What the exercises of a whole class have in common.
#[derive(Clone, Debug)]
pub(crate) struct Assignment {
    pub(crate) instance: Arc<Instance>,
    pub(crate) alpha: f64,
    pub(crate) beta: f64,
    pub(crate) rho: f64,
    /// K, the number of shortest paths that an ant chooses among.
    pub(crate) paths: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    pub(super) instance: Arc<Instance>,
    pub(super) student: Option<String>,
    pub(super) settings: Settings,
    /// The pheromone level of each edge, indexed by edge id. Each level has two decimals.
    pub(super) pheromone: Vec<f64>,
    /// The ant's choice that the student works out. The random number that picks the path is cut to three
    /// decimals.
    pub(super) decision: Decision,
    /// The edges that the ant's design has before the choice.
    pub(super) bought: EdgeSet,
    pub(super) updates: Vec<(EdgeId, Update)>,
}

/// The lowest and highest pheromone level, in hundredths. They are close enough together that a pheromone
/// update sometimes reaches one of them.
const PHEROMONE_BOUNDS: [u8; 2] = [10, 90];
/// An exercise is picked from the decisions of this many ants.
const ANT_COUNT: usize = 12;
/// An exercise's random number must be this far from every cumulative probability, so that a student's
/// rounding cannot change which path it picks.
const DRAW_MARGIN: f64 = 0.01;

impl Assignment {
    pub(crate) const USUAL_PATHS: u8 = 4;

    /// Makes the exercise for `seed`. Fails if a parameter is out of range, the instance is infeasible, or no
    /// ant has a choice to make.
    pub(crate) fn exercise(&self, seed: u64, student: Option<String>) -> Result<Exercise, Message> {
        let instance = &self.instance;
        let settings = self.settings(seed);
        let [least, most] = PHEROMONE_BOUNDS;
        // The pheromone levels come from random stream `u64::MAX`, which no ant uses.
        let mut rng = random_stream(seed, u64::MAX, 0);
        let pheromone: Vec<f64> =
            instance.edges().iter().map(|_| f64::from(rng.random_range(least..=most)) / 100.0).collect();
        let mut search = Search::new(Arc::clone(instance), &settings)?.with_pheromone(&pheromone);

        let traces = search.traces(&settings, ANT_COUNT, &Stop::new()).unwrap_or_default();
        let (choice, bought) = (traces.iter().flat_map(|events| choices_of(instance, events)))
            .filter(|(choice, _)| can_be_worked_by_hand(choice))
            .min_by_key(|(choice, bought)| shortcomings(choice, bought, self.paths))
            .ok_or_else(|| msg!("exercise-no-choice"))?;
        let choice = Choice { draw: (choice.draw * 1000.0).floor() / 1000.0, ..choice.clone() };
        let decision = Decision::new(instance, &choice, &bought, &pheromone, &settings);

        let outcome = search.iterate(&settings, &Stop::new()).ok_or_else(|| msg!("exercise-no-choice"))?;
        let update = |edge: EdgeId| {
            let delta = f64::from(outcome.best().contains(edge));
            (edge, Update::new(pheromone[edge.index()], delta, &settings))
        };
        let updates = edges_to_update(instance, outcome.best(), &pheromone).into_iter().map(update).collect();
        Ok(Exercise {
            instance: Arc::clone(instance),
            student,
            settings,
            pheromone,
            decision,
            bought,
            updates,
        })
    }

    /// Returns the colony's settings for `seed`, with α, β and ρ rounded to the digits that the sheet prints.
    fn settings(&self, seed: u64) -> Settings {
        let [tau_min, tau_max] = PHEROMONE_BOUNDS.map(|hundredths| f64::from(hundredths) / 100.0);
        Settings::of(&PAPER)
            .with_seed(seed)
            .with(&ALPHA, to_digits(self.alpha, 4))
            .with(&BETA, to_digits(self.beta, 4))
            .with(&RHO, to_digits(self.rho, 4))
            .with(&PATHS, self.paths.into())
            .with(&ANTS, ANT_COUNT as f64)
            .with(&TAU_MIN, tau_min)
            .with(&TAU_MAX, tau_max)
    }
}

/// Lists an ant's choices of paths, each with the edges that the ant had before it. The list ends where the
/// ant first finds no path and has to reroute.
fn choices_of<'a>(instance: &Instance, events: &'a [Event]) -> Vec<(&'a Choice, EdgeSet)> {
    let mut choices = Vec::new();
    let mut bought = EdgeSet::new(instance.edges().len());
    for event in events {
        match event {
            Event::Satisfied { .. } => {}
            Event::Choice(choice) => {
                choices.push((choice, bought.clone()));
                for &edge in &choice.candidates[choice.chosen].edges {
                    bought.insert(edge);
                }
            }
            _ => break,
        }
    }
    choices
}

fn can_be_worked_by_hand(choice: &Choice) -> bool {
    let mut reached = 0.0;
    choice.candidates.len() > 1
        && choice.candidates.iter().all(|path| {
            reached += path.probability;
            !path.is_free() && (choice.draw - reached).abs() > DRAW_MARGIN
        })
}

/// Scores how poor an exercise `choice` would make, as a tuple with the worst fault first; lower is better. A
/// good choice has about K short candidate paths, some edges already paid for, no obvious winner, and an
/// earlier path to avoid.
fn shortcomings(choice: &Choice, bought: &EdgeSet, paths: u8) -> (usize, bool, bool, bool, bool) {
    let candidates = || choice.candidates.iter();
    (
        choice.candidates.len().abs_diff(paths.into()) / 2,
        candidates().any(|path| path.edges.len() > 8),
        !candidates().flat_map(|path| &path.edges).any(|&edge| bought.contains(edge)),
        candidates().any(|path| path.probability > 0.9),
        choice.existing.is_empty(),
    )
}

/// Picks the edges whose pheromone the student updates: two in `best` and two outside it. Each two are those
/// with the most and the least pheromone, so that an update may reach a bound.
fn edges_to_update(instance: &Instance, best: &Design, pheromone: &[f64]) -> Vec<EdgeId> {
    let mut edges: Vec<EdgeId> = instance.edges_with(EdgeStatus::Candidate).collect();
    edges.sort_by(|one, other| pheromone[one.index()].total_cmp(&pheromone[other.index()]));
    let (inside, outside): (Vec<EdgeId>, Vec<EdgeId>) = edges.iter().partition(|&&edge| best.contains(edge));
    let extremes = [inside.first(), inside.last(), outside.first(), outside.last()];
    let mut chosen: Vec<EdgeId> = extremes.into_iter().flatten().copied().collect();
    chosen.sort_unstable();
    chosen.dedup();
    chosen
}
