//! Builds the scene of a graph, layer by layer. Nodes, labels and the legend come last.

use emath::{Align, Pos2, Rect, Vec2, vec2};
use rustc_hash::FxHashSet;

use super::camera::Camera;
use super::glyphs::NodeGlyph;
use super::labels::{Space, places_around};
use super::layout::Layout;
use super::legend::{Legend, Swatch};
use super::palette::{Palette, Theme};
use super::scene::{Mark, Pen, Scene, text_width};
use crate::graph::{EdgeId, Network, NodeId};
use crate::problem::Instance;
use crate::text::number;

pub(crate) struct Drawing<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) palette: &'static Palette,
    /// Whether nodes and edges are labelled where there is room.
    pub(crate) labelled: bool,
    layout: &'a Layout,
    picture: Rect,
    pub(super) points: Vec<Pos2>,
    /// The size of symbols: below 1 when the picture is crowded.
    pub(super) scale: f32,
    /// From 0 for a few edges to 1 for a hairball.
    clutter: f32,
    visible_edges: Vec<EdgeId>,
    used: Vec<bool>,
    /// Nodes whose labels must stand clear of a ring.
    pub(super) ringed: FxHashSet<NodeId>,
    pub(super) under_nodes: Vec<Mark>,
    pub(super) over_nodes: Vec<Mark>,
    pub(super) space: Space,
    pub(super) legend: Legend,
}

