//! The import dialog's controls that fix an import error or warning. Each is shown only if it is relevant to
//! the file.

use egui::{DragValue, TextEdit, Ui};

use super::choices::{Choices, row_ui};
use crate::app::widgets::hint;
use crate::formats::{Counts, FileFormat, HiddenRows, ImportOptions, Joining, NoLink, UnlistedNodes};
use crate::text::number;

impl Choices<'_> {
    /// Shows the controls that fix import errors and warnings. `no_link` is the text of the field for the
    /// value that means "no link" in a matrix.
    pub(super) fn ways_out_ui(&mut self, ui: &mut Ui, no_link: &mut String) {
        self.joining_ui(ui);
        self.matrix_ui(ui, no_link);
        let outline = self.outline;
        let options = &mut *self.options;
        let is_advised = |flag: &str| outline.advised(flag).is_some();
        let width = outline.advised("--trench").and_then(|width| width.parse().ok());
        if let Some(width) = options.trench.or(width) {
            let unit = outline.interpretation.joining.as_ref().map_or("", unit_of);
            amount_ui(ui, t!("import-trench"), t!("import-trench-width"), &mut options.trench, width, unit);
        }
        switch_ui(
            ui,
            t!("import-web-mercator"),
            &mut options.crs,
            "EPSG:3857".to_owned(),
            is_advised("--crs"),
        );
        if is_advised("--missing-cost") || options.missing_cost.is_some() {
            amount_ui(
                ui,
                t!("import-missing-cost"),
                t!("import-missing-cost-value"),
                &mut options.missing_cost,
                0.0,
                "",
            );
        }
        if is_advised("--join-names") || options.join_names {
            ui.checkbox(&mut options.join_names, t!("import-join-names"));
        }
        switch_ui(
            ui,
            t!("import-add-unlisted"),
            &mut options.unlisted_nodes,
            UnlistedNodes::Add,
            is_advised("--unlisted-nodes"),
        );
        switch_ui(
            ui,
            t!("import-ignore-counts"),
            &mut options.counts,
            Counts::Ignore,
            is_advised("--counts"),
        );
        switch_ui(
            ui,
            t!("import-skip-hidden"),
            &mut options.hidden_rows,
            HiddenRows::Skip,
            is_advised("--hidden-rows"),
        );
    }

    fn joining_ui(&mut self, ui: &mut Ui) {
        let read = &self.outline.interpretation;
        let options = &mut *self.options;
        let has_named_ends = read.format == Some(FileFormat::Geojson) && read.ends.is_some();
        if has_named_ends
            || self.outline.advised("--ends none").is_some()
            || options.ends == Some(ImportOptions::NO_ENDS)
        {
            switch_ui(ui, t!("import-by-courses"), &mut options.ends, ImportOptions::NO_ENDS, true);
        }
        let joining = if has_named_ends { None } else { read.joining.as_ref() };
        let Some(joining) = joining else {
            // A too large `snap`, the distance within which line ends are joined, makes the import fail. The
            // field for `snap` is then hidden, so offer a button that resets it.
            if options.snap.is_some() && read.format.is_none() && ui.button(t!("import-snap-reset")).clicked()
            {
                options.snap = None;
            }
            return;
        };

        row_ui(ui, &t!("import-snap"), |ui| {
            let mut snap = options.snap.unwrap_or(joining.snap);
            let speed = 0.02 * snap.max(joining.snap);
            let field = DragValue::new(&mut snap)
                .range(0.0..=1e6)
                .speed(speed)
                .custom_formatter(|snap, _| number::plain(snap, 4))
                .suffix(unit_of(joining));
            let field = ui.add(field.custom_parser(number::parse).update_while_editing(false));
            if field.changed() {
                options.snap = Some(snap);
            }
            if let Some(enough) = self.outline.advised("--snap").and_then(|snap| snap.parse().ok())
                && ui.button(t!("import-snap-all", count = joining.near_misses.len())).clicked()
            {
                options.snap = Some(enough);
            }
            field
        });
    }

    fn matrix_ui(&mut self, ui: &mut Ui, typed: &mut String) {
        let advised = self.outline.advised("--no-link");
        let options = &mut *self.options;
        if !self.outline.interpretation.is_matrix && advised.is_none() && options.no_link.is_none() {
            return;
        }
        row_ui(ui, &t!("import-no-link"), |ui| {
            let field = ui.add(TextEdit::singleline(typed).id_salt("no-link").desired_width(90.0));
            if field.changed() {
                options.no_link = NoLink::parse(typed).ok();
            }
            if let Some(value) = advised.filter(|&value| value != "none")
                && ui.button(t!("import-no-link-use", value = value)).clicked()
            {
                value.clone_into(typed);
                options.no_link = NoLink::parse(typed).ok();
            }
            field
        });
        if typed.trim().is_empty() {
            switch_ui(
                ui,
                t!("import-zero-is-cost"),
                &mut options.no_link,
                NoLink::None,
                advised == Some("none"),
            );
        } else {
            hint(ui, t!("import-no-link-hint"));
        }
    }
}

/// Shows a checkbox that sets `choice` to `first` and, once it is ticked, a field for editing the number.
fn amount_ui(
    ui: &mut Ui,
    name: String,
    field_name: String,
    choice: &mut Option<f64>,
    first: f64,
    unit: &str,
) {
    ui.horizontal_wrapped(|ui| {
        let mut is_given = choice.is_some();
        let mut amount = choice.unwrap_or(first);
        ui.checkbox(&mut is_given, name);
        let speed = 0.02 * amount.max(0.5);
        let field =
            DragValue::new(&mut amount).range(0.0..=f64::MAX).speed(speed).custom_parser(number::parse);
        ui.add_enabled(is_given, field.custom_formatter(|amount, _| amount.to_string()).suffix(unit))
            .accessible_name(field_name);
        *choice = if is_given { Some(amount) } else { None };
    });
}

/// The text that follows a distance on the map. It is empty if the map's unit is unknown.
fn unit_of(joining: &Joining) -> &'static str {
    if joining.is_in_metres { "\u{a0}m" } else { "" }
}

/// Shows a checkbox that sets `choice` to `value`. The checkbox is hidden unless `is_needed` is set or it is
/// ticked already.
fn switch_ui<T: PartialEq>(ui: &mut Ui, name: String, choice: &mut Option<T>, value: T, is_needed: bool) {
    let mut is_on = choice.as_ref() == Some(&value);
    if (is_needed || is_on) && ui.checkbox(&mut is_on, name).changed() {
        *choice = is_on.then_some(value);
    }
}
