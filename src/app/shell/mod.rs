//! The window around the views: menus, the toolbar, lessons, notices and dialogs.

mod animation;
mod dialogs;
mod export;
mod generator;
mod handouts;
mod help;
mod import;
mod lesson_editor;
mod menus;
mod notices;
#[cfg(target_family = "wasm")]
mod page;
pub(super) mod present;
mod run_toolbar;
mod shortcuts;
#[cfg(not(target_family = "wasm"))]
pub(super) mod start;
mod typing;
pub(super) mod window;
