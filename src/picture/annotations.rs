//! What the window adds to a drawing: ants, their paths, rings, crosses and tags.

use ecolor::Color32;
use emath::{Align, Pos2, Rect, Vec2, vec2};

use super::drawing::Drawing;
use super::legend::Swatch;
use super::polyline::{first_part, length_of, point_along};
use super::scene::{Mark, Pen, text_width};
use crate::graph::{EdgeId, NodeId};
use crate::layout::geometry::{distance_to, length};
use crate::problem::{Infeasible, Target};
use crate::text::number;

/// The shape of a coloured patch behind a node. Patches with different meanings differ in shape as well as in
/// colour.
#[derive(Clone, Copy)]
pub(crate) enum Shade {
    Round,
    Square,
}

impl Drawing<'_> {
    /// The nearest node within reach of `pointer`, or else the nearest edge. Among edges that
    /// are close together, a higher `prominence` (0 to 1) wins.
    pub(crate) fn target_at(&self, pointer: Pos2, prominence: impl Fn(EdgeId) -> f32) -> Option<Target> {
        let nearest = |one: &(f32, Target), other: &(f32, Target)| one.0.total_cmp(&other.0);
        let is_shown = |node: &NodeId| self.layout.is_for_node(*node) || self.layout.rest_opacity() > 0.0;
        let nodes = self
            .instance
            .graph()
            .node_ids()
            .filter(is_shown)
            .map(|node| (length(self.position(node) - pointer), Target::Node(node)));
        let node = nodes.filter(|(distance, _)| *distance < 3.0 + 10.0 * self.scale).min_by(nearest);
        let edge = || {
            let distance = |edge| {
                self.curve(edge)
                    .windows(2)
                    .map(|ends| distance_to([ends[0], ends[1]], pointer))
                    .fold(f32::INFINITY, f32::min)
            };
            // Curved edges and self-loops stray from the straight line between their ends, so the search
            // reaches further. They stray less in a crowded picture.
            let reach = 20.0 + 60.0 * self.scale * (1.0 - self.clutter);
            let may_be_near = |id: &&EdgeId| {
                let ends = [self.instance.edge(**id).source, self.instance.edge(**id).target];
                self.layout.course(**id).is_some()
                    || distance_to(ends.map(|end| self.position(end)), pointer) < reach
            };
            let near = self
                .visible_edges
                .iter()
                .filter(may_be_near)
                .map(|&edge| (distance(edge), edge))
                .filter(|(distance, _)| *distance < 7.0);
            near.map(|(distance, edge)| (distance - 6.0 * prominence(edge), Target::Edge(edge)))
                .min_by(nearest)
        };
        node.or_else(edge).map(|(_, target)| target)
    }

    pub(crate) fn position(&self, node: NodeId) -> Pos2 {
        self.spots.of(node).at
    }

    /// Returns a wide, pale pen for highlighting edges beneath their own lines.
    pub(crate) fn band(&self, colour: Color32) -> Pen {
        self.pen(11.0, self.palette.tint(colour, 0.45))
    }

    /// Draws `edges` on top of all edges drawn so far, including built ones, and adds `meaning` to the
    /// legend.
    pub(crate) fn emphasise(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, meaning: String) {
        self.edges(edges, pen);
        self.key(pen, meaning);
    }

    /// Draws `edges` beneath all edges drawn so far. Adds `meaning` to the legend unless `edges` is empty.
    pub(crate) fn underlay(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, meaning: String) {
        let lines: Vec<_> =
            edges.into_iter().map(|edge| Mark::Line { points: self.curve(edge), pen }).collect();
        if !lines.is_empty() {
            self.under_nodes.splice(0..0, lines);
            self.key(pen, meaning);
        }
    }

    /// Draws a path from `start`, up to the share `progress` (0 to 1) of its length.
    pub(crate) fn path(&mut self, start: NodeId, path: &[EdgeId], progress: f32, pen: Pen) {
        // The path is drawn piece by piece, since a sharp turn in one long line would grow a spike.
        let line = first_part(&self.line_of(start, path), progress);
        self.under_nodes.extend(line.windows(2).map(|ends| Mark::Line { points: ends.to_vec(), pen }));
    }

    /// Draws an ant at the share `progress` (0 to 1) of a path's length. Its legs swing as it goes.
    pub(crate) fn ant(&mut self, start: NodeId, path: &[EdgeId], progress: f32, size: f32, colour: Color32) {
        let (at, heading) = point_along(&self.line_of(start, path), progress);
        let stride = ((at.x + at.y) * 0.35).sin();
        let size = size * self.scale.max(0.75);
        self.ants.extend(ant_marks(at, heading * size, stride, Pen::new(3.4, self.palette.canvas)));
        self.ants.extend(ant_marks(at, heading * size, stride, Pen::new(1.1, colour)));
    }

    /// Keeps labels off an ant that stands at the share `progress` (0 to 1) of a path's length.
    pub(crate) fn reserve_for_ant(&mut self, start: NodeId, path: &[EdgeId], progress: f32) {
        let (at, _) = point_along(&self.line_of(start, path), progress);
        self.space.take(Rect::from_pos(at).expand(11.0 * self.scale.max(0.75)));
    }

    /// Draws an arrowhead on each edge of `path` that `is_marked`. Adds `meaning` to the legend if any is
    /// drawn.
    pub(crate) fn arrows(
        &mut self,
        start: NodeId,
        path: &[EdgeId],
        is_marked: impl Fn(EdgeId) -> bool,
        meaning: String,
    ) {
        let graph = self.instance.given_graph();
        let size = 9.0 * self.scale.max(0.7);
        let marks_before = self.over_nodes.len();
        for (from, &edge) in graph.nodes_along(start, path).zip(path).filter(|(_, edge)| is_marked(**edge)) {
            // The arrowhead goes near the far end, since the edge's cost is written at the middle and a cross
            // may be drawn before that.
            let (at, direction) = point_along(&self.curve(edge), 0.72);
            let heading = if graph.edge(edge).source == from { direction } else { -direction };
            self.space.take(Rect::from_pos(at).expand(size));
            self.over_nodes.push(arrowhead(at, heading * size, self.palette.text));
        }
        if self.over_nodes.len() > marks_before {
            let swatch = arrowhead(Pos2::ZERO, vec2(-7.0, 0.0), self.palette.text);
            self.legend.entries.push((Swatch::Marks(vec![swatch]), meaning));
        }
    }

    pub(crate) fn key_ant(&mut self, meaning: String) {
        let marks = ant_marks(Pos2::ZERO, vec2(0.9, 0.0), 0.0, Pen::new(1.0, self.palette.text));
        self.legend.entries.push((Swatch::Marks(marks), meaning));
    }

    /// Draws a ring around a node, or a wide translucent line over an edge.
    pub(crate) fn highlight(&mut self, target: Target, colour: Color32) {
        match target {
            Target::Node(node) => self.over_nodes.push(ring(
                self.position(node),
                16.0 * self.spots.of(node).scale.max(0.4),
                colour,
            )),
            Target::Edge(edge) => self.edges([edge], self.pen(12.0, colour.gamma_multiply(0.45))),
        }
    }

    /// Highlights the selected node or edge. A selected node's label is moved clear of the ring.
    pub(crate) fn select(&mut self, target: Target, colour: Color32) {
        self.highlight(target, colour);
        self.ringed.extend(target.node());
    }

    /// Draws a ring at each of `positions`, which are in the instance's coordinates and need not be nodes.
    pub(crate) fn rings_at(&mut self, positions: &[[f64; 2]], colour: Color32, meaning: String) {
        for &position in positions {
            let centre = self.screen_from_world * self.layout.point_at(position);
            if self.picture.contains(centre) {
                self.over_nodes.push(ring(centre, 20.0 * self.scale.max(0.4), colour));
            }
        }
        if !positions.is_empty() {
            self.legend.entries.push((Swatch::Marks(vec![ring(Pos2::ZERO, 7.0, colour)]), meaning));
        }
    }

    /// Draws a ring around each of `nodes`. Adds `meaning` to the legend unless `nodes` is empty.
    pub(crate) fn rings(
        &mut self,
        nodes: impl IntoIterator<Item = NodeId>,
        colour: Color32,
        meaning: String,
    ) {
        let nodes: Vec<NodeId> = nodes.into_iter().collect();
        for &node in &nodes {
            self.select(Target::Node(node), colour);
        }
        if !nodes.is_empty() {
            self.legend.entries.push((Swatch::Marks(vec![ring(Pos2::ZERO, 7.0, colour)]), meaning));
        }
    }

    /// Draws a patch of colour behind each of `nodes`. Adds `meaning` to the legend unless `nodes` is empty.
    pub(crate) fn shade(&mut self, nodes: &[NodeId], shape: Shade, colour: Color32, meaning: String) {
        let fill = self.palette.tint(colour, 0.4);
        let outline = Pen::new(1.5, colour);
        let patch = |centre: Pos2, radius: f32| match shape {
            Shade::Round => Mark::Disc { centre, radius, fill, outline },
            Shade::Square => Mark::Tile {
                rect: Rect::from_pos(centre).expand(0.75 * radius),
                rounding: 2.0,
                fill,
                outline,
            },
        };
        let patches =
            nodes.iter().map(|&node| patch(self.position(node), 17.0 * self.spots.of(node).scale.max(0.4)));
        let patches: Vec<_> = patches.collect();
        if !patches.is_empty() {
            self.under_nodes.splice(0..0, patches);
            self.ringed.extend(nodes);
            self.legend.entries.push((Swatch::Marks(vec![patch(Pos2::ZERO, 8.0)]), meaning));
        }
    }

    /// Draws the box that is being dragged round a selection.
    pub(crate) fn selection_box(&mut self, rect: Rect) {
        let colour = self.palette.design;
        self.over_nodes.push(Mark::Tile {
            rect,
            rounding: 0.0,
            fill: colour.gamma_multiply(0.12),
            outline: Pen::new(1.2, colour),
        });
    }

    /// Draws a cross on each node or edge in `targets`. Adds `meaning` to the legend unless there are none.
    pub(crate) fn crosses(
        &mut self,
        targets: impl IntoIterator<Item = Target>,
        colour: Color32,
        meaning: String,
    ) {
        let arm = 6.5 * self.scale.max(0.7);
        let marks_before = self.over_nodes.len();
        for target in targets {
            let at = match target {
                Target::Node(node) => self.position(node),
                Target::Edge(edge) => {
                    point_along(&self.curve(edge), if self.is_roomy() { 0.3 } else { 0.5 }).0
                }
            };
            if target.edge().is_some() {
                // The cross's area is reserved, so that the edge's cost is written elsewhere.
                self.space.take(Rect::from_pos(at).expand(arm));
            }
            self.over_nodes.extend(cross(at, arm + 1.0, Pen::new(6.0, self.palette.canvas)));
            self.over_nodes.extend(cross(at, arm, Pen::new(3.0, colour)));
        }
        if self.over_nodes.len() > marks_before {
            self.legend
                .entries
                .push((Swatch::Marks(cross(Pos2::ZERO, 5.0, Pen::new(2.5, colour)).into()), meaning));
        }
    }

    /// Shows why the instance is infeasible: marks the pair of terminals that cannot get its paths, and the
    /// cut that is too small to carry them.
    pub(crate) fn blocking_cut(&mut self, infeasible: &Infeasible) {
        let colour = self.palette.bad;
        self.edges(infeasible.cut.edges.iter().copied(), self.pen(4.0, colour));
        let excluded = self.instance.excluded_across(infeasible.pair.a, &infeasible.cut);
        self.underlay(excluded, self.band(self.palette.caution), t!("legend-excluded-in-cut"));
        self.crosses(Target::all_of(&infeasible.cut), colour, t!("legend-blocking-cut"));
        self.rings([infeasible.pair.a, infeasible.pair.b], colour, t!("legend-short-pair"));
    }

    /// Returns the fraction of the path's length at which an ant can be drawn just short of the last node.
    pub(crate) fn share_before_end(&self, start: NodeId, path: &[EdgeId]) -> f32 {
        let length = length_of(&self.line_of(start, path));
        (1.0 - 36.0 * self.scale / length.max(1.0)).max(0.5)
    }

    /// Writes the pheromone on each of `edges`, if the graph is small enough for that.
    pub(crate) fn tag_pheromone(&mut self, edges: impl Iterator<Item = EdgeId>, levels: &[f64]) {
        self.tag_edges(edges, |edge| format!("τ {}", number::significant(levels[edge.index()], 3)));
    }

    /// Writes `text` on each of `edges`, if the graph is small enough for that.
    pub(crate) fn tag_edges(&mut self, edges: impl Iterator<Item = EdgeId>, text: impl Fn(EdgeId) -> String) {
        if self.is_roomy() {
            for edge in edges {
                self.tag(edge, &text(edge), self.palette.caution);
            }
        }
    }

    fn tag(&mut self, edge: EdgeId, text: &str, colour: Color32) {
        let curve = self.curve(edge);
        let places = [0.72, 0.28, 0.8, 0.2].map(|share| point_along(&curve, share).0);
        if let Some(rect) =
            self.space.take_first_free(vec2((text_width(text, 12.0) + 10.0).max(18.0), 18.0), places)
        {
            self.over_nodes.push(Mark::Tile {
                rect,
                rounding: 5.0,
                fill: colour,
                outline: Pen::new(1.0, self.palette.canvas),
            });
            self.over_nodes.push(Mark::bold_text(
                rect.center(),
                Align::Center,
                text,
                12.0,
                self.palette.canvas,
            ));
        }
    }

    /// Draws each of the disjoint `paths` from the terminal `start` in a colour of its own.
    pub(crate) fn disjoint_paths(&mut self, start: NodeId, paths: &[Vec<EdgeId>]) {
        for (index, path) in paths.iter().enumerate() {
            let pen = self.pen(4.5, self.palette.series(index));
            self.path(start, path, 1.0, pen);
            if index < 6 {
                self.key(pen, t!("legend-path", number = index + 1));
            }
        }
    }

    /// Draws a line from a node to any point of the picture.
    pub(crate) fn line_to_point(&mut self, from: NodeId, to: Pos2, pen: Pen) {
        self.under_nodes.push(Mark::Line { points: vec![self.position(from), to], pen });
    }

    /// Keeps labels out of `rect`, where the window shows something of its own.
    pub(crate) fn reserve(&mut self, rect: Rect) {
        self.space.take(rect);
    }

    fn line_of(&self, start: NodeId, path: &[EdgeId]) -> Vec<Pos2> {
        let graph = self.instance.given_graph();
        let mut line = vec![self.position(start)];
        for (from, &edge) in graph.nodes_along(start, path).zip(path) {
            let mut curve = self.curve(edge);
            if graph.edge(edge).source != from {
                curve.reverse();
            }
            line.extend(&curve[1..]);
        }
        line
    }
}

