//! Each lesson's text, held against what its set-ups really do.

use std::sync::Arc;

use crate::algorithms::colony::assign_probabilities;
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::app::model::files::Example;
use crate::app::model::lesson::Lesson;
use crate::graph::{EdgeId, NodeId};
use crate::platform::Stop;
use crate::problem::testing::optimum_by_enumeration;
use crate::problem::{Design, Instance, WeakPoints};
use crate::search::{Choice, Event, HistoryRow, Limits, Schedule, Search, Settings};

struct Run {
    instance: Arc<Instance>,
    settings: Settings,
    search: Search,
    rows: Vec<HistoryRow>,
}

impl Run {
    fn best(&self) -> &Design {
        self.search.best().unwrap()
    }

    fn cost(&self) -> f64 {
        self.best().cost()
    }

    /// The mean of `value` over ten iterations.
    fn around(&self, first: usize, value: fn(&HistoryRow) -> f64) -> f64 {
        self.rows[first..first + 10].iter().map(value).sum::<f64>() / 10.0
    }

    fn without(&self, lost: &[EdgeId]) -> Design {
        Design::new(&self.instance, self.best().edges().filter(|edge| !lost.contains(edge))).unwrap()
    }

    fn names(&self, edges: impl IntoIterator<Item = EdgeId>) -> Vec<String> {
        edges.into_iter().map(|edge| self.instance.edge_label(edge)).collect()
    }

    fn first_ant(&self) -> Vec<Event> {
        let search = Search::new(Arc::clone(&self.instance), &self.settings).unwrap();
        search.traces(&self.settings, 1, &Stop::new()).unwrap().remove(0)
    }

    fn of(example: Example, settings: Settings, iterations: u64) -> Self {
        let instance = example.instance().unwrap();
        let (mut search, mut rows) = (Search::new(Arc::clone(&instance), &settings).unwrap(), Vec::new());
        let limits = Limits { iterations: Some(iterations), time: None };
        search.run(&Schedule::new(settings), limits, &Stop::new(), |search, outcome| {
            rows.push(HistoryRow::of(search, &outcome, 0.0))
        });
        Self { instance, settings, search, rows }
    }
}

/// The set-ups of lesson `number`, each run to its end, with the lesson's seed plus `offset`.
fn seeded_runs<const N: usize>(number: usize, offset: u64) -> [Run; N] {
    let lesson = &Lesson::all()[number - 1];
    assert_eq!(lesson.setups.len(), N);
    std::array::from_fn(|place| {
        let (setup, settings) = (lesson.setup(place), lesson.setup(place).settings().unwrap());
        Run::of(
            setup.example.unwrap(),
            settings.with_seed(settings.seed + offset),
            setup.iterations.unwrap_or(lesson.iterations),
        )
    })
}

fn runs<const N: usize>(number: usize) -> [Run; N] {
    seeded_runs(number, 0)
}

