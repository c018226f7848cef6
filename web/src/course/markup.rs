//! The lessons as trees, which `build.rs` makes from their Markdown.

use super::Term as TermLink;
use super::inset::{Example, Inset};
use super::widgets;
use crate::mathml;
use Node::*;
use twiddle_tutor::math;
use yew::prelude::*;

pub struct Page {
    pub slug: &'static str,
    pub title: &'static str,
    pub body: &'static [Node],
}

pub enum Node {
    Text(&'static str),
    /// A formula's template.
    Math(&'static str),
    /// A tag, a class and the contents.
    Element(&'static str, &'static str, &'static [Node]),
    /// With the id that a term of the glossary has.
    Heading(&'static str, &'static [Node]),
    Link(&'static str, &'static [Node]),
    /// A link to the glossary's entry with this id.
    Term(&'static str, &'static [Node]),
    /// What unfolds under this summary.
    Fold(&'static str, &'static [Node]),
    Player(&'static Example),
    Widget(fn() -> Html),
}

include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

pub fn render(nodes: &'static [Node]) -> Html {
    let node = |node: &'static Node| match node {
        Text(text) => html! { { *text } },
        Math(template) => mathml::formula(&math!(template)),
        Element("table", _, rows) => {
            html! { <div class="table"><table><tbody>{ render(rows) }</tbody></table></div> }
        }
        Element(tag, class, inner) => {
            html! { <@{*tag} class={Some(*class).filter(|class| !class.is_empty())}>{ render(inner) }</@> }
        }
        Heading(id, inner) => html! { <h2 id={Some(*id).filter(|id| !id.is_empty())}>{ render(inner) }</h2> },
        Link(href, inner) => html! { <a href={*href}>{ render(inner) }</a> },
        Term(id, inner) => html! { <TermLink id={*id}>{ render(inner) }</TermLink> },
        Fold(summary, inner) => html! { <details><summary>{ *summary }</summary>{ render(inner) }</details> },
        Player(example) => html! { <Inset example={*example} /> },
        Widget(widget) => widget(),
    };
    nodes.iter().map(node).collect()
}
