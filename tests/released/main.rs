//! What each release did, and every later one must: its seeded runs, its output and its library.
//!
//! `recorded-VERSION.jsonl` holds that release's own answers. To pin another command, add it to
//! `commands-VERSION.txt`, build the release (0.1.0 is commit 5747d3a, and 0.2.0 is eee4fc5), and
//! record with that program:
//!
//! ```sh
//! HORMIGA_RELEASED=/path/to/hormiga cargo test --test released record -- --ignored
//! ```

mod commands;
mod library_0_1_0;
mod library_0_2_0;
mod output;
