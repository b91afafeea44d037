//! The edges' attributes, any of which may be chosen as the cost, or to mark edges as built or excluded.

use rustc_hash::FxHashMap;

use super::table::is_missing_mark;
use super::value::Value;
use super::vocabulary::{
    MERE_HINT, cost_rank, folded, is_among, is_circuit, is_direction, is_property, is_rate_or_score,
    is_row_label, means_paths,
};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::formats::options::cost_flags;
use crate::problem::EdgeStatus;
use crate::text::Message;
use crate::text::quote::{excerpt, some_of};

/// The values of one attribute across all edges. A non-numeric value is reported as an error only if the
/// attribute is chosen as the cost, since most attributes are not costs.
#[derive(Debug, Default)]
pub(in crate::formats) struct Attribute {
    pub(in crate::formats) name: String,
    /// Each edge that has a value, with that value, in the order of the edges.
    values: Vec<(usize, f64)>,
    default: Option<f64>,
    first_fault: Option<Fault>,
    /// The edges whose value is `NA` or the like. Such an edge has no value, not even the default, but is no
    /// error.
    gaps: Vec<usize>,
    /// Each edge's value read as a status, such as `yes` or `built`, in edge order. The list stops at the
    /// first value that is not a status.
    marks: Vec<(usize, Mark)>,
    default_mark: Option<Mark>,
    first_unknown_mark: Option<Fault>,
    /// Each edge's circuit label, which tells parallel power lines apart, in edge order. This is `None`
    /// unless the attribute's name says that it holds circuits.
    circuits: Option<Vec<(usize, String)>>,
}

/// The meaning of a value in an attribute that marks edges as built or excluded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mark {
    /// A plain yes. The edge is built or excluded, depending on which flag chose the attribute.
    Yes,
    Is(EdgeStatus),
}

impl Mark {
    fn of(value: &Value<'_>) -> Option<Self> {
        const BUILT: &str = "built existing operational construido construida existente";
        const EXCLUDED: &str = "excluded forbidden excluido excluida prohibido prohibida";
        const CANDIDATE: &str = "candidate new planned proposed candidato candidata nuevo nueva";
        let statuses = [
            (BUILT, EdgeStatus::Built),
            (EXCLUDED, EdgeStatus::Excluded),
            (CANDIDATE, EdgeStatus::Candidate),
        ];
        match value.flag() {
            Ok(true) => Some(Self::Yes),
            Ok(false) => Some(Self::Is(EdgeStatus::Candidate)),
            Err(_) => statuses
                .into_iter()
                .find(|(words, _)| is_among(&folded(&value.to_string()), words))
                .map(|(_, status)| Self::Is(status)),
        }
    }
}

impl Attribute {
    /// Returns each edge's value, if it has one. Fails if any value is not a valid cost.
    pub(in crate::formats) fn costs(&self, edge_count: usize) -> Reading<Vec<Option<f64>>> {
        if let Some(fault) = &self.first_fault {
            return Err(fault.clone());
        }
        let mut costs = vec![self.default; edge_count];
        for &edge in &self.gaps {
            costs[edge] = None;
        }
        for &(edge, cost) in &self.values {
            costs[edge] = Some(cost);
        }
        Ok(costs)
    }

    /// Returns each edge's status according to this attribute. An edge whose value is a plain yes gets the
    /// status `yes`.
    pub(in crate::formats) fn statuses(
        &self,
        yes: EdgeStatus,
        edge_count: usize,
    ) -> Reading<Vec<EdgeStatus>> {
        if let Some(fault) = &self.first_unknown_mark {
            return Err(fault.clone());
        }
        let status = |mark: Mark| if let Mark::Is(status) = mark { status } else { yes };
        let mut statuses = vec![self.default_mark.map_or(EdgeStatus::Candidate, status); edge_count];
        for &(edge, mark) in &self.marks {
            statuses[edge] = status(mark);
        }
        Ok(statuses)
    }

    /// Whether some value is a plain yes, which could mean either built or excluded.
    pub(super) fn has_plain_yes(&self) -> bool {
        self.marks.iter().any(|&(_, mark)| mark == Mark::Yes)
    }

    fn counts_edges(&self) -> bool {
        self.values.len() > 2
            && self.values[0].1 <= 1.0
            && self.values.windows(2).all(|pair| pair[1].1 == pair[0].1 + 1.0)
    }

    fn note_mark(&mut self, edge: usize, value: &Value<'_>, line: usize) {
        if self.first_unknown_mark.is_some() {
            return;
        }
        if let Some(mark) = Mark::of(value) {
            self.marks.push((edge, mark));
        } else {
            let cause = msg!("mark-unknown", value = excerpt(value), name = excerpt(&self.name));
            self.first_unknown_mark = Some(Fault::at(line, cause));
        }
    }

    fn is_complete(&self, edge_count: usize) -> bool {
        self.first_fault.is_none()
            && self.gaps.is_empty()
            && (self.default.is_some() || self.values.len() == edge_count)
    }

