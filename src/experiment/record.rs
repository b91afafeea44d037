//! One run as a row of CSV, format 1.

use std::io::{self, Write};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::colony::{Deposit, Limits, PairOrder, Params, Preset};
use crate::graph::Disjoint;
use crate::problem::Instance;
use crate::text::escape::csv_text;

pub(super) const FORMAT: u32 = 1;

/// An instance under study.
#[derive(Clone, Debug)]
pub(crate) struct Subject {
    pub(crate) instance: Arc<Instance>,
    /// Where it came from, to repeat a run with `solve`.
    pub(crate) file: String,
    /// Only if proven. It goes into the records, never to the colony.
    pub(crate) optimum: Option<f64>,
    pub(super) fingerprint: String,
}

impl Subject {
    pub(crate) fn new(instance: Arc<Instance>, file: String) -> Self {
        Self { fingerprint: fingerprint(&instance), instance, file, optimum: None }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub(super) instance: String,
    preset: Preset,
    alpha: f64,
    beta: f64,
    rho: f64,
    ants: usize,
    pub(crate) seed: u64,
    pub(crate) cost: f64,
    pub(crate) seconds: f64,
    /// Iterations finished: with the seed, this repeats a run that had a time limit, unless the
    /// limit fell inside its first iteration.
    pub(super) iterations: u64,
    pub(super) optimum: Option<f64>,
    paths: usize,
    tau_initial: f64,
    tau_min: f64,
    tau_max: f64,
    order: PairOrder,
    deposit: Deposit,
    iteration_limit: Option<u64>,
    time_limit: Option<f64>,
    disjoint: Disjoint,
    pub(super) file: String,
    /// Tells instances apart whatever their names and paths.
    pub(super) fingerprint: String,
    pub(super) format: u32,
}

impl Record {
    /// The record of a run that has yet to get its cost, seconds and iterations.
    pub(super) fn planned(subject: &Subject, params: Params, limits: Limits) -> Self {
        let Params {
            preset,
            seed,
            alpha,
            beta,
            rho,
            ants,
            paths,
            tau_initial,
            tau_min,
            tau_max,
            order,
            deposit,
        } = params;
        Self {
            instance: subject.instance.name().to_owned(),
            preset,
            alpha,
            beta,
            rho,
            ants,
            seed,
            cost: 0.0,
            seconds: 0.0,
            iterations: 0,
            optimum: subject.optimum,
            paths,
            tau_initial,
            tau_min,
            tau_max,
            order,
            deposit,
            iteration_limit: limits.iterations,
            time_limit: limits.time.map(|time| time.as_secs_f64()),
            disjoint: subject.instance.disjoint(),
            file: subject.file.clone(),
            fingerprint: subject.fingerprint.clone(),
            format: FORMAT,
        }
    }

    /// What was set, the seed aside, by the names of the flags.
    pub(super) fn setting(&self) -> [(&'static str, String); 14] {
        let word = |value: serde_json::Value| value.as_str().unwrap_or_default().to_owned();
        [
            ("preset", self.preset.to_string()),
            ("ants", self.ants.to_string()),
            ("alpha", self.alpha.to_string()),
            ("beta", self.beta.to_string()),
            ("rho", self.rho.to_string()),
            ("paths", self.paths.to_string()),
            ("tau-initial", self.tau_initial.to_string()),
            ("tau-min", self.tau_min.to_string()),
            ("tau-max", self.tau_max.to_string()),
            ("order", word(serde_json::json!(self.order))),
            ("deposit", word(serde_json::json!(self.deposit))),
            ("iterations", self.iteration_limit.map_or("-".to_owned(), |limit| limit.to_string())),
            ("time-limit", self.time_limit.map_or("-".to_owned(), |limit| limit.to_string())),
            ("disjoint", word(serde_json::json!(self.disjoint))),
        ]
    }

    /// Equal for records of the same run.
    pub(crate) fn identity(&self) -> String {
        format!("{} {} {}", self.fingerprint, self.seed, self.setting().map(|(_, value)| value).join(" "))
    }

    /// Writes the row in one piece, after the header if asked.
    pub(super) fn write(&self, with_header: bool, out: &mut dyn Write) -> io::Result<()> {
        let text = |text: &str| csv_text(&text.replace(['\r', '\n'], " ")).into_owned();
        let mut row = csv::WriterBuilder::new().has_headers(with_header).from_writer(Vec::new());
        row.serialize(Self { instance: text(&self.instance), file: text(&self.file), ..self.clone() })?;
        out.write_all(&row.into_inner().map_err(io::Error::other)?)
    }
}

/// FNV-1a over all that a run depends on. It is saved, so it must never change.
fn fingerprint(instance: &Instance) -> String {
    let edges = instance
        .edges()
        .iter()
        .flat_map(|edge| [edge.source.index() as u64, edge.target.index() as u64, edge.cost.to_bits()]);
    let requirements = instance.requirements();
    let pairs = requirements
        .listed()
        .iter()
        .flat_map(|pair| [pair.a.index() as u64, pair.b.index() as u64, pair.paths.into()]);
    let groups = requirements.groups().iter().flat_map(|group| {
        [group.members.len() as u64, group.paths.into()]
            .into_iter()
            .chain(group.members.iter().map(|node| node.index() as u64))
    });
    let sizes = [
        instance.edges().len(),
        requirements.listed().len(),
        usize::from(instance.disjoint() == Disjoint::Node),
    ];
    let words = sizes.map(|size| size as u64).into_iter().chain(edges).chain(pairs).chain(groups);
    let hash = words
        .flat_map(u64::to_le_bytes)
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    // The letter keeps spreadsheets from reading it as a number.
    format!("h{hash:016x}")
}
