//! Decides which two columns of a table hold the ends of its links.
//!
//! Each pair of columns is scored on its cells and its headings. The best pair is accepted only if no rival
//! pair scores within [`MARGIN`] of it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::columns::{Column, Columns, Print};
use super::headings::{Heading, Naming};
use crate::formats::options::shell_word;
use crate::formats::read::vocabulary::{cost_rank, is_property, is_row_label, means_paths};
use crate::text::Message;
use crate::text::quote::excerpt;

/// The columns of the source and of the target.
pub(in crate::formats::read) type Ends = [usize; 2];

const MARGIN: f64 = 2.0;
/// The most columns that are compared. The work grows with the square of the columns, times the rows.
const MOST_COLUMNS: usize = 60;
const MOST_ROWS: usize = 2000;

pub(super) enum Verdict {
    Found {
        ends: Ends,
        are_named: bool,
        share_nodes: bool,
    },
    /// Two different pairs of columns could each hold the links' endpoints.
    Doubt([Ends; 2]),
    NoEnds,
}

/// Decides which two columns hold the links' endpoints. `names` are the headings, if the table has any.
pub(super) fn find_ends(columns: &Columns, names: Option<&[String]>) -> Verdict {
    let mut pairs = pairs_of(columns, names);
    if names.is_none() {
        favour_first_columns(&mut pairs, columns);
    }
    pairs.sort_by(|one, other| other.points.total_cmp(&one.points));
    // Without a header the best pair of columns needs a positive score, or any sentence with commas would be
    // a link. With a header a lower score passes, as a tree that lists each node beside its parent scores
    // low.
    let is_plausible = |best: &&Pair| {
        best.points > 0.0
            || names.is_some()
                && (best.points == 0.0
                    || best.points > -2.0 * MARGIN && best.overlap > 0.0 && best.loops == 0.0)
    };
    let Some(mut best) = pairs.first().filter(is_plausible) else { return Verdict::NoEnds };

    // A table may give the endpoints twice, as ids and as names, or add a detail such as each endpoint's
    // region. The pair of columns that determines the other pair is preferred.
    let points = best.points;
    let naming = best.naming;
    let is_named_too = |other: &&Pair| {
        other.naming >= Naming::Alike && (other.naming >= naming || other.points > points - 3.0 * MARGIN)
    };
    for other in pairs.iter().filter(is_named_too) {
        if other.determines(best, columns)
            && (!best.determines(other, columns) || other.is_preferred_to(best, names))
        {
            best = other;
        }
    }
    let is_rival = |other: &&Pair| {
        let is_close = other.points > points - MARGIN;
        let cells_alone_decide = best.naming == Naming::Silent && names.is_some();
        other.ends != best.ends
            && (is_close || cells_alone_decide && other.casts_doubt_on(best, columns))
            && !best.determines(other, columns)
    };
    match pairs.iter().find(is_rival) {
        Some(rival) => Verdict::Doubt([best.ends, rival.ends]),
        None => Verdict::Found {
            ends: best.ends,
            are_named: best.naming >= Naming::Alike,
            share_nodes: best.overlap > 0.0,
        },
    }
}

/// Returns the two columns that hold the links' endpoints, but only if their headings say so.
pub(in crate::formats::read) fn named_ends(
    columns: &Columns,
    names: &[String],
) -> Result<Option<Ends>, Message> {
    let is_named = |ends: Ends| {
        pairs_of(columns, Some(names)).iter().any(|pair| pair.ends == ends && pair.naming >= Naming::Alike)
    };
    match find_ends(columns, Some(names)) {
        Verdict::Found { ends, are_named, .. } => Ok(are_named.then_some(ends)),
        Verdict::Doubt(readings) if is_named(readings[0]) => Err(doubt(readings, names)),
        Verdict::Doubt(_) | Verdict::NoEnds => Ok(None),
    }
}

