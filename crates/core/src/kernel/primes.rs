//! Exact products of word-sized integers, through up to three primes.

use super::modulus::Modulus;

/// 2²³ divides each p − 1. Their product exceeds 2⁸⁹, which is more than twice a sum of 2²³
/// products of limbs, and the shorter factor of the longest product has no more.
const PRIMES: [u32; 3] = [998_244_353, 897_581_057, 880_803_841];

/// Each coefficient as t₀ + t₁·p₀ + t₂·p₀·p₁, with one row of digits for each prime that was needed.
pub struct MixedRadix(Vec<Vec<u32>>);

impl MixedRadix {
    /// The coefficients are below 2³² in size, and the product is no longer than [`super::LONGEST`].
    pub fn product(f: &[i64], g: &[i64]) -> Self {
        let norm = |factor: &[i64]| u128::from(factor.iter().map(|c| c.unsigned_abs()).max().unwrap_or(0));
        let twice_bound = 2 * f.len().min(g.len()) as u128 * norm(f) * norm(g);
        let count = (1..PRIMES.len()).find(|count| weight(*count) > twice_bound).unwrap_or(PRIMES.len());
        let mut rows: Vec<Vec<u32>> = Vec::new();
        for p in &PRIMES[..count] {
            let modulus = Modulus::new(*p).expect("the primes are odd and small enough");
            let [f, g] = [f, g].map(|factor| residues(&modulus, factor));
            let mut row = modulus.fastest(&f, &g).expect("the primes have the root");
            // Garner's steps: take off each earlier digit, and divide by its prime.
            for (digits, earlier) in rows.iter().zip(PRIMES) {
                let reciprocal = modulus.factor(modulus.pow(earlier, p - 2));
                for (residue, digit) in row.iter_mut().zip(digits) {
                    *residue = modulus.times(*residue + 2 * p - digit, reciprocal);
                }
            }
            rows.push(row);
        }
        Self(rows)
    }

    /// The coefficients modulo m, if none is negative.
    pub fn modulo(&self, m: u32) -> Vec<u32> {
        let weights = [0, 1, 2].map(|place| (weight(place) % u128::from(m)) as u64);
        // Three terms below 2⁶² do not overflow.
        let sum = |k: usize| self.0.iter().zip(weights).map(|(row, w)| u64::from(row[k]) * w).sum::<u64>();
        (0..self.0[0].len()).map(|k| (sum(k) % u64::from(m)) as u32).collect()
    }

    /// The coefficients, as symmetric residues.
    pub fn integers(&self) -> impl Iterator<Item = i128> {
        let (weights, modulus) = ([0, 1, 2].map(weight), weight(self.0.len()));
        (0..self.0[0].len()).map(move |k| {
            let residue: u128 = self.0.iter().zip(weights).map(|(row, w)| u128::from(row[k]) * w).sum();
            residue as i128 - if 2 * residue > modulus { modulus as i128 } else { 0 }
        })
    }
}

/// The product of the first so many primes.
fn weight(count: usize) -> u128 {
    PRIMES[..count].iter().map(|p| u128::from(*p)).product()
}

/// Words that are congruent to the coefficients.
fn residues(modulus: &Modulus, factor: &[i64]) -> Vec<u32> {
    let minus_one = modulus.factor(modulus.p - 1);
    let residue = |c: &i64| if *c < 0 { modulus.times(-c as u32, minus_one) } else { *c as u32 };
    factor.iter().map(residue).collect()
}
