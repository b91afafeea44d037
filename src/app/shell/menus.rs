//! The menu bar, with the instance's name and the tabs.

use egui::text::LayoutJob;
use egui::{Align, Button, FontId, Key, KeyboardShortcut, Layout, MenuBar, Modifiers, TextFormat, Ui};

use super::handouts::handouts_menu;
use super::shortcuts;
use crate::app::model::action::{Action, Actions, Page, Tab};
use crate::app::model::files::{Example, Output, Preferences, Purpose};
use crate::app::model::lesson::{CourseLesson, LessonCommand, Part};
use crate::app::model::state::State;
use crate::app::widgets::{bold, fits, is_upright, palette, section, within_window};
use crate::formats::DecimalMark;
use crate::graph::Disjoint;
use crate::picture::Theme;
use crate::text::Language;

pub(crate) fn menu_bar(ui: &mut Ui, state: &State, actions: &mut Actions) {
    let mut menus = Menus { state, actions, preferences: state.preferences.clone() };
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        if is_roomy(ui) {
            menus.all(ui);
        } else {
            ui.menu_button(t!("menu"), |ui| menus.all(ui));
        }
        menus.invitation_ui(ui);
        if is_upright(ui) {
            ui.spacing_mut().button_padding.x = 4.0;
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            menus.tabs(ui);
            ui.with_layout(Layout::centered_and_justified(egui::Direction::LeftToRight), |ui| {
                title_ui(ui, state)
            });
        });
    });
    if menus.preferences != state.preferences {
        menus.actions.push(Action::Configure(menus.preferences));
    }
}

struct Menus<'a> {
    state: &'a State,
    actions: &'a mut Actions,
    preferences: Preferences,
}

