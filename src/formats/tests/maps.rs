//! Tests of reading and exporting GeoJSON maps.

use serde_json::{Value, json};

use super::*;
use crate::graph::EdgeId;
use crate::problem::{Coordinates, EdgeStatus};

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

fn line(coordinates: Value) -> (&'static str, Value, Value) {
    ("LineString", coordinates, json!({}))
}

#[test]
fn lines_that_only_cross_do_not_meet_even_with_a_vertex_on_the_other() {
    let main = || line(json!([[0, 500], [1000, 500]]));
    let instance = open(map(&[main(), main(), line(json!([[400, 0], [400, 500], [400, 900]]))])).instance;
    assert_eq!(edges_of(&instance), [(0, 1, 1000.0), (2, 3, 900.0)]);
}

#[test]
fn a_shared_stretch_has_the_cost_of_its_own_way_and_is_built_if_any_line_on_it_is() {
    let instance = open(map(&[
        ("LineString", json!([[0, 500], [300, 500]]), json!({"cost": 90, "status": "candidate"})),
        ("LineString", json!([[0, 500], [100, 500]]), json!({"cost": 20, "status": "built"})),
        ("LineString", json!([[300, 500], [200, 500]]), json!({"status": "candidate"})),
    ]))
    .instance;
    assert_eq!(instance.edges().iter().map(|edge| edge.cost.round()).collect::<Vec<_>>(), [20.0, 30.0, 30.0]);
    assert_eq!(instance.edges_with(EdgeStatus::Built).collect::<Vec<_>>(), [EdgeId::new(0)]);
}

#[test]
fn opposite_lines_with_named_ends_are_one_link_only_on_one_course() {
    let both_ways = |bend: i32| {
        open(map(&[
            ("LineString", json!([[0, 500], [400, 800], [800, 500]]), json!({"from": "a", "to": "b"})),
            ("LineString", json!([[800, 500], [400, bend], [0, 500]]), json!({"from": "b", "to": "a"})),
        ]))
    };
    assert_eq!(edges_of(&both_ways(800).instance), [(0, 1, 1000.0)]);
    assert_eq!(edges_of(&both_ways(200).instance), [(0, 1, 1000.0), (1, 0, 1000.0)]);
    assert!(!reports(&both_ways(800), "map-fail-together"));
}

#[test]
fn the_joining_distance_is_in_metres_in_any_unit() {
    // The gap is 10 feet, or 3.05 m.
    let in_feet = map(&[line(json!([[0, 500], [1000, 500]])), line(json!([[400, 510], [400, 900]]))])
        .replace("32721", "2263");
    let links = |snap| {
        import(&in_feet, &ImportOptions { snap: Some(snap), ..ImportOptions::default() })
            .unwrap()
            .instance
            .edges()
            .len()
    };
    assert_eq!([links(3.0), links(3.1)], [2, 3]);
}

#[test]
fn an_exported_map_has_the_crs_and_the_coordinates_of_the_users_own() {
    let course =
        json!([[1_113_194.91, 8_399_737.89], [1_115_421.3, 8_399_737.89], [1_115_421.3, 8_401_964.62]]);
    for code in ["32721", "3857", "3395"] {
        // The map is saved as JSON and reopened first, since the coordinate system must survive that too.
        let instance =
            open(as_json(&open(map(&[line(course.clone())]).replace("32721", code)).instance)).instance;
        let design = crate::problem::Design::from_set(
            instance.graph(),
            crate::graph::EdgeSet::of(1, [EdgeId::new(0)]),
        );
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("design.geojson");
        let lost = crate::formats::export_design(&instance, &design, None, &path, crate::DecimalMark::Point)
            .unwrap();
        let exported: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
        assert_eq!(exported["crs"]["properties"]["name"], format!("urn:ogc:def:crs:EPSG::{code}"));
        assert_eq!((&exported["features"][0]["geometry"]["coordinates"], lost.len()), (&course, 0));
    }
}

#[test]
fn candidates_are_priced_in_the_unit_of_the_lengths_beside_them() {
    let network = |length: f64, flags: ImportOptions| {
        let nodes = json!([{"id": 0, "x": 10.0, "y": 60.0}, {"id": 1, "x": 11.0, "y": 60.0}, {"id": 2, "x": 11.0, "y": 61.0}]);
        let edges = json!([{"source": 0, "target": 1, "length": 56.0 * length}, {"source": 1, "target": 2, "length": 112.0 * length}]);
        let instance = import(json!({"nodes": nodes, "edges": edges}).to_string(), &flags).unwrap().instance;
        instance.edges().iter().map(|edge| (edge.cost * 10.0).round() / 10.0).collect::<Vec<_>>()
    };
    let strengthen = || ImportOptions { strengthen: true, ..ImportOptions::default() };
    assert_eq!(network(1.0, strengthen()), [56.0, 112.0, 123.9]);
    assert_eq!(network(1000.0, strengthen()), [56.0, 112.0, 123.9]);
    let priced = network(
        1000.0,
        ImportOptions { links: Some(crate::CandidateLinks::Complete), ..ImportOptions::default() },
    );
    assert!(priced[0] == 56_000.0 && (priced[2] - 123_900.0).abs() < 100.0, "{priced:?}");
}

