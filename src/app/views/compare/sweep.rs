//! Two parameters against each other, as a heat map of median cost.

use egui::{Align, Color32, ComboBox, Rect, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2};

use crate::app::model::study::Study;
use crate::app::model::sweep::{Axes, Axis, STEPS};
use crate::app::widgets::{differences, hint, paint, palette};
use crate::colony::Params;
use crate::picture::{Mark, Palette, Pen, Scene};
use crate::text::number;

/// Such as "α = 5".
fn tick(axis: Axis, step: usize) -> String {
    let (mut params, mut other) = (Params::default(), Params::default());
    axis.set(&mut params, axis.values()[step]);
    axis.set(&mut other, axis.values()[(step + 1) % STEPS]);
    differences(&params, &[other])
}

impl Axes {
    pub(super) fn ui(&mut self, ui: &mut Ui) {
        for (place, name) in [t!("sweep-across"), t!("sweep-down")].into_iter().enumerate() {
            ui.label(&name);
            let (before, mut axis) = (self.0[place], self.0[place]);
            let list = ComboBox::from_id_salt(place).selected_text(axis.name()).width(ui.available_width());
            list.show_ui(ui, |ui| {
                Axis::ALL.map(|option| ui.selectable_value(&mut axis, option, option.name()))
            })
            .response
            .accessible_name(name);
            self.0[place] = axis;
            if self.0[1 - place] == axis {
                self.0[1 - place] = before;
            }
        }
    }

    /// Returns the setting whose cell was clicked.
    pub(super) fn heat_map_ui(self, ui: &mut Ui, study: &Study) -> Option<usize> {
        hint(ui, t!("sweep-hint"));
        let (palette, (whole, _)) =
            (palette(ui), ui.allocate_exact_size(ui.available_size(), Sense::hover()));
        paint(ui.painter(), whole.min, self.heat_map(study, whole.size(), palette));
        let is_clicked = |&cell: &usize| {
            let Some(median) = median(study, cell) else { return false };
            let [across, down] = [(0, cell % STEPS), (1, cell / STEPS)]
                .map(|(place, step)| format!("{} {}", self.0[place].name(), self.0[place].values()[step]));
            let name = t!(
                "sweep-cell",
                across = across,
                down = down,
                runs = study.results[cell].len(),
                cost = number::cost(median)
            );
            let rect = cell_rect(whole.size(), cell).translate(whole.min.to_vec2());
            let response = ui.interact(rect, ui.scope_id().with(cell), Sense::click()).on_hover_text(&name);
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
            if response.hovered() {
                ui.painter().rect_stroke(rect, 4.0, (2.5, palette.text), StrokeKind::Outside);
            }
            response.clicked()
        };
        (0..STEPS * STEPS).filter(is_clicked).max()
    }

    pub(super) fn heat_map(self, study: &Study, size: Vec2, palette: &Palette) -> Scene {
        let [across, down] = self.0;
        let title = t!("sweep-title", across = across.name(), down = down.name());
        let mut marks =
            vec![Mark::bold_text(pos2(size.x / 2.0, 16.0), Align::Center, title, 15.0, palette.text)];
        for step in 0..STEPS {
            let (top, left) =
                (cell_rect(size, step).center_top(), cell_rect(size, step * STEPS).left_center());
            marks.push(Mark::text(
                top - vec2(0.0, 13.0),
                Align::Center,
                tick(across, step),
                14.0,
                palette.weak_text,
            ));
            marks.push(Mark::text(
                left - vec2(10.0, 0.0),
                Align::Max,
                tick(down, step),
                14.0,
                palette.weak_text,
            ));
        }
        let medians: Vec<Option<f64>> = (0..STEPS * STEPS).map(|cell| median(study, cell)).collect();
        let (low, high) = medians
            .iter()
            .flatten()
            .fold((f64::INFINITY, 0.0_f64), |(low, high), &cost| (low.min(cost), high.max(cost)));
        for (cell, median) in medians.into_iter().enumerate() {
            let (rect, cheapness) = (
                cell_rect(size, cell),
                median.map(|median| if high > low { (high - median) / (high - low) } else { 1.0 }),
            );
            let colour = cheapness.map(|cheapness| colorous::VIRIDIS.eval_continuous(cheapness));
            let fill = colour.map_or(palette.tint(palette.idle, 0.2), |colour| {
                Color32::from_rgb(colour.r, colour.g, colour.b)
            });
            marks.push(Mark::Tile { rect, rounding: 4.0, fill, outline: Pen::NONE });
            let ink = if cheapness > Some(0.5) { Color32::BLACK } else { Color32::WHITE };
            marks.extend(median.map(|median| {
                Mark::text(rect.center(), Align::Center, number::significant(median, 6), 15.0, ink)
            }));
        }
        Scene { size, background: palette.canvas, marks }
    }
}

fn median(study: &Study, cell: usize) -> Option<f64> {
    Some(study.costs(cell)?.quantile(0.5))
}

fn cell_rect(picture: Vec2, cell: usize) -> Rect {
    let corner = pos2(104.0, 58.0);
    let size = (picture - corner.to_vec2() - Vec2::splat(10.0)) / STEPS as f32;
    Rect::from_min_size(corner + size * vec2((cell % STEPS) as f32, (cell / STEPS) as f32), size).shrink(1.5)
}
