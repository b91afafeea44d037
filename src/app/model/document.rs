//! The open instance, with its picture, its file and its undo history.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::edit::{Edit, Gesture};
use crate::formats::ImportOptions;
use crate::picture::Layout;
use crate::problem::{Draft, Instance};
use crate::text::Message;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub(crate) instance: Arc<Instance>,
    pub(crate) layout: Arc<Layout>,
    /// Where Save writes. Only a file in our own format is ever overwritten.
    pub(crate) path: Option<PathBuf>,
    /// The file that it was read from, and with what choices.
    pub(crate) origin: Option<(PathBuf, ImportOptions)>,
    /// The copy from a crash that it was restored from, until there is a new one.
    pub(crate) recovered_from: Option<PathBuf>,
    /// The assumptions made in reading it.
    pub(crate) report: Vec<Message>,
    /// The version that is safe on disk or can be had again; none for recovered work.
    pub(crate) saved: Option<Arc<Instance>>,
    undo: VecDeque<Version>,
    redo: Vec<Version>,
    gesture: Option<(Gesture, f64)>,
}

type Version = (Arc<Instance>, Arc<Layout>);

/// Nodes and edges that all versions kept for undo may have together: about 200 MB.
const UNDO_BUDGET: usize = 4_000_000;
const GESTURE_PAUSE_SECONDS: f64 = 1.0;

impl Document {
    /// Lays the instance out, which takes a while if it is large.
    pub(crate) fn new(instance: Arc<Instance>) -> Self {
        let (undo, redo, report) = Default::default();
        Self {
            layout: Arc::new(Layout::of(&instance)),
            saved: Some(Arc::clone(&instance)),
            instance,
            path: None,
            origin: None,
            recovered_from: None,
            report,
            undo,
            redo,
            gesture: None,
        }
    }

    pub(crate) fn empty() -> Result<Self, Message> {
        Ok(Self::new(Arc::new(Instance::new(Draft { name: t!("untitled"), ..Draft::default() })?)))
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.saved.as_ref().is_none_or(|saved| !Arc::ptr_eq(saved, &self.instance))
    }

    /// Its origin, as long as reading that again would give this very instance.
    pub(crate) fn true_origin(&self) -> Option<&(PathBuf, ImportOptions)> {
        self.origin.as_ref().filter(|_| !self.is_unsaved())
    }

    /// Notes that `written` is now in `path`, if it is one of this document's versions.
    pub(crate) fn mark_saved(&mut self, path: &Path, written: Arc<Instance>) {
        let mut versions =
            self.undo.iter().chain(&self.redo).map(|(instance, _)| instance).chain([&self.instance]);
        if versions.any(|version| Arc::ptr_eq(version, &written)) {
            (self.path, self.saved) = (Some(path.to_owned()), Some(written));
            (self.origin, self.gesture) = (Some((path.to_owned(), ImportOptions::default())), None);
        }
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// An edit that fails, or changes nothing, leaves no trace.
    pub(crate) fn edit(&mut self, edit: Edit, now: f64) -> Result<(), Message> {
        let (gesture, mut draft) = (edit.gesture(), self.instance.to_draft());
        edit.apply(&mut draft, &self.layout);
        let instance = Instance::new(draft)?;
        if instance == *self.instance {
            return Ok(());
        }
        let layout = Arc::new(self.layout.adapted_to(&instance));
        let old = self.swap((Arc::new(instance), layout));
        if !self.gesture.is_some_and(|(last, at)| Some(last) == gesture && now - at < GESTURE_PAUSE_SECONDS) {
            let size = old.0.nodes().len() + old.0.edges().len() + old.0.requirements().listed().len();
            self.undo.drain(..self.undo.len().saturating_sub(UNDO_BUDGET / (size + 1)));
            self.undo.push_back(old);
        }
        self.gesture = gesture.map(|gesture| (gesture, now));
        self.redo.clear();
        Ok(())
    }

    pub(crate) fn undo(&mut self) {
        if let Some(version) = self.undo.pop_back() {
            let newer = self.swap(version);
            self.redo.push(newer);
        }
        self.gesture = None;
    }

    pub(crate) fn redo(&mut self) {
        if let Some(version) = self.redo.pop() {
            let older = self.swap(version);
            self.undo.push_back(older);
        }
        self.gesture = None;
    }

    fn swap(&mut self, (instance, layout): Version) -> Version {
        (std::mem::replace(&mut self.instance, instance), std::mem::replace(&mut self.layout, layout))
    }
}

/// Whether results for one hold for the other: names and positions may differ.
pub(crate) fn is_same_problem(one: &Instance, other: &Instance) -> bool {
    one.graph() == other.graph()
        && one.requirements() == other.requirements()
        && one.disjoint() == other.disjoint()
        && one.terminals().eq(other.terminals())
}

#[cfg(test)]
mod tests {
    use emath::pos2;
    use rand::rngs::ChaCha8Rng;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::formats::{Source, write_json};
    use crate::graph::{Disjoint, EdgeId, NodeId};
    use crate::picture::Target;
    use crate::problem::testing::random_instance;

