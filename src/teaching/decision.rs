//! Explains one ant's choice of a path, with a table of the candidate paths and with the paper's equations 3,
//! 4 and 1 worked out in numbers.

use crate::algorithms::colony::equations::{assign_probabilities, log_visibility};
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::graph::{EdgeId, EdgeSet};
use crate::problem::Instance;
use crate::search::{Candidate, Choice, Settings};
use crate::text::number;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equation {
    pub(crate) caption: String,
    /// The formula as text, in which `^{…}` marks an exponent. It never contains text that the user supplied.
    pub(crate) formula: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub(crate) choice: Choice,
    pub(crate) alpha: f64,
    pub(crate) beta: f64,
    /// For each candidate path, the cost and pheromone of each of its edges.
    pub(super) terms: Vec<Vec<Term>>,
}

/// One edge of a candidate path, with the values that it contributes to the equations.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub(super) cost: f64,
    pub(super) tau: f64,
    /// Whether the edge is not yet in the ant's design.
    pub(super) is_new: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Number,
    AddedCost,
    Eta,
    Tau,
    Weight,
    Probability,
}

/// How much of an ant's decision the student may see, so that a quiz does not give its answers away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Disclosure {
    Inputs,
    Weights,
    Outcome,
}

/// A sum with more terms than this is shown only as its total.
const MOST_TERMS: usize = 8;

impl Disclosure {
    pub(crate) fn columns(self) -> &'static [Column] {
        use Column::{AddedCost, Eta, Number, Probability, Tau, Weight};
        match self {
            Self::Inputs => &[Number, AddedCost, Eta, Tau],
            Self::Weights => &[Number, AddedCost, Eta, Tau, Weight],
            Self::Outcome => &[Number, AddedCost, Eta, Tau, Weight, Probability],
        }
    }
}

impl Column {
    pub(crate) fn heading(self) -> String {
        match self {
            Self::Number => "#".to_owned(),
            Self::AddedCost => t!("column-adds"),
            Self::Eta => "η".to_owned(),
            Self::Tau => "τ".to_owned(),
            Self::Weight => t!("column-weight"),
            Self::Probability => t!("column-chance"),
        }
    }
}

impl Decision {
    /// Describes an ant's `choice`. `bought` and `pheromone` must be the ant's edges and the pheromone levels
    /// at the moment of that choice.
    pub(crate) fn new(
        instance: &Instance,
        choice: &Choice,
        bought: &EdgeSet,
        pheromone: &[f64],
        settings: &Settings,
    ) -> Self {
        let term = |&edge: &EdgeId| Term {
            cost: instance.graph().edge(edge).cost,
            tau: pheromone[edge.index()],
            is_new: !bought.contains(edge),
        };
        Self {
            choice: choice.clone(),
            alpha: settings.get(&ALPHA),
            beta: settings.get(&BETA),
            terms: choice.candidates.iter().map(|path| path.edges.iter().map(term).collect()).collect(),
        }
    }

    /// Returns this decision with its probabilities recomputed for the α and β of `settings`. Returns `None`
    /// if `settings` has the same α and β, or has none.
    pub(crate) fn preview(&self, settings: &Settings) -> Option<Self> {
        let alpha = settings.find(&ALPHA)?;
        let beta = settings.find(&BETA)?;
        if (alpha, beta) == (self.alpha, self.beta) {
            return None;
        }
        let mut preview = Self { alpha, beta, ..self.clone() };
        assign_probabilities(&mut preview.choice.candidates, alpha, beta);
        Some(preview)
    }

    pub(crate) fn candidates(&self) -> &[Candidate] {
        &self.choice.candidates
    }

    /// Writes the two exponents, such as "α = 1, β = 2".
    pub(crate) fn exponents(&self) -> String {
        format!("α = {}, β = {}", number::plain(self.alpha, 4), number::plain(self.beta, 4))
    }

    /// Names the nodes along the candidate path at `index`. The middle of a long path is left out.
    pub(crate) fn route(&self, instance: &Instance, index: usize) -> String {
        let nodes = instance.graph().nodes_along(self.choice.pair.a, &self.candidates()[index].edges);
        let mut names: Vec<String> = nodes.map(|node| instance.label(node)).collect();
        if names.len() > MOST_TERMS + 1 {
            names.splice(MOST_TERMS / 2..names.len() - MOST_TERMS / 2, ["…".to_owned()]);
        }
        names.join(" – ")
    }

    pub(crate) fn cell(&self, index: usize, column: Column) -> String {
        let path = &self.candidates()[index];
        match column {
            Column::Number => (index + 1).to_string(),
            Column::AddedCost => number::plain(path.added_cost, 5),
            Column::Eta if path.is_free() => "∞".to_owned(),
            Column::Eta => number::from_logarithm(log_visibility(path.added_cost), 4),
            Column::Tau => path
                .pheromone
                .map_or("–".to_owned(), |tau| number::significant(tau, if tau < 0.01 { 3 } else { 4 })),
            Column::Weight => self.weight(index, 3),
            Column::Probability => number::percent(path.probability),
        }
    }

