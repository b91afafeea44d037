//! The area in which a graph is drawn, with panning, zooming, hovering and dragging.

use egui::{
    Align2, CursorIcon, PointerButton, Pos2, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo, vec2,
};

use super::icons::{Icon, IconButton};
use super::paint::paint;
use super::room::text_width;
use crate::app::model::action::{Action, Actions};
use crate::app::model::document::Document;
use crate::app::model::files::Preferences;
use crate::app::model::untangling::Offer;
use crate::graph::{EdgeId, NodeId};
use crate::picture::{Camera, Drawing, Target, Theme};

#[derive(Default)]
pub(crate) struct Canvas {
    /// The part of the graph's plane that is in view. If `None`, the next frame fits the whole graph in view.
    camera: Option<Camera>,
    size: Vec2,
    dragged: Option<NodeId>,
    /// Whether a second finger has joined the current touch gesture. If so, the gesture only zooms and pans.
    is_pinching: bool,
    /// Whether a drag draws a selection box instead of moving things. A view sets this before the frame.
    pub(crate) wants_box: bool,
    /// The corner at which the user began to drag the selection box.
    box_corner: Option<Pos2>,
    /// How many animated changes of layout had begun by the last frame. A higher count in the document means
    /// that a new one has begun.
    departures: u64,
    /// The camera at the start of an animated change of layout. It is `None` once the animation has ended.
    left_behind: Option<Camera>,
    /// The actions that the canvas's own buttons ask for.
    pub(crate) actions: Actions,
}

/// The canvas during one frame. A view adds to `drawing`, then calls [`CanvasFrame::finish`].
pub(crate) struct CanvasFrame<'a> {
    pub(crate) drawing: Drawing<'a>,
    pub(crate) response: Response,
    pub(crate) hovered: Option<Target>,
    /// The pointer's position, first in canvas coordinates and then in the graph's own (world) coordinates.
    pub(crate) pointer: Option<(Pos2, Pos2)>,
    pub(crate) drag: Option<NodeDrag>,
    /// The selection box that is being dragged, in canvas coordinates.
    pub(crate) dragged_box: Option<Rect>,
    offer: Offer,
    /// Whether the Untangle button, which lays the design out anew, shows its name beside its icon.
    pub(crate) names_its_button: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NodeDrag {
    pub(crate) node: NodeId,
    /// The position that the node is dragged to, in the graph's own (world) coordinates.
    pub(crate) to: Pos2,
    pub(crate) released: bool,
}

impl Canvas {
    pub(crate) fn fit(&mut self) {
        self.camera = None;
        self.dragged = None;
    }

    /// Brings a node, or the middle of an edge, into view.
    pub(crate) fn reveal(&mut self, document: &Document, target: Target) {
        let positions = document.picture().positions();
        let instance = &document.instance;
        let point = match target {
            Target::Node(node) => positions[node.index()],
            Target::Edge(edge) => positions[instance.edge(edge).source.index()]
                .lerp(positions[instance.edge(edge).target.index()], 0.5),
        };
        let (mut camera, size) = self.viewpoint(document);
        camera.reveal(point, positions.len(), size);
        self.camera = Some(camera);
    }

