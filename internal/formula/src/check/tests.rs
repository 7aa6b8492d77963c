use super::{Setting, check};
use crate::diagnostic::*;
use crate::diagnostic::{Diagnostic, ItemMistake, NumberMistake};

use crate::syntax;

/// The one error or warning in a block.
#[track_caller]
fn diagnostic(block: &str) -> Diagnostic {
    let tokens = syntax::read(block.parse().unwrap()).unwrap();
    let (source, mut found) = syntax::parse(&tokens);
    let setting = Setting { site: "test", descriptions: &[], is_attribute: false };
    found.extend(check(&source, &setting).diagnostics);
    assert_eq!(found.len(), 1, "{block}: {found:?}");
    found.remove(0)
}

#[track_caller]
fn mistake(block: &str) -> Mistake {
    match diagnostic(block).problem() {
        Problem::Mistake(mistake) => mistake.clone(),
        other => panic!("{block}: {other:?}"),
    }
}

macro_rules! gives {
    ($family:ident: $($block:literal => $pattern:pat,)*) => {$(
        let found = mistake($block);
        assert!(matches!(found, Mistake::$family($pattern)), "{}: {found:?}", $block);
    )*};
}

#[test]
fn numbers() {
    use NumberMistake::*;
    gives! { Number:
        "fn f(x: &[Length]) -> _ { -x }" => NotNumeric { is_container: true, .. },
        "fn f(x: bool) -> _ { -x }" => NotNumeric { is_container: false, .. },
        "fn f(x: [u8; 2]) -> _ { -x }" => VectorOfIntegers { .. },
        "fn f(x: [Area; 2]) -> _ { sqrt(x) }" => VectorForNumber { .. },
        "fn f(x: [Area; 2]) -> bool { x < x }" => VectorsCompared,
        "fn f(x: &[[1; 2]]) -> _ { x.iter().product() }" => ProductOfVectors { .. },
        "fn f(x: &[Mass]) -> _ { x.iter().product() }" => ProductWithDimension { .. },
        "fn f(x: 1) -> 1 { log(x) }" => LogWithoutBase,
        "fn f(t: Temperature) -> 1 { t / 1[degF] }" => ShiftedUnitAsFactor { interval: "delta_degF", .. },
    }
}

#[test]
fn places() {
    use PlaceMistake::*;
    gives! { Place:
        "fn f(x: Mass) -> Mass { *x }" => NotAReference { .. },
        "fn f(p: [Length; 3]) -> Length { p.z }" => NoSuchField { remedy: Some(Remedy::Index(2)), .. },
        "fn f(x: 1) -> Mass { x[kg] }" => NotIndexable { unit: Some(_), .. },
        "fn f(p: [Length; 3]) -> Length { p[3] }" => PastTheEnd { .. },
        "fn f(x: 1) { 2 * x = x; }" => NotAPlace { may_be_comparison: true, .. },
        "fn f(p: &[1]) { p[0] = 0.0; }" => BehindSharedReference { .. },
        "fn f(x: 1) { x = 0.0; }" => NotMutable { .. },
        "const P: [1; 1] = [2]; fn f() { P[0] = 0.0; }" => Constant { .. },
    }
}

#[test]
fn types() {
    use TypeMistake::*;
    gives! { Type:
        "fn f(x: _) {}" => Undecided { role: Role::Parameter, .. },
        "const X: _ = 0.0;" => Undecided { role: Role::Constant, .. },
        "fn f(x: Mass) { x }" => Shape { remedy: Some(ShapeRemedy::DeclareResult), .. },
        "fn f(x: &[1]) -> Vec<1> { x.iter().copied() }" => Shape { remedy: Some(ShapeRemedy::Collect), .. },
        "fn f(x: 1, n: u8) -> 1 { x * n }" => Class { conversion: Some(Conversion::Cast(_)), .. },
        "fn f(x: Mass) -> usize { x }" => Class { conversion: Some(Conversion::CountSteps(_)), .. },
        "fn f(t: Temperature in degF) -> Temperature { t + t }"
            => Weight { weights: Contrast { found: 2, wanted: 1, .. }, interval: "delta_degF" },
        "fn f(degF_max: Temperature) -> Temperature { -degF_max }" => Weight { interval: "delta_degC", .. },
    }
}

#[test]
fn units() {
    use UnitMistake::*;
    gives! { Unit:
        "unit cubit = 45[cm]; const X: Length = 2[cubbit];" => Unknown { advice: Some(UnitAdvice::Nearest(_)), .. },
        "fn f(kv: _ in rpm/V) {}" => RevolutionsInCompound { .. },
        "fn f(x: Rate in rpm) {}" => RevolutionsOfNeither { .. },
        "fn f(t: Time) -> 1 { t * 9[rpm] }" => RevolutionsUndecided { .. },
        "fn f(x: Force in lb) {}" => WrongDimension { advice: UnitAdvice::Force(_), .. },
        "fn f<D>(x: D in m) {}" => WrongDimension { advice: UnitAdvice::NoneForGeneric, .. },
        "fn f(x: AngularVelocity in Hz) {}" => WrongKind { differ_by_a_turn: true, .. },
        "fn f(x: Frequency in Bq) {}" => WrongKind { differ_by_a_turn: false, .. },
        "fn f(x: Temperature in delta_degF) {}" => IntervalForPoint { .. },
    }
}

