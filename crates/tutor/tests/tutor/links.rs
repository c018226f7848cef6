use crate::support::problem;
use twiddle_tutor::Field;
use twiddle_tutor::link::{Link, Position, Route};

fn link(fragment: &str) -> Link {
    Link::read(fragment).unwrap()
}

#[test]
fn a_link_holds_the_problem_the_step_and_the_display_options() {
    let read = link("#/multiply?ring=17&f=5x^3%2B3x^2-4x%2B3&g=2x&omega=2&step=12&range=symmetric&present=1");
    assert_eq!(read.problem, problem("multiply | ring: 17 | f: 5x^3+3x^2-4x+3 | g: 2x | omega: 2"));
    assert_eq!((read.step, read.style.symmetric, read.style.decimals), (Position::At(12), true, false));
    assert_eq!(read.complaints, [""; 0]);
    assert_eq!(link("#/exercise/z17/?step=end").step, Position::End);
}

#[test]
fn a_plus_is_a_space_only_where_a_form_encoder_wrote_it() {
    for (raw, text) in
        [("x+1", "x+1"), ("x+%2B+1", "x + 1"), ("1+2+-3", "1 2 -3"), ("1%2C+2", "1, 2"), ("2^16+1", "2^16+1")]
    {
        assert_eq!(link(&format!("dft?a={raw}")).problem.get(Field::A), Some(text));
    }
}

#[test]
fn what_is_not_understood_is_complained_of() {
    for query in ["step=-1", "step=99999999999999999999999", "order=sideways", "colour=red"] {
        assert_eq!(link(&format!("dft?{query}")).complaints.len(), 1, "{query}");
    }
    assert_eq!(Route::read("#/"), Route::Home);
    assert_eq!(Route::read("#/course/glossary/omega"), Route::Course("glossary/omega".into()));
    assert_eq!(Route::read("#/nowhere"), Route::Unknown("“nowhere”".into()));
}
