//! Kennedy and Eberhart's binary particle swarm. In an iteration every particle moves once.

use std::sync::Arc;

use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use super::encoding::{Encoding, Evaluator};
use crate::graph::EdgeSet;
use crate::problem::Design;
use crate::search::Kind::{Integer, Real};
use crate::search::{
    Algorithm, CodeLine, Context, Explanation, Observer, Outcome, Parameter, Settings, Solver, Step,
    Unfinished,
};
use crate::text::number;

const PARTICLES: Parameter = Parameter::new(
    "particles",
    Integer(1..=1_000),
    30.0,
    [|| msg!("set-particles"), || msg!("set-particles-help")],
)
.setting_work()
.only_at_start();
const INERTIA: Parameter =
    Parameter::new("inertia", Real(0.0..=1.5), 1.0, [|| msg!("set-inertia"), || msg!("set-inertia-help")]);
const OWN_PULL: Parameter =
    Parameter::new("c1", Real(0.0..=10.0), 2.0, [|| msg!("set-c1"), || msg!("set-c1-help")]).written("c₁");
const SWARM_PULL: Parameter =
    Parameter::new("c2", Real(0.0..=10.0), 2.0, [|| msg!("set-c2"), || msg!("set-c2-help")]).written("c₂");
const SPEED_LIMIT: Parameter = Parameter::new(
    "speed-limit",
    Real(0.0..=20.0),
    5.0,
    [|| msg!("set-speed-limit"), || msg!("set-speed-limit-help")],
)
.advanced();

pub(super) static PSO: Algorithm = Algorithm {
    name: "pso",
    title: || msg!("algorithm-pso"),
    description: || msg!("algorithm-pso-about"),
    usual_evaluations: 30,
    parameters: &[PARTICLES, INERTIA, OWN_PULL, SWARM_PULL, SPEED_LIMIT],
    explanation: Explanation::Steps(pseudocode),
    start: |_, _| Box::<Swarm>::default(),
};

fn pseudocode() -> Vec<CodeLine> {
    vec![
        (0, msg!("pso-code-start")),
        (0, msg!("rival-code-repeat")),
        (1, msg!("pso-code-each")),
        (2, msg!("pso-code-velocity")),
        (2, msg!("pso-code-move")),
        (2, msg!("pso-code-discard")),
        (2, msg!("pso-code-own-best")),
        (1, msg!("pso-code-swarm-best")),
    ]
}

/// Indices into the algorithm's pseudocode. Each step that the window shows highlights one of these lines.
mod line {
    pub(super) const START: usize = 0;
    pub(super) const MOVE: usize = 4;
    pub(super) const DISCARD: usize = 5;
    pub(super) const OWN_BEST: usize = 6;
    pub(super) const SWARM_BEST: usize = 7;
}

#[derive(Clone, Copy)]
struct Parameters {
    particles: usize,
    inertia: f32,
    own_pull: f32,
    swarm_pull: f32,
    speed_limit: f32,
}

impl Parameters {
    fn of(settings: &Settings) -> Self {
        Self {
            particles: settings.whole(&PARTICLES),
            inertia: settings.get(&INERTIA) as f32,
            own_pull: settings.get(&OWN_PULL) as f32,
            swarm_pull: settings.get(&SWARM_PULL) as f32,
            speed_limit: settings.get(&SPEED_LIMIT) as f32,
        }
    }
}

#[derive(Clone, Default)]
struct Swarm {
    /// Each particle's current design, which may be infeasible.
    positions: Vec<Design>,
    /// The best feasible design that each particle has had.
    own_bests: Vec<Design>,
    /// For each particle, the velocity of each of its bits (a design has one bit per edge). A particle's list
    /// is empty until it first moves. The lists are shared, so that copying the swarm is quick.
    velocities: Vec<Arc<[f32]>>,
}

