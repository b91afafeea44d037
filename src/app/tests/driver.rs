//! A simulated user, through which the tests click and type in the window without a display.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::{Key, Modifiers, Pos2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};

use crate::app::model::action::Action;
use crate::app::model::files::{Example, Preferences};
use crate::app::model::run::{Axis, Command, Player, Speed};
use crate::app::model::state::State;
use crate::app::shell::window::{Environment, Window};
use crate::app::views::Views;
use crate::graph::NodeId;
use crate::launch::Launch;
use crate::picture::Theme;
use crate::platform::{Stop, has_waited};
use crate::problem::Instance;
use crate::search::{Algorithm, Limits, Schedule, Search};
use crate::text::Language;

/// How long a test may wait. The limit is only there to turn a hang into a failure.
const TIMEOUT: Duration = Duration::from_mins(2);
/// A test waits for the exact search to end if the instance has at most this many edges, since the search is
/// then quick.
const MOST_EDGES_TO_WAIT_FOR_PROOF: usize = 700;

pub(super) struct User {
    pub(super) harness: Harness<'static, Option<Window>>,
    pub(super) folder: tempfile::TempDir,
}

impl User {
    pub(super) fn new() -> Self {
        Self::with(Launch::default(), None)
    }

    /// Opens a window in which `example` has been run for `iterations` iterations.
    pub(super) fn after_a_run(example: Example, iterations: u64) -> Self {
        let mut user = Self::new();
        user.arrange(Action::OpenExample(example));
        user.run_to(iterations);
        user
    }

    pub(super) fn with(launch: Launch, home: Option<&Path>) -> Self {
        let environment = Environment { home: home.map(Path::to_owned), system_dialogs: false };
        let builder = Harness::builder().with_size([1366.0, 768.0]).with_step_dt(0.05);
        // The window is created in the first frame and shown from the second, once egui has loaded its fonts.
        let frame = move |ui: &mut egui::Ui, window: &mut Option<Window>| match window {
            Some(window) => window.show(ui),
            None => *window = Some(Window::new(ui.ctx(), launch.clone(), environment.clone()).unwrap()),
        };
        let harness = builder.build_ui_state(frame, None);
        let mut user = Self { harness, folder: tempfile::tempdir().unwrap() };
        user.configure(|settings| settings.language = settings.language.or(Some(Language::English)));
        user.settle();
        user
    }

    pub(super) fn window(&mut self) -> &mut Window {
        self.harness.state_mut().as_mut().unwrap()
    }

    pub(super) fn state(&self) -> &State {
        &self.harness.state().as_ref().unwrap().state
    }

    pub(super) fn state_mut(&mut self) -> &mut State {
        &mut self.window().state
    }

    pub(super) fn views(&self) -> &Views {
        &self.harness.state().as_ref().unwrap().views
    }

    pub(super) fn player(&self) -> &Player {
        &self.state().session.player
    }

    /// Applies `action` directly, to set up a test. The behaviour under test should be driven by clicks and
    /// keys instead.
    pub(super) fn arrange(&mut self, action: Action) {
        self.state_mut().apply(action);
        self.settle();
    }

