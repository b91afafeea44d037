//! The import dialog's controls, one for each option that says how to read a file.

use std::path::PathBuf;

use clap::ValueEnum;
use egui::{Button, CollapsingHeader, ComboBox, DragValue, TextEdit, Ui, vec2};

use super::names::{
    automatic, coordinates_name, cost_name, decimal_name, format_name, header_name, links_name,
    opposite_name, separator_name,
};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::Purpose;
use crate::app::widgets::{disjoint_ui, hint, section};
use crate::formats::{
    CandidateLinks, CostSource, DecimalMark, FileFormat, ImportOptions, OppositeEdges, Outline,
};
use crate::problem::Coordinates;
use crate::text::Message;

const SEPARATORS: [char; 6] = [',', ';', '\t', '|', ' ', ':'];
const ENCODINGS: [&str; 14] = [
    "UTF-8",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1257",
    "ISO-8859-2",
    "ISO-8859-15",
    "macintosh",
    "Shift_JIS",
    "GBK",
    "Big5",
    "EUC-KR",
];

pub(super) struct Choices<'a> {
    pub(super) outline: &'a Outline,
    pub(super) options: &'a mut ImportOptions,
}

impl Choices<'_> {
    pub(super) fn sheet_ui(&mut self, ui: &mut Ui) {
        let read = &self.outline.interpretation;
        let before = self.options.sheet.clone();
        if self.outline.sheets.len() > 1 {
            let sheets = self.outline.sheets.iter().cloned();
            list_ui(
                ui,
                &t!("import-sheet"),
                &mut self.options.sheet,
                automatic(read.sheet.clone()),
                sheets,
                String::clone,
            );
        }
        if self.options.sheet != before {
            self.forget_columns();
        }
    }

    /// Shows the options for the file's format, separator, encoding and so on. They are seldom needed, so
    /// their section starts collapsed. It is held open while one of them may fix an error or warning in
    /// `complaints`.
    pub(super) fn reading_ui<'m>(&mut self, ui: &mut Ui, mut complaints: impl Iterator<Item = &'m Message>) {
        const FLAGS: [&str; 7] = [
            "--format",
            "--separator",
            "--header",
            "--decimal",
            "--encoding",
            "--opposite-edges",
            "--coordinates",
        ];
        let mut header = CollapsingHeader::new(t!("import-reading")).id_salt("reading");
        if complaints.any(|complaint| {
            complaint.flags().is_none_or(|advice| FLAGS.iter().any(|flag| advice.contains(flag)))
        }) {
            header = header.open(Some(true));
        }
        header.show_unindented(ui, |ui| {
            let before = (self.options.format, self.options.separator, self.options.header);
            self.splitting_ui(ui);
            if (self.options.format, self.options.separator, self.options.header) != before {
                self.forget_columns();
            }
            self.meaning_ui(ui);
        });
    }

    /// Shows the options that decide how the file is split into rows and columns.
    fn splitting_ui(&mut self, ui: &mut Ui) {
        let read = &self.outline.interpretation;
        let options = &mut *self.options;
        let found = automatic(read.format.as_ref().map(format_name));
        let formats = FileFormat::value_variants().iter().copied();
        list_ui(ui, &t!("import-format"), &mut options.format, found, formats, format_name);
        if self.outline.table.is_none() || read.format == Some(FileFormat::Geojson) {
            return;
        }
        if self.outline.sheets.is_empty() {
            let found = automatic(read.separator.as_ref().map(separator_name));
            list_ui(ui, &t!("import-separator"), &mut options.separator, found, SEPARATORS, separator_name);
        }
        let found = automatic(read.header.as_ref().map(header_name));
        list_ui(ui, &t!("import-header"), &mut options.header, found, [true, false], header_name);
    }

    fn meaning_ui(&mut self, ui: &mut Ui) {
        let read = &self.outline.interpretation;
        let options = &mut *self.options;
        if self.outline.table.is_some() || options.node_table.is_some() {
            let marks = [DecimalMark::Point, DecimalMark::Comma];
            list_ui(ui, &t!("import-decimal"), &mut options.decimal, automatic(None), marks, decimal_name);
        }
        let names = ENCODINGS.map(str::to_owned);
        list_ui(ui, &t!("import-encoding"), &mut options.encoding, automatic(None), names, String::clone);
        let found = automatic(read.opposite_edges.as_ref().map(opposite_name));
        let ways = [OppositeEdges::Merge, OppositeEdges::Keep];
        list_ui(ui, &t!("import-opposite"), &mut options.opposite_edges, found, ways, opposite_name);
        if self.outline.has_coordinates || options.coordinates.is_some() {
            let name = t!("import-coordinates");
            let kinds = [Coordinates::Plane, Coordinates::Geographic];
            list_ui(ui, &name, &mut options.coordinates, automatic(None), kinds, coordinates_name);
        }
        if read.format == Some(FileFormat::Orlib) || options.problem.is_some() {
            let mut problem = options.problem.unwrap_or(1);
            row_ui(ui, &t!("import-problem"), |ui| {
                ui.add(DragValue::new(&mut problem).range(1..=u32::MAX).speed(0.05))
            });
            options.problem = (problem > 1).then_some(problem);
        }
    }

    /// Shows the options for the connectivity requirements. `terminals` is the text of the field that lists
    /// the terminals.
    pub(super) fn needs_ui(&mut self, ui: &mut Ui, terminals: &mut String) {
        let options = &mut *self.options;
        section(ui, &t!("import-requirements"));
        row_ui(ui, &t!("generate-terminals"), |ui| {
            let field = TextEdit::singleline(terminals)
                .id_salt("terminals")
                .hint_text(t!("import-terminals-default"));
            ui.add(field.desired_width(ui.available_width() - 12.0))
                .on_hover_text(t!("import-terminals-hint"))
        });
        if self.outline.advised("--terminals").is_some() && ui.button(t!("import-all-terminals")).clicked() {
            "all".clone_into(terminals);
        }
        ui.horizontal_wrapped(|ui| {
            let mut all = options.require.is_some();
            let mut paths = options.require.unwrap_or(2);
            ui.checkbox(&mut all, t!("import-require"));
            ui.add_enabled(all, DragValue::new(&mut paths).range(1..=20).speed(0.05))
                .accessible_name(t!("import-paths"));
            options.require = all.then_some(paths);
        });
        if options.require == Some(2) {
            hint(ui, t!("import-require-hint"));
        }
        ui.checkbox(&mut options.best_effort, t!("import-best-effort"));
        let mut disjoint = options.disjoint.unwrap_or_default();
        if ui.horizontal_wrapped(|ui| disjoint_ui(ui, &mut disjoint)).inner {
            options.disjoint = Some(disjoint);
        }
    }

    pub(super) fn links_ui(&mut self, ui: &mut Ui) {
        let outline = self.outline;
        let options = &mut *self.options;
        section(ui, &t!("import-links"));
        if !outline.is_places {
            let can_strengthen = outline.has_coordinates || options.strengthen;
            let checkbox = egui::Checkbox::new(&mut options.strengthen, t!("import-strengthen"));
            ui.add_enabled(can_strengthen, checkbox);
            hint(
                ui,
                if can_strengthen { t!("import-strengthen-hint") } else { t!("import-strengthen-needs") },
            );
        }
        let mut measured = vec![CostSource::Unit];
        if outline.has_coordinates {
            measured.insert(0, CostSource::Distance);
        }
        let costs =
            measured.into_iter().chain(outline.cost_attributes.iter().cloned().map(CostSource::Attribute));
        let found = automatic(if options.cost.is_none() {
            outline.interpretation.cost.as_ref().map(cost_name)
        } else {
            None
        });
        list_ui(ui, &t!("import-costs"), &mut options.cost, found, costs, cost_name);
        if !outline.is_places {
            let marks = || outline.mark_attributes.iter().cloned();
            let name = |mark: &String| {
                if mark == "all" { t!("import-all-links") } else { t!("import-marked-by", name = mark) }
            };
            let unchosen = if options.strengthen { t!("import-all-links") } else { t!("import-as-read") };
            list_ui(
                ui,
                &t!("import-built"),
                &mut options.built,
                unchosen,
                marks().chain(["all".to_owned()]),
                name,
            );
            if !outline.mark_attributes.is_empty() || options.excluded.is_some() {
                list_ui(
                    ui,
                    &t!("import-excluded"),
                    &mut options.excluded,
                    t!("import-as-read"),
                    marks(),
                    name,
                );
            }
        }
        if outline.has_coordinates || options.links.is_some() {
            let nearest = if let Some(CandidateLinks::Nearest(count)) = options.links { count } else { 3 };
            let kinds =
                [CandidateLinks::Delaunay, CandidateLinks::Nearest(nearest), CandidateLinks::Complete];
            let unchosen = if options.strengthen || outline.is_places {
                links_name(&kinds[0])
            } else {
                t!("import-links-none")
            };
            list_ui(ui, &t!("import-candidates"), &mut options.links, unchosen, kinds, links_name);
            if let Some(CandidateLinks::Nearest(count)) = &mut options.links {
                row_ui(ui, &t!("import-nearest-count"), |ui| {
                    ui.add(DragValue::new(count).range(1..=100).speed(0.05))
                });
            }
        }
    }

    pub(super) fn tables_ui(&mut self, ui: &mut Ui, actions: &mut Actions) {
        let outline = self.outline;
        let options = &mut *self.options;
        section(ui, &t!("import-tables"));
        ui.horizontal_wrapped(|ui| {
            if file_ui(ui, &t!("import-node-table"), &mut options.node_table, Purpose::NodeTable, actions) {
                options.node_id = None;
            }
            file_ui(
                ui,
                &t!("import-requirement-table"),
                &mut options.requirements,
                Purpose::RequirementTable,
                actions,
            );
        });
        // When the nodes come from a sheet of the workbook being imported, its column names are known only
        // from the values that the importer suggests for `--node-id`.
        let mut columns = outline.node_columns.clone();
        if columns.is_empty() {
            columns.extend(outline.advised_values("--node-id").map(str::to_owned));
        }
        if !columns.is_empty() || options.node_id.is_some() && !outline.is_places {
            let found = automatic(outline.interpretation.node_id.clone());
            list_ui(ui, &t!("import-node-id"), &mut options.node_id, found, columns, String::clone);
        }
    }

    /// Clears the options that name columns, since the names no longer apply once the table is split
    /// differently.
    fn forget_columns(&mut self) {
        let options = &mut *self.options;
        options.ends = None;
        if matches!(options.cost, Some(CostSource::Attribute(_))) {
            options.cost = None;
        }
        for column in [&mut options.link_id, &mut options.built, &mut options.excluded] {
            *column = None;
        }
    }
}

