//! Files about results: designs, runs, histories and traces.

mod design;

pub(crate) use design::DesignFile;
