//! Where the numbers are in a Rust value. References and smart pointers leave no trace.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::body::{ExprId, LocalId};
use crate::graph::{NodeId, Operand};
use crate::ids::{List, ids};
use crate::items::Types;
use crate::walk::{ItemId, Name};

ids!(ObjectId, RowId);

#[derive(Clone)]
pub enum Value {
    /// It holds no number.
    Nothing,
    /// Control never gets here, or the variable is not assigned yet.
    Never,
    /// A mistake or a gap has hidden it.
    Unknown,
    Number(NodeId),
    /// A tuple, or the type arguments of a library's container.
    Parts(Rc<[Value]>),
    /// A sequence whose elements are alike.
    Each(Rc<Value>),
    /// A short sequence or a matrix, entry by entry and row by row, and its number of columns.
    Entries(Rc<[Value]>, usize),
    Object(ObjectId),
    Function(Rc<Callable>),
    Foreign(Rc<Foreign>),
}

pub enum Callable {
    /// Its body is followed anew at each call, so it is as generic as a function.
    Closure {
        expr: ExprId,
        captured: Vec<(LocalId, Value)>,
        is_called: Cell<bool>,
    },
    /// A function or constructor, by the path that names it.
    Path(ExprId),
    /// One whose body is elsewhere.
    Opaque {
        parameters: Vec<Value>,
        /// Whether each is behind a `&mut`.
        written: Rc<[bool]>,
        result: Value,
    },
    OneOf(Vec<Value>),
}

/// A value of a type that has no signatures.
pub struct Foreign {
    /// What is declared of every number in it.
    pub number: NodeId,
    /// The numbers that went into it, each with the unseen function that took it.
    pub fed: RefCell<Vec<(Operand, Name)>>,
}

/// A value of one of the program's structs or enums.
#[derive(Clone)]
pub struct Object {
    pub item: ItemId,
    pub arguments: Types,
    pub row: RowId,
    /// The object of which it is a field. A type that holds itself is folded onto that.
    pub parent: Option<ObjectId>,
}

/// The fields of an object that have been looked at. The others cost nothing, and objects that
/// have met share the rest of their rows, so a field first seen later belongs to them all.
#[derive(Clone)]
pub enum Row {
    Field(usize, Value, RowId),
    Same(RowId),
    /// The fields not yet seen, and whether a caller gives them.
    Rest(bool),
    /// In a summary: the function never looks at the other fields.
    Ignored,
}

#[derive(Clone, Default)]
pub struct Heap {
    pub objects: List<ObjectId, Object>,
    pub rows: List<RowId, Row>,
}

impl Heap {
    /// The fields seen so far, and the end of the row.
    pub fn fields(&self, object: ObjectId) -> (Vec<(usize, Value)>, RowId) {
        let (mut fields, mut row) = (Vec::<(usize, Value)>::new(), self.objects[object].row);
        loop {
            match &self.rows[row] {
                Row::Field(position, value, next) => {
                    if fields.iter().all(|(known, _)| known != position) {
                        fields.push((*position, value.clone()));
                    }
                    row = *next;
                }
                Row::Same(next) => row = *next,
                Row::Rest(_) | Row::Ignored => return (fields, row),
            }
        }
    }

    /// The field at `position`, or else the end of the row.
    pub fn field(&self, object: ObjectId, position: usize) -> Result<&Value, RowId> {
        let mut row = self.objects[object].row;
        loop {
            match &self.rows[row] {
                Row::Field(known, value, _) if *known == position => return Ok(value),
                Row::Field(.., next) | Row::Same(next) => row = *next,
                Row::Rest(_) | Row::Ignored => return Err(row),
            }
        }
    }

    /// Puts a field at the `end` of a row.
    pub fn extend(&mut self, end: RowId, position: usize, value: Value) {
        let next = self.rows.push(self.rows[end].clone());
        self.rows[end] = Row::Field(position, value, next);
    }

    /// A row of these fields, and then `rest`.
    pub fn row(&mut self, fields: Vec<(usize, Value)>, rest: RowId) -> RowId {
        let fields = fields.into_iter().rev();
        fields
            .fold(rest, |next, (position, value)| self.rows.push(Row::Field(position, value, next)))
    }
}

impl Value {
    pub fn each(self) -> Self {
        Self::Each(Rc::new(self))
    }

    pub fn foreign(number: NodeId, fed: Vec<(Operand, Name)>) -> Self {
        Self::Foreign(Rc::new(Foreign { number, fed: RefCell::new(fed) }))
    }

    pub fn number(&self) -> Option<NodeId> {
        match self {
            Self::Number(node) => Some(*node),
            _ => None,
        }
    }

    /// Whether the two are one value, and not merely alike.
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nothing, Self::Nothing) => true,
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => a == b,
            (Self::Parts(a), Self::Parts(b)) | (Self::Entries(a, _), Self::Entries(b, _)) => {
                Rc::ptr_eq(a, b)
            }
            (Self::Each(a), Self::Each(b)) => Rc::ptr_eq(a, b),
            (Self::Function(a), Self::Function(b)) => Rc::ptr_eq(a, b),
            (Self::Foreign(a), Self::Foreign(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }

    /// This value with each value directly inside it replaced. Objects and functions stay.
    pub fn map_parts(&self, replace: &mut dyn FnMut(&Self) -> Self) -> Self {
        match self {
            Self::Parts(parts) => Self::Parts(parts.iter().map(replace).collect()),
            Self::Entries(entries, columns) => {
                Self::Entries(entries.iter().map(replace).collect(), *columns)
            }
            Self::Each(element) => replace(element).each(),
            other => other.clone(),
        }
    }

    /// The values directly inside it, other than an object's fields.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Parts(parts) | Self::Entries(parts, _) => parts,
            Self::Each(element) => std::slice::from_ref(element),
            _ => &[],
        }
    }
}
