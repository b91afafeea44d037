//! Seeded random use. The harness itself fails on a control with no name and on a missing glyph.

use egui::{Key, Modifiers, pos2};
use egui_kittest::kittest::{NodeT, Queryable};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::driver::User;
use crate::app::model::action::Action;
use crate::app::model::files::Example;
use crate::app::model::prompts::Dialog;

#[test]
fn random_clicks_and_keys_never_panic_or_show_a_design_that_does_not_fit() {
    let keys = [
        Key::Space,
        Key::ArrowRight,
        Key::ArrowRight,
        Key::ArrowLeft,
        Key::ArrowUp,
        Key::ArrowDown,
        Key::Escape,
        Key::Delete,
        Key::Home,
    ];
    for seed in 0..3 {
        let (mut user, mut rng) = (User::new(), ChaCha8Rng::seed_from_u64(seed));
        user.arrange(Action::OpenExample(Example::ValleyRing));
        for _ in 0..400 {
            match rng.random_range(0..10) {
                // Saving would write into the project, and quitting would end the test.
                _ if matches!(user.state().dialogs.last(), Some(Dialog::Path(..))) => {
                    user.arrange(Action::CancelDialog)
                }
                0..3 => user.harness.key_press(*keys.choose(&mut rng).unwrap()),
                3 => user.harness.key_press_modifiers(
                    Modifiers::COMMAND,
                    *[Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Z, Key::Y].choose(&mut rng).unwrap(),
                ),
                4..7 => {
                    let buttons: Vec<_> = user.harness.query_all_by_role(egui::Role::Button).collect();
                    buttons
                        .choose(&mut rng)
                        .filter(|button| {
                            !button.accesskit_node().label().unwrap_or_default().contains("Ctrl+Q")
                        })
                        .inspect(|button| button.click());
                }
                _ => {
                    let from = pos2(rng.random_range(0.0..1366.0), rng.random_range(36.0..768.0));
                    user.harness.hover_at(from);
                    user.harness.drag_at(from);
                    user.harness.drop_at(if rng.random() { from } else { from + egui::vec2(60.0, 20.0) });
                }
            }
            user.harness.run_steps(2);
            let (state, instance) = (user.state(), &user.state().document.instance);
            for design in user.player().best().into_iter().chain(state.proof().map(|proof| &proof.design)) {
                assert!(
                    instance.is_met_by(design) && design.cost() == instance.graph().cost_of(design.edges()),
                    "seed {seed}"
                );
            }
            assert!(!user.sees("background task failed"), "seed {seed}");
        }
    }
}
