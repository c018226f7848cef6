//! The schoolbook product, with one reduction for each block of the result.

use super::lanes::{Block, LANES, Lanes};
use fearless_simd::Simd;

#[inline(always)]
pub fn product<S: Simd>(lanes: Lanes<S>, f: &[u32], g: &[u32]) -> Vec<Block> {
    let (f_blocks, g_blocks) = (f.len().div_ceil(LANES), g.len().div_ceil(LANES));
    let (f, g) = (lanes.blocks(f, lanes.modulus.radix(), 0, f_blocks), lanes.blocks(g, 1, 1, g_blocks + 2));
    let mut product = vec![[0; LANES]; f_blocks + g_blocks];
    multiply(lanes, &f, &g, &mut product);
    product
}

/// f·g·2⁻³², where g has a block of zeros added at each end.
#[inline(always)]
pub fn multiply<S: Simd>(lanes: Lanes<S>, f: &[Block], g: &[Block], product: &mut [Block]) {
    for (k, block) in product.iter_mut().enumerate() {
        let first = (k + 2).saturating_sub(g.len());
        let mut sums = lanes.zero_sums();
        for (a, b) in f[first..].iter().zip(g[..k + 2 - first].array_windows().rev()) {
            sums = lanes.convolve(sums, a, b);
        }
        *block = lanes.reduced(lanes.divided(sums)).into();
    }
}
