//! Jobs that take turns on the page's one thread.
//!
//! Threads that share memory need headers that plain hosts do not send. So each job gets a stack of its
//! own (JavaScript Promise Integration), and is suspended in [`give_way`] when its turn is over.

#![expect(deprecated, reason = "this is how wasm-bindgen marks its support for suspending as new")]

use std::cell::Cell;
use std::sync::mpsc::{Receiver, TryRecvError};
use std::sync::{Mutex, MutexGuard};
use std::time::Duration;

use js_sys::Promise;
use wasm_bindgen::prelude::*;

use super::host;
use crate::text::Message;

/// How long a job runs before it gives way, in milliseconds. This is half a frame.
const TURN: f64 = 8.0;

thread_local! {
    static STARTING: Cell<Option<Box<dyn FnOnce()>>> = const { Cell::new(None) };
    /// The time at which the running job's turn ends. It is `None` outside a job, where nothing can
    /// be suspended.
    static TURN_END: Cell<Option<f64>> = const { Cell::new(None) };
    static STEPS: Cell<u8> = const { Cell::new(0) };
}

/// Starts `work` as a job. It has its first turn at once, so a short job is done when this returns.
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

/// Lets the page and the other jobs go on, if this job's turn is over.
pub(crate) fn give_way() {
    if TURN_END.get().is_some_and(|end| host::now() >= end) {
        wait_for(&host::next_turn());
    }
}

/// Calls [`give_way`] once in 256 times. It is for a loop whose steps are too short to read the
/// clock at each.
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

/// Waits for what the window sends, which it does only during a frame.
pub(crate) fn receive<T>(inbox: &Receiver<T>) -> Option<T> {
    loop {
        match inbox.try_recv() {
            Err(TryRecvError::Empty) => drop(wait_for(&host::next_frame())?),
            other => return other.ok(),
        }
    }
}

/// Takes a value only if it is there already. The window cannot wait for one, since no job would
/// run meanwhile.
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
