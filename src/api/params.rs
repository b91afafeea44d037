//! The parameters of a colony, as other programs set them.

use std::fmt;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::algorithms::colony::parameters::{
    ALPHA, ANTS, BETA, DEPOSIT, ORDER, PATHS, RHO, TAU_INITIAL, TAU_MAX, TAU_MIN,
};
use crate::algorithms::colony::{Deposit, PairOrder};
use crate::algorithms::{PAPER, PAPER_LS, PRICED_ANTS, TUNED};
use crate::search::{Algorithm, Settings};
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
    /// Hormiga's own colony, which improves an earlier design by ruin and repair.
    Tuned,
}

impl Preset {
    fn algorithm(self) -> &'static Algorithm {
        match self {
            Self::Paper => &PAPER,
            Self::PaperLs => &PAPER_LS,
            Self::Tuned => &TUNED,
        }
    }
}

impl fmt::Display for Preset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.algorithm().name)
    }
}

/// The colony's parameters. The same parameters on the same instance always give the same run.
///
/// ```
/// use hormiga::{Params, Preset};
///
/// let mut params = Params::of(Preset::Paper);
/// (params.alpha, params.seed) = (1.0, 7);
/// assert!(params.check().is_ok());
/// params.rho = 1.5;
/// assert!(params.check().is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Params {
    /// Which colony runs.
    pub preset: Preset,
    /// The run's only source of randomness.
    pub seed: u64,
    /// α, the exponent of pheromone when an ant chooses a path (equation 1 of the paper).
    pub alpha: f64,
    /// β, the exponent of a path's cheapness when an ant chooses a path (equation 1 of the paper).
    pub beta: f64,
    /// ρ, the rate at which pheromone evaporates (equation 2 of the paper).
    pub rho: f64,
    /// The number of ants in each iteration.
    pub ants: usize,
    /// K, the number of shortest paths among which an ant chooses each path for a pair of terminals.
    /// [`Preset::Tuned`] ignores it.
    pub paths: usize,
    /// The pheromone on every edge at the start.
    pub tau_initial: f64,
    /// The least pheromone that an edge keeps.
    pub tau_min: f64,
    /// The most pheromone that an edge holds.
    pub tau_max: f64,
    /// The order in which an ant connects the pairs of terminals.
    pub order: PairOrder,
    /// The rule that chooses the designs whose edges receive pheromone.
    pub deposit: Deposit,
}

impl Default for Params {
    fn default() -> Self {
        Self::of(Preset::default())
    }
}

impl Params {
    /// The default parameters of `preset`.
    pub fn of(preset: Preset) -> Self {
        Self::read(preset, &Settings::of(preset.algorithm()))
    }

    /// Fails with a message about the first parameter that is out of range.
    pub fn check(&self) -> Result<(), Message> {
        Settings::from(*self).check()
    }

    fn read(preset: Preset, settings: &Settings) -> Self {
        Self {
            preset,
            seed: settings.seed,
            alpha: settings.get(&ALPHA),
            beta: settings.get(&BETA),
            rho: settings.get(&RHO),
            ants: settings.whole(&ANTS),
            paths: settings.whole(&PATHS),
            tau_initial: settings.get(&TAU_INITIAL),
            tau_min: settings.get(&TAU_MIN),
            tau_max: settings.get(&TAU_MAX),
            order: PairOrder::of(settings),
            deposit: Deposit::of(settings),
        }
    }
}

impl Settings {
    /// The lowest version of the file formats (saved runs, traces and experiments) that can hold these
    /// settings.
    pub(crate) fn least_format(&self) -> u32 {
        if *self.algorithm() == PRICED_ANTS {
            return 3;
        }
        let is_preset = Preset::from_str(self.algorithm().name, false).is_ok();
        if is_preset && matches!(Deposit::of(self), Deposit::IterationBest | Deposit::BestSoFar) {
            1
        } else {
            2
        }
    }
}

impl From<Params> for Settings {
    fn from(params: Params) -> Self {
        Self::of(params.preset.algorithm())
            .with_seed(params.seed)
            .with(&ALPHA, params.alpha)
            .with(&BETA, params.beta)
            .with(&RHO, params.rho)
            .with(&ANTS, params.ants as f64)
            .with(&PATHS, params.paths as f64)
            .with(&TAU_INITIAL, params.tau_initial)
            .with(&TAU_MIN, params.tau_min)
            .with(&TAU_MAX, params.tau_max)
            .with(&ORDER, f64::from(params.order as u8))
            .with(&DEPOSIT, f64::from(params.deposit as u8))
    }
}
