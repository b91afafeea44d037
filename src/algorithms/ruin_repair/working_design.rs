//! A design that is being changed, with the paths that prove it feasible. Changes can be undone.

use super::bridges::Bridges;
use super::key_path::KeyPath;
use super::noise::NoisyPrices;
use super::requirements::ReducedRequirements;
use super::router::Router;
use super::routes::Routes;
use crate::graph::{Disjoint, EdgeId, Network, NodeId, Path, Subgraph};
use crate::problem::{Design, Instance, Requirement};
use crate::search::{Augmentation, Event, Interrupt, Observer, Unfinished};

/// After more changes than this, walking every route is quicker than looking up each edge's users.
const MOST_EDGES_LOOKED_UP: usize = 8;

#[derive(Clone)]
pub(crate) struct WorkingDesign<'a> {
    pub(crate) required: &'a ReducedRequirements,
    pub(super) disjoint: Disjoint,
    interrupt: &'a Interrupt<'a>,
    pub(crate) design: Subgraph<'a>,
    /// A running sum.
    pub(crate) cost: f64,
    committed_cost: f64,
    router: Router<'a>,
    routes: Routes,
    /// Where it applies, it judges changes in place of the routes, which then fall out of date.
    pub(super) bridges: Option<Bridges>,
    /// Edges bought or sold since the last commit.
    pub(super) toggled: Vec<EdgeId>,
    /// The nodes where a key path ended or a new path joined the design since then. May repeat.
    pub(super) touched: Vec<NodeId>,
    /// Key paths that may be needless: the cost and one edge of each.
    prunable: Vec<(f64, EdgeId)>,
    /// A buffer for the pairs to reroute.
    affected: Vec<usize>,
    /// The calls of [`Self::check_interrupt`], about one a flow: a measure of work that needs no clock.
    pub(crate) work: u64,
}

impl<'a> WorkingDesign<'a> {
    /// No pair has a route yet.
    pub(crate) fn new(
        instance: &'a Instance,
        required: &'a ReducedRequirements,
        interrupt: &'a Interrupt<'a>,
        start: Option<&Design>,
    ) -> Self {
        let graph = instance.graph();
        let cost = start.map_or(0.0, Design::cost);
        Self {
            required,
            disjoint: instance.disjoint(),
            interrupt,
            design: Subgraph::of(graph, start.into_iter().flat_map(Design::edges)),
            cost,
            committed_cost: cost,
            router: Router::new(graph, instance.disjoint()),
            routes: Routes::new(required.pairs.len()),
            bridges: Bridges::of(instance, &required.pairs),
            toggled: Vec::new(),
            touched: Vec::new(),
            prunable: Vec::new(),
            affected: Vec::new(),
            work: 0,
        }
    }

    /// Always judges by routes, which is quicker where most changes break none.
    pub(crate) fn keeping_routes(self) -> Self {
        Self { bridges: None, ..self }
    }

    /// Finds every pair's paths within the design, if routes are kept.
    pub(crate) fn route_all(&mut self) -> Result<(), Unfinished> {
        if self.bridges.is_none() {
            (0..self.required.pairs.len()).try_for_each(|place| self.reroute(place))?;
        }
        self.recount();
        Ok(())
    }

    /// Commits, and sums the cost afresh, so that rounding errors do not pile up.
    pub(super) fn recount(&mut self) {
        self.cost = self.design.graph().cost_of(self.design.edges().iter());
        self.commit();
    }

    pub(super) fn commit(&mut self) {
        self.committed_cost = self.cost;
        self.routes.commit();
        self.toggled.clear();
        self.touched.clear();
    }

    pub(crate) fn undo(&mut self) {
        self.rewind(0, self.committed_cost);
        self.routes.undo();
        self.touched.clear();
    }

    #[inline]
    pub(super) fn degree(&self, node: NodeId) -> usize {
        self.design.links(node).len()
    }

    /// Whether `node` is a terminal or has an edge of the design.
    #[inline]
    pub(super) fn holds(&self, node: NodeId) -> bool {
        self.degree(node) + self.required.demand(node) > 0
    }

