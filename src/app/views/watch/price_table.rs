//! The table of edge prices. A price is an edge's cost as one ant perceives it, after pheromone and random
//! noise are factored in.

use egui::{Align, Align2, FontId, Role, ScrollArea, Sense, TextStyle, Ui, WidgetInfo, pos2, vec2};

use crate::algorithms::NOISE;
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::app::model::run::{CurrentStep, Player};
use crate::app::widgets::palette;
use crate::graph::EdgeId;
use crate::picture::{Palette, Scene, TableRow};
use crate::problem::{EdgeStatus, Instance};
use crate::search::{Event, Price, Settings};
use crate::teaching::Equation;
use crate::text::number;

/// The table of the edge prices (costs as the ant perceives them) in the current step. When the ant sets its
/// prices, it lists all candidate edges, cheapest first. When the ant takes a path, it lists the edges added.
pub(super) struct PriceTable<'a> {
    instance: &'a Instance,
    settings: &'a Settings,
    pheromone: &'a [f64],
    prices: &'a [Price],
    pub(super) edges: Vec<EdgeId>,
}

const FORMULA: &str = "c^{β} / τ^{α} · e^{σu}";
const MOST_ROWS_IN_SIGHT: f32 = 8.0;
const MOST_ROWS_ON_A_SLIDE: usize = 15;
/// The width of each column of numbers, in multiples of the font's size.
const COLUMN_WIDTH: f32 = 3.8;

impl<'a> PriceTable<'a> {
    /// Builds the table for the current step. Returns `None` unless an ant is setting its edge prices or
    /// taking a path by those prices.
    pub(super) fn of(player: &'a Player, instance: &'a Instance) -> Option<Self> {
        let current_step = player.current_step()?;
        let prices = current_step.prices()?;
        let edges = Self::edges_of(current_step, prices, instance)?;
        let settings = &current_step.trace.settings;
        let pheromone = player.edge_values().levels;
        Some(Self { instance, settings, pheromone, prices, edges })
    }

    pub(super) fn edges_of(
        current_step: &CurrentStep,
        prices: &[Price],
        instance: &Instance,
    ) -> Option<Vec<EdgeId>> {
        match current_step.event()? {
            Event::Prices(_) => {
                let mut edges: Vec<EdgeId> = instance.edges_with(EdgeStatus::Candidate).collect();
                edges.sort_by(|a, b| prices[a.index()].log_price.total_cmp(&prices[b.index()].log_price));
                Some(edges)
            }
            Event::Route(route) => {
                Some(route.walk.iter().copied().filter(|&edge| !current_step.bought.contains(edge)).collect())
            }
            _ => None,
        }
    }

    /// Shows the table, and returns the index of the row that is under the pointer or has the keyboard's
    /// focus.
    pub(super) fn ui(&self, ui: &mut Ui) -> Option<usize> {
        let font = FontId::proportional(TextStyle::Body.resolve(ui.style()).size - 1.5);
        let height = (1.6 * font.size).round();
        let mut lit = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (rect, header) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
            paint_row(ui, rect, &headings(), &font, palette(ui).weak_text);
            header.on_hover_text(t!("price-columns-tip"));
            let area = ScrollArea::vertical().id_salt("prices").max_height(MOST_ROWS_IN_SIGHT * height);
            area.show_rows(ui, height, self.edges.len(), |ui, rows| {
                for row in rows {
                    let (rect, response) =
                        ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::click());
                    if response.hovered() || response.has_focus() {
                        lit = Some(row);
                        ui.painter().rect_filled(rect, 4.0, palette(ui).text.gamma_multiply(0.16));
                    }
                    let cells = self.cells(self.edges[row]);
                    paint_row(ui, rect, &cells, &font, palette(ui).text);
                    response.widget_info(|| WidgetInfo::labeled(Role::Row, true, cells.join(", ")));
                }
            });
        });
        lit
    }

    pub(super) fn picture(&self, title: &str, palette: &Palette) -> Scene {
        let align = |column: usize| if column == 0 { Align::Min } else { Align::Max };
        let headings: Vec<_> =
            headings().into_iter().enumerate().map(|(column, text)| (text, align(column))).collect();
        let row = |&edge: &EdgeId| TableRow { cells: self.cells(edge).into(), bar: None, is_marked: false };
        let rows: Vec<_> = self.edges.iter().take(MOST_ROWS_ON_A_SLIDE).map(row).collect();
        let [alpha, beta, sigma] = [ALPHA, BETA, NOISE].map(|it| number::plain(self.settings.get(&it), 4));
        let mut notes = vec![format!("α = {alpha}, β = {beta}, σ = {sigma}")];
        if rows.len() < self.edges.len() {
            notes.push(t!("price-first-rows", shown = rows.len(), count = self.edges.len()));
        }
        Scene::table(&headings, &rows, palette).captioned(title, &notes, palette)
    }

    /// Returns the formula for the price of `edge`, with the numbers filled in.
    pub(super) fn working(&self, edge: EdgeId) -> Equation {
        let [name, cost, tau, noise, price] = self.cells(edge);
        let [alpha, beta] = [ALPHA, BETA].map(|it| number::plain(self.settings.get(&it), 4));
        let formula = if self.instance.graph().edge(edge).cost == 0.0 {
            t!("price-free")
        } else {
            format!("{cost}^{{{beta}}} / {tau}^{{{alpha}}} · {noise} = {price}")
        };
        Equation { caption: name, formula }
    }

    pub(super) fn in_symbols() -> Equation {
        Equation { caption: t!("equation-priced"), formula: format!("{} = {FORMULA}", t!("column-price")) }
    }

    fn cells(&self, edge: EdgeId) -> [String; 5] {
        let price = self.prices[edge.index()];
        [
            self.instance.edge_label(edge),
            number::plain(self.instance.graph().edge(edge).cost, 4),
            number::significant(self.pheromone[edge.index()], 3),
            number::from_logarithm(price.log_noise, 3),
            price_text(price),
        ]
    }
}

pub(super) fn price_text(price: Price) -> String {
    if price.log_price.is_finite() { number::from_logarithm(price.log_price, 3) } else { "0".to_owned() }
}

fn headings() -> [String; 5] {
    [t!("column-edge"), t!("column-cost"), "τ".to_owned(), t!("column-noise"), t!("column-price")]
}

/// Paints one row of the table. The numbers are aligned at the right, and the edge's name gets the width that
/// is left.
fn paint_row(ui: &Ui, row: egui::Rect, cells: &[String; 5], font: &FontId, colour: egui::Color32) {
    let mut right = row.right() - 12.0;
    // In a narrow panel the columns shrink, so that the edge's name still gets a fifth of the row.
    let column = (COLUMN_WIDTH * font.size).min((right - row.left() - 16.0) / 5.0);
    for text in cells[1..].iter().rev() {
        let at = pos2(right, row.center().y);
        let painted = ui.painter().text(at, Align2::RIGHT_CENTER, text, font.clone(), colour);
        right -= column.max(painted.width() + 6.0);
    }
    let mut job = egui::text::LayoutJob::simple_singleline(cells[0].clone(), font.clone(), colour);
    job.wrap = egui::text::TextWrapping::truncate_at_width(right - row.left() - 4.0);
    let name = ui.painter().layout_job(job);
    ui.painter().galley(pos2(row.left() + 4.0, row.center().y - name.size().y / 2.0), name, colour);
}
