//! Lays out the Edit view and turns clicks into edits.

use egui::{Button, CentralPanel, Key, Modifiers, Pos2, Ui, Vec2};

use super::properties;
use super::selection::Selection;
use crate::app::model::action::{Action, Actions, Page, Tab};
use crate::app::model::edit::Edit;
use crate::app::model::run::Command;
use crate::app::model::state::State;
use crate::app::widgets::{
    Canvas, CanvasFrame, Icon, IconButton, NodeDrag, card, edge_picker, hint, hover_facts, node_picker,
    palette, section, side_panel, steady, text_width,
};
use crate::graph::{EdgeId, NodeId};
use crate::picture::{Drawing, Target};
use crate::problem::Instance;

/// At most this many selected nodes and edges are highlighted, since more would slow the drawing down.
const MOST_HIGHLIGHTED: usize = 20_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Tool {
    #[default]
    Select,
    Box,
    Terminal,
    Steiner,
    Edge,
    Delete,
}

pub(crate) struct EditView {
    tool: Tool,
    selected: Selection,
    partner: Option<NodeId>,
    /// The node at which the next edge that the user draws will start.
    anchor: Option<NodeId>,
    usual_paths: u32,
    /// The number of required paths in the panel's field, which a button then applies to the selected nodes.
    selection_paths: u32,
}

impl EditView {
    pub(crate) fn new(instance: &Instance) -> Self {
        let tool = if instance.nodes().is_empty() { Tool::Terminal } else { Tool::Select };
        Self {
            tool,
            selected: Selection::default(),
            selection_paths: 2,
            partner: None,
            anchor: None,
            usual_paths: if instance.requirements().highest() == 1 { 1 } else { 2 },
        }
    }

    /// Clears the selection. Deleting, undoing and redoing can renumber nodes and edges, so the selected ids
    /// would otherwise refer to the wrong ones.
    pub(crate) fn deselect(&mut self) {
        self.selected = Selection::default();
        self.anchor = None;
        self.partner = None;
    }

