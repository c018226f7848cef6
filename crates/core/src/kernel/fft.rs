//! The FFT product as remainders down the tree x^(2s) − r² = (x^s − r)(x^s + r).
//!
//! Node k of any level splits with the same root rₖ, into nodes 2k and 2k + 1. So nothing is
//! permuted, and all lanes share a twiddle. The tree stops at remainders of one block, which are
//! multiplied directly.

use super::lanes::{Block, LANES, Lanes, Twiddle};
use super::modulus::{Factor, Modulus};
use fearless_simd::{Simd, u32x8};

/// A power of four. This many blocks of both factors stay in the first-level cache.
const TILE: usize = 256;

/// f·g in `blocks` blocks, a power of two for which the modulus has a root.
#[inline(always)]
pub fn product<S: Simd>(lanes: Lanes<S>, blocks: usize, f: &[u32], g: &[u32]) -> Vec<Block> {
    let modulus = lanes.modulus;
    // Scaling g cancels Montgomery's 2⁻³², and the factor 2 from each level on the way back.
    let scale = modulus.mul(modulus.radix(), modulus.p - (modulus.p - 1) / blocks as u32);
    let mut f = lanes.blocks(f, 1, 0, blocks);
    let (roots, inverse_roots) = (node_roots(modulus, blocks, 0), node_roots(modulus, blocks, 1));

    // Levels are taken two at a time, below a top of one or two that leaves two or four parts.
    // Only one part of g is held at a time, as fresh memory costs as much as several levels.
    let part = 1 << (blocks.ilog2().saturating_sub(1) & !1);
    match blocks / part {
        2 => split_top(lanes, &mut f),
        4 => split(lanes, &roots, &mut f, blocks, 0),
        _ => {}
    }
    let tile = part.min(TILE);
    let sizes = (1..=part.ilog2() / 2).map(|level| 1_usize << (2 * level));
    let (mut g_part, mut wrapped) = (vec![[0; LANES]; part], vec![[[0; LANES]; 2]; tile]);
    // Depth first: a node is split just before its first tile and joined just after its last.
    for start in (0..blocks).step_by(tile) {
        let (end, within) = (start + tile, start % part);
        if within == 0 {
            remainder(lanes, g, scale, constant(modulus, &roots, start / part).value, &mut g_part);
        }
        for size in sizes.clone().rev().filter(|size| start.is_multiple_of(*size)) {
            for factor in [&mut f[start..], &mut g_part[within..]] {
                split(lanes, &roots, &mut factor[..size.max(tile)], size, start / size);
            }
        }
        multiply_leaves(lanes, &roots, start, &mut f[start..end], &g_part[within..][..tile], &mut wrapped);
        for size in sizes.clone().filter(|size| end.is_multiple_of(*size)) {
            let from = end - size.max(tile);
            join(lanes, &inverse_roots, &mut f[from..end], size, from / size);
        }
    }
    match blocks / part {
        2 => split_top(lanes, &mut f),
        4 => join(lanes, &inverse_roots, &mut f, blocks, 0),
        _ => {}
    }
    for block in &mut f {
        *block = lanes.reduced(lanes.below_twice(lanes.load(block))).into();
    }
    f
}

/// rₖ, or with `side` 1 its inverse: the powers of a root of order `blocks`, in bit-reversed order.
fn node_roots(modulus: &Modulus, blocks: usize, side: usize) -> Vec<Factor> {
    let mut roots = vec![modulus.factor(1); blocks.div_ceil(2)];
    for level in 0..roots.len().ilog2() as usize {
        let (step, (known, next)) =
            (modulus.factor(modulus.roots[level + 2][side]), roots.split_at_mut(1 << level));
        for (root, earlier) in next.iter_mut().zip(known) {
            *root = modulus.product_of(*earlier, step);
        }
    }
    roots
}

/// The c for which node k of any level is the remainder modulo x^s − c.
#[inline(always)]
fn constant(modulus: &Modulus, roots: &[Factor], k: usize) -> Factor {
    let root = roots[k / 2];
    if k.is_multiple_of(2) {
        root
    } else {
        Factor { value: modulus.p - root.value, quotient: !root.quotient }
    }
}

/// Fills `part`, of s coefficients, with scale·g modulo x^s − c, within [0, 4p).
#[inline(always)]
fn remainder<S: Simd>(lanes: Lanes<S>, g: &[u32], mut scale: u32, c: u32, part: &mut [Block]) {
    part.fill([0; LANES]);
    for piece in g.chunks(LANES * part.len()) {
        let (w, (whole, rest)) = (lanes.twiddle(lanes.modulus.factor(scale)), piece.as_chunks());
        let mut last = [0; LANES];
        last[..rest.len()].copy_from_slice(rest);
        for (sum, source) in part.iter_mut().zip(whole.iter().chain([&last])) {
            *sum = (lanes.below_twice(lanes.load(sum)) + lanes.times(lanes.load(source), w)).into();
        }
        scale = lanes.modulus.mul(scale, c);
    }
}

