//! Expansion of `macro_rules!`, without backtracking, as rustc does it.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use rustc_hash::{FxHashMap, FxHashSet};
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};

use crate::ids::Id;
use crate::items::Primitive;
use crate::walk::CrateId;
use crate::walk::tokens::{ROUND, is_punct, plain};

/// Of one expansion.
const MAX_TOKENS: usize = 200_000;
/// With a crate's number after it, what `$crate` becomes.
const OWN_CRATE: &str = "__crate_";

/// Part of a matcher or a template.
enum Piece {
    Token(TokenTree),
    Group(Group, Vec<Piece>),
    /// `$name`, and in a matcher the kind of its fragment.
    Variable(Ident, String),
    Repeat {
        pieces: Vec<Piece>,
        separator: Vec<TokenTree>,
        operator: char,
    },
}

#[derive(Clone)]
enum Capture {
    One(TokenStream),
    Many(Vec<Capture>),
}

type Captures = FxHashMap<String, Capture>;

/// The crate that `name` stands for, if it came from a `$crate`.
pub fn dollar_crate(name: &str) -> Option<CrateId> {
    name.strip_prefix(OWN_CRATE)?.parse().ok().map(CrateId::new)
}

/// The template of the first of `rules` that matches `arguments`, filled in.
pub fn expand(rules: TokenStream, arguments: TokenStream, krate: CrateId) -> Option<TokenStream> {
    let mut groups = rules.into_iter().filter_map(|token| match token {
        TokenTree::Group(group) => Some(group.stream()),
        _ => None,
    });
    while let Some((matcher, template)) = groups.next().zip(groups.next()) {
        let mut captures = Captures::default();
        let matcher = pieces(matcher, true);
        if match_all(&matcher, arguments.clone(), &mut captures).is_ok() {
            let rounds = rounds(&template, &arguments);
            let mut writer =
                Writer { captures, rounds, indices: Vec::new(), krate, budget: MAX_TOKENS };
            return writer.write(&pieces(template, false));
        }
    }
    None
}

/// The names that an earlier round of this template has handed on in `arguments`, and how many
/// rounds that has been. Each round's is a variable of its own.
fn rounds(template: &TokenStream, arguments: &TokenStream) -> FxHashMap<String, usize> {
    let (mut rounds, mut given, mut written) = (FxHashMap::default(), Vec::new(), Vec::new());
    add_words(arguments, &mut given);
    add_words(template, &mut written);
    let written: FxHashSet<_> = written.iter().map(|word| word.span().byte_range()).collect();
    for word in given.iter().filter(|word| written.contains(&word.span().byte_range())) {
        let text = word.to_string();
        let is_variable = text.starts_with(|first: char| first.is_lowercase())
            && syn::parse2::<Ident>(TokenTree::Ident(word.clone()).into()).is_ok();
        if is_variable && !text.starts_with("r#") {
            let earlier = text.split_once(ROUND).and_then(|(_, round)| round.parse().ok());
            let round = rounds.entry(plain(word)).or_insert(0);
            *round = (earlier.unwrap_or(0) + 1).max(*round);
        }
    }
    rounds
}

fn add_words(tokens: &TokenStream, words: &mut Vec<Ident>) {
    for token in tokens.clone() {
        match token {
            TokenTree::Ident(word) => words.push(word),
            TokenTree::Group(group) => add_words(&group.stream(), words),
            _ => {}
        }
    }
}

fn pieces(stream: TokenStream, is_matcher: bool) -> Vec<Piece> {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let (mut found, mut rest) = (Vec::new(), &tokens[..]);
    while let [first, later @ ..] = rest {
        let is_dollar = is_punct(first, '$');
        let (piece, taken) = match (first, later) {
            (_, [TokenTree::Ident(name), _, TokenTree::Ident(kind), ..])
                if is_dollar && is_matcher =>
            {
                (Piece::Variable(name.clone(), kind.to_string()), 4)
            }
            (_, [TokenTree::Ident(name), ..]) if is_dollar => {
                (Piece::Variable(name.clone(), String::new()), 2)
            }
            (_, [TokenTree::Group(body), after @ ..]) if is_dollar && !after.is_empty() => {
                let length = separator_length(after);
                let operator = after[length].to_string().chars().next().unwrap_or('*');
                let (pieces, separator) =
                    (pieces(body.stream(), is_matcher), after[..length].to_vec());
                (Piece::Repeat { pieces, separator, operator }, length + 3)
            }
            (TokenTree::Group(group), _) => {
                (Piece::Group(group.clone(), pieces(group.stream(), is_matcher)), 1)
            }
            _ => (Piece::Token(first.clone()), 1),
        };
        found.push(piece);
        rest = &rest[taken..];
    }
    found
}

