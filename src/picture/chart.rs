//! A chart as data, which the window plots and an export draws.

use std::ops::RangeInclusive;

use ecolor::Color32;
use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::chart_labels::ChartLabels;
use super::legend::{Legend, Swatch};
use super::palette::Palette;
use super::scene::{Mark, Pen, Scene, text_width};
use crate::text::number;

/// The size of the text in an exported chart.
const FONT: f32 = 14.0;

#[derive(Clone, Debug)]
pub(crate) struct Chart {
    pub(crate) x_name: String,
    pub(crate) y_name: String,
    pub(crate) x_range: RangeInclusive<f64>,
    pub(crate) y_range: RangeInclusive<f64>,
    pub(crate) bands: Vec<Band>,
    /// Later series are drawn over earlier ones. A named series is labelled at its end with its name and its
    /// last value.
    pub(crate) series: Vec<Series>,
    pub(crate) bars: Vec<Bar>,
    /// The box plots, which stand at x = 0, 1, …. Their names replace the numbers on the x axis.
    pub(crate) boxes: Vec<BoxPlot>,
    /// The events to mark on the chart, each as an x value and a description, in order of x.
    pub(crate) events: Vec<(f64, String)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) name: String,
    pub(crate) pen: Pen,
    pub(crate) points: Vec<[f64; 2]>,
    /// The number of significant digits with which the series' values are written.
    pub(crate) digits: usize,
}

impl Series {
    /// Makes a series whose values are written to seven significant digits, as costs are.
    pub(crate) fn new(name: String, pen: Pen, points: Vec<[f64; 2]>) -> Self {
        Self { name, pen, points, digits: 7 }
    }

    pub(crate) fn rounded_to(self, digits: usize) -> Self {
        Self { digits, ..self }
    }
}

/// A shaded area between two curves. Each of its points is `[x, lowest y, highest y]`.
#[derive(Clone, Debug)]
pub(crate) struct Band {
    pub(crate) colour: Color32,
    pub(crate) points: Vec<[f64; 3]>,
}

#[derive(Clone, Debug)]
pub(crate) struct Bar {
    /// What the bar counts. It is shown when the pointer is over the bar.
    pub(crate) name: String,
    pub(crate) colour: Color32,
    pub(crate) x: f64,
    pub(crate) width: f64,
    pub(crate) height: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct BoxPlot {
    pub(crate) name: String,
    pub(crate) colour: Color32,
    /// The least value, the three quartiles and the greatest.
    pub(crate) quartiles: [f64; 5],
}

impl Chart {
    /// An exported chart has this size, which is the shape of a slide.
    pub(crate) const SIZE: Vec2 = vec2(960.0, 540.0);

    pub(crate) fn new(
        x_name: String,
        x_range: RangeInclusive<f64>,
        y_name: String,
        y_range: RangeInclusive<f64>,
    ) -> Self {
        let (bands, series, bars, boxes, events) = Default::default();
        Self { x_name, y_name, x_range, y_range, bands, series, bars, boxes, events }
    }

    /// Returns the x values of the axis labels. There are at most about `most` labels.
    pub(crate) fn x_ticks(&self, most: f64) -> Vec<f64> {
        if self.boxes.is_empty() {
            ticks(&self.x_range, most).collect()
        } else {
            (0..self.boxes.len()).map(|place| place as f64).collect()
        }
    }

    /// What the x axis says at `x`.
    pub(crate) fn x_label(&self, x: f64) -> String {
        if self.boxes.is_empty() {
            return number::cost(x);
        }
        let named = self.boxes.iter().enumerate().find(|&(place, _)| place as f64 == x);
        named.map(|(_, plot)| plot.name.clone()).unwrap_or_default()
    }

    pub(crate) fn scene(&self, size: Vec2, palette: &Palette) -> Scene {
        const MARGIN: Vec2 = vec2(16.0, 12.0);
        let mut room = size - 2.0 * MARGIN;
        if ChartLabels::new(self, room, FONT).shortened().next().is_some() {
            room.y -= Legend::most_height(size);
        }
        let labels = ChartLabels::new(self, room, FONT);
        let numbers = ticks(&self.y_range, 10.0).map(|y| text_width(&number::cost(y), FONT));
        let inner = labels.inner();
        let frame = inner.with_min_x(numbers.fold(30.0, f32::max) + 12.0).with_max_y(inner.bottom() - 26.0);
        let mut marks = Vec::new();
        self.draw_axes(frame, palette, &mut marks);
        self.draw_data(frame, &mut marks);
        marks.extend(labels.marks(frame, palette));
        let mut marks: Vec<Mark> = marks.into_iter().map(|mark| mark.moved(MARGIN)).collect();
        let entries: Vec<_> =
            labels.shortened().map(|series| (Swatch::Line(series.pen), series.name.clone())).collect();
        if !entries.is_empty() {
            Legend { entries }.draw(size, palette, &mut marks);
        }
        Scene { size, background: palette.canvas, marks }
    }

