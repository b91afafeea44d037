//! Two parameters against each other, as a heat map of median cost.

use egui::{Align2, Color32, ComboBox, FontId, Rect, Role, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::study::Study;
use crate::app::kit::{hint, palette};
use crate::colony::Params;
use crate::text::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Axis {
    Alpha,
    Beta,
    Rho,
    Ants,
    Paths,
}

/// Across, then down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Axes(pub(super) [Axis; 2]);

const STEPS: usize = 6;

impl Axis {
    const ALL: [Self; 5] = [Self::Alpha, Self::Beta, Self::Rho, Self::Ants, Self::Paths];

    fn name(self) -> String {
        match self {
            Self::Alpha => t!("alpha"),
            Self::Beta => t!("beta"),
            Self::Rho => t!("rho"),
            Self::Ants => t!("ants"),
            Self::Paths => t!("paths"),
        }
    }

    /// Each includes the paper's value.
    fn values(self) -> [f64; STEPS] {
        match self {
            Self::Alpha | Self::Beta => [0.0, 1.0, 2.0, 5.0, 10.0, 20.0],
            Self::Rho => [0.01, 0.03, 0.1, 0.3, 0.6, 1.0],
            Self::Ants => [1.0, 2.0, 5.0, 10.0, 20.0, 60.0],
            Self::Paths => [1.0, 2.0, 3.0, 5.0, 10.0, 20.0],
        }
    }

    fn set(self, params: &mut Params, value: f64) {
        match self {
            Self::Alpha => params.alpha = value,
            Self::Beta => params.beta = value,
            Self::Rho => params.rho = value,
            Self::Ants => params.ants = value as usize,
            Self::Paths => params.paths = value as usize,
        }
    }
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

    /// Row by row.
    pub(super) fn settings(self, base: Params) -> Vec<Params> {
        let setting = |cell: usize| {
            let mut params = base;
            for (axis, step) in self.0.into_iter().zip([cell % STEPS, cell / STEPS]) {
                axis.set(&mut params, axis.values()[step]);
            }
            params
        };
        (0..STEPS * STEPS).map(setting).collect()
    }

    /// Returns the setting whose cell was clicked.
    pub(super) fn heat_map_ui(self, ui: &mut Ui, study: &Study) -> Option<usize> {
        hint(ui, t!("sweep-hint"));
        let (palette, (whole, _)) =
            (palette(ui), ui.allocate_exact_size(ui.available_size(), Sense::hover()));
        let map = Rect::from_min_max(whole.min + vec2(76.0, 50.0), whole.max);
        let cell_rect = |cell: usize| {
            let size = map.size() / STEPS as f32;
            Rect::from_min_size(map.min + size * vec2((cell % STEPS) as f32, (cell / STEPS) as f32), size)
                .shrink(1.5)
        };
        let write = |at, text: String, size, colour| {
            ui.painter().text(at, Align2::CENTER_CENTER, text, FontId::proportional(size), colour)
        };
        write(pos2(map.center().x, whole.top() + 12.0), self.0[0].name(), 15.0, palette.text);
        let down = ui.painter().layout_no_wrap(self.0[1].name(), FontId::proportional(15.0), palette.text);
        let foot = pos2(whole.left(), map.center().y + down.size().x / 2.0);
        ui.painter().add(
            egui::epaint::TextShape::new(foot, down, palette.text).with_angle(-std::f32::consts::FRAC_PI_2),
        );
        for step in 0..STEPS {
            write(
                pos2(cell_rect(step).center().x, map.top() - 13.0),
                number::cost(self.0[0].values()[step]),
                14.0,
                palette.weak_text,
            );
            write(
                pos2(map.left() - 26.0, cell_rect(step * STEPS).center().y),
                number::cost(self.0[1].values()[step]),
                14.0,
                palette.weak_text,
            );
        }

        let medians: Vec<Option<f64>> =
            (0..STEPS * STEPS).map(|cell| Some(study.costs(cell)?.quantile(0.5))).collect();
        let (low, high) = medians
            .iter()
            .flatten()
            .fold((f64::INFINITY, 0.0_f64), |(low, high), &cost| (low.min(cost), high.max(cost)));
        let mut clicked = None;
        for (cell, median) in medians.into_iter().enumerate() {
            let rect = cell_rect(cell);
            let Some(median) = median else {
                ui.painter().rect_filled(rect, 4.0, ui.visuals().faint_bg_color);
                continue;
            };
            let cheapness = if high > low { (high - median) / (high - low) } else { 1.0 };
            let colorous::Color { r, g, b } = colorous::VIRIDIS.eval_continuous(cheapness);
            ui.painter().rect_filled(rect, 4.0, Color32::from_rgb(r, g, b));
            write(
                rect.center(),
                number::significant(median, 6),
                15.0,
                if cheapness > 0.5 { Color32::BLACK } else { Color32::WHITE },
            );

            let setting = |place: usize, step: usize| {
                format!("{} {}", self.0[place].name(), self.0[place].values()[step])
            };
            let name = t!(
                "sweep-cell",
                across = setting(0, cell % STEPS),
                down = setting(1, cell / STEPS),
                runs = study.results[cell].len(),
                cost = number::cost(median)
            );
            let response = ui.interact(rect, ui.scope_id().with(cell), Sense::click()).on_hover_text(&name);
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
            if response.hovered() || response.has_focus() {
                ui.painter().rect_stroke(rect, 4.0, (2.5, palette.text), StrokeKind::Outside);
            }
            clicked = clicked.or(response.clicked().then_some(cell));
        }
        clicked
    }
}
