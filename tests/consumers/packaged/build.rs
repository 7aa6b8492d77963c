fn main() -> Result<(), dimensia_build::Error> {
    let out = std::env::var("OUT_DIR").expect("set by cargo");
    dimensia_build::Report::from_crate()?.write_to(out)
}
