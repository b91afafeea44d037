//! Loads an instance from a file, or keeps the file in memory to import it with different options.

use std::path::{Path, PathBuf};

use super::decode::read_bytes;
use super::error::ReadError;
use super::import::{Imported, import};
use super::interpretation::Interpretation;
use super::limits::Limit;
use super::options::{FileFormat, ImportOptions};
use super::read::{Parsed, TablePreview, parse, preview};
use crate::text::Message;

/// Reads the instance in `path`, in any format that Hormiga knows.
pub fn load(path: &Path, options: &ImportOptions) -> Result<Imported, ReadError> {
    let parsed = parse(path, &read_bytes(path)?, options)?;
    import(path, &parsed, options)
}

/// A file held in memory, so that it can be imported with many different options. The file may be unreadable
/// with the default options.
#[derive(Debug)]
pub(crate) struct Source {
    file: PathBuf,
    bytes: Vec<u8>,
    /// The result of parsing the file with the default options.
    parsed: Result<Parsed, ReadError>,
}

/// The sheets, columns and attributes that the user can choose from in a file, as far as the file could be
/// read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Outline {
    pub(crate) interpretation: Interpretation,
    pub(crate) sheets: Vec<String>,
    pub(crate) table: Option<TablePreview>,
    /// The columns of the node table, if one was given.
    pub(crate) node_columns: Vec<String>,
    /// The attributes that give every edge a valid cost.
    pub(crate) cost_attributes: Vec<String>,
    /// The attributes whose values can all be read as an edge status, such as `yes` or `built`.
    pub(crate) mark_attributes: Vec<String>,
    pub(crate) has_coordinates: bool,
    /// Whether the file lists only places, with no links.
    pub(crate) is_places: bool,
    /// The command-line flags that the import's error or warnings suggest as fixes.
    pub(crate) advice: Vec<String>,
}

impl Source {
    pub(crate) fn read(file: &Path) -> Result<Self, ReadError> {
        Self::from_bytes(file, &read_bytes(file)?)
    }

    pub(crate) fn from_bytes(name: &Path, bytes: &[u8]) -> Result<Self, ReadError> {
        Limit::Bytes.check(bytes.len(), None).map_err(|fault| fault.in_file(name))?;
        let parsed = parse(name, bytes, &ImportOptions::default());
        Ok(Self { file: name.to_owned(), bytes: bytes.to_vec(), parsed })
    }

    pub(crate) fn import(&self, options: &ImportOptions) -> Result<Imported, ReadError> {
        self.with_parsed(options, |parsed| import(&self.file, parsed?, options))
    }

    /// Does what [`Self::import`] does, and also returns what a person needs to see to make other choices.
    pub(crate) fn import_with_outline(
        &self,
        options: &ImportOptions,
    ) -> (Result<Imported, ReadError>, Outline) {
        self.with_parsed(options, |parsed| {
            let imported = parsed.clone().and_then(|parsed| import(&self.file, parsed, options));
            let mut outline = parsed.map(Outline::of).unwrap_or_default();
            if let Ok(imported) = &imported {
                outline.interpretation = imported.interpretation.clone();
                outline.has_coordinates |= imported.instance.nodes().iter().any(|node| node.pos.is_some());
            }
            (outline.sheets, outline.table) =
                preview(&self.bytes, &outline.interpretation.as_options(options));
            let node_table = options.node_table.as_deref().and_then(|table| read_bytes(table).ok());
            let as_places = ImportOptions {
                format: Some(FileFormat::Points),
                encoding: options.encoding.clone(),
                ..ImportOptions::default()
            };
            outline.node_columns =
                node_table.and_then(|bytes| preview(&bytes, &as_places).1).unwrap_or_default().names;
            let refusal = imported.as_ref().err().map(ReadError::message);
            let lines = imported.iter().flat_map(|imported| &imported.report).chain(&refusal);
            outline.advice = lines.filter_map(Message::flags).map(str::to_owned).collect();
            (imported, outline)
        })
    }

    /// Whether the file lacks requirements or costs, or cannot be read without some choice.
    pub(crate) fn leaves_choices(&self) -> bool {
        let Ok(Parsed { is_own, requirements, cost, links, unlisted, .. }) = &self.parsed else {
            return true;
        };
        !unlisted.is_empty() || !is_own && (requirements.is_none() || cost.is_none() && !links.is_empty())
    }

    /// Whether the file is Hormiga's JSON with no extra fields, so that saving over it loses nothing.
    pub(crate) fn is_own_format(&self) -> bool {
        self.parsed.as_ref().is_ok_and(|parsed| parsed.is_own)
            && super::own_fields::has_only_own_fields(&self.bytes)
    }

    fn with_parsed<T>(
        &self,
        options: &ImportOptions,
        then: impl FnOnce(Result<&Parsed, ReadError>) -> T,
    ) -> T {
        if options.for_parsing() == ImportOptions::default() {
            then(self.parsed.as_ref().map_err(Clone::clone))
        } else {
            then(parse(&self.file, &self.bytes, options).as_ref().map_err(Clone::clone))
        }
    }
}

impl Outline {
    /// Returns the first value that the import's error or warnings suggest for `flag`, if any.
    pub(crate) fn advised(&self, flag: &str) -> Option<&str> {
        self.advised_values(flag).next()
    }

    pub(crate) fn advised_values<'o>(&'o self, flag: &str) -> impl Iterator<Item = &'o str> {
        let ways = self.advice.iter().flat_map(|advice| advice.split(" or "));
        ways.filter_map(move |way| Some(way.strip_prefix(flag)?.trim().trim_matches(['"', '\''])))
    }

    fn of(parsed: &Parsed) -> Self {
        Self {
            interpretation: parsed.interpretation.clone(),
            cost_attributes: parsed.attributes.usable(parsed.links.len()).map(str::to_owned).collect(),
            mark_attributes: parsed.attributes.marking().map(str::to_owned).collect(),
            has_coordinates: parsed.nodes.iter().any(|node| node.pos.is_some()),
            is_places: parsed.is_places,
            ..Self::default()
        }
    }
}