    /// Whether an end of the pair at `place` has fewer edges than the pair needs paths.
    #[inline]
    pub(super) fn lacks_edges(&self, place: usize) -> bool {
        let pair = self.required.pairs[place];
        self.degree(pair.a).min(self.degree(pair.b)) < pair.paths as usize
    }

    /// Lists the terminals and junctions at key paths that cost anything, and returns the number of such paths.
    pub(super) fn list_priced_key_nodes(&self, nodes: &mut Vec<NodeId>) -> usize {
        nodes.clear();
        let mut ends = 0;
        for node in self.design.graph().node_ids() {
            if (self.degree(node), self.required.demand(node)) != (2, 0) {
                let links = self.design.links(node).iter();
                let priced = links.filter(|link| self.key_path(link.edge).cost > 0.0).count();
                nodes.extend((priced > 0).then_some(node));
                ends += priced;
            }
        }
        ends / 2
    }

    /// Sells the key path that holds `edge`, and whatever it leaves dangling. Returns where they ended.
    pub(super) fn remove_key_path(&mut self, edge: EdgeId) -> [NodeId; 2] {
        let path = self.key_path(edge);
        self.sell(path);
        let ends = path.ends.map(|end| self.trim(end));
        self.touched.extend(ends);
        ends
    }

    /// Sells those of `edges` that are bought and buys the others, unless that leaves a pair short.
    /// Returns whether it did. Every pair must have its route.
    pub(crate) fn toggle_if_feasible(&mut self, edges: &[EdgeId]) -> Result<bool, Unfinished> {
        for &edge in edges {
            flip(&mut self.design, edge);
        }
        self.toggled.extend(edges);
        // Degrees settle most cases, and need no flow.
        let ends = edges.iter().map(|&edge| self.design.graph().edge(edge));
        let ends: Vec<_> = ends.flat_map(|edge| [edge.source, edge.target]).collect();
        let is_short = ends.iter().any(|&end| self.degree(end) < self.required.demand(end));
        let rerouted = if is_short { Err(Unfinished::Infeasible) } else { self.confirm(edges, &ends) };
        if rerouted.is_ok() {
            self.recount()
        } else {
            self.undo()
        }
        if rerouted == Err(Unfinished::Stopped) { Err(Unfinished::Stopped) } else { Ok(rerouted.is_ok()) }
    }

    /// The edges bought or sold since the last commit, in order.
    pub(crate) fn changed_edges(&self) -> &[EdgeId] {
        &self.toggled
    }

    pub(crate) fn to_design(&self) -> Design {
        Design::from_set(self.design.graph(), self.design.edges().clone())
    }

    /// Lists the pairs whose routes use any of `edges`.
    pub(super) fn list_users(&self, edges: &[EdgeId], pairs: &mut Vec<usize>) {
        pairs.clear();
        pairs.extend(edges.iter().flat_map(|&edge| self.routes.using(edge)));
        pairs.sort_unstable();
        pairs.dedup();
    }

    /// Gives the pair at `place` its paths, buying what looks cheapest.
    pub(crate) fn repair(
        &mut self,
        place: usize,
        prices: &NoisyPrices<'_>,
        events: &mut Observer<'_, Event>,
    ) -> Result<(), Unfinished> {
        let pair = self.required.pairs[place];
        let purchases = self.toggled.len();
        for _ in self.resume(place)?..pair.paths {
            if self.router.augment_free(&self.design) {
                continue;
            }
            let existing = events.is_watching().then(|| self.paths(pair));
            self.router.augment_priced(&self.design, prices)?;
            let walk = std::mem::take(&mut self.router.walk);
            self.buy(&walk);
            self.router.walk = walk;
            events.see(|| {
                let (existing, walk) = (existing.unwrap_or_default(), self.router.walk.clone());
                Event::Route(Augmentation {
                    pair,
                    existing,
                    walk,
                    paths: self.paths(pair),
                    dropped: Vec::new(),
                })
            });
        }
        if self.toggled.len() == purchases {
            events.see(|| Event::Satisfied { pair, more: 0 });
        }
        self.routes.replace(place, |steps| self.router.write_paths(&self.design, steps));
        Ok(())
    }

