//! A run as the window sees it: the colony's thread, its history, and a place in it.

mod engine;
mod history;
mod player;
mod prover;
mod script;
mod session;
mod speed;

pub(super) use engine::Sample;
pub(super) use player::{Command, Direction, Player};
pub(super) use script::{Follow, Moment, Step, Unit, walked_path};
pub(super) use session::Session;
pub(super) use speed::{Pace, Speed};
