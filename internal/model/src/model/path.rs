//! How a block names an item.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::syntax::Name;

#[derive(Clone, Debug)]
pub enum Path {
    Own(Name),
    /// As its `use` line has it.
    Imported(TokenStream),
    /// In a struct or a `pi` module.
    Member(Box<Path>, Name),
    /// A member of an imported struct that is itself not imported, and so is reached as a method.
    Unnamed,
}

impl Path {
    pub fn member(&self, name: &Name) -> Self {
        Self::Member(Box::new(self.clone()), name.clone())
    }
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Own(name) => name.ident().to_tokens(tokens),
            Self::Imported(path) => path.to_tokens(tokens),
            Self::Member(owner, name) => {
                let name = name.ident();
                tokens.extend(quote!(#owner::#name));
            }
            Self::Unnamed => {}
        }
    }
}
