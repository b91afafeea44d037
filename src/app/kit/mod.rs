//! Parts that several views share.

mod canvas;
mod icons;
mod paint;
mod params;
mod pickers;
mod plot;
mod style;
mod widgets;

pub(super) use canvas::{Canvas, NodeDrag, Surface};
pub(super) use icons::{Icon, IconButton};
pub(super) use paint::paint;
pub(super) use params::{differences, params_ui};
pub(super) use pickers::{disjoint_ui, edge_picker, node_picker};
pub(super) use plot::{chart_ui, plain_plot};
pub(super) use style::{bold, install_style, math, palette, panel_frame};
pub(super) use widgets::{card, choice_ui, focus_ring, hint, hover_facts, number_field, section, side_panel};
