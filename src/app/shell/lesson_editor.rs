//! The form in which a teacher makes a lesson, a page at a time, from what is on the screen.

use std::sync::Arc;

use egui::{CollapsingHeader, ComboBox, TextEdit, Ui};

use super::export::write_file;
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Export, Output, Work};
use crate::app::model::lesson::{CapturedScene, Control, LessonDraft, Mark, PageDraft, Plot, View};
use crate::app::model::state::State;
use crate::app::views::Views;
use crate::app::widgets::{card, choice_ui, dialog_width, edge_picker, hint, palette, say, steady};
use crate::search::Prominence;

/// Shows the lesson editor. The draft is kept in `state`, so the teacher loses nothing by closing the editor
/// to set up the screen for the next page.
pub(super) fn lesson_editor_ui(ui: &mut Ui, state: &State, views: &Views, actions: &mut Actions) {
    let mut draft = state.lesson_draft.clone();
    dialog_width(ui, 620.0);
    ui.heading(t!("editor-title"));
    hint(ui, t!("editor-how"));
    if let Some(open) = &state.lesson
        && draft.pages.is_empty()
        && ui.button(t!("editor-copy")).clicked()
    {
        draft = LessonDraft::of(&open.lesson, &views.scene_on_screen(state));
    }
    field_ui(ui, t!("editor-name"), TextEdit::singleline(&mut draft.title));
    let count = draft.pages.len();
    let mut moved_up = None;
    let mut removed = None;
    for (index, page) in draft.pages.iter_mut().enumerate() {
        let title = t!("editor-page", number = index + 1, heading = &page.heading);
        let header = CollapsingHeader::new(title).id_salt((index, count)).default_open(index + 1 == count);
        header.show_unindented(ui, |ui| {
            steady(ui, &format!("page {index}"), |ui| card(ui, |ui| page_ui(ui, page, state)));
            ui.horizontal_wrapped(|ui| {
                if ui.button(t!("editor-capture-again")).clicked() {
                    page.captured = views.scene_on_screen(state);
                }
                if index > 0 && ui.button(t!("editor-move-up")).clicked() {
                    moved_up = Some(index);
                }
                if ui.button(t!("editor-remove")).clicked() {
                    removed = Some(index);
                }
            });
        });
    }
    if let Some(index) = moved_up {
        draft.pages.swap(index - 1, index);
    } else if let Some(index) = removed {
        draft.pages.remove(index);
    }
    if ui.button(t!("editor-add")).clicked() {
        draft.pages.push(PageDraft::of(views.scene_on_screen(state)));
    }
    if !state.session.player.schedule().changes().is_empty() {
        ui.colored_label(palette(ui).caution, t!("editor-changes-are-lost"));
    }
    if draft != state.lesson_draft {
        actions.push(Action::SetLessonDraft(draft));
    }
}

pub(super) fn export(draft: &LessonDraft) -> Export {
    let text = draft.to_toml().map_err(|error| error.to_string());
    let write = Arc::new(move |path: &std::path::Path| {
        write_file(path, |out| out.write_all(text.clone().map_err(std::io::Error::other)?.as_bytes()))
    });
    let work = Some(Work::Draft(draft.clone()));
    Export { name: draft.title.clone(), output: Output::Lesson, extension: "toml", write, work, then: None }
}

fn page_ui(ui: &mut Ui, page: &mut PageDraft, state: &State) {
    field_ui(ui, t!("editor-heading"), TextEdit::singleline(&mut page.heading));
    field_ui(ui, t!("editor-text"), TextEdit::multiline(&mut page.text).desired_rows(2));
    scene_ui(ui, &mut page.captured, state);
    field_ui(ui, t!("editor-ask"), TextEdit::singleline(&mut page.ask));
    if [&page.ask, &page.choices, &page.right].iter().any(|text| !text.is_empty()) {
        field_ui(ui, t!("editor-choices"), TextEdit::multiline(&mut page.choices).desired_rows(2));
        let name = if page.choices.trim().is_empty() { t!("editor-number") } else { t!("editor-right") };
        field_ui(ui, name, TextEdit::singleline(&mut page.right));
        field_ui(ui, t!("editor-why"), TextEdit::singleline(&mut page.why));
        ui.checkbox(&mut page.is_prediction, t!("editor-prediction"));
    }
    if let Err(fault) = page.question() {
        ui.colored_label(palette(ui).caution, fault);
    }
}

