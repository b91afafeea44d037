//! The flags that choose an algorithm, and set its parameters and limits.

use std::num::NonZeroUsize;
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::console::parse_seconds;
use super::failure::{Failure, Outcome};
use crate::algorithms::{self, ALGORITHMS, PAPER, parameters_of};
use crate::search::{Algorithm, Budget, Settings};

/// Every value is a list, so that `experiment` can cross them. Other commands take one value.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Search")]
pub(super) struct SearchFlags {
    /// Which algorithm runs; `hormiga algorithms` describes them [default: paper-ls]
    #[arg(long, visible_alias = "preset", value_name = "NAME", value_delimiter = ',', value_parser = PossibleValuesParser::new(ALGORITHMS.iter().map(|it| it.name)))]
    algorithm: Vec<String>,
    /// Any parameter of the algorithm
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    #[command(flatten)]
    parameters: ParameterFlags,
    /// The same seed gives the same run [default: 1]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true)]
    seed: Vec<u64>,
    /// Stop after this many iterations [default: 500, or none with --time-limit or --evaluations]
    #[arg(long, value_delimiter = ',', allow_negative_numbers = true, value_parser = clap::value_parser!(u64).range(1..))]
    iterations: Vec<u64>,
    /// Stop after the first iteration by whose end this many designs have been evaluated
    #[arg(long, value_name = "N", value_delimiter = ',', allow_negative_numbers = true, value_parser = parse_evaluations)]
    evaluations: Vec<u64>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_delimiter = ',', allow_negative_numbers = true, value_parser = parse_seconds)]
    time_limit: Vec<Duration>,
    /// Threads to use; the result does not depend on it [default: all cores]
    #[arg(long, allow_negative_numbers = true)]
    threads: Option<NonZeroUsize>,
}

const MOST_SETTINGS: usize = 100_000;
const MOST_THREADS: usize = 1024;

impl SearchFlags {
    /// Returns every combination of the values that the flags list. A parameter is applied only to the
    /// algorithms that have it.
    pub(super) fn crossed(&self) -> Outcome<Vec<(Settings, Budget)>> {
        let chosen = self.algorithm.iter().map(|name| algorithms::named(name));
        let mut chosen = chosen.collect::<Result<Vec<_>, _>>()?;
        if chosen.is_empty() {
            chosen.push(Settings::default().algorithm());
        }
        let given = self.given_values(&chosen)?;
        let mut all = Vec::new();
        for algorithm in chosen {
            let mut own = vec![(Settings::of(algorithm), Budget::default())];
            for parameter in algorithm.parameters {
                let texts = given.iter().filter(|(name, _)| name == parameter.name);
                let values = texts.map(|(_, text)| parameter.parse(text)).collect::<Result<Vec<_>, _>>()?;
                cross(&mut own, &values, |(settings, budget), value| {
                    (settings.with(parameter, value), budget)
                })?;
            }
            all.extend(own);
        }
        cross(&mut all, &self.seed, |(settings, budget), seed| (settings.with_seed(seed), budget))?;
        cross(&mut all, &self.time_limit, |(settings, _), time| {
            (settings, Budget { time: Some(time), ..Budget::UNLIMITED })
        })?;
        cross(&mut all, &self.evaluations, |(settings, budget), most| {
            (settings, Budget { iterations: None, evaluations: Some(most), ..budget })
        })?;
        cross(&mut all, &self.iterations, |(settings, budget), most| {
            (settings, Budget { iterations: Some(most), ..budget })
        })?;
        all.iter().try_for_each(|(settings, _)| settings.check())?;
        Ok(all)
    }

