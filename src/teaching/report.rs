//! A report on a run or a lesson, as one HTML page.

use super::html::Html;
use crate::picture::Scene;

#[derive(Clone, Debug)]
pub(crate) struct Report {
    pub(crate) title: String,
    /// The report's sections, each as a heading and a text.
    pub(crate) sections: Vec<(String, String)>,
    /// The run's results, each as a name and a value.
    pub(crate) results: Vec<(String, String)>,
    pub(crate) parameters: Vec<(String, String)>,
    /// The report's figures, each as a heading and a picture.
    pub(crate) figures: Vec<(String, Scene)>,
}

impl Report {
    /// Writes the report in this thread's language.
    pub(crate) fn html(&self) -> String {
        let mut parts = vec![Html::text(&self.title).within("h1").within("header")];
        for (heading, text) in &self.sections {
            parts.extend([Html::text(heading).within("h2"), Html::text(text).within("p")]);
        }
        parts.extend(facts(t!("report-results"), &self.results));
        parts.extend(facts(t!("report-parameters"), &self.parameters));
        for (heading, scene) in &self.figures {
            parts.extend([Html::text(heading).within("h2"), Html::figure(scene)]);
        }
        Html::from_iter(parts).page(&self.title)
    }
}

fn facts(heading: String, facts: &[(String, String)]) -> [Html; 2] {
    let fact = |(name, value): &(String, String)| {
        Html::from_iter([Html::text(name).within("dt"), Html::text(value).within("dd")]).within("div")
    };
    [Html::text(heading).within("h2"), facts.iter().map(fact).collect::<Html>().within(r#"dl class="facts""#)]
}
