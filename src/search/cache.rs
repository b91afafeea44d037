//! What solvers work out once about an instance. None of it changes a result.

use std::any::Any;
use std::sync::{Arc, Mutex};

use crate::platform::threads;

/// At most one value of each type, shared by all copies of a search whatever their algorithms.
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

    /// It does not wait for a search that is using the cache at this moment.
    pub(super) fn clear(&self) {
        if let Ok(mut values) = self.0.try_lock() {
            values.clear();
        }
    }
}
