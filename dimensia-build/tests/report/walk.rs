//! Finding every block that rustc would find.

use serde_json::json as value;

use crate::support::*;

#[test]
fn modules_in_files_folders_and_braces() {
    let report = report(&[
        ("src/lib.rs", "@top mod a; pub mod b; mod inline { @c mod deep; } mod r#type;"),
        ("src/a.rs", "@in_a mod child;"),
        ("src/a/child.rs", "@in_child"),
        ("src/b/mod.rs", "mod child;"),
        ("src/b/child.rs", "\n\n@in_b"),
        ("src/inline/deep.rs", "@in_deep"),
        ("src/type.rs", "@raw"),
        ("src/orphan.rs", "@never"),
    ]);
    assert_clean(
        &report,
        &[
            "top",
            "a::in_a",
            "a::child::in_child",
            "b::child::in_b",
            "inline::c",
            "inline::deep::in_deep",
            "type::raw",
        ],
    );
    let json = json(&report);
    let item = item(&json, "b::child::in_b");
    assert_eq!((&item["file"], &item["line"]), (&value!("src/b/child.rs"), &value!(3)));
    assert!(report.inputs().iter().any(|path| path.ends_with("src/a/child.rs")));
    assert!(!report.inputs().iter().any(|path| path.ends_with("orphan.rs")));
}

#[test]
fn path_attributes_and_includes() {
    let report = report(&[
        ("src/lib.rs", r#"mod a; #[path = "../shared/x.rs"] mod moved; include!("parts/p.rs");"#),
        (
            "src/a.rs",
            r#"#[path = "beside.rs"] mod b; mod i { #[path = r"under.rs"] mod c; } #[path = "dir"] mod j { mod d; }"#,
        ),
        ("src/beside.rs", "@one"),
        ("src/a/i/under.rs", "@two"),
        ("src/dir/d.rs", "@three"),
        ("shared/x.rs", "mod sibling;"),
        ("shared/sibling.rs", "@four"),
        ("src/parts/p.rs", "@five"),
    ]);
    assert_clean(
        &report,
        &["a::b::one", "a::i::c::two", "a::j::d::three", "moved::sibling::four", "five"],
    );
    assert_eq!(item(&json(&report), "moved::sibling::four")["file"], "shared/sibling.rs");
}

#[test]
fn every_configuration_is_reported_with_its_condition() {
    let lib = r#"
        #[cfg_attr(unix, path = "unix.rs")] #[cfg_attr(windows, path = "windows.rs")] mod os;
        #[cfg(all(test,feature="x"))] mod tests { @tested }
        @always"#;
    let report = report(&[("src/lib.rs", lib), ("src/unix.rs", "@u"), ("src/windows.rs", "@w")]);
    assert_clean(&report, &["os::u", "os::w", "tests::tested", "always"]);
    let json = json(&report);
    assert_eq!(item(&json, "os::w")["cfg"], value!(["windows"]));
    assert_eq!(item(&json, "tests::tested")["cfg"], value!([r#"all(test, feature = "x")"#]));
    assert_eq!(item(&json, "always")["cfg"], value!([]));
}

#[test]
fn blocks_inside_functions_methods_and_other_macros() {
    let lib = r#"
        use dimensia::physics;
        fn outer<A, B>(_: A, _: B) -> impl Sized { if true { @inner } }
        impl<T: Fn() -> u8> Trait for cars::Car<T> where T: Copy {
            fn show(&self, m: f64) { println!("{}", physics!(with (m: Mass) -> Energy { m * si::c^2 })); }
        }
        // physics! { fn commented() {} }
        const TEXT: &str = stringify!(@quoted);"#;
    assert_clean(&report(&[("src/lib.rs", lib)]), &["outer::inner", "Car::show::with"]);
}

#[test]
fn renamed_macros_and_checked_items() {
    let lib = "
        pub use dimensia::{checked as verified, physics as formulas};
        use std::println as say;
        mod inner {
            use super::*;
            use crate::formulas as f;
            formulas! { fn a(l: Length) -> Area { l^2 } }
            f! { fn b(l: Length) -> Area { l^2 } }
            /// Before.
            #[verified]
            /// After.
            pub fn c(l: Length) -> Area { l * l }
            #[inline] #[::dimensia::checked] fn d(l: Length) -> Area { l * l }
            fn plain() { say!(\"fn\"); }
        }
        mod other { use std::vec as formulas; fn g() { formulas![1]; } }";
    let report = report(&[("src/lib.rs", lib)]);
    assert_clean(&report, &["inner::a", "inner::b", "inner::c", "inner::d"]);
    assert_eq!(item(&json(&report), "inner::c")["docs"], "Before.\nAfter.");
}

#[test]
fn the_library_and_every_binary_are_roots() {
    let manifest = format!(
        "{MANIFEST}[lib]\npath = \"code/root.rs\"\n[[bin]]\nname = \"tool\"\npath = \"code/tool.rs\""
    );
    let report = report(&[
        ("Cargo.toml", &manifest),
        ("code/root.rs", "@library"),
        ("code/tool.rs", "@declared"),
        ("src/main.rs", "@default"),
        ("src/bin/one.rs", "@single"),
        ("src/bin/many/main.rs", "mod part;"),
        ("src/bin/many/part.rs", "@folder"),
    ]);
    assert_clean(&report, &["library", "part::folder", "single", "default", "declared"]);
    assert_eq!(item(&json(&report), "part::folder")["binary"], "many");
}
