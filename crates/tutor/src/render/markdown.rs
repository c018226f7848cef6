//! A document in Markdown, with its formulas between dollar signs.

use super::document::{Block, Network};
use super::tex::Tex;
use crate::formula::{Formula, Prose, Span};
use std::io::{self, Write};

const TEX: Tex = Tex { is_document: false };

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '$' | '|' | '~' | '@' => format!("\\{c}"),
        _ if c.is_whitespace() => " ".into(),
        _ => c.to_string(),
    };
    // Viewers turn a bare address into a link.
    text.chars().map(escape).collect::<String>().replace("://", "\\://").replace("www.", "www\\.")
}

fn inline(formula: &Formula) -> String {
    format!("${}$", TEX.formula(formula).trim().replace('\n', " ").replace('|', r"\vert{}"))
}

fn prose(prose: &Prose) -> String {
    let span = |span: &Span| match span {
        Span::Text(text) => escaped(text),
        Span::Math(formula) => inline(formula),
    };
    prose.0.iter().map(span).collect()
}

pub(super) fn write(blocks: &[Block], out: &mut dyn Write) -> io::Result<()> {
    for run in blocks.chunk_by(|a, b| matches!((a, b), (Block::Equations(..), Block::Equations(..)))) {
        let text = match &run[0] {
            Block::Title(title) => format!("# {}", prose(title)),
            Block::Part(heading) => format!("## {}", prose(heading)),
            Block::Heading(heading) => format!("### {}", prose(heading)),
            Block::Equations(..) => {
                let formulas = run.iter().flat_map(|block| {
                    if let Block::Equations(_, formulas) = block { &formulas[..] } else { &[] }
                });
                let lines: Vec<String> = formulas.map(|formula| TEX.aligned(formula)).collect();
                format!("$$\n\\begin{{aligned}}\n{}\n\\end{{aligned}}\n$$", lines.join(" \\\\\n"))
            }
            Block::Reason(_, sentence) | Block::Paragraph(sentence) => prose(sentence),
            Block::Network(network) => table(network),
            Block::Blanks { in_network: true, .. } | Block::Room => continue,
            Block::Blanks { names, .. } => names
                .iter()
                .map(|name| format!("- {} = {}", inline(name), r"\_".repeat(6)))
                .collect::<Vec<_>>()
                .join("\n"),
            Block::NewPage => "---".into(),
        };
        writeln!(out, "{text}\n")?;
    }
    Ok(())
}

/// The network's values, with a column for each level.
fn table(network: &Network) -> String {
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let headings = (0..network.levels.len())
        .map(|level| if level == 0 { "input".into() } else { format!("stage {level}") });
    let row = |(row, [left, right]): (usize, &[Formula; 2])| {
        let values =
            network.levels.iter().map(|nodes| nodes[row].value.as_ref().map_or(String::new(), inline));
        line([inline(left)].into_iter().chain(values).chain([inline(right)]).collect())
    };
    let top = [
        line([String::new()].into_iter().chain(headings).chain([String::new()]).collect()),
        line(vec!["--:".into(); network.levels.len() + 2]),
    ];
    top.into_iter().chain(network.names.iter().enumerate().map(row)).collect::<Vec<_>>().join("\n")
}
