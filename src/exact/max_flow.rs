//! Flows and smallest cuts with fractional capacities, by Dinic's algorithm.

use crate::platform::Stop;

/// An arc with less residual capacity than this counts as saturated.
const FULL: f64 = 1e-9;
const UNREACHED: u32 = u32::MAX;

/// The two sets of nodes that a flow runs between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Sources,
    Targets,
}

/// A maximum flow between two sets of nodes. Each breadth-first search starts at the targets and ends at the
/// nearest sources, so it is short when there are many sources. Arcs `2i` and `2i + 1` are each other's
/// reverse.
#[derive(Debug)]
pub(super) struct MaxFlow {
    /// The arcs out of each node, with their heads.
    leaving: Vec<Vec<(u32, u32)>>,
    capacity: Vec<f64>,
    room: Vec<f64>,
    changed: Vec<usize>,
    ends: [Vec<usize>; 2],
    is_source: Vec<bool>,
    value: f64,
    /// The nodes found by the latest breadth-first search. `level` holds their distances from the start of
    /// that search.
    reached: Vec<usize>,
    level: Vec<u32>,
    /// Dinic's current-arc pointers: how many of each node's arcs have proved to be dead ends in this phase.
    spent: Vec<usize>,
}

impl MaxFlow {
    pub(super) fn new(node_count: usize) -> Self {
        Self {
            leaving: vec![Vec::new(); node_count],
            capacity: Vec::new(),
            room: Vec::new(),
            changed: Vec::new(),
            ends: Default::default(),
            is_source: vec![false; node_count],
            value: 0.0,
            reached: Vec::new(),
            level: vec![UNREACHED; node_count],
            spent: vec![0; node_count],
        }
    }

    pub(super) fn link(&mut self, from: usize, to: usize, forward: f64, backward: f64) {
        let arc = self.capacity.len() as u32;
        self.leaving[from].push((arc, to as u32));
        self.leaving[to].push((arc + 1, from as u32));
        self.capacity.extend([forward, backward]);
        self.room.extend([forward, backward]);
    }

    /// Resets the flow to zero, to run from `sources` to `targets`. The two sets must share no node.
    pub(super) fn start(&mut self, sources: &[usize], targets: &[usize]) {
        for arc in self.changed.drain(..).flat_map(|arc| [arc, arc ^ 1]) {
            self.room[arc] = self.capacity[arc];
        }
        for (nodes, is_source) in [(&self.ends[End::Sources as usize][..], false), (sources, true)] {
            for &node in nodes {
                self.is_source[node] = is_source;
            }
        }
        debug_assert!(targets.iter().all(|&target| !self.is_source[target]));
        self.ends = [sources.to_vec(), targets.to_vec()];
        self.value = 0.0;
    }

    /// Augments the flow until its value is `wanted` or `stop` interrupts. Returns false if a smaller cut
    /// blocks the flow, and [`Self::reached`] then lists the targets' side of that cut.
    pub(super) fn reaches(&mut self, wanted: f64, stop: &Stop) -> bool {
        let mut path = Vec::new();
        for phase in 1.. {
            if self.value >= wanted || phase % 16 == 0 && stop.is_due() {
                break;
            }
            let sources = self.search(End::Targets, usize::MAX);
            if sources.is_empty() {
                return false;
            }
            for source in sources {
                while self.value < wanted && self.find_path(source, &mut path) {
                    let extra = path.iter().map(|&(_, arc)| self.room[arc]).fold(f64::INFINITY, f64::min);
                    for &(_, arc) in &path {
                        self.room[arc] -= extra;
                        self.room[arc ^ 1] += extra;
                        self.changed.push(arc);
                    }
                    self.value += extra;
                }
            }
        }
        true
    }

    /// Searches the residual graph breadth first, forwards from the sources or backwards from the targets, as
    /// `end` says. A search from the targets ends at the nearest sources, and returns them. Either search
    /// gives up after about `most` nodes.
    pub(super) fn search(&mut self, end: End, most: usize) -> Vec<usize> {
        for &node in &self.reached {
            self.level[node] = UNREACHED;
            self.spent[node] = 0;
        }
        self.reached.clone_from(&self.ends[end as usize]);
        for &node in &self.reached {
            self.level[node] = 0;
        }
        let mut sources = Vec::new();
        let mut next = 0;
        let mut last_level = UNREACHED;
        while let Some(&node) =
            self.reached.get(next).filter(|&&node| self.level[node] < last_level && next <= most)
        {
            next += 1;
            for &(arc, head) in &self.leaving[node] {
                let head = head as usize;
                if self.level[head] == UNREACHED && self.room[arc as usize ^ end as usize] > FULL {
                    self.level[head] = self.level[node] + 1;
                    self.reached.push(head);
                    if self.is_source[head] {
                        sources.push(head);
                        last_level = self.level[head];
                    }
                }
            }
        }
        sources
    }

    pub(super) fn source_count(&self) -> usize {
        self.ends[End::Sources as usize].len()
    }

    pub(super) fn reached(&self) -> &[usize] {
        &self.reached
    }

    pub(super) fn has_reached(&self, node: usize) -> bool {
        self.level[node] != UNREACHED
    }

    /// Adds 1 to the capacity of each arc in the cut around the targets, so that the next search finds a
    /// different cut. [`Self::start`] undoes the change.
    pub(super) fn widen_cut(&mut self) {
        for &(arc, head) in self.reached.iter().flat_map(|&node| &self.leaving[node]) {
            let arc = arc as usize ^ 1;
            if self.level[head as usize] == UNREACHED && self.capacity[arc] > 0.0 {
                self.room[arc] += 1.0;
                self.changed.push(arc);
            }
        }
    }

    /// Looks for an augmenting path from `source` to a target in the level graph, and returns whether there
    /// is one. `path` gets each node with the arc that leaves it.
    fn find_path(&mut self, source: usize, path: &mut Vec<(usize, usize)>) -> bool {
        path.clear();
        let mut node = source;
        while self.level[node] > 0 {
            match self.leaving[node].get(self.spent[node]).map(|&(arc, head)| (arc as usize, head as usize)) {
                Some((arc, head)) if self.level[head] == self.level[node] - 1 && self.room[arc] > FULL => {
                    path.push((node, arc));
                    node = head;
                    continue;
                }
                Some(_) => {}
                None => {
                    let Some((previous, _)) = path.pop() else { return false };
                    node = previous;
                }
            }
            self.spent[node] += 1;
        }
        true
    }
}
