//! Starting, watching and stopping a job from the page.

use super::worker::Job;
use gloo::events::EventListener;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Defined in `start.js`. The worker posts the job's rows, and then whether it was carried out.
    #[wasm_bindgen(catch, js_name = startJob)]
    fn start_job(module: JsValue, job: usize) -> Result<Worker, JsValue>;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Waiting,
    Running,
    Stopped,
    Finished,
    Failed,
}

pub struct Run {
    pub status: Status,
    pub rows: Vec<Rc<str>>,
}

pub enum Action {
    Start,
    Add(String),
    End(Status),
}

impl Reducible for Run {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let (status, rows) = match action {
            Action::Start => (Status::Running, Vec::new()),
            _ if self.status != Status::Running => return self,
            Action::Add(row) => (Status::Running, [&self.rows[..], &[row.into()]].concat()),
            Action::End(status) => (status, self.rows.clone()),
        };
        Rc::new(Self { status, rows })
    }
}

/// A job's worker lives while its status is `Running` and the component is shown.
#[hook]
pub fn use_job(job: Job, status: Status) -> UseReducerHandle<Run> {
    let run = use_reducer(|| Run { status, rows: Vec::new() });
    let dispatcher = run.dispatcher();
    use_effect_with(run.status == Status::Running, move |is_running| {
        let running = is_running.then(|| watch(job, dispatcher)).flatten();
        move || running.into_iter().for_each(|(worker, _listeners)| worker.terminate())
    });
    run
}

fn watch(job: Job, dispatcher: UseReducerDispatcher<Run>) -> Option<(Worker, [EventListener; 2])> {
    let Ok(worker) = start_job(wasm_bindgen::module(), job as usize) else {
        dispatcher.dispatch(Action::End(Status::Failed));
        return None;
    };
    let listeners = ["message", "error"].map(|kind| {
        let dispatcher = dispatcher.clone();
        EventListener::new(&worker, kind, move |event| {
            let data = event.dyn_ref().map(MessageEvent::data).unwrap_or_default();
            let end = Action::End(if data.is_truthy() { Status::Finished } else { Status::Failed });
            dispatcher.dispatch(data.as_string().map_or(end, Action::Add));
        })
    });
    Some((worker, listeners))
}
