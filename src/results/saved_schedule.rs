//! Saves and loads a run's schedule, which consists of the initial settings and a list of later changes to
//! them.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::search::{Schedule, Settings};

#[derive(Serialize, Deserialize)]
pub(super) struct Change {
    pub(super) iteration: u64,
    params: Settings,
}

#[derive(Serialize, Deserialize)]
struct Fields {
    params: Settings,
    changes: Vec<Change>,
}

pub(super) fn changes_of(schedule: &Schedule) -> Vec<Change> {
    schedule.changes().iter().map(|&(iteration, params)| Change { iteration, params }).collect()
}

pub(super) fn schedule_of(first: Settings, mut changes: Vec<Change>) -> Schedule {
    let mut schedule = Schedule::new(first);
    changes.sort_by_key(|change| change.iteration);
    for Change { iteration, params } in changes {
        schedule.change_from(iteration, params);
    }
    schedule
}

pub(super) fn serialize<S: Serializer>(schedule: &Schedule, serializer: S) -> Result<S::Ok, S::Error> {
    Fields { params: schedule.at(0), changes: changes_of(schedule) }.serialize(serializer)
}

pub(super) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Schedule, D::Error> {
    let Fields { params, changes } = Fields::deserialize(deserializer)?;
    Ok(schedule_of(params, changes))
}
