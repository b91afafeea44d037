//! Checks on the public instances in `../shared/data`. Run them with `-- --ignored`.

mod colony;
mod data;
mod designs;
mod exact;
mod formats;
