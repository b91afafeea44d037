//! Messages that float at the foot of the window, so that they cover the legend rather than the graph.

use std::time::Duration;

use egui::{Align2, Area, Color32, Frame, Id, Order, Ui, vec2};

use crate::app::model::action::{Action, Actions, Page, Tab};
use crate::app::model::prompts::{NoticeKind, Offer};
use crate::app::model::run::Pace;
use crate::app::model::state::State;
use crate::app::widgets::{Icon, IconButton, palette};

const SECONDS_SHOWN: f64 = 6.0;
const MOST_LINES: usize = 6;
/// How far notices float above the foot of the window. It is enough to leave the status strip (best cost and
/// progress) uncovered.
const LIFT: f32 = 44.0;

pub(crate) fn notices_ui(ui: &Ui, state: &State, actions: &mut Actions) {
    let palette = palette(ui);
    let language = state.preferences.language();
    let area = Area::new(Id::unique("notices"))
        .order(Order::Foreground)
        .anchor(Align2::CENTER_BOTTOM, vec2(0.0, -LIFT));
    let width = (ui.content_rect().width() - 20.0).min(620.0);
    area.default_width(width).show(ui.ctx(), |ui| {
        ui.set_max_width(width);
        if state.file_jobs.is_opening() || state.file_jobs.is_saving() {
            bubble_ui(ui, palette.idle, |ui| {
                ui.spinner();
                ui.label(if state.file_jobs.is_opening() { t!("opening") } else { t!("saving") });
            });
        }
        if state.tab != Tab::Edit
            && let Some(reason) = state.infeasibility()
        {
            bubble_ui(ui, palette.bad, |ui| {
                text_ui(ui, t!("infeasible-notice", reason = reason));
                if ui.button(t!("tab-edit")).clicked() {
                    actions.push(Action::Show(Tab::Edit));
                }
            });
        }
        let player = &state.session.player;
        let is_slow = matches!(player.speed.pace(), Pace::Decisions { .. });
        if state.tab != Tab::Watch && is_slow && player.is_running() && player.quiz().is_some() {
            bubble_ui(ui, palette.caution, |ui| {
                text_ui(ui, t!("quiz-waiting"));
                if ui.button(t!("quiz-return")).clicked() {
                    actions.push(Action::Show(Tab::Watch));
                }
            });
        }
        let may_offer =
            state.tab == Tab::Watch && state.session.is_solvable() && !state.session.has_declined_tuned;
        if may_offer && player.is_paper_too_slow() {
            bubble_ui(ui, palette.caution, |ui| {
                text_ui(ui, t!("offer-tuned"));
                if ui.button(t!("offer-tuned-yes")).clicked() {
                    actions.push(Action::AnswerOfferOfTuned(true));
                }
                if ui.add(IconButton::new(Icon::Close, t!("offer-tuned-no"))).clicked() {
                    actions.push(Action::AnswerOfferOfTuned(false));
                }
            });
        }
        let Some(notice) = &state.notice else { return };
        let colour = match notice.kind {
            NoticeKind::Done => palette.good,
            NoticeKind::Warning => palette.caution,
            NoticeKind::Error => palette.bad,
        };
        bubble_ui(ui, colour, |ui| {
            text_ui(
                ui,
                notice
                    .lines
                    .iter()
                    .take(MOST_LINES)
                    .map(|line| line.text(language))
                    .collect::<Vec<_>>()
                    .join("\n• "),
            );
            let offer = notice.offer.map(|offer| match offer {
                Offer::ImportReport => (t!("import-report"), Action::OpenPage(Page::ImportReport)),
                Offer::Undo => (t!("undo"), Action::Undo),
            });
            if let Some((name, action)) = offer
                && ui.button(name).clicked()
            {
                actions.extend([Action::DismissNotice, action]);
            }
            let escaped = state.dialogs.is_empty() && ui.input(|input| input.key_pressed(egui::Key::Escape));
            if ui.add(IconButton::new(Icon::Close, t!("dismiss"))).clicked() || escaped {
                actions.push(Action::DismissNotice);
            }
        });
        if notice.kind == NoticeKind::Done {
            match Duration::try_from_secs_f64(notice.since + SECONDS_SHOWN - state.now) {
                Ok(left) => ui.request_repaint_after(left),
                Err(_) => actions.push(Action::DismissNotice),
            }
        }
    });
}

fn bubble_ui(ui: &mut Ui, colour: Color32, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::popup(ui.style())
        .fill(palette(ui).tint(colour, 0.16))
        .stroke((1.0, colour))
        .inner_margin(egui::Margin::symmetric(12, 7));
    frame.show(ui, |ui| ui.horizontal(contents));
}

fn text_ui(ui: &mut Ui, text: String) {
    let galley = ui.painter().layout(
        text,
        egui::FontId::proportional(14.0),
        palette(ui).text,
        (ui.content_rect().width() - 250.0).min(480.0),
    );
    ui.label(galley);
}