/// Makes the error for two pairs of columns that could each be the endpoints, with the `--ends` flag for
/// each.
pub(super) fn doubt(readings: [Ends; 2], names: &[String]) -> Message {
    let [[a, b], [c, d]] = readings.map(|ends| ends.map(|end| excerpt(&names[end])));
    let [one, other] = readings.map(|ends| shell_word(&ends.map(|end| column_word(names, end)).join(",")));
    msg!("table-ends-doubt", a = a, b = b, c = c, d = d).with_flags(format!("--ends {one} or --ends {other}"))
}

/// Makes the error that asks the user to confirm, with `--ends`, the only plausible endpoint columns.
pub(super) fn unsure(ends: Ends, names: &[String]) -> Message {
    let [a, b] = ends.map(|end| excerpt(&names[end]));
    let words = shell_word(&ends.map(|end| column_word(names, end)).join(","));
    msg!("table-ends-unsure", a = a, b = b).with_flags(format!("--ends {words}"))
}

/// Whether one of the columns `ends` names nearly every row and the other only groups the rows, as towns and
/// their countries do. Read as links, the rows would form disconnected stars.
pub(super) fn are_place_and_region(columns: &Columns, ends: Ends) -> bool {
    // Rows with the same name in both columns are ignored, since a few towns are named after their region.
    let links: Vec<[Print; 2]> = links_of(ends, columns).filter(|[one, other]| one != other).collect();
    let [ones, others] = [0, 1].map(|side| links.iter().map(|link| link[side]).collect::<FxHashSet<_>>());
    ones.is_disjoint(&others) && 10 * ones.len().max(others.len()) >= 9 * links.len()
}

/// Returns how to name a column in `--ends A,B`: by its heading, or by its number if the heading has a comma.
pub(super) fn column_word(names: &[String], column: usize) -> String {
    if names[column].contains(',') { (column + 1).to_string() } else { names[column].clone() }
}

/// Two columns of a table, and the evidence that they hold the links' endpoints.
struct Pair {
    ends: Ends,
    naming: Naming,
    /// The share of the two columns' values that are in both columns.
    overlap: f64,
    /// The share of rows that have the same value in both columns, and so would be self-loops.
    loops: f64,
    /// The share of rows whose two values do not repeat those of an earlier row.
    variety: f64,
    points: f64,
}

fn pairs_of(columns: &Columns, names: Option<&[String]>) -> Vec<Pair> {
    let name = |column: usize| names.map(|names| names[column].as_str());
    let filled = (0..columns.all.len()).filter(|&column| columns.all[column].is_filled()).take(MOST_COLUMNS);
    let headings: Vec<(usize, Heading)> =
        filled.map(|column| (column, Heading::new(name(column).unwrap_or_default()))).collect();
    let all: Vec<&Heading> = headings.iter().map(|(_, heading)| heading).collect();
    let own_points: Vec<f64> =
        headings.iter().map(|&(column, _)| heading_points(&columns.all[column], name(column))).collect();
    let mut pairs = Vec::new();
    for (second, (right, right_heading)) in headings.iter().enumerate() {
        for (first, (left, left_heading)) in headings[..second].iter().enumerate() {
            let forward = left_heading.naming(right_heading, &all);
            let backward = right_heading.naming(left_heading, &all);
            let (ends, naming) =
                if backward > forward { ([*right, *left], backward) } else { ([*left, *right], forward) };
            let leads_bare_table = names.is_none() && second == 1;
            // Without a header, two columns are not paired if a column of names lies between them. That
            // column is probably the rest of a name that was split at a space.
            let is_name = |column: &Column| column.holds_names() && !column.is_constant();
            if names.is_none() && columns.all[left + 1..*right].iter().any(is_name) {
                continue;
            }
            let hold_ids = ends.iter().all(|&end| columns.all[end].holds_ids());
            if !hold_ids && naming < Naming::Alike && !leads_bare_table {
                continue;
            }
            let mut pair = Pair::measure(ends, naming, columns);
            pair.points =
                pair.cell_points(columns) + naming_points(naming) + own_points[first] + own_points[second];
            if hold_ids || pair.overlap > 0.0 || naming == Naming::Sure {
                pairs.push(pair);
            }
        }
    }
    pairs
}

