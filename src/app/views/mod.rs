//! The four views, which keep their own selections until the instance changes under them.

mod compare;
mod edit;
mod inspect;
mod watch;

use std::sync::Arc;

use egui::Ui;

use self::compare::CompareView;
use self::edit::EditView;
use self::inspect::InspectView;
use self::watch::WatchView;
use crate::app::model::action::{Action, Actions, Tab};
use crate::app::model::files::{Output, Purpose};
use crate::app::model::state::State;
use crate::app::widgets::Canvas;
use crate::picture::{Scene, Theme};
use crate::problem::{Design, Instance};
use crate::text::number;

pub(crate) struct Views {
    pub(crate) watch: WatchView,
    pub(crate) inspect: InspectView,
    pub(crate) edit: EditView,
    pub(crate) compare: CompareView,
    pub(crate) canvas: Canvas,
    /// The user's own design as it was last saved.
    saved_design: Option<Design>,
    instance: Arc<Instance>,
    session: u64,
    documents: u64,
}

impl Views {
    pub(crate) fn new(state: &State) -> Self {
        Self {
            watch: WatchView::default(),
            inspect: InspectView::default(),
            edit: EditView::new(&state.document.instance),
            compare: CompareView::default(),
            canvas: Canvas::default(),
            saved_design: None,
            instance: Arc::clone(&state.document.instance),
            session: state.session.id,
            documents: state.documents,
        }
    }

    /// Forgets whatever was about an instance that is no longer the open one.
    pub(crate) fn follow(&mut self, state: &State) {
        if self.documents != state.documents {
            *self = Self::new(state);
        } else if self.session != state.session.id {
            self.watch = WatchView::default();
            self.inspect.inspection =
                self.inspect.inspection.carried_over(&self.instance, &state.document.instance);
            self.compare.forget_results();
            (self.session, self.instance) = (state.session.id, Arc::clone(&state.document.instance));
        }
    }

    /// A view's share of an action, before the state has its own.
    pub(crate) fn notice(&mut self, action: &Action, state: &State) {
        match action {
            Action::FitView => self.canvas.fit(),
            Action::ShowOptimum => self.inspect.inspection.compare_with_optimum(state),
            Action::Undo | Action::Redo => self.edit.deselect(),
            Action::UsePath(Purpose::Save(Output::OwnDesign, _), _) => {
                self.saved_design = self.inspect.inspection.own_design().cloned()
            }
            Action::UsePath(Purpose::Save(Output::Design, _), _)
                if self.design(state) == self.inspect.inspection.own_design() =>
            {
                self.saved_design = self.design(state).cloned();
            }
            _ => {}
        }
    }

    pub(crate) fn has_unsaved_design(&self) -> bool {
        self.inspect.inspection.own_design().is_some_and(|mine| Some(mine) != self.saved_design.as_ref())
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        self.compare.tick(actions);
        match state.tab {
            Tab::Watch => self.watch.ui(ui, state, &mut self.canvas, actions),
            Tab::Inspect => self.inspect.ui(ui, state, &mut self.canvas, actions),
            Tab::Edit => self.edit.ui(ui, state, &mut self.canvas, actions),
            Tab::Compare => self.compare.ui(ui, state, &mut self.canvas, actions),
        }
    }

    /// The design that Inspect shows, or in any other view the colony's best.
    pub(crate) fn design<'a>(&'a self, state: &'a State) -> Option<&'a Design> {
        if state.tab == Tab::Inspect {
            self.inspect.inspection.design(state)
        } else {
            state.session.player.best()
        }
    }

    /// What the canvas shows, in any theme.
    pub(crate) fn scene(&self, state: &State, theme: Theme) -> Option<Scene> {
        let mut drawing = self.canvas.drawing(&state.document, &state.settings, theme);
        match state.tab {
            Tab::Watch => self.watch.draw(state, &mut drawing),
            Tab::Inspect => self.inspect.draw(state, &mut drawing),
            Tab::Edit => EditView::draw(state, &mut drawing),
            Tab::Compare => return self.compare.scene(state, &self.canvas, theme),
        }
        // Away from the window, a picture has to say what it is of.
        let shows_design = state.tab == Tab::Inspect
            || (state.tab == Tab::Watch && state.session.player.current_step().is_none());
        let name = state.document.instance.name();
        drawing.title(&match self.design(state).filter(|_| shows_design) {
            Some(design) => t!("picture-title", name = name, cost = number::cost(design.cost())),
            None => name.to_owned(),
        });
        Some(drawing.finish())
    }
}