    fn random_edit(instance: &Instance, rng: &mut ChaCha8Rng) -> Edit {
        let (at, paths) = (pos2(rng.random(), rng.random()), rng.random_range(0..4));
        if instance.nodes().is_empty() {
            return Edit::AddNode { at, paths };
        }
        let [a, b] = [(); 2].map(|()| NodeId::new(rng.random_range(0..instance.nodes().len())));
        let edge =
            (!instance.edges().is_empty()).then(|| EdgeId::new(rng.random_range(0..instance.edges().len())));
        match (rng.random_range(0..13), edge) {
            (0, _) => Edit::AddNode { at, paths },
            (1, _) => Edit::MoveNode(a, at),
            (2, _) => Edit::RenameNode(a, format!("<b>Peñarol & Co ={paths}+1")),
            (3, _) => Edit::SetNodePaths(a, paths),
            (4, _) => Edit::SetPairPaths(a, b, paths),
            (5, _) => Edit::SetAllPaths(paths),
            (6, Some(edge)) => Edit::SetCost(edge, rng.random_range(-1.0..9.0)),
            (7, _) => Edit::CostFromDistance(edge.filter(|_| paths > 1)),
            (8, Some(edge)) => Edit::Delete(Target::Edge(edge)),
            (9, _) => Edit::Delete(Target::Node(a)),
            (10, _) => Edit::SetDisjoint(Disjoint::Node),
            _ => Edit::AddEdge(a, b),
        }
    }

    #[test]
    fn any_edits_save_without_loss_and_undone_restore_the_instance() {
        for seed in 0..150 {
            let (original, mut rng) =
                (random_instance(seed, Disjoint::Edge), ChaCha8Rng::seed_from_u64(seed));
            let mut document = Document::new(Arc::new(original.clone()));
            for step in 0..30 {
                // Negative costs and pairs of one node are refused, and must leave no trace.
                let _ = document.edit(random_edit(&document.instance, &mut rng), f64::from(step) * 0.4);
                assert_eq!(document.layout.positions().len(), document.instance.nodes().len());
            }
            let (edited, mut json) = (Arc::clone(&document.instance), Vec::new());
            write_json(&edited, &mut json).unwrap();
            let source = Source::from_bytes("edited.json".as_ref(), &json).unwrap();
            assert_eq!(source.import(&ImportOptions::default()).unwrap().instance, *edited, "seed {seed}");

            (0..30).for_each(|_| document.undo());
            assert!(*document.instance == original && !document.is_unsaved(), "seed {seed}");
            (0..30).for_each(|_| document.redo());
            assert_eq!(document.instance, edited);
        }
    }

    #[test]
    fn lowering_one_pair_of_a_group_leaves_the_other_pairs() {
        let mut document = Document::empty().unwrap();
        for edit in
            (0..4).map(|x| Edit::AddNode { at: pos2(x as f32, 0.0), paths: 1 }).chain([Edit::SetAllPaths(3)])
        {
            document.edit(edit, 0.0).unwrap();
        }
        document.edit(Edit::SetPairPaths(NodeId::new(2), NodeId::new(1), 1), 0.0).unwrap();
        let requirements = document.instance.requirements();
        assert_eq!(
            (requirements.between(NodeId::new(1), NodeId::new(2)), requirements.sum()),
            (1, 5 * 3 + 1)
        );
    }
}
