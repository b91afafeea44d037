//! Tests of the teaching material. The expected numbers are worked out by hand, or with plain powers instead
//! of logarithms.

use super::judging::Judgement::{self, Right, Wrong};
use super::slips::{Slip, probabilities};
use super::{Column, Decision, Disclosure, Quiz, Update};
use crate::algorithms::colony::Deposit;
use crate::graph::{EdgeId, NodeId};
use crate::problem::Requirement;
use crate::search::{Candidate, Choice};
use crate::teaching::decision::Term;

/// A path as a list of edges. Each edge is its cost, its pheromone, and whether the ant has yet to pay for
/// it.
type Path = &'static [(f64, f64, bool)];

/// Three candidate paths whose new edges cost 5, 4 and 8, and have a mean pheromone τ of 0.8, 0.2 and 0.9.
const PATHS: [Path; 3] = [
    &[(2.0, 0.9, true), (3.0, 0.7, true), (9.0, 0.1, false)],
    &[(4.0, 0.2, true)],
    &[(3.0, 0.9, true), (3.0, 0.9, true), (2.0, 0.9, true)],
];

fn decision(paths: &[Path], alpha: f64, beta: f64) -> Decision {
    let candidate = |path: &Path| {
        let new: Vec<_> = path.iter().filter(|edge| edge.2).collect();
        let pheromone =
            (!new.is_empty()).then(|| new.iter().map(|edge| edge.1).sum::<f64>() / new.len() as f64);
        Candidate { added_cost: new.iter().map(|edge| edge.0).sum(), pheromone, ..Candidate::default() }
    };
    let mut candidates: Vec<_> = paths.iter().map(candidate).collect();
    for (probability, candidate) in
        probabilities(candidates.clone(), alpha, beta).into_iter().zip(&mut candidates)
    {
        candidate.probability = probability;
    }
    let pair = Requirement { a: NodeId::new(0), b: NodeId::new(1), paths: 1 };
    let terms = |path: &Path| path.iter().map(|&(cost, tau, is_new)| Term { cost, tau, is_new }).collect();
    let choice = Choice { pair, existing: Vec::new(), candidates, draw: 0.0, chosen: 0 };
    Decision { choice, alpha, beta, terms: paths.iter().map(terms).collect() }
}

fn judged(mut quiz: Quiz, typed: &str) -> Judgement {
    quiz.answer(typed);
    assert_eq!(quiz.complaint(), None, "{typed}");
    quiz.verdict().unwrap().judgement
}

fn probability_quiz(decision: Decision) -> Quiz {
    let mut quiz = Quiz::about_choice(decision).unwrap();
    quiz.skip();
    quiz
}

fn update_quiz(before: f64, delta: f64, rho: f64) -> Quiz {
    let update = Update { before, delta, rho, tau_min: 0.001, tau_max: 0.999, rule: Deposit::AllAnts };
    Quiz::about_update(EdgeId::new(0), update)
}

#[test]
fn a_probability_may_be_typed_in_any_usual_way() {
    // 0.032 / (0.032 + 0.0125 + 0.0140625) = 0.54642
    let quiz = probability_quiz(decision(&PATHS, 1.0, 2.0));
    for typed in ["0.5464", "0,546", ".55", "54.6", "54,6 %", "55%", " 55 ", "0.032/0.05856", "5.46e-1"] {
        assert_eq!(judged(quiz.clone(), typed), Right, "{typed}");
    }
    for typed in ["0.5", "0.56", "0.55 %", "1", "0", "-0.55", "5.5", "1e300"] {
        assert_ne!(judged(quiz.clone(), typed), Right, "{typed}");
    }
}

#[test]
fn what_is_no_answer_leaves_the_question_open() {
    let first = Quiz::about_choice(decision(&PATHS, 1.0, 2.0)).unwrap();
    let second = probability_quiz(decision(&PATHS, 1.0, 2.0));
    for (quiz, texts) in [(first, ["", "0", "4", "1.5", "x"]), (second, ["", "nan", "inf", "1/0", "1.2.3"])] {
        for typed in texts {
            let mut asked = quiz.clone();
            asked.answer(typed);
            assert!(asked.complaint().is_some() && asked.disclosure() == quiz.disclosure(), "{typed}");
        }
    }
}

