//! The form for a worksheet and its key.

use crate::form::{Edit, select};
use crate::share::{Detailed, save_document};
use twiddle_tutor::{Command, Coverage, Detail, Field, Format, InputError, Problem, Style, solve};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn Worksheets() -> Html {
    let fields = [(Field::Kind, "transform"), (Field::Level, "1"), (Field::Seed, "1"), (Field::Count, "10")];
    let problem = use_state(|| {
        fields
            .into_iter()
            .fold(Problem::new(Command::Practice), |problem, (field, text)| problem.with(field, text))
    });
    let (coverage, error) = (use_state(Coverage::default), use_state(|| None::<InputError>));
    let on_edit = {
        let problem = problem.clone();
        Callback::from(move |edit| {
            if let Edit::Set(field, text) = edit {
                problem.set((*problem).clone().with(field, text));
            }
        })
    };
    let number = |field: Field, label: &'static str| {
        let oninput = on_edit.reform(move |event: InputEvent| {
            Edit::Set(field, event.target_unchecked_into::<HtmlInputElement>().value())
        });
        html! { <label class="choice plain">{ label }<input size="4" inputmode="numeric" value={problem.get(field).unwrap_or_default().to_owned()} {oninput} /></label> }
    };
    let button = |(part, name): (&'static str, &'static str), (format, extension): (Format, &'static str)| {
        let (problem, coverage, error) =
            ((*problem).clone().with(Field::Part, part), *coverage, error.setter());
        let onclick = move |_| {
            let file = format!("{}-{part}", problem.get(Field::Kind).unwrap_or_default());
            error.set(
                solve(&problem, Detail::Steps)
                    .map(|sheet| save_document(&sheet, &file, format, coverage, Style::default()))
                    .err(),
            );
        };
        html! { <button {onclick}>{ format!("{name} in {extension}") }</button> }
    };
    let on_choose = coverage.setter();
    html! {
        <>
            <h2>{ "Worksheets" }</h2>
            <p>{ "A page for each variant, and a separate key. The same seed always gives the same sheet." }</p>
            <p class="row">
                { select(&problem, Field::Kind, &on_edit) }{ select(&problem, Field::Level, &on_edit) }
                { number(Field::Seed, "First seed") }{ number(Field::Count, "Variants") }
                <Detailed label="Key" coverage={*coverage} on_choose={move |chosen| on_choose.set(chosen)} />
            </p>
            <p class="row">
                for format in [(Format::Latex, "LaTeX"), (Format::Markdown, "Markdown"), (Format::Json, "JSON")] {
                    { button(("sheet", "Sheet"), format) }{ button(("key", "Key"), format) }
                }
            </p>
            if let Some(error) = &*error {
                <p class="message error" role="alert">{ error.to_string() }</p>
            }
        </>
    }
}
