//! Handles Ctrl-C, SIGTERM and SIGHUP. The first signal ends a search or the window, and keeps the
//! results. A second signal, or one that comes while neither is running, ends the program and
//! leaves no temporary file.

use std::io;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use crate::launch::Termination;
use crate::platform::{Stop, discard_temporary_files};

const SIGINT: i32 = 2;
/// Signals that arrive within this time count as one, because the `timeout` command and a closing terminal
/// each send their signal twice in quick succession.
const REPEAT_DELAY: Duration = Duration::from_millis(100);

static SEARCH: OnceLock<Stop> = OnceLock::new();
static WINDOW: OnceLock<Arc<Termination>> = OnceLock::new();

/// Returns the `Stop` for a search. After this call, the first signal triggers that `Stop` instead of ending
/// the program.
pub(super) fn search_stop() -> Stop {
    SEARCH.get_or_init(Stop::new).clone()
}

/// Returns the handle that tells the window to quit. After this call, the first signal triggers that handle
/// instead of ending the program.
pub(super) fn window_termination() -> Arc<Termination> {
    Arc::clone(WINDOW.get_or_init(Arc::default))
}

pub(super) fn install() -> io::Result<()> {
    ctrlc::set_handler(|| handle(SIGINT)).map_err(io::Error::other)?;
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGTERM};
        let mut wanted = vec![SIGTERM];
        if hang_up_would_kill() {
            wanted.push(SIGHUP);
        }
        let mut signals = signal_hook::iterator::Signals::new(wanted)?;
        std::thread::Builder::new().spawn(move || signals.forever().for_each(handle))?;
    }
    Ok(())
}

/// Whether SIGHUP would end the program, which it does not under `nohup`; an ignored SIGHUP must stay
/// ignored. Only Linux reveals this without unsafe code, so other systems get `false`.
#[cfg(unix)]
fn hang_up_would_kill() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored =
        status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.is_some_and(|mask| mask & 1 << (signal_hook::consts::SIGHUP - 1) == 0)
}

fn handle(signal: i32) {
    static FIRST: OnceLock<Instant> = OnceLock::new();
    if FIRST.get_or_init(Instant::now).elapsed() < REPEAT_DELAY {
        if let Some(stop) = SEARCH.get() {
            return stop.request();
        }
        if let Some(window) = WINDOW.get() {
            return window.request();
        }
    }
    discard_temporary_files();
    // If no search was started, the program lets the signal kill it, because a shell breaks out of a loop
    // only if the command died of the signal.
    #[cfg(unix)]
    if SEARCH.get().is_none() {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    std::process::exit(128 + signal);
}
