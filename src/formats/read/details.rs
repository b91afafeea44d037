//! Reads the edge attributes that Hormiga itself writes: `status`, `link_id`, `cost_guessed` and `course`
//! (the edge's route on a map).

use super::parsed::Parsed;
use super::value::{Fields, Value, key_of};
use crate::formats::error::{Fault, Reading};
use crate::problem::{Course, EdgeDetail, EdgeStatus};
use crate::text::Message;
use crate::text::quote::excerpt;

/// The edges' details as read so far. Other programs also write a `status` attribute, so an unknown status is
/// only judged once it is clear whether Hormiga wrote the file.
#[derive(Debug, Default)]
pub(in crate::formats) struct Details {
    /// Each link's details. The links beyond the end of this list have none.
    pub(in crate::formats) of_link: Vec<EdgeDetail>,
    /// A note that explains why the file's `status` attribute was ignored.
    pub(in crate::formats) status_ignored: Option<Message>,
    /// The first `status` value that Hormiga does not know, with its line number.
    unknown_status: Option<(usize, String)>,
    bad_course: Option<Fault>,
}

impl Details {
    pub(super) fn note(
        &mut self,
        link: usize,
        fields: &Fields<'_>,
        default_status: Option<&str>,
        line: usize,
    ) {
        let field = |name: &str| {
            let found =
                fields.iter().find(|(field, value)| field.eq_ignore_ascii_case(name) && !value.is_blank());
            found.map(|(_, value)| value)
        };
        let mut detail = EdgeDetail::default();
        let default_status = default_status.map(Value::text);
        if let Some(value) = field("status").or(default_status.as_ref()) {
            let word = value.to_string().trim().to_lowercase();
            match EdgeStatus::ALL.into_iter().find(|status| status.keyword() == word) {
                Some(status) => detail.status = status,
                // An exported design writes `new` for a candidate edge that it buys.
                None if word == "new" => {}
                None => _ = self.unknown_status.get_or_insert_with(|| (line, excerpt(value))),
            }
        }
        detail.link_id = field("link_id").or_else(|| field("id")).map(|id| key_of(&id.to_string()));
        if let Some(value) = field("course") {
            detail.course = course(value);
            if detail.course.is_none() {
                self.bad_course.get_or_insert(Fault::expected("[[x, y], [x, y], …]", value, line));
            }
        }
        if field("cost_guessed").is_some_and(|value| value.flag().unwrap_or(false)) {
            detail.guessed_cost = field("cost").and_then(Value::number);
        }
        if detail != *EdgeDetail::PLAIN {
            self.of_link.resize(link, EdgeDetail::default());
            self.of_link.push(detail);
        }
    }
}

impl Parsed {
    /// Deals with unknown statuses and malformed edge routes once the whole file is read. `format` is the
    /// version of Hormiga's format, if the file states one. Both faults are errors in version 2. An unknown
    /// status is also an error in version 1, if some edge is built or excluded.
    pub(super) fn settle_details(&mut self, format: Option<u32>) -> Reading {
        let Details { of_link, status_ignored, unknown_status, bad_course } = &mut self.details;
        let is_format_2 = format == Some(2);
        if is_format_2 && let Some(fault) = bad_course.take() {
            return Err(fault);
        }
        let Some((line, value)) = unknown_status.take() else { return Ok(()) };
        let has_marks = of_link.iter().any(|detail| detail.status != EdgeStatus::Candidate);
        if is_format_2 || format.is_some() && has_marks {
            return Err(Fault::at(line, msg!("status-unknown", value = value)));
        }
        let Some(attribute) = self.attributes.find("status") else { return Ok(()) };
        match attribute.statuses(EdgeStatus::Built, self.links.len()) {
            // If the file also uses Hormiga's own status words, a synonym such as `existing` sets the status
            // too. On its own, such a word might only describe the link.
            Ok(statuses) if has_marks && !attribute.has_plain_yes() => {
                of_link.resize(statuses.len(), EdgeDetail::default());
                for (detail, status) in of_link.iter_mut().zip(statuses) {
                    detail.status = status;
                }
                return Ok(());
            }
            Ok(_) => {
                let flags = format!("--built {}", attribute.name);
                *status_ignored = Some(
                    msg!("status-not-chosen", value = value, line = line).with_flags(flags).into_doubt(),
                );
            }
            Err(fault) => {
                let line = fault.line.unwrap_or(line);
                *status_ignored = Some(msg!("status-ignored", line = line, cause = fault.cause));
            }
        }
        for detail in of_link {
            detail.status = EdgeStatus::Candidate;
        }
        Ok(())
    }
}

/// Reads an edge's route on a map: a list of two or more points, or the same list as JSON text.
fn course(value: &Value<'_>) -> Option<Course> {
    let point = |point: &Value<'_>| match point {
        Value::List(axes) if axes.len() == 2 => Some([axes[0].number()?, axes[1].number()?]),
        _ => None,
    };
    let points: Course = match value {
        Value::List(points) => points.iter().map(point).collect::<Option<_>>()?,
        Value::Text(text) => serde_json::from_str(text).ok()?,
        _ => return None,
    };
    (points.len() >= 2 && points.as_flattened().iter().all(|axis| axis.is_finite())).then_some(points)
}
