//! Parts that several views share.

mod basic;
mod canvas;
mod charts;
mod curves;
mod gap;
mod icons;
mod layers;
mod lit;
mod narrator;
mod paint;
mod pickers;
mod plot;
mod room;
mod settings;
mod style;
mod unchanged_curves;

pub(crate) use basic::{
    card, choice_ui, focus_ring, hint, hover_facts, number_field, section, steady, with_whole_numbers,
};
pub(crate) use canvas::{Canvas, CanvasFrame, NodeDrag};
pub(crate) use charts::{
    NamedRows, add_optimum, chart_up_to, cost_chart, cost_range, diversity_chart, edge_chart, histogram,
    plotted_runs, temperature_chart,
};
pub(crate) use curves::best_curve;
pub(crate) use gap::gap_text;
pub(crate) use icons::{Icon, IconButton};
pub(crate) use layers::{draw_search, draw_search_around};
pub(crate) use lit::draw_lit;
pub(crate) use narrator::Narrator;
pub(crate) use paint::paint;
pub(crate) use pickers::{disjoint_ui, edge_picker, node_picker};
pub(crate) use plot::{axis_ui, chart_ui, plot_ui, unfair_axis_ui};
pub(crate) use room::{
    at_least_high, beside_the_graph, dialog_width, fits, is_compact, is_upright, side_panel, text_width,
    within_window,
};
pub(crate) use settings::{parameter_ui, settings_ui};
pub(crate) use style::{bold, install_style, math, palette, panel_frame};
pub(crate) use unchanged_curves::what_differs;

pub(crate) use super::model::wording::{all_parameters, differences, distinction, say};
