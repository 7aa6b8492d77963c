//! Lanes cannot each leave a loop at a time of their own.

dimensia::physics! {
    #[generic]
    fn side(a: Area) -> Length {
        let mut x = 1[m];
        while abs(x^2 - a) > 1[mm^2] { x = (x + a / x) / 2; }
        x
    }
}

fn main() {}
