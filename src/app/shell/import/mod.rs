//! The import dialog, which shows how a file is being read, the options for reading it, and the result.

mod choices;
mod names;
mod table;
mod ways_out;

use std::path::Path;
use std::sync::Arc;

use egui::{ScrollArea, Ui, vec2};

use self::choices::Choices;
use self::table::TableRoles;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{self, Replacement};
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, hint, palette};
use crate::formats::{CandidateLinks, Directory, ImportOptions, Outline, Source, Terminals};
use crate::graph::NodeId;
use crate::picture::Target;
use crate::platform::Derived;
use crate::problem::{Infeasible, Instance};
use crate::text::{Language, Message};

#[derive(Default)]
pub(super) struct ImportForm {
    attempt: Derived<ImportOptions, Attempt>,
    /// The last import attempt that finished. It stays on screen while the next one runs in the background.
    shown: Option<Attempt>,
    canvas: Canvas,
    roles: TableRoles,
    /// The text of the field that lists the terminals.
    terminals: String,
    /// The text of the field for the value that means "no link" in an imported matrix.
    no_link: String,
}

/// The result of importing the file with one set of options.
#[derive(Clone)]
struct Attempt {
    options: ImportOptions,
    outline: Outline,
    result: Result<(Box<Replacement>, Option<Box<Infeasible>>), Message>,
}

impl Attempt {
    fn make(path: &Path, source: &Source, options: ImportOptions) -> Self {
        let (imported, outline) = source.import_with_outline(&options);
        let result = imported.map_err(|error| error.message()).map(|imported| {
            let infeasible = imported.instance.check_feasible().err();
            (files::replacement(path, source, &options, imported), infeasible)
        });
        Self { options, outline, result }
    }

    fn instance(&self) -> Option<&Instance> {
        self.result.as_ref().ok().map(|(replacement, _)| &*replacement.document.instance)
    }
}