    pub(super) fn weight(&self, index: usize, digits: usize) -> String {
        let path = &self.candidates()[index];
        if path.is_free() {
            "∞".to_owned()
        } else {
            number::from_logarithm(path.log_weight(self.alpha, self.beta), digits)
        }
    }

    pub(super) fn free_count(&self) -> usize {
        self.candidates().iter().filter(|path| path.is_free()).count()
    }

    /// Formats the sum of the candidate paths' weights τ^α · η^β. It is meaningful only if every path adds
    /// some cost.
    pub(super) fn total_weight(&self) -> String {
        let logs = || self.candidates().iter().map(|path| path.log_weight(self.alpha, self.beta));
        let heaviest = logs().fold(f64::NEG_INFINITY, f64::max);
        number::from_logarithm(heaviest + logs().map(|log| (log - heaviest).exp()).sum::<f64>().ln(), 4)
    }
}

/// These methods work out the paper's equations for one candidate path, the one at `index`.
impl Decision {
    /// Returns the equations in the order in which they are worked out.
    pub(crate) fn working(&self, index: usize) -> Vec<Equation> {
        vec![self.cheapness(index), self.mean_pheromone(index), self.probability(index)]
    }

    pub(super) fn cheapness(&self, index: usize) -> Equation {
        let costs = self.sum(index, |term| term.cost, number::cost);
        Equation {
            caption: t!("equation-3", path = index + 1),
            formula: format!("η = 1 / {costs} = {}", self.cell(index, Column::Eta)),
        }
    }

    pub(super) fn mean_pheromone(&self, index: usize) -> Equation {
        let rounded = |tau| number::significant(tau, 4);
        let levels = self.sum(index, |term| term.tau, rounded);
        let count = self.new_terms(index).count();
        let formula = self.candidates()[index].pheromone.map_or_else(
            || t!("equation-4-none"),
            |tau| format!("τ = {levels} / {count} = {}", rounded(tau)),
        );
        Equation { caption: t!("equation-4"), formula }
    }

    /// Works out a path's weight τ^α · η^β, the numerator of the paper's equation 1, without revealing the
    /// path's probability.
    pub(super) fn weighing(&self, index: usize) -> Equation {
        let path = &self.candidates()[index];
        let formula = match path.pheromone {
            Some(tau) if !path.is_free() => {
                let [alpha, beta] = [self.alpha, self.beta].map(|value| number::plain(value, 4));
                let tau = number::significant(tau, 4);
                let eta = self.cell(index, Column::Eta);
                format!(
                    "τ^{{α}} · η^{{β}} = {tau}^{{{alpha}}} · {eta}^{{{beta}}} = {}",
                    self.weight(index, 4)
                )
            }
            _ => "η = 1 / 0 = ∞".to_owned(),
        };
        Equation { caption: t!("equation-weight", path = index + 1), formula }
    }

    pub(super) fn probability(&self, index: usize) -> Equation {
        let chance = self.cell(index, Column::Probability);
        let free = self.free_count();
        if free > 0 {
            let share = u8::from(self.candidates()[index].is_free());
            return Equation {
                caption: t!("equation-1-free"),
                formula: format!("p = {share} / {free} = {chance}"),
            };
        }
        let weighing = self.weighing(index).formula;
        let weight = self.weight(index, 4);
        Equation {
            caption: t!("equation-1"),
            formula: format!("{weighing}\np = {weight} / {} = {chance}", self.total_weight()),
        }
    }

    fn new_terms(&self, index: usize) -> impl Iterator<Item = &Term> {
        self.terms[index].iter().filter(|term| term.is_new)
    }

    /// Writes the sum of `value` over the candidate's new edges, such as "(4 + 3)".
    fn sum(&self, index: usize, value: fn(&Term) -> f64, format: fn(f64) -> String) -> String {
        let values: Vec<f64> = self.new_terms(index).map(value).collect();
        if (2..=MOST_TERMS).contains(&values.len()) {
            format!("({})", values.into_iter().map(format).collect::<Vec<_>>().join(" + "))
        } else {
            format(values.iter().sum())
        }
    }
}

impl Equation {
    /// Returns the paper's equations 3 (visibility), 4 (a path's pheromone) and 1 (probability) in symbols,
    /// without numbers.
    pub(crate) fn of_any_choice() -> [Self; 3] {
        [
            (t!("equation-3-symbols"), t!("equation-3-formula")),
            (t!("equation-4"), t!("equation-4-formula")),
            (t!("equation-1"), "p = τ^{α} · η^{β} / Σ τ^{α} · η^{β}".to_owned()),
        ]
        .map(|(caption, formula)| Self { caption, formula })
    }
}
