use super::Field;

/// What is asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Command {
    /// Evaluate a polynomial at the powers of ω.
    Dft,
    /// Recover the coefficients from those values.
    Idft,
    /// Multiply two polynomials.
    Multiply,
    /// Test or find a primitive root.
    Roots,
    /// Multiply V_ω by V_{ω⁻¹}.
    Vandermonde,
    /// The five-part exercise, in ℤ₁₇ unless other data are given.
    ExerciseZ17,
    /// Find the polynomial through given samples.
    Interpolate,
    /// Run the FFT product with one condition broken on purpose, and find the first wrong value.
    Break,
    /// Multiply two integers, as polynomials of their digits.
    Integers,
    /// Find all sums of a member of one set and a member of another.
    Sumset,
    /// Solve congruences by Chinese remainders.
    Crt,
    /// Compare two polynomials at random points.
    Identity,
    /// Look for a perfect matching, by the Tutte matrix.
    Matching,
    /// Bring an integer matrix to Hermite normal form.
    Hnf,
    /// Decide whether a vector lies in a lattice.
    Member,
    /// Find a shortest nonzero vector of a lattice.
    Shortest,
    /// Make seeded exercises, with their blanks.
    Practice,
    /// Mark an answer to another problem, and name its mistake.
    Mark,
}

impl Command {
    /// Every command.
    pub const ALL: &[Self] = &[
        Self::Multiply,
        Self::Dft,
        Self::Idft,
        Self::Roots,
        Self::Vandermonde,
        Self::Interpolate,
        Self::Break,
        Self::Integers,
        Self::Sumset,
        Self::Crt,
        Self::Identity,
        Self::Matching,
        Self::Hnf,
        Self::Member,
        Self::Shortest,
        Self::Practice,
        Self::Mark,
        Self::ExerciseZ17,
    ];

    /// Its name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dft => "dft",
            Self::Idft => "idft",
            Self::Multiply => "multiply",
            Self::Roots => "roots",
            Self::Vandermonde => "vandermonde",
            Self::ExerciseZ17 => "exercise z17",
            Self::Interpolate => "interpolate",
            Self::Break => "break",
            Self::Integers => "integers",
            Self::Sumset => "sumset",
            Self::Crt => "crt",
            Self::Identity => "identity",
            Self::Matching => "matching",
            Self::Hnf => "hnf",
            Self::Member => "member",
            Self::Shortest => "shortest",
            Self::Practice => "practice",
            Self::Mark => "mark",
        }
    }

    /// The fields it takes, in the order a form shows them.
    pub fn fields(self) -> &'static [Field] {
        use Field::*;
        match self {
            Self::Dft | Self::Idft => &[Ring, A, N, Omega, Algorithm, Sign],
            Self::Multiply => &[Ring, F, G, N, Omega, Method, Wrap, Sign],
            Self::Interpolate => &[Ring, X, Y],
            Self::Break => &[Ring, F, G, N, Omega, Fault],
            Self::Integers => &[A, B, Base, Method],
            Self::Sumset => &[A, B],
            Self::Crt => &[Ring, Residues, Moduli],
            Self::Identity => &[Ring, P, Q, SetSize, Trials, Seed],
            Self::Matching => &[Edges, Vertices, Trials, Seed],
            Self::Hnf => &[Matrix, Style],
            Self::Member => &[Matrix, V],
            Self::Shortest => &[Matrix],
            Self::Practice => &[Kind, Level, Seed, Count, Part],
            Self::Mark => &[Link, Answer],
            Self::Roots | Self::Vandermonde => &[Ring, N, Omega, Sign],
            Self::ExerciseZ17 => &[Ring, F, G, N, Omega, Sign],
        }
    }
}

/// What a field holds.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    Ring,
    /// A polynomial, or the list of its coefficients.
    Polynomial,
    List,
    /// Numbers, or with a ring, polynomials between semicolons.
    Quantities,
    /// A polynomial in several variables.
    Expression,
    Graph,
    Matrix,
    Integer,
    Element,
    Choice,
    /// A link, or an answer, whose reading depends on another problem.
    Text,
}

#[doc(hidden)]
impl Command {
    /// Whether its solution has steps of its own.
    pub fn is_traced(self) -> bool {
        !matches!(self, Self::Practice | Self::Mark)
    }

    pub fn kind_of(self, field: Field) -> Kind {
        match (self, field) {
            (_, Field::Ring) => Kind::Ring,
            (Self::Integers, Field::A | Field::B)
            | (_, Field::N | Field::Base | Field::SetSize | Field::Trials | Field::Seed | Field::Count) => {
                Kind::Integer
            }
            (Self::Sumset, _) | (_, Field::X | Field::Y | Field::V) => Kind::List,
            (_, Field::P | Field::Q) => Kind::Expression,
            (_, Field::Edges | Field::Vertices) => Kind::Graph,
            (_, Field::Matrix) => Kind::Matrix,
            (_, Field::Link | Field::Answer) => Kind::Text,
            (_, Field::Residues | Field::Moduli) => Kind::Quantities,
            (_, Field::Omega) => Kind::Element,
            _ if field.choices().is_empty() => Kind::Polynomial,
            _ => Kind::Choice,
        }
    }

    /// What belongs in one of its fields, with an example.
    pub fn describe(self, field: Field) -> &'static str {
        match (self, field) {
            (Self::Integers, Field::A | Field::B) => "a whole number such as -1234",
            (Self::Sumset, _) => "a set of whole numbers such as 1, 2, 5",
            (Self::Crt, Field::Ring) => {
                "nothing for integers; for polynomials, a prime such as 17, or Q or C"
            }
            (Self::Identity, Field::Ring) => "Q, the default, or Z, C or a modulus such as 101",
            _ => field.description(),
        }
    }
}
