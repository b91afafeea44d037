//! The key along the foot of a picture.

use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::glyphs::NodeGlyph;
use super::palette::Palette;
use super::scene::{Mark, Pen, text_width};

#[derive(Clone, Debug)]
pub(super) enum Swatch {
    Node(NodeGlyph),
    Line(Pen),
    /// A scale for a value on the edges, such as pheromone. The pens go from the value 0 to the value 1.
    Ramp(Vec<Pen>),
    /// A legend symbol made of arbitrary shapes, centred on the origin.
    Marks(Vec<Mark>),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Legend {
    pub(super) entries: Vec<(Swatch, String)>,
}

const TEXT_SIZE: f32 = 12.5;
const ROW_HEIGHT: f32 = 21.0;
const GAP: f32 = 18.0;

impl Legend {
    /// Returns the greatest height that a legend takes in a picture of `size`.
    pub(super) fn most_height(size: Vec2) -> f32 {
        10.0 + ROW_HEIGHT * most_rows(size) as f32
    }

    /// Wraps the legend's entries into rows, and returns each row's width and entries. If they do not all
    /// fit, the first entries are dropped, since those are the same in every picture.
    fn rows(&self, size: Vec2) -> Vec<(f32, Vec<&(Swatch, String)>)> {
        let mut layouts = (0..self.entries.len()).map(|skipped| {
            let mut rows: Vec<(f32, Vec<_>)> = Vec::new();
            for entry in self.entries[skipped..].iter().filter(|entry| width_of(entry) <= size.x) {
                match rows.last_mut() {
                    Some((width, row)) if *width + width_of(entry) <= size.x - 8.0 => {
                        *width += width_of(entry);
                        row.push(entry);
                    }
                    _ => rows.push((width_of(entry), vec![entry])),
                }
            }
            rows
        });
        layouts.find(|rows| rows.len() <= most_rows(size)).unwrap_or_default()
    }

    /// Draws centred rows at the foot of a picture of `size`, and returns the room that they take.
    pub(super) fn draw(&self, size: Vec2, palette: &Palette, marks: &mut Vec<Mark>) -> Rect {
        let rows = self.rows(size);
        let top = size.y - 8.0 - ROW_HEIGHT * rows.len() as f32;
        let room = Rect::from_min_max(pos2(0.0, top - 2.0), size.to_pos2());
        marks.push(Mark::Tile {
            rect: room,
            rounding: 0.0,
            fill: palette.canvas.gamma_multiply(0.88),
            outline: Pen::NONE,
        });
        for (number, (width, row)) in rows.into_iter().enumerate() {
            let mut at = pos2((size.x - (width - GAP)) / 2.0, top + ROW_HEIGHT * (number as f32 + 0.6));
            for entry @ (swatch, text) in row {
                swatch.draw(at, palette, marks);
                marks.push(Mark::text(
                    at + vec2(swatch.width() + 6.0, 0.0),
                    Align::Min,
                    text,
                    TEXT_SIZE,
                    palette.weak_text,
                ));
                at.x += width_of(entry);
            }
        }
        room
    }
}

fn most_rows(picture: Vec2) -> usize {
    match picture.y {
        ..260.0 => 1,
        ..440.0 => 2,
        _ => 3,
    }
}

fn width_of((swatch, text): &(Swatch, String)) -> f32 {
    swatch.width() + 6.0 + text_width(text, TEXT_SIZE) + GAP
}

impl Swatch {
    fn width(&self) -> f32 {
        match self {
            Self::Node(glyph) => 2.0 * glyph.radius(0.85),
            Self::Marks(marks) if let [Mark::Text { text, size, .. }] = &marks[..] => {
                text_width(text, *size).max(22.0)
            }
            Self::Line(_) | Self::Marks(_) => 22.0,
            Self::Ramp(_) => 72.0,
        }
    }

    fn draw(&self, left: Pos2, palette: &Palette, marks: &mut Vec<Mark>) {
        let along = |x: f32| left + vec2(x, 0.0);
        match self {
            Self::Node(glyph) => glyph.draw(along(self.width() / 2.0), 0.85, palette, marks),
            Self::Line(pen) => marks.push(Mark::Line { points: vec![left, along(self.width())], pen: *pen }),
            Self::Marks(own) => {
                marks.extend(own.iter().map(|mark| mark.clone().moved(along(self.width() / 2.0).to_vec2())))
            }
            Self::Ramp(pens) => {
                let step = (self.width() - 24.0) / pens.len() as f32;
                for (place, &pen) in pens.iter().enumerate() {
                    let start = 12.0 + step * place as f32;
                    marks.push(Mark::Line { points: vec![along(start), along(start + step + 0.3)], pen });
                }
                marks.push(Mark::text(left, Align::Min, "0", 11.0, palette.weak_text));
                marks.push(Mark::text(along(self.width() - 2.0), Align::Max, "1", 11.0, palette.weak_text));
            }
        }
    }
}
