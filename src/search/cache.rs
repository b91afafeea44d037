//! A cache for data that solvers derive from an instance. Emptying the cache never changes a search's
//! results.

use std::any::Any;
use std::sync::{Arc, Mutex};

use crate::platform::threads;

/// A store of at most one value of each type. All copies of a search share it, whatever their
/// algorithms.
#[derive(Default)]
pub(crate) struct Cache(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Cache {
    /// Returns the stored value of type `T`, or calls `make` for a new one. The new value is stored unless
    /// `is_unfinished` then returns true.
    pub(super) fn get_or_make<T: Any + Send + Sync>(
        &self,
        make: impl FnOnce() -> T,
        is_unfinished: impl FnOnce() -> bool,
    ) -> Arc<T> {
        let Some(mut values) = threads::lock(&self.0) else { return Arc::new(make()) };
        if let Some(value) = values.iter().find_map(|value| Arc::clone(value).downcast().ok()) {
            return value;
        }
        let value = Arc::new(make());
        if !is_unfinished() {
            values.push(value.clone());
        }
        value
    }

    /// Empties the cache, unless a search is using it at this moment.
    pub(super) fn clear(&self) {
        if let Ok(mut values) = self.0.try_lock() {
            values.clear();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_that_was_cut_short_is_made_again() {
        let cache = Cache::default();
        assert_eq!(*cache.get_or_make(|| 1, || true), 1);
        assert_eq!(*cache.get_or_make(|| 2, || false), 2);
        assert_eq!(*cache.get_or_make(|| 3, || false), 2);
    }
}
