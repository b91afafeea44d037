//! The Watch view: the colony at work, and why it does what it does.

mod charts;
mod choice_table;
mod controls;
mod equations;
mod explanation;
mod layers;
mod narration;
mod plots;
mod pseudocode;
mod status;
mod steps;
mod swarm;
mod view;
mod welcome;

pub(super) use charts::{add_optimum, best_curve, cost_chart, cost_range, distinction};
pub(super) use layers::draw_colony;
pub(super) use status::gap_text;
pub(super) use view::WatchView;
