//! GeoJSON.

use serde_json::{Value, json};

use super::*;
use crate::graph::EdgeId;
use crate::problem::Coordinates;

fn map(features: &[(&str, Value, Value)]) -> String {
    let feature = |(kind, coordinates, properties): &(&str, Value, Value)| json!({"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}});
    let crs = json!({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32721"}});
    json!({"type": "FeatureCollection", "crs": crs, "features": features.iter().map(feature).collect::<Vec<_>>()}).to_string()
}

#[test]
fn lines_meet_where_they_share_a_coordinate_and_cost_their_course() {
    let imported = open(map(&[
        ("LineString", json!([[0, 0], [0, 3], [4, 3], [8, 3]]), json!({"fid": 7})),
        ("MultiLineString", json!([[[4, 3], [4, 5]], [[4, 5], [4, 9]]]), json!({"fid": 8})),
        ("LineString", json!([[4, 9], [12, 3], [8, 3]]), json!({"fid": 9})),
        ("Point", json!([0, 0]), json!({"name": "Mill"})),
        ("Point", json!([50, 50]), json!({"name": "Far"})),
        ("Polygon", json!([[[0, 0], [1, 0], [0, 1], [0, 0]]]), json!({})),
    ]));
    let instance = &imported.instance;
    assert_eq!(edges_of(instance), [(0, 1, 7.0), (1, 2, 4.0), (1, 3, 6.0), (3, 2, 14.0)]);
    assert_eq!((instance.coordinates(), instance.nodes()[0].label().as_str()), (Coordinates::Plane, "Mill"));
    let first = instance.detail(EdgeId::new(0));
    assert_eq!(first.course.as_deref(), Some(&[[0.0, 0.0], [0.0, 3.0], [4.0, 3.0]][..]));
    assert_eq!(first.link_id, Some(crate::NodeKey::Number(7)));
    assert!(["geojson-split", "geojson-skipped", "nodes-left-out"].iter().all(|key| reports(&imported, key)));
}

#[test]
fn the_pieces_of_a_line_share_its_cost() {
    let instance = open(map(&[
        ("LineString", json!([[0, 0], [1, 0], [4, 0]]), json!({"cost": 100})),
        ("LineString", json!([[1, 0], [1, 1]]), json!({"cost": 5})),
    ]))
    .instance;
    assert_eq!(edges_of(&instance), [(0, 1, 25.0), (1, 2, 75.0), (1, 3, 5.0)]);
}

#[test]
fn properties_name_the_ends_even_of_a_line_drawn_backwards_or_short() {
    let instance = open(map(&[
        (
            "LineString",
            json!([[10, 0], [0, 0]]),
            json!({"start": {"id": "a", "name": "Mill"}, "end": {"id": "b"}}),
        ),
        ("LineString", json!([[10, 1], [10, 9]]), json!({"start": {"id": "b"}, "end": {"id": "c"}})),
    ]))
    .instance;
    assert_eq!(edges_of(&instance), [(0, 1, 10.0), (1, 2, 8.0)]);
    assert_eq!((instance.nodes()[0].label().as_str(), instance.nodes()[0].pos), ("Mill", Some([0.0, 0.0])));
}

#[test]
fn house_numbers_are_not_ends() {
    let street = |k: i32| {
        ("LineString", json!([[k, 0], [k + 1, 0]]), json!({"from_house": 10 * k, "to_house": 10 * k + 8}))
    };
    assert_eq!(open(map(&[0, 1, 2, 3].map(street))).instance.nodes().len(), 5);
}

#[test]
fn without_a_crs_positions_are_degrees() {
    let equator =
        map(&[("LineString", json!([[0, 0], [1, 0]]), json!(null))]).replace("\"crs\"", "\"other\"");
    assert!((open(equator).instance.total_cost() - 111.195).abs() < 0.001);
}
