//! TSPLIB's distance functions, each with its own rounding (Reinelt, TSPLIB 95, and its FAQ).

pub(super) type Point = [f64; 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Metric {
    Euclidean,
    Ceiling,
    Manhattan,
    Maximum,
    PseudoEuclidean,
    Geographic,
}

impl Metric {
    pub(super) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "EUC_2D" | "EUC_3D" => Self::Euclidean,
            "CEIL_2D" => Self::Ceiling,
            "MAN_2D" | "MAN_3D" => Self::Manhattan,
            "MAX_2D" | "MAX_3D" => Self::Maximum,
            "ATT" => Self::PseudoEuclidean,
            "GEO" => Self::Geographic,
            _ => return None,
        })
    }

    pub(super) fn distance(self, from: Point, to: Point) -> f64 {
        let gaps = [0, 1, 2].map(|axis| (from[axis] - to[axis]).abs());
        let squares: f64 = gaps.iter().map(|gap| gap * gap).sum();
        match self {
            Self::Euclidean => squares.sqrt().round(),
            Self::Ceiling => squares.sqrt().ceil(),
            Self::Manhattan => gaps.iter().sum::<f64>().round(),
            Self::Maximum => gaps.into_iter().fold(0.0, f64::max).round(),
            Self::PseudoEuclidean => (squares / 10.0).sqrt().ceil(),
            Self::Geographic => kilometres(from, to),
        }
    }
}

/// Converts a TSPLIB `GEO` coordinate, which holds degrees and minutes as `DDD.MM`, to decimal degrees.
pub(super) fn degrees(coordinate: f64) -> f64 {
    coordinate.trunc() + 5.0 * coordinate.fract() / 3.0
}

fn kilometres(from: Point, to: Point) -> f64 {
    #[expect(clippy::approx_constant, reason = "published tour lengths depend on these digits")]
    const PI: f64 = 3.141_592;
    const RADIUS: f64 = 6378.388;
    let radians = |point: Point| point.map(|coordinate| PI * degrees(coordinate) / 180.0);
    let ([from_latitude, from_longitude, _], [to_latitude, to_longitude, _]) = (radians(from), radians(to));
    let across = (from_longitude - to_longitude).cos();
    let near = (from_latitude - to_latitude).cos();
    let far = (from_latitude + to_latitude).cos();
    let cosine = 0.5 * ((1.0 + across) * near - (1.0 - across) * far);
    (RADIUS * cosine.clamp(-1.0, 1.0).acos() + 1.0).floor()
}
