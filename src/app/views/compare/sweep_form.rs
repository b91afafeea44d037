//! Where the user chooses a sweep's two parameters and their values.

use egui::{ComboBox, RichText, TextEdit, Ui};

use crate::app::model::sweep::{Grid, SweepAxis, sweepable, values_of};
use crate::app::model::wording::{say, short_name};
use crate::app::widgets::{hint, palette};
use crate::search::{Algorithm, Parameter, Settings};
use crate::text::{Language, Message, number};

#[derive(Default)]
pub(super) struct SweepForm {
    /// The algorithm that the fields were filled in for.
    algorithm: Option<&'static Algorithm>,
    /// The fields for the sweep's horizontal and vertical axes, in that order. There are fewer than two if
    /// the algorithm has fewer than two parameters to sweep.
    fields: Vec<AxisField>,
}

struct AxisField {
    parameter: &'static Parameter,
    /// The values to sweep, as the user typed them. A parameter that is a list of options or an on/off switch
    /// is always swept through all its values.
    text: String,
}

impl AxisField {
    fn usual(parameter: &'static Parameter) -> Self {
        let values: Vec<String> = values_of(parameter).into_iter().map(|it| number::plain(it, 9)).collect();
        Self { parameter, text: values.join(", ") }
    }

    fn axis(&self) -> Result<SweepAxis, Message> {
        SweepAxis::parse(self.parameter, &short_name(self.parameter), &self.text)
    }
}

impl SweepForm {
    /// The grid that the form describes for the algorithm of `settings`, or what is wrong with it.
    pub(super) fn grid(&mut self, settings: &Settings) -> Result<Grid, Message> {
        self.adapt_to(settings);
        let [across, down] = &self.fields[..] else { return Err(msg!("sweep-too-few")) };
        let grid = Grid { across: across.axis()?, down: down.axis()? };
        if grid.settings(*settings).is_empty() {
            return Err(msg!("sweep-all-impossible"));
        }
        Ok(grid)
    }

    /// Updates the fields when the algorithm in `settings` has changed. The two swept parameters are kept if
    /// the new algorithm has both. A parameter's typed values are kept if its default is also the same.
    fn adapt_to(&mut self, settings: &Settings) {
        let algorithm = settings.algorithm();
        if self.algorithm.replace(algorithm) == Some(algorithm) {
            return;
        }
        let carry_over = |old: AxisField| {
            let parameter = sweepable(settings).find(|it| it.name == old.parameter.name)?;
            let is_alike = parameter.default == old.parameter.default;
            Some(if is_alike { AxisField { parameter, ..old } } else { AxisField::usual(parameter) })
        };
        self.fields = self.fields.drain(..).filter_map(carry_over).collect();
        if self.fields.len() < 2 {
            self.fields = sweepable(settings).take(2).map(AxisField::usual).collect();
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, settings: &Settings) {
        self.adapt_to(settings);
        if self.fields.len() < 2 {
            return hint(ui, t!("sweep-too-few"));
        }
        self.field_ui(ui, 0, &t!("sweep-across"), settings);
        self.field_ui(ui, 1, &t!("sweep-down"), settings);
        if self.fields.iter().all(|field| field.axis().is_ok())
            && let Err(error) = self.grid(settings)
        {
            error_ui(ui, &error);
        }
    }

    fn field_ui(&mut self, ui: &mut Ui, side: usize, title: &str, settings: &Settings) {
        let current = self.fields[side].parameter;
        let mut chosen = current;
        ui.horizontal(|ui| {
            ui.label(title);
            let list = ComboBox::from_id_salt(side).selected_text(say(current.label)).height(400.0);
            let listed = list.width(ui.available_width()).truncate().show_ui(ui, |ui| {
                for parameter in sweepable(settings) {
                    if ui.selectable_label(parameter.name == current.name, say(parameter.label)).clicked() {
                        chosen = parameter;
                    }
                }
            });
            listed.response.accessible_name(title);
        });
        if chosen.name == self.fields[1 - side].parameter.name {
            self.fields.swap(0, 1);
        } else if chosen.name != current.name {
            self.fields[side] = AxisField::usual(chosen);
        }

        let field = &mut self.fields[side];
        if field.parameter.alternatives().is_empty() {
            let name = t!("sweep-values", name = short_name(field.parameter));
            let edit = TextEdit::singleline(&mut field.text).char_limit(200).desired_width(f32::INFINITY);
            ui.add(edit).accessible_name(name).on_hover_text(t!("sweep-values-tip"));
            if let Err(error) = field.axis() {
                error_ui(ui, &error);
            }
        }
    }
}

fn error_ui(ui: &mut Ui, error: &Message) {
    ui.label(RichText::new(error.text(Language::current())).size(12.5).color(palette(ui).caution));
}
