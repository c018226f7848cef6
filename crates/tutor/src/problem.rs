use crate::InputError;
use crate::limits::{FILE_BYTES, TYPED_BYTES};
use crate::notation::decode;
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::collections::{BTreeMap, BTreeSet};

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

/// A named piece of a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Field {
    /// The ring of coefficients.
    Ring,
    /// The residues of some congruences.
    Residues,
    /// Their moduli.
    Moduli,
    /// The vector to transform, or the first of two integers or sets.
    A,
    /// The second of those.
    B,
    /// The base of an integer's digits.
    Base,
    /// The first factor.
    F,
    /// The second factor.
    G,
    /// The points of the samples.
    X,
    /// The values of the samples.
    Y,
    /// The length of the transform.
    N,
    /// The forward root.
    Omega,
    /// How to transform.
    Algorithm,
    /// How to multiply.
    Method,
    /// Whether the product is taken modulo xⁿ − 1 or xⁿ + 1.
    Wrap,
    /// The condition that is broken on purpose.
    Fault,
    /// The sign in the exponent of the default complex root.
    Sign,
    /// The first of two polynomials in several variables.
    P,
    /// The second.
    Q,
    /// How many values each variable is drawn from.
    SetSize,
    /// The edges of a graph.
    Edges,
    /// Its vertices, or their number.
    Vertices,
    /// The kind of exercise.
    Kind,
    /// How hard it is.
    Level,
    /// How many random points are tried.
    Trials,
    /// The seed of the random numbers.
    Seed,
    /// An integer matrix.
    Matrix,
    /// Whether its columns or its rows are combined.
    Style,
    /// An integer vector.
    V,
    /// How many exercises a worksheet has.
    Count,
    /// Whether the worksheet or its key is wanted.
    Part,
    /// The link to the problem that is answered.
    Link,
    /// The answer to mark.
    Answer,
}

impl Field {
    /// Its name as a flag, in a link and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ring => "ring",
            Self::A => "a",
            Self::F => "f",
            Self::G => "g",
            Self::N => "n",
            Self::Omega => "omega",
            Self::Algorithm => "algorithm",
            Self::Method => "method",
            Self::Sign => "sign",
            Self::X => "x",
            Self::B => "b",
            Self::Base => "base",
            Self::Residues => "residues",
            Self::Moduli => "moduli",
            Self::Y => "y",
            Self::Wrap => "wrap",
            Self::Fault => "fault",
            Self::P => "p",
            Self::Q => "q",
            Self::SetSize => "set-size",
            Self::Edges => "edges",
            Self::Vertices => "vertices",
            Self::Trials => "trials",
            Self::Seed => "seed",
            Self::Matrix => "matrix",
            Self::Style => "style",
            Self::V => "v",
            Self::Kind => "kind",
            Self::Level => "level",
            Self::Count => "count",
            Self::Part => "part",
            Self::Link => "link",
            Self::Answer => "answer",
        }
    }

    /// The words it may hold, if it is a choice rather than mathematics.
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Algorithm => &["recursive", "iterative", "dif", "stages", "remainders", "matrix"],
            Self::Method => {
                &["fft", "naive", "karatsuba", "prime", "fermat", "crt", "virtual", "schoenhage-strassen"]
            }
            Self::Wrap => &["cyclic", "negacyclic", "trinomial"],
            Self::Fault => &["root", "padding", "scale", "rounding"],
            Self::Sign => &["textbook", "numpy"],
            Self::Style => &["columns", "rows"],
            Self::Kind => {
                &["roots", "transform", "inverse", "product", "bound", "shift", "crt", "integers", "hnf"]
            }
            Self::Level => &["1", "2", "3"],
            Self::Part => &["sheet", "key"],
            _ => &[],
        }
    }

    /// What belongs in it, with an example.
    pub fn description(self) -> &'static str {
        match self {
            Self::Ring => "a modulus such as 17, fermat:L for 2^L + 1, or Z, Q, C or float",
            Self::Base => "the base of the digits, such as 10, the default",
            Self::Residues => "a list such as 2, 3, 2, or polynomials such as 3; x + 1",
            Self::Moduli => "a list such as 3, 5, 7, or polynomials such as x - 1; x^2 + 1",
            Self::A | Self::B | Self::F | Self::G => {
                "a polynomial such as 5x^3 - 4x + 3, or a list such as 3, -4, 0, 5"
            }
            Self::N => "the length of the transform, such as 8",
            Self::Omega => "a primitive n-th root of unity, such as 2 or exp(2*pi*i/8)",
            Self::Algorithm => "recursive (the default), iterative, dif, stages, remainders or matrix",
            Self::Method => {
                "fft (the default, where the ring has the root), naive, karatsuba, prime, fermat, crt, virtual or schoenhage-strassen"
            }
            Self::X => "a list of different points, such as -1, 0, 1",
            Self::Y => "a list with the value at each point, such as 0, 2, 6",
            Self::Wrap => {
                "cyclic for the product modulo x^n - 1, negacyclic for x^n + 1, or trinomial for x^n + x^(n/2) + 1"
            }
            Self::Fault => "root (the default), padding, scale or rounding",
            Self::Sign => "textbook for e^(+2πi/n), the default, or numpy for e^(−2πi/n)",
            Self::P | Self::Q => "a polynomial in any variables, such as (x + y)^2 or 2x_1 x_2",
            Self::SetSize => "how many values each variable can take; by default four times the degree",
            Self::Edges => "a list of edges such as 1-2, 2-3, 3-4",
            Self::Vertices => "the number of vertices or all their names; by default those in the edges",
            Self::Trials => "how many random points to try, such as 20, the default",
            Self::Seed => "a whole number that fixes the random choices, such as 1, the default",
            Self::Matrix => "a matrix of whole numbers, row by row, such as [1 3; 2 1]",
            Self::Style => "columns for A·U = H, the default, or rows for U·A = H",
            Self::Kind => "roots, transform, inverse, product, bound, shift, crt, integers or hnf",
            Self::Level => "1, the default, 2 or 3",
            Self::Count => "how many different exercises to make, such as 1, the default",
            Self::Part => "sheet for the blanks, the default, or key for the worked answers",
            Self::Link => "the link to a problem, such as dft?ring=17&a=1,2,3,4",
            Self::Answer => "your result, such as 10, 7, 15, 6",
            Self::V => "a list of whole numbers, one for each row, such as 4, 3",
        }
    }
}

