//! Finds the paths of each pair of terminals in a `WorkingDesign`, and adds edges where paths are missing.

use super::noise::NoisyPrices;
use super::working_design::WorkingDesign;
use crate::graph::{EdgeId, Path};
use crate::problem::Requirement;
use crate::search::{Augmentation, Event, Observer, Unfinished};

/// If more edges than this have changed, checking every pair's paths is quicker than looking up the pairs
/// that use each edge.
const MOST_EDGES_LOOKED_UP: usize = 8;

impl WorkingDesign<'_> {
    /// Finds and stores every pair's paths within the design, if the feasibility check in use needs stored
    /// paths.
    pub(crate) fn route_all(&mut self) -> Result<(), Unfinished> {
        if self.check.keeps_routes() {
            (0..self.required.pairs.len()).try_for_each(|index| self.reroute(index))?;
        }
        self.recount();
        Ok(())
    }

    /// Fills `pairs` with the indices of the pairs whose stored paths use any of `edges`.
    pub(super) fn list_users(&self, edges: &[EdgeId], pairs: &mut Vec<usize>) {
        pairs.clear();
        pairs.extend(edges.iter().flat_map(|&edge| self.routes.using(edge)));
        pairs.sort_unstable();
        pairs.dedup();
    }

    /// Gives the pair of terminals at `index` its required paths, adding the edges that are cheapest at
    /// `prices`.
    pub(crate) fn repair(
        &mut self,
        index: usize,
        prices: &NoisyPrices<'_>,
        events: &mut Observer<'_, Event>,
    ) -> Result<(), Unfinished> {
        let intact = self.resume(index)?;
        self.add_paths(self.required.pairs[index], intact, prices, events)?;
        self.routes.replace(index, |steps| self.router.write_paths(&self.design, steps));
        Ok(())
    }

    /// Adds edges until the two nodes of `pair` have the paths that it asks for. They can be any two nodes,
    /// since the paths are not stored.
    pub(super) fn connect(&mut self, pair: Requirement, prices: &NoisyPrices<'_>) -> Result<(), Unfinished> {
        self.check_interrupt()?;
        self.router.resume(&self.design, pair, &[]);
        self.add_paths(pair, 0, prices, &mut Observer::none())
    }

    /// Finds new paths within the design for the pairs whose stored paths used `edges`. Fails if some pair
    /// cannot get enough paths.
    pub(super) fn reroute_users(&mut self, edges: &[EdgeId]) -> Result<(), Unfinished> {
        let mut affected = std::mem::take(&mut self.affected);
        if edges.len() <= MOST_EDGES_LOOKED_UP {
            self.list_users(edges, &mut affected);
        } else {
            let is_broken =
                |&index: &usize| self.routes.of(index).iter().any(|step| !self.design.contains(step.edge));
            affected.clear();
            affected.extend((0..self.required.pairs.len()).filter(is_broken));
        }
        let rerouted = affected.iter().try_for_each(|&index| self.reroute(index));
        self.affected = affected;
        rerouted
    }

    /// Adds the paths that `pair` still lacks. The router must already hold the pair's `intact` paths.
    fn add_paths(
        &mut self,
        pair: Requirement,
        intact: u32,
        prices: &NoisyPrices<'_>,
        events: &mut Observer<'_, Event>,
    ) -> Result<(), Unfinished> {
        let purchases = self.toggled.len();
        for _ in intact..pair.paths {
            if self.router.augment_free(&self.design) {
                continue;
            }
            let existing = if events.is_watching() { self.paths(pair) } else { Vec::new() };
            self.router.augment_priced(&self.design, prices, prices.most_cost - self.cost)?;
            let walk = std::mem::take(&mut self.router.walk);
            self.buy(&walk);
            self.router.walk = walk;
            events.see(|| {
                let walk = self.router.walk.clone();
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
        Ok(())
    }

    /// Finds the required paths of the pair at `index` using only the design's edges. Fails if there are too
    /// few.
    fn reroute(&mut self, index: usize) -> Result<(), Unfinished> {
        for _ in self.resume(index)?..self.required.pairs[index].paths {
            if !self.router.augment_free(&self.design) {
                return Err(Unfinished::Infeasible);
            }
        }
        self.routes.replace(index, |steps| self.router.write_paths(&self.design, steps));
        Ok(())
    }

    /// Loads the stored paths of the pair at `index` into the router, and returns how many of them are still
    /// intact.
    fn resume(&mut self, index: usize) -> Result<u32, Unfinished> {
        self.check_interrupt()?;
        Ok(self.router.resume(&self.design, self.required.pairs[index], self.routes.of(index)))
    }

    fn paths(&mut self, pair: Requirement) -> Vec<Path> {
        let mut steps = Vec::new();
        self.router.write_paths(&self.design, &mut steps);
        let paths = steps.split_inclusive(|step| step.to == pair.b);
        paths.map(|path| path.iter().map(|step| step.edge).collect()).collect()
    }
}
