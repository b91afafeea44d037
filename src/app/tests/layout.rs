//! Tests every view and lesson at several screen sizes: no text may overlap or be cut off, and nothing may
//! cover the graph.

use std::collections::BTreeSet;

use egui::{Key, Modifiers, Rect, Shape, Vec2, vec2};
use egui_kittest::kittest::Queryable;

use super::driver::User;
use crate::algorithms::ALGORITHMS;
use crate::app::model::action::{Action, Comparison, Tab};
use crate::app::model::files::Example;
use crate::app::model::lesson::{CourseLesson, LessonCommand};
use crate::app::model::run::Command;
use crate::app::model::study::{RunLength, StudyKind, StudyPlan, StudySize};
use crate::app::model::sweep::{Grid, SweepAxis, values_of};
use crate::app::shell::present::presenting_zoom;
use crate::picture::{Palette, Theme};
use crate::search::{Schedule, Settings};
use crate::text::Language;

const SCREENS: [Vec2; 3] = [vec2(1024.0, 600.0), vec2(1366.0, 768.0), vec2(1920.0, 1080.0)];
const UPRIGHT_PHONE: Vec2 = vec2(390.0, 760.0);

struct Inspector {
    user: User,
    faults: BTreeSet<String>,
}

impl Inspector {
    fn new() -> Self {
        Self { user: User::new(), faults: BTreeSet::new() }
    }

    /// Records the layout faults of the current view at each screen size and zoom, in each language.
    fn check(&mut self, name: &str) {
        self.user.arrange(Action::DismissNotice);
        let is_presenting = self.user.state().is_presenting;
        let zooms = |screen| if is_presenting { vec![presenting_zoom(screen)] } else { vec![1.0, 1.5, 2.0] };
        for language in [Language::Spanish, Language::English] {
            self.user.state_mut().preferences.language = Some(language);
            for (screen, zoom) in SCREENS
                .into_iter()
                .flat_map(|screen| zooms(screen).into_iter().map(move |zoom| (screen, zoom)))
            {
                self.user.harness.set_size(screen / zoom);
                self.user.harness.run_steps(2);
                let mut faults = self.text_faults();
                faults.extend(self.graph_faults(if (screen.x, zoom) == (1366.0, 1.5) { 0.4 } else { 0.15 }));
                self.faults.extend(
                    faults.into_iter().map(|fault| format!("{fault}: {name}, {} at {zoom}", screen.x)),
                );
            }
        }
        self.user.harness.set_size(SCREENS[1]);
        self.user.settle();
    }

    fn check_at(&mut self, size: Vec2, least_share_of_graph: f32, name: &str) {
        self.user.harness.set_size(size);
        self.user.harness.run_steps(3);
        let faults = [self.text_faults(), self.graph_faults(least_share_of_graph)].concat();
        self.faults.extend(faults.into_iter().map(|fault| format!("{fault}: {name}, {size:.0?}")));
    }

    fn text_faults(&self) -> Vec<String> {
        let screen = self.user.harness.ctx.content_rect();
        let mut faults = Vec::new();
        let mut lines: Vec<(Rect, &str)> = Vec::new();
        for clipped in &self.user.harness.output().shapes {
            let Shape::Text(text) = &clipped.shape else { continue };
            let room = clipped.clip_rect.intersect(screen);
            let words = text.galley.text();
            // A node's name can be of any length, so it is no fault if a table shortens one with an ellipsis.
            let nodes = self.user.state().document.instance.nodes();
            let is_shortened = text.galley.elided
                && !nodes.iter().any(|node| node.label().len() > 3 && words.contains(&node.label()));
            for row in text.galley.rows.iter().filter(|row| row.visuals.mesh_bounds.is_positive()) {
                let ink = row.visuals.mesh_bounds.translate(row.pos.to_vec2()).shrink(1.5);
                let ink =
                    ink.rotate_bb(egui::emath::Rot2::from_angle(text.angle)).translate(text.pos.to_vec2());
                // Text above or below the visible area is no fault, since panels scroll vertically. Only text
                // cut off at the sides is out of reach.
                if !ink.y_range().intersects(room.y_range()) {
                    continue;
                }
                if is_shortened
                    || !room.x_range().contains(ink.left())
                    || !room.x_range().contains(ink.right())
                {
                    faults.push(format!("“{words}” is cut off"));
                }
                let ink = ink.intersect(room);
                let under = lines.iter().filter(|(other, _)| ink.is_positive() && other.intersects(ink));
                faults.extend(under.map(|(_, other)| format!("“{words}” overlaps “{other}”")));
                lines.push((ink, words));
            }
        }
        faults
    }

    fn graph_faults(&self, least_share: f32) -> Vec<String> {
        let user = &self.user;
        let mut faults = Vec::new();
        let canvases: Vec<Rect> =
            user.harness.query_all_by_role(egui::Role::Canvas).map(|canvas| canvas.rect()).collect();
        let Some(&canvas) = canvases.first() else {
            let shows_a_study =
                user.state().tab == Tab::Compare && user.state().comparison != Comparison::SideBySide;
            return if shows_a_study { Vec::new() } else { vec!["the graph is gone".to_owned()] };
        };
        let share = canvases.iter().map(Rect::area).sum::<f32>() / user.harness.ctx.content_rect().area();
        if share < least_share {
            faults.push(format!("the graph has {share:.2} of the window"));
        }
        let legend_fill = Palette::of(Theme::Dark).canvas.gamma_multiply(0.88);
        let legend = user.harness.output().shapes.iter().find_map(|clipped| match &clipped.shape {
            Shape::Rect(tile) if tile.fill == legend_fill => Some(tile.rect),
            _ => None,
        });
        let clear = canvas.with_max_y(legend.unwrap().top());
        let is_covered =
            user.node_places().into_iter().any(|place| !clear.contains(canvas.min + place.to_vec2()));
        if is_covered {
            faults.push("a node is covered".to_owned());
        }
        faults
    }