    /// Whether this attribute counts as numeric. Numbers mixed with missing or bad values count too, so that
    /// a typo in a cost column is reported and the column is not silently ignored.
    fn is_mostly_numbers(&self, edge_count: usize) -> bool {
        self.default.is_some()
            || 2 * self.values.len() > edge_count
            || (self.first_fault.is_some() || !self.gaps.is_empty()) && !self.values.is_empty()
    }

    /// Returns the attribute's value if it is the same on every edge that has one.
    pub(in crate::formats) fn constant(&self) -> Option<f64> {
        let first = self.default.or(self.values.first().map(|&(_, value)| value))?;
        self.values.iter().all(|&(_, value)| value == first).then_some(first)
    }

    /// Whether this attribute is `other` times a constant, within 1 %, as with one quantity in two units.
    pub(in crate::formats) fn is_proportional_to(&self, other: &Self) -> bool {
        let total = |attribute: &Self| attribute.values.iter().map(|(_, value)| value).sum::<f64>();
        let scale = total(other) / total(self);
        let error: f64 = self
            .values
            .iter()
            .zip(&other.values)
            .map(|((_, own), (_, others))| (own * scale - others).abs())
            .sum();
        error <= 0.01 * total(other)
    }

    /// Returns a sort key that is lowest for the attribute most likely to be the cost. Returns `None` if the
    /// name does not suggest a cost.
    fn cost_order(&self, edge_count: usize) -> Option<(bool, usize)> {
        let rank =
            cost_rank(&self.name).filter(|&rank| rank < MERE_HINT || self.is_mostly_numbers(edge_count))?;
        // A constant cost of 0 or weight of 1 is probably a default that a program filled in, so such an
        // attribute is ranked last.
        let is_filler = self.constant().is_some_and(|value| value == 0.0 || value == 1.0 && rank > 0);
        let has_no_numbers = self.values.is_empty() && self.default.is_none() && rank > 0;
        Some((is_filler || has_no_numbers || is_rate_or_score(&self.name), rank))
    }

    fn refuse(&mut self, line: usize, cause: Message) {
        self.first_fault.get_or_insert(Fault::at(line, cause));
    }
}

#[derive(Debug, Default)]
pub(in crate::formats) struct Attributes {
    all: Vec<Attribute>,
    place_of: FxHashMap<String, usize>,
}

impl Attributes {
    /// Records the `value` of the attribute `name` for `edge`. Calls must come in the order of the edges.
    pub(super) fn set(&mut self, name: &str, edge: usize, value: &Value<'_>, line: usize) -> Reading {
        if value.is_blank() {
            return Ok(());
        }
        let attribute = self.entry(name, line)?;
        debug_assert!(attribute.values.last().is_none_or(|&(last, _)| last <= edge));
        attribute.note_mark(edge, value, line);
        if let Some(circuits) = &mut attribute.circuits {
            circuits.push((edge, value.to_string()));
        }
        if attribute.first_fault.is_some() {
            return Ok(());
        }
        match (value.cost(), attribute.values.last()) {
            (Ok(cost), Some(&(last, known))) if last == edge => {
                if known != cost {
                    attribute.refuse(line, msg!("given-twice", name = name));
                }
            }
            (Ok(cost), _) => attribute.values.push((edge, cost)),
            (Err(_), _) if is_missing_mark(value.to_string().trim()) => attribute.gaps.push(edge),
            (Err(cause), _) => attribute.refuse(line, cause),
        }
        Ok(())
    }

    pub(super) fn set_default(&mut self, name: &str, value: &Value<'_>, line: usize) -> Reading {
        let attribute = self.entry(name, line)?;
        attribute.default = value.cost().ok();
        attribute.default_mark = Mark::of(value);
        Ok(())
    }

    /// Makes `name` unusable as a cost.
    pub(super) fn refuse(&mut self, name: &str, line: usize, cause: Message) -> Reading {
        self.entry(name, line)?.refuse(line, cause);
        Ok(())
    }

    pub(in crate::formats) fn find(&self, name: &str) -> Option<&Attribute> {
        let exact = self.place_of.get(name).map(|&place| &self.all[place]);
        exact.or_else(|| self.all.iter().find(|attribute| folded(&attribute.name) == folded(name)))
    }

    /// The names of the attributes that give every edge a valid cost, except for ids and indices.
    pub(in crate::formats) fn usable(&self, edge_count: usize) -> impl Iterator<Item = &str> {
        let is_usable = move |attribute: &&Attribute| {
            attribute.is_complete(edge_count)
                && !matches!(folded(&attribute.name).as_str(), "" | "id" | "key" | "index" | "link_id")
        };
        self.all.iter().filter(is_usable).map(|attribute| attribute.name.as_str())
    }

    /// The names of the attributes whose values can all be read as an edge status, such as `yes` or `built`.
    pub(in crate::formats) fn marking(&self) -> impl Iterator<Item = &str> {
        self.all
            .iter()
            .filter(|attribute| attribute.first_unknown_mark.is_none())
            .map(|attribute| attribute.name.as_str())
    }

