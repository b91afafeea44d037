//! Links to the browser version. The part of the address after `#` says what to open, such as
//! `example=uruguay&alpha=2&run`.

use std::sync::Arc;
use std::time::Duration;

use super::document::Document;
use super::files::{Example, OptimumMode, Replacement};
use super::lesson::{CourseLesson, LessonCommand, OpenLesson, Page};
use super::prompts::{Dialog, NoticeKind};
use super::run::{Command, Speed};
use super::state::State;
use crate::algorithms::named;
use crate::formats::Source;
use crate::search::{Budget, Schedule, Settings};
use crate::text::quote::excerpt;
use crate::text::{Language, Message};

/// The only file in `instances/` that is not an [`Example`]. A link opens it through the import dialog.
const BACKBONE: &str = include_str!("../../../instances/backbone.geojson");

/// The names and values in a link, not yet checked.
#[derive(Clone, Debug)]
pub(crate) struct Link(Vec<(String, String)>);

impl Link {
    #[cfg(any(test, target_family = "wasm"))]
    pub(crate) fn parse(text: &str) -> Self {
        let parts = text.split('&').filter(|part| !part.is_empty());
        let pairs = parts.map(|part| part.split_once('=').unwrap_or((part, "")));
        Self(pairs.map(|(name, value)| (name.replace('_', "-"), value.to_owned())).collect())
    }

    pub(crate) fn replaces_instance(&self) -> bool {
        self.0.iter().any(|(name, _)| name == "example" || name == "lesson")
    }

    /// Removes every `name=value` pair called `name` from the link, and parses the last value with `read`. If
    /// `read` fails, its error is added to `faults`.
    fn take<T>(
        &mut self,
        name: &str,
        faults: &mut Vec<Message>,
        read: impl FnOnce(&str) -> Result<T, Message>,
    ) -> Option<T> {
        let (_, value) = self.0.extract_if(.., |(own, _)| own == name).last()?;
        read(&value).map_err(|fault| faults.push(fault)).ok()
    }

    fn take_whole(&mut self, name: &str, faults: &mut Vec<Message>, [least, most]: [u64; 2]) -> Option<u64> {
        self.take(name, faults, |text| {
            let value = excerpt(text);
            match text.parse() {
                Ok(number) if (least..=most).contains(&number) => Ok(number),
                _ if most == u64::MAX => {
                    Err(msg!("link-not-whole", name = name, least = least, value = value))
                }
                _ => Err(msg!(
                    "parameter-out-of-range",
                    name = name,
                    least = least,
                    most = most,
                    value = value
                )),
            }
        })
    }

    fn take_one_of<T: Copy>(
        &mut self,
        name: &str,
        faults: &mut Vec<Message>,
        options: &[(&str, T)],
    ) -> Option<T> {
        self.take(name, faults, |text| {
            let valid = options.iter().map(|(word, _)| *word).collect::<Vec<_>>().join(", ");
            let chosen = options.iter().find(|(word, _)| *word == text).map(|(_, option)| *option);
            chosen.ok_or_else(|| {
                msg!("parameter-not-one-of", name = name, value = excerpt(text), valid = valid)
            })
        })
    }

    /// Reads the link's remaining pairs as changes to the `usual` settings. A name other than the algorithm,
    /// the seed or a parameter adds an error to `faults`.
    fn into_settings(mut self, usual: Settings, faults: &mut Vec<Message>) -> Settings {
        let preset = self.take("preset", faults, named);
        let algorithm = self.take("algorithm", faults, named);
        let other = algorithm.or(preset).filter(|&algorithm| algorithm != usual.algorithm());
        let mut settings = other.map_or(usual, |other| Settings::of(other).with_seed(usual.seed));
        settings.seed = self.take_whole("seed", faults, [0, u64::MAX]).unwrap_or(settings.seed);

        let algorithm = settings.algorithm();
        let mut refused = Vec::new();
        let mut set = |parameter, value| {
            let changed = settings.with(parameter, value);
            changed.check().map(|()| settings = changed)
        };
        for parameter in algorithm.parameters {
            let Some(value) = self.take(parameter.name, faults, |text| parameter.parse(text)) else {
                continue;
            };
            if set(parameter, value).is_err() {
                refused.push((parameter, value));
            }
        }
        // Refused values get a second try, since a minimum may fit only once its maximum is set.
        faults.extend(refused.into_iter().filter_map(|(parameter, value)| set(parameter, value).err()));
        let unknown =
            |(name, _): &(String, _)| msg!("link-unknown", name = excerpt(name), algorithm = algorithm.name);
        faults.extend(self.0.iter().map(unknown));
        settings
    }
}

