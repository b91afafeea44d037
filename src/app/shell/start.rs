//! Opens the native window.

use anyhow::{anyhow, bail};
use egui::ViewportBuilder;

use super::window::{Environment, Window};
use crate::launch::Launch;

const ADVICE: &str = "To solve an instance with no window, run `hormiga solve FILE`.";

/// Opens the window, and returns when the user has closed it.
pub fn open_window(launch: Launch) -> anyhow::Result<()> {
    let has = |variable| std::env::var_os(variable).is_some_and(|value| !value.is_empty());
    if cfg!(all(unix, not(target_os = "macos")))
        && !["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(has)
    {
        bail!("there is no display to open a window on. {ADVICE}");
    }
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/icon.png"))?;
    let viewport = ViewportBuilder::default()
        .with_app_id("hormiga")
        .with_icon(icon)
        .with_inner_size([1366.0, 768.0])
        .with_min_inner_size([640.0, 400.0]);
    let options =
        eframe::NativeOptions { viewport, persist_window: false, ..eframe::NativeOptions::default() };
    let environment = Environment { home: eframe::storage_dir("hormiga"), system_dialogs: true };
    let outcome = eframe::run_native(
        "Hormiga",
        options,
        Box::new(|creation| Ok(Box::new(Window::new(&creation.egui_ctx, launch, environment)?))),
    );
    let outcome = outcome.map_err(|error| match error {
        eframe::Error::WinitEventLoop(_) => {
            anyhow!("the connection to the desktop failed. {ADVICE}\n{error}")
        }
        _ => anyhow!("the window could not be opened. It needs OpenGL 2. {ADVICE}\n{error}"),
    });
    // A program that was started by a double click has no console to show the error in.
    #[cfg(windows)]
    if let Err(error) = &outcome
        && !std::io::IsTerminal::is_terminal(&std::io::stderr())
    {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error).set_title("Hormiga");
        dialog.set_description(format!("Error: {error}")).show();
    }
    outcome
}