/// From [0, 2p) to [0, 4p). With the root 1, splitting and joining are the same.
#[inline(always)]
fn split_top<S: Simd>(lanes: Lanes<S>, blocks: &mut [Block]) {
    let half = blocks.len() / 2;
    let (low, high) = blocks.split_at_mut(half);
    for (a, b) in low.iter_mut().zip(high) {
        let (sum, difference) = lanes.sum_and_difference(lanes.load(a), lanes.load(b));
        (*a, *b) = (sum.into(), difference.into());
    }
}

#[inline(always)]
fn twiddles<S: Simd>(lanes: Lanes<S>, roots: &[Factor], k: usize) -> [Twiddle<S>; 3] {
    [lanes.twiddle(roots[k]), lanes.twiddle(roots[2 * k]), lanes.twiddle(roots[2 * k + 1])]
}

#[inline(always)]
fn quarters(node: &mut [Block]) -> [&mut [Block]; 4] {
    let quarter = node.len() / 4;
    let (a, rest) = node.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, d) = rest.split_at_mut(quarter);
    [a, b, c, &mut d[..quarter]]
}

/// a ± r·b, within [0, 4p).
#[inline(always)]
fn butterfly<S: Simd>(lanes: Lanes<S>, a: u32x8<S>, b: u32x8<S>, r: Twiddle<S>) -> (u32x8<S>, u32x8<S>) {
    lanes.sum_and_difference(lanes.below_twice(a), lanes.times(b, r))
}

/// a + b and (a − b)·r, within [0, 2p).
#[inline(always)]
fn butterfly_back<S: Simd>(lanes: Lanes<S>, a: u32x8<S>, b: u32x8<S>, r: Twiddle<S>) -> (u32x8<S>, u32x8<S>) {
    let (sum, difference) = lanes.sum_and_difference(a, b);
    (lanes.below_twice(sum), lanes.times(difference, r))
}

/// Two levels down, for nodes of `size` blocks numbered from `first`.
#[inline(always)]
fn split<S: Simd>(lanes: Lanes<S>, roots: &[Factor], nodes: &mut [Block], size: usize, first: usize) {
    for (k, node) in (first..).zip(nodes.chunks_exact_mut(size)) {
        let ([own, left, right], [a, b, c, d]) = (twiddles(lanes, roots, k), quarters(node));
        for j in 0..a.len() {
            let (w, y) = butterfly(lanes, lanes.load(&a[j]), lanes.load(&c[j]), own);
            let (x, z) = butterfly(lanes, lanes.load(&b[j]), lanes.load(&d[j]), own);
            let ((w, x), (y, z)) = (butterfly(lanes, w, x, left), butterfly(lanes, y, z, right));
            (a[j], b[j], c[j], d[j]) = (w.into(), x.into(), y.into(), z.into());
        }
    }
}

/// Four times the inverse of [`split`].
#[inline(always)]
fn join<S: Simd>(lanes: Lanes<S>, roots: &[Factor], nodes: &mut [Block], size: usize, first: usize) {
    for (k, node) in (first..).zip(nodes.chunks_exact_mut(size)) {
        let ([own, left, right], [a, b, c, d]) = (twiddles(lanes, roots, k), quarters(node));
        for j in 0..a.len() {
            let (w, x) = butterfly_back(lanes, lanes.load(&a[j]), lanes.load(&b[j]), left);
            let (y, z) = butterfly_back(lanes, lanes.load(&c[j]), lanes.load(&d[j]), right);
            let ((w, y), (x, z)) = (butterfly_back(lanes, w, y, own), butterfly_back(lanes, x, z, own));
            (a[j], b[j], c[j], d[j]) = (w.into(), x.into(), y.into(), z.into());
        }
    }
}

/// The products of the leaves, which are remainders modulo x⁸ − c, replace f.
#[inline(always)]
fn multiply_leaves<S: Simd>(
    lanes: Lanes<S>,
    roots: &[Factor],
    first: usize,
    f: &mut [Block],
    g: &[Block],
    wrapped: &mut [[Block; 2]],
) {
    // In a pass of its own, as a load that straddles two fresh stores would stall.
    for (leaf, ((a, b), wrapped)) in (first..).zip(f.iter_mut().zip(g).zip(&mut *wrapped)) {
        let b = lanes.reduced(lanes.below_twice(lanes.load(b)));
        let constant = lanes.twiddle(constant(lanes.modulus, roots, leaf));
        *wrapped = [lanes.reduced(lanes.times(b, constant)).into(), b.into()];
        *a = lanes.reduced(lanes.below_twice(lanes.load(a))).into();
    }
    for (a, wrapped) in f.iter_mut().zip(wrapped) {
        *a = lanes.divided(lanes.convolve(lanes.zero_sums(), a, wrapped)).into();
    }
}
