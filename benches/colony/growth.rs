//! How time and memory grow with the graph, and how well a time limit is kept.

use anyhow::Result;
use hormiga::Preset;

use crate::run::{Outcome, Run, Subject};

pub(crate) fn table() -> Result<()> {
    println!(
        "| Nodes | Colony | Ants | Set-up | First design | An iteration | Memory | Past the time limit |"
    );
    println!("|--:|---|--:|--:|--:|--:|--:|--:|");
    for nodes in [100, 1_000, 10_000] {
        for (preset, ants, iterations) in
            [(Preset::PaperLs, 2, 10_000 / nodes as u64), (Preset::Tuned, 8, 10)]
        {
            let mut run = Run::of(Subject::Generated { nodes }, preset);
            let first = Run { seconds: Some(0.0), ..run.clone() }.measure()?;
            let limit = 1.0 + 1.5 * searching(&first);
            let timed = Run { seconds: Some(limit), ..run.clone() }.measure()?;
            (run.params.ants, run.iterations) = (ants, Some(iterations));
            let counted = run.measure()?;
            println!(
                "| {nodes} | `{preset}` | {ants} | {} | {} | {} | {} | {} |",
                duration(first.set_up),
                duration(searching(&first)),
                duration(searching(&counted) / counted.iterations as f64),
                counted.memory(),
                duration(searching(&timed) - limit),
            );
        }
    }
    Ok(())
}

fn searching(outcome: &Outcome) -> f64 {
    outcome.seconds - outcome.set_up
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..0.01 => format!("{:.1} ms", 1e3 * seconds),
        0.01..1.0 => format!("{:.0} ms", 1e3 * seconds),
        _ => format!("{seconds:.1} s"),
    }
}
