//! One iteration as a list of steps to show.

use std::sync::Arc;

use super::engine::IterationTrace;
use crate::graph::{EdgeId, EdgeSet, Flow, NodeId, Path, Subgraph};
use crate::problem::{Instance, Requirement};
use crate::search::{self, Event, Price};
use crate::teaching::Quiz;

/// How far one press of Step goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Unit {
    #[default]
    Decision,
    Pair,
    Ant,
    Iteration,
}

/// Which ants' steps are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Follow {
    #[default]
    EachInTurn,
    /// Only the first ant's steps are explained, while the other ants move beside it.
    AllAtOnce,
    Only(usize),
}

/// What one step of an iteration is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum StepKind {
    /// One action of an ant that is building its design. `event` is an index into that ant's list of events.
    Work {
        ant: usize,
        event: usize,
    },
    Finished {
        ant: usize,
    },
    Evaporate,
    Deposit,
    /// A step of an algorithm that is explained in sentences and not ant by ant. The number is an index into
    /// the trace's `steps`.
    Told(usize),
}

pub(super) struct StepList {
    pub(super) trace: Arc<IterationTrace>,
    steps: Vec<StepKind>,
}

/// The step of an iteration that is on screen, with all that is needed to draw it.
pub(crate) struct CurrentStep {
    pub(crate) trace: Arc<IterationTrace>,
    /// The index of the step among those of its iteration.
    pub(crate) index: usize,
    pub(crate) step: StepKind,
    /// The ant's design before the step.
    pub(crate) bought: EdgeSet,
    /// If this step finds that a pair of terminals already has enough paths, those paths.
    pub(crate) satisfying: Vec<Path>,
    /// The questions that are asked before the step's outcome is shown.
    pub(super) quiz: Option<Quiz>,
    /// A copy of the ant's choice with its candidates shuffled. If present, it is shown in place of the
    /// original.
    pub(super) shuffled: Option<Event>,
}

impl StepList {
    pub(super) fn new(trace: Arc<IterationTrace>, follow: Follow) -> Self {
        let Some(last) = trace.ants.len().checked_sub(1) else {
            return Self { steps: (0..trace.steps.len()).map(StepKind::Told).collect(), trace };
        };
        let ants = match follow {
            Follow::EachInTurn => 0..=last,
            Follow::AllAtOnce => 0..=0,
            Follow::Only(ant) => ant.min(last)..=ant.min(last),
        };
        let mut steps = Vec::new();
        for ant in ants {
            steps.extend((0..trace.ants[ant].len()).map(|event| StepKind::Work { ant, event }));
            steps.push(StepKind::Finished { ant });
        }
        steps.extend([StepKind::Evaporate, StepKind::Deposit]);
        Self { trace, steps }
    }

    /// The indices of the steps at which the Step button stops, when each press advances by one `unit`.
    pub(super) fn stops(&self, unit: Unit) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.steps.len()).filter(move |&index| match unit {
            Unit::Decision => true,
            Unit::Pair => self.pair_at(index).is_none() || self.pair_at(index) != self.pair_at(index + 1),
            Unit::Ant => !matches!(self.steps[index], StepKind::Work { .. }),
            Unit::Iteration => false,
        })
    }

    pub(super) fn current_step(&self, index: usize, instance: &Instance) -> CurrentStep {
        let graph = instance.graph();
        let step = self.steps[index].clone();
        let earlier = match &step {
            StepKind::Work { ant, event } => &self.trace.ants[*ant][..*event],
            StepKind::Finished { ant } => &self.trace.ants[*ant],
            StepKind::Evaporate | StepKind::Deposit | StepKind::Told(_) => &[][..],
        };
        let mut bought = EdgeSet::new(graph.edge_count());
        for event in earlier {
            apply(event, &mut bought);
        }
        let mut current_step = CurrentStep {
            trace: Arc::clone(&self.trace),
            index,
            step,
            bought,
            satisfying: Vec::new(),
            quiz: None,
            shuffled: None,
        };
        if let Some(&Event::Satisfied { pair, .. }) = current_step.event() {
            let mut flow = Flow::new(graph, instance.disjoint());
            let design = Subgraph::of(graph, current_step.bought.iter());
            flow.count(&design, pair.a, pair.b, pair.paths);
            current_step.satisfying = flow.paths(&design);
        }
        current_step
    }

    fn pair_at(&self, index: usize) -> Option<Requirement> {
        match self.steps.get(index)? {
            StepKind::Work { ant, event } => pair_of(&self.trace.ants[*ant][*event]),
            _ => None,
        }
    }
}

impl CurrentStep {
    pub(crate) fn event(&self) -> Option<&Event> {
        match &self.step {
            StepKind::Work { ant, event } => self.shuffled.as_ref().or(Some(&self.trace.ants[*ant][*event])),
            _ => None,
        }
    }

    /// The price that the current ant has put on each edge, or `None` if its algorithm does not price edges.
    pub(crate) fn prices(&self) -> Option<&[Price]> {
        match self.trace.ants[self.ant()?].first()? {
            Event::Prices(prices) => Some(prices),
            _ => None,
        }
    }

    pub(crate) fn told(&self) -> Option<&search::Step> {
        if let StepKind::Told(index) = self.step { self.trace.steps.get(index) } else { None }
    }

    pub(crate) fn ant(&self) -> Option<usize> {
        match self.step {
            StepKind::Work { ant, .. } | StepKind::Finished { ant } => Some(ant),
            StepKind::Evaporate | StepKind::Deposit | StepKind::Told(_) => None,
        }
    }

    pub(crate) fn pair(&self) -> Option<Requirement> {
        pair_of(self.event()?)
    }
}

/// The node that the ant started from and the edges that it walked, if it walked in this event.
pub(crate) fn walked_path(event: &Event) -> Option<(NodeId, &[EdgeId])> {
    match event {
        Event::Choice(choice) => Some((choice.pair.a, &choice.candidates[choice.chosen].edges)),
        Event::Repair(step) | Event::Route(step) => Some((step.pair.a, &step.walk)),
        Event::Inherit(_)
        | Event::Satisfied { .. }
        | Event::Search { .. }
        | Event::Prices(_)
        | Event::Drop(_) => None,
    }
}

fn pair_of(event: &Event) -> Option<Requirement> {
    match event {
        Event::Satisfied { pair, .. } => Some(*pair),
        Event::Choice(choice) => Some(choice.pair),
        Event::Repair(step) | Event::Route(step) => Some(step.pair),
        Event::Inherit(_) | Event::Search { .. } | Event::Prices(_) | Event::Drop(_) => None,
    }
}

fn apply(event: &Event, bought: &mut EdgeSet) {
    let (dropped, added) = match event {
        Event::Satisfied { .. } | Event::Prices(_) => return,
        Event::Drop(edges) => (&edges[..], Vec::new()),
        Event::Inherit(edges) => (&[][..], edges.clone()),
        Event::Choice(choice) => (&[][..], choice.candidates[choice.chosen].edges.clone()),
        Event::Repair(step) | Event::Route(step) => (&step.dropped[..], step.paths.concat()),
        Event::Search { dropped, added } => (&dropped[..], added.clone()),
    };
    for &edge in dropped {
        bought.remove(edge);
    }
    for edge in added {
        bought.insert(edge);
    }
}
