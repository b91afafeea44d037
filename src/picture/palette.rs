//! Colours. Hues that must be told apart come from Okabe and Ito's colour-blind-safe set.

use ecolor::Color32;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Theme {
    #[default]
    Dark,
    Light,
}

#[derive(Debug)]
pub(crate) struct Palette {
    pub(crate) theme: Theme,
    pub(crate) canvas: Color32,
    pub(crate) text: Color32,
    pub(crate) weak_text: Color32,
    /// The colour of the edges and nodes that no design uses.
    pub(crate) idle: Color32,
    pub(crate) design: Color32,
    pub(crate) good: Color32,
    pub(crate) caution: Color32,
    pub(crate) bad: Color32,
    series: [Color32; 6],
}

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

#[expect(clippy::unreadable_literal, reason = "colours are known by their six digits")]
impl Palette {
    const DARK: Self = Self {
        theme: Theme::Dark,
        canvas: rgb(0x0d1119),
        text: rgb(0xeef2f8),
        weak_text: rgb(0x9ba7ba),
        idle: rgb(0x66738a),
        design: rgb(0x56b4e9),
        good: rgb(0x2fd0a0),
        caution: rgb(0xf5b83d),
        bad: rgb(0xff7052),
        series: [rgb(0xf5a623), rgb(0x2fd0a0), rgb(0xe58fc0), rgb(0xf0e442), rgb(0xa99bff), rgb(0xff7052)],
    };

    const LIGHT: Self = Self {
        theme: Theme::Light,
        canvas: rgb(0xffffff),
        text: rgb(0x161c27),
        weak_text: rgb(0x566175),
        idle: rgb(0x8b96a8),
        design: rgb(0x0072b2),
        good: rgb(0x00805e),
        caution: rgb(0xa86a00),
        bad: rgb(0xc93c0c),
        series: [rgb(0xd98400), rgb(0x009e73), rgb(0xc2599a), rgb(0x8a7f00), rgb(0x6550d8), rgb(0xc93c0c)],
    };

    pub(crate) fn of(theme: Theme) -> &'static Self {
        match theme {
            Theme::Dark => &Self::DARK,
            Theme::Light => &Self::LIGHT,
        }
    }

    /// The colour of the path, run or ant at `index`.
    pub(crate) fn series(&self, index: usize) -> Color32 {
        self.series[index % self.series.len()]
    }

    /// The colour for the pheromone level `tau`, from the perceptually even Inferno colour map. In either
    /// theme, more pheromone has more contrast with the background.
    pub(crate) fn pheromone(&self, tau: f64) -> Color32 {
        let along = match self.theme {
            Theme::Dark => 0.22 + 0.64 * tau,
            Theme::Light => 0.88 - 0.5 * tau,
        };
        let colorous::Color { r, g, b } = colorous::INFERNO.eval_continuous(along);
        Color32::from_rgb(r, g, b)
    }

    /// An opaque mix of `colour` into the canvas, so that overlapping strokes do not add up.
    pub(crate) fn tint(&self, colour: Color32, strength: f32) -> Color32 {
        self.canvas.lerp_to_gamma(colour, strength)
    }
}
