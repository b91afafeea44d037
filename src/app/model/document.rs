//! The open document: an instance, the layout in which it is drawn, and the file that it came from.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::edit::Edit;
use super::files::Example;
use super::untangling::{FAINT, Shown};
use crate::formats::ImportOptions;
use crate::picture::Layout;
use crate::problem::{Draft, Instance};
use crate::text::Message;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// A number that stays the same through edits, and differs between any two documents.
    pub(crate) id: u64,
    pub(crate) instance: Arc<Instance>,
    /// The node positions before any untangling. Edits are made in this layout, while [`Self::picture`] gives
    /// the layout on screen.
    pub(crate) layout: Arc<Layout>,
    pub(crate) shown: Shown,
    /// The example that the document started as, and the instance's name in that example's file.
    example: Option<(Example, String)>,
    /// The file that Save writes to. Only a file in Hormiga's own JSON format is ever overwritten.
    pub(crate) path: Option<PathBuf>,
    /// The file that the document was read from, and the options that it was read with.
    pub(crate) origin: Option<(PathBuf, ImportOptions)>,
    /// The crash-recovery file that the document was restored from. That file is deleted once this window has
    /// written its own, or has no work to lose.
    pub(crate) recovered_from: Option<PathBuf>,
    /// The assumptions that were made in reading the file.
    pub(crate) report: Vec<Message>,
    /// The version of the instance that is saved on disk or can be loaded again, as an example can. It is
    /// `None` for edits that were recovered after a crash.
    pub(crate) saved: Option<Arc<Instance>>,
}

/// An instance with its layout.
type Version = (Arc<Instance>, Arc<Layout>);

impl Document {
    /// Makes a document for `instance`. This computes a layout, which takes a while for a large instance.
    pub(crate) fn new(instance: Arc<Instance>) -> Self {
        Self {
            id: next_id(),
            layout: Arc::new(Layout::of(&instance)),
            shown: Shown::default(),
            saved: Some(Arc::clone(&instance)),
            instance,
            example: None,
            path: None,
            origin: None,
            recovered_from: None,
            report: Vec::new(),
        }
    }

    /// Returns a copy of this document with a new id and no unsaved edits. The copy holds `instance`, which
    /// may differ from the current instance only in its names.
    pub(crate) fn reopened(&self, instance: Arc<Instance>) -> Self {
        Self { id: next_id(), saved: Some(Arc::clone(&instance)), instance, ..self.clone() }
    }

    /// The layout on screen: the untangled layout if there is one, or else the document's own.
    pub(crate) fn picture(&self) -> &Arc<Layout> {
        self.shown.layout.as_ref().unwrap_or(&self.layout)
    }

    /// The layout on screen, adjusted for a picture of a run: the nodes and edges that an untangled layout
    /// hides are drawn faintly.
    pub(crate) fn picture_for_a_run(&self) -> Arc<Layout> {
        let mut layout = Arc::clone(self.picture());
        if layout.is_untangled() {
            Arc::make_mut(&mut layout).set_rest_opacity(FAINT);
        }
        layout
    }

    pub(crate) fn of_example(example: Example) -> Result<Self, Message> {
        let instance = example.instance()?;
        Ok(Self { example: Some((example, instance.name().to_owned())), ..Self::new(instance) })
    }

    /// The instance's name. A built-in example that has not been renamed gets its translated title.
    pub(crate) fn title(&self) -> String {
        match &self.example {
            Some((example, name)) if name == self.instance.name() => example.title(),
            _ => self.instance.name().to_owned(),
        }
    }

    /// The built-in example that this document holds, or `None` once it has been edited or saved to a file.
    pub(crate) fn example(&self) -> Option<Example> {
        if self.is_unsaved() || self.path.is_some() {
            return None;
        }
        self.example.as_ref().map(|(example, _)| *example)
    }

    pub(crate) fn empty() -> Result<Self, Message> {
        Ok(Self::new(Arc::new(Instance::new(Draft { name: t!("untitled"), ..Draft::default() })?)))
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.saved.as_ref().is_none_or(|saved| !Arc::ptr_eq(saved, &self.instance))
    }

    /// The file and the import options that the document was read with. Returns `None` if there are unsaved
    /// edits, since the file would then give a different instance.
    pub(crate) fn true_origin(&self) -> Option<&(PathBuf, ImportOptions)> {
        if self.is_unsaved() { None } else { self.origin.as_ref() }
    }

