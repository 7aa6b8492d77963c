//! Every kind of function calls every other, wherever a call can stand.

use dimensia_tests::assert_close;

/// Each callee gives `2 x + 1 m`, and works in other units than its callers.
macro_rules! callee {
    ($name:ident $(#[$attribute:ident])*) => {
        dimensia::physics! {
            $(#[$attribute])*
            pub fn $name(x: Length in ft) -> Length in cm { 2 * x + 1[m] }
        }
    };
}

callee!(plain);
callee!(generic #[generic]);
callee!(fast #[fast]);
callee!(batched #[batch] #[fast] #[generic]);

/// A `while` keeps the body from being one graph.
macro_rules! callers {
    ($($test:ident: $(#[$attribute:ident])* { $($declaration:tt)* } $g:ident;)*) => {$(
        #[test]
        fn $test() {
            dimensia::physics! {
                $($declaration)*

                $(#[$attribute])*
                fn places(x: Length, y: Length, rounds: u8) -> [Length; 7] {
                    let (mut all, mut i) = ([x; 7], 0);
                    while i < rounds {
                        all = [
                            $g(x),
                            if x > y { $g(x) } else { y },
                            diff(x * $g(x), x),
                            diff(if x > y { x * $g(y) } else { x * x }, x),
                            diff(if x > $g(y) { x * y } else { x * x }, x),
                            diff(if $g(y) > 3[m] { x * y } else { x * x }, x),
                            if x > y { diff(abs(x - y) * $g(y), x) } else { x },
                        ];
                        i += 1;
                    }
                    all
                }
            }
            for (x, y, expected) in [
                (7.0_f64, 2.0, [15.0, 15.0, 29.0, 5.0, 2.0, 2.0, 5.0]),
                (0.25, 0.5, [1.5, 0.5, 2.0, 0.5, 0.5, 0.5, 0.25]),
            ] {
                for (found, expected) in places(x, y, 1).into_iter().zip(expected) {
                    assert_close(found, expected, 1e-12);
                }
            }
        }
    )*};
}

callers! {
    generic_calls_plain: #[generic] { fn g(x: Length in ft) -> Length { 2 * x + 1[m] } } g;
    generic_calls_fast: #[generic] { #[fast] fn g(x: Length in ft) -> Length { 2 * x + 1[m] } } g;
    generic_calls_imported_plain: #[generic] { use crate::callees::plain; } plain;
    generic_calls_imported_generic: #[generic] { use crate::callees::generic; } generic;
    generic_calls_imported_fast: #[generic] { use crate::callees::fast; } fast;
    generic_calls_imported_batch: #[generic] { use crate::callees::batched; } batched;
    fast_generic_calls_plain: #[fast] #[generic] { use crate::callees::plain; } plain;
    fast_calls_generic: #[fast] { use crate::callees::generic; } generic;
    plain_calls_batch: { use crate::callees::batched; } batched;
}

dimensia::physics! {
    use self::{fast, generic, plain};

    const GAP: Length = unchecked!(Length, 0.25);

    fn is_long(x: Length) -> bool { x > 1[m] }

    fn marks(x: Length) -> u8 { if x > 1[m] { 3 } else { 2 } }

    fn stack(mut layers: u8) -> Length {
        let mut height = 0[m];
        while layers > 0 { height += 50[cm]; layers -= 1; }
        height
    }

    #[generic]
    fn others(x: Length, rounds: u8) -> [Length; 4] {
        let (mut all, mut i) = ([x; 4], 0);
        while i < rounds {
            all = [if is_long(x) { x } else { -x }, marks(x) as f64 * x, stack(rounds) + x, x + GAP];
            i += 1;
        }
        all
    }

    #[batch]
    #[generic]
    fn all_three(x: Length) -> Length { diff(x * (plain(x) + generic(x) + fast(x)), x) }
}

#[test]
fn generic_calls_what_gives_a_bool_or_a_count_or_takes_no_real() {
    assert_eq!(others(2.0_f32, 3), [2.0, 6.0, 3.5, 2.25]);
    assert_eq!(others(0.5_f64, 1), [-0.5, 1.0, 1.0, 0.75]);
}

#[test]
fn a_batch_calls_every_kind() {
    let mut out = [0.0_f32; 2];
    all_three_batch(&mut out, [1.0, 2.0]).unwrap();
    assert_close(out[0].into(), 15.0, 1e-6);
    assert_close(out[1].into(), 27.0, 1e-6);
}
