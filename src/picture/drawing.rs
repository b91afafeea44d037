//! Builds the scene of a graph, layer by layer.

use std::cell::RefCell;

use emath::{Align, Pos2, Rect, RectTransform, Vec2, vec2};
use rustc_hash::{FxHashMap, FxHashSet};

use super::camera::Camera;
use super::labels::Space;
use super::legend::{Legend, Swatch};
use super::palette::{Palette, Theme};
use super::scene::{Mark, Pen, text_width};
use super::spots::Spots;
use crate::graph::{EdgeId, NodeId};
use crate::layout::Layout;
use crate::layout::geometry::length;
use crate::problem::{EdgeStatus, Instance};

pub(crate) struct Drawing<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) palette: &'static Palette,
    /// Whether nodes and edges are labelled where there is room.
    pub(crate) labelled: bool,
    pub(super) detail: Detail,
    /// Whether the costs of the design's edges are written even in a large graph.
    pub(crate) shows_design_costs: bool,
    pub(super) layout: &'a Layout,
    pub(super) screen_from_world: RectTransform,
    pub(super) picture: Rect,
    pub(super) spots: Spots,
    /// A cache of the edges' lines that had to bend round nodes, since several layers draw the same edge.
    pub(super) curves: RefCell<FxHashMap<EdgeId, Vec<Pos2>>>,
    /// The factor for the size of node symbols. It is below 1 when the nodes are close together.
    pub(super) scale: f32,
    /// The rough width of the whole graph, in points.
    extent: f32,
    /// How cluttered the picture is: 0 with few edges, rising to 1 when edges cover the picture.
    pub(super) clutter: f32,
    /// The edges in view, in id order.
    pub(super) visible_edges: Vec<EdgeId>,
    /// For each node, whether a design in the picture uses it.
    pub(super) used: Vec<bool>,
    pub(super) design_edges: Vec<EdgeId>,
    /// The nodes that have a ring or a patch of colour round them, which their labels must keep clear of.
    pub(super) ringed: FxHashSet<NodeId>,
    pub(super) under_nodes: Vec<Mark>,
    /// The ants are drawn above every edge, but under the nodes, which must stay readable.
    pub(super) ants: Vec<Mark>,
    pub(super) over_nodes: Vec<Mark>,
    pub(super) space: Space,
    pub(super) legend: Legend,
}

/// How much of the graph a picture shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Full,
    /// The Steiner nodes are not drawn, because [`is_crowd`] found the nodes too dense.
    Crowded,
    /// The costs, the Steiner nodes and the terminals' numbers are left out.
    Plain,
}

/// With more edges than this in view, only a sample of the faint ones is drawn. The rest would add nothing
/// but grey.
pub(super) const MOST_WEAK_EDGES: usize = 20_000;
/// Only opaque edges are bent round nodes if more edges than this are in view.
const MOST_BENT_EDGES: usize = 1500;
/// Faint edges are not bent round nodes in a cluttered picture that has at least this many edges in view.
const FEWEST_IN_A_HAIRBALL: usize = 250;
/// In a crowded picture, a faint edge shorter than this many points is skipped, since it could not be seen.
const SHORTEST_FAINT_LINE: f32 = 2.5;
/// Nodes and edges up to this many points outside the picture are still drawn, since they may reach into it.
const MARGIN: f32 = 40.0;

