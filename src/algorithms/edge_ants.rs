//! The textbook colony. It is the paper's but for `buildPath`: an ant walks each path one edge at a time.

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::colony::ant::{Ant, BuildPath, PathRequest, select_best_of_population};
use super::colony::equations::{assign_probabilities, pick};
use super::colony::parameters::{ALPHA, ANTS, BETA, DEPOSIT, ORDER, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN};
use super::colony::pheromone::Pheromone;
use crate::graph::{EdgeSet, Link, Network, NodeId, Path, distances_from};
use crate::platform::parallel::*;
use crate::problem::Design;
use crate::search::{
    Algorithm, Candidate, CodeLine, Context, Event, Explanation, Kind, Observer, Outcome, Parameter, Solver,
    Step, Unfinished,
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
    parameters: &[ALPHA, BETA, RHO, ANTS, LOOK_AHEAD, TAU_INITIAL, TAU_MIN, TAU_MAX, ORDER, DEPOSIT],
    explanation: Explanation::Steps(pseudocode),
    start: |instance, settings| Box::new(EdgeColony(Pheromone::initialize_trails(instance, settings))),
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

/// Places in the pseudocode.
mod line {
    pub(super) const EACH_ANT: usize = 1;
    pub(super) const DRAW: usize = 3;
    pub(super) const BACK: usize = 4;
    pub(super) const UPDATE: usize = 5;
}

#[derive(Clone)]
struct EdgeColony(Pheromone);

impl Solver for EdgeColony {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let is_watching = steps.is_watching();
        let construct = |number: usize| {
            context.interrupt.check().ok()?;
            let told = (number == 0 && is_watching).then(Vec::new);
            let mut ant = Ant::new(context, number, EdgeWalk { context, pheromone: &self.0, told });
            let solution = ant.construct_solution(context.instance.graph(), |_| false, &mut Observer::none());
            Some((ant, solution.ok()?))
        };
        let first_ants_steps =
            is_watching.then(|| construct(0)).flatten().and_then(|(ant, _)| ant.builder.told);
        let ants = (0..context.settings.whole(&ANTS)).into_par_iter().with_max_len(1);
        let mut outcome = select_best_of_population(ants.filter_map(construct))?;
        self.0.update_pheromones(context, &mut outcome);

        for step in first_ants_steps.into_iter().flatten() {
            steps.see(|| step);
        }
        for (place, design) in outcome.designs.iter().enumerate() {
            let sentence = || msg!("edge-ants-finished", ant = place + 1, cost = number::cost(design.cost()));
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
    pheromone: &'a Pheromone,
    /// Its first steps, if it is being watched.
    told: Option<Vec<Step>>,
}

impl BuildPath for EdgeWalk<'_> {
    /// Draws each next edge by equation 1, among those to nodes not yet visited. At a dead end it steps back.
    fn build_path(
        &mut self,
        request: &PathRequest<'_, impl Network>,
        rng: &mut ChaCha8Rng,
        _: &mut Observer<'_, Event>,
    ) -> Result<Option<Path>, Unfinished> {
        let Context { instance, settings, interrupt, .. } = self.context;
        interrupt.check()?;
        let (graph, pair) = (instance.graph(), request.pair);
        let mut unavailable = Vec::new();
        request.list_unavailable(instance.disjoint(), &mut unavailable);
        let unavailable = EdgeSet::of(graph.edge_count(), unavailable);
        let remaining = (settings.whole(&LOOK_AHEAD) == 1)
            .then(|| distances_from(graph, pair.b, |edge| graph.edge(edge).cost));
        let (alpha, beta) = (settings.get(&ALPHA), settings.get(&BETA));

        let mut is_visited = vec![false; graph.node_count()];
        let (mut path, mut at, mut candidates) = (Path::new(), pair.a, Vec::<Candidate>::new());
        while at != pair.b {
            is_visited[at.index()] = true;
            let is_open = |link: &&Link| !is_visited[link.to.index()] && !unavailable.contains(link.edge);
            let mut count = 0;
            for link in request.network.links(at).iter().filter(is_open) {
                candidates.resize_with(candidates.len().max(count + 1), Candidate::default);
                candidates[count].assess(&[link.edge], request.solution, self.pheromone);
                candidates[count].added_cost +=
                    remaining.as_ref().map_or(0.0, |remaining| remaining[link.to.index()]);
                count += 1;
            }
            if count == 0 {
                let Some(last) = path.pop() else { return Ok(None) };
                self.tell(line::BACK, request, &path, at, |node| msg!("edge-ants-back", node = node));
                at = graph.edge(last).other(at);
                continue;
            }
            let candidates = &mut candidates[..count];
            assign_probabilities(candidates, alpha, beta);
            let chosen = &candidates[pick(candidates, rng.random())];
            path.push(chosen.edges[0]);
            at = graph.edge(chosen.edges[0]).other(at);
            self.tell(line::DRAW, request, &path, at, |node| {
                let (a, b, chance) =
                    (instance.label(pair.a), instance.label(pair.b), number::percent(chosen.probability));
                msg!("edge-ants-walked", a = a, b = b, node = node, count = count, chance = chance)
            });
        }
        Ok(Some(path))
    }
}

impl EdgeWalk<'_> {
    /// Keeps a step that shows the path so far, with a sentence made from the name of `node`.
    fn tell(
        &mut self,
        line: usize,
        request: &PathRequest<'_, impl Network>,
        path: &Path,
        node: NodeId,
        sentence: impl FnOnce(String) -> Message,
    ) {
        let instance = self.context.instance;
        // Half of the steps are left for the other ants' designs.
        if let Some(told) = self.told.as_mut().filter(|told| told.len() < Step::MOST / 2) {
            let edges = EdgeSet::of(
                instance.edges().len(),
                request.solution.edges().iter().chain(path.iter().copied()),
            );
            let step =
                Step::new(line, sentence(instance.label(node)), &Design::from_set(instance.graph(), edges));
            told.push(Step { added: path.clone(), ..step });
        }
    }
}
