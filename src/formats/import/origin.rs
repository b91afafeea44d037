//! Repairs map lines that end at (0, 0), a stand-in for an unknown position, once a table of nodes gives the
//! real position.

use crate::formats::read::Parsed;
use crate::graph::EdgeId;
use crate::problem::Draft;
use crate::text::Message;

type Point = [f64; 2];

const ORIGIN: Point = [0.0; 2];

/// Redraws each line that ends at (0, 0) to the position that the node table gives for that end. If the table
/// and the map use different kinds of coordinates, returns a warning instead.
pub(super) fn redraw(draft: &mut Draft, parsed: &Parsed) -> Option<Message> {
    let links = 0..parsed.lengths.len();
    if draft.coordinates != parsed.coordinates {
        let is_stuck = links.into_iter().any(|link| corrected_ends(draft, parsed, link) != [None; 2]);
        return is_stuck.then(|| msg!("lines-at-origin").into_doubt());
    }
    for link in links {
        if let Some(course) = corrected_course(draft, parsed, link).filter(|course| course.len() > 2) {
            draft.detail_mut(EdgeId::new(link)).course = Some(course.into());
        }
    }
    None
}

/// The length of `link` along its line, if it is a line on a map.
pub(super) fn length(draft: &Draft, parsed: &Parsed, link: usize) -> Option<f64> {
    let as_drawn = *parsed.lengths.get(link)?;
    Some(corrected_course(draft, parsed, link).map_or(as_drawn, |course| {
        course.windows(2).map(|step| draft.coordinates.distance(step[0], step[1])).sum()
    }))
}

/// Returns the new position of each end of `link` that is at (0, 0) in the file and that the node table has
/// moved.
fn corrected_ends(draft: &Draft, parsed: &Parsed, link: usize) -> [Option<Point>; 2] {
    [parsed.links[link].source, parsed.links[link].target].map(|end| {
        let was_at_origin = parsed.nodes[end.index()].pos == Some(ORIGIN);
        draft.nodes[end.index()].known_position().filter(|&now| was_at_origin && now != ORIGIN)
    })
}

fn corrected_course(draft: &Draft, parsed: &Parsed, link: usize) -> Option<Vec<Point>> {
    if draft.coordinates != parsed.coordinates {
        return None;
    }
    let [source, target] = corrected_ends(draft, parsed, link);
    let either = source.or(target)?;
    let drawn = parsed.details.of_link.get(link).and_then(|detail| detail.course.as_ref());
    let mut course = if let Some(course) = drawn {
        course.to_vec()
    } else {
        let ends = [parsed.links[link].source, parsed.links[link].target];
        vec![parsed.nodes[ends[0].index()].pos?, parsed.nodes[ends[1].index()].pos?]
    };
    // A line may be drawn from its target to its source, so a tip at (0, 0) takes whichever end was
    // corrected.
    for (tip, corrected) in [(0, source), (course.len() - 1, target)] {
        if course[tip] == ORIGIN {
            course[tip] = corrected.unwrap_or(either);
        }
    }
    Some(course)
}
