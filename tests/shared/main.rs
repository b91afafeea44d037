//! Checks on the public instances in `../shared/data`. Run them with `-- --ignored`.

mod colony;
mod data;
mod exact;
mod formats;
mod designs;
mod formats;
