//! A short formula that separates given true points from false ones, by the signs of polynomials.
//!
//! Finding the shortest is a set-cover problem. Greedy covers are taken in several forms, and each
//! is improved by fitting its parts anew to just those points that the other parts leave to them.

use crate::runtime::budget;
use crate::simplify::bits::Bits;
use crate::simplify::signs::{ANY, NEGATIVE, POSITIVE, Signs, ZERO};

/// A formula over numbered polynomials.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Atom(usize, Signs),
    /// A conjunction if the flag is set, else a disjunction.
    Join(bool, Vec<Shape>),
}

impl Shape {
    pub fn constant(value: bool) -> Self {
        Self::Join(value, Vec::new())
    }

    pub fn join(all: bool, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match part {
                Self::Join(kind, inner) if kind == all => flat.extend(inner),
                Self::Join(_, inner) if inner.is_empty() => return Self::constant(!all),
                other => flat.push(other),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::Join(all, flat) }
    }

    pub fn atoms(&self) -> usize {
        match self {
            Self::Atom(..) => 1,
            Self::Join(_, parts) => parts.iter().map(Self::atoms).sum(),
        }
    }

    fn not(&self) -> Self {
        match self {
            Self::Atom(number, signs) => Self::Atom(*number, ANY ^ signs),
            Self::Join(all, parts) => Self::Join(!all, parts.iter().map(Self::not).collect()),
        }
    }
}

/// An atom, with the points at which it holds.
struct Literal {
    number: usize,
    signs: Signs,
    holds: Bits,
}

/// Points with their truth values. A true and a false one never have all signs in common.
pub struct Examples {
    /// Six for each polynomial, in the order of their sets of signs.
    literals: Vec<Literal>,
    /// Their places, those of small polynomials first.
    by_weight: Vec<usize>,
    weights: Vec<usize>,
    yes: Bits,
    no: Bits,
    random: u64,
}

/// An atom costs more than any polynomial in it.
const ATOM_COST: usize = 10_000;

impl Examples {
    /// From the signs and the truth value at each point, and the size of each polynomial.
    pub fn new(rows: &[(&[Signs], bool)], weights: Vec<usize>, seed: u64) -> Self {
        let select =
            |test: &dyn Fn(usize) -> bool| (0..rows.len()).filter(|&row| test(row)).collect::<Bits>();
        let mut literals = Vec::new();
        for number in 0..weights.len() {
            budget::check();
            let each =
                [NEGATIVE, ZERO, POSITIVE].map(|sign| (sign, select(&|row| rows[row].0[number] == sign)));
            literals.extend((1..ANY).map(|signs| {
                let parts = each.iter().filter(|(sign, _)| signs & sign != 0);
                Literal { number, signs, holds: parts.fold(Bits::default(), |all, (_, part)| all.or(part)) }
            }));
        }
        let mut by_weight: Vec<usize> = (0..literals.len()).collect();
        by_weight.sort_by_key(|&place| weights[literals[place].number]);
        let (yes, no) = (select(&|row| rows[row].1), select(&|row| !rows[row].1));
        Self { literals, by_weight, weights, yes, no, random: seed }
    }

