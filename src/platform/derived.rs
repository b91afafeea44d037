//! A value that is worked out in the background whenever its input changes.

use std::time::Duration;

use super::Stop;
use super::job::Job;
use crate::text::Message;

/// A value `V` that a background job computes from an input `K`. A value computed from an outdated input is
/// never returned.
pub(crate) struct Derived<K, V> {
    known: Option<(K, Result<V, Message>)>,
    /// The running job and its input. There is only one at a time, so that a fast-changing input
    /// cannot pile up threads.
    pending: Option<(K, Job<V>)>,
}

/// How long the window blocks to wait for a job that it has just started. A small job finishes in that time,
/// so its result appears in the same frame without flicker.
const SHORT_WAIT: Duration = Duration::from_millis(4);

impl<K, V> Default for Derived<K, V> {
    fn default() -> Self {
        Self { known: None, pending: None }
    }
}

impl<K: Clone + PartialEq + Send + 'static, V: Send + 'static> Derived<K, V> {
    pub(crate) fn update(
        &mut self,
        ctx: &egui::Context,
        input: &K,
        work: impl FnOnce(K) -> Result<V, Message> + Send + 'static,
    ) {
        self.update_until_dropped(ctx, input, |input, _| work(input));
    }

    /// Works like [`Self::update`], but gives `work` a [`Stop`] that tells it to end early once this
    /// `Derived` is dropped.
    pub(crate) fn update_until_dropped(
        &mut self,
        ctx: &egui::Context,
        input: &K,
        work: impl FnOnce(K, &Stop) -> Result<V, Message> + Send + 'static,
    ) {
        self.collect(Duration::ZERO);
        if self.known.as_ref().is_some_and(|(known, _)| known != input) {
            self.known = None;
        }
        if self.known.is_none() && self.pending.is_none() {
            let own = input.clone();
            self.pending = Some((input.clone(), Job::spawn(ctx, move |stop| work(own, stop))));
            self.collect(SHORT_WAIT);
        }
        #[cfg(test)]
        if self.known.is_none() {
            testing::note_waiting();
        }
    }

    pub(crate) fn result(&self) -> Option<&Result<V, Message>> {
        self.known.as_ref().map(|(_, result)| result)
    }

    pub(crate) fn value(&self) -> Option<&V> {
        self.result()?.as_ref().ok()
    }

    fn collect(&mut self, timeout: Duration) {
        if let Some(result) = self.pending.as_ref().and_then(|(_, job)| job.wait(timeout)) {
            self.known = self.pending.take().map(|(input, _)| (input, result));
        }
    }
}

/// Lets a test of the window see that a background value was not ready yet. The test can then wait for the
/// value, and never depends on a thread's speed.
#[cfg(test)]
pub(crate) mod testing {
    use std::cell::Cell;

    thread_local! {
        static HAS_WAITED: Cell<bool> = const { Cell::new(false) };
    }

    pub(super) fn note_waiting() {
        HAS_WAITED.set(true);
    }

    /// Whether this thread has asked for a value that was not ready, since the last call.
    pub(crate) fn has_waited() -> bool {
        HAS_WAITED.replace(false)
    }
}
