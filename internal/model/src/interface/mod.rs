//! The description of an item that a `use` carries from one block to another.
//!
//! It is a string that holds everything needed to check and differentiate a use of the item: its
//! resolved types, the structs that they mention with their methods, and its graph.

mod reader;
mod writer;

pub use reader::import;
pub use writer::{Bodies, export};

/// Changes whenever the format does.
const VERSION: &str = "dimensia-3";
