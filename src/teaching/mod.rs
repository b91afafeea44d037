//! The colony's arithmetic as teaching material: worked equations, questions, exercise sheets and reports.

mod decision;
mod exercise;
mod html;
mod judging;
mod quiz;
mod report;
mod sheet;
mod slips;
#[cfg(test)]
mod tests;
mod typed_number;
mod update;

pub(crate) use decision::{Column, Decision, Disclosure, Equation};
pub(crate) use exercise::Assignment;
pub(crate) use judging::Judgement;
pub(crate) use quiz::{Quiz, Verdict};
pub(crate) use report::Report;
pub(crate) use sheet::{Edition, sheets_html};
pub(crate) use update::Update;
