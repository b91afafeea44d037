//! A program that uses what 0.2.0 added to the library. It must compile as it stands.

use std::fmt::Debug;

use clap::ValueEnum;
use hormiga::{CandidateLinks, Deposit, FileFormat, ImportOptions, Params, load};

const _: () = {
    const fn is_plain<T: Copy + Debug + Eq + Send + Sync>() {}
    is_plain::<CandidateLinks>();
    is_plain::<FileFormat>();
};

#[test]
fn every_format_keeps_its_name() {
    for (format, name) in [
        (FileFormat::Json, "json"),
        (FileFormat::Geojson, "geojson"),
        (FileFormat::Graphml, "graphml"),
        (FileFormat::Gexf, "gexf"),
        (FileFormat::Gml, "gml"),
        (FileFormat::Stp, "stp"),
        (FileFormat::Sndlib, "sndlib"),
        (FileFormat::Tsplib, "tsplib"),
        (FileFormat::Orlib, "orlib"),
        (FileFormat::Edges, "edges"),
        (FileFormat::Matrix, "matrix"),
        (FileFormat::Adjacency, "adjacency"),
        (FileFormat::Points, "points"),
    ] {
        assert_eq!(FileFormat::from_str(name, false), Ok(format));
    }
}

#[test]
fn a_table_is_read_with_the_new_options() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("links.txt");
    std::fs::write(
        &path,
        "name|one|other|cost|old|never\nL1|a|b|1|yes|no\nL2|b|c|2|no|no\nL3|a|c|4|no|yes\n",
    )
    .unwrap();
    let mut options = ImportOptions::default();
    options.format = Some(FileFormat::Edges);
    options.ends = Some([String::from("one"), String::from("other")]);
    options.separator = Some('|');
    options.header = Some(true);
    options.link_id = Some(String::from("name"));
    options.built = Some(String::from("old"));
    options.excluded = Some(String::from("never"));
    options.node_id = None::<String>;
    options.sheet = None::<String>;
    options.strengthen = false;
    let instance = load(&path, &options).unwrap().instance;
    let proof = hormiga::prove(&instance, &hormiga::Stop::new(), |_| {}).unwrap();
    assert_eq!((instance.edges().len(), proof.design.cost()), (3, 2.0));
}

#[test]
fn points_get_candidate_links() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("square.csv");
    std::fs::write(&path, "name,x,y\na,0,0\nb,20,0\nc,20,20\nd,0,20\ne,9,8\n").unwrap();
    let count = |links| {
        let mut options = ImportOptions::default();
        options.links = Some(links);
        load(&path, &options).unwrap().instance.edges().len()
    };
    let kinds = [CandidateLinks::Nearest(1_u32), CandidateLinks::Delaunay, CandidateLinks::Complete];
    assert_eq!(kinds.map(count), [4, 8, 10]);
}

#[test]
fn the_new_deposits_keep_their_names() {
    for (deposit, name) in [(Deposit::AllAnts, "all-ants"), (Deposit::Ranked, "ranked")] {
        let mut params = Params::default();
        params.deposit = deposit;
        assert!(params.check().is_ok() && serde_json::json!(params)["deposit"] == name);
    }
}
