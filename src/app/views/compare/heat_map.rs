//! Shows the results of a parameter sweep as a heat map of median cost.

use std::ops::RangeInclusive;

use egui::{Align, Color32, Rect, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2};

use crate::app::model::study::Study;
use crate::app::model::sweep::{Grid, SweepAxis};
use crate::app::model::wording::{describe_value, say, short_name};
use crate::app::widgets::{paint, palette};
use crate::experiment::Sample;
use crate::picture::{Mark, Palette, Pen, Scene, shortened_to};
use crate::problem::gap;
use crate::search::Settings;
use crate::text::{Language, number};

/// The height above the heat map's cells, for the title and the columns' parameter values.
const HEAD: f32 = 46.0;
/// The height under the heat map's cells, for the colour key.
const FOOT: f32 = 28.0;

pub(super) struct HeatMap<'a> {
    study: &'a Study,
    grid: &'a Grid,
    /// The settings of each cell, row by row. Cells whose settings are invalid are not run.
    cells: Vec<Settings>,
    /// For each cell, the final costs of its runs, or `None` if no run has finished.
    costs: Vec<Option<Sample>>,
    /// The optimal cost, if it is proven and the user has not hidden it.
    optimum: Option<f64>,
}

impl<'a> HeatMap<'a> {
    /// The heat map of `study`, or `None` if it is not a sweep.
    pub(super) fn of(study: &'a Study, optimum: Option<f64>) -> Option<Self> {
        let grid = study.plan.grid.as_ref()?;
        let mut map =
            Self { study, grid, cells: grid.cells(study.plan.settings[0]), costs: Vec::new(), optimum };
        map.costs = (0..map.cells.len()).map(|cell| study.costs(map.setting_of(cell)?)).collect();
        Some(map)
    }

    /// The index of the cell's settings in the study's plan, or `None` if they are invalid and so are not
    /// run.
    pub(super) fn setting_of(&self, cell: usize) -> Option<usize> {
        self.study.plan.settings.iter().position(|settings| *settings == self.cells[cell])
    }

    /// The cells with the lowest median cost. Ties are broken by the lowest mean cost.
    pub(super) fn best_cells(&self) -> Vec<usize> {
        let mut best: Vec<(usize, &Sample)> =
            self.costs.iter().enumerate().filter_map(|(cell, costs)| Some((cell, costs.as_ref()?))).collect();
        let measures: [fn(&Sample) -> f64; 2] = [|costs| costs.quantile(0.5), Sample::mean];
        for measure in measures {
            let least = best.iter().map(|(_, costs)| measure(costs)).fold(f64::INFINITY, f64::min);
            best.retain(|(_, costs)| gap(measure(costs), least) == Some(0.0));
        }
        best.into_iter().map(|(cell, _)| cell).collect()
    }

    /// Of the cells that tie for best, returns the one with the fewest parameters changed from their
    /// defaults.
    pub(super) fn best_cell(&self) -> Option<usize> {
        let departures = |&cell: &usize| {
            let settings = &self.cells[cell];
            settings.altered_from(&Settings::of(settings.algorithm())).len()
        };
        self.best_cells().into_iter().min_by_key(departures)
    }

    /// Returns advice to widen the sweep, if the best cells miss the optimum and all lie on a border of the
    /// grid beyond which the parameter has further values.
    pub(super) fn rim_note(&self) -> Option<String> {
        let best = self.best_cell()?;
        let median = self.costs[best].as_ref()?.quantile(0.5);
        if self.optimum.is_some_and(|optimum| gap(median, optimum) == Some(0.0)) {
            return None;
        }
        let tied = self.best_cells();
        let value = |cell: usize, axis: &SweepAxis| self.cells[cell].get(axis.parameter);
        let is_on_rim =
            |axis: &&SweepAxis| tied.iter().all(|&cell| axis.can_extend_beyond(value(cell, axis)));
        let axis = [&self.grid.across, &self.grid.down].into_iter().find(is_on_rim)?;
        Some(t!("sweep-on-rim", value = describe_value(axis.parameter, value(best, axis))))
    }

    /// Describes a cell's two parameter values and its costs, or says why it has no costs.
    pub(super) fn describe(&self, cell: usize) -> String {
        let settings = &self.cells[cell];
        let [across, down] = [&self.grid.across, &self.grid.down]
            .map(|axis| describe_value(axis.parameter, settings.get(axis.parameter)));
        match (&self.costs[cell], settings.check()) {
            (Some(costs), _) => {
                let [least, cost, most] = [0.0, 0.5, 1.0].map(|share| number::cost(costs.quantile(share)));
                let runs = costs.len();
                t!(
                    "sweep-cell",
                    across = across,
                    down = down,
                    runs = runs,
                    cost = cost,
                    least = least,
                    most = most
                )
            }
            (None, Err(cause)) => {
                t!("sweep-impossible", across = across, down = down, cause = cause.text(Language::current()))
            }
            (None, Ok(())) => t!("sweep-not-run", across = across, down = down),
        }
    }

