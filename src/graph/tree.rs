//! A shortest-path tree towards one root, on the contracted graph of a [`Skeleton`], whose nodes are called
//! junctions.

use std::hint::select_unpredictable;

use super::frontier::Frontier;
use super::skeleton::{BLOCKED, Skeleton};

/// On a contracted graph of up to this many nodes, Bellman–Ford with a queue is faster than Dijkstra.
const SMALL: usize = 128;

#[derive(Default)]
pub(super) struct Tree {
    /// For each node of the contracted graph, its distance to the root, or [`BLOCKED`] if it has no path.
    pub(super) distance: Vec<u64>,
    /// For each node of the contracted graph, the first arc of its shortest path to the root.
    pub(super) next: Vec<u32>,
    root: u32,
    /// A copy of `distance` that is [`BLOCKED`] at the nodes that a new path may not visit: the source, and
    /// those given to [`Self::ban`].
    allowed_distance: Vec<u64>,
    banned: Vec<u32>,
    frontier: Frontier,
}

impl Tree {
    /// Finds each node's shortest path to `root`, among the paths that do not pass through `source`.
    #[expect(clippy::needless_bitwise_bool, reason = "a branch here could not be predicted")]
    pub(super) fn compute(&mut self, skeleton: &Skeleton, root: u32, source: u32) {
        self.distance.clear();
        self.distance.resize(skeleton.junction_count(), BLOCKED);
        self.next.resize(skeleton.junction_count(), 0);
        let distance = &mut self.distance[..];
        let next = &mut self.next[..];
        distance[root as usize] = 0;
        if distance.len() <= SMALL {
            // This is Bellman–Ford with a circular queue, which holds each node at most once. The source is
            // marked as queued from the start, so it is never expanded and no path passes through it.
            let mut queue = [root as u8; 256];
            let mut queued = [false; 256];
            let (mut head, mut end) = (0_u8, 1_u8);
            queued[source as usize] = true;
            while head != end {
                let junction = queue[usize::from(head)];
                head = head.wrapping_add(1);
                queued[usize::from(junction)] = false;
                relax(skeleton, junction.into(), distance, next, |shorter, _, to| {
                    let to = to as u8;
                    queue[usize::from(end)] = to;
                    end = end.wrapping_add(u8::from(shorter & !queued[usize::from(to)]));
                    queued[usize::from(to)] |= shorter;
                });
            }
        } else {
            self.frontier.push_if(true, 0, root);
            while let Some((here, junction)) = self.frontier.pop() {
                if here == distance[junction as usize] && junction != source {
                    relax(skeleton, junction, distance, next, |shorter, there, to| {
                        self.frontier.push_if(shorter, there, to)
                    });
                }
            }
        }
        self.root = root;
        self.allowed_distance.clone_from(&self.distance);
        self.allowed_distance[source as usize] = BLOCKED;
        self.banned.clear();
    }

    #[inline]
    pub(super) fn allowed_distance(&self) -> &[u64] {
        &self.allowed_distance
    }

    /// Keeps paths from passing through `junction`.
    #[inline]
    pub(super) fn ban(&mut self, junction: u32) {
        self.allowed_distance[junction as usize] = BLOCKED;
        self.banned.push(junction);
    }

    #[inline]
    pub(super) fn unban_all(&mut self) {
        for &junction in &self.banned {
            self.allowed_distance[junction as usize] = self.distance[junction as usize];
        }
        self.banned.clear();
    }

    /// Finds the arc out of `junction`, other than `except`, with the lowest weight plus remaining distance
    /// to the root. Returns that sum, which is a lower bound for paths that start with the arc, and the arc.
    #[inline]
    pub(super) fn best_exit(&self, skeleton: &Skeleton, junction: u32, except: u32) -> (u64, u32) {
        let mut least = BLOCKED;
        let mut exit = 0;
        for (first, batch) in skeleton.batches(junction) {
            for (number, arc) in (first..).zip(batch) {
                let bound = select_unpredictable(
                    number == except,
                    BLOCKED,
                    arc.weight + self.allowed_distance[arc.to as usize],
                );
                exit = select_unpredictable(bound < least, number, exit);
                least = least.min(bound);
            }
        }
        (least, exit)
    }

    /// Appends `arc` to `path`, followed by the tree's path from the arc's head to the root. If the tree's
    /// path meets a banned node, nothing is appended and the result is false.
    #[inline]
    pub(super) fn follow(&self, skeleton: &Skeleton, mut arc: u32, path: &mut Vec<u32>) -> bool {
        let start = path.len();
        loop {
            path.push(arc);
            let junction = skeleton.arcs[arc as usize].to;
            if junction == self.root {
                return true;
            }
            if self.allowed_distance[junction as usize] == BLOCKED {
                path.truncate(start);
                return false;
            }
            arc = self.next[junction as usize];
        }
    }
}

/// Relaxes each arc that leaves `junction`. For each arc, `on_offer` is told whether the arc gave a shorter
/// path, the weight of that path, and the arc's head.
#[inline]
fn relax(
    skeleton: &Skeleton,
    junction: u32,
    distance: &mut [u64],
    next: &mut [u32],
    mut on_offer: impl FnMut(bool, u64, u32),
) {
    let here = distance[junction as usize];
    for (_, batch) in skeleton.batches(junction) {
        for arc in batch {
            let there = here + arc.weight;
            let to = arc.to as usize;
            let shorter = there < distance[to];
            distance[to] = distance[to].min(there);
            next[to] = select_unpredictable(shorter, arc.twin, next[to]);
            on_offer(shorter, there, arc.to);
        }
    }
}
