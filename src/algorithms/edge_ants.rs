//! The textbook ant colony. It differs from the paper's colony only in `buildPath`: an ant walks each path
//! one edge at a time.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::colony::ant::{Ant, BuildPath, Member, select_best_of_population};
use super::colony::edge_sets::{AvailableEdges, PrivilegedEdges};
use super::colony::equations::{added_cost, assign_probabilities, mean_pheromone, pick};
use super::colony::parameters::{
    ALPHA, ANTS, BETA, DEPOSIT, ORDER, PairOrder, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN, TrailRules,
};
use super::colony::pheromone::Pheromone;
use super::colony::shortcuts::Round;
use crate::graph::{EdgeId, EdgeSet, Link, Network, NodeId, Path, distances_from};
use crate::platform::parallel::*;
use crate::problem::{Design, Requirement};
use crate::search::{
    Algorithm, Candidate, CodeLine, Context, Event, Explanation, Kind, Observer, Outcome, Parameter,
    Settings, Solver, Step, Unfinished,
};
use crate::text::{Message, number};

const LOOK_AHEAD: Parameter = Parameter::new(
    "look-ahead",
    Kind::Switch,
    1.0,
    [|| msg!("set-look-ahead"), || msg!("set-look-ahead-help")],
);

pub(super) static EDGE_ANTS: Algorithm = Algorithm {
    name: "edge-ants",
    title: || msg!("algorithm-edge-ants"),
    description: || msg!("algorithm-edge-ants-about"),
    usual_evaluations: 10,
    parameters: &[ALPHA, BETA, RHO, ANTS, LOOK_AHEAD, TAU_INITIAL, TAU_MIN, TAU_MAX, ORDER, DEPOSIT],
    explanation: Explanation::Steps(pseudocode),
    start: |instance, settings| {
        Box::new(EdgeColony(Pheromone::initialize_trails(instance, &TrailRules::of(settings))))
    },
};

fn pseudocode() -> Vec<CodeLine> {
    vec![
        (0, msg!("rival-code-repeat")),
        (1, msg!("edge-ants-code-each")),
        (2, msg!("edge-ants-code-paths")),
        (3, msg!("edge-ants-code-draw")),
        (3, msg!("edge-ants-code-back")),
        (1, msg!("edge-ants-code-update")),
    ]
}

/// Indices into the algorithm's pseudocode. Each step that the window shows highlights one of these lines.
mod line {
    pub(super) const EACH_ANT: usize = 1;
    pub(super) const DRAW: usize = 3;
    pub(super) const BACK: usize = 4;
    pub(super) const UPDATE: usize = 5;
}

#[derive(Clone, Copy)]
struct Parameters {
    alpha: f64,
    beta: f64,
    ants: usize,
    looks_ahead: bool,
    order: PairOrder,
    trails: TrailRules,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            alpha: settings.get(&ALPHA),
            beta: settings.get(&BETA),
            ants: settings.whole(&ANTS),
            looks_ahead: settings.whole(&LOOK_AHEAD) == 1,
            order: PairOrder::of(settings),
            trails: TrailRules::of(settings),
        }
    }
}

#[derive(Clone)]
struct EdgeColony(Pheromone);

impl Solver for EdgeColony {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let parameters = Parameters::of(context.settings);
        let walk = |told| EdgeWalk { context, parameters, pheromone: &self.0, told };
        let construct = |number: usize, walk: &mut EdgeWalk<'_>| {
            context.interrupt.check().ok()?;
            let mut ant = Ant::new(context, parameters.order, number);
            let round = Round::First { share_of_work: 1.0 / parameters.ants as f64 };
            let graph = context.instance.graph();
            let solution = ant.construct_solution(graph, walk, round, &mut Observer::none()).ok()?;
            Some(Member { ant, solution })
        };
        if steps.is_watching() {
            let mut watched = walk(Some(Vec::new()));
            construct(0, &mut watched);
            for step in watched.told.into_iter().flatten() {
                steps.see(|| step);
            }
        }
        let numbers = (0..parameters.ants).into_par_iter().with_max_len(1);
        let population = numbers.filter_map(|number| construct(number, &mut walk(None))).collect();
        let mut outcome = select_best_of_population(population)?;
        self.0.update_pheromones(&parameters.trails, context.best, &mut outcome);

        for (index, design) in outcome.designs.iter().enumerate() {
            let sentence = || msg!("edge-ants-finished", ant = index + 1, cost = number::cost(design.cost()));
            steps.see(|| Step::new(line::EACH_ANT, sentence(), design));
        }
        if let Some(design) = &outcome.deposited {
            steps.see(|| {
                Step::new(line::UPDATE, msg!("edge-ants-updated", cost = number::cost(design.cost())), design)
            });
        }
        Ok(outcome)
    }

    fn pheromone(&self) -> Option<&[f64]> {
        Some(&self.0.levels)
    }

    fn set_pheromone(&mut self, levels: &[f64]) {
        self.0.levels = levels.to_vec();
    }
}

