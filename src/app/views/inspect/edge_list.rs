//! The table of a design's edges, with each edge's cost and the number of terminal pairs that need it.

use std::cmp::Ordering;
use std::sync::Arc;

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align, Align2, Button, FontId, Layout, Rect, RichText, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2,
};

use crate::app::model::action::{Action, Actions};
use crate::app::model::files::Output;
use crate::app::model::state::State;
use crate::app::widgets::{hint, palette};
use crate::graph::EdgeId;
use crate::platform::Derived;
use crate::problem::{Design, EdgeRow, EdgeStatus, Instance, edge_rows};

const ROW_HEIGHT: f32 = 21.0;
/// The margin that keeps the last column clear of the scroll bar.
const RIGHT_MARGIN: f32 = 14.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Column {
    Ends,
    Status,
    #[default]
    Cost,
    Pairs,
}

#[derive(Default)]
pub(super) struct EdgeList {
    sorted_by: Column,
    /// Whether the usual sort order is reversed. The usual order is A to Z for names, and highest first for
    /// numbers.
    is_reversed: bool,
    rows: Derived<Design, Vec<EdgeRow>>,
    /// The rows in their displayed order. They are valid only for the design in `sorted_design`.
    sorted: Vec<EdgeRow>,
    sorted_design: Option<Design>,
}

impl EdgeList {
    /// Shows the table, and returns the edge that was clicked.
    pub(super) fn ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        design: &Design,
        chosen: Option<EdgeId>,
        actions: &mut Actions,
    ) -> Option<EdgeId> {
        let instance = &state.document.instance;
        let own = Arc::clone(instance);
        self.rows.update_until_dropped(ui.ctx(), design, move |design, stop| {
            Ok(edge_rows(&own, &design, stop).unwrap_or_default())
        });
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if ui.button(t!("failures-export")).clicked() {
                    actions.push(Action::Export(Output::Edges, "csv"));
                }
                ui.with_layout(Layout::top_down(Align::Min), |ui| hint(ui, t!("edges-hint")));
            })
        });
        let width = ui.available_width() - RIGHT_MARGIN;
        let columns = columns(instance, width);
        self.headings_ui(ui, instance, &columns);
        match self.rows.result() {
            Some(Ok(rows)) if self.sorted_design.as_ref() != Some(design) => {
                self.sorted = sorted(rows, instance, self.sorted_by, self.is_reversed);
                self.sorted_design = Some(design.clone());
            }
            Some(Ok(_)) => {}
            Some(Err(failure)) => hint(ui, failure.text(state.preferences.language())),
            None => hint(ui, t!("working")),
        }
        self.rows.value()?;
        if design.edges().any(|edge| instance.is_cost_guessed(edge) || instance.has_guessed_end(edge)) {
            hint(ui, t!("edges-guessed"));
        }
        let mut clicked = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let list = ScrollArea::vertical().id_salt("edges").auto_shrink([false, true]);
            list.show_rows(ui, ROW_HEIGHT, self.sorted.len(), |ui, visible| {
                for row in &self.sorted[visible] {
                    if row_ui(ui, instance, &columns, *row, chosen == Some(row.edge)) {
                        clicked = Some(row.edge);
                    }
                }
            });
        });
        clicked
    }

    fn headings_ui(&mut self, ui: &mut Ui, instance: &Instance, columns: &[(Column, f32)]) {
        let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
        for (column, cell) in cells(row, columns) {
            let mut name = column.heading(instance);
            if column == self.sorted_by {
                let is_rising = matches!(column, Column::Ends | Column::Status) != self.is_reversed;
                name.push_str(if is_rising { " ↑" } else { " ↓" });
            }
            let side = if column == Column::Ends {
                Layout::left_to_right(Align::Center)
            } else {
                Layout::right_to_left(Align::Center)
            };
            let mut cell_ui = ui.new_child(egui::UiBuilder::new().max_rect(cell).layout(side));
            let heading = Button::new(RichText::new(name).size(12.0).weak()).frame(false).truncate();
            if cell_ui.add(heading).clicked() {
                self.is_reversed = column == self.sorted_by && !self.is_reversed;
                self.sorted_by = column;
                self.sorted_design = None;
            }
        }
    }
}

impl Column {
    fn heading(self, instance: &Instance) -> String {
        match (self, instance.cost_unit()) {
            (Self::Ends, _) => t!("edges-ends"),
            (Self::Status, _) => t!("edges-status"),
            (Self::Cost, Some(unit)) => format!("{} ({unit})", t!("legend-cost")),
            (Self::Cost, None) => t!("legend-cost"),
            (Self::Pairs, _) => t!("edges-pairs"),
        }
    }

