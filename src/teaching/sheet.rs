//! Exercises as printable pages: the sheet to fill in, and its answer key.

use std::collections::BTreeSet;

use emath::vec2;

use super::decision::{Column, Equation};
use super::exercise::Exercise;
use super::html::Html;
use super::update::{Update, rounded};
use crate::algorithms::colony::Deposit;
use crate::algorithms::colony::parameters::{RHO, TAU_MAX, TAU_MIN};
use crate::graph::EdgeId;
use crate::picture::{Camera, Drawing, Layout, Scene, Target, Theme};
use crate::problem::EdgeStatus;
use crate::text::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edition {
    Sheet,
    Key,
}

/// If a graph has more edges than this, the sheet lists only the edges that the exercise needs.
const MOST_LISTED_EDGES: usize = 20;
const BLANK: &str = "__________";

/// Writes one file with a page for each exercise, in this thread's language.
pub(crate) fn sheets_html(exercises: &[Exercise], layout: &Layout, edition: Edition) -> String {
    let pages = exercises.iter().map(|exercise| Page { exercise, layout, edition }.html());
    pages.collect::<Html>().page(&edition.title())
}

impl Edition {
    fn title(self) -> String {
        match self {
            Self::Sheet => t!("exercise-title"),
            Self::Key => t!("exercise-key-title"),
        }
    }
}

struct Page<'a> {
    exercise: &'a Exercise,
    layout: &'a Layout,
    edition: Edition,
}

