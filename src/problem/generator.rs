//! Seeded random instances that are always feasible, with edge- or node-disjoint paths.

use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rustc_hash::FxHashSet;

use super::connectivity::Connectivity;
use super::draft::{Coordinates, Draft, Node, NodeKey};
use super::instance::Instance;
use super::requirements::Requirements;
use crate::graph::{Disjoint, Edge, Graph, NodeId, UnionFind};
use crate::text::Message;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum GraphKind {
    /// Any two nodes may be linked, and each pair has its own requirement
    #[default]
    Random,
    /// Near nodes are linked, and a pair needs the lower of its two terminals' levels
    Geometric,
}

/// What to generate. Nodes lie in a square of side 100, and an edge costs its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::Args)]
pub(crate) struct Recipe {
    /// The number of nodes
    #[arg(long, default_value_t = 50)]
    pub(crate) nodes: usize,
    /// The number of edges
    #[arg(long, default_value_t = 250)]
    pub(crate) edges: usize,
    /// The number of terminals
    #[arg(long, default_value_t = 15)]
    pub(crate) terminals: usize,
    /// The most paths that a pair needs
    #[arg(long, default_value_t = 3)]
    pub(crate) max_requirement: u32,
    /// The same seed gives the same instance
    #[arg(long, default_value_t = 1)]
    pub(crate) seed: u64,
    /// The kind of graph
    #[arg(long, value_enum, default_value_t)]
    pub(crate) kind: GraphKind,
}

const MOST_NODES: usize = 100_000;
const MOST_EDGES: usize = 1_000_000;
const MOST_TERMINALS: usize = 1_000;
const MOST_PATHS: usize = 20;
/// The generator tries random graphs and checks them for feasibility only if edges × terminals is at most
/// this, which keeps the check quick. A larger graph is built around links that guarantee feasibility.
const MOST_WORK_TO_CHECK: usize = 30_000_000;
const FREE_ATTEMPTS: usize = 8;

impl Recipe {
    pub(crate) fn generate(&self) -> Result<Instance, Message> {
        self.check()?;
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        let attempts = if self.edges * self.terminals <= MOST_WORK_TO_CHECK { FREE_ATTEMPTS } else { 0 };
        let free = (0..attempts).map(|_| self.draft(false, &mut rng)).find(is_feasible);
        Instance::new(free.unwrap_or_else(|| self.draft(true, &mut rng)))
    }

    /// Fails with the reason if no instance can be made from this recipe.
    pub(crate) fn check(&self) -> Result<(), Message> {
        let within = |name: Message, value: usize, least: usize, most: usize| {
            if (least..=most).contains(&value) {
                return Ok(());
            }
            Err(msg!("generate-out-of-range", name = name, least = least, most = most, value = value))
        };
        let paths = self.max_requirement as usize;
        within(msg!("generate-nodes"), self.nodes, 2, MOST_NODES)?;
        within(msg!("generate-terminals"), self.terminals, 2, self.nodes.min(MOST_TERMINALS))?;
        within(msg!("generate-max-requirement"), paths, 1, (self.nodes - 1).min(MOST_PATHS))?;
        let least = self.backbone().len() + self.nodes - self.terminals.max(paths + 1);
        let most = self.nodes * (self.nodes - 1) / 2;
        if self.edges < least {
            return Err(msg!(
                "generate-too-few-edges",
                nodes = self.nodes,
                terminals = self.terminals,
                paths = paths,
                least = least,
                value = self.edges
            ));
        }
        if self.edges > most {
            return Err(msg!("generate-too-many-edges", nodes = self.nodes, most = most, value = self.edges));
        }
        within(msg!("generate-edges"), self.edges, least, MOST_EDGES)
    }

