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

fn written(write: impl FnOnce(&mut dyn Write) -> Written) -> (String, Vec<&'static str>) {
    let mut bytes = Vec::new();
    let lost = write(&mut bytes).unwrap().iter().map(Message::key).collect();
    (String::from_utf8(bytes).unwrap(), lost)
}

#[test]
fn graphml_keeps_marks_ids_and_courses() {
    let instance = open(FORMAT_2).unwrap().instance;
    let (graphml, lost) = written(|out| graphml::write(&instance, None, out));
    assert_eq!((open(&graphml).unwrap().instance, lost), (instance, vec![]));
}

#[test]
fn stp_has_whole_coordinates_and_no_comment_sign_and_says_what_it_changed() {
    let instance = open(&FORMAT_2.replace("coast", "route #5")).unwrap().instance;
    let (stp, lost) = written(|out| stp::write(&instance, out));
    assert!(stp.contains("DD 1 -56164 -34901\n") && !stp.contains('#'), "{stp}");
    assert!(["stp-coordinates", "stp-name", "lost-marks"].iter().all(|key| lost.contains(key)), "{lost:?}");
}

#[test]
fn a_node_with_no_position_gets_one_in_dot_and_none_on_a_map() {
    let instance = open(FORMAT_2).unwrap().instance;
    for unplaced in [1, 4] {
        let mut draft = instance.to_draft();
        draft.nodes.iter_mut().rev().take(unplaced).for_each(|node| node.pos = None);
        let instance = Instance::new(draft).unwrap();
        let design = Design::new(&instance, instance.graph().edge_ids()).unwrap();
        assert_eq!(written(|out| dot::write(&instance, &design, None, out)).0.matches("pos=").count(), 4);
        let (map, lost) = written(|out| geojson::write(&instance, &design, out));
        assert!(map.contains(r#""geometry":null"#) && lost == ["geojson-unplaced"], "{map}");
    }
}

#[test]
fn a_map_of_plane_coordinates_comes_with_a_warning() {
    let instance = open(&FORMAT_2.replace("geographic", "plane")).unwrap().instance;
    let design = Design::new(&instance, []).unwrap();
    assert_eq!(written(|out| geojson::write(&instance, &design, out)).1, ["geojson-plane"]);
}

#[test]
fn a_table_keeps_marks_and_ids() {
    let instance = open(FORMAT_2).unwrap().instance;
    let (table, lost) = written(|out| csv::write_instance(&instance, out));
    let back = open(&table).unwrap().instance;
    for edge in instance.graph().edge_ids() {
        assert_eq!(
            (back.status(edge), &back.detail(edge).link_id),
            (instance.status(edge), &instance.detail(edge).link_id)
        );
    }
    assert!(lost.contains(&"lost-courses"));
}
