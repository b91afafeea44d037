//! A run's history as CSV.

use std::io::{self, Write};

use crate::search::HistoryRow;

impl HistoryRow {
    pub(crate) fn write_header(out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "iteration,best_so_far,iteration_best,mean,seconds,worst,diversity,format,evaluated")
    }

    pub(crate) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self {
            iteration, best_so_far, iteration_best, mean, seconds, worst, diversity, evaluated, ..
        } = self;
        writeln!(
            out,
            "{iteration},{best_so_far},{iteration_best},{mean},{seconds:.6},{worst},{diversity:.6},1,{evaluated}"
        )
    }
}
