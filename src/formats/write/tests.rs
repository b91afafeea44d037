//! Built and excluded edges, link ids and courses in files.

use std::path::Path;

use super::*;
use crate::formats::{ImportOptions, Imported, ReadError, Source};
use crate::problem::EdgeStatus;

const FORMAT_2: &str = include_str!("../../../tests/data/saved/instance-2.json");

fn open(text: &str) -> Result<Imported, ReadError> {
    Source::from_bytes(Path::new("net"), text.as_bytes())?.import(&ImportOptions::default())
}

fn as_json(instance: &Instance) -> String {
    let mut bytes = Vec::new();
    write_json(instance, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn format_2_is_written_back_as_it_was_read() {
    let instance = open(FORMAT_2).unwrap().instance;
    let indices = |status| instance.edges_with(status).map(crate::EdgeId::index).collect::<Vec<_>>();
    assert_eq!([indices(EdgeStatus::Built), indices(EdgeStatus::Excluded)], [[0], [4]]);
    assert_eq!(as_json(&instance), FORMAT_2);
}

#[test]
fn link_ids_and_courses_alone_stay_in_format_1() {
    let unmarked = FORMAT_2.replace(r#""status":"built","#, "").replace(r#""status":"excluded","#, "");
    assert_eq!(
        as_json(&open(&unmarked).unwrap().instance),
        unmarked.replace("\"format\": 2", "\"format\": 1")
    );
}

#[test]
fn an_unknown_status_is_refused_in_our_files_and_ignored_in_others() {
    let misspelt = FORMAT_2.replace("excluded", "exluded");
    let refusal = open(&misspelt).unwrap_err().to_string();
    assert!(refusal.contains("line 24") && refusal.contains("exluded"), "{refusal}");
    let foreign = open(&misspelt.replace("\"format\": 2,", "")).unwrap();
    assert!(!foreign.instance.has_marks());
    assert!(foreign.report.iter().any(|message| message.key() == "status-ignored"));
}
