//! Lists the candidates for a pair's next path: the first half of the paper's `buildPath`.

use super::atlas::Atlas;
use super::choice::Candidate;
use super::world::World;
use crate::graph::{Disjoint, Network, Path, PathList, PathQuery, Skeleton, Subgraph, Yen};
use crate::problem::Requirement;

pub(super) struct Scout<'a> {
    world: World<'a>,
    atlas: &'a Atlas,
    /// The network that paths run on. None while that is the whole graph and the atlas has sufficed.
    skeleton: Option<Skeleton>,
    is_confined: bool,
    yen: Yen,
    query: PathQuery,
    /// Only grows, so that its paths keep their memory.
    candidates: Vec<Candidate>,
}

impl<'a> Scout<'a> {
    /// A scout of the whole graph.
    pub(super) fn new(world: World<'a>, atlas: &'a Atlas) -> Self {
        let query = PathQuery { k: world.params.paths, ..PathQuery::default() };
        Self {
            world,
            atlas,
            skeleton: None,
            is_confined: false,
            yen: Yen::default(),
            query,
            candidates: Vec::new(),
        }
    }

    /// From now on, looks only within `design`.
    pub(super) fn confine(&mut self, design: &Subgraph<'_>) -> &Skeleton {
        self.is_confined = true;
        self.skeleton
            .insert(Skeleton::of(design, &self.atlas.weights, |node| self.world.instance.node(node).terminal))
    }

    /// The K shortest paths that are disjoint from `existing`, and their ties. `None` if halted.
    pub(super) fn candidates(
        &mut self,
        network: &impl Network,
        bought: &Subgraph<'_>,
        pair: Requirement,
        existing: &[Path],
    ) -> Option<&mut [Candidate]> {
        if self.world.halt.is_due() {
            return None;
        }
        self.ask(network, pair, existing);
        let Self { world, atlas, query, candidates, .. } = self;
        let mut assess = |paths: &PathList| {
            let count = paths.iter().len();
            candidates.resize_with(count.max(candidates.len()), Candidate::default);
            for (candidate, path) in candidates.iter_mut().zip(paths.iter()) {
                candidate.assess(path, bought, world.pheromone);
            }
            count
        };
        let recalled = if self.is_confined { None } else { atlas.recall(query, &mut assess) };
        let count = recalled.or_else(|| {
            let skeleton = self.skeleton.get_or_insert_with(|| atlas.skeleton.clone());
            let paths = self.yen.paths(skeleton, &atlas.weights, query, || world.halt.is_due())?;
            if !self.is_confined {
                atlas.remember(query, paths);
            }
            Some(assess(paths))
        })?;
        Some(&mut candidates[..count])
    }

    fn ask(&mut self, network: &impl Network, pair: Requirement, existing: &[Path]) {
        let PathQuery { source, target, closed, .. } = &mut self.query;
        (*source, *target) = (pair.a, pair.b);
        closed.clear();
        for path in existing {
            closed.extend(path);
            if self.world.instance.disjoint() == Disjoint::Node {
                let inner = network.graph().nodes_along(pair.a, path).take(path.len()).skip(1);
                closed.extend(inner.flat_map(|node| network.links(node)).map(|link| link.edge));
            }
        }
        if !self.is_confined {
            // The atlas should know the query again whatever the order of the paths.
            closed.sort_unstable();
        }
    }
}
