//! Lays out the Watch view and keeps its animations.

use egui::{CentralPanel, Panel, ScrollArea, Ui};

use super::ant_shares::{self, AntShares};
use super::controls::controls_ui;
use super::explanation::Explanation;
use super::moving_ants::MovingAnts;
use super::narration::Narration;
use super::panel::{PanelPage, PanelPages};
use super::plots::Plots;
use super::status::status_strip;
use super::steps::{StepPicture, draw_asked_edge, draw_deposit, draw_told};
use super::welcome::welcome_ui;
use crate::algorithms::colony::parameters::{ANTS, RHO};
use crate::app::model::action::{Action, Actions};
use crate::app::model::files::Slide;
use crate::app::model::lesson::View;
use crate::app::model::run::{CurrentStep, EdgeValues, Follow, Player, StepKind};
use crate::app::model::state::State;
use crate::app::widgets::{
    Canvas, Narrator, at_least_high, beside_the_graph, draw_lit, draw_search, draw_search_around, gap_text,
    hover_facts, is_compact, panel_frame, side_panel,
};
use crate::graph::EdgeId;
use crate::picture::{Chart, Drawing, Palette, Scene, Target};
use crate::teaching::Quiz;
use crate::text::number;

#[derive(Default)]
pub(crate) struct WatchView {
    plots: Plots,
    explanation: Explanation,
    moving_ants: MovingAnts,
    /// The id of the session whose ants are in `moving_ants`.
    session_of_ants: Option<u64>,
    shares: AntShares,
    /// The pheromone levels as drawn. They approach the true levels gradually, so that changes are animated.
    eased: Vec<f64>,
    pages: PanelPages,
}

const EASING_SECONDS: f32 = 0.16;

