//! Requirements given pair by pair, which must not contradict each other.

use rustc_hash::FxHashMap;

use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::graph::NodeId;
use crate::problem::{Node, Requirement, Requirements};
use crate::text::quote::excerpt;

/// Turns `pairs` into requirements, and refuses pairs that contradict each other. Each pair comes with its
/// line number, for the error.
pub(super) fn consistent(pairs: &[(Requirement, usize)], nodes: &[Node]) -> Reading<Requirements> {
    let label = |node: NodeId| excerpt(nodes[node.index()].label());
    let mut first_said = FxHashMap::default();
    for &(pair @ Requirement { a, b, paths }, line) in pairs {
        if a == b && paths > 0 {
            return Err(Fault::at(line, msg!("instance-requirement-to-itself", id = label(a))));
        }
        let (known, known_line) = *first_said.entry(pair.ends()).or_insert((paths, line));
        if known != paths {
            let a = label(a);
            let b = label(b);
            let cause = msg!("pair-conflict", a = a, b = b, paths = paths, known = known, line = known_line);
            return Err(Fault::at(line, cause));
        }
        Limit::Pairs.check(first_said.len(), line)?;
    }
    Ok(pairs.iter().map(|&(pair, _)| pair).collect())
}
