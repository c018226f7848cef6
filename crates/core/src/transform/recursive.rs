//! The recursive FFT, from f(x) = f_e(x²) + x·f_o(x²). An odd length is split into p parts instead
//! of two, for its least prime factor p.

use super::butterfly;
use crate::poly::dot;
use crate::ring::Ring;
use crate::trace::{Call, Event, Recorder};
use crate::vandermonde::line;

/// `powers` holds ω^k for k < n, or for k < n/2 if n is a power of two.
pub(crate) fn fft<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    call: Call,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    if let [value] = input {
        recorder.record(Some(call), || Event::Base { value: value.clone() });
        return vec![value.clone()];
    }
    let output = match call.radix() {
        2 => by_halves(ring, powers, call, input, recorder),
        _ => by_parts(ring, powers, call, input, recorder),
    };
    recorder.record(Some(call), || Event::Return {
        // The shorter table stops just short of ω^(n/2) = −1, the root of a call of size 2.
        root: powers.get(call.stride).cloned().unwrap_or_else(|| ring.integer(&(-1).into())),
        input: input.to_vec(),
        output: output.clone(),
    });
    output
}

fn by_halves<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    call: Call,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let even: Vec<_> = input.iter().step_by(2).cloned().collect();
    let odd: Vec<_> = input.iter().skip(1).step_by(2).cloned().collect();
    recorder.record(Some(call), || Event::Split {
        input: input.to_vec(),
        even: even.clone(),
        odd: odd.clone(),
    });
    let mut output = fft(ring, powers, call.part(0), &even, recorder);
    let mut upper = fft(ring, powers, call.part(1), &odd, recorder);
    for (k, (even, odd)) in output.iter_mut().zip(&mut upper).enumerate() {
        butterfly(ring, powers, call, k, [even, odd], recorder);
    }
    output.append(&mut upper);
    output
}

/// f(x) = Σ xʳ·f_r(xᵖ), over r < p.
fn by_parts<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    call: Call,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let p = call.radix();
    let parts: Vec<Vec<_>> = (0..p).map(|r| input[r..].iter().step_by(p).cloned().collect()).collect();
    recorder.record(Some(call), || Event::Deal { input: input.to_vec(), parts: parts.clone() });
    let values: Vec<_> = (0..p).map(|r| fft(ring, powers, call.part(r), &parts[r], recorder)).collect();
    let combine = |k: usize| {
        let twiddles = line(powers, k * call.stride);
        let (terms, sum) = dot(ring, twiddles.zip(values.iter().map(|part| &part[k % part.len()])));
        recorder.record(Some(call), || Event::Combine { index: k, terms, sum: sum.clone() });
        sum
    };
    (0..call.size).map(combine).collect()
}
