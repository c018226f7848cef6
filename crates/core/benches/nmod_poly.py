"""Prints FLINT's best time in milliseconds for the product in kernel.rs, and the sum of its coefficients."""

import sys
import timeit

from flint import nmod_poly

P = 998244353

terms = 2 ** int(sys.argv[1])
f, g = (nmod_poly([pow(base, k, P) for k in range(terms)], P) for base in (3, 5))
seconds = min(timeit.repeat(lambda: f * g, number=1, repeat=7))
print(seconds * 1e3, sum(map(int, (f * g).coeffs())))
