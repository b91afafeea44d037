//! The flags that set the colony's parameters and limits.

use std::num::NonZeroUsize;
use std::time::Duration;

use super::console::parse_seconds;
use super::failure::{Failure, Outcome};
use crate::colony::{Deposit, Limits, PairOrder, Params, Preset};

/// Every parameter is a list, so that `experiment` can cross them. Other commands take one value.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Colony")]
pub(super) struct ColonyFlags {
    /// Which colony runs [default: paper-ls]
    #[arg(long, value_enum, value_delimiter = ',')]
    preset: Vec<Preset>,
    /// α, the weight of pheromone, from 0 to 50 [paper: 5]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    alpha: Vec<f64>,
    /// β, the weight of cheapness, from 0 to 50 [paper: 5]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    beta: Vec<f64>,
    /// ρ, the evaporation rate, from 0 to 1 [paper: 0.1]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    rho: Vec<f64>,
    /// Ants per iteration [paper: 10]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    ants: Vec<usize>,
    /// K, the number of candidate paths [paper: 10]
    #[arg(long, value_name = "K", value_delimiter = ',', allow_negative_numbers = true)]
    paths: Vec<usize>,
    /// The pheromone on every edge at the start [paper: 0.5]
    #[arg(long, value_name = "TAU", value_delimiter = ',', allow_negative_numbers = true)]
    tau_initial: Vec<f64>,
    /// The least pheromone that an edge keeps [default: 0.001]
    #[arg(long, value_name = "TAU", value_delimiter = ',', allow_negative_numbers = true)]
    tau_min: Vec<f64>,
    /// The most pheromone that an edge holds [default: 0.999]
    #[arg(long, value_name = "TAU", value_delimiter = ',', allow_negative_numbers = true)]
    tau_max: Vec<f64>,
    /// The order in which an ant takes the pairs [default: shuffled]
    #[arg(long, value_enum, value_delimiter = ',')]
    order: Vec<PairOrder>,
    /// The design that lays pheromone [default: iteration-best]
    #[arg(long, value_enum, value_delimiter = ',')]
    deposit: Vec<Deposit>,
    /// The same seed gives the same run [default: 1]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    seed: Vec<u64>,
    /// Stop after this many iterations [default: 500, or none with --time-limit]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true, value_parser = clap::value_parser!(u64).range(1..))]
    iterations: Vec<u64>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_delimiter = ',', allow_negative_numbers = true, value_parser = parse_seconds)]
    time_limit: Vec<Duration>,
    /// Threads to use; the result does not depend on it [default: all cores]
    #[arg(long, allow_negative_numbers = true)]
    threads: Option<NonZeroUsize>,
}

const MOST_SETTINGS: usize = 100_000;
const MOST_THREADS: usize = 1024;

impl ColonyFlags {
    /// Every combination of the listed values.
    pub(super) fn crossed(&self) -> Outcome<Vec<(Params, Limits)>> {
        let mut all = vec![(Params::default(), Limits::default())];
        cross(&mut all, &self.preset, |(params, _), preset| *params = Params::of(preset))?;
        cross(&mut all, &self.alpha, |(params, _), alpha| params.alpha = alpha)?;
        cross(&mut all, &self.beta, |(params, _), beta| params.beta = beta)?;
        cross(&mut all, &self.rho, |(params, _), rho| params.rho = rho)?;
        cross(&mut all, &self.ants, |(params, _), ants| params.ants = ants)?;
        cross(&mut all, &self.paths, |(params, _), paths| params.paths = paths)?;
        cross(&mut all, &self.tau_initial, |(params, _), tau| params.tau_initial = tau)?;
        cross(&mut all, &self.tau_min, |(params, _), tau| params.tau_min = tau)?;
        cross(&mut all, &self.tau_max, |(params, _), tau| params.tau_max = tau)?;
        cross(&mut all, &self.order, |(params, _), order| params.order = order)?;
        cross(&mut all, &self.deposit, |(params, _), deposit| params.deposit = deposit)?;
        cross(&mut all, &self.seed, |(params, _), seed| params.seed = seed)?;
        cross(&mut all, &self.time_limit, |(_, limits), time| {
            *limits = Limits { iterations: None, time: Some(time) }
        })?;
        cross(&mut all, &self.iterations, |(_, limits), iterations| limits.iterations = Some(iterations))?;
        all.iter().try_for_each(|(params, _)| params.check())?;
        Ok(all)
    }

    pub(super) fn single(&self) -> Outcome<(Params, Limits)> {
        match self.crossed()?[..] {
            [only] => Ok(only),
            _ => Err(Failure::Input("only `hormiga experiment` takes lists of values".to_owned())),
        }
    }

    /// 0 for all cores.
    pub(super) fn threads(&self) -> Outcome<usize> {
        let threads = self.threads.map_or(0, NonZeroUsize::get);
        if threads > MOST_THREADS {
            return Err(Failure::Input(format!("threads must be from 1 to {MOST_THREADS}, not {threads}")));
        }
        Ok(threads)
    }

    /// Sizes the pool that ants and runs share.
    pub(super) fn start_threads(&self) -> Outcome {
        let threads = self.threads()?;
        let started = rayon::ThreadPoolBuilder::new().num_threads(threads).build_global();
        started.map_err(|error| Failure::Input(format!("could not start {threads} threads: {error}")))
    }
}

fn cross<S: Copy, V: Copy>(settings: &mut Vec<S>, values: &[V], set: impl Fn(&mut S, V)) -> Outcome {
    if settings.len() * values.len() > MOST_SETTINGS {
        return Err(Failure::Input(format!("the lists give more than {MOST_SETTINGS} combinations")));
    }
    if !values.is_empty() {
        let with = |mut setting, value| {
            set(&mut setting, value);
            setting
        };
        *settings = settings
            .iter()
            .flat_map(|&setting| values.iter().map(move |&value| with(setting, value)))
            .collect();
    }
    Ok(())
}
