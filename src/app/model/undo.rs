//! Undo and redo, for everything that replaces an instance or a result.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::swap;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::action::Tab;
use super::document::Document;
use super::lesson::OpenLesson;
use super::run::{Pins, Player, Session, WhatIf};
use super::state::State;
use super::study::{Study, StudyKind};
use crate::picture::Layout;
use crate::problem::{Design, Instance};
use crate::text::Message;

const MOST_CHANGES: usize = 500;
const MOST_BYTES: usize = 128 << 20;

/// A part of the window's state that is stored in the undo history.
pub(super) enum Part {
    /// The open document's instance and layout from before or after an edit.
    Instance(Arc<Instance>, Arc<Layout>),
    Document(Box<Document>),
    Session(Box<Session>),
    Lesson(Option<OpenLesson>),
    Tab(Tab),
    Run(Box<Player>),
    SecondRun(Option<Box<Player>>),
    Pins(Pins),
    Study(StudyKind, Option<Box<Study>>),
    WhatIf(Option<Box<WhatIf>>),
    OwnDesign(Option<Design>),
    OpenedDesign(Option<(String, Design)>),
}

/// The parts of the state that one action replaced. Undo and redo both swap these parts with the current
/// ones, so neither loses anything.
pub(super) struct Change {
    pub(super) name: Message,
    pub(super) parts: Vec<Part>,
}

#[derive(Default)]
pub(crate) struct UndoHistory {
    /// The changes that can be undone, oldest first. A change that was undone before a new action may be here
    /// twice: see [`Self::push`].
    past: VecDeque<Rc<RefCell<Change>>>,
    /// The changes that can be redone, with the next one last.
    future: Vec<Rc<RefCell<Change>>>,
}

impl UndoHistory {
    pub(crate) fn next_undo(&self) -> Option<Message> {
        Some(self.past.back()?.borrow().name.clone())
    }

    pub(crate) fn next_redo(&self) -> Option<Message> {
        Some(self.future.last()?.borrow().name.clone())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.past.is_empty() && self.future.is_empty()
    }

    /// Visits every part of the state that the undo history stores, once each. The changes that can be undone
    /// come first, oldest first, and then those that can be redone.
    pub(super) fn for_each_part(&self, mut visit: impl FnMut(&Part)) {
        let mut seen = FxHashSet::default();
        for change in self.past.iter().chain(&self.future) {
            if seen.insert(Rc::as_ptr(change)) {
                change.borrow().parts.iter().for_each(&mut visit);
            }
        }
    }

    /// Records a new change. A text editor would drop the changes that could still be redone, but here they
    /// may hold results. In that case they are added to the past as if the user had redone them and undone
    /// them again, so that Undo can still reach those results.
    pub(super) fn push(&mut self, mut change: Change) {
        let undone = std::mem::take(&mut self.future);
        if let Some(furthest) = undone.iter().position(|change| change.borrow().holds_results()) {
            let way_back = &undone[furthest..];
            self.past.extend(way_back.iter().rev().chain(way_back).cloned());
        }
        change.parts.iter_mut().for_each(Part::suspend);
        self.past.push_back(Rc::new(RefCell::new(change)));
        self.forget_oldest();
    }

    /// Moves the latest change to the redo list, and returns it for the caller to swap with the state.
    pub(super) fn undo(&mut self) -> Option<Rc<RefCell<Change>>> {
        let change = self.past.pop_back()?;
        self.future.push(Rc::clone(&change));
        Some(change)
    }

    pub(super) fn redo(&mut self) -> Option<Rc<RefCell<Change>>> {
        let change = self.future.pop()?;
        self.past.push_back(Rc::clone(&change));
        Some(change)
    }

    /// Drops the oldest changes beyond the limits of number and memory. The newest stays, whatever
    /// its size.
    fn forget_oldest(&mut self) {
        let mut bytes = 0;
        let newest_that_fit = self.past.iter().rev().take(MOST_CHANGES).take_while(|change| {
            bytes += change.borrow().parts.iter().map(Part::bytes).sum::<usize>();
            bytes <= MOST_BYTES
        });
        let kept = newest_that_fit.count().max(1);
        self.past.drain(..self.past.len() - kept);
    }
}

impl Change {
    pub(super) fn holds_results(&self) -> bool {
        self.parts.iter().any(Part::holds_results)
    }

    pub(super) fn exchange_with(&mut self, state: &mut State) {
        for part in &mut self.parts {
            part.exchange_with(state);
            part.suspend();
        }
    }
}

impl Part {
    fn exchange_with(&mut self, state: &mut State) {
        let session = &mut state.session;
        match self {
            Self::Instance(instance, layout) => {
                swap(instance, &mut state.document.instance);
                swap(layout, &mut state.document.layout);
            }
            Self::Document(document) => swap(document.as_mut(), &mut state.document),
            Self::Session(other) => swap(other.as_mut(), session),
            Self::Lesson(lesson) => swap(lesson, &mut state.lesson),
            Self::Tab(tab) => swap(tab, &mut state.tab),
            Self::Run(player) => swap(player.as_mut(), &mut session.player),
            Self::SecondRun(player) => swap(player, &mut session.second),
            Self::Pins(pins) => swap(pins, &mut session.pins),
            Self::Study(kind, study) => swap(study, &mut session.studies[*kind as usize]),
            Self::WhatIf(what_if) => swap(what_if, &mut session.what_if),
            Self::OwnDesign(design) => swap(design, &mut session.own_design),
            Self::OpenedDesign(opened) => swap(opened, &mut session.opened),
        }
    }

    /// Stops the part's background threads, since nothing in the undo history may keep running.
    fn suspend(&mut self) {
        match self {
            Self::Session(session) => session.suspend(),
            Self::Run(player) | Self::SecondRun(Some(player)) => player.suspend(),
            Self::Study(_, Some(study)) => study.cancel(),
            Self::WhatIf(Some(what_if)) => what_if.prover.stop(),
            _ => {}
        }
    }

    fn holds_results(&self) -> bool {
        match self {
            Self::Instance(..) | Self::Document(_) | Self::Lesson(_) | Self::Tab(_) => false,
            Self::Session(session) => session.has_results(),
            Self::Run(player) => player.has_run(),
            Self::SecondRun(player) => player.as_ref().is_some_and(|player| player.has_run()),
            Self::Pins(pins) => !pins.is_empty(),
            Self::Study(_, study) => study.is_some(),
            Self::WhatIf(what_if) => what_if.is_some(),
            Self::OwnDesign(design) => design.is_some(),
            Self::OpenedDesign(opened) => opened.is_some(),
        }
    }

    /// Roughly how many bytes the part holds.
    fn bytes(&self) -> usize {
        let of_instance = |instance: &Instance| {
            160 * instance.nodes().len()
                + 64 * instance.edges().len()
                + 32 * instance.requirements().listed().len()
        };
        match self {
            Self::Instance(instance, _) => of_instance(instance),
            Self::Document(document) => of_instance(&document.instance),
            Self::WhatIf(Some(what_if)) => of_instance(&what_if.variant),
            Self::Session(session) => session.bytes(),
            Self::Run(player) | Self::SecondRun(Some(player)) => player.history().bytes(),
            Self::Pins(pins) => pins.bytes(),
            Self::Study(_, Some(study)) => study.bytes(),
            Self::OwnDesign(Some(design)) | Self::OpenedDesign(Some((_, design))) => {
                design.edges().last().map_or(0, |edge| edge.index() / 8)
            }
            _ => 0,
        }
    }
}
