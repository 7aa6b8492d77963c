//! Rust's own types in one body, and the function that each call and operator runs.
//!
//! The code is taken to compile, so nothing here is an error: types that do not fit are left as
//! they are, which is also how coercions pass. Dimensions play no part.

mod calls;
mod expressions;
mod members;
mod operators;
mod patterns;
mod table;

use std::rc::Rc;

use table::Table;

use crate::body::{Body, ExprId, LocalId, Operator};
use crate::ids::List;
use crate::items::{Generics, Items, Signature, Ty, Types};
use crate::walk::{ItemId, Name, ScopeId};

#[derive(Default)]
pub struct Typing {
    pub exprs: List<ExprId, Ty>,
    pub locals: List<LocalId, Ty>,
    pub targets: List<ExprId, Option<Target>>,
    /// The calls of the program's own `deref`s and `next`s that an expression's value goes through.
    pub adjustments: List<ExprId, Vec<Target>>,
}

#[derive(Clone, Debug)]
pub enum Target {
    /// A function or constant, with all its generic arguments.
    Function(ItemId, Types),
    /// A field, by its position in its type.
    Field(usize),
    /// `into` or `from` between types that the program has no `impl` for.
    Conversion,
    /// An operator called by its name, as in `a.add_assign(b)`, and whether it assigns.
    Operator(Operator, bool),
    Unseen(Name),
    /// A trait's member, on a type that is not known.
    Abstract(ItemId, Types),
}

/// What cannot be decided until more types are known.
enum Pending {
    /// The receiver is the first argument.
    Method {
        expr: ExprId,
        name: Name,
        generics: Vec<Ty>,
        arguments: Vec<Ty>,
        result: Ty,
    },
    /// `Type::name`, and the type of that path.
    Member {
        expr: ExprId,
        owner: Ty,
        name: Name,
        generics: Vec<Ty>,
        ty: Ty,
    },
    Field {
        base: ExprId,
        expr: ExprId,
        result: Ty,
    },
    Index {
        base: ExprId,
        expr: ExprId,
        index: Ty,
        result: Ty,
    },
    Binary {
        expr: ExprId,
        left: Ty,
        right: Ty,
        result: Ty,
    },
    Negate {
        expr: ExprId,
        operand: Ty,
        result: Ty,
    },
    Dereference {
        operand: ExprId,
        result: Ty,
    },
    Try {
        operand: Ty,
        result: Ty,
    },
    /// `source` iterates over `item`s; `expr` gives it, if it is the head of a `for`.
    Items {
        expr: Option<ExprId>,
        source: Ty,
        item: Ty,
    },
    /// `collection` is collected from `item`s.
    Collects {
        collection: Ty,
        item: Ty,
    },
    /// `total` is the sum of `item`s, and so one of them.
    Sums {
        total: Ty,
        item: Ty,
    },
    Associated {
        name: Name,
        parts: Types,
        result: Ty,
    },
    /// `ty` is `default` unless something says otherwise.
    Default {
        ty: Ty,
        default: Ty,
    },
}

struct Typer<'a> {
    items: &'a mut Items,
    body: &'a Body,
    item: ItemId,
    scope: ScopeId,
    generics: Rc<Generics>,
    arguments: &'a [Ty],
    table: Table,
    typing: Typing,
    pending: Vec<Pending>,
    /// The types that foreign ones in this body have as arguments, once that is asked.
    contained: Option<Vec<Ty>>,
    /// Of the function and the closures being typed.
    results: Vec<Ty>,
    /// The loops and labelled blocks around the current expression, and their values' types.
    exits: Vec<(Option<Name>, Ty)>,
}

/// Types `body` with these generic arguments.
pub fn infer(
    items: &mut Items,
    item: ItemId,
    signature: &Signature,
    body: &Body,
    arguments: &[Ty],
) -> Typing {
    let typing = Typing {
        exprs: body.exprs.map(|_| Ty::Unknown),
        locals: body.locals.map(|_| Ty::Unknown),
        targets: body.exprs.map(|_| None),
        adjustments: body.exprs.map(|_| Vec::new()),
    };
    let mut typer = Typer {
        scope: items.forest.items[item].context.scope,
        items,
        body,
        item,
        generics: signature.generics.clone(),
        arguments,
        table: Table::default(),
        typing,
        pending: Vec::new(),
        contained: None,
        results: Vec::new(),
        exits: Vec::new(),
    };
    for (pattern, parameter) in body.parameters.iter().zip(&signature.parameters) {
        let ty = typer.written(&parameter.ty);
        typer.pattern(pattern, &ty);
    }
    let result = typer.written(&signature.result);
    typer.results.push(result.clone());
    typer.expect(body.root, &result);
    typer.finish()
}

