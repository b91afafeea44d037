//! How fast a run is shown.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pace {
    Decisions { seconds_each: f64 },
    Iterations { per_second: f64 },
    Full,
}

/// A notch on the speed slider.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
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
    /// Slow enough to see trails form, fast enough to see the cost fall.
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
