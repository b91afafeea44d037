//! Tests of how a table's kind is detected, and of which rows and columns are read.

use super::*;
use crate::formats::{CandidateLinks, FileFormat};
use crate::text::Language;

#[test]
fn every_form_of_matrix_gives_the_same_costs() {
    let forms = [
        ",a,b,c,d\na,0,1,2,3\nb,1,0,4,5\nc,2,4,0,6\nd,3,5,6,0",
        "Distances\n\nkm;d;c;b;a\na;3;2;1;-\nb;5;4;-;1\nc;6;-;4;2\nd;-;6;5;3\nFrom the atlas",
        "a b c d\na 0 1 2 3\nb 1 0 4 5\nc 2 4 0 6\nd 3 5 6 0",
        ",a,b,c,d\na,,1,2,3\nb,,,4,5\nc,,,,6\nd,,,,",
        ",b,c,d\na,1,2,3\nb,,4,5\nc,,,6",
        "a,0\nb,1,0\nc,2,4,0\nd,3,5,6,0",
        "a\nb,1\nc,2,4\nd,3,5,6",
        "a,1,2,3\nb,4,5\nc,6\nd",
        "a,0,1,2,3\nb,0,0,4,5\nc,0,0,0,6\nd,0,0,0,0",
        "a,b,c,d\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0",
        "a,b,c,d\n,1,2,3\n,,4,5\n,,,6\n,,,",
        "a,b,c,d\n,,,\n1,,,\n2,4,,\n3,5,6,",
        "0,,,\n1,0,,\n2,4,0,\n3,5,6,0",
        "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0",
        "4\n0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0",
        "999,1,2,3\n1,999,4,5\n2,4,999,6\n3,5,6,999",
    ];
    for form in forms {
        let expected = [(0, 1, 1.0), (0, 2, 2.0), (0, 3, 3.0), (1, 2, 4.0), (1, 3, 5.0), (2, 3, 6.0)];
        assert_eq!(edges_of(&open(form).instance), expected, "{form}");
    }
}

#[test]
fn a_matrix_has_no_link_where_a_cell_is_empty_or_else_where_it_is_zero() {
    let edges = |text| edges_of(&open(text).instance);
    assert_eq!(edges(",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0"), [(0, 1, 1.0), (1, 2, 2.0)]);
    assert_eq!(edges(",a,b,c\na,0,0,\nb,0,0,2\nc,,3,0"), [(0, 1, 0.0), (1, 2, 3.0)]);
    assert!(refusal("km,a,b,c\na,0,1,2\nb,1,0,#REF!\nc,2,3,0").contains("line 3: “#REF!” is not a number"));
    assert_eq!(edges(",a,b\na,,1\nb,1,\nc,2,\nd,,3\ne,4,").len(), 4);
    assert!(refusal(",a,b,c\na,0,1,2\nb,1,0,3\nk,2,3,0").contains("its rows do not start with the labels"));
}

#[test]
fn a_doubt_names_both_readings_and_the_window_is_told_no_flag() {
    let table = "p,q,h\n1,2,3\n2,3,1\n3,1,2\n1,3,4\n4,2,1\n";
    let refusal = import(table, &ImportOptions::default()).unwrap_err();
    assert!(refusal.to_string().contains(" or --ends "), "{refusal}");
    assert!(!refusal.message().text(Language::Spanish).contains("--"));
    let by_number =
        ImportOptions { ends: Some(["1".to_owned(), "Q".to_owned()]), ..ImportOptions::default() };
    assert_eq!(import(table, &by_number).unwrap().instance.total_cost(), 11.0);
    for (table, flags) in [
        ("from,to,cost_a,cost_b\na,b,1,5\nb,c,2,3\n", "--cost cost_a or --cost cost_b"),
        ("Ort,Nachbar\nSalto,Melo\nMelo,Rocha\nRocha,Salto\n", "--header yes or --header no"),
        ("4 3\n1 2\n2 3\n3 4\n", "--header yes or --header no"),
    ] {
        let outcome = import(table, &ImportOptions::default()).map(|_| ()).map_err(|error| error.to_string());
        assert!(outcome.as_ref().is_err_and(|error| error.contains(flags)), "{table}: {outcome:?}");
    }
}

#[test]
fn a_table_with_no_header_starts_with_its_ends_unless_its_cells_say_otherwise() {
    for table in [
        "1 2 5 100\n2 3 7 100\n3 1 9 50\n",
        "0,0,1,5\n1,1,2,7\n2,2,0,9\n",
        "L1,a,b,5\nL2,b,c,7\nL3,c,a,9\n",
        "5,a,b\n7,b,c\n9,c,a\n",
        "e 1 2 5\ne 2 3 7\ne 3 1 9\n",
        "3 3 3\n1 2 5\n2 3 7\n3 1 9\n",
        "0,1,2\n1,2,5.0\n2,3,7.0\n3,1,9.0\n",
    ] {
        assert_eq!(edges_of(&open(table).instance), [(0, 1, 5.0), (1, 2, 7.0), (2, 0, 9.0)], "{table}");
    }
    assert_eq!(open("bus2 bus3\nbus1 bus3\nbus1 bus2\nbus3 bus4\n").instance.edges().len(), 4);
    for names_with_spaces in [
        "New York Troy 3\nTroy Salem 4\nSalem Ely 5\n",
        "San Jose Los Gatos 3\nLos Gatos San Diego 4\nSan Diego San Jose 5\n",
    ] {
        refusal(names_with_spaces);
    }
}