impl Typer<'_> {
    /// A type written in this body, with a variable for each hole in it.
    fn written(&mut self, ty: &Ty) -> Ty {
        self.instantiated(ty, self.arguments)
    }

    fn instantiated(&mut self, ty: &Ty, arguments: &[Ty]) -> Ty {
        match ty {
            Ty::Unknown => self.table.fresh(),
            Ty::Declared(_, inner) => self.instantiated(inner, arguments),
            Ty::Parameter(index) => match arguments.get(*index) {
                Some(argument) => self.instantiated(argument, &[]),
                None => self.table.fresh(),
            },
            Ty::Associated(name, parts) => {
                let parts = parts.iter().map(|part| self.instantiated(part, arguments)).collect();
                let result = self.table.fresh();
                self.require(Pending::Associated {
                    name: name.clone(),
                    parts,
                    result: result.clone(),
                });
                result
            }
            _ => ty.map_parts(&mut |part| self.instantiated(part, arguments)),
        }
    }

    fn require(&mut self, pending: Pending) {
        if !self.attempt(&pending, false) {
            self.pending.push(pending);
        }
    }

    /// Whether `pending` is now decided. As a last resort, it guesses.
    fn attempt(&mut self, pending: &Pending, guesses: bool) -> bool {
        match pending {
            Pending::Method { expr, name, generics, arguments, result } => {
                self.method(*expr, name, generics, arguments, result, guesses)
            }
            Pending::Member { expr, owner, name, generics, ty } => {
                self.associated_member(*expr, owner, name, generics, ty, guesses)
            }
            Pending::Field { base, expr, result } => self.field(*base, *expr, result, guesses),
            Pending::Index { base, expr, index, result } => {
                self.index(*base, *expr, index, result, guesses)
            }
            Pending::Binary { expr, left, right, result } => {
                self.binary(*expr, left, right, result, guesses)
            }
            Pending::Negate { expr, operand, result } => {
                self.negate(*expr, operand, result, guesses)
            }
            Pending::Dereference { operand, result } => self.dereference(*operand, result, guesses),
            Pending::Try { operand, result } => self.question_mark(operand, result, guesses),
            Pending::Items { expr, source, item } => self.iterate(*expr, source, item, guesses),
            Pending::Collects { collection, item } => self.collect(collection, item, guesses),
            Pending::Sums { total, item } => {
                let item = self.table.peeled(item);
                let is_known = !matches!(item, Ty::Variable(_));
                if is_known || guesses {
                    self.unify(total, &item);
                }
                is_known
            }
            Pending::Associated { name, parts, result } => {
                let parts: Vec<Ty> = parts.iter().map(|part| self.table.resolved(part)).collect();
                if matches!(parts[0].peeled(), Ty::Variable(_)) {
                    return guesses;
                }
                if let Some(found) = self.items.projected(name, &parts) {
                    let found = self.items.normalized(&found);
                    let found = self.instantiated(&found, &[]);
                    self.unify(result, &found);
                }
                true
            }
            Pending::Default { ty, default } => {
                let is_open = matches!(self.table.peeled(ty), Ty::Variable(_));
                if is_open && guesses {
                    self.unify(ty, default);
                }
                !is_open || guesses
            }
        }
    }

    /// Tries again all that is pending, for as long as that helps.
    fn retry(&mut self) {
        const MAX_ROUNDS: usize = 8;
        for _ in 0..MAX_ROUNDS {
            let waiting = std::mem::take(&mut self.pending);
            let count = waiting.len();
            waiting.into_iter().for_each(|pending| self.require(pending));
            if self.pending.len() == count {
                break;
            }
        }
    }

    fn finish(mut self) -> Typing {
        const MAX_ROUNDS: usize = 16;
        for _ in 0..MAX_ROUNDS {
            self.retry();
            for pending in std::mem::take(&mut self.pending) {
                if !self.attempt(&pending, false) {
                    self.attempt(&pending, true);
                }
            }
        }
        let (exprs, locals) = (self.typing.exprs.ids(), self.typing.locals.ids());
        for id in exprs {
            self.typing.exprs[id] = self.table.closed(&self.typing.exprs[id]);
            if let Some(target) = self.typing.targets[id].take() {
                self.typing.targets[id] = Some(self.closed_target(target));
            }
            let steps = std::mem::take(&mut self.typing.adjustments[id]);
            self.typing.adjustments[id] =
                steps.into_iter().map(|step| self.closed_target(step)).collect();
        }
        locals.for_each(|id| self.typing.locals[id] = self.table.closed(&self.typing.locals[id]));
        self.typing
    }

    /// A target with its types known, and a trait's member replaced by its implementation.
    fn closed_target(&mut self, target: Target) -> Target {
        let Target::Function(item, arguments) = target else { return target };
        let arguments: Types = arguments.iter().map(|ty| self.table.closed(ty)).collect();
        let owner = self.items.forest.items[item].owner;
        if owner
            .is_none_or(|owner| self.items.forest.items[owner].kind != crate::walk::ItemKind::Trait)
        {
            return Target::Function(item, arguments);
        }
        match self.items.implementation(item, &arguments) {
            Some((found, arguments)) => Target::Function(found, arguments.into()),
            None => Target::Abstract(item, arguments),
        }
    }
}
