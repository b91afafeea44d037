//! Shows the algorithm's pseudocode, with the current line highlighted.

use egui::{FontId, Role, Sense, Ui, WidgetInfo, vec2};

use crate::algorithms::colony::Deposit;
use crate::algorithms::{PAPER_LS, PRICED_ANTS, TUNED};
use crate::app::model::run::{Player, StepKind};
use crate::app::widgets::{hint, palette, say};
use crate::search::{CodeLine, Event};
use crate::text::Language;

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
    Drop,
    /// A line of pseudocode that only gives structure, and is never highlighted as the current line.
    Other,
}

pub(super) fn pseudocode_ui(ui: &mut Ui, player: &Player) {
    let lit: &[Line] =
        match player.current_step().map(|current_step| (&current_step.step, current_step.event())) {
            None if player.iterations() == 0 => &[Line::Start],
            None => &[Line::KeepBest],
            Some((StepKind::Evaporate, _)) => &[Line::Evaporate],
            Some((StepKind::Deposit, _)) => &[Line::Deposit],
            Some((_, None)) => &[Line::Build],
            Some((_, Some(Event::Search { .. }))) => &[Line::Search],
            Some((_, Some(Event::Inherit(_) | Event::Prices(_)))) => &[Line::Build, Line::Begin],
            Some((_, Some(Event::Drop(_)))) => &[Line::Build, Line::Drop],
            Some((_, Some(Event::Satisfied { .. }))) => &[Line::Build, Line::Count],
            Some((_, Some(Event::Choice(_) | Event::Route(_)))) => &[Line::Build, Line::Draw],
            Some((_, Some(Event::Repair(_)))) => &[Line::Build, Line::Repair],
        };
    let algorithm = player.algorithm_on_show();
    let tuned = *algorithm == TUNED;
    let settings = player.current_step().map_or(player.settings(), |step| step.trace.settings);
    let deposit = match Deposit::of(&settings) {
        Deposit::IterationBest | Deposit::BestSoFar => t!("code-deposit"),
        Deposit::AllAnts => t!("code-deposit-all-ants"),
        Deposit::Ranked => t!("code-deposit-ranked"),
    };
    let mut colony = vec![
        (0, Line::Start, t!("code-start")),
        (0, Line::Other, t!("code-repeat")),
        (1, Line::Build, t!("code-build")),
        (
            1,
            Line::Search,
            if tuned || *algorithm == PAPER_LS { t!("code-search") } else { t!("code-search-off") },
        ),
        (1, Line::Evaporate, t!("code-evaporate")),
        (1, Line::Deposit, deposit),
        (1, Line::KeepBest, t!("code-keep")),
    ];
    let priced = *algorithm == PRICED_ANTS;
    if priced {
        colony.retain(|(_, line, _)| *line != Line::Search);
    }
    let ant = if priced {
        vec![
            (0, Line::Begin, t!("code-prices")),
            (0, Line::Other, t!("code-few-pairs")),
            (1, Line::Count, t!("code-count")),
            (1, Line::Other, t!("code-while")),
            (2, Line::Draw, t!("code-priced-route")),
            (0, Line::Drop, t!("greedy-code-prune")),
        ]
    } else if tuned {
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
    let title = if priced {
        t!("code-algorithm-priced")
    } else if tuned {
        t!("code-algorithm-tuned")
    } else {
        t!("code-algorithm-2")
    };
    listing_ui(ui, title, &ant, lit);
}

/// Draws the pseudocode `lines` of an algorithm that describes its own steps in sentences, and highlights the
/// current step's line.
pub(super) fn told_ui(ui: &mut Ui, player: &Player, lines: &[CodeLine]) {
    let lit = player.current_step().and_then(|step| Some(step.told()?.line));
    let lines: Vec<_> = lines
        .iter()
        .enumerate()
        .map(|(place, (depth, text))| (*depth, place, text.text(Language::current())))
        .collect();
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        listing_ui(ui, say(player.algorithm_on_show().title), &lines, lit.as_slice());
    });
    hint(ui, say(player.algorithm_on_show().description));
}

fn listing_ui<L: PartialEq>(ui: &mut Ui, title: String, lines: &[(u8, L, String)], lit: &[L]) {
    let palette = palette(ui);
    hint(ui, title);
    for (depth, line, text) in lines {
        let indent = 10.0 + 16.0 * f32::from(*depth);
        let galley = ui.painter().layout(
            text.clone(),
            FontId::proportional(13.0),
            palette.text,
            ui.available_width() - indent,
        );
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), galley.size().y + 1.0), Sense::hover());
        let is_lit = lit.contains(line);
        response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, is_lit, text));
        if is_lit {
            ui.painter().rect_filled(rect, 3.0, palette.caution.gamma_multiply(0.24));
            ui.painter().rect_filled(rect.with_max_x(rect.left() + 3.0), 1.0, palette.caution);
        }
        ui.painter().galley(rect.min + vec2(indent, 0.5), galley, palette.text);
    }
}
