//! The discrete Fourier transform and the FFT product over any commutative ring.
//!
//! # Conventions
//!
//! - Vectors are in natural order, constant term first.
//! - DFT_ω(a) = (f(1), f(ω), …, f(ωⁿ⁻¹)), unscaled. The inverse is n⁻¹·DFT with the root ω⁻¹.
//! - Every algorithm takes a [`trace::Recorder`]: a [`trace::Trace`] keeps the steps, and
//!   [`trace::Silent`] compiles to nothing.
//!
//! ```
//! use twiddle_core::{multiply, ring::WordModular, root::PrimitiveRoot, trace::Silent};
//!
//! let ring = WordModular::new(17).unwrap();
//! let root = PrimitiveRoot::new(&ring, 8, 2).unwrap();
//! let product = multiply::fft(&ring, &root, &[3, 13, 3, 5], &[15, 7, 12, 2], &mut Silent);
//! assert_eq!(product.unwrap(), [11, 12, 2, 3, 12, 15, 10]);
//! ```
#![warn(missing_docs)]

pub mod crt;
pub mod digits;
pub mod exercise;
#[doc(hidden)]
pub mod experiment;
pub mod identity;
pub mod interpolate;
pub mod kernel;
pub mod lattice;
pub mod matching;
pub mod multiply;
pub mod poly;
pub mod primes;
pub mod random;
pub mod ring;
pub mod root;
pub mod sumset;
pub mod trace;
pub mod transform;
pub mod vandermonde;

pub use dashu_int::{IBig, UBig};
pub use dashu_ratio::RBig;
pub use num_complex::Complex64;
