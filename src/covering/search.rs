//! The truth of a formula at a sample point, with a reason; a quantifier is decided by a covering.
//!
//! This follows Kremer and Nalbach, "Cylindrical algebraic coverings for quantifiers" (2022), but
//! takes quantifiers where they stand, so that no prenex form is needed.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::characterization::Reason;
use super::circuit::{Circuit, GateId, Kind};
use super::effort::{Attempt, Effort};
use super::intervals::{Covering, Place, Probe};
use crate::algebraic::{Level, Point, Table};
use crate::simplify::signs::{self, NONZERO, ZERO};

/// The value of a gate, and about how much its reason will cost to project.
#[derive(Clone, Copy)]
struct Verdict {
    value: bool,
    cost: f64,
}

/// What a gate gave when it was last asked.
#[derive(Clone, Default)]
struct Memo {
    /// The prefix of the point that it was found with.
    level: Level,
    stamp: u64,
    verdict: Option<Verdict>,
    /// Whether quantifiers were decided on the way.
    deep: bool,
    /// Of a quantifier.
    reason: Option<Rc<Reason>>,
}

/// The end of a search for a point at which a gate has a wanted value.
pub enum Outcome<'t> {
    /// It has that value here, whatever the further coordinates are. The reason, if asked for,
    /// shows that there is such a point over each point of a cell.
    Found(Point<'t>, Reason),
    /// There is none, over a whole cell.
    Refuted(Reason),
}

pub struct Search<'t> {
    pub circuit: Circuit<'t>,
    pub effort: Effort,
    memos: Vec<Memo>,
    stamps: u64,
}

impl<'t> Search<'t> {
    pub fn new(table: &'t Table, width: usize) -> Self {
        Self { circuit: Circuit::new(table, width), effort: Effort::default(), memos: Vec::new(), stamps: 0 }
    }

    /// Forgets all gates, and starts an attempt with this allowance.
    pub fn restart(&mut self, allowance: f64) {
        self.circuit.clear();
        self.memos.clear();
        self.effort.left = allowance;
    }

    fn stamp(&mut self) -> u64 {
        self.stamps += 1;
        self.stamps
    }

