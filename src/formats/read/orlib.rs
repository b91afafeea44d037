//! Reads OR-Library's Steiner files. A problem is the counts `n m`, then m edges, then the count `k`, then k
//! terminals. Lines may break anywhere. A file of several problems starts with the number of problems.

use super::parsed::Parsed;
use super::table::is_adjacency_list;
use super::word::{Word, lines};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;

/// Reads an OR-Library file. `chosen` selects a problem, counting from 1, if the file holds several.
pub(super) fn read(text: &str, chosen: Option<u32>) -> Reading<Parsed> {
    let first_is_alone = rows(text).take(2).map(|line| line.words().count()).eq([1, 2]);
    let is_collection = !adds_up(text, false) && (first_is_alone || adds_up(text, true));
    let mut words = words(text);
    let count = if is_collection { next(&mut words, text)?.count()? } else { 1 };
    let chosen = chosen.unwrap_or(1) as usize;
    if !(1..=count).contains(&chosen) {
        return Err(msg!("orlib-no-such-problem", chosen = chosen, count = count).into());
    }
    for _ in 1..chosen {
        skip_problem(&mut words).ok_or_else(|| cut_short(text))?;
    }
    let mut parsed = problem(&mut words, text)?;
    for _ in chosen..count {
        skip_problem(&mut words).ok_or_else(|| cut_short(text))?;
    }
    if let Some(extra) = words.next() {
        return Err(extra.fault(msg!("orlib-extra")));
    }
    if count > 1 {
        parsed.report.push(msg!("orlib-problem", chosen = chosen, count = count).with_flags("--problem N"));
    }
    Ok(parsed)
}

/// Whether `text` looks like an OR-Library file, and not like an edge list of numbers separated by spaces.
pub(super) fn is_likely(text: &str) -> bool {
    let mut start = words(text).take(12).peekable();
    if start.peek().is_none_or(|first| first.count().is_err()) || start.any(|word| word.number().is_err()) {
        return false;
    }
    let widths = || rows(text).map(|line| line.words().count());
    // In a plain edge list, all rows have the same number of words, apart from up to two rows of counts at
    // the top.
    let last = widths().last().unwrap_or(0);
    let counts = widths().take(2).take_while(|&width| width < last).count();
    if last > 1 && widths().skip(counts).all(|width| width == last) && widths().nth(1).is_some() {
        return counts > 0 && adds_up(text, false) && read(text, None).is_ok();
    }
    let starts_with_counts = widths().next() == Some(1) || widths().take(2).eq([2, 3]);
    (adds_up(text, false) || adds_up(text, true)) && read(text, None).is_ok()
        || starts_with_counts && !is_adjacency_list(text)
}

fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    rows(text).flat_map(Word::words)
}

fn rows(text: &str) -> impl Iterator<Item = Word<'_>> {
    lines(text).filter(|line| !line.text.starts_with('#'))
}

fn adds_up(text: &str, is_collection: bool) -> bool {
    let mut words = words(text);
    let count = if is_collection { words.next().and_then(|word| word.count().ok()) } else { Some(1) };
    count.is_some_and(|count| (0..count).all(|_| skip_problem(&mut words).is_some()))
        && words.next().is_none()
}

fn skip_problem<'t>(words: &mut impl Iterator<Item = Word<'t>>) -> Option<()> {
    words.next()?;
    for width in [3, 1] {
        let count = words.next()?.count().ok().filter(|&count| count <= Limit::Edges.most())?;
        if count > 0 {
            words.nth(count * width - 1)?;
        }
    }
    Some(())
}

fn problem<'t>(words: &mut impl Iterator<Item = Word<'t>>, text: &str) -> Reading<Parsed> {
    let mut next = || next(words, text);
    let mut parsed = Parsed::default();
    let nodes = next()?;
    let edges = next()?;
    let node_count = nodes.count()?;
    let edge_count = edges.count()?;
    Limit::Edges.check(edge_count, edges.line)?;
    parsed.number_nodes(node_count, text, nodes.line)?;
    for _ in 0..edge_count {
        let a = next()?;
        let b = next()?;
        let cost = next()?;
        parsed.add_priced([a.node(node_count)?, b.node(node_count)?], cost.cost()?, a.line)?;
    }
    let terminal_count = next()?.count()?;
    parsed.connect((0..terminal_count).map(|_| next()?.node(node_count)).collect::<Reading<_>>()?);
    Ok(parsed)
}

fn next<'t>(words: &mut impl Iterator<Item = Word<'t>>, text: &str) -> Reading<Word<'t>> {
    words.next().ok_or_else(|| cut_short(text))
}

fn cut_short(text: &str) -> Fault {
    Fault::at(text.lines().count(), msg!("orlib-cut-short"))
}
