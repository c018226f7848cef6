//! Turns the Markdown in `lessons/` into the markup trees of `src/course/markup.rs`.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag};
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};
use twiddle_tutor::link::Link;
use twiddle_tutor::{Detail, solve};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=lessons");
    let mut paths = fs::read_dir("lessons")?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    let (mut pages, mut formulas) = (String::new(), String::new());
    for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        page(path, &mut pages, &mut formulas).map_err(|cause| format!("{}: {cause}", path.display()))?;
    }
    let source = format!(
        "pub static PAGES: &[Page] = &[{pages}];\n\
         /// Every formula, with its page and the modulus that its congruences are in.\n\
         #[cfg(test)] pub static FORMULAS: &[(&str, &str, &str)] = &[{formulas}];"
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("lessons.rs"), source)?)
}

/// `07-inverse.md` is the page `inverse`.
fn slug(file: &str) -> &str {
    file.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-').trim_end_matches(".md")
}

fn page(path: &Path, pages: &mut String, formulas: &mut String) -> Result<()> {
    let file = path.file_name().and_then(|name| name.to_str()).ok_or("its name is not text")?;
    let text = with_results(&fs::read_to_string(path)?)?;
    let (title, body) =
        text.strip_prefix("# ").and_then(|text| text.split_once('\n')).ok_or("it has no title")?;
    let options = Options::ENABLE_MATH | Options::ENABLE_TABLES | Options::ENABLE_HEADING_ATTRIBUTES;
    let mut reader =
        Reader { events: Parser::new_ext(body, options), modulus: String::new(), slug: slug(file), formulas };
    let body = reader.nodes()?;
    Ok(write!(pages, "Page {{ slug: {:?}, title: {:?}, body: &[{body}] }},", slug(file), title.trim())?)
}

/// Replaces each `[[link path]]` by that part of the result of the link's problem.
fn with_results(text: &str) -> Result<String> {
    let mut parts = text.split("[[");
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (request, rest) = part.split_once("]]").ok_or("a [[ is never closed")?;
        let (link, path) = request.rsplit_once(' ').ok_or(format!("{request} names no result"))?;
        let mut json = Vec::new();
        solve(&Link::read(link).ok_or(format!("{link} is no problem"))?.problem, Detail::Result)?
            .write_json(&mut json)?;
        let document: serde_json::Value = serde_json::from_slice(&json)?;
        let value = document["result"].pointer(&format!("/{path}")).ok_or(format!("{link} has no {path}"))?;
        let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter();
        let items: Vec<_> =
            items.map(|item| item.to_string().replace(['"', '*'], "").replace('-', "−")).collect();
        filled.extend([&items.join(", "), rest]);
    }
    Ok(filled)
}

struct Reader<'a> {
    events: Parser<'a>,
    /// Set by `<!-- mod 17 -->`.
    modulus: String,
    slug: &'a str,
    formulas: &'a mut String,
}

