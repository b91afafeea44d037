//! Untangling moves the nodes so that one design is easy to read. This module decides whether the document's
//! layout or an untangled layout is drawn, and animates the move between them.

use std::sync::Arc;

use emath::Pos2;

use super::document::Document;
use crate::graph::{Edge, EdgeId, EdgeSet, NodeId};
use crate::picture::Layout;
use crate::platform::Job;
use crate::problem::Instance;
use crate::text::Message;

const GLIDE_SECONDS: f64 = 0.9;
/// The most untangled layouts that are cached. Those in which the user has dragged nodes do not count.
const MOST_REMEMBERED: usize = 8;
/// The opacity of the nodes and edges that a design does not use, in views that still need them.
pub(crate) const FAINT: f32 = 0.6;
/// An opacity that makes unused nodes and edges practically invisible. It replaces 0 while a new design
/// awaits its layout, since at 0 the nodes that only the new design uses would not be drawn at all.
const NEARLY_HIDDEN: f32 = 0.02;

/// What the current view wants the Untangle button to lay out, and how.
#[derive(Clone, Debug, Default)]
pub(crate) struct Subject {
    /// The edges of the designs in the view, if it has any.
    pub(crate) edges: Option<EdgeSet>,
    /// Whether to keep the current layout when `edges` changes. Nodes must not move while the user watches a
    /// run or picks edges.
    pub(crate) holds_layout: bool,
    /// How strongly the unused nodes and edges are drawn, from 0 to 1.
    pub(crate) unused_opacity: f32,
    /// Whether the view is for inspecting a design. Such a view untangles by default if the instance has no
    /// positions.
    pub(crate) is_studied: bool,
}

impl Subject {
    /// Adds `edges` to the edges to lay out. `edge_count` is the number of edges in the instance.
    pub(crate) fn include(&mut self, edges: impl IntoIterator<Item = EdgeId>, edge_count: usize) {
        for edge in edges {
            self.edges.get_or_insert_with(|| EdgeSet::new(edge_count)).insert(edge);
        }
    }
}

/// What a press of the Untangle button would do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Offer {
    #[default]
    Nothing,
    Untangle,
    Stop,
    PutBack,
}

impl Offer {
    pub(crate) fn name(self) -> Option<String> {
        match self {
            Self::Nothing => None,
            Self::Untangle => Some(t!("untangle")),
            Self::Stop => Some(t!("untangle-stop")),
            Self::PutBack => Some(t!("untangle-put-back")),
        }
    }
}

/// What the canvas needs to know about untangling. It is kept in the [`Document`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Shown {
    /// The untangled or moving layout to draw, or `None` to draw the document's own layout.
    pub(super) layout: Option<Arc<Layout>>,
    /// How many times the nodes have started to move to another layout. The canvas watches this count to
    /// notice a new move.
    pub(crate) departures: u64,
    /// How much of the animation between two layouts remains, from 1 at its start to 0 at its end.
    pub(crate) way_left: f32,
    pub(crate) offer: Offer,
}

struct Known {
    instance: Arc<Instance>,
    layout: Arc<Layout>,
    is_dragged: bool,
}

struct Glide {
    from: Arc<Layout>,
    since: f64,
}

#[derive(Default)]
pub(crate) struct Untangling {
    /// Whether the user has switched untangling on or off. While this is `None`, a design is untangled only
    /// in the Inspect tab, and only if the instance has no positions.
    wish: Option<bool>,
    /// The id of the document, and the version of its instance, that the current layout belongs to.
    about: Option<(u64, Arc<Instance>)>,
    /// The cache of untangled layouts, with the newest last.
    known: Vec<Known>,
    job: Option<Job<Option<Layout>>>,
    /// Whether the last layout in `known` has just been computed and has not been considered for display yet.
    has_news: bool,
    /// The untangled layout that is on screen or that the nodes are moving to, with its opacity set. `None`
    /// stands for the document's own layout.
    goal: Option<Arc<Layout>>,
    glide: Option<Glide>,
    shown: Shown,
}

impl Untangling {
    /// Handles a press of the Untangle button, which starts untangling, stops it or puts the nodes back.
    pub(super) fn toggle(&mut self) {
        match self.shown.offer {
            Offer::Nothing => {}
            Offer::Untangle => self.wish = Some(true),
            Offer::Stop | Offer::PutBack => self.wish = Some(false),
        }
    }

