//! A program written against the released library. It names every public item, with its type, and
//! builds or matches exhaustively whatever the release allowed. It must compile as it stands.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use clap::{Args, ValueEnum};
use hormiga::{
    Colony, Coordinates, CostSource, DecimalMark, Deposit, Design, Disjoint, Draft, Edge, EdgeId,
    ImportOptions, Imported, Infeasible, Instance, Iteration, Language, Limits, Message, Node, NodeId,
    NodeKey, OppositeEdges, PairOrder, Params, Preset, Proof, ReadError, Requirement, Requirements, Stop,
    Terminals, WriteError, load, prove, save,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

macro_rules! implement {
    ($($type:ty),+ => $($bounds:tt)+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

implement!(Colony => Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static);
implement!(Stop, Imported => Clone + Debug + Send + Sync);
implement!(Design, Draft, Edge, ImportOptions, Instance, Iteration, Node, Params, Proof => Clone + Debug + PartialEq + Send + Sync);
implement!(CostSource, NodeKey, Requirements, Terminals => Clone + Debug + Eq + Send + Sync);
implement!(Infeasible, Message, ReadError, WriteError => Clone + Eq + Error + Send + Sync);
implement!(Coordinates, DecimalMark, Deposit, Disjoint, Language, Limits, OppositeEdges, PairOrder, Preset, Requirement => Copy + Debug + Eq + Send + Sync);
implement!(Coordinates, Deposit, Disjoint, EdgeId, Language, NodeId, PairOrder, Params, Preset => Copy + Debug + Default + Serialize + DeserializeOwned);
implement!(Draft, ImportOptions, Limits, Requirements, Stop => Default);
implement!(EdgeId, NodeId, NodeKey => Ord + Hash + Serialize + DeserializeOwned);
implement!(Disjoint, Requirement => Hash);
implement!(Edge => Copy);
implement!(NodeKey, Preset => Display);
implement!(DecimalMark, Deposit, Disjoint, OppositeEdges, PairOrder, Preset => ValueEnum);
implement!(ImportOptions => Args);

const A: NodeId = NodeId::new(0);
const B: NodeId = NodeId::new(1);
const C: NodeId = NodeId::new(2);
const SPARE: EdgeId = EdgeId::new(3);
const _: [usize; 2] = [A.index(), SPARE.index()];

/// A triangle that costs 6, and a spare edge. A and B need `paths`.
fn triangle(paths: u32) -> Result<Instance, Message> {
    let mut first = Node::new(NodeKey::Text(String::from("a")));
    first.name = Some(String::from("Artigas"));
    first.pos = Some([0.0_f64, 0.0]);
    first.terminal = true;
    let mut draft = Draft::default();
    draft.name = String::from("triangle");
    draft.nodes = vec![first, Node::new(NodeKey::Number(1_i64)), Node::new(NodeKey::Number(2))];
    let edges = [(A, B, 1.0_f64), (B, C, 2.0), (C, A, 3.0), (A, B, 9.0)];
    draft.edges = edges.map(|(source, target, cost)| Edge { source, target, cost }).to_vec();
    draft.requirements = [Requirement { a: A, b: B, paths }].into_iter().collect::<Requirements>();
    draft.requirements.require(B, C, 1_u32);
    draft.requirements.require_among([A, C], 1_u32);
    draft.disjoint = Disjoint::Node;
    draft.coordinates = Coordinates::Plane;
    Instance::new(draft)
}

#[test]
fn an_instance_is_built_and_read() {
    let instance = triangle(2).unwrap();
    assert_eq!(Instance::new(instance.to_draft()).as_ref(), Ok(&instance));
    let (name, nodes, edges): (&str, &[Node], &[Edge]) =
        (instance.name(), instance.nodes(), instance.edges());
    let Edge { source, target, cost } = edges[SPARE.index()];
    assert_eq!((name, nodes[0].label(), source, target, cost), ("triangle", "Artigas".to_owned(), A, B, 9.0));
    match &nodes[0].key {
        NodeKey::Text(text) => assert_eq!(text, "a"),
        NodeKey::Number(number) => panic!("the key became {number}"),
    }
    match instance.disjoint() {
        Disjoint::Node => {}
        Disjoint::Edge => panic!("the kind of paths changed"),
    }
    assert_eq!((instance.terminals().collect::<Vec<_>>(), instance.total_cost()), (vec![A, B, C], 15.0));
    assert_eq!(instance.coordinates().distance([0.0, 0.0], [3.0, 4.0]), 5.0);
    assert_eq!(Coordinates::Geographic.distance([0.0, 0.0], [1.0, 0.0]).round(), 111.0);
    let needs: &Requirements = instance.requirements();
    assert_eq!((needs.between(B, A), needs.highest(), needs.sum()), (2_u32, 2_u32, 4_u64));
    let Requirement { a, b, paths } = needs.pairs().next().unwrap();
    assert_eq!((a, b, paths), (A, B, 2));
}

#[test]
fn designs_are_checked_and_proven() {
    let instance = triangle(2).unwrap();
    let design: Design = Design::new(&instance, [SPARE, EdgeId::new(1)]).unwrap();
    assert_eq!((design.cost(), design.contains(SPARE), design.edges().last()), (11.0, true, Some(SPARE)));
    assert!(!instance.is_met_by(&design));
    assert_eq!(instance.unmet(&design), vec![(Requirement { a: A, b: B, paths: 2 }, 1_u32)]);

    let mut heard = Vec::new();
    let proof: Result<Proof, Box<Infeasible>> =
        prove(&instance, &Stop::new(), |proof: &Proof| heard.push(proof.gap()));
    let Proof { design, lower_bound, optimal, .. } = proof.unwrap();
    assert_eq!((design.cost(), lower_bound, optimal, heard.last()), (6.0, 6.0, true, Some(&0.0)));

    let infeasible: Box<Infeasible> = triangle(4).unwrap().check_feasible().unwrap_err();
    let Infeasible { pair, found, message, .. } = *infeasible;
    assert_eq!((pair.paths, found, message.to_string()), (4, 3_u32, message.text(Language::English)));
    assert_ne!(message.text(Language::Spanish), message.text(Language::English));
}

#[test]
fn a_colony_runs_and_stops() -> Result<(), Message> {
    let mut params = Params::of(Preset::Paper);
    (params.seed, params.ants, params.paths) = (7_u64, 3_usize, 4_usize);
    [params.alpha, params.beta, params.rho] = [1.0_f64, 2.0, 0.5];
    [params.tau_initial, params.tau_min, params.tau_max] = [0.5_f64, 0.1, 0.9];
    (params.order, params.deposit) = (PairOrder::Listed, Deposit::BestSoFar);
    params.check()?;
    let Params { preset, order, deposit, .. } = Params::default();
    assert_eq!((preset, order, deposit), (Preset::PaperLs, PairOrder::Shuffled, Deposit::IterationBest));
    let saved = r#"{"preset":"paper","seed":7,"alpha":1,"beta":2,"rho":0.5,"ants":3,"paths":4,"tau_initial":0.5,
        "tau_min":0.1,"tau_max":0.9,"order":"listed","deposit":"best-so-far"}"#;
    assert_eq!(serde_json::from_str::<Params>(saved).ok(), Some(params));

    let mut colony = Colony::new(Arc::new(triangle(2)?), params)?;
    let stop: Stop = Stop::new().within(Duration::from_mins(10));
    let iteration: Iteration = colony.iterate(&stop).expect("nothing stops it");
    assert_eq!((iteration.best().cost(), iteration.mean_cost()), (6.0, 6.0));
    let Iteration { designs, best_ant, deposited, restarted, .. } = iteration;
    let designs: Vec<Design> = designs;
    assert_eq!((designs.len(), best_ant, Some(&deposited), restarted), (3, 0_usize, colony.best(), false));
    let pheromone: &[f64] = colony.pheromone();
    assert_eq!(pheromone, [0.75, 0.75, 0.75, 0.25]);

    colony.set_params(Params::of(Preset::Tuned))?;
    let Limits { iterations, time } = Limits::default();
    assert_eq!((iterations, time), (Some(500_u64), None::<Duration>));
    let mut heard = Vec::new();
    let limits = Limits { iterations: Some(3), time };
    colony.run(limits, &stop, |colony: &Colony, _: &Iteration| heard.push(colony.iterations()));
    assert_eq!(heard, [2_u64, 3]);
    stop.request();
    assert!(stop.is_due() && colony.iterate(&stop).is_none());
    Ok(())
}

#[test]
fn files_are_saved_and_loaded() {
    let (folder, instance) = (tempfile::tempdir().unwrap(), triangle(2).unwrap());
    let path = folder.path().join("triangle.csv");
    let lost: Vec<Message> = save(&instance, &path).unwrap();
    assert!(!lost.is_empty());

    let mut options = ImportOptions::default();
    (options.disjoint, options.coordinates) = (Some(Disjoint::Edge), Some(Coordinates::Plane));
    (options.require, options.problem, options.best_effort) = (Some(1_u32), None::<u32>, true);
    (options.requirements, options.node_table) = (None::<PathBuf>, None::<PathBuf>);
    (options.decimal, options.encoding) = (Some(DecimalMark::Point), Some(String::from("utf-8")));
    options.opposite_edges = Some(OppositeEdges::Keep);
    let named = Terminals::Named(vec![String::from("a"), String::from("1")]);
    for (terminals, cost, expected) in [
        (Terminals::All, CostSource::Unit, (3, 4.0)),
        (named, CostSource::Attribute("cost".into()), (2, 15.0)),
    ] {
        (options.terminals, options.cost) = (Some(terminals), Some(cost));
        let Imported { instance, report, .. } = load(&path, &options).unwrap();
        let _: Vec<Message> = report;
        assert_eq!((instance.terminals().count(), instance.total_cost()), expected);
    }

    (options.decimal, options.opposite_edges) = (Some(DecimalMark::Comma), Some(OppositeEdges::Merge));
    options.cost = Some(CostSource::Distance);
    let unread: ReadError = load(Path::new("missing.json"), &options).unwrap_err();
    let unwritten: WriteError = save(&instance, &folder.path().join("triangle.unknown")).unwrap_err();
    assert!(unread.message().text(Language::English).contains("missing.json"));
    assert!(unwritten.message().text(Language::English).contains("triangle.unknown"));
}
