//! A design under alteration, with the paths that prove it feasible. Alterations can be undone.

use super::key_path::KeyPath;
use super::needs::Needs;
use super::prices::Prices;
use super::router::{Router, Taste};
use super::routes::Routes;
use super::terrain::Terrain;
use crate::colony::event::{Augmentation, Event, Observer};
use crate::colony::halt::Halt;
use crate::graph::{EdgeId, Network, NodeId, Path, Subgraph};
use crate::problem::{Design, Requirement};

pub(super) struct Site<'a> {
    pub(super) needs: &'a Needs,
    pub(super) prices: &'a Prices,
    halt: &'a Halt<'a>,
    pub(super) design: Subgraph<'a>,
    /// A running sum since the last commit.
    pub(super) cost: f64,
    committed_cost: f64,
    router: Router<'a>,
    routes: Routes,
    /// Edges bought or sold since the last commit.
    pub(super) toggled: Vec<EdgeId>,
    /// The nodes where a key path ended or a new path joined the design since then. May repeat.
    pub(super) touched: Vec<NodeId>,
    /// Key paths that may be needless: the cost and one edge of each.
    suspects: Vec<(f64, EdgeId)>,
    users: Vec<usize>,
    /// Counts the calls of [`Self::is_halted`].
    steps: u64,
}

impl<'a> Site<'a> {
    /// No pair has a route yet.
    pub(super) fn new(terrain: &'a Terrain<'a>, start: Option<&Design>) -> Self {
        let Terrain { world, needs, prices, .. } = terrain;
        let graph = world.instance.graph();
        let cost = start.map_or(0.0, Design::cost);
        Self {
            needs,
            prices,
            halt: world.halt,
            design: Subgraph::of(graph, start.into_iter().flat_map(Design::edges)),
            cost,
            committed_cost: cost,
            router: Router::new(graph, world.instance.disjoint()),
            routes: Routes::new(needs.pairs.len()),
            toggled: Vec::new(),
            touched: Vec::new(),
            suspects: Vec::new(),
            users: Vec::new(),
            steps: 0,
        }
    }

    pub(super) fn commit(&mut self) {
        self.cost = self.design.graph().cost_of(self.design.edges().iter());
        self.committed_cost = self.cost;
        self.routes.commit();
        self.toggled.clear();
        self.touched.clear();
    }

    pub(super) fn undo(&mut self) {
        self.rewind(0, self.committed_cost);
        self.routes.undo();
        self.touched.clear();
    }

    #[inline]
    pub(super) fn degree(&self, node: NodeId) -> usize {
        self.design.links(node).len()
    }

    /// Whether an end of the pair at `place` has fewer edges than the pair needs paths.
    #[inline]
    pub(super) fn lacks_edges(&self, place: usize) -> bool {
        let pair = self.needs.pairs[place];
        self.degree(pair.a).min(self.degree(pair.b)) < pair.paths as usize
    }

    /// Sells the key path that holds `edge`, and whatever it leaves dangling. Returns where they ended.
    pub(super) fn demolish(&mut self, edge: EdgeId) -> [NodeId; 2] {
        let path = self.key_path(edge);
        self.sell(path);
        let ends = path.ends.map(|end| self.trim(end));
        self.touched.extend(ends);
        ends
    }

    /// Sells those of `edges` that are bought and buys the others. `None` if a pair is left short.
    pub(super) fn toggle(&mut self, edges: &[EdgeId]) -> Option<()> {
        for &edge in edges {
            let cost = self.design.graph().edge(edge).cost;
            self.cost += if flip(&mut self.design, edge) { cost } else { -cost };
        }
        self.toggled.extend(edges);
        let mut broken = Vec::new();
        self.broken_pairs(&mut broken);
        broken.into_iter().try_for_each(|place| self.reroute(place))
    }

    pub(super) fn to_design(&self) -> Design {
        Design::from_set(self.design.graph(), self.design.edges().clone())
    }

    /// Lists the pairs whose routes use an edge sold since the last commit.
    pub(super) fn broken_pairs(&self, pairs: &mut Vec<usize>) {
        pairs.clear();
        pairs.extend(self.toggled.iter().flat_map(|&edge| self.routes.using(edge)));
        pairs.sort_unstable();
        pairs.dedup();
    }

