//! Lays out the text around a chart: the axes' titles, a name and a value at the end of each curve, and the
//! descriptions of events. The window and the exported files share this layout.

use std::ops::RangeInclusive;

use emath::{Align, Pos2, Rect, Vec2, pos2, vec2};

use super::caption::wrapped;
use super::chart::{Chart, Series};
use super::palette::Palette;
use super::scene::{Mark, Pen, text_width};
use crate::text::number;

const MOST_NAME_LINES: usize = 4;
/// The gap between the plot and the curves' labels. It holds the short line that joins each curve to its
/// label.
const LEADER: f32 = 9.0;

pub(crate) struct ChartLabels<'a> {
    chart: &'a Chart,
    size: Vec2,
    font: f32,
    /// The width of the right margin, which holds the curves' names.
    gutter: f32,
    ends: Vec<EndLabel<'a>>,
}

struct EndLabel<'a> {
    series: &'a Series,
    last: [f64; 2],
    lines: Vec<String>,
    is_shortened: bool,
}

impl<'a> ChartLabels<'a> {
    /// Lays out the labels of a chart whose `size` includes the labels. The curves' names are cut to fewer
    /// lines until all fit.
    pub(crate) fn new(chart: &'a Chart, size: Vec2, font: f32) -> Self {
        let named: Vec<&Series> = chart.series.iter().filter(|series| !series.name.is_empty()).collect();
        let gutter = if named.is_empty() { font } else { (0.29 * size.x).min(13.0 * font) };
        let mut labels = Self { chart, size, font, gutter, ends: Vec::new() };
        let room = size.y - labels.top();
        for name_lines in (0..=MOST_NAME_LINES).rev() {
            let label = |&series: &&'a Series| EndLabel::new(series, name_lines, gutter - LEADER - 3.0, font);
            labels.ends = named.iter().filter_map(label).collect();
            if labels.ends.iter().map(|end| labels.height_of(end)).sum::<f32>() <= room {
                return labels;
            }
        }
        // Even without names, the curves' final values do not all fit. The first series lose their labels, as
        // the last are the most important.
        let fitting = (room / labels.height_of_lines(1)) as usize;
        let hidden = labels.ends.len().saturating_sub(fitting);
        labels.ends[..hidden].iter_mut().for_each(|end| end.lines.clear());
        labels
    }

    /// Returns the area that the labels leave for the plot and the numbers on its axes.
    pub(crate) fn inner(&self) -> Rect {
        Rect::from_min_max(pos2(0.0, self.top()), (self.size - vec2(self.gutter, 1.4 * self.font)).to_pos2())
    }