    /// A small window has a single panel with several tabs. This clicks each tab in `pages` and checks its
    /// layout.
    fn check_pages(&mut self, name: &str, pages: &[&str]) {
        for page in pages {
            self.user.harness.set_size(SCREENS[0]);
            self.user.settle();
            self.user.click(page);
            self.check(&format!("{name}, {page}"));
        }
    }

    fn finish(self) {
        assert!(
            self.faults.is_empty(),
            "{} faults:\n{}",
            self.faults.len(),
            Vec::from_iter(self.faults).join("\n")
        );
    }
}

#[test]
fn the_views_fit_every_screen() {
    let mut inspector = Inspector::new();
    inspector.user.wait_for("Proven");
    inspector.check_pages("first view", &["Controls", "Plots"]);
    inspector.user.run_to(3);
    inspector.user.click("Pin run");
    inspector.user.set("Value of Ants", 2.0);
    inspector.user.run_to(3);
    inspector.check("two runs");
    inspector.user.key(Key::ArrowRight);
    inspector.check("a choice");
    inspector.user.key(Key::F5);
    inspector.check("a choice, presented");
    inspector.user.key(Key::Escape);
    inspector.user.press(Modifiers::COMMAND, Key::Num2);
    for tool in ["Explore", "Break", "What if", "Difference", "Beat the colony"] {
        inspector.user.click(tool);
        inspector.user.wait_until(|user| !user.sees("Working…"));
        inspector.check(tool);
    }
    for tab in [Tab::Edit, Tab::Compare] {
        inspector.user.arrange(Action::Show(tab));
        inspector.check(&format!("{tab:?}"));
    }
    inspector.finish();
}

#[test]
fn studies_and_every_algorithm_fit_every_screen() {
    let mut inspector = Inspector::new();
    inspector.user.arrange(Action::OpenExample(Example::ValleyRing));
    for algorithm in ALGORITHMS {
        inspector.user.arrange(Action::Play(Command::Restart(Schedule::new(Settings::of(algorithm)))));
        inspector.user.key(Key::ArrowRight);
        inspector.check_pages(algorithm.name, &["Controls", "This step"]);
    }
    inspector.user.arrange(Action::Show(Tab::Compare));
    let base = Settings::default();
    let size = StudySize { runs: 2, length: RunLength::Iterations(2) };
    let [across, down] = [0, 1].map(|index| {
        let parameter = &base.algorithm().parameters[index];
        SweepAxis { parameter, values: values_of(parameter) }
    });
    for (kind, grid) in [(StudyKind::Repeat, None), (StudyKind::Sweep, Some(Grid { across, down }))] {
        let settings = grid.as_ref().map_or(vec![base; 3], |grid| grid.settings(base));
        inspector.user.arrange(Action::SetComparison(Comparison::Study(kind)));
        inspector.user.arrange(Action::StartStudy(StudyPlan { settings, size, grid }));
        inspector.user.wait_for("Export CSV…");
        inspector.check(&format!("{kind:?}"));
    }
    inspector.finish();
}

#[test]
fn every_page_of_every_lesson_fits_every_screen() {
    let mut inspector = Inspector::new();
    for entry in CourseLesson::all() {
        inspector.user.arrange(Action::OpenLesson(entry.lesson()));
        for page in 0..entry.lesson().pages.len() {
            inspector.user.arrange(Action::InLesson(LessonCommand::GoTo(page)));
            if inspector.user.player().is_running() {
                inspector.user.arrange(Action::Play(Command::Seek(2)));
            }
            // Only Spanish is checked, since its longer words are the harder to fit. The window sizes are the
            // tightest ones and the default.
            inspector.user.state_mut().preferences.language = Some(Language::Spanish);
            let presented = SCREENS[1] / presenting_zoom(SCREENS[1]);
            for (size, is_presenting) in
                [(SCREENS[0] / 1.5, false), (SCREENS[1], false), (UPRIGHT_PHONE, false), (presented, true)]
            {
                inspector.user.state_mut().is_presenting = is_presenting;
                inspector.check_at(size, 0.18, &format!("{} {}", entry.stem, page + 1));
            }
        }
    }
    inspector.finish();
}

#[test]
fn on_an_upright_phone_the_graph_has_the_whole_width() {
    let mut inspector = Inspector::new();
    for tab in [Tab::Watch, Tab::Inspect, Tab::Edit] {
        inspector.user.arrange(Action::Show(tab));
        inspector.check_at(UPRIGHT_PHONE, 0.35, &format!("{tab:?}"));
        assert!(inspector.user.canvas().width() > 0.9 * UPRIGHT_PHONE.x);
    }
    inspector.finish();
}

#[test]
fn on_an_upright_phone_the_speed_is_in_a_menu_and_leaves_the_counter_clear() {
    let mut user = User::new();
    user.harness.set_size(UPRIGHT_PHONE);
    user.run_to(12);
    assert!(user.sees_exactly("12 /") && !user.sees_exactly("Speed"));
    user.click(&t!("step-unit"));
    user.set("Speed", 2.0);
    assert_eq!(user.player().speed.0, 2);
}
