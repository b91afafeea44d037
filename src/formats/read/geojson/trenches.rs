//! Finds the lines that are drawn side by side. They count as separate paths, but may be two cables in
//! one trench, which one cut breaks.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::Point;
use super::ground::Ground;
use super::stroke::{Graze, Place, Stroke};
use crate::text::{Message, number};

/// Two lines only count as sharing a trench if they run side by side for this many times the greatest trench
/// width. Lines that diverge at a narrow angle are also close for a short way.
const SHORTEST: f64 = 15.0;

/// A suspected shared trench: all the sections along which two lines run side by side.
#[derive(Clone, Copy)]
pub(super) struct Trench {
    /// One point of the trench, in the file's coordinates.
    point: Point,
    length: f64,
    width: f64,
}

/// Finds the pairs of lines that run side by side for long enough to share a trench. Only the segments in
/// `grazes`, which have another line's vertex close beside them, need to be compared.
pub(super) fn find(strokes: &[Stroke], grazes: &[Graze], ground: Ground) -> Vec<Trench> {
    let mut grazes_at: FxHashMap<Place, Vec<&Graze>> = FxHashMap::default();
    for graze in grazes {
        grazes_at.entry(graze.place).or_default().push(graze);
    }
    let mut by_features: BTreeMap<[usize; 2], Trench> = BTreeMap::new();
    let mut measured = FxHashSet::default();
    for stroke in strokes {
        for ends in stroke.vertices.windows(2) {
            let segment = [ends[0].point, ends[1].point];
            for graze in ends.iter().filter_map(|end| grazes_at.get(&end.place)).flatten() {
                let Some(found) = beside(segment, graze.segment, ground) else { continue };
                // The same two segments can be found from any of their four ends, so each pair is measured
                // only once.
                let mut pair = [segment, graze.segment].map(|ends| ends.map(|end| end.map(f64::to_bits)));
                pair.sort_unstable();
                if measured.insert(pair) {
                    let features = [stroke.feature.min(graze.feature), stroke.feature.max(graze.feature)];
                    let trench = by_features.entry(features).or_insert(Trench { length: 0.0, ..found });
                    trench.length += found.length;
                    trench.width = trench.width.max(found.width);
                }
            }
        }
    }
    by_features.into_values().filter(|trench| trench.length >= SHORTEST * ground.widest_trench).collect()
}

/// Returns the part of `other` that runs alongside `segment`, if the two are close there but do not coincide.
fn beside(segment: [Point; 2], other: [Point; 2], ground: Ground) -> Option<Trench> {
    let [first, last] = segment.map(|end| ground.foot(end, other).point);
    let width = ground.foot(first, segment).gap.max(ground.foot(last, segment).gap);
    let length = ground.gap(first, last);
    if length > ground.tolerance && ground.tolerance < width && width <= ground.widest_trench {
        Some(Trench { point: first, length, width })
    } else {
        None
    }
}

/// Returns a warning that counts the lines running side by side, and suggests a `--trench` width that merges
/// them.
pub(super) fn doubt(trenches: &[Trench], ground: Ground) -> Option<Message> {
    let longest = trenches.iter().max_by(|one, other| one.length.total_cmp(&other.length))?;
    let width = trenches.iter().map(|trench| trench.width).fold(0.0, f64::max);
    let doubt = msg!(
        "map-side-by-side",
        count = trenches.len(),
        gap = ground.with_unit(number::plain(width, 2)),
        length = ground.with_unit(number::plain(longest.length, 3)),
        point = longest.point.map(|axis| number::plain(axis, 7)).join(", ")
    );
    // The suggested width is doubled, because parallel lines are further apart at the corners of a bend.
    Some(doubt.with_flags(format!("--trench {}", number::plain(2.0 * width, 2))).into_doubt())
}
