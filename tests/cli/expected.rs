//! Folders of files to import, each with an `expected.csv` of flags and what `prove` must give.

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

#[derive(serde::Deserialize)]
struct Row {
    file: String,
    flags: String,
    /// A cost, `infeasible`, `refused` or `any`. A bar separates outcomes that are equally good.
    optimum: String,
    /// What standard error must hold, in any case, unless the outcome is a cost.
    #[serde(default)]
    says: String,
    why: String,
}

/// Returns how many rows were checked.
pub(crate) fn check_expected(folder: &Path) -> usize {
    let hormiga = |command: &str, file: &str, flags: &[&str]| -> Output {
        let mut program = Command::new(env!("CARGO_BIN_EXE_hormiga"));
        program.current_dir(folder).args([command, file, "--json"]).args(flags).output().expect("it starts")
    };
    let json = |output: &Output| serde_json::from_slice::<Value>(&output.stdout).unwrap_or_default();
    let mut reader = csv::Reader::from_path(folder.join("expected.csv")).expect("expected.csv opens");
    let rows: Vec<Row> = reader.deserialize().collect::<Result<_, _>>().expect("it is well formed");
    let mut faults = Vec::new();
    for Row { file, flags, optimum, says, why } in &rows {
        let flags: Vec<&str> = flags.split_whitespace().collect();
        let proof = hormiga("prove", file, &flags);
        // The file's own name must not count as something said.
        let said = String::from_utf8_lossy(&proof.stderr).replace(file, "").to_lowercase();
        let is_said = said.contains(&says.to_lowercase());
        let is_right = optimum.split('|').any(|outcome| match outcome {
            "any" => is_said,
            "refused" => proof.status.code() == Some(2) && is_said,
            "infeasible" => proof.status.code() == Some(3) && is_said,
            optimum => {
                let optimum: f64 = optimum.parse().expect("it is a number");
                json(&proof)["cost"].as_f64().is_some_and(|cost| (cost - optimum).abs() <= 1e-3 * optimum)
            }
        });
        if !is_right {
            faults.push(format!(
                "{file} ({why}): {} {}",
                json(&proof)["cost"],
                String::from_utf8_lossy(&proof.stderr)
            ));
        }
        let info = json(&hormiga("info", file, &flags));
        if let Some(repeating) = info["flags"].as_str() {
            let again = json(&hormiga("info", file, &words(repeating)));
            if ["nodes", "edges", "total_cost", "flags"].iter().any(|field| again[field] != info[field]) {
                faults.push(format!("{file}: {repeating} gives another reading"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    rows.len()
}

/// Splits at spaces, except inside quotation marks.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    parts
        .flat_map(|(place, part)| if place % 2 == 0 { part.split_whitespace().collect() } else { vec![part] })
        .collect()
}
