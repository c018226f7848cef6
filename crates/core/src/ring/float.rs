use super::Ring;
use crate::{Complex64, IBig};
use std::f64::consts::{FRAC_PI_2, TAU};

/// Relative error that counts as rounding. An n-th power is off by about n·2⁻⁵³, so this leaves
/// room up to n = 2²⁴.
const TOLERANCE: f64 = 1e-8;

/// ℂ in double precision. The ring laws hold only up to rounding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FloatComplex;

impl FloatComplex {
    /// e^(2πi·k/n), exact on the axes.
    ///
    /// # Panics
    /// If n is 0.
    pub fn root_of_unity(n: usize, k: usize) -> Complex64 {
        let (n, quarters) = (n as u64, 4 * (k % n) as u64);
        let (sin, cos) = (FRAC_PI_2 * (quarters % n) as f64 / n as f64).sin_cos();
        // Subtracting from 0 avoids the −0 that negation would give.
        match quarters / n {
            0 => Complex64::new(cos, sin),
            1 => Complex64::new(0.0 - sin, cos),
            2 => Complex64::new(0.0 - cos, 0.0 - sin),
            _ => Complex64::new(sin, 0.0 - cos),
        }
    }

    /// The k in [0, n) for which e^(2πi·k/n) is nearest to z.
    pub fn nearest_exponent(n: usize, z: Complex64) -> usize {
        (z.arg() / TAU * n as f64).round().rem_euclid(n as f64) as usize
    }
}

impl Ring for FloatComplex {
    type Element = Complex64;

    fn integer(&self, value: &IBig) -> Complex64 {
        value.to_f64().value().into()
    }

    fn add(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a + b
    }

    fn sub(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a - b
    }

    fn mul(&self, a: &Complex64, b: &Complex64) -> Complex64 {
        a * b
    }

    fn inverse(&self, a: &Complex64) -> Option<Complex64> {
        Some(a.finv()).filter(|inverse| inverse.is_finite())
    }

    fn agree(&self, a: &[Complex64], b: &[Complex64]) -> bool {
        // A transform spreads its error over all entries, so the largest one sets the scale.
        let scale = a.iter().chain(b).map(|z| z.norm()).fold(0.0, f64::max);
        let close = |(x, y): (&Complex64, &Complex64)| (x - y).norm() <= TOLERANCE * scale;
        a.len() == b.len() && scale.is_finite() && a.iter().zip(b).all(close)
    }

    fn root_powers(&self, omega: &Complex64, n: usize, count: usize) -> Vec<Complex64> {
        let stride = Self::nearest_exponent(n, *omega);
        let exponents = std::iter::successors(Some(0), |k| Some((k + stride) % n));
        exponents.take(count).map(|k| Self::root_of_unity(n, k)).collect()
    }
}