#[test]
fn ends_given_twice_are_read_by_their_ids() {
    let table = "from_name,to_name,from_zone,to_zone,from_id,to_id\nMill,Ford,N,N,1,2\nFord,Mill,N,S,2,3\nMill,Quay,S,S,3,4\n";
    assert_eq!(open(table).interpretation.ends, Some(["from_id".to_owned(), "to_id".to_owned()]));
}

#[test]
fn rows_that_are_no_links_are_reported_and_a_missing_end_is_refused() {
    let imported = open("from,to,cost\n,,EUR\na,b,1\n#b,c,9\nfrom,to,cost\nb,c,2\nTotal,,3\n");
    assert_eq!(edges_of(&imported.instance), [(0, 1, 1.0), (1, 2, 2.0)]);
    assert!(
        imported.report.iter().any(|line| line.to_string().starts_with("lines 2, 4, 5, 7 ")),
        "{:?}",
        imported.report
    );
    assert!(refusal("from,to,owner,user\n,a,p,q\n,b,q,r\n").contains("do not hold nodes"));
    assert!(refusal("from,to,Entfernung\na,b,1.5\nb,c,\nc,d,2.5\n").contains("line 3"));
    assert!(refusal("from,to\n1,2\n2,NaN\n").contains("line 3"));
    assert_eq!(open("from,to\nZA,NA\nNA,BW\n").instance.nodes().len(), 3);
    assert!(refusal("5 4\n0 1 2\n1 2 3\n2 3 4\n").contains("cut short"));
    assert!(reports(
        &open(sample("tree.stp").replace("EOF", "SECTION Budget\nB 4\nEND\nEOF")),
        "stp-section-skipped"
    ));
}

#[test]
fn links_in_both_directions_merge_and_parallel_lines_stay() {
    let costs = |rows: &str| {
        open(format!("from,to,cost\n{rows}c,d,1\nd,e,1\ne,f,1\n"))
            .instance
            .edges()
            .iter()
            .map(|edge| edge.cost)
            .filter(|&cost| cost > 1.0)
            .collect::<Vec<_>>()
    };
    assert_eq!(costs("a,b,5\nb,a,5\n"), [5.0]);
    assert_eq!(costs("a,b,5\na,b,5\n"), [5.0, 5.0]);
    assert_eq!(costs("a,b,5\nb,a,7\n"), [5.0, 7.0]);
    assert_eq!(costs("a,b,5\na,b,9\nb,a,9\nb,a,5\n"), [5.0, 9.0]);
    assert_eq!(costs("a,b,5\nb,a,5\nb,c,3\nc,b,3\na,c,6\nc,a,7\n"), [5.0, 3.0, 7.0]);
}

#[test]
fn a_reading_that_looks_wrong_says_so() {
    let pairs = [0, 1, 2, 3, 4].map(|row| format!("line{row},bus{row}\n")).concat();
    assert!(reports(&open(format!("from,to\n{pairs}")), "suspect-leaves"));
    let triangles = [0, 1, 2, 3].map(|k| format!("a{k},b{k}\nb{k},c{k}\nc{k},a{k}\n")).concat();
    assert!(reports(&open(format!("from,to\n{triangles}")), "suspect-parts"));
}

#[test]
fn places_need_a_choice_of_links_and_may_coincide_or_straddle_the_date_line() {
    let places = "name,lon,lat\na,179,0\nb,-179,0\nc,170,1\nd,-170,1\ne,179,0\n";
    assert!(refusal(places).contains("--links"));
    assert!(refusal("name,x,y,phone1,phone2\na,0,0,11,12\nb,1,1,21,22\n").contains("--links"));
    let with =
        |links| import(places, &ImportOptions { links: Some(links), ..ImportOptions::default() }).unwrap();
    assert_eq!(with(CandidateLinks::Complete).instance.edges().len(), 10);
    assert_eq!(with(CandidateLinks::Complete).interpretation.format, Some(FileFormat::Points));
    let nearest = edges_of(&with(CandidateLinks::Nearest(1)).instance);
    assert!(
        nearest.contains(&(0, 4, 0.0))
            && nearest.iter().any(|&(a, b, cost)| (a == 1 || b == 1) && cost < 223.0),
        "{nearest:?}"
    );
    assert!(with(CandidateLinks::Delaunay).instance.check_feasible().is_ok());
}

