//! The last layers of every drawing: nodes, labels and the legend.

use std::cmp::Reverse;
use std::f32::consts::TAU;

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2};

use super::drawing::{Detail, Drawing, MOST_WEAK_EDGES};
use super::glyphs::NodeGlyph;
use super::legend::Swatch;
use super::lettering::MOST_LABELS;
use super::polyline::split_at_gaps;
use super::scene::{Mark, Pen, Scene};
use super::spots::Standing;
use crate::graph::NodeId;

impl Drawing<'_> {
    pub(crate) fn finish(mut self) -> Scene {
        let glyphs = self.node_glyphs();
        let mut marks = std::mem::take(&mut self.under_nodes);
        if self.layout.has_courses() {
            marks = split_at_gaps(marks);
        }
        marks.append(&mut self.ants);
        self.draw_nodes(&glyphs, &mut marks);
        if self.detail != Detail::Plain {
            self.explain_nodes(&glyphs);
        }
        self.mark_guessed_positions(&glyphs, &mut marks);
        if self.labelled && self.detail != Detail::Plain {
            self.explain_costs();
        }
        let mut legend = Vec::new();
        let legend_room = self.legend.draw(self.picture.size(), self.palette, &mut legend);
        self.space.take(legend_room);
        self.scale_bar(legend_room.top(), &mut legend);
        if self.labelled {
            let lines = self.lines_to_avoid();
            self.write_names(&glyphs, &lines, &mut marks);
            self.write_continuations(&mut marks);
            if self.detail != Detail::Plain {
                self.write_costs(&lines, &mut marks);
            }
        }
        marks.extend(self.over_nodes.into_iter().chain(legend));
        Scene { size: self.picture.size(), background: self.palette.canvas, marks }
    }

    /// Lists the nodes to draw, each with its symbol, the most important first.
    fn node_glyphs(&self) -> Vec<(NodeId, NodeGlyph)> {
        let mut needs = vec![0; self.used.len()];
        // `essential_pairs` is a short list that implies all requirements, so every node's highest
        // requirement is in that list.
        for pair in self.instance.essential_pairs() {
            for end in [pair.a, pair.b] {
                needs[end.index()] = pair.paths.max(needs[end.index()]);
            }
        }
        let glyph = |node: NodeId| match self.spots.of(node).standing {
            Standing::Undrawn | Standing::InGroup => None,
            _ if self.detail == Detail::Plain => {
                if self.instance.node(node).terminal {
                    Some(NodeGlyph::Terminal(0))
                } else {
                    None
                }
            }
            Standing::Group => Some(NodeGlyph::Group),
            Standing::Alone if self.instance.node(node).terminal => {
                Some(NodeGlyph::Terminal(needs[node.index()]))
            }
            Standing::Alone if self.used[node.index()] => Some(NodeGlyph::UsedSteiner),
            Standing::Alone => Some(NodeGlyph::IdleSteiner),
        };
        let mut glyphs: Vec<_> =
            self.instance.graph().node_ids().filter_map(|node| Some((node, glyph(node)?))).collect();
        glyphs.sort_by_key(|&(_, glyph)| match glyph {
            NodeGlyph::Terminal(paths) => (0, Reverse(paths)),
            NodeGlyph::UsedSteiner => (1, Reverse(0)),
            NodeGlyph::IdleSteiner | NodeGlyph::Group => (2, Reverse(0)),
        });
        glyphs
    }

    fn draw_nodes(&mut self, glyphs: &[(NodeId, NodeGlyph)], marks: &mut Vec<Mark>) {
        for &(node, glyph) in glyphs.iter().rev() {
            let spot = *self.spots.of(node);
            let first_mark = marks.len();
            if glyph == NodeGlyph::Group {
                NodeGlyph::draw_group(spot.at, spot.radius(), self.palette, marks);
            } else {
                glyph.draw(spot.at, spot.scale, self.palette, marks);
            }
            if !self.layout.is_for_node(node) && !self.used[node.index()] {
                marks[first_mark..].iter_mut().for_each(|mark| mark.fade(self.layout.rest_opacity()));
            } else if self.instance.node(node).terminal || glyphs.len() < 4 * MOST_LABELS {
                self.space.take(Rect::from_center_size(spot.at, Vec2::splat(1.6 * spot.radius())));
            }
        }
    }

    /// Draws a dotted ring round each node whose position was guessed. Nothing is drawn if the layout does
    /// not use the instance's positions.
    fn mark_guessed_positions(&mut self, glyphs: &[(NodeId, NodeGlyph)], marks: &mut Vec<Mark>) {
        if self.layout.is_untangled() || !self.instance.has_positions() {
            return;
        }
        let colour = self.palette.text;
        let marks_before = marks.len();
        for &(node, _) in
            glyphs.iter().filter(|(node, _)| self.instance.node(*node).known_position().is_none())
        {
            let spot = self.spots.of(node);
            marks.push(dotted_ring(spot.at, 1.4 * spot.radius() + 2.0, colour));
            self.ringed.insert(node);
        }
        if marks.len() > marks_before {
            let swatch = Swatch::Marks(vec![dotted_ring(Pos2::ZERO, 7.0, colour)]);
            self.legend.entries.push((swatch, t!("legend-guessed-position")));
        }
    }

    fn explain_nodes(&mut self, glyphs: &[(NodeId, NodeGlyph)]) {
        let highest = self.instance.essential_pairs().first().map_or(0, |pair| pair.paths);
        let has = |wanted: NodeGlyph| glyphs.iter().any(|&(_, glyph)| glyph == wanted);
        let mut entries = vec![(Swatch::Node(NodeGlyph::Terminal(highest)), t!("legend-terminal"))];
        if has(NodeGlyph::IdleSteiner) {
            entries.push((Swatch::Node(NodeGlyph::IdleSteiner), t!("legend-steiner")));
        }
        if has(NodeGlyph::UsedSteiner) {
            let meaning =
                if has(NodeGlyph::IdleSteiner) { t!("legend-steiner-used") } else { t!("legend-steiner") };
            entries.push((Swatch::Node(NodeGlyph::UsedSteiner), meaning));
        }
        if has(NodeGlyph::Group) {
            entries.push((Swatch::Node(NodeGlyph::Group), t!("legend-group")));
        }
        if self.visible_edges.len() > MOST_WEAK_EDGES {
            entries.push((Swatch::Marks(Vec::new()), t!("legend-sampled")));
        } else if self.detail == Detail::Crowded && self.instance.nodes().iter().any(|node| !node.terminal) {
            entries.push((Swatch::Marks(Vec::new()), t!("legend-crowded")));
        }
        self.legend.entries.splice(0..0, entries);
    }
}

fn dotted_ring(centre: Pos2, radius: f32, colour: Color32) -> Mark {
    let points = (0..=24).map(|step| centre + radius * Vec2::angled(step as f32 / 24.0 * TAU)).collect();
    Mark::Line { points, pen: Pen { dashes: Some([1.8, 2.6]), ..Pen::new(1.5, colour) } }
}