    /// Fills `ui` with the heat map, with a frame around the `selected` cell. Returns the cell that was
    /// clicked.
    pub(super) fn ui(&self, ui: &mut Ui, selected: Option<usize>) -> Option<usize> {
        let (whole, _) = ui.allocate_exact_size(ui.available_size().max(vec2(100.0, 120.0)), Sense::hover());
        paint(ui.painter(), whole.min, self.scene(whole.size(), palette(ui)));
        let mut clicked = None;
        for cell in 0..self.costs.len() {
            let rect = self.cell_rect(whole.size(), cell).translate(whole.min.to_vec2());
            let has_runs = self.costs[cell].is_some();
            let sense = if has_runs { Sense::click() } else { Sense::hover() };
            let name = self.describe(cell);
            let response = ui.interact(rect, ui.scope_id().with(cell), sense).on_hover_text(&name);
            response.widget_info(|| WidgetInfo::labeled(Role::Button, has_runs, &name));
            if selected == Some(cell) || (has_runs && response.hovered()) {
                let width = if selected == Some(cell) { 3.0 } else { 1.5 };
                ui.painter().rect_stroke(rect, 4.0, (width, palette(ui).text), StrokeKind::Outside);
            }
            if response.clicked() {
                clicked = Some(cell);
            }
        }
        clicked
    }

    pub(super) fn scene(&self, size: Vec2, palette: &Palette) -> Scene {
        let mut marks = Vec::new();
        self.draw_axes(size, palette, &mut marks);
        let scale = colour_scale(self.costs.iter().flatten().map(|costs| costs.quantile(0.5)).collect());
        let best = self.best_cells();
        for (cell, costs) in self.costs.iter().enumerate() {
            let rect = self.cell_rect(size, cell);
            if let Some(costs) = costs {
                draw_cell(rect, costs, &scale, best.contains(&cell), &mut marks);
            } else if self.cells[cell].check().is_ok() {
                marks.push(Mark::Tile {
                    rect,
                    rounding: 4.0,
                    fill: palette.tint(palette.idle, 0.2),
                    outline: Pen::NONE,
                });
            } else {
                marks.push(Mark::text(rect.center(), Align::Center, "–", 14.0, palette.weak_text));
            }
        }
        if !best.is_empty() {
            draw_key(size, self.left_margin(size), &scale, palette, &mut marks);
        }
        Scene { size, background: palette.canvas, marks }
    }

    fn draw_axes(&self, size: Vec2, palette: &Palette, marks: &mut Vec<Mark>) {
        let Grid { across, down } = self.grid;
        let title = t!("sweep-title", across = say(across.parameter.label), down = say(down.parameter.label));
        let short = format!("→ {}    ↓ {}", short_name(across.parameter), short_name(down.parameter));
        let title = if shortened_to(&title, size.x / 1.1, 14.0) == title { title } else { short };
        marks.push(Mark::bold_text(pos2(size.x / 2.0, 12.0), Align::Center, title, 14.0, palette.text));
        let font = if size.x < 500.0 { 11.0 } else { 14.0 };
        for (column, &value) in across.values.iter().enumerate() {
            let rect = self.cell_rect(size, column);
            let text = shortened_to(&value_name(across, value), rect.width(), font);
            marks.push(Mark::text(
                rect.center_top() - vec2(0.0, 12.0),
                Align::Center,
                text,
                font,
                palette.weak_text,
            ));
        }
        for (row, &value) in down.values.iter().enumerate() {
            let at = self.cell_rect(size, row * across.values.len()).left_center() - vec2(8.0, 0.0);
            let text = shortened_to(&value_name(down, value), at.x, font);
            marks.push(Mark::text(at, Align::Max, text, font, palette.weak_text));
        }
    }

    fn left_margin(&self, picture: Vec2) -> f32 {
        let wanted: f32 = if self.grid.down.parameter.alternatives().is_empty() { 66.0 } else { 170.0 };
        wanted.min(0.2 * picture.x)
    }

    fn cell_rect(&self, picture: Vec2, cell: usize) -> Rect {
        let columns = self.grid.across.values.len();
        let rows = self.grid.down.values.len();
        let corner = pos2(self.left_margin(picture), HEAD);
        let size = (picture - corner.to_vec2() - vec2(10.0, FOOT)) / vec2(columns as f32, rows as f32);
        let offset = vec2((cell % columns) as f32, (cell / columns) as f32);
        Rect::from_min_size(corner + size * offset, size).shrink(1.5)
    }
}

