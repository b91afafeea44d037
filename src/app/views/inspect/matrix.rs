//! The matrix of the paths that each pair of terminals needs and has.

use egui::epaint::TextShape;
use egui::{Align2, FontId, Pos2, Rect, Role, ScrollArea, Sense, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

use super::analysis::{Analysis, Health};
use super::findings::health_colour;
use crate::app::widgets::{hint, palette, section};
use crate::graph::NodeId;
use crate::problem::Instance;

#[derive(Default)]
pub(super) struct Matrix {
    enlarged: bool,
    /// The pair under the pointer.
    pub(super) hovered: Option<(NodeId, NodeId)>,
}

const NAME_ROOM: f32 = 74.0;
/// Cells smaller than this show only a colour, and no number.
const LEGIBLE_CELL: f32 = 12.5;

struct Grid<'a> {
    instance: &'a Instance,
    analysis: &'a Analysis,
    origin: Pos2,
    cell: f32,
}

impl Matrix {
    /// Shows the matrix, and returns the pair that was clicked.
    pub(super) fn ui(
        &mut self,
        ui: &mut Ui,
        instance: &Instance,
        analysis: &Analysis,
        selected: Option<(NodeId, NodeId)>,
    ) -> Option<(NodeId, NodeId)> {
        let count = analysis.terminals.len();
        section(ui, &t!("matrix"));
        hint(ui, t!("matrix-hint"));
        if instance.terminals().nth(count).is_some() {
            hint(ui, t!("matrix-first", count = count));
        }
        let fitting = |margin: f32| ((ui.available_width() - margin - 2.0) / count.max(1) as f32).min(34.0);
        let longest =
            analysis.terminals.iter().map(|&node| instance.label(node).chars().count()).max().unwrap_or(0);
        let name_room = (10.0 + 8.0 * longest as f32).min(NAME_ROOM);
        let named_cell = fitting(name_room);
        let bare_cell = fitting(0.0);
        if named_cell < LEGIBLE_CELL {
            ui.checkbox(&mut self.enlarged, t!("matrix-enlarge"));
        }
        let (cell, margin) = match (named_cell >= LEGIBLE_CELL, self.enlarged) {
            (true, _) => (named_cell, name_room),
            (false, true) => (16.0, name_room),
            (false, false) => (bare_cell, 0.0),
        };
        let scrolled = ScrollArea::both().id_salt("matrix").auto_shrink([false, true]).show(ui, |ui| {
            let (rect, response) =
                ui.allocate_exact_size(Vec2::splat(margin + cell * count as f32), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, t!("matrix")));
            let grid = Grid { instance, analysis, origin: rect.min + Vec2::splat(margin), cell };
            grid.paint(ui, selected);
            if margin > 0.0 {
                grid.paint_names(ui);
            }
            let indices = response.hover_pos().and_then(|pointer| grid.indices_at(pointer));
            self.hovered = indices.map(|(row, column)| (analysis.terminals[row], analysis.terminals[column]));
            if let (Some((row, column)), Some((a, b))) = (indices, self.hovered) {
                ui.painter().rect_stroke(
                    grid.rect(row, column),
                    0.0,
                    (1.5, palette(ui).text),
                    StrokeKind::Outside,
                );
                let required = instance.requirements().between(a, b);
                let found = analysis.achieved(row, column);
                response.clone().on_hover_text_at_pointer(t!(
                    "pair-has",
                    a = instance.label(a),
                    b = instance.label(b),
                    found = found,
                    required = required
                ));
            }
            if response.clicked() { self.hovered } else { None }
        });
        scrolled.inner
    }
}

impl Grid<'_> {
    fn rect(&self, row: usize, column: usize) -> Rect {
        Rect::from_min_size(self.origin + vec2(column as f32, row as f32) * self.cell, Vec2::splat(self.cell))
    }

    fn indices_at(&self, pointer: Pos2) -> Option<(usize, usize)> {
        let index = |offset: f32| {
            Some((offset / self.cell) as usize)
                .filter(|&index| offset >= 0.0 && index < self.analysis.terminals.len())
        };
        index(pointer.y - self.origin.y)
            .zip(index(pointer.x - self.origin.x))
            .filter(|(row, column)| row != column)
    }

    /// Paints the matrix. Cells below the diagonal show how many paths a pair requires, and cells above it
    /// show how many the design gives.
    fn paint(&self, ui: &Ui, selected: Option<(NodeId, NodeId)>) {
        let palette = palette(ui);
        let terminals = &self.analysis.terminals;
        let mut cells = egui::Mesh::default();
        let mut marks = Vec::new();
        let highest = self.instance.essential_pairs().first().map_or(1, |pair| pair.paths);
        for (row, &a) in terminals.iter().enumerate() {
            for (column, &b) in terminals
                .iter()
                .enumerate()
                .filter(|&(column, _)| column != row && ui.is_rect_visible(self.rect(row, column)))
            {
                let rect = self.rect(row, column);
                let required = self.instance.requirements().between(a, b);
                let found = self.analysis.achieved(row, column);
                let (value, colour, strength) = match Health::of(required, found) {
                    _ if row > column => {
                        (required, palette.idle, 0.12 + 0.5 * required as f32 / highest as f32)
                    }
                    _ if required == 0 => (found, palette.idle, 0.12),
                    Health::Intact => (found, palette.good, if found > required { 0.42 } else { 0.28 }),
                    short => (found, health_colour(short, palette), 0.95),
                };
                cells.add_colored_rect(
                    rect.shrink(if self.cell > 6.0 { 0.5 } else { 0.0 }),
                    palette.tint(colour, strength),
                );
                let is_selected = selected.is_some_and(|pair| pair == (a, b) || pair == (b, a));
                if self.cell >= LEGIBLE_CELL || is_selected {
                    marks.push((
                        rect,
                        value,
                        if strength > 0.9 { palette.canvas } else { palette.text },
                        is_selected,
                    ));
                }
            }
        }
        ui.painter().add(cells);
        for (rect, value, ink, is_selected) in marks {
            if self.cell >= LEGIBLE_CELL && (value > 0 || ink == palette.canvas) {
                ui.painter().text(
                    rect.center(),
                    Align2::CENTER_CENTER,
                    value,
                    FontId::proportional((0.72 * self.cell).round().min(14.0)),
                    ink,
                );
            }
            if is_selected {
                ui.painter().rect_stroke(rect, 0.0, (2.0, palette.text), StrokeKind::Outside);
            }
        }
    }

    fn paint_names(&self, ui: &Ui) {
        let colour = palette(ui).weak_text;
        for (index, &node) in self.analysis.terminals.iter().enumerate() {
            let mut job = egui::text::LayoutJob::simple_singleline(
                self.instance.label(node),
                FontId::proportional(11.0),
                colour,
            );
            job.wrap = egui::text::TextWrapping::truncate_at_width(NAME_ROOM - 5.0);
            let name = ui.painter().layout_job(job);
            let diagonal = self.rect(index, index).center();
            let size = name.size();
            ui.painter().galley(
                Pos2::new(self.origin.x - size.x - 4.0, diagonal.y - size.y / 2.0),
                name.clone(),
                colour,
            );
            if size.x < self.cell {
                ui.painter().galley(
                    Pos2::new(diagonal.x - size.x / 2.0, self.origin.y - size.y - 2.0),
                    name,
                    colour,
                );
                continue;
            }
            let foot = Pos2::new(diagonal.x - size.y / 2.0, self.origin.y - 4.0);
            ui.painter().add(TextShape::new(foot, name, colour).with_angle(-std::f32::consts::FRAC_PI_2));
        }
    }
}
