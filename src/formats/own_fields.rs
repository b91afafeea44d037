//! Checks that a JSON file has only fields that Hormiga would write back on saving.

use serde::Deserialize;
use serde::de::IgnoredAny;

macro_rules! only_fields {
    ($name:ident: $($field:ident)* $(; $($part:ident: $kind:ty),*)?) => {
        #[derive(Default, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        struct $name {
            $($field: IgnoredAny,)*
            $($($part: $kind,)*)?
        }
    };
}

only_fields!(File: directed multigraph; graph: Header, nodes: Vec<Node>, edges: Vec<Edge>);
only_fields!(Header: format name disjoint coordinates crs cost_unit requirements groups pairs_from_groups);
only_fields!(Node: id name pos position_guessed terminal);
only_fields!(Edge: source target cost cost_guessed status link_id course);

pub(super) fn has_only_own_fields(json: &[u8]) -> bool {
    serde_json::from_slice::<File>(json).is_ok()
}
