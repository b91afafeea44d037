//! Colours, and the one scene that the screen, SVG, PNG and GIF all draw.

mod annotations;
mod camera;
mod caption;
mod chart;
mod chart_labels;
mod curves;
mod drawing;
mod finishing;
mod fonts;
mod glyphs;
mod labels;
mod legend;
mod lettering;
mod marks;
mod palette;
mod plain;
mod polyline;
mod raster;
mod scale_bar;
mod scene;
mod slides;
mod spots;
mod svg;
#[cfg(test)]
mod tests;
mod trails;

pub(crate) use crate::layout::Layout;
pub(crate) use crate::problem::Target;
pub(crate) use annotations::Shade;
pub(crate) use camera::Camera;
pub(crate) use chart::{Band, Bar, BoxPlot, Chart, Series, ticks};
pub(crate) use chart_labels::{ChartLabels, shortened_to};
pub(crate) use drawing::Drawing;
pub(crate) use fonts::{FONT, font_for, missing_letters};
pub(crate) use palette::{Palette, Theme};
pub(crate) use raster::{ImageFormat, write_gif};
pub(crate) use scene::{Mark, Pen, Scene};
pub(crate) use slides::TableRow;
