//! The last layers of every drawing: nodes, labels and the legend.

use emath::{Align, Rect, Vec2, vec2};

use super::drawing::{Drawing, MOST_WEAK_EDGES};
use super::glyphs::NodeGlyph;
use super::labels::places_around;
use super::legend::Swatch;
use super::polyline::point_along;
use super::scene::{Mark, Pen, Scene, text_width};
use crate::graph::{Network, NodeId};
use crate::problem::EdgeStatus;
use crate::text::number;

const MOST_LABELS: usize = 400;
/// Steiner nodes are left out of a graph of more nodes than this, at less than this scale. They would be
/// specks that hide the edges, and take most of a frame's time.
const CROWD: (usize, f32) = (3000, 0.33);

impl Drawing<'_> {
    pub(crate) fn finish(mut self) -> Scene {
        let glyphs = self.node_glyphs();
        let mut marks = std::mem::take(&mut self.under_nodes);
        marks.append(&mut self.ants);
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
        let legend_room = self.legend.draw(self.picture.size(), self.palette, &mut legend);
        self.space.take(legend_room);
        self.scale_bar(legend_room.top(), &mut legend);
        if self.labelled {
            self.label_nodes(&glyphs, &mut marks);
            self.label_costs(&mut marks);
        }
        marks.extend(self.over_nodes.into_iter().chain(legend));
        Scene { size: self.picture.size(), background: self.palette.canvas, marks }
    }

    fn is_crowded(&self) -> bool {
        self.points.len() > CROWD.0 && self.scale < CROWD.1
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
        if self.is_crowded() {
            glyphs.retain(|(_, glyph)| matches!(glyph, NodeGlyph::Terminal(_)));
        }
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
        if !self.is_crowded() && self.instance.nodes().iter().any(|node| !node.terminal) {
            entries.push((Swatch::Node(NodeGlyph::IdleSteiner), t!("legend-steiner")));
            if self.used.contains(&true) {
                entries.push((Swatch::Node(NodeGlyph::UsedSteiner), t!("legend-steiner-used")));
            }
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
                NodeGlyph::UsedSteiner => (11.5, self.palette.weak_text, 0.95),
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
            let links = self.instance.given_graph().links(node).iter();
            let edges: Vec<_> =
                links.take(12).map(|link| (self.points[link.to.index()] - at).normalized()).collect();
            if let Some(rect) = self.space.take_first_free(extent, places_around(at, radius, extent, &edges))
            {
                marks.push(Mark::Tile {
                    rect,
                    rounding: 4.0,
                    fill: self.palette.canvas.gamma_multiply(0.5),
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
        for edge in self.visible_with(EdgeStatus::Candidate) {
            let (text, curve) = (number::cost(self.instance.edge(edge).cost), self.curve(edge));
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

fn shortened(label: &str) -> String {
    const MOST_LETTERS: usize = 28;
    let label = label.replace(char::is_control, " ");
    if label.chars().count() <= MOST_LETTERS {
        label
    } else {
        label.chars().take(MOST_LETTERS - 1).chain(['…']).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::Layout;
    use crate::picture::{Camera, Theme};

    #[test]
    fn a_crowd_of_steiner_nodes_is_drawn_only_where_there_is_room() {
        let instance = crate::bench::geometric(3500).unwrap();
        let layout = Layout::of(&instance);
        let discs = |side: f32| {
            let scene =
                Drawing::new(&instance, &layout, Camera::fitting(&layout), Vec2::splat(side), Theme::Dark)
                    .finish();
            scene.marks.iter().filter(|mark| matches!(mark, Mark::Disc { .. })).count()
        };
        assert_eq!(discs(500.0), 0);
        assert!(discs(2000.0) > 3000);
    }
}
