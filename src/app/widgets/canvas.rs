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
    /// What part of the world is in view. `None` fits the whole graph at the next frame.
    camera: Option<Camera>,
    size: Vec2,
    dragged: Option<NodeId>,
    /// Whether a second finger has joined the gesture under way, which then only zooms and pans.
    is_pinching: bool,
    /// A view sets this before a frame in which a drag should draw a box, and not move anything.
    pub(crate) wants_box: bool,
    /// Where the box that is being dragged began.
    box_corner: Option<Pos2>,
    /// The count of [`Shown::departures`](crate::app::model::untangling::Shown::departures) at the
    /// last frame.
    departures: u64,
    /// The camera as it was when the nodes set off for another layout, until they have arrived.
    left_behind: Option<Camera>,
    /// The actions that the canvas's own buttons ask for.
    pub(crate) actions: Actions,
}

/// One frame of a canvas. A view adds to `drawing`, then calls [`CanvasFrame::finish`].
pub(crate) struct CanvasFrame<'a> {
    pub(crate) drawing: Drawing<'a>,
    pub(crate) response: Response,
    pub(crate) hovered: Option<Target>,
    /// The pointer in the picture and in the world.
    pub(crate) pointer: Option<(Pos2, Pos2)>,
    pub(crate) drag: Option<NodeDrag>,
    /// The box that is being dragged, in the picture.
    pub(crate) dragged_box: Option<Rect>,
    offer: Offer,
    /// Whether the Untangle button shows its name, and not only its symbol.
    pub(crate) names_its_button: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NodeDrag {
    pub(crate) node: NodeId,
    /// Where the node is dragged to, in the world.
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

    /// An empty drawing with the camera and the size that the canvas last had.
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

    /// Begins a frame of the canvas, which takes the rest of `ui`. Where edges crowd, `prominence`
    /// says which one the pointer means.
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
        self.dragged.take_if(|node| node.index() >= document.instance.nodes().len());

        self.follow_pinch(ui);

        self.follow_glide(document);
        let (mut camera, size) = self.viewpoint(document);
        if let Some(pointer) = pointer {
            let factor = ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta().y / 300.0).exp());
            if factor != 1.0 {
                camera.zoom(factor, pointer, size);
            }
        }
        if std::mem::take(&mut self.wants_box)
            && !self.is_pinching
            && response.drag_started_by(PointerButton::Primary)
        {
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

    /// Moves the camera while the nodes glide to another layout, until it holds them all.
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

/// Whether a touch is so recent that a second finger may still join it. The two fingers of a pinch
/// do not land together, so a node waits a moment before it follows the first.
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

    /// The Untangle button and its rectangle, beside the Fit button, if it has anything to offer.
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
