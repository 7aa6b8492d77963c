//! Finding a method, an associated item or a field, through references and `Deref`.

use std::rc::Rc;

use super::calls::Use;
use super::{Pending, Target, Typer};
use crate::body::{ExprId, Kind};
use crate::items::{Candidate, Nature, Ty, matches};
use crate::names::{Meaning, Namespace};
use crate::walk::{ItemKind, Name};

const MAX_DEREFS: usize = 12;

/// A type that a value can be used as, and the program's own functions that lead there.
pub(super) struct Step {
    pub ty: Ty,
    pub through: Vec<Target>,
}

/// On a type that is not known, these give what is inside it, or the same again.
const UNWRAPPING: &str = "unwrap expect unwrap_or unwrap_or_else unwrap_or_default ok ok_or ok_or_else \
                          map_err context with_context clone to_owned as_ref as_mut borrow into";
/// On a type that is not known, these show that it is a float.
const OF_FLOATS: &str = "sqrt cbrt powi powf abs exp ln log10 log2 sin cos tan asin acos atan atan2 \
                         tanh floor ceil round to_radians to_degrees hypot mul_add recip signum clamp";
/// Likewise, that it is something to iterate over.
const OF_ITERATORS: &str = "map filter filter_map flat_map for_each fold enumerate zip sum collect \
                            any all skip take";

