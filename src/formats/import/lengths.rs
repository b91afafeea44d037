//! Checks the lengths that a file states against its positions.

use super::origin;
use crate::formats::crs::{Mercator, System, is_in_degree_range};
use crate::formats::read::{Parsed, is_length, metres_in_unit_of};
use crate::problem::{Coordinates, Draft};
use crate::text::quote::excerpt;
use crate::text::{Message, number};

/// The plausible ratios of a link's stated length to its distance on the map. Bends and sag make a real link
/// longer, and rounding can make the stated length shorter.
const USUAL_DETOURS: std::ops::RangeInclusive<f64> = 0.85..=2.5;

type Point = [f64; 2];

/// Compares an edge attribute whose name suggests a length with the distances between the nodes' positions.
pub(super) struct Lengths<'a> {
    draft: &'a Draft,
    parsed: &'a Parsed,
    name: &'a str,
    /// The length that the file states for each link.
    stated: Vec<Option<f64>>,
}

impl<'a> Lengths<'a> {
    /// Prepares to compare the lengths in the edge attribute `name` with the distances between nodes. Returns
    /// `None` if the file is in Hormiga's own format, the attribute does not hold lengths, or no node has a
    /// position. The edges of `draft` must start with the links of `parsed`.
    pub(super) fn named(name: &'a str, draft: &'a Draft, parsed: &'a Parsed) -> Option<Self> {
        if parsed.is_own || !is_length(name) || draft.nodes.iter().all(|node| node.pos.is_none()) {
            return None;
        }
        let mut stated = parsed.attribute(name)?.costs(parsed.links.len()).ok()?;
        for (length, share) in stated.iter_mut().zip(&parsed.shares) {
            *length = length.map(|length| length * share);
        }
        Some(Self { draft, parsed, name, stated })
    }

    /// Returns the factor from distances between positions to the stated lengths, such as 1000 for lengths in
    /// metres on a map in km. Returns `None` if no unit fits.
    pub(super) fn scale(&self) -> Option<f64> {
        self.fitting_scale(self.draft.coordinates, lower_median(self.ground_ratios())?)
    }

    /// Whether the stated lengths show that positions read as plane coordinates are really degrees of
    /// longitude and latitude.
    pub(super) fn show_degrees(&self) -> bool {
        if !self.draft.nodes.iter().filter_map(|node| node.pos).all(is_in_degree_range) {
            return false;
        }
        let [on_plane, on_sphere] = [Coordinates::Plane, Coordinates::Geographic]
            .map(|kind| self.ratios(|from, to| kind.distance(from, to)));
        let fits = |kind, ratios: &[f64]| {
            lower_median(ratios.to_vec()).and_then(|ratio| self.fitting_scale(kind, ratio)).is_some()
        };
        // Lengths that are proportional to plane distances can roughly fit a sphere too. If the plane fits
        // almost exactly and better, the positions are not degrees.
        let is_plane_exact = spread(&on_plane) < 0.01 && spread(&on_plane) < spread(&on_sphere);
        fits(Coordinates::Geographic, &on_sphere) && !fits(Coordinates::Plane, &on_plane) && !is_plane_exact
    }

    /// Whether the stated lengths are distorted, because a GIS measured them on a flat map in degrees or in
    /// Web Mercator and not on the ground.
    pub(super) fn are_off_the_ground(&self) -> bool {
        // Whole-number positions suggest a sketch on a plane, whose lengths are intended. The exception is an
        // attribute named `shape…`, which a GIS generates.
        let is_sketch = !self.name.to_lowercase().starts_with("shape")
            && self.draft.nodes.iter().filter_map(|node| node.pos).flatten().all(|axis| axis.fract() == 0.0);
        if self.draft.coordinates != Coordinates::Geographic || is_sketch {
            return false;
        }
        let error = |ratios: Vec<f64>, unit: f64| {
            lower_median(ratios.iter().map(|ratio| (ratio / unit - 1.0).abs()).collect())
        };
        let is_exact = |error: Option<f64>| error.is_some_and(|error| error < 0.01);
        let in_degrees = self.ratios(|from, to| Coordinates::Plane.distance(from, to));
        let in_mercator = self.ratios(|from, to| {
            Coordinates::Plane.distance(Mercator::WEB.project(from), Mercator::WEB.project(to))
        });
        is_exact(error(in_degrees, 1.0))
            || is_exact(error(in_mercator, 1.0)) && !is_exact(error(self.ground_ratios(), 1000.0))
    }

