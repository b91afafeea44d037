//! A window with no display, at 1366×768 and sixty frames a second.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Parser;
use egui::{Event, Key, Modifiers, RawInput, Rect, pos2};
use hormiga::app::{Environment, Window};
use hormiga::cli::Arguments;

const FRAME: Duration = Duration::from_micros(16_667);

pub(crate) struct Screen {
    ctx: egui::Context,
    pub(crate) window: Window,
    start: Instant,
}

impl Screen {
    /// Opens as `hormiga` does with these arguments, and waits until the window is at rest.
    pub(crate) fn open(arguments: &str) -> Result<Self> {
        let (ctx, mut window) = (egui::Context::default(), None);
        Arguments::try_parse_from(["hormiga"].into_iter().chain(arguments.split_whitespace()))?.run(
            |launch| {
                window = Some(Window::new(&ctx, launch, Environment::default())?);
                Ok(())
            },
        );
        let mut screen =
            Self { window: window.context("the window did not open")?, ctx, start: Instant::now() };
        while screen.start.elapsed() < Duration::from_secs(2) {
            screen.frame(&[]);
        }
        Ok(screen)
    }

    /// The work that one frame took. The pointer rests on the graph, so picking is included.
    pub(crate) fn frame(&mut self, keys: &[(Modifiers, Key)]) -> Duration {
        let press = |&(modifiers, key): &(Modifiers, Key)| Event::Key {
            key,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers,
        };
        let input = RawInput {
            screen_rect: Some(Rect::from_min_max(
                pos2(0.0, 0.0),
                pos2(1366.0, 768.0) / self.ctx.zoom_factor(),
            )),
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

    pub(crate) fn run_at_full_speed(&mut self) {
        for key in [Key::ArrowUp, Key::ArrowUp, Key::ArrowUp, Key::Space] {
            self.frame(&[(Modifiers::NONE, key)]);
        }
    }
}

pub(crate) fn generate(flags: &str, file: &Path) -> Result<()> {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_hormiga"));
    ensure!(
        command.arg("generate").args(flags.split(' ')).arg("--out").arg(file).output()?.status.success(),
        "generate {flags} failed"
    );
    Ok(())
}
