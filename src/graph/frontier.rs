//! A priority queue that is quickest when it holds a few items, as most of Yen's do.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::select_unpredictable;

const RECENT: usize = 32;

/// The latest items lie unsorted, since scanning them takes no unpredictable branch. The rest are in a heap.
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

    #[inline]
    pub(super) fn push_if(&mut self, wanted: bool, key: u64, item: u32) {
        self.keys[self.recent % RECENT] = key;
        self.items[self.recent % RECENT] = item;
        self.recent += usize::from(wanted);
        if self.recent == RECENT {
            self.move_to_heap();
        }
    }

    /// The item with the lowest key.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<(u64, u32)> {
        let (mut least, mut place) = (u64::MAX, 0);
        for (at, &key) in self.keys[..self.recent].iter().enumerate() {
            place = select_unpredictable(key < least, at, place);
            least = least.min(key);
        }
        if self.recent == 0 || self.older.peek().is_some_and(|Reverse((key, _))| *key < least) {
            return self.older.pop().map(|Reverse(entry)| entry);
        }
        let item = self.items[place];
        self.recent -= 1;
        (self.keys[place], self.items[place]) = (self.keys[self.recent], self.items[self.recent]);
        Some((least, item))
    }

    #[cold]
    fn move_to_heap(&mut self) {
        self.older.extend(self.keys.into_iter().zip(self.items).map(Reverse));
        self.recent = 0;
    }
}
