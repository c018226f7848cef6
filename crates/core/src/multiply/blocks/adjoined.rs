//! The ring with an adjoined root y, as far as a transform needs it, and the steps taken in it.

use crate::IBig;
use crate::multiply::Wrap;
use crate::multiply::wrapped::reduce;
use crate::ring::Ring;
use crate::trace::{BlockEvent, Call, Event, Operand, Phase, Recorder, Silent, Term};

/// R\[y\] modulo y^w + 1, where y has order 2w, or modulo y^w + y^(w/2) + 1, where it has order 3w/2.
pub(super) struct Adjoined<'a, R> {
    pub base: &'a R,
    pub wrap: Wrap,
    pub width: usize,
}

/// Powers of y are kept apart, so that multiplying by one is a rotation.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Element<E> {
    Power(usize),
    Dense(Vec<E>),
}

impl<R: Ring> Adjoined<'_, R> {
    pub fn order_of_y(&self) -> usize {
        if self.wrap == Wrap::Trinomial { 3 * self.width / 2 } else { 2 * self.width }
    }

    pub fn reduced(&self, polynomial: &[R::Element]) -> Vec<R::Element> {
        reduce(self.base, self.wrap, self.width, Operand::H, polynomial, &mut Silent)
    }

    pub fn dense(&self, element: &Element<R::Element>) -> Vec<R::Element> {
        match element {
            Element::Dense(coefficients) => coefficients.clone(),
            Element::Power(exponent) => self.rotated(&self.reduced(&[self.base.one()]), *exponent),
        }
    }

    /// y^exponent·a, for an exponent below the order of y, without any multiplication in R.
    fn rotated(&self, a: &[R::Element], exponent: usize) -> Vec<R::Element> {
        let mut turned = a.to_vec();
        if self.wrap == Wrap::Trinomial {
            turned.resize(self.order_of_y(), self.base.zero());
            turned.rotate_right(exponent);
            return self.reduced(&turned);
        }
        // The coefficients that come round change sign, and a further y^w = −1 changes all.
        let places = exponent % self.width;
        turned.rotate_right(places);
        let negated = if exponent < self.width { 0..places } else { places..self.width };
        turned[negated].iter_mut().for_each(|c| *c = self.base.neg(c));
        turned
    }

    fn termwise(
        &self,
        a: &Element<R::Element>,
        b: &Element<R::Element>,
        operation: fn(&R, &R::Element, &R::Element) -> R::Element,
    ) -> Element<R::Element> {
        Element::Dense(
            self.dense(a).iter().zip(&self.dense(b)).map(|(a, b)| operation(self.base, a, b)).collect(),
        )
    }
}

impl<R: Ring> Ring for Adjoined<'_, R> {
    type Element = Element<R::Element>;

    fn integer(&self, value: &IBig) -> Self::Element {
        Element::Dense(self.reduced(&[self.base.integer(value)]))
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.termwise(a, b, R::add)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.termwise(a, b, R::sub)
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        Element::Dense(match a {
            Element::Power(exponent) => self.rotated(&self.dense(b), *exponent),
            Element::Dense(a) => {
                self.reduced(&crate::multiply::naive(self.base, a, &self.dense(b), &mut Silent))
            }
        })
    }

    /// Only the powers of y are inverted.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        let Element::Power(exponent) = a else { return None };
        Some(Element::Power((self.order_of_y() - exponent) % self.order_of_y()))
    }
}

/// Passes on the butterflies of a transform in the adjoined ring, as steps on lists of coefficients.
pub(super) struct Rotations<'a, T>(pub &'a mut T);

impl<E, T: Recorder<E>> Recorder<Element<E>> for Rotations<'_, T> {
    fn enter(&mut self, phase: Phase) {
        self.0.enter(phase);
    }

    fn record(&mut self, call: Option<Call>, event: impl FnOnce() -> Event<Element<E>>) {
        use Element::{Dense, Power};
        let converted = match self.0.is_recording().then(event) {
            Some(Event::Butterfly {
                twiddle: Power(exponent),
                even: Dense(even),
                odd: Dense(odd),
                product: Dense(turned),
                sum: Dense(sum),
                difference: Dense(difference),
                ..
            }) => BlockEvent::Rotation { exponent, even, odd, turned, sum, difference },
            Some(Event::Combine { terms, sum: Dense(sum), .. }) => {
                let lists = terms.into_iter().filter_map(|term| match term {
                    Term { left: Power(exponent), right: Dense(part), product: Dense(turned) } => {
                        Some((exponent, part, turned))
                    }
                    _ => None,
                });
                let (exponents, parts, turned) = lists.collect();
                BlockEvent::Triple { exponents, parts, turned, sum }
            }
            _ => return,
        };
        self.0.record(call, || Event::Block(converted));
    }
}
