//! `hormiga render`

use std::path::PathBuf;

use emath::vec2;

use super::failure::Outcome;
use super::{console, input, outputs};
use crate::formats::ImportOptions;
use crate::layout::LayoutKind;
use crate::picture::{Camera, Drawing, ImageFormat, Layout, Theme};
use crate::platform::write_atomically;
use crate::results::SavedDesign;

#[derive(Debug, clap::Args)]
pub(super) struct Render {
    /// The instance
    file: PathBuf,
    /// A design to draw on it
    #[arg(long, value_name = "DESIGN.json")]
    design: Option<PathBuf>,
    /// The picture to write: .svg or .png
    #[arg(long, value_name = "PICTURE")]
    out: PathBuf,
    /// Where the nodes are drawn
    #[arg(long, value_enum, default_value = "given", requires_if("design", "design"))]
    layout: LayoutKind,
    /// The colours
    #[arg(long, value_enum, default_value = "light")]
    theme: Theme,
    /// The width in points; a PNG has two pixels to the point
    #[arg(long, default_value_t = 1100, value_parser = clap::value_parser!(u16).range(300..=6000))]
    width: u16,
    /// The height in points
    #[arg(long, default_value_t = 800, value_parser = clap::value_parser!(u16).range(300..=6000))]
    height: u16,
    /// Print what was written as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    import: ImportOptions,
}

impl Render {
    pub(super) fn run(self) -> Outcome {
        let format = ImageFormat::of(&self.out)?;
        outputs::check([&self.file].into_iter().chain(&self.design), &self.import, [&self.out])?;
        let instance = input::load(&self.file, &self.import)?;
        let saved = self.design.map(|path| SavedDesign::read_sound(&path, &instance)).transpose()?;

        let mut layout = Layout::of(&instance);
        if let (LayoutKind::Design, Some(saved)) = (self.layout, &saved) {
            let edges = saved.design.edge_set();
            let dragged = layout.with_places(&instance, edges, &saved.places);
            layout = dragged.unwrap_or_else(|| layout.untangled_to_the_end(&instance, edges));
        }
        let size = vec2(self.width.into(), self.height.into());
        let mut drawing = Drawing::new(&instance, &layout, Camera::fitting(&layout), size, self.theme);
        drawing.shows_design_costs = saved.is_some();
        drawing.available_edges();
        match &saved {
            Some(SavedDesign { design, .. }) => {
                drawing.design(design.edges(), drawing.pen(4.0, drawing.palette.design), t!("legend-design"));
                drawing.title(&t!(
                    "picture-title",
                    name = instance.name(),
                    cost = instance.design_cost_text(design)
                ));
            }
            None => drawing.title(instance.name()),
        }
        let scene = drawing.finish();
        write_atomically(&self.out, |out| format.write(&scene, out))?;
        if let Some(warning) = format.missing_letters(&scene) {
            console::note(format_args!("warning: {}: {warning}", self.out.display()));
        }
        if self.json {
            console::print_json(
                &serde_json::json!({"out": self.out.display().to_string(), "width": self.width, "height": self.height}),
            )?;
        }
        Ok(())
    }
}