    /// The curves whose whole names do not fit, and which a legend must name.
    pub(crate) fn shortened(&self) -> impl Iterator<Item = &'a Series> {
        self.ends.iter().rev().filter(|end| end.is_shortened).map(|end| end.series)
    }

    /// Returns the shapes and texts of all labels. `frame` is the rectangle in which the data is plotted.
    pub(crate) fn marks(&self, frame: Rect, palette: &Palette) -> Vec<Mark> {
        let font = self.font;
        let y_title = shortened_to(&self.chart.y_name, self.size.x / 1.08, font);
        let x_title_at = pos2(frame.center().x, self.size.y - 0.7 * font);
        let mut marks = vec![
            Mark::bold_text(pos2(0.0, 0.7 * font), Align::Min, y_title, font, palette.weak_text),
            Mark::bold_text(x_title_at, Align::Center, &self.chart.x_name, font, palette.weak_text),
        ];
        self.draw_events(frame, palette, &mut marks);
        self.draw_ends(frame, &mut marks);
        marks
    }

    /// Returns the height of the text above the plot: a row for the y axis's title, and a second row if
    /// events have descriptions.
    fn top(&self) -> f32 {
        if self.chart.events.iter().all(|(_, what)| what.is_empty()) {
            2.0 * self.font
        } else {
            3.4 * self.font
        }
    }

    fn height_of(&self, end: &EndLabel<'_>) -> f32 {
        self.height_of_lines(end.lines.len())
    }

    fn height_of_lines(&self, lines: usize) -> f32 {
        self.font * (1.1 * lines as f32 + 0.35)
    }

    /// Draws a vertical line for every event. The latest events also get their descriptions, as many as fit
    /// in one row.
    fn draw_events(&self, frame: Rect, palette: &Palette, marks: &mut Vec<Mark>) {
        let pen = Pen::new(1.0, palette.weak_text);
        let mut texts = Vec::new();
        let mut slots = Vec::new();
        let mut room = self.size.x;
        for (x, what) in self.chart.events.iter().rev() {
            let x = self.chart.place(frame, *x, 0.0).x.clamp(frame.left(), frame.right());
            marks.push(line([pos2(x, frame.top()), pos2(x, frame.bottom())], pen.dashed()));
            let text = shortened_to(what, 0.7 * self.size.x, self.font);
            let width = text_width(&text, self.font) + self.font;
            if !text.is_empty() {
                room -= width;
                if room >= 0.0 {
                    texts.insert(0, text);
                    slots.insert(0, Slot { wanted: x, length: width });
                }
            }
        }
        for ((text, slot), centre) in texts.into_iter().zip(&slots).zip(spread(&slots, 0.0..=self.size.x)) {
            let foot = pos2(centre, 2.7 * self.font);
            marks.push(line([foot, pos2(slot.wanted, frame.top())], pen));
            marks.push(Mark::text(
                foot - vec2(0.0, 0.7 * self.font),
                Align::Center,
                text,
                self.font,
                palette.text,
            ));
        }
    }

    fn draw_ends(&self, frame: Rect, marks: &mut Vec<Mark>) {
        let tip_of = |end: &EndLabel<'_>| frame.clamp(self.chart.place(frame, end.last[0], end.last[1]));
        let mut ends: Vec<&EndLabel<'_>> = self.ends.iter().filter(|end| !end.lines.is_empty()).collect();
        ends.sort_by(|one, other| other.last[1].total_cmp(&one.last[1]));
        let slots: Vec<Slot> =
            ends.iter().map(|end| Slot { wanted: tip_of(end).y, length: self.height_of(end) }).collect();
        // The labels stay above the numbers of the x axis, unless they need that room too.
        let needed: f32 = slots.iter().map(|slot| slot.length).sum();
        let bottom = (frame.bottom() + 0.3 * self.font).max(self.top() + needed).min(self.size.y);
        for (end, centre) in ends.into_iter().zip(spread(&slots, self.top()..=bottom)) {
            let tip = tip_of(end);
            let colour = end.series.pen.colour;
            // A curve that ends early is joined to its label by a finely dotted line, so that the curve does
            // not seem to continue.
            let dotted = Pen { dashes: Some([1.0, 4.0]), ..Pen::new(1.0, colour) };
            let edge = pos2(frame.right(), tip.y);
            if edge.x - tip.x > LEADER {
                marks.push(line([tip, edge], dotted));
                marks.push(Mark::Disc { centre: tip, radius: 3.0, fill: colour, outline: Pen::NONE });
            }
            marks.push(line([edge, pos2(edge.x + LEADER - 2.0, centre)], Pen::new(1.0, colour)));
            for (row, text) in end.lines.iter().enumerate() {
                let y = centre + 1.1 * self.font * (row as f32 - (end.lines.len() - 1) as f32 / 2.0);
                marks.push(Mark::text(pos2(edge.x + LEADER, y), Align::Min, text, self.font, colour));
            }
        }
    }
}

impl<'a> EndLabel<'a> {
    /// Makes the label for the end of the curve `series`, or returns `None` if the curve has no points yet.
    fn new(series: &'a Series, name_lines: usize, width: f32, font: f32) -> Option<Self> {
        let last = *series.points.last()?;
        let whole = wrapped(&series.name, font, width + 0.7 * font);
        let mut lines: Vec<String> =
            whole.iter().take(name_lines).map(|line| shortened_to(line, width, font)).collect();
        let is_shortened = lines != whole;
        if whole.len() > name_lines
            && let Some(last_line) = lines.last_mut()
        {
            *last_line = shortened_to(&format!("{last_line}…"), width, font);
        }
        let value = number::significant(last[1], series.digits);
        match lines.last_mut() {
            // The value joins the name's last line if it fits, unless that line ends in a digit and the two
            // numbers would run together.
            Some(line)
                if !line.ends_with(|letter: char| letter.is_ascii_digit())
                    && text_width(&format!("{line} {value}"), font) <= width =>
            {
                *line = format!("{line} {value}");
            }
            _ if text_width(&value, font) <= width => lines.push(value),
            _ => lines.push(shortened_to(&format!("{:.2e}", last[1]), width, font)),
        }
        Some(Self { series, last, lines, is_shortened })
    }
}