impl State {
    /// Does what the valid parts of `link` ask for, and tells the user about the invalid parts.
    pub(super) fn open_link(&mut self, mut link: Link) -> Result<(), Message> {
        if link.0.is_empty() {
            return Ok(());
        }
        let faults = &mut Vec::new();
        let language =
            link.take_one_of("language", faults, &[("en", Language::English), ("es", Language::Spanish)]);
        self.preferences.language = language.or(self.preferences.language);
        self.preferences.language().make_current();
        let modes = [("show", OptimumMode::Shown), ("hide", OptimumMode::Hidden), ("off", OptimumMode::Off)];
        let optimum = link.take_one_of("optimum", faults, &modes);
        self.preferences.optimum = optimum.unwrap_or(self.preferences.optimum);
        let has_opened = self.open_subject_of(&mut link, faults)?;
        // The pairs that remain are about the run. With none, the run is left as it is.
        if !link.0.is_empty() {
            if !has_opened {
                self.record(msg!("step-reset"), self.run_and_pins());
            }
            self.set_run_of(link, faults);
        }
        if !faults.is_empty() {
            faults.insert(0, msg!("link-faults"));
            self.tell(NoticeKind::Warning, std::mem::take(faults), None);
        }
        Ok(())
    }

    fn set_run_of(&mut self, mut link: Link, faults: &mut Vec<Message>) {
        let (usual, mut limits, speed) = self.usual_run();
        let seconds = |text: &str| {
            let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
            time.filter(|time| !time.is_zero()).ok_or_else(|| msg!("link-not-seconds", value = excerpt(text)))
        };
        if let Some(time) = link.take("time-limit", faults, seconds) {
            limits = Budget { time: Some(time), ..Budget::UNLIMITED };
        }
        if let Some(count) = link.take_whole("evaluations", faults, Budget::EVALUATIONS.into_inner().into()) {
            limits = Budget { iterations: None, evaluations: Some(count), ..limits };
        }
        limits.iterations = link.take_whole("iterations", faults, [1, u64::MAX]).or(limits.iterations);
        let notch = link.take_whole("speed", faults, [0, Speed::FULL.0 as u64]);
        let run = link.take("run", faults, |text| match text {
            "" => Ok(Command::Run),
            _ => Err(msg!("link-run-has-value", value = excerpt(text))),
        });

        let player = &mut self.session.player;
        player.limits = limits;
        player.speed = notch.map_or(speed, |notch| Speed(notch as usize));
        player.apply(Command::Restart(Schedule::new(link.into_settings(usual, faults))));
        if self.dialogs.iter().any(|dialog| matches!(dialog, Dialog::Import { .. })) {
            self.run_once_open = run.is_some();
        } else if let Some(run) = run {
            player.apply(run);
        }
    }

    /// Opens the lesson or the example that `link` names, and returns whether one is now open.
    fn open_subject_of(&mut self, link: &mut Link, faults: &mut Vec<Message>) -> Result<bool, Message> {
        let entry = link.take("lesson", faults, |name| {
            let valid = CourseLesson::all().iter().map(|entry| entry.stem).collect::<Vec<_>>().join(", ");
            CourseLesson::linked_as(name).ok_or_else(|| {
                msg!("parameter-not-one-of", name = "lesson", value = excerpt(name), valid = valid)
            })
        });
        if let Some(lesson) = entry.map(CourseLesson::lesson) {
            let setup =
                link.take_whole("setup", faults, [1, lesson.setups.len() as u64]).map(|it| it as usize - 1);
            let page =
                link.take_whole("page", faults, [1, lesson.pages.len() as u64]).map(|it| it as usize - 1);
            // Links from older releases give `setup` but no `page`. They open the first page that runs that
            // entry of the lesson's `setups`.
            let shows_the_setup =
                |page: &Page| page.scene.as_ref().is_some_and(|scene| Some(scene.setup_index()) == setup);
            let page = page.or_else(|| lesson.pages.iter().position(shows_the_setup));
            self.open_lesson(lesson)?;
            if let Some(page @ 1..) = page {
                self.act_in_lesson(LessonCommand::GoTo(page))?;
            }
            if let Some(setup) =
                setup.filter(|&setup| self.lesson.as_ref().is_some_and(|open| open.setup != setup))
            {
                self.act_in_lesson(LessonCommand::Setup(setup))?;
            }
            link.take("example", faults, |_| Err::<(), _>(msg!("link-lesson-and-example")));
            return Ok(true);
        }
        let example = link.take("example", faults, |name| {
            let examples = Example::GROUPS.concat();
            let found = examples.iter().copied().find(|example| example.stem() == name);
            if found.is_some() || name == "backbone" {
                return Ok(found);
            }
            let stems: Vec<_> = examples.into_iter().map(Example::stem).chain(["backbone"]).collect();
            Err(msg!(
                "parameter-not-one-of",
                name = "example",
                value = excerpt(name),
                valid = stems.join(", ")
            ))
        });
        match example {
            Some(Some(example)) => self.replace_document(*Replacement::of(Document::of_example(example)?)),
            Some(None) => {
                let path = std::path::Path::new("backbone.geojson");
                let source =
                    Source::from_bytes(path, BACKBONE.as_bytes()).map_err(|error| error.message())?;
                self.ask_how_to_import(path.to_owned(), Arc::new(source));
            }
            None => {}
        }
        Ok(matches!(example, Some(Some(_))))
    }

