//! What release 0.1.0 did, and every later one must: its seeded runs, its output and its library.
//!
//! `recorded.jsonl` holds the release's own answers. To pin another command, add it to
//! `commands.txt`, build commit 5747d3a, and record with that program:
//!
//! ```sh
//! HORMIGA_RELEASED=/path/to/hormiga cargo test --test released record -- --ignored
//! ```

mod commands;
mod library;
mod output;