#[test]
fn grammar() {
    use SyntaxMistake::*;
    gives! { Syntax:
        "fn f(a: 1) -> bool { 0 < a < 1 }" => ChainedComparison,
        "fn f(a: Length) -> Area { a ** 2 }" => DoubleStar { power: Some(_) },
        "fn f() -> Mass { 3kg }" => MissingOperator { may_be_unit: true, .. },
        "fn f() -> 1 { 1e999 }" => Literal(LiteralMistake::OutOfRange(_)),
        "const C: _ = 4[J/kg*K];" => AmbiguousUnit,
        "fn f(x: _ in %) {}" => Unexpected { expected: Expected::UnitForPercent, .. },
        "cnost C: 1 = 2;" => Unexpected { expected: Expected::Item { .. }, found: Some(_) },
    }
}

#[test]
fn names() {
    use NameMistake::*;
    gives! { Name:
        "fn f(t: Temperature) -> Energy { k_B * t }" => UnknownValue { is_physical_constant: true, .. },
        "fn f(x: 1) -> 1 { sqtr(x) }" => UnknownFunction { nearest: Some(_), .. },
        "fn f(x: &[Mass]) -> Mass { x.sum() }" => UnknownMethod { advice: MethodAdvice::Iterate, .. },
        "fn f(x: kg) {}" => UnknownDimension { advice: DimensionAdvice::UnitOf("Mass"), .. },
        "fn f(a: 1, b: 1) -> 1 { a(b + 1) }" => ValueAsFunction { .. },
    }
}

#[test]
fn items() {
    use ItemMistake::*;
    gives! { Item:
        "fn f() {} fn f() {}" => DefinedTwice { .. },
        "const A: 1 = A;" => Circular { .. },
        "unit warm = 21[degC];" => Unfit { reason: self::Unfit::PointOnScale, purpose: Purpose::Unit, .. },
        "unit rod: Length;" => NotABase { .. },
    }
}

#[test]
fn bodies() {
    use BodyMistake::*;
    gives! { Body:
        "fn f(x: 1) -> 1 { exp(x, x) }" => Arity { wanted: 1, found: 2, parameters: None, .. },
        "fn f(x: 1) -> 1 { 2 * x; }" => DiscardedBySemicolon,
        "fn f() { break; }" => OutsideLoop,
        "law l(a: Mass, b: Mass) { a = b }" => NotARelation { sides: Some(_) },
    }
}

#[test]
fn vectors_and_groups() {
    gives! { Vector:
        "fn f(a: [Length; 2]) -> _ { a * a }" => VectorMistake::TwoVectors,
        "fn f(a: [Length; 2]) -> _ { cross(a, a) }" => VectorMistake::Operand { need: Need::ThreeComponents, .. },
    }
    gives! { Pi:
        "pi p(a: Length, b: Length) { expect 2; }" => PiMistake::Count { rank: 1, expected: 2, .. },
    }
}

#[test]
fn a_mismatch_carries_its_context_and_repair() {
    let found = diagnostic("fn f(m: Mass, v: Velocity) -> Energy { m * v / 2 }");
    let context = &found.as_mismatch().unwrap().context;
    assert!(matches!(context, Context::Declared(Subject::Result(_))), "{context:?}");
    let advice = found.advice();
    assert!(
        matches!(advice, [Advice::Repair(Repair { slip: Slip::WrongPower(_), .. }), ..]),
        "{advice:?}"
    );
}

#[test]
fn trying_repairs_leaves_nothing_in_the_program() {
    let block = "fn f(m: Mass, h: Length) -> Energy { const HALF: 1 = 0.5; HALF * m * h }";
    let tokens = syntax::read(block.parse().unwrap()).unwrap();
    let setting = Setting { site: "test", descriptions: &[], is_attribute: false };
    let checked = check(&syntax::parse(&tokens).0, &setting);
    // The repair that was tried, and is offered, is `si::g_0`.
    assert!(matches!(checked.diagnostics[0].advice(), [Advice::Repair(_), ..]));
    assert_eq!(checked.program.consts.len(), 1);
    assert!(checked.program.built_ins.is_empty());
}

#[test]
fn a_constant_does_not_mistake_an_outer_variable_for_its_own() {
    gives! { Body:
        "fn f(x: 1) -> 1 { const K: 1 = { let y = 2.0; x * y }; K }" => BodyMistake::VariableInConstant { .. },
    }
}
