//! An answer key follows from the numbers printed on its sheet, with none of the program's code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use resvg::usvg::roxmltree::{Document, Node};

use crate::program::{Folder, hormiga};

/// One student's page.
struct Page {
    text: String,
    /// The cells of each table, by its class.
    tables: BTreeMap<String, Vec<Vec<String>>>,
    draw: String,
}

fn text_of(node: Node<'_, '_>) -> String {
    node.descendants()
        .filter(Node::is_text)
        .filter_map(|node| node.text())
        .collect::<String>()
        .trim()
        .to_owned()
}

fn pages(file: &str) -> Vec<Page> {
    let html = fs::read_to_string(file).expect("it was written");
    let document = Document::parse(html.trim_start_matches("<!DOCTYPE html>")).expect("it is well-formed");
    let has_link = |node: Node<'_, '_>| node.has_attribute("src") || node.has_attribute("href");
    assert!(!document.descendants().any(|node| has_link(node) || node.has_tag_name("script")));
    let cells = |row: Node<'_, '_>| {
        row.children().filter(|it| it.has_tag_name("td")).map(text_of).collect::<Vec<_>>()
    };
    let table = |table: Node<'_, '_>| {
        let rows = table.descendants().map(cells).filter(|cells| !cells.is_empty());
        (table.attribute("class").unwrap_or_default().to_owned(), rows.collect())
    };
    let page = |article: Node<'_, '_>| Page {
        text: text_of(article),
        tables: article.descendants().filter(|it| it.has_tag_name("table")).map(table).collect(),
        draw: article.descendants().filter(|it| it.attribute("class") == Some("draw")).map(text_of).collect(),
    };
    document.descendants().filter(|it| it.has_tag_name("article")).map(page).collect()
}

fn numbers_in(text: &str) -> Vec<f64> {
    let text = text.replace('\u{202f}', "");
    text.split_whitespace().filter_map(|word| word.trim_end_matches(['.', ',', ')']).parse().ok()).collect()
}

fn number(cell: &str) -> f64 {
    numbers_in(cell)[0]
}

#[track_caller]
fn assert_agrees(printed: f64, worked: f64, tolerance: f64) {
    assert!((printed - worked).abs() <= tolerance, "the key has {printed}, and the sheet gives {worked}");
}

fn check_choice(sheet: &Page, key: &Page) {
    let given = |label| number(sheet.text.split_once(label).expect("it is printed").1);
    let (alpha, beta) = (given("α = "), given("β = "));
    let edges: BTreeMap<&str, &[String]> =
        sheet.tables["edges"].iter().map(|row| (&*row[0], &row[2..])).collect();
    let work = |row: &Vec<String>| {
        assert!(row[3..].iter().all(String::is_empty), "the sheet gives an answer away");
        let new: Vec<_> =
            row[2].split(' ').map(|name| edges[name]).filter(|edge| edge[2].is_empty()).collect();
        let cost: f64 = new.iter().map(|edge| number(&edge[0])).sum();
        let tau = new.iter().map(|edge| number(&edge[1])).sum::<f64>() / new.len() as f64;
        [cost, 1.0 / cost, tau, tau.powf(alpha) / cost.powf(beta)]
    };
    let worked: Vec<[f64; 4]> = sheet.tables["choice"].iter().map(work).collect();
    assert!(worked.len() > 1 && worked.len() == key.tables["choice"].len());
    let (total, mut running) = (worked.iter().map(|row| row[3]).sum::<f64>(), vec![0.0]);
    for (worked, printed) in worked.iter().zip(&key.tables["choice"]) {
        for (value, cell) in worked.iter().zip(&printed[3..]) {
            assert_agrees(number(cell), *value, 5.1e-4 * value);
        }
        running.push(running[running.len() - 1] + worked[3] / total);
        assert_agrees(number(&printed[7]), worked[3] / total, 5.1e-4);
        assert_agrees(number(&printed[8]), running[running.len() - 1], 5.1e-4);
    }
    let [draw] = numbers_in(&sheet.draw)[..] else { panic!("{}", sheet.draw) };
    let chosen = running.iter().position(|&total| total > draw).expect("the totals reach 1");
    assert_eq!(numbers_in(&key.draw), [draw, chosen as f64]);
}

