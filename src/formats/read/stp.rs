//! SteinLib's STP format, with PACE's `.gr` dialect and the terminal pairs of Steiner forests.

use super::pairs::consistent;
use super::parsed::{Parsed, note_skipped};
use super::word::{Word, lines};
use crate::formats::error::{Fault, Reading};
use crate::formats::limits::Limit;
use crate::graph::NodeId;
use crate::problem::Requirement;
use crate::text::Message;
use crate::text::quote::excerpt;

pub(super) fn read(text: &str, checks_counts: bool) -> Reading<Parsed> {
    let mut reader = Reader { text, ..Reader::default() };
    let mut lines = lines(text).map(without_comment).filter(|line| !line.text.is_empty());
    while let Some(line) = lines.next() {
        match keyword(line) {
            word if word.is("SECTION") => reader.section(line, &mut lines)?,
            word if word.is("EOF") => {
                if lines.any(|line| keyword(line).is("SECTION")) {
                    reader.parsed.report.push(msg!("stp-after-eof", line = line.line));
                }
            }
            word if ["E", "T", "TP", "DD"].iter().any(|known| word.is(known)) => {
                return Err(line.expected("SECTION"));
            }
            word if word.is("33D32945") => {}
            _ => reader.skipped.push(line.line),
        }
    }
    if !checks_counts {
        reader.edge_count = None;
        reader.terminal_count = None;
    }
    reader.finish()
}

