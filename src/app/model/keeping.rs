//! Collects the user's work for the file that is written on quitting or for crash recovery, and restores the
//! work from that file.

use std::sync::Arc;

use super::document::Document;
use super::files::{CheckedResults, KeptProblem, KeptResults, KeptWork, Replacement, RestoredWork};
use super::lesson::OpenLesson;
use super::prompts::NoticeKind;
use super::run::{Session, WhatIf};
use super::state::State;
use super::study::Study;
use super::undo::Part;
use super::untangling::Untangling;
use crate::results::SavedRun;
use crate::text::Message;

impl State {
    /// Whether the user has work that needs a crash-recovery file. A single run needs none, since its seed
    /// reproduces it. In a browser any instance but a built-in example needs one, since there is no list of
    /// recent files to reopen it from.
    pub(crate) fn has_work_to_guard(&self) -> bool {
        let mut has_set_aside_work = false;
        self.undo.for_each_part(|part| {
            has_set_aside_work |= match part {
                Part::Session(session) => session.has_more_than_a_run(),
                Part::Lesson(Some(open)) => open.has_unsaved_answers(),
                _ => false,
            };
        });
        has_set_aside_work
            || self.document.is_unsaved()
            || self.session.has_more_than_a_run()
            || self.lesson.as_ref().is_some_and(OpenLesson::is_homework)
            || self.has_unsaved_draft()
            || (self.page.is_some() && self.document.example().is_none())
    }

    /// A number that tells when the crash-recovery file needs rewriting. It changes with each action, each
    /// new design in the list of results, and each finished run of a batch.
    pub(crate) fn work_revision(&self) -> u64 {
        let runs: usize = self.session.studies.iter().flatten().map(|study| study.runs_done()).sum();
        let progress = self.session.results.revision() + runs as u64;
        self.actions_applied.rotate_left(32) ^ progress
    }

    pub(crate) fn kept_work(&self) -> KeptWork {
        let mut set_aside = Vec::new();
        let mut homework: Vec<OpenLesson> = Vec::new();
        let mut keep_homework = |open: &OpenLesson| {
            homework.retain(|older| !Arc::ptr_eq(&older.lesson, &open.lesson));
            homework.push(open.clone());
        };
        self.undo.for_each_part(|part| match part {
            Part::Session(session) if session.has_results() && !session.is_a_scene => {
                set_aside.push(problem_of(session, None, &self.untangling))
            }
            Part::Lesson(Some(open)) if open.has_unsaved_answers() => keep_homework(open),
            _ => {}
        });
        let on_show = self.lesson.as_ref().filter(|open| open.is_homework());
        on_show.into_iter().for_each(keep_homework);
        KeptWork {
            open: problem_of(&self.session, Some(&self.document), &self.untangling),
            set_aside,
            homework,
            is_in_homework: on_show.is_some(),
            draft: self.has_unsaved_draft().then(|| self.lesson_draft.clone()),
            has_unsaved_edits: self.document.is_unsaved(),
        }
    }

    /// Restores the work that was saved on quitting or for crash recovery. The earlier problems are opened
    /// first, in their old order, so that Undo leads back through them again.
    pub(super) fn restore_work(&mut self, open: Replacement, work: RestoredWork) -> Result<(), Message> {
        let RestoredWork { results, set_aside, mut homework, is_in_homework, draft, .. } = work;
        let on_show = if is_in_homework { homework.pop() } else { None };
        let has_set_aside = !set_aside.is_empty() || !homework.is_empty();
        for open in homework {
            self.set_scene(open)?;
        }
        for (document, run, results) in set_aside {
            self.replace_document(Replacement { run: Some(run), ..*Replacement::of(document) });
            self.restore_results(results)?;
        }
        self.replace_document(open);
        self.restore_results(results)?;
        if let Some(open) = on_show {
            self.tab = open.view().tab();
            self.session.player.speed = open.speed();
            self.lesson = Some(open);
        }
        if has_set_aside {
            self.tell(NoticeKind::Warning, vec![msg!("kept-more")], None);
        }
        if let Some(draft) = draft
            && !self.has_unsaved_draft()
        {
            self.lesson_draft = draft;
        }
        Ok(())
    }

    /// Adds restored results to the session. If the problem was already open, the user's newer results stay
    /// in place.
    fn restore_results(&mut self, results: CheckedResults) -> Result<(), Message> {
        for (edges, places) in &results.layouts {
            self.untangling.restore(&self.document, edges, places);
        }
        let session = &mut self.session;
        let newer_pins = std::mem::take(&mut session.pins);
        for pin in results.pins.into_iter().chain(newer_pins.iter().cloned()) {
            session.pins.add(pin);
        }
        for (source, design) in results.designs {
            session.results.restore(source, design, &session.pins);
        }
        for study in results.studies {
            let kind = study.plan.kind();
            session.studies[kind as usize].get_or_insert_with(|| Box::new(Study::restored(study)));
        }
        if session.what_if.is_none() {
            session.what_if = WhatIf::new(&self.ctx, &self.document.instance, results.what_if)?;
        }
        session.own_design = session.own_design.take().or(results.own_design);
        session.opened = session.opened.take().or(results.opened);
        if let Some(settings) = results.second_setting
            && session.second.is_none()
        {
            self.set_second(settings);
        }
        Ok(())
    }
}

/// Collects the run and the results of `session` for saving. The instance is taken from `document` if there
/// is one, since the session's copy misses later changes of names and positions.
fn problem_of(session: &Session, document: Option<&Document>, untangling: &Untangling) -> KeptProblem {
    let instance = document.map_or(session.instance(), |document| &document.instance);
    let run = session.unfinished_replay().cloned().unwrap_or_else(|| session.player.to_saved_run(instance));
    KeptProblem {
        example: document.and_then(Document::example),
        run: SavedRun { instance: Arc::clone(instance), ..run },
        results: KeptResults::of(session, untangling),
    }
}
