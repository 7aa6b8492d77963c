//! What rust-analyzer needs of an expansion: each name at its own span, also beside a mistake.

use proc_macro2::{TokenStream, TokenTree};

const MARKER: &str = "Marker";

const BLOCK: &str = "
    unit fathom = 6[ft];
    const TIDE: Length = 2[fathom];
    const SPRING: Length = TIDE * 1.5;
    struct Buoy { draught: Length in fathom, heave: [Velocity; 3] }
    impl Buoy { fn depth(&self) -> Length { self.draught + TIDE } }
    #[fast]
    fn swell(buoy: &Buoy, Hs: Length) -> Length {
        let fixed = SPRING / 2;
        diff(Hs^2, Hs) + buoy.depth() + fixed
    }
    fn deepest(buoys: &[Buoy], sill: Length) -> Length {
        let mut best = sill;
        for each in buoys { best = best.max(swell(each, sill)); }
        let sum: Length = buoys.iter().map(|one| one.draught).sum();
        best + sum
    }";

const NAMES: [&str; 17] = [
    "fathom", "TIDE", "SPRING", "draught", "heave", "depth", "swell", "buoy", "Hs", "fixed",
    "buoys", "sill", "best", "each", "one", "max", "Buoy",
];

/// A token or bracket, and its line and column if it has a place in the source.
type Leaf = (String, Option<(usize, usize)>);

fn flatten(tokens: TokenStream, leaves: &mut Vec<Leaf>) {
    for tree in tokens {
        if let TokenTree::Group(group) = &tree {
            leaves.push(("(".into(), None));
            flatten(group.stream(), leaves);
            leaves.push((")".into(), None));
        } else {
            let start = tree.span().start();
            let is_written = start.line > 1 && tree.span().source_text().is_some();
            leaves.push((tree.to_string(), is_written.then_some((start.line, start.column))));
        }
    }
}

/// The tokens of a block, and those of what an editor is given for it.
fn expanded(block: &str) -> (Vec<Leaf>, Vec<Leaf>) {
    let request: TokenStream = format!("[dimensia] std block {{ {block} }}").parse().unwrap();
    let expansion = dimensia_compiler::expand_for_editor(request.clone(), "test");
    syn::parse2::<syn::File>(expansion.clone()).expect("an expansion that is Rust");
    let (mut written, mut emitted) = (Vec::new(), Vec::new());
    flatten(request, &mut written);
    flatten(expansion, &mut emitted);
    (written, emitted)
}

#[track_caller]
fn assert_keeps_every_name(block: &str, errors: usize) {
    let (written, emitted) = expanded(block);
    let names = written.iter().filter(|leaf| NAMES.contains(&leaf.0.as_str()));
    assert!(names.clone().count() > 40);
    for name in names {
        assert!(emitted.contains(name), "{name:?} is lost");
    }
    assert_eq!(emitted.iter().filter(|leaf| leaf.0 == "compile_error").count(), errors);
}

#[test]
fn every_name_keeps_its_span_though_it_is_folded_renamed_or_inlined() {
    assert_keeps_every_name(BLOCK, 0);
}

#[test]
fn nothing_else_has_the_span_of_a_name() {
    let (written, emitted) = expanded(BLOCK);
    for (name, place) in written.iter().filter(|leaf| NAMES.contains(&leaf.0.as_str())) {
        for (other, _) in emitted.iter().filter(|leaf| leaf.1 == *place) {
            assert!(other == name || other == "mut", "`{other}` stands on `{name}`, at {place:?}");
        }
    }
}

#[test]
fn renaming_a_variable_cannot_replace_its_mut() {
    let (written, emitted) = expanded(BLOCK);
    let keyword = written.iter().position(|leaf| leaf.0 == "mut").unwrap();
    assert!(!emitted.contains(&written[keyword]));
    assert!(emitted.contains(&("mut".into(), written[keyword + 1].1)));
}

#[test]
fn a_body_is_kept_beside_a_mistake() {
    assert_keeps_every_name(&BLOCK.replace("best + sum", "best * sum"), 1);
    assert_keeps_every_name(&BLOCK.replace("let fixed = SPRING / 2;", "let fixed = SPRING / ;"), 1);
    assert_keeps_every_name(&BLOCK.replace("|one| one.draught", "|one| one."), 1);
}

/// The text of an expansion as an editor counts it, with no spaces.
fn text(block: &str) -> String {
    expanded(block).1.into_iter().map(|leaf| leaf.0).collect()
}

#[test]
fn a_half_typed_name_stands_at_the_offset_of_the_marker_that_completes_it() {
    for (old, typed, before) in [
        ("best + sum", "best + s@um", "let_=&"),
        ("best + sum", "best + @", "let_=&"),
        ("let sum", "if be@\nlet sum", "let_=&"),
        ("let sum", "best = 2 * @\nlet sum", "let_=&"),
        ("best + sum", "@", "let_=&"),
        ("swell(each, sill)", "swell(each, -@)", "let_=&"),
        ("swell(each, sill)", "each.@", "<Buoy>::None.unwrap()"),
        ("one.draught", "one.@", "<Buoy>::None.unwrap()"),
        ("self.draught", "self.dr@aught", "<Buoy>::None.unwrap()"),
        ("TIDE * 1.5", "TI@", "let_=&"),
    ] {
        let block = BLOCK.replacen(old, typed, 1);
        let (actual, marked) = (text(&block.replace('@', "")), text(&block.replace('@', MARKER)));
        let up_to_marker = &marked[..marked.find(MARKER).expect(typed)];
        let prefix = up_to_marker.trim_end_matches(char::is_alphabetic).trim_end_matches('.');
        assert!(prefix.ends_with(before), "{typed}: {}", &prefix[prefix.len() - 40..]);
        let found = &actual[prefix.len() - before.len()..prefix.len()];
        assert_eq!(found, before, "{typed}");
    }
}
