//! Sequential iterators with the names of rayon's parallel ones, for the browser. Rayon can run without
//! threads, but its work queue points into the stack. Background jobs have separate stacks here, and must not
//! share that queue.

pub(crate) use std::iter::Iterator as ParallelIterator;

pub(crate) trait IntoParallelIterator: IntoIterator + Sized {
    fn into_par_iter(self) -> Self::IntoIter {
        self.into_iter()
    }
}

impl<I: IntoIterator> IntoParallelIterator for I {}

pub(crate) trait ParallelSlice<T> {
    fn par_iter(&self) -> std::slice::Iter<'_, T>;
}

impl<T> ParallelSlice<T> for [T] {
    fn par_iter(&self) -> std::slice::Iter<'_, T> {
        self.iter()
    }
}

pub(crate) trait Adapters: Iterator + Sized {
    fn with_max_len(self, _: usize) -> Self {
        self
    }

    fn map_with<S, T>(self, mut own: S, map: impl Fn(&mut S, Self::Item) -> T) -> impl Iterator<Item = T> {
        self.map(move |item| map(&mut own, item))
    }
}

impl<I: Iterator> Adapters for I {}
