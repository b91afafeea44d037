//! Runs each line of `commands.txt` and compares its output with the release's.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::output::{Pinned, difference, read};

const PROGRAM: &str = env!("CARGO_BIN_EXE_hormiga");
const RECORDED: &str = "tests/released/recorded.jsonl";

/// Each command with the name of its section.
fn commands() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("commands.txt").split("\n[").skip(1).flat_map(|section| {
        let (name, lines) = section.split_once(']').expect("a section's name is in brackets");
        lines.lines().filter(|line| line.starts_with(char::is_alphabetic)).map(move |line| (name, line))
    })
}

/// The exit code, standard output and every file written.
fn run(program: &str, command: &str) -> Value {
    let folder = tempfile::tempdir().expect("a temporary folder can be made");
    let out = folder.path().display().to_string();
    let arguments = command.split(' ').map(|word| word.replace("OUT", &out));
    let finished = Command::new(program).args(arguments).output().expect("the program starts");
    let printed =
        String::from_utf8_lossy(&finished.stdout).replace(json!(out).to_string().trim_matches('"'), "OUT");
    let mut output = json!({"command": command, "exit": finished.status.code()});
    if let Ok(printed) = serde_json::from_str(&printed) {
        output["printed"] = printed;
    }
    for file in fs::read_dir(&folder).expect("the folder exists").flatten() {
        output[&*file.file_name().to_string_lossy()] = read(&file.path());
    }
    output
}

fn answer(program: &str, section: &str, command: &str) -> Value {
    if section != "runs" {
        return run(program, command);
    }
    let output = run(program, &format!("{command} --json --history OUT/history.csv"));
    let (design, history) = (&output["printed"], &output["history.csv"]);
    let edges = design["edges"].as_array().unwrap_or_else(|| panic!("{command} gave no design"));
    let edges: Vec<_> = edges.iter().map(|edge| &edge["index"]).collect();
    let mut answer = json!({"command": command, "cost": design["cost"], "edges": edges, "repairs": design["run"]["repairs"]});
    for column in ["best_so_far", "iteration_best", "mean", "worst", "diversity"] {
        answer[column] = history[column].clone();
    }
    answer
}

fn check(section: &str, pinned: Pinned) {
    let recorded = read(Path::new(RECORDED));
    let fault = |(_, command): (&str, &str)| {
        let released = recorded.as_array().into_iter().flatten().find(|answer| answer["command"] == command);
        let released = released.unwrap_or_else(|| panic!("{command} has not been recorded"));
        difference(released, &answer(PROGRAM, section, command), pinned)
            .map(|place| format!("{command}: {place}"))
    };
    let commands: Vec<_> = commands().filter(|(name, _)| *name == section).collect();
    assert!(!commands.is_empty(), "there is no section {section}");
    let faults: Vec<_> = commands.into_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_seed_gives_the_released_design_and_history() {
    check("runs", Pinned::Values);
}

#[test]
fn every_command_gives_the_released_output() {
    check("values", Pinned::Values);
}

#[test]
fn searches_that_may_improve_keep_their_fields() {
    check("fields", Pinned::Fields);
}

#[test]
fn the_saved_history_and_trace_are_written_again() {
    let flags = "--ants 2 --paths 2 --iterations 2 --history OUT/history-1.csv --trace OUT/trace-1.jsonl";
    let output = run(PROGRAM, &format!("solve instances/trap.json {flags}"));
    for name in ["history-1.csv", "trace-1.jsonl"] {
        let sample = read(&Path::new("tests/data/saved").join(name));
        assert_eq!(difference(&sample, &output[name], Pinned::Values), None, "{name}");
    }
}

#[test]
#[ignore = "rewrites the pins, and needs the released program"]
fn record() {
    let program = std::env::var("HORMIGA_RELEASED").expect("HORMIGA_RELEASED names the released program");
    let lines: Vec<_> =
        commands().map(|(section, command)| answer(&program, section, command).to_string()).collect();
    fs::write(RECORDED, lines.join("\n") + "\n").unwrap();
}
