//! The share of one iteration's ants that bought each edge.

use std::sync::Arc;

use crate::app::model::state::State;
use crate::picture::Drawing;
use crate::platform::{Derived, Stop, threads};
use crate::search::{Schedule, shares_of};

#[derive(Default)]
pub(super) struct AntShares {
    /// While the run is paused with settings that no ant has used yet, the shares of the next
    /// iteration. So the layer answers to a slider even then.
    preview: Derived<Moment, Vec<f64>>,
    wants_preview: bool,
}

/// A place in one run, which determines the next iteration.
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
            // Dropping it stops an iteration that nobody waits for.
            self.preview = Derived::default();
            return;
        }
        let moment = Moment { session: state.session.id, schedule: player.schedule().clone(), iterations };
        let mut search = player.search().clone();
        let threads = state.threads;
        self.preview.update_until_dropped(ctx, &moment, move |_, stop: &Stop| {
            // Its work must not move the real run's progress bar.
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

/// A population's shares are what its first layer shows already.
pub(super) fn is_on(state: &State) -> bool {
    state.preferences.layers.shares && state.session.player.edge_values().is_pheromone
}
