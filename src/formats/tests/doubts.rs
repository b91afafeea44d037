//! Tests of files that are easy to misread. Each must be read correctly, or refused with both interpretations
//! named.

use super::*;
use crate::formats::CostSource;

fn marked_by(built: Option<&str>, excluded: Option<&str>) -> ImportOptions {
    let [built, excluded] = [built, excluded].map(|name| name.map(str::to_owned));
    ImportOptions { built, excluded, ..ImportOptions::default() }
}

fn statuses(imported: &Imported) -> String {
    let instance = &imported.instance;
    instance.graph().edge_ids().map(|edge| instance.status(edge).keyword()).collect::<Vec<_>>().join(" ")
}

fn report_of(imported: &Imported) -> String {
    imported.report.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}

#[test]
fn words_for_marks_mean_themselves_under_either_flag() {
    let table = "from,to,km,state\nA,B,5,existing\nB,C,1,excluded\nC,A,9,new\n";
    for options in [marked_by(Some("state"), None), marked_by(None, Some("state"))] {
        assert_eq!(statuses(&import(table, &options).unwrap()), "built excluded candidate");
    }
    assert_eq!(
        statuses(&import(table, &marked_by(Some("all"), Some("state"))).unwrap()),
        "built excluded built"
    );
}

#[test]
fn a_status_column_counts_or_the_report_names_the_value_and_the_way_out() {
    let table = "from,to,km,status\nA,B,5,existing\nB,C,1,excluded\nC,A,9,new\n";
    assert_eq!(statuses(&open(table)), "built excluded candidate");
    assert!(report_of(&open(table.replace("new", "maybe"))).contains("line 4: “maybe”"));
    let described = table.replace("excluded", "planned");
    assert_eq!(statuses(&open(&described)), "candidate candidate candidate");
    let report = report_of(&open(&described));
    assert!(report.contains("“existing” on line 2") && report.contains("--built status"), "{report}");
    assert!(!report_of(&import(&described, &marked_by(Some("status"), None)).unwrap()).contains("ignored"));
}

#[test]
fn only_candidates_need_a_cost() {
    let table = "from,to,cost,built\nA,B,,yes\nB,C,,yes\nC,A,9,no\n";
    let options = marked_by(Some("built"), None);
    assert_eq!(edges_of(&import(table, &options).unwrap().instance), [(0, 1, 0.0), (1, 2, 0.0), (2, 0, 9.0)]);
    assert!(import(format!("{table}A,D,,no\n"), &options).is_err());
}

#[test]
fn a_multiline_adjacency_list_is_read_whole_or_refused() {
    let list =
        "#\n7 2\n8 {'weight': 1.5, 'kind': 'a'}\n9 {'weight': 4, 'kind': 'b'}\n8 1\n9 {'weight': 2}\n9 0\n";
    assert_eq!(edges_of(&open(list).instance), [(0, 1, 1.5), (0, 2, 4.0), (1, 2, 2.0)]);
    assert_eq!(edges_of(&open("a 1\nb {}\nb 1\nc {}\nc 0\n").instance), [(0, 1, 1.0), (1, 2, 1.0)]);
    assert!(refusal(list.replace("8 1", "8 2")).contains("line 7"));
    refusal(list.replace("7 2\n", ""));
}

#[test]
fn a_rate_is_not_taken_for_the_cost_beside_other_numbers() {
    let table = |headings: &str| format!("from,to,{headings}\na,b,175.5,12\nb,c,263,15\nc,a,204.2,11\n");
    for (other, rate) in [
        ("długość", "koszt za km"),
        ("długość", "koszt_km"),
        ("Extensão (km)", "Custo unitário"),
        ("total", "cost_per_km"),
        ("length_m", "cost_m"),
    ] {
        let text = table(&format!("{other},{rate}"));
        let error = refusal(&text);
        assert!(error.contains(other) && error.contains(rate) && error.contains("--cost"), "{error}");
        let options =
            ImportOptions { cost: Some(CostSource::Attribute(other.to_owned())), ..ImportOptions::default() };
        assert_eq!(import(text, &options).unwrap().instance.edges()[0].cost, 175.5);
    }
    assert_eq!(open(table("capacity,unit_cost")).instance.total_cost(), 38.0);
    let unknown = open(table("pituus,hinta_km"));
    assert_eq!(unknown.interpretation.cost_rivals, ["pituus"]);
    assert!(reports(&unknown, "cost-from-unit-alone"));
    let map = r#"{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"cost_per_km": 12},
        "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}}]}"#;
    assert!(refusal(map).contains("--cost distance or --cost cost_per_km"));
    assert!(reports(&open("von,nach,Spannung\na,b,110\nb,c,220\nc,a,110\n"), "cost-from-only-numbers"));
}