impl Typer<'_> {
    /// The next type along the chain of `Deref`s.
    pub(super) fn next_step(&mut self, step: &Step) -> Option<Step> {
        let through = step.through.clone();
        let Ty::Named(_, arguments) = &step.ty else { return None };
        match (self.nature(&step.ty)?, arguments.first()) {
            (Nature::Pointer, Some(inner)) => Some(Step { ty: self.table.peeled(inner), through }),
            (Nature::Sequence | Nature::Matrix, Some(element)) => {
                Some(Step { ty: element.clone().array(Ty::Unknown), through })
            }
            _ => {
                let (target, ty) = self.own_method(&step.ty, "deref")?;
                Some(Step { ty: self.table.peeled(&ty), through: [through, vec![target]].concat() })
            }
        }
    }

    /// The method `name`, with no other arguments, that an `impl` gives `ty`; and its result.
    pub(super) fn own_method(&mut self, ty: &Ty, name: &str) -> Option<(Target, Ty)> {
        let candidates = self.items.candidates(&self.table.resolved(ty), &name.into(), false);
        let is_of_trait =
            |candidate: &Candidate| self.items.header(candidate.owner).implements.is_some();
        let candidate = candidates.into_iter().find(is_of_trait)?;
        let Use { target, ty: Ty::Function(parts) } = self.member_instance(candidate, ty, &[])
        else {
            return None;
        };
        Some((target, parts[parts.len() - 1].clone()))
    }

    /// The types that a value of type `ty` can be used as, in order. The last may be unknown yet.
    pub(super) fn steps(&mut self, ty: &Ty) -> Vec<Step> {
        let mut steps = vec![Step { ty: self.table.peeled(ty), through: Vec::new() }];
        while steps.len() < MAX_DEREFS
            && let Some(next) = self.next_step(&steps[steps.len() - 1])
        {
            steps.push(next);
        }
        steps
    }

    /// The best of the members called `name` of `owner` for these arguments, if they are known.
    pub(super) fn choose(
        &mut self,
        owner: &Ty,
        name: &Name,
        arguments: Option<&[Ty]>,
        is_blanket: bool,
    ) -> Option<Candidate> {
        let owner = self.table.resolved(owner);
        let mut candidates = self.items.candidates(&owner, name, is_blanket);
        candidates
            .retain(|candidate| self.items.forest.items[candidate.member].kind != ItemKind::Alias);
        let arguments: Option<Vec<Ty>> =
            arguments.map(|types| types.iter().map(|ty| self.table.resolved(ty)).collect());
        let mut best: Option<(Candidate, usize)> = None;
        let has_rivals = candidates.len() > 1;
        for candidate in candidates {
            if let Some(score) = self.score(candidate, &owner, arguments.as_deref(), has_rivals)
                && best.is_none_or(|(_, highest)| score > highest)
            {
                best = Some((candidate, score));
            }
        }
        best.map(|(candidate, _)| candidate)
    }

    /// How well a candidate fits, or `None` if it cannot be meant.
    fn score(
        &mut self,
        candidate: Candidate,
        owner: &Ty,
        arguments: Option<&[Ty]>,
        has_rivals: bool,
    ) -> Option<usize> {
        let (header, signature) =
            (self.items.header(candidate.owner), self.items.signature(candidate.member));
        let is_library = self.items.is_library(candidate.owner);
        let is_variadic = self.items.forest.items[candidate.member].attribute("variadic").is_some();
        let arguments = arguments.filter(|_| !is_variadic && signature.result != Ty::Broken);
        if arguments.is_some_and(|given| given.len() != signature.parameters.len()) {
            return None;
        }
        let mut score = 0;
        let pairs = || {
            signature
                .parameters
                .iter()
                .map(|parameter| &parameter.ty)
                .zip(arguments.unwrap_or_default())
        };
        // A trait with a type argument, such as `From` or `Mul`, is told apart by the arguments.
        let is_overloaded = header.implements.as_ref().is_some_and(|found| found.item.is_none());
        if has_rivals || is_overloaded {
            let mut bound = vec![None; signature.generics.len()];
            let skipped = usize::from(signature.has_self);
            let fits = pairs().skip(skipped).all(|(pattern, ty)| {
                let numeric = if let Ty::Parameter(i) = pattern.peeled() {
                    signature.generics.numeric(*i)
                } else {
                    None
                };
                let is_compound =
                    matches!(ty.peeled(), Ty::Named(..) | Ty::Array(..) | Ty::Tuple(_));
                let wants_scalar = numeric == Some(crate::items::Numeric::Float);
                matches(pattern, ty, &mut bound) && !(wants_scalar && is_compound && is_overloaded)
            });
            match fits {
                // rayon's `fold` starts from a function, where std's starts from any value.
                true if pairs().any(|pair| matches!(pair, (Ty::Function(_), Ty::Function(_)))) => {
                    score += 512
                }
                true => score += 256,
                false if is_overloaded => return None,
                false => {}
            }
        }
        score += match &header.implements {
            None => 128,
            Some(_) if is_library => 0,
            Some(found) => {
                if found.item.is_none() || self.sees_trait(&found.name) {
                    64
                } else {
                    32
                }
            }
        };
        // `impl Add for V` often calls `impl Add for &V`, and not itself.
        score += if candidate.member == self.item { 0 } else { 8 };
        let is_reference = |ty: &Ty| matches!(ty, Ty::Reference(..));
        let is_alike = |(pattern, ty): &(&Ty, &Ty)| is_reference(pattern) == is_reference(ty);
        score += pairs().filter(is_alike).count().min(3);
        score += pairs().filter(|(pattern, ty)| pattern.peeled() == ty.peeled()).count().min(3);
        Some(score + usize::from(header.ty.peeled() == owner.peeled()))
    }

    fn sees_trait(&mut self, name: &Name) -> bool {
        let found =
            self.items.forest.resolve(self.scope, std::slice::from_ref(name), Namespace::Type);
        matches!(found.first(), Some(Meaning::Item(_)))
    }

    /// The member `name` of a type known only by its traits.
    fn dynamic_member(&mut self, owner: &Ty, name: &Name, generics: &[Ty]) -> Option<Use> {
        let Ty::Dynamic(traits, _) = owner else { return None };
        let member = traits.iter().find_map(|&item| self.items.member_named(item, name));
        let inherited = |this: &mut Self| {
            let bounds =
                traits.iter().flat_map(|&item| this.items.header(item).generics.bounds(0).to_vec());
            let above: Vec<_> = bounds.collect();
            above.iter().find_map(|bound| match bound {
                crate::items::Bound::Trait(item) => this.items.member_named(*item, name),
                _ => None,
            })
        };
        let member = member.or_else(|| inherited(self))?;
        Some(self.instance(member, std::slice::from_ref(owner), generics))
    }

    /// The member `name` of a trait that bounds one of this function's own parameters, for which
    /// `owner` is only a stand-in.
    fn bounded_member(&mut self, owner: &Ty, name: &Name, generics: &[Ty]) -> Option<Use> {
        let bounds = self.generics.parameters.iter().flat_map(|parameter| &parameter.bounds);
        let mut traits = bounds.filter_map(|bound| match bound {
            crate::items::Bound::Trait(item) => Some(*item),
            _ => None,
        });
        let member = traits.find_map(|item| self.items.member_named(item, name))?;
        Some(self.instance(member, std::slice::from_ref(owner), generics))
    }

    pub(super) fn method(
        &mut self,
        expr: ExprId,
        name: &Name,
        generics: &[Ty],
        arguments: &[Ty],
        result: &Ty,
        guesses: bool,
    ) -> bool {
        let mut steps = self.steps(&arguments[0]);
        if matches!(&**name, "into" | "try_into") && !matches!(steps[0].ty, Ty::Variable(_)) {
            return self.conversion(expr, name, &arguments[0], result, guesses);
        }
        // Whatever implements `Iterator` has the methods of one.
        if let Some((next, item)) = self.own_iterator(&steps[steps.len() - 1].ty) {
            let through = [steps[steps.len() - 1].through.clone(), vec![next]].concat();
            steps.push(Step { ty: self.items.std_type("iter::Iter", [item]), through });
        }
        for is_blanket in [false, true] {
            for step in &steps {
                match step.ty {
                    Ty::Variable(_) if is_blanket => continue,
                    Ty::Variable(_) if !guesses => return false,
                    Ty::Variable(_)
                        if self.guess_contained(&step.ty, name)
                            || self.guess_receiver(&step.ty, name, arguments.len()) =>
                    {
                        return self.method(expr, name, generics, arguments, result, true);
                    }
                    Ty::Broken => {
                        self.unify(result, &Ty::Broken);
                        return true;
                    }
                    _ => {}
                }
                let given = [
                    std::slice::from_ref(if step.through.is_empty() {
                        &arguments[0]
                    } else {
                        &step.ty
                    }),
                    &arguments[1..],
                ]
                .concat();
                let chosen = self.choose(&step.ty, name, Some(&given), is_blanket);
                let chosen =
                    chosen.filter(|candidate| self.items.signature(candidate.member).has_self);
                let found = match self.dynamic_member(&step.ty, name, generics) {
                    Some(found) => Some(found),
                    None => {
                        chosen.map(|candidate| self.member_instance(candidate, &step.ty, generics))
                    }
                };
                if let Some(found) = found {
                    if let Some(receiver) = self.receiver(expr) {
                        self.typing.adjustments[receiver].clone_from(&step.through);
                    }
                    self.apply(
                        expr,
                        found,
                        &[std::slice::from_ref(&step.ty), &arguments[1..]].concat(),
                        result,
                    );
                    return true;
                }
            }
        }
        self.unknown_method(expr, name, generics, arguments, result);
        true
    }

    fn unknown_method(
        &mut self,
        expr: ExprId,
        name: &Name,
        generics: &[Ty],
        arguments: &[Ty],
        result: &Ty,
    ) {
        let receiver = self.content(&arguments[0]);
        if let Some(found) = self.bounded_member(&receiver, name, generics) {
            return self.apply(expr, found, arguments, result);
        }
        if self.pointer_method(expr, name, generics, arguments, result)
            || self.operator_method(expr, name, arguments, result)
        {
            return;
        }
        let is_unknown = matches!(receiver, Ty::Variable(_) | Ty::Foreign(..));
        if is_unknown && UNWRAPPING.split(' ').any(|known| known == &**name) {
            if &**name == "unwrap_or" {
                arguments.get(1).into_iter().for_each(|default| self.unify(result, default));
            }
            self.typing.targets[expr] = Some(Target::Conversion);
            return;
        }
        self.guess_result(result, generics);
        let owner = match &receiver {
            Ty::Named(item, _) => format!("{}::", self.items.name(*item)),
            Ty::Foreign(name, _) => format!("{name}::"),
            Ty::Primitive(primitive) => format!("{}::", primitive.name()),
            _ => String::new(),
        };
        self.typing.targets[expr] = Some(Target::Unseen(format!("{owner}{name}").into()));
    }

    /// Takes an unknown type for one of the program's own that has the member `name`, and that a
    /// foreign type in this body holds: what comes out of an `Arena<Body>` is a `Body`.
    fn guess_contained(&mut self, unknown: &Ty, name: &Name) -> bool {
        if self.contained.is_none() {
            let mut found = Vec::new();
            for ty in self.typing.exprs.iter() {
                let Ty::Foreign(_, arguments) = self.table.peeled(ty) else { continue };
                let mut add = |part: &Ty| {
                    let is_new = matches!(part, Ty::Named(..)) && !found.contains(part);
                    found.extend(is_new.then(|| part.clone()));
                    false
                };
                arguments
                    .iter()
                    .for_each(|argument| _ = self.table.resolved(argument).any(&mut add));
            }
            self.contained = Some(found);
        }
        for ty in self.contained.clone().unwrap_or_default() {
            let Ty::Named(item, _) = &ty else { continue };
            let has_it = self.items.record(*item).field(0, name).is_some()
                || !self.items.candidates(&ty, name, false).is_empty();
            if has_it && !self.items.is_library(*item) {
                self.unify(unknown, &ty);
                return true;
            }
        }
        false
    }

    /// Decides a receiver's type by the name of its method, if that is telling.
    fn guess_receiver(&mut self, receiver: &Ty, name: &str, arguments: usize) -> bool {
        let among = |names: &str| names.split(' ').any(|known| known == name);
        let guess = match name {
            "parse" | "trim" | "split" | "split_whitespace" | "lines" => Ty::STR,
            "min" | "max" if arguments == 2 => Ty::F64,
            _ if among(OF_FLOATS) => Ty::F64,
            _ if among(OF_ITERATORS) => {
                let item = self.table.fresh();
                self.items.std_type("iter::Iter", [item])
            }
            _ => return false,
        };
        self.unify(receiver, &guess);
        !matches!(self.table.peeled(receiver), Ty::Variable(_))
    }

    /// `x.into()`, which is the program's `From` if it has one for these types.
    fn conversion(
        &mut self,
        expr: ExprId,
        name: &Name,
        source: &Ty,
        result: &Ty,
        guesses: bool,
    ) -> bool {
        let is_fallible = &**name == "try_into";
        if let Some(candidate) =
            self.choose(&self.table.peeled(source), name, Some(std::slice::from_ref(source)), false)
        {
            let found = self.member_instance(candidate, source, &[]);
            self.apply(expr, found, std::slice::from_ref(source), result);
            return true;
        }
        let mut target = self.table.peeled(result);
        if is_fallible {
            target = self.table.fresh();
            let error = self.table.fresh();
            let wrapped = self.items.std_type("result::Result", [target.clone(), error]);
            self.unify(result, &wrapped);
            target = self.table.peeled(&target);
        }
        match target {
            Ty::Variable(_) if !guesses => return false,
            Ty::Variable(_) => self.unify(&target, &self.table.peeled(source)),
            _ => {}
        }
        let from = if is_fallible { "try_from" } else { "from" }.into();
        match self.choose(&target, &from, Some(std::slice::from_ref(source)), false) {
            Some(candidate) if !self.items.is_library(candidate.owner) => {
                let found = self.member_instance(candidate, &target, &[]);
                self.apply(expr, found, std::slice::from_ref(source), result);
            }
            _ => self.typing.targets[expr] = Some(Target::Conversion),
        }
        true
    }

    /// `Type::name`, whose type is `ty`.
    pub(super) fn associated_member(
        &mut self,
        expr: ExprId,
        owner: &Ty,
        name: &Name,
        generics: &[Ty],
        ty: &Ty,
        guesses: bool,
    ) -> bool {
        if matches!(self.table.peeled(owner), Ty::Variable(_)) {
            if !guesses {
                return false;
            }
            if &**name != "default" {
                self.unify(owner, &Ty::F64);
            }
        }
        let owner = self.table.peeled(owner);
        let call: Option<Rc<[Ty]>> =
            if let Ty::Function(parts) = self.table.outer(ty) { Some(parts) } else { None };
        let arguments = call.as_ref().map(|parts| &parts[..parts.len() - 1]);
        let mut found = self.dynamic_member(&owner, name, generics);
        for is_blanket in [false, true] {
            if found.is_none()
                && let Some(candidate) = self.choose(&owner, name, arguments, is_blanket)
            {
                found = Some(self.member_instance(candidate, &owner, generics));
            }
        }
        let converts = matches!(&**name, "from" | "try_from")
            && arguments.is_some_and(|given| given.len() == 1);
        match (found.or_else(|| self.bounded_member(&owner, name, generics)), &call) {
            (Some(found), _) => {
                self.typing.targets[expr] = Some(found.target);
                self.unify(ty, &found.ty);
                // A variadic function's row has one parameter for all.
                if let (Ty::Function(own), Some(call)) = (&found.ty, &call) {
                    self.unify(&own[own.len() - 1], &call[call.len() - 1]);
                    if own.len() == 2 {
                        call[..call.len() - 1]
                            .iter()
                            .for_each(|argument| self.unify(&own[0], argument));
                    }
                }
            }
            (None, Some(call)) if converts => {
                let error = self.table.fresh();
                let wrapped = self.items.std_type("result::Result", [owner.clone(), error]);
                self.unify(&call[1], if &**name == "from" { &owner } else { &wrapped });
                if let Some((from, to)) = self
                    .items
                    .item_type(&self.table.resolved(&call[0]))
                    .zip(self.items.item_type(&owner))
                {
                    self.pending.push(Pending::Default { ty: to, default: from });
                }
                self.typing.targets[expr] = Some(Target::Conversion);
            }
            (None, _) if owner == Ty::Broken => self.unify(ty, &Ty::Broken),
            (None, _) => {
                // What is called on a type most likely makes one.
                if let (Some(call), Ty::Foreign(..)) = (&call, &owner) {
                    self.pending.push(Pending::Default {
                        ty: call[call.len() - 1].clone(),
                        default: owner.clone(),
                    });
                }
                let written = self.items.forest.sources.text(self.body.exprs[expr].at);
                self.typing.targets[expr] =
                    Some(Target::Unseen(written.map_or(name.clone(), Name::from)));
            }
        }
        true
    }

    pub(super) fn field(&mut self, base: ExprId, expr: ExprId, result: &Ty, guesses: bool) -> bool {
        let Kind::Field(_, name) = &self.body.exprs[expr].kind else { return true };
        for step in self.steps(&self.typing.exprs[base].clone()) {
            let (position, ty) = match &step.ty {
                Ty::Variable(_) if guesses && self.guess_contained(&step.ty, name) => {
                    return self.field(base, expr, result, true);
                }
                Ty::Variable(_) => return guesses,
                Ty::Broken => (0, Ty::Broken),
                Ty::Tuple(parts) => {
                    match name.parse::<usize>().ok().filter(|&position| position < parts.len()) {
                        Some(position) => (position, parts[position].clone()),
                        None => continue,
                    }
                }
                Ty::Named(item, arguments) => {
                    let record = self.items.record(*item);
                    let Some(position) = record.field(0, name) else { continue };
                    (position, self.instantiated(&record.fields[position].ty, arguments))
                }
                _ => continue,
            };
            self.typing.targets[expr] = Some(Target::Field(position));
            self.typing.adjustments[base] = step.through;
            self.unify(result, &ty);
            break;
        }
        true
    }
}
