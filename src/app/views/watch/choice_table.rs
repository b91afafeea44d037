//! The candidates of one decision, with all that goes into equation 1.

use egui::{Align2, Color32, FontId, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2};

use crate::algorithms::colony::assign_probabilities;
use crate::algorithms::colony::parameters::{ALPHA, BETA, PATHS};
use crate::app::widgets::{hint, palette};
use crate::search::{Candidate, Choice, Settings};
use crate::text::number;

/// A decision as it was drawn, or as it would be with the α and β now on the sliders.
pub(super) struct Probabilities<'a> {
    pub(super) choice: &'a Choice,
    pub(super) candidates: Vec<Candidate>,
    pub(super) alpha: f64,
    pub(super) beta: f64,
    is_preview: bool,
    /// K, which ties can take the list beyond.
    listed: usize,
}

const ROW_HEIGHT: f32 = 20.0;
/// Where each column of numbers ends. The bar takes the rest.
const COLUMN_ENDS: [f32; 5] = [28.0, 76.0, 142.0, 196.0, 264.0];

impl<'a> Probabilities<'a> {
    pub(super) fn new(choice: &'a Choice, drawn_with: &Settings, now: &Settings) -> Self {
        let (alpha, beta) = (now.get(&ALPHA), now.get(&BETA));
        let is_preview = (alpha, beta) != (drawn_with.get(&ALPHA), drawn_with.get(&BETA));
        let mut candidates = choice.candidates.clone();
        if is_preview {
            assign_probabilities(&mut candidates, alpha, beta);
        }
        Self {
            choice,
            candidates,
            alpha,
            beta,
            is_preview,
            listed: drawn_with
                .algorithm()
                .parameter(PATHS.name)
                .map_or(usize::MAX, |paths| drawn_with.whole(paths)),
        }
    }

    pub(super) fn any_free(&self) -> bool {
        self.candidates.iter().any(Candidate::is_free)
    }

    pub(super) fn weight(&self, path: &Candidate) -> String {
        if path.is_free() {
            "∞".to_owned()
        } else {
            number::from_logarithm(path.log_weight(self.alpha, self.beta), 3)
        }
    }

    /// Returns the row that is under the pointer or has the keyboard's focus.
    pub(super) fn table_ui(&self, ui: &mut Ui) -> Option<usize> {
        let mut lit = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (rect, header) =
                ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
            let names = [
                "#".to_owned(),
                t!("column-adds"),
                "η".to_owned(),
                "τ".to_owned(),
                t!("column-weight"),
                t!("column-chance"),
            ];
            paint_cells(ui, rect, &names, palette(ui).weak_text);
            header.on_hover_text(t!("columns-tip"));
            ScrollArea::vertical().id_salt("candidates").max_height(11.5 * ROW_HEIGHT).show(ui, |ui| {
                lit = (0..self.candidates.len()).filter(|&index| self.row_ui(ui, index)).last();
            });
        });
        if self.candidates.len() > self.listed {
            hint(ui, t!("ties", k = self.listed));
        }
        if self.is_preview {
            let [alpha, beta] = [self.alpha, self.beta].map(|value| number::plain(value, 4));
            ui.label(
                egui::RichText::new(t!("preview", alpha = alpha, beta = beta))
                    .size(12.5)
                    .color(palette(ui).caution),
            );
        } else {
            self.draw_ui(ui);
        }
        lit
    }

    fn row_ui(&self, ui: &mut Ui, index: usize) -> bool {
        let (palette, path, chosen) = (palette(ui), &self.candidates[index], index == self.choice.chosen);
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
        let lit = response.hovered() || response.has_focus();
        if lit || chosen {
            ui.painter().rect_filled(
                rect,
                4.0,
                if lit { palette.text } else { palette.good }.gamma_multiply(0.16),
            );
        }
        let track = Rect::from_x_y_ranges(rect.left() + COLUMN_ENDS[4] + 10.0..=rect.right(), rect.y_range())
            .shrink(2.0);
        let bar = |share: f64| track.with_max_x(track.left() + (track.width() * share as f32).max(1.0));
        let colour = if self.is_preview {
            palette.caution
        } else if chosen {
            palette.good
        } else {
            palette.design
        };
        ui.painter().rect_filled(bar(path.probability), 2.0, colour.gamma_multiply(0.5));
        if self.is_preview {
            ui.painter().rect_filled(
                bar(self.choice.candidates[index].probability).with_min_y(track.bottom() - 2.0),
                0.0,
                palette.design,
            );
        }

        let cells = [
            format!("{}{}", if chosen { "✓ " } else { "" }, index + 1),
            number::plain(path.added_cost, 5),
            if path.is_free() { "∞".to_owned() } else { number::from_logarithm(-path.added_cost.ln(), 4) },
            path.pheromone
                .map_or("–".to_owned(), |tau| number::significant(tau, if tau < 0.01 { 3 } else { 4 })),
            self.weight(path),
            number::percent(path.probability),
        ];
        paint_cells(ui, rect, &cells, palette.text);
        response.widget_info(|| WidgetInfo::labeled(Role::Row, true, cells.join(", ")));
        lit
    }

    /// The probabilities end to end, and where the random number fell.
    fn draw_ui(&self, ui: &mut Ui) {
        let palette = palette(ui);
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), Sense::hover());
        let (strip, x) =
            (rect.shrink2(vec2(0.0, 3.0)), |share: f64| rect.left() + rect.width() * share as f32);
        let mut reached = 0.0;
        for (index, path) in self.candidates.iter().enumerate() {
            let colour = if index == self.choice.chosen {
                palette.good
            } else {
                palette.tint(palette.design, [0.65, 0.4][index % 2])
            };
            ui.painter().rect_filled(
                strip.with_min_x(x(reached)).with_max_x(x(reached + path.probability)),
                0.0,
                colour,
            );
            reached += path.probability;
        }
        ui.painter().vline(x(self.choice.draw), rect.y_range(), (2.5, palette.text));
        hint(ui, t!("the-draw", draw = format!("{:.4}", self.choice.draw), chosen = self.choice.chosen + 1));
    }
}

fn paint_cells(ui: &Ui, row: Rect, cells: &[String; 6], colour: Color32) {
    for (text, end) in cells.iter().zip(COLUMN_ENDS.into_iter().chain([row.width() - 4.0])) {
        let size = if text.chars().count() > 8 && end < 270.0 { 11.0 } else { 12.5 };
        ui.painter().text(
            pos2(row.left() + end, row.center().y),
            Align2::RIGHT_CENTER,
            text,
            FontId::proportional(size),
            colour,
        );
    }
}
