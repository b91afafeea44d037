//! Takes a snapshot of what is on screen when the user asks to save or export it.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use serde_json::json;

use super::animation::animation;
use super::handouts::capture_handout;
use super::lesson_editor;
use crate::app::model::action::{Action, Comparison, Page, Tab};
use crate::app::model::files::{Export, Handout, KeptWork, Output, Purpose, Work, Writer, has_extension};
use crate::app::model::origin::Origin;
use crate::app::model::run::{Forced, Player};
use crate::app::model::state::State;
use crate::app::model::study::StudyKind;
use crate::app::views::Views;
use crate::experiment::write_records;
use crate::formats::{self, DecimalMark, export_design};
use crate::picture::{ImageFormat, Palette, Scene};
use crate::platform::{Stop, write_atomically};
use crate::problem::{FailureTable, edge_rows, gap};
use crate::results::DesignFile;
use crate::search::HistoryRow;
use crate::text::{Message, escape};

/// Turns a request to save or export into an action that carries a snapshot of the data to write. If the
/// request could mean several things, such as two designs, all are included. Other actions pass unchanged.
pub(super) fn capture(action: Action, state: &State, views: &Views) -> Action {
    let (output, extension, then) = match action {
        Action::Export(output, extension) => (output, extension, None),
        Action::Save => (Output::Instance, "json", None),
        Action::SaveThen(ref next) => match state.unsaved_before(next).first() {
            Some(&study @ Output::Study(_)) => (study, "csv", Some(next.clone())),
            Some(&report @ Output::Handout(_)) => (report, "html", Some(next.clone())),
            Some(Output::Lesson) if !state.lesson_draft.is_complete() => {
                return Action::OpenPage(Page::LessonEditor);
            }
            Some(Output::Lesson) => (Output::Lesson, "toml", Some(next.clone())),
            Some(&output) => (output, "json", Some(next.clone())),
            None => return *next.clone(),
        },
        other => return other,
    };
    let mark = state.preferences.decimal_mark();
    let mut exports = Capture { state, views, output, extension, mark }.exports();
    for export in &mut exports {
        export.then.clone_from(&then);
    }
    let saves_in_place = output == Output::Instance && !matches!(action, Action::Export(..));
    let own_file = if saves_in_place { state.document.path.clone() } else { None };
    match (own_file, exports.as_slice()) {
        (_, []) if matches!(output, Output::Design | Output::Failures | Output::Edges) => {
            Action::ShowError(msg!("nothing-designed"))
        }
        (_, []) if let Output::Handout(handout) = output => Action::ShowError(handout.why_missing()),
        (_, []) => Action::ShowError(msg!("nothing-run")),
        (Some(path), [instance]) => Action::UsePath(Purpose::Save(instance.clone()), path),
        _ => Action::SaveOneOf(exports),
    }
}

/// Captures the user's runs, designs and other results, to be saved on quitting. Returns `None` if there are
/// no results.
pub(super) fn capture_work(state: &State) -> Option<Export> {
    let work = Some(state.kept_work()).filter(KeptWork::has_results)?;
    let write: Writer = Arc::new(move |path| write_file(path, |out| work.write(out)));
    Some(Export {
        name: t!("kept-work"),
        output: Output::Run,
        extension: "json",
        write,
        work: None,
        then: None,
    })
}

struct Capture<'a> {
    state: &'a State,
    views: &'a Views,
    output: Output,
    extension: &'static str,
    /// The decimal mark, point or comma, to use in exported tables.
    mark: DecimalMark,
}