/// Returns the shapes of an ant. `forward` gives its heading and, by its length, its size. `stride`, from -1
/// to 1, swings its legs.
fn ant_marks(at: Pos2, forward: Vec2, stride: f32, pen: Pen) -> Vec<Mark> {
    let place = |(ahead, aside): (f32, f32)| at + forward * ahead + forward.rot90() * aside;
    let mut marks = Vec::new();
    for side in [-1.0, 1.0] {
        let swing = 1.6 * stride * side;
        let limbs = [
            [(1.0, 0.0), (3.0, 3.6), (5.5 + swing, 5.6)],
            [(0.0, 0.0), (0.0, 4.0), (-1.0 - swing, 6.8)],
            [(-1.0, 0.0), (-3.0, 4.0), (-7.0 + swing, 6.4)],
            [(6.0, 0.0), (8.0, 2.6), (11.0, 3.2)],
        ];
        marks.extend(limbs.map(|limb| Mark::Line {
            points: limb.map(|(ahead, aside)| place((ahead, aside * side))).into(),
            pen,
        }));
    }
    for (ahead, radius) in [(-7.2, 2.3), (-5.2, 2.8), (0.0, 1.7), (2.0, 1.2), (5.0, 2.0)] {
        let radius = radius * forward.length() + pen.width / 2.0;
        marks.push(Mark::Disc { centre: place((ahead, 0.0)), radius, fill: pen.colour, outline: Pen::NONE });
    }
    marks
}

/// `forward` gives the arrowhead's heading and, by its length, its size.
fn arrowhead(at: Pos2, forward: Vec2, fill: Color32) -> Mark {
    let base = at - 0.8 * forward;
    let aside = 0.7 * forward.rot90();
    Mark::Area { outline: vec![at + 1.3 * forward, base - aside, base + aside], fill }
}

fn ring(centre: Pos2, radius: f32, colour: Color32) -> Mark {
    Mark::Disc {
        centre,
        radius,
        fill: Color32::TRANSPARENT,
        outline: Pen::new((radius / 6.5).clamp(1.2, 2.5), colour),
    }
}

pub(super) fn cross(at: Pos2, arm: f32, pen: Pen) -> [Mark; 2] {
    [vec2(arm, arm), vec2(arm, -arm)].map(|reach| Mark::Line { points: vec![at - reach, at + reach], pen })
}