#[test]
fn marks_come_from_columns_and_are_refused_at_their_row() {
    let table = "id,from,to,cost,state,banned\nL1,a,b,1,existing,\nL2,b,c,2,planned,no\nL3,a,c,4,,yes\n";
    let options = ImportOptions {
        built: Some("state".to_owned()),
        excluded: Some("6".to_owned()),
        ..ImportOptions::default()
    };
    let instance = import(table, &options).unwrap().instance;
    let details: Vec<_> = instance.graph().edge_ids().map(|edge| instance.detail(edge)).collect();
    let described: Vec<_> = details
        .iter()
        .map(|detail| format!("{} {}", detail.link_id.as_ref().unwrap(), detail.status.keyword()))
        .collect();
    assert_eq!(described, ["L1 built", "L2 candidate", "L3 excluded"]);
    for (good, bad, expected) in
        [("planned", "maybe", "line 3: “maybe”"), ("4,,", "4,1,", "line 4: this edge is marked both")]
    {
        let error = import(table.replace(good, bad), &options).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn sums_with_headings_are_left_out_of_a_matrix() {
    let imported = open(",a,b,c,,Sum\na,0,1,5,,6\nb,1,0,2,,3\nc,5,2,0,,7\n\nSum,6,3,7\n");
    assert_eq!(edges_of(&imported.instance), [(0, 1, 1.0), (0, 2, 5.0), (1, 2, 2.0)]);
}

#[test]
fn tuples_in_json_are_links_unless_they_are_a_nodes_neighbours() {
    let imported = open(r#"{"vertices": 3, "edges": [[0, 1, 2], [1, 2, 3]]}"#);
    assert_eq!(edges_of(&imported.instance), [(0, 1, 2.0), (1, 2, 3.0)]);
    assert!(!imported.report.iter().any(crate::text::Message::is_doubt));
    assert!(refusal(r#"{"a": [["b", 1], ["c", 5]], "b": [], "c": []}"#).contains("no shape"));
}

#[test]
fn a_cost_inside_a_record_of_a_link_is_read() {
    for link in [
        r#"{"source": "A", "target": "B", "data": {"cost": 5}}"#,
        r#"{"source": "A", "target": "B", "properties": {"name": "north", "cost": 5, "km": 2}}"#,
        r#"{"from": {"id": "A"}, "to": {"id": "B"}, "attrs": {"cost": 5}}"#,
        r#"{"from": "A", "to": "B", "cable": {"id": 9, "offer": {"x": 1}, "cost": 5}}"#,
        r#"{"from": "A", "to": "B", "survey": {"offer": {"cost": 5}}}"#,
    ] {
        let links = format!("[{link}, {}]", link.replace('B', "C").replace('5', "7"));
        assert_eq!(edges_of(&open(&links).instance), [(0, 1, 5.0), (0, 2, 7.0)], "{links}");
    }
    let graph = r#"{"nodes": ["A", "B"], "edges": [{"source": "A", "target": "B", "data": {"cost": 5}}]}"#;
    assert_eq!(edges_of(&open(graph).instance), [(0, 1, 5.0)]);
    let no_costs = r#"[{"from": "A", "to": "B"}, {"from": "B", "to": "C"}, {"from": "C", "to": "A"}]"#;
    assert!(!reports(&open(no_costs), "cost-candidates"));
}

#[test]
fn lists_are_found_inside_a_wrapper() {
    let lists = r#"{"sites": [{"id": "A", "lat": -34, "lon": -56}, {"id": "B", "lat": -34, "lon": -55}, {"id": "C", "lat": -33, "lon": -55}],
        "spans": [{"a_end": "A", "z_end": "B", "cost": 5}, {"a_end": "B", "z_end": "C", "cost": 6}]}"#;
    for wrapped in
        [r#"{"data": LISTS}"#, r#"{"meta": {"page": 1}, "errors": [], "result": {"network": LISTS}}"#]
    {
        let instance = open(wrapped.replace("LISTS", lists)).instance;
        assert_eq!(edges_of(&instance), [(0, 1, 5.0), (1, 2, 6.0)]);
        assert_eq!(instance.nodes()[0].pos, Some([-56.0, -34.0]));
    }
}

#[test]
fn a_few_places_near_the_origin_are_not_a_triangular_matrix() {
    let options = ImportOptions { links: Some(CandidateLinks::Complete), ..ImportOptions::default() };
    for header in ["id,x,y", "town,lon,lat"] {
        let instance = import(format!("{header}\na,0,0\nb,1,0\nc,2,0\n"), &options).unwrap().instance;
        assert_eq!(instance.nodes()[2].pos, Some([2.0, 0.0]), "{header}");
    }
}

#[test]
fn a_title_that_mentions_coordinates_does_not_hide_the_matrix_below_it() {
    for text in [
        "Distances from lat and long\n0 3 4 5\n3 0 6 7\n4 6 0 8\n5 7 8 0",
        "Distances from x to y\n0 3 4 5\n3 0 6 7\n4 6 0 8\n5 7 8 0",
        "Origin X,Destination Y\n,A,B,C,D\nA,0,3,4,5\nB,3,0,6,7\nC,4,6,0,8\nD,5,7,8,0",
    ] {
        let instance = open(text).instance;
        assert_eq!((instance.nodes().len(), instance.total_cost()), (4, 33.0), "{text}");
    }
}
