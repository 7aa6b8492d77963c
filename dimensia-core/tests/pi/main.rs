//! The Pi analysis at run time.

mod clauses;
mod known;
mod properties;
mod similitude;
mod steps;
mod support;
mod textbook;
