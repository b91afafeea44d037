//! Joins line ends and point features to the lines that they miss by at most the `--snap` distance.

use rustc_hash::FxHashMap;

use super::ground::{Foot, Ground};
use super::junctions::Junctions;
use super::point_tree::{Entry, PointTree};
use super::stroke::{Approaches, Place, Stroke, Vertex};
use crate::formats::error::Reading;

impl Junctions {
    pub(super) fn snap(&mut self) -> Reading {
        let is_stop = self.stops();
        let is_cut = self.cuts();
        let is_fork: Vec<bool> =
            is_cut.iter().zip(&is_stop).map(|(&is_cut, &is_stop)| is_cut && !is_stop).collect();
        let joined = self.gather_ends(&is_fork);
        let stops = (0..is_stop.len()).filter(|&place| is_stop[place]);
        let entries = stops.map(|place| Entry { point: self.positions[place], label: joined[place] });
        let tree = PointTree::new(self.ground, entries);
        self.rename(|place| joined[place]);

        // A snapped end or point moves onto the nearest line, so that the line itself need not bend.
        let mut landings: FxHashMap<Place, Foot> = FxHashMap::default();
        let mut land = |place: Place, foot: Foot| {
            let nearest = landings.entry(place).or_insert(foot);
            if foot.gap < nearest.gap {
                *nearest = foot;
            }
        };
        let mut approaches = Approaches::within(self.ground.snap, &tree, self.ground);
        for stroke in &mut self.strokes {
            drop_curls(stroke, &is_cut, self.ground);
            for vertex in
                stroke.vertices[1..stroke.vertices.len() - 1].iter().filter(|vertex| is_cut[vertex.place])
            {
                land(vertex.place, Foot { progress: 0.0, point: vertex.point, gap: 0.0 });
            }
            let mut found = approaches.of(stroke)?;
            for near in &found {
                land(near.entry.label, near.foot);
            }
            // If a line's nearest spot is an existing vertex, that vertex becomes the junction. A new vertex
            // beside it would come in a different order on a copy of the line that is drawn in reverse.
            found.retain(|near| {
                let is_at_foot = |end: &&mut Vertex| {
                    !is_cut[end.place] && self.ground.gap(end.point, near.foot.point) <= self.ground.tolerance
                };
                let Some(bend) = stroke.vertices[near.segment..][..2].iter_mut().find(is_at_foot) else {
                    return true;
                };
                bend.place = near.entry.label;
                false
            });
            stroke.pass_through(&found);
            stroke.drop_repeats();
        }
        for (place, foot) in landings {
            self.positions[place] = foot.point;
        }
        Ok(())
    }

    /// Returns, for each point of the map, the line end or fork that it snaps to, or else the point itself. A
    /// fork is a point where lines diverge and none ends.
    fn gather_ends(&self, is_fork: &[bool]) -> Vec<Place> {
        // Snapping spreads from end to end only through unconnected ends, and for at most this many steps.
        // Otherwise a road drawn as many short lines would shrink to a point.
        const MOST_LINKS_IN_A_CHAIN: usize = 16;
        let mut tip_counts = vec![0_usize; self.positions.len()];
        for place in self.tips() {
            tip_counts[place] += 1;
        }
        let ends = || (0..tip_counts.len()).filter(|&place| tip_counts[place] > 0);
        let forks = || (0..is_fork.len()).filter(|&place| is_fork[place]);
        let fork_tree = self.tree_of(forks());
        let tree = self.tree_of(forks().chain(ends()));
        let mut joined: Vec<Option<Place>> = vec![None; self.positions.len()];
        // A fork, where lines diverge, never moves. Line ends near a fork snap to it.
        for fork in forks() {
            joined[fork] = Some(fork);
        }
        for end in ends() {
            joined[end] = fork_tree.nearest(self.positions[end], self.ground.snap);
        }
        for first in ends() {
            if joined[first].is_some() {
                continue;
            }
            joined[first] = Some(first);
            let mut pending = vec![first];
            for _ in 0..MOST_LINKS_IN_A_CHAIN {
                let Some(end) = pending.pop() else { break };
                tree.near_point(self.positions[end], self.ground.snap, |near, _| {
                    if joined[near.label].is_none() {
                        joined[near.label] = Some(first);
                        if tip_counts[near.label] == 1 {
                            pending.push(near.label);
                        }
                    }
                });
            }
        }

        // At most one point feature snaps to each line end, so that two nearby stations stay two nodes.
        let mut has_point = vec![false; self.positions.len()];
        for end in self.of_point.iter().filter_map(|&place| joined[place]) {
            has_point[end] = true;
        }
        for &place in &self.of_point {
            if joined[place].is_none()
                && let Some(end) =
                    tree.nearest(self.positions[place], self.ground.snap).and_then(|end| joined[end])
                && !has_point[end]
            {
                has_point[end] = true;
                joined[place] = Some(end);
            }
        }
        joined.into_iter().enumerate().map(|(place, end)| end.unwrap_or(place)).collect()
    }
}

/// Removes the small loops that snapping leaves in a line. If two vertices were snapped to one place,
/// the bends between them are dropped, provided that all are within the snapping distance of it.
fn drop_curls(stroke: &mut Stroke, is_cut: &[bool], ground: Ground) {
    let mut kept: Vec<Vertex> = Vec::new();
    let mut last_cut = 0;
    for &vertex in &stroke.vertices {
        if is_cut[vertex.place] {
            let is_close = |bend: &Vertex| ground.gap(bend.point, vertex.point) <= ground.snap;
            if kept.get(last_cut).is_some_and(|last| last.place == vertex.place)
                && kept[last_cut + 1..].iter().all(is_close)
            {
                kept.truncate(last_cut);
            }
            last_cut = kept.len();
        }
        kept.push(vertex);
    }
    stroke.vertices = kept;
    stroke.drop_repeats();
}
