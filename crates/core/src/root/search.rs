//! Finding the primitive n-th roots of ℤ_m.

use crate::UBig;
use crate::primes::{factor, is_probable_prime, multiplication_cost, small_factors};
use crate::ring::{BigModular, Ring, powers};
use dashu_base::{BitTest, Gcd};

/// The work allowed to each search for a base, in units of `multiplication_cost`.
const SEARCH_BUDGET: usize = 1 << 25;

/// Powers that may be tried however large the modulus is.
const LEAST_TRIES: usize = 6;

/// The most roots that are compared to find the least one in a composite ring.
const COMPARED_ROOTS: usize = 4096;

/// How the default root was chosen.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// There is no other: 1 for n = 1 and −1 for n = 2.
    Unique,
    /// α^((p−1)/n) for this least generator α.
    Generator(UBig),
    /// x^((p−1)/n) for this first x that works, as finding a generator took too long.
    Trial(UBig),
    /// The least of all the roots of a composite modulus.
    Least,
    /// Joined by Chinese remainders from one root for each prime power.
    Joined,
}

/// Why no root was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoRoot {
    /// There is none, since n does not divide m − 1.
    Modulus,
    /// There is none, since n does not divide p − 1 for this prime factor p of m.
    Factor(UBig),
    /// There may be one, but the search reached its bound.
    GaveUp,
}

/// The primitive n-th roots of a ring ℤ_m that has some.
#[derive(Clone, Debug)]
pub struct ModularRoots {
    ring: BigModular,
    n: usize,
    /// For each prime power q in m: the element that is 1 modulo q and 0 modulo m/q, and a root
    /// modulo q.
    parts: Vec<(UBig, UBig)>,
    omega: UBig,
    origin: Origin,
}

impl ModularRoots {
    /// Searches with a bounded effort that does not depend on the machine.
    pub fn find(ring: &BigModular, n: usize) -> Result<Self, NoRoot> {
        let m = ring.modulus();
        let misses = |p: &UBig| n == 0 || !((p - UBig::ONE) % UBig::from(n)).is_zero();
        let single = |(omega, origin): (UBig, Origin)| Self {
            ring: ring.clone(),
            n,
            parts: vec![(UBig::ONE, omega.clone())],
            omega,
            origin,
        };
        if misses(m) {
            // Every prime factor must be 1 modulo n, and then so is their product.
            return Err(NoRoot::Modulus);
        } else if n <= 2 {
            return Ok(single((if n == 1 { UBig::ONE } else { m - UBig::ONE }, Origin::Unique)));
        } else if is_probable_prime(m) {
            return root_in_field(m, n).map(single).ok_or(NoRoot::GaveUp);
        }

        let small = (2..1000_u16).map(UBig::from).find(|p| (m % p).is_zero());
        let primes = factor(m);
        if let Some(prime) = small.iter().chain(primes.iter().flatten()).find(|p| misses(p)) {
            return Err(NoRoot::Factor(prime.clone()));
        }
        let parts = primes.and_then(|primes| primes.iter().map(|p| prime_power_part(ring, p, n)).collect());
        let mut roots = Self { parts: parts.ok_or(NoRoot::GaveUp)?, ..single((UBig::ZERO, Origin::Joined)) };
        match roots.all(COMPARED_ROOTS).and_then(|all| all.into_iter().next()) {
            Some(least) => (roots.omega, roots.origin) = (least, Origin::Least),
            None => roots.omega = roots.parts.iter().map(|(unit, root)| unit * root).sum::<UBig>() % m,
        }
        Ok(roots)
    }

    /// The default root.
    pub fn omega(&self) -> &UBig {
        &self.omega
    }

