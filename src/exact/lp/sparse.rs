//! Sparse vectors stored end to end.

/// Values smaller than this are rounding noise.
pub(super) const NOISE: f64 = 1e-13;

pub(super) type Entry = (u32, f64);

#[derive(Clone, Debug, Default)]
pub(super) struct Vectors {
    ends: Vec<usize>,
    entries: Vec<Entry>,
}

impl Vectors {
    pub(super) fn push(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.ends.push(self.entries.len());
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> &[Entry] {
        &self.entries[self.start(index)..self.ends[index]]
    }

    pub(super) fn truncate(&mut self, count: usize) {
        self.entries.truncate(self.start(count));
        self.ends.truncate(count);
    }

    pub(super) fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// Makes `self` the transpose of `other`, with `count` vectors. The entries that come from vector `i` of
    /// `other` get the index `name(i)`.
    pub(super) fn transpose(&mut self, other: &Self, count: usize, name: impl Fn(usize) -> u32) {
        self.ends.clear();
        self.ends.resize(count, 0);
        for &(index, _) in &other.entries {
            self.ends[index as usize] += 1;
        }
        let mut start = 0;
        for end in &mut self.ends {
            start += std::mem::replace(end, start);
        }
        self.entries.resize(start, (0, 0.0));
        for vector in 0..other.ends.len() {
            for &(index, value) in other.get(vector) {
                let end = &mut self.ends[index as usize];
                self.entries[*end] = (name(vector), value);
                *end += 1;
            }
        }
    }

    #[inline]
    fn start(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.ends[before])
    }
}

/// Adds `times` × the sparse vector `entries` to `dense`.
#[inline]
pub(super) fn add_multiple(dense: &mut [f64], times: f64, entries: &[Entry]) {
    for &(index, value) in entries {
        dense[index as usize] += times * value;
    }
}

#[inline]
pub(super) fn dot(dense: &[f64], entries: &[Entry]) -> f64 {
    entries.iter().map(|&(index, value)| dense[index as usize] * value).sum()
}
