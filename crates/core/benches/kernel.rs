//! The kernel's time and memory, and its time beside FLINT's if `PYTHON` names a Python with python-flint.

use peak_alloc::PeakAlloc;
use std::error::Error;
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use twiddle_core::kernel::multiply_mod;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const P: u32 = 998_244_353;
const RUNS: usize = 25;

/// `nmod_poly.py` makes the same factors.
fn factor(terms: usize, base: u64) -> Vec<u32> {
    let powers = std::iter::successors(Some(1), |power| Some(power * base % u64::from(P)));
    powers.take(terms).map(|power| power as u32).collect()
}

struct Cost {
    milliseconds: f64,
    bytes: f64,
    checksum: u64,
}

fn measure(exponent: u32, m: u32) -> Result<Cost, Box<dyn Error>> {
    let [f, g] = [3, 5].map(|base| factor(1 << exponent, base));
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    let checksum = multiply_mod(&f, &g, m)?.into_iter().map(u64::from).sum();
    let bytes = (HEAP.peak_usage() - before) as f64;
    let time = |_| {
        let start = Instant::now();
        black_box(multiply_mod(black_box(&f), &g, m)).ok();
        start.elapsed().as_secs_f64() * 1e3
    };
    Ok(Cost { milliseconds: (0..RUNS).map(time).fold(f64::MAX, f64::min), bytes, checksum })
}

fn flint(python: &str, exponent: u32, checksum: u64) -> Result<f64, Box<dyn Error>> {
    let output = Command::new(python).args(["benches/nmod_poly.py", &exponent.to_string()]).output()?;
    match str::from_utf8(&output.stdout)?.trim().split_once(' ') {
        Some((milliseconds, sum)) if sum == checksum.to_string() => Ok(milliseconds.parse()?),
        _ => {
            Err(format!("FLINT gave no product, or another: {}", String::from_utf8_lossy(&output.stderr))
                .into())
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    for exponent in [12, 16, 19] {
        let Cost { milliseconds, checksum, .. } = measure(exponent, P)?;
        print!("2^{exponent} terms: kernel {milliseconds:.3} ms");
        if let Ok(python) = std::env::var("PYTHON") {
            let flint = flint(&python, exponent, checksum)?;
            print!(", nmod_poly {flint:.2} ms, {:.1}x (target above 1x)", flint / milliseconds);
        }
        println!("; modulo 10^9 + 7, {:.2} ms", measure(exponent, 1_000_000_007)?.milliseconds);
    }
    let (short, long) = (measure(16, P)?, measure(20, P)?);
    let padded_operands = (2 * (2 << 20) * size_of::<u32>()) as f64;
    println!(
        "2^16 to 2^20 terms: time {:.1}x (target 26x), memory {:.1}x (target 17x); peak {:.2}x the padded operands (target 4x)",
        long.milliseconds / short.milliseconds,
        long.bytes / short.bytes,
        long.bytes / padded_operands,
    );
    Ok(())
}
