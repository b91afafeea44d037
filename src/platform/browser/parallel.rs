//! Plain iterators under rayon's names. Rayon itself runs without threads, but it keeps a queue of work
//! that points into the stack, and jobs that take turns would share that queue.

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
