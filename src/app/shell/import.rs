//! The choices that a file leaves open, with a preview of what they give.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{DragValue, ScrollArea, TextEdit, Ui, vec2};

use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{self, Purpose, Replacement};
use crate::app::model::state::State;
use crate::app::widgets::{Canvas, choice_ui, disjoint_ui, hint, palette, section};
use crate::formats::{CostSource, ImportOptions, Source, Terminals};
use crate::graph::NodeId;
use crate::picture::Target;
use crate::platform::Derived;
use crate::problem::{Coordinates, Infeasible, Instance};
use crate::text::{Language, Message};

#[derive(Default)]
pub(super) struct ImportForm {
    preview: Derived<ImportOptions, Preview>,
    /// The last preview that worked, shown while the next is made.
    picture: Option<Preview>,
    canvas: Canvas,
    /// As typed.
    terminals: String,
}

type Preview = (Box<Replacement>, Option<Box<Infeasible>>);

impl ImportForm {
    /// Returns what Open would open, if the choices give an instance.
    pub(super) fn ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        (path, source, chosen): (&Path, &Arc<Source>, &ImportOptions),
        actions: &mut Actions,
    ) -> Option<&Replacement> {
        let (own_path, own_source) = (path.to_owned(), Arc::clone(source));
        self.preview.update(ui.ctx(), chosen, move |options| {
            let replacement =
                files::import(&own_path, &own_source, &options).map_err(|error| error.message())?;
            let infeasible = replacement.document.instance.check_feasible().err();
            Ok((replacement, infeasible))
        });
        self.picture = self.preview.value().cloned().or(self.picture.take());

        ui.heading(t!("import-title", file = path.file_name().unwrap_or_default().display().to_string()));
        let mut options = chosen.clone();
        let room =
            (ui.content_rect().size() - vec2(380.0, 350.0)).clamp(vec2(260.0, 160.0), vec2(620.0, 400.0));
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(280.0);
                self.choices_ui(ui, source, &mut options, actions);
            });
            ui.vertical(|ui| {
                ui.set_width(room.x);
                ui.allocate_ui(room, |ui| self.picture_ui(ui, state));
                self.report_ui(ui);
            });
        });
        let names: Vec<String> = self
            .terminals
            .split(',')
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(str::to_owned)
            .collect();
        options.terminals = (!names.is_empty()).then_some(Terminals::Named(names));
        if options != *chosen {
            actions.push(Action::SetImportOptions(options));
        }
        self.preview.value().map(|(replacement, _)| replacement.as_ref())
    }

    fn choices_ui(
        &mut self,
        ui: &mut Ui,
        source: &Source,
        options: &mut ImportOptions,
        actions: &mut Actions,
    ) {
        section(ui, &t!("generate-terminals"));
        let field = TextEdit::singleline(&mut self.terminals)
            .hint_text(t!("import-terminals-default"))
            .desired_width(f32::INFINITY);
        ui.add(field).accessible_name(t!("generate-terminals"));
        hint(ui, t!("import-terminals-hint"));

        section(ui, &t!("import-requirements"));
        ui.horizontal(|ui| {
            let (mut all, mut paths) = (options.require.is_some(), options.require.unwrap_or(2));
            ui.checkbox(&mut all, t!("import-require"));
            ui.add_enabled(all, DragValue::new(&mut paths).range(1..=20).speed(0.05))
                .accessible_name(t!("import-paths"));
            options.require = all.then_some(paths);
        });
        ui.checkbox(&mut options.best_effort, t!("import-best-effort"));
        let mut disjoint = options.disjoint.unwrap_or_default();
        if disjoint_ui(ui, &mut disjoint) {
            options.disjoint = Some(disjoint);
        }

        section(ui, &t!("import-costs"));
        let name = |cost: &Option<CostSource>| match cost {
            None => t!("import-cost-default"),
            Some(CostSource::Distance) => t!("import-cost-distance"),
            Some(CostSource::Unit) => t!("import-cost-unit"),
            Some(CostSource::Attribute(attribute)) => t!("import-cost-attribute", name = attribute),
        };
        let listed = egui::ComboBox::from_id_salt("cost")
            .selected_text(name(&options.cost))
            .width(ui.available_width())
            .show_ui(ui, |ui| {
                let offered = source
                    .has_coordinates()
                    .then_some(CostSource::Distance)
                    .into_iter()
                    .chain([CostSource::Unit]);
                for cost in [None].into_iter().chain(
                    offered.chain(source.cost_attributes().into_iter().map(CostSource::Attribute)).map(Some),
                ) {
                    ui.selectable_value(&mut options.cost, cost.clone(), name(&cost));
                }
            });
        listed.response.accessible_name(t!("import-costs"));

        if source.has_coordinates() {
            let kinds = [
                (None, t!("import-as-read")),
                (Some(Coordinates::Plane), t!("import-plane")),
                (Some(Coordinates::Geographic), t!("import-geographic")),
            ];
            ui.label(t!("import-coordinates"));
            choice_ui(ui, &mut options.coordinates, kinds);
        }

        section(ui, &t!("import-tables"));
        table_ui(
            ui,
            &t!("import-requirement-table"),
            &mut options.requirements,
            Purpose::RequirementTable,
            actions,
        );
        table_ui(ui, &t!("import-node-table"), &mut options.node_table, Purpose::NodeTable, actions);
    }

    fn picture_ui(&mut self, ui: &mut Ui, state: &State) {
        let Some((replacement, infeasible)) = &self.picture else { return ui.take_available_space() };
        let mut surface = self.canvas.begin(ui, &replacement.document, &state.preferences, |_| 0.0);
        surface.drawing.editable_edges();
        if let Some(infeasible) = infeasible {
            surface.drawing.blocking_cut(infeasible);
        }
        if let Some(node) = surface.clicked().flatten().and_then(Target::node) {
            self.terminals = toggled(&self.terminals, &replacement.document.instance, node);
        }
        surface.finish(ui, &mut self.canvas);
    }

    fn report_ui(&self, ui: &mut Ui) {
        let say = |message: &Message| message.text(Language::current());
        ScrollArea::vertical().auto_shrink(false).min_scrolled_height(180.0).max_height(180.0).show(
            ui,
            |ui| match self.preview.result() {
                None => hint(ui, t!("working")),
                Some(Err(refusal)) => drop(ui.colored_label(palette(ui).bad, say(refusal))),
                Some(Ok((replacement, infeasible))) => {
                    let instance = &replacement.document.instance;
                    ui.label(t!(
                        "instance-size",
                        nodes = instance.nodes().len(),
                        edges = instance.edges().len(),
                        terminals = instance.terminals().count()
                    ));
                    if let Some(infeasible) = infeasible {
                        ui.colored_label(palette(ui).bad, say(&infeasible.message));
                    }
                    replacement.document.report.iter().for_each(|line| hint(ui, format!("• {}", say(line))));
                }
            },
        );
    }
}

fn table_ui(ui: &mut Ui, name: &str, table: &mut Option<PathBuf>, purpose: Purpose, actions: &mut Actions) {
    match table.as_ref().map(|path| path.file_name().unwrap_or_default().display().to_string()) {
        Some(file) => drop(table.take_if(|_| {
            ui.add(egui::Button::new(t!("import-remove-table", file = file)).truncate()).clicked()
        })),
        None => actions.extend(ui.button(name).clicked().then_some(Action::AskPath(purpose))),
    }
}

/// The list of terminals with `node` added or removed, by its name where that is unambiguous.
fn toggled(list: &str, instance: &Instance, node: NodeId) -> String {
    let (label, key) = (instance.label(node), instance.node(node).key.to_string());
    let is_clear = !label.contains(',')
        && instance
            .nodes()
            .iter()
            .filter(|other| other.label() == label || other.key.to_string() == label)
            .count()
            == 1;
    let mut names: Vec<&str> = list.split(',').map(str::trim).filter(|name| !name.is_empty()).collect();
    if names.extract_if(.., |name| *name == label || *name == key).count() == 0 {
        names.push(if is_clear { &label } else { &key });
    }
    names.join(", ")
}
