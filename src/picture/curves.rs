//! Computes the line drawn for each edge, bending it round the nodes that it would otherwise run through.

use std::f32::consts::{FRAC_PI_2, TAU};

use emath::{Pos2, Rect, Vec2};

use super::drawing::{Detail, Drawing};
use super::polyline::{length_of, point_at};
use crate::graph::{Edge, EdgeId, Network, NodeId};
use crate::layout::geometry::{distance_to, length, nearest_on, turn};

/// A node that a line must keep away from.
#[derive(Clone, Copy, PartialEq)]
struct Obstacle {
    centre: Pos2,
    /// The distance that a line keeps from the node's centre where there is room.
    clearance: f32,
    /// The distance that a line always keeps from the node's centre. Nodes are drawn far enough apart that
    /// circles of this radius never overlap.
    body: f32,
}

/// The farthest that an edge bows to get past nodes, in points.
const WIDEST_BOW: f32 = 36.0;
/// In a crowded picture, edges shorter than this are not bent round nodes. Steiner nodes are hidden there, so
/// a short edge looks like part of a longer line.
const SHORTEST_BENT_IN_A_CROWD: f32 = 24.0;

impl Drawing<'_> {
    /// Returns the polyline drawn for an edge, starting at its source. The polyline holds a
    /// [`GAP`](crate::layout::geometry::GAP) where the edge wraps round a world map.
    pub(super) fn curve(&self, id: EdgeId) -> Vec<Pos2> {
        if let Some(known) = self.curves.borrow().get(&id) {
            return known.clone();
        }
        let line = self.plain_curve(id);
        if self.detail == Detail::Crowded && length_of(&line) < SHORTEST_BENT_IN_A_CROWD {
            return line;
        }
        let obstacles = self.obstacles(id, &line, 0.0);
        if obstacles.is_empty() {
            return line;
        }
        let bent = self.bent(id, &line, &obstacles);
        self.curves.borrow_mut().insert(id, bent.clone());
        bent
    }

    /// Bends `line` round the nodes in `obstacles`. A single arc is tried first, since it is easier to follow
    /// than a separate detour round each node.
    fn bent(&self, id: EdgeId, line: &[Pos2], obstacles: &[Obstacle]) -> Vec<Pos2> {
        if let &[from, to] = line {
            let ends = [from, to];
            let widest = WIDEST_BOW.min(0.3 * length(to - from));
            if let Some(bulge) = least_clear_bulge(ends, widest, &self.obstacles(id, line, widest)) {
                return arc(ends, bulge);
            }
        }
        let margin = self.spots.largest_radius();
        with_detours(line, obstacles, &self.obstacles(id, line, 2.0 * margin))
    }

    /// The line of an edge as if no node were in its way.
    pub(super) fn plain_curve(&self, id: EdgeId) -> Vec<Pos2> {
        let edge = self.instance.edge(id);
        let bow = self.layout.bow(id);
        let from = self.position(edge.source);
        let to = self.position(edge.target);
        if let Some(course) = self.layout.course(id) {
            // Points closer than this cannot be told apart.
            const FINEST: f32 = 1.5;
            let mut line = vec![from];
            for point in course[1..course.len() - 1].iter().map(|&point| self.screen_from_world * point) {
                let is_indistinct =
                    point.distance(line[line.len() - 1]) < FINEST || point.distance(to) < FINEST;
                if !is_indistinct {
                    line.push(point);
                }
            }
            line.push(to);
            line
        } else if edge.is_loop() {
            let outwards = self.freest_side(edge.source)
                * (11.0 + 4.0 * bow.min(8.0))
                * self.spots.of(edge.source).scale;
            let along = |angle: f32| from + outwards * (1.0 - angle.cos()) + outwards.rot90() * angle.sin();
            (0..=16).map(|step| along(step as f32 / 16.0 * TAU)).collect()
        } else if bow == 0.0 {
            vec![from, to]
        } else {
            arc([from, to], bow * (0.2 * from.distance(to)).clamp(6.0, 36.0))
        }
    }

    /// The direction from `node` that is farthest from its edges.
    fn freest_side(&self, node: NodeId) -> Vec2 {
        let links =
            self.instance.given_graph().links(node).iter().filter(|link| self.layout.is_for_edge(link.edge));
        let edges: Vec<Vec2> =
            links.take(12).map(|link| (self.position(link.to) - self.position(node)).normalized()).collect();
        let closeness = |side: &Vec2| edges.iter().map(|edge| edge.dot(*side)).fold(-1.0, f32::max);
        let sides = (0..16).map(|step| Vec2::angled(step as f32 / 16.0 * TAU));
        sides.min_by(|one, other| closeness(one).total_cmp(&closeness(other))).unwrap_or(Vec2::X)
    }

    /// The nodes that `line` would run into if it were wider by `margin` on each side.
    fn obstacles(&self, id: EdgeId, line: &[Pos2], margin: f32) -> Vec<Obstacle> {
        const STRIDE: f32 = 64.0;
        let Edge { source, target, .. } = *self.instance.edge(id);
        let ends = [self.position(source), self.position(target)];
        let line_room = 1.0 + 3.0 * self.stroke_scale();
        let reach = 1.3 * self.spots.largest_radius() + line_room + margin;
        // If the layout was made for a design, the design's edges do not bend round the faint nodes outside
        // the design.
        let is_laid_out = self.layout.is_for_edge(id);
        let mut found = Vec::new();
        for segment in
            line.windows(2).map(|ends| [ends[0], ends[1]]).filter(|[a, b]| !a.any_nan() && !b.any_nan())
        {
            let pieces = ((length(segment[1] - segment[0]) / STRIDE) as usize + 1).min(64);
            let at = |piece: usize| segment[0].lerp(segment[1], piece as f32 / pieces as f32);
            for area in (0..pieces).map(|piece| Rect::from_two_pos(at(piece), at(piece + 1)).expand(reach)) {
                if !area.intersects(self.picture) {
                    continue;
                }
                for (node, spot) in self.spots.near(area) {
                    let obstacle = Obstacle {
                        centre: spot.at,
                        clearance: 1.3 * spot.radius() + line_room,
                        body: spot.room(),
                    };
                    let gap = nearest_on(segment, spot.at) - spot.at;
                    if gap.length_sq() < (obstacle.clearance + margin).powi(2)
                        && !ends.contains(&spot.at)
                        && (self.layout.is_for_node(node) || !is_laid_out)
                        && !found.contains(&obstacle)
                    {
                        found.push(obstacle);
                    }
                }
            }
        }
        found
    }
}

