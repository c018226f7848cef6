//! Seeded random numbers that are the same on every platform and in every release.

/// The SplitMix64 generator. It is written out here because links and exercises depend on its
/// exact output, which no library promises.
#[derive(Clone, Debug)]
pub struct Random(u64);

impl Random {
    /// The sequence of this seed.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// One of 0, …, `count` − 1, each exactly as likely as the others; 0 if `count` is 0.
    pub fn below(&mut self, count: u64) -> u64 {
        // The last, incomplete run of `count` words would favour small remainders.
        let Some(excess) = u64::MAX.checked_rem(count) else { return 0 };
        loop {
            let word = self.word();
            if word < u64::MAX - excess {
                return word % count;
            }
        }
    }
}
