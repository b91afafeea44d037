//! The window's memory with very many pairs, and over long use: `cargo bench --bench memory`. Linux only.

mod screen;

use anyhow::{Context, Result};
use egui::{Key, Modifiers};
use peak_alloc::PeakAlloc;
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

use self::screen::{Screen, generate};

/// Counts what is allocated and not freed. Unlike the resident size, it ignores what the allocator keeps.
#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn resident_megabytes(field: &str) -> Result<f64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix(field)).context("no such field")?;
    Ok(line.trim_matches(|letter: char| !letter.is_ascii_digit()).parse::<f64>()? / 1024.0)
}

fn many_pairs() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("pairs.json");
    generate("--nodes 1000 --edges 5000 --terminals 1000 --max-requirement 1", &file)?;
    let mut screen = Screen::open(&format!("{} --preset paper --ants 30 --iterations 2", file.display()))?;
    screen.run_at_full_speed();
    while screen.window.progress().1 {
        screen.frame(&[]);
    }
    // Stepping traces every ant of the third iteration.
    screen.frame(&[(Modifiers::NONE, Key::ArrowRight)]);
    while !screen.window.is_inside_an_iteration() {
        screen.frame(&[]);
    }
    println!(
        "499,500 pairs and 30 ants, run and stepped: at most {:.0} MB resident",
        resident_megabytes("VmHWM")?
    );
    Ok(())
}

/// Runs, steps, resets, undoes, changes views and opens lessons.
fn long_use() -> Result<()> {
    let plain = [
        Key::Space,
        Key::R,
        Key::R,
        Key::ArrowRight,
        Key::ArrowLeft,
        Key::ArrowUp,
        Key::Home,
        Key::F5,
        Key::Escape,
        Key::L,
    ];
    let mut keys = plain.map(|key| (Modifiers::NONE, key)).to_vec();
    keys.extend([Key::Num1, Key::Num1, Key::Num2, Key::Num4, Key::Z].map(|key| (Modifiers::COMMAND, key)));
    keys.push((Modifiers::SHIFT, Key::L));
    let (mut screen, mut rng) = (Screen::open("")?, ChaCha8Rng::seed_from_u64(1));
    for round in 1..=8 {
        for _ in 0..1500 {
            screen.frame(&[*keys.choose(&mut rng).context("there are keys")?]);
        }
        println!(
            "after {} keys: {:.1} MB allocated, {:.0} MB resident",
            1500 * round,
            HEAP.current_usage_as_mb(),
            resident_megabytes("VmRSS")?
        );
    }
    drop(screen);
    std::thread::sleep(std::time::Duration::from_secs(2));
    println!("with the window closed: {:.1} MB allocated", HEAP.current_usage_as_mb());
    Ok(())
}

fn main() -> Result<()> {
    many_pairs()?;
    long_use()
}