    /// The lowest cost that [`Self::prune`] could reach, judging by degrees alone.
    pub(super) fn cost_after_pruning_at_least(&mut self) -> f64 {
        self.list_prunable();
        self.cost - self.prunable.iter().map(|(cost, _)| cost).sum::<f64>()
    }

    /// Sells needless key paths at the touched nodes, dearest first, while the cost can still reach `limit`.
    pub(crate) fn prune(&mut self, limit: f64) {
        if let Some(bridges) = &mut self.bridges {
            bridges.search(&self.design, &self.touched);
            return self.sell_spare(limit);
        }
        let mut possible_saving = self.cost - self.cost_after_pruning_at_least();
        while let Some((cost, edge)) = self.prunable.pop() {
            if self.cost - possible_saving > limit || self.check_interrupt().is_err() {
                return;
            }
            possible_saving -= cost;
            if self.design.contains(edge) {
                self.sell_if_needless(edge);
            }
        }
    }

    /// Sells every needless key path. Every pair must have its paths.
    pub(crate) fn prune_everywhere(&mut self) {
        self.touched.extend(self.design.graph().node_ids());
        self.prune(f64::INFINITY);
    }

    /// As [`Self::prune`], but anywhere in the components of the latest search for bridges.
    pub(super) fn sell_spare(&mut self, limit: f64) {
        while self.check_interrupt().is_ok()
            && let Some(bridges) = &mut self.bridges
        {
            let (mut dearest, mut possible_saving) = (None::<KeyPath>, 0.0);
            bridges.list_spare(|edge| {
                let path = KeyPath::through(edge, &self.design, self.required);
                possible_saving += path.cost;
                dearest = dearest.filter(|other| other.cost > path.cost).or(Some(path));
            });
            let is_worthwhile = |path: &KeyPath| path.cost > 0.0 || limit.is_infinite();
            let Some(path) =
                dearest.filter(|path| is_worthwhile(path) && self.cost - possible_saving <= limit)
            else {
                return;
            };
            self.remove_key_path(path.lowest_edge);
            // After the last spare path, a move can save itself the search.
            if possible_saving == path.cost && limit.is_finite() {
                return;
            }
            if let Some(bridges) = &mut self.bridges {
                bridges.search(&self.design, &self.touched);
            }
        }
    }

    fn list_prunable(&mut self) {
        self.touched.sort_unstable();
        self.touched.dedup();
        self.prunable.clear();
        for &node in &self.touched {
            if self.degree(node) <= self.required.demand(node) {
                continue;
            }
            for link in self.design.links(node) {
                let path = self.key_path(link.edge);
                if self.can_spare(path) {
                    self.prunable.push((path.cost, path.lowest_edge));
                }
            }
        }
        self.prunable.sort_unstable_by_key(|&(_, edge)| edge);
        self.prunable.dedup_by_key(|&mut (_, edge)| edge);
        self.prunable.sort_unstable_by_key(|&(cost, edge)| (cost.to_bits(), edge));
    }

    fn can_spare(&self, path: KeyPath) -> bool {
        path.ends.iter().all(|&end| self.degree(end) > self.required.demand(end))
    }

    fn sell_if_needless(&mut self, edge: EdgeId) {
        let path = self.key_path(edge);
        if !self.can_spare(path) {
            return;
        }
        let (toggles, cost) = (self.toggled.len(), self.cost);
        self.sell(path);
        if self.confirm(&[path.first.edge], &path.ends).is_ok() {
            for end in path.ends {
                self.trim(end);
            }
        } else {
            self.rewind(toggles, cost);
        }
    }

