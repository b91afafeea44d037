//! Shows the topmost open dialog, if there is one.

use std::path::{Path, PathBuf};

use egui::{Button, Frame, Id, Key, Modal, ScrollArea, TextEdit, Ui};

use super::generator::{FIRST_RECIPE, generator_ui};
use super::help::help_ui;
use super::import::ImportForm;
use super::lesson_editor::lesson_editor_ui;
use crate::app::model::action::{Action, Actions, Page};
use crate::app::model::files::{Export, Output, Purpose};
use crate::app::model::prompts::Dialog;
use crate::app::model::state::State;
use crate::app::model::study::StudyKind;
use crate::app::views::Views;
use crate::app::widgets::{dialog_width, hint, palette, within_window};
use crate::problem::Recipe;

pub(crate) struct Dialogs {
    recipe: Recipe,
    /// The text typed so far in the dialog that asks for a file's path, while that dialog is on top.
    path: Option<String>,
    /// The import dialog's form, and the memory address of the file contents that it is importing. The
    /// address identifies the file, since it does not change while the dialog is open.
    import: Option<(usize, ImportForm)>,
}

impl Default for Dialogs {
    fn default() -> Self {
        Self { recipe: FIRST_RECIPE, path: None, import: None }
    }
}

impl Dialogs {
    pub(crate) fn ui(&mut self, ui: &Ui, state: &State, views: &Views, actions: &mut Actions) {
        if !matches!(state.dialogs.last(), Some(Dialog::Path(..))) {
            self.path = None;
        }
        if !matches!(state.dialogs.first(), Some(Dialog::Import { .. })) {
            self.import = None;
        }
        let Some(dialog) = state.dialogs.last() else { return };
        let id = Id::unique(("dialog", std::mem::discriminant(dialog)));
        let frame = Frame::popup(ui.style()).inner_margin(18).corner_radius(10);
        let modal = Modal::new(id).frame(frame).show(ui.ctx(), |ui| match dialog {
            Dialog::Page(page) => within_window(ui, |ui| self.page_ui(ui, *page, state, views, actions)),
            Dialog::Path(purpose, proposal) => self.path_ui(ui, purpose, proposal, actions),
            Dialog::Which(exports) => which_ui(ui, exports, actions),
            Dialog::Import { path, source, options } => {
                let address = std::sync::Arc::as_ptr(source).addr();
                if self.import.as_ref().is_some_and(|(known, _)| *known != address) {
                    self.import = None;
                }
                let (_, form) = self.import.get_or_insert_with(|| (address, ImportForm::default()));
                let replacement = form.ui(ui, state, path, source, options, actions);
                let open = replacement.map(|replacement| Action::Replace(Box::new(replacement.clone())));
                buttons_ui(
                    ui,
                    [(t!("import-open"), open), (t!("cancel"), Some(Action::CloseDialog))],
                    false,
                    actions,
                );
            }
            Dialog::Unsaved(next) => {
                let name = &state.document.title();
                let lines = state.unsaved_before(next).into_iter().map(|output| match output {
                    Output::Instance => t!("unsaved-text", name = name),
                    Output::Study(StudyKind::Repeat) => t!("unsaved-study", study = t!("mode-repeat")),
                    Output::Study(StudyKind::Sweep) => t!("unsaved-study", study = t!("mode-sweep")),
                    Output::Handout(_) => t!("unsaved-answers"),
                    Output::Lesson => t!("unsaved-lesson"),
                    _ => t!("unsaved-design", name = name),
                });
                question_ui(ui, t!("unsaved-title"), lines.collect::<Vec<_>>().join("\n"));
                let [save, discard] = [Action::SaveThen, Action::DiscardThen]
                    .map(|answer| Some(answer(Box::new(next.clone()))));
                buttons_ui(
                    ui,
                    [
                        (t!("save"), save),
                        (t!("unsaved-discard"), discard),
                        (t!("cancel"), Some(Action::CloseDialog)),
                    ],
                    true,
                    actions,
                );
            }
            Dialog::Recovery(copy) => {
                question_ui(ui, t!("recovery-title"), t!("recovery-text"));
                let [restore, discard] =
                    [Action::Recover, Action::ForgetRecovery].map(|answer| Some(answer(copy.clone())));
                buttons_ui(
                    ui,
                    [
                        (t!("recovery-restore"), restore),
                        (t!("recovery-discard"), discard),
                        (t!("recovery-later"), Some(Action::CloseDialog)),
                    ],
                    true,
                    actions,
                );
            }
        });
        // A click outside a dialog closes only the help page and the import report. Other dialogs ignore such
        // a click, since a stray one would discard what was entered. Escape closes any dialog.
        if modal.should_close()
            && (!modal.backdrop_response.clicked()
                || matches!(dialog, Dialog::Page(Page::Help | Page::ImportReport)))
        {
            actions.push(Action::CloseDialog);
        }
    }

