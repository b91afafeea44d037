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
pub(super) mod present;
mod run_toolbar;
mod shortcuts;
pub(super) mod start;
pub(super) mod window;
