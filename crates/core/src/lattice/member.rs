//! Whether a vector lies in a lattice.

use super::{Hermite, combine, record};
use crate::IBig;
use crate::trace::{LatticeEvent, Phase, Recorder};
use dashu_base::DivRemEuclid;

impl Hermite {
    /// An integer x with A·x = v, by forward substitution in H·z = v and then x = U·z.
    ///
    /// There is none if v is not as long as the columns.
    pub fn coordinates<E>(&self, v: &[IBig], recorder: &mut impl Recorder<E>) -> Option<Vec<IBig>> {
        self.announce(recorder);
        recorder.enter(Phase::Substitute);
        let (columns, mut z) = (&self.form.vectors, Vec::new());
        let fits = columns.iter().all(|column| column.len() == v.len());
        let is_member = fits
            && v.iter().enumerate().all(|(row, entry)| {
                let rest = entry - columns.iter().zip(&z).map(|(column, z)| &column[row] * z).sum::<IBig>();
                let column = (self.pivots.get(z.len()) == Some(&row)).then_some(z.len());
                let (quotient, remainder) = column.map_or((IBig::ZERO, rest.clone()), |column| {
                    let (quotient, remainder) = (&rest).div_rem_euclid(&columns[column][row]);
                    (quotient, remainder.into())
                });
                z.extend(column.map(|_| quotient.clone()));
                let is_exact = remainder.is_zero();
                record(recorder, || LatticeEvent::Substitute { row, column, rest, quotient, remainder });
                is_exact
            });
        let x = is_member.then(|| combine(&self.form.transform, &z));
        recorder.enter(Phase::Verdict);
        record(recorder, || LatticeEvent::Membership { x: x.clone() });
        x
    }
}