impl Capture<'_> {
    fn exports(&self) -> Vec<Export> {
        let state = self.state;
        let theme = state.preferences.export_theme;
        let runs = Origin::runs_on_show(state).into_iter();
        match self.output {
            Output::Instance => vec![self.instance()],
            Output::Design => self.designs(),
            Output::Failures => {
                self.views.designs(state).into_iter().filter_map(|origin| self.failures(origin)).collect()
            }
            Output::Edges => {
                Vec::from_iter(self.views.designs(state).first().and_then(|&origin| self.edges(origin)))
            }
            Output::OwnDesign => Vec::from_iter(self.design(Origin::Mine)),
            Output::Run => runs.filter_map(|origin| self.run(origin)).collect(),
            Output::Animation => runs.filter_map(|origin| self.animation(origin)).collect(),
            Output::View => Vec::from_iter(
                self.views.scene(state, theme).map(|scene| self.export(t!("export-view"), picture(scene))),
            ),
            Output::Handout(handout) => Vec::from_iter(self.handout(handout)),
            Output::Plot => self.plots(),
            Output::Lesson => vec![lesson_editor::export(&state.lesson_draft)],
            Output::Study(kind) => Vec::from_iter(self.study(kind)),
        }
    }

    fn export(&self, name: String, write: Writer) -> Export {
        Export { name, output: self.output, extension: self.extension, write, work: None, then: None }
    }

    fn instance(&self) -> Export {
        let document = &self.state.document;
        let instance = Arc::clone(&document.instance);
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| {
            formats::save_with_mark(&instance, path, mark).map_err(|error| error.0)
        });
        let work = Work::Instance { document: document.id, version: Arc::clone(&document.instance) };
        Export { work: Some(work), ..self.export(t!("export-instance"), write) }
    }

    fn handout(&self, handout: Handout) -> Option<Export> {
        let write = capture_handout(handout, self.state, self.views)?;
        let work = match (handout, &self.state.lesson) {
            (Handout::Report, Some(open)) => Some(Work::Answers(open.given_answers())),
            _ => None,
        };
        Some(Export { work, ..self.export(handout.name(), write) })
    }

    /// Returns an export for each design on screen. If each is a colony's best design, and a design cheaper
    /// than all of them is known, that one is offered too.
    fn designs(&self) -> Vec<Export> {
        let state = self.state;
        let shown = self.views.designs(state);
        let beats = |cheapest: Origin, origin: Origin| {
            origin.player(state).is_some() && cheapest.is_cheaper_than(origin, state)
        };
        let cheaper =
            Origin::cheapest(state).filter(|&cheapest| shown.iter().all(|&origin| beats(cheapest, origin)));
        let cheaper = cheaper.and_then(|origin| self.design(origin));
        let cheaper =
            cheaper.map(|export| Export { name: t!("cheapest-named", name = &export.name), ..export });
        shown.iter().filter_map(|&origin| self.design(origin)).chain(cheaper).collect()
    }

    fn failures(&self, origin: Origin) -> Option<Export> {
        let instance = Arc::clone(&self.state.document.instance);
        let design = origin.design(self.state)?.clone();
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| {
            let table = FailureTable::of(&instance, &design, &Stop::new());
            write_table(path, mark, |out| {
                table.iter().try_for_each(|table| formats::write_failures(&instance, table, out))
            })
        });
        Some(self.export(t!("failures-of", name = origin.name_and_cost(self.state)?), write))
    }

    fn edges(&self, origin: Origin) -> Option<Export> {
        let instance = Arc::clone(&self.state.document.instance);
        let design = origin.design(self.state)?.clone();
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| {
            let rows = edge_rows(&instance, &design, &Stop::new()).unwrap_or_default();
            write_table(path, mark, |out| formats::write_edge_table(&instance, &design, &rows, out))
        });
        Some(self.export(t!("edges-of", name = origin.name_and_cost(self.state)?), write))
    }

    fn design(&self, origin: Origin) -> Option<Export> {
        let state = self.state;
        let instance = Arc::clone(&state.document.instance);
        let design = origin.design(state)?.clone();
        let mut run = origin.run(state).map_or(json!({}), |run| run.describe());
        run["origin"] = origin.field_value(state).into();
        if let Some(choices) = origin.choices(state) {
            for (field, way) in [("forced_in", Forced::In), ("forced_out", Forced::Out)] {
                run[field] = json!(choices.keys().filter(|edge| choices[edge] == way).collect::<Vec<_>>());
            }
        }
        if let Some((_, options)) = state.document.true_origin() {
            run["import"] = options.given();
        }
        let proof = state.proof().cloned();
        let work = Work::Design(design.clone());
        let on_show = state.untangling.goal().cloned();
        let dragged = state.untangling.dragged(&instance, design.edge_set()).cloned();
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| {
            if !has_extension(path, "json") {
                let layout = if has_extension(path, "dot") || has_extension(path, "gv") {
                    on_show.as_ref()
                } else {
                    None
                };
                let layout = layout.map(|layout| layout.covering(&instance, design.edge_set()));
                return export_design(&instance, &design, layout.as_ref(), path, mark)
                    .map_err(|error| error.0);
            }
            let mut file = DesignFile::new(&instance, &design, run.clone());
            if let Some(layout) = &dragged {
                file.set_places(&instance, layout);
            }
            if let Some(proof) = &proof {
                file.set_lower_bound(proof.lower_bound);
                file.optimal = proof.optimal
                    && gap(design.cost(), proof.design.cost()) == Some(0.0)
                    && instance.is_met_by(&design);
            }
            write_file(path, |out| file.write(out))
        });
        Some(Export { work: Some(work), ..self.export(origin.name_and_cost(state)?, write) })
    }

    /// Returns an export of the whole run that `origin` names, even if the user has rewound the timeline.
    fn run(&self, origin: Origin) -> Option<Export> {
        let player = origin.player(self.state)?;
        let run = player.to_saved_run(&self.state.document.instance);
        Some(self.export(
            self.run_name(origin, player),
            Arc::new(move |path| write_file(path, |out| run.write(out))),
        ))
    }

    fn animation(&self, origin: Origin) -> Option<Export> {
        let player = origin.player(self.state).filter(|player| player.has_run())?;
        Some(self.export(self.run_name(origin, player), animation(self.state, player, &self.views.canvas)))
    }

    fn run_name(&self, origin: Origin, player: &Player) -> String {
        let name = t!("run-of", iterations = player.end().0);
        match (self.state.second_on_show(), origin) {
            (None, _) => name,
            (_, Origin::Second) => format!("B: {name}"),
            _ => format!("A: {name}"),
        }
    }

    /// Returns an export for each plot on screen. A plot is saved as a picture, or as a table of its data if
    /// the file's name ends in `.csv`.
    fn plots(&self) -> Vec<Export> {
        let state = self.state;
        let table = match state.comparison {
            Comparison::Study(kind) if state.tab == Tab::Compare => self.study(kind),
            _ => Some(self.histories()),
        };
        let Some(table) = table else { return Vec::new() };
        let mut plots = self.views.plots(state, Palette::of(state.preferences.export_theme));
        if self.extension == "csv" {
            // A single CSV table holds the data of both plots, so only one export is offered.
            plots.truncate(1);
        }
        let work = if self.extension == "csv" { table.work } else { None };
        let export = |(name, scene)| Export {
            work: work.clone(),
            ..self.export(name, either(Arc::clone(&table.write), picture(scene)))
        };
        plots.into_iter().map(export).collect()
    }

    fn histories(&self) -> Export {
        let runs: Vec<_> =
            Views::plotted_runs(self.state).into_iter().map(|(name, rows)| (name, rows.to_vec())).collect();
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| {
            write_table(path, mark, |out| write_histories(&runs, out))?;
            let thinned = runs.iter().filter_map(|(_, rows)| {
                let iterations = rows.last()?.iteration + 1;
                (iterations > rows.len() as u64)
                    .then(|| msg!("plot-thinned", rows = rows.len(), iterations = iterations))
            });
            Ok(thinned.collect())
        });
        self.export(t!("export-plot"), write)
    }

    fn study(&self, kind: StudyKind) -> Option<Export> {
        let study = self.state.session.study(kind).filter(|study| study.runs_done() > 0)?;
        let records = study.records();
        let mark = self.mark;
        let write = Arc::new(move |path: &Path| write_table(path, mark, |out| write_records(&records, out)));
        let work = Work::Study { id: study.id, runs: study.runs_done() };
        Some(Export { work: Some(work), ..self.export(t!("study-of", runs = study.runs_done()), write) })
    }
}

