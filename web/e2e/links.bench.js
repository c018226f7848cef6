// The time from following a demanding link to the painting of its step or message.
import { fragment, test } from "./app.js";

const SQUARES = Array.from({ length: 64 }, (_, k) => k * k);

const LINKS = [
  ["the exercise", "exercise/z17"],
  ["n = 1024, 64-bit prime", "multiply", { ring: "27*2^59+1", f: "(x+2)^511", g: "(x-3)^511" }],
  ["n = 1024, 4096-bit modulus", "multiply", { ring: "2^4095+1", f: "(x+2)^300", g: "(x-3)^300" }],
  ["n = 1024, 3585-bit ring with a root", "multiply", { ring: "2^3584+1", omega: "2^7", f: "x^511-3", g: "x^511-5" }],
  ["n = 64, exact C", "multiply", { ring: "C", f: "(x+i/3)^31", g: "(x-sqrt(2))^31" }],
  ["n = 61, exact C", "dft", { ring: "C", a: "(x+1/7)^60", n: 61 }],
  ["matrices, n = 256", "exercise/z17", { ring: 12289, n: 256 }],
  ["fractions", "multiply", { ring: "Q", f: "(x/3+1/7)^100", g: "(x/5-1/11)^100" }],
  ["Karatsuba, 512 coefficients", "multiply", { ring: 12289, f: "x^511+1", g: "x^511+2", method: "karatsuba" }],
  ["doubles, n = 1024", "break", { ring: "Z", f: "1e90x^255+1", g: "1e90x^255+3", n: 1024, fault: "rounding" }],
  ["64 samples in Q", "interpolate", { ring: "Q", x: SQUARES.join(), y: SQUARES.map((k) => `${k}^9`).reverse().join(), step: "end" }],
  ["Schönhage–Strassen, n = 1024", "multiply", { ring: "2^500", f: "x^511+3^300", g: "x^511+5^200", method: "schoenhage-strassen" }],
  ["many primes", "multiply", { ring: "Z", f: "x^511+2^1900", g: "x^511+2^1900", method: "crt" }],
  ["one 508-bit prime", "multiply", { ring: "Z", f: "x^127+2^250", g: "x^127+2^250", method: "prime" }],
  ["Euclid on 4096 bits", "crt", { residues: "1,2,3,4", moduli: "3^2584,2^4095+1,5^1760,7^1450", step: "end" }],
  ["Euclid on fractions", "crt", { ring: "Q", residues: "1;2", moduli: "(3x^4+x-5)^4+x;(x^4-7x^3+2)^4-1" }],
  ["a modulus that resists factoring", "roots", { ring: "(2^1279-1)(2^2203-1)", n: 3 }],
  ["a 3217-bit prime", "roots", { ring: "2^3217-1", n: 3, omega: 5 }],
  ["a huge power", "dft", { ring: "9^9^9", a: "1" }],
  ["a huge expansion", "dft", { ring: "2^4000+1", a: "(3x+1/5)^999999" }],
  ["deep brackets", "dft", { ring: 17, a: "(".repeat(100000) }],
  ["1 MiB of terms", "dft", { ring: 17, a: "100-".repeat(2 ** 18 - 1) + "1" }],
];

for (const [what, route, fields] of LINKS) {
  test(what, async ({ app, page }) => {
    await app.open("");
    const time = await page.evaluate(async (link) => {
      const start = performance.now();
      location.hash = link;
      do await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
      while (!document.querySelector(".explorer"));
      return performance.now() - start;
    }, fragment(route, fields));
    console.log(`${what}: ${Math.round(time)} ms, ${(await app.alert.count()) ? "refused" : "solved"}`);
  });
}
