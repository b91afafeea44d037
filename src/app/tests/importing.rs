use std::fs;

use super::driver::User;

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
fn every_way_out_has_a_control() {
    let cases = [
        ("gap-a.geojson", "Close the 2 gaps", "4 nodes · 3 edges"),
        ("shared-trench-named.geojson", "Join the lines by their courses", "4 nodes · 4 edges"),
        ("sentinel-a.csv", "Use 999999", "5 nodes · 4 edges"),
        ("zero-twin-a.csv", "A 0 is a cost", "4 nodes · 6 edges"),
        ("blank-length-a.csv", "Links with no cost get", "5 nodes · 6 edges"),
        ("case-slip-a.csv", "Join names that are alike", "5 nodes · 6 edges"),
        ("json-undeclared-a.json", "Add the ends that are not listed as nodes", "5 nodes · 6 edges"),
        ("wrong-count-b.txt", "Ignore the counts above the links", "4 nodes · 4 edges"),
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
