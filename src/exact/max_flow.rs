//! Flows and smallest cuts with fractional capacities, by Dinic's algorithm.

use crate::platform::Stop;

/// An arc with less room than this is full.
const FULL: f64 = 1e-9;
const UNREACHED: u32 = u32::MAX;

/// The two sets of nodes that a flow runs between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Sources,
    Targets,
}

/// A flow between two sets of nodes. Searches start at the targets and end at the nearest sources,
/// so many sources make them short. Arcs come in opposite pairs, `2i` and `2i + 1`.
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
    /// The nodes found by the latest search. `level` has their distances from where it began.
    reached: Vec<usize>,
    level: Vec<u32>,
    /// How many of each node's arcs lead nowhere at these levels.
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

    /// Begins with no flow between two sets that share no node.
    pub(super) fn start(&mut self, sources: &[usize], targets: &[usize]) {
        for arc in self.changed.drain(..).flat_map(|arc| [arc, arc ^ 1]) {
            self.room[arc] = self.capacity[arc];
        }
        for (nodes, is_source) in [(&self.ends[End::Sources as usize][..], false), (sources, true)] {
            for &node in nodes {
                self.is_source[node] = is_source;
            }
        }
        self.ends = [sources.to_vec(), targets.to_vec()];
        self.value = 0.0;
    }

    /// Adds flow until there is `wanted` or `stop` is due. Returns false if a cut prevents that. The latest search
    /// then shows the targets' side of it.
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

    /// Explores the arcs with room, onwards from the sources or back from the targets.
    /// Returns the nearest sources that it comes to, and goes no further. It gives up beyond `most` nodes.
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

    /// Until the next start, widens each arc of the cut around the targets by 1, so that the next
    /// search finds another cut.
    pub(super) fn widen_cut(&mut self) {
        for &(arc, head) in self.reached.iter().flat_map(|&node| &self.leaving[node]) {
            let arc = arc as usize ^ 1;
            if self.level[head as usize] == UNREACHED && self.capacity[arc] > 0.0 {
                self.room[arc] += 1.0;
                self.changed.push(arc);
            }
        }
    }

    /// Walks down the levels from `source` to a target, listing each node with the arc that leaves it.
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
