//! The table of the candidate paths in one ant's choice, with the terms that give each its probability (the
//! paper's equation 1).

use egui::{
    Align, Align2, Color32, FontId, Rect, RichText, Role, ScrollArea, Sense, TextStyle, Ui, WidgetInfo, pos2,
    vec2,
};

use crate::algorithms::colony::parameters::PATHS;
use crate::app::model::run::{CurrentStep, Player};
use crate::app::widgets::{hint, palette};
use crate::picture::{Palette, Scene, TableRow};
use crate::problem::Instance;
use crate::teaching::{Column, Decision, Disclosure};
use crate::text::number;

/// The table of one ant's choice among candidate paths. It shows the choice as it was made, or as it would be
/// with the α and β now on the sliders.
pub(super) struct ChoiceTable<'a> {
    current_step: &'a CurrentStep,
    drawn: Decision,
    preview: Option<Decision>,
    /// Each candidate path, written as the names of its nodes.
    routes: Vec<String>,
}

/// The layout of the table: the columns that fit, each with the x at which its text ends.
struct Grid {
    columns: Vec<(Column, f32)>,
    font: FontId,
    row_height: f32,
    /// The width added to the first column for writing each candidate path as its nodes. It is 0 if the paths
    /// do not fit.
    route_width: f32,
}

const GAP: f32 = 8.0;
/// The gap between columns grows up to this width, and any further room goes to the probability bars.
const WIDEST_GAP: f32 = 22.0;
/// This margin keeps the last column clear of the scroll bar.
const END_MARGIN: f32 = 8.0;

impl<'a> ChoiceTable<'a> {
    /// Builds the table for the current step, or returns `None` if that step is not an ant's choice of path.
    pub(super) fn of(player: &'a Player, instance: &Instance) -> Option<Self> {
        let current_step = player.current_step()?;
        let drawn = current_step.decision(instance, player.edge_values().levels)?;
        let preview = if current_step.is_hidden() { None } else { drawn.preview(&player.settings()) };
        let routes = (0..drawn.candidates().len()).map(|index| drawn.route(instance, index)).collect();
        Some(Self { current_step, drawn, preview, routes })
    }

    pub(super) fn decision(&self) -> &Decision {
        self.preview.as_ref().unwrap_or(&self.drawn)
    }