    fn text(self, instance: &Instance, row: EdgeRow) -> String {
        match self {
            Self::Ends => ends_text(instance, row.edge),
            Self::Status if instance.status(row.edge) == EdgeStatus::Built => t!("edges-built"),
            Self::Status => t!("edges-new"),
            Self::Cost => instance.cost_text(row.edge),
            Self::Pairs => row.needed_by.to_string(),
        }
    }
}

/// The names of an edge's two ends, with a star after a node whose position is a guess.
fn ends_text(instance: &Instance, edge: EdgeId) -> String {
    let [source, target] = [instance.edge(edge).source, instance.edge(edge).target].map(|end| {
        let star = if instance.node(end).has_guessed_position() { "*" } else { "" };
        format!("{}{star}", instance.label(end))
    });
    format!("{source} – {target}")
}

/// Returns each column with its width. The status column (built or new) is left out if no edge of the
/// instance is already built.
fn columns(instance: &Instance, width: f32) -> Vec<(Column, f32)> {
    let cost_width = if instance.cost_unit().is_some() { 90.0 } else { 68.0 };
    let mut columns = vec![(Column::Cost, cost_width), (Column::Pairs, 52.0)];
    if instance.has_built_edges() {
        columns.insert(0, (Column::Status, 52.0));
    }
    let taken: f32 = columns.iter().map(|(_, width)| width).sum();
    columns.insert(0, (Column::Ends, (width - taken).max(40.0)));
    columns
}

fn cells(row: Rect, columns: &[(Column, f32)]) -> impl Iterator<Item = (Column, Rect)> {
    columns.iter().scan(row.left() + 4.0, move |left, &(column, width)| {
        *left += width;
        Some((column, Rect::from_x_y_ranges(*left - width..=*left, row.y_range())))
    })
}

fn sorted(rows: &[EdgeRow], instance: &Instance, column: Column, is_reversed: bool) -> Vec<EdgeRow> {
    let mut rows = rows.to_vec();
    let is_built = |row: &EdgeRow| instance.status(row.edge) == EdgeStatus::Built;
    let by_cost = |one: &EdgeRow, other: &EdgeRow| -> Ordering {
        instance.edge(other.edge).cost.total_cmp(&instance.edge(one.edge).cost)
    };
    match column {
        // Node names that are numbers are sorted numerically, so that 9 comes before 10.
        Column::Ends => rows.sort_by_cached_key(|row| {
            let edge = instance.edge(row.edge);
            [edge.source, edge.target]
                .map(|end| instance.label(end))
                .map(|name| (name.parse::<i64>().ok(), name.to_lowercase()))
        }),
        Column::Status => {
            rows.sort_by(|one, other| is_built(one).cmp(&is_built(other)).then(by_cost(one, other)))
        }
        Column::Cost => rows.sort_by(by_cost),
        Column::Pairs => rows.sort_by_key(|row| std::cmp::Reverse(row.needed_by)),
    }
    if is_reversed {
        rows.reverse();
    }
    rows
}

/// Shows one row, and returns whether it was clicked.
fn row_ui(
    ui: &mut Ui,
    instance: &Instance,
    columns: &[(Column, f32)],
    row: EdgeRow,
    is_chosen: bool,
) -> bool {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    let summary = t!(
        "edges-row",
        edge = Column::Ends.text(instance, row),
        status = Column::Status.text(instance, row),
        cost = instance.with_unit(&instance.cost_text(row.edge)),
        count = row.needed_by
    );
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_chosen, &summary));
    if is_chosen || response.hovered() {
        let fill = if is_chosen { ui.visuals().selection.bg_fill } else { ui.visuals().faint_bg_color };
        ui.painter().rect_filled(rect, 4.0, fill);
    }
    let is_built = instance.status(row.edge) == EdgeStatus::Built;
    let colour = if is_built { palette(ui).weak_text } else { palette(ui).text };
    for (column, cell) in cells(rect, columns) {
        let mut job =
            LayoutJob::simple_singleline(column.text(instance, row), FontId::proportional(13.0), colour);
        job.wrap = TextWrapping::truncate_at_width(cell.width() - 3.0);
        let galley = ui.painter().layout_job(job);
        let align = if column == Column::Ends { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
        ui.painter().galley(align.align_size_within_rect(galley.size(), cell).min, galley, colour);
    }
    response.on_hover_text(summary).clicked()
}
