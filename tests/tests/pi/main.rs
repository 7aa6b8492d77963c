//! Pi analysis as a user of `dimensia` meets it.

mod item;
mod reference;
