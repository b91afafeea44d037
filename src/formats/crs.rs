//! Coordinate reference systems, as far as they bear on distances.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use crate::problem::Coordinates;

/// The units of the coordinate systems that are not in metres. Each line has a unit, and then the EPSG or
/// Esri codes, or ranges of codes, that use the unit.
const UNITS_BY_CODE: &str = include_str!("../../assets/crs.txt");

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum System {
    /// Longitude and latitude.
    Degrees,
    Mercator(Mercator),
    /// A projection that is taken to be true to scale, with the metres in its unit if they are known.
    Plane(Option<f64>),
}

impl System {
    /// Returns the coordinate system called `name`, or `None` if the name is not recognised.
    pub(super) fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_lowercase();
        let has = |marks: &[&str]| marks.iter().any(|mark| name.contains(mark));
        if has(&["crs84", "crs83", "crs27", "longlat", "latlong"]) || matches!(&*name, "wgs84" | "wgs 84") {
            return Some(Self::Degrees);
        }
        if has(&["epsg", "esri"]) || name.parse::<u32>().is_ok() {
            // A compound system's name lists the horizontal system's code first, but WKT (which has brackets)
            // puts the whole system's code last. A version number is never taken for a code, since it has
            // dots or is below 2000.
            let words = name.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
            let mut codes = words.filter_map(|word| word.parse().ok()).filter(|&code: &u32| code >= 2000);
            return if has(&["["]) { codes.next_back() } else { codes.next() }.map(Self::with_code);
        }
        if has(&["pseudo-mercator", "web mercator", "web_mercator", "webmerc"]) {
            Some(Self::Mercator(Mercator::WEB))
        } else if has(&["+units=us-ft", "+units=ft"]) {
            Some(Self::Plane(Some(0.3048)))
        } else if has(&["+units=m", "utm"]) {
            Some(Self::Plane(Some(1.0)))
        } else {
            None
        }
    }

    fn with_code(code: u32) -> Self {
        match code {
            3785 | 3857 | 102_100 | 102_113 | 900_913 => return Self::Mercator(Mercator::WEB),
            3395 | 54_004 => return Self::Mercator(Mercator::WORLD),
            _ => {}
        }
        let holds_code = |span: &str| {
            let (first, last) = span.split_once('-').unwrap_or((span, span));
            first.parse().is_ok_and(|first: u32| first <= code)
                && last.parse().is_ok_and(|last: u32| code <= last)
        };
        let mut lines = UNITS_BY_CODE.lines().filter_map(|line| line.split_once(' '));
        match lines.find(|(unit, spans)| *unit != "#" && spans.split(' ').any(holds_code)) {
            Some(("degrees", _)) => Self::Degrees,
            Some((metres, _)) => Self::Plane(metres.parse().ok()),
            None => Self::Plane(Some(1.0)),
        }
    }
}

/// Mercator's projection, whose unit is a metre only at the equator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Mercator {
    eccentricity: f64,
}

impl Mercator {
    /// Web Mercator, which online maps use. It treats the Earth as a sphere.
    pub(super) const WEB: Self = Self { eccentricity: 0.0 };
    const WORLD: Self = Self { eccentricity: 0.081_819_190_842_6 };
    const RADIUS: f64 = 6_378_137.0;
    /// The length of the equator in metres, which is the width of a Mercator map of the world.
    pub(super) const EQUATOR: f64 = TAU * Self::RADIUS;

    /// The metres on the ground in one unit of the map, at the northing `y`.
    pub(super) fn scale(y: f64) -> f64 {
        1.0 / (y / Self::RADIUS).cosh()
    }

    /// Whether `point`, read as Mercator coordinates, lies where the map is more than 1 % longer than the
    /// ground. This does not prove that a map is in Mercator: France in Web Mercator has the same coordinates
    /// as Uruguay in UTM.
    pub(super) fn stretches([x, y]: [f64; 2]) -> bool {
        x.abs().max(y.abs()) <= Self::EQUATOR / 2.0 && Self::scale(y) < 0.99
    }

    pub(super) fn project(self, [longitude, latitude]: [f64; 2]) -> [f64; 2] {
        let latitude = latitude.clamp(-89.999, 89.999).to_radians();
        let northing = (FRAC_PI_4 + latitude / 2.0).tan().ln() - self.flattening_term(latitude);
        [Self::RADIUS * longitude.to_radians(), Self::RADIUS * northing]
    }

    pub(super) fn to_degrees(self, [x, y]: [f64; 2]) -> [f64; 2] {
        // The latitude is found by iteration. A sphere needs one round, and on the ellipsoid each round gains
        // two digits.
        let rounds = if self == Self::WEB { 1 } else { 8 };
        let mut latitude = 0.0;
        for _ in 0..rounds {
            latitude = 2.0 * (y / Self::RADIUS + self.flattening_term(latitude)).exp().atan() - FRAC_PI_2;
        }
        [(x / Self::RADIUS).to_degrees(), latitude.to_degrees()]
    }

    fn flattening_term(self, latitude: f64) -> f64 {
        self.eccentricity * (self.eccentricity * latitude.sin()).atanh()
    }
}

/// Whether `point` could be a longitude and a latitude.
pub(super) fn is_in_degree_range([x, y]: [f64; 2]) -> bool {
    x.abs() <= 360.0 && y.abs() <= 90.0
}

/// Whether the point (0, 0) is so far from all other `positions` that it must stand for "position unknown".
/// `count` is the number of nodes at (0, 0).
pub(super) fn is_origin_far(
    positions: impl Iterator<Item = [f64; 2]>,
    kind: Coordinates,
    count: usize,
) -> bool {
    const NEAREST_COAST_KM: f64 = 500.0;
    let others: Vec<[f64; 2]> = positions.filter(|&position| position != [0.0; 2]).collect();
    let gap = others.iter().map(|&other| kind.distance([0.0; 2], other)).fold(f64::INFINITY, f64::min);
    let width = others.iter().map(|&other| kind.distance(others[0], other)).fold(0.0, f64::max);
    match kind {
        _ if width == 0.0 => false,
        Coordinates::Geographic => gap > NEAREST_COAST_KM && (count > 1 || gap > 0.1 * width),
        Coordinates::Plane => gap > 5.0 * width,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_tells_the_unit() {
        let cases = [
            ("urn:ogc:def:crs:EPSG::5381", Some(System::Degrees)),
            ("urn:ogc:def:crs:EPSG:6.6:4674", Some(System::Degrees)),
            ("http://www.opengis.net/def/crs/EPSG/0/7844", Some(System::Degrees)),
            ("urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701", Some(System::Plane(Some(1.0)))),
            ("EPSG:5382", Some(System::Plane(Some(1.0)))),
            ("EPSG:2263", Some(System::Plane(Some(0.3048)))),
            ("ESRI:102100", Some(System::Mercator(Mercator::WEB))),
            ("Site grid 2019", None),
        ];
        for (name, expected) in cases {
            assert_eq!(System::named(name), expected, "{name}");
        }
    }

    #[test]
    fn mercator_agrees_with_proj() {
        for (mercator, northing) in [(Mercator::WEB, 8_399_737.890), (Mercator::WORLD, 8_362_698.549)] {
            let [x, y] = mercator.project([10.0, 60.0]);
            assert!((x - 1_113_194.908).abs() < 1e-3 && (y - northing).abs() < 1e-3, "{x} {y}");
            let [longitude, latitude] = mercator.to_degrees([x, y]);
            assert!((longitude - 10.0).abs() < 1e-11 && (latitude - 60.0).abs() < 1e-11);
        }
    }
}
