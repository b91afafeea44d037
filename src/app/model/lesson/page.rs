//! A page of a lesson, and the scene that it sets.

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
    /// This page tells how the predictions before it came out.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) explains: bool,
    /// The page turns only once something has been run.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) run_first: bool,
    pub(crate) question: Option<Question>,
    /// A page with no scene leaves the screen as the student has it.
    pub(crate) scene: Option<Scene>,
}

/// All that is on the screen beside a page's words. Set-ups, iterations and steps count from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Scene {
    /// The number of the page's set-up. If it is `None`, the first set-up is used.
    pub(crate) setup: Option<usize>,
    /// The whole runs of these set-ups are on the plot.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) beside: Vec<usize>,
    /// This many iterations are finished when the page opens.
    pub(crate) after: u64,
    /// This step of the next iteration is on show.
    pub(crate) step: Option<usize>,
    /// The run starts by itself.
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
    /// The ants on each of these are counted, and the plot `ways` follows their pheromone.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) ways: Vec<Mark>,
    /// These edges and nodes have failed, in the view `break`.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) failed: Vec<Mark>,
    /// The paths of these two terminals are drawn, in the views `design` and `break`.
    pub(crate) pair: Option<[String; 2]>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum View {
    /// The pheromone, the ants and the best design, as in Watch.
    #[default]
    Ants,
    /// Broad trails and the ants, and nothing else.
    Trails,
    /// The best design alone, or the bare graph before any run.
    Design,
    /// The best design, whose edges and nodes fail at a click.
    Break,
    /// The student buys edges, and must pay less than the set-up's best design.
    Build,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Plot {
    #[default]
    None,
    /// The best cost so far.
    Best,
    /// The mean cost of each iteration's designs.
    Mean,
    Diversity,
    /// A histogram of the pheromone.
    Trails,
    Ways,
    Temperature,
    /// The explanation of the step on show, with its table and its equations.
    Step,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Control {
    Run,
    Step,
    /// A button that runs the set-up again with the next seed.
    Seed,
    /// A button for each set-up.
    Setups,
    /// A button that repeats the page's set-ups with many seeds.
    Repeat,
    /// The slider of the parameter of this name.
    #[serde(untagged)]
    Parameter(String),
}

/// Something on the graph that a page points at.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Mark {
    /// The id of one node, or the ids of the nodes along a path.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) nodes: Vec<String>,
    /// An edge by its index from 0, which tells parallel edges apart.
    pub(crate) edge: Option<usize>,
    /// The legend shows the mark with this label.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) label: Text,
}

impl View {
    pub(crate) fn tab(self) -> Tab {
        if matches!(self, Self::Ants | Self::Trails) { Tab::Watch } else { Tab::Inspect }
    }
}

impl Scene {
    /// The index of its set-up. The lesson has checked that there is one.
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
    /// The node that it marks, if it marks one alone.
    pub(crate) fn node(&self, instance: &Instance) -> Option<NodeId> {
        let [name] = &self.nodes[..] else { return None };
        node_called(name, instance).ok()
    }

    /// The edges that it marks. Between two nodes it takes the first edge.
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
