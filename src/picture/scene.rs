//! A picture as a list of simple marks, in points with y downwards.

use ecolor::Color32;
use emath::{Align, Pos2, Rect, Vec2};

use super::fonts::letter_width;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scene {
    pub(crate) size: Vec2,
    pub(crate) background: Color32,
    /// Later marks cover earlier ones.
    pub(crate) marks: Vec<Mark>,
}

impl Scene {
    /// Returns one scene that has this one on the left and `other` on the right.
    pub(crate) fn beside(self, other: Self) -> Self {
        let size = Vec2::new(self.size.x + other.size.x, self.size.y.max(other.size.y));
        let background = self.background;
        let right = Mark::Inset { at: Pos2::new(self.size.x, 0.0), scene: other };
        Self { size, background, marks: vec![Mark::Inset { at: Pos2::ZERO, scene: self }, right] }
    }

    pub(crate) fn texts(&self) -> Vec<&str> {
        let texts = self.marks.iter().flat_map(|mark| match mark {
            Mark::Text { text, .. } => vec![text.as_str()],
            Mark::Inset { scene, .. } => scene.texts(),
            _ => Vec::new(),
        });
        texts.collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub(crate) width: f32,
    pub(crate) colour: Color32,
    /// The length of a dash and of a gap.
    pub(crate) dashes: Option<[f32; 2]>,
}

impl Pen {
    pub(crate) const NONE: Self = Self::new(0.0, Color32::TRANSPARENT);

    pub(crate) const fn new(width: f32, colour: Color32) -> Self {
        Self { width, colour, dashes: None }
    }

    pub(crate) fn dashed(self) -> Self {
        Self { dashes: Some([5.0 + self.width, 3.0 + self.width]), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Mark {
    Line {
        points: Vec<Pos2>,
        pen: Pen,
    },
    Disc {
        centre: Pos2,
        radius: f32,
        fill: Color32,
        outline: Pen,
    },
    Tile {
        rect: Rect,
        rounding: f32,
        fill: Color32,
        outline: Pen,
    },
    /// A filled outline. The screen can fill only convex ones.
    Area {
        outline: Vec<Pos2>,
        fill: Color32,
    },
    /// Another scene, cut off at its borders.
    Inset {
        at: Pos2,
        scene: Scene,
    },
    /// One line of text, centred vertically on `at`.
    Text {
        at: Pos2,
        align: Align,
        text: String,
        size: f32,
        colour: Color32,
        bold: bool,
    },
}

impl Mark {
    pub(crate) fn text(at: Pos2, align: Align, text: impl Into<String>, size: f32, colour: Color32) -> Self {
        Self::Text { at, align, text: text.into(), size, colour, bold: false }
    }

    pub(crate) fn bold_text(
        at: Pos2,
        align: Align,
        text: impl Into<String>,
        size: f32,
        colour: Color32,
    ) -> Self {
        Self::Text { at, align, text: text.into(), size, colour, bold: true }
    }

    /// Makes a line, a disc or an area as faint as `opacity` says.
    pub(super) fn fade(&mut self, opacity: f32) {
        match self {
            Self::Line { pen, .. } | Self::Disc { outline: pen, .. } => {
                pen.colour = pen.colour.gamma_multiply(opacity)
            }
            _ => {}
        }
        if let Self::Disc { fill, .. } | Self::Area { fill, .. } = self {
            *fill = fill.gamma_multiply(opacity);
        }
    }

    pub(crate) fn moved(mut self, by: Vec2) -> Self {
        match &mut self {
            Self::Line { points, .. } => points.iter_mut().for_each(|point| *point += by),
            Self::Area { outline, .. } => outline.iter_mut().for_each(|point| *point += by),
            Self::Disc { centre: at, .. } | Self::Inset { at, .. } | Self::Text { at, .. } => *at += by,
            Self::Tile { rect, .. } => *rect = rect.translate(by),
        }
        self
    }
}

/// Estimates how wide `text` is drawn. That is enough to keep labels apart, and needs no shaping.
pub(super) fn text_width(text: &str, size: f32) -> f32 {
    let em = |letter: char| match letter {
        'i' | 'í' | 'l' | 'j' | 'I' | ' ' | '\u{202f}' | '.' | ',' | ':' | '\'' => 0.27,
        'f' | 'r' | 't' | '(' | ')' | '1' | '-' => 0.39,
        'm' | 'w' | 'M' | 'W' | '%' => 0.9,
        other if other > 'ÿ' => letter_width(other).unwrap_or(1.0),
        capital if capital.is_uppercase() => 0.69,
        _ => 0.59,
    };
    size * text.chars().map(em).sum::<f32>()
}