    /// How the default root was chosen.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// All the roots, ascending, unless there are more than `limit`.
    pub fn all(&self, limit: usize) -> Option<Vec<UBig>> {
        // Modulo each prime power the roots are the ω^k with k coprime to n, chosen independently.
        let totient = small_factors(self.n).iter().fold(self.n, |count, (p, _)| count / p * (p - 1));
        totient.checked_pow(self.parts.len() as u32).filter(|count| *count <= limit)?;
        let mut all = vec![UBig::ZERO];
        for (unit, root) in &self.parts {
            let choices: Vec<UBig> = (powers(&self.ring, root, self.n).iter().enumerate())
                .filter(|(k, _)| k.gcd(self.n) == 1)
                .map(|(_, power)| self.ring.mul(power, unit))
                .collect();
            all = all.iter().flat_map(|sum| choices.iter().map(|c| self.ring.add(sum, c))).collect();
        }
        all.sort_unstable();
        Some(all)
    }
}

/// Whether the modulus is a prime p and the powers of x are all p − 1 units.
/// It is `false` too where p − 1 resists factoring.
pub fn is_generator(ring: &BigModular, x: &UBig) -> bool {
    let p = ring.modulus();
    let group = p - UBig::ONE;
    let is_no_power = |primes: Vec<UBig>| {
        primes.len() < affordable_powers(p)
            && primes.iter().all(|t| !ring.pow(x, &(&group / t)).is_one())
            && ring.pow(x, &group).is_one()
    };
    // An element of order m − 1 proves that m is prime.
    factor(&group).is_some_and(is_no_power)
}

fn affordable_powers(p: &UBig) -> usize {
    (SEARCH_BUDGET / (p.bit_len() * multiplication_cost(p))).max(LEAST_TRIES)
}

fn prime_power_part(ring: &BigModular, prime: &UBig, n: usize) -> Option<(UBig, UBig)> {
    let mut cofactor = ring.modulus().clone();
    while (&cofactor % prime).is_zero() {
        cofactor /= prime;
    }
    let local = BigModular::new(ring.modulus() / &cofactor)?;
    let unit = local.inverse(&(&cofactor % local.modulus()))? * cofactor;
    // The units modulo pᵏ form a group of order (p − 1)·pᵏ⁻¹; this power removes the second factor.
    let root = local.pow(&root_in_field(prime, n)?.0, &(local.modulus() / prime));
    Some((unit, root))
}

fn root_in_field(p: &UBig, n: usize) -> Option<(UBig, Origin)> {
    let field = BigModular::new(p.clone())?;
    let group = p - UBig::ONE;
    let root_from = |base: &UBig| field.pow(base, &(&group / UBig::from(n)));
    if let Some(generator) = factor(&group).and_then(|primes| least_non_power(&field, &primes)) {
        return Some((root_from(&generator), Origin::Generator(generator)));
    }
    let primes: Vec<UBig> = small_factors(n).into_iter().map(|(t, _)| t.into()).collect();
    least_non_power(&field, &primes).map(|base| (root_from(&base), Origin::Trial(base)))
}

/// The least x that is no t-th power for any of these primes t, all of which divide p − 1.
fn least_non_power(field: &BigModular, primes: &[UBig]) -> Option<UBig> {
    let p = field.modulus();
    let group = p - UBig::ONE;
    let mut tries = affordable_powers(p);
    'bases: for x in 2..=u32::from(u16::MAX) {
        for t in primes {
            let is_power = if *t == UBig::from(2_u8) {
                is_square(x, p)
            } else {
                tries = tries.checked_sub(1)?;
                field.pow(&x.into(), &(&group / t)).is_one()
            };
            if is_power {
                continue 'bases;
            }
        }
        return Some(x.into());
    }
    None
}

/// Whether x is a square modulo the odd prime p > x, by quadratic reciprocity.
fn is_square(x: u32, p: &UBig) -> bool {
    // The Jacobi symbol (x | p) depends only on p modulo 4x.
    let (mut top, mut bottom) = (x, p % (4 * x));
    let mut square = true;
    while top != 0 {
        while top.is_multiple_of(2) {
            top /= 2;
            square ^= matches!(bottom % 8, 3 | 5);
        }
        square ^= top % 4 == 3 && bottom % 4 == 3;
        (top, bottom) = (bottom % top, top);
    }
    square
}
