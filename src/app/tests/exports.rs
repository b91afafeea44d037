//! Tests that an exported file holds what was on screen when the user asked for it.

use std::fs;

use egui::{Key, Modifiers};
use serde_json::Value;

use super::driver::{User, texts_of};
use crate::app::model::action::Action;
use crate::app::model::edit::Edit;
use crate::app::model::files::Example;
use crate::app::model::run::Command;
use crate::graph::NodeId;
use crate::text::number;

fn saved_json(user: &mut User) -> Value {
    serde_json::from_slice(&fs::read(user.give_path("saved.json")).unwrap()).unwrap()
}

fn rows_of(table: &str) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(table.as_bytes()).records().map(Result::unwrap).collect()
}

#[test]
fn a_picture_warns_of_letters_that_no_font_has() {
    for (item, file) in [("View as PNG", "view.png"), ("Run as GIF", "run.gif")] {
        let mut user = User::new();
        user.harness.ctx.set_missing_glyph_policy(egui::MissingGlyphPolicy::default());
        user.arrange(Action::OpenExample(Example::Trap));
        // U+FDD0 is a Unicode noncharacter, so no font has a glyph for it.
        user.arrange(Action::Edit(Edit::RenameNode(NodeId::new(0), "\u{fdd0}".to_owned())));
        user.run_to(1);
        user.menu(&["File", "Export", item]);
        user.give_path(file);
        assert!(user.sees("no installed font can draw"), "{item}");
    }
}

#[test]
fn every_export_is_written_and_names_stay_text() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.arrange(Action::Edit(Edit::RenameNode(NodeId::new(0), "<b>Peñarol & Co".to_owned())));
    user.arrange(Action::Edit(Edit::RenameNode(NodeId::new(3), "=1+1".to_owned())));
    user.menu(&["File", "Export", "Plot as SVG"]);
    assert!(user.sees("There is no run to export yet"));
    user.run_to(2);
    let texts = texts_of(&user.export(&["View as SVG"], "view.svg"));
    for label in ["<b>Peñarol & Co", "=1+1", "Best design", "Pheromone"] {
        assert!(texts.iter().any(|text| text == label), "{label} in {texts:?}");
    }
    assert!(user.export(&["Plot as SVG", "Plot: Cost"], "plot.svg").contains(">Best so far "));
    assert_eq!(rows_of(&user.export(&["Plot as CSV"], "plot.csv")).len(), 2);
    let rows = rows_of(&user.export(&["Design as CSV"], "design.csv"));
    let cells: Vec<&str> = rows.iter().flatten().collect();
    assert!(cells.contains(&"'=1+1") && !cells.contains(&"=1+1"), "{cells:?}");

    user.menu(&["File", "Export", "View as PNG"]);
    assert!(fs::read(user.give_path("view.png")).unwrap().starts_with(b"\x89PNG"));
    user.menu(&["File", "Export", "Run as GIF"]);
    let animation = fs::read(user.give_path("run.gif")).unwrap();
    assert_eq!(gif::DecodeOptions::new().read_info(&animation[..]).unwrap().into_iter().count(), 3);
}

#[test]
fn of_two_designs_on_show_the_user_chooses_and_the_picture_gives_both_costs() {
    let mut user = User::after_a_run(Example::Uruguay, 1);
    let best = number::cost(user.player().best().unwrap().cost());
    user.wait_for("Proven: 2486");
    user.click("See the optimal design");
    let texts = texts_of(&user.export(&["View as SVG"], "difference.svg")).join(" ");
    assert!(texts.contains(&format!("Colony’s best: {best}")) && texts.contains("Optimum: 2486"), "{texts}");
    user.press(Modifiers::COMMAND, Key::D);
    user.click("Optimum: 2486");
    let design = saved_json(&mut user);
    assert_eq!((design["cost"].as_f64(), design["optimal"].as_bool()), (Some(2486.0), Some(true)));
}

