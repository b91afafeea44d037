//! Rates how clearly two column headings name the source and the target of a link.

use crate::formats::read::vocabulary::{is_among, word_parts};

const SOURCES: &str = "source src from origin orig origen origem origine desde von van tail parent sender \
    upstream inicial";
const TARGETS: &str = "target tgt dst dest destination to destino hasta hacia nach naar ziel head child \
    receiver downstream sink final";
/// These heading words may mean a link's source, but may as well refer to a date.
const VAGUE_SOURCES: &str = "start begin inicio fuente first";
const VAGUE_TARGETS: &str = "end stop fin second";
const NODE_WORDS: &str = "node nodo vertex vertice site sitio city ciudad terminal endpoint end extremo punto \
    router bus station junction";
/// The parts of two headings that tell a link's source from its target, as in `bus0` and `bus1`, or `f_bus`
/// and `t_bus`.
const MARK_PAIRS: [[&str; 2]; 15] = [
    ["0", "1"],
    ["1", "2"],
    ["a", "b"],
    ["a", "z"],
    ["i", "j"],
    ["u", "v"],
    ["f", "t"],
    ["fr", "to"],
    ["s", "t"],
    ["s", "d"],
    ["o", "d"],
    ["hv", "lv"],
    ["in", "out"],
    ["up", "down"],
    ["us", "ds"],
];

/// How plainly two headings name a source and a target, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Naming {
    Silent,
    /// The headings only hint at endpoints, like `a` and `b`, or `from_zone` and `to_city`.
    Hinted,
    /// The headings form a matching pair, like `u` and `v`, or `lz1` and `lz2`.
    Alike,
    /// The headings name a direction, like `From substation` and `To substation`, or `start` and `end`.
    Named,
    /// The headings are unmistakable, like `source` and `target`, `from_node_id` and `to_node_id`, or `bus0`
    /// and `bus1`.
    Sure,
}

/// A column heading, stored as every way to split it into one word (such as `from`) and the remaining words.
pub(super) struct Heading(Vec<Parting>);

struct Parting {
    mark: String,
    stem: Vec<String>,
}

impl Heading {
    pub(super) fn new(name: &str) -> Self {
        const MOST_WORDS: usize = 8;
        let words: Vec<String> =
            word_parts(name).iter().take(MOST_WORDS).flat_map(|word| unglued(word)).collect();
        let parting = |place: usize| {
            let mut stem = words.clone();
            Parting { mark: stem.remove(place), stem }
        };
        Self((0..words.len()).map(parting).collect())
    }

    /// Rates how clearly this heading names a link's source and `target` names its target. `all` are the
    /// table's headings.
    pub(super) fn naming(&self, target: &Self, all: &[&Self]) -> Naming {
        let pairs = self.0.iter().flat_map(|from| target.0.iter().map(move |to| (from, to)));
        pairs.map(|(from, to)| from.naming(to, all)).max().unwrap_or(Naming::Silent)
    }
}

impl Parting {
    fn naming(&self, to: &Self, all: &[&Heading]) -> Naming {
        let are_nodes = self.is_about_nodes() && to.is_about_nodes();
        let are_alike = self.stem == to.stem;
        let is_plain = is_among(&self.mark, SOURCES) && is_among(&to.mark, TARGETS);
        let is_worded = [SOURCES, VAGUE_SOURCES].iter().any(|known| is_among(&self.mark, known))
            && [TARGETS, VAGUE_TARGETS].iter().any(|known| is_among(&to.mark, known));
        if is_worded {
            return match (are_nodes, are_alike) {
                (true, true) if is_plain || !self.stem.is_empty() => Naming::Sure,
                (true, _) | (_, true) => Naming::Named,
                _ => Naming::Hinted,
            };
        }
        if !are_alike || !MARK_PAIRS.contains(&[&self.mark, &to.mark]) || self.is_one_of_a_series(all) {
            return Naming::Silent;
        }
        match (self.stem.is_empty(), self.mark.as_str()) {
            (true, "0" | "1") => Naming::Silent,
            (true, "u" | "i") => Naming::Alike,
            (true, _) => Naming::Hinted,
            (false, _) if are_nodes => Naming::Sure,
            (false, _) => Naming::Alike,
        }
    }

    fn is_about_nodes(&self) -> bool {
        self.stem.iter().all(|word| is_among(word, NODE_WORDS) || is_among(word, "id name nombre"))
    }

    /// Whether this heading is one of a series of three or more, like `col1`, `col2`, `col3` or `A`, `B`,
    /// `C`.
    fn is_one_of_a_series(&self, all: &[&Heading]) -> bool {
        let is_counter = |mark: &str| mark.parse::<u32>().is_ok() || is_among(mark, "a b c d e");
        let counts_alike = |other: &Parting| other.stem == self.stem && is_counter(&other.mark);
        is_counter(&self.mark) && all.iter().filter(|heading| heading.0.iter().any(counts_alike)).count() > 2
    }
}

/// Splits a heading written without spaces: `fromnodeid` into `from`, `node` and `id`, or `fbus` into `f` and
/// `bus`.
fn unglued(word: &str) -> Vec<String> {
    let is_mark = |mark: &str| {
        [SOURCES, TARGETS, VAGUE_SOURCES, VAGUE_TARGETS, NODE_WORDS].iter().any(|known| is_among(mark, known))
            || MARK_PAIRS.as_flattened().contains(&mark)
    };
    let parted = |word: &str| {
        NODE_WORDS.split(' ').chain(["id", "name"]).find_map(|stem| {
            let mark =
                word.strip_suffix(stem).or_else(|| word.strip_prefix(stem)).filter(|mark| is_mark(mark))?;
            Some(vec![mark.to_owned(), stem.to_owned()])
        })
    };
    let with_id = || Some([parted(word.strip_suffix("id")?)?, vec!["id".to_owned()]].concat());
    parted(word).or_else(with_id).unwrap_or_else(|| vec![word.to_owned()])
}

/// Returns the highest rating that any two of the headings `names` get as a link's source and target.
pub(super) fn best_naming<'n>(names: impl Iterator<Item = &'n str>) -> Naming {
    const MOST_HEADINGS: usize = 60;
    let headings: Vec<Heading> = names.take(MOST_HEADINGS).map(Heading::new).collect();
    let all: Vec<&Heading> = headings.iter().collect();
    let mut best = Naming::Silent;
    for (place, source) in all.iter().enumerate() {
        let targets = all.iter().enumerate().filter(|&(other, _)| other != place);
        best = targets.map(|(_, target)| source.naming(target, &all)).fold(best, Naming::max);
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_name_ends_by_their_form_and_not_from_a_list() {
        let cases = [
            ("FROMNODEID,TONODEID", Naming::Sure),
            ("fbus,tbus,r,x,b", Naming::Sure),
            ("Nodo de Origen,DESTINO", Naming::Named),
            ("A-End,Z-End", Naming::Sure),
            ("manholeFrom,manholeTo", Naming::Named),
            ("trans_lz1,trans_lz2", Naming::Alike),
            ("col1,col2,col3", Naming::Silent),
            ("name,length", Naming::Silent),
        ];
        for (names, expected) in cases {
            assert_eq!(best_naming(names.split(',')), expected, "{names}");
        }
    }
}
