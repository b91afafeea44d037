//! Tests what the plots and counters actually draw on the screen.

use egui::epaint::Primitive;
use egui::{Color32, Shape};
use egui_kittest::Harness;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::driver::User;
use crate::algorithms::PAPER;
use crate::algorithms::colony::parameters::ANTS;
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::run::{Command, Speed};
use crate::app::widgets::{cost_chart, plot_ui};
use crate::picture::{Chart, Palette, Pen, Series, Theme};
use crate::search::Settings;

fn noisy_run(iterations: u64) -> User {
    let mut user = User::new();
    user.arrange(Action::Play(Command::Change(Settings::of(&PAPER).with(&ANTS, 2.0))));
    user.run_to(iterations);
    user
}

#[test]
fn a_dense_jagged_line_is_never_drawn_below_its_lowest_point() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let inks = [Color32::GOLD, Color32::BLUE];
    let jagged = (0..2000).map(|step| [f64::from(step), rng.random_range(100.0..200.0)]).collect();
    let mut chart = Chart::new(String::new(), 0.0..=2000.0, String::new(), 0.0..=300.0);
    for (ink, points) in inks.into_iter().zip([jagged, vec![[0.0, 100.0], [2000.0, 100.0]]]) {
        chart.series.push(Series::new(String::new(), Pen::new(1.5, ink), points));
    }
    let builder = Harness::builder().with_size([1200.0, 400.0]);
    let harness = builder.build_ui(|ui| _ = plot_ui(ui, "jagged", &chart, None));
    let meshes = harness.ctx.tessellate(harness.output().shapes.clone(), 1.0);
    let [lowest, floor] = inks.map(|ink| {
        let mut lowest = f32::NAN;
        for clipped in &meshes {
            let Primitive::Mesh(mesh) = &clipped.primitive else { continue };
            // The colour fades across an anti-aliasing triangle, so the triangle's transparent corners count
            // as drawn too.
            let triangles = mesh.triangles().map(|corners| corners.map(|at| mesh.vertices[at as usize]));
            let inked = triangles.filter(|corners| corners.iter().any(|corner| corner.color == ink));
            lowest = inked.flatten().map(|corner| corner.pos.y).fold(lowest, f32::max);
        }
        lowest
    });
    assert!(lowest < floor + 1.5, "{lowest} against {floor}");
}

#[test]
fn a_long_run_is_a_trend_that_stays_above_the_best() {
    let user = noisy_run(600);
    let chart = cost_chart(user.state(), Palette::of(Theme::Dark));
    let points = |name: &str| &chart.series.iter().find(|series| series.name == name).unwrap().points;
    let trend = points("Iteration best (smoothed)");
    let best = points("Best so far");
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
    user.state_mut().apply(Action::Play(Command::Run));
    // The test sets the window's clock so that each iteration takes a quarter of a second, however quick the
    // search really is.
    let start = user.state().now;
    for iteration in 1..=24 {
        let now = start + 0.25 * iteration as f64;
        while user.player().iterations() < iteration {
            user.state_mut().tick(now, &mut Vec::new());
            std::thread::yield_now();
        }
    }
    user.harness.input_mut().time = Some(user.state().now);
    user.harness.step();
    assert!(user.sees("4 iterations a second"), "{:?}", user.player().iterations_per_second());
}
