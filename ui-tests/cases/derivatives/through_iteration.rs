//! The number of Newton steps is not known, so there is no closed form to follow.

dimensia::physics! {
    fn side(a: Area) -> Length {
        let mut x = 1[m];
        while abs(x^2 - a) > 1[mm^2] { x = (x + a / x) / 2; }
        x
    }
    fn slope(a: Area) -> 1 / Length { diff(side(a), a) }
}

fn main() {}
