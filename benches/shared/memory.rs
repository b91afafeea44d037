//! The memory of another process.

use std::time::Duration;

/// The peak resident megabytes shortly before the process ends. Only Linux tells.
pub(crate) fn watch_memory(process: u32) -> Option<u64> {
    let sample = || {
        std::thread::sleep(Duration::from_millis(50));
        let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
        status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<u64>().ok()
    };
    std::iter::from_fn(sample).last().map(|kilobytes| kilobytes.div_ceil(1024))
}
