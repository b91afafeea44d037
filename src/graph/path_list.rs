//! Several paths in one block of memory.

use super::ids::EdgeId;

#[derive(Clone, Debug, Default)]
pub(crate) struct PathList {
    edges: Vec<EdgeId>,
    ends: Vec<u32>,
}

impl PathList {
    pub(super) fn clear(&mut self) {
        self.edges.clear();
        self.ends.clear();
    }

    #[inline]
    pub(super) fn push<'a>(&mut self, stretches: impl Iterator<Item = &'a [EdgeId]>) {
        for stretch in stretches {
            for &edge in stretch {
                self.edges.push(edge);
            }
        }
        self.ends.push(self.edges.len() as u32);
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[EdgeId]> {
        let mut start = 0;
        self.ends
            .iter()
            .map(move |&end| &self.edges[std::mem::replace(&mut start, end as usize)..end as usize])
    }

    /// The number of bytes that the paths take.
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.edges[..]) + size_of_val(&self.ends[..])
    }
}
