//! The Watch view: the colony at work, and why it does what it does.

mod ant_shares;
mod choice_table;
mod controls;
mod equations;
mod explanation;
mod mechanism;
mod moving_ants;
mod narration;
mod panel;
mod plots;
mod price_table;
mod pseudocode;
mod question;
mod status;
mod steps;
mod view;
mod welcome;
mod what_changed;

#[cfg(test)]
pub(crate) use explanation::Explanation;
pub(crate) use view::WatchView;
