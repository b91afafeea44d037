//! Checks on the public instances in `../shared/data`. Run them with `-- --ignored`.

mod data;
mod formats;
