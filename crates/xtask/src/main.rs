//! `cargo xtask serve | build | test | bench`.

mod tools;

use anyhow::{Result, bail};
use std::path::Path;
use xshell::{Shell, cmd};

const USAGE: &str = "usage: cargo xtask <task>

  serve [trunk flags]   serve the app at http://127.0.0.1:8080 and rebuild it on changes
  build                 write the static site to dist/
  test                  run the formatter, the linters, the native tests and the browser tests
  bench                 measure the figures in docs/performance.md";

fn main() -> Result<()> {
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.split_first().map(|(task, flags)| (task.as_str(), flags)) {
        Some(("serve", flags)) => {
            tools::install(&shell)?;
            Ok(cmd!(shell, "trunk serve --public-url / --dist target/served {flags...}").run()?)
        }
        Some(("build", [])) => {
            tools::install(&shell)?;
            Ok(cmd!(shell, "trunk build").run()?)
        }
        Some(("test", [])) => test(&shell),
        Some(("bench", [])) => bench(&shell),
        _ => bail!(USAGE),
    }
}

fn test(shell: &Shell) -> Result<()> {
    shell.set_var("CHROMIUM", tools::find_browser()?);
    tools::install(shell)?;
    tools::install_linters(shell)?;
    let npm = tools::NPM;
    for check in [
        cmd!(shell, "cargo fmt --all --check"),
        cmd!(shell, "cargo clippy --locked --workspace --all-targets -- --deny warnings"),
        cmd!(
            shell,
            "cargo clippy --locked --package twiddle-web --target wasm32-unknown-unknown -- --deny warnings"
        ),
        cmd!(shell, "cargo fmt --manifest-path fuzz/Cargo.toml --check"),
        cmd!(
            shell,
            "cargo clippy --manifest-path fuzz/Cargo.toml --no-default-features --target-dir target -- --deny warnings"
        ),
        cmd!(shell, "{npm} run lint"),
        cmd!(shell, "cargo test --locked --workspace"),
        cmd!(shell, "trunk build"),
        cmd!(shell, "{npm} test"),
    ] {
        check.run()?;
    }
    Ok(())
}

fn bench(shell: &Shell) -> Result<()> {
    shell.set_var("CHROMIUM", tools::find_browser()?);
    tools::install(shell)?;
    let npm = tools::NPM;
    cmd!(shell, "cargo bench --locked --package twiddle-tutor --bench reading").run()?;
    cmd!(shell, "trunk build").run()?;
    Ok(cmd!(shell, "{npm} run bench").run()?)
}
