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