fn without_comment(line: Word<'_>) -> Word<'_> {
    let mut in_string = false;
    let before = line.text.split(|letter| {
        in_string ^= letter == '"';
        letter == '#' && !in_string
    });
    Word { text: before.into_iter().next().unwrap_or_default().trim_end(), ..line }
}

fn keyword(line: Word<'_>) -> Word<'_> {
    line.words().next().unwrap_or(line)
}

fn argument(line: Word<'_>) -> &str {
    line.text[keyword(line).text.len()..].trim().trim_matches('"')
}

/// A count that the file declares, and its line.
type Declared = Option<(usize, usize)>;

#[derive(Default)]
struct Reader<'t> {
    text: &'t str,
    parsed: Parsed,
    has_nodes: bool,
    has_terminals: bool,
    edge_count: Declared,
    terminal_count: Declared,
    terminals: Vec<NodeId>,
    pairs: Vec<(Requirement, usize)>,
    skipped: Vec<usize>,
}

impl<'t> Reader<'t> {
    fn section(&mut self, title: Word<'t>, lines: &mut impl Iterator<Item = Word<'t>>) -> Reading {
        let name = argument(title).to_lowercase();
        let mut last = title;
        if !matches!(&*name, "comment" | "comments" | "graph" | "terminals" | "coordinates" | "presolve") {
            self.parsed.report.push(msg!(
                "stp-section-skipped",
                name = excerpt(argument(title)),
                line = title.line
            ));
            Limit::Attributes.check(self.parsed.report.len(), title.line)?;
        }
        self.has_terminals |= name == "terminals";
        for line in lines {
            let word = keyword(line);
            match name.as_str() {
                _ if word.is("END") => return Ok(()),
                _ if word.is("SECTION") || word.is("EOF") => return Err(line.expected("END")),
                "comment" | "comments" => self.comment(word, line)?,
                "graph" => self.graph(word, line)?,
                "terminals" => self.terminal(word, line)?,
                "coordinates" => self.coordinates(word, line)?,
                "maximumdegrees" | "nodeweights" => return Err(title.fault(other_variant(argument(title)))),
                "presolve" if word.is("fixed") => {
                    self.parsed.report.push(msg!("stp-fixed-cost", cost = excerpt(argument(line))));
                }
                _ => {}
            }
            last = line;
        }
        Err(last.fault(msg!("stp-section-open", name = excerpt(argument(title)))))
    }

    fn comment(&mut self, word: Word<'_>, line: Word<'_>) -> Reading {
        if word.is("Name") {
            self.parsed.name = Some(argument(line).to_owned());
        } else if word.is("Problem") && argument(line).to_lowercase().contains("prize") {
            return Err(line.fault(msg!("stp-prizes")));
        }
        Ok(())
    }

    fn graph(&mut self, word: Word<'_>, line: Word<'_>) -> Reading {
        if word.is("E") {
            let [_, a, b, cost] = line.fields("E node node cost")?;
            self.parsed.add_priced([self.node(a)?, self.node(b)?], cost.cost()?, line.line)?;
        } else if word.is("Nodes") {
            if self.has_nodes {
                return Err(line.fault(msg!("given-twice", name = "Nodes")));
            }
            self.has_nodes = true;
            self.parsed.number_nodes(declared(line, Limit::Nodes)?, self.text, line.line)?;
        } else if word.is("Edges") {
            self.edge_count = Some((declared(line, Limit::Edges)?, line.line));
        } else if word.is("A") || word.is("AA") || word.is("Arcs") && argument(line) != "0" {
            return Err(line.fault(msg!("stp-directed")));
        } else if word.is("Obstacles") || word.is("HopLimit") {
            return Err(line.fault(other_variant(word.text)));
        } else {
            self.skipped.push(line.line);
        }
        Ok(())
    }

    fn terminal(&mut self, word: Word<'_>, line: Word<'_>) -> Reading {
        if word.is("T") {
            let [_, node] = line.fields("T node")?;
            self.terminals.push(self.node(node)?);
        } else if word.is("TP") {
            self.pair(line)?;
        } else if word.is("Terminals") {
            self.terminal_count = Some((declared(line, Limit::Pairs)?, line.line));
        } else if word.is("RootP") {
            return Err(line.fault(msg!("stp-prizes")));
        } else if word.is("Root") {
            // The graph is undirected, so the root is just another terminal, whether or not the declared
            // count includes it.
            let root = self.node(line.fields::<2>("Root node")?[1])?;
            self.parsed.nodes[root.index()].terminal = true;
        } else {
            return Err(line.expected("T node"));
        }
        Limit::Pairs.check(self.terminals.len() + self.pairs.len(), line.line)
    }

    /// Reads a `TP` line. In a Steiner forest it holds a pair of terminals, but in the prize-collecting
    /// problem it holds one terminal and its prize. The declared number of terminals tells the two apart,
    /// since a forest counts two for each line.
    fn pair(&mut self, line: Word<'_>) -> Reading {
        let [_, a, b] = line.fields("TP node node")?;
        if self.pairs.is_empty() {
            let count = |key| lines(self.text).filter(|line| keyword(*line).is(key)).count();
            if self.terminal_count.is_none_or(|(declared, _)| declared == count("TP") + count("T")) {
                return Err(line.fault(msg!("stp-prizes")));
            }
        }
        self.pairs.push((Requirement { a: self.node(a)?, b: self.node(b)?, paths: 1 }, line.line));
        Ok(())
    }

    fn coordinates(&mut self, word: Word<'_>, line: Word<'_>) -> Reading {
        let (node, x, y) = if word.is("DD") {
            line.fields("DD node x y").map(|[_, node, x, y]| (node, x, y))?
        } else if word.is("DDD") {
            line.fields("DDD node x y z").map(|[_, node, x, y, _]| (node, x, y))?
        } else {
            self.skipped.push(line.line);
            return Ok(());
        };
        let node = self.node(node)?;
        self.parsed.nodes[node.index()].pos = Some([x.number()?, y.number()?]);
        Ok(())
    }

    fn node(&self, word: Word<'_>) -> Reading<NodeId> {
        if !self.has_nodes {
            return Err(word.fault(msg!("part-missing", name = "Nodes")));
        }
        word.node(self.parsed.nodes.len())
    }

    fn finish(self) -> Reading<Parsed> {
        let Self { mut parsed, mut terminals, .. } = self;
        let missing = |name: &str| Fault::at(self.text.lines().count(), msg!("part-missing", name = name));
        if !self.has_nodes {
            return Err(missing("SECTION Graph"));
        }
        check_count("Edges", self.edge_count, parsed.links.len())?;
        check_count("Terminals", self.terminal_count, terminals.len() + 2 * self.pairs.len())?;
        if self.has_terminals {
            let roots = parsed.nodes.iter().enumerate().filter(|(_, node)| node.terminal);
            terminals.extend(roots.map(|(index, _)| NodeId::new(index)));
            parsed.requirements = Some(consistent(&self.pairs, &parsed.nodes)?);
            parsed.connect(terminals);
        } else if !lines(self.text).any(|line| line.is("EOF")) {
            return Err(missing("SECTION Terminals"));
        }
        note_skipped(self.skipped, &mut parsed.report);
        Ok(parsed)
    }
}

fn declared(line: Word<'_>, limit: Limit) -> Reading<usize> {
    let count = Word { text: argument(line), ..line }.count()?;
    limit.check(count, line.line).map(|()| count)
}

fn check_count(name: &str, declared: Declared, found: usize) -> Reading {
    match declared {
        Some((count, line)) if count != found => {
            let cause = msg!("count-disagrees", name = name, declared = count, found = found);
            Err(Fault::at(line, cause.with_flags("--counts ignore")))
        }
        _ => Ok(()),
    }
}

fn other_variant(name: &str) -> Message {
    msg!("stp-other-variant", name = excerpt(name))
}