/// How many of the tokens after a `$(..)` stand before its `*`, `+` or `?`.
fn separator_length(tokens: &[TokenTree]) -> usize {
    let is_operator = |token: &TokenTree| ['*', '+', '?'].iter().any(|&c| is_punct(token, c));
    match tokens {
        // As in `$(..)+*`, which is a sum.
        [TokenTree::Punct(first), second, ..]
            if first.spacing() == Spacing::Joint
                && first.as_char() != '?'
                && is_operator(second) =>
        {
            1
        }
        _ => tokens.iter().take(4).position(is_operator).unwrap_or(0),
    }
}

fn match_all(pieces: &[Piece], tokens: TokenStream, captures: &mut Captures) -> syn::Result<()> {
    (|input: ParseStream| match_each(pieces, input, captures)).parse2(tokens)
}

fn match_each(pieces: &[Piece], input: ParseStream, captures: &mut Captures) -> syn::Result<()> {
    for piece in pieces {
        match piece {
            Piece::Token(token) => match_token(token, input)?,
            Piece::Group(wanted, inner) => match input.parse()? {
                TokenTree::Group(found) if found.delimiter() == wanted.delimiter() => {
                    match_all(inner, found.stream(), captures)?;
                }
                _ => return Err(input.error("no match")),
            },
            Piece::Variable(name, kind) => {
                captures.insert(name.to_string(), Capture::One(fragment(kind, input)?));
            }
            Piece::Repeat { pieces, separator, operator } => {
                let rounds = match_repeat(pieces, separator, *operator, input);
                if rounds.is_empty() && *operator == '+' {
                    return Err(input.error("no match"));
                }
                for name in variables(pieces) {
                    let each = rounds.iter().filter_map(|round| round.get(&name).cloned());
                    captures.insert(name.clone(), Capture::Many(each.collect()));
                }
            }
        }
    }
    Ok(())
}

fn match_repeat(
    pieces: &[Piece],
    separator: &[TokenTree],
    operator: char,
    input: ParseStream,
) -> Vec<Captures> {
    let mut rounds = Vec::new();
    while !input.is_empty() && (operator != '?' || rounds.is_empty()) {
        let (ahead, mut round) = (input.fork(), Captures::default());
        let separator = if rounds.is_empty() { &[] } else { separator };
        let is_separated = separator.iter().all(|token| match_token(token, &ahead).is_ok());
        let is_matched = is_separated && match_each(pieces, &ahead, &mut round).is_ok();
        if !is_matched || ahead.cursor() == input.cursor() {
            break;
        }
        input.advance_to(&ahead);
        rounds.push(round);
    }
    rounds
}

fn match_token(wanted: &TokenTree, input: ParseStream) -> syn::Result<()> {
    let is_same = match (wanted, input.parse()?) {
        (TokenTree::Punct(a), TokenTree::Punct(b)) => a.as_char() == b.as_char(),
        (TokenTree::Ident(a), TokenTree::Ident(b)) => *a == b || plain(a) == plain(&b),
        (TokenTree::Literal(a), TokenTree::Literal(b)) => a.to_string() == b.to_string(),
        _ => false,
    };
    if is_same { Ok(()) } else { Err(input.error("no match")) }
}

/// Takes a fragment of this kind. An expression or a type is kept whole by invisible brackets.
fn fragment(kind: &str, input: ParseStream) -> syn::Result<TokenStream> {
    let mut cursor = input.cursor();
    match kind {
        "expr" | "expr_2021" => drop(input.parse::<syn::Expr>()?),
        "ty" => drop(input.parse::<syn::Type>()?),
        "ident" => drop(input.call(<Ident as syn::ext::IdentExt>::parse_any)?),
        "literal" => drop(input.parse::<syn::Lit>()?),
        "path" => drop(input.parse::<syn::Path>()?),
        "pat" => drop(input.call(syn::Pat::parse_multi_with_leading_vert)?),
        "pat_param" => drop(input.call(syn::Pat::parse_single)?),
        "block" => drop(input.parse::<syn::Block>()?),
        "item" => drop(input.parse::<syn::Item>()?),
        "meta" => drop(input.parse::<syn::Meta>()?),
        "vis" => drop(input.parse::<syn::Visibility>()?),
        "lifetime" => drop(input.parse::<syn::Lifetime>()?),
        "stmt" => {
            while !input.is_empty() && !input.peek(syn::Token![;]) && !input.peek(syn::Token![,]) {
                input.parse::<TokenTree>()?;
            }
        }
        "tt" => token(input)?,
        _ => return Err(input.error("no such fragment")),
    }
    let mut tokens = Vec::new();
    while cursor < input.cursor()
        && let Some((token, rest)) = cursor.token_tree()
    {
        tokens.push(token);
        cursor = rest;
    }
    if !matches!(kind, "expr" | "expr_2021" | "ty") || tokens.len() < 2 {
        return Ok(tokens.into_iter().collect());
    }
    let span = tokens[0].span().join(tokens[tokens.len() - 1].span()).unwrap_or(tokens[0].span());
    let mut group = Group::new(Delimiter::None, tokens.into_iter().collect());
    group.set_span(span);
    Ok(TokenTree::Group(group).into())
}

