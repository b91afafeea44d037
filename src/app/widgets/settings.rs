//! The choice of algorithm and the controls for its parameters, built from each `Parameter`'s description.

use egui::{Align, CollapsingHeader, ComboBox, Layout, Slider, SliderClamping, Ui};

use super::basic::{choice_ui, number_field, steady};
use super::icons::{Icon, IconButton};
use crate::algorithms::ALGORITHMS;
use crate::app::model::wording::say;
use crate::search::{Algorithm, Kind, Parameter, Prominence, Settings};
use crate::text::number;

/// Shows the controls for `settings`. A change that would make the settings invalid is discarded.
pub(crate) fn settings_ui(ui: &mut Ui, settings: &mut Settings) {
    steady(ui, "settings", |ui| algorithm_and_parameters_ui(ui, settings));
}

fn algorithm_and_parameters_ui(ui: &mut Ui, settings: &mut Settings) {
    let before = *settings;
    algorithm_ui(ui, settings);
    parameters_ui(ui, settings, Prominence::Main);
    CollapsingHeader::new(t!("more")).id_salt("more").show_unindented(ui, |ui| {
        ui.horizontal(|ui| {
            ui.label(t!("seed")).on_hover_text(t!("seed-tip"));
            let field = number_field(&mut settings.seed, 20).speed(0.2);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add(field).accessible_name(t!("value-of", name = t!("seed")))
            });
        });
        parameters_ui(ui, settings, Prominence::Advanced);
    });
    if settings.check().is_err() {
        *settings = before;
    }
}

fn algorithm_ui(ui: &mut Ui, settings: &mut Settings) {
    let current = settings.algorithm();
    let list = ComboBox::from_id_salt("algorithm")
        .selected_text(say(current.title))
        .width(ui.available_width())
        .height(400.0)
        .wrap();
    let listed = list.show_ui(ui, |ui| {
        for &algorithm in ALGORITHMS {
            let entry = ui
                .selectable_label(algorithm == current, say(algorithm.title))
                .on_hover_text(say(algorithm.description));
            if entry.clicked() {
                *settings = switched(settings, algorithm);
                ui.close();
            }
        }
    });
    listed.response.accessible_name(t!("section-algorithm")).on_hover_text(say(current.description));
}

/// Returns the settings after a switch to `algorithm`. The seed is kept. The parameters' values are kept only
/// if both algorithms have the same parameters with the same defaults.
fn switched(old: &Settings, algorithm: &'static Algorithm) -> Settings {
    let new = Settings::of(algorithm).with_seed(old.seed);
    let defaults =
        |algorithm: &'static Algorithm| algorithm.parameters.iter().map(|it| (it.name, it.default));
    if !defaults(algorithm).eq(defaults(old.algorithm())) {
        return new;
    }
    old.values().fold(new, |new, (parameter, value)| new.with(parameter, value))
}

pub(crate) fn parameters_ui(ui: &mut Ui, settings: &mut Settings, prominence: Prominence) {
    for parameter in settings.algorithm().parameters.iter().filter(|it| it.prominence == prominence) {
        parameter_ui(ui, settings, parameter, prominence == Prominence::Main);
    }
}

pub(crate) fn parameter_ui(ui: &mut Ui, settings: &mut Settings, parameter: &Parameter, has_slider: bool) {
    let mut value = settings.get(parameter);
    let label = say(parameter.label);
    let tip = if parameter.is_live {
        say(parameter.help)
    } else {
        format!("{} {}", say(parameter.help), t!("acts-after-reset"))
    };
    match parameter.kind {
        Kind::Switch => {
            let mut on = value > 0.0;
            ui.checkbox(&mut on, label).on_hover_text(tip);
            value = f64::from(on);
        }
        Kind::Choice(alternatives) => {
            ui.label(label).on_hover_text(tip);
            choice_ui(
                ui,
                &mut value,
                alternatives.iter().enumerate().map(|(index, &(_, name))| (index as f64, say(name))),
            );
        }
        Kind::Integer(_) | Kind::Real(_) => {
            drop(ui.scope(|ui| number_ui(ui, parameter, &mut value, &label, &tip, has_slider)))
        }
    }
    *settings = settings.with(parameter, value);
}

/// Shows a numeric parameter's field, a button that restores its default and, if `has_slider`, a slider.
fn number_ui(ui: &mut Ui, parameter: &Parameter, value: &mut f64, label: &str, tip: &str, has_slider: bool) {
    let is_whole = matches!(parameter.kind, Kind::Integer(_));
    let range = parameter.range();
    let scale = if parameter.default > 0.0 { parameter.default } else { *range.end() / 4.0 };
    let least_step = if is_whole { 1.0 } else { scale / 25.0 };
    let round = |value: f64, digits| {
        if is_whole { value.round() } else { number::parse(&number::plain(value, digits)).unwrap_or(value) }
    };
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let field = number_field(value, 4).range(range.clone()).speed(least_step / 2.0);
            if ui.add(field).accessible_name(t!("value-of", name = label)).on_hover_text(tip).changed() {
                *value = round(*value, 12);
            }
            let back = t!("back-to", name = label, value = number::plain(parameter.default, 4));
            if *value != parameter.default && ui.add(IconButton::new(Icon::Reset, back)).clicked() {
                *value = parameter.default;
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(label).wrap()).on_hover_text(tip)
            });
        });
    });
    if has_slider {
        ui.spacing_mut().slider_width = ui.available_width();
        ui.spacing_mut().interact_size.y = 16.0;
        // The slider is logarithmic if its range is wide, since the order of magnitude is what matters. The
        // number field accepts larger values than the slider reaches.
        let mut slid = *value;
        let is_a_share = *range.end() <= 1.0;
        let end = if is_a_share { *range.end() } else { range.end().min(20.0 * scale) };
        let slider = Slider::new(&mut slid, *range.start()..=end)
            .logarithmic(scale < *range.end() / 3.0)
            .smallest_positive(least_step)
            .clamping(SliderClamping::Edits)
            .show_value(false);
        let slider = if is_whole { slider.step_by(1.0) } else { slider };
        if ui.add(slider).accessible_name(label).on_hover_text(tip).changed() {
            *value = round(slid, 3);
        }
    }
}
