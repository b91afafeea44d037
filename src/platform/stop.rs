//! When a search should end early.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::{Instant, threads};

/// A token that ends a search on request or at a deadline. A request on any clone reaches all clones.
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
    /// Makes a token with no deadline, which ends a search only after [`Self::request`].
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a token that shares this one's request and deadline, and also ends a search once `limit` has
    /// passed from now.
    pub fn within(&self, limit: Duration) -> Self {
        let deadline = Instant::now().checked_add(limit);
        Self {
            requested: Arc::clone(&self.requested),
            deadline: self.deadline.into_iter().chain(deadline).min(),
        }
    }

    /// Asks every search that holds this token, or a clone of it, to finish.
    pub fn request(&self) {
        self.requested.store(true, Ordering::Relaxed);
    }

    /// Whether the search should end now.
    pub fn is_due(&self) -> bool {
        threads::give_way();
        self.requested.load(Ordering::Relaxed) || self.deadline.is_some_and(|at| Instant::now() >= at)
    }
}
