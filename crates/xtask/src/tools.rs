//! Finds the build tools, and installs the missing ones inside the checkout.
//!
//! Everything comes from rustup, crates.io or npm. Trunk runs offline, as it would otherwise
//! download prebuilt binaries from elsewhere.

use anyhow::{Context, Result};
use std::env;
use std::path::PathBuf;
use xshell::{Shell, cmd};

pub const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

const TARGET: &str = "wasm32-unknown-unknown";

/// (program, crate, version). wasm-bindgen must match the crate pinned in `web/Cargo.toml`.
const CARGO_TOOLS: [(&str, &str, &str); 2] =
    [("trunk", "trunk", "0.21.14"), ("wasm-bindgen", "wasm-bindgen-cli", "0.2.129")];

const BROWSERS: [&str; 6] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
];

fn search_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

/// Makes everything that builds the app available on the shell's `PATH`.
pub fn install(shell: &Shell) -> Result<()> {
    let tools = shell.current_dir().join("target/tools");
    let own = [tools.join("bin"), shell.current_dir().join("node_modules/.bin")];
    shell.set_var("PATH", env::join_paths(own.into_iter().chain(search_path()))?);

    let libraries = cmd!(shell, "rustc --print target-libdir --target {TARGET}").read()?;
    if !shell.path_exists(libraries) {
        cmd!(shell, "rustup target add {TARGET}")
            .run()
            .context("the WebAssembly target could not be installed")?;
    }
    for (program, package, version) in CARGO_TOOLS {
        let installed = cmd!(shell, "{program} --version").quiet().ignore_stderr().read();
        if !installed.is_ok_and(|line| line.split_whitespace().any(|word| word == version)) {
            // Unoptimised, they build three times as fast and run fast enough.
            cmd!(shell, "cargo install --locked --debug --force --root {tools} {package}@{version}").run()?;
        }
    }

    let (lock, stamp) = (shell.read_file("package-lock.json")?, "node_modules/.installed-from");
    if shell.read_file(stamp).ok().as_ref() != Some(&lock) {
        cmd!(shell, "{NPM} ci")
            .run()
            .context("the npm packages could not be installed; is Node 20.19 or later present?")?;
        shell.write_file(stamp, lock)?;
    }
    Ok(())
}

pub fn install_linters(shell: &Shell) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if cmd!(shell, "cargo {subcommand} --version").quiet().ignore_stderr().read().is_err() {
            cmd!(shell, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}

pub fn find_browser() -> Result<PathBuf> {
    let on_path =
        |name: &str| search_path().into_iter().map(|folder| folder.join(name)).find(|path| path.is_file());
    (env::var_os("CHROMIUM").map(PathBuf::from))
        .or_else(|| BROWSERS.into_iter().find_map(on_path))
        .context("the browser tests need Chromium or Chrome: install one, or set CHROMIUM to its path")
}
