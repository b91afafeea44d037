//! `hormiga convert`

use std::path::PathBuf;

use serde_json::json;

use super::failure::{Failure, Outcome};
use super::{console, input, outputs};
use crate::formats::{self, ImportOptions, Source};
use crate::platform::is_same_file;

#[derive(Debug, clap::Args)]
pub(super) struct Convert {
    /// The instance
    file: PathBuf,
    /// Where to write it: .json, .graphml, .csv or .stp
    out: PathBuf,
    /// Print what was assumed and what was lost as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    decimal: outputs::DecimalFlag,
    #[command(flatten)]
    import: ImportOptions,
}

impl Convert {
    pub(super) fn run(self) -> Outcome {
        formats::check_extension(&self.out).map_err(|error| Failure::Input(error.to_string()))?;
        let input = if self.rewrites_own_json() { None } else { Some(&self.file) };
        outputs::check(input, &self.import, [&self.out])?;
        let imported = formats::load(&self.file, &self.import)?;
        let losses = formats::save_with_mark(&imported.instance, &self.out, self.decimal.mark)?;
        input::report(&self.file, &imported.report);
        console::warn_of(&self.out, &losses);
        let [warnings, lost] = [imported.report, losses]
            .map(|messages| messages.iter().map(ToString::to_string).collect::<Vec<_>>());
        if self.json {
            console::print_json(
                &json!({"out": self.out.to_string_lossy(), "warnings": warnings, "lost": lost}),
            )?;
        }
        Ok(())
    }

    /// Whether the command overwrites its input with JSON, and the input holds only fields that Hormiga
    /// knows. Such a rewrite loses nothing.
    fn rewrites_own_json(&self) -> bool {
        self.out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
            && is_same_file(&self.file, &self.out)
            && Source::read(&self.file).is_ok_and(|source| source.is_own_format())
    }
}