impl Menus<'_> {
    fn all(&mut self, ui: &mut Ui) {
        type Entries<T> = fn(&mut T, &mut Ui);
        let menus: [(_, Entries<Self>); 5] = [
            (t!("menu-file"), Self::file),
            (t!("menu-edit"), Self::edit),
            (t!("menu-examples"), Self::examples),
            (t!("menu-lessons"), Self::lessons),
            (t!("menu-view"), Self::view),
        ];
        for (name, entries) in menus {
            ui.menu_button(name, |ui| within_window(ui, |ui| entries(self, ui)));
        }
        if ui.button(t!("menu-help")).clicked() {
            self.actions.push(Action::OpenPage(Page::Help));
        }
    }

    fn item(
        &mut self,
        ui: &mut Ui,
        name: String,
        keys: Option<KeyboardShortcut>,
        enabled: bool,
        action: Action,
    ) {
        // The web version shows no shortcut for New or Present, since browsers use those keys to open a
        // window and to reload.
        let keys = keys
            .filter(|keys| self.state.page.is_none() || ![shortcuts::NEW, shortcuts::PRESENT].contains(keys));
        let button =
            Button::new(name).shortcut_text(keys.map(|keys| ui.format_shortcut(&keys)).unwrap_or_default());
        if ui.add_enabled(enabled, button).clicked() {
            self.actions.push(action);
            ui.close();
        }
    }

    fn file(&mut self, ui: &mut Ui) {
        let save = Action::Export;
        self.item(ui, t!("new"), Some(shortcuts::NEW), true, Action::New);
        self.item(ui, t!("generate"), None, true, Action::OpenPage(Page::Generator));
        self.item(ui, t!("open"), Some(shortcuts::OPEN), true, Action::AskPath(Purpose::Open));
        // A web page cannot open a file again by itself, so it has no list of recent files.
        if self.state.page.is_none() {
            self.recent(ui);
        }
        self.item(
            ui,
            t!("import-report"),
            None,
            !self.state.document.report.is_empty(),
            Action::OpenPage(Page::ImportReport),
        );
        ui.separator();
        self.item(ui, t!("save-instance"), Some(shortcuts::SAVE), true, Action::Save);
        self.item(ui, t!("save-instance-as"), Some(shortcuts::SAVE_AS), true, save(Output::Instance, "json"));
        self.item(ui, t!("save-design"), Some(shortcuts::SAVE_DESIGN), true, save(Output::Design, "json"));
        self.item(ui, t!("save-run"), None, true, save(Output::Run, "json"));
        ui.menu_button(t!("export"), |ui| within_window(ui, |ui| self.export(ui)));
        ui.separator();
        if self.state.page.is_some() {
            self.item(ui, t!("link-copy"), None, true, Action::CopyLink);
        } else {
            self.item(ui, t!("quit"), Some(shortcuts::QUIT), true, Action::Quit);
        }
    }

    fn recent(&mut self, ui: &mut Ui) {
        let recent = &self.state.preferences.recent;
        ui.add_enabled_ui(!recent.is_empty(), |ui| {
            ui.menu_button(t!("open-recent"), |ui| {
                for file in recent {
                    let name = file.file_name().unwrap_or_default().display().to_string();
                    self.item(ui, name, None, true, Action::Open(file.clone()));
                }
            })
        });
    }

    fn export(&mut self, ui: &mut Ui) {
        let exports: [(_, _, &[_]); 5] = [
            (t!("export-view"), Output::View, &[("PNG", "png"), ("SVG", "svg")]),
            (t!("export-plot"), Output::Plot, &[("PNG", "png"), ("SVG", "svg"), ("CSV", "csv")]),
            (t!("export-run"), Output::Animation, &[("GIF", "gif")]),
            (
                t!("export-design"),
                Output::Design,
                &[("CSV", "csv"), ("GeoJSON", "geojson"), ("GraphML", "graphml"), ("DOT", "dot")],
            ),
            (
                t!("export-instance"),
                Output::Instance,
                &[("GraphML", "graphml"), ("CSV", "csv"), ("STP", "stp")],
            ),
        ];
        for (what, output, formats) in exports {
            for &(format, extension) in formats {
                self.item(
                    ui,
                    t!("export-as", what = &what, format = format),
                    None,
                    true,
                    Action::Export(output, extension),
                );
            }
            ui.separator();
        }
        handouts_menu(ui, self.actions);
        let mut dark = self.preferences.export_theme == Theme::Dark;
        ui.checkbox(&mut dark, t!("export-dark"));
        self.preferences.export_theme = if dark { Theme::Dark } else { Theme::Light };
        let mut has_comma = self.preferences.decimal_mark() == DecimalMark::Comma;
        if ui.checkbox(&mut has_comma, t!("export-decimal-comma")).changed() {
            self.preferences.decimal_comma = Some(has_comma);
        }
    }

    fn edit(&mut self, ui: &mut Ui) {
        let undo = self.state.undo.next_undo();
        let redo = self.state.undo.next_redo();
        let name = undo.clone().map_or(t!("undo"), |what| t!("undo-step", what = what));
        self.item(ui, name, Some(shortcuts::UNDO), undo.is_some(), Action::Undo);
        let name = redo.clone().map_or(t!("redo"), |what| t!("redo-step", what = what));
        self.item(ui, name, Some(shortcuts::REDO), redo.is_some(), Action::Redo);
        self.item(ui, t!("edit-this"), None, true, Action::Show(Tab::Edit));
    }

    fn examples(&mut self, ui: &mut Ui) {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        for (index, group) in Example::GROUPS.into_iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for &example in group {
                let (name, line) = example.description();
                let mut text = LayoutJob::default();
                text.append(&name, 0.0, TextFormat::simple(FontId::proportional(14.0), palette(ui).text));
                text.append(
                    &format!("\n{line}"),
                    0.0,
                    TextFormat::simple(FontId::proportional(12.0), palette(ui).weak_text),
                );
                if ui.button(text).accessible_name(name).clicked() {
                    self.actions.push(Action::OpenExample(example));
                    ui.close();
                }
            }
        }
    }

    fn lessons(&mut self, ui: &mut Ui) {
        for lessons in CourseLesson::all().chunk_by(|one, next| one.part == next.part) {
            let part = lessons[0].part;
            if part == Part::Puzzles {
                ui.separator();
                ui.menu_button(part.name(), |ui| self.lessons_of_part(ui, lessons));
            } else {
                section(ui, &part.name());
                self.lessons_of_part(ui, lessons);
            }
        }
        if self.state.stage().is_some() {
            self.item(
                ui,
                t!("stage-all-controls"),
                None,
                true,
                Action::InLesson(LessonCommand::Stage(false)),
            );
        }
        self.item(ui, t!("lesson-open"), None, true, Action::AskPath(Purpose::Open));
        self.item(
            ui,
            t!("lesson-write"),
            None,
            self.state.session.is_solvable(),
            Action::OpenPage(Page::LessonEditor),
        );
    }

    fn lessons_of_part(&mut self, ui: &mut Ui, lessons: &[CourseLesson]) {
        ui.spacing_mut().item_spacing.y = 0.0;
        for entry in lessons {
            let tick = if self.preferences.finished_lessons.contains(entry.tick()) { "  ✓" } else { "" };
            self.item(ui, entry.numbered_title() + tick, None, true, Action::OpenLesson(entry.lesson()));
        }
    }

    /// Shows a button that opens the first built-in lesson. It is no longer shown once the user has finished
    /// any lesson.
    fn invitation_ui(&mut self, ui: &mut Ui) {
        let is_wanted = self.state.lesson.is_none() && self.preferences.finished_lessons.is_empty();
        let has_room =
            ui.content_rect().width() > 1000.0 || !is_roomy(ui) && ui.content_rect().width() > 640.0;
        let name = bold(t!("course-invitation")).color(palette(ui).design);
        if is_wanted && has_room && ui.button(name).clicked() {
            self.actions.push(Action::OpenLesson(CourseLesson::all()[0].lesson()));
        }
    }

    fn view(&mut self, ui: &mut Ui) {
        self.item(ui, t!("present"), Some(shortcuts::PRESENT), true, Action::Present(true));
        self.item(ui, t!("fit"), Some(shortcuts::FIT), true, Action::FitView);
        let (name, is_offered) = match self.state.document.shown.offer.name() {
            Some(name) => (name, true),
            None => (t!("untangle"), false),
        };
        self.item(ui, name, Some(shortcuts::UNTANGLE), is_offered, Action::ToggleUntangling);
        let preferences = &mut self.preferences;
        ui.checkbox(&mut preferences.layers.labels, t!("view-labels"));
        ui.checkbox(&mut preferences.side_panel, t!("view-side-panel"));
        ui.checkbox(&mut preferences.plot_panel, t!("view-plot-panel"));
        ui.checkbox(&mut preferences.explanation, t!("view-explanation"));
        ui.separator();
        ui.radio_value(&mut preferences.theme, Theme::Dark, t!("theme-dark"));
        ui.radio_value(&mut preferences.theme, Theme::Light, t!("theme-light"));
        ui.separator();
        ui.radio_value(&mut preferences.language, None, t!("language-system"));
        // Each language names itself, for whoever cannot read the current one.
        ui.radio_value(&mut preferences.language, Some(Language::English), "English");
        ui.radio_value(&mut preferences.language, Some(Language::Spanish), "Español");
        ui.separator();
        let sizes = [
            (t!("zoom-in"), Key::Plus, preferences.zoom + 0.1),
            (t!("zoom-out"), Key::Minus, preferences.zoom - 0.1),
            (t!("zoom-reset"), Key::Num0, 1.0),
        ];
        for (name, key, zoom) in sizes {
            if ui
                .add(
                    Button::new(name)
                        .shortcut_text(ui.format_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, key))),
                )
                .clicked()
            {
                ui.set_zoom_factor(zoom.clamp(0.5, 3.0));
            }
        }
    }

    fn tabs(&mut self, ui: &mut Ui) {
        ui.spacing_mut().button_padding.x = if is_roomy(ui) { 14.0 } else { 7.0 };
        let tabs = [
            (Tab::Watch, t!("tab-watch")),
            (Tab::Inspect, t!("tab-inspect")),
            (Tab::Edit, t!("tab-edit")),
            (Tab::Compare, t!("tab-compare")),
        ];
        for (tab, name) in tabs.into_iter().rev() {
            if ui
                .add(Button::selectable(self.state.tab == tab, bold(&name)))
                .accessible_name(t!("tab-name", name = name))
                .clicked()
            {
                self.actions.push(Action::Show(tab));
            }
        }
    }
}

fn title_ui(ui: &mut Ui, state: &State) {
    let instance = &state.document.instance;
    let name = format!("{}{}", state.document.title(), if state.document.is_unsaved() { " •" } else { "" });
    let size = t!(
        "instance-size",
        nodes = instance.nodes().len(),
        edges = instance.edges().len(),
        terminals = instance.terminals().count()
    );
    let kind = if instance.disjoint() == Disjoint::Node { t!("title-node-disjoint") } else { String::new() };
    let facts = format!("  {size} {kind}");
    let format = |colour| TextFormat::simple(FontId::proportional(13.5), colour);
    let mut title = LayoutJob::single_section(name.clone(), format(palette(ui).text));
    if fits(ui, &format!("{name}{facts}")) {
        title.append(&facts, 0.0, format(palette(ui).weak_text));
    }
    // A long name is shown cut short, as long as enough of it is left to recognise.
    if fits(ui, &name) || ui.available_width() > 260.0 {
        ui.add(egui::Label::new(title).truncate());
    }
}

/// Whether the menus fit side by side with the tabs.
fn is_roomy(ui: &Ui) -> bool {
    ui.content_rect().width() >= 860.0
}
