//! What surrounds every view: menus, the toolbar, lessons, notices and dialogs.

mod dialogs;
mod generator;
mod help;
mod import;
mod lesson;
mod menus;
mod notices;
mod shortcuts;
mod transport;

pub(super) use dialogs::Dialogs;
pub(super) use lesson::LessonBar;
pub(super) use menus::menu_bar;
pub(super) use notices::notices_ui;
pub(super) use shortcuts::read_shortcuts;
pub(super) use transport::Transport;
