//! Definitions to their description.

use dimensia_units::{Base, Dimension, Rational, Scale};

use super::VERSION;
use crate::diagnostic::{Cause, Obstacle};
use crate::model::{
    Class, ConstId, Container, Definition, Dependence, FunctionId, Kind, Member, OwnerId,
    Parameter, Program, Scalar, Size, System, Ty,
};
use crate::wire::Out;

/// What only the back end knows of an item. A graph is encoded, or else the reason that there is
/// none.
pub trait Bodies {
    fn function_graph(&self, index: FunctionId) -> Result<String, Obstacle>;
    fn constant_graph(&self, index: ConstId) -> Result<String, Obstacle>;
    /// The number that Rust holds, for a constant that is one.
    fn constant_number(&self, index: ConstId) -> Option<f64>;
}

/// The description of all that one name stands for.
pub fn export(program: &Program, bodies: &dyn Bodies, definitions: &[&Definition]) -> String {
    let mut writer = Writer { program, bodies, out: Out::default(), owners: Vec::new() };
    writer.out.word(VERSION).word(definitions.len());
    definitions.iter().for_each(|definition| writer.definition(definition));
    let mut next = 0;
    while let Some(&owner) = writer.owners.get(next) {
        writer.owner(owner);
        next += 1;
    }
    writer.out.0
}

struct Writer<'l> {
    program: &'l Program,
    bodies: &'l dyn Bodies,
    out: Out,
    /// The structs and modules mentioned, which are described at the end.
    owners: Vec<OwnerId>,
}

