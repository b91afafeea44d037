//! A line chart as data, which the window plots and an export draws.

use std::ops::RangeInclusive;

use ecolor::Color32;
use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::legend::{Legend, Swatch};
use super::palette::Palette;
use super::scene::{Mark, Pen, Scene};
use crate::text::number;

#[derive(Clone, Debug)]
pub(crate) struct Chart {
    pub(crate) x_name: String,
    pub(crate) y_name: String,
    pub(crate) x_range: RangeInclusive<f64>,
    pub(crate) y_range: RangeInclusive<f64>,
    pub(crate) bands: Vec<Band>,
    /// Later series cover earlier ones. One with no name stays out of the legend.
    pub(crate) series: Vec<Series>,
    /// Something that happened at some x, and what it was.
    pub(crate) events: Vec<(f64, String)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) name: String,
    pub(crate) pen: Pen,
    pub(crate) points: Vec<[f64; 2]>,
}

/// A shaded range of y: `[x, low, high]`.
#[derive(Clone, Debug)]
pub(crate) struct Band {
    pub(crate) colour: Color32,
    pub(crate) points: Vec<[f64; 3]>,
}

impl Chart {
    /// Of an exported chart: the shape of a slide.
    pub(crate) const SIZE: Vec2 = vec2(960.0, 540.0);

    /// An empty chart against iterations.
    pub(crate) fn over_iterations(last: f64, y_name: String, y_range: RangeInclusive<f64>) -> Self {
        let (bands, series, events) = Default::default();
        Self { x_name: t!("chart-iteration"), y_name, x_range: 0.0..=last, y_range, bands, series, events }
    }

    pub(crate) fn scene(&self, palette: &Palette) -> Scene {
        let size = Self::SIZE;
        let frame = Rect::from_min_max(pos2(96.0, 40.0), (size - vec2(28.0, 100.0)).to_pos2());
        let share = |value: f64, range: &RangeInclusive<f64>| {
            ((value - range.start()) / (range.end() - range.start())) as f32
        };
        let place =
            |x: f64, y: f64| frame.lerp_inside(vec2(share(x, &self.x_range), 1.0 - share(y, &self.y_range)));
        let line = |points: [Pos2; 2], pen| Mark::Line { points: points.into(), pen };
        let mut marks = Vec::new();

        for band in &self.bands {
            let inside = |x, y| frame.clamp(place(x, y));
            let (low, high) = (
                band.points.iter().map(|&[x, low, _]| inside(x, low)),
                band.points.iter().map(|&[x, _, high]| inside(x, high)),
            );
            marks.push(Mark::Area { outline: low.chain(high.rev()).collect(), fill: band.colour });
        }
        let grid = Pen::new(1.0, palette.idle.gamma_multiply(0.3));
        for y in ticks(&self.y_range, 10.0) {
            let left = place(*self.x_range.start(), y);
            marks.push(line([left, pos2(frame.right(), left.y)], grid));
            marks.push(Mark::text(
                left - vec2(8.0, 0.0),
                Align::Max,
                number::cost(y),
                14.0,
                palette.weak_text,
            ));
        }
        for x in ticks(&self.x_range, 10.0) {
            let foot = place(x, *self.y_range.start());
            marks.push(line([foot, pos2(foot.x, frame.top())], grid));
            marks.push(Mark::text(
                foot + vec2(0.0, 14.0),
                Align::Center,
                number::cost(x),
                14.0,
                palette.weak_text,
            ));
        }
        for (row, (x, what)) in self.events.iter().enumerate() {
            let top = place(*x, *self.y_range.end());
            marks.push(line([top, pos2(top.x, frame.bottom())], Pen::new(1.0, palette.weak_text).dashed()));
            marks.push(Mark::text(
                top + vec2(5.0, 10.0 + 16.0 * (row % 4) as f32),
                Align::Min,
                what,
                13.0,
                palette.text,
            ));
        }
        for series in &self.series {
            let points: Vec<_> = series.points.iter().map(|&[x, y]| place(x, y)).collect();
            marks.extend(
                visible_runs(&points, frame.top())
                    .into_iter()
                    .map(|points| Mark::Line { points, pen: series.pen }),
            );
        }
        marks.push(Mark::bold_text(pos2(16.0, 20.0), Align::Min, &self.y_name, 15.0, palette.text));
        marks.push(Mark::bold_text(
            frame.center_bottom() + vec2(0.0, 36.0),
            Align::Center,
            &self.x_name,
            15.0,
            palette.text,
        ));

        let named = self.series.iter().filter(|series| !series.name.is_empty());
        Legend { entries: named.map(|series| (Swatch::Line(series.pen), series.name.clone())).collect() }
            .draw(size, palette, &mut marks);
        Scene { size, background: palette.canvas, marks }
    }
}

/// Round values in `range`, at most about `most` of them.
pub(crate) fn ticks(range: &RangeInclusive<f64>, most: f64) -> impl Iterator<Item = f64> + use<> {
    let rough = (range.end() - range.start()) / most.max(2.0);
    let decade = 10_f64.powf(rough.log10().floor());
    let step = decade * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * decade >= rough).unwrap_or(10.0);
    ((range.start() / step).ceil() as i64..=(range.end() / step).floor() as i64)
        .take(50)
        .map(move |count| count as f64 * step)
}

/// The parts of a line that lie below `top`. Early costs may rise above the chart.
fn visible_runs(points: &[Pos2], top: f32) -> Vec<Vec<Pos2>> {
    let mut runs: Vec<Vec<Pos2>> = Vec::new();
    for ends in points.windows(2).filter(|ends| ends[0].y >= top || ends[1].y >= top) {
        let crossing = || ends[0].lerp(ends[1], (top - ends[0].y) / (ends[1].y - ends[0].y));
        let [from, to] = [ends[0], ends[1]].map(|end| if end.y >= top { end } else { crossing() });
        match runs.last_mut() {
            Some(run) if run.last() == Some(&from) => run.push(to),
            _ => runs.push(vec![from, to]),
        }
    }
    runs
}
