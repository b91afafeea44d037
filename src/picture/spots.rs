//! Places and sizes the nodes' symbols so that none covers another.
//!
//! Symbols first shrink. Symbols that would still touch are moved apart, and nodes with no free place nearby
//! share one group symbol.

use std::f32::consts::TAU;

use emath::{Pos2, Rect, Vec2};

use super::glyphs::NodeGlyph;
use crate::graph::NodeId;
use crate::layout::grid::Grid;
use crate::problem::Instance;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Standing {
    /// The node is out of view, or is left out of the picture.
    Undrawn,
    Alone,
    /// The node's symbol also stands for other nodes that are too close to draw.
    Group,
    InGroup,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Spot {
    pub(super) at: Pos2,
    /// The factor for the size of the node's symbol, as passed to [`NodeGlyph::radius`].
    pub(super) scale: f32,
    pub(super) standing: Standing,
    is_terminal: bool,
}

pub(super) struct Spots {
    /// The position and size of every node's symbol, by node index.
    all: Vec<Spot>,
    /// A spatial index of the drawn nodes, by their centres.
    grid: Grid,
    bounds: Rect,
    /// The scale of a node's symbol when no neighbour is in the way.
    full_scale: f32,
}

/// The smallest scale of a node's symbol. Any smaller, a terminal would no longer look square.
const LEAST_SCALE: f32 = 0.32;
/// Overlapping nodes are not moved apart if there are more nodes than this, or if the picture is crowded.
/// Moving them would take too long and show nothing more.
const MOST_SET_APART: usize = 4000;

impl Spot {
    /// Half the width of the node's symbol. It does not depend on whether a Steiner node is in use, or the
    /// picture would shift as a search goes on.
    pub(super) fn radius(&self) -> f32 {
        if self.is_terminal { NodeGlyph::Terminal(0) } else { NodeGlyph::UsedSteiner }.radius(self.scale)
    }

    /// Returns the radius with a margin added, in which an edge to a close neighbour can be seen.
    pub(super) fn room(&self) -> f32 {
        1.35 * self.radius() + 0.8
    }

    fn distance(&self, other: &Self) -> f32 {
        (self.at - other.at).abs().max_elem()
    }
}

impl Spots {
    /// Starts with every node at its position in `points`, and none drawn yet.
    pub(super) fn new(instance: &Instance, points: &[Pos2], scale: f32, bounds: Rect) -> Self {
        let spot = |(node, &at): (&crate::problem::Node, &Pos2)| Spot {
            at,
            scale,
            standing: Standing::Undrawn,
            is_terminal: node.terminal,
        };
        let grid = Grid::new(bounds, 3.0 * NodeGlyph::Terminal(0).radius(scale));
        Self { all: instance.nodes().iter().zip(points).map(spot).collect(), grid, bounds, full_scale: scale }
    }

    pub(super) fn of(&self, node: NodeId) -> &Spot {
        &self.all[node.index()]
    }

    /// The radius that no node's symbol exceeds.
    pub(super) fn largest_radius(&self) -> f32 {
        NodeGlyph::Terminal(0).radius(self.full_scale)
    }

    /// Yields the drawn nodes whose centres are in `area`, and perhaps some others.
    pub(super) fn near(&self, area: Rect) -> impl Iterator<Item = (NodeId, &Spot)> {
        self.grid.near(area).map(|index| (NodeId::new(index), &self.all[index]))
    }

    /// Places and sizes the symbols of `nodes`, which come most important first. The symbols of
    /// earlier calls do not change.
    pub(super) fn place(&mut self, nodes: &[NodeId], is_crowded: bool) {
        let may_move = !is_crowded && nodes.len() <= MOST_SET_APART;
        self.shrink_to_least(nodes, may_move);
        for &node in nodes {
            self.place_one(node, may_move);
        }
        let scales: Vec<f32> = nodes.iter().map(|&node| self.largest_scale(node)).collect();
        for (node, scale) in nodes.iter().zip(scales) {
            self.all[node.index()].scale = scale;
        }
    }

    /// Shrinks the symbols of `nodes` before they are placed. A symbol with one close neighbour stays near
    /// full size, while symbols in a crowd become small.
    fn shrink_to_least(&mut self, nodes: &[NodeId], may_move: bool) {
        let least = LEAST_SCALE.min(self.full_scale);
        if !may_move {
            for node in nodes {
                self.all[node.index()].scale = least;
            }
            return;
        }
        let reach = 2.5 * self.largest_radius();
        let mut grid = Grid::new(self.bounds, reach);
        for node in nodes {
            grid.insert(node.index(), Rect::from_pos(self.of(*node).at));
        }
        for &node in nodes {
            let spot = *self.of(node);
            let near = grid.near(Rect::from_pos(spot.at).expand(reach));
            let crowd = near.filter(|&other| spot.distance(&self.all[other]) < reach).count().max(2);
            self.all[node.index()].scale = (0.75 * self.full_scale * (2.0 / crowd as f32).sqrt()).max(least);
        }
    }

    fn place_one(&mut self, node: NodeId, may_move: bool) {
        let mut spot = Spot { standing: Standing::Alone, ..*self.of(node) };
        if let Some(blocker) = self.blocker(&spot) {
            let away = (spot.at - self.of(blocker).at).angle();
            let step = 0.5 * (spot.room() + self.of(blocker).room());
            let turns = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0].map(|eighths| away + eighths * TAU / 8.0);
            let rings: &[f32] = if may_move { &[0.5, 1.0, 1.5, 2.1, 3.0, 4.2] } else { &[] };
            let mut moved = rings.iter().flat_map(|&ring| {
                turns.map(|turn| Spot { at: spot.at + ring * step * Vec2::angled(turn), ..spot })
            });
            if let Some(free) = moved.find(|moved| self.blocker(moved).is_none()) {
                spot = free;
            } else {
                self.all[blocker.index()].standing = Standing::Group;
                self.all[node.index()] =
                    Spot { at: self.of(blocker).at, standing: Standing::InGroup, ..spot };
                return;
            }
        }
        self.all[node.index()] = spot;
        self.grid.insert(node.index(), Rect::from_pos(spot.at));
    }

    fn blocker(&self, spot: &Spot) -> Option<NodeId> {
        let mut near =
            self.near(Rect::from_pos(spot.at).expand(spot.room() + 1.4 * self.largest_radius() + 0.8));
        near.find(|(_, other)| spot.distance(other) < spot.room() + other.room()).map(|(node, _)| node)
    }

    /// Returns the largest scale to which the symbol of `node` can grow. Neighbours share the space between
    /// them in proportion to their sizes.
    fn largest_scale(&self, node: NodeId) -> f32 {
        let spot = self.of(node);
        if spot.scale >= self.full_scale {
            return spot.scale;
        }
        let others = self.near(Rect::from_pos(spot.at).expand(2.8 * self.largest_radius()));
        let growth = others
            .filter(|&(other, _)| other != node)
            .map(|(_, other)| spot.distance(other) / (spot.room() + other.room()))
            .fold(f32::INFINITY, f32::min);
        (spot.scale * growth.max(1.0)).min(self.full_scale)
    }
}
