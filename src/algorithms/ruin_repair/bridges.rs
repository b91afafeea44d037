//! Finds where a design lacks one or two required edge-disjoint paths, with one depth-first search.
//!
//! Each pair of terminals gives the same random number to both its terminals. A set of nodes then separates
//! some pair exactly if the XOR of the set's numbers is not zero. This test errs with a probability of 2⁻⁶⁴.

use std::ops::Range;

use rand::RngExt;

use crate::graph::{EdgeId, Link, Network, NodeId, Subgraph};
use crate::problem::Requirement;
use crate::search::random_stream;

/// The XOR of the random numbers that pairs of terminals gave to a set of nodes; it is nonzero if the set
/// separates a pair. Entry 0 covers all pairs, and entry 1 only the pairs that need two paths.
type Signature = [u64; 2];

#[derive(Clone, Copy, Default)]
struct Visit {
    /// The node's position in the order of visits, counted over all searches.
    rank: usize,
    /// The index in `Bridges::branches` of the search subtree that this node is the root of, or that this
    /// node's chain of degree-two nodes leads down to.
    branch: usize,
}

/// A subtree of the depth-first search, with the key path (a chain through Steiner nodes of degree two) that
/// leads down to it. A branch can also stand for a whole connected component.
#[derive(Clone)]
pub(super) struct Branch {
    /// The path that leads down to this subtree starts at `upper`, and ends at `lower`, the subtree's root.
    /// For a whole component, both fields hold the root of the search.
    pub(super) upper: NodeId,
    pub(super) lower: NodeId,
    /// The depth-first visit numbers (ranks) of the node `lower` and of all its descendants.
    pub(super) ranks: Range<usize>,
    /// The depth-first visit number of the first node after `upper` on the path to `lower`.
    pub(super) first_rank: usize,
    /// The index in `Bridges::branches` of the entry that stands for this branch's whole connected component.
    pub(super) component: usize,
    pub(super) signature: Signature,
    /// Whether the path from `upper` to `lower` is a bridge between terminals that need two paths.
    pub(super) is_weak: bool,
    /// The low-link value: the lowest visit number that the subtree touches, not counting the path that leads
    /// down to the subtree.
    low: usize,
    /// The last edge of the path from `upper` to `lower`, if the branch has such a path.
    edge: Option<EdgeId>,
    /// The XOR of the hashes of the back edges that leave this branch's subtree.
    cycles: u64,
}

#[derive(Clone)]
struct PathOnCycles {
    /// Any edge of the key path.
    edge: EdgeId,
    /// A hash of the cycles that the path lies on. Paths on exactly the same cycles have the same hash.
    cycles: u64,
    /// A hash of the pairs that need two paths and have exactly one terminal below this path in the search
    /// tree.
    signature: u64,
}

#[derive(Clone)]
pub(super) struct Bridges {
    signatures: Vec<Signature>,
    visits: Vec<Visit>,
    /// The range of visit numbers (ranks) that the latest depth-first search gave out.
    ranks: Range<usize>,
    /// The subtrees of the latest depth-first search, in the order in which they were entered.
    pub(super) branches: Vec<Branch>,
    /// The stack of the depth-first search. Each entry holds the index of an unfinished branch and the number
    /// of its links already followed.
    stack: Vec<(usize, usize)>,
    on_cycles: Vec<PathOnCycles>,
}

impl Bridges {
    /// Prepares searches for `pairs`, none of which may need more than two paths.
    pub(super) fn new(node_count: usize, pairs: &[Requirement]) -> Self {
        debug_assert!(pairs.iter().all(|pair| pair.paths <= 2));
        let mut rng = random_stream(0, 0, 0);
        let mut signatures = vec![[0; 2]; node_count];
        for pair in pairs {
            let number: u64 = rng.random();
            for end in [pair.a, pair.b] {
                signatures[end.index()][..pair.paths as usize].iter_mut().for_each(|word| *word ^= number);
            }
        }
        let visits = vec![Visit::default(); node_count];
        Self {
            signatures,
            visits,
            ranks: 1..1,
            branches: Vec::new(),
            stack: Vec::new(),
            on_cycles: Vec::new(),
        }
    }

    /// Searches the design's connected components that contain `roots`. Returns whether the terminals in
    /// those components have all their required paths.
    pub(super) fn search(&mut self, design: &Subgraph<'_>, roots: &[NodeId]) -> bool {
        self.ranks.start = self.ranks.end;
        self.branches.clear();
        self.on_cycles.clear();
        let mut is_met = true;
        for &root in roots {
            if self.rank(root).is_none() {
                let first = self.branches.len();
                self.explore(design, root);
                let whole = self.branches[first].signature;
                is_met &= whole[0] == 0;
                for branch in &mut self.branches[first + 1..] {
                    branch.is_weak &= branch.signature[1] != whole[1];
                    is_met &= !branch.is_weak;
                }
            }
        }
        is_met
    }