/// Takes what rustc counts as one token, which may be several here.
fn token(input: ParseStream) -> syn::Result<()> {
    const JOINED: &str = "+= -= *= /= %= ^= &= |= == != <= >= && || << >> <<= >>= :: -> => .. ..=";
    let TokenTree::Punct(mut last) = input.parse()? else { return Ok(()) };
    if last.as_char() == '\'' {
        return input.parse::<TokenTree>().map(drop);
    }
    let mut text = last.to_string();
    while last.spacing() == Spacing::Joint
        && let Some((next, _)) = input.cursor().punct()
    {
        text.push(next.as_char());
        if !JOINED.split(' ').any(|joined| joined == text) {
            break;
        }
        last = input.parse()?;
    }
    Ok(())
}

fn variables(pieces: &[Piece]) -> Vec<String> {
    let mut names = Vec::new();
    for piece in pieces {
        match piece {
            Piece::Token(_) => {}
            Piece::Variable(name, _) => names.push(name.to_string()),
            Piece::Group(_, pieces) | Piece::Repeat { pieces, .. } => {
                names.extend(variables(pieces))
            }
        }
    }
    names
}

struct Writer {
    captures: Captures,
    rounds: FxHashMap<String, usize>,
    /// The round of each repetition that is being written.
    indices: Vec<usize>,
    krate: CrateId,
    budget: usize,
}

impl Writer {
    fn capture(&self, name: &str) -> Option<&Capture> {
        let mut capture = self.captures.get(name)?;
        for &index in &self.indices {
            if let Capture::Many(rounds) = capture {
                capture = rounds.get(index)?;
            }
        }
        Some(capture)
    }

    fn write(&mut self, pieces: &[Piece]) -> Option<TokenStream> {
        let mut out = TokenStream::new();
        for (position, piece) in pieces.iter().enumerate() {
            self.budget = self.budget.checked_sub(1)?;
            match piece {
                Piece::Token(TokenTree::Ident(word)) if !self.rounds.is_empty() => {
                    let renamed = self
                        .rounds
                        .get(&word.to_string())
                        .map(|round| Ident::new(&format!("{word}{ROUND}{round}"), word.span()));
                    out.extend([TokenTree::Ident(renamed.unwrap_or_else(|| word.clone()))]);
                }
                Piece::Token(token) => out.extend([token.clone()]),
                Piece::Group(written, inner) => {
                    let mut group = Group::new(written.delimiter(), self.write(inner)?);
                    group.set_span(written.span());
                    out.extend([TokenTree::Group(group)]);
                }
                Piece::Variable(name, _) if name == "crate" => {
                    let text = format!("{OWN_CRATE}{}", self.krate.index());
                    out.extend([TokenTree::Ident(Ident::new(&text, name.span()))]);
                }
                Piece::Variable(name, _) => match self.capture(&name.to_string()).cloned() {
                    Some(Capture::One(tokens)) => {
                        self.budget = self.budget.checked_sub(size(&tokens))?;
                        if is_cast_before_less(pieces, position)
                            && Primitive::named(&tokens.to_string()).is_some()
                        {
                            out.extend(quote::quote_spanned!(name.span()=> (#tokens)));
                        } else {
                            out.extend(tokens);
                        }
                    }
                    Some(Capture::Many(_)) => return None,
                    // A variable of a macro that this one defines.
                    None => out.extend(quote::quote!($ #name)),
                },
                Piece::Repeat { pieces, separator, .. } => {
                    let rounds =
                        variables(pieces).iter().find_map(|name| match self.capture(name) {
                            Some(Capture::Many(rounds)) => Some(rounds.len()),
                            _ => None,
                        });
                    for round in 0..rounds? {
                        if round > 0 {
                            out.extend(separator.iter().map(alone(separator)));
                        }
                        self.indices.push(round);
                        out.extend(self.write(pieces)?);
                        self.indices.pop();
                    }
                }
            }
        }
        Some(out)
    }
}

/// In `x as $ty << n`, the `<` starts no arguments, but only brackets can tell syn so.
/// In `<T as $Trait<U>>` it does.
fn is_cast_before_less(pieces: &[Piece], position: usize) -> bool {
    matches!(
        position.checked_sub(1).and_then(|before| pieces.get(before..position + 2)),
        Some([Piece::Token(TokenTree::Ident(word)), _, Piece::Token(TokenTree::Punct(sign))])
            if word == "as" && sign.as_char() == '<'
    )
}

/// A separator was joined to its `*`, and must not join what follows it now.
fn alone(separator: &[TokenTree]) -> impl Fn(&TokenTree) -> TokenTree {
    move |token| match token {
        TokenTree::Punct(punct) if std::ptr::eq(token, &separator[separator.len() - 1]) => {
            let mut single = proc_macro2::Punct::new(punct.as_char(), Spacing::Alone);
            single.set_span(punct.span());
            single.into()
        }
        other => other.clone(),
    }
}

fn size(tokens: &TokenStream) -> usize {
    let each = tokens.clone().into_iter().map(|token| match token {
        TokenTree::Group(group) => 1 + size(&group.stream()),
        _ => 1,
    });
    each.sum()
}
