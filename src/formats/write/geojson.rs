//! A design as a map (RFC 7946), with a line for each edge.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::status_in_design;
use crate::formats::crs::System;
use crate::graph::EdgeId;
use crate::problem::{Coordinates, Design, Instance};
use crate::text::Message;

type Point = [f64; 2];

pub(super) fn write(instance: &Instance, design: &Design, out: &mut dyn Write) -> io::Result<Vec<Message>> {
    let is_geographic = instance.coordinates() == Coordinates::Geographic;
    let name = json!(instance.name());
    let cost = json!(design.decimal_cost());
    writeln!(out, "{{\n\"type\": \"FeatureCollection\",\n\"name\": {name},")?;
    if let Some(crs) = instance.crs() {
        writeln!(out, "\"crs\": {},", json!({"type": "name", "properties": {"name": crs}}))?;
    }
    write!(out, "\"cost\": {cost},\n\"features\": [")?;
    let mut unplaced = 0_usize;
    for (place, id) in design.edges().enumerate() {
        let geometry = line(instance, id).map(|line| geometry(&parts_on_map(line, instance)));
        unplaced += usize::from(geometry.is_none());
        let feature =
            json!({"type": "Feature", "properties": properties(instance, id), "geometry": geometry});
        write!(out, "{}\n{feature}", if place > 0 { "," } else { "" })?;
    }
    writeln!(out, "\n]\n}}")?;
    let mut lost = Vec::new();
    if !is_geographic && instance.crs().is_none() && unplaced < design.edges().count() {
        lost.push(msg!("geojson-plane"));
    }
    if unplaced > 0 {
        lost.push(msg!("geojson-unplaced", count = unplaced));
    }
    Ok(lost)
}

fn properties(instance: &Instance, id: EdgeId) -> Value {
    let edge = instance.edge(id);
    let source = instance.node(edge.source);
    let target = instance.node(edge.target);
    let mut properties = json!({
        "index": id.index(),
        "source": source.key,
        "target": target.key,
        "cost": edge.cost,
        "source_name": source.label(),
        "target_name": target.label(),
        "status": status_in_design(instance, id),
        "link_id": instance.detail(id).link_id,
    });
    if instance.has_guessed_end(id) || instance.is_cost_guessed(id) {
        properties["position_guessed"] = instance.has_guessed_end(id).into();
        properties["cost_guessed"] = instance.is_cost_guessed(id).into();
    }
    properties
}

fn line(instance: &Instance, id: EdgeId) -> Option<Vec<Point>> {
    if let Some(course) = &instance.detail(id).course {
        return Some(course.to_vec());
    }
    let edge = instance.edge(id);
    // Guessed positions are not exported, since they would look like real ones on a map.
    Some(vec![instance.node(edge.source).known_position()?, instance.node(edge.target).known_position()?])
}

/// Converts `line` to the coordinate system of the imported map. A geographic line is cut into parts where it
/// crosses the antimeridian.
fn parts_on_map(line: Vec<Point>, instance: &Instance) -> Vec<Vec<Point>> {
    if instance.coordinates() == Coordinates::Plane {
        return vec![line];
    }
    let mut parts = cut_at_antimeridian(&line);
    if let Some(System::Mercator(mercator)) = instance.crs().and_then(System::named) {
        for point in parts.iter_mut().flatten() {
            // Rounding to a micrometre restores the numbers that the imported file had.
            *point = mercator.project(*point).map(|metres| (metres * 1e6).round() / 1e6);
        }
    }
    parts
}

fn geometry(parts: &[Vec<Point>]) -> Value {
    match parts {
        [line] => json!({"type": "LineString", "coordinates": line}),
        _ => json!({"type": "MultiLineString", "coordinates": parts}),
    }
}

/// Brings longitudes within −180 to 180, and starts a new part wherever the shorter way crosses that
/// meridian. A map would otherwise draw the line round the far side of the Earth.
fn cut_at_antimeridian(line: &[Point]) -> Vec<Vec<Point>> {
    let wrapped =
        |&[x, y]: &Point| [if x.abs() > 180.0 { (x + 180.0).rem_euclid(360.0) - 180.0 } else { x }, y];
    let mut parts = Vec::new();
    let mut part = Vec::<Point>::new();
    for [x, y] in line.iter().map(wrapped) {
        if let Some(&[last_x, last_y]) = part.last().filter(|last| (x - last[0]).abs() > 180.0) {
            let border = 180_f64.copysign(last_x);
            let span = x + 2.0 * border - last_x;
            let latitude =
                if span == 0.0 { last_y } else { last_y + (y - last_y) * (border - last_x) / span };
            part.push([border, latitude]);
            parts.push(std::mem::replace(&mut part, vec![[-border, latitude]]));
        }
        part.push([x, y]);
    }
    parts.push(part);
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_across_the_pacific_is_cut_in_two() {
        let expected = [[[170.0, 40.0], [180.0, 45.0]], [[-180.0, 45.0], [-170.0, 50.0]]];
        assert_eq!(cut_at_antimeridian(&[[170.0, 40.0], [-170.0, 50.0]]), expected);
        assert_eq!(cut_at_antimeridian(&[[170.0, 40.0], [190.0, 50.0]]), expected);
        assert_eq!(cut_at_antimeridian(&[[-10.0, 40.0], [10.0, 50.0]]).len(), 1);
    }
}
