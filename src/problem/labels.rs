//! Labels that tell nodes apart even when their names repeat.

use rustc_hash::FxHashMap;

use super::draft::Node;

/// Each node's label, with its id if another node has the same name.
pub(crate) fn distinct_labels(nodes: &[Node]) -> Vec<String> {
    let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
    for name in nodes.iter().filter_map(|node| node.name.as_deref()) {
        *uses.entry(name).or_default() += 1;
    }
    let label = |node: &Node| match node.name.as_deref() {
        Some(name) if uses[name] > 1 => format!("{name} [{}]", node.key),
        _ => node.label(),
    };
    nodes.iter().map(label).collect()
}