    /// Returns an empty drawing with the canvas's latest camera and size.
    pub(crate) fn drawing<'a>(
        &self,
        document: &'a Document,
        preferences: &Preferences,
        theme: Theme,
    ) -> Drawing<'a> {
        let (camera, size) = self.viewpoint(document);
        let mut drawing = Drawing::new(&document.instance, document.picture(), camera, size, theme);
        drawing.labelled = preferences.layers.labels;
        drawing
    }

    pub(crate) fn viewpoint(&self, document: &Document) -> (Camera, Vec2) {
        (
            self.camera.unwrap_or_else(|| Camera::fitting(document.picture())),
            self.size.max(vec2(200.0, 150.0)),
        )
    }

    /// Begins a frame of the canvas, which fills the rest of `ui`. If several edges are near the pointer,
    /// `prominence` decides which one counts as hovered.
    pub(crate) fn begin<'a>(
        &mut self,
        ui: &mut Ui,
        document: &'a Document,
        preferences: &Preferences,
        prominence: impl Fn(EdgeId) -> f32,
    ) -> CanvasFrame<'a> {
        let (rect, response) = ui.allocate_exact_size(ui.available_size(), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, t!("graph")));
        self.size = rect.size();
        let local = |point: Pos2| point - rect.min.to_vec2();
        let pointer = response.interact_pointer_pos().or(response.hover_pos()).map(local);
        self.dragged = self.dragged.filter(|node| node.index() < document.instance.nodes().len());

        self.follow_pinch(ui);

        self.follow_glide(document);
        let (mut camera, size) = self.viewpoint(document);
        if let Some(pointer) = pointer {
            let factor = ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta().y / 300.0).exp());
            if factor != 1.0 {
                camera.zoom(factor, pointer, size);
            }
        }
        let wants_box = std::mem::take(&mut self.wants_box);
        if wants_box && !self.is_pinching && response.drag_started_by(PointerButton::Primary) {
            self.box_corner = ui.input(|input| input.pointer.press_origin()).map(local);
        }
        if !response.dragged() && !response.drag_stopped() {
            self.box_corner = None;
        }
        let dragged_box =
            self.box_corner.zip(pointer).map(|(corner, pointer)| Rect::from_two_pos(corner, pointer));
        if response.dragged()
            && !response.drag_started()
            && self.dragged.is_none()
            && self.box_corner.is_none()
        {
            camera.pan(response.drag_delta(), size);
            ui.set_cursor_icon(CursorIcon::Grabbing);
        }
        self.camera = Some(camera);

        let mut drawing = self.drawing(document, preferences, preferences.theme);
        if response.drag_started_by(PointerButton::Primary)
            && self.box_corner.is_none()
            && !self.is_pinching
            && let Some(origin) = ui.input(|input| input.pointer.press_origin())
            && let Some(Target::Node(node)) = drawing.target_at(local(origin), |_| 0.0)
        {
            self.dragged = Some(node);
        }
        let pointer = pointer.map(|pointer| (pointer, camera.screen_from_world(size).inverse() * pointer));
        let released = response.drag_stopped();
        let is_moving = (response.dragged() && !may_become_a_pinch(ui)) || released;
        let drag = match (self.dragged, pointer) {
            (Some(node), Some((_, to))) if is_moving => Some(NodeDrag { node, to, released }),
            _ => None,
        };
        if released {
            self.dragged = None;
        }

        drawing.reserve(fit_button_rect(Rect::from_min_size(Pos2::ZERO, size)));
        let hovered = pointer.and_then(|(pointer, _)| drawing.target_at(pointer, prominence));
        CanvasFrame {
            drawing,
            response,
            hovered,
            pointer,
            drag,
            dragged_box,
            offer: document.shown.offer,
            names_its_button: false,
        }
    }

    /// While the nodes are animated to a new layout, moves the camera gradually to fit that whole layout.
    fn follow_glide(&mut self, document: &Document) {
        if self.departures != document.shown.departures {
            self.departures = document.shown.departures;
            self.left_behind = Some(self.viewpoint(document).0);
        }
        if let Some(start) = self.left_behind {
            self.camera = Some(Camera::fitting(document.picture()).towards(start, document.shown.way_left));
        }
        if document.shown.way_left == 0.0 {
            self.left_behind = None;
        }
    }

    fn follow_pinch(&mut self, ui: &Ui) {
        if ui.input(|input| input.multi_touch().is_some()) {
            self.is_pinching = true;
            self.dragged = None;
            self.box_corner = None;
        } else if ui.input(|input| !input.any_touches()) {
            self.is_pinching = false;
        }
    }
}

/// Whether a touch is so recent that a second finger may still join it. The two fingers of a pinch do not
/// land together, so dragging a node starts only after a short delay.
fn may_become_a_pinch(ui: &Ui) -> bool {
    const SECONDS_BETWEEN_FINGERS: f64 = 0.3;
    ui.input(|input| {
        let is_early = |start: f64| input.time - start < SECONDS_BETWEEN_FINGERS;
        input.any_touches() && input.pointer.press_start_time().is_some_and(is_early)
    })
}

impl CanvasFrame<'_> {
    /// What was clicked in this frame. A click on empty space gives `Some(None)`.
    #[expect(clippy::option_option, reason = "no click and a click on nothing differ")]
    pub(crate) fn clicked(&self) -> Option<Option<Target>> {
        self.response.clicked().then_some(self.hovered)
    }

    pub(crate) fn finish(mut self, ui: &mut Ui, canvas: &mut Canvas) {
        let rect = self.response.rect;
        let untangle = self.untangle_button(ui);
        if let Some((_, place)) = &untangle {
            self.drawing.reserve(place.translate(-rect.min.to_vec2()));
        }
        paint(&ui.painter_at(rect), rect.min, self.drawing.finish());
        if ui.place(fit_button_rect(rect), IconButton::new(Icon::Fit, t!("fit"))).clicked() {
            canvas.fit();
        }
        if let Some((button, place)) = untangle
            && ui.place(place, button).on_hover_text(t!("untangle-help")).clicked()
        {
            canvas.actions.push(Action::ToggleUntangling);
        }
    }

    /// Returns the Untangle button, which lays the design out anew or undoes that, and its rectangle beside
    /// the Fit button. Returns `None` if the button would have nothing to do.
    fn untangle_button(&self, ui: &Ui) -> Option<(IconButton, Rect)> {
        let name = self.offer.name()?;
        let icon = match self.offer {
            Offer::Nothing | Offer::Untangle => Icon::Untangle,
            Offer::Stop => Icon::Close,
            Offer::PutBack => Icon::Tangle,
        };
        let is_named = (self.names_its_button || self.offer == Offer::Stop)
            && self.response.rect.size().min_elem() > 440.0;
        let size = if is_named { vec2(text_width(ui, &name) + 42.0, 28.0) } else { Vec2::splat(24.0) };
        let place = Align2::RIGHT_CENTER
            .anchor_size(fit_button_rect(self.response.rect).left_center() - vec2(4.0, 0.0), size);
        let button = IconButton::new(icon, name);
        Some((if is_named { button.named() } else { button }, place))
    }
}

fn fit_button_rect(canvas: Rect) -> Rect {
    Rect::from_min_size(canvas.right_top() + vec2(-32.0, 8.0), Vec2::splat(24.0))
}
