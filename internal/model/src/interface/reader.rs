//! A description back to definitions, in the importing block's program.

use std::rc::Rc;

use dimensia_units::catalogue::{self, NamedUnit};
use dimensia_units::{Base, Dimension, Rational, Scale};

use super::VERSION;
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{
    Class, Const, Container, Definition, Dependence, Exact, Frame, Function, Kind, Member, OwnerId,
    Parameter, Path, Place, Program, Scalar, Size, Struct, System, Ty, Unit, UsedConstant,
};
use crate::syntax::{Header, INTEGERS, Import, Length, Name};
use crate::wire::In;

/// What the imported name stands for. `None` if the description cannot be read.
pub fn import(
    program: &mut Program,
    description: &str,
    import: &Import,
) -> Option<Vec<Definition>> {
    let mut input = In(description);
    input.word().filter(|version| *version == VERSION)?;
    let path = Path::Imported(import.path.clone());
    let definitions = input.list(|input| definition(input, program, &import.name, &path))?;
    while !input.0.is_empty() {
        owner(&mut input, program, &import.name)?;
    }
    for found in &definitions {
        if let Definition::Struct(id) | Definition::Module(id) = found {
            name_owner(program, *id, &path);
        }
    }
    Some(definitions)
}

/// Gives a struct or module, and so its members, the path by which this block names it.
fn name_owner(program: &mut Program, id: OwnerId, path: &Path) {
    if let Some(found) = program.structs.get_mut(&id) {
        found.path = Some(path.clone());
    }
    for (_, member) in program.members.iter().filter(|((owner, _), _)| *owner == id) {
        let (header, target) = match *member {
            Definition::Function(index) => {
                (program.functions[index].header.clone(), &mut program.functions[index].path)
            }
            Definition::Const(index) => {
                (program.consts[index].header.clone(), &mut program.consts[index].path)
            }
            _ => continue,
        };
        *target = path.member(&header.name);
    }
}

fn owner(input: &mut In, program: &mut Program, at: &Name) -> Option<()> {
    let id = input.parse()?;
    if let Some(name) = input.optional() {
        let found = Struct {
            name: name.into(),
            path: None,
            is_tuple: input.parse()?,
            derives_default: input.parse()?,
            fields: parameters(input)?,
            declaration: None,
        };
        program.structs.entry(id).or_insert(found);
        program.dependences.private_fields.extend(members(input)?);
    }
    input.list(|input| {
        let name = Name::new(input.word()?, at.span);
        let member = definition(input, program, &name, &Path::Unnamed)?;
        program.members.entry((id, name.text)).or_insert(member);
        Some(())
    })?;
    Some(())
}

fn definition(
    input: &mut In,
    program: &mut Program,
    name: &Name,
    path: &Path,
) -> Option<Definition> {
    let mut header = Header::private(name.clone());
    let (place, path) = (Place::Imported, path.clone());
    Some(match input.word()? {
        "fn" => {
            program.dependences.imported.insert(program.functions.next_id(), dependence(input)?);
            let is_law = input.parse()?;
            header.attributes.generic = input.parse::<bool>()?.then_some(name.span);
            Definition::Function(program.functions.push(Function {
                pins_units: input.parse()?,
                has_sentinel: input.parse()?,
                is_const: input.parse()?,
                generics: input.list(base)?,
                const_generics: input.list(|input| input.parse())?,
                parameters: parameters(input)?,
                result: ty(input)?,
                system: system(input)?,
                graph: Some(graph(input)?),
                header,
                place,
                path,
                is_law,
                syntax: None,
                body: None,
            }))
        }
        "const" => {
            if !input.parse::<bool>()? {
                program.dependences.private_constants.insert(program.consts.next_id());
            }
            let number = input.optional().and_then(|bits| bits.parse().ok()).map(f64::from_bits);
            let exact = match input.optional() {
                Some(negative) => Some(Exact {
                    negative: negative.parse().ok()?,
                    rounded: input.parse()?,
                    magnitude: input.optional().and_then(Scale::decode),
                }),
                None => None,
            };
            Definition::Const(program.consts.push(Const {
                ty: ty(input)?,
                graph: Some(graph(input)?),
                header,
                place,
                path,
                system: System::si(),
                body: None,
                exact,
                number,
            }))
        }
        "dimension" => {
            let coherent = input.optional().map(str::to_owned);
            Definition::Dimension(Rc::new(scalar(input)?), coherent)
        }
        "unit" => Definition::Unit(Rc::new(NamedUnit {
            scale: Scale::decode(input.word()?)?,
            interval: input.parse()?,
            angle: input.parse()?,
            kind: input.optional().and_then(built_in_kind),
            dimension: dimension(input)?,
            offset: None,
            revolutions: false,
        })),
        "system" => Definition::System(system(input)?),
        "struct" => Definition::Struct(input.parse()?),
        "module" => Definition::Module(input.parse()?),
        _ => Definition::Broken,
    })
}

