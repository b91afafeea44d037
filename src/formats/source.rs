//! A file that has been read, before any choice is made about it.

use std::path::{Path, PathBuf};

use super::decode::read_bytes;
use super::error::ReadError;
use super::import::{Imported, import};
use super::options::ImportOptions;
use super::read::{Parsed, parse};

/// Reads the instance in `path`, in any format that Hormiga knows.
pub fn load(path: &Path, options: &ImportOptions) -> Result<Imported, ReadError> {
    let parsed = parse(path, &read_bytes(path)?, options)?;
    import(path, &parsed, options)
}

/// One parsed file, from which many sets of choices can be tried.
#[derive(Debug)]
pub(crate) struct Source {
    file: PathBuf,
    bytes: Vec<u8>,
    parsed: Parsed,
}

impl Source {
    pub(crate) fn read(file: &Path) -> Result<Self, ReadError> {
        Self::from_bytes(file, &read_bytes(file)?)
    }

    pub(crate) fn from_bytes(name: &Path, bytes: &[u8]) -> Result<Self, ReadError> {
        let parsed = parse(name, bytes, &ImportOptions::default())?;
        Ok(Self { file: name.to_owned(), bytes: bytes.to_vec(), parsed })
    }

    pub(crate) fn import(&self, options: &ImportOptions) -> Result<Imported, ReadError> {
        if options.affect_parsing() {
            import(&self.file, &parse(&self.file, &self.bytes, options)?, options)
        } else {
            import(&self.file, &self.parsed, options)
        }
    }

    /// Whether the file lacks requirements or costs.
    pub(crate) fn leaves_choices(&self) -> bool {
        let Parsed { is_own, requirements, cost, links, .. } = &self.parsed;
        !is_own && (requirements.is_none() || cost.is_none() && !links.is_empty())
    }

    /// Whether it is our JSON and no more, which loses nothing by being saved over.
    pub(crate) fn is_own_format(&self) -> bool {
        self.parsed.is_own && super::own_fields::has_only_own_fields(&self.bytes)
    }

    /// The attributes that give every edge a valid cost.
    pub(crate) fn cost_attributes(&self) -> Vec<String> {
        self.parsed.attributes.usable(self.parsed.links.len()).map(str::to_owned).collect()
    }

    /// Whether any node has a position.
    pub(crate) fn has_coordinates(&self) -> bool {
        self.parsed.nodes.iter().any(|node| node.pos.is_some())
    }
}
