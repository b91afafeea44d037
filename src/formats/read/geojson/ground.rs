//! True distances between a map's coordinates, whatever their unit.
//!
//! A line runs straight between its vertices in the file's own coordinates, as a GIS draws it. So nearness
//! is worked out in those coordinates, at the scale that the map has at that spot.

use super::feature::Point;
use crate::formats::crs::{Mercator, System};
use crate::formats::options::ImportOptions;
use crate::problem::Coordinates;
use crate::text::Message;

const METRES_PER_DEGREE: f64 = 111_195.08;

#[derive(Clone, Copy)]
pub(super) struct Ground {
    pub(super) system: System,
    /// Coordinates within this distance count as the same point. Like all distances here, it is in metres, or
    /// in the file's units if those are unknown.
    pub(super) tolerance: f64,
    /// A line's end or a point feature within this distance of a line joins that line. The distance is at
    /// least `tolerance`.
    pub(super) snap: f64,
    /// Separate lines that run within this distance of each other may be two cables in one trench.
    pub(super) widest_trench: f64,
}

/// The spot on a segment that is nearest to some point.
#[derive(Clone, Copy)]
pub(super) struct Foot {
    /// The position along the segment, from 0 at its start to 1 at its end.
    pub(super) progress: f64,
    pub(super) point: Point,
    pub(super) gap: f64,
}

impl Ground {
    /// Sets the distances at which a map's lines join. `is_small` tells that all coordinates are so small
    /// that their unit, if unknown, is probably not a metre.
    pub(super) fn new(system: System, is_small: bool, options: &ImportOptions) -> Self {
        let usual = if is_small && system == System::Plane(None) { 1e-5 } else { 0.01 };
        // Even a distance of 0 must allow for the rounding of floating-point numbers.
        let least = 1e-4 * usual;
        let snap = options.snap.unwrap_or(usual);
        let tolerance = options.trench.unwrap_or(snap.min(usual)).max(least);
        // If the user gave `--trench`, lines further apart than that are not suspected of sharing a trench.
        let widest_trench = if options.trench.is_some() { tolerance } else { 200.0 * usual };
        Self { system, tolerance, snap: snap.max(tolerance), widest_trench }
    }

    /// Appends the unit of distance to `length`: metres, or else the file's own units.
    pub(super) fn with_unit(self, length: String) -> Message {
        if self.is_in_metres() {
            msg!("length-metres", length = length)
        } else {
            msg!("length-units", length = length)
        }
    }

    pub(super) fn is_in_metres(self) -> bool {
        self.system != System::Plane(None)
    }

    /// Whether the imported positions are geographic or on a plane.
    pub(super) fn kind(self) -> Coordinates {
        match self.system {
            System::Degrees | System::Mercator(_) => Coordinates::Geographic,
            System::Plane(_) => Coordinates::Plane,
        }
    }

    /// Converts a point from the file's coordinates to the instance's. Mercator becomes degrees.
    pub(super) fn position(self, point: Point) -> Point {
        match self.system {
            System::Mercator(mercator) => mercator.to_degrees(point),
            System::Degrees | System::Plane(_) => point,
        }
    }

    /// Returns the length of the polyline `course`, in kilometres on the sphere or in the units of a plane.
    pub(super) fn length(self, course: &[Point]) -> f64 {
        let distance = |step: &[Point]| self.kind().distance(self.position(step[0]), self.position(step[1]));
        course.windows(2).map(distance).sum()
    }

    /// Returns the period with which x wraps round the Earth, such as 360 for degrees. A plane has none.
    pub(super) fn period(self) -> Option<f64> {
        match self.system {
            System::Degrees => Some(360.0),
            System::Mercator(_) => Some(Mercator::EQUATOR),
            System::Plane(_) => None,
        }
    }

    /// Returns the vector between two points by the shorter way, which may cross the antimeridian.
    pub(super) fn offset(self, from: Point, to: Point) -> Point {
        let across = to[0] - from[0];
        match self.period() {
            Some(period) if across.abs() > period / 2.0 => {
                [across - period * (across / period).round(), to[1] - from[1]]
            }
            _ => [across, to[1] - from[1]],
        }
    }

    /// The distance between two points that are near each other.
    pub(super) fn gap(self, from: Point, to: Point) -> f64 {
        let [x, y] = self.offset(from, to);
        let [across, up] = self.scale(from[1]);
        (x * across).hypot(y * up)
    }

    pub(super) fn foot(self, point: Point, [start, end]: [Point; 2]) -> Foot {
        let scale = self.scale(point[1]);
        let along = self.offset(start, end);
        // The offset is taken from the segment's middle, so that it wraps round the antimeridian the same way
        // for the whole segment.
        let from_middle = self.offset([0, 1].map(|axis| start[axis] + along[axis] / 2.0), point);
        let dot = |one: Point, other: Point| {
            one[0] * other[0] * scale[0].powi(2) + one[1] * other[1] * scale[1].powi(2)
        };
        let squared_length = dot(along, along);
        let progress = if squared_length > 0.0 {
            (0.5 + dot(from_middle, along) / squared_length).clamp(0.0, 1.0)
        } else {
            0.0
        };
        let foot = [0, 1].map(|axis| start[axis] + progress * along[axis]);
        Foot { progress, point: foot, gap: self.gap(point, foot) }
    }

    /// How far along each axis a point can be from `segment`, and still be within `gap` of it.
    pub(super) fn margins(self, [start, end]: [Point; 2], gap: f64) -> [f64; 2] {
        let nearest_to_pole = start[1].abs().max(end[1].abs());
        let beyond = nearest_to_pole + gap / self.scale(nearest_to_pole)[1];
        self.scale(beyond).map(|metres| 1.01 * gap / metres)
    }

    /// The metres in a unit of each axis, where the second coordinate is `y`.
    fn scale(self, y: f64) -> [f64; 2] {
        const LEAST: f64 = 1e-9;
        match self.system {
            System::Degrees => [METRES_PER_DEGREE * y.to_radians().cos().max(LEAST), METRES_PER_DEGREE],
            System::Mercator(_) => [Mercator::scale(y).max(LEAST); 2],
            System::Plane(metres) => [metres.unwrap_or(1.0); 2],
        }
    }
}