fn naming_points(naming: Naming) -> f64 {
    match naming {
        Naming::Silent => 0.0,
        Naming::Hinted => 2.5,
        Naming::Alike => 5.0,
        Naming::Named => 7.0,
        Naming::Sure => 10.0,
    }
}

/// Returns a penalty (0 or less) if the heading `name` suggests that the column holds no endpoints.
fn heading_points(column: &Column, name: Option<&str>) -> f64 {
    let Some(name) = name else { return 0.0 };
    let is_quantity = name.len() > 1 && (cost_rank(name).is_some() || means_paths(name)) || is_property(name);
    if is_quantity && column.holds_numbers() {
        -8.0
    } else if is_property(name) {
        -MARGIN
    } else if is_row_label(name) && column.is_unique() {
        -1.0
    } else {
        0.0
    }
}

/// Raises the score of the first two columns of a table with no header, since endpoints usually come first.
/// If the first column labels the links, the next two columns are favoured.
fn favour_first_columns(pairs: &mut [Pair], columns: &Columns) {
    const CUSTOM: f64 = 12.0;
    const CLEAR_LEAD: f64 = 0.2;
    let filled: Vec<usize> =
        (0..columns.all.len()).filter(|&column| columns.all[column].is_filled()).collect();
    let place = |first: usize| pairs.iter().position(|pair| filled.get(first..first + 2) == Some(&pair.ends));
    let Some(leading) = place(0) else { return };
    let [first, second] = pairs[leading].ends.map(|end| &columns.all[end]);
    let third = filled.get(2).map(|&column| &columns.all[column]);
    let has_names_third = third.is_some_and(Column::holds_names);
    let may_be_label = first.is_unique()
        && (first.is_row_number() || pairs[leading].overlap < 0.1)
        && (filled.len() > 3 || has_names_third);
    // A constant first column, like the `e` in `e 1 2`, is a line tag and not the centre of a star.
    let is_tag = first.is_constant()
        && first.holds_names()
        && !second.holds_names()
        && (filled.len() > 3 || !second.is_unique());
    let fits =
        |pair: &Pair| pair.overlap > 0.15 && pair.loops <= 0.05 || pair.overlap > 0.0 && has_names_third;
    let next = place(1).filter(|&next| (may_be_label || is_tag) && fits(&pairs[next]));
    let overlap = pairs[leading].overlap;
    if let Some(next) = next {
        // A column of row numbers looks just like the sources of a ring or a path, unless it would make
        // self-loops. So the first two columns are weighed against the next two, and a draw favours both.
        let is_surely_label = pairs[leading].loops > 0.0 || has_names_third;
        let lead = overlap - pairs[next].overlap;
        let first_two_win = !is_surely_label && overlap >= 0.75 && lead >= CLEAR_LEAD;
        let first_two_lose = is_surely_label || overlap <= 0.0 || lead <= -CLEAR_LEAD;
        if !first_two_win {
            pairs[leading].points = if first_two_lose { 0.0 } else { CUSTOM };
            pairs[next].points = CUSTOM;
            return;
        }
    }
    if overlap > 0.0 || (!has_names_third && first.holds_ids() && second.holds_ids()) {
        pairs[leading].points += CUSTOM;
    }
}

impl Pair {
    fn measure(ends: Ends, naming: Naming, columns: &Columns) -> Self {
        let mut sets = ends.map(|end| &columns.all[end].values);
        sets.sort_by_key(|values| values.len());
        let [few, many] = sets;
        let tested = few.len().min(MOST_ROWS);
        let hits = few.iter().take(tested).filter(|value| many.contains(value)).count();
        let shared = (hits * few.len()) as f64 / tested.max(1) as f64;
        let links: Vec<[Print; 2]> = links_of(ends, columns).collect();
        let per_row = |count: usize| count as f64 / links.len().max(1) as f64;
        Self {
            ends,
            naming,
            overlap: shared / ((few.len() + many.len()) as f64 - shared),
            loops: per_row(links.iter().filter(|[source, target]| source == target).count()),
            variety: 1.0 - per_row(links.len() - links.iter().collect::<FxHashSet<_>>().len()),
            points: 0.0,
        }
    }

