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

/// Does nothing on a desktop. In a browser, which has one thread, long work calls this to yield to the page.
/// The caller may hold a lock only if it came from [`lock`].
#[inline]
pub(crate) fn give_way() {}

/// Does nothing on a desktop. In a browser, it is a cheaper [`give_way`] for tight loops, which reads the
/// clock only now and then.
#[inline]
pub(crate) fn give_way_sometimes() {}

/// Locks `mutex` so that [`give_way`] may be called while the lock is held. Only the browser's version of
/// this function can return `None`.
#[expect(clippy::unnecessary_wraps, reason = "a browser cannot wait")]
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    Some(mutex.lock().unwrap_or_else(PoisonError::into_inner))
}

/// Blocks a background job until `inbox` has a message from the window. Returns `None` once the sender is
/// gone.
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

/// Starts `threads` threads, each of which calls `next` until that returns `None`. Any rayon work inside
/// `next` stays on the thread that called it.
///
/// `collect` gets the results on the calling thread. The first error from `collect` ends the work.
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
