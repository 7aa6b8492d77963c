//! The words, labels and advice of the findings in `src/messages.rs`.

#[test]
fn each_finding_reads_as_it_did() {
    let mut shown = String::new();
    for found in crate::marked::outcome(&[]).diagnostics {
        if found.mention.file.ends_with("messages.rs") {
            shown += &found.rendered(false);
            shown += "\n";
        }
    }
    insta::assert_snapshot!(shown);
}
