//! Runs each line of `commands-VERSION.txt` and compares its output with the release's.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::output::{Pinned, difference, read};

const PROGRAM: &str = env!("CARGO_BIN_EXE_hormiga");
const RELEASES: [(&str, &str); 2] =
    [("0.1.0", include_str!("commands-0.1.0.txt")), ("0.2.0", include_str!("commands-0.2.0.txt"))];

fn recording_of(version: &str) -> String {
    format!("tests/released/recorded-{version}.jsonl")
}

/// Each command of `list` with the name of its section.
fn commands(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.split("\n[").skip(1).flat_map(|section| {
        let (name, lines) = section.split_once(']').expect("a section's name is in brackets");
        lines.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(move |line| (name, line))
    })
}

fn printed_by(program: &str, command: &str) -> String {
    let finished = Command::new(program).args(command.split(' ')).output().expect("the program starts");
    String::from_utf8_lossy(&finished.stdout).into_owned()
}

/// The flags that `command` lists, as fields, so that a later release may add to them.
fn flags(program: &str, command: &str) -> Value {
    let help = printed_by(program, command);
    let words = help.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-');
    let flags: BTreeSet<&str> = words.filter(|word| word.starts_with("--")).collect();
    json!({"command": command, "flags": flags.into_iter().map(|flag| (flag, true)).collect::<Value>()})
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
    if section == "flags" {
        return flags(program, command);
    }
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
    let (mut checked, mut faults) = (0, Vec::new());
    for (version, list) in RELEASES {
        let recorded = read(Path::new(&recording_of(version)));
        for (_, command) in commands(list).filter(|(name, _)| *name == section) {
            let released =
                recorded.as_array().into_iter().flatten().find(|answer| answer["command"] == command);
            let released = released.unwrap_or_else(|| panic!("{command} has not been recorded"));
            if let Some(place) = difference(released, &answer(PROGRAM, section, command), pinned) {
                faults.push(format!("{version}, {command}: {place}"));
            }
            checked += 1;
        }
    }
    assert!(checked > 0, "there is no section {section}");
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
fn every_released_flag_is_still_listed() {
    check("flags", Pinned::Values);
}

#[test]
fn the_saved_traces_of_later_formats_have_the_fields_that_are_written_now() {
    for (format, flags) in [(2, "--algorithm greedy"), (3, "--algorithm priced-ants --ants 2 --iterations 2")]
    {
        let output = run(PROGRAM, &format!("solve instances/trap.json {flags} --trace OUT/trace.jsonl"));
        let sample = read(Path::new(&format!("tests/data/saved/trace-{format}.jsonl")));
        assert_eq!(sample[0]["format"], format);
        assert_eq!(difference(&sample, &output["trace.jsonl"], Pinned::Fields), None);
    }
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
    let version = printed_by(&program, "--version");
    let (version, list) =
        RELEASES.into_iter().find(|(release, _)| version.trim().ends_with(release)).unwrap();
    let lines: Vec<_> =
        commands(list).map(|(section, command)| answer(&program, section, command).to_string()).collect();
    fs::write(recording_of(version), lines.join("\n") + "\n").unwrap();
}
