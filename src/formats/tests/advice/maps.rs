//! Test cases for the errors and warnings about GeoJSON maps, and for the fixes that they advise.

use serde_json::{Value, json};

use super::case::{Case, case};
use super::fault;

fn lines(crs: &str, features: &[(Value, Value)]) -> String {
    let feature = |(line, properties): &(_, _)| json!({"properties": properties, "geometry": {"type": "LineString", "coordinates": line}});
    json!({"crs": crs, "features": features.iter().map(feature).collect::<Vec<_>>()}).to_string()
}

fn in_metres(courses: &[Value]) -> String {
    lines("EPSG:32721", &courses.iter().map(|course| (course.clone(), json!({}))).collect::<Vec<_>>())
}

pub(super) fn of_joining() -> Vec<Case> {
    let unnamed_end = [
        (json!([[0, 0], [500, 0]]), json!({"from": "a", "to": "b"})),
        (json!([[500, 0], [500, 100]]), json!({"from": "b", "to": "c"})),
        (json!([[500, 100], [900, 100]]), json!({"from": "c"})),
    ];
    let wide_gap = in_metres(&[json!([[0, 0], [900, 0]]), json!([[400, 60], [400, 900]])]);
    let passed_point = r#"{"features": [{"geometry": {"type": "Point", "coordinates": [0.5, 0]}},
        {"properties": {"from": "a", "to": "b"}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}}]}"#;
    let mut cases = vec![
        case("map-near-misses", fault("gap-a.geojson")).gives(4, 3, 198.0),
        case("map-near-misses", fault("station-beside-a.geojson")).gives(4, 3, 1000.0),
        case("map-near-misses", wide_gap).gives(4, 3, 1800.0),
        case("map-fail-together", fault("shared-trench-named.geojson")).gives(4, 4, 121.2),
        case("map-side-by-side", fault("one-trench.geojson")).gives(2, 1, 1000.0),
        case("map-end-missing", lines("EPSG:32721", &unnamed_end)).gives(4, 3, 1000.0),
        case("map-points-passed", passed_point).gives(3, 2, 111.2),
        case("links-too-few", fault("straight-spur.geojson"))
            .given("--strengthen")
            .gives(4, 6, 1112.0)
            .needing(2),
    ];
    // A branch misses the main line near that line's end. The advised `--snap` must cover only the miss, or
    // the main line's end would be snapped too.
    for overhang in [10, 20, 60] {
        let main = json!([[0, 500], [1000, 500]]);
        let branch = json!([[overhang, 502], [overhang, 1500]]);
        let bypass = json!([[overhang, 501], [overhang, 1500], [940, 1500], [940, 507]]);
        cases.push(case("map-near-misses", in_metres(&[main.clone(), branch])).gives(4, 3, 2000.0));
        cases.push(case("map-near-misses", in_metres(&[main, bypass])).gives(
            4,
            4,
            f64::from(3940 - overhang),
        ));
    }
    cases
}

pub(super) fn of_positions() -> Vec<Case> {
    let in_paris = json!([[256_034.83, 6_240_993.46], [257_554.7, 6_240_993.46]]);
    // The line runs for one degree east along 60° north.
    let in_mercator = json!([[1_113_194.91, 8_399_737.89], [1_224_514.4, 8_399_737.89]]);
    let wrong_length = [(json!([[0, 0], [500, 0]]), json!({"length_km": 500}))];
    let stray = [(0, 500), (500, 500), (1000, 1)]
        .map(|(x, length)| (json!([[x, 0], [x + 500, 0]]), json!({"length": length})));
    let unknown_end = in_metres(&[json!([[9000, 9000], [9100, 9000]]), json!([[9100, 9000], [0, 0]])]);
    vec![
        case("geojson-projected-doubt", in_metres(&[json!([[0, 0], [1, 0]])])).gives(2, 1, 111.2),
        case("geojson-maybe-mercator", lines("", &[(in_paris, json!({}))])).gives(2, 1, 1.0),
        case("geojson-maybe-mercator", lines("", &[(in_mercator, json!({}))])).gives(2, 1, 55.6),
        case("lengths-disagree", lines("EPSG:32721", &wrong_length)).gives(2, 1, 500.0),
        case("lengths-stray", lines("EPSG:32721", &stray)).gives(4, 3, 1500.0),
        case("lines-at-origin", unknown_end)
            .given("--node-table table.csv")
            .with_table("id,lon,lat\n1,-56,-34\n2,-55,-34\n3,-55,-33\n")
            .correct_table("id,x,y\n3,9130,9040\n")
            .gives(3, 2, 150.0),
    ]
}