    /// Links that guarantee feasibility, by giving every two terminals `max_requirement` node-disjoint paths.
    /// The terminals are numbered from 0. The links form a Harary graph, or a clique with extra hub nodes if
    /// the terminals are too few.
    fn backbone(&self) -> Vec<(usize, usize)> {
        let count = self.terminals;
        let paths = self.max_requirement as usize;
        if count <= paths {
            return (0..count).flat_map(|a| (a + 1..=paths).map(move |b| (a, b))).collect();
        }
        if paths == 1 {
            return (1..count).map(|b| (b - 1, b)).collect();
        }
        let around = (0..count).flat_map(|a| (1..=paths / 2).map(move |step| (a, (a + step) % count)));
        let across = (0..count.div_ceil(2) * (paths % 2)).map(|a| (a, (a + count / 2) % count));
        around.chain(across).collect()
    }

    fn draft(&self, planted: bool, rng: &mut ChaCha8Rng) -> Draft {
        let points: Vec<[f64; 2]> = (0..self.nodes)
            .map(|_| [(); 2].map(|()| f64::from(rng.random_range(0..=100_000)) / 1000.0))
            .collect();
        let mut order: Vec<usize> = (0..self.nodes).collect();
        order.shuffle(rng);
        let angle = |&node: &usize| (points[node][1] - 50.0).atan2(points[node][0] - 50.0);
        order[..self.terminals].sort_by(|a, b| angle(a).total_cmp(&angle(b)));

        let backbone = if planted { self.backbone() } else { Vec::new() };
        let backbone = backbone.into_iter().map(|(a, b)| (order[a], order[b]));
        let links = match self.kind {
            GraphKind::Random => self.choose(backbone, &random_links(self.nodes, self.edges, rng), &points),
            GraphKind::Geometric => {
                self.choose(backbone, &near_links(&points, 2 * self.edges / self.nodes + 1), &points)
            }
        };
        let edge = |(a, b): (usize, usize)| {
            let cost = (Coordinates::Plane.distance(points[a], points[b]) * 100.0).round().max(1.0) / 100.0;
            Edge { source: NodeId::new(a), target: NodeId::new(b), cost }
        };
        let kind = if self.kind == GraphKind::Random { "random" } else { "geometric" };
        Draft {
            name: format!("{kind}-{}-{}-seed-{}", self.nodes, self.terminals, self.seed),
            nodes: (0..)
                .zip(&points)
                .map(|(id, &pos)| Node { pos: Some(pos), ..Node::new(NodeKey::Number(id)) })
                .collect(),
            edges: links.into_iter().map(edge).collect(),
            requirements: self
                .requirements(order[..self.terminals].iter().map(|&node| NodeId::new(node)).collect(), rng),
            ..Draft::default()
        }
    }

    /// Picks as many links as the recipe asks for. The `backbone` links come first, then enough links to
    /// connect all nodes, and then further `candidates` in order.
    fn choose(
        &self,
        backbone: impl Iterator<Item = (usize, usize)>,
        candidates: &[(usize, usize)],
        points: &[[f64; 2]],
    ) -> Vec<(usize, usize)> {
        let mut parts = UnionFind::new(self.nodes);
        let mut joins = |&(a, b): &(usize, usize)| parts.join(NodeId::new(a), NodeId::new(b));
        let mut links: Vec<_> = backbone.collect();
        for link in &links {
            joins(link);
        }
        let west_to_east = west_to_east(points);
        let last_resort = west_to_east.windows(2).map(|two| (two[0], two[1]));
        links.extend(candidates.iter().copied().chain(last_resort).filter(&mut joins));

        let mut seen = FxHashSet::default();
        let all = links.iter().chain(candidates).map(|&(a, b)| (a.min(b), a.max(b)));
        let mut links: Vec<_> = all.filter(|&link| seen.insert(link)).take(self.edges).collect();
        links.sort_unstable();
        links
    }

