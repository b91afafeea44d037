//! The graph layer that shows, for each edge, the share of an iteration's ants whose designs include it.

use std::sync::Arc;

use crate::app::model::state::State;
use crate::picture::Drawing;
use crate::platform::{Derived, Stop, threads};
use crate::search::{Schedule, shares_of};

#[derive(Default)]
pub(super) struct AntShares {
    /// The shares that the next iteration would give. They are computed while the run is paused with new
    /// settings, so that the layer responds to a slider even then.
    preview: Derived<Moment, Vec<f64>>,
    wants_preview: bool,
}

/// Identifies a point in a run: the session, its settings and the number of iterations done. Together they
/// determine the next iteration.
#[derive(Clone, PartialEq)]
struct Moment {
    session: u64,
    schedule: Schedule,
    iterations: u64,
}

impl AntShares {
    pub(super) fn update(&mut self, ctx: &egui::Context, state: &State) {
        let player = &state.session.player;
        let iterations = player.iterations();
        let settings = player.settings();
        let are_settings_new = iterations == 0 || player.schedule().at(iterations - 1) != settings;
        self.wants_preview = is_on(state)
            && are_settings_new
            && state.session.is_solvable()
            && !player.is_running()
            && player.current_step().is_none();
        if !self.wants_preview {
            // Dropping the old preview cancels its background iteration, which is no longer needed.
            self.preview = Derived::default();
            return;
        }
        let moment = Moment { session: state.session.id, schedule: player.schedule().clone(), iterations };
        let mut search = player.search().clone();
        let threads = state.threads;
        self.preview.update_until_dropped(ctx, &moment, move |_, stop: &Stop| {
            // The preview reports its progress to a dummy, so that it does not move the real run's progress
            // bar.
            search.report_to(&Arc::default());
            let outcome = threads::pool(threads)?.install(|| search.iterate(&settings, stop));
            let designs = outcome.map(|outcome| outcome.designs).unwrap_or_default();
            Ok(shares_of(&designs, search.instance().edges().len()))
        });
    }

    pub(super) fn draw(&self, state: &State, drawing: &mut Drawing<'_>) {
        let edge_count = drawing.instance.edges().len();
        if self.wants_preview
            && let Some(shares) = self.preview.value().filter(|shares| shares.len() == edge_count)
        {
            drawing.edge_shares(shares, t!("legend-ant-share-next"));
        } else if let Some(last) = state.session.player.last_iteration() {
            drawing.edge_shares(&shares_of(&last.designs, edge_count), t!("legend-ant-share"));
        }
    }
}

/// Whether to draw the share of ants that use each edge. Algorithms without pheromone never do, since their
/// main layer already shows the share of their designs that use each edge.
pub(super) fn is_on(state: &State) -> bool {
    state.preferences.layers.shares && state.session.player.edge_values().is_pheromone()
}
