//! An A* search for the spur paths of Yen's algorithm. It is needed when following the shortest-path tree
//! would revisit a node of the root path, the prefix that the spur extends.

use std::hint::select_unpredictable;

use super::frontier::Frontier;
use super::skeleton::{BLOCKED, Skeleton};
use super::tree::Tree;

#[derive(Default)]
pub(super) struct Detour {
    /// For each node of the contracted graph, the lowest A* estimate found for a path through the node, and
    /// the arc by which that path arrives.
    reached: Vec<(u64, u32)>,
    frontier: Frontier,
}

impl Detour {
    /// Appends to `path` the shortest path from `start` to the root of `tree` that avoids the nodes banned in
    /// `tree`. Returns the weight, or `None` if there is no path.
    ///
    /// If the weight exceeds `limit`, nothing is appended and the result is only a lower bound.
    pub(super) fn search(
        &mut self,
        skeleton: &Skeleton,
        tree: &Tree,
        start: u32,
        limit: u64,
        path: &mut Vec<u32>,
    ) -> Option<u64> {
        self.frontier.clear();
        self.reached.clear();
        self.reached.resize(skeleton.junction_count(), (BLOCKED, 0));
        expand(skeleton, tree.allowed_distance(), &mut self.reached, &mut self.frontier, start, 0);
        loop {
            let (bound, junction) = self.frontier.pop()?;
            let (known, arc) = self.reached[junction as usize];
            if bound > limit {
                return Some(bound);
            }
            if bound != known {
                continue;
            }
            let first = path.len();
            if tree.follow(skeleton, arc, path) {
                path[first..].reverse();
                let mut at = skeleton.tail(arc);
                while at != start {
                    path.push(self.reached[at as usize].1);
                    at = skeleton.tail(self.reached[at as usize].1);
                }
                path[first..].reverse();
                return Some(bound);
            }
            let here = bound - tree.distance[junction as usize];
            expand(skeleton, tree.allowed_distance(), &mut self.reached, &mut self.frontier, junction, here);
        }
    }
}

// This is a separate function so that the compiler knows that the slices do not overlap.
#[inline(never)]
fn expand(
    skeleton: &Skeleton,
    allowed_distance: &[u64],
    reached: &mut [(u64, u32)],
    frontier: &mut Frontier,
    junction: u32,
    here: u64,
) {
    let reached = &mut reached[..allowed_distance.len()];
    for (first, batch) in skeleton.batches(junction) {
        for (number, arc) in (first..).zip(batch) {
            let bound = here + arc.weight + allowed_distance[arc.to as usize];
            let known = &mut reached[arc.to as usize];
            let shorter = bound < known.0;
            *known = (known.0.min(bound), select_unpredictable(shorter, number, known.1));
            frontier.push_if(shorter, bound, arc.to);
        }
    }
}
