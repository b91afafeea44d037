//! Marks the edges that are built, and those that are excluded.

use crate::formats::error::{Fault, Reading};
use crate::formats::options::ImportOptions;
use crate::formats::read::Parsed;
use crate::graph::EdgeId;
use crate::problem::{Draft, EdgeStatus};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// The edges of `draft` are those of `parsed`, in the same order. A chosen attribute replaces the
/// file's own marks of that kind.
pub(super) fn apply(draft: &mut Draft, parsed: &Parsed, options: &ImportOptions) -> Reading {
    let stated = |status: EdgeStatus| {
        (0..parsed.links.len())
            .map(|edge| draft.details.get(edge).is_some_and(|detail| detail.status == status))
            .collect()
    };
    let is_excluded: Vec<bool> = match &options.excluded {
        Some(name) => marks(parsed, name, EdgeStatus::Excluded)?,
        None => stated(EdgeStatus::Excluded),
    };
    let is_built: Vec<bool> = match options.built.as_deref() {
        Some(name) if name != "all" || parsed.attributes.find(name).is_some() => {
            marks(parsed, name, EdgeStatus::Built)?
        }
        None if !options.strengthen => stated(EdgeStatus::Built),
        _ => is_excluded.iter().map(|is_excluded| !is_excluded).collect(),
    };
    for (edge, link) in parsed.links.iter().enumerate() {
        let status = match (is_built[edge], is_excluded[edge]) {
            (true, true) => return Err(Fault::at(link.line, msg!("mark-both"))),
            (true, false) => EdgeStatus::Built,
            (false, true) => EdgeStatus::Excluded,
            (false, false) if edge < draft.details.len() => EdgeStatus::Candidate,
            (false, false) => continue,
        };
        draft.detail_mut(EdgeId::new(edge)).status = status;
    }
    Ok(())
}

fn marks(parsed: &Parsed, name: &str, status: EdgeStatus) -> Reading<Vec<bool>> {
    match parsed.attribute(name) {
        Some(attribute) => attribute.marks(status, parsed.links.len()),
        // A column that is empty throughout marks nothing.
        None if parsed.has_column(name) => Ok(vec![false; parsed.links.len()]),
        None => Err(msg!(
            "mark-no-such-attribute",
            name = excerpt(name),
            list = some_of(parsed.attributes.marking().chain(["all"]))
        )
        .into()),
    }
}

/// How many edges are marked, unless none is.
pub(super) fn tally(draft: &Draft) -> Option<Message> {
    let count = |status| draft.details.iter().filter(|detail| detail.status == status).count();
    let (built, excluded) = (count(EdgeStatus::Built), count(EdgeStatus::Excluded));
    (built + excluded > 0).then(|| msg!("marks-read", built = built, excluded = excluded))
}