    /// Gives the pair at `place` its paths, buying what looks cheapest. `None` if halted.
    pub(super) fn mend(
        &mut self,
        place: usize,
        taste: &impl Taste,
        observer: &mut impl Observer,
    ) -> Option<()> {
        let pair = self.needs.pairs[place];
        let purchases = self.toggled.len();
        for _ in self.resume(place)?..pair.paths {
            if self.router.augment_free(&self.design) {
                continue;
            }
            let existing = observer.is_watching().then(|| self.paths(pair));
            self.router.augment_priced(&self.design, self.prices, taste)?;
            self.buy_walk();
            observer.see(|| {
                let (existing, walk) = (existing.unwrap_or_default(), self.router.walk().to_vec());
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
            observer.see(|| Event::Satisfied(pair));
        }
        self.routes.replace(place, |steps| self.router.write_paths(&self.design, steps));
        Some(())
    }

    /// The lowest cost that [`Self::prune`] could reach, judging by degrees alone.
    pub(super) fn hope(&mut self) -> f64 {
        self.list_suspects();
        self.cost - self.suspects.iter().map(|(cost, _)| cost).sum::<f64>()
    }

    /// Sells needless key paths at the touched nodes, dearest first, while the cost can still reach `limit`.
    pub(super) fn prune(&mut self, limit: f64) {
        let mut possible_saving = self.cost - self.hope();
        while let Some((cost, edge)) = self.suspects.pop() {
            if self.cost - possible_saving > limit || self.is_halted() {
                return;
            }
            possible_saving -= cost;
            if self.design.contains(edge) {
                self.sell_if_needless(edge);
            }
        }
    }

    fn list_suspects(&mut self) {
        self.touched.sort_unstable();
        self.touched.dedup();
        self.suspects.clear();
        for &node in &self.touched {
            if self.degree(node) <= self.needs.demand(node) {
                continue;
            }
            for link in self.design.links(node) {
                if self.needs.is_forest() && self.routes.using(link.edge).next().is_some() {
                    continue;
                }
                let path = self.key_path(link.edge);
                if self.can_spare(path) {
                    self.suspects.push((path.cost, path.lowest_edge));
                }
            }
        }
        self.suspects.sort_unstable_by_key(|&(_, edge)| edge);
        self.suspects.dedup_by_key(|&mut (_, edge)| edge);
        self.suspects.sort_unstable_by_key(|&(cost, edge)| (cost.to_bits(), edge));
    }

    fn can_spare(&self, path: KeyPath) -> bool {
        path.ends.iter().all(|&end| self.degree(end) > self.needs.demand(end))
    }

    fn sell_if_needless(&mut self, edge: EdgeId) {
        let path = self.key_path(edge);
        if !self.can_spare(path) {
            return;
        }
        let (toggles, cost) = (self.toggled.len(), self.cost);
        self.sell(path);
        let mut users = std::mem::take(&mut self.users);
        users.clear();
        users.extend(self.routes.using(edge));
        if users.iter().all(|&place| self.reroute(place).is_some()) {
            for end in path.ends {
                self.trim(end);
            }
        } else {
            self.rewind(toggles, cost);
        }
        self.users = users;
    }

    /// Gives the pair its paths without buying anything, if that can be done.
    pub(super) fn reroute(&mut self, place: usize) -> Option<()> {
        for _ in self.resume(place)?..self.needs.pairs[place].paths {
            self.router.augment_free(&self.design).then_some(())?;
        }
        self.routes.replace(place, |steps| self.router.write_paths(&self.design, steps));
        Some(())
    }

    /// Reads the clock only now and then, but once halted it stays so.
    pub(super) fn is_halted(&mut self) -> bool {
        let is_halted = self.steps.is_multiple_of(16) && self.halt.is_due();
        self.steps += u64::from(!is_halted);
        is_halted
    }

    /// Turns to a pair, and returns how many of its paths are intact. `None` if halted.
    fn resume(&mut self, place: usize) -> Option<u32> {
        if self.is_halted() {
            return None;
        }
        Some(self.router.resume(&self.design, self.needs.pairs[place], self.routes.of(place)))
    }

    fn paths(&mut self, pair: Requirement) -> Vec<Path> {
        let mut steps = Vec::new();
        self.router.write_paths(&self.design, &mut steps);
        let paths = steps.split_inclusive(|step| step.to == pair.b);
        paths.map(|path| path.iter().map(|step| step.edge).collect()).collect()
    }

    fn buy_walk(&mut self) {
        let graph = self.design.whole();
        let first = self.toggled.len();
        self.toggled.extend(self.router.walk().iter().filter(|&&edge| !self.design.contains(edge)));
        for edge in self.toggled[first..].iter().map(|&edge| graph.edge(edge)) {
            self.cost += edge.cost;
            let is_junction =
                |node: &NodeId| !self.design.links(*node).is_empty() || self.needs.demand(*node) > 0;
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
        while let (&[step], 0) = (self.design.links(node), self.needs.demand(node)) {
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
        KeyPath::through(edge, &self.design, self.needs)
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
