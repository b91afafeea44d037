//! Holds what solvers work out once about an instance. Losing any of it changes no result.

use std::any::Any;
use std::sync::{Arc, Mutex};

use crate::platform::threads;

/// A store of at most one value of each type. All copies of a search share it, whatever their
/// algorithms.
#[derive(Default)]
pub(crate) struct Cache(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Cache {
    pub(super) fn get_or_make<T: Any + Send + Sync>(&self, make: impl FnOnce() -> T) -> Arc<T> {
        let Some(mut values) = threads::lock(&self.0) else { return Arc::new(make()) };
        if let Some(value) = values.iter().find_map(|value| Arc::clone(value).downcast().ok()) {
            return value;
        }
        let value = Arc::new(make());
        values.push(value.clone());
        value
    }

    /// Empties the cache, unless a search is using it at this moment.
    pub(super) fn clear(&self) {
        if let Ok(mut values) = self.0.try_lock() {
            values.clear();
        }
    }
}