    /// Records that the instance `written` has been saved to `path`. `written` is older than the current
    /// instance if the user edited during the save.
    pub(crate) fn mark_saved(&mut self, path: &Path, written: Arc<Instance>) {
        self.path = Some(path.to_owned());
        self.saved = Some(written);
        self.origin = Some((path.to_owned(), ImportOptions::default()));
    }

    /// Applies an edit. Returns the instance and layout from before the edit, or `None` if the edit changes
    /// nothing.
    pub(super) fn edit(&mut self, edit: Edit) -> Result<Option<Version>, Message> {
        let mut draft = self.instance.to_draft();
        edit.apply(&mut draft, &self.layout);
        let instance = Instance::new(draft)?;
        if instance == *self.instance {
            return Ok(None);
        }
        let layout = Arc::new(self.layout.adapted_to(&instance));
        Ok(Some((
            std::mem::replace(&mut self.instance, Arc::new(instance)),
            std::mem::replace(&mut self.layout, layout),
        )))
    }
}

fn next_id() -> u64 {
    static DOCUMENTS: AtomicU64 = AtomicU64::new(1);
    DOCUMENTS.fetch_add(1, Ordering::Relaxed)
}

/// Whether two instances pose the same problem, so that results for one hold for the other. Names and
/// positions may differ.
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
        let at = pos2(rng.random(), rng.random());
        let paths = rng.random_range(0..4);
        if instance.nodes().is_empty() {
            return Edit::AddNode { at, paths };
        }
        let [a, b] = [(); 2].map(|()| NodeId::new(rng.random_range(0..instance.nodes().len())));
        let edge =
            (!instance.edges().is_empty()).then(|| EdgeId::new(rng.random_range(0..instance.edges().len())));
        match (rng.random_range(0..16), edge) {
            (0, _) => Edit::AddNode { at, paths },
            (1, _) if paths == 0 => Edit::SetPosition(a, [rng.random(), rng.random()]),
            (1, _) => Edit::MoveNode(a, at),
            (2, _) => Edit::RenameNode(a, format!("<b>Peñarol & Co ={paths}+1")),
            (3, _) => Edit::SetNodePaths(a, paths),
            (4, _) => Edit::SetPairPaths(a, b, paths),
            (5, _) => Edit::SetAllPaths(paths),
            (6, Some(edge)) => Edit::SetCost(edge, rng.random_range(-1.0..9.0)),
            (7, _) => Edit::CostFromDistance(edge.filter(|_| paths > 1)),
            (8, Some(edge)) => Edit::Delete(vec![Target::Edge(edge)]),
            (9, _) => Edit::Delete(vec![Target::Node(a)]),
            (10, _) => Edit::SetDisjoint(Disjoint::Node),
            (11, Some(edge)) => {
                Edit::SetStatus(vec![edge], crate::problem::EdgeStatus::ALL[paths as usize % 3])
            }
            (12, _) => Edit::SetNodesPaths([a, b].into(), paths),
            (13, _) => Edit::SetPathsAmong([a, b].into(), paths),
            _ => Edit::AddEdge(a, b),
        }
    }

    #[test]
    fn any_edits_save_without_loss() {
        for seed in 0..150 {
            let original = random_instance(seed, Disjoint::Edge);
            let mut rng = ChaCha8Rng::seed_from_u64(seed);
            let mut document = Document::new(Arc::new(original));
            for _ in 0..30 {
                // An edit with a negative cost, or with a requirement between a node and itself, is refused
                // and must change nothing.
                let _ = document.edit(random_edit(&document.instance, &mut rng));
                assert_eq!(document.layout.positions().len(), document.instance.nodes().len());
            }
            let edited = Arc::clone(&document.instance);
            let mut json = Vec::new();
            write_json(&edited, &mut json).unwrap();
            let source = Source::from_bytes("edited.json".as_ref(), &json).unwrap();
            assert_eq!(source.import(&ImportOptions::default()).unwrap().instance, *edited, "seed {seed}");
        }
    }

    #[test]
    fn lowering_one_pair_of_a_group_leaves_the_other_pairs() {
        let mut document = Document::empty().unwrap();
        for edit in
            (0..4).map(|x| Edit::AddNode { at: pos2(x as f32, 0.0), paths: 1 }).chain([Edit::SetAllPaths(3)])
        {
            document.edit(edit).unwrap();
        }
        document.edit(Edit::SetPairPaths(NodeId::new(2), NodeId::new(1), 1)).unwrap();
        let requirements = document.instance.requirements();
        assert_eq!(
            (requirements.between(NodeId::new(1), NodeId::new(2)), requirements.sum()),
            (1, 5 * 3 + 1)
        );
    }
}
