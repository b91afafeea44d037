//! Finds the unconnected line ends and the point features that almost touch a line.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::Point;
use super::ground::Ground;
use super::junctions::{Junctions, Piece};
use super::stroke::{Approaches, Place};
use crate::formats::median;
use crate::graph::{NodeId, UnionFind};
use crate::text::{Message, number};

pub(super) struct NearMiss {
    /// The position of the line end or point feature that almost touches a line, in the file's coordinates.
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
    // A short dead-end branch is always near the line that it starts from. So a gap only counts if it is less
    // than half the branch's length.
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
    let mut slips = Vec::new();
    for stroke in &junctions.strokes {
        // If the search hits its work limit, the near misses found so far are enough for the warning.
        let Ok(found) = approaches.of(stroke) else { break };
        for near in found {
            let place = near.entry.label;
            let gap = near.foot.gap;
            let is_slip =
                gap <= anywhere || !parts.together(NodeId::new(place), NodeId::new(stroke.vertices[0].place));
            if is_slip && gap < widest_gaps[place] {
                slips.push(Slip { place, line: stroke.tips().map(|tip| tip.place), gap });
            }
        }
    }
    let gaps = real_gaps(slips, parts, anywhere, junctions);

    // Two unconnected line ends that face each other across one gap count as one near miss.
    let mut counted: FxHashSet<Place> = FxHashSet::default();
    let mut misses = Vec::new();
    for place in loose {
        let Some(&Slip { mut gap, .. }) = gaps.get(&place) else { continue };
        if !counted.insert(place) {
            continue;
        }
        let point = junctions.positions[place];
        tree.near_point(point, 2.0 * gap, |other, _| {
            if let Some(slip) = gaps.get(&other.label)
                && counted.insert(other.label)
            {
                gap = gap.max(slip.gap);
            }
        });
        misses.push(NearMiss { point, gap });
    }
    misses
}

/// An unconnected line end or a point feature, and a line that passes near it.
#[derive(Clone, Copy)]
struct Slip {
    place: Place,
    /// The two ends of the line that passes near `place`.
    line: [Place; 2],
    gap: f64,
}

/// Keeps the narrowest gap at each unconnected end, and drops the gaps that closing a much narrower one would
/// fix. Advising a `--snap` that wide would also join ends that were drawn correctly.
fn real_gaps(
    mut slips: Vec<Slip>,
    mut parts: UnionFind,
    anywhere: f64,
    junctions: &Junctions,
) -> FxHashMap<Place, Slip> {
    const MUCH_WIDER: f64 = 3.0;
    slips.sort_by(|one, other| one.gap.total_cmp(&other.gap));
    let mut real: FxHashMap<Place, Slip> = FxHashMap::default();
    let mut still_open: VecDeque<Slip> = VecDeque::new();
    for slip in slips {
        let is_much_narrower = |other: &Slip| MUCH_WIDER * other.gap < slip.gap;
        while let Some(closed) = still_open.front().copied().filter(is_much_narrower) {
            parts.join(NodeId::new(closed.place), NodeId::new(closed.line[0]));
            still_open.pop_front();
        }
        let is_joined =
            slip.gap > anywhere && parts.together(NodeId::new(slip.place), NodeId::new(slip.line[0]));
        // If the other line almost ends on this end's own line, this end is just a short overshoot past that
        // junction.
        let is_spur = slip.line.iter().filter_map(|end| real.get(end)).any(|other| {
            let apart =
                junctions.ground.gap(junctions.positions[slip.place], junctions.positions[other.place]);
            is_much_narrower(other) && other.line.contains(&slip.place) && apart <= 2.0 * slip.gap
        });
        if !is_joined && !is_spur && !real.contains_key(&slip.place) {
            real.insert(slip.place, slip);
            still_open.push_back(slip);
        }
    }
    real
}

/// The widest gaps between lines that still look like drawing mistakes.
#[derive(Default)]
struct Reach {
    /// Any gap up to this width counts as a near miss. The width is 25 m, but more on a map of long links
    /// and less on a map of short ones.
    anywhere: f64,
    /// A gap up to this width counts as a near miss if it separates two disconnected parts of the network.
    between_parts: f64,
}

impl Reach {
    fn among(lengths: Vec<f64>) -> Self {
        let Some(median) = median(lengths) else { return Self::default() };
        let anywhere = (0.005 * median).max(25.0).min(0.25 * median);
        Self { anywhere, between_parts: anywhere.max(0.1 * median) }
    }
}

/// Returns a warning that counts the lines that almost touch, and suggests a `--snap` distance that joins
/// them all.
pub(super) fn doubt(misses: &[NearMiss], ground: Ground) -> Option<Message> {
    let gaps = || misses.iter().map(|miss| miss.gap);
    let [least, most] = [gaps().reduce(f64::min)?, gaps().reduce(f64::max)?];
    let decade = 10_f64.powf(most.log10().floor() - 1.0);
    let enough = number::plain((1.001 * most / decade).ceil() * decade, 3);
    let [least, most] = [least, most].map(|gap| number::plain(gap, 2));
    let span = if least == most { most } else { format!("{least}–{most}") };
    let gap = ground.with_unit(span);
    let doubt =
        msg!("map-near-misses", count = misses.len(), gap = gap).with_flags(format!("--snap {enough}"));
    Some(doubt.into_doubt())
}