    fn cell_points(&self, columns: &Columns) -> f64 {
        let both = self.ends.map(|end| &columns.all[end]);
        let rows = columns.row_count as f64;
        let sharing = (self.overlap / 0.6).min(1.0);
        let is_apart = self.overlap == 0.0;
        let are_names = both.iter().all(|column| column.holds_names());
        let evidence = [
            // Source and target columns share values. Shared names are strong evidence, while small numbers
            // are often shared by chance.
            (are_names && !is_apart, 2.0 + 3.0 * sharing),
            (!are_names, 3.5 * sharing * rows / (rows + 6.0)),
            (is_apart && both[0].holds_names() != both[1].holds_names(), -3.0),
            // Endpoint columns repeat their values, so a column of row numbers or unique names counts against
            // the pair. A ring is the exception.
            (
                both.iter().any(|column| column.is_row_number()) && (self.overlap < 0.75 || self.loops > 0.0),
                -3.0,
            ),
            (is_apart && both.iter().all(|column| column.is_unique()) && rows >= 8.0, -1.0),
            (is_apart && both.iter().any(|column| column.is_constant()) && rows >= 8.0, -1.0),
            // Real networks have few self-loops, and few links that are listed many times.
            (self.loops > 0.0, -1.0),
            (self.loops > 0.3, -4.0),
            (self.variety < 0.3, -4.0),
        ];
        evidence.iter().filter(|(holds, _)| *holds).map(|(_, points)| points).sum()
    }

    /// Whether this pair of columns determines the pair `other`: each value here always comes with the same
    /// value there.
    fn determines(&self, other: &Self, columns: &Columns) -> bool {
        let mut image = FxHashMap::default();
        let cells = |end: usize| columns.all[end].cells.iter().take(MOST_ROWS);
        let maps_onto = |(own, others): (usize, usize)| {
            cells(own).zip(cells(others)).all(|(node, value)| image.entry(node).or_insert(value) == &value)
        };
        self.is_apart_from(other)
            && (self.overlap > 0.0 || other.overlap == 0.0 && self.naming >= Naming::Alike)
            && self.ends.into_iter().zip(other.ends).all(maps_onto)
    }

    /// Breaks a tie between two pairs of columns that give the same graph. Clearer headings win, then ids
    /// over names, and then the pair further left.
    fn is_preferred_to(&self, other: &Self, names: Option<&[String]>) -> bool {
        let order = |pair: &Self| {
            let heading = names.map(|names| names[pair.ends[0]].to_lowercase()).unwrap_or_default();
            (
                std::cmp::Reverse(pair.naming),
                heading.contains("name") || heading.contains("nombre"),
                pair.ends[0],
            )
        };
        order(self) < order(other)
    }

    /// Whether this pair of columns makes as plausible a graph as the pair `best`, despite its lower score.
    fn casts_doubt_on(&self, best: &Self, columns: &Columns) -> bool {
        let [source, target] = self.ends.map(|end| &columns.all[end]);
        let is_second_graph = self.points > 0.0 && self.overlap >= 0.5 && self.variety >= best.variety;
        let repeats_less = self.overlap >= 0.3 && self.variety > best.variety + 0.25;
        // The endpoints of a star or a tree can look like row numbers and score low. That is no reason to
        // trust a `best` pair whose columns share no values.
        let is_tree = best.overlap == 0.0
            && source.holds_names() == target.holds_names()
            && self.points > best.points - 2.0 * MARGIN;
        self.loops == 0.0 && (is_tree || self.is_apart_from(best) && (is_second_graph || repeats_less))
    }

    fn is_apart_from(&self, other: &Self) -> bool {
        self.ends.iter().all(|end| !other.ends.contains(end))
    }
}

fn links_of(ends: Ends, columns: &Columns) -> impl Iterator<Item = [Print; 2]> {
    let [sources, targets] = ends.map(|end| &columns.all[end].cells);
    sources.iter().zip(targets).take(MOST_ROWS).filter_map(|(source, target)| Some([(*source)?, (*target)?]))
}
