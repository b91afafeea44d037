//! Layout, colours, and the one scene that the screen, SVG, PNG and GIF all draw.

mod camera;
mod drawing;
mod finishing;
mod glyphs;
mod labels;
mod layout;
mod legend;
mod palette;
mod polyline;
mod raster;
mod scene;
mod stress;
mod svg;

pub(crate) use camera::Camera;
pub(crate) use drawing::Drawing;
pub(crate) use layout::Layout;
pub(crate) use palette::{Palette, Theme};
pub(crate) use raster::ImageFormat;

// What only the window draws.
#[cfg(feature = "gui")]
mod annotations;
#[cfg(feature = "gui")]
mod chart;
#[cfg(feature = "gui")]
mod trails;
#[cfg(feature = "gui")]
pub(crate) use {
    annotations::Target,
    chart::{Band, Chart, Series, ticks},
    raster::{FONT, write_gif},
    scene::{Mark, Pen, Scene},
};
