//! From bytes to what they say: a file for each format, and the parts that formats share.

mod attributes;
mod builder;
mod directory;
mod header;
mod json;
mod json_stream;
mod orlib;
mod pairs;
mod parsed;
mod stp;
mod traits;
mod value;
mod vocabulary;
mod word;

use std::path::Path;

pub(super) use directory::Directory;
pub(super) use parsed::{Link, Parsed, lists_both_directions};
pub(super) use value::key_of;
pub(super) use vocabulary::cost_rank;

use super::decode::decode;
use super::error::ReadError;
use super::options::ImportOptions;

pub(super) fn parse(file: &Path, bytes: &[u8], options: &ImportOptions) -> Result<Parsed, ReadError> {
    let decoded = decode(bytes, options.encoding.as_deref()).map_err(|fault| fault.in_file(file))?;
    let text = &*decoded.text;
    let parsed = if text.trim_start().starts_with('{') {
        json::read(text)
    } else if orlib::is_likely(text) {
        orlib::read(text, options.problem)
    } else {
        stp::read(text)
    };
    let mut parsed = parsed.map_err(|fault| fault.in_file(file))?;
    parsed.report.extend(decoded.guess);
    Ok(parsed)
}
