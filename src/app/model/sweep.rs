//! The grid of settings that a sweep tries.

use crate::colony::Params;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Alpha,
    Beta,
    Rho,
    Ants,
    Paths,
}

/// Across, then down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Axes(pub(crate) [Axis; 2]);

pub(crate) const STEPS: usize = 6;

impl Axis {
    pub(crate) const ALL: [Self; 5] = [Self::Alpha, Self::Beta, Self::Rho, Self::Ants, Self::Paths];

    pub(crate) fn name(self) -> String {
        match self {
            Self::Alpha => t!("alpha"),
            Self::Beta => t!("beta"),
            Self::Rho => t!("rho"),
            Self::Ants => t!("ants"),
            Self::Paths => t!("paths"),
        }
    }

    /// Each includes the paper's value.
    pub(crate) fn values(self) -> [f64; STEPS] {
        match self {
            Self::Alpha | Self::Beta => [0.0, 1.0, 2.0, 5.0, 10.0, 20.0],
            Self::Rho => [0.01, 0.03, 0.1, 0.3, 0.6, 1.0],
            Self::Ants => [1.0, 2.0, 5.0, 10.0, 20.0, 60.0],
            Self::Paths => [1.0, 2.0, 3.0, 5.0, 10.0, 20.0],
        }
    }

    pub(crate) fn set(self, params: &mut Params, value: f64) {
        match self {
            Self::Alpha => params.alpha = value,
            Self::Beta => params.beta = value,
            Self::Rho => params.rho = value,
            Self::Ants => params.ants = value as usize,
            Self::Paths => params.paths = value as usize,
        }
    }
}

impl Axes {
    /// Row by row.
    pub(crate) fn settings(self, base: Params) -> Vec<Params> {
        let setting = |cell: usize| {
            let mut params = base;
            for (axis, step) in self.0.into_iter().zip([cell % STEPS, cell / STEPS]) {
                axis.set(&mut params, axis.values()[step]);
            }
            params
        };
        (0..STEPS * STEPS).map(setting).collect()
    }
}
