//! The committed header is the one that cbindgen writes.

use std::{env, fs, path::Path};

#[test]
fn header_is_current() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut expected = Vec::new();
    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file(package.join("cbindgen.toml")).unwrap())
        .with_src(package.join("src/lib.rs"))
        .generate()
        .unwrap()
        .write(&mut expected);
    let header = package.join("../../include/affine_kernel.h");
    if env::var_os("UPDATE_HEADER").is_some() {
        fs::write(&header, &expected).unwrap();
    }
    assert!(
        fs::read(header).unwrap() == expected,
        "the header is stale: run UPDATE_HEADER=1 cargo test -p affine-kernel-ffi --test header"
    );
}