    /// The settings, limits and speed that apply when a link does not give them. They come from the open
    /// built-in lesson, or else are the defaults.
    fn usual_run(&self) -> (Settings, Budget, Speed) {
        match self.lesson.as_ref().filter(|open| !open.is_homework()) {
            Some(open) => (open.lesson.setups[open.setup].settings, open.limits(), open.speed()),
            None => (Settings::default(), self.usual_limits, Speed::default()),
        }
    }

    /// Returns the part after `#` of a link that reopens the current example or lesson with the current
    /// settings, paused. A link cannot hold edits or the user's own files.
    pub(crate) fn link(&self) -> String {
        let mut parts = Vec::new();
        match self.lesson.as_ref().and_then(|open| Some((open.lesson.in_course()?, open))) {
            Some((entry, open)) if open.page == 0 => parts.push(format!("lesson={}", entry.stem)),
            Some((entry, open)) => parts.push(format!("lesson={}&page={}", entry.stem, open.page + 1)),
            None => parts.extend(self.document.example().map(|it| format!("example={}", it.stem()))),
        }
        let player = &self.session.player;
        let settings = player.settings();
        let (mut usual, limits, speed) = self.usual_run();
        if settings.algorithm() != usual.algorithm() {
            parts.push(format!("algorithm={}", settings.algorithm().name));
            usual = Settings::of(settings.algorithm()).with_seed(usual.seed);
        }
        let changed = settings.values().filter(|&(parameter, value)| value != usual.get(parameter));
        parts.extend(
            changed.map(|(parameter, value)| format!("{}={}", parameter.name, parameter.format(value))),
        );
        if settings.seed != usual.seed {
            parts.push(format!("seed={}", settings.seed));
        }
        parts.extend(player.limits.time.map(|time| format!("time-limit={}", time.as_secs_f64())));
        parts.extend(player.limits.evaluations.map(|count| format!("evaluations={count}")));
        if player.limits != limits
            && let Some(iterations) = player.limits.iterations
        {
            parts.push(format!("iterations={iterations}"));
        }
        if player.speed != speed {
            parts.push(format!("speed={}", player.speed.0));
        }
        match self.preferences.optimum {
            OptimumMode::Shown => {}
            OptimumMode::Hidden => parts.push("optimum=hide".to_owned()),
            OptimumMode::Off => parts.push("optimum=off".to_owned()),
        }
        parts.join("&")
    }

    pub(super) fn copy_link(&mut self) {
        let run = if self.session.player.is_running() { "&run" } else { "" };
        let address = format!("{}#{}{run}", self.page.as_deref().unwrap_or_default(), self.link());
        self.ctx.copy_text(address.clone());
        let mut lines = vec![msg!("link-copied", address = address)];
        let is_own_lesson = self.lesson.as_ref().is_some_and(OpenLesson::is_homework);
        if self.document.example().is_none() || is_own_lesson {
            lines.push(msg!("link-lacks-file"));
        }
        self.tell(if lines.len() == 1 { NoticeKind::Done } else { NoticeKind::Warning }, lines, None);
    }
}
