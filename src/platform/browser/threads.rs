//! Background jobs that take turns on the page's one thread.
//!
//! Threads that share memory need HTTP headers that plain web hosts do not send. So each job gets a stack of
//! its own (JavaScript Promise Integration), and is suspended in [`give_way`] when its time slice is over.

#![expect(deprecated, reason = "this is how wasm-bindgen marks its support for suspending as new")]

use std::cell::Cell;
use std::sync::mpsc::{Receiver, TryRecvError};
use std::sync::{Mutex, MutexGuard};
use std::time::Duration;

use js_sys::Promise;
use wasm_bindgen::prelude::*;

use super::host;
use crate::text::Message;

/// How long a background job runs before it yields to the page, in milliseconds. This is half a frame.
const TURN: f64 = 8.0;

thread_local! {
    static STARTING: Cell<Option<Box<dyn FnOnce()>>> = const { Cell::new(None) };
    /// The time at which the running job must yield to the page. It is `None` outside a background job, where
    /// nothing can be suspended.
    static TURN_END: Cell<Option<f64>> = const { Cell::new(None) };
    static STEPS: Cell<u8> = const { Cell::new(0) };
}

/// Starts `work` as a background job. The job's first time slice runs at once, so a short job is done when
/// this function returns.
#[expect(clippy::unnecessary_wraps, reason = "a desktop can be out of threads")]
pub(crate) fn spawn(work: impl FnOnce() + 'static) -> std::io::Result<()> {
    let callers_turn = TURN_END.take();
    STARTING.set(Some(Box::new(work)));
    host::start_job();
    TURN_END.set(callers_turn);
    Ok(())
}

/// Runs the job that [`spawn`] has set aside. The page's `start_job` calls this on a new stack.
#[wasm_bindgen(jspi)]
#[allow(unreachable_pub, reason = "JavaScript reaches it")]
pub fn run_job() {
    TURN_END.set(Some(host::now() + TURN / 2.0));
    if let Some(work) = STARTING.take() {
        work();
    }
    TURN_END.set(None);
}

/// Suspends the running job until `promise` settles. Outside a job it gives `None` at once.
pub(super) fn wait_for(promise: &Promise) -> Option<Result<JsValue, JsValue>> {
    TURN_END.take()?;
    let outcome = js_sys::futures::jspi_block_on_promise(promise);
    TURN_END.set(Some(host::now() + TURN));
    Some(outcome)
}

/// Yields to the page and to other background jobs, if the running job has used up its time slice.
pub(crate) fn give_way() {
    if TURN_END.get().is_some_and(|end| host::now() >= end) {
        wait_for(&host::next_turn());
    }
}

/// Calls [`give_way`] on every 256th call. Use it in tight loops, where reading the clock on each pass would
/// be too slow.
#[inline]
pub(crate) fn give_way_sometimes() {
    if STEPS.replace(STEPS.get().wrapping_add(1)) == 0 {
        give_way();
    }
}

/// Locks `mutex`, or returns `None` if a suspended job holds it.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    mutex.try_lock().ok()
}

pub(crate) fn sleep(time: Duration) {
    wait_for(&host::delay(time.as_secs_f64() * 1000.0));
}

/// Suspends the background job until `inbox` has a message. The window sends messages only while it draws a
/// frame, so the job checks once per frame.
pub(crate) fn receive<T>(inbox: &Receiver<T>) -> Option<T> {
    loop {
        match inbox.try_recv() {
            Err(TryRecvError::Empty) => drop(wait_for(&host::next_frame())?),
            other => return other.ok(),
        }
    }
}

/// Takes a message from `inbox` if there is one, and ignores the timeout. In a browser, waiting would block
/// the only thread, so no job could send a message meanwhile.
pub(crate) fn receive_within<T>(inbox: &Receiver<T>, _: Duration) -> Option<T> {
    inbox.try_recv().ok()
}

pub(crate) fn count(_: usize) -> usize {
    1
}

pub(crate) struct Pool;

#[expect(clippy::unnecessary_wraps, reason = "a desktop can be out of threads")]
pub(crate) fn pool(_: usize) -> Result<Pool, Message> {
    Ok(Pool)
}

impl Pool {
    #[expect(clippy::unused_self, reason = "it stands in for rayon's")]
    pub(crate) fn install<T>(&self, work: impl FnOnce() -> T) -> T {
        work()
    }
}

pub(crate) fn gather<T>(
    _: usize,
    next: impl Fn() -> Option<T>,
    collect: impl FnMut(T) -> Result<(), Message>,
) -> Result<(), Message> {
    std::iter::from_fn(next).try_for_each(collect)
}
