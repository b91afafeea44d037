//! Algorithms 1 and 2, with the current line lit.

use egui::{Align2, FontId, Role, Sense, Ui, WidgetInfo, vec2};

use crate::app::model::run::{Player, Step};
use crate::app::widgets::{hint, palette};
use crate::colony::{Event, Preset};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Start,
    Build,
    Search,
    Evaporate,
    Deposit,
    KeepBest,
    Begin,
    Count,
    Draw,
    Repair,
    /// Structure that is never the current line.
    Other,
}

pub(super) fn pseudocode_ui(ui: &mut Ui, player: &Player) {
    let lit: &[Line] =
        match player.current_step().map(|current_step| (&current_step.step, current_step.event())) {
            None if player.iterations() == 0 => &[Line::Start],
            None => &[Line::KeepBest],
            Some((Step::Evaporate, _)) => &[Line::Evaporate],
            Some((Step::Deposit, _)) => &[Line::Deposit],
            Some((_, None)) => &[Line::Build],
            Some((_, Some(Event::Search { .. }))) => &[Line::Search],
            Some((_, Some(Event::Inherit(_)))) => &[Line::Build, Line::Begin],
            Some((_, Some(Event::Satisfied { .. }))) => &[Line::Build, Line::Count],
            Some((_, Some(Event::Choice(_) | Event::Route(_)))) => &[Line::Build, Line::Draw],
            Some((_, Some(Event::Repair(_)))) => &[Line::Build, Line::Repair],
        };
    let preset =
        player.current_step().map_or(player.params(), |current_step| current_step.trace.params).preset;
    let colony = [
        (0, Line::Start, t!("code-start")),
        (0, Line::Other, t!("code-repeat")),
        (1, Line::Build, t!("code-build")),
        (1, Line::Search, if preset == Preset::Paper { t!("code-search-off") } else { t!("code-search") }),
        (1, Line::Evaporate, t!("code-evaporate")),
        (1, Line::Deposit, t!("code-deposit")),
        (1, Line::KeepBest, t!("code-keep")),
    ];
    let tuned = preset == Preset::Tuned;
    let ant = if tuned {
        vec![
            (0, Line::Begin, t!("code-inherit")),
            (0, Line::Other, t!("code-pairs")),
            (1, Line::Count, t!("code-count")),
            (1, Line::Other, t!("code-while")),
            (2, Line::Draw, t!("code-route")),
        ]
    } else {
        vec![
            (0, Line::Other, t!("code-pairs")),
            (1, Line::Count, t!("code-count")),
            (1, Line::Other, t!("code-while")),
            (2, Line::Other, t!("code-list")),
            (2, Line::Draw, t!("code-draw")),
            (2, Line::Repair, t!("code-repair")),
        ]
    };
    ui.spacing_mut().item_spacing.y = 0.0;
    listing_ui(ui, t!("code-algorithm-1"), &colony, lit);
    ui.add_space(5.0);
    listing_ui(ui, if tuned { t!("code-algorithm-tuned") } else { t!("code-algorithm-2") }, &ant, lit);
}

fn listing_ui(ui: &mut Ui, title: String, lines: &[(u8, Line, String)], lit: &[Line]) {
    let palette = palette(ui);
    hint(ui, title);
    for (depth, line, text) in lines {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 17.0), Sense::hover());
        let is_lit = lit.contains(line);
        response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, is_lit, text));
        if is_lit {
            ui.painter().rect_filled(rect, 3.0, palette.caution.gamma_multiply(0.24));
            ui.painter().rect_filled(rect.with_max_x(rect.left() + 3.0), 1.0, palette.caution);
        }
        let at = rect.left_center() + vec2(10.0 + 16.0 * f32::from(*depth), 0.0);
        ui.painter().text(at, Align2::LEFT_CENTER, text, FontId::proportional(13.0), palette.text);
    }
}
