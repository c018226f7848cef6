use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The inner width and height of an element, once it has any.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<(f64, f64)> {
    let size = use_state_eq(|| (0, 0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || setter.set((measured.client_width(), measured.client_height()));
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || watch.into_iter().for_each(|(observer, _callback)| observer.disconnect())
    });
    Some(*size)
        .filter(|(width, height)| *width > 0 && *height > 0)
        .map(|(width, height)| (width.into(), height.into()))
}

/// Calls the latest `handler` for each event of a kind that reaches the window.
#[hook]
pub fn use_window_event(kind: &'static str, handler: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(handler);
    // Not an effect: after a slow render Yew lets events through before it runs those.
    use_memo(kind, move |kind| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&gloo::utils::window(), *kind, options, move |event| {
            let handler = latest.borrow().clone();
            handler.emit(event.clone());
        })
    });
}

/// A handler that passes on only the events that `convert` makes something of.
pub fn filtered<E, T: 'static>(
    target: &Callback<T>,
    convert: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let target = target.clone();
    Callback::from(move |event| convert(event).into_iter().for_each(|value| target.emit(value)))
}