/// Returns a parabola between two points, whose middle is `bulge` to the left of the straight line.
fn arc([from, to]: [Pos2; 2], bulge: f32) -> Vec<Pos2> {
    let aside = (to - from).normalized().rot90() * bulge;
    let along = |share: f32| from.lerp(to, share) + aside * 4.0 * share * (1.0 - share);
    (0..=16).map(|step| along(step as f32 / 16.0)).collect()
}

/// Returns the bulge (see [`arc`]) of the flattest arc that clears every obstacle, or `None` if no bulge of
/// up to `widest` does.
fn least_clear_bulge([from, to]: [Pos2; 2], widest: f32, obstacles: &[Obstacle]) -> Option<f32> {
    let span = length(to - from);
    let forward = (to - from) / span;
    let is_clear = |bulge: f32| {
        obstacles.iter().all(|obstacle| {
            let offset = obstacle.centre - from;
            let share = (offset.dot(forward) / span).clamp(0.0, 1.0);
            let nearest = forward * span * share + forward.rot90() * bulge * 4.0 * share * (1.0 - share);
            let slope = bulge * 4.0 * (1.0 - 2.0 * share) / span;
            (offset - nearest).length_sq() >= obstacle.clearance.powi(2) * (1.0 + slope * slope)
        })
    };
    let bulges = (1..=(widest / 2.0) as usize).flat_map(|step| [2.0 * step as f32, -2.0 * step as f32]);
    bulges.into_iter().find(|&bulge| is_clear(bulge))
}

