//! Layouts: the unit of each real number in a value.

use std::cell::OnceCell;
use std::rc::Rc;

use dimensia_units::{Base, Dimension, Scale};

use super::Lowerer;
use super::slots::SlotId;
use crate::model::{Frame, Program, Scalar, System, Ty};

/// Mirrors a type. References are transparent, and a struct's fields keep their declared units.
#[derive(Clone, Debug, PartialEq)]
pub enum Layout {
    /// Nothing whose unit can vary.
    Plain,
    /// There is no value: the code diverges, or nothing decided its type. It fits every layout.
    Never,
    /// Lowering has lost track. Using it is an internal error.
    Unknown,
    /// Zero, an infinity or NaN, which is the same number at every scale.
    Any,
    Real(Rc<Frame>),
    /// A variable whose unit the first pass is still choosing.
    Open(SlotId),
    Tuple(Vec<Layout>),
    Of(Box<Layout>),
    Closure(Vec<Layout>, Box<Layout>),
}

impl Layout {
    pub fn si() -> Self {
        Frame::SI.into()
    }

    pub fn wrapped(self) -> Self {
        Self::Of(Box::new(self))
    }

    pub fn element(&self) -> Self {
        match self {
            Self::Of(element) => (**element).clone(),
            Self::Never => Self::Never,
            _ => Self::Unknown,
        }
    }

    pub fn part(&self, index: usize) -> Self {
        match self {
            Self::Tuple(parts) => parts.get(index).cloned().unwrap_or(Self::Unknown),
            Self::Never => Self::Never,
            _ => Self::Unknown,
        }
    }

    /// The layout of the numbers in a number, vector or matrix.
    pub fn leaf(&self) -> &Self {
        match self {
            Self::Of(element) => element.leaf(),
            _ => self,
        }
    }

    pub fn with_leaf(&self, leaf: Self) -> Self {
        match self {
            Self::Of(element) => element.with_leaf(leaf).wrapped(),
            _ => leaf,
        }
    }

    pub fn without_offsets(&self) -> Self {
        match self {
            Self::Real(frame) => Some(frame.scale.clone()).into(),
            Self::Of(element) => element.without_offsets().wrapped(),
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(Self::without_offsets).collect()),
            other => other.clone(),
        }
    }

    /// Whether `test` holds for this layout or any inside it.
    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        match self {
            Self::Of(element) => element.any(test),
            Self::Tuple(parts) => parts.iter().any(|part| part.any(test)),
            _ => test(self),
        }
    }

    pub fn has_reals(&self) -> bool {
        self.any(&|part| matches!(part, Self::Any | Self::Real(_) | Self::Open(_)))
    }

    /// This layout, with `other`'s units wherever it has none of its own.
    pub fn or(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Plain, Self::Never) => Self::Plain,
            (Self::Plain | Self::Never, _) | (Self::Any, Self::Real(_) | Self::Open(_)) => {
                other.clone()
            }
            (Self::Of(a), Self::Of(b)) => a.or(b).wrapped(),
            (Self::Tuple(a), Self::Tuple(b)) => {
                Self::Tuple(a.iter().zip(b).map(|(a, b)| a.or(b)).collect())
            }
            _ => self.clone(),
        }
    }
}

impl From<Frame> for Layout {
    fn from(frame: Frame) -> Self {
        Self::Real(Rc::new(frame))
    }
}

impl From<Option<Scale>> for Layout {
    fn from(scale: Option<Scale>) -> Self {
        scale.map_or(Self::Any, |scale| Frame::from(scale).into())
    }
}

/// The units that a function is at home in: those of its signature, and their products.
pub struct Homes {
    declared: Vec<(Dimension, Frame)>,
    system: Rc<System>,
    /// The system that the declared units span, completed by the item's own.
    ambient: OnceCell<Option<dimensia_units::System>>,
}

impl Homes {
    pub fn new(program: &Program, signature: &[&Ty], system: &Rc<System>) -> Self {
        let mut scalars = Vec::new();
        for ty in signature {
            ty.any(&mut |part| {
                scalars.extend(part.scalar().cloned());
                if let Ty::Struct { id, .. } = part {
                    scalars.extend(
                        program
                            .structs
                            .get(id)
                            .iter()
                            .flat_map(|found| &found.fields)
                            .flat_map(|field| field.ty.scalars()),
                    );
                }
                false
            });
        }
        let declared = scalars.iter().filter_map(|scalar| {
            Some((scalar.dim.known.clone(), scalar.unit.as_ref()?.frame.clone()))
        });
        Self { declared: declared.collect(), system: system.clone(), ambient: OnceCell::new() }
    }

    pub fn are_si(&self) -> bool {
        self.system.system.is_none() && self.declared.iter().all(|(_, frame)| frame.is_si())
    }

    /// Whether an angle or a ratio is declared in degrees, percent or the like.
    pub fn scale_pure_numbers(&self) -> bool {
        self.declared
            .iter()
            .any(|(dimension, frame)| dimension.is_dimensionless() && !frame.is_si())
    }

