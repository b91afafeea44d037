//! The toolbar that runs the colony: Run, Step, Reset and speed.

use egui::{Align, ComboBox, DragValue, Layout, Slider, Ui};

use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::run::{Command, Direction, Follow, MOST_TRACED_ANTS, Pace, Player, Speed, Unit};
use crate::app::model::state::State;
use crate::app::widgets::{Icon, IconButton, fits, number_field, steady, within_window};
use crate::search::{Budget, Explanation, Limits};
use crate::text::number;

#[derive(Default)]
pub(crate) struct RunToolbar {
    unit: Unit,
}

impl RunToolbar {
    /// How far the Step button advances the run. Outside the Watch view it is a whole iteration, since only
    /// Watch shows what happens inside an iteration.
    pub(crate) fn unit(&self, state: &State) -> Unit {
        if state.tab == Tab::Watch { self.unit } else { Unit::Iteration }
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let player = &state.session.player;
        let mut commands = Vec::new();
        if !state.session.is_solvable() {
            ui.disable();
        }
        // In a narrow window, the buttons show only their icons and not their names.
        let roomy = ui.available_width() > 1200.0;
        // A phone's toolbar has no room for the speed slider beside the menu of steps, so the menu holds it.
        let is_speed_in_menu = state.tab == Tab::Watch && ui.available_width() < 450.0;
        let button = |icon, name| {
            if roomy { IconButton::new(icon, name).named() } else { IconButton::new(icon, name) }
        };
        let (icon, name, command) = match (player.is_running(), player.is_at_limit()) {
            (true, _) => (Icon::Pause, t!("pause"), Command::Pause),
            (false, true) => (Icon::Play, t!("run-on"), Command::Run),
            (false, false) => (Icon::Play, t!("run"), Command::Run),
        };
        let run = ui.add_enabled(!player.is_finished(), IconButton::new(icon, name).primary());
        if run.on_hover_text(t!("run-tip")).clicked() {
            commands.push(command);
        }
        let begun = player.iterations() > 0 || player.current_step().is_some();
        let reset =
            ui.add_enabled(begun || player.history().frontier() > 0, button(Icon::Reset, t!("reset")));
        if reset.clicked() {
            commands.push(Command::Reset);
        }
        ui.separator();
        for (direction, enabled, icon, name) in [
            (Direction::Back, begun, Icon::Back, t!("step-back")),
            (Direction::Forward, !player.is_finished(), Icon::Forward, t!("step")),
        ] {
            if ui.add_enabled(enabled, button(icon, name)).clicked() {
                commands.push(Command::Step(direction, self.unit(state)));
            }
        }
        if state.tab == Tab::Watch {
            self.stepping_ui(ui, player, is_speed_in_menu, &mut commands);
        }
        ui.separator();
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            commands.extend(steady(ui, "limit", |ui| counter_ui(ui, player, roomy)));
            if !is_speed_in_menu {
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    commands.extend(steady(ui, "speed", |ui| speed_ui(ui, player, roomy)));
                });
            }
        });
        actions.extend(commands.into_iter().map(Action::Play));
    }

    /// Shows two drop-down lists: how far the Step button advances, and which ant to follow. A narrow window
    /// gets one menu for both, which also holds the speed slider if `has_speed` is set.
    fn stepping_ui(&mut self, ui: &mut Ui, player: &Player, has_speed: bool, commands: &mut Vec<Command>) {
        let has_ants = matches!(player.settings().algorithm().explanation, Explanation::Ants);
        let units: &[Unit] = if has_ants {
            &[Unit::Decision, Unit::Pair, Unit::Ant, Unit::Iteration]
        } else {
            &[Unit::Decision, Unit::Iteration]
        };
        if !units.contains(&self.unit) {
            self.unit = Unit::Decision;
        }
        let can_follow = has_ants
            && (player.current_step().is_some() || matches!(player.speed.pace(), Pace::Decisions { .. }));
        let ant_count = if has_ants { player.settings().whole(&ANTS) } else { 0 };
        let ants = (0..ant_count.min(MOST_TRACED_ANTS)).map(Follow::Only);
        let follows = [Follow::EachInTurn, Follow::AllAtOnce].into_iter().chain(ants);
        let mut follow = player.follow;
        if ui.available_width() > 640.0 {
            list_ui(ui, &t!("step-unit"), 116.0, &mut self.unit, units.iter().copied(), unit_name);
            if can_follow {
                list_ui(ui, &t!("follow"), 150.0, &mut follow, follows, follow_name);
            }
        } else {
            let name = if ui.available_width() > 400.0 { unit_name(self.unit) } else { "…".to_owned() };
            let menu = ui.menu_button(name, |ui| {
                within_window(ui, |ui| {
                    if has_speed {
                        ui.weak(t!("speed"));
                        commands.extend(speed_ui(ui, player, true));
                        ui.separator();
                    }
                    options_ui(ui, &mut self.unit, units.iter().copied(), unit_name);
                    if can_follow {
                        ui.separator();
                        options_ui(ui, &mut follow, follows, follow_name);
                    }
                })
            });
            menu.response.accessible_name(t!("step-unit")).on_hover_text(t!("step-unit"));
        }
        if follow != player.follow {
            commands.push(Command::SetFollow(follow));
        }
    }
}

