//! A table and a list of formulas as pictures, each as wide as its text needs.

use emath::{Align, Rect, pos2, vec2};

use super::fonts::letter_width;
use super::palette::Palette;
use super::scene::{Mark, Pen, Scene};

const MARGIN: f32 = 16.0;
const LEAST_WIDTH: f32 = 640.0;

pub(crate) struct TableRow {
    pub(crate) cells: Vec<String>,
    /// The length of a bar after the cells, from 0 to 1.
    pub(crate) bar: Option<f64>,
    pub(crate) is_marked: bool,
}

impl Scene {
    /// Draws a table. Each of `columns` is a heading and an alignment.
    pub(crate) fn table(columns: &[(String, Align)], rows: &[TableRow], palette: &Palette) -> Self {
        const BAR_WIDTH: f32 = 120.0;
        // A long table gets a smaller font, so that its picture is not too large to hold in memory.
        let size = if rows.len() <= 40 { 20.0 } else { 10.0 };
        let row_height = 1.7 * size;
        let gap = 1.3 * size;
        let middle = |line: usize| 4.0 + row_height * (line as f32 + 0.5);
        let mut texts = Vec::new();
        let mut left = MARGIN + 8.0;
        for (place, (heading, align)) in columns.iter().enumerate() {
            let cells = || [heading].into_iter().chain(rows.iter().map(|row| &row.cells[place]));
            let width = cells().map(|cell| width_of(cell, size)).fold(0.0, f32::max);
            let x = left + align.to_factor() * width;
            for (line, cell) in cells().enumerate() {
                let colour = if line == 0 { palette.weak_text } else { palette.text };
                texts.push(Mark::text(pos2(x, middle(line)), *align, cell, size, colour));
            }
            left += width + gap;
        }
        let bars = if rows.iter().any(|row| row.bar.is_some()) { BAR_WIDTH } else { 0.0 };
        let width = (left + bars + MARGIN).max(LEAST_WIDTH);
        let tile = |line: usize, left: f32, width: f32, height: f32, fill| Mark::Tile {
            rect: Rect::from_min_size(pos2(left, middle(line) - height / 2.0), vec2(width, height)),
            rounding: 3.0,
            fill,
            outline: Pen::NONE,
        };
        let mut marks = Vec::new();
        for (line, row) in (1..).zip(rows) {
            let colour = if row.is_marked { palette.good } else { palette.design };
            if row.is_marked {
                marks.push(tile(line, MARGIN, width - 2.0 * MARGIN, row_height, palette.tint(colour, 0.16)));
            }
            marks.extend(row.bar.map(|share| tile(line, left, (bars * share as f32).max(1.0), size, colour)));
        }
        marks.append(&mut texts);
        Self { size: vec2(width, middle(rows.len() + 1)), background: palette.canvas, marks }
    }

    /// Draws each formula under its caption. In a formula, `^{…}` is an exponent.
    pub(crate) fn formulas<'a>(all: impl Iterator<Item = (&'a str, &'a str)>, palette: &Palette) -> Self {
        let mut marks = Vec::new();
        let mut y = 0.0;
        let mut right = LEAST_WIDTH - MARGIN;
        for (caption, formula) in all {
            for line in caption.lines() {
                y += 22.0;
                marks.push(Mark::text(pos2(MARGIN, y), Align::Min, line, 16.0, palette.weak_text));
                right = right.max(MARGIN + width_of(line, 16.0));
            }
            for line in formula.lines() {
                y += 36.0;
                right = right.max(draw_formula(line, y, palette, &mut marks));
            }
            y += 20.0;
        }
        Self { size: vec2(right + MARGIN, y + 16.0), background: palette.canvas, marks }
    }
}

/// Draws one line of a formula, and returns the x at which it ends.
fn draw_formula(line: &str, y: f32, palette: &Palette, marks: &mut Vec<Mark>) -> f32 {
    const SIZE: f32 = 24.0;
    const RAISED_SIZE: f32 = 16.0;
    let mut x = MARGIN;
    let mut rest = line;
    while let Some((base, after)) = rest.split_once("^{") {
        let (exponent, after) = after.split_once('}').unwrap_or((after, ""));
        // A base and its exponent are anchored where they meet, so that they stay together even if an SVG
        // viewer uses another font.
        x += width_of(base, SIZE);
        marks.push(Mark::text(pos2(x, y), Align::Max, base.trim_start(), SIZE, palette.text));
        marks.push(Mark::text(pos2(x + 1.0, y - 8.0), Align::Min, exponent, RAISED_SIZE, palette.text));
        x += 1.0 + width_of(exponent, RAISED_SIZE);
        rest = after;
    }
    // SVG drops leading spaces, so the text is shifted by their width instead.
    let indent = width_of(rest, SIZE) - width_of(rest.trim_start(), SIZE);
    marks.push(Mark::text(pos2(x + indent, y), Align::Min, rest.trim_start(), SIZE, palette.text));
    x + width_of(rest, SIZE)
}

fn width_of(text: &str, size: f32) -> f32 {
    size * text.chars().map(|letter| letter_width(letter).unwrap_or(1.0)).sum::<f32>()
}
