//! The welcome text for a new user, shown in place of the plots until something has been run.

use egui::Ui;

use crate::app::model::action::{Action, Actions};
use crate::app::model::lesson::CourseLesson;
use crate::app::widgets::{bold, palette};

pub(super) fn welcome_ui(ui: &mut Ui, actions: &mut Actions) {
    ui.spacing_mut().item_spacing.y = 4.0;
    let parts = [
        (t!("welcome-problem-title"), t!("welcome-problem")),
        (t!("welcome-colony-title"), t!("welcome-colony")),
        (t!("welcome-try-title"), t!("welcome-try")),
    ];
    for (title, text) in parts {
        ui.add_space(12.0);
        ui.label(bold(title).size(15.0).color(palette(ui).design));
        ui.label(egui::RichText::new(text).line_height(Some(20.0)));
    }
    ui.add_space(12.0);
    if ui.button(t!("welcome-lessons")).clicked() {
        actions.push(Action::OpenLesson(CourseLesson::all()[0].lesson()));
    }
}
