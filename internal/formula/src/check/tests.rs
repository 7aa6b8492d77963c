use super::{Setting, check};
use crate::diagnostic::*;
use crate::syntax;

/// The one mistake in a block.
#[track_caller]
fn mistake(block: &str) -> Mistake {
    let tokens = syntax::read(block.parse().unwrap()).unwrap();
    let (source, _) = syntax::parse(&tokens);
    let setting = Setting { site: "test", descriptions: &[], is_attribute: false };
    match &check(&source, &setting).diagnostics[..] {
        [only] => only.as_mistake().unwrap_or_else(|| panic!("{block}: {only:?}")).clone(),
        all => panic!("{block}: {all:?}"),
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
