//! The colony's parameters. The defaults follow the paper wherever it gives a value, except for the bounds on
//! the pheromone τ, which the paper puts at 0 and 1.

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::search::Kind::{Choice, Integer, Real};
use crate::search::{Alternative, Parameter, Settings};

/// The values that one iteration of the paper's colony runs with.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameters {
    /// α, the exponent of a path's pheromone when an ant chooses a path (equation 1 of the paper).
    pub(crate) alpha: f64,
    /// β, the exponent of a path's cheapness when an ant chooses a path (equation 1 of the paper).
    pub(crate) beta: f64,
    pub(crate) ants: usize,
    /// K, the number of shortest paths that an ant chooses among.
    pub(crate) paths: usize,
    pub(crate) order: PairOrder,
    pub(crate) trails: TrailRules,
}

/// The rules for how pheromone starts and changes, which all the ant colony algorithms share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TrailRules {
    /// ρ, the rate at which pheromone evaporates (equation 2 of the paper).
    pub(crate) rho: f64,
    pub(crate) tau_initial: f64,
    pub(crate) tau_min: f64,
    pub(crate) tau_max: f64,
    pub(crate) deposit: Deposit,
}

impl Parameters {
    pub(crate) fn of(settings: &Settings) -> Self {
        Self {
            alpha: settings.get(&ALPHA),
            beta: settings.get(&BETA),
            ants: settings.whole(&ANTS),
            paths: settings.whole(&PATHS),
            order: PairOrder::of(settings),
            trails: TrailRules::of(settings),
        }
    }
}

impl TrailRules {
    pub(crate) fn of(settings: &Settings) -> Self {
        Self {
            rho: settings.get(&RHO),
            tau_initial: settings.get(&TAU_INITIAL),
            tau_min: settings.get(&TAU_MIN),
            tau_max: settings.get(&TAU_MAX),
            deposit: Deposit::of(settings),
        }
    }

    /// Clamps the pheromone level `tau` to its bounds, as MAX-MIN Ant System does.
    #[inline]
    pub(crate) fn bounded(&self, tau: f64) -> f64 {
        tau.clamp(self.tau_min, self.tau_max)
    }
}

// The command-line flags, the sliders and the fields of saved files are all generated from the `Parameter`
// constants below.
pub(crate) const ALPHA: Parameter =
    Parameter::new("alpha", Real(0.0..=50.0), 5.0, [|| msg!("set-alpha"), || msg!("set-alpha-help")])
        .written("α");
pub(crate) const BETA: Parameter =
    Parameter::new("beta", Real(0.0..=50.0), 5.0, [|| msg!("set-beta"), || msg!("set-beta-help")])
        .written("β");
pub(crate) const RHO: Parameter =
    Parameter::new("rho", Real(0.0..=1.0), 0.1, [|| msg!("set-rho"), || msg!("set-rho-help")]).written("ρ");
pub(crate) const ANTS: Parameter =
    Parameter::new("ants", Integer(1..=10_000), 10.0, [|| msg!("set-ants"), || msg!("set-ants-help")])
        .setting_work();
pub(crate) const PATHS: Parameter =
    Parameter::new("paths", Integer(1..=1_000), 10.0, [|| msg!("set-paths"), || msg!("set-paths-help")])
        .written("K")
        .advanced();
pub(crate) const TAU_INITIAL: Parameter =
    Parameter::new("tau-initial", Real(0.0..=1.0), 0.5, [|| msg!("set-tau"), || msg!("set-tau-help")])
        .advanced()
        .only_at_start();
pub(crate) const TAU_MIN: Parameter =
    Parameter::new("tau-min", Real(0.0..=1.0), 0.001, [|| msg!("set-tau-min"), || msg!("set-tau-min-help")])
        .advanced();
pub(crate) const TAU_MAX: Parameter =
    Parameter::new("tau-max", Real(0.0..=1.0), 0.999, [|| msg!("set-tau-max"), || msg!("set-tau-max-help")])
        .advanced();
pub(crate) const ORDER: Parameter =
    Parameter::new("order", Choice(ORDERS), 0.0, [|| msg!("set-order"), || msg!("set-order-help")])
        .advanced();
pub(crate) const DEPOSIT: Parameter =
    Parameter::new("deposit", Choice(DEPOSITS), 0.0, [|| msg!("set-deposit"), || msg!("set-deposit-help")])
        .advanced();

/// The order in which an ant takes the pairs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PairOrder {
    /// Every ant takes the pairs in a new random order.
    #[default]
    Shuffled,
    /// Every ant takes the pairs in the order in which the instance lists them.
    Listed,
}

const ORDERS: &[Alternative] = &[("shuffled", || msg!("set-shuffled")), ("listed", || msg!("set-listed"))];

impl PairOrder {
    pub(crate) fn of(settings: &Settings) -> Self {
        Self::value_variants()[settings.whole(&ORDER)]
    }
}

/// The designs whose edges receive pheromone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Deposit {
    /// Only the best design of the iteration lays pheromone.
    #[default]
    IterationBest,
    /// Only the best design of the run so far lays pheromone.
    BestSoFar,
    /// Every ant's design lays pheromone in proportion to 1/cost, as in Ant System.
    AllAnts,
    /// The best design of the run and the five best of the iteration lay pheromone, weighted by
    /// rank and by 1/cost.
    Ranked,
}

const DEPOSITS: &[Alternative] = &[
    ("iteration-best", || msg!("set-iteration-best")),
    ("best-so-far", || msg!("set-best-so-far")),
    ("all-ants", || msg!("set-all-ants")),
    ("ranked", || msg!("set-ranked")),
];

impl Deposit {
    pub(crate) fn of(settings: &Settings) -> Self {
        Self::value_variants()[settings.whole(&DEPOSIT)]
    }
}