#[test]
fn a_length_that_a_gis_measured_on_its_flat_map_is_no_cost() {
    for (name, length) in [("Shape__Length", 2.0), ("length", 222_639.0)] {
        let east = if name == "length" { [10.5, 12.5] } else { [10.0, 12.0] };
        let sixty_north =
            map(&[("LineString", json!([[east[0], 60], [east[1], 60]]), json!({name: length}))]);
        let cost = open(sixty_north.replace("32721", "4326")).instance.total_cost();
        assert!((cost - 111.19).abs() < 0.01, "{name}: {cost}");
    }
}

#[test]
fn a_line_follows_an_end_that_a_table_moves_from_the_origin() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("nodes.csv");
    let options = ImportOptions { node_table: Some(path.clone()), ..ImportOptions::default() };
    let with = |table: &str, course: Value| {
        std::fs::write(&path, table).unwrap();
        import(map(&[line(json!([[9000, 9000], [9100, 9000]])), line(course)]), &options).unwrap()
    };
    let table = "id,x,y\n3,9130,9040\n";
    assert_eq!(edges_of(&with(table, json!([[9100, 9000], [0, 0]])).instance), [(0, 1, 100.0), (1, 2, 50.0)]);
    let bent = with(table, json!([[0, 0], [9100, 9040], [9100, 9000]])).instance;
    assert_eq!(edges_of(&bent)[1], (2, 1, 70.0));
    assert_eq!(bent.detail(EdgeId::new(1)).course.as_ref().unwrap()[0], [9130.0, 9040.0]);
    let in_degrees = "id,lon,lat\n1,-56,-34\n2,-55,-34\n3,-55,-33\n";
    assert!(reports(&with(in_degrees, json!([[9100, 9000], [0, 0]])), "lines-at-origin"));
}

/// Returns a map of two cables between the same two sites. They run `apart` from each other along most of a
/// bent route.
fn two_cables(apart: f64) -> String {
    let second = json!([
        [0, 500],
        [10, 500.0 + apart],
        [600.0 - apart, 500.0 + apart],
        [600.0 - apart, 890],
        [600, 900]
    ]);
    map(&[line(json!([[0, 500], [250, 500], [600, 500], [600, 900]])), line(second)])
}

#[test]
fn cables_drawn_side_by_side_are_doubted_and_can_be_made_one_link() {
    for apart in [0.05, 0.3, 1.5] {
        let imported = open(two_cables(apart));
        let doubt = imported.report.iter().find(|line| line.key() == "map-side-by-side").unwrap();
        assert_eq!(imported.instance.edges().len(), 2);
        let trench = doubt.flags().unwrap().strip_prefix("--trench ").unwrap().parse().ok();
        let joined =
            import(two_cables(apart), &ImportOptions { trench, ..ImportOptions::default() }).unwrap();
        assert_eq!(
            edges_of(&joined.instance).iter().map(|edge| edge.2.round()).collect::<Vec<_>>(),
            [1000.0]
        );
    }
}

#[test]
fn lines_that_keep_their_distance_or_soon_part_share_no_trench() {
    let fork = map(&[line(json!([[0, 500], [900, 500]])), line(json!([[0, 500], [10, 501], [900, 700]]))]);
    for map in [two_cables(0.0), two_cables(5.0), fork] {
        assert!(!reports(&open(&map), "map-side-by-side"), "{map}");
    }
}

#[test]
fn a_shared_stretch_is_told_in_metres_if_the_unit_is_known() {
    let named = map(&[
        ("LineString", json!([[0, 500], [1000, 500]]), json!({"from": "a", "to": "b"})),
        ("LineString", json!([[0, 500], [500, 500], [500, 900]]), json!({"from": "a", "to": "c"})),
    ]);
    for (code, length) in [("32721", "share 500 m"), ("2263", "share 152.4 m")] {
        assert!(open(named.replace("32721", code)).report[0].to_string().contains(length), "{code}");
    }
}

#[test]
fn lines_that_end_at_an_unknown_position_do_not_meet_there() {
    let [west, east] = [json!([570_000, 6_140_000]), json!([570_100, 6_140_000])];
    let mut features = vec![
        line(json!([west, east])),
        line(json!([west, [0, 0]])),
        line(json!([[0, 0], east])),
        line(json!([east, [0, 0]])),
    ];
    let ends = |imported: &Imported| {
        edges_of(&imported.instance).iter().map(|edge| [edge.0, edge.1]).collect::<Vec<_>>()
    };
    let imported = open(map(&features));
    assert_eq!((ends(&imported), imported.instance.nodes().len()), (vec![[0, 1], [0, 2], [3, 1]], 4));
    assert!(reports(&imported, "nodes-at-origin"));

    features.push(("Point", json!([0, 0]), json!({"name": "Hub"})));
    assert_eq!(ends(&open(map(&features))), [[0, 1], [0, 2], [2, 1]]);
    let sketch = map(&[line(json!([[0, 0], [10, 0], [10, 10]])), line(json!([[10, 10], [0, 0]]))]);
    let thin = map(&[line(json!([[0, 0], [900, 0], [900, 50]])), line(json!([[900, 50], [0, 0]]))]);
    assert_eq!(ends(&open(thin)), [[0, 1], [1, 0]]);
    assert_eq!(ends(&open(sketch.replace("32721", "4326"))), [[0, 1], [1, 0]]);
}
