//! Two parameters against each other, as a heat map of median cost.

use egui::{Align, Color32, ComboBox, Rect, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2};

use crate::app::model::study::Study;
use crate::app::model::sweep::{Axes, sweepable};
use crate::app::widgets::{describe_value, hint, paint, palette, say};
use crate::picture::{Mark, Palette, Pen, Scene};
use crate::search::{Parameter, Settings};
use crate::text::number;

/// A narrower heat map has no room for its costs, which the pointer still gets.
const NARROW: f32 = 500.0;

pub(super) fn axes_ui(ui: &mut Ui, Axes(names): &mut Axes, settings: &Settings) {
    for (place, title) in [t!("sweep-across"), t!("sweep-down")].into_iter().enumerate() {
        ui.label(&title);
        let before = names[place];
        let label =
            settings.algorithm().parameter(before).map(|parameter| say(parameter.label)).unwrap_or_default();
        let listed = ComboBox::from_id_salt(place).selected_text(label).width(ui.available_width()).show_ui(
            ui,
            |ui| {
                for parameter in sweepable(settings) {
                    ui.selectable_value(&mut names[place], parameter.name, say(parameter.label));
                }
            },
        );
        listed.response.accessible_name(title);
        if names[1 - place] == names[place] {
            names[1 - place] = before;
        }
    }
}

pub(super) struct HeatMap<'a> {
    study: &'a Study,
    /// Across, then down.
    axes: [(&'static Parameter, Vec<f64>); 2],
}

impl<'a> HeatMap<'a> {
    /// None unless the study is a sweep.
    pub(super) fn of(study: &'a Study) -> Option<Self> {
        Some(Self { study, axes: study.plan.axes?.values(&study.plan.settings[0])? })
    }

    /// Returns the setting whose cell was clicked.
    pub(super) fn ui(&self, ui: &mut Ui) -> Option<usize> {
        if ui.available_height() > 240.0 {
            hint(ui, t!("sweep-hint"));
        }
        let (whole, _) = ui.allocate_exact_size(ui.available_size().max(vec2(100.0, 90.0)), Sense::hover());
        paint(ui.painter(), whole.min, self.scene(whole.size(), palette(ui)));
        let is_clicked = |&cell: &usize| {
            let Some(median) = self.median(cell) else { return false };
            let [across, down] = [0, 1].map(|axis| self.value_name(axis, cell));
            let name = t!(
                "sweep-cell",
                across = across,
                down = down,
                runs = self.study.results[cell].len(),
                cost = number::cost(median)
            );
            let rect = self.cell_rect(whole.size(), cell).translate(whole.min.to_vec2());
            let response = ui.interact(rect, ui.scope_id().with(cell), Sense::click()).on_hover_text(&name);
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
            if response.hovered() {
                ui.painter().rect_stroke(rect, 4.0, (2.5, palette(ui).text), StrokeKind::Outside);
            }
            response.clicked()
        };
        (0..self.study.results.len()).filter(is_clicked).max()
    }

    pub(super) fn scene(&self, size: Vec2, palette: &Palette) -> Scene {
        let [(across, columns), (down, rows)] = &self.axes;
        let title = t!("sweep-title", across = say(across.label), down = say(down.label));
        let mut marks = Vec::new();
        let (font, is_narrow) = if size.x < NARROW { (11.0, true) } else { (14.0, false) };
        if is_narrow {
            for (line, text) in
                [format!("→ {}", say(across.label)), format!("↓ {}", say(down.label))].into_iter().enumerate()
            {
                marks.push(Mark::bold_text(
                    pos2(0.0, 9.0 + 15.0 * line as f32),
                    Align::Min,
                    text,
                    12.0,
                    palette.text,
                ));
            }
        } else {
            marks.push(Mark::bold_text(pos2(size.x / 2.0, 16.0), Align::Center, title, 15.0, palette.text));
        }
        // The title has named the parameters.
        let tick =
            |axis, cell| self.value_name(axis, cell).rsplit(" = ").next().unwrap_or_default().to_owned();
        for cell in 0..columns.len() {
            let at = self.cell_rect(size, cell).center_top() - vec2(0.0, 13.0);
            marks.push(Mark::text(at, Align::Center, tick(0, cell), font, palette.weak_text));
        }
        for cell in (0..rows.len()).map(|row| row * columns.len()) {
            let at = self.cell_rect(size, cell).left_center() - vec2(10.0, 0.0);
            marks.push(Mark::text(at, Align::Max, tick(1, cell), font, palette.weak_text));
        }
        let medians: Vec<Option<f64>> = (0..self.study.results.len()).map(|cell| self.median(cell)).collect();
        let (low, high) = medians
            .iter()
            .flatten()
            .fold((f64::INFINITY, 0.0_f64), |(low, high), &cost| (low.min(cost), high.max(cost)));
        for (cell, median) in medians.into_iter().enumerate() {
            let rect = self.cell_rect(size, cell);
            let cheapness =
                median.map(|median| if high > low { (high - median) / (high - low) } else { 1.0 });
            let colour = cheapness.map(|cheapness| colorous::VIRIDIS.eval_continuous(cheapness));
            let fill = colour.map_or(palette.tint(palette.idle, 0.2), |colour| {
                Color32::from_rgb(colour.r, colour.g, colour.b)
            });
            marks.push(Mark::Tile { rect, rounding: 4.0, fill, outline: Pen::NONE });
            let ink = if cheapness > Some(0.5) { Color32::BLACK } else { Color32::WHITE };
            marks.extend(median.filter(|_| !is_narrow).map(|median| {
                Mark::text(rect.center(), Align::Center, number::significant(median, 6), 15.0, ink)
            }));
        }
        Scene { size, background: palette.canvas, marks }
    }

    /// Such as "α = 5".
    fn value_name(&self, axis: usize, cell: usize) -> String {
        let parameter = self.axes[axis].0;
        describe_value(parameter, self.study.plan.settings[cell].get(parameter))
    }

    fn median(&self, cell: usize) -> Option<f64> {
        Some(self.study.costs(cell)?.quantile(0.5))
    }

    fn cell_rect(&self, picture: Vec2, cell: usize) -> Rect {
        let [(_, columns), (down, rows)] = &self.axes;
        let corner = pos2(
            if down.alternatives().is_empty() { if picture.x < NARROW { 44.0 } else { 70.0 } } else { 170.0 },
            58.0,
        );
        let size =
            (picture - corner.to_vec2() - Vec2::splat(10.0)) / vec2(columns.len() as f32, rows.len() as f32);
        let place = vec2((cell % columns.len()) as f32, (cell / columns.len()) as f32);
        Rect::from_min_size(corner + size * place, size).shrink(1.5)
    }
}
