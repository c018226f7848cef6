//! The lessons' figures that are not traces. A lesson names one of the functions here.

mod controls;
mod counts;
mod growth;
mod lift;
mod pairs;
mod plan;
mod powers;
mod primes;
mod splitting;

use crate::cost;
use yew::prelude::*;

pub fn product_samples() -> Html {
    html! { <plan::Plan is_plotted=true /> }
}

pub fn plan() -> Html {
    html! { <plan::Plan is_plotted=false /> }
}

pub fn pairs() -> Html {
    html! { <pairs::Pairs /> }
}

pub fn powers() -> Html {
    html! { <powers::Powers /> }
}

pub fn prime_finder() -> Html {
    html! { <primes::Finder /> }
}

pub fn presets() -> Html {
    primes::presets()
}

pub fn transform_counts() -> Html {
    html! { <counts::Counts of_products=false /> }
}

pub fn product_counts() -> Html {
    html! { <counts::Counts of_products=true /> }
}

pub fn splitting() -> Html {
    html! { <splitting::Splitting /> }
}

pub fn bit_operations() -> Html {
    html! { <growth::BitOperations /> }
}

pub fn lift() -> Html {
    html! { <lift::Lift /> }
}

pub fn block_growth() -> Html {
    html! { <growth::BlockGrowth /> }
}

pub fn race() -> Html {
    html! { <cost::Race /> }
}

pub fn counted_operations() -> Html {
    html! { <cost::Counts /> }
}

pub fn rounding_error() -> Html {
    html! { <cost::Rounding /> }
}

pub fn million_digits() -> Html {
    html! { <cost::Finale /> }
}
