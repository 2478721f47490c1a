//! Small degenerate problems, as text, and their exact truth at points with coordinates in halves.

pub struct Random(pub u64);

impl Random {
    /// SplitMix64.
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % count as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, from: &[T]) -> T {
        from[self.below(from.len())]
    }

    /// Twice the coordinates of a point. Most polynomials vanish at some of these.
    pub fn halves(&mut self, count: usize) -> Vec<i64> {
        (0..count).map(|_| self.pick(&[0, 0, 0, 2, 2, -2, -2, 4, -4, 1, -1, 3, -3, 6])).collect()
    }
}

pub const NAMES: [&str; 4] = ["x", "y", "z", "w"];
const RELATIONS: [(&str, [bool; 3]); 6] = [
    ("<", [true, false, false]),
    ("<=", [true, true, false]),
    ("=", [false, true, false]),
    ("<>", [true, false, true]),
    (">=", [false, true, true]),
    (">", [false, false, true]),
];

#[derive(Clone)]
pub enum Poly {
    Number(i64),
    Variable(usize),
    Sum(Vec<Poly>),
    Product(Vec<Poly>),
}

impl Poly {
    /// A circle that touches another, a cusp, a step of a tower, a polynomial that is nullified, and so on.
    fn shape(random: &mut Random, count: usize) -> Self {
        let [a, b, c] = [(); 3].map(|()| Self::Variable(random.below(count)));
        let k = Self::Number(random.pick(&[0, 1, -1, 1, -1, 2, -2]));
        let times = |parts: &[&Self]| Self::Product(parts.iter().map(|&part| part.clone()).collect());
        let (minus, shifted) = (Self::Number(-1), Self::Sum(vec![a.clone(), k.clone()]));
        Self::Sum(match random.below(11) {
            0 => vec![a, k],
            1 => vec![a, times(&[&k, &b])],
            2 => vec![a, times(&[&minus, &b]), k],
            3 => vec![times(&[&a, &a]), Self::Number(-2)],
            4 => vec![times(&[&a, &a]), times(&[&minus, &b])],
            5 => vec![times(&[&a, &b]), k],
            6 => vec![times(&[&a, &b]), times(&[&minus, &c])],
            7 => vec![times(&[&shifted, &shifted]), times(&[&b, &b]), minus],
            8 => vec![times(&[&a, &a]), times(&[&minus, &b, &b, &b])],
            9 => vec![times(&[&a, &a]), times(&[&k, &b, &c])],
            _ => vec![times(&[&a, &c, &c]), times(&[&b, &c]), k],
        })
    }

    /// Polynomials of one `pool` share factors and roots.
    pub fn new(random: &mut Random, pool: &[Self]) -> Self {
        let [f, g] = [(); 2].map(|()| pool[random.below(pool.len())].clone());
        match random.below(10) {
            0 => Self::Product(vec![f, g]),
            1 | 2 => Self::Sum(vec![f, Self::Product(vec![Self::Number(random.pick(&[1, -1, 2])), g])]),
            _ => f,
        }
    }

    pub fn pool(random: &mut Random, count: usize) -> Vec<Self> {
        (0..3).map(|_| Self::shape(random, count)).collect()
    }

    pub fn text(&self, names: &[&str]) -> String {
        let joined =
            |parts: &[Self], with| parts.iter().map(|own| own.text(names)).collect::<Vec<_>>().join(with);
        match self {
            Self::Number(value) => format!("({value})"),
            Self::Variable(number) => names[*number].into(),
            Self::Sum(parts) => format!("({})", joined(parts, "+")),
            Self::Product(parts) => joined(parts, "*"),
        }
    }

    /// A numerator, and the power of two that divides it.
    fn value(&self, halves: &[i64]) -> (i128, u32) {
        let values =
            |parts: &[Self]| parts.iter().map(|part| part.value(halves)).collect::<Vec<_>>().into_iter();
        match self {
            Self::Number(value) => ((*value).into(), 0),
            Self::Variable(number) => (halves[*number].into(), 1),
            Self::Sum(parts) => values(parts)
                .fold((0, 0), |(a, m), (b, n)| ((a << (m.max(n) - m)) + (b << (m.max(n) - n)), m.max(n))),
            Self::Product(parts) => values(parts).fold((1, 0), |(a, m), (b, n)| (a * b, m + n)),
        }
    }
}

#[derive(Clone)]
pub enum Claim {
    Atom(Poly, usize),
    Join(bool, Vec<Claim>),
}

impl Claim {
    pub fn new(random: &mut Random, pool: &[Poly], atoms: usize) -> Self {
        if atoms == 1 {
            return Self::Atom(Poly::new(random, pool), random.pick(&[0, 1, 2, 2, 3, 4, 5]));
        }
        let first = 1 + random.below(atoms - 1);
        Self::Join(random.below(4) > 0, [first, atoms - first].map(|own| Self::new(random, pool, own)).into())
    }

    /// A claim about so many variables, with up to so many relations.
    pub fn about(random: &mut Random, count: usize, atoms: usize) -> Self {
        let (pool, atoms) = (Poly::pool(random, count), 1 + random.below(atoms));
        Self::new(random, &pool, atoms)
    }

    /// With `names` put for the variables.
    pub fn text(&self, names: &[&str]) -> String {
        match self {
            Self::Atom(poly, relation) => format!("{} {} 0", poly.text(names), RELATIONS[*relation].0),
            Self::Join(all, parts) => {
                let parts: Vec<_> = parts.iter().map(|part| part.text(names)).collect();
                format!("({})", parts.join(if *all { " and " } else { " or " }))
            }
        }
    }

    /// This uses nothing of the library.
    pub fn holds(&self, halves: &[i64]) -> bool {
        match self {
            Self::Atom(poly, relation) => {
                RELATIONS[*relation].1[(poly.value(halves).0.signum() + 1) as usize]
            }
            Self::Join(true, parts) => parts.iter().all(|part| part.holds(halves)),
            Self::Join(false, parts) => parts.iter().any(|part| part.holds(halves)),
        }
    }
}

/// A nested term in x and y, whose poles and ends of domains lie at the points of [`Random::halves`].
pub fn term(random: &mut Random, depth: u32) -> String {
    if depth == 0 {
        return random
            .pick(&["x", "y", "x", "(x-1)", "(y+1)", "(x-y)", "x*y", "(1-x^2)", "1", "2", "sqrt(2)"])
            .into();
    }
    let lower = random.below(depth as usize) as u32;
    let (a, b) = (term(random, depth - 1), term(random, lower));
    match random.below(13) {
        0 => format!("({a}+{b})"),
        1 => format!("({a}*{b})"),
        2 | 3 => format!("({a}/({b}))"),
        4 => format!("sqrt({a})"),
        5 => format!("abs({a})"),
        6 => format!("signum({a})"),
        7 => format!("min({a}, {b})"),
        8 => format!("max({a}, {b})"),
        9 => format!("(({a})^({}))", random.pick(&["-1", "-2", "3/2", "-1/2", "1/3"])),
        10 => format!("surd({a}, 3)"),
        11 => format!("piecewise({b} > 0, {a}, x)"),
        _ => format!("root(t^2-({a}), t, {})", random.pick(&[1, 2, -1])),
    }
}

pub fn relation(random: &mut Random) -> &'static str {
    random.pick(&RELATIONS).0
}
