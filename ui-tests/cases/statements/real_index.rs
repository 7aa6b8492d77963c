//! A length cannot pick an element: which one would depend on its unit.

dimensia::physics! {
    fn sample(table: &[Pressure], x: Length) -> Pressure { table[x as usize] }
}

fn main() {}
