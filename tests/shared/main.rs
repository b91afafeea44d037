//! Checks on the public instances in `../shared/data`. Run them with `-- --ignored`.

mod colony;
mod data;
mod designs;
mod exact;
#[path = "../cli/expected.rs"]
mod expected;
mod formats;
