//! Parts that several views share.

mod basic;
mod canvas;
mod charts;
mod gap;
mod icons;
mod layers;
mod paint;
mod params;
mod pickers;
mod plot;
mod style;

pub(crate) use basic::{card, choice_ui, focus_ring, hint, hover_facts, number_field, section, side_panel};
pub(crate) use canvas::{Canvas, CanvasFrame, NodeDrag};
pub(crate) use charts::{
    add_optimum, best_curve, cost_chart, cost_range, distinction, diversity_chart, edge_chart,
};
pub(crate) use gap::gap_text;
pub(crate) use icons::{Icon, IconButton};
pub(crate) use layers::draw_colony;
pub(crate) use paint::paint;
pub(crate) use params::{differences, params_ui};
pub(crate) use pickers::{disjoint_ui, edge_picker, node_picker};
pub(crate) use plot::{chart_ui, plain_plot};
pub(crate) use style::{bold, install_style, math, palette, panel_frame};