    /// Whether a layout is being computed, or the nodes are still moving to one.
    #[cfg(test)]
    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_some() || self.glide.is_some()
    }

    /// Updates the layout that `document` is drawn with. If `subject` is `None`, the document's own layout is
    /// used and nothing is untangled.
    pub(super) fn follow(
        &mut self,
        ctx: &egui::Context,
        now: f64,
        subject: Option<&Subject>,
        document: &mut Document,
    ) -> Result<(), Message> {
        self.follow_document(document);
        let outcome = self.collect(document);
        let is_on = |subject: &&Subject| {
            self.wish.unwrap_or(subject.is_studied && !document.instance.has_positions())
        };
        if let Some(subject) = subject.filter(is_on) {
            self.aim_at(subject, ctx, now, document);
        } else {
            self.job = None;
            self.set_goal(None, now, document);
        }
        if subject.is_none() {
            self.glide = None;
        }
        self.advance(ctx, now, document);
        self.shown.offer = match subject {
            _ if self.goal.is_some() => Offer::PutBack,
            _ if self.job.is_some() => Offer::Stop,
            Some(Subject { edges: Some(_), .. }) => Offer::Untangle,
            _ => Offer::Nothing,
        };
        document.shown = self.shown.clone();
        outcome
    }

    /// Moves `node` in the untangled layout on screen. Returns false, and does nothing, if the layout on
    /// screen is not untangled.
    pub(super) fn move_node(&mut self, node: NodeId, to: Pos2) -> bool {
        let Some(goal) = &mut self.goal else { return false };
        Arc::make_mut(goal).move_node(node, to);
        let layout = Arc::clone(goal);
        if let Some((_, instance)) = self.about.clone() {
            self.remember(Known { instance, layout, is_dragged: true });
        }
        true
    }

    /// Remembers the node positions `places` that were saved with the design of `edges`. Returns false if the
    /// positions do not fit that design.
    pub(super) fn restore(&mut self, document: &Document, edges: &EdgeSet, places: &[Option<Pos2>]) -> bool {
        let Some(layout) = document.layout.with_places(&document.instance, edges, places) else {
            return false;
        };
        self.remember(Known {
            instance: Arc::clone(&document.instance),
            layout: Arc::new(layout),
            is_dragged: true,
        });
        true
    }

    pub(super) fn switch_on(&mut self) {
        self.wish = Some(true);
    }

    /// The layouts of `instance` in which the user has dragged nodes, oldest first.
    pub(crate) fn all_dragged<'a>(&'a self, instance: &'a Instance) -> impl Iterator<Item = &'a Layout> {
        self.known
            .iter()
            .filter(|known| known.is_dragged && have_same_shape(&known.instance, instance))
            .map(|known| &*known.layout)
    }

    /// The untangled layout for exactly `edges`, if the user has dragged nodes in it.
    pub(crate) fn dragged(&self, instance: &Arc<Instance>, edges: &EdgeSet) -> Option<&Arc<Layout>> {
        self.find(instance, edges).filter(|known| known.is_dragged).map(|known| &known.layout)
    }

    /// The untangled layout on show, or the one that the nodes are gliding to.
    pub(crate) fn goal(&self) -> Option<&Arc<Layout>> {
        self.goal.as_ref()
    }

    fn follow_document(&mut self, document: &Document) {
        match &self.about {
            Some((id, instance)) if *id == document.id && Arc::ptr_eq(instance, &document.instance) => return,
            Some((id, _)) if *id == document.id => {}
            _ => self.wish = None,
        }
        self.about = Some((document.id, Arc::clone(&document.instance)));
        if self.shown.layout.take().is_some() {
            self.shown.departures += 1;
        }
        self.job = None;
        self.has_news = false;
        self.goal = None;
        self.glide = None;
    }

    fn collect(&mut self, document: &Document) -> Result<(), Message> {
        let Some(result) = Job::take(&mut self.job) else { return Ok(()) };
        if result.is_err() {
            self.wish = Some(false);
        }
        if let Some(layout) = result? {
            self.remember(Known {
                instance: Arc::clone(&document.instance),
                layout: Arc::new(layout),
                is_dragged: false,
            });
            self.has_news = true;
        }
        Ok(())
    }

    fn aim_at(&mut self, subject: &Subject, ctx: &egui::Context, now: f64, document: &Document) {
        let is_held = subject.holds_layout && self.goal.is_some();
        let wanted = if is_held { None } else { subject.edges.as_ref() };
        let ready = wanted.and_then(|edges| self.find(&document.instance, edges));
        // A design can change faster than it is laid out. The layout of an earlier design is then better than
        // none.
        let newest = if self.has_news && !is_held { self.known.last() } else { None };
        let mut goal = ready.or(newest).map(|known| Arc::clone(&known.layout)).or(self.goal.clone());
        let is_ready = ready.is_some();
        self.has_news = false;
        if let Some(edges) = wanted
            && !is_ready
        {
            let has_layout_to_hold = subject.holds_layout && goal.is_some();
            if self.job.is_none() && !has_layout_to_hold {
                let instance = Arc::clone(&document.instance);
                let edges = edges.clone();
                // Untangling starts from a fresh layout, since the user may have dragged nodes in the
                // document's layout.
                self.job = Some(Job::spawn(ctx, move |stop| {
                    Ok(Layout::of(&instance).untangled(&instance, &edges, stop))
                }));
            }
        } else {
            self.job = None;
        }
        let opacity =
            if is_ready { subject.unused_opacity } else { subject.unused_opacity.max(NEARLY_HIDDEN) };
        if let Some(layout) = &mut goal
            && layout.rest_opacity() != opacity
        {
            Arc::make_mut(layout).set_rest_opacity(opacity);
        }
        self.set_goal(goal, now, document);
    }

    fn set_goal(&mut self, goal: Option<Arc<Layout>>, now: f64, document: &Document) {
        let [old, new] = [&self.goal, &goal].map(|goal| goal.as_ref().unwrap_or(&document.layout));
        let do_nodes_move = old.positions() != new.positions();
        if do_nodes_move || old.rest_opacity() != new.rest_opacity() {
            let from = self.shown.layout.clone().unwrap_or_else(|| Arc::clone(&document.layout));
            self.shown.departures += u64::from(do_nodes_move || self.glide.is_some());
            self.glide = Some(Glide { from, since: now });
            self.goal = goal;
        }
    }

    fn advance(&mut self, ctx: &egui::Context, now: f64, document: &Document) {
        if let Some(glide) = &self.glide
            && now - glide.since < GLIDE_SECONDS
        {
            let share = emath::easing::cubic_in_out(((now - glide.since) / GLIDE_SECONDS) as f32);
            let goal = self.goal.as_ref().unwrap_or(&document.layout);
            self.shown.layout = Some(Arc::new(glide.from.towards(goal, share, &document.instance)));
            self.shown.way_left = 1.0 - share;
            ctx.request_repaint();
        } else {
            self.glide = None;
            self.shown.layout.clone_from(&self.goal);
            self.shown.way_left = 0.0;
        }
    }

    /// Finds the remembered layout for exactly `edges`. A layout in which the user has dragged nodes is still
    /// found after edits that keep the same nodes, terminals and edge ends.
    fn find(&self, instance: &Arc<Instance>, edges: &EdgeSet) -> Option<&Known> {
        self.known.iter().rev().find(|known| {
            known.layout.untangled_edges() == Some(edges)
                && (Arc::ptr_eq(&known.instance, instance)
                    || known.is_dragged && have_same_shape(&known.instance, instance))
        })
    }

    fn remember(&mut self, new: Known) {
        self.known.retain(|known| {
            !(Arc::ptr_eq(&known.instance, &new.instance)
                && known.layout.untangled_edges() == new.layout.untangled_edges())
        });
        if self.known.iter().filter(|known| !known.is_dragged).count() >= MOST_REMEMBERED
            && let Some(oldest) = self.known.iter().position(|known| !known.is_dragged)
        {
            self.known.remove(oldest);
        }
        self.known.push(new);
    }
}

fn have_same_shape(one: &Instance, other: &Instance) -> bool {
    let ends = |edge: &Edge| (edge.source, edge.target);
    one.nodes().len() == other.nodes().len()
        && one.terminals().eq(other.terminals())
        && one.edges().iter().map(ends).eq(other.edges().iter().map(ends))
}