impl ImportForm {
    /// Shows the import form. Returns what the Open button would load, if the options give a valid instance.
    pub(super) fn ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        path: &Path,
        source: &Arc<Source>,
        chosen: &ImportOptions,
        actions: &mut Actions,
    ) -> Option<&Replacement> {
        let own_path = path.to_owned();
        let own_source = Arc::clone(source);
        self.attempt
            .update(ui.ctx(), chosen, move |options| Ok(Attempt::make(&own_path, &own_source, options)));
        let mut options = chosen.clone();
        self.take_attempt(&mut options);

        ui.heading(t!("import-title", file = path.file_name().unwrap_or_default().display().to_string()));
        let room =
            (ui.content_rect().size() - vec2(70.0, 165.0)).clamp(vec2(520.0, 200.0), vec2(1240.0, 680.0));
        let left = (0.5 * room.x).round();
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(left);
                let area = ScrollArea::vertical().id_salt("choices").auto_shrink(false);
                area.min_scrolled_height(room.y)
                    .max_height(room.y)
                    .show(ui, |ui| self.choices_ui(ui, &mut options, actions));
            });
            ui.vertical(|ui| {
                ui.set_width(room.x - left);
                self.result_ui(ui, state, room.y);
            });
        });
        options.terminals = Terminals::parse(&self.terminals).ok();
        if (&options.sheet, options.format, options.separator)
            != (&chosen.sheet, chosen.format, chosen.separator)
        {
            self.roles = TableRoles::default();
        }
        if options != *chosen {
            actions.push(Action::SetImportOptions(Box::new(options)));
        }
        if self.roles.is_half_chosen() {
            return None;
        }
        let (replacement, _) = self.attempt.value()?.result.as_ref().ok()?;
        Some(replacement)
    }

    /// Puts the latest finished import attempt on screen, if it is not there yet.
    fn take_attempt(&mut self, options: &mut ImportOptions) {
        let is_new =
            |attempt: &&Attempt| self.shown.as_ref().is_none_or(|shown| shown.options != attempt.options);
        let Some(attempt) = self.attempt.value().filter(is_new) else { return };
        let positions = |attempt: &Attempt| {
            attempt
                .instance()
                .map(|instance| instance.nodes().iter().map(|node| node.pos).collect::<Vec<_>>())
        };
        if self.shown.as_ref().and_then(positions) != positions(attempt) {
            self.canvas.fit();
        }
        // A file that lists only places has no edges to preview, so default to Delaunay edges.
        if attempt.outline.is_places && options.candidate_links().is_none() {
            options.links = Some(CandidateLinks::Delaunay);
        }
        self.shown = Some(attempt.clone());
    }

    fn choices_ui(&mut self, ui: &mut Ui, options: &mut ImportOptions, actions: &mut Actions) {
        let Some(Attempt { outline, result, .. }) = &self.shown else { return };
        let mut choices = Choices { outline, options };
        choices.sheet_ui(ui);
        self.roles.ui(ui, outline, choices.options);
        choices.ways_out_ui(ui, &mut self.no_link);
        match result {
            Ok((opened, _)) => {
                choices.reading_ui(ui, opened.document.report.iter().filter(|line| line.is_doubt()))
            }
            Err(refusal) => choices.reading_ui(ui, std::iter::once(refusal)),
        }
        choices.needs_ui(ui, &mut self.terminals);
        choices.links_ui(ui);
        choices.tables_ui(ui, actions);
    }

    fn result_ui(&mut self, ui: &mut Ui, state: &State, height: f32) {
        let say = |message: &Message| message.text(Language::current());
        let Some(shown) = &self.shown else { return hint(ui, t!("working")) };
        if self.roles.is_half_chosen() {
            ui.label(t!("import-other-end"));
            return;
        }
        let (replacement, infeasible) = match &shown.result {
            Ok(opened) => opened,
            Err(refusal) => {
                ui.colored_label(palette(ui).bad, say(refusal));
                return hint(
                    ui,
                    if shown.outline.table.is_some() {
                        t!("import-settle-table")
                    } else {
                        t!("import-settle")
                    },
                );
            }
        };
        let document = &replacement.document;
        let report_height = (0.3 * height).round();
        let size = vec2(ui.available_width(), height - report_height - ui.spacing().item_spacing.y);
        let caution = palette(ui).caution;
        ui.allocate_ui(size, |ui| {
            let mut surface = self.canvas.begin(ui, document, &state.preferences, |_| 0.0);
            surface.drawing.editable_edges();
            if let Some(infeasible) = infeasible {
                surface.drawing.blocking_cut(infeasible);
            }
            if let Some(joining) = &shown.outline.interpretation.joining {
                surface.drawing.rings_at(&joining.near_misses, caution, t!("import-near-miss"));
            }
            if let Some(node) = surface.clicked().flatten().and_then(Target::node) {
                self.terminals = toggled(&self.terminals, &document.instance, node);
            }
            surface.finish(ui, &mut self.canvas);
        });
        let area = ScrollArea::vertical().id_salt("report").auto_shrink(false);
        area.min_scrolled_height(report_height).max_height(report_height).show(ui, |ui| {
            if self.attempt.result().is_none() {
                return hint(ui, t!("working"));
            }
            let instance = &document.instance;
            ui.label(t!(
                "instance-size",
                nodes = instance.nodes().len(),
                edges = instance.edges().len(),
                terminals = instance.terminals().count()
            ));
            if let Some(infeasible) = infeasible {
                ui.colored_label(palette(ui).bad, say(&infeasible.message));
            }

            for line in &document.report {
                if line.is_doubt() {
                    ui.colored_label(caution, t!("import-doubt", doubt = say(line)));
                } else {
                    hint(ui, format!("• {}", say(line)));
                }
            }
        });
    }
}

fn names_in(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|name| !name.is_empty())
}

/// Returns the comma-separated `list` of terminals with `node` added, or removed if it was listed. A node is
/// added by its name if that is unambiguous, and otherwise by its id.
fn toggled(list: &str, instance: &Instance, node: NodeId) -> String {
    let directory = Directory::new(instance.nodes());
    let means_node = |name: &str| directory.only_match(name) == Some(node);
    let label = instance.label(node);
    let key = instance.node(node).key.to_string();
    let mut names: Vec<&str> =
        if Terminals::parse(list) == Ok(Terminals::All) { Vec::new() } else { names_in(list).collect() };
    if names.extract_if(.., |name| means_node(name)).count() == 0 {
        names.push(if means_node(&label) && !label.contains(',') { &label } else { &key });
    }
    names.join(", ")
}
