//! Builds the scene of a graph, layer by layer.

use emath::{Align, Pos2, Rect, RectTransform, Vec2, vec2};
use rustc_hash::FxHashSet;

use super::camera::Camera;
use super::labels::Space;
use super::legend::{Legend, Swatch};
use super::palette::{Palette, Theme};
use super::scene::{Mark, Pen, text_width};
use crate::graph::{EdgeId, NodeId};
use crate::layout::Layout;
use crate::problem::{EdgeStatus, Instance};

pub(crate) struct Drawing<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) palette: &'static Palette,
    /// Whether nodes and edges are labelled where there is room.
    pub(crate) labelled: bool,
    pub(super) layout: &'a Layout,
    pub(super) screen_from_world: RectTransform,
    pub(super) picture: Rect,
    pub(super) points: Vec<Pos2>,
    /// The size of symbols: below 1 when the picture is crowded.
    pub(super) scale: f32,
    /// From 0 for a few edges to 1 where they cover the picture.
    pub(super) clutter: f32,
    pub(super) visible_edges: Vec<EdgeId>,
    pub(super) used: Vec<bool>,
    /// Nodes whose labels must stand clear of a ring.
    pub(super) ringed: FxHashSet<NodeId>,
    pub(super) under_nodes: Vec<Mark>,
    /// Above every edge, but under the nodes, which must stay readable.
    pub(super) ants: Vec<Mark>,
    pub(super) over_nodes: Vec<Mark>,
    pub(super) space: Space,
    pub(super) legend: Legend,
}

/// More weak edges than this add nothing but grey, so they are sampled.
pub(super) const MOST_WEAK_EDGES: usize = 20_000;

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
        let (mut visible_edges, mut ink) = (Vec::new(), 0.0);
        for (id, edge) in instance.graph().edge_ids().zip(instance.edges()) {
            let mut span = Rect::from_two_pos(points[edge.source.index()], points[edge.target.index()]);
            if let Some(course) = layout.course(id) {
                span = span.union(screen_from_world.transform_rect(Rect::from_points(course)));
            }
            if span.expand(40.0).intersects(picture) {
                visible_edges.push(id);
                ink += span.size().length().min(size.x);
            }
        }
        let area = Rect::from_points(&points).expand(30.0).area().max(1.0);
        let spacing = (area / points.len().max(1) as f32).sqrt();
        Self {
            instance,
            palette: Palette::of(theme),
            labelled: true,
            layout,
            screen_from_world,
            picture,
            scale: (spacing / 70.0).powf(0.6).clamp(0.25, 1.3),
            clutter: (5.0 * ink / area.min(picture.area()).max(1.0) - 0.15).clamp(0.0, 1.0),
            visible_edges,
            used: vec![false; points.len()],
            points,
            ringed: FxHashSet::default(),
            under_nodes: Vec::new(),
            ants: Vec::new(),
            over_nodes: Vec::new(),
            space: Space::new(picture),
            legend: Legend::default(),
        }
    }

    /// Every edge that could be bought, faintly, and those that are built or excluded.
    pub(crate) fn available_edges(&mut self) {
        let pen =
            Pen::new(1.3 - 0.4 * self.clutter, self.palette.idle.gamma_multiply(0.6 - 0.42 * self.clutter));
        self.all_edges(pen, t!("legend-unused"));
    }

    /// Every edge, strongly enough to pick.
    pub(crate) fn editable_edges(&mut self) {
        // Candidates must not be taken for built edges.
        let (width, strength) = if self.instance.has_built_edges() { (0.6, 0.7) } else { (1.0, 1.0) };
        let pen = self.pen(
            width * (2.0 - self.clutter),
            self.palette.weak_text.gamma_multiply(strength * (0.8 - 0.5 * self.clutter)),
        );
        self.all_edges(pen, t!("legend-candidate"));
    }

    fn all_edges(&mut self, candidate_pen: Pen, candidate_name: String) {
        self.edges(self.sample(self.visible_with(EdgeStatus::Candidate)), candidate_pen);
        if self.instance.has_marks() && self.instance.edges_with(EdgeStatus::Candidate).next().is_some() {
            self.key(candidate_pen, candidate_name);
        }
        self.marked_edges();
    }

    /// A design. Where edges are built, the legend says that the pen is for the new ones.
    pub(crate) fn design(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, name: String) {
        let name = if self.instance.has_built_edges() { t!("legend-new", name = name) } else { name };
        self.part_of_design(edges, pen, name);
    }

    /// Some edges of a design, and the Steiner nodes that they use. Built edges keep their own look.
    pub(crate) fn part_of_design(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, name: String) {
        let mut new = Vec::new();
        for id in edges {
            let edge = self.instance.edge(id);
            self.used[edge.source.index()] = true;
            self.used[edge.target.index()] = true;
            new.extend((self.instance.status(id) != EdgeStatus::Built).then_some(id));
        }
        let has_built_edges = self.instance.has_built_edges();
        if has_built_edges {
            self.show_hidden_edges(&new, pen);
        }
        if !has_built_edges || !new.is_empty() {
            self.key(pen, name);
        }
        self.edges(new, pen);
    }

    pub(crate) fn edges(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen) {
        for edge in edges {
            self.under_nodes.push(Mark::Line { points: self.curve(edge), pen });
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

    /// A heading in the top left corner.
    pub(crate) fn title(&mut self, text: &str) {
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
                self.palette.text,
            ));
        }
    }

    /// Whether there is room to write on every edge.
    pub(crate) fn is_roomy(&self) -> bool {
        self.scale >= 1.25 && self.visible_edges.len() <= 80
    }

    /// The line of an edge from its source.
    pub(super) fn curve(&self, id: EdgeId) -> Vec<Pos2> {
        let (edge, bow) = (self.instance.edge(id), self.layout.bow(id));
        let (from, to) = (self.points[edge.source.index()], self.points[edge.target.index()]);
        let along = |point: &dyn Fn(f32) -> Pos2| (0..=16).map(|step| point(step as f32 / 16.0)).collect();
        if let Some(course) = self.layout.course(id) {
            // Points closer than this cannot be told apart.
            const FINEST: f32 = 1.5;
            let mut line = vec![from];
            for point in course.iter().map(|&point| self.screen_from_world * point) {
                if point.distance(line[line.len() - 1]) >= FINEST && point.distance(to) >= FINEST {
                    line.push(point);
                }
            }
            line.push(to);
            line
        } else if edge.is_loop() {
            let radius = (11.0 + 4.0 * bow.min(8.0)) * self.scale;
            along(&|t| from + radius * (vec2(1.0, 0.0) - Vec2::angled(t * std::f32::consts::TAU)))
        } else if bow == 0.0 {
            vec![from, to]
        } else {
            let bulge = (to - from).normalized().rot90() * bow * (0.2 * from.distance(to)).clamp(6.0, 36.0);
            along(&|t| from.lerp(to, t) + bulge * 4.0 * t * (1.0 - t))
        }
    }

    /// Lines thin out where many cross.
    pub(super) fn stroke_scale(&self) -> f32 {
        (self.scale * (1.0 - 0.32 * self.clutter)).max(0.5)
    }

    pub(super) fn sample(&self, edges: Vec<EdgeId>) -> Vec<EdgeId> {
        let stride = self.visible_edges.len().div_ceil(MOST_WEAK_EDGES).max(1);
        edges.into_iter().step_by(stride).collect()
    }
}
