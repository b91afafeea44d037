//! Positions of nodes and edges, typed so that one is never taken for the other.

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

            /// The position, from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A node's position in its instance.
    NodeId
}

id! {
    /// An edge's position in its instance. Parallel edges have different ids.
    EdgeId
}

/// Edges in walking order.
pub(crate) type Path = Vec<EdgeId>;
