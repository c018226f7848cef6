//! Integers as polynomials: digits are coefficients, and carrying turns coefficients back into digits.

use crate::trace::{Event, IntegerEvent, Operand, Phase, Recorder};
use crate::{IBig, UBig};
use dashu_base::{DivRem, UnsignedAbs};

/// A base of at least 2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Base(UBig);

impl Base {
    /// `None` below 2.
    pub fn new(base: UBig) -> Option<Self> {
        (base > UBig::ONE).then_some(Self(base))
    }

    /// The digits of |number|, lowest first. Zero has none.
    pub fn digits<E>(&self, operand: Operand, number: &IBig, recorder: &mut impl Recorder<E>) -> Vec<UBig> {
        // Halving the number of digits each time keeps a million of them from taking quadratic time.
        let size = number.unsigned_abs();
        let squares = std::iter::successors(Some(self.0.clone()), |power| Some(power * power));
        let powers: Vec<UBig> = squares.take_while(|power| *power <= size).collect();
        let halve = |parts: Vec<UBig>, power: &UBig| {
            parts.iter().map(|part| part.div_rem(power)).flat_map(|(high, low)| [low, high]).collect()
        };
        let mut digits = powers.iter().rev().fold(vec![size], halve);
        while digits.pop_if(|digit| digit.is_zero()).is_some() {}
        recorder.enter(Phase::Embed);
        self.record_digits(operand, number, &digits, recorder);
        digits
    }

    /// ±Σ coefficientₖ·baseᵏ, by carrying from the lowest place up.
    pub fn carry<E>(
        &self,
        coefficients: &[UBig],
        is_negative: bool,
        recorder: &mut impl Recorder<E>,
    ) -> IBig {
        recorder.enter(Phase::Project);
        let (mut digits, mut carry_in) = (Vec::new(), UBig::ZERO);
        while digits.len() < coefficients.len() || !carry_in.is_zero() {
            let (index, coefficient) =
                (digits.len(), coefficients.get(digits.len()).cloned().unwrap_or_default());
            let (carry_out, digit) = (&coefficient + &carry_in).div_rem(&self.0);
            recorder.record(None, || {
                Event::Integer(IntegerEvent::Carry {
                    index,
                    coefficient,
                    carry_in,
                    digit: digit.clone(),
                    carry_out: carry_out.clone(),
                })
            });
            digits.push(digit);
            carry_in = carry_out;
        }

        let (mut parts, mut power) = (digits.clone(), self.0.clone());
        while parts.len() > 1 {
            parts = parts
                .chunks(2)
                .map(|pair| pair.iter().rev().fold(UBig::ZERO, |sum, part| sum * &power + part))
                .collect();
            power = &power * &power;
        }
        let size = IBig::from(parts.pop().unwrap_or_default());
        let number = if is_negative { -size } else { size };
        self.record_digits(Operand::H, &number, &digits, recorder);
        number
    }

    fn record_digits<E>(
        &self,
        operand: Operand,
        number: &IBig,
        digits: &[UBig],
        recorder: &mut impl Recorder<E>,
    ) {
        recorder.record(None, || {
            Event::Integer(IntegerEvent::Digits {
                operand,
                number: number.clone(),
                base: self.0.clone(),
                digits: digits.to_vec(),
            })
        });
    }
}
