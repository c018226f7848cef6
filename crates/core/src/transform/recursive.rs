//! The recursive radix-2 FFT, from f(x) = f_e(x²) + x·f_o(x²).

use crate::ring::Ring;
use crate::trace::{Call, Event, Recorder};

/// The length n of `input` is a power of two, and `twiddles` holds ω^k for k < n/2.
pub(super) fn transform<R: Ring>(
    ring: &R,
    twiddles: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    fft(ring, twiddles, Call::outermost(input.len()), input, recorder)
}

fn fft<R: Ring>(
    ring: &R,
    twiddles: &[R::Element],
    call: Call,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    if let [value] = input {
        recorder.record(Some(call), || Event::Base { value: value.clone() });
        return vec![value.clone()];
    }

    let even: Vec<_> = input.iter().step_by(2).cloned().collect();
    let odd: Vec<_> = input.iter().skip(1).step_by(2).cloned().collect();
    recorder.record(Some(call), || Event::Split {
        input: input.to_vec(),
        even: even.clone(),
        odd: odd.clone(),
    });
    let [even_call, odd_call] = call.halves();
    let even = fft(ring, twiddles, even_call, &even, recorder);
    let odd = fft(ring, twiddles, odd_call, &odd, recorder);

    // The root has been squared `depth` times, so its k-th power is ω^(k·stride).
    let stride = 1 << call.depth;
    let (mut output, mut upper) = (Vec::with_capacity(call.size), Vec::with_capacity(even.len()));
    for (k, (even, odd)) in even.into_iter().zip(odd).enumerate() {
        let twiddle = &twiddles[k * stride];
        let product = ring.mul(twiddle, &odd);
        let sum = ring.add(&even, &product);
        let difference = ring.sub(&even, &product);
        recorder.record(Some(call), || Event::Butterfly {
            index: k,
            even,
            odd,
            twiddle: twiddle.clone(),
            product,
            sum: sum.clone(),
            difference: difference.clone(),
        });
        output.push(sum);
        upper.push(difference);
    }
    output.append(&mut upper);
    recorder.record(Some(call), || Event::Return {
        // The table stops just short of ω^(n/2) = −1, the root of a call of size 2.
        root: twiddles.get(stride).cloned().unwrap_or_else(|| ring.integer(&(-1).into())),
        input: input.to_vec(),
        output: output.clone(),
    });
    output
}
