//! What a coordinate is exactly, in a form that the cells with the same rational coordinates share.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use once_cell::unsync::OnceCell;
use rustc_hash::FxHashMap;

use super::irreducible::is_proved_irreducible;
use crate::arith::{Poly, Rational};
use crate::formula::{Name, Polynomial};

/// A rational number, or a simple root of a polynomial that may use earlier variables.
pub struct Definition {
    pub value: Result<Rational, Polynomial>,
    /// For a writer to keep its text in.
    pub text: OnceCell<String>,
}

impl Definition {
    pub fn new(value: Result<Rational, Poly>, names: &Arc<[Name]>) -> Rc<Self> {
        Rc::new(Self {
            value: value.map_err(|poly| Polynomial::from_poly(names, poly)),
            text: OnceCell::new(),
        })
    }
}

/// A projection factor with the rational coordinates of a point put in.
pub struct Specialised {
    pub poly: Poly,
    /// Whether no coordinate was put in, and the factor is known to be irreducible.
    irreducible: bool,
    candidates: OnceCell<Vec<Rc<Definition>>>,
    /// Results of [`Self::at`] that may be asked for again.
    further: RefCell<FxHashMap<(usize, Rational), Rc<Self>>>,
}

impl Specialised {
    pub fn new(poly: Poly, irreducible: bool) -> Rc<Self> {
        Rc::new(Self { poly, irreducible, candidates: OnceCell::new(), further: RefCell::default() })
    }

    /// This with `value` for `variable`. If an earlier variable is left, the result serves all points that
    /// differ only there, and short samples recur. So it is kept, and its size is added to `kept`.
    pub fn at(&self, variable: usize, value: &Rational, kept: &mut usize) -> Rc<Self> {
        let make = || {
            let mut values = vec![None; variable];
            values.push(Some(value));
            Self::new(self.poly.substitute(&values), false)
        };
        if self.poly.degrees()[..variable].iter().all(|&degree| degree == 0) {
            return make();
        }
        let mut further = self.further.borrow_mut();
        Rc::clone(further.entry((variable, value.clone())).or_insert_with(|| {
            let made = make();
            *kept += 512 + 4 * made.poly.bytes();
            made
        }))
    }

    /// The definitions that its simple roots in `variable`, its last, have: one for each factor.
    pub fn candidates(&self, variable: usize, names: &Arc<[Name]>) -> &[Rc<Definition>] {
        let define = |poly: Poly| {
            let constant = |power| poly.coefficient(variable, power).as_constant();
            let linear = (poly.total_degree() == 1).then(|| constant(0).zip(constant(1))).flatten();
            Definition::new(linear.map(|(b, a)| Rational::new(&-&b, &a)).ok_or(poly), names)
        };
        self.candidates.get_or_init(|| {
            if self.irreducible || self.poly.degree(variable) == 1 || is_proved_irreducible(&self.poly) {
                return vec![define(self.poly.clone().normalised())];
            }
            let factors = self.poly.factor().into_iter().map(|(factor, _)| factor);
            factors.filter(|factor| factor.degree(variable) > 0).map(define).collect()
        })
    }
}
