//! Tokens, and the syntax tree that the parser makes of them.

mod ast;
mod build;
mod number;
mod print;
mod tokens;
mod tree;

pub use ast::*;
pub use build::named_type;
pub use number::{INTEGERS, Number, NumberError, NumberForm};
pub use print::{path_text, tokens_text, unquote};
pub use tokens::{Name, Span, Token, TokenKind, ident, is_keyword, read, to_stream, too_deep};
pub use tree::*;

/// How deep brackets, calls, powers and method chains may nest.
pub const MAX_NESTING: usize = 128;
