//! Karatsuba's product, in one scratch buffer and with schoolbook products at the bottom.

use super::lanes::{Block, LANES, Lanes};
use super::schoolbook;
use fearless_simd::Simd;

/// Up to this many blocks, another level costs more than it saves.
const BASE: usize = 8;

#[inline(always)]
pub fn product<S: Simd>(lanes: Lanes<S>, f: &[u32], g: &[u32]) -> Vec<Block> {
    let blocks = f.len().max(g.len()).div_ceil(LANES).next_power_of_two();
    let (f, g) = (lanes.blocks(f, lanes.modulus.radix(), 0, blocks), lanes.blocks(g, 1, 0, blocks));
    let mut product = vec![[0; LANES]; 2 * blocks];
    recurse(lanes, &f, &g, &mut product, &mut vec![[0; LANES]; 4 * blocks]);
    product
}

/// A recursive function cannot be inlined, so it asks for the processor's instructions again.
fn recurse<S: Simd>(lanes: Lanes<S>, f: &[Block], g: &[Block], product: &mut [Block], scratch: &mut [Block]) {
    lanes.simd.vectorize(
        #[inline(always)]
        || level(lanes, f, g, product, scratch),
    );
}

#[inline(always)]
fn level<S: Simd>(lanes: Lanes<S>, f: &[Block], g: &[Block], product: &mut [Block], scratch: &mut [Block]) {
    let (size, half) = (f.len(), f.len() / 2);
    if size <= BASE {
        let padded = &mut scratch[..size + 2];
        (padded[0], padded[size + 1]) = ([0; LANES], [0; LANES]);
        padded[1..=size].copy_from_slice(g);
        return schoolbook::multiply(lanes, f, padded, product);
    }
    let (sums, scratch) = scratch.split_at_mut(size);
    let (middle, scratch) = scratch.split_at_mut(size);
    for j in 0..half {
        (sums[j], sums[half + j]) = (lanes.add(&f[j], &f[half + j]), lanes.add(&g[j], &g[half + j]));
    }
    recurse(lanes, &sums[..half], &sums[half..], middle, scratch);
    recurse(lanes, &f[..half], &g[..half], &mut product[..size], scratch);
    recurse(lanes, &f[half..], &g[half..], &mut product[size..], scratch);
    for j in 0..size {
        middle[j] = lanes.sub(&middle[j], &lanes.add(&product[j], &product[size + j]));
    }
    for (total, term) in product[half..].iter_mut().zip(middle) {
        *total = lanes.add(total, term);
    }
}
