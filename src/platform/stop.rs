//! When a search should end early.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::{Instant, threads};

/// Ends a search on request or at a deadline. Clones share the request.
///
/// ```
/// use std::time::Duration;
/// use hormiga::Stop;
///
/// let button = Stop::new();
/// let for_the_search = button.within(Duration::from_secs(3600));
/// assert!(!for_the_search.is_due());
/// button.request();
/// assert!(for_the_search.is_due());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Stop {
    requested: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

impl Stop {
    /// A stop with no deadline, which falls due only when it is requested.
    pub fn new() -> Self {
        Self::default()
    }

    /// A stop that shares this one's request and deadline, and also falls due when `limit` has
    /// passed from now.
    pub fn within(&self, limit: Duration) -> Self {
        let deadline = Instant::now().checked_add(limit);
        Self {
            requested: Arc::clone(&self.requested),
            deadline: self.deadline.into_iter().chain(deadline).min(),
        }
    }

    /// Asks every holder of this stop to finish.
    pub fn request(&self) {
        self.requested.store(true, Ordering::Relaxed);
    }

    /// Whether the search should end now.
    pub fn is_due(&self) -> bool {
        threads::give_way();
        self.requested.load(Ordering::Relaxed) || self.deadline.is_some_and(|at| Instant::now() >= at)
    }
}