impl Writer<'_> {
    fn mention(&mut self, tag: &str, id: OwnerId) {
        self.out.word(tag).word(id);
        if !self.owners.contains(&id) {
            self.owners.push(id);
        }
    }

    fn owner(&mut self, id: OwnerId) {
        let program = self.program;
        let found = program.structs.get(&id);
        self.out.word(id).optional(found.map(|found| &found.name));
        if let Some(found) = found {
            self.out.word(found.is_tuple).word(found.derives_default);
            self.parameters(&found.fields);
            let fields = (0..found.fields.len()).map(|index| Member { owner: Some(id), index });
            self.members(&fields.filter(|&f| !program.is_public_field(f)).collect::<Vec<_>>());
        }
        let members: Vec<_> =
            program.members.iter().filter(|((owner, _), _)| *owner == id).collect();
        self.out.word(members.len());
        for ((_, name), definition) in members {
            self.out.word(name);
            self.definition(definition);
        }
    }

    fn definition(&mut self, definition: &Definition) {
        let program = self.program;
        match definition {
            Definition::Function(index) => {
                let function = &program.functions[*index];
                let is_generic = function.header.attributes.generic.is_some();
                self.out.word("fn");
                self.dependence(program.dependence(*index));
                self.out
                    .word(function.is_law)
                    .word(is_generic)
                    .word(function.pins_units)
                    .word(function.has_sentinel)
                    .word(function.is_const)
                    .word(function.generics.len());
                function.generics.iter().for_each(|base| self.base(base));
                function
                    .const_generics
                    .iter()
                    .fold(self.out.word(function.const_generics.len()), Out::word);
                self.parameters(&function.parameters);
                self.ty(&function.result);
                self.system(&function.system);
                self.graph(self.bodies.function_graph(*index));
            }
            Definition::Const(index) => {
                let constant = &program.consts[*index];
                let number = constant.number.or_else(|| self.bodies.constant_number(*index));
                self.out
                    .word("const")
                    .word(program.is_public_constant(*index))
                    .optional(number.map(f64::to_bits))
                    .optional(constant.exact.as_ref().map(|exact| exact.negative));
                if let Some(exact) = &constant.exact {
                    self.out
                        .word(exact.rounded)
                        .optional(exact.magnitude.as_ref().map(Scale::encode));
                }
                self.ty(&constant.ty);
                self.graph(self.bodies.constant_graph(*index));
            }
            Definition::Dimension(scalar, coherent) => {
                self.out.word("dimension").optional(coherent.as_ref());
                self.scalar(scalar);
            }
            Definition::Unit(unit) => {
                self.out
                    .word("unit")
                    .word(unit.scale.encode())
                    .word(unit.interval)
                    .word(unit.angle)
                    .optional(unit.kind.map(|kind| kind.name()));
                self.dimension(&unit.dimension);
            }
            Definition::System(system) => {
                self.out.word("system");
                self.system(system);
            }
            Definition::Struct(id) => self.mention("struct", *id),
            Definition::Module(id) => self.mention("module", *id),
            Definition::Broken => _ = self.out.word("broken"),
        }
    }

    fn dependence(&mut self, dependence: &Dependence) {
        self.out.word(dependence.parts.len());
        for (parameter, path) in &dependence.parts {
            self.out.word(parameter);
            self.members(path);
        }
        self.members(&dependence.fields.iter().copied().collect::<Vec<_>>());
        self.out.word(dependence.constants.len());
        for constant in &dependence.constants {
            self.out.text(&constant.name).word(constant.is_public);
            self.scalar(&constant.scalar);
            self.members(&constant.behind);
        }
        self.out.word(dependence.obstacle.iter().count());
        dependence.obstacle.iter().fold(&mut self.out, |out, obstacle| out.text(obstacle));
    }

    fn members(&mut self, members: &[Member]) {
        self.out.word(members.len());
        for member in members {
            self.out.optional(member.owner).word(member.index);
        }
    }

    fn graph(&mut self, encoded: Result<String, Obstacle>) {
        match encoded {
            Ok(encoded) => self.out.word(true).text(&encoded),
            Err(Obstacle::Reported) => self.out.word(false).word('-').word('-'),
            Err(Obstacle::Body { callee, cause }) => {
                self.out.word(false).optional(callee).word(cause.encode())
            }
            Err(_) => self.out.word(false).word('-').word(Cause::NotImportable.encode()),
        };
    }

    fn system(&mut self, system: &System) {
        self.out.word(&system.name).word(system.is_built_in).word(system.units.len());
        for (dimension, scale) in &system.units {
            self.dimension(dimension);
            self.out.word(scale.encode());
        }
    }

    fn parameters(&mut self, parameters: &[Parameter]) {
        self.out.word(parameters.len());
        for parameter in parameters {
            self.out.text(&parameter.name);
            self.ty(&parameter.ty);
        }
    }

    fn ty(&mut self, ty: &Ty) {
        match ty {
            Ty::Number(scalar) => {
                self.out.word("number");
                self.scalar(scalar);
            }
            Ty::Tuple(parts) => {
                self.out.word("tuple").word(parts.len());
                parts.iter().for_each(|part| self.ty(part));
            }
            Ty::Of(container, element) => {
                let (tag, sizes): (&str, Vec<&Size>) = match container {
                    Container::Array(size) => ("array", vec![size]),
                    Container::Matrix(rows, columns) => ("matrix", vec![rows, columns]),
                    Container::Slice => ("slice", Vec::new()),
                    Container::Vec => ("vec", Vec::new()),
                    Container::Option | Container::Iterator => ("option", Vec::new()),
                };
                sizes.iter().fold(self.out.word(tag), |out, size| out.text(&size.to_string()));
                self.ty(element);
            }
            Ty::Reference { mutable, target, .. } => {
                self.out.word("&").word(mutable);
                self.ty(target);
            }
            Ty::Struct { id, .. } => self.mention("struct", *id),
            Ty::Bool => _ = self.out.word("bool"),
            Ty::Text => _ = self.out.word("str"),
            Ty::String => _ = self.out.word("string"),
            Ty::Ordering => _ = self.out.word("ordering"),
            Ty::Error | Ty::Never | Ty::Unknown(_) | Ty::Closure(..) => _ = self.out.word("error"),
        }
    }

    fn scalar(&mut self, scalar: &Scalar) {
        let integer = if let Class::Integer(name) = scalar.class { Some(name) } else { None };
        self.out.optional(integer).optional(scalar.weight).optional(scalar.name.as_ref());
        self.out.text(scalar.spelling.as_deref().unwrap_or_default());
        self.dimension(&scalar.dim.known);
        match &scalar.kind {
            Kind::BuiltIn(kind) => self.out.word("built-in").word(kind.name()),
            Kind::Implied(kind) => self.out.word("implied").word(kind.name()),
            Kind::Custom(name, id) => self.out.word("custom").word(name).word(id),
            Kind::None | Kind::Unknown(_) => self.out.word('-'),
        };
        self.out.optional(scalar.unit.as_ref().map(|unit| unit.frame.scale.encode()));
        if let Some(unit) = &scalar.unit {
            self.rational(unit.frame.offset);
            self.out.optional(unit.text.as_ref());
        }
    }

    fn dimension(&mut self, dimension: &Dimension) {
        self.out.word(dimension.factors().count());
        for (base, exponent) in dimension.factors() {
            self.base(base);
            self.rational(exponent);
        }
    }

    fn base(&mut self, base: &Base) {
        self.out.word(base.symbol()).optional(base.custom_id());
    }

    fn rational(&mut self, value: Rational) {
        self.out.word(value.numerator()).word(value.denominator());
    }
}
