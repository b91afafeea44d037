//! SteinLib's STP. It says which nodes must be connected, but not by how many paths.

use std::io::{self, Write};

use super::losses;
use crate::graph::{NodeId, UnionFind};
use crate::problem::{Coordinates, Instance, NodeKey};
use crate::text::Message;

pub(super) fn write(instance: &Instance, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    // Other STP readers may take a `#` for a comment even between quotes, so it is replaced in the name.
    let name = instance.name().replace('"', "'").replace('#', "_").replace(char::is_control, " ");
    writeln!(out, "33D32945 STP File, STP Format Version 1.0\n\nSECTION Comment\nName \"{name}\"\nEND\n")?;
    writeln!(out, "SECTION Graph\nNodes {}\nEdges {}", instance.nodes().len(), instance.edges().len())?;
    for edge in instance.edges() {
        writeln!(out, "E {} {} {}", number(edge.source), number(edge.target), edge.cost)?;
    }
    writeln!(out, "END\n\nSECTION Terminals")?;
    let mut lost = write_terminals(instance, out)?;
    writeln!(out, "END\n")?;
    if instance.has_positions() {
        writeln!(out, "SECTION Coordinates")?;
        let factor = whole_number_factor(instance);
        lost.extend(factor.map(|factor| msg!("stp-coordinates", factor = factor.to_string())));
        for (node, number) in instance.nodes().iter().zip(1..) {
            if let Some([x, y]) =
                node.pos.map(|pos| pos.map(|axis| (axis * factor.unwrap_or(1.0)).round() as i32))
            {
                writeln!(out, "DD {number} {x} {y}")?;
            }
        }
        writeln!(out, "END\n")?;
        if instance.coordinates() == Coordinates::Geographic {
            lost.push(msg!("lost-geographic"));
        }
    }
    writeln!(out, "EOF")?;

    let is_renumbered =
        instance.nodes().iter().zip(1..).any(|(node, number)| node.key != NodeKey::Number(number));
    let has_fractions = instance.edges().iter().any(|edge| edge.cost.fract() != 0.0);
    if instance.requirements().highest() > 1 {
        lost.push(msg!("lost-paths"));
    }
    lost.extend(losses::node_disjointness(instance));
    if is_renumbered {
        lost.push(msg!("lost-ids"));
    }
    lost.extend(losses::names(instance));
    lost.extend(
        [losses::marks, losses::link_ids, losses::courses, losses::guesses]
            .iter()
            .filter_map(|loss| loss(instance)),
    );
    if name != instance.name() {
        lost.push(msg!("stp-name"));
    }
    if has_fractions {
        lost.push(msg!("stp-fractions"));
    }
    Ok(lost)
}

/// Returns the power of ten that scales the coordinates to the integers that STP requires, keeping up to nine
/// digits. Returns `None` if no scaling is needed.
fn whole_number_factor(instance: &Instance) -> Option<f64> {
    let axes = || instance.nodes().iter().filter_map(|node| node.pos).flatten();
    let largest = axes().map(f64::abs).fold(0.0, f64::max);
    if largest <= f64::from(i32::MAX) && axes().all(|axis| axis.fract() == 0.0) {
        return None;
    }
    let most = (8 - largest.log10().floor() as i32).min(300);
    let is_enough = |&power: &i32| {
        axes()
            .map(|axis| axis * 10_f64.powi(power))
            .all(|scaled| (scaled - scaled.round()).abs() <= 1e-12 * scaled.abs())
    };
    Some(10_f64.powi((1..most).find(is_enough).unwrap_or(most)))
}

/// Writes the terminals if all must be connected to each other, and otherwise the pairs of a Steiner forest.
fn write_terminals(instance: &Instance, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    let mut connected = UnionFind::new(instance.nodes().len());
    let pairs: Vec<_> =
        instance.essential_pairs().iter().filter(|pair| connected.join(pair.a, pair.b)).collect();
    let terminal_count = instance.terminals().count();
    if pairs.len() + 1 >= terminal_count {
        writeln!(out, "Terminals {terminal_count}")?;
        instance.terminals().try_for_each(|terminal| writeln!(out, "T {}", number(terminal)))?;
        return Ok(Vec::new());
    }
    writeln!(out, "Terminals {}", 2 * pairs.len())?;
    pairs.iter().try_for_each(|pair| writeln!(out, "TP {} {}", number(pair.a), number(pair.b)))?;
    Ok(vec![msg!("stp-as-forest")])
}

fn number(node: NodeId) -> usize {
    node.index() + 1
}