/// Returns how many edges met a bound.
fn check_update(sheet: &Page, key: &Page) -> usize {
    let given = numbers_in(sheet.text.split_once("ρ = ").expect("it is printed").1);
    let (rho, least, most, mut held) = (given[0], given[1], given[2], 0);
    assert!(sheet.tables["update"].len() >= 2);
    for (row, printed) in sheet.tables["update"].iter().zip(&key.tables["update"]) {
        assert_eq!((&row[..4], &*row[4]), (&printed[..4], ""));
        let tau = (1.0 - rho) * number(&row[2]) + if ["yes", "sí"].contains(&&*row[3]) { rho } else { 0.0 };
        assert_agrees(
            numbers_in(&printed[4]).pop().expect("it has a result"),
            tau.clamp(least, most),
            5.1e-5,
        );
        held += usize::from(!(least..=most).contains(&tau));
    }
    held
}

#[test]
fn every_key_follows_from_its_sheet_and_every_student_has_other_numbers() {
    let (folder, mut held) = (Folder::new(), 0);
    let classes = [
        "--students 30",
        "--students 5 --language es --alpha 2.34567 --beta 5 --rho 0.123456 --paths 6 --disjoint node",
        "--students 3 instances/uruguay.json",
        "--students 3 instances/three-towns.json",
        "--students 3 tests/data/cases/parallel.json",
    ];
    for flags in classes {
        let out = folder.path("class.html");
        let run = hormiga(&[vec!["sheet", "--out", &out], flags.split(' ').collect()].concat());
        assert_eq!(run.code, 0, "{flags}: {}", run.stderr);
        let (sheets, keys) = (pages(&out), pages(&folder.path("class-key.html")));
        assert_eq!([sheets.len(), keys.len()], [number(flags) as usize; 2]);
        for (sheet, key) in sheets.iter().zip(&keys) {
            check_choice(sheet, key);
            held += check_update(sheet, key);
        }
        assert_eq!(keys.iter().map(|key| &key.tables["choice"]).collect::<BTreeSet<_>>().len(), keys.len());
    }
    assert!(held > 0);
}

#[test]
fn names_stay_text_and_a_seed_repeats_one_sheet_of_a_class() {
    let folder = Folder::new();
    let names = folder.write("names.txt", "\u{feff}Ana\r\n\r\n<script>x</script> & Peña ^{2}\r\n");
    let [class, one] = ["class.html", "one.html"].map(|name| folder.path(name));
    let listed = hormiga(&["sheet", "--names", &names, "--seed", "7", "--out", &class, "--json"]).json();
    assert_eq!(listed["sheets"][0], serde_json::json!({"seed": 7, "name": "Ana"}));
    let class = pages(&class);
    assert!(class.len() == 2 && class[1].text.contains("<script>x</script> & Peña ^{2}"));
    assert_eq!(hormiga(&["sheet", "--seed", "8", "--out", &one]).code, 0);
    assert_eq!(pages(&one)[0].tables, class[1].tables);
}

#[test]
fn bad_input_is_refused_and_nothing_is_written() {
    let folder = Folder::new();
    let (out, empty) = (folder.path("class.html"), folder.write("names.txt", "\n"));
    let one_way = folder.write(
        "line.json",
        r#"{"graph": {"format": 1, "requirements": [["a", "b", 1]]}, "edges": [{"source": "a", "target": "b", "cost": 1}],
            "nodes": [{"id": "a", "terminal": true}, {"id": "b", "terminal": true}]}"#,
    );
    let cases = [
        (vec!["--names", &empty], "0 names"),
        (vec!["--key", &out], "would overwrite"),
        (vec!["--key", "key.pdf"], ".html"),
        (vec!["--rho", "2"], "rho"),
        (vec![&one_way], "never choose"),
    ];
    for (flags, cause) in cases {
        let run = hormiga(&[vec!["sheet", "--out", &out], flags].concat());
        assert!(run.code == 2 && run.stderr.contains(cause), "{}", run.stderr);
        assert!(!std::path::Path::new(&out).exists());
    }
}
