//! A run as the window sees it: the search's thread, the run's history, and the point of the run on screen.

mod axis;
mod behaviour;
mod cursor;
mod edge_values;
mod engine;
mod history;
mod long_iteration;
mod pacing;
mod pins;
mod player;
mod prediction;
mod prover;
mod session;
mod speed;
mod steps;
mod unchanged;
mod walkthrough;
mod what_if;
mod worker;

pub(crate) use axis::Axis;
pub(crate) use behaviour::{Behaviour, Phase};
pub(crate) use edge_values::EdgeValues;
pub(crate) use engine::Sample;
pub(crate) use pins::{Pin, Pins};
pub(crate) use player::{Command, Direction, Player};
pub(crate) use session::{Replay, Session};
pub(crate) use speed::{Pace, Speed};
pub(crate) use steps::{CurrentStep, Follow, StepKind, Unit, walked_path};
pub(crate) use unchanged::needs_the_processor;
pub(crate) use what_if::{Choices, Forced, WhatIf};
pub(crate) use worker::{MOST_ANTS_DRAWN, MOST_TRACED_ANTS};
