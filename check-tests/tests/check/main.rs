//! The crate check, on this package's own source and on packages made for the purpose.

mod library;
mod marked;
mod messages;