impl<'a> Drawing<'a> {
    pub(crate) fn new(
        instance: &'a Instance,
        layout: &'a Layout,
        camera: Camera,
        size: Vec2,
        theme: Theme,
    ) -> Self {
        let picture = Rect::from_min_size(Pos2::ZERO, size);
        let screen_from_world = camera.screen_from_world(size);
        let points: Vec<Pos2> = layout.positions().iter().map(|&pos| screen_from_world * pos).collect();
        let rest_opacity = layout.rest_opacity();
        let mut visible_edges = Vec::new();
        let mut ink = 0.0;
        for (id, edge) in instance.graph().edge_ids().zip(instance.edges()) {
            let opacity = if layout.is_for_edge(id) { 1.0 } else { rest_opacity };
            let mut span = Rect::from_two_pos(points[edge.source.index()], points[edge.target.index()]);
            if let Some(course) = layout.course(id) {
                span = span.union(screen_from_world.transform_rect(Rect::from_points(course)));
            }
            if opacity > 0.0 && span.expand(MARGIN).intersects(picture) {
                visible_edges.push(id);
                ink += opacity * length(span.size()).min(size.x);
            }
        }
        let area = Rect::from_points(&points).expand(30.0).area().max(1.0);
        let scale_among = |count: f32| ((area / count.max(1.0)).sqrt() / 70.0).powf(0.6).clamp(0.25, 1.3);
        let (mut main, mut rest): (Vec<NodeId>, Vec<NodeId>) =
            instance.graph().node_ids().partition(|&node| layout.is_for_node(node));
        if rest_opacity == 0.0 {
            rest.clear();
        }
        let mut scale = scale_among(main.len() as f32 + rest_opacity.powi(3) * rest.len() as f32);
        // A layout made for a design may put the nodes on a ring, closer together than the picture's area
        // suggests. So the usual edge length also limits the symbols' size.
        let usual = usual_length(instance, layout, &points);
        if layout.is_untangled() {
            scale = emath::lerp(scale.min((usual / 62.0).max(0.25))..=scale, rest_opacity.powi(3));
        }
        let node_count = main.len() + rest.len();
        let is_crowded = is_crowd(node_count, usual.min((area / node_count as f32).sqrt()));

        let mut spots = Spots::new(instance, &points, scale, picture.expand(MARGIN));
        for nodes in [&mut main, &mut rest] {
            nodes.retain(|&node| {
                picture.expand(MARGIN).contains(points[node.index()])
                    && (instance.node(node).terminal || !is_crowded)
            });
            nodes.sort_by_key(|&node| !instance.node(node).terminal);
            spots.place(nodes, is_crowded);
        }
        Self {
            instance,
            palette: Palette::of(theme),
            labelled: true,
            detail: if is_crowded { Detail::Crowded } else { Detail::Full },
            shows_design_costs: false,
            layout,
            screen_from_world,
            picture,
            scale,
            extent: area.sqrt(),
            clutter: (5.0 * ink / area.min(picture.area()).max(1.0) - 0.15).clamp(0.0, 1.0),
            visible_edges,
            used: vec![false; points.len()],
            design_edges: Vec::new(),
            spots,
            curves: RefCell::default(),
            ringed: FxHashSet::default(),
            under_nodes: Vec::new(),
            ants: Vec::new(),
            over_nodes: Vec::new(),
            space: Space::new(picture),
            legend: Legend::default(),
        }
    }

    /// Draws faintly every edge that could be bought, and marks those that are built or excluded.
    pub(crate) fn available_edges(&mut self) {
        let pen =
            Pen::new(1.3 - 0.4 * self.clutter, self.palette.idle.gamma_multiply(0.6 - 0.42 * self.clutter));
        self.all_edges(pen, t!("legend-unused"));
    }

    /// Draws every edge strongly enough for the user to pick it.
    pub(crate) fn editable_edges(&mut self) {
        // If some edges are already built, the candidate edges are drawn thinner and fainter, to tell the two
        // apart.
        let (width, strength) = if self.instance.has_built_edges() { (0.6, 0.7) } else { (1.0, 1.0) };
        let pen = self.pen(
            width * (2.0 - self.clutter),
            self.palette.weak_text.gamma_multiply(strength * (0.8 - 0.5 * self.clutter)),
        );
        self.all_edges(pen, t!("legend-candidate"));
    }

    fn all_edges(&mut self, candidate_pen: Pen, candidate_name: String) {
        let candidates = self.sample(self.visible_with(EdgeStatus::Candidate));
        let opacity = self.layout.rest_opacity();
        let is_shown = opacity > 0.0 && !candidates.is_empty();
        if is_shown {
            self.edges(
                candidates,
                Pen { colour: candidate_pen.colour.gamma_multiply(opacity), ..candidate_pen },
            );
        }
        if is_shown && (self.instance.has_marks() || self.shows_design_costs) {
            self.key(candidate_pen, candidate_name);
        }
        self.marked_edges();
    }

    /// Draws the `edges` of a design with `pen`. If the instance has built edges, the legend says that `pen`
    /// shows only the new edges.
    pub(crate) fn design(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, name: String) {
        let name = if self.instance.has_built_edges() { t!("legend-new", name = name) } else { name };
        self.part_of_design(edges, pen, name);
    }

    /// Draws some edges of a design with `pen`, and marks the Steiner nodes that they use. Edges that are
    /// already built keep their own look.
    pub(crate) fn part_of_design(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, name: String) {
        let mut new: Vec<EdgeId> = edges.into_iter().collect();
        self.count_as_design(new.iter().copied());
        new.retain(|&edge| self.instance.status(edge) != EdgeStatus::Built);
        if !self.instance.has_built_edges() || !new.is_empty() {
            self.key(pen, name);
        }
        self.edges(new, pen);
    }

    /// Treats `edges` as part of a design without drawing them: their ends are shown as used, and their costs
    /// may be written.
    pub(crate) fn count_as_design(&mut self, edges: impl IntoIterator<Item = EdgeId>) {
        for id in edges {
            let edge = self.instance.edge(id);
            self.used[edge.source.index()] = true;
            self.used[edge.target.index()] = true;
            self.design_edges.push(id);
        }
    }