impl Page<'_> {
    fn html(&self) -> Html {
        let parts = [self.header(), self.situation(), self.choice(), self.draw(), self.update()];
        Html::from_iter(parts).within("article")
    }

    fn header(&self) -> Html {
        let Exercise { instance, student, settings, .. } = self.exercise;
        let name = match (student, self.edition) {
            (Some(name), _) => name.clone(),
            (None, Edition::Sheet) => t!("exercise-name", blank = BLANK.repeat(3)),
            (None, Edition::Key) => String::new(),
        };
        let heading = [Html::text(self.edition.title()).within("h1"), Html::text(name).within("b")];
        let source = t!("exercise-source", instance = instance.name(), seed = settings.seed.to_string());
        Html::from_iter([Html::from_iter(heading).within("header"), note(Html::text(source))])
    }

    fn situation(&self) -> Html {
        let Exercise { instance, decision, .. } = self.exercise;
        let pair = decision.choice.pair;
        let number = decision.choice.existing.len() + 1;
        let a = instance.label(pair.a);
        let b = instance.label(pair.b);
        let text = paragraph(t!("exercise-situation", a = a, b = b, number = number, paths = pair.paths));
        if self.edition == Edition::Key {
            return text;
        }
        let given = Html::from_iter([Html::figure(&self.picture()), self.edge_table()]);
        Html::from_iter([text, given.within(r#"div class="given""#)])
    }

    fn closed_edges(&self) -> Vec<EdgeId> {
        self.exercise.decision.choice.existing.concat()
    }

    fn picture(&self) -> Scene {
        let Exercise { instance, pheromone, decision, bought, .. } = self.exercise;
        let camera = Camera::fitting(self.layout);
        let mut drawing = Drawing::new(instance, self.layout, camera, vec2(680.0, 520.0), Theme::Light);
        let palette = drawing.palette;
        let closed = self.closed_edges();
        let pair = decision.choice.pair;
        let privileged: Vec<EdgeId> = bought.iter().filter(|edge| !closed.contains(edge)).collect();
        if !privileged.is_empty() {
            drawing.design(privileged, drawing.band(palette.design), t!("legend-privileged"));
        }
        drawing.edge_values(pheromone, 1.0, t!("legend-pheromone"));
        // Edges that the ant may not use are marked with crosses as well as a colour, since a sheet is often
        // printed in grey.
        drawing.crosses(closed.into_iter().map(Target::Edge), palette.bad, t!("legend-closed"));
        drawing.rings([pair.a, pair.b], palette.good, t!("legend-pair"));
        drawing.finish()
    }

    fn edge_table(&self) -> Html {
        let Exercise { instance, pheromone, decision, bought, .. } = self.exercise;
        let listed: BTreeSet<EdgeId> = if instance.edges().len() <= MOST_LISTED_EDGES {
            instance
                .graph()
                .edge_ids()
                .filter(|&edge| instance.status(edge) != EdgeStatus::Excluded)
                .collect()
        } else {
            decision.candidates().iter().flat_map(|path| &path.edges).copied().collect()
        };
        let closed = self.closed_edges();
        let row = |edge: EdgeId| {
            let status = match (closed.contains(&edge), bought.contains(edge)) {
                (true, _) => t!("exercise-closed"),
                (false, true) => t!("exercise-privileged"),
                (false, false) => String::new(),
            };
            let cost = instance.graph().edge(edge).cost;
            let tau = pheromone[edge.index()];
            texts([
                edge_name(edge),
                instance.edge_label(edge),
                number::cost(cost),
                format!("{tau:.2}"),
                status,
            ])
        };
        let headings = [
            t!("exercise-edge"),
            t!("exercise-ends"),
            t!("exercise-cost"),
            "τ".into(),
            t!("exercise-status"),
        ];
        Html::table(r#"table class="edges""#, texts(headings), listed.into_iter().map(row))
    }

    fn choice(&self) -> Html {
        let Exercise { instance, decision, .. } = self.exercise;
        let mut reached = 0.0;
        let rows = decision.candidates().iter().enumerate().map(|(index, path)| {
            reached += path.probability;
            let edges = path.edges.iter().copied().map(edge_name).collect::<Vec<_>>().join(" ");
            let answers = [
                number::cost(path.added_cost),
                decision.cell(index, Column::Eta),
                rounded(path.pheromone.unwrap_or_default()),
                decision.weight(index, 4),
                format!("{:.3}", path.probability),
                format!("{reached:.3}"),
            ];
            let mut cells = texts([(index + 1).to_string(), decision.route(instance, index), edges]);
            cells.extend(texts(answers.map(|answer| self.answer(answer))));
            cells
        });
        let mut headings = texts(["#".to_owned(), t!("exercise-path"), t!("exercise-edges")]);
        headings.extend(texts([t!("exercise-added-cost"), "η".to_owned(), "τ".to_owned()]));
        headings.push(Html::formula("τ^{α} · η^{β}"));
        headings.extend(texts(["p".to_owned(), t!("exercise-running-total")]));
        let formulas = Equation::of_any_choice().map(|equation| equation.formula).join(";\u{2003}");
        let working = match self.edition {
            Edition::Sheet => note(Html::formula(&formulas)),
            Edition::Key => self.working(),
        };
        Html::from_iter([
            Html::text(t!("exercise-choice-heading")).within("h2"),
            paragraph(t!("exercise-choice", exponents = decision.exponents())),
            Html::table(r#"table class="choice""#, headings, rows),
            working,
        ])
    }

    fn working(&self) -> Html {
        let decision = &self.exercise.decision;
        let line = |index: usize| {
            let formulas: Vec<String> = decision.working(index).into_iter().map(|it| it.formula).collect();
            note(Html::formula(&format!("{}:\u{2003}{}", index + 1, formulas.join(";\u{2003}"))))
        };
        (0..decision.candidates().len()).map(line).collect()
    }

    fn draw(&self) -> Html {
        let choice = &self.exercise.decision.choice;
        let chosen =
            if self.edition == Edition::Key { (choice.chosen + 1).to_string() } else { BLANK.into() };
        let question = t!("exercise-draw", draw = format!("{:.3}", choice.draw));
        let text = [Html::text(question + " "), Html::text(chosen).within("b")];
        Html::from_iter([
            Html::text(t!("exercise-draw-heading")).within("h2"),
            Html::from_iter(text).within(r#"p class="draw""#),
        ])
    }

    fn update(&self) -> Html {
        let Exercise { instance, settings, updates, .. } = self.exercise;
        let [rho, least, most] = [RHO, TAU_MIN, TAU_MAX].map(|it| rounded(settings.get(&it)));
        let row = |(edge, update): &(EdgeId, Update)| {
            texts([
                edge_name(*edge),
                instance.edge_label(*edge),
                format!("{:.2}", update.before),
                if update.delta > 0.0 { t!("exercise-yes") } else { t!("exercise-no") },
                self.answer(update.formula()),
            ])
        };
        let headings = [
            t!("exercise-edge"),
            t!("exercise-ends"),
            "τ".into(),
            t!("exercise-in-best"),
            t!("exercise-new-tau"),
        ];
        let Equation { caption, formula } = Update::in_symbols(Deposit::of(settings));
        Html::from_iter([
            Html::text(t!("exercise-update-heading")).within("h2"),
            paragraph(t!("exercise-update", rho = rho, least = least, most = most)),
            Html::table(r#"table class="update""#, texts(headings), updates.iter().map(row)),
            note(Html::formula(&format!("{formula}\u{2003}{caption}"))),
        ])
    }

    /// Returns `text` for the answer key, and an empty string for the student's sheet.
    fn answer(&self, text: String) -> String {
        if self.edition == Edition::Key { text } else { String::new() }
    }
}

/// An edge is named by its index, since parallel edges have the same ends.
fn edge_name(edge: EdgeId) -> String {
    format!("e{}", edge.index())
}

fn texts<const N: usize>(cells: [String; N]) -> Vec<Html> {
    cells.map(Html::text).into()
}

fn paragraph(text: String) -> Html {
    Html::text(text).within("p")
}

fn note(content: Html) -> Html {
    content.within(r#"p class="note""#)
}
