//! Adds a title and notes to an exported picture, which must be understood without the window around it.

use emath::{Align, pos2, vec2};

use super::palette::Palette;
use super::scene::{Mark, Scene, text_width};

const MARGIN: f32 = 16.0;

impl Scene {
    /// Returns the same picture with a title over it and notes under it.
    pub(crate) fn captioned(self, title: &str, notes: &[String], palette: &Palette) -> Self {
        let size = self.size;
        let background = self.background;
        let mut marks = Vec::new();
        let mut y = 8.0;
        for line in wrapped(title, 16.0, size.x - 2.0 * MARGIN) {
            marks.push(Mark::bold_text(pos2(MARGIN, y + 12.0), Align::Min, line, 16.0, palette.text));
            y += 24.0;
        }
        marks.push(Mark::Inset { at: pos2(0.0, y), scene: self });
        y += size.y;
        for line in notes.iter().flat_map(|note| wrapped(note, 13.0, size.x - 2.0 * MARGIN)) {
            marks.push(Mark::text(pos2(MARGIN, y + 4.0), Align::Min, line, 13.0, palette.weak_text));
            y += 19.0;
        }
        Self { size: vec2(size.x, y), background, marks }
    }
}

pub(super) fn wrapped(text: &str, size: f32, width: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_ascii_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line, size) + text_width(word, size) + size < width => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
