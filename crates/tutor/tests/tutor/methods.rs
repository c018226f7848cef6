//! The other algorithms and methods, wrapped products, interpolation and the broken runs.

use crate::support::{document, listed, problem, refusal, result};
use twiddle_tutor::{Detail, Field};

#[test]
fn every_algorithm_gives_the_same_values_and_names_the_one_that_ran() {
    for word in Field::Algorithm.choices() {
        let solved = result(&format!("dft | ring: 17 | a: 1 2 3 4 | omega: 4 | algorithm: {word}"));
        assert_eq!(
            (listed(&solved["values"]).as_str(), solved["algorithm"].as_str()),
            ("10, 7, 15, 6", Some(*word))
        );
        let six = result(&format!("dft | ring: 7 | a: 0 1 0 0 0 0 | algorithm: {word}"));
        assert_eq!(listed(&six["values"]), "1, 3, 2, 6, 4, 5");
        assert_eq!(six["algorithm"], if *word == "matrix" { "matrix" } else { "recursive" });
    }
}

#[test]
fn a_wrapped_product_is_the_same_by_every_method_and_has_n_entries() {
    // (1 + 2x + 3x² + 4x³)(5 + 6x + 7x² + 8x³) = (5, 16, 34, 60, 61, 52, 32).
    for (ring, wrap, n, entries) in [
        ("7681", "cyclic", 4, "66, 68, 66, 60"),
        ("7681", "negacyclic", 4, "7625, 7645, 2, 60"),
        ("C", "negacyclic", 4, "-56, -36, 2, 60"),
        ("C", "negacyclic", 3, "-23, -45, -18"),
        ("7681", "cyclic", 8, "5, 16, 34, 60, 61, 52, 32, 0"),
        ("7681", "cyclic", 1, "260"),
    ] {
        let is_for_integers = |method: &&&str| ["prime", "fermat", "crt"].contains(method);
        for method in Field::Method.choices().iter().filter(|method| ring != "C" || !is_for_integers(method))
        {
            let text = format!(
                "multiply | ring: {ring} | f: 1 2 3 4 | g: 5 6 7 8 | n: {n} | wrap: {wrap} | method: {method}"
            );
            assert_eq!(listed(&result(&text)["coefficients"]), entries, "{text}");
        }
    }
}

#[test]
fn a_negacyclic_product_takes_omega_or_psi_and_does_without_either() {
    let product =
        |rest: &str| result(&format!("multiply | f: x^3 | g: x | n: 4 | wrap: negacyclic | {rest}"));
    for (rest, psi) in [("ring: 17", "9"), ("ring: 17 | omega: 4", "2"), ("ring: 17 | omega: 15", "15")] {
        assert_eq!(
            (listed(&product(rest)["coefficients"]).as_str(), product(rest)["psi"].as_str()),
            ("16, 0, 0, 0", Some(psi))
        );
    }
    assert_eq!(product("ring: 13")["method"], "prime");
    let kyber = "multiply | ring: 3329 | f: x^255 | g: x | n: 256 | wrap: negacyclic";
    assert_eq!(result(kyber)["coefficients"][0], "3328");
    assert!(refusal(&problem(&format!("{kyber} | method: fft"))).message.contains("512th"));
}

#[test]
fn interpolation_works_in_every_kind_of_ring() {
    for (text, coefficients) in [
        ("ring: Z | x: -1 0 1 | y: 0 2 6", "2, 3, 1"),
        ("ring: Q | x: 0 1 2 | y: 0 0 1", "0, -1/2, 1/2"),
        ("ring: 15 | x: 0 1 2 | y: 1 3 5", "1, 2"),
        ("ring: C | x: 1, i, -1, -i | y: 10, -2-2i, -2, -2+2i", "1, 2, 3, 4"),
        ("ring: float | x: 0 2 | y: 1 2", "1, 0.5"),
        ("ring: 17 | x: 3 4 | y: 0 0", ""),
    ] {
        assert_eq!(listed(&result(&format!("interpolate | {text}"))["coefficients"]), coefficients, "{text}");
    }
    let points = |count: i32| (0..count).map(|k| k.to_string()).collect::<Vec<_>>().join(" ");
    let line = |count| problem(&format!("interpolate | ring: Q | x: {0} | y: {0}", points(count)));
    assert_eq!(listed(&document(&line(64), Detail::Steps)["result"]["coefficients"]), "0, 1");
    assert!(refusal(&line(65)).message.contains("64 samples"));
}

#[test]
fn samples_that_fix_no_polynomial_are_refused() {
    for (text, field, cause) in [
        ("ring: 17 | x: 1 2 18 | y: 1 2 3", Field::X, "Points 1 and 3"),
        ("ring: 15 | x: 0 1 3 | y: 1 2 3", Field::X, "points 0 and 3"),
        ("ring: Q | x: 1 2 3 | y: 1 2", Field::Y, "3 points"),
        ("ring: Q | x: t + 1 | y: 1 2", Field::X, "polynomial"),
        ("ring: Z | x: 0 2 | y: 0 1", Field::Ring, "integer coefficients"),
        ("ring: float | x: 0 1e-99 2e-99 3e-99 | y: 1e99 0 1e99 0", Field::X, ""),
    ] {
        let error = refusal(&problem(&format!("interpolate | {text}")));
        assert!(error.field == field && error.message.contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_broken_run_gives_the_wrong_answer_and_its_first_wrong_step() {
    for (text, computed, kind) in [
        ("ring: 97 | f: 1 2 3 | g: 4 5 6 | fault: padding", "22, 13, 28, 27", "scale"),
        ("ring: 97 | f: 1 2 | g: 3 1 | fault: scale", "12, 28, 8", "return"),
        ("ring: 17 | f: 0 1 | g: 1 | n: 2 | omega: 1 | fault: root", "0, 1", ""),
        ("ring: Z | f: 314159265 | g: 314159265 | fault: rounding", "98696043785340224", "pointwise"),
        ("ring: Z | f: 12 34 | g: 56 78 | fault: rounding", "672, 2840, 2652", ""),
    ] {
        let run = document(&problem(&format!("break | {text}")), Detail::Steps);
        let first =
            run["result"]["first_wrong_step"].as_u64().map(|step| &run["steps"][step as usize]["kind"]);
        assert_eq!(listed(&run["result"]["computed"]), computed, "{text}");
        assert_eq!(first.map_or("", |kind| kind.as_str().unwrap()), kind, "{text}");
        assert_eq!(first.is_none(), run["result"]["computed"] == run["result"]["correct"]);
    }
    assert_eq!(refusal(&problem("break | ring: 17 | f: 1 2 | g: 3 4 | omega: 3")).field, Field::Omega);
    assert_eq!(refusal(&problem("break | ring: 17 | f: 1 | g: 3 | fault: rounding")).field, Field::Ring);
}
