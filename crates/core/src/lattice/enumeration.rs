//! A shortest nonzero vector, exactly: reduce the basis, then try every combination that could win.

use super::reduction::Orthogonal;
use super::{Generators, Hermite, combine, dot, record};
use crate::trace::{LatticeEvent, Phase, Recorder};
use crate::{IBig, RBig};

struct Search<'a> {
    basis: &'a [Vec<IBig>],
    data: Orthogonal,
    combination: Vec<IBig>,
    best: Vec<IBig>,
    tried: usize,
}

impl Generators {
    /// The first `rank` vectors must be a basis.
    fn search<E>(mut self, rank: usize, recorder: &mut impl Recorder<E>) -> Option<Vec<IBig>> {
        let data = self.reduce(rank, recorder);
        let basis = &self.vectors[..rank];
        let best = basis.first()?.clone();
        let mut search = Search { basis, data, combination: vec![IBig::ZERO; rank], best, tried: 0 };
        if rank > 2 {
            recorder.enter(Phase::Enumerate);
            search.combination[0] = IBig::ONE;
            search.adopt(recorder);
            search.choose(rank - 1, &RBig::ZERO, recorder);
        }
        let Search { best, tried, .. } = search;
        recorder.enter(Phase::Verdict);
        record(recorder, || LatticeEvent::Shortest {
            vector: best.clone(),
            norm_squared: dot(&best, &best),
            tried,
        });
        Some(best)
    }
}

impl Hermite {
    /// A nonzero vector of least length, unless the lattice is {0}. It takes time exponential in
    /// the rank. The trace starts from A's own columns if they are independent, and else from H.
    pub fn shortest<E>(&self, recorder: &mut impl Recorder<E>) -> Option<Vec<IBig>> {
        let start = if self.pivots.len() == self.given.vectors.len() {
            recorder.enter(Phase::Reduction);
            self.given.announce(recorder);
            &self.given
        } else {
            self.announce(recorder);
            recorder.enter(Phase::Reduction);
            &self.form
        };
        start.clone().search(self.pivots.len(), recorder)
    }
}

impl Search<'_> {
    fn adopt<E>(&mut self, recorder: &mut impl Recorder<E>) {
        self.best = combine(self.basis, &self.combination);
        record(recorder, || LatticeEvent::Shorter {
            combination: self.combination.clone(),
            vector: self.best.clone(),
            norm_squared: dot(&self.best, &self.best),
        });
    }

    /// Chooses coefficient k, given those after it, which have `used` this much of the squared length.
    /// It adds (x_k + Σ μ_jk·x_j)²·|b*_k|², so only an interval of values can win.
    fn choose<E>(&mut self, k: usize, used: &RBig, recorder: &mut impl Recorder<E>) {
        let (volume, before) = (self.data.volumes[k + 1].clone(), &self.data.volumes[k]);
        let scale = RBig::from(&volume * before);
        let offset: IBig =
            (k + 1..self.basis.len()).map(|j| &self.data.scaled[j][k] * &self.combination[j]).sum();
        let below = (RBig::from(-&offset) / RBig::from(volume.clone())).floor();
        for (mut x, step) in [(below.clone(), -1), (below + 1, 1)] {
            loop {
                self.tried += 1;
                let distance = &x * &volume + &offset;
                let length = used + RBig::from(&distance * &distance) / &scale;
                if length >= dot(&self.best, &self.best).into() {
                    break;
                }
                self.combination[k] = x.clone();
                if k > 0 {
                    self.choose(k - 1, &length, recorder);
                } else if !length.is_zero() {
                    self.adopt(recorder);
                }
                x += step;
            }
        }
    }
}
