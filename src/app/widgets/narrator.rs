//! What a view gives the stage, which frames it in a lesson or in Present.

use egui::Ui;

use crate::app::model::action::Actions;
use crate::app::model::state::State;

pub(crate) trait Narrator {
    /// A heading, and one sentence on what is happening.
    fn sentence(&self, state: &State) -> (String, String);
    /// Shows the working of the step on show, or the cost and the health of the design.
    fn details_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions);
}
