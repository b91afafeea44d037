//! `hormiga generate`

use std::path::PathBuf;

use super::failure::{Failure, Outcome};
use super::{console, outputs};
use crate::formats;
use crate::problem::Recipe;
use crate::text::number::counted;

#[derive(Debug, clap::Args)]
pub(super) struct Generate {
    #[command(flatten)]
    recipe: Recipe,
    /// The instance to write; the extension picks the format, as in `convert`
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Print what was written as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
}

impl Generate {
    pub(super) fn run(self) -> Outcome {
        formats::check_extension(&self.out).map_err(|error| Failure::Input(error.to_string()))?;
        let instance = self.recipe.generate()?;
        for loss in formats::save_with_mark(&instance, &self.out, self.decimal.mark)? {
            console::note(format_args!("warning: {}: {loss}", self.out.display()));
        }
        let Recipe { nodes, edges, terminals, .. } = self.recipe;
        let out = self.out.display().to_string();
        if self.json {
            console::print_json(
                &serde_json::json!({"out": out, "name": instance.name(), "nodes": nodes, "edges": edges, "terminals": terminals}),
            )
        } else {
            let sizes = [(nodes, "node"), (edges, "edge"), (terminals, "terminal")];
            console::print(format_args!(
                "{out}: {}",
                sizes.map(|(count, noun)| counted(count, noun)).join(", ")
            ))
        }
    }
}
