//! Test cases for the advice given on tables and workbooks that are faulty or ambiguous.

use super::case::{Case, TABLE, case, damaged};
use super::{TRIANGLE, fault};
use crate::formats::tests::workbooks::workbook;

const PLACES: &str = "id,x,y\na,100,200\nb,103,200\nc,103,204\n";
const MATRIX: &str = ",a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0\n";

pub(super) fn of_rows_and_columns() -> Vec<Case> {
    let towns = "Stadt,Land,Breite,Laenge\nLyon,FR,45.5,4.5\nParis,FR,46.5,4.5\nMetz,FR,47.5,4.5\nTours,FR,48.5,4.5\n";
    let couples = "from,to,p,q,cost\na,b,s,t,3\nc,d,t,u,4\ne,f,u,v,2\ng,h,v,s,3\n";
    let trios = format!("{couples}b,i,s,u,1\nd,j,t,v,1\nf,k,s,w,1\nh,l,w,t,1\n");
    let bare_places = "a,10.5,60.5\nb,10.5,61.5\n";
    vec![
        damaged("quote-open", TRIANGLE, "b,c", "\"b,c"),
        damaged("edge-without-end", TRIANGLE, "b,c", "b,"),
        damaged(
            "table-quote-cells",
            &TRIANGLE.replace(",c,", ",\"c,d\",").replace("\nc,", "\n\"c,d\","),
            "\"c,d\"",
            "c,d",
        ),
        damaged("table-clear-cells", &TRIANGLE.replace(',', "\t"), "4", "4\tlate"),
        case("table-no-rows", "from,to,cost\n").replace_by(TRIANGLE),
        case("table-not-edges", TRIANGLE.replace(',', ":")).follow_with(":"),
        case("table-ends-doubt", "p,q,h\n1,2,3\n2,3,1\n3,1,2\n1,3,4\n4,2,1\n")
            .given("--cost h --opposite-edges keep")
            .follow_with("p,q")
            .gives(4, 5, 11.0),
        case("table-ends-empty", "from,to,p,q,cost\n,,a,b,3\n,,b,c,4\n,,c,a,5\n").follow_with("p,q"),
        case("table-ends-same", TRIANGLE).given("--ends to,to").choose("--ends from,to"),
        case("table-no-such-column", TRIANGLE).given("--ends from,too").choose("--ends from,to"),
        case("suspect-leaves", couples).follow_with("p,q").gives(4, 4, 12.0),
        case("suspect-parts", trios).follow_with("p,q").gives(5, 8, 16.0),
        case("table-header-doubt", "0,1,2\n0,1,3\n1,2,4\n2,0,5\n"),
        case("table-first-row-data", "0,1,2\n1,2,3\n2,3,4\n3,1,5\n"),
        case("table-counts-disagree", "9 9\n0 1 4\n1 2 7\n2 0 3\n2 3 6\n").gives(4, 4, 20.0),
        case("table-not-edges-or-places", "Ort,Ost,Nord\na,0.5,0.5\nb,3.5,0.5\nc,3.5,4.5\n")
            .given("--links complete")
            .replace_by(PLACES),
        case("table-places-doubt", towns)
            .given("--links complete --cost distance")
            .replace_by(towns.replace("Breite,Laenge", "latitude,longitude"))
            .gives(4, 6, 1112.0),
        case("table-maybe-degrees", "a,0.5,100\nb,1.5,100\n").given("--links complete").gives(2, 1, 111.2),
        case("table-axes-assumed", bare_places)
            .given("--links complete --coordinates geographic")
            .replace_by(format!("name,longitude,latitude\n{bare_places}"))
            .gives(2, 1, 111.2),
        case("number-ambiguous", "from;to;cost\na;b;1.250\nb;c;2\n").gives(3, 2, 3.3),
        case("matrix-stand-in", fault("sentinel-a.csv")).gives(5, 4, 20.0),
        case("matrix-zeros", fault("zero-twin-a.csv")).gives(4, 6, 270.0),
        case("cost-out-of-range", MATRIX.replace('5', "-99")).gives(3, 2, 7.0),
        case("matrix-labels-differ", ",a,b,c\na,0,4,2\nb,4,0,7\nd,2,7,\n").gives(3, 3, 13.0),
        case("matrix-not-square", TRIANGLE).given("--format matrix").choose("--format edges"),
    ]
}

pub(super) fn of_workbooks() -> Vec<Case> {
    let two_lists =
        r#"{"north_links": [["a", "b", 3], ["b", "c", 4], ["c", "a", 5]], "south_links": [["d", "e", 1]]}"#;
    let two_ids = r#"{"links": [["a", "b", 3], ["b", "c", 4], ["c", "a", 5]], "sites": [
        {"p": "a", "q": "b", "x": 10, "y": 20}, {"p": "b", "q": "c", "x": 13, "y": 20}, {"p": "c", "q": "a", "x": 13, "y": 24}]}"#;
    let mut cases = vec![
        case("sheet-doubt", two_lists),
        case("sheet-unknown", workbook("xlsx"))
            .given("--sheet Links")
            .choose("--sheet Fibre")
            .gives(3, 3, 1992.6),
        case("sheet-formulas", fault("formula-xlsxwriter.xlsx")).gives(4, 4, 35.0),
        case("sheet-hidden-nodes", fault("hidden-nodes-only.xlsx"))
            .with_table("id,terminal\nA,yes\nB,yes\n")
            .follow_with(TABLE)
            .gives(3, 2, 3.0),
        case("table-id-doubt", two_ids),
    ];
    for extension in ["xlsx", "xls", "ods"] {
        let hidden_cost = || case("sheet-hidden-cost", fault(&format!("hidden-cost.{extension}")));
        cases.push(hidden_cost().gives(3, 2, 50.0));
        cases.push(hidden_cost().follow_with("cost").gives(3, 2, 3.0));
        cases.push(case("sheet-hidden-read", fault(&format!("hidden-rows.{extension}"))).gives(3, 2, 40.0));
    }
    cases
}

