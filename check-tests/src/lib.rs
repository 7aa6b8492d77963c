//! Code for the crate check to judge. All of it compiles.
//!
//! A line that ends in `//~ Name` must get one finding, whose problem is that variant. No other
//! line may get any.

#![allow(unused, clippy::all, reason = "much of it is wrong on purpose")]

#[rustfmt::skip] mod aliases;
#[rustfmt::skip] mod bare;
#[rustfmt::skip] mod control;
#[rustfmt::skip] mod conversions;
#[rustfmt::skip] mod formulas;
#[rustfmt::skip] mod inference;
#[rustfmt::skip] mod libraries;
#[rustfmt::skip] mod matrices;
#[rustfmt::skip] mod messages;
#[rustfmt::skip] mod names;
#[rustfmt::skip] mod objects;
#[rustfmt::skip] mod outside;
#[rustfmt::skip] mod scaling;
#[rustfmt::skip] mod shapes;
#[rustfmt::skip] mod standard;
#[rustfmt::skip] mod temperatures;
#[rustfmt::skip] mod traits;
