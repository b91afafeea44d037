//! Converts between the coordinates in an instance's file and the layout's coordinates, which the code calls
//! the "world".

use emath::{Pos2, pos2};

use super::geometry::GAP;
use crate::problem::{Coordinates, Instance};

type Point = [f64; 2];

/// A linear map from the instance's coordinates to the layout's. On a geographic map, a degree of longitude
/// is everywhere as wide as it is at the middle latitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Projection {
    centre: Point,
    unit: [f64; 2],
    coordinates: Coordinates,
    /// The difference in y between the lowest position and the highest.
    height: f64,
    /// The longitude at which the globe is cut to form the map's left and right borders. It is `None` unless
    /// the longitudes in the file jump by more than 180° between an edge's ends or along its route.
    seam: Option<f64>,
}

/// The scale of a geographic map.
pub(crate) struct MapScale {
    pub(crate) km_per_unit: f64,
    /// The latitude at which `km_per_unit` is right from west to east. It is set only if the map is so tall
    /// that the scale is far off at other latitudes.
    pub(crate) only_at_latitude: Option<f64>,
}

impl Projection {
    /// Makes the projection that fits the node positions of `instance` into an area about one unit across.
    pub(super) fn of(instance: &Instance) -> Self {
        let seam = if instance.coordinates() == Coordinates::Geographic { best_seam(instance) } else { None };
        Self::around(instance.nodes().iter().filter_map(|node| node.pos), instance.coordinates(), seam)
    }

    pub(super) fn of_plane(points: &[Point]) -> Self {
        Self::around(points.iter().copied(), Coordinates::Plane, None)
    }

    fn around(points: impl Iterator<Item = Point>, coordinates: Coordinates, seam: Option<f64>) -> Self {
        let widen = |[low, high]: [Point; 2], [x, y]: Point| {
            [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
        };
        let mut points = points.map(|point| east_of(seam, point)).peekable();
        let first = points.peek().copied().unwrap_or([50.0, 30.0]);
        let [low, high] = points.fold([first; 2], widen);
        let centre = [0, 1].map(|axis| low[axis].midpoint(high[axis]));
        let narrowing = match coordinates {
            Coordinates::Plane => 1.0,
            Coordinates::Geographic => centre[1].to_radians().cos().max(0.1),
        };
        let extent = ((high[0] - low[0]) * narrowing).max(high[1] - low[1]);
        let extent = if extent.is_normal() { extent } else { 100.0 };
        Self { centre, unit: [extent / narrowing, extent], coordinates, height: high[1] - low[1], seam }
    }

    pub(super) fn world(&self, point: Point) -> Pos2 {
        self.flat(east_of(self.seam, point))
    }

    fn flat(&self, [x, y]: Point) -> Pos2 {
        pos2(((x - self.centre[0]) / self.unit[0]) as f32, ((self.centre[1] - y) / self.unit[1]) as f32)
    }

    /// Projects a polyline into the layout's coordinates. Where the shorter way between two points crosses
    /// the map's border, the line leaves at one side and, after a [`GAP`], returns at the other.
    pub(super) fn line(&self, points: &[Point]) -> Vec<Pos2> {
        let mut line = Vec::with_capacity(points.len());
        let mut last: Option<Point> = None;
        for [x, y] in points.iter().map(|&point| east_of(self.seam, point)) {
            if let (Some(west), Some([last_x, last_y])) = (self.seam, last)
                && (x - last_x).abs() > 180.0
            {
                let [exit, entry] = if last_x > x { [west + 360.0, west] } else { [west, west + 360.0] };
                let share = (exit - last_x).abs() / (360.0 - (x - last_x).abs()).max(1e-9);
                let latitude = last_y + (y - last_y) * share;
                line.extend([self.flat([exit, latitude]), GAP, self.flat([entry, latitude])]);
            }
            line.push(self.flat([x, y]));
            last = Some([x, y]);
        }
        line
    }

    pub(super) fn has_seam(&self) -> bool {
        self.seam.is_some()
    }

    /// Converts a point in the layout's coordinates to the instance's coordinates, rounded to much less than
    /// a pixel.
    pub(super) fn coordinates_of(&self, point: Pos2) -> Point {
        let Self { centre, unit, .. } = *self;
        let steps = 10_f64.powi(5 - unit[1].log10().floor() as i32);
        let exact = [centre[0] + f64::from(point.x) * unit[0], centre[1] - f64::from(point.y) * unit[1]];
        east_of(self.seam.map(|_| -180.0), exact).map(|value| (value * steps).round() / steps)
    }

    pub(super) fn map_scale(&self) -> Option<MapScale> {
        let latitude = self.centre[1];
        let km_per_degree = Coordinates::Geographic.distance([0.0, 0.0], [0.0, 1.0]);
        (self.coordinates == Coordinates::Geographic).then(|| MapScale {
            km_per_unit: self.unit[0] * km_per_degree * latitude.to_radians().cos(),
            only_at_latitude: (self.height > 10.0).then_some(latitude),
        })
    }
}

/// Rewrites the longitude of a point so that it is less than 360° to the east of `seam`.
fn east_of(seam: Option<f64>, [x, y]: Point) -> Point {
    seam.map_or([x, y], |west| [west + (x - west).rem_euclid(360.0), y])
}

/// Returns the longitude at which to cut the map, or `None` if no edge needs a cut. The cut is in the middle
/// of the widest band of longitudes that has no node and that no edge crosses. A network that goes right
/// round the globe is cut between its two nodes on either side of the antimeridian.
fn best_seam(instance: &Instance) -> Option<f64> {
    let longitude = |node: crate::graph::NodeId| instance.node(node).pos.map(|[x, _]| x);
    let links =
        || instance.edges().iter().filter_map(|edge| longitude(edge.source).zip(longitude(edge.target)));
    let jumps = |edge| {
        let course = instance.detail(edge).course.as_deref().unwrap_or_default();
        course.windows(2).any(|step| (step[0][0] - step[1][0]).abs() > 180.0)
    };
    if links().all(|(from, to)| (from - to).abs() <= 180.0) && !instance.graph().edge_ids().any(jumps) {
        return None;
    }
    let usual = |x: f64| east_of(Some(-180.0), [x, 0.0])[0];
    // The map should not be cut at a node's longitude, or at any longitude that an edge passes on its shorter
    // way round the globe.
    let mut covered: Vec<[f64; 2]> =
        instance.graph().node_ids().filter_map(longitude).map(|x| [usual(x); 2]).collect();
    let [westmost, eastmost] =
        covered.iter().fold([180.0_f64, -180.0_f64], |[low, high], &[x, _]| [low.min(x), high.max(x)]);
    for (from, to) in links() {
        let low = usual(from).min(usual(to));
        let high = usual(from).max(usual(to));
        if high - low > 180.0 {
            covered.extend([[-180.0, low], [high, 180.0]]);
        } else {
            covered.push([low, high]);
        }
    }
    covered.sort_by(|one, other| one[0].total_cmp(&other[0]));
    let mut seam = westmost.midpoint(eastmost - 360.0);
    let mut reached = covered.iter().map(|span| span[1]).fold(-180.0, f64::max) - 360.0;
    let mut widest = 0.0;
    for [low, high] in covered {
        if low - reached > widest {
            widest = low - reached;
            seam = low.midpoint(reached);
        }
        reached = reached.max(high);
    }
    Some(seam)
}