    /// A place to start from. What is found over it is claimed of no other point.
    pub fn start(&mut self, point: Point<'t>) -> Place<'t> {
        Place {
            stamps: (0..=point.len()).map(|_| self.stamp()).collect(),
            pinned: point.len(),
            degree: 1.0,
            point,
        }
    }

    /// The next point of `line` that is not covered.
    pub fn probe(&mut self, line: &Covering<'t>) -> Attempt<Option<Probe<'t>>> {
        line.probe(self.stamp(), &mut self.effort)
    }

    /// The value of `gate`, if the coordinates of `place` settle it.
    pub fn value(&mut self, gate: GateId, place: &Place<'t>) -> Attempt<Option<bool>> {
        self.memos.resize_with(self.circuit.gates.len(), Memo::default);
        // The atoms alone may spare the quantifiers.
        let verdict = match self.verdict(gate, place, false)? {
            None => self.verdict(gate, place, true)?,
            verdict => verdict,
        };
        Ok(verdict.map(|verdict| verdict.value))
    }

    fn verdict(&mut self, gate: GateId, place: &Place<'t>, deep: bool) -> Attempt<Option<Verdict>> {
        let (here, memo, own) = (place.point.len(), &self.memos[gate], &self.circuit.gates[gate]);
        if place.stamps.get(memo.level) == Some(&memo.stamp)
            && (memo.verdict.is_some() || (memo.level == here && (memo.deep || !deep)))
        {
            return Ok(memo.verdict);
        }
        let (level, table, mut reason) = (own.level.min(here), self.circuit.table, None);
        let verdict = match own.kind.clone() {
            Kind::Constant(value) => Some(Verdict { value, cost: 0.0 }),
            Kind::Join { all, parts } => self.join(all, &parts, place, deep)?,
            _ if own.level > here => return Ok(None),
            Kind::Atom(id, allowed) => {
                self.effort.spend(1.0 + table[id].len() as f64 / 16.0)?;
                let value = allowed & signs::only(place.point.sign(id)) != 0;
                // An equation that fails leaves only its sections, over which projection is cheap.
                let equation = allowed == if value { NONZERO } else { ZERO };
                let size = f64::from(table.degree(id)) * table.degrees(id).total as f64
                    + table[id].len() as f64 / 8.0;
                let free = equation || place.point.prefix(level).zeros().contains(&id);
                Some(Verdict { value, cost: size * (level * level) as f64 * if free { 0.05 } else { 1.0 } })
            }
            Kind::Block { .. } if !deep => return Ok(None),
            Kind::Block { exists, body } => {
                let (value, found) = match self.find(body, exists, &place.prefix(level), true)? {
                    Outcome::Found(_, reason) => (exists, reason),
                    Outcome::Refuted(reason) => (!exists, reason),
                };
                let cost = 20.0 * (found.len() * level * level) as f64;
                reason = Some(Rc::new(found));
                Some(Verdict { value, cost })
            }
        };
        let level = if verdict.is_some() { level } else { here };
        self.memos[gate] = Memo { level, stamp: place.stamps[level], verdict, deep, reason };
        Ok(verdict)
    }

    fn join(
        &mut self,
        all: bool,
        parts: &[GateId],
        place: &Place<'t>,
        deep: bool,
    ) -> Attempt<Option<Verdict>> {
        let (mut total, mut cheapest) = (Some(0.0), None::<f64>);
        self.effort.charge(parts.len() as f64 / 50.0);
        for &part in parts {
            match self.verdict(part, place, deep && cheapest.is_none())? {
                None => total = None,
                Some(Verdict { value, cost }) if value == all => total = total.map(|total| total + cost),
                Some(Verdict { cost, .. }) => cheapest = Some(cheapest.map_or(cost, |least| least.min(cost))),
            }
        }
        let decided = cheapest.map(|cost| Verdict { value: !all, cost });
        Ok(decided.or(total.map(|cost| Verdict { value: all, cost })))
    }

    /// Adds to `reason` what keeps the value, which `gate` has at `place`, on a cell around it.
    pub fn explain(&mut self, gate: GateId, place: &Place<'t>, reason: &mut Reason) -> Attempt<()> {
        let (mut pending, mut seen) = (vec![gate], FxHashSet::default());
        while let Some(gate) = pending.pop() {
            if !seen.insert(gate) {
                continue;
            }
            let value = self.value(gate, place)?.expect("a gate with a value");
            match self.circuit.gates[gate].kind.clone() {
                Kind::Constant(_) => {}
                Kind::Atom(id, _) => reason.keep_sign(&place.point, id),
                Kind::Block { .. } => reason.extend(self.memos[gate].reason.as_ref().expect("a reason")),
                Kind::Join { all, parts } if all == value => pending.extend(parts.iter()),
                Kind::Join { parts, .. } => pending.push(self.cheapest(&parts, value, place)?),
            }
        }
        Ok(())
    }

    /// The part with the cheapest reason among those that have `value`.
    fn cheapest(&mut self, parts: &[GateId], value: bool, place: &Place<'t>) -> Attempt<GateId> {
        let mut best: Option<(f64, GateId)> = None;
        for deep in [false, true] {
            for &part in parts {
                let verdict = self
                    .verdict(part, place, deep && best.is_none())?
                    .filter(|verdict| verdict.value == value);
                if let Some(Verdict { cost, .. }) =
                    verdict.filter(|new| best.is_none_or(|(least, _)| new.cost < least))
                {
                    best = Some((cost, part));
                }
            }
        }
        Ok(best.expect("a part that decides").1)
    }

    /// Looks over `place` for a point at which `gate` is `wanted`, and stops at the first.
    pub fn find(
        &mut self,
        gate: GateId,
        wanted: bool,
        place: &Place<'t>,
        justify: bool,
    ) -> Attempt<Outcome<'t>> {
        if let Some(value) = self.value(gate, place)? {
            let mut reason = Reason::default();
            if !place.is_pinned() && (justify || value != wanted) {
                self.explain(gate, place, &mut reason)?;
            }
            return Ok(if value == wanted {
                Outcome::Found(place.point.clone(), reason)
            } else {
                Outcome::Refuted(reason)
            });
        }
        let open = self.circuit.gates[gate].open_after[usize::from(wanted)] <= place.point.len();
        let mut line = Covering::new(place, open);
        while let Some(probe) = self.probe(&line)? {
            match self.find(gate, wanted, &probe.place, justify)? {
                Outcome::Refuted(reason) => line.settle(probe, reason),
                Outcome::Found(point, reason) if justify && !place.is_pinned() => {
                    line.settle(probe, reason);
                    return Ok(Outcome::Found(point, line.project(&[line.last()], &mut self.effort)?));
                }
                Outcome::Found(point, _) => return Ok(Outcome::Found(point, Reason::default())),
            }
        }
        Ok(Outcome::Refuted(line.project(&line.chain(), &mut self.effort)?))
    }
}