    pub fn include(&self, dimension: &Dimension, scale: &Scale) -> bool {
        self.declared.iter().any(|(known, frame)| known == dimension && frame.scale == *scale)
            || self.scale_of(dimension) == *scale
    }

    /// A unit in which numbers of this dimension are likely to be of moderate size.
    pub fn scale_of(&self, dimension: &Dimension) -> Scale {
        if self.are_si() || dimension.is_dimensionless() {
            return Scale::ONE;
        }
        let declared = self
            .declared
            .iter()
            .find(|(known, _)| known == dimension)
            .map(|(_, frame)| frame.scale.clone());
        declared
            .or_else(|| self.ambient.get_or_init(|| self.span()).as_ref()?.scale_of(dimension).ok())
            .unwrap_or(Scale::ONE)
    }

    fn span(&self) -> Option<dimensia_units::System> {
        let bases = Base::SI
            .map(Dimension::from)
            .into_iter()
            .filter_map(|base| Some((self.system.scale_of(&base).ok()?, base)));
        let declared =
            self.declared.iter().map(|(dimension, frame)| (frame.scale.clone(), dimension.clone()));
        let (mut units, mut system) = (Vec::new(), None);
        for (scale, dimension) in declared.chain(bases) {
            units.push((dimension, scale));
            match dimensia_units::System::from_scales(units.clone()) {
                Ok(larger) => system = Some(larger),
                Err(_) => drop(units.pop()),
            }
        }
        system
    }
}

impl Lowerer<'_> {
    pub(super) fn is_real(&self, scalar: &Scalar) -> bool {
        !self.program.inference.is_integer(scalar.class)
    }

    /// The dimension of a number, vector or matrix. One that nothing decided is a zero's.
    pub(super) fn dimension(&self, ty: &Ty) -> Dimension {
        let scalar = ty.scalar().cloned().or_else(|| self.shape(ty).scalars().pop());
        scalar
            .and_then(|scalar| self.program.inference.dim(&scalar.dim).ok())
            .map(|dim| dim.known)
            .unwrap_or_default()
    }

    /// The layout of `ty` with `leaf` at each real number.
    pub(super) fn layout_of(&self, ty: &Ty, leaf: &mut dyn FnMut(&Scalar) -> Layout) -> Layout {
        match self.program.inference.outer(ty) {
            Ty::Number(scalar) if self.is_real(&scalar) => leaf(&scalar),
            Ty::Tuple(parts) => {
                Layout::Tuple(parts.iter().map(|part| self.layout_of(part, leaf)).collect())
            }
            Ty::Of(_, element) => self.layout_of(&element, leaf).wrapped(),
            Ty::Reference { target, .. } => self.layout_of(&target, leaf),
            Ty::Never | Ty::Unknown(_) | Ty::Error => Layout::Never,
            Ty::Number(_)
            | Ty::Bool
            | Ty::Text
            | Ty::String
            | Ty::Ordering
            | Ty::Struct { .. }
            | Ty::Closure(..) => Layout::Plain,
        }
    }

    /// Whether `layout` says what unit each real number of `ty` is in.
    pub(super) fn covers(&self, layout: &Layout, ty: &Ty) -> bool {
        match (layout, ty) {
            (Layout::Unknown, _) => false,
            (Layout::Never, _)
            | (Layout::Any | Layout::Real(_) | Layout::Open(_), Ty::Number(_)) => true,
            (_, Ty::Unknown(_)) => match self.program.inference.outer(ty) {
                Ty::Unknown(_) => true,
                decided => self.covers(layout, &decided),
            },
            (_, Ty::Reference { target, .. }) => self.covers(layout, target),
            (Layout::Of(layout), Ty::Of(_, element)) => self.covers(layout, element),
            (Layout::Tuple(layouts), Ty::Tuple(parts)) if layouts.len() == parts.len() => {
                layouts.iter().zip(parts).all(|(layout, part)| self.covers(layout, part))
            }
            _ => !self.blank(ty).has_reals(),
        }
    }

    /// The layout of a signature's or field's type.
    pub(super) fn declared(&self, ty: &Ty) -> Layout {
        self.layout_of(ty, &mut |scalar| {
            scalar.unit.as_ref().map_or_else(Layout::si, |unit| unit.frame.clone().into())
        })
    }

    /// The layout of a value with no numbers in it yet.
    pub(super) fn blank(&self, ty: &Ty) -> Layout {
        self.layout_of(ty, &mut |_| Layout::Any)
    }

    /// The unit of a number, vector or matrix; `None` if it fits any.
    pub(super) fn frame(&self, layout: &Layout) -> Option<Rc<Frame>> {
        match layout.leaf() {
            Layout::Real(frame) => Some(frame.clone()),
            Layout::Open(slot) => self.slots.frame(*slot),
            _ => None,
        }
    }

    pub(super) fn scale(&self, layout: &Layout) -> Option<Scale> {
        self.frame(layout).map(|frame| frame.scale.clone())
    }
}