fn scene_ui(ui: &mut Ui, captured: &mut CapturedScene, state: &State) {
    let algorithm = captured.setup.settings.algorithm();
    let after = captured.scene.after;
    let curves = captured.beside.len();
    hint(
        ui,
        t!(
            "editor-scene",
            name = &captured.title,
            algorithm = say(algorithm.title),
            after = after,
            curves = curves
        ),
    );
    let scene = &mut captured.scene;
    let views = [
        (View::Ants, t!("tab-watch")),
        (View::Design, t!("legend-design")),
        (View::Break, t!("tool-break")),
        (View::Build, t!("editor-puzzle")),
    ];
    choice_ui(ui, &mut scene.view, views);
    ui.horizontal_wrapped(|ui| {
        if scene.view == View::Ants {
            plot_ui(ui, &mut scene.plot);
            ui.checkbox(&mut scene.play, t!("editor-play"));
        }
        ui.checkbox(&mut scene.shows_optimum, t!("editor-optimum"));
    });
    let mut controls = vec![
        (Control::Run, t!("run")),
        (Control::Step, t!("step")),
        (Control::Seed, t!("stage-other-ants")),
        (Control::Repeat, t!("lesson-seeds")),
    ];
    let main = algorithm.parameters.iter().filter(|parameter| parameter.prominence == Prominence::Main);
    controls
        .extend(main.map(|parameter| (Control::Parameter(parameter.name.to_owned()), say(parameter.label))));
    ui.horizontal_wrapped(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        ui.label(t!("editor-controls"));
        for (control, name) in controls {
            let mut is_out = scene.controls.contains(&control);
            if ui.checkbox(&mut is_out, name).changed() {
                scene.controls.retain(|other| *other != control);
                if is_out {
                    scene.controls.push(control);
                }
            }
        }
    });
    if !scene.lit.is_empty() && ui.button(t!("editor-unlight", count = scene.lit.len())).clicked() {
        scene.lit.clear();
    }
    // A highlighted edge is stored by its index, so edges can be picked only while the instance that this
    // page was captured from is open.
    if captured.title == state.document.title() {
        let instance = &state.document.instance;
        let picked = edge_picker(ui, &t!("editor-light"), instance, None, instance.graph().edge_ids());
        scene.lit.extend(picked.map(|edge| Mark { edge: Some(edge.index()), ..Mark::default() }));
    }
}

fn plot_ui(ui: &mut Ui, plot: &mut Plot) {
    let name = |plot| match plot {
        Plot::None => t!("editor-no-plot"),
        Plot::Best => t!("stage-best"),
        Plot::Mean => t!("stage-mean"),
        Plot::Diversity => t!("plot-diversity"),
        Plot::Trails => t!("plot-histogram"),
        Plot::Ways => t!("legend-pheromone"),
        Plot::Temperature => t!("plot-temperature"),
        Plot::Step => t!("insight-step"),
    };
    let listed = ComboBox::from_id_salt("plot").selected_text(name(*plot)).show_ui(ui, |ui| {
        for option in
            [Plot::None, Plot::Best, Plot::Mean, Plot::Diversity, Plot::Trails, Plot::Temperature, Plot::Step]
        {
            ui.selectable_value(plot, option, name(option));
        }
    });
    listed.response.accessible_name(t!("export-plot"));
}

fn field_ui(ui: &mut Ui, name: String, field: TextEdit<'_>) {
    let label = ui.label(&name);
    ui.add(field.id_salt(name).desired_width(f32::INFINITY)).labelled_by(label.id);
}
