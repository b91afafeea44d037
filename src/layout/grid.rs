//! A uniform grid, for finding the items near a position without checking every item.

use emath::{Pos2, Rect};

/// A spatial index that stores numbered items in the square cells that they touch. Items outside the bounds
/// go into the border cells.
pub(crate) struct Grid {
    origin: Pos2,
    cell: f32,
    size: [usize; 2],
    cells: Vec<Vec<u32>>,
}

impl Grid {
    /// An empty grid over `bounds`. Its cells are `cell` wide, or wider if there would be too many.
    pub(crate) fn new(bounds: Rect, cell: f32) -> Self {
        const MOST_CELLS_ACROSS: f32 = 256.0;
        let cell = cell.max(bounds.size().max_elem() / MOST_CELLS_ACROSS).max(f32::MIN_POSITIVE);
        let size = [bounds.width(), bounds.height()].map(|side| (side / cell) as usize + 1);
        Self { origin: bounds.min, cell, size, cells: vec![Vec::new(); size[0] * size[1]] }
    }

    pub(crate) fn insert(&mut self, item: usize, area: Rect) {
        for cell in self.cells_under(area) {
            self.cells[cell].push(item as u32);
        }
    }

    /// Yields every item that touches `area`, and perhaps some others. An item is repeated for each of its
    /// cells that the area covers.
    pub(crate) fn near(&self, area: Rect) -> impl Iterator<Item = usize> + '_ {
        self.cells_under(area).flat_map(|cell| &self.cells[cell]).map(|&item| item as usize)
    }

    fn cells_under(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let index = |corner: Pos2, axis: usize| {
            (((corner[axis] - self.origin[axis]) / self.cell) as usize).min(self.size[axis] - 1)
        };
        let columns = index(area.min, 0)..index(area.max, 0) + 1;
        let rows = index(area.min, 1)..index(area.max, 1) + 1;
        let width = self.size[0];
        rows.flat_map(move |row| row * width + columns.start..row * width + columns.end)
    }
}
