//! `verify`, `render` and `generate`.

use std::fs;

use serde_json::json;

use crate::program::{Folder, hormiga};

const TRAP: &str = "instances/trap.json";

fn bare_design(folder: &Folder, cost: f64, edges: &[usize]) -> String {
    let edges: Vec<_> = edges.iter().map(|index| json!({"index": index})).collect();
    folder.write("design.json", &json!({"cost": cost, "edges": edges}).to_string())
}

#[test]
fn verify_reports_unmet_pairs_and_what_is_critical() {
    let folder = Folder::new();
    let finished = hormiga(&["verify", TRAP, &bare_design(&folder, 3.0, &[0, 1, 2]), "--json"]);
    let found = finished.json();
    assert_eq!(
        (finished.code, &found["feasible"], &found["unmet"]),
        (1, &json!(false), &json!([["s", "t", 2, 1]]))
    );
    assert_eq!((&found["critical_edges"], &found["critical_nodes"]), (&json!([0, 1, 2]), &json!(["a", "b"])));

    let saved = hormiga(&["verify", TRAP, "tests/data/saved/design-1.json", "--json"]);
    assert_eq!(
        (saved.code, &saved.json()["cost"], &saved.json()["critical_edges"]),
        (0, &json!(8.0), &json!([]))
    );
}

#[test]
fn verify_fails_a_wrong_cost_and_refuses_a_design_of_another_instance() {
    let folder = Folder::new();
    for (cost, edges, code, reason) in [
        (7.0, &[0, 2, 3, 4][..], 1, "its edges cost 8"),
        (8.0, &[0, 0], 2, "listed twice"),
        (8.0, &[5], 2, "has 5 edges"),
    ] {
        let finished = hormiga(&["verify", TRAP, &bare_design(&folder, cost, edges)]);
        assert!(finished.code == code && finished.stderr.contains(reason), "{}", finished.stderr);
    }
    let finished = hormiga(&["verify", "instances/bowtie.json", "tests/data/saved/design-1.json"]);
    assert!(
        finished.code == 2 && finished.stderr.contains("gone or have another cost: "),
        "{}",
        finished.stderr
    );
}

#[test]
fn render_keeps_names_as_text_and_needs_a_known_extension() {
    let folder = Folder::new();
    let instance = folder
        .write("odd.json", &fs::read_to_string(TRAP).unwrap().replace("\"s\"", "\"<b>Peñarol & Co\\u0001\""));
    let (design, svg, png) =
        (bare_design(&folder, 8.0, &[0, 2, 3, 4]), folder.path("a.svg"), folder.path("a.PNG"));
    assert_eq!(hormiga(&["render", &instance, "--design", &design, "--out", &svg]).code, 0);
    let svg = fs::read_to_string(svg).unwrap();
    let document = resvg::usvg::roxmltree::Document::parse(&svg).unwrap();
    assert!(
        document.descendants().filter_map(|node| node.text()).any(|text| text.starts_with("<b>Peñarol & Co"))
    );

    assert_eq!(
        hormiga(&[
            "render", &instance, "--out", &png, "--theme", "dark", "--width", "300", "--height", "400"
        ])
        .code,
        0
    );
    let picture = resvg::tiny_skia::Pixmap::load_png(png).unwrap();
    assert!(
        (picture.width(), picture.height()) == (600, 800)
            && picture.pixels().iter().any(|pixel| pixel.red() > 200)
    );
    assert_eq!(hormiga(&["render", TRAP, "--out", &folder.path("a.bmp")]).code, 2);
}

#[test]
fn generate_gives_what_was_asked_or_the_reason() {
    let (folder, flags) =
        (Folder::new(), "generate --nodes 30 --terminals 8 --max-requirement 4 --seed 5 --out");
    let out = folder.path("made.json");
    let generate =
        |edges| hormiga(&[&flags.split(' ').collect::<Vec<_>>()[..], &[&out, "--edges", edges]].concat());
    for (edges, reason) in [("20", "at least 38 edges"), ("436", "at most 435")] {
        let finished = generate(edges);
        assert!(finished.code == 2 && finished.stderr.contains(reason), "{}", finished.stderr);
    }
    assert_eq!(generate("38").code, 0);
    let info = hormiga(&["info", &out, "--json"]).json();
    assert_eq!(
        [&info["nodes"], &info["edges"], &info["terminals"], &info["feasible"]],
        [&json!(30), &json!(38), &json!(8), &json!(true)]
    );
}

#[test]
fn a_letter_that_ours_lacks_is_drawn_with_a_system_font_or_warned_of() {
    let folder = Folder::new();
    let render = |name: &str, picture| {
        let file = folder.write("links.csv", &format!("source,target,cost\n{name},b,1\n"));
        let out = folder.path(picture);
        let finished = hormiga(&[
            "render",
            &file,
            "--terminals",
            "all",
            "--width",
            "300",
            "--height",
            "300",
            "--out",
            &out,
        ]);
        (finished.stderr.contains("no installed font"), std::fs::read(out).unwrap())
    };
    // Unicode will never give these a meaning, so no font has them.
    let (warns, boxes) = render("\u{fdd0}\u{fdd1}", "boxes.png");
    assert!(warns && !render("\u{fdd0}", "text.svg").0 && !render("Łódź", "ours.png").0);
    let (warns, tokyo) = render("東京", "tokyo.png");
    assert_eq!(warns, tokyo == boxes);
}
