//! The table that shows the damage done by the failure of each single edge or node.

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align, Align2, Color32, FontId, Layout, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2,
};

use super::inspection::Inspection;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::Output;
use crate::app::model::state::State;
use crate::app::widgets::{choice_ui, hint, palette};
use crate::problem::{Damage, FailureRow, FailureTable, Instance, Target};

const ROW_HEIGHT: f32 = 21.0;
const NUMBER_WIDTH: f32 = 74.0;
/// The margin that keeps the last column clear of the scroll bar.
const RIGHT_MARGIN: f32 = 14.0;

/// Which rows the table of failures lists.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Filter {
    #[default]
    All,
    Edges,
    Nodes,
}

impl Inspection {
    /// Shows the table of the damage that each single edge's or node's failure does, at most `height` tall.
    pub(super) fn failure_table_ui(
        &mut self,
        ui: &mut Ui,
        height: f32,
        state: &State,
        actions: &mut Actions,
    ) {
        let failed = self.single_failure();
        let shown = ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
            ui.horizontal(|ui| {
                let filters = [
                    (Filter::All, t!("failures-all")),
                    (Filter::Edges, t!("failures-edges")),
                    (Filter::Nodes, t!("failures-nodes")),
                ];
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if ui.button(t!("failures-export")).clicked() {
                        actions.push(Action::Export(Output::Failures, "csv"));
                    }
                    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                        choice_ui(ui, &mut self.failure_filter, filters)
                    });
                });
            });
            match self.failure_table.result() {
                Some(Ok(Some(table))) => {
                    return table_ui(ui, &state.document.instance, table, self.failure_filter, failed);
                }
                Some(Err(failure)) => hint(ui, failure.text(state.preferences.language())),
                _ => hint(ui, t!("working")),
            }
            None
        });
        if let Some(clicked) = shown.inner {
            self.toggle_single_failure(clicked, state);
            ui.request_repaint();
        }
    }
}

/// Shows the rows of `table`, and returns the edge or node that was clicked.
fn table_ui(
    ui: &mut Ui,
    instance: &Instance,
    table: &FailureTable,
    filter: Filter,
    failed: Option<Target>,
) -> Option<Target> {
    hint(ui, t!("failures-order"));
    let hidden = |row: &FailureRow| if row.failed.edge().is_some() { Filter::Nodes } else { Filter::Edges };
    let rows: Vec<&FailureRow> = table.rows.iter().filter(|row| hidden(row) != filter).collect();
    let right = ui.max_rect().right();
    let weak = palette(ui).weak_text;
    let (heading, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
    let names = [t!("failures-what"), t!("health-cut-off"), t!("health-degraded")];
    paint_cells(ui, heading, names.map(|name| (name, weak)), 12.0);

    let mut clicked = None;
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        if table.baseline != Damage::default() {
            let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
            let Damage { cut_off, degraded } = table.baseline;
            let cells = [t!("failures-nothing"), cut_off.to_string(), degraded.to_string()];
            paint_cells(ui, rect, cells.map(|cell| (cell, weak)), 13.0);
        }
        ScrollArea::vertical().auto_shrink([false, true]).show_rows(
            ui,
            ROW_HEIGHT,
            rows.len(),
            |ui, visible| {
                for row in &rows[visible] {
                    if row_ui(ui, right, instance, row, table.baseline, failed == Some(row.failed)) {
                        clicked = Some(row.failed);
                    }
                }
            },
        );
    });
    clicked
}

/// Shows one row, and returns whether it was clicked. `right` is the x at which the table's heading ends, so
/// that the columns line up with it whether or not there is a scroll bar.
fn row_ui(
    ui: &mut Ui,
    right: f32,
    instance: &Instance,
    row: &FailureRow,
    baseline: Damage,
    is_chosen: bool,
) -> bool {
    let name = match row.failed {
        Target::Edge(edge) => t!("failures-edge", name = instance.edge_label(edge)),
        Target::Node(node) => t!("failures-node", name = instance.label(node)),
    };
    let Damage { cut_off, degraded } = row.damage;
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    let mut summary = t!("failures-row", name = &name, cut = cut_off, degraded = degraded);
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_chosen, &summary));
    if is_chosen || response.hovered() {
        let fill = if is_chosen { ui.visuals().selection.bg_fill } else { ui.visuals().faint_bg_color };
        ui.painter().rect_filled(rect, 4.0, fill);
    }
    let palette = palette(ui);
    // A count of pairs gets a warning colour only above `harmless`. That is the count with no failure, plus
    // the pairs that a failed node cuts off by being one of their ends.
    let number = |count: u64, harmless: u64, colour| {
        (count.to_string(), if count > harmless { colour } else { palette.weak_text })
    };
    let cells = [
        (name, palette.text),
        number(cut_off, baseline.cut_off + row.own_pairs, palette.bad),
        number(degraded, baseline.degraded, palette.caution),
    ];
    paint_cells(ui, rect.with_max_x(right), cells, 13.0);
    if row.own_pairs > 0 {
        summary = format!("{summary}\n{}", t!("failures-own", count = row.own_pairs));
    }
    response.on_hover_text(summary).clicked()
}

/// Paints the three cells of a row: a name that is cut to fit, and two numbers.
fn paint_cells(ui: &Ui, rect: Rect, [(name, colour), numbers @ ..]: [(String, Color32); 3], size: f32) {
    let painter = ui.painter();
    let font = FontId::proportional(size);
    let mut job = LayoutJob::simple_singleline(name, font.clone(), colour);
    job.wrap = TextWrapping::truncate_at_width(rect.width() - 1.6 * NUMBER_WIDTH - RIGHT_MARGIN);
    let galley = painter.layout_job(job);
    painter.galley(rect.left_center() + vec2(4.0, -galley.size().y / 2.0), galley, colour);
    for ((text, colour), columns_after) in numbers.into_iter().zip([1.0, 0.0]) {
        let right = pos2(rect.right() - RIGHT_MARGIN - columns_after * NUMBER_WIDTH, rect.center().y);
        painter.text(right, Align2::RIGHT_CENTER, text, font.clone(), colour);
    }
}
