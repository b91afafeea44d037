//! How fast a run is shown.

use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pace {
    Decisions { seconds_each: f64 },
    Iterations { per_second: f64 },
    Full,
}

/// A position of the speed slider, as an index into `PACES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Speed(pub(crate) usize);

const PACES: [Pace; 9] = [
    Pace::Decisions { seconds_each: 5.0 },
    Pace::Decisions { seconds_each: 2.5 },
    Pace::Decisions { seconds_each: 1.0 },
    Pace::Decisions { seconds_each: 0.25 },
    Pace::Iterations { per_second: 1.0 },
    Pace::Iterations { per_second: 3.0 },
    Pace::Iterations { per_second: 10.0 },
    Pace::Iterations { per_second: 30.0 },
    Pace::Full,
];

impl Default for Speed {
    /// The default speed is slow enough to see pheromone trails form, and fast enough to see the cost fall.
    fn default() -> Self {
        Self(5)
    }
}

impl Speed {
    pub(crate) const FULL: Self = Self(PACES.len() - 1);

    pub(crate) fn pace(self) -> Pace {
        PACES[self.0.min(Self::FULL.0)]
    }

    pub(crate) fn shifted(self, notches: isize) -> Self {
        Self(self.0.saturating_add_signed(notches).min(Self::FULL.0))
    }
}

/// Measures the actual rate of iterations, which may be below the rate that the speed slider asks for.
#[derive(Default)]
pub(super) struct Speedometer {
    /// The times at which the count of iterations changed, each with the new count. Entries are dropped after
    /// a few seconds, but the last two always stay.
    changes: VecDeque<(f64, u64)>,
    now: f64,
}

impl Speedometer {
    const SECONDS: f64 = 3.0;

    pub(super) fn note(&mut self, now: f64, iterations: u64) {
        self.now = now;
        if self.changes.back().is_none_or(|&(_, last)| last != iterations) {
            self.changes.push_back((now, iterations));
        }
        while self.changes.len() > 2 && now - self.changes[1].0 > Self::SECONDS {
            self.changes.pop_front();
        }
    }

    /// The iterations per second, once they have been measured for long enough.
    pub(super) fn rate(&self) -> Option<f64> {
        let &(start, first) = self.changes.front()?;
        let &(end, last) = self.changes.back()?;
        let made = last.saturating_sub(first) as f64;
        if made == 0.0 || end - start < 0.9 {
            return None;
        }
        // An iteration that takes longer than those before it lowers the rate while it lasts.
        Some((made / (end - start)).min((made + 1.0) / (self.now - start)))
    }
}
