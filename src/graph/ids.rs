//! The indices of nodes and of edges, as two types so that one is never taken for the other.

use serde::{Deserialize, Serialize};

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name(u32);

        impl $name {
            /// The id at `index`.
            #[inline]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The index, counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A node's index in its instance.
    NodeId
}

id! {
    /// An edge's index in its instance. Parallel edges have different ids.
    EdgeId
}

/// The edges of a path, in the order in which they are walked.
pub(crate) type Path = Vec<EdgeId>;
