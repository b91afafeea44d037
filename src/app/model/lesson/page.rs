//! A page of a lesson, and its scene, which describes what the window shows beside the page's text.

use serde::{Deserialize, Serialize};

use super::question::Question;
use super::text::Text;
use crate::app::model::action::Tab;
use crate::app::model::run::{Axis, Speed};
use crate::graph::{EdgeId, Network, NodeId};
use crate::problem::Instance;
use crate::text::Message;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Page {
    pub(crate) heading: Text,
    pub(crate) text: Text,
    /// Whether this page reveals the answers to the predictions that earlier pages asked for.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) explains: bool,
    /// Whether the student must run the algorithm before turning this page.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) run_first: bool,
    pub(crate) question: Option<Question>,
    /// What the window shows beside the page's text. With `None`, the screen stays as the student left it.
    pub(crate) scene: Option<Scene>,
}

/// Everything that the window shows beside the text of a lesson's page. The lesson's set-ups, the iterations
/// and the steps are numbered from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Scene {
    /// The number, from 1, of the lesson's set-up (an instance with algorithm settings) that the page runs.
    /// `None` means the first.
    pub(crate) setup: Option<usize>,
    /// The numbers of other set-ups (entries of the lesson's `setups`) whose complete runs are drawn on the
    /// plot for comparison.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) beside: Vec<usize>,
    /// The number of iterations that have already been run when the page opens.
    pub(crate) after: u64,
    /// The step to show when the page opens, counted from 1 within the iteration that follows `after`.
    pub(crate) step: Option<usize>,
    /// Whether the run starts by itself when the page opens.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) play: bool,
    pub(crate) speed: Option<Speed>,
    pub(crate) view: View,
    pub(crate) plot: Plot,
    pub(crate) axis: Option<Axis>,
    pub(crate) shows_optimum: bool,
    pub(crate) controls: Vec<Control>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) lit: Vec<Mark>,
    /// Routes through the graph to compare. The window counts the ants on each route, and `Plot::Ways` draws
    /// each route's pheromone.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) ways: Vec<Mark>,
    /// The edges and nodes that are shown as failed when `view` is `View::Break`.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) failed: Vec<Mark>,
    /// The ids of two terminals whose connecting paths are drawn when `view` is `Design` or `Break`.
    pub(crate) pair: Option<[String; 2]>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum View {
    /// Shows the pheromone, the ants and the best design, as the Watch tab does.
    #[default]
    Ants,
    /// Shows only the ants and their pheromone, which is drawn as broad trails.
    Trails,
    /// Shows the best design alone, or the bare graph before any run.
    Design,
    /// Shows the best design. The student can click an edge or a node to make it fail.
    Break,
    /// Shows a puzzle in which the student picks edges, to build a design cheaper than the algorithm's best.
    Build,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Plot {
    #[default]
    None,
    /// Plots the best cost so far.
    Best,
    /// Plots the mean cost of each iteration's designs.
    Mean,
    Diversity,
    /// Plots a histogram of the edges' pheromone levels.
    Trails,
    Ways,
    Temperature,
    /// In place of a plot, explains the algorithm's current step with a table and equations.
    Step,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Control {
    Run,
    Step,
    /// A button that repeats the page's run with the next seed.
    Seed,
    /// One button for each of the lesson's set-ups (an instance with algorithm settings), to switch to it.
    Setups,
    /// A button that repeats the runs on the page's plot with many seeds.
    Repeat,
    /// A slider for the algorithm's parameter with this name.
    #[serde(untagged)]
    Parameter(String),
}

/// A node, an edge or a path that a lesson's page points out on the graph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Mark {
    /// The id of one node, or the ids of the nodes along a path.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) nodes: Vec<String>,
    /// The index of an edge, from 0. Unlike `nodes`, an index can tell parallel edges apart.
    pub(crate) edge: Option<usize>,
    /// The text that the graph's legend shows for this mark.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) label: Text,
}

impl View {
    pub(crate) fn tab(self) -> Tab {
        if matches!(self, Self::Ants | Self::Trails) { Tab::Watch } else { Tab::Inspect }
    }
}

impl Scene {
    /// The index of this scene's entry in the lesson's `setups`. The index was checked when the lesson was
    /// read.
    pub(crate) fn setup_index(&self) -> usize {
        self.setup.map_or(0, |number| number - 1)
    }

    pub(crate) fn ends_of_pair(&self, instance: &Instance) -> Result<Option<[NodeId; 2]>, Message> {
        let Some([a, b]) = &self.pair else { return Ok(None) };
        let ends = [node_called(a, instance)?, node_called(b, instance)?];
        if ends[0] == ends[1] { Err(msg!("lesson-pair-of-one", name = a)) } else { Ok(Some(ends)) }
    }
}

impl Mark {
    /// The marked node, if the mark names exactly one node.
    pub(crate) fn node(&self, instance: &Instance) -> Option<NodeId> {
        let [name] = &self.nodes[..] else { return None };
        node_called(name, instance).ok()
    }

    /// The marked edges. Where parallel edges join two consecutive nodes of the mark, the first edge is
    /// taken.
    pub(crate) fn edges(&self, instance: &Instance) -> Result<Vec<EdgeId>, Message> {
        let mut edges = Vec::new();
        if let Some(index) = self.edge {
            if index >= instance.edges().len() {
                return Err(msg!("lesson-no-such-edge", index = index, count = instance.edges().len()));
            }
            edges.push(EdgeId::new(index));
        }
        let nodes =
            self.nodes.iter().map(|name| node_called(name, instance)).collect::<Result<Vec<_>, _>>()?;
        for (ends, names) in nodes.windows(2).zip(self.nodes.windows(2)) {
            let link = instance.given_graph().links(ends[0]).iter().find(|link| link.to == ends[1]);
            edges.push(link.ok_or_else(|| msg!("lesson-not-linked", a = &names[0], b = &names[1]))?.edge);
        }
        Ok(edges)
    }
}

/// Finds a node by its id, or else by its name.
pub(super) fn node_called(name: &str, instance: &Instance) -> Result<NodeId, Message> {
    let nodes = instance.nodes();
    let by_id = nodes.iter().position(|node| node.key.to_string() == name);
    let index = by_id.or_else(|| nodes.iter().position(|node| node.label() == name));
    index.map(NodeId::new).ok_or_else(|| msg!("lesson-no-such-node", name = name))
}
