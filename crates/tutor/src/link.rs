//! The part of a page's address after `#`.

use crate::error::quote;
use crate::{Command, Problem, Style};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// What survives chat programs and Markdown stays readable; everything else is escaped.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b'^').remove(b'/');

/// The display options, as (name, the word for off, the word for on).
pub const STYLE_OPTIONS: [(&str, &str, &str); 3] = [
    ("range", "standard", "symmetric"),
    ("numbers", "exact", "decimal"),
    ("order", "ascending", "descending"),
];

/// Layout switches that links may carry. They are read without complaint.
const LAYOUT_OPTIONS: [&str; 2] = ["present", "embed"];

impl Style {
    /// The switches in the order of [`STYLE_OPTIONS`].
    #[doc(hidden)]
    pub fn switches(&mut self) -> [&mut bool; 3] {
        [&mut self.symmetric, &mut self.decimals, &mut self.descending]
    }
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Route {
    Home,
    Player(Link),
    /// The path below `course/`, which is empty for the list of lessons.
    Course(String),
    /// The race and the other experiments on cost.
    Cost,
    /// No such page. It holds the path, quoted for a message.
    Unknown(String),
}

/// A problem, a step of it, and how it is shown.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    pub problem: Problem,
    pub step: Position,
    pub style: Style,
    /// The name of the figure the reader chose.
    pub figure: Option<String>,
    /// What could not be understood, in words for the reader.
    pub complaints: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    At(usize),
    End,
}

fn path(command: Command) -> String {
    command.name().replace(' ', "/")
}

/// The fragment of a command's page, with no problem in it.
pub fn page_of(command: Command) -> String {
    format!("#/{}", path(command))
}

/// A form encoder writes a space as `+`, but someone typing `f=x+1` means plus.
fn decode(raw: &str) -> String {
    let upper = raw.to_ascii_uppercase();
    let from_encoder = ["%2B", "%5E", "%2C", "+-+"].iter().any(|trace| upper.contains(trace))
        || upper.starts_with("MOD+")
        || raw.bytes().all(|byte| byte.is_ascii_digit() || b"+-.".contains(&byte));
    let spaced = if from_encoder { raw.replace('+', " ") } else { raw.into() };
    percent_decode_str(&spaced).decode_utf8_lossy().into_owned()
}

/// A path as a message quotes it.
pub fn quoted_path(path: &str) -> String {
    quote(&decode(path))
}

impl Route {
    pub fn read(fragment: &str) -> Self {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let route = route.trim_matches('/');
        let Some(command) = Command::ALL.iter().find(|command| path(**command) == route) else {
            return match route.split_once('/').unwrap_or((route, "")) {
                ("", _) => Self::Home,
                ("course", page) => Self::Course(page.into()),
                ("cost", "") => Self::Cost,
                _ => Self::Unknown(quoted_path(route)),
            };
        };
        let link = query.split('&').filter(|pair| !pair.is_empty()).fold(
            Link::new(Problem::new(*command)),
            |link, pair| {
                let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
                link.with_parameter(&decode(name), decode(value))
            },
        );
        Self::Player(link)
    }
}

impl Link {
    pub fn new(problem: Problem) -> Self {
        Self { problem, step: Position::At(0), style: Style::default(), figure: None, complaints: Vec::new() }
    }

    /// The link that a fragment holds, if it is one to a player.
    pub fn read(fragment: &str) -> Option<Self> {
        if let Route::Player(link) = Route::read(fragment) { Some(link) } else { None }
    }

    /// The fragment, with its `#`.
    pub fn write(&self) -> String {
        let mut style = self.style;
        let fields = self.problem.fields().map(|(field, text)| (field.name(), text.to_owned()));
        let options = STYLE_OPTIONS.into_iter().zip(style.switches()).filter(|(_, on)| **on);
        let step = match self.step {
            Position::At(step) => step.to_string(),
            Position::End => "end".into(),
        };
        let pairs: Vec<String> = fields
            .chain(options.map(|((name, _, on), _)| (name, on.to_owned())))
            .chain(self.figure.clone().map(|figure| ("figure", figure)))
            .chain([("step", step)])
            .map(|(name, text)| format!("{name}={}", utf8_percent_encode(&text, ESCAPED)))
            .collect();
        format!("{}?{}", page_of(self.problem.command()), pairs.join("&"))
    }

    fn with_parameter(mut self, name: &str, value: String) -> Self {
        const MOST_COMPLAINTS: usize = 3;
        let command = self.problem.command();
        let mut complaint = None;
        if let Some(field) = command.fields().iter().find(|field| field.name() == name) {
            self.problem = self.problem.with(*field, value);
        } else if let Some(index) = STYLE_OPTIONS.iter().position(|(option, ..)| *option == name) {
            let (_, off, on) = STYLE_OPTIONS[index];
            *self.style.switches()[index] = value == on;
            if value != on && value != off {
                complaint =
                    Some(format!("In the link, {name} should be {off} or {on}, not {}.", quote(&value)));
            }
        } else if name == "figure" {
            self.figure = Some(value);
        } else if name == "step" {
            match value.parse() {
                Ok(step) => self.step = Position::At(step),
                Err(_) if value == "end" => self.step = Position::End,
                Err(_) => {
                    complaint = Some(format!(
                        "The link asks for step {}, but steps are numbered 0, 1, 2, … or “end”.",
                        quote(&value)
                    ))
                }
            }
        } else if !LAYOUT_OPTIONS.contains(&name) {
            complaint = Some(format!(
                "The link sets {}, which {} does not have. It was ignored.",
                quote(name),
                command.name()
            ));
        }
        self.complaints.extend(complaint);
        self.complaints.truncate(MOST_COMPLAINTS);
        self
    }
}
