//! Fonts, sizes and the two themes.

use std::sync::Arc;

use egui::epaint::text::{FallbackRequest, FontInsert, VariationCoords};
use egui::text::LayoutJob;
use egui::{
    Align, Color32, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, FontTweak, Frame, Margin,
    RichText, Stroke, TextFormat, TextStyle, Ui, Visuals, vec2,
};

use crate::picture::{FONT, Palette, Theme, font_for};

pub(crate) fn install_style(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::default();
    let fallbacks = [&fonts.families[&FontFamily::Proportional][..], &["Hack".to_owned()]].concat();
    for (name, family, weight) in
        [("Inter", FontFamily::Proportional, 420.0), ("Inter Bold", bold_family(), 620.0)]
    {
        let tweak = FontTweak { coords: VariationCoords::new([(b"wght", weight)]), ..FontTweak::default() };
        fonts.font_data.insert(name.to_owned(), Arc::new(FontData::from_static(FONT).tweak(tweak)));
        fonts.families.insert(family, [&[name.to_owned()], &fallbacks[..]].concat());
    }
    ctx.set_fonts(fonts);
    ctx.add_font_provider(Arc::new(system_font));
    ctx.set_visuals_of(egui::Theme::Dark, visuals(Theme::Dark));
    ctx.set_visuals_of(egui::Theme::Light, visuals(Theme::Light));
    ctx.all_styles_mut(|style| {
        style.text_styles.extend([
            (TextStyle::Small, FontId::proportional(12.0)),
            (TextStyle::Body, FontId::proportional(14.0)),
            (TextStyle::Button, FontId::proportional(14.0)),
            (TextStyle::Heading, FontId::new(17.0, bold_family())),
        ]);
        style.spacing.item_spacing = vec2(8.0, 6.0);
        style.spacing.button_padding = vec2(9.0, 3.0);
        style.spacing.interact_size = vec2(44.0, 24.0);
        style.spacing.slider_rail_height = 5.0;
        style.spacing.icon_width = 16.0;
        style.spacing.tooltip_width = 340.0;
        style.spacing.scroll = egui::style::ScrollStyle::thin();
        style.interaction.selectable_labels = false;
    });
}

/// Finds a font of the system for a letter that the built-in fonts lack.
fn system_font(request: &FallbackRequest<'_>) -> Option<FontInsert> {
    let font = font_for(request.cluster.chars().next()?)?;
    let data = FontData::from_blob(Arc::new(font.file), font.face);
    Some(FontInsert::new(&format!("System {}", font.number), data, Vec::new()))
}

fn visuals(theme: Theme) -> Visuals {
    let palette = Palette::of(theme);
    let (mut visuals, slate) = match theme {
        Theme::Dark => (Visuals::dark(), Color32::from_rgb(150, 175, 225)),
        Theme::Light => (Visuals::light(), Color32::from_rgb(40, 70, 120)),
    };
    let shade = |strength| palette.tint(slate, strength);
    visuals.panel_fill = shade(0.055);
    visuals.window_fill = shade(0.07);
    visuals.faint_bg_color = shade(0.11);
    visuals.extreme_bg_color = palette.canvas;
    visuals.window_stroke = Stroke::new(1.0, shade(0.25));
    visuals.weak_text_color = Some(palette.weak_text);
    visuals.warn_fg_color = palette.caution;
    visuals.error_fg_color = palette.bad;
    visuals.selection.bg_fill = palette.tint(palette.design, if theme == Theme::Dark { 0.48 } else { 0.34 });
    visuals.selection.stroke = Stroke::new(1.0, palette.text);
    visuals.slider_trailing_fill = true;
    visuals.handle_shape = egui::style::HandleShape::Circle;
    visuals.indent_has_left_vline = false;
    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, 0.055),
        (&mut widgets.inactive, 0.16),
        (&mut widgets.hovered, 0.25),
        (&mut widgets.active, 0.3),
        (&mut widgets.open, 0.22),
    ];
    for (state, strength) in states {
        state.bg_fill = shade(strength);
        state.weak_bg_fill = shade(strength);
        state.fg_stroke.color = palette.text;
        state.corner_radius = CornerRadius::same(5);
        state.expansion = 0.0;
    }
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, shade(0.17));
    widgets.hovered.bg_stroke = Stroke::new(1.0, shade(0.45));
    widgets.active.bg_stroke = Stroke::new(1.0, palette.design);
    visuals
}

pub(crate) fn palette(ui: &Ui) -> &'static Palette {
    Palette::of(if ui.visuals().dark_mode { Theme::Dark } else { Theme::Light })
}

pub(crate) fn panel_frame(ui: &Ui, across: i8, down: i8) -> Frame {
    Frame::new().fill(ui.visuals().panel_fill).inner_margin(Margin::symmetric(across, down))
}

pub(super) fn bold_family() -> FontFamily {
    FontFamily::Name("bold".into())
}

pub(crate) fn bold(text: impl Into<String>) -> RichText {
    RichText::new(text).family(bold_family())
}

/// Lays out a formula as text, with each `^{…}` set as a superscript.
pub(crate) fn math(formula: &str, colour: Color32) -> LayoutJob {
    let level = TextFormat::simple(FontId::proportional(14.5), colour);
    let raised = TextFormat { valign: Align::TOP, ..TextFormat::simple(FontId::proportional(10.5), colour) };
    let mut job = LayoutJob::default();
    for (index, part) in formula.split("^{").enumerate() {
        let (exponent, rest) = match part.split_once('}') {
            Some(halves) if index > 0 => halves,
            _ => ("", part),
        };
        job.append(exponent, 0.5, raised.clone());
        job.append(rest, 0.0, level.clone());
    }
    job
}
