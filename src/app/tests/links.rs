//! Tests the links that open the browser version in a given state. `web/test.mjs` tests the web page itself.

use super::driver::User;
use crate::algorithms::colony::parameters::{ALPHA, BETA};
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::link::Link;
use crate::app::model::prompts::Dialog;

fn follow(link: &str) -> User {
    let mut user = User::new();
    user.state_mut().page = Some("page/".to_owned());
    user.arrange(Action::OpenLink(Link::parse(link)));
    user
}

#[test]
fn a_link_sets_the_example_and_the_parameters_and_runs() {
    let mut user = follow("example=trap&alpha=2&iterations=2&run");
    user.wait_until(|user| user.player().iterations() == 2 && !user.player().is_running());
    assert_eq!(user.player().schedule().at(0).get(&ALPHA), 2.0);
    assert!(user.state().document.instance.name().to_lowercase().contains("trap"));
}

#[test]
fn the_state_that_a_link_opens_gives_that_link() {
    for link in [
        "example=like-50-15-a&algorithm=ga&seed=18446744073709551615&time-limit=1.5&speed=8",
        "example=uruguay&alpha=0.25&deposit=ranked&iterations=7",
        "lesson=one-ant",
        "lesson=alpha-and-beta&page=2&rho=0.75",
        "example=trap&optimum=hide",
    ] {
        let user = follow(link);
        assert_eq!(user.state().link(), link);
        assert!(!user.sees("left out"), "{link}");
    }
}

#[test]
fn the_numbers_of_0_2_0_open_the_same_subjects() {
    let stems = [
        "towns-and-cables",
        "cut-cable",
        "one-ant",
        "alpha-and-beta",
        "evaporation",
        "ants",
        "local-search",
        "trap",
        "evolution",
        "paths-or-edges",
    ];
    for (index, stem) in stems.into_iter().enumerate() {
        assert_eq!(follow(&format!("lesson={}", index + 1)).state().link(), format!("lesson={stem}"));
    }
    assert_eq!(follow("lesson=4&setup=2").player().settings().get(&ALPHA), 0.0);
}

#[test]
fn a_link_sets_the_language_and_hides_the_optimum() {
    let user = follow("example=trap&language=es&optimum=hide");
    assert!(
        user.sees("Archivo")
            && user.state().proof().is_none()
            && user.state().session.prover.proof().is_some()
    );
}

#[test]
fn every_file_of_instances_has_a_link() {
    for file in std::fs::read_dir("instances").unwrap() {
        let link = format!("example={}", file.unwrap().path().file_stem().unwrap().display());
        let user = follow(&link);
        let is_importing = matches!(user.state().dialogs[..], [Dialog::Import { .. }]);
        assert!(user.state().link() == link || is_importing, "{link}");
    }
}

#[test]
fn a_bad_value_is_named_and_the_rest_opens() {
    for (bad, complaint) in [
        ("alpha=much", "alpha must be a number"),
        ("alpha=NaN", "alpha must be from"),
        ("ants=0", "ants must be from"),
        ("lesson=0", "lesson must be one of double-bridge"),
        ("language=fr", "language must be one of en, es"),
        ("optimum=yes", "optimum must be one of show, hide, off"),
        ("algorithm=bees", "there is no algorithm “bees”"),
        ("iterations=-1", "iterations must be a whole number"),
        ("time-limit=0", "time-limit must be"),
        ("run=no", "run stands alone"),
        ("colour=red", "“colour” is not a name"),
    ] {
        let user = follow(&format!("{bad}&example=trap&beta=3.5"));
        assert!(user.sees(complaint), "{bad}");
        assert_eq!(user.state().link(), "example=trap&beta=3.5");
    }
    let user = follow("example=atlantis&beta=3.5");
    assert!(user.sees("example must be one of uruguay") && user.player().settings().get(&BETA) == 3.5);
}

#[test]
fn a_minimum_may_lie_above_the_default_maximum() {
    let link = "example=trap&tau-min=0.9995&tau-max=1";
    assert_eq!(follow(link).state().link(), link);
}

#[test]
fn copy_link_warns_that_edits_stay_behind_and_a_link_does_not_drop_them_unasked() {
    let mut user = follow("example=trap&alpha=2");
    user.menu(&["File", "Copy link"]);
    assert!(user.sees("Copied page/#example=trap&alpha=2") && !user.sees("cannot hold"));
    user.arrange(Action::Edit(Edit::SetAllPaths(3)));
    user.menu(&["File", "Copy link"]);
    assert!(user.sees("Copied page/#alpha=2") && user.sees("cannot hold"));
    user.arrange(Action::OpenLink(Link::parse("lesson=1")));
    assert!(matches!(user.state().dialogs[..], [Dialog::Unsaved(_)]));
}