/// A command and its fields, as text. The form, the link and the flags are views of this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    command: Command,
    fields: BTreeMap<Field, String>,
    from_files: BTreeSet<Field>,
}

impl Problem {
    /// A problem with no field set.
    pub fn new(command: Command) -> Self {
        Self { command, fields: BTreeMap::new(), from_files: BTreeSet::new() }
    }

    /// The problem with a field set to typed text. Empty text unsets it.
    #[must_use]
    pub fn with(mut self, field: Field, text: impl Into<String>) -> Self {
        let text = text.into();
        self.from_files.remove(&field);
        if text.is_empty() {
            self.fields.remove(&field);
        } else {
            self.fields.insert(field, text);
        }
        self
    }

    /// The problem with a field set to the contents of a file in UTF-8, UTF-16 or Windows-1252.
    pub fn with_file(self, field: Field, bytes: &[u8]) -> Result<Self, InputError> {
        Self::check_file_size(field, bytes.len())?;
        let text = decode(bytes).map_err(|message| InputError::new(field, message))?;
        if text.trim().is_empty() {
            return Err(InputError::new(
                field,
                format!("The file is empty. It should hold {}.", self.command.describe(field)),
            ));
        }
        let mut problem = self.with(field, text);
        problem.from_files.insert(field);
        Ok(problem)
    }

    /// Refuses a file that is too large, before it is read.
    pub fn check_file_size(field: Field, bytes: usize) -> Result<(), InputError> {
        match bytes > FILE_BYTES {
            true => Err(InputError::new(
                field,
                "The file is larger than the limit of 64 MiB. Use a shorter input.",
            )),
            false => Ok(()),
        }
    }

    /// What is asked.
    pub fn command(&self) -> Command {
        self.command
    }

    /// The text of a field, exactly as it was set.
    pub fn get(&self, field: Field) -> Option<&str> {
        self.fields.get(&field).map(String::as_str)
    }

    /// The fields that are set.
    pub fn fields(&self) -> impl Iterator<Item = (Field, &str)> {
        self.fields.iter().map(|(field, text)| (*field, text.as_str()))
    }

    /// The text of a field, unless it is blank.
    pub(crate) fn given(&self, field: Field) -> Option<&str> {
        self.get(field).filter(|text| !text.trim().is_empty())
    }

    /// The exercise's own data in the fields that were left out.
    #[doc(hidden)]
    #[must_use]
    pub fn with_defaults(self) -> Self {
        if self.command != Command::ExerciseZ17 {
            return self;
        }
        let data =
            [(Field::Ring, "17"), (Field::F, "5x^3 + 3x^2 - 4x + 3"), (Field::G, "2x^3 - 5x^2 + 7x - 2")];
        data.into_iter().fold(self, |problem, (field, text)| match problem.given(field) {
            Some(_) => problem,
            None => problem.with(field, text),
        })
    }

    pub(crate) fn check_fields(&self) -> Result<(), InputError> {
        for (field, text) in self.fields() {
            if !self.command.fields().contains(&field) {
                let message = format!("{} has no field {}. Leave it out.", self.command.name(), field.name());
                return Err(InputError::new(field, message));
            }
            if text.len() > TYPED_BYTES && !self.from_files.contains(&field) {
                let message = "The text is longer than the limit of 1 MiB. Give it as a file instead.";
                return Err(InputError::new(field, message));
            }
        }
        Ok(())
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("command", self.command.name())?;
        self.fields().try_for_each(|(field, text)| map.serialize_entry(field.name(), text))?;
        map.end()
    }
}
