//! Draws a design and its analysis (failures, weak points, paths) on the graph.

use super::analysis::{Analysis, Detail, Health};
use super::findings::health_colour;
use crate::graph::EdgeSet;
use crate::picture::{Drawing, Shade, Target};
use crate::problem::{Design, Failures, WeakPoints};

/// Draws a design and its failures. If `recede` is set the design is paler, so that paths drawn
/// over it stand out.
pub(super) fn draw_design(
    drawing: &mut Drawing<'_>,
    design: &Design,
    failures: &Failures,
    name: String,
    recede: bool,
) {
    let palette = drawing.palette;
    let graph = drawing.instance.graph();
    let working = EdgeSet::of(graph.edge_count(), failures.survivors(graph, design));
    drawing.design(
        working.iter(),
        drawing.pen(3.8, palette.tint(palette.design, if recede { 0.5 } else { 1.0 })),
        name,
    );
    let lost: Vec<_> = design.edge_set().without(&working).collect();
    if !lost.is_empty() {
        drawing.count_as_design(lost.iter().copied());
        drawing.emphasise(lost, drawing.pen(2.0, palette.bad).dashed(), t!("legend-out-of-service"));
    }
    let failed = failures
        .edges
        .iter()
        .copied()
        .map(Target::Edge)
        .chain(failures.nodes.iter().copied().map(Target::Node));
    drawing.crosses(failed, palette.bad, t!("legend-failed"));
}

/// Marks the edges and nodes whose failure alone would cut off a pair. Call it before drawing the design, so
/// that the marks lie underneath.
pub(super) fn draw_weak_points(drawing: &mut Drawing<'_>, weak: &WeakPoints) {
    let colour = drawing.palette.bad;
    drawing.underlay(weak.edges.iter().copied(), drawing.band(colour), t!("legend-critical-edge"));
    drawing.rings(weak.nodes.iter().copied(), colour, t!("legend-critical-node"));
}

/// Shades the terminals that have too few paths or are cut off, in the colours that the panel's counters use
/// for those two states.
pub(super) fn draw_health(drawing: &mut Drawing<'_>, analysis: &Analysis) {
    let colour = |health| health_colour(health, drawing.palette);
    let cut_off = colour(Health::CutOff);
    let degraded = colour(Health::Degraded);
    drawing.shade(&analysis.cut_off, Shade::Round, cut_off, t!("legend-cut-off"));
    drawing.shade(&analysis.degraded, Shade::Square, degraded, t!("legend-degraded"));
}

pub(super) fn draw_detail(drawing: &mut Drawing<'_>, detail: &Detail, with_cut: bool) {
    let palette = drawing.palette;
    match detail {
        Detail::Pair { ends: (a, b), paths, cut, .. } => {
            drawing.disjoint_paths(*a, paths);
            drawing.rings([*a, *b], palette.text, t!("legend-pair"));
            if with_cut {
                drawing.crosses(Target::all_of(cut), palette.text, t!("legend-cut"));
            }
        }
        Detail::Edge { edge, needed_by } => {
            drawing.emphasise([*edge], drawing.pen(6.0, palette.series(0)), t!("legend-chosen-edge"));
            let ends: std::collections::BTreeSet<_> =
                needed_by.iter().flat_map(|pair| [pair.a, pair.b]).collect();
            drawing.rings(ends, palette.series(0), t!("legend-needs-edge"));
        }
    }
}

pub(super) fn draw_difference(
    drawing: &mut Drawing<'_>,
    (name, design): (String, &Design),
    (other_name, other): (String, &Design),
) {
    let palette = drawing.palette;
    // Edges in both designs are grey. If the instance has edges that are already built, those are grey, so
    // the shared edges get a pale design colour instead.
    let shared =
        if drawing.instance.has_built_edges() { palette.tint(palette.design, 0.55) } else { palette.idle };
    drawing.part_of_design(
        design.edges().filter(|&edge| other.contains(edge)),
        drawing.pen(3.0, shared),
        t!("legend-in-both"),
    );
    drawing.part_of_design(
        design.edge_set().without(other.edge_set()),
        drawing.pen(4.5, palette.design),
        t!("legend-only", name = name),
    );
    drawing.part_of_design(
        other.edge_set().without(design.edge_set()),
        drawing.pen(4.5, palette.series(0)).dashed(),
        t!("legend-only", name = other_name),
    );
}
