//! The symbols for nodes, shared by the graph and its legend.

use emath::{Align, Pos2, Rect, Vec2};

use super::palette::Palette;
use super::scene::{Mark, Pen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NodeGlyph {
    /// A terminal, with the highest number of disjoint paths that it needs to any other terminal.
    Terminal(u32),
    UsedSteiner,
    IdleSteiner,
    /// Several nodes, too close together to be drawn apart.
    Group,
}

impl NodeGlyph {
    /// Half the glyph's width. A `scale` below 1 suits a crowded picture.
    pub(super) fn radius(self, scale: f32) -> f32 {
        match self {
            Self::Terminal(_) => (9.5 * scale).max(3.0),
            Self::Group => 7.0 * scale,
            Self::UsedSteiner => 5.5 * scale,
            Self::IdleSteiner => 3.8 * scale,
        }
    }

    /// Draws the symbol for a group of nodes: a diamond about as large as a disc of `radius`.
    pub(super) fn draw_group(centre: Pos2, radius: f32, palette: &Palette, marks: &mut Vec<Mark>) {
        let corners = [Vec2::X, Vec2::Y, -Vec2::X, -Vec2::Y].map(|side| centre + 1.3 * radius * side);
        marks.push(Mark::Area { outline: corners.into(), fill: palette.weak_text });
    }

    pub(super) fn draw(self, centre: Pos2, scale: f32, palette: &Palette, marks: &mut Vec<Mark>) {
        let radius = self.radius(scale);
        let rim = Pen::new(1.5 * scale, palette.canvas);
        // On the smallest marks a rim cannot be seen, and there are thousands of them to draw.
        let rim = if scale < 0.4 { Pen::NONE } else { rim };
        match self {
            Self::Terminal(paths) => {
                let rect = Rect::from_center_size(centre, Vec2::splat(2.0 * radius));
                marks.push(Mark::Tile {
                    rect,
                    rounding: if scale < 0.4 { 0.0 } else { 0.4 * radius },
                    fill: palette.text,
                    outline: rim,
                });
                if paths > 0 && radius >= 5.0 {
                    let size = if paths < 10 { (1.3 * radius).max(8.0) } else { radius };
                    marks.push(Mark::bold_text(
                        centre,
                        Align::Center,
                        paths.to_string(),
                        size,
                        palette.canvas,
                    ));
                }
            }
            Self::Group => Self::draw_group(centre, radius, palette, marks),
            Self::UsedSteiner => {
                marks.push(Mark::Disc { centre, radius, fill: palette.design, outline: rim })
            }
            Self::IdleSteiner => {
                marks.push(Mark::Disc {
                    centre,
                    radius,
                    fill: palette.canvas,
                    outline: Pen::new(1.4 * scale, palette.idle),
                });
            }
        }
    }
}
