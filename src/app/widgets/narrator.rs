//! What the view that draws the graph lends to the stage.

use egui::Ui;

use crate::app::model::action::Actions;
use crate::app::model::state::State;

pub(crate) trait Narrator {
    /// One sentence on what is happening, under a heading.
    fn sentence(&self, state: &State) -> (String, String);
    /// The working of the step on show, or the cost and the health of the design.
    fn details_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions);
}