fn options_ui<T: Copy + PartialEq>(
    ui: &mut Ui,
    chosen: &mut T,
    options: impl IntoIterator<Item = T>,
    label: fn(T) -> String,
) {
    for option in options {
        if ui.selectable_value(chosen, option, label(option)).clicked() {
            ui.close();
        }
    }
}

fn speed_ui(ui: &mut Ui, player: &Player, roomy: bool) -> Option<Command> {
    let speed = player.speed;
    let mut notch = speed.0;
    ui.spacing_mut().slider_width = if roomy { 116.0 } else { ui.available_width().clamp(30.0, 70.0) };
    ui.add(Slider::new(&mut notch, 0..=Speed::FULL.0).show_value(false))
        .accessible_name(t!("speed"))
        .on_hover_text(t!("speed-tip"));
    let label = match (speed.pace(), player.iterations_per_second()) {
        (Pace::Decisions { seconds_each }, _) => t!("speed-decisions", seconds = number::cost(seconds_each)),
        (_, Some(rate)) if rate < 0.95 => t!("speed-seconds", seconds = number::significant(1.0 / rate, 2)),
        (_, Some(rate)) => t!("speed-iterations", count = rate.round() as u64),
        (Pace::Iterations { per_second }, None) => t!("speed-up-to", count = per_second as u64),
        (Pace::Full, None) => t!("speed-full"),
    };
    if fits(ui, &label) {
        ui.weak(label);
    }
    (notch != speed.0).then_some(Command::SetSpeed(Speed(notch)))
}

/// Shows the run's counter and its editable limit, such as "Iteration 42 of 500", laid out from the right. A
/// limit of 0 iterations means no limit.
fn counter_ui(ui: &mut Ui, player: &Player, roomy: bool) -> Option<Command> {
    ui.spacing_mut().item_spacing.x = 5.0;
    if let Some(mut limit) = player.limits.evaluations {
        let field = number_field(&mut limit, 16).range(Budget::EVALUATIONS).speed(10.0);
        let changed = ui
            .add(field)
            .accessible_name(t!("limit-designs"))
            .on_hover_text(t!("limit-designs-tip"))
            .changed();
        let number = number::cost(player.search().evaluated() as f64);
        let label = if roomy { t!("designs-of", number = number) } else { format!("{number} /") };
        return limit_menu(ui, label, player).or(changed.then_some(Command::SetEvaluationLimit(limit)));
    }
    let mut limit = player.limits.iterations.unwrap_or(0);
    let field =
        DragValue::new(&mut limit).speed(Limits::PAPER_ITERATIONS as f64 / 100.0).update_while_editing(false);
    let field = field
        .custom_formatter(|limit, _| if limit == 0.0 { "∞".to_owned() } else { number::cost(limit) })
        .custom_parser(number::parse);
    let changed = ui.add(field).accessible_name(t!("limit")).on_hover_text(t!("limit-tip")).changed();
    let number = number::cost((player.iterations() + u64::from(player.current_step().is_some())) as f64);
    let label = if roomy { t!("iteration-of", number = number) } else { format!("{number} /") };
    let limit = if limit == 0 { None } else { Some(limit) };
    limit_menu(ui, label, player).or(changed.then_some(Command::SetLimit(limit)))
}

/// Shows the run counter's `label` as a menu button. The menu chooses whether the run is limited by
/// iterations or by designs evaluated.
fn limit_menu(ui: &mut Ui, label: String, player: &Player) -> Option<Command> {
    let counts_designs = player.limits.evaluations.is_some();
    let usual_designs = Limits::PAPER_ITERATIONS * player.settings().algorithm().usual_evaluations;
    let button = ui.add(egui::Button::new(label).frame(false)).on_hover_text(t!("limit-unit-tip"));
    let mut command = None;
    egui::Popup::menu(&button).show(|ui| {
        if ui.selectable_label(!counts_designs, t!("limit-by-iterations")).clicked() && counts_designs {
            command = Some(Command::SetLimit(Some(Limits::PAPER_ITERATIONS)));
        }
        if ui.selectable_label(counts_designs, t!("limit-by-designs")).clicked() && !counts_designs {
            command = Some(Command::SetEvaluationLimit(usual_designs));
        }
    });
    command
}

fn list_ui<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    chosen: &mut T,
    options: impl IntoIterator<Item = T>,
    label: fn(T) -> String,
) {
    let listed = ComboBox::from_id_salt(name)
        .selected_text(label(*chosen))
        .width(width)
        .height(320.0)
        .show_ui(ui, |ui| options_ui(ui, chosen, options, label));
    listed.response.accessible_name(name).on_hover_text(name);
}

fn unit_name(unit: Unit) -> String {
    match unit {
        Unit::Decision => t!("unit-decision"),
        Unit::Pair => t!("unit-pair"),
        Unit::Ant => t!("unit-ant"),
        Unit::Iteration => t!("unit-iteration"),
    }
}

fn follow_name(follow: Follow) -> String {
    match follow {
        Follow::EachInTurn => t!("follow-each"),
        Follow::AllAtOnce => t!("follow-all"),
        Follow::Only(ant) => t!("ant-number", number = ant + 1),
    }
}