    /// Lists the (parameter name, value) pairs given by `--set` and by the parameters' own flags.
    fn given_values(&self, chosen: &[&'static Algorithm]) -> Outcome<Vec<(String, String)>> {
        let mut given = self.parameters.0.clone();
        for assignment in &self.set {
            let Some((name, list)) = assignment.split_once('=') else {
                return Err(Failure::Input(format!("--set takes NAME=VALUE, not “{assignment}”")));
            };
            // Saved files spell parameter names with underscores, so `--set` accepts that spelling too.
            given.extend(list.split(',').map(|value| (name.replace('_', "-"), value.to_owned())));
        }
        let valid: Vec<_> = parameters_of(chosen).iter().map(|parameter| parameter.name).collect();
        if let Some((name, _)) = given.iter().find(|(name, _)| !valid.contains(&name.as_str())) {
            let chosen = chosen.iter().map(|it| it.name).collect::<Vec<_>>().join(" or ");
            let valid = if valid.is_empty() { "none".to_owned() } else { valid.join(", ") };
            return Err(Failure::Input(format!(
                "“{name}” is not a parameter of {chosen}, which takes {valid}"
            )));
        }
        Ok(given)
    }

    pub(super) fn single(&self) -> Outcome<(Settings, Budget)> {
        match self.crossed()?[..] {
            [only] => Ok(only),
            _ => Err(Failure::Input("only `hormiga experiment` takes lists of values".to_owned())),
        }
    }

    /// Whether the algorithm, a parameter or the seed is given.
    pub(super) fn has_settings(&self) -> bool {
        self.algorithm.len() + self.set.len() + self.parameters.0.len() + self.seed.len() > 0
    }

    /// Whether the length of the run is given, in iterations or in designs evaluated.
    pub(super) fn has_length(&self) -> bool {
        !self.iterations.is_empty() || !self.evaluations.is_empty()
    }

    /// The number of threads that was asked for, or 0 to use one thread per core.
    pub(super) fn threads(&self) -> Outcome<usize> {
        let threads = self.threads.map_or(0, NonZeroUsize::get);
        if threads > MOST_THREADS {
            return Err(Failure::Input(format!("threads must be from 1 to {MOST_THREADS}, not {threads}")));
        }
        Ok(threads)
    }

    /// Starts the global thread pool, which runs both the ants and an experiment's runs.
    pub(super) fn start_threads(&self) -> Outcome {
        let threads = self.threads()?;
        let started = rayon::ThreadPoolBuilder::new().num_threads(threads).build_global();
        started.map_err(|error| Failure::Input(format!("could not start {threads} threads: {error}")))
    }
}

fn parse_evaluations(text: &str) -> Result<u64, String> {
    let (least, most) = Budget::EVALUATIONS.into_inner();
    match text.parse() {
        Ok(count) if Budget::EVALUATIONS.contains(&count) => Ok(count),
        _ => Err(format!("expected a whole number from {least} to {most}")),
    }
}

fn cross<S: Copy, V: Copy>(all: &mut Vec<S>, values: &[V], with: impl Fn(S, V) -> S) -> Outcome {
    if all.len() * values.len() > MOST_SETTINGS {
        return Err(Failure::Input(format!("the lists give more than {MOST_SETTINGS} combinations")));
    }
    if !values.is_empty() {
        let with = &with;
        *all = all.iter().flat_map(|&one| values.iter().map(move |&value| with(one, value))).collect();
    }
    Ok(())
}

/// Defines a flag for each parameter of any algorithm, and holds the names and values that the user gave.
/// `--help` shows only the flags of the paper's colony.
#[derive(Clone, Debug)]
struct ParameterFlags(Vec<(String, String)>);

impl clap::Args for ParameterFlags {
    fn augment_args(command: Command) -> Command {
        // The help texts are loaded only if help is asked for. Loading takes a millisecond, which is a tenth
        // of the time of `prove` on a small instance.
        let wants_help = std::env::args_os().any(|word| word == "--help" || word == "-h" || word == "help");
        command.args(parameters_of(ALGORITHMS).into_iter().map(|parameter| {
            let flag = Arg::new(parameter.name).long(parameter.name).value_name("VALUE");
            let flag = flag.action(ArgAction::Append).value_delimiter(',').allow_negative_numbers(true);
            if !wants_help || PAPER.parameter(parameter.name).is_none() {
                return flag.hide(true);
            }
            let range = super::algorithms::range_of(parameter);
            let default = parameter.format(parameter.default);
            flag.help(format!("{} [{range}; in paper-ls: {default}]", (parameter.help)()))
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for ParameterFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let values = |name: &'static str| {
            matches
                .get_many::<String>(name)
                .into_iter()
                .flatten()
                .map(|value| (name.to_owned(), value.clone()))
        };
        Ok(Self(parameters_of(ALGORITHMS).iter().flat_map(|parameter| values(parameter.name)).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