    /// Whether the attribute `name` is a real quantity: mostly valid costs, not yes/no flags, and not
    /// constant.
    pub(super) fn is_measure(&self, name: &str, edge_count: usize) -> bool {
        self.find(name).is_some_and(|attribute| {
            attribute.first_fault.is_none()
                && attribute.is_mostly_numbers(edge_count)
                && attribute.first_unknown_mark.is_some()
                && (edge_count == 1 || attribute.constant().is_none())
        })
    }

    /// The names of the numeric attributes that could be a cost or a length, because their names have no
    /// other known meaning.
    pub(in crate::formats) fn unexplained(&self, edge_count: usize) -> impl Iterator<Item = &str> {
        let is_explained = |name: &str| {
            is_property(name)
                || is_rate_or_score(name)
                || means_paths(name)
                || is_row_label(name)
                || is_circuit(name)
        };
        self.all
            .iter()
            .filter(|attribute| !attribute.counts_edges())
            .map(|attribute| attribute.name.as_str())
            .filter(move |name| !is_explained(name) && self.is_measure(name, edge_count))
    }

    /// Returns each edge's circuit label, which tells parallel power lines apart. An edge with no label gets
    /// an empty string.
    pub(in crate::formats) fn circuits(&self, edge_count: usize) -> Vec<&str> {
        let mut circuits = vec![""; edge_count];
        for (edge, circuit) in
            self.all.iter().find_map(|attribute| attribute.circuits.as_ref()).into_iter().flatten()
        {
            circuits[*edge] = circuit;
        }
        circuits
    }

    /// Finds an attribute that seems to number parallel circuits, whatever its name. Its value must be 2 on
    /// one edge of each of `pairs`, and 1 on all other edges.
    pub(in crate::formats) fn numbering(&self, pairs: &[[usize; 2]], edge_count: usize) -> Option<&str> {
        let numbers_pairs = |attribute: &&Attribute| {
            let name = &attribute.name;
            let values = &attribute.values;
            values.len() == edge_count
                && edge_count > 2 * pairs.len()
                && !(is_property(name) || is_direction(name) || cost_rank(name).is_some())
                && values.iter().filter(|&&(_, value)| value != 1.0).count() == pairs.len()
                && pairs
                    .iter()
                    .all(|pair| [[1.0, 2.0], [2.0, 1.0]].contains(&pair.map(|edge| values[edge].1)))
        };
        self.all.iter().find(numbers_pairs).map(|attribute| attribute.name.as_str())
    }

    /// The names of the attributes that are named like a cost and have a value for every edge, the likeliest
    /// cost first.
    pub(in crate::formats) fn like_costs(&self, edge_count: usize) -> impl Iterator<Item = &str> {
        let ranked = self.by_likelihood(edge_count).into_iter().map(|(_, attribute)| attribute);
        ranked
            .filter(move |attribute| attribute.is_complete(edge_count))
            .map(|attribute| attribute.name.as_str())
    }

    /// Returns the name of the attribute most likely to be the cost. Also returns a request to choose, if an
    /// equally likely attribute gives different costs.
    pub(super) fn likeliest_cost(&self, edge_count: usize) -> (Option<String>, Option<Message>) {
        let ranked = self.by_likelihood(edge_count);
        let Some(&(order, best)) = ranked.first() else { return (None, None) };
        let is_rival = |&&(other_order, other): &&(_, &Attribute)| {
            other_order == order
                && other.is_complete(edge_count)
                && best.is_complete(edge_count)
                && best.constant().is_none()
                && !other.is_proportional_to(best)
        };
        let doubt = ranked[1..].iter().find(is_rival).map(|(_, rival)| {
            let flags = cost_flags([&best.name, &rival.name]);
            msg!("cost-doubt", list = some_of([&best.name, &rival.name])).with_flags(flags)
        });
        (Some(best.name.clone()), doubt)
    }

    fn by_likelihood(&self, edge_count: usize) -> Vec<((bool, usize), &Attribute)> {
        let mut ranked: Vec<_> = self
            .all
            .iter()
            .filter_map(|attribute| Some((attribute.cost_order(edge_count)?, attribute)))
            .collect();
        ranked.sort_by_key(|(order, _)| *order);
        ranked
    }

    fn entry(&mut self, name: &str, line: usize) -> Reading<&mut Attribute> {
        Limit::NameLength.check(name.len(), line)?;
        let place = self.place_of.get(name).copied().unwrap_or(self.all.len());
        if place == self.all.len() {
            Limit::Attributes.check(place + 1, line)?;
            self.place_of.insert(name.to_owned(), place);
            let circuits = is_circuit(name).then(Vec::new);
            self.all.push(Attribute { name: name.to_owned(), circuits, ..Attribute::default() });
        }
        Ok(&mut self.all[place])
    }
}
