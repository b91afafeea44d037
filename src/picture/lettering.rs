//! Writes the nodes' names and the edges' costs, placed so that it is clear which node or edge each belongs
//! to.

use emath::{Align, Pos2, Rect, Vec2, vec2};

use super::drawing::{Detail, Drawing};
use super::glyphs::NodeGlyph;
use super::labels::{Lines, places_around};
use super::legend::Swatch;
use super::polyline::{length_of, point_along};
use super::scene::{Mark, Pen, text_width};
use crate::graph::{EdgeId, Network, NodeId};
use crate::problem::EdgeStatus;
use crate::text::number;

/// More labels than this could not be read, and would slow the window down.
pub(super) const MOST_LABELS: usize = 500;

impl Drawing<'_> {
    /// Returns the edge lines that labels should avoid. There are none while a search changes the design in a
    /// fixed layout, or the labels would jump about.
    pub(super) fn lines_to_avoid(&self) -> Lines {
        let edges: Vec<EdgeId> = match self.layout.untangled_edges() {
            _ if self.detail == Detail::Crowded => Vec::new(),
            Some(edges) => edges.iter().collect(),
            None if self.shows_design_costs => self.design_edges.clone(),
            None => Vec::new(),
        };
        let mut lines = Lines::new(self.picture);
        for edge in edges.into_iter().filter(|&edge| self.is_in_view(edge)) {
            lines.add(edge, &self.curve(edge));
        }
        lines
    }

    /// Writes the names of the nodes in `glyphs`, which are the nodes in view, the most important first.
    pub(super) fn write_names(
        &mut self,
        glyphs: &[(NodeId, NodeGlyph)],
        lines: &Lines,
        marks: &mut Vec<Mark>,
    ) {
        let is_studied = self.shows_design_costs || self.layout.is_untangled();
        for &(node, glyph) in glyphs.iter().take(MOST_LABELS) {
            let (size, colour, least_scale) = match glyph {
                NodeGlyph::Terminal(_) => (13.5, self.palette.text, 0.0),
                NodeGlyph::UsedSteiner => (11.5, self.palette.weak_text, if is_studied { 0.5 } else { 0.95 }),
                NodeGlyph::IdleSteiner
                    if self.layout.rest_opacity() == 1.0 || self.layout.is_for_node(node) =>
                {
                    (11.5, self.palette.weak_text, 1.15)
                }
                NodeGlyph::IdleSteiner | NodeGlyph::Group => continue,
            };
            if self.scale < least_scale {
                continue;
            }
            let text = shortened(&self.instance.label(node));
            let size = size * self.scale.clamp(0.85, 1.15);
            let extent = vec2(text_width(&text, size) + 4.0, size + 1.0);
            if let Some(rect) = self.space.take_first_free(extent, self.places_for_name(node, extent, lines))
            {
                let fill = self.palette.canvas.gamma_multiply(0.5);
                marks.push(Mark::Tile { rect, rounding: 4.0, fill, outline: Pen::NONE });
                marks.push(Mark::text(rect.center(), Align::Center, text, size, colour));
            }
        }
    }

    /// Returns the free positions for the centre of `node`'s name, the best first. `extent` is the name's
    /// size. At each position, the name is nearer to `node` than to any other node.
    fn places_for_name(&self, node: NodeId, extent: Vec2, lines: &Lines) -> Vec<Pos2> {
        const LEAST_LEAD: f32 = 3.0;
        const CLEAR_LEAD: f32 = 10.0;
        let spot = self.spots.of(node);
        let radius = spot.radius() + if self.ringed.contains(&node) { 2.0 + 5.5 * self.scale } else { 0.0 };
        let links =
            self.instance.given_graph().links(node).iter().filter(|link| self.layout.is_for_edge(link.edge));
        let edges: Vec<_> =
            links.take(12).map(|link| (self.position(link.to) - spot.at).normalized()).collect();
        let mut places = Vec::new();
        for centre in places_around(spot.at, radius, extent, &edges) {
            let rect = Rect::from_center_size(centre, extent);
            if !self.space.is_free(rect) {
                continue;
            }
            let own_gap = rect.distance_to_pos(spot.at) - radius;
            let mut lead = CLEAR_LEAD;
            let mut rivals_at_centre = 0;
            for (other, rival) in self.spots.near(rect.expand(CLEAR_LEAD + 3.0 * self.spots.largest_radius()))
            {
                if other != node && self.layout.is_for_node(other) {
                    lead = lead.min(rect.distance_to_pos(rival.at) - rival.radius() - own_gap);
                    rivals_at_centre += usize::from(rival.at.distance(centre) < spot.at.distance(centre));
                }
            }
            if lead >= LEAST_LEAD {
                let crossings = lines.through(rect.shrink(1.0)).take(4).count();
                places.push((3 * crossings + rivals_at_centre + usize::from(lead < CLEAR_LEAD), centre));
            }
            if places.last().is_some_and(|&(faults, _)| faults == 0) {
                break;
            }
        }
        places.sort_by_key(|&(faults, _)| faults);
        places.into_iter().map(|(_, centre)| centre).collect()
    }

    /// Returns the edges whose costs are written: all candidate edges in a small graph, or else the design's
    /// new edges if `shows_design_costs` is set and there is room.
    fn edges_to_price(&self) -> Vec<EdgeId> {
        let has_few_edges = self.scale >= 0.7 && self.visible_edges.len() <= 45;
        if self.is_roomy() || has_few_edges {
            return self.visible_with(EdgeStatus::Candidate);
        }
        let is_legible =
            self.scale >= 0.6 && (self.layout.is_untangled() || self.clutter < 0.6 || self.is_zoomed_in());
        if !(self.shows_design_costs && is_legible) {
            return Vec::new();
        }
        let is_priced =
            |edge: &EdgeId| self.instance.status(*edge) == EdgeStatus::Candidate && self.is_in_view(*edge);
        self.design_edges.iter().copied().filter(is_priced).take(MOST_LABELS).collect()
    }

    pub(super) fn explain_costs(&mut self) {
        let edges = self.edges_to_price();
        let swatch = |text: &str| {
            Swatch::Marks(vec![Mark::text(Pos2::ZERO, Align::Center, text, 11.5, self.cost_colour())])
        };
        let mut entries = Vec::new();
        if let Some(&sample) = edges.first() {
            let meaning = match self.instance.cost_unit() {
                Some(unit) => t!("legend-cost-in", unit = unit),
                None => t!("legend-cost"),
            };
            entries.push((swatch(self.short_cost(sample).trim_start_matches('≈')), meaning));
        }
        if edges.iter().any(|&edge| self.instance.is_cost_guessed(edge)) {
            entries.push((swatch("≈"), t!("legend-guessed-cost")));
        }
        self.legend.entries.extend(entries);
    }

    /// Formats an edge's cost, dropping decimals beyond four significant digits to save room. Hovering over
    /// the edge, or the table of edges, gives the full cost.
    fn short_cost(&self, edge: EdgeId) -> String {
        let cost = self.instance.edge(edge).cost;
        let steps = 10_f64.powf((3.0 - cost.log10().floor()).clamp(0.0, 300.0));
        let sign = if self.instance.is_cost_guessed(edge) { "≈" } else { "" };
        format!("{sign}{}", number::cost((cost * steps).round() / steps))
    }

    fn cost_colour(&self) -> ecolor::Color32 {
        if self.is_roomy() && self.layout.rest_opacity() > 0.0 {
            self.palette.text
        } else {
            self.palette.design
        }
    }

    /// Writes each edge's cost in a gap in its line, or beside the line if that is too short. Costs have no
    /// frame, so that they do not look like nodes.
    pub(super) fn write_costs(&mut self, lines: &Lines, marks: &mut Vec<Mark>) {
        const LEAST_STUB: f32 = 9.0;
        let size = if self.is_roomy() { 13.0 } else { 10.5 * self.scale.clamp(0.95, 1.15) };
        for edge in self.edges_to_price() {
            let text = self.short_cost(edge);
            let curve = self.curve(edge);
            let extent = vec2(text_width(&text, size) + 5.0, size + 2.0);
            let ends = [self.instance.edge(edge).source, self.instance.edge(edge).target];
            let bare = length_of(&curve) - ends.iter().map(|&end| self.spots.of(end).radius()).sum::<f32>();
            let mut on_line = Vec::new();
            let mut beside = Vec::new();
            for share in [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82] {
                let (point, direction) = point_along(&curve, share);
                let covered = (extent / direction.abs()).min_elem();
                if 2.0 * bare * f32::min(share, 1.0 - share) >= covered + 2.0 * LEAST_STUB {
                    on_line.push(point);
                } else if (share - 0.5).abs() < 0.1 && bare > 0.6 * covered {
                    let aside = direction.rot90() * (0.5 * extent.dot(direction.rot90().abs()) + 2.5);
                    beside.extend([point + aside, point - aside]);
                }
            }
            let is_own = |centre: Pos2, margin: f32| {
                lines
                    .through(Rect::from_center_size(centre, extent).expand(margin))
                    .all(|other| other == edge)
            };
            on_line.retain(|&centre| is_own(centre, 1.5));
            beside.retain(|&centre| is_own(centre, 5.0));
            if let Some(rect) = self.space.take_first_free(extent, on_line.into_iter().chain(beside)) {
                marks.push(Mark::Tile { rect, rounding: 3.0, fill: self.palette.canvas, outline: Pen::NONE });
                marks.push(Mark::text(rect.center(), Align::Center, text, size, self.cost_colour()));
            }
        }
    }

    /// Where a link runs off one side of a world map, writes the name of the node that the link leads to.
    pub(super) fn write_continuations(&mut self, marks: &mut Vec<Mark>) {
        let edges = if self.design_edges.is_empty() { &self.visible_edges } else { &self.design_edges };
        for &id in edges.iter().filter(|&&id| self.layout.course(id).is_some()).take(MOST_LABELS) {
            let line = self.plain_curve(id);
            let edge = *self.instance.edge(id);
            let Some(gap) = line.iter().position(|point| point.any_nan()) else { continue };
            for (border, far_end) in [(line[gap - 1], edge.target), (line[gap + 1], edge.source)] {
                let name = shortened(&self.instance.label(far_end));
                let is_left = border.x < line[gap - 1].x.max(line[gap + 1].x);
                let text = if is_left { format!("← {name}") } else { format!("{name} →") };
                let extent = vec2(text_width(&text, 11.0) + 4.0, 12.0);
                let inwards = if is_left { 0.5 * extent.x - 40.0 } else { 40.0 - 0.5 * extent.x };
                let places = [-10.0, 10.0, -22.0, 22.0].map(|rise| border + vec2(inwards, rise));
                if let Some(rect) = self.space.take_first_free(extent, places) {
                    marks.push(Mark::text(rect.center(), Align::Center, text, 11.0, self.palette.weak_text));
                }
            }
        }
    }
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