    pub(crate) fn toolbar_ui(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        if ui
            .add_enabled(state.session.is_solvable(), IconButton::new(Icon::Play, t!("edit-solve")).primary())
            .clicked()
        {
            actions.extend([Action::Show(Tab::Watch), Action::FitView, Action::Play(Command::Run)]);
        }
        ui.separator();
        let tools = [
            (Tool::Select, t!("tool-select")),
            (Tool::Box, t!("tool-box")),
            (Tool::Terminal, t!("tool-terminal")),
            (Tool::Steiner, t!("tool-steiner")),
            (Tool::Edge, t!("tool-edge")),
            (Tool::Delete, t!("tool-delete")),
        ];
        let before = self.tool;
        let room: f32 = tools.iter().map(|(_, name)| text_width(ui, name) + 27.0).sum();
        if room < ui.available_width() {
            for (tool, name) in tools {
                if ui.add(Button::new(name).selected(tool == before)).clicked() {
                    self.tool = tool;
                }
            }
        } else {
            let chosen = tools
                .iter()
                .find(|(tool, _)| *tool == before)
                .map(|(_, name)| name.clone())
                .unwrap_or_default();
            let listed = egui::ComboBox::from_id_salt("tool").selected_text(chosen).show_ui(ui, |ui| {
                for (tool, name) in tools {
                    ui.selectable_value(&mut self.tool, tool, name);
                }
            });
            listed.response.accessible_name(t!("edit-tool"));
        }
        if self.tool != before {
            self.anchor = None;
        }
        // A narrow window leaves out the remaining buttons, since the menus offer the same commands.
        if ui.available_width() < 320.0 {
            return;
        }
        ui.separator();
        for (name, enabled, action) in [
            (t!("undo"), state.undo.next_undo().is_some(), Action::Undo),
            (t!("redo"), state.undo.next_redo().is_some(), Action::Redo),
            (t!("generate"), true, Action::OpenPage(Page::Generator)),
        ] {
            if ui.add_enabled(enabled, Button::new(name)).clicked() {
                actions.push(action);
            }
        }
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, actions: &mut Actions) {
        let instance = &state.document.instance;
        self.selected.keep_within(instance);
        self.anchor = self.anchor.filter(|node| node.index() < instance.nodes().len());
        let mut edits = Vec::new();
        side_panel(ui, "edit", 276.0, state.preferences.side_panel, |ui| {
            self.panel_ui(ui, state, canvas, &mut edits)
        });
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, state, canvas, &mut edits));
        if !ui.text_edit_focused() && state.dialogs.is_empty() {
            let wants_to_delete =
                ui.input(|input| input.key_pressed(Key::Delete) || input.key_pressed(Key::Backspace));
            if wants_to_delete && self.selected.len() > 0 {
                edits.push(Edit::Delete(self.selected.targets().collect()));
            }
            if ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::A)) {
                self.selected = Selection::everything(instance);
            }
            if ui.input(|input| input.key_pressed(Key::Escape)) {
                self.anchor = None;
            }
        }
        for edit in edits {
            let shifts_ids = matches!(edit, Edit::Delete(_));
            match edit {
                Edit::AddNode { .. } => {
                    self.selected = Selection::of(Some(Target::Node(NodeId::new(instance.nodes().len()))))
                }
                Edit::AddEdge(..) if self.tool == Tool::Edge => {
                    self.selected = Selection::of(Some(Target::Edge(EdgeId::new(instance.edges().len()))))
                }
                _ => {}
            }
            actions.push(Action::Edit(edit));
            if shifts_ids {
                self.deselect();
                break;
            }
        }
    }

    pub(crate) fn draw(state: &State, drawing: &mut Drawing<'_>) {
        drawing.editable_edges();
        if let Some(infeasible) = state.session.infeasible() {
            drawing.blocking_cut(infeasible);
        }
    }

    fn panel_ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, edits: &mut Vec<Edit>) {
        let instance = &state.document.instance;
        ui.add_space(6.0);
        card(ui, |ui| {
            ui.set_min_height(32.0);
            hint(ui, self.advice());
        });
        section(ui, &t!("edit-selection"));
        let single = self.selected.single();
        ui.scope(|ui| {
            let node = node_picker(
                ui,
                &t!("find-node"),
                instance,
                single.and_then(Target::node),
                instance.graph().node_ids(),
            );
            let edge = edge_picker(
                ui,
                &t!("pick-edge"),
                instance,
                single.and_then(Target::edge),
                instance.graph().edge_ids(),
            );
            if let Some(target) = node.map(Target::Node).or(edge.map(Target::Edge)) {
                self.selected = Selection::of(Some(target));
                canvas.reveal(&state.document, target);
            }
        });
        // The fields' ids depend on the selection, so that a half-typed value is not applied to the next node
        // or edge that is selected.
        steady(ui, &format!("{:?}", self.selected.single()), |ui| match self.selected.single() {
            Some(Target::Node(node)) => {
                properties::node_ui(ui, &state.document, node, &mut self.partner, self.usual_paths, edits)
            }
            Some(Target::Edge(edge)) => properties::edge_ui(ui, instance, edge, edits),
            None if self.selected.len() > 1 => {
                properties::many_ui(ui, instance, &self.selected, &mut self.selection_paths, edits);
                if ui.button(t!("edit-many-delete")).clicked() {
                    edits.push(Edit::Delete(self.selected.targets().collect()));
                }
            }
            None => {
                if ui.button(t!("edit-select-all")).clicked() {
                    self.selected = Selection::everything(instance);
                }
            }
        });
        ui.add_space(6.0);
        properties::feasibility_ui(ui, state);
        steady(ui, "instance", |ui| properties::instance_ui(ui, instance, &mut self.usual_paths, edits));
        if ui.button(t!("edit-add-node")).clicked() {
            let count = instance.nodes().len() as f32;
            let at = Pos2::ZERO + 0.09 * (count % 12.0 + 1.0).sqrt() * Vec2::angled(2.4 * count);
            edits.push(Edit::AddNode {
                at,
                paths: if self.tool == Tool::Terminal { self.usual_paths } else { 0 },
            });
        }
    }

    fn canvas_ui(&mut self, ui: &mut Ui, state: &State, canvas: &mut Canvas, edits: &mut Vec<Edit>) {
        let adds = ui.input(|input| input.modifiers.shift) && matches!(self.tool, Tool::Select | Tool::Box);
        canvas.wants_box = adds || self.tool == Tool::Box;
        let mut surface = canvas.begin(ui, &state.document, &state.preferences, |_| 0.0);
        let palette = palette(ui);
        if surface.drag.is_none()
            && let Some(target) = surface.hovered
        {
            surface
                .drawing
                .highlight(target, if self.tool == Tool::Delete { palette.bad } else { palette.weak_text });
            if self.tool == Tool::Select {
                hover_facts(&surface.response, &state.document.instance, target, None);
            }
        }
        for target in self.selected.targets().take(MOST_HIGHLIGHTED).chain(self.anchor.map(Target::Node)) {
            surface.drawing.select(target, palette.design);
        }
        Self::draw(state, &mut surface.drawing);
        if let (Some(anchor), Some((pointer, _))) = (self.anchor, surface.pointer) {
            surface.drawing.line_to_point(anchor, pointer, surface.drawing.pen(2.0, palette.design).dashed());
        }
        if let Some(area) = surface.dragged_box {
            surface.drawing.selection_box(area);
            if surface.response.drag_stopped() {
                if !adds {
                    self.selected = Selection::default();
                }
                self.selected.add_inside(area, &surface.drawing);
                ui.request_repaint();
            }
        } else if adds && let Some(target) = surface.clicked().flatten() {
            self.selected.toggle(target);
        } else {
            edits.extend(match surface.drag {
                Some(drag) => self.follow_drag(drag, &surface),
                None => self.follow_click(&surface),
            });
        }
        surface.finish(ui, canvas);
    }

    /// Moves the dragged node or, with the tool for edges, joins it to the node on which it is released.
    fn follow_drag(&mut self, drag: NodeDrag, surface: &CanvasFrame<'_>) -> Option<Edit> {
        let NodeDrag { node, to, released } = drag;
        if self.tool != Tool::Edge {
            self.selected = Selection::of(Some(Target::Node(node)));
            let moves_now = released || !properties::is_heavy(surface.drawing.instance);
            return moves_now.then_some(Edit::MoveNode(node, to));
        }
        if !released {
            self.anchor = Some(node);
            return None;
        }
        self.anchor = None;
        let other = surface.hovered?.node()?;
        (other != node).then_some(Edit::AddEdge(node, other))
    }

    fn follow_click(&mut self, surface: &CanvasFrame<'_>) -> Option<Edit> {
        match (self.tool, surface.clicked()?) {
            (Tool::Delete, target) => target.map(|target| Edit::Delete(vec![target])),
            (Tool::Terminal | Tool::Steiner, None | Some(Target::Edge(_))) => Some(Edit::AddNode {
                at: surface.pointer?.1,
                paths: if self.tool == Tool::Terminal { self.usual_paths } else { 0 },
            }),
            (Tool::Edge, Some(Target::Node(node))) => {
                let Some(from) = self.anchor.take() else {
                    self.anchor = Some(node);
                    return None;
                };
                (from != node).then_some(Edit::AddEdge(from, node))
            }
            (_, target) => {
                self.selected = Selection::of(target);
                self.anchor = None;
                None
            }
        }
    }

    fn advice(&self) -> String {
        match self.tool {
            Tool::Select => t!("tool-select-hint"),
            Tool::Box => t!("tool-box-hint"),
            Tool::Terminal => t!("tool-terminal-hint"),
            Tool::Steiner => t!("tool-steiner-hint"),
            Tool::Edge => t!("tool-edge-hint"),
            Tool::Delete => t!("tool-delete-hint"),
        }
    }
}
