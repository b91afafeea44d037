//! A scene as SVG.

use std::fmt::{self, Display, Formatter};

use ecolor::Color32;
use emath::{Align, Pos2};

use super::scene::{Mark, Pen, Scene};
use crate::text::escape::xml_text;

pub(super) struct Svg<'a>(pub(super) &'a Scene);

impl Scene {
    pub(crate) fn to_svg(&self) -> String {
        Svg(self).to_string()
    }
}

impl Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Scene { size, background, marks } = self.0;
        let width = size.x.round();
        let height = size.y.round();
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" "#)?;
        writeln!(
            f,
            r#"viewBox="0 0 {width} {height}" font-family="Inter, 'Helvetica Neue', Arial, sans-serif" stroke-linejoin="round">"#
        )?;
        writeln!(f, r#"<rect width="100%" height="100%"{}/>"#, Paint("fill", *background))?;
        marks.iter().try_for_each(|mark| write_mark(f, mark))?;
        writeln!(f, "</svg>")
    }
}

fn write_mark(f: &mut Formatter<'_>, mark: &Mark) -> fmt::Result {
    match mark {
        Mark::Line { points, pen } => {
            writeln!(f, r#"<polyline points="{}" fill="none"{}/>"#, Points(points), Stroke(*pen))
        }
        Mark::Area { outline, fill } => {
            writeln!(f, r#"<polygon points="{}"{}/>"#, Points(outline), Paint("fill", *fill))
        }
        Mark::Disc { centre: Pos2 { x, y }, radius, fill, outline } => {
            writeln!(
                f,
                r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"{}{}/>"#,
                Paint("fill", *fill),
                Stroke(*outline)
            )
        }
        Mark::Tile { rect, rounding, fill, outline } => {
            let Pos2 { x, y } = rect.min;
            let width = rect.width();
            let height = rect.height();
            write!(
                f,
                r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="{rounding:.1}""#
            )?;
            writeln!(f, "{}{}/>", Paint("fill", *fill), Stroke(*outline))
        }
        Mark::Inset { at, scene } => {
            writeln!(f, r#"<g transform="translate({:.1} {:.1})">{}</g>"#, at.x, at.y, Svg(scene))
        }
        Mark::Text { at, align, text, size, colour, bold } => {
            let anchor = match align {
                Align::Min => "start",
                Align::Center => "middle",
                Align::Max => "end",
            };
            // Office programs ignore `dominant-baseline`, so the baseline is worked out here.
            let x = at.x;
            let y = at.y + 0.36 * size;
            let weight = if *bold { 600 } else { 400 };
            write!(
                f,
                r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}" font-weight="{weight}" text-anchor="{anchor}""#
            )?;
            writeln!(f, "{}>{}</text>", Paint("fill", *colour), xml_text(text))
        }
    }
}

struct Points<'a>(&'a [Pos2]);

impl Display for Points<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|Pos2 { x, y }| write!(f, "{x:.1},{y:.1} "))
    }
}

struct Paint(&'static str, Color32);

impl Display for Paint {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let property = self.0;
        let [red, green, blue, alpha] = self.1.to_srgba_unmultiplied();
        write!(f, r##" {property}="#{red:02x}{green:02x}{blue:02x}""##)?;
        if alpha < u8::MAX {
            write!(f, r#" {property}-opacity="{:.3}""#, f32::from(alpha) / 255.0)?;
        }
        Ok(())
    }
}

struct Stroke(Pen);

impl Display for Stroke {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Pen { width, colour, dashes } = self.0;
        if width > 0.0 {
            write!(f, r#"{} stroke-width="{width:.2}""#, Paint("stroke", colour))?;
        }
        dashes.map_or(Ok(()), |[dash, gap]| write!(f, r#" stroke-dasharray="{dash:.1} {gap:.1}""#))
    }
}
