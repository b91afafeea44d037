//! Finds the loose ends and the points that almost touch a line.

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::Point;
use super::ground::Ground;
use super::junctions::{Junctions, Piece};
use super::stroke::{Approaches, Place};
use crate::graph::{NodeId, UnionFind};
use crate::text::{Message, number};

pub(super) struct NearMiss {
    /// In the file's coordinates.
    pub(super) point: Point,
    gap: f64,
}

pub(super) fn find(junctions: &Junctions, pieces: &[Piece]) -> Vec<NearMiss> {
    let ground = junctions.ground;
    let length =
        |piece: &Piece| piece.course.windows(2).map(|step| ground.gap(step[0], step[1])).sum::<f64>();
    let lengths: Vec<f64> = pieces.iter().map(length).collect();
    let Reach { anywhere, between_parts } = Reach::among(lengths.clone());
    if between_parts <= ground.snap {
        return Vec::new();
    }

    let mut degrees = vec![0_usize; junctions.positions.len()];
    // A short spur is near the line that it hangs from, and misses nothing.
    let mut widest_gaps = vec![anywhere; junctions.positions.len()];
    let mut parts = UnionFind::new(junctions.positions.len());
    for (index, piece) in pieces.iter().enumerate().filter(|(index, piece)| piece.stretch == *index) {
        parts.join(NodeId::new(piece.ends[0]), NodeId::new(piece.ends[1]));
        for end in piece.ends {
            degrees[end] += 1;
            widest_gaps[end] = lengths[index] / 2.0;
        }
    }
    let is_stop = junctions.stops();
    let loose: Vec<Place> =
        (0..degrees.len()).filter(|&place| is_stop[place] && degrees[place] <= 1).collect();
    let tree = junctions.tree_of(loose.iter().copied());
    let mut approaches = Approaches::within(between_parts, &tree, ground);
    let mut gaps: FxHashMap<Place, f64> = FxHashMap::default();
    for stroke in &junctions.strokes {
        // Past the limit of touches, the misses found so far make the point.
        let Ok(found) = approaches.of(stroke) else { break };
        for near in found {
            let (place, gap) = (near.entry.label, near.foot.gap);
            let is_slip =
                gap <= anywhere || !parts.together(NodeId::new(place), NodeId::new(stroke.vertices[0].place));
            if is_slip && gap < widest_gaps[place] {
                let least = gaps.entry(place).or_insert(gap);
                *least = least.min(gap);
            }
        }
    }

    // Loose ends that face each other across one gap are one miss.
    let mut counted: FxHashSet<Place> = FxHashSet::default();
    let mut misses = Vec::new();
    for place in loose {
        let Some(&(mut gap)) = gaps.get(&place) else { continue };
        if !counted.insert(place) {
            continue;
        }
        let point = junctions.positions[place];
        tree.near_point(point, 2.0 * gap, |other, _| {
            if let Some(&other_gap) = gaps.get(&other.label)
                && counted.insert(other.label)
            {
                gap = gap.max(other_gap);
            }
        });
        misses.push(NearMiss { point, gap });
    }
    misses
}

/// The widest gaps that look like a slip of the hand.
#[derive(Default)]
struct Reach {
    /// It is 25 m, but more among long links and less among short ones.
    anywhere: f64,
    /// A gap that leaves the network in two parts is suspect from further away.
    between_parts: f64,
}

impl Reach {
    fn among(mut lengths: Vec<f64>) -> Self {
        if lengths.is_empty() {
            return Self::default();
        }
        let middle = lengths.len() / 2;
        let median = *lengths.select_nth_unstable_by(middle, f64::total_cmp).1;
        let anywhere = (0.005 * median).max(25.0).min(0.25 * median);
        Self { anywhere, between_parts: anywhere.max(0.1 * median) }
    }
}

/// Counts `misses`, and gives the distance that joins them all.
pub(super) fn doubt(misses: &[NearMiss], ground: Ground) -> Option<(Message, f64)> {
    let gaps = || misses.iter().map(|miss| miss.gap);
    let [least, most] = [gaps().reduce(f64::min)?, gaps().reduce(f64::max)?];
    let decade = 10_f64.powf(most.log10().floor() - 1.0);
    let enough = number::plain((1.001 * most / decade).ceil() * decade, 3);
    let [least, most] = [least, most].map(|gap| number::plain(gap, 2));
    let span = if least == most { most } else { format!("{least}–{most}") };
    let gap = if ground.is_in_metres() {
        msg!("length-metres", length = span)
    } else {
        msg!("length-units", length = span)
    };
    let doubt =
        msg!("map-near-misses", count = misses.len(), gap = gap).with_flags(format!("--snap {enough}"));
    Some((doubt.into_doubt(), enough.parse().ok()?))
}
