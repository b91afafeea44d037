//! The form for generating a random instance.

use egui::{DragValue, Grid, Ui};

use crate::app::widgets::{choice_ui, dialog_width, hint, palette};
use crate::problem::{GraphKind, Recipe};
use crate::text::Language;

pub(super) const FIRST_RECIPE: Recipe =
    Recipe { nodes: 80, edges: 240, terminals: 14, max_requirement: 2, seed: 1, kind: GraphKind::Geometric };

/// Shows the form for generating a random instance, and returns whether `recipe` is valid. If it is not, the
/// form says why.
pub(super) fn generator_ui(ui: &mut Ui, recipe: &mut Recipe) -> bool {
    dialog_width(ui, 400.0);
    ui.heading(t!("generator-title"));
    choice_ui(
        ui,
        &mut recipe.kind,
        [(GraphKind::Geometric, t!("generator-geometric")), (GraphKind::Random, t!("generator-random"))],
    );
    hint(
        ui,
        if recipe.kind == GraphKind::Random {
            t!("generator-random-hint")
        } else {
            t!("generator-geometric-hint")
        },
    );
    let fields = [
        (t!("generate-nodes"), DragValue::new(&mut recipe.nodes)),
        (t!("generate-edges"), DragValue::new(&mut recipe.edges)),
        (t!("generate-terminals"), DragValue::new(&mut recipe.terminals)),
        (t!("generate-max-requirement"), DragValue::new(&mut recipe.max_requirement).speed(0.05)),
        (t!("seed"), DragValue::new(&mut recipe.seed)),
    ];
    Grid::new("recipe").spacing([24.0, 4.0]).show(ui, |ui| {
        for (name, field) in fields {
            let label = ui.label(name);
            ui.add(field).labelled_by(label.id);
            ui.end_row();
        }
    });
    let verdict = recipe.check();
    if let Err(reason) = &verdict {
        ui.colored_label(palette(ui).bad, reason.text(Language::current()));
    }
    verdict.is_ok()
}
