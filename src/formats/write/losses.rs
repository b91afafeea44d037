//! What an instance has that a format may be unable to hold.

use crate::graph::Disjoint;
use crate::problem::Instance;
use crate::text::Message;

pub(super) fn names(instance: &Instance) -> Option<Message> {
    instance.nodes().iter().any(|node| node.name.is_some()).then(|| msg!("lost-names"))
}

pub(super) fn node_disjointness(instance: &Instance) -> Option<Message> {
    (instance.disjoint() == Disjoint::Node).then(|| msg!("lost-disjoint"))
}

pub(super) fn marks(instance: &Instance) -> Option<Message> {
    instance.has_marks().then(|| msg!("lost-marks"))
}

pub(super) fn link_ids(instance: &Instance) -> Option<Message> {
    instance.has_link_ids().then(|| msg!("lost-link-ids"))
}

pub(super) fn courses(instance: &Instance) -> Option<Message> {
    instance.has_courses().then(|| msg!("lost-courses"))
}

pub(super) fn guesses(instance: &Instance) -> Option<Message> {
    instance.has_guesses().then(|| msg!("lost-guesses"))
}
