//! The project's own files as text.

use std::fs;
use std::path::{Path, PathBuf};

pub(crate) fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("the folder exists").flatten().map(|entry| entry.path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

pub(crate) fn word(text: &str) -> String {
    text.chars().take_while(|&letter| letter.is_alphanumeric() || "-_".contains(letter)).collect()
}
