//! The table in `docs/architecture.md` is true: a module imports only from rows below its own.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::reading::{files, word};

fn rows() -> BTreeMap<String, u32> {
    let (page, mut rows) =
        (fs::read_to_string("docs/architecture.md").expect("the page exists"), BTreeMap::new());
    for cells in page.lines().map(|line| line.split('|').collect::<Vec<_>>()) {
        if let [_, row, modules, ..] = cells[..]
            && let Ok(row) = row.trim().parse()
        {
            rows.extend(modules.split('`').skip(1).step_by(2).map(|module| (word(module), row)));
        }
    }
    rows
}

#[test]
fn imports_only_point_downwards() {
    let (rows, mut faults) = (rows(), Vec::new());
    for file in files(Path::new("src")).iter().filter(|file| !file.ends_with("lib.rs")) {
        let own = word(&file.iter().nth(1).unwrap().to_string_lossy());
        let source = fs::read_to_string(file).unwrap();
        // Tests may reach up, for instance to load a file.
        let is_test = file.iter().any(|part| part.to_string_lossy().starts_with("test"));
        let code = if is_test { "" } else { source.split("#[cfg(test)]\nmod tests {").next().unwrap() };
        let imported = code
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .flat_map(|line| line.split("crate::").skip(1).map(word));
        let upwards =
            imported.filter(|other| *other != own && rows.get(other).is_none_or(|row| *row >= rows[&own]));
        faults.extend(upwards.map(|other| format!("{} imports {other}", file.display())));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_view_imports_another_and_the_model_knows_none() {
    let forbidden = [
        ("views", &["views", "shell"][..]),
        ("widgets", &["views", "shell"]),
        ("model", &["views", "shell", "widgets"]),
    ];
    for (part, others) in forbidden {
        for file in files(&Path::new("src/app").join(part)) {
            let source = fs::read_to_string(&file).unwrap();
            let mut paths =
                others.iter().map(|other| format!("app::{other}")).chain(["super::super".to_owned()]);
            assert_eq!(paths.find(|path| source.contains(path)), None, "{}", file.display());
        }
    }
}
