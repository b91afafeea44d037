//! Tests what the window shows when parameters change in mid-run: the curve without the change, the share of
//! ants on each edge, and whether the colony is exploring, converging or stuck.

use egui_kittest::kittest::Queryable;

use super::driver::{User, headless};
use crate::algorithms::PRICED_ANTS;
use crate::algorithms::colony::parameters::{ALPHA, ANTS, RHO};
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Behaviour, Command, Phase, Speed};
use crate::app::widgets::cost_chart;
use crate::picture::{Mark, Palette, Theme};
use crate::platform::Stop;
use crate::search::{Budget, HistoryRow, Schedule, Search, Settings};
use crate::text::number;

fn priced(ants: f64) -> Settings {
    Settings::of(&PRICED_ANTS).with(&ANTS, ants)
}

fn on_uruguay(settings: Settings, iterations: u64) -> User {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(settings)));
    user.run_to(iterations);
    user
}

#[test]
fn after_a_change_the_plot_has_exactly_the_run_without_it_until_that_is_turned_off() {
    let mut user = on_uruguay(priced(4.0), 5);
    user.set("Value of α  Pheromone", 0.0);
    user.run_to(30);
    user.settle();
    let without = headless(&user.state().document.instance, &Schedule::new(priced(4.0)), 30);
    let other = without.best().unwrap().decimal_cost();
    let real = user.player().best().unwrap().cost();
    assert!(other < real);
    let faint = |user: &User| {
        let chart = cost_chart(user.state(), Palette::of(Theme::Dark));
        chart.series.into_iter().find(|series| series.name == "Best without the change")
    };
    let points = faint(&user).unwrap().points;
    assert_eq!((points[0][0], points.last()), (5.0, Some(&[30.0, other])));
    assert!(user.sees("Without the change to α = 0, by iteration 30"));
    assert!(user.sees(&format!("would cost {}, not {}", number::cost(other), number::cost(real))));

    user.click("Plot it without the change");
    assert!(faint(&user).is_none() && user.state().session.unchanged.is_none());
}

#[test]
fn a_drag_that_comes_back_is_named_by_its_farthest_value() {
    let start = priced(4.0).with(&ALPHA, 1.0);
    let mut user = on_uruguay(start, 5);
    for (alpha, until) in [(4.0, 6), (2.0, 7), (1.0, 12)] {
        user.arrange(Action::Play(Command::Change(start.with(&ALPHA, alpha))));
        user.run_to(until);
    }
    user.wait_for("Without the change to α = 4 and back, by iteration 12");
    let chart = cost_chart(user.state(), Palette::of(Theme::Dark));
    assert_eq!(chart.events, [(5.0, "α = 4 and back".to_owned())]);
}

#[test]
fn the_ants_shares_answer_to_a_slider_even_while_the_run_is_paused() {
    let mut user = on_uruguay(priced(6.0), 40);
    user.click("Share of the ants");
    let bands = |user: &User| {
        let state = user.state();
        let views = user.views();
        let mut drawing = views.canvas.drawing(&state.document, &state.preferences, Theme::Dark);
        views.watch.draw(state, &mut drawing);
        let colour = drawing.palette.tint(drawing.palette.good, 0.62);
        let is_band = |mark: &&Mark| matches!(mark, Mark::Line { pen, .. } if pen.colour == colour);
        // The legend's colour ramp is drawn as 16 lines of the same colour, which are not edges.
        drawing.finish().marks.iter().filter(is_band).count() - 16
    };
    let designs = &user.player().last_iteration().unwrap().designs;
    let graph = user.state().document.instance.graph();
    let bought = graph.edge_ids().filter(|&edge| designs.iter().any(|design| design.contains(edge))).count();
    assert_eq!(bands(&user), bought);
    user.set("Value of α  Pheromone", 0.0);
    assert!(bands(&user) > bought + 10 && user.player().iterations() == 40);
}

