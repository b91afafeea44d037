//! The open lesson, across the top of the window.

use egui::{Align, Layout, Panel, RichText, Ui};

use crate::app::model::action::{Action, Actions, LessonStage};
use crate::app::model::files::Lesson;
use crate::app::widgets::{Icon, IconButton, bold, palette, panel_frame};

#[derive(Default)]
pub(crate) struct LessonBar {
    /// The lesson whose answer is on show.
    revealed: Option<usize>,
}

impl LessonBar {
    pub(crate) fn panel(&mut self, ui: &mut Ui, stage: LessonStage, actions: &mut Actions) {
        let lesson = &Lesson::all()[stage.lesson];
        self.revealed.take_if(|revealed| *revealed != stage.lesson);
        let frame = panel_frame(ui, 14, 7).fill(palette(ui).tint(palette(ui).design, 0.13));
        Panel::top("lesson").resizable(false).frame(frame).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.horizontal(|ui| self.header_ui(ui, lesson, stage, actions));
            let last = if self.revealed.is_some() {
                (t!("lesson-answer"), &lesson.answer)
            } else {
                (t!("lesson-question"), &lesson.question)
            };
            ui.spacing_mut().item_spacing.x = 22.0;
            ui.columns(3, |columns| {
                for (ui, (heading, text)) in columns.iter_mut().zip([
                    (t!("lesson-do"), &lesson.task),
                    (t!("lesson-notice"), &lesson.notice),
                    last,
                ]) {
                    let mut job = egui::text::LayoutJob::default();
                    for part in [
                        bold(format!("{heading}  ")).color(palette(ui).design),
                        RichText::new(text.text()).color(palette(ui).text),
                    ] {
                        part.size(13.5).append_to(
                            &mut job,
                            ui.style(),
                            egui::FontSelection::Default,
                            Align::Center,
                        );
                    }
                    ui.with_layout(Layout::top_down(Align::Min), |ui| ui.label(job));
                }
            });
        });
    }

    fn header_ui(&mut self, ui: &mut Ui, lesson: &Lesson, stage: LessonStage, actions: &mut Actions) {
        ui.label(bold(format!("{}. {}", stage.lesson + 1, lesson.title.text())).size(15.5));
        ui.add_space(10.0);
        ui.spacing_mut().item_spacing.x = 4.0;
        for (setup, facts) in lesson.setups.iter().enumerate() {
            if ui.add(egui::Button::new(facts.label.text()).selected(setup == stage.setup)).clicked() {
                actions.push(Action::OpenLesson(LessonStage { setup, ..stage }));
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if ui.add(IconButton::new(Icon::Close, t!("lesson-close"))).clicked() {
                actions.push(Action::CloseLesson);
            }
            if stage.lesson + 1 < Lesson::all().len() && ui.button(t!("lesson-next")).clicked() {
                actions.push(Action::OpenLesson(LessonStage { lesson: stage.lesson + 1, setup: 0 }));
            }
            if ui
                .button(if self.revealed.is_some() { t!("lesson-hide") } else { t!("lesson-reveal") })
                .clicked()
            {
                self.revealed = self.revealed.xor(Some(stage.lesson));
            }
        });
    }
}
