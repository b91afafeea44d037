//! Threads for searches.

pub(crate) use std::thread::sleep;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::text::Message;

/// `wanted`, or for 0 the number of cores.
pub(crate) fn count(wanted: usize) -> usize {
    if wanted > 0 { wanted } else { std::thread::available_parallelism().map_or(1, usize::from) }
}

/// With 0, a thread for each core.
pub(crate) fn pool(threads: usize) -> Result<ThreadPool, Message> {
    ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .map_err(|error| msg!("no-thread", detail = error.to_string()))
}