fn write_table(
    path: &Path,
    mark: DecimalMark,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<Vec<Message>, Message> {
    write_file(path, |out| mark.write_table(out, content))
}

fn either(table: Writer, picture: Writer) -> Writer {
    Arc::new(move |path| if has_extension(path, "csv") { table(path) } else { picture(path) })
}

pub(super) fn picture(scene: Scene) -> Writer {
    Arc::new(move |path| {
        let format = ImageFormat::of(path)?;
        write_file(path, |out| format.write(&scene, out))?;
        Ok(Vec::from_iter(format.missing_letters(&scene)))
    })
}

/// Writes the histories of `runs` as CSV. If there are several runs, an extra last column, `run`, names the
/// run that each row belongs to.
fn write_histories(runs: &[(String, Vec<HistoryRow>)], out: &mut dyn Write) -> io::Result<()> {
    if let [(_, rows)] = runs {
        HistoryRow::write_header(out)?;
        return rows.iter().try_for_each(|row| row.write(out));
    }
    let mut line = Vec::new();
    HistoryRow::write_header(&mut line)?;
    writeln!(out, "\u{feff}{},run", String::from_utf8_lossy(&line).trim_end())?;
    for (name, rows) in runs {
        let name = escape::csv_text(name).replace('"', "\"\"");
        for row in rows {
            line.clear();
            row.write(&mut line)?;
            writeln!(out, "{},\"{name}\"", String::from_utf8_lossy(&line).trim_end())?;
        }
    }
    Ok(())
}

/// Writes `content` to `path` atomically. On success it returns an empty list of warnings, to match the
/// result type of a [`Writer`].
pub(super) fn write_file(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<Vec<Message>, Message> {
    write_atomically(path, content).map(|()| Vec::new()).map_err(|error| error.0)
}
