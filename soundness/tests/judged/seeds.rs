//! The fuzzer's seeds, which reach the later stages only while they are accepted.

use std::fs;
use std::path::Path;

use dimensia_compiler::report::{Form, analyse};

use crate::{messages, tokens};

#[test]
fn the_seeds_are_right_programs() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../fuzz/seeds/formula");
    for seed in fs::read_dir(folder).expect("the seeds") {
        let block = fs::read_to_string(seed.expect("a seed").path()).expect("text");
        let errors: Vec<_> = messages(&analyse(tokens(&block), Form::Block, "site", &[])).collect();
        assert!(errors.is_empty(), "{block}\n{errors:?}");
    }
}
