//! A block cannot know what a `*` would bring in.

dimensia::physics! {
    use crate::mechanics::*;
}

fn main() {}
