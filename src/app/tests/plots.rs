//! What the plots and counters really put on the screen.

use egui::epaint::Primitive;
use egui::{Color32, Key, Shape, pos2};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::driver::User;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Command, Speed};
use crate::app::widgets::{cost_chart, paint};
use crate::picture::{Mark, Palette, Pen, Scene, Theme};
use crate::search::Settings;

fn noisy_run(iterations: u64) -> User {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(Settings::of(&PAPER).with(&ANTS, 2.0))));
    user.run_to(iterations);
    user
}

#[test]
fn a_jagged_line_stays_within_its_points_where_eguis_own_does_not() {
    let (mut rng, ink) = (ChaCha8Rng::seed_from_u64(1), Color32::GOLD);
    let points: Vec<_> =
        (0..2000).map(|step| pos2(0.6 * step as f32, rng.random_range(100.0..200.0))).collect();
    let overshoot = |draw: &dyn Fn(&egui::Painter)| {
        let ctx = egui::Context::default();
        let mut output = ctx.run_ui(egui::RawInput::default(), |ui| draw(ui.painter()));
        output.textures_delta.clear();
        let meshes = ctx.tessellate(output.shapes, 1.0);
        let vertices = meshes.iter().flat_map(|clipped| match &clipped.primitive {
            Primitive::Mesh(mesh) => &mesh.vertices[..],
            Primitive::Callback(_) => &[],
        });
        let inked = vertices.filter(|vertex| vertex.color == ink);
        inked.map(|vertex| (vertex.pos.y - 150.0).abs() - 50.0).reduce(f32::max).unwrap()
    };
    let marks = vec![Mark::Line { points: points.clone(), pen: Pen::new(1.5, ink) }];
    let scene = Scene { size: egui::vec2(1200.0, 300.0), background: Color32::BLACK, marks };
    assert!(overshoot(&|painter| paint(painter, egui::Pos2::ZERO, scene.clone())) < 1.0);
    assert!(overshoot(&|painter| _ = painter.add(Shape::line(points.clone(), (1.5, ink)))) > 2.0);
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
