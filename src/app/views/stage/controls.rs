//! The few controls shown on a lesson's page or in presentation mode.

use egui::{Button, Key, Modifiers, Ui};

use crate::app::model::action::{Action, Actions};
use crate::app::model::lesson::{Control, LessonCommand, OpenLesson, Plot};
use crate::app::model::run::{Command, Direction, Unit};
use crate::app::model::state::State;
use crate::app::model::sweep::values_of;
use crate::app::widgets::{Icon, IconButton, choice_ui, hint, parameter_ui};
use crate::search::{Parameter, Prominence, Settings};

/// The least width that holds a parameter's name, its number field and its reset button.
const NARROWEST_SLIDER: f32 = 180.0;

pub(super) struct Controls {
    /// The plot that the user has chosen. A lesson page's own plot, or the table of a step, takes its place.
    pub(super) chosen_plot: Plot,
    /// Whether the algorithm's main parameters are shown, in addition to any that the lesson's page offers.
    shows_main_parameters: bool,
    /// The index, among the parameters shown, of the one that the + and − keys change.
    keyed_parameter: usize,
}

impl Default for Controls {
    fn default() -> Self {
        Self { chosen_plot: Plot::Best, shows_main_parameters: false, keyed_parameter: 0 }
    }
}

fn offers(state: &State, control: &Control) -> bool {
    state.stage().map_or(matches!(control, Control::Run | Control::Step), |open| open.offers(control))
}

/// Returns the action that applies new `settings`. On a lesson page about a whole run, the action restarts
/// the run, so that the effect shows at once. Elsewhere it changes the settings in mid-run.
fn change_to(settings: Settings, state: &State) -> Action {
    let scene = state.stage().and_then(OpenLesson::scene);
    if scene.is_some_and(|scene| scene.step.is_none()) && !offers(state, &Control::Step) {
        Action::InLesson(LessonCommand::Try(settings))
    } else {
        Action::Play(Command::Change(settings))
    }
}

impl Controls {
    fn parameters(&self, state: &State) -> Vec<&'static Parameter> {
        let is_out = |parameter: &&Parameter| {
            offers(state, &Control::Parameter(parameter.name.to_owned()))
                || (self.shows_main_parameters && parameter.prominence == Prominence::Main)
        };
        state.session.player.settings().algorithm().parameters.iter().filter(is_out).collect()
    }

    pub(super) fn read_keys(&mut self, ui: &Ui, state: &State, actions: &mut Actions) {
        if !state.is_presenting || !state.dialogs.is_empty() || ui.text_edit_focused() {
            return;
        }
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if pressed(Key::P) {
            self.shows_main_parameters = !self.shows_main_parameters;
        }
        let parameters = self.parameters(state);
        if parameters.is_empty() {
            return;
        }
        if pressed(Key::Tab) {
            self.keyed_parameter += 1;
        }
        self.keyed_parameter %= parameters.len();
        ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
        let parameter = parameters[self.keyed_parameter];
        let settings = state.session.player.settings();
        let value = settings.get(parameter);
        let mut values = values_of(parameter).into_iter();
        let next = if pressed(Key::Plus) || pressed(Key::Equals) {
            values.find(|&next| next > value)
        } else if pressed(Key::Minus) {
            values.rfind(|&next| next < value)
        } else {
            None
        };
        if let Some(changed) = next.map(|next| settings.with(parameter, next)).filter(|it| it.check().is_ok())
        {
            actions.push(change_to(changed, state));
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, state: &State, plot: Plot, actions: &mut Actions) {
        let has_scene = state.stage().and_then(OpenLesson::scene).is_some();
        let has_buttons = [Control::Run, Control::Step, Control::Seed, Control::Repeat]
            .iter()
            .any(|control| offers(state, control));
        if has_buttons {
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing.x = 4.0;
                buttons_ui(ui, state, actions);
                if !has_scene {
                    ui.toggle_value(&mut self.shows_main_parameters, t!("stage-parameters"));
                }
                if !has_scene && !state.is_presenting && ui.button(t!("stage-all-controls")).clicked() {
                    actions.push(Action::InLesson(LessonCommand::Stage(false)));
                }
            });
        }
        if let Some(open) = state.stage().filter(|open| open.offers(&Control::Setups)) {
            setups_ui(ui, open, actions);
        }
        let before = state.session.player.settings();
        let parameters = self.parameters(state);
        let mut settings = before;
        if parameters.len() == 2 && ui.available_width() >= 2.0 * NARROWEST_SLIDER {
            // Two sliders go side by side, to leave room for the equations below.
            ui.columns(2, |columns| {
                for (ui, parameter) in columns.iter_mut().zip(&parameters) {
                    ui.vertical(|ui| parameter_ui(ui, &mut settings, parameter, true));
                }
            });
        } else {
            for parameter in &parameters {
                parameter_ui(ui, &mut settings, parameter, true);
            }
        }
        if settings != before && settings.check().is_ok() {
            actions.push(change_to(settings, state));
        }
        if let Some(keyed) = parameters.get(self.keyed_parameter)
            && state.is_presenting
            && self.shows_main_parameters
        {
            hint(ui, t!("present-keys-parameters", name = (keyed.label)()));
        }
        if !has_scene && plot != Plot::Step {
            let plots = [
                (Plot::Best, t!("plot-cost")),
                (Plot::Diversity, t!("plot-diversity")),
                (Plot::Trails, t!("plot-histogram")),
            ];
            choice_ui(ui, &mut self.chosen_plot, plots);
        }
    }
}

