//! A set of one graph's edges.

use fixedbitset::FixedBitSet;

use super::ids::EdgeId;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct EdgeSet(FixedBitSet);

impl EdgeSet {
    /// An empty set for a graph of `edge_count` edges.
    pub(crate) fn new(edge_count: usize) -> Self {
        Self(FixedBitSet::with_capacity(edge_count))
    }

    pub(crate) fn of(edge_count: usize, edges: impl IntoIterator<Item = EdgeId>) -> Self {
        let mut set = Self::new(edge_count);
        set.0.extend(edges.into_iter().map(EdgeId::index));
        set
    }

    #[inline]
    pub(crate) fn contains(&self, edge: EdgeId) -> bool {
        self.0.contains(edge.index())
    }

    /// Adds `edge`, and returns whether it was absent.
    #[inline]
    pub(crate) fn insert(&mut self, edge: EdgeId) -> bool {
        !self.0.put(edge.index())
    }

    #[inline]
    pub(crate) fn remove(&mut self, edge: EdgeId) {
        self.0.remove(edge.index());
    }

    pub(crate) fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    /// The Hamming distance: the number of edges that are in exactly one of the two sets.
    pub(crate) fn distance(&self, other: &Self) -> usize {
        self.0.symmetric_difference_count(&other.0)
    }

    /// The edges, in id order.
    pub(crate) fn iter(&self) -> impl Iterator<Item = EdgeId> + '_ {
        self.0.ones().map(EdgeId::new)
    }

    /// The edges that are here and not in `other`, in id order.
    pub(crate) fn without<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = EdgeId> + 'a {
        self.0.difference(&other.0).map(EdgeId::new)
    }
}