    pub(super) fn configure(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.state_mut().preferences);
        self.harness.run_steps(2);
    }

    #[track_caller]
    pub(super) fn wait_until(&mut self, done: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !done(self) {
            assert!(start.elapsed() < TIMEOUT, "the window never got there");
            std::thread::sleep(Duration::from_millis(2));
            self.harness.step();
        }
        self.harness.step();
    }

    /// Waits until no background work can change the window any more, apart from a playing run or a batch of
    /// runs. A test that went on sooner would click on controls that are about to move.
    #[track_caller]
    pub(super) fn settle(&mut self) {
        self.harness.run_steps(2);
        has_waited();
        self.harness.step();
        // Background work on a file begins only in the frame after the one that opens it, so two idle frames
        // in a row are needed.
        let quiet_frames = Cell::new(0);
        self.wait_until(|user| {
            quiet_frames.set(if !has_waited() && user.is_idle() { quiet_frames.get() + 1 } else { 0 });
            quiet_frames.get() == 2
        });
    }

    fn is_idle(&self) -> bool {
        let state = self.state();
        let player = self.player();
        let is_searching = state.session.prover.is_searching()
            || state.session.what_if.as_ref().is_some_and(|what_if| what_if.prover.is_searching());
        let is_proving =
            is_searching && state.document.instance.edges().len() <= MOST_EDGES_TO_WAIT_FOR_PROOF;
        let is_in_step = |second: &Player| {
            let has_begun = second.iterations() > 0 || player.iterations() == 0;
            let is_level = state.axis() != Axis::Iterations
                || second.iterations() == player.iterations()
                || second.is_finished();
            second.is_settled() && has_begun && is_level
        };
        let has_settled = player.is_settled() && state.second_on_show().is_none_or(is_in_step);
        let is_branching = state.session.unchanged.as_ref().is_some_and(|run| run.is_behind(player));
        !is_proving
            && (!is_branching || player.is_running())
            && (state.session.pins_to_come.is_empty() || !state.session.is_solvable())
            && !state.file_jobs.is_opening()
            && !state.file_jobs.is_saving()
            && (has_settled || player.is_running() || !state.session.is_solvable())
    }

    pub(super) fn sees(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }

    pub(super) fn sees_exactly(&self, label: &str) -> bool {
        self.harness.query_all_by_label(label).next().is_some()
    }

    #[track_caller]
    pub(super) fn wait_for(&mut self, text: &str) {
        self.wait_until(|user| user.sees(text));
    }

    /// Clicks the last widget with this `label`, which is the one on top.
    #[track_caller]
    pub(super) fn click(&mut self, label: &str) {
        self.harness.get_all_by_label(label).last().unwrap().click();
        self.settle();
    }

    /// Follows a path through the menus. For each of `entries`, clicks the widget with the shortest label
    /// that starts with that text.
    #[track_caller]
    pub(super) fn menu(&mut self, entries: &[&str]) {
        for entry in entries {
            let named =
                self.harness.query_all_by(|node| node.label().is_some_and(|label| label.starts_with(entry)));
            named.min_by_key(|node| node.accesskit_node().label().map(|label| label.len())).unwrap().click();
            self.harness.run_steps(3);
        }
        self.settle();
    }

    pub(super) fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    pub(super) fn key(&mut self, key: Key) {
        self.press(Modifiers::NONE, key);
    }

    #[track_caller]
    pub(super) fn set(&mut self, label: &str, value: f64) {
        let field = self
            .harness
            .get_all_by_label(label)
            .rfind(|node| node.accesskit_node().numeric_value().is_some());
        field.unwrap().set_value_accesskit(value);
        self.settle();
    }

    /// Limits each run of the next Repeat or Sweep to `iterations`, after switching the limit's unit to
    /// iterations if necessary.
    pub(super) fn limit_study_to(&mut self, iterations: f64) {
        if !self.sees_exactly("Iterations") {
            self.click("What limits a run");
            self.click("Iterations");
        }
        self.set("Iterations", iterations);
    }

    /// In the Compare tab, runs the settings of colonies A and B twice each for `iterations`, and waits for
    /// all four runs.
    pub(super) fn repeat_twice(&mut self, iterations: f64) {
        self.press(Modifiers::COMMAND, Key::Num4);
        self.click("Repeat");
        self.set("Runs", 2.0);
        self.limit_study_to(iterations);
        self.click("Start");
        self.wait_for("4 of 4 runs");
    }

    pub(super) fn type_text(&mut self, text: &str) {
        self.harness.event(egui::Event::Text(text.to_owned()));
        self.harness.run_steps(2);
    }

    /// Clicks the number field `label` and types `text`. Enter is not pressed, so the field keeps the focus.
    #[track_caller]
    pub(super) fn type_without_enter(&mut self, label: &str, text: &str) {
        let is_number = |node: &Node<'_>| node.accesskit_node().numeric_value().is_some();
        self.harness.get_all_by_label(label).rfind(is_number).unwrap().click();
        self.harness.run_steps(2);
        self.type_text(text);
    }

    /// Sends all `events` in one frame, as happens on a slow machine. The test harness normally gives each
    /// event a frame of its own.
    pub(super) fn in_one_frame(&mut self, events: impl IntoIterator<Item = egui::Event>) {
        self.harness.input_mut().events.extend(events);
        self.harness.step();
    }

    /// Types a path into the file dialog, confirms it and returns it. A relative `name` is placed in the
    /// test's temporary folder.
    pub(super) fn give_path(&mut self, name: impl AsRef<Path>) -> PathBuf {
        let path = self.folder.path().join(name);
        self.wait_for("Type the path");
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.harness.get_by_label("Path").type_text(path.to_str().unwrap());
        self.harness.step();
        self.key(Key::Enter);
        path
    }

    /// Clicks `entries` in the menu File › Export, saves to the file `name`, and returns the file's text.
    pub(super) fn export(&mut self, entries: &[&str], name: &str) -> String {
        self.menu(&[&["File", "Export"], entries].concat());
        std::fs::read_to_string(self.give_path(name)).unwrap()
    }

    pub(super) fn choose_algorithm(&mut self, algorithm: &Algorithm) {
        self.click("Algorithm");
        self.click(&(algorithm.title)().to_string());
    }

    pub(super) fn undo(&mut self) {
        self.press(Modifiers::COMMAND, Key::Z);
    }

    pub(super) fn open(&mut self, file: impl AsRef<Path>) {
        self.press(Modifiers::COMMAND, Key::O);
        self.give_path(Path::new(env!("CARGO_MANIFEST_DIR")).join(file));
    }

    /// Runs at full speed until `iterations` are done.
    pub(super) fn run_to(&mut self, iterations: u64) {
        self.arrange(Action::Play(Command::SetLimit(Some(iterations))));
        self.arrange(Action::Play(Command::SetSpeed(Speed::FULL)));
        self.key(Key::Space);
        self.wait_until(|user| !user.player().is_running());
    }

    pub(super) fn click_at(&mut self, at: Pos2) {
        self.harness.hover_at(at);
        self.harness.step();
        self.harness.drag_at(at);
        self.harness.drop_at(at);
        self.settle();
    }

    pub(super) fn canvas(&self) -> egui::Rect {
        self.harness.get_by_label(&t!("graph")).rect()
    }

    /// Where each node is on the canvas.
    pub(super) fn node_places(&self) -> Vec<Pos2> {
        let state = self.state();
        let window = self.harness.state().as_ref().unwrap();
        let drawing = window.views.canvas.drawing(&state.document, &state.preferences, Theme::Dark);
        (0..state.document.instance.nodes().len()).map(|index| drawing.position(NodeId::new(index))).collect()
    }

    /// Where the node called `name` is on the screen.
    pub(super) fn node(&self, name: &str) -> Pos2 {
        let index =
            self.state().document.instance.nodes().iter().position(|node| node.label() == name).unwrap();
        self.node_places()[index] + self.canvas().min.to_vec2()
    }

    pub(super) fn click_node(&mut self, name: &str) {
        self.click_at(self.node(name));
    }

    pub(super) fn click_edge(&mut self, from: &str, to: &str) {
        self.click_at(self.node(from).lerp(self.node(to), 0.4));
    }
}

/// Runs a search for `iterations` iterations with the settings in `schedule`, without a window.
pub(super) fn headless(instance: &Arc<Instance>, schedule: &Schedule, iterations: u64) -> Search {
    let mut search = Search::new(Arc::clone(instance), &schedule.at(0)).unwrap();
    search.run(schedule, Limits { iterations: Some(iterations), time: None }, &Stop::new(), |_, _| {});
    search
}

/// The text nodes of an SVG, as an independent XML parser reads them.
pub(super) fn texts_of(svg: &str) -> Vec<String> {
    let document = resvg::usvg::roxmltree::Document::parse(svg).unwrap();
    document
        .descendants()
        .filter(resvg::usvg::roxmltree::Node::is_text)
        .filter_map(|node| Some(node.text()?.to_owned()))
        .collect()
}
