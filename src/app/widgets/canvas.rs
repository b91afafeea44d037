//! The place where a graph is drawn: pan, zoom, hover and drag.

use egui::{CursorIcon, PointerButton, Pos2, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

use super::icons::{Icon, IconButton};
use super::paint::paint;
use crate::app::model::document::Document;
use crate::app::model::files::Preferences;
use crate::graph::{EdgeId, NodeId};
use crate::picture::{Camera, Drawing, Target, Theme};

#[derive(Default)]
pub(crate) struct Canvas {
    /// None until the graph is fitted.
    camera: Option<Camera>,
    size: Vec2,
    dragged: Option<NodeId>,
    /// Whether a second finger has joined the gesture under way, which then only zooms and pans.
    is_pinching: bool,
    /// Set before a frame in which a drag should draw a box, and not move anything.
    pub(crate) wants_box: bool,
    /// Where the box that is being dragged began.
    box_corner: Option<Pos2>,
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
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NodeDrag {
    pub(crate) node: NodeId,
    /// In the world.
    pub(crate) to: Pos2,
    pub(crate) released: bool,
}

impl Canvas {
    pub(crate) fn fit(&mut self) {
        (self.camera, self.dragged) = (None, None);
    }

    /// Brings a node, or the middle of an edge, into view.
    pub(crate) fn reveal(&mut self, document: &Document, target: Target) {
        let (positions, instance) = (document.layout.positions(), &document.instance);
        let point = match target {
            Target::Node(node) => positions[node.index()],
            Target::Edge(edge) => positions[instance.edge(edge).source.index()]
                .lerp(positions[instance.edge(edge).target.index()], 0.5),
        };
        let (mut camera, size) = self.viewpoint(document);
        camera.reveal(point, positions.len(), size);
        self.camera = Some(camera);
    }

    /// An empty drawing of what the canvas last showed.
    pub(crate) fn drawing<'a>(
        &self,
        document: &'a Document,
        preferences: &Preferences,
        theme: Theme,
    ) -> Drawing<'a> {
        let (camera, size) = self.viewpoint(document);
        let mut drawing = Drawing::new(&document.instance, &document.layout, camera, size, theme);
        drawing.labelled = preferences.layers.labels;
        drawing
    }

    pub(crate) fn viewpoint(&self, document: &Document) -> (Camera, Vec2) {
        (self.camera.unwrap_or_else(|| Camera::fitting(&document.layout)), self.size.max(vec2(200.0, 150.0)))
    }

    /// Takes the rest of `ui`. Where edges crowd, `prominence` says which one the pointer means.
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
        self.box_corner.take_if(|_| !response.dragged() && !response.drag_stopped());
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
        let drag = self
            .dragged
            .zip(pointer)
            .filter(|_| (response.dragged() && !may_become_a_pinch(ui)) || released)
            .map(|(node, (_, to))| NodeDrag { node, to, released });
        self.dragged.take_if(|_| released);

        drawing.reserve(fit_button_rect(Rect::from_min_size(Pos2::ZERO, size)));
        let hovered = pointer.and_then(|(pointer, _)| drawing.target_at(pointer, prominence));
        CanvasFrame { drawing, response, hovered, pointer, drag, dragged_box }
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

/// The two fingers of a pinch do not land together, so a node waits a moment before it follows the first.
fn may_become_a_pinch(ui: &Ui) -> bool {
    const SECONDS_BETWEEN_FINGERS: f64 = 0.3;
    ui.input(|input| {
        let is_early = |start: f64| input.time - start < SECONDS_BETWEEN_FINGERS;
        input.any_touches() && input.pointer.press_start_time().is_some_and(is_early)
    })
}

impl CanvasFrame<'_> {
    /// What was clicked: `Some(None)` for empty space.
    #[expect(clippy::option_option, reason = "no click and a click on nothing differ")]
    pub(crate) fn clicked(&self) -> Option<Option<Target>> {
        self.response.clicked().then_some(self.hovered)
    }

    pub(crate) fn finish(self, ui: &mut Ui, canvas: &mut Canvas) {
        let rect = self.response.rect;
        paint(&ui.painter_at(rect), rect.min, self.drawing.finish());
        if ui.place(fit_button_rect(rect), IconButton::new(Icon::Fit, t!("fit"))).clicked() {
            canvas.fit();
        }
    }
}

fn fit_button_rect(canvas: Rect) -> Rect {
    Rect::from_min_size(canvas.right_top() + vec2(-32.0, 8.0), Vec2::splat(24.0))
}
