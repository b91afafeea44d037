//! The controls for the colony's parameters.

use std::ops::RangeInclusive;

use egui::emath::Numeric;
use egui::{Align, CollapsingHeader, Layout, Slider, SliderClamping, Ui};

use super::basic::{choice_ui, number_field};
use super::icons::{Icon, IconButton};
use crate::colony::{Deposit, PairOrder, Params, Preset};
use crate::text::number;

/// Whatever the user does, `params` stays within range.
pub(crate) fn params_ui(ui: &mut Ui, params: &mut Params) {
    let before = *params;
    preset_ui(ui, params);
    let usual = Params::of(params.preset);
    Row::new(t!("alpha"), t!("alpha-tip"), usual.alpha).slider(ui, &mut params.alpha, Params::EXPONENTS, 0.2);
    Row::new(t!("beta"), t!("beta-tip"), usual.beta).slider(ui, &mut params.beta, Params::EXPONENTS, 0.2);
    Row::new(t!("rho"), t!("rho-tip"), usual.rho).slider(ui, &mut params.rho, 0.0..=1.0, 0.01);
    Row::new(t!("ants"), t!("ants-tip"), usual.ants).slider(ui, &mut params.ants, 1..=200, 1.0);
    if params.preset != Preset::Tuned {
        let mut search = params.preset == Preset::PaperLs;
        ui.checkbox(&mut search, t!("local-search")).on_hover_text(t!("local-search-tip"));
        params.preset = if search { Preset::PaperLs } else { Preset::Paper };
    }
    CollapsingHeader::new(t!("more")).id_salt("more").show_unindented(ui, |ui| more_ui(ui, params, &usual));
    if params.check().is_err() {
        *params = before;
    }
}

fn preset_ui(ui: &mut Ui, params: &mut Params) {
    let mut tuned = params.preset == Preset::Tuned;
    let chosen =
        ui.scope(|ui| choice_ui(ui, &mut tuned, [(false, t!("preset-paper")), (true, t!("preset-tuned"))]));
    chosen.response.on_hover_text(t!("preset-tip"));
    if chosen.inner {
        *params =
            Params { seed: params.seed, ..Params::of(if tuned { Preset::Tuned } else { Preset::PaperLs }) };
    }
}

fn more_ui(ui: &mut Ui, params: &mut Params, usual: &Params) {
    ui.add_enabled_ui(params.preset != Preset::Tuned, |ui| {
        Row::new(t!("paths"), t!("paths-tip"), usual.paths).slider(ui, &mut params.paths, 1..=100, 1.0);
    });
    Row::new(t!("seed"), t!("seed-tip"), usual.seed).field(ui, &mut params.seed, 0..=u64::MAX, 0.2);
    Row::new(t!("tau-initial"), t!("tau-initial-tip"), usual.tau_initial).field(
        ui,
        &mut params.tau_initial,
        0.0..=1.0,
        0.005,
    );
    Row::new(t!("tau-min"), t!("tau-min-tip"), usual.tau_min).field(
        ui,
        &mut params.tau_min,
        0.0..=params.tau_max,
        0.001,
    );
    Row::new(t!("tau-max"), t!("tau-max-tip"), usual.tau_max).field(
        ui,
        &mut params.tau_max,
        params.tau_min..=1.0,
        0.001,
    );
    ui.label(t!("order")).on_hover_text(t!("order-tip"));
    choice_ui(
        ui,
        &mut params.order,
        [PairOrder::Shuffled, PairOrder::Listed].map(|order| (order, order_name(order))),
    );
    ui.label(t!("deposit")).on_hover_text(t!("deposit-tip"));
    choice_ui(
        ui,
        &mut params.deposit,
        [Deposit::IterationBest, Deposit::BestSoFar].map(|deposit| (deposit, deposit_name(deposit))),
    );
}

/// A parameter's name, its value, and a way back to the usual one.
struct Row<T> {
    name: String,
    tip: String,
    usual: T,
}

impl<T: Numeric> Row<T> {
    fn new(name: String, tip: String, usual: T) -> Self {
        Self { name, tip, usual }
    }

    fn field(&self, ui: &mut Ui, value: &mut T, range: RangeInclusive<T>, speed: f64) {
        ui.horizontal(|ui| {
            ui.label(&self.name).on_hover_text(&self.tip);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let field = number_field(value, 4).range(range).speed(speed);
                ui.add(field).accessible_name(t!("value-of", name = &self.name)).on_hover_text(&self.tip);
                let back = t!("back-to", name = &self.name, value = number::plain(self.usual.to_f64(), 4));
                if *value != self.usual && ui.add(IconButton::new(Icon::Reset, back)).clicked() {
                    *value = self.usual;
                }
            });
        });
    }

    /// Logarithmic above `least_step`, since what matters is the order of magnitude.
    fn slider(&self, ui: &mut Ui, value: &mut T, range: RangeInclusive<T>, least_step: f64) {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            self.field(ui, value, range.clone(), least_step / 2.0);
            ui.spacing_mut().slider_width = ui.available_width();
            ui.spacing_mut().interact_size.y = 16.0;
            let mut slid = *value;
            let slider = Slider::new(&mut slid, range)
                .logarithmic(true)
                .smallest_positive(least_step)
                .clamping(SliderClamping::Edits);
            if ui.add(slider.show_value(false)).accessible_name(&self.name).on_hover_text(&self.tip).changed()
            {
                *value = T::from_f64((slid.to_f64() * 1000.0).round() / 1000.0);
            }
        });
    }
}

fn order_name(order: PairOrder) -> String {
    if order == PairOrder::Listed { t!("order-listed") } else { t!("order-shuffled") }
}

fn deposit_name(deposit: Deposit) -> String {
    if deposit == Deposit::BestSoFar { t!("best-so-far") } else { t!("iteration-best") }
}

/// The values of `params` that some of `others` do not share, such as "α = 0, 60 ants".
pub(crate) fn differences(params: &Params, others: &[Params]) -> String {
    values_where(params, others, false)
}

/// The values that all of `settings` share.
pub(crate) fn all_parameters(settings: &[Params]) -> String {
    values_where(&settings[0], settings, true)
}

fn values_where(params: &Params, others: &[Params], shared: bool) -> String {
    let others: Vec<_> = others.iter().map(describe).collect();
    let chosen = describe(params)
        .into_iter()
        .enumerate()
        .filter(|(place, ours)| others.iter().all(|theirs| theirs[*place] == *ours) == shared);
    chosen.map(|(_, ours)| ours).collect::<Vec<_>>().join(", ")
}

fn describe(params: &Params) -> [String; 12] {
    let value = |symbol: &str, value: f64| format!("{symbol} = {}", number::plain(value, 4));
    [
        match params.preset {
            Preset::Paper => t!("preset-no-search"),
            Preset::PaperLs => t!("preset-with-search"),
            Preset::Tuned => t!("preset-tuned"),
        },
        value("α", params.alpha),
        value("β", params.beta),
        value("ρ", params.rho),
        t!("ant-count", count = params.ants),
        format!("K = {}", params.paths),
        t!("seed-value", seed = params.seed.to_string()),
        value("τ₀", params.tau_initial),
        value("τ min", params.tau_min),
        value("τ max", params.tau_max),
        order_name(params.order),
        deposit_name(params.deposit),
    ]
}
