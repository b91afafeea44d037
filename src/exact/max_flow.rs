//! Flows and smallest cuts with fractional capacities.

/// An arc with less room than this is full.
const FULL: f64 = 1e-9;

/// Arcs come in opposite pairs, `2i` and `2i + 1`.
#[derive(Debug)]
pub(super) struct MaxFlow {
    /// The arcs out of each node, with their heads.
    leaving: Vec<Vec<(u32, u32)>>,
    capacity: Vec<f64>,
    room: Vec<f64>,
    /// The nodes found by the latest search.
    reached: Vec<usize>,
    /// For those, the node and the arc that led there.
    came_from: Vec<Option<(u32, u32)>>,
    source: usize,
    target: usize,
    value: f64,
}

/// Which end of the flow a search starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Source,
    Target,
}

impl MaxFlow {
    pub(super) fn new(node_count: usize) -> Self {
        Self {
            leaving: vec![Vec::new(); node_count],
            capacity: Vec::new(),
            room: Vec::new(),
            reached: Vec::new(),
            came_from: vec![None; node_count],
            source: 0,
            target: 0,
            value: 0.0,
        }
    }

    pub(super) fn link(&mut self, from: usize, to: usize, forward: f64, backward: f64) {
        let arc = self.capacity.len() as u32;
        self.leaving[from].push((arc, to as u32));
        self.leaving[to].push((arc + 1, from as u32));
        self.capacity.extend([forward, backward]);
    }

    pub(super) fn start(&mut self, source: usize, target: usize) {
        self.room.clone_from(&self.capacity);
        (self.source, self.target, self.value) = (source, target, 0.0);
    }

    /// Adds flow until there is `wanted`. Returns whether that was possible.
    pub(super) fn reaches(&mut self, wanted: f64) -> bool {
        while self.value < wanted {
            if !self.search(End::Source) {
                return false;
            }
            let steps = std::iter::successors(self.came_from[self.target], |&(node, _)| {
                self.came_from[node as usize].filter(|_| node as usize != self.source)
            });
            let arcs = steps.map(|(_, arc)| arc as usize);
            let extra = arcs.clone().map(|arc| self.room[arc]).fold(f64::INFINITY, f64::min);
            for arc in arcs {
                self.room[arc] -= extra;
                self.room[arc ^ 1] += extra;
            }
            self.value += extra;
        }
        true
    }

    /// Searches the arcs with room, outwards from the source or back from the target.
    /// Returns whether it met the other end. If not, it has found one side of a smallest cut.
    pub(super) fn search(&mut self, end: End) -> bool {
        let (start, goal) =
            if end == End::Source { (self.source, self.target) } else { (self.target, self.source) };
        for node in self.reached.drain(..) {
            self.came_from[node] = None;
        }
        self.reached.push(start);
        self.came_from[start] = Some((start as u32, 0));
        let (mut next, reversal) = (0, usize::from(end == End::Target));
        while let Some(&node) = self.reached.get(next) {
            next += 1;
            for &(arc, head) in &self.leaving[node] {
                let head = head as usize;
                if self.came_from[head].is_none() && self.room[arc as usize ^ reversal] > FULL {
                    self.came_from[head] = Some((node as u32, arc));
                    self.reached.push(head);
                    if head == goal {
                        return true;
                    }
                }
            }
        }
        false
    }

    pub(super) fn reached(&self) -> &[usize] {
        &self.reached
    }

    pub(super) fn has_reached(&self, node: usize) -> bool {
        self.came_from[node].is_some()
    }

    /// Until the next start, widens the cut found from `end`, so that another one shows.
    pub(super) fn widen_cut(&mut self, end: End, extra: f64) {
        for &node in &self.reached {
            for &(arc, head) in &self.leaving[node] {
                let arc = arc as usize ^ usize::from(end == End::Target);
                if self.came_from[head as usize].is_none() && self.capacity[arc] > 0.0 {
                    self.room[arc] += extra;
                }
            }
        }
    }
}