    fn page_ui(&mut self, ui: &mut Ui, page: Page, state: &State, views: &Views, actions: &mut Actions) {
        match page {
            Page::Generator => {
                let generate = generator_ui(ui, &mut self.recipe).then_some(Action::Generate(self.recipe));
                return buttons_ui(
                    ui,
                    [(t!("generator-go"), generate), (t!("cancel"), Some(Action::CloseDialog))],
                    true,
                    actions,
                );
            }
            Page::LessonEditor => {
                lesson_editor_ui(ui, state, views, actions);
                let save = state.lesson_draft.is_complete().then_some(Action::Export(Output::Lesson, "toml"));
                return buttons_ui(
                    ui,
                    [(t!("editor-save"), save), (t!("close"), Some(Action::CloseDialog))],
                    true,
                    actions,
                );
            }
            Page::Help => help_ui(ui, state.page.is_some()),
            Page::ImportReport => {
                question_ui(ui, t!("import-report"), t!("import-report-text"));
                ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
                    for line in &state.document.report {
                        ui.label(format!("• {}", line.text(state.preferences.language())));
                    }
                });
            }
        }
        buttons_ui(ui, [(t!("close"), Some(Action::CloseDialog))], true, actions);
    }

    fn path_ui(&mut self, ui: &mut Ui, purpose: &Purpose, proposal: &Path, actions: &mut Actions) {
        let saving = matches!(purpose, Purpose::Save(..));
        dialog_width(ui, 560.0);
        ui.heading(purpose.title());
        hint(ui, t!("path-hint"));
        let is_new = self.path.is_none();
        let text = self.path.get_or_insert_with(|| proposal.display().to_string());
        let field =
            ui.add(TextEdit::singleline(text).desired_width(f32::INFINITY)).accessible_name(t!("path"));
        if is_new {
            field.request_focus();
        }
        let typed = expand_home(text.trim().trim_matches(['"', '\'']));
        let is_folder = typed.is_dir();
        let path = purpose.complete(typed);
        let replaces = saving && path.is_file();
        if replaces {
            ui.colored_label(palette(ui).caution, t!("path-exists"));
        }
        let confirm = (!text.trim().is_empty() && !is_folder).then(|| Action::UsePath(purpose.clone(), path));
        if field.lost_focus()
            && ui.input(|input| input.key_pressed(Key::Enter))
            && let Some(confirm) = &confirm
        {
            actions.extend([Action::CloseDialog, confirm.clone()]);
        }
        let name = if replaces {
            t!("path-replace")
        } else if saving {
            t!("save")
        } else {
            t!("import-open")
        };
        buttons_ui(ui, [(name, confirm), (t!("cancel"), Some(Action::CloseDialog))], true, actions);
    }
}

fn which_ui(ui: &mut Ui, exports: &[Export], actions: &mut Actions) {
    dialog_width(ui, 480.0);
    ui.heading(t!("which-title"));
    let choices = exports
        .iter()
        .map(|export| (export.name.clone(), Some(Action::AskPath(Purpose::Save(export.clone())))));
    buttons_ui(ui, choices.chain([(t!("cancel"), Some(Action::CloseDialog))]), true, actions);
}

fn question_ui(ui: &mut Ui, title: String, text: String) {
    dialog_width(ui, 480.0);
    ui.heading(title);
    ui.label(text);
}

/// Shows a dialog's buttons, the first of them as the main button. A button with no action is disabled. If
/// `closing` is set, pressing any button closes the dialog before its action runs.
fn buttons_ui(
    ui: &mut Ui,
    buttons: impl IntoIterator<Item = (String, Option<Action>)>,
    closing: bool,
    actions: &mut Actions,
) {
    // Enter presses the main button, unless some control has the focus or had it a frame ago.
    let is_focus_elsewhere = had_focus(ui);
    let entered = ui.input(|input| input.key_pressed(Key::Enter)) && !is_focus_elsewhere;
    ui.add_space(10.0);
    ui.horizontal_wrapped(|ui| {
        for (index, (name, action)) in buttons.into_iter().enumerate() {
            let button =
                Button::new(name).wrap_mode(egui::TextWrapMode::Extend).min_size(egui::vec2(84.0, 28.0));
            let button = if index == 0 { button.fill(ui.visuals().selection.bg_fill) } else { button };
            let is_pressed = ui.add_enabled(action.is_some(), button).clicked() || (index == 0 && entered);
            if is_pressed && let Some(action) = action {
                if closing && !matches!(action, Action::CloseDialog) {
                    actions.push(Action::CloseDialog);
                }
                actions.push(action);
            }
        }
    });
}

/// Whether some control has the focus, or had it at the last call. Call this in every frame: Enter takes the
/// focus from a text field before the dialog's buttons see the key.
fn had_focus(ui: &Ui) -> bool {
    let id = Id::unique("dialog-focus");
    let now = ui.memory(|memory| memory.focused().is_some());
    ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(id), now)) || now
}

fn expand_home(path: &str) -> PathBuf {
    path.strip_prefix("~/")
        .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
        .unwrap_or_else(|| path.into())
}
