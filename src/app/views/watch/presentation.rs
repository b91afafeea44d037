//! Watch for a lecture room: the graph, one large sentence, and the plot or the table of a choice.

use egui::{Key, Modifiers, Panel, RichText, TextStyle, Ui};

use super::explanation::{Explanation, has_table};
use super::narration::Narration;
use crate::app::model::action::{Action, Actions};
use crate::app::model::lesson::{OpenLesson, Page};
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::model::sweep::values_of;
use crate::app::widgets::{
    answer_ui, bold, chart_ui, cost_chart, gap_text, hint, lesson_text, palette, panel_frame, panel_width,
    say,
};
use crate::search::{Parameter, Prominence};
use crate::text::number;

const SENTENCE_SIZE: f32 = 18.0;

#[derive(Default)]
pub(super) struct Presentation {
    /// While the parameters are on show, the one that the arrows change.
    parameter: Option<usize>,
}

impl Presentation {
    pub(super) fn panels(
        &mut self,
        ui: &mut Ui,
        state: &State,
        explanation: &mut Explanation,
        actions: &mut Actions,
    ) {
        if state.dialogs.is_empty() && !ui.text_edit_focused() {
            self.read_keys(ui, state, actions);
        }
        Panel::bottom("sentence").resizable(false).frame(panel_frame(ui, 16, 7)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.scope(|ui| {
                ui.set_min_height(2.5 * SENTENCE_SIZE);
                sentence_ui(ui, state, actions);
            });
            ui.label(RichText::new(self.key_hints(state)).size(11.0).weak());
        });
        let player = &state.session.player;
        if self.parameter.is_none()
            && !player.has_run()
            && player.current_step().is_none()
            && state.session.pins.is_empty()
        {
            return;
        }
        Panel::right("beside")
            .resizable(false)
            .exact_size(panel_width(ui, 360.0))
            .frame(panel_frame(ui, 12, 8))
            .show(ui, |ui| {
                if let Some(chosen) = self.parameter {
                    parameters_ui(ui, state, chosen);
                }
                if has_table(player) || player.quiz().is_some() {
                    egui::ScrollArea::vertical().show(ui, |ui| explanation.table_ui(ui, state, actions));
                } else {
                    explanation.lit = None;
                    chart_ui(ui, "presented", &cost_chart(state, palette(ui)), None);
                }
            });
    }

    fn read_keys(&mut self, ui: &Ui, state: &State, actions: &mut Actions) {
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let parameters = main_parameters(state);
        if pressed(Key::P) && !parameters.is_empty() {
            self.parameter = self.parameter.xor(Some(0));
        }
        self.parameter.take_if(|chosen| *chosen >= parameters.len());
        let Some(chosen) = &mut self.parameter else { return };
        if pressed(Key::Tab) {
            *chosen = (*chosen + 1) % parameters.len();
        }
        ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
        let (parameter, value) = parameters[*chosen];
        let mut values = values_of(parameter).into_iter();
        let next = if pressed(Key::Plus) || pressed(Key::Equals) {
            values.find(|&next| next > value)
        } else if pressed(Key::Minus) {
            values.rfind(|&next| next < value)
        } else {
            None
        };
        let changed = next.map(|next| state.session.player.settings().with(parameter, next));
        actions.extend(changed.map(|settings| Action::Play(Command::Change(settings))));
    }

    fn key_hints(&self, state: &State) -> String {
        match (&state.lesson, self.parameter) {
            (_, Some(_)) => t!("present-keys-parameters"),
            (Some(open), None) => t!("present-keys-lesson", title = open.lesson.numbered_title()),
            (None, None) => t!("present-keys"),
        }
    }
}

fn main_parameters(state: &State) -> Vec<(&'static Parameter, f64)> {
    state
        .session
        .player
        .settings()
        .values()
        .filter(|(parameter, _)| parameter.prominence == Prominence::Main)
        .collect()
}

fn parameters_ui(ui: &mut Ui, state: &State, chosen: usize) {
    for (place, (parameter, value)) in main_parameters(state).into_iter().enumerate() {
        let text =
            RichText::new(format!("{}:  {}", say(parameter.label), parameter.format(value))).size(16.0);
        ui.add(egui::Button::selectable(place == chosen, text).sense(egui::Sense::hover()));
    }
    ui.separator();
}

/// The lesson's page, unless its task is under way: then, as outside a lesson, what is happening.
fn sentence_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    let has_begun = player.has_run() || player.is_running() || player.current_step().is_some();
    if let Some(open) = state.lesson.as_ref().filter(|open| open.page != Page::Task || !has_begun) {
        return lesson_page_ui(ui, open, actions);
    }
    let (heading, sentence) = match player.best() {
        Some(best) if player.current_step().is_none() => {
            let gap = state.proof().map(|proof| gap_text(best.cost(), proof).0).filter(|gap| !gap.is_empty());
            let cost = [number::cost(best.cost())].into_iter().chain(gap).collect::<Vec<_>>().join(", ");
            (
                setup_name(state).unwrap_or_else(|| state.document.title()),
                t!("present-best", iteration = player.iterations(), cost = cost),
            )
        }
        _ => {
            let Narration { heading, sentence } = Narration::of(player, &state.document.instance);
            (heading, sentence)
        }
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(bold(heading).size(SENTENCE_SIZE).color(palette(ui).design));
        ui.label(RichText::new(sentence).size(SENTENCE_SIZE));
    });
}

fn setup_name(state: &State) -> Option<String> {
    let open = state.lesson.as_ref()?;
    Some(open.lesson.setup(open.setup).label.text().to_owned()).filter(|label| !label.is_empty())
}

fn lesson_page_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    ui.label(lesson_text(ui, open, SENTENCE_SIZE - 1.0));
    ui.style_mut().text_styles.insert(TextStyle::Button, egui::FontId::proportional(16.0));
    if let Some(field) = answer_ui(ui, open, actions).filter(|field| !field.lost_focus()) {
        field.request_focus();
    }
    if open.page == Page::Task && open.lesson.setups.len() > 1 {
        let names = (0..open.lesson.setups.len()).map(|place| {
            format!(
                "{}{}  {}",
                if place == open.setup { "→ " } else { "" },
                place + 1,
                open.lesson.setup(place).label.text()
            )
        });
        hint(ui, names.collect::<Vec<_>>().join("      "));
    }
}
