use std::fs;

use super::driver::User;
use crate::app::model::action::Action;
use crate::formats::tests::advice;

fn opening(name: &str, content: impl AsRef<[u8]>) -> User {
    let mut user = User::new();
    let file = user.folder.path().join(name);
    fs::write(&file, content).unwrap();
    user.open(&file);
    user
}

fn choose(user: &mut User, list: &str, entry: &str) {
    user.wait_for(list);
    user.click(list);
    user.click(entry);
}

#[test]
fn a_refused_table_is_settled_by_giving_its_columns_roles() {
    let mut user = opening("links.csv", "p,q,h\n1,2,3\n2,3,1\n3,1,2\n1,3,4\n4,2,1\n");
    user.wait_for("the ends could be in the columns");
    assert!(!user.sees("--"));
    choose(&mut user, "Role of p", "From");
    choose(&mut user, "Role of q", "To");
    user.wait_for("4 nodes · 5 edges");
    user.click("Open");
    assert_eq!(user.state().document.instance.total_cost(), 11.0);
}

#[test]
fn a_column_can_be_made_the_cost() {
    let mut user = opening("links.csv", "from,to,length,toll\na,b,1,10\nb,c,2,20\n");
    choose(&mut user, "Role of toll", "Cost");
    user.wait_until(|user| user.sees("3 nodes") && !user.sees("costs were taken"));
    user.click("Open");
    assert_eq!(user.state().document.instance.total_cost(), 30.0);
}

#[test]
fn strengthening_marks_the_links_as_built_and_offers_new_ones() {
    let nodes = "node [ id 0 x 0 y 0 ] node [ id 1 x 3 y 0 ] node [ id 2 x 3 y 4 ]";
    let mut user = opening(
        "path.gml",
        format!("graph [ {nodes} edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]"),
    );
    user.wait_for("3 nodes · 2 edges");
    user.click("Strengthen this network");
    user.wait_for("3 nodes · 3 edges");
    user.click("Open");
    assert_eq!(user.state().document.instance.total_cost(), 5.0);
}

#[test]
fn places_start_with_links_between_neighbours() {
    opening("places.csv", "name,x,y\na,0,0\nb,4,0\nc,0,3\nd,5,5\n").wait_for("4 nodes · 5 edges");
}

fn opening_fault(name: &str) -> User {
    opening(name, fs::read(format!("tests/data/faults/{name}")).unwrap())
}

#[test]
fn a_control_settles_the_doubt_that_it_is_shown_for() {
    let cases = [
        ("gap-a.geojson", "Close the 2 gaps", "4 nodes · 3 edges"),
        ("shared-trench-named.geojson", "Join the lines by their courses", "4 nodes · 4 edges"),
        ("sentinel-a.csv", "Use 999999", "5 nodes · 4 edges"),
        ("zero-twin-a.csv", "A 0 is a cost", "4 nodes · 6 edges"),
        ("blank-length-a.csv", "Links with no cost get", "5 nodes · 6 edges"),
        ("case-slip-a.csv", "Join names that are alike", "5 nodes · 6 edges"),
        ("json-undeclared-a.json", "Add the ends that are not listed as nodes", "5 nodes · 6 edges"),
        ("wrong-count-b.txt", "Ignore the counts above the links", "4 nodes · 4 edges"),
        ("one-trench.geojson", "Lines side by side share a trench", "2 nodes · 1 edge"),
        ("hidden-rows.xlsx", "Leave out hidden rows", "3 nodes · 2 edges"),
    ];
    for (file, control, size) in cases {
        let mut user = opening_fault(file);
        user.wait_for(control);
        assert!(!user.sees(size) && !user.sees("--"), "{file}");
        user.click(control);
        user.wait_for(size);
        assert!(!user.sees("Check: "), "{file}");
    }
}

fn control_of(flag: &str) -> &'static str {
    match flag {
        "--built" => "Already built",
        "--coordinates" => "Coordinates",
        "--cost" => "Costs",
        "--counts" => "Ignore the counts above the links",
        "--crs" => "The map is in Web Mercator",
        "--decimal" => "Decimal mark",
        "--encoding" => "Encoding",
        "--ends" => "Role of",
        "--format" => "Kind of file",
        "--header" => "First row",
        "--hidden-rows" => "Leave out hidden rows",
        "--join-names" => "Join names that are alike",
        "--links" => "New candidates",
        "--missing-cost" => "Links with no cost get",
        "--no-link" => "Value for no link",
        "--node-id" => "Column of node ids",
        "--node-table" => "Add a table of nodes…",
        "--opposite-edges" => "A→B and B→A",
        "--separator" => "Separator",
        "--sheet" => "Sheet",
        "--snap" => "Joining distance",
        "--terminals" => "Every node is a terminal",
        "--trench" => "Lines side by side share a trench",
        "--unlisted-nodes" => "Add the ends that are not listed as nodes",
        other => panic!("{other} has no control"),
    }
}

#[test]
fn every_flag_that_is_advised_has_its_control_on_show() {
    let mut lacking = Vec::new();
    let folder = tempfile::tempdir().unwrap();
    for case in advice::cases().iter().filter(|case| case.is_settled_by_a_flag()) {
        let (options, complaint) = case.complaint(folder.path()).unwrap();
        let mut user = opening("net", &case.file);
        user.wait_for("Open net");
        user.arrange(Action::SetImportOptions(Box::new(options)));
        user.settle();
        for way in complaint.flags().unwrap().split(" or ") {
            let control = if way == "--ends none" {
                "Join the lines by their courses"
            } else {
                control_of(way.split(' ').next().unwrap())
            };
            if !user.sees(control) {
                lacking.push(format!("{way} for {complaint}"));
            }
        }
    }
    assert!(lacking.is_empty(), "{lacking:#?}");
}

#[test]
fn every_node_can_be_made_a_terminal() {
    let mut user = opening(
        "pair.gml",
        "graph [ node [ id 0 terminal 1 ] node [ id 1 ] edge [ source 0 target 1 cost 2 ] ]",
    );
    user.wait_for("Every node is a terminal");
    user.click("Every node is a terminal");
    user.wait_for("2 terminals");
}
