//! The text and details that a view supplies to the simplified layout of lessons and presentation mode.

use egui::Ui;

use crate::app::model::action::Actions;
use crate::app::model::state::State;

pub(crate) trait Narrator {
    /// Returns a heading, and one sentence on what is happening in the view.
    fn sentence(&self, state: &State) -> (String, String);
    /// Shows the view's details. Watch shows the current step's calculation. Inspect shows the design's cost
    /// and, in the Break tool, how many terminal pairs still have the paths that they need.
    fn details_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions);
}
