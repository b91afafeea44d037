//! Buttons whose icons are painted as shapes, so that they do not depend on a font having the glyph.

use egui::{
    Color32, FontId, Pos2, Rect, Response, Role, Sense, Shape, Stroke, StrokeKind, Ui, Vec2, Widget,
    WidgetInfo, vec2,
};

use super::style::{bold_family, palette};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Icon {
    Play,
    Pause,
    Back,
    Forward,
    Reset,
    Fit,
    Untangle,
    Tangle,
    Close,
}

pub(crate) struct IconButton {
    icon: Icon,
    name: String,
    look: Look,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Look {
    /// The button shows the symbol alone, and has its name as a tooltip.
    Bare,
    Named,
    Primary,
}

impl IconButton {
    pub(crate) fn new(icon: Icon, name: String) -> Self {
        Self { icon, name, look: Look::Bare }
    }

    pub(crate) fn named(self) -> Self {
        Self { look: Look::Named, ..self }
    }

    pub(crate) fn primary(self) -> Self {
        Self { look: Look::Primary, ..self }
    }
}

impl Widget for IconButton {
    fn ui(self, ui: &mut Ui) -> Response {
        let palette = palette(ui);
        let primary = self.look == Look::Primary;
        let (ink, font) = if primary {
            (palette.canvas, FontId::new(14.5, bold_family()))
        } else {
            (palette.text, FontId::proportional(14.0))
        };
        let text = ui.painter().layout_no_wrap(self.name.clone(), font, ink);
        let size = match self.look {
            Look::Bare => Vec2::splat(24.0),
            Look::Named => vec2(text.size().x + 42.0, 28.0),
            Look::Primary => vec2((text.size().x + 44.0).max(112.0), 30.0),
        };
        let (rect, response) = ui.allocate_exact_size(size, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), &self.name));

        let visuals = ui.style().interact(&response);
        let fill = match self.look {
            Look::Primary => {
                palette.design.lerp_to_gamma(palette.text, if response.hovered() { 0.25 } else { 0.0 })
            }
            Look::Bare if !response.hovered() => Color32::TRANSPARENT,
            _ => visuals.weak_bg_fill,
        };
        ui.painter().rect(rect, visuals.corner_radius, fill, visuals.bg_stroke, StrokeKind::Inside);
        if self.look == Look::Bare {
            ui.painter().extend(self.icon.shapes(rect.center(), palette.weak_text));
            return response.on_hover_text(self.name);
        }
        let left = rect.center() - vec2(text.size().x / 2.0 + 10.0, 0.0);
        ui.painter().extend(self.icon.shapes(left + vec2(6.0, 0.0), ink));
        ui.painter().galley(left + vec2(20.0, -text.size().y / 2.0), text, ink);
        response
    }
}

impl Icon {
    fn shapes(self, centre: Pos2, ink: Color32) -> Vec<Shape> {
        let at = |(x, y): (f32, f32)| centre + vec2(x, y);
        let triangle =
            |corners: [(f32, f32); 3]| Shape::convex_polygon(corners.map(at).into(), ink, Stroke::NONE);
        let bar = |x: f32, width: f32| {
            Shape::rect_filled(Rect::from_center_size(at((x, 0.0)), vec2(width, 11.0)), 1.0, ink)
        };
        let line = |points: Vec<Pos2>| Shape::line(points, Stroke::new(1.7, ink));
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        match self {
            Self::Play => vec![triangle([(-4.5, -6.0), (6.0, 0.0), (-4.5, 6.0)])],
            Self::Pause => vec![bar(-3.0, 3.5), bar(3.0, 3.5)],
            Self::Forward => vec![triangle([(-5.0, -5.5), (3.0, 0.0), (-5.0, 5.5)]), bar(4.5, 2.0)],
            Self::Back => vec![triangle([(5.0, 5.5), (-3.0, 0.0), (5.0, -5.5)]), bar(-4.5, 2.0)],
            Self::Reset => {
                let arc = (0..=16).map(|step| centre + 5.2 * Vec2::angled(-2.3 + 0.31 * step as f32));
                vec![line(arc.collect()), triangle([(-6.5, -7.0), (-1.0, -1.8), (-6.5, -1.2)])]
            }
            Self::Fit => corners
                .map(|(x, y)| {
                    line([(6.0 * x, 2.0 * y), (6.0 * x, 6.0 * y), (2.0 * x, 6.0 * y)].map(at).into())
                })
                .into(),
            Self::Untangle | Self::Tangle => {
                let order = if self == Self::Untangle { [0, 1, 2, 3] } else { [0, 2, 1, 3] };
                let nodes = order.map(|corner| at((5.0 * corners[corner].0, 5.0 * corners[corner].1)));
                let edges = (0..4).map(|end| {
                    Shape::line_segment([nodes[end], nodes[(end + 1) % 4]], Stroke::new(1.2, ink))
                });
                edges.chain(nodes.map(|node| Shape::circle_filled(node, 2.2, ink))).collect()
            }
            Self::Close => corners.map(|(x, y)| line(vec![centre, at((4.5 * x, 4.5 * y))])).into(),
        }
    }
}