struct EdgeWalk<'a> {
    context: Context<'a>,
    parameters: Parameters,
    pheromone: &'a Pheromone,
    /// The first steps of the walk, recorded for display. It is `None` if nobody is watching this ant.
    told: Option<Vec<Step>>,
}

impl BuildPath for EdgeWalk<'_> {
    /// Walks a path by drawing each next edge by the paper's equation 1, among the edges to unvisited nodes.
    /// At a dead end the ant steps back.
    fn build_path(
        &mut self,
        pair: Requirement,
        available: &AvailableEdges<'_, impl Network>,
        privileged: &PrivilegedEdges,
        rng: &mut ChaCha8Rng,
        _: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished> {
        let Context { instance, interrupt, .. } = self.context;
        let Parameters { alpha, beta, looks_ahead, .. } = self.parameters;
        interrupt.check()?;
        let graph = instance.graph();
        let unavailable = EdgeSet::of(graph.edge_count(), available.removed.iter().copied());
        let remaining = looks_ahead.then(|| distances_from(graph, pair.b, |edge| graph.edge(edge).cost));
        let bought = || privileged.0.iter().chain(available.used.iter().flatten().copied());

        let mut is_visited = vec![false; graph.node_count()];
        let mut path = Path::new();
        let mut at = pair.a;
        let mut candidates: Vec<Candidate> = Vec::new();
        while at != pair.b {
            is_visited[at.index()] = true;
            let is_open = |link: &&Link| !is_visited[link.to.index()] && !unavailable.contains(link.edge);
            let mut count = 0;
            for link in available.network.links(at).iter().filter(is_open) {
                candidates.resize_with(candidates.len().max(count + 1), Candidate::default);
                let candidate = &mut candidates[count];
                [link.edge][..].clone_into(&mut candidate.edges);
                let ahead = remaining.as_ref().map_or(0.0, |remaining| remaining[link.to.index()]);
                candidate.added_cost = added_cost(&candidate.edges, privileged, graph) + ahead;
                candidate.pheromone = mean_pheromone(&candidate.edges, privileged, self.pheromone);
                count += 1;
            }
            if count == 0 {
                let Some(last) = path.pop() else { return Ok(None) };
                self.tell(line::BACK, bought(), pair.a, &path, at, |node| {
                    msg!("edge-ants-back", node = node)
                });
                at = graph.edge(last).other(at);
                continue;
            }
            let candidates = &mut candidates[..count];
            assign_probabilities(candidates, alpha, beta);
            let chosen = &candidates[pick(candidates, rng.random())];
            path.push(chosen.edges[0]);
            at = graph.edge(chosen.edges[0]).other(at);
            self.tell(line::DRAW, bought(), pair.a, &path, at, |node| {
                let [a, b] = [pair.a, pair.b].map(|end| instance.label(end));
                let chance = number::percent(chosen.probability);
                msg!("edge-ants-walked", a = a, b = b, node = node, count = count, chance = chance)
            });
        }
        Ok(Some(path))
    }
}

impl EdgeWalk<'_> {
    /// Records a step for display that shows the path so far. `sentence` makes the step's caption from the
    /// name of `node`.
    fn tell(
        &mut self,
        line: usize,
        bought: impl Iterator<Item = EdgeId>,
        start: NodeId,
        path: &Path,
        node: NodeId,
        sentence: impl FnOnce(String) -> Message,
    ) {
        let instance = self.context.instance;
        // The walk may use only half of the steps that can be shown. The rest are kept for showing the other
        // ants' designs.
        if let Some(told) = self.told.as_mut().filter(|told| told.len() < Step::MOST / 2) {
            let edges = EdgeSet::of(instance.edges().len(), bought.chain(path.iter().copied()));
            let step =
                Step::new(line, sentence(instance.label(node)), &Design::from_set(instance.graph(), edges));
            told.push(Step { added: path.clone(), walked_from: Some(start), ..step });
        }
    }
}
