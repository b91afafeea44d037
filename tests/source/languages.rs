//! Every text that the source asks for exists in both languages with the same arguments, and no
//! other does.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_bundle::FluentResource;

use crate::reading::{files, word};

/// Each key with the names of its arguments.
type Texts = BTreeMap<String, BTreeSet<String>>;

fn catalog(language: &str) -> Texts {
    let mut texts = Texts::new();
    for file in files(&Path::new("assets/locales").join(language)) {
        let (source, mut key) = (fs::read_to_string(&file).expect("it is UTF-8"), String::new());
        assert!(FluentResource::try_new(source.clone()).is_ok(), "{} has a syntax error", file.display());
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(char::is_alphabetic) {
                key = word(line);
                assert!(
                    texts.insert(key.clone(), BTreeSet::new()).is_none(),
                    "{key} is defined twice in {language}"
                );
            }
            for argument in line.split('$').skip(1).map(word) {
                texts.entry(key.clone()).or_default().insert(argument);
            }
        }
    }
    texts
}

/// The names before `=` at the top level of a macro call, from just after its key.
fn arguments(call: &str) -> BTreeSet<String> {
    let (mut names, mut depth, mut quoted) = (BTreeSet::new(), 0, false);
    for (at, letter) in call.char_indices() {
        match letter {
            '"' if !call[..at].ends_with(['\\', '\'']) => quoted = !quoted,
            _ if quoted => {}
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let rest = call[at + 1..].trim_start();
                names.extend(Some(word(rest)).filter(|name| rest[name.len()..].starts_with(" =")));
            }
            _ => {}
        }
    }
    names
}

fn uses() -> Vec<(String, BTreeSet<String>)> {
    let mut found = Vec::new();
    for file in files(Path::new("src")) {
        let source = fs::read_to_string(file).expect("it is UTF-8");
        for (at, opening) in source.match_indices("t!(").chain(source.match_indices("msg!(")) {
            let is_whole_word =
                !source[..at].ends_with(|letter: char| letter.is_alphanumeric() || letter == '_');
            if let Some(rest) =
                source[at + opening.len()..].trim_start().strip_prefix('"').filter(|_| is_whole_word)
            {
                let key = word(rest);
                found.push((key.clone(), arguments(&rest[key.len() + 1..])));
            }
        }
    }
    found
}

#[test]
fn both_languages_have_exactly_the_texts_that_the_source_uses() {
    let (uses, mut faults) = (uses(), BTreeSet::new());
    for language in ["en", "es"] {
        let texts = catalog(language);
        for (key, given) in uses.iter().filter(|(key, given)| texts.get(key) != Some(given)) {
            faults.insert(format!("{language}: {key} is given {given:?} but takes {:?}", texts.get(key)));
        }
        for key in texts.keys().filter(|&key| !uses.iter().any(|(used, _)| used == key)) {
            faults.insert(format!("{language}: {key} is never used"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
