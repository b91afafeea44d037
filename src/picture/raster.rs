//! A scene as an image file. Pixels are rendered from the SVG, so the formats cannot drift apart.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use fontdb::{Database, FaceInfo, Source};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg;

use super::fonts::{Font, font_for, missing_letters};
use super::scene::Scene;
use super::svg::Svg;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ImageFormat {
    Svg,
    Png,
}

impl ImageFormat {
    pub(crate) fn of(path: &Path) -> Result<Self, Message> {
        match path.extension().map(std::ffi::OsStr::to_ascii_lowercase) {
            Some(extension) if extension == "svg" => Ok(Self::Svg),
            Some(extension) if extension == "png" => Ok(Self::Png),
            _ => Err(msg!("picture-unknown-format", file = path.display().to_string())),
        }
    }

    /// Returns a warning if no font has some letters of `scene`, which will come out as boxes. An SVG gets no
    /// warning, since its viewer has its own fonts.
    pub(crate) fn missing_letters(self, scene: &Scene) -> Option<Message> {
        match self {
            Self::Svg => None,
            Self::Png => missing_letters(scene.texts()),
        }
    }

    /// Writes `scene` in this format. A PNG has two pixels to the point, to stay sharp on a slide.
    pub(crate) fn write(self, scene: &Scene, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Svg => write!(out, "{}", Svg(scene)),
            Self::Png => out.write_all(&rasterise(scene, 2.0)?.encode_png().map_err(io::Error::other)?),
        }
    }
}

/// Writes a looping animation. Each frame is a scene of `size`, and its duration in hundredths of a second.
pub(crate) fn write_gif(
    size: emath::Vec2,
    frames: impl Iterator<Item = (Scene, u16)>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let width = size.x.round() as u16;
    let height = size.y.round() as u16;
    let mut encoder = gif::Encoder::new(out, width, height, &[]).map_err(io::Error::other)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
    for (scene, delay) in frames {
        let frame = gif::Frame::from_rgba_speed(width, height, rasterise(&scene, 1.0)?.data_mut(), 20);
        encoder.write_frame(&gif::Frame { delay, ..frame }).map_err(io::Error::other)?;
    }
    encoder.into_inner().map(drop).map_err(io::Error::other)
}

fn rasterise(scene: &Scene, pixels_per_point: f32) -> io::Result<Pixmap> {
    let tree = usvg::Tree::from_str(&Svg(scene).to_string(), &with_our_fonts()).map_err(io::Error::other)?;
    let pixels = scene.size.round() * pixels_per_point;
    let mut pixmap = Pixmap::new(pixels.x as u32, pixels.y as u32).ok_or(io::ErrorKind::InvalidInput)?;
    resvg::render(&tree, Transform::from_scale(pixels_per_point, pixels_per_point), &mut pixmap.as_mut());
    Ok(pixmap)
}

/// Returns rendering options that try the built-in font first. So every machine renders the same picture,
/// unless the text has a letter that this font lacks.
fn with_our_fonts() -> usvg::Options<'static> {
    let font_resolver = usvg::FontResolver {
        select_font: Box::new(|_, database| id_in(database, Font::BUILT_IN)),
        select_fallback: Box::new(|letter, tried, database| {
            id_in(database, font_for(letter)?).filter(|id| !tried.contains(id))
        }),
    };
    usvg::Options { font_resolver, ..usvg::Options::default() }
}

/// Finds `font` in the renderer's database, and adds it the first time that it is needed.
fn id_in(database: &mut Arc<Database>, font: Font) -> Option<fontdb::ID> {
    let is_font = |face: &&FaceInfo| {
        face.index == font.face
            && matches!(&face.source, Source::Binary(file) if std::ptr::eq((**file).as_ref(), font.file))
    };
    if !database.faces().any(|face| is_font(&face)) {
        Arc::make_mut(database).load_font_source(Source::Binary(Arc::new(font.file)));
    }
    database.faces().find(is_font).map(|face| face.id)
}