    /// Returns the lines that plot the series inside `frame`. The window and the exported charts both use
    /// this method.
    pub(crate) fn lines(&self, frame: Rect) -> impl Iterator<Item = Mark> {
        self.series.iter().flat_map(move |series| {
            let points: Vec<_> = series.points.iter().map(|&[x, y]| self.place(frame, x, y)).collect();
            // A series with a single point has no line, so it is drawn as a dot.
            let dot = if let [centre] = points[..] {
                Some(Mark::Disc {
                    centre,
                    radius: 1.5 * series.pen.width,
                    fill: series.pen.colour,
                    outline: Pen::NONE,
                })
            } else {
                None
            };
            visible_runs(&points, frame.top())
                .into_iter()
                .map(|points| Mark::Line { points, pen: series.pen })
                .chain(dot)
        })
    }

    pub(super) fn place(&self, frame: Rect, x: f64, y: f64) -> Pos2 {
        let share = |value: f64, range: &RangeInclusive<f64>| {
            ((value - range.start()) / (range.end() - range.start())) as f32
        };
        frame.lerp_inside(vec2(share(x, &self.x_range), 1.0 - share(y, &self.y_range)))
    }

    fn draw_axes(&self, frame: Rect, palette: &Palette, marks: &mut Vec<Mark>) {
        let grid = Pen::new(1.0, palette.idle.gamma_multiply(0.3));
        for y in ticks(&self.y_range, f64::from(frame.height()) / 40.0) {
            let left = self.place(frame, *self.x_range.start(), y);
            marks.push(line([left, pos2(frame.right(), left.y)], grid));
            marks.push(Mark::text(
                left - vec2(8.0, 0.0),
                Align::Max,
                number::cost(y),
                FONT,
                palette.weak_text,
            ));
        }
        for x in self.x_ticks(f64::from(frame.width()) / 70.0) {
            let foot = self.place(frame, x, *self.y_range.start());
            if self.boxes.is_empty() {
                marks.push(line([foot, pos2(foot.x, frame.top())], grid));
            }
            marks.push(Mark::text(
                foot + vec2(0.0, 14.0),
                Align::Center,
                self.x_label(x),
                FONT,
                palette.weak_text,
            ));
        }
    }

    fn draw_data(&self, frame: Rect, marks: &mut Vec<Mark>) {
        let inside = |x, y| frame.clamp(self.place(frame, x, y));
        for band in &self.bands {
            let low = band.points.iter().map(|&[x, low, _]| inside(x, low));
            let high = band.points.iter().map(|&[x, _, high]| inside(x, high));
            marks.push(Mark::Area { outline: low.chain(high.rev()).collect(), fill: band.colour });
        }
        for bar in &self.bars {
            let rect = Rect::from_two_pos(
                inside(bar.x - bar.width / 2.0, 0.0),
                inside(bar.x + bar.width / 2.0, bar.height),
            );
            marks.push(Mark::Tile { rect, rounding: 0.0, fill: bar.colour, outline: Pen::NONE });
        }
        for (place, plot) in self.boxes.iter().enumerate() {
            let [least, lower, median, upper, most] = plot.quartiles;
            let x = place as f64;
            let pen = Pen::new(2.0, plot.colour);
            let rect = Rect::from_two_pos(inside(x - 0.275, lower), inside(x + 0.275, upper));
            marks.push(Mark::Tile {
                rect,
                rounding: 0.0,
                fill: plot.colour.gamma_multiply(0.25),
                outline: pen,
            });
            for (y, reach) in [(least, 0.15), (median, 0.275), (most, 0.15)] {
                marks.push(line([inside(x - reach, y), inside(x + reach, y)], pen));
            }
            marks.extend(
                [[least, lower], [upper, most]].map(|whisker| line(whisker.map(|y| inside(x, y)), pen)),
            );
        }
        marks.extend(self.lines(frame));
    }
}

fn line(ends: [Pos2; 2], pen: Pen) -> Mark {
    Mark::Line { points: ends.into(), pen }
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

/// Returns the parts of a line that lie below the chart's `top` border. A run's early costs may lie above it.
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