impl Solver for Swarm {
    fn step(&mut self, context: Context<'_>, steps: &mut Observer<'_, Step>) -> Result<Outcome, Unfinished> {
        let parameters = Parameters::of(context.settings);
        let encoding = &context.cached(Encoding::of);
        let rng = &mut context.rng(0);
        let mut evaluator = Evaluator::new(context, encoding, self.own_bests.first())?;
        let line = if let Some(swarm_best) = self.best().cloned() {
            for particle in 0..self.positions.len() {
                context.interrupt.check()?;
                let edges = self.draw_position(particle, &swarm_best, parameters, &evaluator, rng);
                let design = evaluator.evaluate(edges)?;
                let line = if !design.is_cheaper_than(&self.own_bests[particle]) {
                    line::MOVE
                } else if evaluator.is_feasible(&design)? {
                    self.own_bests[particle] = design.clone();
                    line::OWN_BEST
                } else {
                    line::DISCARD
                };
                steps.see(|| self.tell(line, particle, &design));
                self.positions[particle] = design;
            }
            line::SWARM_BEST
        } else {
            self.positions = evaluator.random_designs(parameters.particles, rng);
            self.own_bests = self.positions.clone();
            self.velocities = vec![Arc::default(); self.positions.len()];
            line::START
        };
        if let Some(best) = self.best() {
            steps.see(|| {
                Step::new(
                    line,
                    msg!("pso-best", count = self.positions.len(), cost = number::cost(best.cost())),
                    best,
                )
            });
        }
        Outcome::of(self.own_bests.clone(), evaluator.evaluated)
    }

    fn population(&self) -> &[Design] {
        &self.own_bests
    }

    fn other_bytes(&self) -> usize {
        // Each edge takes 32 bits for its velocity and 1 bit for the position, hence the factor 33 / 32.
        self.velocities.iter().map(|velocity| size_of::<Design>() + size_of_val(&**velocity) * 33 / 32).sum()
    }
}

impl Swarm {
    fn best(&self) -> Option<&Design> {
        self.own_bests.iter().min_by(|one, other| one.compare_cost(other))
    }

    /// Draws the edges of the particle's next design. Each edge's velocity is pulled towards the particle's
    /// and the swarm's best designs. The edge is then included with probability sigmoid(velocity).
    fn draw_position(
        &mut self,
        particle: usize,
        swarm_best: &Design,
        parameters: Parameters,
        evaluator: &Evaluator<'_>,
        rng: &mut ChaCha8Rng,
    ) -> EdgeSet {
        let instance = evaluator.context.instance;
        let Parameters { inertia, own_pull, swarm_pull, speed_limit, .. } = parameters;
        let position = &self.positions[particle];
        let own_best = &self.own_bests[particle];
        let mut edges = EdgeSet::new(instance.edges().len());
        let velocities = evaluator.encoding.bits.iter().enumerate().map(|(index, &edge)| {
            let mut velocity = inertia * self.velocities[particle].get(index).unwrap_or(&0.0);
            for (best, pull) in [(own_best, own_pull), (swarm_best, swarm_pull)] {
                if best.contains(edge) != position.contains(edge) {
                    velocity += if best.contains(edge) { pull } else { -pull } * rng.random::<f32>();
                }
            }
            let velocity = velocity.clamp(-speed_limit, speed_limit);
            if rng.random::<f32>() * (1.0 + (-velocity).exp()) < 1.0 {
                edges.insert(edge);
            }
            velocity
        });
        self.velocities[particle] = velocities.collect();
        edges
    }

    fn tell(&self, line: usize, particle: usize, design: &Design) -> Step {
        let number = particle + 1;
        let cost = number::cost(design.cost());
        let sentence = match line {
            line::DISCARD => msg!("pso-infeasible", number = number, cost = cost),
            line::OWN_BEST => msg!("pso-improved", number = number, cost = cost),
            _ => msg!("pso-moved", number = number, cost = cost),
        };
        Step::new(line, sentence, design).changed_from(&self.positions[particle])
    }
}