/// Shows `control` with `name` on its left.
pub(super) fn row_ui(ui: &mut Ui, name: &str, control: impl FnOnce(&mut Ui) -> egui::Response) {
    ui.horizontal(|ui| {
        let size = vec2((0.38 * ui.available_width()).min(170.0), ui.spacing().interact_size.y);
        let label =
            ui.allocate_ui_with_layout(size, egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.set_min_width(size.x);
                ui.add(egui::Label::new(name).truncate())
            });
        control(ui).labelled_by(label.inner.id);
    });
}

/// Shows a drop-down list of `values`. Its first entry, labelled `unchosen`, sets `chosen` to `None`.
fn list_ui<T: Clone + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: &mut Option<T>,
    unchosen: String,
    values: impl IntoIterator<Item = T>,
    value_name: impl Fn(&T) -> String,
) {
    row_ui(ui, name, |ui| {
        let shown = chosen.as_ref().map_or_else(|| unchosen.clone(), &value_name);
        let list = ComboBox::from_id_salt(name)
            .selected_text(shown)
            .width(ui.available_width() - 12.0)
            .height(320.0)
            .truncate();
        let listed = list.show_ui(ui, |ui| {
            ui.selectable_value(chosen, None, unchosen);
            for value in values {
                ui.selectable_value(chosen, Some(value.clone()), value_name(&value));
            }
        });
        listed.response
    });
}

/// Shows a button that asks for the file of an extra table or, if `table` is set already, a button that
/// removes it. Returns whether the table was removed.
fn file_ui(
    ui: &mut Ui,
    name: &str,
    table: &mut Option<PathBuf>,
    purpose: Purpose,
    actions: &mut Actions,
) -> bool {
    let Some(file) = table.as_ref().map(|path| path.file_name().unwrap_or_default().display().to_string())
    else {
        if ui.button(name).clicked() {
            actions.push(Action::AskPath(purpose));
        }
        return false;
    };
    let is_removed = ui.add(Button::new(t!("import-remove-table", file = file)).truncate()).clicked();
    if is_removed {
        *table = None;
    }
    is_removed
}