/// Each claim must hold for the lesson's own seed, and for at least five of seven.
fn assert_for_most_seeds<const N: usize>(
    number: usize,
    claims: impl Fn(&[Run; N]) -> Vec<(&'static str, bool)>,
) {
    let verdicts: Vec<_> = (0..7).map(|offset| claims(&seeded_runs(number, offset))).collect();
    for (place, &(claim, holds)) in verdicts[0].iter().enumerate() {
        let count = verdicts.iter().filter(|verdict| verdict[place].1).count();
        assert!(
            holds && count >= 5,
            "lesson {number}: “{claim}” holds for {count} seeds; for its own: {holds}"
        );
    }
}

fn choices(events: &[Event]) -> impl Iterator<Item = &Choice> {
    events.iter().filter_map(|event| if let Event::Choice(choice) = event { Some(choice) } else { None })
}

#[test]
fn a_path_a_tree_and_a_ring_cost_12_20_and_31() {
    let runs @ [_, tree, ring] = &runs(1);
    for (run, cost) in runs.iter().zip([12.0, 20.0, 31.0]) {
        assert_eq!((run.best().cost(), optimum_by_enumeration(&run.instance)), (cost, Some(cost)));
    }
    let bought = tree.names(tree.best().edges());
    assert!(
        ["A-p", "p-C"].iter().all(|edge| bought.contains(&(*edge).to_owned()))
            && !bought.contains(&"A-C".to_owned())
    );
    let (graph, network) = (ring.instance.graph(), ring.best().subgraph(ring.instance.graph()));
    assert!(
        graph
            .node_ids()
            .all(|node: NodeId| [0, 2].contains(&crate::graph::Network::links(&network, node).len()))
    );
}

#[test]
fn each_more_path_survives_one_more_failure() {
    let [tree, ring, mesh] = runs(2);
    assert_eq!([&tree, &ring, &mesh].map(|run| run.best().cost()), [20.0, 31.0, 51.0]);
    assert_eq!(WeakPoints::of(&tree.instance, tree.best()).edges, tree.best().edges().collect::<Vec<_>>());
    assert!(ring.best().edges().all(|lost| tree.instance.is_met_by(&ring.without(&[lost]))));
    assert!(
        mesh.best()
            .edges()
            .all(|one| mesh.best().edges().all(|two| tree.instance.is_met_by(&mesh.without(&[one, two]))))
    );
}

#[test]
fn the_first_ant_reuses_and_closes_edges_and_alpha_does_not_matter_yet() {
    let [run] = runs(3);
    let events = run.first_ant();
    let full_cost = |edges: &[EdgeId]| run.instance.graph().cost_of(edges.iter().copied());
    assert!(
        choices(&events)
            .map(|choice| &choice.candidates[choice.chosen])
            .any(|path| path.added_cost < full_cost(&path.edges))
    );
    assert!(choices(&events).any(|choice| !choice.existing.is_empty()));
    for choice in choices(&events) {
        let mut previewed = choice.candidates.clone();
        assign_probabilities(&mut previewed, 30.0, run.settings.get(&BETA));
        assert!(
            previewed
                .iter()
                .zip(&choice.candidates)
                .all(|(new, old)| (new.probability - old.probability).abs() < 1e-12)
        );
    }
}

#[test]
fn with_no_alpha_the_mean_stays_and_with_no_beta_it_starts_high_and_falls() {
    let fall = |run: &Run| 1.0 - run.around(90, |row| row.mean) / run.around(0, |row| row.mean);
    assert_for_most_seeds(4, |[usual, no_alpha, no_beta]| {
        vec![
            ("with α = 0 the mean never falls", fall(no_alpha).abs() < 0.02),
            ("the others learn", fall(usual) > 0.05 && fall(no_beta) > 0.05),
            ("β = 0 starts over a fifth dearer", no_beta.rows[0].mean > 1.2 * usual.rows[0].mean),
            ("trails still form", no_alpha.search.pheromone().unwrap().iter().any(|&tau| tau > 0.9)),
        ]
    });
}

#[test]
fn fast_evaporation_stagnates_and_slow_evaporation_barely_learns() {
    let early_share = |run: &Run| run.around(9, |row| row.diversity) / run.rows[0].diversity;
    assert_for_most_seeds(5, |[fast, usual, slow]| {
        vec![
            (
                "diversity halves only with 0.9",
                early_share(fast) < 0.5 && early_share(usual) > 0.5 && early_share(slow) > 0.9,
            ),
            ("0.1 ends cheapest", usual.cost() < fast.cost().min(slow.cost())),
            ("0.005 ends dearest", slow.cost() > fast.cost().max(usual.cost())),
            (
                "its trails barely part",
                slow.search.pheromone().unwrap().iter().all(|tau| (0.3..0.7).contains(tau)),
            ),
        ]
    });
}

#[test]
fn more_ants_end_lower() {
    assert_for_most_seeds(6, |[one, ten, sixty]| {
        vec![("more end lower", one.cost() > ten.cost() && ten.cost() > sixty.cost())]
    });
}

#[test]
fn local_search_removes_what_the_plain_colony_keeps() {
    assert_for_most_seeds(7, |[without, with]| {
        let superfluous =
            without.best().edges().filter(|&edge| without.instance.is_met_by(&without.without(&[edge])));
        vec![
            ("superfluous edges stay", superfluous.count() >= 5),
            ("one iteration beats that run", with.rows[0].best_so_far < without.cost()),
        ]
    });
}

#[test]
fn evolution_starts_far_behind_and_only_chc_catches_up() {
    assert_for_most_seeds(9, |[colony, ga, chc]| {
        vec![
            (
                "it starts at over three times the cost",
                [ga, chc].iter().all(|rival| rival.rows[0].best_so_far > 3.0 * colony.rows[0].best_so_far),
            ),
            ("over ten times as many designs", ga.search.evaluated() > 10 * colony.search.evaluated()),
            ("it still ends dearer", ga.cost() > colony.cost()),
            ("CHC tries over thirty times as many", chc.search.evaluated() > 30 * colony.search.evaluated()),
            ("it catches up", chc.cost() < 1.01 * colony.cost()),
        ]
    });
}

#[test]
fn ants_that_choose_edges_start_dearer_but_can_end_cheaper_on_a_map() {
    assert_for_most_seeds(10, |runs @ [paths, edges]| {
        let [map_paths, map_edges] =
            runs.each_ref().map(|run| Run::of(Example::Uruguay, run.settings, 60).cost());
        vec![
            ("half as much again at first", edges.rows[0].mean > 1.5 * paths.rows[0].mean),
            ("still behind", edges.cost() > paths.cost()),
            ("cheaper on Uruguay", map_edges < map_paths),
        ]
    });
}

#[test]
fn the_first_ant_falls_into_the_trap_and_repairs_it() {
    let [run] = runs(8);
    let [Event::Choice(choice), Event::Repair(repair)] = &run.first_ant()[..] else {
        panic!("{:?}", run.first_ant())
    };
    assert_eq!(run.names(choice.candidates[choice.chosen].edges.clone()), ["s-a", "a-b", "b-t"]);
    assert_eq!((run.names(repair.dropped.clone()), run.rows[0].best_so_far), (vec!["a-b".to_owned()], 8.0));
    let mut greedier = choice.candidates.clone();
    assign_probabilities(&mut greedier, run.settings.get(&ALPHA), 10.0);
    assert!(greedier[choice.chosen].probability > choice.candidates[choice.chosen].probability);
}