fn dependence(input: &mut In) -> Option<Dependence> {
    let constant = |input: &mut In| {
        Some(UsedConstant {
            name: input.text()?.into(),
            is_public: input.parse()?,
            scalar: Rc::new(scalar(input)?),
            behind: members(input)?,
        })
    };
    Some(Dependence {
        parts: input.list(|input| Some((input.parse()?, members(input)?)))?.into_iter().collect(),
        fields: members(input)?.into_iter().collect(),
        constants: input.list(constant)?,
        obstacle: input.list(|input| input.text().map(str::to_owned))?.pop(),
    })
}

fn members(input: &mut In) -> Option<Vec<Member>> {
    input.list(|input| {
        let owner = input.optional().map(str::parse).transpose().ok()?;
        Some(Member { owner, index: input.parse()? })
    })
}

fn graph(input: &mut In) -> Option<Result<String, Obstacle>> {
    if input.parse()? {
        return Some(Ok(input.text()?.to_owned()));
    }
    let (callee, cause) = (input.optional().map(str::to_owned), input.optional());
    Some(Err(match cause {
        Some(cause) => Obstacle::Body { callee, cause: Cause::decode(cause)? },
        None => Obstacle::Reported,
    }))
}

fn system(input: &mut In) -> Option<Rc<System>> {
    let (name, is_built_in): (_, bool) = (input.word()?, input.parse()?);
    let units = input.list(|input| Some((dimension(input)?, Scale::decode(input.word()?)?)))?;
    if is_built_in { System::built_in(name) } else { System::custom(name, units).ok() }
}

fn parameters(input: &mut In) -> Option<Vec<Parameter>> {
    input.list(|input| Some(Parameter { name: input.text()?.into(), ty: ty(input)? }))
}

fn size(input: &mut In) -> Option<Size> {
    let text = input.text()?;
    // The length is a constant of another module, so here it can only be inferred.
    Some(text.parse().map_or_else(|_| Size::Written(Rc::new(Length::inferred(text))), Size::Known))
}

fn ty(input: &mut In) -> Option<Ty> {
    let container = match input.word()? {
        "number" => return scalar(input).map(Ty::from),
        "tuple" => return input.list(ty).map(Ty::Tuple),
        "&" => return input.parse().and_then(|mutable| Some(ty(input)?.borrowed(mutable))),
        "struct" => return Some(Ty::Struct { id: input.parse()?, lifetimes: Vec::new() }),
        "bool" => return Some(Ty::Bool),
        "str" => return Some(Ty::Text),
        "string" => return Some(Ty::String),
        "ordering" => return Some(Ty::Ordering),
        "array" => Container::Array(size(input)?),
        "matrix" => Container::Matrix(size(input)?, size(input)?),
        "slice" => Container::Slice,
        "vec" => Container::Vec,
        "option" => Container::Option,
        _ => return Some(Ty::Error),
    };
    Some(ty(input)?.inside(container))
}

fn built_in_kind(name: &str) -> Option<catalogue::Kind> {
    catalogue::dimension(name)?.kind
}

fn scalar(input: &mut In) -> Option<Scalar> {
    let class = input
        .optional()
        .and_then(|name| INTEGERS.iter().find(|integer| **integer == name))
        .map_or(Class::Real, |name| Class::Integer(name));
    let (weight, name) =
        (input.optional().and_then(|weight| weight.parse().ok()), input.optional().map(Rc::from));
    let spelling = input.text()?;
    let spelling = (!spelling.is_empty()).then(|| spelling.into());
    let dim = dimension(input)?.into();
    let kind = match input.word()? {
        "built-in" => Kind::BuiltIn(built_in_kind(input.word()?)?),
        "implied" => Kind::Implied(built_in_kind(input.word()?)?),
        "custom" => Kind::Custom(input.word()?.into(), input.parse()?),
        _ => Kind::None,
    };
    let unit = match input.optional() {
        Some(scale) => Some(Rc::new(Unit {
            frame: Frame { scale: Scale::decode(scale)?, offset: rational(input)? },
            text: input.optional().map(str::to_owned),
        })),
        None => None,
    };
    Some(Scalar { class, dim, kind, weight, unit, name, spelling })
}

fn dimension(input: &mut In) -> Option<Dimension> {
    let factors = input.list(|input| Some((base(input)?, rational(input)?)))?;
    factors.into_iter().try_fold(Dimension::ONE, |product, (base, exponent)| {
        product.try_mul_pow(&base.into(), exponent).ok()
    })
}

fn base(input: &mut In) -> Option<Base> {
    let symbol = input.word()?;
    match input.optional() {
        Some(id) => Some(Base::custom(symbol, id.parse().ok()?)),
        None => {
            Base::SI.into_iter().chain([Base::INFORMATION]).find(|base| base.symbol() == symbol)
        }
    }
}

fn rational(input: &mut In) -> Option<Rational> {
    Rational::new(input.parse()?, input.parse()?).ok()
}
