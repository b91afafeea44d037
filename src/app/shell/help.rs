//! The help page, which says what Hormiga is and lists its keys.

use egui::{Grid, Ui};

use crate::app::widgets::{bold, dialog_width, hint};

pub(super) fn help_ui(ui: &mut Ui, is_page: bool) {
    dialog_width(ui, 600.0);
    ui.heading(format!("Hormiga {}", env!("CARGO_PKG_VERSION")));
    ui.label(t!("welcome-problem"));
    ui.label(t!("welcome-colony"));
    ui.separator();
    let keys = [
        (t!("key-space"), t!("key-space-does")),
        ("←  →".to_owned(), t!("key-step-does")),
        ("↑  ↓".to_owned(), t!("key-speed-does")),
        (t!("key-home"), t!("key-home-does")),
        ("R".to_owned(), t!("reset")),
        ("Ctrl+Z".to_owned(), t!("key-undo-does")),
        ("F5".to_owned(), t!("present")),
        ("F".to_owned(), t!("fit")),
        ("U".to_owned(), t!("untangle")),
        (
            "Ctrl+1 … Ctrl+4".to_owned(),
            [t!("tab-watch"), t!("tab-inspect"), t!("tab-edit"), t!("tab-compare")].join(", "),
        ),
        (t!("key-tab"), t!("key-tab-does")),
        (t!("key-mouse"), t!("key-mouse-does")),
    ];
    Grid::new("keys").num_columns(2).spacing([24.0, 2.0]).min_row_height(19.0).show(ui, |ui| {
        // F5 is left off the list in the web version, since the browser uses that key to reload the page.
        for (key, effect) in keys.into_iter().filter(|(key, _)| !is_page || key != "F5") {
            ui.label(bold(key));
            ui.add(egui::Label::new(effect).wrap());
            ui.end_row();
        }
    });
    ui.separator();
    hint(ui, t!("help-credit"));
}
