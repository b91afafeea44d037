//! Tests the exports for teachers: exercise sheets, pictures for slides, and reports.

use egui::Key;

use super::driver::{User, texts_of};
use super::predicting::{at_first_choice, by_hand};
use crate::algorithms::colony::parameters::ALPHA;
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::run::Command;
use crate::graph::NodeId;
use crate::text::{Language, number};

const NAME: &str = "<b>P & ^{2}";

fn with_odd_name() -> User {
    let mut user = at_first_choice(Example::ThreeTowns, by_hand());
    for node in 0..3 {
        user.arrange(Action::Edit(Edit::RenameNode(NodeId::new(node), format!("{NAME}{node}"))));
    }
    user
}

/// Exports `entry` of the menu "For teaching" and returns all the text in the file. Panics if the file is not
/// well-formed XML.
fn exported(user: &mut User, entry: &str, file: &str) -> String {
    let content = user.export(&["For teaching", entry], file);
    texts_of(content.trim_start_matches("<!DOCTYPE html>")).join("|")
}

#[test]
fn the_table_and_the_equations_export_as_they_are_shown() {
    let mut user = with_odd_name();
    let table = exported(&mut user, "Choice table as SVG", "table.svg");
    assert!([NAME, "✓", "%", "α = 1, β = 2"].iter().all(|text| table.contains(text)), "{table}");
    let equations = exported(&mut user, "Equations as SVG", "equations.svg");
    assert!([NAME, "η = 1 / ", "p = 0."].iter().all(|text| equations.contains(text)), "{equations}");
    user.menu(&["File", "Export", "For teaching", "Choice table as PNG"]);
    assert!(std::fs::read(user.give_path("table.png")).unwrap().starts_with(b"\x89PNG"));

    user.arrange(Action::Play(Command::AskFirst(true)));
    for (entry, file) in [("Choice table as SVG", "asked.svg"), ("Equations as SVG", "symbols.svg")] {
        assert!(!exported(&mut user, entry, file).contains(['✓', '%']));
    }
    user.key(Key::Home);
    user.menu(&["File", "Export", "For teaching", "Choice table as SVG"]);
    assert!(user.sees("There is no choice table on show"));
}

#[test]
fn a_report_has_the_parameters_with_their_changes_the_picture_and_the_plot() {
    let mut user = with_odd_name();
    user.run_to(2);
    user.arrange(Action::Play(Command::Change(by_hand().with(&ALPHA, 3.0))));
    user.run_to(4);
    let report = exported(&mut user, "Report", "report.html");
    let cost = format!("|{}", number::cost(user.player().best().unwrap().cost()));
    for text in [NAME, &cost, "From iteration 3", "α = 3", "Best design", "Best so far"] {
        assert!(report.contains(text), "{text} in {report}");
    }
}

#[test]
fn a_sheet_is_written_in_the_language_of_the_window() {
    let mut user = with_odd_name();
    let key = exported(&mut user, "Answer key", "key.html");
    assert!(key.contains(NAME) && key.contains("α = 1, β = 2"), "{key}");
    user.configure(|preferences| preferences.language = Some(Language::Spanish));
    user.menu(&["Archivo", "Exportar", "Para la clase", "Hoja de ejercicios"]);
    user.configure(|preferences| preferences.language = Some(Language::English));
    assert!(std::fs::read_to_string(user.give_path("sheet.html")).unwrap().contains("El sorteo"));
}