/// More weak edges than this add nothing but grey, so they are sampled.
const MOST_WEAK_EDGES: usize = 20_000;
const MOST_LABELS: usize = 400;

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
            let span = Rect::from_two_pos(points[edge.source.index()], points[edge.target.index()]);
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
            picture,
            scale: (spacing / 70.0).powf(0.6).clamp(0.25, 1.3),
            clutter: (5.0 * ink / area.min(picture.area()).max(1.0) - 0.15).clamp(0.0, 1.0),
            visible_edges,
            used: vec![false; points.len()],
            points,
            ringed: FxHashSet::default(),
            under_nodes: Vec::new(),
            over_nodes: Vec::new(),
            space: Space::new(picture),
            legend: Legend::default(),
        }
    }

    /// Every edge that could be bought, faintly.
    pub(crate) fn available_edges(&mut self) {
        let pen =
            Pen::new(1.3 - 0.4 * self.clutter, self.palette.idle.gamma_multiply(0.6 - 0.42 * self.clutter));
        self.edges(self.sample(self.visible_edges.clone()), pen);
    }

    /// The edges of a design, and the Steiner nodes that it uses.
    pub(crate) fn design(&mut self, edges: impl IntoIterator<Item = EdgeId>, pen: Pen, name: String) {
        for id in edges {
            let edge = self.instance.graph().edge(id);
            self.used[edge.source.index()] = true;
            self.used[edge.target.index()] = true;
            self.edges([id], pen);
        }
        self.key(pen, name);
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
        let rect = Rect::from_min_size(Pos2::new(8.0, 6.0), vec2(text_width(text, 15.0) + 14.0, 22.0));
        self.space.take(rect);
        self.over_nodes.push(Mark::bold_text(
            rect.left_center() + vec2(4.0, 0.0),
            Align::Min,
            text,
            15.0,
            self.palette.text,
        ));
    }

    pub(crate) fn finish(mut self) -> Scene {
        let glyphs = self.node_glyphs();
        let mut marks = std::mem::take(&mut self.under_nodes);
        for &(node, glyph) in glyphs.iter().rev() {
            let centre = self.points[node.index()];
            glyph.draw(centre, self.scale, self.palette, &mut marks);
            // The room that a Steiner node takes does not depend on its use, or labels would jump about.
            let is_terminal = matches!(glyph, NodeGlyph::Terminal(_));
            if is_terminal || glyphs.len() < MOST_LABELS {
                let radius = if is_terminal { glyph } else { NodeGlyph::IdleSteiner }.radius(self.scale);
                self.space.take(Rect::from_center_size(centre, Vec2::splat(2.0 * radius)));
            }
        }
        let mut legend = Vec::new();
        self.explain_nodes();
        self.space.take(self.legend.draw(self.picture.size(), self.palette, &mut legend));
        if self.labelled {
            self.label_nodes(&glyphs, &mut marks);
            self.label_costs(&mut marks);
        }
        marks.extend(self.over_nodes.into_iter().chain(legend));
        Scene { size: self.picture.size(), background: self.palette.canvas, marks }
    }

    /// Whether there is room to write on every edge.
    pub(crate) fn is_roomy(&self) -> bool {
        self.scale >= 1.25 && self.visible_edges.len() <= 80
    }

    /// The line of an edge from its source.
    pub(super) fn curve(&self, id: EdgeId) -> Vec<Pos2> {
        let (edge, bow) = (self.instance.graph().edge(id), self.layout.bow(id));
        let (from, to) = (self.points[edge.source.index()], self.points[edge.target.index()]);
        let along = |point: &dyn Fn(f32) -> Pos2| (0..=16).map(|step| point(step as f32 / 16.0)).collect();
        if edge.is_loop() {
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
    fn stroke_scale(&self) -> f32 {
        self.scale * (1.0 - 0.32 * self.clutter)
    }

    fn sample(&self, edges: Vec<EdgeId>) -> Vec<EdgeId> {
        let stride = self.visible_edges.len().div_ceil(MOST_WEAK_EDGES).max(1);
        edges.into_iter().step_by(stride).collect()
    }

    /// The nodes in view, most important first.
    fn node_glyphs(&self) -> Vec<(NodeId, NodeGlyph)> {
        let mut needs = vec![0; self.points.len()];
        // The essential pairs give each node its highest requirement, and are few.
        for pair in self.instance.essential_pairs() {
            for end in [pair.a, pair.b] {
                needs[end.index()] = pair.paths.max(needs[end.index()]);
            }
        }
        let glyph = |node: NodeId| match (self.instance.node(node).terminal, self.used[node.index()]) {
            (true, _) => NodeGlyph::Terminal(needs[node.index()]),
            (false, true) => NodeGlyph::UsedSteiner,
            (false, false) => NodeGlyph::IdleSteiner,
        };
        let in_view = self
            .instance
            .graph()
            .node_ids()
            .filter(|node| self.picture.expand(12.0).contains(self.points[node.index()]));
        let mut glyphs: Vec<_> = in_view.map(|node| (node, glyph(node))).collect();
        glyphs.sort_by_key(|&(_, glyph)| match glyph {
            NodeGlyph::Terminal(paths) => u32::MAX - 2 - paths.min(1 << 30),
            NodeGlyph::UsedSteiner => u32::MAX - 1,
            NodeGlyph::IdleSteiner => u32::MAX,
        });
        glyphs.truncate(MOST_WEAK_EDGES);
        glyphs
    }

    fn explain_nodes(&mut self) {
        let highest = self.instance.essential_pairs().first().map_or(0, |pair| pair.paths);
        let mut entries = vec![(Swatch::Node(NodeGlyph::Terminal(highest)), t!("legend-terminal"))];
        entries.push((Swatch::Node(NodeGlyph::IdleSteiner), t!("legend-steiner")));
        if self.used.contains(&true) {
            entries.push((Swatch::Node(NodeGlyph::UsedSteiner), t!("legend-steiner-used")));
        }
        if self.visible_edges.len() > MOST_WEAK_EDGES {
            entries.push((Swatch::Marks(Vec::new()), t!("legend-sampled")));
        }
        self.legend.entries.splice(0..0, entries);
    }

    fn label_nodes(&mut self, glyphs: &[(NodeId, NodeGlyph)], marks: &mut Vec<Mark>) {
        for &(node, glyph) in glyphs.iter().take(MOST_LABELS) {
            let (size, colour, least_scale) = match glyph {
                NodeGlyph::Terminal(_) => (13.5, self.palette.text, 0.0),
                NodeGlyph::UsedSteiner => (11.5, self.palette.weak_text, 0.85),
                NodeGlyph::IdleSteiner => (11.5, self.palette.weak_text, 1.15),
            };
            if self.scale < least_scale {
                break;
            }
            let (text, at) = (shortened(&self.instance.label(node)), self.points[node.index()]);
            let size = size * self.scale.clamp(0.85, 1.15);
            let extent = vec2(text_width(&text, size) + 6.0, size + 3.0);
            let radius = glyph.radius(self.scale)
                + if self.ringed.contains(&node) { 4.0 + 2.5 * self.scale } else { 0.0 };
            let links = self.instance.graph().links(node).iter();
            let edges: Vec<_> =
                links.take(12).map(|link| (self.points[link.to.index()] - at).normalized()).collect();
            if let Some(rect) = self.space.take_first_free(extent, places_around(at, radius, extent, &edges))
            {
                marks.push(Mark::Tile {
                    rect,
                    rounding: 4.0,
                    fill: self.palette.canvas.gamma_multiply(0.7),
                    outline: Pen::NONE,
                });
                marks.push(Mark::text(rect.center(), Align::Center, text, size, colour));
            }
        }
    }

    fn label_costs(&mut self, marks: &mut Vec<Mark>) {
        if !self.is_roomy() {
            return;
        }
        for &edge in &self.visible_edges {
            let (text, curve) = (number::cost(self.instance.graph().edge(edge).cost), self.curve(edge));
            let places = [0.5, 0.38, 0.62].map(|share| point_along(&curve, share).0);
            if let Some(rect) = self.space.take_first_free(vec2(text_width(&text, 13.0) + 10.0, 18.0), places)
            {
                marks.push(Mark::Tile {
                    rect,
                    rounding: 9.0,
                    fill: self.palette.canvas,
                    outline: Pen::new(1.0, self.palette.tint(self.palette.idle, 0.5)),
                });
                marks.push(Mark::text(rect.center(), Align::Center, text, 13.0, self.palette.text));
            }
        }
    }
}

#[cfg(feature = "gui")]
impl Drawing<'_> {
    /// Width, opacity and colour all grow with pheromone, and the strongest edges go on top.
    /// An `emphasis` below 1 lets the layer recede behind something else.
    pub(crate) fn pheromone(&mut self, levels: &[f64], emphasis: f32) {
        let level = |edge: &EdgeId| levels[edge.index()];
        let (strong, weak): (Vec<_>, Vec<_>) = self.visible_edges.iter().partition(|edge| level(edge) > 0.5);
        let mut edges = [self.sample(weak), strong].concat();
        edges.sort_by(|one, other| level(one).total_cmp(&level(other)));
        for edge in edges {
            let pen = self.pheromone_pen(level(&edge));
            self.edges([edge], Pen { colour: pen.colour.gamma_multiply(emphasis), ..pen });
        }
        let ramp = (0..=15).map(|step| self.pheromone_pen(f64::from(step) / 15.0)).collect();
        self.legend.entries.push((Swatch::Ramp(ramp), t!("legend-pheromone")));
    }

    /// Every edge, strongly enough to pick.
    pub(crate) fn editable_edges(&mut self) {
        let pen =
            self.pen(2.0 - self.clutter, self.palette.weak_text.gamma_multiply(0.8 - 0.5 * self.clutter));
        self.edges(self.sample(self.visible_edges.clone()), pen);
    }

    fn pheromone_pen(&self, tau: f64) -> Pen {
        // The more edges there are, the sooner the weak ones must give way.
        let strength = (tau as f32).powf(1.1 + 1.6 * self.clutter);
        let least_opacity = 0.5 - 0.38 * self.clutter;
        let opacity = least_opacity + (1.0 - least_opacity) * strength;
        Pen::new(
            0.9 + 3.1 * self.stroke_scale() * strength,
            self.palette.pheromone(tau).gamma_multiply(opacity),
        )
    }

    pub(super) fn visible_edges(&self) -> &[EdgeId] {
        &self.visible_edges
    }
}

/// The point at `share` of a line's length, and the direction there.
pub(super) fn point_along(line: &[Pos2], share: f32) -> (Pos2, Vec2) {
    let part = first_part(line, share);
    let place = part.len().saturating_sub(2);
    let direction = line.get(place + 1).map_or(Vec2::X, |&next| (next - line[place]).normalized());
    (part.last().copied().unwrap_or_default(), direction)
}

/// The first `share` of a line's length.
pub(super) fn first_part(line: &[Pos2], share: f32) -> Vec<Pos2> {
    let mut left = share * line.windows(2).map(|ends| ends[0].distance(ends[1])).sum::<f32>();
    for (place, ends) in line.windows(2).enumerate() {
        let length = ends[0].distance(ends[1]);
        if left < length {
            return [&line[..=place], &[ends[0].lerp(ends[1], left / length)]].concat();
        }
        left -= length;
    }
    line.to_vec()
}

fn shortened(label: &str) -> String {
    const MOST_LETTERS: usize = 28;
    let label = label.replace(char::is_control, " ");
    if label.chars().count() <= MOST_LETTERS {
        label
    } else {
        label.chars().take(MOST_LETTERS - 1).chain(['…']).collect()
    }
}
