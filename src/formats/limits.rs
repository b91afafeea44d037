//! The most that a file may hold. `docs/formats.md` states the limits that real networks can reach.
//!
//! The readers also refuse XML that defines entities, and a declared number of nodes that exceeds the file's
//! size in bytes by more than 10,000.

use super::error::{Fault, Reading};
use crate::platform::threads::give_way_sometimes;

#[derive(Clone, Copy, Debug)]
pub(super) enum Limit {
    Bytes,
    /// A workbook's bytes once unpacked, and those of its cells as text.
    UnpackedBytes,
    /// Cells in the rectangle that a sheet's values span.
    SheetCells,
    MatrixRows,
    Nodes,
    Edges,
    /// Terminal pairs that are listed one by one. A group of terminals counts in proportion to its members.
    Pairs,
    Nesting,
    /// Columns of a table, and differently named attributes of edges.
    Attributes,
    /// The number of values nested in one element of a JSON or GML file, such as a node or an edge.
    Values,
    /// Bytes in the name of an attribute, or in a default value.
    NameLength,
    /// How often the lines of a map pass over a point feature or over another line's vertex.
    Touches,
}

impl Limit {
    pub(super) const fn most(self) -> usize {
        match self {
            Self::Bytes | Self::UnpackedBytes => 256 << 20,
            Self::SheetCells => 20_000_000,
            Self::MatrixRows => 2000,
            Self::Nodes => 250_000,
            Self::Edges | Self::Pairs | Self::Values => 2_000_000,
            Self::Nesting => 100,
            Self::Attributes => 10_000,
            Self::NameLength => 1000,
            Self::Touches => 5_000_000,
        }
    }

    pub(super) fn check(self, count: usize, line: impl Into<Option<usize>>) -> Reading {
        // Every reader checks limits throughout a file, so this is a good place to let other work run in the
        // browser.
        give_way_sometimes();
        let most = self.most();
        if count <= most {
            return Ok(());
        }
        let cause = match self {
            Self::Bytes => msg!("limit-bytes", most = most >> 20),
            Self::UnpackedBytes => msg!("limit-unpacked", most = most >> 20),
            Self::SheetCells => msg!("limit-cells", most = most),
            Self::MatrixRows => msg!("limit-matrix", most = most),
            Self::Nodes => msg!("limit-nodes", most = most),
            Self::Edges => msg!("limit-edges", most = most),
            Self::Pairs => msg!("limit-pairs", most = most),
            Self::Nesting => msg!("limit-nesting", most = most),
            Self::Attributes => msg!("limit-attributes", most = most),
            Self::NameLength => msg!("limit-name", most = most),
            Self::Values => msg!("limit-values", most = most),
            Self::Touches => msg!("limit-touches", most = most),
        };
        Err(Fault { line: line.into(), cause })
    }

    /// Refuses `text` if `marker` occurs more often than this limit allows. Counting is far quicker than
    /// parsing up to the limit.
    pub(super) fn check_markers(self, text: &str, marker: &str) -> Reading {
        if text.len() / marker.len() <= self.most() {
            return Ok(());
        }
        match text.match_indices(marker).nth(self.most()) {
            Some((offset, _)) => self.check(usize::MAX, text[..offset].matches('\n').count() + 1),
            None => Ok(()),
        }
    }
}
