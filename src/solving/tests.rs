//! Random tests of the search, of contexts and of explanations, against the plain coverings.

use super::coverings::by_coverings;
use super::{Answer, Assignment, Constraint, Context, FeasibleSet};
use crate::algebraic::Algebraic;
use crate::formula::{Formula, Polynomial, Relation};
use crate::options::Options;
use crate::runtime;
use crate::simplify::import::Import;

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// Few terms with tiny coefficients, so that roots coincide and coefficients vanish together.
    pub fn polynomial(&mut self, names: &[&str]) -> String {
        let term = |random: &mut Self| {
            let factors: String =
                (0..random.pick(&[0, 1, 1, 2, 2, 3])).map(|_| format!("*{}", random.pick(names))).collect();
            format!("({}){factors}", random.pick(&[1, -1, 1, -1, 2, -2]))
        };
        (0..2 + self.below(2)).map(|_| term(self)).collect::<Vec<_>>().join("+")
    }

    pub fn atom(&mut self, names: &[&str]) -> String {
        format!("{} {} 0", self.polynomial(names), self.pick(&["<", "<=", "=", "=", ">", ">=", "<>"]))
    }

    pub fn clause(&mut self, names: &[&str]) -> String {
        match self.below(8) {
            0 | 1 => format!("({} or {})", self.atom(names), self.atom(names)),
            2 => format!("({} iff {})", self.atom(names), self.atom(names)),
            _ => self.atom(names),
        }
    }
}

/// The number of cases, which `CYLCAD_CASES` raises, and their seeds.
pub fn seeds(usual: u64) -> impl Iterator<Item = Random> {
    let number = |name| std::env::var(name).ok().and_then(|text| text.parse::<u64>().ok());
    let first = number("CYLCAD_SEED").unwrap_or(1) << 32;
    (first..first + number("CYLCAD_CASES").unwrap_or(usual))
        .map(|seed| Random(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)))
}

/// Whether the conjunction can hold, by the coverings alone.
pub fn is_satisfiable(parts: &[String]) -> bool {
    let formula: Formula =
        format!("true{}", parts.iter().map(|part| format!(" and {part}")).collect::<String>())
            .parse()
            .unwrap();
    let work = move || by_coverings(&formula, Import::new(&[&formula], &[])?, &None, usize::MAX);
    runtime::call(work).unwrap().unwrap().is_some()
}

#[test]
fn a_context_agrees_with_fresh_solving_and_its_cores_are_infeasible() {
    let (mut counts, options) = ([0; 2], Options::new());
    for mut random in seeds(60) {
        let (context, mut held, mut marks) = (Context::new(), Vec::new(), Vec::new());
        let names = &["x", "y", "z"][..2 + random.below(2)];
        for _ in 0..16 {
            match random.below(6) {
                0 => {
                    context.push();
                    marks.push(held.len());
                }
                1 if !marks.is_empty() => {
                    context.pop(1).unwrap();
                    held.truncate(marks.pop().unwrap());
                }
                2 | 3 if held.len() < 5 => {
                    held.push(random.clause(names));
                    assert_eq!(context.add(&held[held.len() - 1].parse().unwrap()).unwrap(), held.len() - 1);
                }
                _ => {
                    let assumed: Vec<String> = (0..random.below(3)).map(|_| random.clause(names)).collect();
                    let formulae: Vec<Formula> = assumed.iter().map(|text| text.parse().unwrap()).collect();
                    let (all, solution) =
                        ([&held[..], &assumed].concat(), context.check(&formulae, &options).unwrap());
                    let sat = is_satisfiable(&all);
                    assert_eq!(solution.answer(), if sat { Answer::Sat } else { Answer::Unsat }, "{all:?}");
                    counts[usize::from(sat)] += 1;
                    if sat {
                        assert!(
                            all.iter().all(|text| context.truth(&text.parse().unwrap()).unwrap()),
                            "{all:?}"
                        );
                        continue;
                    }
                    let members = |core: super::Core| -> Vec<String> {
                        let own = core.constraints.iter().map(|&number| held[number].clone());
                        own.chain(core.assumptions.iter().map(|&place| assumed[place].clone())).collect()
                    };
                    assert!(!is_satisfiable(&members(context.core().unwrap())), "{all:?}");
                    let least = members(context.minimal_core(&options).unwrap());
                    assert!(!is_satisfiable(&least), "{all:?}");
                    let without = |place: usize| [&least[..place], &least[place + 1..]].concat();
                    assert!((0..least.len()).all(|place| is_satisfiable(&without(place))), "{least:?}");
                }
            }
        }
    }
    assert!(counts[0] > 50 && counts[1] > 50, "{counts:?}");
}

