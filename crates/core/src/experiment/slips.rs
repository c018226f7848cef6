//! The radix-2 FFT as students get it wrong.

use crate::ring::Ring;
use crate::transform::bit_reversed;

/// One thing done wrongly throughout a transform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// The inputs enter in natural order.
    Unpermuted,
    /// Every butterfly writes its difference first.
    SwappedSigns,
    /// Only those of the outermost call do.
    SwappedLast,
    /// Every call uses the outermost root.
    UnsquaredRoot,
}

/// The values at each level of the network, from the inputs to the outputs. `powers` lists the n
/// powers of the root, and the input must have that length, a power of two.
pub fn levels<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    input: &[R::Element],
    slip: Option<Slip>,
) -> Vec<Vec<R::Element>> {
    let n = input.len();
    let entry =
        |row: usize| input[if slip == Some(Slip::Unpermuted) { row } else { bit_reversed(row, n) }].clone();
    let mut levels: Vec<Vec<R::Element>> = vec![(0..n).map(entry).collect()];
    for (level, half) in (0..n.ilog2() as usize).map(|level| (level, 1 << level)) {
        let stride = if slip == Some(Slip::UnsquaredRoot) { 1 } else { n / (2 * half) };
        let is_swapped =
            slip == Some(Slip::SwappedSigns) || (slip == Some(Slip::SwappedLast) && 2 * half == n);
        let value = |row: usize| {
            let (even, odd) = (&levels[level][row & !half], &levels[level][row | half]);
            let product = ring.mul(&powers[row % half * stride], odd);
            if (row & half == 0) != is_swapped { ring.add(even, &product) } else { ring.sub(even, &product) }
        };
        let next = (0..n).map(value).collect();
        levels.push(next);
    }
    levels
}
