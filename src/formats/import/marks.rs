//! Marks the edges that are built, and those that are excluded.

use crate::formats::error::{Fault, Reading};
use crate::formats::options::ImportOptions;
use crate::formats::read::Parsed;
use crate::graph::EdgeId;
use crate::problem::{Draft, EdgeStatus};
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// Sets each edge's status to built, excluded or candidate. `draft` and `parsed` must have the same edges in
/// the same order.
///
/// An attribute chosen with `--built` or `--excluded` replaces the file's own marks of that kind. A value
/// that names a status, such as `excluded`, keeps its meaning under either flag.
pub(super) fn apply(
    draft: &mut Draft,
    parsed: &Parsed,
    options: &ImportOptions,
    report: &mut Vec<Message>,
) -> Reading {
    debug_assert_eq!(draft.edges.len(), parsed.links.len());
    let built =
        options.built.as_deref().filter(|&name| name != "all" || parsed.attributes.find(name).is_some());
    let are_all_built = built.is_none() && (options.built.is_some() || options.strengthen);
    let excluded = options.excluded.as_deref();
    let is_status =
        |name: &str| parsed.attribute(name).is_some_and(|found| found.name.eq_ignore_ascii_case("status"));
    if !built.into_iter().chain(excluded).any(is_status) {
        report.extend(parsed.details.status_ignored.clone());
    }
    let chosen = [
        excluded.map(|name| statuses(parsed, name, EdgeStatus::Excluded)).transpose()?,
        built.map(|name| statuses(parsed, name, EdgeStatus::Built)).transpose()?,
    ];
    for (edge, link) in parsed.links.iter().enumerate() {
        let stated = draft.details.get(edge).map(|detail| detail.status);
        let is_marked = |status: EdgeStatus, attribute: Option<&str>| {
            attribute.is_none() && stated == Some(status)
                || chosen.iter().flatten().any(|statuses| statuses[edge] == status)
        };
        let is_excluded = is_marked(EdgeStatus::Excluded, excluded);
        let is_built = if are_all_built { !is_excluded } else { is_marked(EdgeStatus::Built, built) };
        let status = match (is_built, is_excluded) {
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

fn statuses(parsed: &Parsed, name: &str, yes: EdgeStatus) -> Reading<Vec<EdgeStatus>> {
    match parsed.attribute(name) {
        Some(attribute) => attribute.statuses(yes, parsed.links.len()),
        // A column that is empty throughout marks nothing.
        None if parsed.has_column(name) => Ok(vec![EdgeStatus::Candidate; parsed.links.len()]),
        None => Err(msg!(
            "mark-no-such-attribute",
            name = excerpt(name),
            list = some_of(parsed.attributes.marking().chain(["all"]))
        )
        .into()),
    }
}

pub(super) fn status_of(draft: &Draft, edge: usize) -> EdgeStatus {
    draft.details.get(edge).map(|detail| detail.status).unwrap_or_default()
}

/// Returns a note that counts the built and the excluded edges, or `None` if there are none.
pub(super) fn tally(draft: &Draft) -> Option<Message> {
    let count = |status| draft.details.iter().filter(|detail| detail.status == status).count();
    let built = count(EdgeStatus::Built);
    let excluded = count(EdgeStatus::Excluded);
    (built + excluded > 0).then(|| msg!("marks-read", built = built, excluded = excluded))
}
