use crate::primes::small_factors;
use serde::{Deserialize, Serialize};

/// A call in a recursion.
///
/// In the FFT it transforms the entries offset, offset + stride, … with the root ω^stride. In
/// decimation in frequency it gives the outputs with those indices instead. In Karatsuba's method
/// the digits of the offset in base 3, lowest first, are the branches that lead to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Call {
    /// 0 for the outermost call.
    pub depth: u32,
    /// The length of its input.
    pub size: usize,
    /// Which of the calls at its depth it is.
    pub offset: usize,
    /// How many calls there are at its depth.
    pub stride: usize,
}

impl Call {
    /// The call on a whole vector of length n.
    pub fn outermost(n: usize) -> Self {
        Self { depth: 0, size: n, offset: 0, stride: 1 }
    }

    /// The number of parts that the FFT splits it into: the least prime factor of its size.
    pub fn radix(self) -> usize {
        if self.size.is_multiple_of(2) { 2 } else { small_factors(self.size).first().map_or(1, |(p, _)| *p) }
    }

    /// The FFT's call on part r. With radix 2, part 0 is the even half and part 1 the odd one.
    pub fn part(self, r: usize) -> Self {
        let radix = self.radix();
        self.branch(r, radix, self.size / radix)
    }

    /// Karatsuba's call on the low halves (0), the high halves (1) or their sums (2).
    pub fn third(self, r: usize) -> Self {
        self.branch(r, 3, self.size / 2)
    }

    fn branch(self, r: usize, branches: usize, size: usize) -> Self {
        Self {
            depth: self.depth + 1,
            size,
            offset: self.offset + r * self.stride,
            stride: self.stride * branches,
        }
    }
}
