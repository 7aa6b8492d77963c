//! The dimensia language as an ordinary library.
