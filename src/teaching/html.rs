//! A printable page that needs no other file. It is also well-formed XML.

use crate::picture::Scene;
use crate::text::escape::xml_text;

/// A piece of markup. Text gets into it only by being escaped.
#[derive(Clone, Debug, Default)]
pub(super) struct Html(String);

const STYLE: &str = include_str!("../../assets/page.css");

impl Html {
    pub(super) fn text(text: impl AsRef<str>) -> Self {
        Self(xml_text(text.as_ref()).into_owned())
    }

    /// Converts a formula to HTML, with each `^{…}` as a superscript.
    pub(super) fn formula(formula: &str) -> Self {
        Self(xml_text(formula).replace("^{", "<sup>").replace('}', "</sup>"))
    }

    pub(super) fn figure(scene: &Scene) -> Self {
        Self(scene.to_svg()).within("figure")
    }

    /// Wraps this markup in an element. `tag` is the element's name, followed by any attributes.
    pub(super) fn within(self, tag: &'static str) -> Self {
        let name = tag.split(' ').next().unwrap_or(tag);
        Self(format!("<{tag}>{}</{name}>\n", self.0))
    }

    pub(super) fn table(
        tag: &'static str,
        headings: impl IntoIterator<Item = Self>,
        rows: impl IntoIterator<Item = Vec<Self>>,
    ) -> Self {
        let head = headings.into_iter().map(|cell| cell.within("th")).collect::<Self>().within("tr");
        let row = |cells: Vec<Self>| cells.into_iter().map(|cell| cell.within("td")).collect::<Self>();
        let body = rows.into_iter().map(|cells| row(cells).within("tr")).collect::<Self>();
        Self::from_iter([head.within("thead"), body.within("tbody")]).within(tag)
    }

    /// Returns a whole HTML file that has this markup as its body.
    pub(super) fn page(self, title: &str) -> String {
        let language = t!("page-language");
        let title = xml_text(title);
        let body = self.0;
        let version = env!("CARGO_PKG_VERSION");
        format!(
            r#"<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="generator" content="Hormiga {version}"/>
<title>{title}</title>
<style>
{STYLE}</style>
</head>
<body>
{body}</body>
</html>
"#
        )
    }
}

impl FromIterator<Html> for Html {
    fn from_iter<I: IntoIterator<Item = Self>>(parts: I) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect())
    }
}
