//! Threads for jobs and searches.

use std::sync::mpsc::{self, Receiver};
use std::sync::{Mutex, MutexGuard, PoisonError};
pub(crate) use std::thread::sleep;
use std::time::Duration;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::text::Message;

pub(crate) fn spawn(work: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    std::thread::Builder::new().name("hormiga-job".to_owned()).spawn(work).map(drop)
}

/// Marks a place in long work where a browser, which has one thread, may attend to the page.
/// The caller must hold no lock but one from [`lock`].
#[inline]
pub(crate) fn give_way() {}

/// Does the job of [`give_way`] in a loop whose steps are too short to read the clock at each.
#[inline]
pub(crate) fn give_way_sometimes() {}

/// Locks `mutex` in a way that allows giving way while it is held. Only in a browser can this
/// return `None`.
#[expect(clippy::unnecessary_wraps, reason = "a browser cannot wait")]
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    Some(mutex.lock().unwrap_or_else(PoisonError::into_inner))
}

/// Makes a job wait for what the window sends. Returns `None` once the sender is gone.
pub(crate) fn receive<T>(inbox: &Receiver<T>) -> Option<T> {
    inbox.recv().ok()
}

pub(crate) fn receive_within<T>(inbox: &Receiver<T>, timeout: Duration) -> Option<T> {
    inbox.recv_timeout(timeout).ok()
}

/// The number of threads to use: `wanted`, or the number of cores if that is 0.
pub(crate) fn count(wanted: usize) -> usize {
    if wanted > 0 { wanted } else { std::thread::available_parallelism().map_or(1, usize::from) }
}

/// Makes a pool of `threads` threads, or of one for each core if that is 0.
pub(crate) fn pool(threads: usize) -> Result<ThreadPool, Message> {
    ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .map_err(|error| msg!("no-thread", detail = error.to_string()))
}

/// Starts `threads` threads, each of which calls `next` until it gives `None`. Parallel work within
/// `next` stays on its own thread. `collect` gets the results on the calling thread, and its first
/// error ends the work.
pub(crate) fn gather<T: Send>(
    threads: usize,
    next: impl Fn() -> Option<T> + Sync,
    collect: impl FnMut(T) -> Result<(), Message>,
) -> Result<(), Message> {
    std::thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..threads {
            let pool = pool(1)?;
            let sender = sender.clone();
            let next = &next;
            scope.spawn(move || pool.install(|| std::iter::from_fn(next).all(|it| sender.send(it).is_ok())));
        }
        drop(sender);
        results.into_iter().try_for_each(collect)
    })
}
