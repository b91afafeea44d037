//! A copy of unsaved work, to offer after a crash or a reload.

use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::app::model::state::State;
use crate::platform::{Instant, Job, LockedFolder, WriteError, threads, write_atomically};
use crate::text::Message;

const COPY: &str = "work.json";
/// The name of the recovery file in releases up to 0.2.0, which stored only the instance.
const COPY_OF_INSTANCE: &str = "instance.json";
/// The shortest pause between two writes of the recovery file. Without it, a drag would write the file sixty
/// times a second.
const LEAST_PAUSE: Duration = Duration::from_millis(300);
/// The pause after writing the recovery file is at least this many times as long as the write took. Writing
/// therefore takes at most a fifth of one thread's time.
const PAUSE_FACTOR: u32 = 4;

pub(crate) struct Recovery {
    home: PathBuf,
    own: Option<LockedFolder>,
    /// The value of `State::work_revision` when the recovery file was last brought up to date.
    copied: Option<u64>,
    writing: Option<Job<()>>,
}

impl Recovery {
    pub(crate) fn new(home: &Path) -> Self {
        Self { home: home.to_owned(), own: None, copied: None, writing: None }
    }

    /// Looks for a recovery file that was left behind by a window that is no longer running.
    pub(crate) fn orphan(&self) -> Option<PathBuf> {
        [COPY, COPY_OF_INSTANCE].into_iter().find_map(|name| LockedFolder::find_abandoned(&self.home, name))
    }

    /// Deletes a recovery file found by [`Self::orphan`], once the user has restored or declined it.
    pub(crate) fn discard(orphan: &Path) {
        LockedFolder::remove_abandoned(orphan);
    }

    /// Keeps the recovery file up to date with the user's work, and removes the file once there is nothing to
    /// lose.
    pub(crate) fn keep(&mut self, ctx: &egui::Context, state: &mut State) -> Result<(), Message> {
        Job::take(&mut self.writing).transpose()?;
        let revision = Some(state.work_revision());
        if self.writing.is_some() || revision == self.copied {
            return Ok(());
        }
        self.copied = revision;
        let superseded = state.document.recovered_from.take();
        if !state.has_work_to_guard() {
            superseded.as_deref().into_iter().for_each(Self::discard);
            self.own.take().into_iter().for_each(LockedFolder::remove);
            return Ok(());
        }
        let path = self.path_of_copy()?;
        let work = state.kept_work();
        self.writing = Some(Job::spawn(ctx, move |stop| {
            let start = Instant::now();
            write_atomically(&path, |out| work.write(out)).map_err(|error| error.0)?;
            superseded.as_deref().into_iter().for_each(Self::discard);
            let pause = stop.within(LEAST_PAUSE.max(PAUSE_FACTOR * start.elapsed()));
            while !pause.is_due() {
                threads::sleep(Duration::from_millis(20));
            }
            Ok(())
        }));
        Ok(())
    }

    fn path_of_copy(&mut self) -> Result<PathBuf, Message> {
        let folder = match self.own.take() {
            Some(folder) => folder,
            None => {
                LockedFolder::create_in(&self.home).map_err(|error| WriteError::io(&self.home, &error).0)?
            }
        };
        Ok(self.own.insert(folder).path.join(COPY))
    }

    /// Waits for any write of the recovery file to end, so that it cannot undo a later write or deletion.
    fn finish_writing(&mut self) {
        if let Some(job) = self.writing.take() {
            job.cancel();
            job.wait(Duration::from_secs(10));
        }
    }

    /// Updates the recovery file and leaves it for the next start. This is for a window that must close with
    /// no chance to ask about unsaved work.
    pub(crate) fn leave_behind(mut self, state: &State) -> Result<(), Message> {
        self.finish_writing();
        write_atomically(&self.path_of_copy()?, |out| state.kept_work().write(out)).map_err(|error| error.0)
    }

    /// Removes the recovery file, once the user has saved the work or chosen to drop it.
    pub(crate) fn release(mut self) {
        self.finish_writing();
        self.own.into_iter().for_each(LockedFolder::remove);
    }
}