pub(super) fn of_nodes() -> Vec<Case> {
    let slip =
        r#"{"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "B", "cost": 2}]}"#;
    let gml = |[a, b, c]: [&str; 3]| {
        let edges = "edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ]";
        format!("graph [ node [ id 1 {a} ] node [ id 2 {b} ] node [ id 3 {c} ] {edges} ]")
    };
    let with_nodes = |key, table| case(key, TRIANGLE).given("--node-table table.csv").with_table(table);
    let with_needs =
        |key, table| case(key, TRIANGLE).given("--requirements table.csv").with_table(table).needing(2);
    vec![
        case("names-alike", fault("case-slip-a.csv")).gives(5, 6, 37.0),
        case("names-alike", "from,to,km\nSan José,b1,3\nB1,Cía.,4\ncia,San  Jose,5\n"),
        case("node-not-listed", fault("json-undeclared-a.json")).gives(5, 6, 37.0),
        case("node-not-listed", slip).gives(2, 1, 2.0),
        with_nodes("node-not-in-table", "id,x,y\na,1,1\nb,4,1\n"),
        with_nodes("table-id-doubt", "p,q,x,y\na,b,1,1\nb,c,4,1\nc,a,4,5\n"),
        case("node-unknown", TRIANGLE).given("--terminals a,z").choose("--terminals a,c"),
        case("node-ambiguous", gml(["label \"Mill\"", "label \"Mill\"", ""]))
            .given("--terminals Mill,3")
            .choose("--terminals 1,3")
            .gives(3, 3, 3.0),
        case("nothing-required", gml(["terminal 1", "", ""])).gives(3, 3, 3.0),
        case("nodes-at-origin", PLACES.replace("103,204", "0,0"))
            .given("--links complete")
            .with_table(PLACES)
            .follow_with(TABLE),
        case("costs-guessed", gml(["x 1 y 1", "x 4 y 1", ""]))
            .with_table("id,x,y\n3,4,5\n")
            .follow_with(TABLE),
        case("position-not-geographic", PLACES).given("--links complete --coordinates geographic"),
        with_needs("requirements-which-column", "from,to,low,high\na,b,2,3\n")
            .correct_table("from,to,paths,high\na,b,2,3\n"),
        with_needs("matrix-size", "0,2\n2,0\n").correct_table(",a,b\na,0,2\nb,2,0\n"),
    ]
}

pub(super) fn of_costs() -> Vec<Case> {
    let two_columns = |headings: &str| format!("from,to,{headings}\na,b,9,3\nb,c,1,5\nc,a,2,4\n");
    let priced = "graph [ node [ id 1 x 1 y 1 ] node [ id 2 x 4 y 1 ] node [ id 3 x 4 y 5 ] edge [ source 1 target 2 cost 900 ] ]";
    vec![
        case("cost-missing", fault("blank-length-a.csv")).follow_with("0").gives(5, 6, 30.0),
        case("cost-missing", TRIANGLE.replace('4', "NA")).follow_with("4"),
        damaged("not-a-number", TRIANGLE, "4", "ask"),
        case("not-a-number", two_columns("cost,km").replace('9', "ask")),
        case("cost-unknown", fault("length-l-a.gml")).follow_with("L").gives(5, 6, 37.0),
        case("cost-doubt", two_columns("old_cost,new_cost")).follow_with("new_cost"),
        case("cost-rate-doubt", two_columns("cost_km,toll")),
        case("cost-from-one-of-several", two_columns("condition_weight,distance_km")),
        case("cost-from-unit-alone", two_columns("hinta_km,pituus")),
        case("cost-from-only-numbers", "from,to,toll\na,b,3\nb,c,5\nc,a,4\n"),
        case("cost-no-such-attribute", TRIANGLE).given("--cost price").choose("--cost cost"),
        case("cost-needs-coordinates", TRIANGLE)
            .given("--cost distance")
            .with_table(PLACES)
            .follow_with(TABLE),
        case("links-needed", PLACES),
        case("links-need-coordinates", TRIANGLE)
            .given("--strengthen")
            .with_table(PLACES)
            .follow_with(TABLE)
            .needing(2),
        case("links-other-units", priced).given("--links complete"),
        case("instance-costs-too-large", PLACES.replace("100", "1e200"))
            .given("--links delaunay")
            .replace_by(PLACES),
    ]
}

pub(super) fn of_marks_and_directions() -> Vec<Case> {
    let marked = "from,to,cost,old,banned\na,b,3,yes,no\nb,c,4,no,no\nc,a,5,no,yes\n";
    let both_ways = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 cost 3 ] edge [ source 2 target 1 cost 3 ] ]";
    let two_marks = "from,to,km,status\na,b,3,built\nb,a,3,excluded\nb,c,4,built\nc,b,4,built\n";
    vec![
        damaged("mark-unknown", marked, "4,no", "4,maybe").given("--built old"),
        damaged("mark-both", marked, "yes,no", "yes,yes").given("--built old --excluded banned"),
        case("mark-no-such-attribute", marked).given("--built older").choose("--built old"),
        case("status-not-chosen", "from,to,cost,status\na,b,3,existing\nb,c,4,planned\nc,a,5,planned\n"),
        case("opposite-kept", both_ways).gives(2, 1, 3.0),
        case("opposite-doubt", "from,to,km,tor\na,b,3,1\nb,c,4,1\nc,a,5,1\nb,a,3,2\n"),
        case("opposite-marks", two_marks).gives(3, 4, 14.0),
    ]
}
