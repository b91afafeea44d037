//! The `tuned` colony. Its ants rebuild part of a good design along pheromone, then improve it
//! by ruining and mending a few key paths at a time.

mod ant;
mod graft;
mod key_path;
mod lineage;
mod mood;
mod needs;
mod prices;
mod router;
mod routes;
mod ruin;
mod site;
mod terrain;

pub(super) use ant::TunedAnt;
pub(super) use lineage::Lineage;
pub(super) use needs::Needs;
pub(super) use terrain::Terrain;