fn value_name(axis: &SweepAxis, value: f64) -> String {
    match axis.parameter.alternatives().get(value as usize) {
        Some(&(_, label)) => say(label),
        None => number::plain(value, 6),
    }
}

/// Returns the range of median costs that the colour scale spans. The range is capped at twice the distance
/// from the lowest to the middle distinct value, so that a few bad cells cannot make all the others look
/// alike.
fn colour_scale(mut medians: Vec<f64>) -> RangeInclusive<f64> {
    medians.sort_by(f64::total_cmp);
    medians.dedup();
    let (Some(&least), Some(&most)) = (medians.first(), medians.last()) else { return 0.0..=0.0 };
    least..=most.min(least + 2.0 * (medians[medians.len() / 2] - least))
}

/// Where `cost` lies on the colour scale: 1 at the cheapest end, and 0 at the dearest end or beyond it.
fn cheapness(cost: f64, scale: &RangeInclusive<f64>) -> f64 {
    let span = scale.end() - scale.start();
    if span > 0.0 { ((scale.end() - cost) / span).max(0.0) } else { 1.0 }
}

fn colour_of(cheapness: f64) -> Color32 {
    let colorous::Color { r, g, b } = colorous::VIRIDIS.eval_continuous(cheapness);
    Color32::from_rgb(r, g, b)
}

/// Draws a cell with its median cost and, under that, the range of its runs' costs. Text that does not fit is
/// left out.
fn draw_cell(rect: Rect, costs: &Sample, scale: &RangeInclusive<f64>, is_best: bool, marks: &mut Vec<Mark>) {
    let cheapness = cheapness(costs.quantile(0.5), scale);
    marks.push(Mark::Tile { rect, rounding: 4.0, fill: colour_of(cheapness), outline: Pen::NONE });
    let ink = if cheapness > 0.5 { Color32::BLACK } else { Color32::WHITE };
    let fits = |text: &str, font: f32| shortened_to(text, rect.width() - 4.0, font) == text;
    let median = number::significant(costs.quantile(0.5), 6);
    let Some(font) = [15.0, 11.0].into_iter().find(|&font| fits(&median, font) && rect.height() > font)
    else {
        return;
    };
    let [least, most] = [0.0, 1.0].map(|share| number::significant(costs.quantile(share), 4));
    let range = format!("{least}–{most}");
    let mut at = rect.center();
    if costs.len() > 1 && rect.height() > font + 15.0 && fits(&range, 11.0) {
        marks.push(Mark::text(at + vec2(0.0, font / 2.0 + 1.0), Align::Center, range, 11.0, ink));
        at.y -= 6.5;
    }
    marks.push(Mark::Text { at, align: Align::Center, text: median, size: font, colour: ink, bold: is_best });
}

fn draw_key(size: Vec2, left: f32, scale: &RangeInclusive<f64>, palette: &Palette, marks: &mut Vec<Mark>) {
    const STEPS: u8 = 24;
    let y = size.y - FOOT / 2.0 + 2.0;
    let middle = f32::midpoint(left, size.x);
    let step = (0.2 * size.x).min(160.0) / f32::from(STEPS);
    let start = middle - step * f32::from(STEPS) / 2.0;
    for index in 0..STEPS {
        let rect =
            Rect::from_min_size(pos2(start + step * f32::from(index), y - 5.0), vec2(step + 0.5, 10.0));
        let fill = colour_of(1.0 - f64::from(index) / f64::from(STEPS - 1));
        marks.push(Mark::Tile { rect, rounding: 0.0, fill, outline: Pen::NONE });
    }
    let [least, most] = [scale.start(), scale.end()].map(|&cost| number::significant(cost, 6));
    marks.push(Mark::text(pos2(start - 6.0, y), Align::Max, least, 12.0, palette.weak_text));
    let end = pos2(start + step * f32::from(STEPS) + 6.0, y);
    marks.push(Mark::text(end, Align::Min, t!("sweep-or-more", cost = most), 12.0, palette.weak_text));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_bad_corner_does_not_take_the_colour_scale() {
        let scale = colour_scale(vec![100.0, 101.0, 102.0, 103.0, 9000.0]);
        assert_eq!([100.0, 102.0, 9000.0].map(|cost| cheapness(cost, &scale)), [1.0, 0.5, 0.0]);
        let ties = colour_scale(vec![100.0, 100.0, 100.0, 101.0]);
        assert_eq!([100.0, 101.0].map(|cost| cheapness(cost, &ties)), [1.0, 0.0]);
    }
}
