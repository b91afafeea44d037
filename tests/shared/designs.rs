//! Saved designs, checked by a script that shares no code with Hormiga.

use std::process::Command;

use crate::data::{known, path};

#[test]
#[ignore = "needs ../shared/data"]
fn the_independent_checker_accepts_every_presets_designs() {
    let folder = tempfile::tempdir().unwrap();
    let design = folder.path().join("design.json");
    for row in known("gsp/like").iter().chain(&known("thesis/")) {
        let disjoint = if row.disjoint == hormiga::Disjoint::Node { "node" } else { "edge" };
        for preset in ["paper", "paper-ls", "tuned"] {
            let flags =
                ["--preset", preset, "--disjoint", disjoint, "--iterations", "2", "--ants", "2", "--out"];
            let solved = Command::new(env!("CARGO_BIN_EXE_hormiga"))
                .arg("solve")
                .arg(path(&row.file))
                .args(flags)
                .arg(&design)
                .output()
                .unwrap();
            let checker = path("../tools/check_design.py");
            let checked = Command::new("python3")
                .args([&checker, &path(&row.file), &design])
                .arg(disjoint)
                .output()
                .unwrap();
            assert!(
                solved.status.success() && checked.status.success(),
                "{} {preset} {disjoint}: {checked:?}",
                row.file
            );
        }
    }
}