#[test]
fn opposite_rows_with_different_marks_or_circuits_are_parallel_lines() {
    let table = |heading: &str, [usual, other]: [&str; 2]| {
        format!("from,to,km,{heading}\nA,B,5,{usual}\nB,C,4,{usual}\nC,A,9,{usual}\nB,A,5,{other}\n")
    };
    assert_eq!(statuses(&open(table("status", ["built", "excluded"]))), "built built built excluded");
    let twins = import("from,to,km,built\nA,B,5,yes\nB,A,5,no\n", &marked_by(Some("built"), None));
    assert_eq!(statuses(&twins.unwrap()), "built candidate");
    for (heading, values, edges) in [
        ("circuit", ["1", "2"], 4),
        ("Ckt ID", ["x1", "x2"], 4),
        ("circuit", ["1", "1"], 3),
        ("direction", ["1", "2"], 3),
    ] {
        assert_eq!(open(table(heading, values)).instance.edges().len(), edges, "{heading}");
    }
    assert!(refusal(table("tor", ["1", "2"])).contains("two parallel lines that “tor” numbers"));
    let both_ways = "from,to,km,status\nA,B,5,built\nA,B,5,new\nB,A,5,new\nB,A,5,built\n";
    assert_eq!(statuses(&open(both_ways)), "built candidate");
    assert!(
        refusal(table("status", ["built", "excluded"]) + "C,B,4,built\nA,C,9,built\n")
            .contains("opposite on line 2")
    );
}

#[test]
fn places_with_unknown_headings_are_told_which_headings_give_coordinates() {
    let table = "Stadt,Land,Breitengrad,Längengrad\nLyon,FR,45.76,4.84\nParis,FR,48.86,2.35\nMetz,FR,49.12,6.18\nTours,FR,47.39,0.69\n";
    assert!(refusal(table).contains("“latitude” and “longitude”"), "{}", refusal(table));
    // Two traps are added: the heading `Laenge` means both longitude and length, and Monaco is both a town
    // and a country.
    let table = table.replace("Breitengrad,Längengrad", "Breite,Laenge");
    for table in [format!("{table}Bonn,DE,50.73,7.1\nMonaco,Monaco,43.73,7.42\n"), table] {
        let error = refusal(&table);
        assert!(
            error.contains("“latitude” and “longitude”") && error.contains("--ends Stadt,Land"),
            "{error}"
        );
    }
}

#[test]
fn added_links_count_among_the_guessed_costs() {
    let nodes = "node [ id 0 x 0 y 0 ] node [ id 1 x 9 y 0 ] node [ id 2 x 4 y 7 ] node [ id 3 ]";
    let links = Some(crate::formats::CandidateLinks::Complete);
    for (cost, guesses) in [("", "costs of 3 edges are guesses"), ("cost 5", "costs of 2 edges are guesses")]
    {
        let text = format!("graph [ {nodes} edge [ source 0 target 3 {cost} ] ]");
        let report = report_of(&import(text, &ImportOptions { links, ..ImportOptions::default() }).unwrap());
        assert!(report.contains(guesses), "{report}");
    }
}

#[test]
fn row_numbers_above_a_total_identify_the_links() {
    let imported = open("Nº,from,to,km\n1,a,b,5\n2,b,c,7\n3,c,a,9\nTotal,,,21\n");
    assert_eq!(imported.interpretation.link_id.as_deref(), Some("Nº"));
}