    pub(crate) fn edges(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen) {
        // Faint edges are not bent round nodes in a very dense picture. Nobody could follow them anyway, and
        // bending takes time.
        let is_hairball = self.visible_edges.len() >= FEWEST_IN_A_HAIRBALL && self.clutter > 0.6;
        let is_lost = (is_hairball && pen.colour.a() < 110)
            || (self.visible_edges.len() > MOST_BENT_EDGES && !pen.colour.is_opaque());
        let shortest =
            if self.detail == Detail::Crowded && pen.colour.a() < 64 { SHORTEST_FAINT_LINE } else { 0.0 };
        for edge in edges {
            let ends = self.instance.edge(edge);
            if (self.position(ends.source) - self.position(ends.target)).length_sq() < shortest * shortest {
                continue;
            }
            let points = if is_lost { self.plain_curve(edge) } else { self.curve(edge) };
            self.under_nodes.push(Mark::Line { points, pen });
        }
    }

    /// A pen whose width suits this picture.
    pub(crate) fn pen(&self, width: f32, colour: ecolor::Color32) -> Pen {
        Pen::new((width * self.stroke_scale()).max(1.2), colour)
    }

    /// Explains `pen` in the legend.
    pub(crate) fn key(&mut self, pen: Pen, meaning: String) {
        self.legend.entries.push((Swatch::Line(Pen { width: pen.width.min(9.0), ..pen }), meaning));
    }

    /// Writes a heading in the top left corner.
    pub(crate) fn title(&mut self, text: &str) {
        self.coloured_title(text, self.palette.text);
    }

    /// Whether a title of one line would cover no node.
    pub(crate) fn has_room_for_title(&self, text: &str) -> bool {
        let room = Rect::from_min_size(Pos2::ZERO, vec2(text_width(text, 15.0) + 32.0, 36.0));
        self.instance.graph().node_ids().all(|node| !room.contains(self.position(node)))
    }

    pub(crate) fn coloured_title(&mut self, text: &str, colour: ecolor::Color32) {
        let lines = super::caption::wrapped(text, 15.0, self.picture.width() - 56.0);
        for (line, text) in lines.iter().enumerate() {
            let rect = Rect::from_min_size(
                Pos2::new(8.0, 6.0 + 20.0 * line as f32),
                vec2(text_width(text, 15.0) + 14.0, 22.0),
            );
            self.space.take(rect);
            self.over_nodes.push(Mark::bold_text(
                rect.left_center() + vec2(4.0, 0.0),
                Align::Min,
                text,
                15.0,
                colour,
            ));
        }
    }

    /// Whether there is room to write on every edge.
    pub(crate) fn is_roomy(&self) -> bool {
        self.scale >= 1.25 && self.visible_edges.len() <= 80
    }

    pub(super) fn is_in_view(&self, edge: EdgeId) -> bool {
        self.visible_edges.binary_search(&edge).is_ok()
    }

    /// Whether the whole graph is drawn more than twice as large as the picture's shorter side.
    pub(super) fn is_zoomed_in(&self) -> bool {
        self.extent > 2.0 * self.picture.size().min_elem()
    }

    /// Returns the factor for line widths, which is smaller in a cluttered picture.
    pub(super) fn stroke_scale(&self) -> f32 {
        // Lines get thinner as the rest of the graph fades out, since the design then has nothing to stand
        // out from.
        let emphasis = 0.62 + 0.38 * self.layout.rest_opacity();
        (self.scale * emphasis * (1.0 - 0.32 * self.clutter)).max(0.5)
    }

    pub(super) fn sample(&self, edges: Vec<EdgeId>) -> Vec<EdgeId> {
        let stride = self.visible_edges.len().div_ceil(MOST_WEAK_EDGES).max(1);
        edges.into_iter().step_by(stride).collect()
    }
}

/// Returns the median drawn length of a sample of the edges. If `layout` was arranged for one design, only
/// that design's edges are sampled.
fn usual_length(instance: &Instance, layout: &Layout, points: &[Pos2]) -> f32 {
    const SAMPLE: usize = 500;
    let ids: Vec<EdgeId> = match layout.untangled_edges() {
        Some(edges) => edges.iter().step_by(edges.len() / SAMPLE + 1).collect(),
        None => instance.graph().edge_ids().step_by(instance.edges().len() / SAMPLE + 1).collect(),
    };
    let edges = ids.into_iter().map(|id| instance.edge(id)).filter(|edge| !edge.is_loop());
    let mut lengths: Vec<f32> =
        edges.map(|edge| length(points[edge.source.index()] - points[edge.target.index()])).collect();
    lengths.sort_unstable_by(f32::total_cmp);
    lengths.get(lengths.len() / 2).copied().unwrap_or(f32::INFINITY)
}

/// Whether the nodes are so dense that Steiner nodes should not be drawn: they would hide the edges and take
/// most of a frame's time. `spacing` is the usual distance between nodes in the picture.
fn is_crowd(node_count: usize, spacing: f32) -> bool {
    const FEWEST: usize = 300;
    // A larger graph needs more spacing, so that a usual window draws at most about a thousand nodes.
    node_count > FEWEST && spacing < (node_count as f32 / 80.0).clamp(11.0, 20.0)
}