    /// Shows the table, and returns the index of the row that is under the pointer or has the keyboard's
    /// focus.
    pub(super) fn ui(&self, ui: &mut Ui) -> Option<usize> {
        let grid = self.grid(ui);
        let count = self.drawn.candidates().len();
        let mut lit = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (rect, header) =
                ui.allocate_exact_size(vec2(ui.available_width(), grid.row_height), Sense::hover());
            grid.paint(ui, rect, Column::heading, palette(ui).weak_text);
            header.on_hover_text(t!("columns-tip"));
            ScrollArea::vertical().id_salt("candidates").max_height(12.0 * grid.row_height).show(ui, |ui| {
                lit = (0..count).filter(|&index| self.row_ui(ui, &grid, index)).last();
            });
        });
        if grid.route_width == 0.0 {
            // A line under the table names the hovered path. It is shown even when no row is hovered, so that
            // the table does not move under the pointer.
            let chosen = if self.current_step.is_hidden() { None } else { Some(self.drawn.choice.chosen) };
            let index = lit.or(chosen);
            let route = index
                .map_or_else(|| t!("route-hint"), |index| format!("{}: {}", index + 1, self.routes[index]));
            hint(ui, route);
        }
        let settings = &self.current_step.trace.settings;
        if settings.algorithm().parameter(PATHS.name).is_some() && count > settings.whole(&PATHS) {
            hint(ui, t!("ties", k = settings.whole(&PATHS)));
        }
        if let Some(preview) = &self.preview {
            let [alpha, beta] = [preview.alpha, preview.beta].map(|value| number::plain(value, 4));
            let text = t!("preview", alpha = alpha, beta = beta);
            ui.label(RichText::new(text).size(12.5).color(palette(ui).caution));
        } else if self.shows_the_draw() {
            self.draw_ui(ui);
        }
        lit
    }

    /// Draws the table as a picture for a slide. A slide has no graph, so each candidate path is written as
    /// its nodes.
    pub(super) fn picture(&self, instance: &Instance, title: &str, palette: &Palette) -> Scene {
        let decision = self.decision();
        let columns = self.current_step.disclosure().columns();
        let mut headings: Vec<_> = columns.iter().map(|column| (column.heading(), Align::Max)).collect();
        headings.insert(1, (t!("exercise-path"), Align::Min));
        let row = |index: usize| {
            let mut cells: Vec<_> = columns.iter().map(|&column| self.cell(index, column)).collect();
            cells.insert(1, decision.route(instance, index));
            let bar = if self.current_step.is_hidden() {
                None
            } else {
                Some(decision.candidates()[index].probability)
            };
            TableRow { cells, bar, is_marked: self.is_chosen(index) }
        };
        let rows: Vec<_> = (0..decision.candidates().len()).map(row).collect();
        let mut notes = vec![decision.exponents()];
        if self.preview.is_some() {
            notes.push(t!("slide-preview", exponents = self.drawn.exponents()));
        } else if self.shows_the_draw() {
            notes.push(self.draw_sentence());
        }
        Scene::table(&headings, &rows, palette).captioned(title, &notes, palette)
    }

    fn shows_the_draw(&self) -> bool {
        !self.current_step.is_hidden() && !self.current_step.is_shuffled()
    }

    fn short_route(&self, index: usize) -> String {
        self.routes[index].replace(" – ", "–")
    }

    fn is_chosen(&self, index: usize) -> bool {
        index == self.drawn.choice.chosen && !self.current_step.is_hidden()
    }

    fn cell(&self, index: usize, column: Column) -> String {
        let tick = if column == Column::Number && self.is_chosen(index) { "✓ " } else { "" };
        format!("{tick}{}", self.decision().cell(index, column))
    }

    /// Lays out the table, dropping columns until the rest fit. The first to be dropped are those that can be
    /// computed from others.
    fn grid(&self, ui: &Ui) -> Grid {
        let font = FontId::proportional(TextStyle::Body.resolve(ui.style()).size - 1.5);
        let width_of = |column: Column| {
            let cells = (0..self.drawn.candidates().len()).map(|index| self.cell(index, column));
            let width = |text| ui.painter().layout_no_wrap(text, font.clone(), Color32::PLACEHOLDER).size().x;
            cells.chain([column.heading()]).map(width).fold(0.0, f32::max)
        };
        let disclosure = self.current_step.disclosure();
        let mut columns: Vec<_> = disclosure.columns().iter().map(|&it| (it, width_of(it))).collect();
        let spare = |columns: &[(Column, f32)]| {
            ui.available_width() - END_MARGIN - columns.iter().map(|(_, width)| width + GAP).sum::<f32>()
        };
        // If the paths are short enough to write as node names, reserve that width before dropping columns.
        let route_width = (0..self.routes.len())
            .map(|index| {
                ui.painter()
                    .layout_no_wrap(self.short_route(index), font.clone(), Color32::PLACEHOLDER)
                    .size()
                    .x
            })
            .fold(0.0, f32::max);
        let names_routes = route_width < 0.3 * ui.available_width();
        let route_width = if names_routes { route_width + GAP } else { 0.0 };
        columns[0].1 += route_width;
        // The last column is never dropped, since the student needs it to answer a quiz question.
        let dispensable = match disclosure {
            Disclosure::Inputs => &[Column::Eta][..],
            Disclosure::Weights => &[Column::Eta, Column::Tau, Column::AddedCost],
            Disclosure::Outcome => &[Column::Weight, Column::Eta, Column::Tau, Column::AddedCost],
        };
        for dropped in dispensable {
            if spare(&columns) < 0.0 {
                columns.retain(|(column, _)| column != dropped);
            }
        }
        let spare = spare(&columns).max(0.0);
        let gap = (GAP + spare / columns.len() as f32).min(WIDEST_GAP);
        let mut end = GAP / 2.0 - gap;
        for (_, width) in &mut columns {
            end += gap + *width;
            *width = end;
        }
        if let Some((Column::Probability, end)) = columns.last_mut() {
            *end = ui.available_width() - END_MARGIN;
        }
        Grid { columns, row_height: (1.6 * font.size).round(), font, route_width }
    }

    fn row_ui(&self, ui: &mut Ui, grid: &Grid, index: usize) -> bool {
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), grid.row_height), Sense::click());
        let palette = palette(ui);
        let lit = response.hovered() || response.has_focus();
        if lit || self.is_chosen(index) {
            let colour = if lit { palette.text } else { palette.good };
            ui.painter().rect_filled(rect, 4.0, colour.gamma_multiply(0.16));
        }
        if let [.., (_, start), (Column::Probability, _)] = grid.columns[..] {
            self.paint_bar(ui, rect.with_min_x(rect.left() + start + GAP / 2.0).shrink(2.0), index);
        }
        grid.paint(ui, rect, |column| self.cell(index, column), palette.text);
        if grid.route_width > 0.0 {
            let at = pos2(rect.left() + grid.columns[0].1 - grid.route_width + GAP, rect.center().y);
            ui.painter().text(
                at,
                Align2::LEFT_CENTER,
                self.short_route(index),
                grid.font.clone(),
                palette.text,
            );
        }
        response.widget_info(|| {
            let cells = self.current_step.disclosure().columns().iter().map(|&it| self.cell(index, it));
            WidgetInfo::labeled(
                Role::Row,
                true,
                cells.chain([self.short_route(index)]).collect::<Vec<_>>().join(", "),
            )
        });
        lit
    }

    fn paint_bar(&self, ui: &Ui, track: Rect, index: usize) {
        let bar = |decision: &Decision| {
            let share = decision.candidates()[index].probability as f32;
            track.with_max_x(track.left() + (track.width() * share).max(1.0))
        };
        let palette = palette(ui);
        if let Some(preview) = &self.preview {
            ui.painter().rect_filled(bar(preview), 2.0, palette.caution.gamma_multiply(0.5));
            ui.painter().rect_filled(bar(&self.drawn).with_min_y(track.bottom() - 2.0), 0.0, palette.design);
        } else {
            let colour = if self.is_chosen(index) { palette.good } else { palette.design };
            ui.painter().rect_filled(bar(&self.drawn), 2.0, colour.gamma_multiply(0.5));
        }
    }

    /// Shows the ant's random choice as a strip: the candidates' probabilities end to end, with a mark where
    /// the random number fell.
    fn draw_ui(&self, ui: &mut Ui) {
        let palette = palette(ui);
        let choice = &self.drawn.choice;
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), Sense::hover());
        let strip = rect.shrink2(vec2(0.0, 3.0));
        let x = |share: f64| rect.left() + rect.width() * share as f32;
        let mut reached = 0.0;
        for (index, path) in choice.candidates.iter().enumerate() {
            let colour = if index == choice.chosen {
                palette.good
            } else {
                palette.tint(palette.design, [0.65, 0.4][index % 2])
            };
            let slice = strip.with_min_x(x(reached)).with_max_x(x(reached + path.probability));
            ui.painter().rect_filled(slice, 0.0, colour);
            reached += path.probability;
        }
        ui.painter().vline(x(choice.draw), rect.y_range(), (2.5, palette.text));
        hint(ui, self.draw_sentence());
    }

    fn draw_sentence(&self) -> String {
        let choice = &self.drawn.choice;
        t!("the-draw", draw = format!("{:.4}", choice.draw), chosen = choice.chosen + 1)
    }
}

impl Grid {
    fn paint(&self, ui: &Ui, row: Rect, text: impl Fn(Column) -> String, colour: Color32) {
        for &(column, end) in &self.columns {
            let end = if column == Column::Number { end - self.route_width } else { end };
            let at = pos2(row.left() + end, row.center().y);
            ui.painter().text(at, Align2::RIGHT_CENTER, text(column), self.font.clone(), colour);
        }
    }
}
