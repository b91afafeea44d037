//! The methods of `State` that deal with files. They take in opened files, record what was saved, and list
//! the work that is still unsaved.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::action::{Action, Actions};
use super::document::is_same_problem;
use super::file_jobs::FileEvent;
use super::files::{Export, Handout, Opened, Output, Purpose, Work, has_extension};
use super::lesson::{LessonCommand, LessonDraft, OpenLesson};
use super::prompts::{Dialog, NoticeKind};
use super::state::State;
use crate::formats::{DecimalMark, ImportOptions, Source};
use crate::text::Message;

impl State {
    pub(crate) fn has_unsaved_draft(&self) -> bool {
        self.lesson_draft != self.saved_draft && self.lesson_draft != LessonDraft::default()
    }

    /// Lists the unsaved work that `action` would lose, so that the user can be asked first. Batches of runs,
    /// a student's answers and a draft lesson are listed only for `Quit`, since no other action loses them.
    pub(crate) fn unsaved_before(&self, action: &Action) -> Vec<Output> {
        let mut unsaved = Vec::new();
        let keeps_the_instance = matches!(action, Action::Replace(new)
            if new.run.is_some() && new.document.instance == self.document.instance);
        // Turning a page keeps the instance if no page of the lesson has a `scene`, which would load one.
        let stays_on_the_instance =
            matches!(action, Action::InLesson(LessonCommand::Next | LessonCommand::Back))
                && self
                    .lesson
                    .as_ref()
                    .is_some_and(|open| open.lesson.pages.iter().all(|page| page.scene.is_none()));
        if action.drops_edits() && !keeps_the_instance && !stays_on_the_instance {
            if self.document.is_unsaved() {
                unsaved.push(Output::Instance);
            }
            if self.session.has_unsaved_design() {
                unsaved.push(Output::OwnDesign);
            }
        }
        if matches!(action, Action::Quit) {
            if self.lesson.as_ref().is_some_and(OpenLesson::has_unsaved_answers) {
                unsaved.push(Output::Handout(Handout::Report));
            }
            let studies = self.session.studies.iter().flatten().filter(|study| study.is_unsaved());
            unsaved.extend(studies.map(|study| Output::Study(study.plan.kind())));
            if self.has_unsaved_draft() {
                unsaved.push(Output::Lesson);
            }
        }
        unsaved
    }

    /// Acts on a file job that has ended. Follow-up actions that must pass through the window are added to
    /// `actions`.
    pub(super) fn handle_file_event(
        &mut self,
        event: FileEvent,
        actions: &mut Actions,
    ) -> Result<(), Message> {
        match event {
            FileEvent::Opened(Opened::Instance(replacement)) => self.apply(Action::Replace(replacement)),
            FileEvent::Opened(Opened::Undecided(path, source)) => self.ask_how_to_import(path, source),
            FileEvent::Opened(Opened::Design(path, saved, instance)) => {
                if !is_same_problem(&instance, &self.document.instance) {
                    return Err(msg!("design-outdated"));
                }
                if self.untangling.restore(&self.document, saved.design.edge_set(), &saved.places) {
                    self.untangling.switch_on();
                }
                self.show_opened_design(
                    path.file_name().unwrap_or_default().display().to_string(),
                    saved.design,
                );
            }
            FileEvent::OpenedLesson(path, lesson) => {
                self.preferences.remember(&path);
                actions.push(Action::OpenLesson(lesson));
            }
            FileEvent::NoSystemDialog(purpose, proposal) | FileEvent::Unconfirmed(purpose, proposal) => {
                self.dialogs.push(Dialog::Path(purpose, proposal))
            }
            FileEvent::Chosen(chosen) => {
                actions.extend(chosen.map(|(purpose, path)| Action::UsePath(purpose, path)))
            }
            FileEvent::Saved(path, export, mut lines) => {
                let kind = if lines.is_empty() { NoticeKind::Done } else { NoticeKind::Warning };
                lines.insert(0, msg!("saved", what = export.name, file = path.display().to_string()));
                if has_extension(&path, "csv") && self.preferences.decimal_mark() == DecimalMark::Comma {
                    lines.push(msg!("export-has-commas"));
                }
                self.tell(kind, lines, None);
                if let Some(work) = export.work {
                    self.mark_saved(work, &path);
                }
                actions.extend(export.then.map(|next| *next));
            }
        }
        Ok(())
    }

    /// Records that `work` has been saved to `path`, unless that work has been replaced since the export
    /// began.
    fn mark_saved(&mut self, work: Work, path: &Path) {
        self.actions_applied += 1;
        match work {
            // Only Hormiga's JSON holds all of an instance, so no other format counts as saving it.
            Work::Instance { document, version }
                if document == self.document.id && has_extension(path, "json") =>
            {
                self.preferences.remember(path);
                self.document.mark_saved(path, version);
                self.gesture = None;
            }
            Work::Design(design) if self.session.own_design.as_ref() == Some(&design) => {
                self.session.saved_design = Some(design)
            }
            Work::Answers(answers) => {
                if let Some(open) = self.lesson.as_mut().filter(|open| open.given_answers() == answers) {
                    open.saved_answers = answers;
                }
            }
            Work::Draft(draft) => self.saved_draft = draft,
            Work::Study { id, runs } => {
                for study in self.session.studies.iter_mut().flatten().filter(|study| study.id == id) {
                    study.saved_runs = runs;
                }
            }
            _ => {}
        }
    }

    pub(super) fn ask_how_to_import(&mut self, path: PathBuf, source: Arc<Source>) {
        let options = ImportOptions { require: Some(2), best_effort: true, ..ImportOptions::default() };
        self.dialogs = vec![Dialog::Import { path, source, options: Box::new(options) }];
    }

    pub(super) fn change_import(&mut self, change: impl FnOnce(&mut ImportOptions)) {
        if let Some(Dialog::Import { options, .. }) = self.dialogs.first_mut() {
            change(options);
        }
    }

    pub(super) fn proposed_path(&self, purpose: &Purpose) -> PathBuf {
        let recent = self.preferences.recent.first().and_then(|file| Some(file.parent()?.to_owned()));
        let folder = recent.or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        let subject = match (purpose, &self.lesson) {
            (Purpose::Save(Export { output: Output::Handout(Handout::Report), .. }), Some(open)) => {
                format!("{} {}", open.student, open.lesson.title.text())
            }
            (Purpose::Save(Export { output: Output::Lesson, name, .. }), _) => name.clone(),
            _ => self.document.instance.name().to_owned(),
        };
        folder.join(purpose.file_name(&subject))
    }
}
