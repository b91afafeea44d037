//! Pictures of how the algorithms other than ant colonies work: designs as strips of bits, one bit per edge,
//! and the falling temperature of simulated annealing.

use egui::{Align2, Color32, FontId, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

use crate::app::model::run::Player;
use crate::app::widgets::{chart_ui, hint, palette, temperature_chart};
use crate::graph::EdgeId;
use crate::picture::Palette;
use crate::problem::Design;
use crate::search::{self, Step};

/// The least width of one bit when a design is drawn as a strip of bits. Narrower bits would blur together,
/// so a strip with too many is cut short.
const NARROWEST_BIT: f32 = 1.2;

pub(super) fn mechanism_ui(ui: &mut Ui, player: &Player) {
    if let Some(chart) = temperature_chart(player, palette(ui)) {
        ui.allocate_ui(vec2(ui.available_width(), 170.0), |ui| chart_ui(ui, "temperature", &chart, None));
    } else if let Some(step) = player.current_step().and_then(|step| step.told())
        && player.search().pheromone().is_none()
    {
        strips_ui(ui, step, player.search().instance().edges().len());
    }
}

fn strips_ui(ui: &mut Ui, step: &Step, edge_count: usize) {
    let palette = palette(ui);
    let shown = edge_count.min((ui.available_width() / NARROWEST_BIT) as usize);
    hint(
        ui,
        if shown < edge_count { t!("bits-first", shown = shown, count = edge_count) } else { t!("bits") },
    );
    if let Some(parents) = &step.parents {
        for (index, parent) in parents.iter().enumerate() {
            let differs = |edge| parents[0].contains(edge) != parents[1].contains(edge);
            let colour = |edge| if differs(edge) { parent_colour(index, palette) } else { palette.idle };
            strip_ui(ui, &t!("legend-parent", number = index + 1), parent, shown, colour);
        }
    }
    let name = match step.role {
        search::Role::Unmated => return,
        search::Role::Child => t!("legend-child"),
        search::Role::Design | search::Role::Refused => t!("legend-design"),
    };
    // Where the parents differ, a child's bit has the colour of the parent that it came from.
    let colour = |edge| match &step.parents {
        Some([first, second]) if first.contains(edge) != second.contains(edge) => {
            parent_colour(usize::from(step.design.contains(edge) != first.contains(edge)), palette)
        }
        None if step.added.contains(&edge) => palette.good,
        None if step.dropped.contains(&edge) => palette.bad,
        _ => palette.idle,
    };
    strip_ui(ui, &name, &step.design, shown, colour);
}

/// The colour of the first or second parent in a crossover, both in the strips of bits and on the graph.
pub(super) fn parent_colour(index: usize, palette: &Palette) -> Color32 {
    if index == 0 { palette.caution } else { palette.text }
}

/// Draws a design as a strip of `bits` cells, one per edge: tall if the design has the edge, and low if not.
fn strip_ui(ui: &mut Ui, name: &str, design: &Design, bits: usize, colour: impl Fn(EdgeId) -> Color32) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        hint(ui, name);
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 20.0), Sense::hover());
        let width = rect.width() / bits.max(1) as f32;
        let edges = (0..bits).map(EdgeId::new);
        response.widget_info(|| {
            let digits: String =
                edges.clone().map(|edge| if design.contains(edge) { '1' } else { '0' }).collect();
            WidgetInfo::labeled(Role::Image, true, format!("{name}: {digits}"))
        });
        for edge in edges.clone() {
            let cell = Rect::from_min_size(
                pos2(rect.left() + width * edge.index() as f32, rect.top()),
                vec2(width, 20.0),
            );
            let cell = cell.shrink2(vec2(if width > 4.0 { 0.8 } else { 0.0 }, 0.0));
            let is_bought = design.contains(edge);
            ui.painter().rect_filled(
                if is_bought { cell } else { cell.with_min_y(cell.bottom() - 3.0) },
                0.0,
                colour(edge),
            );
            if width >= 12.0 {
                let (digit, ink) =
                    if is_bought { ("1", palette(ui).canvas) } else { ("0", palette(ui).weak_text) };
                ui.painter().text(
                    cell.center(),
                    Align2::CENTER_CENTER,
                    digit,
                    FontId::proportional(12.0),
                    ink,
                );
            }
        }
    });
}