impl WatchView {
    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        self.animate(ui, state);
        self.shares.update(ui.ctx(), state);
        if self.panels(ui, state, canvas, actions) {
            let middle = CentralPanel::no_frame().frame(panel_frame(ui, 14, 8));
            middle.show(ui, |ui| {
                at_least_high(ui, Plots::least_height(state), |ui| self.plots.ui(ui, state, actions))
            });
        } else {
            CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
        }
    }

    pub(crate) fn picked_edge(&self) -> Option<EdgeId> {
        self.plots.edge
    }

    pub(crate) fn graph_ui(
        &mut self,
        ui: &mut Ui,
        state: &State,
        canvas: &mut Canvas,
        actions: &mut Actions,
    ) {
        self.animate(ui, state);
        self.shares.update(ui.ctx(), state);
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, actions));
    }

    /// Shows the panels around the graph. Returns whether the plots are enlarged, and so have changed places
    /// with the graph.
    fn panels(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) -> bool {
        let is_compact = is_compact(ui);
        side_panel(ui, "controls", 260.0, state.preferences.side_panel && !is_compact, |ui| {
            controls_ui(ui, state, actions)
        });
        status_strip(ui, state, actions);
        let pages = self.pages.update(state, is_compact);
        // Enlarged plots take the graph's place, but not while the panel explains a step on the graph.
        let is_swapped = self.plots.is_enlarged
            && pages.contains(&PanelPage::Plots)
            && matches!(self.pages.chosen, PanelPage::Plots | PanelPage::Controls)
            && !is_fresh(state);
        if !pages.is_empty() {
            let panel = if is_compact {
                beside_the_graph(ui, Panel::right("only"), "only", 384.0)
            } else {
                Panel::right("insight").resizable(true).default_size(384.0).size_range(372.0..=900.0)
            };
            panel.frame(panel_frame(ui, 14, 8)).show(ui, |ui| {
                ui.take_available_width();
                self.pages.tabs_ui(ui, &pages);
                if is_swapped && self.pages.chosen == PanelPage::Plots {
                    self.canvas_ui(ui, state, canvas, actions);
                } else {
                    self.page_ui(ui, state, actions);
                }
            });
        }
        is_swapped
    }

    pub(crate) fn draw(&self, state: &State, drawing: &mut Drawing<'_>) {
        let player = &state.session.player;
        let layers = state.preferences.layers;
        let levels = player.edge_values().levels;
        let eased = if self.eased.len() == levels.len() { &self.eased } else { levels };
        let eased = EdgeValues { levels: eased, ..player.edge_values() };
        if let Some(edge) = self.plots.edge {
            drawing.highlight(Target::Edge(edge), drawing.palette.text);
        }
        draw_lit(state, drawing);
        draw_asked_edge(drawing, player.quiz().and_then(Quiz::edge));
        match player.current_step() {
            None if state.stage().is_some_and(|open| open.view() == View::Trails) => {
                drawing.plain_trails(eased.levels);
                self.moving_ants.draw_ants(drawing, 1.7);
                self.moving_ants.draw_key(0, drawing);
            }
            Some(current_step) if let Some(step) = current_step.told() => {
                let pheromone = if layers.pheromone { player.search().pheromone() } else { None };
                draw_told(drawing, step, pheromone);
            }
            Some(current_step) if current_step.ant().is_some() && layers.ants => {
                let picture = StepPicture {
                    current_step,
                    progress: player.progress(),
                    lit: self.explanation.lit,
                    pheromone: if layers.pheromone { Some(levels) } else { None },
                };
                if player.follow == Follow::AllAtOnce {
                    picture.draw_other_ants(drawing);
                }
                picture.draw(drawing);
            }
            Some(current_step) if current_step.step == StepKind::Deposit => {
                draw_deposit(drawing, current_step);
                draw_search(drawing, layers, eased, None);
            }
            Some(_) if layers.ants => draw_search(drawing, layers, eased, None),
            Some(_) => draw_search(drawing, layers, eased, player.best()),
            None => {
                if layers.ants {
                    self.moving_ants.draw(drawing);
                }
                let shares = |drawing: &mut Drawing<'_>| self.shares.draw(state, drawing);
                if ant_shares::is_on(state) {
                    draw_search_around(drawing, layers, eased, player.best(), Some(&shares));
                } else {
                    draw_search(drawing, layers, eased, player.best());
                }
                if layers.ants {
                    self.moving_ants.draw_key(player.settings().find(&ANTS).unwrap_or(0.0) as usize, drawing);
                }
            }
        }
        if player
            .current_step()
            .is_some_and(|current| matches!(current.step, StepKind::Evaporate | StepKind::Deposit))
            && layers.pheromone
        {
            drawing.tag_pheromone(drawing.instance.graph().edge_ids(), &true_levels(player));
        }
        if let Some(infeasible) = state.session.infeasible() {
            drawing.blocking_cut(infeasible);
        }
    }

    pub(crate) fn second_chart(&self, state: &State, palette: &Palette) -> Option<Chart> {
        self.plots.second_chart(state, palette)
    }

    pub(crate) fn slide(&self, slide: Slide, state: &State) -> Option<Scene> {
        Explanation::slide(slide, state, self.plots.edge)
    }

    fn page_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        let page = self.pages.chosen;
        if page != PanelPage::Step {
            self.explanation.lit = None;
        }
        if page == PanelPage::Plots && !is_fresh(state) {
            return at_least_high(ui, Plots::least_height(state), |ui| self.plots.ui(ui, state, actions));
        }
        ScrollArea::vertical().id_salt(page as u8).auto_shrink(false).show(ui, |ui| match page {
            PanelPage::Controls => controls_ui(ui, state, actions),
            PanelPage::Step => self.explanation.ui(ui, state, self.plots.edge, actions),
            PanelPage::Plots => welcome_ui(ui, actions),
        });
    }

    fn canvas_ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let player = &state.session.player;
        let levels = true_levels(player);
        let mut surface =
            canvas.begin(ui, &state.document, &state.preferences, |edge| levels[edge.index()] as f32);
        if let Some(drag) = surface.drag {
            actions.push(Action::MoveInPicture(drag.node, drag.to));
        } else if let Some(target) = surface.hovered {
            surface.drawing.highlight(target, surface.drawing.palette.weak_text);
            hover_facts(
                &surface.response,
                &state.document.instance,
                target,
                Some(EdgeValues { levels: &levels, ..player.edge_values() }),
            );
        }
        if let Some(target) = surface.clicked() {
            self.plots.select(target.and_then(Target::edge));
            // Clicking an edge opens its pheromone plot, except during the pheromone update, when the
            // explanation shows that edge's numbers instead.
            if self.plots.edge.is_some() && player.current_step().is_none_or(|step| step.ant().is_some()) {
                self.pages.chosen = PanelPage::Plots;
            }
        }
        self.draw(state, &mut surface.drawing);
        surface.finish(ui, canvas);
    }

    fn animate(&mut self, ui: &Ui, state: &State) {
        let player = &state.session.player;
        let seconds = ui.input(|input| input.stable_dt).min(0.1);
        let ants_are_moving =
            player.is_running() && player.sample().is_some() && state.preferences.layers.ants;
        // When a run ends on a lesson page about pheromone trails, the ants stay drawn on the winning trail.
        let ants_stay = state.stage().is_some_and(|open| open.view() == View::Trails)
            && player.is_at_limit()
            && self.session_of_ants == Some(state.session.id);
        if !ants_stay {
            self.session_of_ants = Some(state.session.id);
            self.moving_ants.advance(
                player.sample(),
                if ants_are_moving { seconds } else { 0.0 },
                state.document.instance.graph(),
                &state.document.layout,
            );
        }

        let levels = true_levels(player);
        if self.eased.len() != levels.len() {
            self.eased = levels.to_vec();
        }
        // When the user steps through the pheromone update, it is animated more slowly, to be easy to follow.
        let slowness = if player.current_step().is_some() { 2.5 } else { 1.0 };
        let share = f64::from(1.0 - (-seconds / (slowness * EASING_SECONDS)).exp());
        let mut easing = false;
        for (shown, &level) in self.eased.iter_mut().zip(levels.iter()) {
            *shown = if (level - *shown).abs() < 0.004 { level } else { *shown + (level - *shown) * share };
            easing |= *shown != level;
        }
        if easing || ants_are_moving || (player.current_step().is_some() && player.progress() < 1.0) {
            ui.request_repaint();
        }
    }
}

