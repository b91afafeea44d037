//! Finds the lines that are drawn side by side. They count as separate paths, but may be two cables in
//! one trench, which one cut breaks.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::Point;
use super::ground::Ground;
use super::stroke::{Graze, Place, Stroke};
use crate::text::{Message, number};

/// Lines that part at a narrow angle are close for a while too, so a trench must be this many times as
/// long as the widest one is wide.
const SHORTEST: f64 = 15.0;

/// All the stretches on which two lines run side by side.
#[derive(Clone, Copy)]
pub(super) struct Trench {
    /// The file's coordinates of one spot in it.
    point: Point,
    length: f64,
    width: f64,
}

/// Finds the pairs of lines that run side by side for long enough to share a trench. Where two segments
/// do so, an end of one lies close beside the other, so only the segments in `grazes` need to be
/// compared.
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
                // Each end of each of the two segments may have led here.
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

/// The part of `other` that is abreast of `segment`, if the two are close all along it and are not one course.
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

/// Counts `trenches`, and gives a width that makes one course of each.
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
    // The corners of a bend are further apart than the lines that lead to it.
    Some(doubt.with_flags(format!("--trench {}", number::plain(2.0 * width, 2))).into_doubt())
}