impl Reader<'_> {
    /// The nodes up to the end of the enclosing tag, as Rust source.
    fn nodes(&mut self) -> Result<String> {
        let mut nodes = String::new();
        while let Some(event) = self.events.next() {
            nodes += &match event {
                Event::End(_) => break,
                Event::Text(text) => format!("Text({:?}),", &*text),
                Event::SoftBreak => "Text(\" \"),".into(),
                Event::InlineMath(math) => self.formula(&math)?,
                Event::DisplayMath(math) => {
                    format!("Element(\"span\", \"display\", &[{}]),", self.formula(&math)?)
                }
                Event::Html(comment) => {
                    let modulus =
                        comment.trim().strip_prefix("<!-- mod ").and_then(|rest| rest.strip_suffix(" -->"));
                    self.modulus = modulus.ok_or(format!("{comment} is HTML"))?.into();
                    String::new()
                }
                Event::Start(tag) => self.element(tag)?,
                other => return Err(format!("{other:?} is not supported").into()),
            };
        }
        // Lines of one paragraph become one text.
        Ok(nodes.replace("\"),Text(\"", ""))
    }

    fn formula(&mut self, template: &str) -> Result<String> {
        let template = template.trim().replace('\n', " ");
        write!(self.formulas, "({:?}, {:?}, {template:?}),", self.slug, self.modulus)?;
        Ok(format!("Math({template:?}),"))
    }

    fn element(&mut self, tag: Tag) -> Result<String> {
        if let Tag::CodeBlock(CodeBlockKind::Fenced(kind)) = &tag {
            let Some(Event::Text(lines)) = self.events.next() else { return Err("a figure is empty".into()) };
            self.events.next();
            return if &**kind == "widget" {
                Ok(format!("Widget(widgets::{}),", lines.trim()))
            } else {
                player(&lines)
            };
        }
        let inner = self.nodes()?;
        let (name, class) = match tag {
            Tag::HtmlBlock => return Ok(inner),
            Tag::Heading { level: HeadingLevel::H2, id, .. } => {
                return Ok(format!("Heading({:?}, &[{inner}]),", id.as_deref().unwrap_or_default()));
            }
            Tag::Link { dest_url, .. } => {
                return Ok(match dest_url.strip_prefix("glossary.md#") {
                    Some(term) => format!("Term({term:?}, &[{inner}]),"),
                    None if dest_url.starts_with("#/") => format!("Link({:?}, &[{inner}]),", &*dest_url),
                    None => format!("Link(\"#/course/{}\", &[{inner}]),", slug(&dest_url)),
                });
            }
            Tag::BlockQuote(_) => return quotation(&inner),
            Tag::Paragraph => ("p", ""),
            Tag::Emphasis => ("em", ""),
            Tag::Strong => ("strong", ""),
            Tag::List(Some(_)) => ("ol", ""),
            Tag::List(None) => ("ul", ""),
            Tag::Item => ("li", ""),
            Tag::Table(_) => ("table", ""),
            Tag::TableHead => {
                return Ok(format!(
                    "Element(\"tr\", \"\", &[{}]),",
                    inner.replace("Element(\"td\"", "Element(\"th\"")
                ));
            }
            Tag::TableRow => ("tr", ""),
            Tag::TableCell => ("td", ""),
            other => return Err(format!("{other:?} is not supported").into()),
        };
        Ok(format!("Element({name:?}, {class:?}, &[{inner}]),"))
    }
}

/// A quotation is a box of the kind that its first, bold word names. Proofs and answers unfold.
fn quotation(inner: &str) -> Result<String> {
    let opening = |word: &str| format!("Element(\"strong\", \"\", &[Text(\"{word}");
    let opens_with = |word: &str| {
        inner.strip_prefix("Element(\"p\", \"\", &[").is_some_and(|rest| rest.starts_with(&opening(word)))
    };
    for (word, summary) in [("Proof", "Proof"), ("Answer", "Reveal the answer")] {
        if opens_with(word) {
            return Ok(format!(
                "Fold({summary:?}, &[{}]),",
                inner.replacen(&(opening(word) + ".\"),]),"), "", 1)
            ));
        }
    }
    let kind = ["Theorem", "Definition", "Predict", "Trap"].into_iter().find(|word| opens_with(word));
    Ok(format!(
        "Element(\"aside\", {:?}, &[{inner}]),",
        kind.ok_or("a quotation is of no known kind")?.to_lowercase()
    ))
}

fn player(lines: &str) -> Result<String> {
    let values =
        |key: &'static str| lines.lines().filter_map(move |line| line.strip_prefix(key)?.strip_prefix(": "));
    let link = values("link").next().ok_or("a player has no link")?;
    let fields: Vec<_> = values("edit").flat_map(|names| names.split(", ")).collect();
    let examples: Vec<_> = values("try")
        .map(|line| line.split_once(" | ").ok_or("a try has no link"))
        .collect::<std::result::Result<_, _>>()?;
    let has_code = values("show").any(|what| what == "code");
    Ok(format!(
        "Player(&Example {{ link: {link:?}, fields: &{fields:?}, has_code: {has_code}, others: &{examples:?} }}),"
    ))
}