    /// A number below `limit`, from a linear congruential sequence.
    fn below(&mut self, limit: usize) -> usize {
        self.random =
            self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.random >> 33) as usize % limit
    }

    fn cost(&self, shape: &Shape) -> usize {
        match shape {
            Shape::Atom(number, _) => ATOM_COST + self.weights[*number].min(ATOM_COST) * 50,
            Shape::Join(_, parts) => parts.iter().map(|part| self.cost(part)).sum(),
        }
    }

    /// Those of `points` at which `shape` holds.
    fn holds(&self, shape: &Shape, points: &Bits) -> Bits {
        match shape {
            Shape::Atom(number, signs) => {
                points.and(&self.literals[6 * number + usize::from(*signs) - 1].holds)
            }
            Shape::Join(true, parts) => {
                parts.iter().fold(points.clone(), |left, part| self.holds(part, &left))
            }
            Shape::Join(false, parts) => {
                parts.iter().fold(Bits::default(), |all, part| all.or(&self.holds(part, points)))
            }
        }
    }

    fn atom(&self, literal: usize) -> Shape {
        Shape::Atom(self.literals[literal].number, self.literals[literal].signs)
    }

    /// A short formula with the right value at every point. `previous` is a start for one.
    pub fn fit(mut self, previous: &Shape) -> Shape {
        let (yes, no) = (self.yes.clone(), self.no.clone());
        let missed = yes.without(&self.holds(previous, &yes));
        let widened = Shape::join(false, [previous.clone(), self.afresh(&missed, &no)]);
        let wrong = self.holds(&widened, &no);
        let mended = Shape::join(true, [widened, self.afresh(&yes, &wrong)]);
        let mut best = self.improve(mended, &yes, &no, 2);
        for variant in 0..if best.atoms() > 40 { 4 } else { 8 } {
            let shape = self.variant(variant, &yes, &no);
            let shape = self.improve(shape, &yes, &no, 1);
            if self.cost(&shape) < self.cost(&best) {
                best = shape;
            }
        }
        best
    }

    /// The best of the four kinds of greedy cover.
    fn afresh(&mut self, yes: &Bits, no: &Bits) -> Shape {
        self.trivial(yes, no).unwrap_or_else(|| {
            let shapes: Vec<Shape> = (0..4).map(|variant| self.variant(variant, yes, no)).collect();
            shapes.into_iter().min_by_key(|shape| self.cost(shape)).expect("four shapes")
        })
    }

    /// A constant or one atom, if that is enough.
    fn trivial(&self, yes: &Bits, no: &Bits) -> Option<Shape> {
        if yes.is_empty() || no.is_empty() {
            return Some(Shape::constant(!yes.is_empty()));
        }
        let fits = |&&literal: &&usize| {
            yes.within(&self.literals[literal].holds) && !no.meets(&self.literals[literal].holds)
        };
        self.by_weight.iter().find(fits).map(|&literal| self.atom(literal))
    }

    /// A cover of the true points or of the false ones, with or without necessary atoms in front.
    fn variant(&mut self, variant: usize, yes: &Bits, no: &Bits) -> Shape {
        match variant % 4 {
            0 => self.layered(yes, no, false),
            1 => self.layered(no, yes, false).not(),
            2 => self.cover(yes, no),
            _ => self.cover(no, yes).not(),
        }
    }

    /// Atoms that hold at all true points, and under them the same for the negation, and so on.
    fn layered(&mut self, yes: &Bits, no: &Bits, stuck: bool) -> Shape {
        if let Some(shape) = self.trivial(yes, no) {
            return shape;
        }
        budget::check();
        let necessary: Vec<usize> =
            self.by_weight.iter().copied().filter(|&l| yes.within(&self.literals[l].holds)).collect();
        let (mut left, mut parts) = (no.clone(), Vec::new());
        while let Some(&literal) = necessary.iter().min_by_key(|&&l| left.common(&self.literals[l].holds))
            && !left.within(&self.literals[literal].holds)
        {
            left = left.and(&self.literals[literal].holds);
            parts.push(self.atom(literal));
        }
        let rest = if parts.is_empty() && stuck {
            self.cover(&left, yes)
        } else {
            self.layered(&left, yes, parts.is_empty())
        };
        parts.push(rest.not());
        Shape::join(true, parts)
    }

    /// A disjunction of conjunctions, with common atoms taken out.
    fn cover(&mut self, yes: &Bits, no: &Bits) -> Shape {
        let (mut left, mut implicants) = (yes.clone(), Vec::new());
        while !left.is_empty() {
            let seeds: Vec<usize> = left.iter().collect();
            let tries = (0..seeds.len().min(3)).map(|_| {
                let seed = seeds[self.below(seeds.len())];
                let implicant = self.implicant(seed, &left, no);
                (implicant.iter().fold(left.clone(), |all, &l| all.and(&self.literals[l].holds)), implicant)
            });
            let best = tries.max_by_key(|(covered, implicant)| 1000 * covered.len() / (implicant.len() + 2));
            let (covered, implicant) = best.expect("a point to cover");
            left = left.without(&covered);
            implicants.push(implicant);
        }
        self.factored(implicants)
    }

    /// Atoms that hold together at `seed`, at many of `yes`, and at none of `no`.
    fn implicant(&self, seed: usize, yes: &Bits, no: &Bits) -> Vec<usize> {
        let (mut kept, mut left, mut chosen) = (yes.clone(), no.clone(), Vec::new());
        while !left.is_empty() {
            budget::check();
            let purity = |yes: usize, no: usize| (yes as f64 / (yes + no) as f64).ln();
            let (count, before, mut best) =
                (left.len(), purity(kept.len(), left.len()), None::<(f64, usize)>);
            for &literal in
                self.by_weight.iter().filter(|&&literal| self.literals[literal].holds.contains(seed))
            {
                let Literal { holds, number, .. } = &self.literals[literal];
                let remaining = left.common(holds);
                if remaining < count {
                    // Quinlan's information gain, a little less for a large polynomial.
                    let covered = kept.common(holds);
                    let gain = covered as f64 * (purity(covered, remaining) - before)
                        / (60.0 + self.weights[*number] as f64);
                    if best.is_none_or(|(most, _)| gain > most) {
                        best = Some((gain, literal));
                    }
                }
            }
            let (_, literal) = best.expect("points that the polynomials tell apart");
            (kept, left) = (kept.and(&self.literals[literal].holds), left.and(&self.literals[literal].holds));
            chosen.push(literal);
        }
        for place in (0..chosen.len()).rev() {
            let others = chosen.iter().enumerate().filter(|(other, _)| *other != place);
            if others.fold(no.clone(), |left, (_, &l)| left.and(&self.literals[l].holds)).is_empty() {
                chosen.remove(place);
            }
        }
        chosen
    }

    fn factored(&self, mut implicants: Vec<Vec<usize>>) -> Shape {
        let mut parts = Vec::new();
        loop {
            budget::check();
            let mut all = implicants.concat();
            all.sort_unstable();
            let Some(&[common, _, ..]) = all.chunk_by(|a, b| a == b).max_by_key(|run| run.len()) else {
                break;
            };
            let mut sharing: Vec<_> =
                implicants.extract_if(.., |implicant| implicant.contains(&common)).collect();
            sharing.iter_mut().for_each(|implicant| implicant.retain(|&literal| literal != common));
            parts.push(Shape::join(true, [self.atom(common), self.factored(sharing)]));
        }
        parts.extend(
            implicants.iter().map(|implicant| Shape::join(true, implicant.iter().map(|&l| self.atom(l)))),
        );
        Shape::join(false, parts)
    }

    /// A formula no longer than `shape` that, as it does, holds at `yes` and fails at `no`. Parts
    /// down to `depth` are also fitted from nothing.
    fn improve(&mut self, shape: Shape, yes: &Bits, no: &Bits, depth: usize) -> Shape {
        budget::check();
        if let Some(shape) = self.trivial(yes, no) {
            return shape;
        }
        let mut parts = match shape {
            Shape::Atom(..) => return shape,
            Shape::Join(false, _) => return self.improve(shape.not(), no, yes, depth).not(),
            Shape::Join(true, parts) => parts,
        };
        // Large parts first, which are the likeliest to be spared.
        parts.sort_by_key(|part| std::cmp::Reverse(self.cost(part)));
        let left_to = |this: &Self, parts: &[Shape], these: [usize; 2]| {
            let others = parts.iter().enumerate().filter(|(place, _)| !these.contains(place));
            others.fold(no.clone(), |left, (_, part)| this.holds(part, &left))
        };
        for place in 0..parts.len() {
            let left = left_to(self, &parts, [place; 2]);
            let part = std::mem::replace(&mut parts[place], Shape::constant(true));
            parts[place] = self.improve(part, yes, &left, depth.saturating_sub(1));
            if depth > 0 && parts[place].atoms() > 2 {
                let other = self.afresh(yes, &left);
                let other = self.improve(other, yes, &left, 0);
                if self.cost(&other) < self.cost(&parts[place]) {
                    parts[place] = other;
                }
            }
        }
        parts.retain(|part| part.atoms() > 0);
        for second in (1..parts.len().min(16)).rev() {
            let one = (0..second)
                .find_map(|first| Some((first, self.trivial(yes, &left_to(self, &parts, [first, second]))?)));
            if let Some((first, shape)) = one {
                parts[first] = shape;
                parts.remove(second);
            }
        }
        Shape::join(true, parts)
    }
}