/// Gives `line` a smooth detour round each node in `hits`, while keeping it outside the other nodes `nearby`.
fn with_detours(line: &[Pos2], hits: &[Obstacle], nearby: &[Obstacle]) -> Vec<Pos2> {
    const HUMP_IN_CLEARANCES: f32 = 2.6;
    if let Some(gap) = line.iter().position(|point| point.any_nan()) {
        let [before, after] = [&line[..gap], &line[gap + 1..]].map(|part| with_detours(part, hits, nearby));
        return [&before[..], &line[gap..=gap], &after[..]].concat();
    }
    let total = length_of(line);
    let humps: Vec<Hump> = hits.iter().filter_map(|&obstacle| Hump::round(obstacle, line)).collect();
    let mut stations: Vec<f32> = line
        .windows(2)
        .scan(0.0, |walked, ends| {
            *walked += length(ends[1] - ends[0]);
            Some(*walked)
        })
        .collect();
    for hump in &humps {
        stations.extend(
            (-8..=8).map(|step| hump.middle + step as f32 / 8.0 * HUMP_IN_CLEARANCES * hump.clearance),
        );
    }
    stations.retain(|&station| 0.5 < station && station < total - 0.5);
    stations.sort_by(f32::total_cmp);
    stations.dedup_by(|later, earlier| *later - *earlier < 1.0);

    let displaced = |station: f32| {
        let mut sum = Vec2::ZERO;
        let mut highest = 0.0_f32;
        for hump in &humps {
            let to_end = if station < hump.middle { hump.middle } else { total - hump.middle };
            let half_width = (HUMP_IN_CLEARANCES * hump.clearance).min(to_end).max(1e-3);
            let push =
                hump.push * (((station - hump.middle).abs() / half_width).min(1.0) * FRAC_PI_2).cos().powi(2);
            sum += push;
            highest = highest.max(length(push));
        }
        // Overlapping detours to the same side do not add up: the offset is capped at the largest single one.
        let point = point_at(line, station).0 + sum * (highest / length(sum).max(1e-6)).min(1.0);
        nearby.iter().fold(point, |point, obstacle| obstacle.expel(point, Vec2::X))
    };
    let mut detour = vec![line[0]];
    for point in stations.into_iter().map(displaced).chain([line[line.len() - 1]]) {
        extend_round(&mut detour, point, nearby, 4);
    }
    detour
}

/// Extends `line` to `goal`. If the straight step would cross a node, as can happen between opposing detours,
/// corners are added to go round the node.
fn extend_round(line: &mut Vec<Pos2>, goal: Pos2, obstacles: &[Obstacle], depth: u32) {
    let step = [line[line.len() - 1], goal];
    let is_hit = |obstacle: &&Obstacle| distance_to(step, obstacle.centre) < 0.95 * obstacle.body;
    if depth > 0
        && let Some(obstacle) = obstacles.iter().find(is_hit)
    {
        let corner = obstacle.expel(nearest_on(step, obstacle.centre), (goal - step[0]).normalized().rot90());
        extend_round(line, corner, obstacles, depth - 1);
        extend_round(line, goal, obstacles, depth - 1);
    } else {
        line.push(goal);
    }
}

impl Obstacle {
    /// Returns the nearest point to `point` that is at least `body` from this node's centre. A point at the
    /// centre itself is pushed in the direction `aside`.
    fn expel(&self, point: Pos2, aside: Vec2) -> Pos2 {
        let away = point - self.centre;
        match length(away) {
            distance if distance >= self.body => point,
            distance if distance > 0.01 => self.centre + away * (self.body / distance),
            _ => self.centre + aside * self.body,
        }
    }
}

struct Hump {
    /// The distance along the line to the peak of this detour round a node.
    middle: f32,
    /// The offset of the line at the peak of the detour.
    push: Vec2,
    clearance: f32,
}

impl Hump {
    /// Returns the detour that takes `line` round the obstacle, or `None` if the line already clears it.
    fn round(Obstacle { centre, clearance, .. }: Obstacle, line: &[Pos2]) -> Option<Self> {
        let mut walked = 0.0;
        let mut middle = None;
        let mut least = clearance;
        for ends in line.windows(2) {
            let nearest = nearest_on([ends[0], ends[1]], centre);
            if length(nearest - centre) < least {
                least = length(nearest - centre);
                middle = Some(walked + length(nearest - ends[0]));
            }
            walked += length(ends[1] - ends[0]);
        }
        let middle = middle?;
        // If the node is at a corner of the line, the chord across the corner shows which side gives the
        // shorter detour.
        let [before, top, after] = [-clearance, 0.0, clearance].map(|by| point_at(line, middle + by).0);
        let chord = (after - before).normalized();
        let reference = if least > 1.0 { top } else { before };
        let side = if turn(chord, reference - centre) > 0.01 { -chord.rot90() } else { chord.rot90() };
        Some(Self { middle, push: side * (clearance - least), clearance })
    }
}
