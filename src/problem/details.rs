//! What is known of an edge besides its ends and its cost.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::draft::NodeKey;

/// Whether a search is free to choose an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum EdgeStatus {
    #[default]
    Candidate,
    /// The edge exists already, so it is free and in every design.
    Built,
    /// The edge may not be bought, so it is in no design.
    Excluded,
}

impl EdgeStatus {
    pub(crate) const ALL: [Self; 3] = [Self::Candidate, Self::Built, Self::Excluded];

    /// The word that stands for this status in files.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Candidate => "candidate",
            Self::Built => "built",
            Self::Excluded => "excluded",
        }
    }
}

/// The route that an edge follows on a map, as a polyline in the nodes' coordinates. It includes both ends,
/// and may run in either direction.
pub(crate) type Course = Arc<[[f64; 2]]>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct EdgeDetail {
    pub(crate) status: EdgeStatus,
    /// The edge's id in the user's file, kept so that exported results can be joined to that file's records.
    pub(crate) link_id: Option<NodeKey>,
    pub(crate) course: Option<Course>,
    /// The edge's cost, if the cost was measured as the distance to a node whose position was only guessed.
    pub(crate) guessed_cost: Option<f64>,
}

impl EdgeDetail {
    /// The details of an ordinary candidate edge, about which nothing more is known.
    pub(crate) const PLAIN: &Self =
        &Self { status: EdgeStatus::Candidate, link_id: None, course: None, guessed_cost: None };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::EdgeId;
    use crate::problem::testing::instance_of;
    use crate::problem::{Design, Instance};

    /// A triangle with a second edge from 0 to 1. Edge 1 is built and edge 3 excluded.
    fn marked() -> Instance {
        let mut draft = instance_of(&[(0, 1, 1.0), (0, 1, 2.0), (1, 2, 4.0), (0, 2, 8.0)], &[]).to_draft();
        draft.detail_mut(EdgeId::new(1)).status = EdgeStatus::Built;
        draft.detail_mut(EdgeId::new(3)).status = EdgeStatus::Excluded;
        Instance::new(draft).unwrap()
    }

    fn statuses(instance: &Instance) -> Vec<&'static str> {
        instance.graph().edge_ids().map(|edge| instance.status(edge).keyword()).collect()
    }

    #[test]
    fn a_design_has_the_built_edges_for_nothing_and_no_excluded_one() {
        let design = Design::new(&marked(), [2, 3].map(EdgeId::new)).unwrap();
        assert_eq!(design.edges().map(EdgeId::index).collect::<Vec<_>>(), [1, 2]);
        assert_eq!(design.cost(), 4.0);
    }

    #[test]
    fn marks_follow_their_edges_when_a_program_changes_the_public_list() {
        assert_eq!(Instance::new(marked().to_draft()).unwrap(), marked());
        let mut draft = marked().to_draft();
        draft.edges.remove(0);
        assert_eq!(statuses(&Instance::new(draft).unwrap()), ["built", "candidate", "excluded"]);
        let mut draft = marked().to_draft();
        draft.edges.reverse();
        draft.edges[0].cost = 9.0;
        assert_eq!(statuses(&Instance::new(draft).unwrap()), ["excluded", "candidate", "built", "candidate"]);
    }
}
