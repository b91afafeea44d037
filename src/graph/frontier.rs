//! A priority queue that is quickest when it holds few items, as it mostly does in Yen's algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::select_unpredictable;

const RECENT: usize = 32;

/// A priority queue that gives the lowest key first. The newest items lie unsorted in a small array, because
/// scanning an array takes no unpredictable branch. When the array fills, its items move to a heap.
#[derive(Default)]
pub(super) struct Frontier {
    keys: [u64; RECENT],
    items: [u32; RECENT],
    recent: usize,
    older: BinaryHeap<Reverse<(u64, u32)>>,
}

impl Frontier {
    pub(super) fn clear(&mut self) {
        self.recent = 0;
        self.older.clear();
    }

    /// Adds the item only if it is `wanted`. Taking the condition as an argument saves a branch.
    #[inline]
    pub(super) fn push_if(&mut self, wanted: bool, key: u64, item: u32) {
        self.keys[self.recent % RECENT] = key;
        self.items[self.recent % RECENT] = item;
        self.recent += usize::from(wanted);
        if self.recent == RECENT {
            self.move_to_heap();
        }
    }

    /// Removes the item with the lowest key, and returns the key and the item.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<(u64, u32)> {
        let mut least = u64::MAX;
        let mut slot = 0;
        for (at, &key) in self.keys[..self.recent].iter().enumerate() {
            slot = select_unpredictable(key < least, at, slot);
            least = least.min(key);
        }
        if self.recent == 0 || self.older.peek().is_some_and(|Reverse((key, _))| *key < least) {
            return self.older.pop().map(|Reverse(entry)| entry);
        }
        let item = self.items[slot];
        self.recent -= 1;
        (self.keys[slot], self.items[slot]) = (self.keys[self.recent], self.items[self.recent]);
        Some((least, item))
    }

    #[cold]
    fn move_to_heap(&mut self) {
        self.older.extend(self.keys.into_iter().zip(self.items).map(Reverse));
        self.recent = 0;
    }
}
