//! Scaling in place: `c[k] /= total`, `for x in &mut v { *x *= dt }` and `v.normalize()`.
//!
//! A variable that owns its numbers takes the new units. Anywhere else the scaled number must fit
//! the place that it came from.

use std::collections::BTreeMap;

use super::calls::CallSite;
use super::value::Object;
use super::{Runner, Value};
use crate::body::{ExprId, Kind, LocalId, Pattern};
use crate::graph::{Role, Site};
use crate::ids::Id;
use crate::items::{Nature, Ty};
use crate::source::At;
use crate::typing::Target;
use crate::walk::Name;

/// A variable, and the positions that lead from its value to one part of it.
pub(super) struct Path {
    local: LocalId,
    /// The whole and the position in it, the outermost first.
    steps: Vec<(Value, usize)>,
}

/// A `&mut` variable through which a loop reaches each element of a sequence.
pub(super) struct Loan {
    pub local: LocalId,
    pub place: ExprId,
    /// What it held at the end of each round that was followed.
    pub rounds: Vec<Value>,
    pub has_changed: bool,
}

/// Its position, its variable, and what that holds at each return.
pub(super) type LentParameter = (usize, LocalId, Vec<(Value, At)>);

impl Runner<'_> {
    /// Puts `value`, which is what `place` held in another unit, back there.
    pub(super) fn rescale(&mut self, place: ExprId, value: Value, at: At) {
        let Some(Path { local, steps }) = self.owned_path(place) else {
            let (target, site) = (self.eval_as(place, true), Site::new(at, self.role_of(place)));
            return self.flow(&value, &target, &site);
        };
        let mut whole = self.copy(&value, &Site::new(at, self.role_of(place)));
        self.run.graph.names.extend(whole.number().map(|node| (node, self.at(place))));
        for (outer, position) in steps.into_iter().rev() {
            whole = self.with_part(&outer, position, whole);
        }
        self.run.variables.push((local, whole.clone()));
        self.set(local, whole);
    }

    /// Gives the argument at `position` what `callee` has left there.
    pub(super) fn write_back(
        &mut self,
        position: usize,
        after: Value,
        callee: &Name,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) {
        let Some((given, at)) = arguments.get(position) else { return };
        match site.exprs.get(position).filter(|&&place| self.owned_path(place).is_some()) {
            Some(&place) => self.rescale(place, after, site.at),
            None => self.flow(&after, given, &Site::new(*at, Role::Written(callee.clone()))),
        }
    }

    /// The way to `place`, if nothing else can see it and no declaration pins its unit.
    pub(super) fn owned_path(&mut self, place: ExprId) -> Option<Path> {
        let (body, typing) = (self.body, self.typing);
        if !typing.adjustments[place].is_empty() {
            return None;
        }
        match &body.exprs[place].kind {
            Kind::Local(local) => {
                let is_owner = self.is_lent[*local]
                    || body.locals[*local].is_mutable && self.owns(&typing.locals[*local]);
                (is_owner && self.may_replace(*local))
                    .then_some(Path { local: *local, steps: Vec::new() })
            }
            Kind::Dereference(inner) | Kind::Borrow(inner, true) => self.owned_path(*inner),
            Kind::Field(base, _) | Kind::Index(base, _) if self.owns(&typing.exprs[place]) => {
                let mut path = self.owned_path(*base)?;
                let whole = self.eval_as(*base, true);
                path.steps.push(self.step_into(whole, *base, place)?);
                Some(path)
            }
            _ => None,
        }
    }

    /// Whether a value of this type is the only way to its numbers.
    fn owns(&mut self, ty: &Ty) -> bool {
        let is_shared = |part: &Ty| match part {
            Ty::Reference(..) => true,
            Ty::Named(item, _) if self.program.items.record(*item).nature == Nature::Pointer => {
                &**self.program.items.name(*item) != "Box"
            }
            _ => false,
        };
        !ty.any(&mut { is_shared })
    }

    /// `whole`, the value of `base`, taken apart, and the position in it of `part`.
    fn step_into(&mut self, whole: Value, base: ExprId, part: ExprId) -> Option<(Value, usize)> {
        let (body, typing) = (self.body, self.typing);
        let ty = self.content(&typing.exprs[base]);
        let whole = if self.is_swept(base) { whole } else { self.entry_by_entry(whole, &ty) };
        let position = match (&body.exprs[part].kind, &typing.targets[part], &whole) {
            (Kind::Index(..), None, Value::Each(_)) if self.is_swept(base) => 0,
            (Kind::Index(_, index), None, Value::Entries(..)) => {
                let index = self.eval(*index);
                self.entry_position(&whole, &index)?
            }
            (Kind::Field(_, name), Some(Target::Field(position)), Value::Entries(_, columns)) => {
                super::places::named_entry(name, *position, *columns)
            }
            (_, Some(Target::Field(position)), Value::Parts(_)) if matches!(ty, Ty::Tuple(_)) => {
                *position
            }
            (_, Some(Target::Field(position)), Value::Object(object)) => {
                let item = self.run.heap.objects[*object].item;
                let record = self.items().record(item);
                let field = &record.fields.get(*position)?.ty;
                if record.declares || self.items().is_closed(field, false, &record.generics) {
                    return None;
                }
                *position
            }
            _ => return None,
        };
        Some((whole, position))
    }

    fn is_swept(&self, sequence: ExprId) -> bool {
        matches!(self.body.exprs[sequence].kind, Kind::Local(local) if self.swept.contains(&local))
    }

    /// A sequence whose elements are alike, as its entries if its type `ty` says how many.
    pub(super) fn entry_by_entry(&mut self, sequence: Value, ty: &Ty) -> Value {
        let Value::Each(element) = &sequence else { return sequence };
        match self.size_of(ty, &[]) {
            Some([rows, columns]) => {
                Value::Entries(vec![(**element).clone(); rows * columns].into(), columns)
            }
            None => sequence,
        }
    }

    fn with_part(&mut self, whole: &Value, position: usize, part: Value) -> Value {
        if let Value::Object(object) = whole {
            let heap = &mut self.run.heap;
            let row = heap.row(vec![(position, part)], heap.objects[*object].row);
            return Value::Object(
                heap.objects.push(Object { row, ..heap.objects[*object].clone() }),
            );
        }
        let mut positions = 0..;
        whole.map_parts(&mut |old| {
            if positions.next() == Some(position) { part.clone() } else { old.clone() }
        })
    }

    /// The variables of a `for`'s pattern that reach every element of a sequence with an owner.
    pub(super) fn loans(&mut self, pattern: &Pattern, source: ExprId) -> Vec<Loan> {
        let body = self.body;
        let place = match (&body.exprs[source].kind, pattern) {
            (Kind::Borrow(place, true), _) => *place,
            (Kind::Local(_), _) if matches!(self.typing.exprs[source], Ty::Reference(_, true)) => {
                source
            }
            (Kind::Method(name, _, arguments), _) => match (&**name, &arguments[..], pattern) {
                ("iter_mut" | "par_iter_mut", [place], _) => *place,
                ("rev", [inner], _) => return self.loans(pattern, *inner),
                ("enumerate", [inner], Pattern::Tuple(parts, None)) if parts.len() == 2 => {
                    return self.loans(&parts[1], *inner);
                }
                ("zip", [first, second], Pattern::Tuple(parts, None)) if parts.len() == 2 => {
                    let mut loans = Vec::new();
                    for (part, own, other) in
                        [(&parts[0], *first, *second), (&parts[1], *second, *first)]
                    {
                        if !self.may_end_sooner(other, own) {
                            loans.extend(self.loans(part, own));
                        }
                    }
                    return loans;
                }
                _ => return Vec::new(),
            },
            _ => return Vec::new(),
        };
        let Pattern::Bind(local, None) = pattern else { return Vec::new() };
        let is_sequence = self.items_are_elements(place);
        self.is_lent[*local] = is_sequence && self.owned_path(place).is_some();
        let loan = Loan { local: *local, place, rounds: Vec::new(), has_changed: false };
        if self.is_lent[*local] { vec![loan] } else { Vec::new() }
    }

    /// Whether the code shows that `other` leaves elements out, or has fewer than `own`.
    fn may_end_sooner(&mut self, other: ExprId, own: ExprId) -> bool {
        let [other, own] = [other, own].map(|source| self.iterated(source));
        let is_partial = match &self.body.exprs[other].kind {
            Kind::Method(..) => self.nature(&self.typing.exprs[other]) == Some(Nature::Iterator),
            Kind::Index(_, index) => matches!(self.body.exprs[*index].kind, Kind::Range { .. }),
            _ => false,
        };
        let [shorter, longer] = [other, own].map(|source| {
            let ty = self.content(&self.typing.exprs[source]);
            self.size_of(&ty, &[]).map(|[rows, columns]| rows * columns)
        });
        is_partial || shorter.zip(longer).is_some_and(|(shorter, longer)| shorter < longer)
    }

    /// What `source` has one item for each element of.
    pub(super) fn iterated(&self, source: ExprId) -> ExprId {
        const WHOLE: &str =
            "iter iter_mut into_iter par_iter par_iter_mut copied cloned map enumerate";
        match &self.body.exprs[source].kind {
            Kind::Method(name, _, arguments) if WHOLE.split(' ').any(|known| known == &**name) => {
                self.iterated(arguments[0])
            }
            Kind::Borrow(inner, _) => self.iterated(*inner),
            _ => source,
        }
    }

    /// For `for i in 0..n`, the sequences that its `body` reaches only as `v[i]`, one element a round.
    pub(super) fn swept(&self, pattern: &Pattern, source: ExprId, body: ExprId) -> Vec<LocalId> {
        let exprs = &self.body.exprs;
        let (Pattern::Bind(counter, None), Kind::Range { start: Some(start), end: Some(end), .. }) =
            (pattern, &exprs[source].kind)
        else {
            return Vec::new();
        };
        let is_whole = matches!(exprs[*start].kind, Kind::Number(0.0, _))
            && matches!(
                exprs[*end].kind,
                Kind::Method(..) | Kind::Local(_) | Kind::Field(..) | Kind::Path(_)
            );
        if !is_whole {
            return Vec::new();
        }
        // Each mention counts 1, and each index by the counter takes 1 away.
        let mut others: BTreeMap<LocalId, isize> = BTreeMap::new();
        for expr in (source.index() + 1..body.index()).map(ExprId::new) {
            match exprs[expr].kind {
                Kind::Local(local) => *others.entry(local).or_default() += 1,
                Kind::Index(base, index) => {
                    if let (Kind::Local(local), Kind::Local(used)) =
                        (&exprs[base].kind, &exprs[index].kind)
                    {
                        *others.entry(*local).or_default() -= isize::from(used == counter);
                    }
                }
                _ => {}
            }
        }
        others.retain(|local, count| *count == 0 && local < counter);
        others.into_keys().collect()
    }

    fn items_are_elements(&mut self, place: ExprId) -> bool {
        let ty = self.content(&self.typing.exprs[place]);
        matches!(ty, Ty::Array(..)) || self.nature(&ty).is_some_and(Nature::is_sequence)
    }

    /// Gives a sequence what a loop made of its elements. One that `is_cut_short` changed only some.
    pub(super) fn repay(&mut self, loan: Loan, is_cut_short: bool, at: At) {
        let old = self.eval_as(loan.place, true);
        let new = match (&old, &loan.rounds[..]) {
            _ if !loan.has_changed => return,
            (_, [only]) => only.clone().each(),
            (Value::Entries(entries, columns), rounds) if entries.len() == rounds.len() => {
                super::matrices::transposed(&Value::Entries(rounds.into(), entries.len() / columns))
            }
            (_, rounds) => {
                let rounds = Value::Entries(rounds.into(), 1);
                self.element(&rounds, at, false).each()
            }
        };
        let is_partial = matches!(&old, Value::Entries(entries, _) if loan.rounds.len() > 1 && loan.rounds.len() < entries.len());
        if is_cut_short || is_partial {
            self.flow(&new, &old, &Site::new(at, self.role_of(loan.place)));
        } else {
            self.rescale(loan.place, new, at);
        }
    }

    /// Lets the body scale what an undeclared `&mut` parameter leads to. Each caller takes it back.
    pub(super) fn lend_parameters(&mut self) {
        let (body, signature) = (self.body, self.signature);
        for (position, parameter) in signature.parameters.iter().enumerate() {
            let is_open = !self.program.items.declares(&parameter.ty)
                && (!signature.declares
                    || matches!(self.run.parameters[position], Value::Object(_)));
            if let (Ty::Reference(inner, true), Some(Pattern::Bind(local, None)), true) =
                (&parameter.ty, body.parameters.get(position), is_open)
                && !body.locals[*local].is_mutable
                && self.owns(&inner.substituted(&self.instance.arguments))
            {
                self.is_lent[*local] = true;
                self.lent_parameters.push((position, *local, Vec::new()));
            }
        }
    }

    /// Notes what the lent parameters hold where the function may return.
    pub(super) fn note_return(&mut self, at: At) {
        for (_, local, returned) in
            self.lent_parameters.iter_mut().filter(|_| self.closures.is_empty())
        {
            returned.push((self.locals[*local].clone(), at));
        }
    }

    pub(super) fn return_parameters(&mut self) {
        for (position, local, returned) in std::mem::take(&mut self.lent_parameters) {
            let given = self.run.parameters[position].clone();
            if returned.iter().all(|(value, _)| value.is(&given)) {
                continue;
            }
            let (name, at) = (self.body.locals[local].name.clone(), self.body.locals[local].at);
            let site = Site::new(at, Role::AfterBranch(name));
            let after = self.join(&returned, &site.role);
            // Within its own body a function has one set of units, before a call and after it.
            if self.is_recursive {
                self.flow(&after, &given, &site);
            } else {
                self.run.scaled.push((position, after));
            }
        }
    }
}
