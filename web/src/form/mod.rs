//! The fields of a problem, its options, and the messages about them.

mod field;
mod files;
mod messages;
mod options;

pub use messages::Messages;

use crate::mathml;
use crate::solved::Solved;
use field::TextField;
use options::Options;
use std::rc::Rc;
use twiddle_tutor::echo::echo;
use twiddle_tutor::print::Length;
use twiddle_tutor::{Field, InputError, Problem, Style};
use yew::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// New text that more typing may follow.
    Type(Field, String),
    /// New text to be solved at once.
    Set(Field, String),
    Style(Style),
    /// A file could not be used.
    Refuse(InputError),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub problem: Rc<Problem>,
    pub style: Style,
    /// The solution, unless it is out of date.
    pub solved: Option<Rc<Solved>>,
    pub faulty: Option<Field>,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn Form(Props { problem, style, solved, faulty, on_edit }: &Props) -> Html {
    let explainer = solved.as_ref().map(|solved| solved.explainer(*style, Length::Brief));
    let text_field = |field: &Field| {
        // What a blank field stands for.
        let default =
            explainer.as_ref().filter(|_| problem.get(*field).is_none()).and_then(|explainer| match field {
                Field::N => explainer.solution.n().map(Into::into),
                Field::Omega => explainer.solution.omega().map(|omega| explainer.printer.value(omega)),
                _ => echo(explainer.solution.problem(), *field, *style).map(|echo| echo.typeset),
            });
        html! { <TextField field={*field} {problem} style={*style} {default} is_faulty={*faulty == Some(*field)} {on_edit} /> }
    };
    let remark = explainer.as_ref().and_then(|explainer| explainer.root_remark());
    html! {
        <form class="problem" aria-label="Problem" onsubmit={|event: SubmitEvent| event.prevent_default()}>
            { for problem.command().fields().iter().filter(|field| field.choices().is_empty()).map(text_field) }
            <div class="remark"><p>{ remark.as_ref().map(mathml::prose) }</p></div>
            <Options {problem} style={*style} {on_edit} />
        </form>
    }
}
