use super::is_probable_prime;
use crate::UBig;
use crate::ring::{BigModular, Ring};
use dashu_base::{BitTest, Gcd};

const TRIAL_BITS: usize = 12;

/// The work allowed to Pollard's rho for one number, in units of [`multiplication_cost`].
/// It counts operations rather than time, so that every machine finds the same factors.
const RHO_BUDGET: usize = 1 << 23;

/// Steps of rho between two gcds.
const BATCH: usize = 64;

/// The cost of one multiplication modulo m, in products of 64-bit words.
pub(crate) fn multiplication_cost(m: &UBig) -> usize {
    m.bit_len().div_ceil(64).pow(2) + 16
}

/// The distinct primes dividing m ≥ 1, ascending, or `None` if the effort ran out.
/// Below 2⁶⁴ it never does.
pub(crate) fn factor(m: &UBig) -> Option<Vec<UBig>> {
    let mut primes = Vec::new();
    let mut rest = m.clone();
    for divisor in 2..1_u16 << TRIAL_BITS {
        if &rest % divisor == 0 {
            primes.push(UBig::from(divisor));
            while &rest % divisor == 0 {
                rest /= divisor;
            }
        }
    }
    let mut budget = RHO_BUDGET;
    let mut pending = vec![rest];
    while let Some(part) = pending.pop() {
        if part.is_one() || primes.contains(&part) {
            continue;
        }
        if is_probable_prime(&part) {
            primes.push(part);
        } else if let Some(base) = perfect_power_base(&part) {
            pending.push(base);
        } else {
            let divisor = rho(&part, &mut budget)?;
            pending.extend([part / &divisor, divisor]);
        }
    }
    primes.sort_unstable();
    Some(primes)
}

/// Rho is no quicker on pᵏ than on p·q, so small powers are recognised first.
fn perfect_power_base(m: &UBig) -> Option<UBig> {
    [2, 3, 5, 7].into_iter().find_map(|k| Some(m.nth_root(k)).filter(|base| base.pow(k) == *m))
}

/// A proper divisor of the composite m, by Brent's form of Pollard's rho.
fn rho(m: &UBig, budget: &mut usize) -> Option<UBig> {
    let ring = BigModular::new(m.clone())?;
    let batch_cost = if m.bit_len() <= 64 { 0 } else { 2 * BATCH * multiplication_cost(m) };
    let (mut shift, mut anchor, mut walker) = (UBig::ONE, UBig::ZERO, UBig::ZERO);
    let mut batches = 0_usize;
    loop {
        *budget = budget.checked_sub(batch_cost)?;
        let gaps: Vec<UBig> = (0..BATCH)
            .map(|_| {
                walker = ring.add(&ring.mul(&walker, &walker), &shift);
                ring.sub(&walker, &anchor)
            })
            .collect();
        let product = gaps.iter().fold(UBig::ONE, |product, gap| ring.mul(&product, gap));
        batches += 1;
        if !product.gcd(m).is_one() {
            let divisor = gaps.iter().map(|gap| gap.gcd(m)).find(|d| !d.is_one() && d != m);
            if divisor.is_some() {
                return divisor;
            }
            // The walk closed modulo every factor at once: try another polynomial.
            shift += UBig::ONE;
            batches = 1;
        }
        if batches.is_power_of_two() {
            anchor = walker.clone();
        }
    }
}
