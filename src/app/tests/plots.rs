//! What the plots and counters really put on the screen.

use egui::epaint::Primitive;
use egui::{Key, Shape};
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Command, Speed};
use crate::app::widgets::cost_chart;
use crate::picture::{Palette, Theme};
use crate::search::Settings;

fn noisy_run(iterations: u64) -> User {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(Settings::of(&PAPER).with(&ANTS, 2.0))));
    user.run_to(iterations);
    user
}

#[test]
fn no_pixel_of_the_iteration_best_is_below_the_best_so_far() {
    let user = noisy_run(100);
    let (palette, plot) =
        (Palette::of(Theme::Dark), user.harness.get_by_role_and_label(egui::Role::Figure, "Cost").rect());
    let meshes = user.harness.ctx.tessellate(user.harness.output().shapes.clone(), 1.0);
    let lowest = |colour| {
        let vertices = meshes.iter().flat_map(|clipped| match &clipped.primitive {
            Primitive::Mesh(mesh) => &mesh.vertices[..],
            Primitive::Callback(_) => &[],
        });
        let inside = vertices.filter(|vertex| vertex.color == colour && plot.contains(vertex.pos));
        inside.map(|vertex| vertex.pos.y).reduce(f32::max).unwrap()
    };
    assert!(lowest(palette.caution) <= lowest(palette.design) + 0.5);
}

#[test]
fn a_long_run_is_a_trend_that_stays_above_the_best() {
    let user = noisy_run(600);
    let chart = cost_chart(user.state(), Palette::of(Theme::Dark));
    let points = |name: &str| &chart.series.iter().find(|series| series.name == name).unwrap().points;
    let (trend, best) = (points("Iteration best (smoothed)"), points("Best so far"));
    assert!(trend.iter().zip(best).all(|(trend, best)| trend[0] == best[0] && trend[1] >= best[1]));
    assert_eq!(best.last(), Some(&[600.0, user.player().best().unwrap().cost()]));
    let drawn: f64 = trend.windows(2).map(|two| (two[1][1] - two[0][1]).abs()).sum();
    let raw: f64 = user
        .player()
        .history()
        .rows()
        .windows(2)
        .map(|two| (two[1].iteration_best - two[0].iteration_best).abs())
        .sum();
    assert!(drawn < raw / 8.0, "{drawn} against {raw}");
}

#[test]
fn the_axis_of_the_trails_has_its_fractions() {
    let mut user = User::after_a_run(Example::Trap, 2);
    user.click("Trails");
    let texts = user.harness.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(text.galley.text()),
        _ => None,
    });
    let texts: Vec<&str> = texts.collect();
    assert!(["0.2", "0.4", "0.6", "0.8"].iter().all(|mark| texts.contains(mark)), "{texts:?}");
}

#[test]
fn the_speed_on_show_is_the_measured_one() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.arrange(Action::Play(Command::SetSpeed(Speed::FULL.shifted(-1))));
    assert!(user.sees("up to 30 a second"));
    user.key(Key::Space);
    // The harness's frames are a twentieth of a second apart, and each starts at most one iteration.
    user.wait_for("iterations a second");
    let rate = user.player().iterations_per_second().unwrap();
    assert!(rate < 20.5 && user.sees(&format!("{} iterations a second", rate.round())));
}
