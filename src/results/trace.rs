//! Writes the events within each iteration as JSON lines.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::graph::{EdgeId, NodeId};
use crate::platform::Stop;
use crate::problem::{Design, Instance, Requirement};
use crate::search::{Augmentation, Choice, Event, Explanation, Outcome, Schedule, Search, Step};
use crate::text::total::{Total, without_noise};

/// Writes the events of the iteration that gave `outcome`. They come from replaying it on `before`,
/// the search as it stood when the iteration began.
pub(crate) fn write_trace(
    before: &Search,
    schedule: &Schedule,
    outcome: &Outcome,
    out: &mut dyn Write,
) -> io::Result<()> {
    let instance = before.instance();
    let settings = schedule.at(before.iterations());
    let mut line = |event: &str, mut fields: Value| {
        let mut whole = json!({"event": event, "iteration": before.iterations()});
        if let (Some(whole), Some(fields)) = (whole.as_object_mut(), fields.as_object_mut()) {
            whole.append(fields);
        }
        writeln!(out, "{whole}")
    };
    if before.iterations() == 0 {
        line(
            "start",
            json!({"format": schedule.all().map(|settings| settings.least_format()).max(), "instance": instance.name(), "disjoint": instance.disjoint(), "params": settings}),
        )?;
    } else if settings != schedule.at(before.iterations() - 1) {
        line("change", json!({"params": settings}))?;
    }
    if let Explanation::Steps(_) = settings.algorithm().explanation {
        let steps = before.steps(&settings, &Stop::new()).unwrap_or_default();
        return steps.into_iter().try_for_each(
            |Step { line: code_line, sentence, design, parents, added, dropped, .. }| {
                let parents = parents.map(|parents| parents.each_ref().map(edges_of));
                line(
                    "step",
                    json!({
                        "line": code_line, "text": sentence.to_string(), "cost": design.decimal_cost(),
                        "edges": edges_of(&design), "added": added, "dropped": dropped, "parents": parents,
                    }),
                )
            },
        );
    }
    for (ant, design) in outcome.designs.iter().enumerate() {
        let mut written = Ok(());
        before.trace(&settings, ant, &Stop::new(), |event| {
            if written.is_ok() {
                let (name, fields) = describe(instance, ant, &event);
                written = line(name, fields);
            }
        });
        written?;
        line("design", json!({"ant": ant, "cost": design.decimal_cost(), "edges": edges_of(design)}))?;
    }
    let deposited: Vec<_> = outcome.deposited.iter().flat_map(Design::edges).collect();
    line(
        "update",
        json!({"best_ant": outcome.best_place, "edges": deposited, "restarted": outcome.restarted}),
    )
}

fn edges_of(design: &Design) -> Vec<EdgeId> {
    design.edges().collect()
}

fn describe(instance: &Instance, ant: usize, event: &Event) -> (&'static str, Value) {
    let key = |node: NodeId| &instance.node(node).key;
    let ends = |pair: &Requirement| [key(pair.a), key(pair.b)];
    let augmentation = |Augmentation { pair, existing, walk, paths, dropped }: &Augmentation| json!({"ant": ant, "pair": ends(pair), "required": pair.paths, "existing": existing, "walk": walk, "paths": paths, "dropped": dropped});
    match event {
        Event::Inherit(edges) => ("inherit", json!({"ant": ant, "edges": edges})),
        Event::Prices(prices) => {
            let log_noise: Vec<f64> = prices.iter().map(|price| price.log_noise).collect();
            let log_price: Vec<f64> = prices.iter().map(|price| price.log_price).collect();
            ("prices", json!({"ant": ant, "log_noise": log_noise, "log_price": log_price}))
        }
        Event::Drop(edges) => ("drop", json!({"ant": ant, "edges": edges})),
        Event::Satisfied { pair, .. } => {
            ("satisfied", json!({"ant": ant, "pair": ends(pair), "required": pair.paths}))
        }
        Event::Choice(Choice { pair, existing, candidates, draw, chosen }) => {
            let candidates = candidates.iter().map(|path| {
                let error = path.added_cost * path.edges.len() as f64 * f64::EPSILON / 2.0;
                json!({"edges": path.edges, "added_cost": without_noise(path.added_cost, error), "pheromone": path.pheromone, "probability": path.probability})
            });
            let candidates: Vec<_> = candidates.collect();
            let fields = json!({
                "ant": ant, "pair": ends(pair), "required": pair.paths, "existing": existing,
                "draw": draw, "chosen": chosen, "candidates": candidates,
            });
            ("choice", fields)
        }
        Event::Repair(step) => ("repair", augmentation(step)),
        Event::Route(step) => ("route", augmentation(step)),
        Event::Search { dropped, added } => {
            let cost = |&edge| instance.graph().edge(edge).cost;
            let saved: Total = dropped.iter().map(cost).chain(added.iter().map(|edge| -cost(edge))).collect();
            (
                "local_search",
                json!({"ant": ant, "dropped": dropped, "added": added, "saved": saved.decimal()}),
            )
        }
    }
}