    /// Calls `see` with one edge of each key path that no pair of terminals needs. The latest search must
    /// have found all requirements met.
    ///
    /// Key paths that lie on the same cycles divide the design into pieces that form a ring. Removing one of
    /// these paths turns the others into bridges. So a path can go exactly if no two pieces need two paths
    /// between them.
    pub(super) fn list_spare(&mut self, mut see: impl FnMut(EdgeId)) {
        for branch in &self.branches {
            match (branch.edge, branch.cycles, branch.signature) {
                (Some(edge), 0, [0, _]) => see(edge),
                (Some(edge), cycles @ 1.., [_, signature]) => {
                    self.on_cycles.push(PathOnCycles { edge, cycles, signature })
                }
                _ => {}
            }
        }
        self.on_cycles.sort_unstable_by_key(|path| path.cycles);
        for ring in self.on_cycles.chunk_by(|one, other| one.cycles == other.cycles) {
            if ring.iter().all(|path| path.signature == ring[0].signature) {
                for path in ring {
                    see(path.edge);
                }
            }
        }
    }

    /// Returns the visit number of `node` in the latest depth-first search, or `None` if the search did not
    /// reach the node.
    #[inline]
    pub(super) fn rank(&self, node: NodeId) -> Option<usize> {
        Some(self.visits[node.index()].rank).filter(|&rank| rank >= self.ranks.start)
    }

    /// Whether the step from `from` to `to` runs along a bridge between terminals that need two paths, and
    /// leads away from the node whose visit number is `origin`.
    #[inline]
    pub(super) fn leads_away(&self, from: NodeId, to: NodeId, origin: usize) -> bool {
        let [from, to] = [from, to].map(|node| self.visits[node.index()]);
        let (lower, goes_down) = if to.rank > from.rank { (to, true) } else { (from, false) };
        lower.rank >= self.ranks.start && {
            let branch = &self.branches[lower.branch];
            branch.is_weak
                && self.branches[branch.component].ranks.contains(&origin)
                && goes_down != branch.ranks.contains(&origin)
        }
    }

    fn explore(&mut self, design: &Subgraph<'_>, root: NodeId) {
        let component = self.branches.len();
        self.enter([root; 2], None, self.ranks.end, component);
        while let Some((index, followed)) = self.stack.last_mut() {
            let (index, node) = (*index, self.branches[*index].lower);
            let Some(&first) = design.links(node).get(*followed) else {
                self.leave();
                continue;
            };
            *followed += 1;
            if Some(first.edge) == self.branches[index].edge {
                continue;
            }
            let inner = self.ranks.end;
            let last = self.follow(design, first, self.branches.len());
            if let Some(rank) = self.rank(last.to) {
                self.branches[index].low = self.branches[index].low.min(rank);
                if rank <= self.branches[index].ranks.start {
                    let number = scramble(last.edge);
                    self.on_cycles.push(PathOnCycles { edge: last.edge, cycles: number, signature: 0 });
                    for end in [index, self.visits[last.to.index()].branch] {
                        self.branches[end].cycles ^= number;
                    }
                }
                if self.ranks.end > inner {
                    // The path just followed closes a cycle, so it is not a bridge. Its inner nodes get a
                    // `Branch` of their own.
                    let ranks = inner..self.ranks.end;
                    let signature = [0; 2];
                    self.branches.push(Branch {
                        ranks,
                        signature,
                        is_weak: false,
                        edge: None,
                        ..self.branches[index]
                    });
                }
            } else {
                self.enter([node, last.to], Some(last.edge), inner, component);
            }
        }
    }

    /// Follows `step` onwards through Steiner nodes of degree two, marks them as visited, and returns the
    /// last step taken.
    #[inline]
    fn follow(&mut self, design: &Subgraph<'_>, mut step: Link, branch: usize) -> Link {
        while let &[one, other] = design.links(step.to)
            && self.signatures[step.to.index()][0] == 0
            && self.rank(step.to).is_none()
        {
            self.visits[step.to.index()] = Visit { rank: self.ranks.end, branch };
            self.ranks.end += 1;
            step = if one.edge == step.edge { other } else { one };
        }
        step
    }

    fn enter(
        &mut self,
        [upper, lower]: [NodeId; 2],
        edge: Option<EdgeId>,
        first_rank: usize,
        component: usize,
    ) {
        let rank = self.ranks.end;
        let branch = self.branches.len();
        let signature = self.signatures[lower.index()];
        self.visits[lower.index()] = Visit { rank, branch };
        self.ranks.end += 1;
        self.branches.push(Branch {
            upper,
            lower,
            ranks: rank..rank,
            first_rank,
            component,
            signature,
            is_weak: false,
            low: rank,
            edge,
            cycles: 0,
        });
        self.stack.push((branch, 0));
    }

    fn leave(&mut self) {
        let Some((index, ..)) = self.stack.pop() else { return };
        let branch = &mut self.branches[index];
        branch.ranks.end = self.ranks.end;
        if let Some(&(above, ..)) = self.stack.last() {
            branch.is_weak = branch.low == branch.ranks.start && branch.signature[1] != 0;
            let (low, [all, twice], cycles) = (branch.low, branch.signature, branch.cycles);
            let above = &mut self.branches[above];
            above.cycles ^= cycles;
            above.low = above.low.min(low);
            above.signature = [above.signature[0] ^ all, above.signature[1] ^ twice];
        }
    }
}

/// Hashes `edge` to a pseudo-random number.
fn scramble(edge: EdgeId) -> u64 {
    let mix = |bits: u64| (bits ^ bits >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mix(mix(mix(edge.index() as u64 + 1)))
}
