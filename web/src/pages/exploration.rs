//! The state of an explorer: what is typed, and the last of it that could be solved.

use super::topics::or_example;
use crate::figures::{Drag, Figure};
use crate::form::Edit;
use crate::player::{Action, Playback};
use crate::solved::Solved;
use std::rc::Rc;
use twiddle_tutor::link::{Link, Position};
use twiddle_tutor::print::typed;
use twiddle_tutor::{Command, Field, InputError, Problem, Style, notation};

#[derive(Clone, Debug, PartialEq)]
pub struct Exploration {
    pub typed: Rc<Problem>,
    /// The last problem that was tried. Typing runs ahead of it.
    pub tried: Rc<Problem>,
    pub style: Style,
    /// Why `tried` could not be solved.
    pub error: Option<InputError>,
    /// Why a file was not taken into a field.
    pub refused_file: Option<InputError>,
    pub complaints: Vec<String>,
    pub playback: Option<Playback>,
    /// Fields that a lesson filled in. They give way when the reader's own edits contradict them.
    pub yielding: Vec<Field>,
}

pub enum Change {
    Edit(Edit),
    /// Typing has paused.
    Settle,
    Play(Action),
    Drag(Drag),
    Open(Box<Link>),
}

impl Exploration {
    pub fn open(link: Link) -> Self {
        let Link { problem, step, style, figure, complaints, .. } = link;
        let typed = Rc::new(or_example(problem));
        let mut opened = Self {
            tried: typed.clone(),
            typed,
            style,
            error: None,
            refused_file: None,
            complaints,
            playback: None,
            yielding: Vec::new(),
        };
        opened.solve();
        let Some(playback) = opened.playback.take() else { return opened };

        let last = playback.moment.solved.last_step();
        let step = if let Position::At(step) = step { step } else { last };
        if step > last {
            opened.complaints.push(format!(
                "The link asks for step {step}, but the steps run from 0 to {last}. The last one is shown."
            ));
        }
        let known =
            Figure::available(&playback.moment.solved).find(|known| Some(known.key()) == figure.as_deref());
        if figure.is_some() && known.is_none() {
            opened.complaints.push("The link asks for a figure that this problem does not have.".into());
        }
        opened.playback = Some(
            [Action::Seek(step)].into_iter().chain(known.map(Action::Show)).fold(playback, Playback::after),
        );
        opened
    }

    /// The same in a lesson, whose n and ω are only suggestions.
    pub fn in_lesson(link: Link) -> Self {
        let is_essential =
            link.problem.command() == Command::Roots || link.problem.get(Field::Wrap).is_some();
        Self {
            yielding: if is_essential { Vec::new() } else { vec![Field::N, Field::Omega] },
            ..Self::open(link)
        }
    }

    /// It holds what is typed even while that is invalid, so that a reload loses nothing.
    pub fn link(&self) -> Link {
        let mut link = Link::new((*self.typed).clone());
        link.style = self.style;
        if let Some(playback) = &self.playback {
            link.step = Position::At(playback.moment.step);
            link.figure = playback.chosen_figure().map(|figure| figure.key().into());
        }
        link
    }

    fn solve(&mut self) {
        self.tried = self.typed.clone();
        self.error = match Solved::new(&self.typed).map(Rc::new) {
            Ok(solved) => {
                self.playback = Some(match self.playback.take() {
                    Some(playback) => playback.with_solution(solved),
                    None => Playback::new(solved, self.style),
                });
                None
            }
            Err(error) if self.yielding.contains(&error.field) && self.typed.get(error.field).is_some() => {
                self.set(error.field, String::new());
                return self.solve();
            }
            Err(error) => Some(error),
        };
    }

    /// Moves a sample. It keeps its point rather than land on another sample's.
    fn drag(&mut self, Drag { index, to }: Drag) {
        let Some(solved) = self.playback.as_ref().map(|playback| playback.moment.solved.clone()) else {
            return;
        };
        for (field, text) in [Field::X, Field::Y].into_iter().zip(to) {
            let mut entries = solved.solution.input(field).to_vec();
            let value = notation::element(&text, solved.solution.ring()).ok();
            if let Some(value) = value.filter(|value| field == Field::Y || !entries.contains(value))
                && entries.get(index).is_some_and(|old| *old != value)
            {
                entries[index] = value;
                self.set(field, typed(&entries));
            }
        }
        if self.typed != self.tried {
            self.solve();
            self.playback = self.playback.take().map(|playback| playback.after(Action::Seek(usize::MAX)));
        }
    }

    fn set(&mut self, field: Field, text: String) {
        self.typed = Rc::new((*self.typed).clone().with(field, text));
        self.yielding.retain(|other| *other != field);
        self.refused_file = None;
        self.complaints.clear();
    }
}

impl yew::Reducible for Exploration {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match change {
            Change::Edit(Edit::Type(field, text)) => state.set(field, text),
            Change::Edit(Edit::Set(field, text)) => {
                state.set(field, text);
                state.solve();
            }
            Change::Edit(Edit::Style(style)) => {
                state.style = style;
                state.playback.iter_mut().for_each(|playback| playback.moment.style = style);
            }
            Change::Edit(Edit::Refuse(error)) => state.refused_file = Some(error),
            Change::Drag(drag) => state.drag(drag),
            Change::Open(link) => state = Self::in_lesson(*link),
            Change::Settle if state.typed != state.tried => state.solve(),
            Change::Settle => {}
            Change::Play(action) => {
                if state.typed != state.tried {
                    state.solve();
                }
                state.playback = state.playback.map(|playback| playback.after(action));
                state.complaints.clear();
            }
        }
        state.into()
    }
}
