//! What steers the colony.

use std::fmt;
use std::ops::RangeInclusive;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::text::Message;

/// Which colony runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Preset {
    /// The paper's colony without local search.
    Paper,
    /// The paper's colony with its local search.
    #[default]
    PaperLs,
    /// Our stronger colony.
    Tuned,
}

impl fmt::Display for Preset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Paper => "paper",
            Self::PaperLs => "paper-ls",
            Self::Tuned => "tuned",
        })
    }
}

/// The order in which an ant takes the pairs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PairOrder {
    /// A new random order for every ant.
    #[default]
    Shuffled,
    /// The instance's order.
    Listed,
}

/// The design whose edges receive pheromone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Deposit {
    /// The best of the iteration.
    #[default]
    IterationBest,
    /// The best of the run.
    BestSoFar,
}

/// The colony's parameters. With the instance, they determine the run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Params {
    /// Which colony runs.
    pub preset: Preset,
    /// The run's only source of randomness.
    pub seed: u64,
    /// α, the weight of pheromone in equation 1.
    pub alpha: f64,
    /// β, the weight of cheapness in equation 1.
    pub beta: f64,
    /// ρ, the evaporation rate in equation 2.
    pub rho: f64,
    /// Ants per iteration.
    pub ants: usize,
    /// K, the number of candidate paths.
    pub paths: usize,
    /// The pheromone on every edge at the start.
    pub tau_initial: f64,
    /// The least pheromone that an edge keeps.
    pub tau_min: f64,
    /// The most pheromone that an edge holds.
    pub tau_max: f64,
    /// The order in which an ant takes the pairs.
    pub order: PairOrder,
    /// The design whose edges receive pheromone.
    pub deposit: Deposit,
}

impl Default for Params {
    fn default() -> Self {
        Self::of(Preset::default())
    }
}

impl Params {
    /// The length of the paper's runs.
    pub(crate) const PAPER_ITERATIONS: u64 = 500;
    pub(crate) const EXPONENTS: RangeInclusive<f64> = 0.0..=50.0;
    pub(crate) const MOST_ANTS: usize = 10_000;
    pub(crate) const MOST_PATHS: usize = 1_000;

    /// The defaults of `preset`.
    pub fn of(preset: Preset) -> Self {
        let paper = Self {
            preset,
            seed: 1,
            alpha: 5.0,
            beta: 5.0,
            rho: 0.1,
            ants: 10,
            paths: 10,
            tau_initial: 0.5,
            tau_min: 0.001,
            tau_max: 0.999,
            order: PairOrder::default(),
            deposit: Deposit::default(),
        };
        match preset {
            Preset::Paper | Preset::PaperLs => paper,
            Preset::Tuned => Self { alpha: 3.0, ants: 8, tau_min: 0.1, ..paper },
        }
    }

    /// Names the first parameter that is out of range.
    pub fn check(&self) -> Result<(), Message> {
        in_range("alpha", self.alpha, &Self::EXPONENTS)?;
        in_range("beta", self.beta, &Self::EXPONENTS)?;
        in_range("rho", self.rho, &(0.0..=1.0))?;
        in_range("ants", self.ants, &(1..=Self::MOST_ANTS))?;
        in_range("paths", self.paths, &(1..=Self::MOST_PATHS))?;
        in_range("tau-initial", self.tau_initial, &(0.0..=1.0))?;
        in_range("tau-min", self.tau_min, &(0.0..=1.0))?;
        in_range("tau-max", self.tau_max, &(self.tau_min..=1.0))
    }
}

fn in_range<T: PartialOrd + ToString + Copy>(
    name: &str,
    value: T,
    range: &RangeInclusive<T>,
) -> Result<(), Message> {
    if range.contains(&value) {
        return Ok(());
    }
    let (least, most) = (range.start().to_string(), range.end().to_string());
    Err(msg!("params-out-of-range", name = name, least = least, most = most, value = value.to_string()))
}
