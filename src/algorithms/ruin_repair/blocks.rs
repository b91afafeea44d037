//! Repairs a design in which pairs of terminals need two node-disjoint paths.
//!
//! Removing edges breaks a block (a biconnected component) into a tree of smaller blocks. The nodes where
//! edges were removed are at that tree's leaves, so a second path between two such nodes mends the most at
//! once.

use rand::rngs::ChaCha8Rng;
use rand::seq::{IteratorRandom, SliceRandom};

use super::noise::NoisyPrices;
use super::working_design::WorkingDesign;
use crate::graph::{Blocks, Disjoint, NodeId};
use crate::problem::Requirement;
use crate::search::Unfinished;

/// Adds paths to the design until every pair of terminals has the paths that it requires.
pub(super) fn repair(
    working: &mut WorkingDesign<'_>,
    prices: &NoisyPrices<'_>,
    rng: &mut ChaCha8Rng,
) -> Result<(), Unfinished> {
    let mut gaps: Vec<NodeId> = working.touched.clone();
    gaps.retain(|&node| working.required.demand(node) == 2);
    gaps.shuffle(rng);
    loop {
        let blocks = Blocks::of(&working.design);
        if working.short_pairs(&blocks).next().is_none() {
            return Ok(());
        }
        let pair = gaps_apart(&gaps, &blocks).or_else(|| working.short_pairs(&blocks).choose(rng));
        working.connect(pair.ok_or(Unfinished::NoGain)?, prices)?;
    }
}

/// Finds two of `gaps`, the nodes where edges were removed, that are not in the same biconnected block.
fn gaps_apart(gaps: &[NodeId], blocks: &Blocks) -> Option<Requirement> {
    gaps.iter().enumerate().find_map(|(index, &a)| {
        let is_apart = |&&b: &&NodeId| a != b && blocks.paths_up_to_two(a, b, Disjoint::Node) < 2;
        gaps[index + 1..].iter().find(is_apart).map(|&b| Requirement { a, b, paths: 2 })
    })
}
