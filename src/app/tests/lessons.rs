//! Each lesson's text, held against what its set-ups really do.

use std::sync::Arc;

use super::driver::User;
use crate::algorithms::colony::assign_probabilities;
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::app::model::files::Lesson;
use crate::graph::{EdgeId, NodeId};
use crate::problem::testing::optimum_by_enumeration;
use crate::problem::{Design, Instance, WeakPoints};
use crate::search::HistoryRow;
use crate::search::{Choice, Event, Limits, Schedule, Search, Settings};
use crate::stop::Stop;
use crate::text::Language;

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
}

/// The set-ups of lesson `number`, each run to its end.
fn runs<const N: usize>(number: usize) -> [Run; N] {
    let lesson = &Lesson::all()[number - 1];
    assert_eq!(lesson.setups.len(), N);
    std::array::from_fn(|place| {
        let setup = &lesson.setups[place];
        let (instance, settings) = (setup.example.instance().unwrap(), setup.settings().unwrap());
        let (mut search, mut rows) = (Search::new(Arc::clone(&instance), &settings).unwrap(), Vec::new());
        let limits = Limits { iterations: Some(setup.iterations.unwrap_or(lesson.iterations)), time: None };
        search.run(&Schedule::new(settings), limits, &Stop::new(), |search, outcome| {
            rows.push(HistoryRow::of(search, &outcome, 0.0))
        });
        Run { instance, settings, search, rows }
    })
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
    let [usual, no_alpha, no_beta] = runs(4);
    let fall = |run: &Run| 1.0 - run.around(90, |row| row.mean) / run.around(0, |row| row.mean);
    assert!(
        fall(&no_alpha).abs() < 0.02 && fall(&usual) > 0.05 && fall(&no_beta) > 0.05,
        "{:?}",
        [&usual, &no_alpha, &no_beta].map(fall)
    );
    assert!(no_beta.rows[0].mean > 1.2 * usual.rows[0].mean);
    assert!(no_alpha.search.pheromone().unwrap().iter().any(|&tau| tau > 0.9), "trails still form");
}

#[test]
fn fast_evaporation_stagnates_and_slow_evaporation_barely_learns() {
    let [fast, usual, slow] = runs(5);
    let early_share = |run: &Run| run.around(9, |row| row.diversity) / run.rows[0].diversity;
    let shares = [&fast, &usual, &slow].map(early_share);
    assert!(shares[0] < 0.5 && shares[1] > 0.5 && shares[2] > 0.9, "{shares:?}");
    assert!(
        usual.best().cost() < fast.best().cost() && usual.best().cost() < slow.best().cost(),
        "{:?}",
        [&fast, &usual, &slow].map(|run| run.best().cost())
    );
    assert!(slow.search.pheromone().unwrap().iter().all(|tau| (0.3..0.7).contains(tau)));
}

#[test]
fn more_ants_end_lower() {
    let costs = runs::<3>(6).map(|run| run.best().cost());
    assert!(costs[0] > costs[1] && costs[1] > costs[2], "{costs:?}");
}

#[test]
fn local_search_removes_what_the_plain_colony_keeps() {
    let [without, with] = runs(7);
    let superfluous =
        without.best().edges().filter(|&edge| without.instance.is_met_by(&without.without(&[edge])));
    assert!(superfluous.count() >= 5);
    assert!(with.rows[0].best_so_far < without.best().cost());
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

#[test]
fn every_lesson_opens_and_reveals_its_answer_in_both_languages() {
    for language in [Language::English, Language::Spanish] {
        let mut user = User::new();
        user.configure(|settings| settings.language = Some(language));
        user.click(&t!("welcome-lessons"));
        assert_eq!(Lesson::all().len(), 8, "a new lesson needs a test above");
        for (place, lesson) in Lesson::all().iter().enumerate() {
            assert!(user.sees(lesson.question.text()) && !user.sees(lesson.answer.text()));
            for setup in &lesson.setups {
                user.click(setup.label.text());
                assert_eq!(user.player().settings(), setup.settings().unwrap());
                user.key(egui::Key::ArrowRight);
            }
            user.click(&t!("lesson-reveal"));
            assert!(user.sees(lesson.answer.text()));
            user.click(&if place < 7 { t!("lesson-next") } else { t!("lesson-close") });
        }
        assert_eq!(user.player().settings(), Settings::default());
    }
}