/// Whether nothing has been run or pinned yet and no lesson is open. A welcome text then replaces the plots.
fn is_fresh(state: &State) -> bool {
    let player = &state.session.player;
    !player.has_run() && !player.is_running() && state.session.pins.is_empty() && state.lesson.is_none()
}

impl Narrator for WatchView {
    fn sentence(&self, state: &State) -> (String, String) {
        let player = &state.session.player;
        if let Some(best) = player.best()
            && player.current_step().is_none()
        {
            let gap = state.proof().map(|proof| gap_text(best.cost(), proof).0).filter(|gap| !gap.is_empty());
            let cost = [number::cost(best.cost())].into_iter().chain(gap).collect::<Vec<_>>().join(", ");
            return (
                state.document.title(),
                t!("present-best", iteration = player.iterations(), cost = cost),
            );
        }
        let Narration { heading, sentence } = Narration::of(player, &state.document.instance);
        (heading, sentence)
    }

    fn details_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        self.explanation.staged_ui(ui, state, self.plots.edge, actions);
    }
}

/// Returns the pheromone levels at the current step, including its evaporation or deposit unless a quiz hides
/// the outcome.
fn true_levels(player: &Player) -> std::borrow::Cow<'_, [f64]> {
    let levels = player.edge_values().levels;
    match player.current_step() {
        Some(current_step) if current_step.is_hidden() => levels.into(),
        Some(CurrentStep { step: StepKind::Evaporate, trace, .. }) => {
            levels.iter().map(|tau| (1.0 - trace.settings.get(&RHO)) * tau).collect()
        }
        Some(CurrentStep { step: StepKind::Deposit, trace, .. }) => trace.after.edge_values(),
        _ => levels.into(),
    }
}
