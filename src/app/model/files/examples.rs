//! The instances in `instances/`, built into the program.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::formats::{ImportOptions, Source};
use crate::problem::Instance;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Example {
    Uruguay,
    Hills,
    DoubleBridge,
    EqualBridges,
    ThreeTowns,
    Trap,
    Bowtie,
    ValleyPath,
    ValleyTree,
    ValleyRing,
    ValleyMesh,
    Like50,
    Like75,
    Like100,
}

impl Example {
    /// The examples, grouped as the sections of their menu.
    pub(crate) const GROUPS: [&[Self]; 3] = [
        &[Self::Uruguay, Self::Hills],
        &[
            Self::DoubleBridge,
            Self::EqualBridges,
            Self::ThreeTowns,
            Self::Trap,
            Self::Bowtie,
            Self::ValleyPath,
            Self::ValleyTree,
            Self::ValleyRing,
            Self::ValleyMesh,
        ],
        &[Self::Like50, Self::Like75, Self::Like100],
    ];

    pub(crate) fn instance(self) -> Result<Arc<Instance>, Message> {
        let source = Source::from_bytes("example.json".as_ref(), self.file().1.as_bytes());
        let imported = source.and_then(|source| source.import(&ImportOptions::default()));
        Ok(Arc::new(imported.map_err(|error| error.message())?.instance))
    }

    /// The example's title in the reader's language, for title bars and pictures.
    pub(crate) fn title(self) -> String {
        if self == Self::Uruguay { t!("example-uruguay-title") } else { self.description().0 }
    }

    /// The example's name in the menu, and a one-line description of it.
    pub(crate) fn description(self) -> (String, String) {
        match self {
            Self::Uruguay => (t!("example-uruguay"), t!("example-uruguay-line")),
            Self::Hills => (t!("example-hills"), t!("example-hills-line")),
            Self::DoubleBridge => (t!("example-double-bridge"), t!("example-double-bridge-line")),
            Self::EqualBridges => (t!("example-equal-bridges"), t!("example-equal-bridges-line")),
            Self::ThreeTowns => (t!("example-three-towns"), t!("example-three-towns-line")),
            Self::Trap => (t!("example-trap"), t!("example-trap-line")),
            Self::Bowtie => (t!("example-bowtie"), t!("example-bowtie-line")),
            Self::ValleyPath => (t!("example-path"), t!("example-path-line")),
            Self::ValleyTree => (t!("example-tree"), t!("example-tree-line")),
            Self::ValleyRing => (t!("example-ring"), t!("example-ring-line")),
            Self::ValleyMesh => (t!("example-mesh"), t!("example-mesh-line")),
            Self::Like50 => ("like-50-15".to_owned(), t!("example-like-line", edges = 249_u32)),
            Self::Like75 => ("like-75-25".to_owned(), t!("example-like-line", edges = 360_u32)),
            Self::Like100 => ("like-100-10".to_owned(), t!("example-like-line", edges = 500_u32)),
        }
    }

    /// The stem of the example's file, which is also its name in a link.
    pub(crate) fn stem(self) -> &'static str {
        self.file().0
    }

    /// The example's file name without its extension, and the file's JSON text.
    fn file(self) -> (&'static str, &'static str) {
        macro_rules! built_in {
            ($stem:literal) => {
                ($stem, include_str!(concat!("../../../../instances/", $stem, ".json")))
            };
        }
        match self {
            Self::Uruguay => built_in!("uruguay"),
            Self::Hills => built_in!("hills"),
            Self::DoubleBridge => built_in!("double-bridge"),
            Self::EqualBridges => built_in!("equal-bridges"),
            Self::ThreeTowns => built_in!("three-towns"),
            Self::Trap => built_in!("trap"),
            Self::Bowtie => built_in!("bowtie"),
            Self::ValleyPath => built_in!("valley-path"),
            Self::ValleyTree => built_in!("valley-tree"),
            Self::ValleyRing => built_in!("valley-ring"),
            Self::ValleyMesh => built_in!("valley-mesh"),
            Self::Like50 => built_in!("like-50-15-a"),
            Self::Like75 => built_in!("like-75-25-a"),
            Self::Like100 => built_in!("like-100-10-a"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_is_feasible() {
        for example in Example::GROUPS.concat() {
            assert_eq!(example.instance().unwrap().check_feasible(), Ok(()), "{example:?}");
        }
    }
}
