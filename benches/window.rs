//! The window's own work per frame, and what watching costs the colony: `cargo bench --bench window`.
//!
//! Frames are laid out and tessellated at 1366×768, sixty a second, but not rasterised.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use egui::{Event, Key, Modifiers, RawInput, Rect, pos2};
use hormiga::app::{Environment, Window};
use hormiga::launch::Launch;
use hormiga::{Colony, ImportOptions, Limits, Params, Stop};

const FRAME: Duration = Duration::from_micros(16_667);
const ROUNDS: usize = 5;

struct Screen {
    ctx: egui::Context,
    window: Window,
    start: Instant,
}

impl Screen {
    /// Opens `file` for a colony on one thread, and waits until the window is at rest.
    fn open(file: &Path, iterations: Option<u64>) -> Result<Self> {
        let (ctx, mut launch) = (egui::Context::default(), Launch::default());
        (launch.file, launch.threads, launch.limits) =
            (Some(file.to_owned()), 1, Limits { iterations, time: None });
        let mut screen =
            Self { window: Window::new(&ctx, launch, Environment::default())?, ctx, start: Instant::now() };
        while screen.start.elapsed() < Duration::from_secs(2) {
            screen.frame(&[]);
        }
        Ok(screen)
    }

    /// The work that one frame took. The pointer rests on the graph, so picking is included.
    fn frame(&mut self, keys: &[Key]) -> Duration {
        let press = |&key: &Key| Event::Key {
            key,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        let input = RawInput {
            screen_rect: Some(Rect::from_min_max(pos2(0.0, 0.0), pos2(1366.0, 768.0))),
            time: Some(self.start.elapsed().as_secs_f64()),
            events: keys.iter().map(press).chain([Event::PointerMoved(pos2(600.0, 400.0))]).collect(),
            ..RawInput::default()
        };
        let start = Instant::now();
        let mut output = self.ctx.run_ui(input, |ui| self.window.show(ui));
        output.textures_delta.clear();
        std::hint::black_box(self.ctx.tessellate(output.shapes, output.pixels_per_point));
        let work = start.elapsed();
        std::thread::sleep(FRAME.saturating_sub(work));
        work
    }

    fn race(&mut self) {
        for key in [Key::ArrowUp, Key::ArrowUp, Key::ArrowUp, Key::Space] {
            self.frame(&[key]);
        }
    }
}

fn frame_times(name: &str, file: &Path, goal: &str) -> Result<()> {
    let mut screen = Screen::open(file, None)?;
    screen.race();
    while screen.window.progress().0 < 3 {
        screen.frame(&[]);
    }
    let mut times: Vec<f64> = (0..600).map(|_| screen.frame(&[]).as_secs_f64() * 1000.0).collect();
    times.sort_by(f64::total_cmp);
    println!(
        "frame at {name}: median {:.2} ms, 99th percentile {:.2} ms (goal {goal})",
        times[300], times[594]
    );
    Ok(())
}

fn full_speed(file: &Path, iterations: u64) -> Result<()> {
    let instance = Arc::new(hormiga::load(file, &ImportOptions::default())?.instance);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build()?;
    let mut ratios = Vec::new();
    for _ in 0..ROUNDS {
        let (mut colony, start) = (Colony::new(Arc::clone(&instance), Params::default())?, Instant::now());
        pool.install(|| {
            colony.run(Limits { iterations: Some(iterations), time: None }, &Stop::new(), |_, _| {})
        });
        let alone = start.elapsed();

        let mut screen = Screen::open(file, Some(iterations))?;
        screen.race();
        let start = Instant::now();
        while screen.window.progress().1 {
            screen.frame(&[]);
        }
        ensure!(screen.window.progress().0 == iterations, "the window did not finish the run");
        ratios.push(start.elapsed().as_secs_f64() / alone.as_secs_f64());
    }
    ratios.sort_by(f64::total_cmp);
    println!(
        "full speed in the window: {:.3} times the time of solve, median of {ROUNDS} (goal 1.1)",
        ratios[ROUNDS / 2]
    );
    Ok(())
}

fn main() -> Result<()> {
    let (folder, hairball) = (tempfile::tempdir()?, Path::new("instances/like-100-10-a.json"));
    let large = folder.path().join("large.json");
    let recipe =
        "generate --kind geometric --nodes 1000 --edges 5000 --terminals 100 --max-requirement 3 --out";
    let generated = std::process::Command::new(env!("CARGO_BIN_EXE_hormiga"))
        .args(recipe.split(' '))
        .arg(&large)
        .output()?;
    ensure!(generated.status.success(), "the large instance could not be generated");

    frame_times("500 edges", hairball, "4 ms")?;
    frame_times("5,000 edges", &large, "16 ms")?;
    full_speed(hairball, 500)
}