#[test]
fn colony_b_and_pinned_runs_are_saved_too() {
    let mut user = User::after_a_run(Example::ValleyMesh, 3);
    user.click("Pin run");
    user.set("Value of Ants", 3.0);
    user.run_to(4);
    let names =
        |table: String| rows_of(&table).iter().map(|row| row[row.len() - 1].to_owned()).collect::<Vec<_>>();
    let expected = [["Pinned: Ants = 10"; 3].as_slice(), &["Best so far: Ants = 3"; 4]].concat();
    assert_eq!(names(user.export(&["Plot as CSV"], "pinned.csv")), expected);

    user.press(Modifiers::COMMAND, Key::Num4);
    assert_eq!(names(user.export(&["Plot as CSV"], "both.csv")), [["A: α = 5"; 4], ["B: α = 0"; 4]].concat());
    user.press(Modifiers::COMMAND, Key::D);
    user.menu(&["Best of B"]);
    assert_eq!(saved_json(&mut user)["run"]["alpha"], 0.0);
}

#[test]
fn a_design_is_captured_at_the_key_press_and_a_run_is_saved_whole() {
    let mut user = User::new();
    user.configure(|settings| settings.optimum = crate::app::model::files::OptimumMode::Off);
    user.run_to(1);
    let shown = user.player().best().unwrap().cost();
    user.press(Modifiers::COMMAND, Key::D);
    user.arrange(Action::Play(Command::Seek(12)));
    let last = user.player().best().unwrap().cost();
    assert!(last < shown);
    assert_eq!(saved_json(&mut user)["cost"], shown);

    user.set("Timeline", 1.0);
    user.menu(&["File", "Save run…"]);
    let run = saved_json(&mut user);
    assert_eq!((run["iterations"].as_u64(), run["best_cost"].as_f64()), (Some(12), Some(last)));
}

#[test]
fn a_dot_in_a_name_is_no_extension() {
    let mut user = User::after_a_run(Example::Trap, 1);
    for (key, file) in [(Key::D, "alpha-0.5.json"), (Key::E, "alpha-0.5.png"), (Key::S, "alpha-0.5.json")] {
        user.press(Modifiers::COMMAND, key);
        user.give_path("alpha-0.5");
        fs::remove_file(user.folder.path().join(file)).unwrap();
    }
}

#[test]
fn the_picture_of_a_repetition_has_all_that_the_view_has() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::ValleyRing));
    user.press(Modifiers::COMMAND, Key::Num4);
    user.click("Repeat");
    user.limit_study_to(2.0);
    user.click("Start");
    user.wait_for("Mann–Whitney");
    let svg = user.export(&["Plot as SVG"], "repeat.svg");
    let texts = texts_of(&svg).join(" ");
    for part in [
        "Final cost",
        "B: Ant colony with local search, α = 0, β = 5",
        "A: Mean",
        "At the optimum",
        "Mann–Whitney",
        "30 of 30 runs",
    ] {
        assert!(texts.contains(part), "{part} in {texts}");
    }
}

#[test]
fn in_spanish_or_on_request_a_table_has_decimal_commas_and_the_window_says_so() {
    let mut user = User::new();
    user.arrange(Action::OpenExample(Example::Trap));
    user.run_to(1);
    user.configure(|preferences| preferences.language = Some(crate::text::Language::Spanish));
    assert_eq!(user.state().preferences.decimal_mark(), crate::DecimalMark::Comma);
    user.configure(|preferences| preferences.language = Some(crate::text::Language::English));
    user.menu(&["File", "Export", "Decimal comma in CSV"]);
    user.key(Key::Escape);
    let table = user.export(&["Plot as CSV"], "plot.csv");
    assert!(
        table.starts_with("iteration;best_so_far;") && table.contains(',') && !table.contains('.'),
        "{table}"
    );
    assert!(user.sees("decimal commas"));
}
