//! Captures what a teacher hands out: exercise sheets, pictures for slides, and reports.

use std::sync::Arc;

use egui::Ui;
use emath::vec2;

use super::export::{picture, write_file};
use crate::algorithms::colony::parameters::{ALPHA, BETA, RHO};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::{Handout, Layers, Output, Slide, Writer};
use crate::app::model::state::State;
use crate::app::views::Views;
use crate::app::widgets::{cost_chart, differences, draw_search, gap_text, say};
use crate::picture::{Camera, Chart, Drawing, Palette, Theme};
use crate::search::{Prominence, Schedule};
use crate::teaching::{Assignment, Edition, Report, sheets_html};
use crate::text::{Language, number};

/// Draws the submenu of File › Export that holds the handouts.
pub(super) fn handouts_menu(ui: &mut Ui, actions: &mut Actions) {
    let entries = [
        (Handout::Exercise(Edition::Sheet), "html"),
        (Handout::Exercise(Edition::Key), "html"),
        (Handout::Report, "html"),
        (Handout::Slide(Slide::ChoiceTable), "png"),
        (Handout::Slide(Slide::ChoiceTable), "svg"),
        (Handout::Slide(Slide::Equations), "png"),
        (Handout::Slide(Slide::Equations), "svg"),
    ];
    ui.menu_button(t!("handouts"), |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        for (handout, extension) in entries {
            if ui.button(t!("export-as", what = handout.name(), format = extension.to_uppercase())).clicked()
            {
                actions.push(Action::Export(Output::Handout(handout), extension));
            }
        }
    });
}

/// Returns a function that writes `handout` to a file, or `None` if there is nothing to export yet.
pub(super) fn capture_handout(handout: Handout, state: &State, views: &Views) -> Option<Writer> {
    match handout {
        Handout::Exercise(edition) => Some(exercise(state, edition)),
        Handout::Slide(slide) => views.watch.slide(slide, state).map(picture),
        Handout::Report if !state.session.player.has_run() && state.lesson.is_none() => None,
        Handout::Report => {
            let html = report(state).html();
            Some(Arc::new(move |path| write_file(path, |out| out.write_all(html.as_bytes()))))
        }
    }
}

/// Returns a function that writes an exercise sheet, using the α, β, ρ and seed now set in the window.
fn exercise(state: &State, edition: Edition) -> Writer {
    let settings = state.session.player.settings();
    let language = Language::current();
    let [alpha, beta, rho] = [ALPHA, BETA, RHO].map(|it| settings.find(&it).unwrap_or(it.default));
    let instance = Arc::clone(&state.document.instance);
    let layout = Arc::clone(&state.document.layout);
    let assignment = Assignment { instance, alpha, beta, rho, paths: Assignment::USUAL_PATHS };
    Arc::new(move |path| {
        language.make_current();
        let html = sheets_html(&[assignment.exercise(settings.seed, None)?], &layout, edition);
        write_file(path, |out| out.write_all(html.as_bytes()))
    })
}

/// Builds a report on the run. The graph and the results are those at the timeline's position, and the cost
/// plot covers the whole run. The report uses the light theme, since it will be printed.
fn report(state: &State) -> Report {
    let player = &state.session.player;
    let document = &state.document;
    let layout = document.picture_for_a_run();
    let camera = Camera::fitting(&layout);
    let palette = Palette::of(Theme::Light);
    let mut drawing = Drawing::new(&document.instance, &layout, camera, vec2(960.0, 600.0), Theme::Light);
    let layers = Layers { pheromone: true, best: true, ..state.preferences.layers };
    draw_search(&mut drawing, layers, player.edge_values(), player.best());
    let mut figures = vec![(t!("graph"), drawing.finish())];
    if player.has_run() || !state.session.pins.is_empty() {
        figures.push((t!("export-plot"), cost_chart(state, palette).scene(Chart::SIZE, palette)));
    }
    let (title, sections) = lesson_sections(state)
        .unwrap_or_else(|| (t!("report-title", instance = document.title()), Vec::new()));
    Report { title, sections, results: results(state), parameters: parameters(player.schedule()), figures }
}

/// Returns the open lesson's title and, as (heading, text) pairs for a report, its pages and the student's
/// answers. Pages and solutions that the student has not yet seen are left out.
fn lesson_sections(state: &State) -> Option<(String, Vec<(String, String)>)> {
    let open = state.lesson.as_ref()?;
    let name = open.student.trim();
    // If the student has typed no name, the report gets a blank line to write it on by hand.
    let mut sections =
        vec![(t!("report-student"), if name.is_empty() { "_".repeat(30) } else { name.to_owned() })];
    for (page, answer) in open.lesson.pages.iter().zip(&open.answers).take(open.reached + 1) {
        if !page.text.is_empty() {
            sections.push((page.heading.text().to_owned(), page.text.without_emphasis()));
        }
        let Some(question) = &page.question else {
            if answer.is_settled {
                sections.push((t!("puzzle-your-cost"), answer.given.clone()));
            }
            continue;
        };
        let mut parts = Vec::new();
        if let Some(first_try) = &answer.first_try {
            parts.push(t!("report-first-try", given = question.spell_out(first_try)));
        }
        if answer.is_settled {
            parts.extend([question.standing(&answer.given), question.why.without_emphasis()]);
        } else {
            parts.push(question.spell_out(&answer.given).to_owned());
        }
        sections.push((question.ask.without_emphasis(), parts.join(" ").trim().to_owned()));
    }
    Some((open.lesson.title.text().to_owned(), sections))
}

fn results(state: &State) -> Vec<(String, String)> {
    let player = &state.session.player;
    let instance = &state.document.instance;
    let nodes = instance.nodes().len();
    let edges = instance.edges().len();
    let terminals = instance.terminals().count();
    let mut results = vec![
        (t!("export-instance"), state.document.title()),
        (t!("report-size"), format!("{nodes}, {edges}, {terminals}")),
        (t!("report-iterations"), player.iterations().to_string()),
    ];
    if let Some(best) = player.best() {
        let gap = state.proof().map(|proof| gap_text(best.cost(), proof).0).filter(|gap| !gap.is_empty());
        let gap = gap.map(|gap| format!(" ({gap})")).unwrap_or_default();
        results.push((t!("status-best"), number::cost(best.cost()) + &gap));
        results.push((t!("report-found-in"), (player.search().best_found_in() + 1).to_string()));
    }
    results
}

/// Lists the name and the value of everything that is needed to repeat the run.
fn parameters(schedule: &Schedule) -> Vec<(String, String)> {
    let mut settings = schedule.at(0);
    let mut parameters = vec![
        (t!("section-algorithm"), say(settings.algorithm().title)),
        (t!("seed"), settings.seed.to_string()),
    ];
    for (parameter, value) in settings.values().filter(|(it, _)| it.prominence != Prominence::Unused) {
        let alternative = parameter.alternatives().get(value as usize);
        let value = alternative.map_or_else(|| parameter.format(value), |&(_, label)| say(label));
        parameters.push((say(parameter.label), value));
    }
    for &(from, next) in schedule.changes() {
        parameters.push((t!("report-change", iteration = from + 1), differences(&next, &[settings])));
        settings = next;
    }
    parameters
}
