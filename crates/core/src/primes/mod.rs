//! Primality and factoring, with bounded effort.

mod factor;

pub(crate) use factor::{factor, multiplication_cost};

use crate::UBig;
use crate::ring::{BigModular, Ring};
use dashu_base::BitTest;

const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// The Miller–Rabin test: a proof below 2⁸¹, and strong evidence above.
///
/// It uses the first 13 primes as bases, and only the first two above 1024 bits, where each one
/// takes a noticeable time.
pub fn is_probable_prime(m: &UBig) -> bool {
    let Some(ring) = BigModular::new(m.clone()) else { return false };
    if let Some(base) = BASES.iter().find(|base| m % **base == 0) {
        return *m == UBig::from(*base);
    }
    let minus_one = m - UBig::ONE;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let rounds = if m.bit_len() > 1024 { 2 } else { BASES.len() };
    BASES[..rounds].iter().all(|base| {
        let first = ring.pow(&UBig::from(*base), &(&minus_one >> twos));
        first.is_one()
            || std::iter::successors(Some(first), |x| Some(ring.mul(x, x))).take(twos).any(|x| x == minus_one)
    })
}

/// The least prime p ≥ `from` with n | p − 1, so that ℤ_p has a primitive n-th root.
///
/// Gives `None` if n is 0 or the search passes 2⁶⁴.
pub fn next_with_root(from: u64, n: u64) -> Option<u64> {
    let first = from.saturating_sub(1).checked_next_multiple_of(n)?.checked_add(1);
    std::iter::successors(first, |p| p.checked_add(n)).find(|p| is_probable_prime(&UBig::from(*p)))
}

/// The (prime, exponent) pairs of a length, ascending, by trial division.
pub fn small_factors(mut n: usize) -> Vec<(usize, u32)> {
    let mut factors = Vec::new();
    let mut prime = 2;
    while prime <= n / prime {
        let mut exponent = 0;
        while n.is_multiple_of(prime) {
            n /= prime;
            exponent += 1;
        }
        if exponent > 0 {
            factors.push((prime, exponent));
        }
        prime += 1;
    }
    if n > 1 {
        factors.push((n, 1));
    }
    factors
}