    fn requirements(&self, mut terminals: Vec<NodeId>, rng: &mut ChaCha8Rng) -> Requirements {
        terminals.shuffle(rng);
        let mut requirements = Requirements::default();
        let most = self.max_requirement;
        let level = |index| if index < 2 { most } else { rng.random_range(1..=most) };
        let levels: Vec<u32> = (0..terminals.len()).map(level).collect();
        for b in 1..terminals.len() {
            for a in 0..b {
                let paths = match self.kind {
                    // Each terminal needs at least one path to the previous terminal, so that none is left
                    // without a requirement.
                    GraphKind::Random if a + 1 == b => levels[b],
                    GraphKind::Random => rng.random_range(0..=most),
                    GraphKind::Geometric => levels[a].min(levels[b]),
                };
                requirements.require(terminals[a].min(terminals[b]), terminals[a].max(terminals[b]), paths);
            }
        }
        requirements
    }
}

fn is_feasible(draft: &Draft) -> bool {
    let graph = Graph::new(draft.nodes.len(), draft.edges.clone());
    let pairs = draft.requirements.essential(graph.node_count(), Disjoint::Node);
    Connectivity::new(&graph, Disjoint::Node).first_unmet(&pairs).is_none()
}

/// Draws `count` different links, each pair of nodes being equally likely.
fn random_links(nodes: usize, count: usize, rng: &mut ChaCha8Rng) -> Vec<(usize, usize)> {
    let mut seen = FxHashSet::default();
    let draws = std::iter::repeat_with(|| (rng.random_range(0..nodes), rng.random_range(0..nodes)));
    draws.filter(|&(a, b)| a < b && seen.insert((a, b))).take(count).collect()
}

/// The links from every node to its nearest neighbour, then those to its second nearest, and so on
/// for `count` neighbours.
fn near_links(points: &[[f64; 2]], count: usize) -> Vec<(usize, usize)> {
    let order = west_to_east(points);
    let mut ranked = Vec::new();
    for (index, &node) in order.iter().enumerate() {
        let mut nearest: Vec<(f64, usize)> = Vec::new();
        let mut scan = |others: &mut dyn Iterator<Item = &usize>| {
            for &other in others {
                let [dx, dy] = [0, 1].map(|axis| (points[other][axis] - points[node][axis]).powi(2));
                if nearest.get(count - 1).is_some_and(|&(farthest, _)| dx > farthest) {
                    break;
                }
                nearest.insert(nearest.partition_point(|&(known, _)| known <= dx + dy), (dx + dy, other));
                nearest.truncate(count);
            }
        };
        scan(&mut order[index + 1..].iter());
        scan(&mut order[..index].iter().rev());
        ranked.extend(
            nearest
                .into_iter()
                .enumerate()
                .map(|(rank, (distance, other))| (rank, distance.to_bits(), node, other)),
        );
    }
    ranked.sort_unstable();
    ranked.into_iter().map(|(.., node, other)| (node, other)).collect()
}

fn west_to_east(points: &[[f64; 2]]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a][0].total_cmp(&points[b][0]));
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Flow;

    #[test]
    fn every_recipe_that_is_accepted_gives_its_sizes_and_is_feasible() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        let mut accepted = 0;
        for seed in 0..1500 {
            let kind = if seed % 2 == 0 { GraphKind::Random } else { GraphKind::Geometric };
            let [nodes, edges, terminals] = [14, 40, 10].map(|most| rng.random_range(0..most));
            let recipe =
                Recipe { nodes, edges, terminals, max_requirement: rng.random_range(0..6), seed, kind };
            let Ok(instance) = recipe.generate() else { continue };
            accepted += 1;
            let sizes = (instance.nodes().len(), instance.edges().len(), instance.terminals().count());
            assert_eq!(
                (sizes, instance.requirements().highest()),
                ((nodes, edges, terminals), recipe.max_requirement),
                "{recipe:?}"
            );
            let mut flow = Flow::new(instance.graph(), Disjoint::Node);
            for pair in instance.requirements().pairs() {
                assert_eq!(
                    flow.count(instance.graph(), pair.a, pair.b, pair.paths),
                    pair.paths,
                    "{recipe:?}"
                );
            }
            assert_eq!(recipe.generate().unwrap(), instance);
        }
        assert!(accepted > 150, "only {accepted} recipes were accepted");
    }
}
