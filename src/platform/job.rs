//! A background job. It runs on a thread of its own, or in a browser on a stack of its own.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::{Stop, threads};
use crate::text::Message;

/// Work that runs in the background and gives one result. Dropping the job asks the work to stop, and a panic
/// in the work becomes an error message.
pub(crate) struct Job<T> {
    result: Receiver<Result<T, Message>>,
    stop: Stop,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work`, and has the window repaint when it ends.
    pub(crate) fn spawn(
        ctx: &egui::Context,
        work: impl FnOnce(&Stop) -> Result<T, Message> + Send + 'static,
    ) -> Self {
        let (sender, result) = mpsc::channel();
        let stop = Stop::new();
        let ctx = ctx.clone();
        let own_stop = stop.clone();
        let own_sender = sender.clone();
        let spawned = threads::spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(&own_stop))).unwrap_or_else(|panic| {
                let detail = panic
                    .downcast_ref::<String>()
                    .map(String::as_str)
                    .or(panic.downcast_ref::<&str>().copied());
                Err(msg!("worker-panicked", detail = detail.unwrap_or("?")))
            });
            if own_sender.send(outcome).is_ok() {
                ctx.request_repaint();
            }
        });
        if let Err(error) = spawned {
            // Sending cannot fail, since the receiver, `result`, is still in scope.
            let _ = sender.send(Err(msg!("no-thread", detail = error.to_string())));
        }
        Self { result, stop }
    }

    /// If the job in `slot` has finished, empties the slot and returns the result.
    pub(crate) fn take(slot: &mut Option<Self>) -> Option<Result<T, Message>> {
        let result = slot.as_ref()?.result.try_recv().ok()?;
        *slot = None;
        Some(result)
    }

    pub(crate) fn wait(&self, timeout: Duration) -> Option<Result<T, Message>> {
        threads::receive_within(&self.result, timeout)
    }

    pub(crate) fn cancel(&self) {
        self.stop.request();
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.stop.request();
    }
}

/// A slot through which a background job passes its latest value to the window. A new value replaces an
/// unread one, so nothing queues up.
pub(crate) struct Latest<T> {
    latest: Arc<Mutex<Option<T>>>,
    ctx: egui::Context,
}

impl<T> Latest<T> {
    pub(crate) fn new(ctx: &egui::Context) -> Self {
        Self { latest: Arc::default(), ctx: ctx.clone() }
    }

    pub(crate) fn publish(&self, value: T) {
        *self.latest.lock().unwrap_or_else(PoisonError::into_inner) = Some(value);
        self.ctx.request_repaint();
    }

    pub(crate) fn take(&self) -> Option<T> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}

impl<T> Clone for Latest<T> {
    fn clone(&self) -> Self {
        Self { latest: Arc::clone(&self.latest), ctx: self.ctx.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_message() {
        let job: Job<()> = Job::spawn(&egui::Context::default(), |_| panic!("the sky fell"));
        assert!(job.wait(Duration::MAX).unwrap().unwrap_err().to_string().contains("the sky fell"));
    }
}