fn buttons_ui(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let player = &state.session.player;
    let mut offer = |ui: &mut Ui, is_enabled: bool, button: IconButton, action: Action| {
        let response = ui.add_enabled(is_enabled && state.session.is_solvable(), button);
        if response.clicked() {
            // Drop the focus, since the arrow keys do not step the run while a button has it.
            response.surrender_focus();
            actions.push(action);
        }
    };
    if offers(state, &Control::Run) {
        let (icon, name) = match (player.is_running(), player.is_at_limit()) {
            (true, _) => (Icon::Pause, t!("pause")),
            (false, true) if state.stage().is_some() => (Icon::Reset, t!("stage-again")),
            (false, _) => (Icon::Play, t!("run")),
        };
        offer(ui, true, IconButton::new(icon, name).primary(), state.run_or_pause());
    }
    if offers(state, &Control::Step) {
        let has_begun = player.iterations() > 0 || player.current_step().is_some();
        let step = |direction| Action::Play(Command::Step(direction, Unit::Decision));
        offer(ui, has_begun, IconButton::new(Icon::Back, t!("step-back")), step(Direction::Back));
        offer(
            ui,
            !player.is_finished(),
            IconButton::new(Icon::Forward, t!("step")).named(),
            step(Direction::Forward),
        );
    }
    if offers(state, &Control::Seed) {
        let settings = player.settings().with_seed(player.settings().seed.wrapping_add(1));
        let button = IconButton::new(Icon::Reset, t!("stage-other-ants")).named();
        offer(ui, true, button, Action::InLesson(LessonCommand::Try(settings)));
    }
    if offers(state, &Control::Repeat)
        && ui.add(Button::new(t!("lesson-seeds")).wrap_mode(egui::TextWrapMode::Extend)).clicked()
    {
        actions.push(Action::InLesson(LessonCommand::RepeatOverSeeds));
    }
}

fn setups_ui(ui: &mut Ui, open: &OpenLesson, actions: &mut Actions) {
    let name = |(index, label): (usize, &str)| {
        (index, if label.is_empty() { (index + 1).to_string() } else { label.to_owned() })
    };
    let mut chosen = open.setup;
    if choice_ui(
        ui,
        &mut chosen,
        open.lesson.setups.iter().map(|setup| setup.label.text()).enumerate().map(name),
    ) {
        actions.push(Action::InLesson(LessonCommand::Setup(chosen)));
    }
}
