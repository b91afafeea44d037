//! The types of the values of the import flags, such as `--format` and `--links`.

/// A kind of file. The last four are kinds of table, in text or in a workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum FileFormat {
    /// Hormiga's JSON, or another program's.
    Json,
    /// Lines and points on a map.
    Geojson,
    /// GraphML.
    Graphml,
    /// Gephi's GEXF.
    Gexf,
    /// GML.
    Gml,
    /// SteinLib and PACE.
    Stp,
    /// SNDlib, native or XML.
    Sndlib,
    /// TSPLIB.
    Tsplib,
    /// OR-Library's Steiner problems.
    Orlib,
    /// A link in each row.
    Edges,
    /// A row and a column of costs for each node.
    Matrix,
    /// A node and its neighbours in each row.
    Adjacency,
    /// A place in each row.
    Points,
}

impl FileFormat {
    pub(crate) fn is_table(self) -> bool {
        matches!(self, Self::Edges | Self::Matrix | Self::Adjacency | Self::Points)
    }
}

/// Which pairs of places get a candidate edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CandidateLinks {
    /// Every pair.
    Complete,
    /// Neighbours in the Delaunay triangulation.
    Delaunay,
    /// Each place is paired with this many of its nearest places.
    Nearest(u32),
}

impl CandidateLinks {
    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        let count = text.strip_prefix("nearest:").and_then(|count| count.parse().ok());
        match (text, count) {
            ("complete", _) => Ok(Self::Complete),
            ("delaunay", _) => Ok(Self::Delaunay),
            (_, Some(count @ 1..)) => Ok(Self::Nearest(count)),
            _ => Err("expected “complete”, “delaunay” or “nearest:K”, with K at least 1"),
        }
    }
}

/// Which nodes are terminals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Terminals {
    /// Every node.
    All,
    /// The nodes with these ids or names.
    Named(Vec<String>),
}

impl Terminals {
    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok(Self::All);
        }
        let names: Vec<_> =
            text.split(',').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
        if names.is_empty() { Err("expected “all” or a list of nodes") } else { Ok(Self::Named(names)) }
    }
}

/// Where the edges' costs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CostSource {
    /// The attribute or column with this name.
    Attribute(String),
    /// The distance between the edge's ends, or the length of its line on a map. It is in great-circle
    /// kilometres if positions are geographic.
    Distance,
    /// Every edge costs 1.
    Unit,
}

impl CostSource {
    /// Returns this choice as it is typed after `--cost`.
    pub(crate) fn keyword(&self) -> &str {
        match self {
            Self::Attribute(name) => name,
            Self::Distance => "distance",
            Self::Unit => "unit",
        }
    }

    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        match text {
            "" => Err("expected an attribute's name, “distance” or “unit”"),
            "distance" => Ok(Self::Distance),
            "unit" => Ok(Self::Unit),
            name => Ok(Self::Attribute(name.to_owned())),
        }
    }
}

/// What to make of an edge from A to B and another from B to A.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum OppositeEdges {
    /// The two directions of one link.
    Merge,
    /// Two parallel links.
    Keep,
}

/// What stands for “no link” in a matrix, besides an empty cell and the usual marks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoLink {
    /// No number stands for “no link”, so a 0 is a cost.
    None,
    /// A cell with this text or this number means “no link”.
    Value(String),
}

impl NoLink {
    /// Returns this choice as it is typed after `--no-link`.
    pub(crate) fn keyword(&self) -> &str {
        match self {
            Self::None => "none",
            Self::Value(value) => value,
        }
    }

    pub(crate) fn parse(text: &str) -> Result<Self, &'static str> {
        match text.trim() {
            "" => Err("expected a value or “none”"),
            "none" => Ok(Self::None),
            value => Ok(Self::Value(value.to_owned())),
        }
    }
}

/// What to do with a link's endpoint that is missing from the table or list of nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum UnlistedNodes {
    /// It becomes a node.
    Add,
    /// The file is refused.
    Refuse,
}

/// What to do with the counts of nodes and links that a file gives above its links.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Counts {
    /// The links that are there are read.
    Ignore,
    /// The file is refused if they disagree.
    Check,
}

/// What to do with the rows of a workbook that are hidden or filtered out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum HiddenRows {
    /// They count like any other.
    Read,
    /// They are left out.
    Skip,
}

/// What separates a number's whole part from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum DecimalMark {
    /// A point, as in 1,234.5.
    Point,
    /// A comma, as in 1.234,5.
    Comma,
}