#[test]
fn each_slip_in_a_probability_is_named() {
    let first_share = |weights: [f64; 3]| weights[0] / weights.iter().sum::<f64>();
    let slips = [
        (Slip::NotNormalised, 0.032),
        (Slip::ExponentDropped, first_share([0.8 / 5.0, 0.2 / 4.0, 0.9 / 8.0])),
        (Slip::ExponentsSwapped, first_share([0.64 / 5.0, 0.04 / 4.0, 0.81 / 8.0])),
        (Slip::PheromoneIgnored, first_share([1.0 / 25.0, 1.0 / 16.0, 1.0 / 64.0])),
        (Slip::CostIgnored, first_share([0.8, 0.2, 0.9])),
        (Slip::CostForItsInverse, first_share([0.8 * 25.0, 0.2 * 16.0, 0.9 * 64.0])),
        (Slip::FullCost, first_share([0.8 / 196.0, 0.2 / 16.0, 0.9 / 64.0])),
        (Slip::SumForMean, first_share([1.6 / 25.0, 0.2 / 16.0, 2.7 / 64.0])),
    ];
    let quiz = probability_quiz(decision(&PATHS, 1.0, 2.0));
    for (slip, result) in slips {
        for typed in [format!("{result:.3}"), format!("{:.1}%", 100.0 * result)] {
            assert_eq!(judged(quiz.clone(), &typed), Wrong(Some(slip)), "{typed}");
        }
    }
    assert_eq!(judged(quiz, "0.91"), Wrong(None));
}

#[test]
fn the_likeliest_is_asked_first_and_any_of_a_tie_is_right() {
    let quiz = Quiz::about_choice(decision(&PATHS, 1.0, 2.0)).unwrap();
    let judgements = ["1", "2", "3"].map(|typed| judged(quiz.clone(), typed));
    assert_eq!(judgements, [Right, Wrong(Some(Slip::PheromoneIgnored)), Wrong(Some(Slip::CostIgnored))]);

    let mut tied = Quiz::about_choice(decision(&[PATHS[1], PATHS[0], PATHS[0]], 1.0, 2.0)).unwrap();
    tied.answer("3");
    assert_eq!(tied.verdict().unwrap().judgement, Right);
    assert_eq!((tied.candidate(), tied.disclosure()), (Some(2), Disclosure::Weights));
    assert!(Quiz::about_choice(decision(&PATHS[..1], 1.0, 2.0)).is_none());
}

#[test]
fn a_free_path_takes_the_whole_draw() {
    let free = decision(&[&[(3.0, 0.1, false)], &[(4.0, 0.9, true)]], 1.0, 2.0);
    assert_eq!(judged(Quiz::about_choice(free.clone()).unwrap(), "1"), Right);
    assert_eq!(judged(probability_quiz(free.clone()), "100"), Right);
    assert_eq!(judged(probability_quiz(free), "0.3"), Wrong(Some(Slip::FreePathOverlooked)));
}

#[test]
fn working_from_the_rounded_table_is_right_even_with_large_exponents() {
    let decision = decision(&[&[(9.001, 0.10014, true)], &[(9.0, 0.10006, true)]], 50.0, 50.0);
    let shown = |index, column| decision.cell(index, column).parse::<f64>().unwrap();
    let weight = |index| (shown(index, Column::Tau) * shown(index, Column::Eta)).powi(50);
    let from_table = weight(0) / (weight(0) + weight(1));
    assert!((from_table - decision.candidates()[0].probability).abs() > 0.005);
    assert_eq!(judged(probability_quiz(decision.clone()), &format!("{from_table:.4}")), Right);
}

#[test]
fn each_slip_in_an_update_is_named() {
    let cases = [
        ((0.6, 1.0, 0.1), "0,64", Right),
        ((0.6, 1.0, 0.1), "64 %", Right),
        ((0.6, 1.0, 0.1), "0.7", Wrong(Some(Slip::EvaporationForgotten))),
        ((0.6, 1.0, 0.1), "0.54", Wrong(Some(Slip::DepositForgotten))),
        ((0.6, 1.0, 0.1), "0.16", Wrong(Some(Slip::RhoForItsComplement))),
        ((0.6, 1.0, 0.1), "0.96", Wrong(Some(Slip::RhoForItsComplement))),
        ((0.6, 1.0, 0.1), "1.54", Wrong(Some(Slip::DepositNotScaled))),
        ((0.6, 0.0, 0.1), "0.6", Wrong(Some(Slip::EvaporationForgotten))),
        ((0.6, 0.25, 0.1), "0.565", Right),
        ((0.6, 0.25, 0.1), "0.64", Wrong(Some(Slip::WholeDeposit))),
        ((0.999, 1.0, 0.1), "0.999", Right),
        ((0.999, 1.0, 0.1), "99.9", Right),
        ((0.999, 1.0, 0.1), "0.9991", Wrong(Some(Slip::BoundsForgotten))),
        ((0.001, 0.0, 0.1), "0.001", Right),
        ((0.001, 0.0, 0.1), "0.0009", Wrong(Some(Slip::BoundsForgotten))),
        ((0.001, 0.0, 0.1), "0", Wrong(None)),
        // This answer counts as right because it follows from τ rounded to 0.328, as the drawing shows it.
        ((0.328_49, 0.0, 0.1), "0.2952", Right),
    ];
    for ((before, delta, rho), typed, judgement) in cases {
        assert_eq!(judged(update_quiz(before, delta, rho), typed), judgement, "{typed} from {before}");
    }
}