    /// Fails if some pair is short after a change to `edges`, which lie between `ends`.
    fn confirm(&mut self, edges: &[EdgeId], ends: &[NodeId]) -> Result<(), Unfinished> {
        if let Some(bridges) = &mut self.bridges {
            self.interrupt.check()?;
            return if bridges.search(&self.design, ends) { Ok(()) } else { Err(Unfinished::Infeasible) };
        }
        let mut affected = std::mem::take(&mut self.affected);
        if edges.len() <= MOST_EDGES_LOOKED_UP {
            self.list_users(edges, &mut affected);
        } else {
            let is_broken =
                |&place: &usize| self.routes.of(place).iter().any(|step| !self.design.contains(step.edge));
            affected.clear();
            affected.extend((0..self.required.pairs.len()).filter(is_broken));
        }
        let rerouted = affected.iter().try_for_each(|&place| self.reroute(place));
        self.affected = affected;
        rerouted
    }

    /// Gives the pair its paths without buying anything, if that can be done.
    fn reroute(&mut self, place: usize) -> Result<(), Unfinished> {
        for _ in self.resume(place)?..self.required.pairs[place].paths {
            if !self.router.augment_free(&self.design) {
                return Err(Unfinished::Infeasible);
            }
        }
        self.routes.replace(place, |steps| self.router.write_paths(&self.design, steps));
        Ok(())
    }

    /// Reads the clock only now and then, but once it has failed it always does.
    pub(crate) fn check_interrupt(&mut self) -> Result<(), Unfinished> {
        if self.work.is_multiple_of(16) {
            self.interrupt.check()?;
        }
        self.work += 1;
        Ok(())
    }

    /// Turns to a pair, and returns how many of its paths are intact.
    fn resume(&mut self, place: usize) -> Result<u32, Unfinished> {
        self.check_interrupt()?;
        Ok(self.router.resume(&self.design, self.required.pairs[place], self.routes.of(place)))
    }

    fn paths(&mut self, pair: Requirement) -> Vec<Path> {
        let mut steps = Vec::new();
        self.router.write_paths(&self.design, &mut steps);
        let paths = steps.split_inclusive(|step| step.to == pair.b);
        paths.map(|path| path.iter().map(|step| step.edge).collect()).collect()
    }

    /// Buys those edges of a path that are new.
    pub(super) fn buy(&mut self, walk: &[EdgeId]) {
        let graph = self.design.whole();
        let first = self.toggled.len();
        self.toggled.extend(walk.iter().filter(|&&edge| !self.design.contains(edge)));
        for edge in self.toggled[first..].iter().map(|&edge| graph.edge(edge)) {
            self.cost += edge.cost;
            let is_junction =
                |node: &NodeId| !self.design.links(*node).is_empty() || self.required.demand(*node) > 0;
            self.touched.extend([edge.source, edge.target].into_iter().filter(is_junction));
        }
        for &edge in &self.toggled[first..] {
            self.design.insert(edge);
        }
    }

    fn sell(&mut self, path: KeyPath) {
        let mut step = path.first;
        self.cost -= path.cost;
        loop {
            self.design.remove(step.edge);
            self.toggled.push(step.edge);
            if step.to == path.ends[1] {
                return;
            }
            step = self.design.links(step.to)[0];
        }
    }

    /// Sells the dead end at `node`, if it is one, and returns where it led.
    fn trim(&mut self, mut node: NodeId) -> NodeId {
        while let (&[step], 0) = (self.design.links(node), self.required.demand(node)) {
            self.cost -= self.design.graph().edge(step.edge).cost;
            self.design.remove(step.edge);
            self.toggled.push(step.edge);
            node = step.to;
        }
        node
    }

    /// Goes back to when there had been so many toggles.
    fn rewind(&mut self, toggles: usize, cost: f64) {
        for edge in self.toggled.drain(toggles..).rev() {
            flip(&mut self.design, edge);
        }
        self.cost = cost;
    }

    fn key_path(&self, edge: EdgeId) -> KeyPath {
        KeyPath::through(edge, &self.design, self.required)
    }
}

/// Returns whether the edge is now bought.
fn flip(design: &mut Subgraph<'_>, edge: EdgeId) -> bool {
    let is_new = design.insert(edge);
    if !is_new {
        design.remove(edge);
    }
    is_new
}