#[test]
fn the_phase_tells_never_learning_from_settling_and_from_locking_in() {
    let instance = User::new().state().document.instance.clone();
    let phases = |settings: Settings| {
        let mut search = Search::new(instance.clone(), &settings).unwrap();
        let mut rows = Vec::new();
        let budget = Budget { iterations: Some(120), ..Budget::UNLIMITED };
        search.run(&Schedule::new(settings), budget, &Stop::new(), |search, outcome| {
            rows.push(HistoryRow::of(search, &outcome, 0.0));
        });
        let mut phases: Vec<Phase> =
            (1..=120).map(|end| Behaviour::of(&rows[..end], 0).unwrap().phase).collect();
        phases.dedup();
        phases
    };
    assert_eq!(phases(priced(8.0).with(&ALPHA, 0.0)), [Phase::Exploring]);
    let hasty = phases(priced(8.0).with(&ALPHA, 5.0).with(&RHO, 0.5));
    assert_eq!(hasty, [Phase::Exploring, Phase::Converging, Phase::Stuck]);

    let mut user = on_uruguay(priced(8.0).with(&ALPHA, 5.0).with(&RHO, 0.5), 30);
    user.harness.get_by_label("Stuck").hover();
    user.wait_for("lower α or raise the noise");
}

#[test]
fn the_paths_of_many_ants_lie_under_the_pheromone() {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(priced(60.0))));
    user.arrange(Action::Play(Command::SetSpeed(Speed::default())));
    user.key(egui::Key::Space);
    user.wait_until(|user| user.player().sample().is_some());
    user.harness.run_steps(5);
    let state = user.state();
    let views = user.views();
    let mut drawing = views.canvas.drawing(&state.document, &state.preferences, Theme::Dark);
    views.watch.draw(state, &mut drawing);
    let footprint = drawing.footprint_pen(1.0);
    let scene = drawing.finish();
    let is_footprint = |mark: &Mark| matches!(mark, Mark::Line { pen, .. } if pen.width == footprint.width);
    let first_other = scene.marks.iter().position(|mark| !is_footprint(mark)).unwrap();
    assert!(first_other > 0);
    let later = scene.marks[first_other..].iter().filter(|mark| is_footprint(mark));
    assert_eq!(later.count(), 1, "only the legend's sample comes later");
    assert!(scene.texts().contains(&"Ant (16 of 60 drawn)"));
}

#[test]
fn the_plots_can_change_places_with_the_graph() {
    let mut user = User::after_a_run(Example::Trap, 3);
    let widths = |user: &User| (user.harness.get_by_label("Cost").rect().width(), user.canvas().width());
    let (plot, graph) = widths(&user);
    user.click("Enlarge the plots");
    assert!(widths(&user).0 > 1.8 * plot && user.sees_exactly("α  Pheromone"));
    user.click("Put the plots back");
    assert_eq!(widths(&user), (plot, graph));
}

#[test]
fn stepping_through_a_priced_ant_shows_its_prices_its_paths_and_what_it_drops() {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(priced(1.0))));
    user.key(egui::Key::ArrowRight);
    assert!(user.sees("Ant 1 sets its prices"));
    let graph = user.canvas();
    user.harness.run_steps(10);
    assert_eq!(user.canvas(), graph, "the table must not widen its panel");
    user.key(egui::Key::ArrowRight);
    let step = user.player().current_step().unwrap();
    let Some(crate::search::Event::Route(route)) = step.event() else { panic!("no path") };
    let edge = route.walk[0];
    let instance = &user.state().document.instance;
    let noise = step.prices().unwrap()[edge.index()].log_noise.exp();
    let cost = instance.edge(edge).cost;
    let price = cost / 0.5_f64.powf(priced(1.0).get(&ALPHA)) * noise;
    let [noise, price] = [noise, price].map(|value| number::significant(value, 3));
    assert!(user.sees(&format!("{}, {cost}, 0.5, {noise}, {price}", instance.edge_label(edge))));
    while !user.sees("drops what it does not need") {
        assert_eq!(user.player().iterations(), 0, "the ant dropped nothing");
        user.key(egui::Key::ArrowRight);
    }
}