    /// Returns a warning if the stated lengths match the map's distances in no known unit, or if some links'
    /// lengths are far out of proportion to the rest.
    pub(super) fn doubt(&self) -> Option<Message> {
        let ratios = self.ground_ratios();
        let usual = lower_median(ratios.clone())?;
        let name = excerpt(self.name);
        let doubt = if self.fitting_scale(self.draft.coordinates, usual).is_some() {
            let count = ratios.iter().filter(|&&ratio| !(0.1..=100.0).contains(&(ratio / usual))).count();
            if count == 0 {
                return None;
            }
            msg!("lengths-stray", name = name, count = count)
        } else {
            msg!("lengths-disagree", name = name, ratio = number::plain(usual, 3))
        };
        Some(doubt.with_flags("--cost distance").into_doubt())
    }

    fn fitting_scale(&self, kind: Coordinates, ratio: f64) -> Option<f64> {
        const USUAL_UNITS: [f64; 4] = [1000.0, 1.0, 1609.344, 0.3048];
        let scales = match (metres_in_distance(kind, self.parsed), metres_in_unit_of(self.name)) {
            (Some(distance), Some(unit)) => vec![distance / unit],
            (Some(distance), None) => {
                [distance].iter().chain(&USUAL_UNITS).map(|unit| distance / unit).collect()
            }
            (None, _) => vec![1.0, 0.001],
        };
        scales.into_iter().find(|scale| USUAL_DETOURS.contains(&(ratio / scale)))
    }

    /// Divides each link's stated length by its length on the map.
    fn ground_ratios(&self) -> Vec<f64> {
        if self.parsed.lengths.is_empty() {
            return self.ratios(|from, to| self.draft.coordinates.distance(from, to));
        }
        let measure = |link: usize| origin::length(self.draft, self.parsed, link);
        self.stated.iter().enumerate().filter_map(|(link, &stated)| ratio(stated, measure(link)?)).collect()
    }

    fn ratios(&self, distance: impl Fn(Point, Point) -> f64) -> Vec<f64> {
        let measure = |index: usize| {
            if let Some(course) =
                self.parsed.details.of_link.get(index).and_then(|detail| detail.course.as_ref())
            {
                return Some(course.windows(2).map(|step| distance(step[0], step[1])).sum());
            }
            let link = self.parsed.links[index];
            let [from, to] =
                [link.source, link.target].map(|end| self.draft.nodes[end.index()].known_position());
            Some(distance(from?, to?))
        };
        (0..self.stated.len()).filter_map(|index| ratio(self.stated[index], measure(index)?)).collect()
    }
}

/// The metres in one unit of distance between positions of this `kind`, if that is known.
pub(super) fn metres_in_distance(kind: Coordinates, parsed: &Parsed) -> Option<f64> {
    match (kind, parsed.crs.as_deref().and_then(System::named)) {
        (Coordinates::Geographic, _) => Some(1000.0),
        (_, Some(System::Plane(metres))) => metres,
        _ => None,
    }
}

fn ratio(stated: Option<f64>, measured: f64) -> Option<f64> {
    stated.map(|stated| stated / measured).filter(|ratio| ratio.is_finite() && *ratio > 0.0)
}

fn lower_median(mut values: Vec<f64>) -> Option<f64> {
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// How far `ratios` are from their median, on average and as a share of it.
fn spread(ratios: &[f64]) -> f64 {
    let usual = lower_median(ratios.to_vec()).unwrap_or(1.0);
    ratios.iter().map(|ratio| (ratio / usual - 1.0).abs()).sum::<f64>() / ratios.len().max(1) as f64
}
