//! Files about results: designs, runs, histories and traces.

mod design;
mod history;
mod run;
mod saved_design;
mod saved_schedule;
mod summary;
mod trace;

pub(crate) use design::DesignFile;
pub(crate) use run::SavedRun;
pub(crate) use saved_design::SavedDesign;
pub(crate) use summary::RunSummary;
pub(crate) use trace::write_trace;