fn line(ends: [Pos2; 2], pen: Pen) -> Mark {
    Mark::Line { points: ends.into(), pen }
}

/// Cuts `text` short with an ellipsis if it is wider than `width`.
pub(crate) fn shortened_to(text: &str, width: f32, font: f32) -> String {
    if text_width(text, font) <= width {
        return text.to_owned();
    }
    let mut kept = text.to_owned();
    while !kept.is_empty() && text_width(&kept, font) + font > width {
        kept.pop();
    }
    kept + "…"
}

/// A label's extent along one direction, and where its centre would like to be.
struct Slot {
    wanted: f32,
    length: f32,
}

/// Returns a centre for each of `slots`, near its wanted one, so that no two overlap and none leaves `range`.
/// The slots must be sorted by their wanted centres, and must fit in `range` together.
fn spread(slots: &[Slot], range: RangeInclusive<f32>) -> Vec<f32> {
    debug_assert!(slots.is_sorted_by_key(|slot| slot.wanted));
    let mut centres = Vec::new();
    let mut free_from = *range.start();
    for slot in slots {
        let centre = slot.wanted.max(free_from + slot.length / 2.0);
        centres.push(centre);
        free_from = centre + slot.length / 2.0;
    }
    let mut free_until = *range.end();
    for (slot, centre) in slots.iter().zip(&mut centres).rev() {
        *centre = centre.min(free_until - slot.length / 2.0);
        free_until = *centre - slot.length / 2.0;
    }
    centres
}

#[cfg(test)]
mod tests {
    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::picture::Theme;

    #[test]
    fn no_label_overlaps_another_or_leaves_the_chart_and_the_latest_change_is_named() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        let palette = Palette::of(Theme::Dark);
        for _ in 0..300 {
            let mut chart = Chart::new("Iteration".into(), 0.0..=100.0, "Cost".into(), 0.0..=100.0);
            for _ in 0..rng.random_range(0..14) {
                let name = "Ants = 190, ".repeat(rng.random_range(1..6));
                let end = [rng.random_range(50.0..100.0), rng.random_range(40.0_f64..120.0).round()];
                chart.series.push(Series::new(name, Pen::new(1.0, palette.text), vec![[0.0, 0.0], end]));
            }
            for _ in 0..rng.random_range(0..9) {
                chart
                    .events
                    .push((rng.random_range(70.0..99.0), "ρ = 0.95, ".repeat(rng.random_range(1..9))));
            }
            chart.events.sort_by(|one, other| one.0.total_cmp(&other.0));
            chart.events.push((100.0, "latest".into()));
            let size = vec2(rng.random_range(220.0..900.0), rng.random_range(110.0..500.0));
            let labels = ChartLabels::new(&chart, size, 12.0);
            let frame = labels.inner().with_min_x(40.0).with_max_y(labels.inner().bottom() - 16.0);
            let mut boxes: Vec<(Rect, String)> = Vec::new();
            for mark in labels.marks(frame, palette) {
                let Mark::Text { at, align, text, .. } = mark else { continue };
                let extent = vec2(text_width(&text, 12.0), 12.0);
                let rect = emath::Align2([align, Align::Center]).anchor_size(at, extent);
                assert!(Rect::from_min_size(Pos2::ZERO, size).contains_rect(rect), "{text} in {size}");
                assert!(!rect.intersects(frame), "{text} covers the data");
                assert_eq!(boxes.iter().find(|(other, _)| other.intersects(rect)), None, "{text}");
                boxes.push((rect, text));
            }
            assert!(boxes.iter().any(|(_, text)| text == "latest"));
        }
    }
}
