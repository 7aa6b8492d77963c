//! Powers are written with `^`, not as in Python or Fortran.

dimensia::physics! {
    fn area(r: Length) -> Area { PI * r**2 }
}

fn main() {}