fn left_by(point: &Assignment, constraints: &[&Constraint], variable: &str) -> FeasibleSet {
    let sets = constraints.iter().map(|constraint| point.feasible(constraint, variable).unwrap());
    sets.fold(FeasibleSet::all(), |left, set| left.intersect(&set).unwrap())
}

#[test]
fn the_feasible_set_is_empty_all_over_an_explaining_cell() {
    let root = Algebraic::from(2).nth_root(2).unwrap();
    let values = [0.into(), 0.into(), 1.into(), (-1).into(), 2.into(), root.clone(), root.neg().unwrap()];
    let (mut explained, mut sections, mut nullified) = (0, 0, 0);
    for mut random in seeds(600) {
        let names = &["w", "x", "y", "z"][random.below(2)..];
        let (below, point) = (&names[..names.len() - 1], Assignment::new());
        below.iter().for_each(|name| point.push(name, &random.pick(&values)).unwrap());
        let texts: Vec<String> =
            (0..3).map(|_| format!("({})*z+{}", random.polynomial(names), random.atom(names))).collect();
        let all: Vec<Constraint> =
            texts.iter().map(|text| Constraint::try_from(&text.parse().unwrap()).unwrap()).collect();
        if !left_by(&point, &all.iter().collect::<Vec<_>>(), "z").is_empty() {
            assert!(point.explain(&all, "z", &Options::new()).is_err());
            continue;
        }
        let why = point.explain(&all, "z", &Options::new()).unwrap();
        let used: Vec<&Constraint> = why.constraints.iter().map(|&place| &all[place]).collect();
        assert!(why.cell.iter().all(|bound| point.truth(bound).unwrap()), "{texts:?}");
        let is_zero = |poly: &Polynomial| {
            poly.coefficients_in("z").unwrap().iter().all(|c| point.sign(c).unwrap() as i32 == 0)
        };
        explained += 1;
        sections += usize::from(why.cell.iter().any(|bound| bound.relation() == Relation::Equal));
        nullified += usize::from(used.iter().any(|constraint| is_zero(constraint.polynomial())));
        for _ in 0..6 {
            let other = Assignment::new();
            for name in below {
                let own: Vec<_> = why.cell.iter().filter(|bound| bound.root().unwrap().0 == *name).collect();
                let [interval] = &left_by(&other, &own, name).intervals().unwrap()[..] else {
                    panic!("no cell: {texts:?}")
                };
                let (mut lower, mut upper, mut value) =
                    (interval.lower.clone(), interval.upper.clone(), interval.lower.clone());
                for _ in 0..if interval.closed[0] { 0 } else { 1 + random.below(5) } {
                    value = Some(Algebraic::between(lower.as_ref(), upper.as_ref()).unwrap());
                    *if random.below(2) == 0 { &mut lower } else { &mut upper } = value.clone();
                }
                other.push(name, &value.unwrap()).unwrap();
            }
            assert!(left_by(&other, &used, "z").is_empty(), "{texts:?} on {:?}", why.cell);
        }
    }
    assert!(explained > 100 && sections > 30 && nullified > 3, "{explained} {sections} {nullified}");
}

#[test]
fn a_context_takes_quantifiers_and_survives_a_limit() {
    let (context, options) = (Context::new(), Options::new());
    context.add(&"exists(t, t^2 = x) and z > 5".parse().unwrap()).unwrap();
    context.add(&"forall(t, t^2 + x*t + 1 > 0)".parse().unwrap()).unwrap();
    assert_eq!(context.check(&["x > 1".parse().unwrap()], &options).unwrap().answer(), Answer::Sat);
    assert!(context.truth(&"exists(t, t^2 = x - 1) and x < 2".parse().unwrap()).unwrap());
    assert_eq!(context.check(&["x > 2".parse().unwrap()], &options).unwrap().answer(), Answer::Unsat);
    assert_eq!(context.minimal_core(&options).unwrap().constraints, [1]);
    let mut tight = Options::new();
    tight.set("max-memory", "100").unwrap();
    assert_eq!(context.check(&["x*z^3 < 0".parse().unwrap()], &tight).unwrap().answer(), Answer::Unknown);
    assert!(context.core().is_err() && context.model().is_err() && context.pop(1).is_err());
    assert_eq!(context.check(&["x*z^3 < 0".parse().unwrap()], &options).unwrap().answer(), Answer::Unsat);
}

#[test]
fn tens_of_thousands_of_variables_are_solved() {
    let chain: Vec<String> = (0..20_000).map(|k| format!("(x{k} < x{} or x{k}*x{k} < 0)", k + 1)).collect();
    let formula: Formula = chain.join(" and ").parse().unwrap();
    let solution = crate::solve(&formula, &Options::new()).unwrap();
    assert_eq!((solution.answer(), solution.witness().len()), (Answer::Sat, 20_001));
}
