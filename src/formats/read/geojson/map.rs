//! Turns the features of a GeoJSON map into nodes and links.

use rustc_hash::{FxHashMap, FxHashSet};

use super::feature::{self, Feature, Line, Point};
use super::ground::Ground;
use super::junctions::{Junctions, Piece};
use super::point_tree::{Entry, PointTree};
use super::stroke::Place;
use super::{Features, id_property, names_of};
use crate::formats::error::{Fault, Reading};
use crate::formats::options::ImportOptions;
use crate::formats::read::builder::Builder;
use crate::formats::read::table::find_column;
use crate::formats::read::traits::Traits;
use crate::formats::read::vocabulary::{Trait, id_rank, node_trait};
use crate::problem::NodeKey;
use crate::text::quote::excerpt;

/// The state of converting a map's features into a graph.
pub(super) struct Map<'f> {
    pub(super) features: &'f Features,
    pub(super) builder: Builder,
    pub(super) ground: Ground,
    /// The property that identifies a line.
    pub(super) link_id: Option<String>,
}

impl Map<'_> {
    pub(super) fn join_by_properties(
        &mut self,
        ends: &[String; 2],
        junctions: &Junctions,
        options: &ImportOptions,
    ) -> Reading {
        let Features { lines, points, .. } = self.features;
        let mut order = Vec::new();
        let mut lines_at: FxHashMap<NodeKey, Vec<(usize, usize)>> = FxHashMap::default();
        for (index, line) in lines.iter().enumerate() {
            let keys = ends.each_ref().map(|end| line.key(end));
            for (side, key) in keys.iter().enumerate().filter_map(|(side, key)| Some((side, key.clone()?))) {
                lines_at
                    .entry(key.clone())
                    .or_insert_with(|| {
                        order.push(key);
                        Vec::new()
                    })
                    .push((index, side));
            }
            if let Some(side) = keys.iter().position(Option::is_none) {
                let cause = msg!("map-end-missing", name = excerpt(&ends[side]));
                return Err(Fault::at(line.line, cause.with_flags("--ends none")));
            }
            let length = line.shape.iter().map(|part| self.ground.length(part)).sum();
            self.add_link(line, keys, &line.shape.concat(), length, ends)?;
        }
        let point_id = self.point_id(options, |key| lines_at.contains_key(key))?;
        let by_id: FxHashMap<NodeKey, usize> = points
            .iter()
            .enumerate()
            .filter_map(|(index, point)| Some((point.key(point_id.as_ref()?)?, index)))
            .collect();
        let mut is_used = vec![false; points.len()];
        let entries = points.iter().enumerate().map(|(label, point)| Entry { point: point.shape, label });
        let by_place = PointTree::new(self.ground, entries);
        // A line may be drawn from its target to its source, so its tips do not tell which node is which. A
        // node is put where two of its lines meet.
        let meeting = |key: &NodeKey| {
            let (first, _) = *lines_at.get(key)?.first()?;
            let ends_of = |line: usize| ends.each_ref().map(|end| lines[line].key(end));
            let is_parallel = |line: usize| ends_of(line).iter().all(|end| ends_of(first).contains(end));
            let &(second, _) = lines_at[key].iter().find(|&&(line, _)| !is_parallel(line))?;
            Some(lines[first].gap_to(&lines[second]).1)
        };
        let meetings: FxHashMap<&NodeKey, Point> =
            order.iter().filter_map(|key| Some((key, meeting(key)?))).collect();
        for key in &order {
            let (line, side) = lines_at[key][0];
            let line = &lines[line];
            let tips = line.tips();
            let other_end = line.key(&ends[1 - side]).and_then(|other| meetings.get(&other).copied());
            let is_reversed = other_end
                .is_some_and(|other| feature::gap(other, tips[side]) < feature::gap(other, tips[1 - side]));
            let own_tip = if is_reversed { tips[1 - side] } else { tips[side] };
            let tip = meetings.get(key).copied().unwrap_or(own_tip);
            let point = by_id.get(key).copied().or_else(|| by_place.nearest(tip, self.ground.snap));
            let mut traits = match point {
                Some(point) => {
                    is_used[point] = true;
                    self.traits_of(&points[point])?
                }
                None => self.bare_traits(tip),
            };
            traits.name =
                traits.name.or_else(|| line.name_of_end(&ends[side]).filter(|name| *name != key.to_string()));
            self.builder.declare(key.clone(), traits, line.line)?;
        }
        self.warn_of_points_passed(junctions, &is_used);
        self.builder.parsed.interpretation.node_id.clone_from(&point_id);
        self.add_lone_points(&is_used, point_id.as_deref(), options)
    }

    /// Warns of the point features that lie part way along a line, and that no line names as an end. `is_used`
    /// tells for each point feature whether it became a node.
    fn warn_of_points_passed(&mut self, junctions: &Junctions, is_used: &[bool]) {
        let on_lines: FxHashSet<Place> = junctions
            .strokes
            .iter()
            .flat_map(|stroke| &stroke.vertices[1..stroke.vertices.len() - 1])
            .map(|vertex| vertex.place)
            .collect();
        let count = junctions
            .of_point
            .iter()
            .zip(is_used)
            .filter(|(place, is_used)| !**is_used && on_lines.contains(place))
            .count();
        if count > 0 {
            self.builder
                .parsed
                .report
                .push(msg!("map-points-passed", count = count).with_flags("--ends none").into_doubt());
        }
    }

    /// Makes a link of each of `pieces`, the parts of the lines between junctions. Each link gets a share of
    /// its line's cost.
    pub(super) fn join_by_coordinates(
        &mut self,
        junctions: &Junctions,
        pieces: &[Piece],
        options: &ImportOptions,
    ) -> Reading {
        let Features { lines, points, .. } = self.features;
        let point_id = self.point_id(options, |_| false)?;
        let point_key = |point: usize| points[point].key(point_id.as_ref()?);
        let taken: FxHashSet<NodeKey> = (0..points.len()).filter_map(point_key).collect();
        let mut numbers = (1..).map(NodeKey::Number).filter(|key| !taken.contains(key));
        // If several point features are at the same position, the first one names the node.
        let mut point_at: FxHashMap<Place, usize> =
            junctions.of_point.iter().copied().zip(0..points.len()).rev().collect();
        let lengths: Vec<f64> = pieces.iter().map(|piece| self.ground.length(&piece.course)).collect();
        let mut totals = vec![0.0; lines.len()];
        for (piece, length) in pieces.iter().zip(&lengths) {
            totals[piece.feature] += length;
        }
        let mut is_used = vec![false; points.len()];
        let mut keys: Vec<Option<NodeKey>> = vec![None; junctions.positions.len()];
        let unknown_place = junctions.unknown_place();
        // Where (0, 0) stands for an unknown position, point features there give their names to no node.
        // Nothing tells which of those points belongs to which line.
        point_at.retain(|&place, _| Some(place) != unknown_place);
        let mut unknown_end_of: FxHashMap<usize, Option<NodeKey>> = FxHashMap::default();
        for (Piece { feature, ends, course, stretch }, &length) in pieces.iter().zip(&lengths) {
            let line = &lines[*feature];
            // Lines that end at the unknown position (0, 0) each get their own node there, unless they
            // overlap.
            let unknown_end = unknown_place.filter(|place| ends.contains(place));
            if let Some(place) = unknown_end {
                keys[place] = unknown_end_of.remove(stretch).flatten();
            }
            for (&place, tip) in ends.iter().zip([course[0], course[course.len() - 1]]) {
                if keys[place].is_some() {
                    continue;
                }
                let point = point_at.get(&place).copied();
                let Some(key) = point.and_then(point_key).or_else(|| numbers.next()) else { continue };
                let mut traits = self.bare_traits(tip);
                if let Some(point) = point {
                    is_used[point] = true;
                    traits = self.traits_of(&points[point])?;
                    if self.ground.gap(points[point].shape, tip) > self.ground.tolerance {
                        traits.set_position(self.ground.kind(), self.ground.position(tip));
                    }
                }
                self.builder.declare(key.clone(), traits, line.line)?;
                keys[place] = Some(key);
            }
            if let Some(place) = unknown_end {
                unknown_end_of.insert(*stretch, keys[place].clone());
            }
            self.add_link(line, ends.map(|place| keys[place].clone()), course, length, &[])?;
            self.builder.parsed.shares.push(if totals[*feature] > 0.0 {
                length / totals[*feature]
            } else {
                1.0
            });
        }
        let report = &mut self.builder.parsed.report;
        if !lines.is_empty() {
            report.push(msg!("geojson-by-coordinates"));
        }
        if pieces.len() > lines.len() {
            report.push(msg!("geojson-split", lines = lines.len(), links = pieces.len()));
        }
        self.add_lone_points(&is_used, point_id.as_deref(), options)
    }

    fn add_link(
        &mut self,
        line: &Line,
        keys: [Option<NodeKey>; 2],
        course: &[Point],
        length: f64,
        ends: &[String],
    ) -> Reading {
        let mut fields = line.properties.clone();
        fields.retain(|(name, _)| !ends.iter().any(|end| end == name) && !name.contains(feature::NESTING));
        self.builder.edge(keys, &fields, line.line)?;
        self.builder.identify_edge(self.link_id.as_ref().and_then(|name| line.key(name)));
        if course.len() > 2 {
            self.builder.last_detail().course =
                Some(course.iter().map(|&point| self.ground.position(point)).collect());
        }
        self.builder.parsed.lengths.push(length);
        Ok(())
    }

    /// Adds nodes for the point features that no link uses. Such a point is left out unless it is a terminal,
    /// candidate links will be added, or the map has no lines.
    fn add_lone_points(
        &mut self,
        is_used: &[bool],
        point_id: Option<&str>,
        options: &ImportOptions,
    ) -> Reading {
        let keeps_all = self.features.lines.is_empty() || options.candidate_links().is_some();
        let mut numbers = (1..).map(NodeKey::Number);
        let mut left_out = 0_usize;
        for (point, _) in self.features.points.iter().zip(is_used).filter(|(_, is_used)| !**is_used) {
            let traits = self.traits_of(point)?;
            if !keeps_all && traits.terminal != Some(true) {
                left_out += 1;
                continue;
            }
            let own = point_id.and_then(|name| point.key(name));
            if let Some(key) = own.into_iter().chain(&mut numbers).find(|key| !self.builder.knows(key)) {
                self.builder.declare(key, traits, point.line)?;
            }
        }
        if left_out > 0 {
            self.builder.parsed.report.push(msg!("nodes-left-out", count = left_out));
        }
        Ok(())
    }

    /// Chooses the property that identifies the point features. Unless the user named one, it is the property
    /// that matches the most line endpoints, or else one named like an id.
    fn point_id(
        &self,
        options: &ImportOptions,
        is_end: impl Fn(&NodeKey) -> bool,
    ) -> Reading<Option<String>> {
        let points = &self.features.points;
        let names = names_of(points);
        if let Some(wanted) = &options.node_id
            && options.node_table.is_none()
        {
            return Ok(Some(names[find_column(&names, wanted)?].clone()));
        }
        let found = |name: &String| {
            points.iter().filter_map(|point| point.key(name)).filter(&is_end).collect::<FxHashSet<_>>().len()
        };
        let merit = |name: &&String| (std::cmp::Reverse(found(name)), id_rank(name).unwrap_or(usize::MAX));
        let best = names.iter().min_by_key(merit).filter(|name| found(name) > 0).cloned();
        Ok(best.or_else(|| id_property(points, |name| id_rank(name).is_some())))
    }

    fn traits_of(&self, point: &Feature<Point>) -> Reading<Traits> {
        let mut fields = point.properties.clone();
        fields.retain(|(name, _)| matches!(node_trait(name), Some(Trait::Name | Trait::Terminal)));
        let mut traits = Traits::of(&fields).map_err(|cause| Fault::at(point.line, cause))?;
        traits.set_position(self.ground.kind(), self.ground.position(point.shape));
        Ok(traits)
    }

    fn bare_traits(&self, position: Point) -> Traits {
        let mut traits = Traits::default();
        traits.set_position(self.ground.kind(), self.ground.position(position));
        traits
    }
}
