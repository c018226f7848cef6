//! Reduction of a basis: Lagrange–Gauss for two vectors, and LLL for more.

use super::{Generators, Operation, dot};
use crate::IBig;
use crate::trace::{Purpose, Recorder};
use dashu_base::{AbsOrd, DivEuclid};

/// Gram–Schmidt data in integers. `volumes[k]` is the Gram determinant of the first k vectors, so
/// |b*_k|² = `volumes[k + 1]`/`volumes[k]` and μ_kj = `scaled[k][j]`/`volumes[j + 1]`.
pub(super) struct Orthogonal {
    pub volumes: Vec<IBig>,
    pub scaled: Vec<Vec<IBig>>,
}

impl Orthogonal {
    /// Forgets vector k and all after it, and works out vector k afresh. Each division is exact.
    fn renew(&mut self, vectors: &[Vec<IBig>], k: usize) {
        self.scaled.truncate(k);
        self.volumes.truncate(k + 1);
        let mut row: Vec<IBig> = Vec::new();
        for j in 0..=k {
            let other = self.scaled.get(j).unwrap_or(&row);
            let eliminate = |entry: IBig, i: usize| {
                (&self.volumes[i + 1] * entry - &row[i] * &other[i]) / &self.volumes[i]
            };
            let entry = (0..j).fold(dot(&vectors[k], &vectors[j]), eliminate);
            row.push(entry);
        }
        self.volumes.extend(row.pop());
        self.scaled.push(row);
    }
}

impl Generators {
    /// Reduces the first `rank` vectors, which must be independent.
    pub(super) fn reduce<E>(&mut self, rank: usize, recorder: &mut impl Recorder<E>) -> Orthogonal {
        // LLL with δ = 1 on two vectors is Lagrange–Gauss. On more, δ = 3/4 bounds the swaps.
        let quarters: u8 = if rank == 2 { 4 } else { 3 };
        let mut data = Orthogonal { volumes: vec![IBig::ONE], scaled: Vec::new() };
        let mut k = 0;
        while k < rank {
            data.renew(&self.vectors, k);
            (0..k).rev().for_each(|j| self.shorten(&mut data, k, j, recorder));
            let (d, scaled) = (&data.volumes, &data.scaled[k]);
            // |b*_k|² + μ²·|b*_(k−1)|² < δ·|b*_(k−1)|², with the denominators cleared.
            if k > 0
                && (&d[k + 1] * &d[k - 1] + &scaled[k - 1] * &scaled[k - 1]) * 4 < &d[k] * &d[k] * quarters
            {
                self.operate(Operation::Swap { first: k - 1, second: k }, Purpose::Order, recorder);
                k -= 1;
            } else {
                k += 1;
            }
        }
        data
    }

    /// Makes |μ_kj| at most ½.
    fn shorten<E>(&mut self, data: &mut Orthogonal, k: usize, j: usize, recorder: &mut impl Recorder<E>) {
        let (numerator, denominator) = (data.scaled[k][j].clone(), data.volumes[j + 1].clone());
        let twice = &numerator << 1;
        if twice.abs_cmp(&denominator).is_le() {
            return;
        }
        let multiple = -(twice + &denominator).div_euclid(&denominator << 1);
        let (earlier, own) = data.scaled.split_at_mut(k);
        let taken = earlier[j].iter().chain([&denominator]);
        own[0].iter_mut().zip(taken).for_each(|(entry, other)| *entry += &multiple * other);
        let operation = Operation::Add { target: k, source: j, multiple };
        self.operate(operation, Purpose::Shorten { numerator, denominator }, recorder);
    }
}
