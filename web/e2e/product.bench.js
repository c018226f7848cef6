// The kernel in Chromium, beside one BigInt multiplication and three floating-point transforms.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { openPackage } from "./site.js";

test.setTimeout(300_000);

for (const exponent of [12, 16, 19]) {
  test(`2^${exponent} terms`, async ({ page }) => {
    await openPackage(page);
    await page.addScriptTag({ content: `var module = {}; ${readFileSync("node_modules/fft.js/lib/fft.js")}` });
    const { times, agree } = await page.evaluate((n) => {
      const [P, ROUNDS] = [998244353, 9];
      const [f, g] = [0, 1].map(() => Uint32Array.from({ length: n }, () => Math.random() * P));
      // Only the rivals' multiplication and transforms are timed: no packing, no tables, no pointwise products.
      const [a, b] = [f, g].map((factor) => BigInt(`0x${Array.from(factor, (c) => c.toString(16).padStart(20, "0")).reverse().join("")}`));
      const fft = new globalThis.module.exports(2 * n);
      const [input, output] = [0, 1].map(() => Float64Array.from({ length: 4 * n }, Math.random));
      const entrants = {
        kernel: () => globalThis.twiddle.multiplyMod(f, g, P),
        bigint: () => a * b,
        transforms: () => [0, 1, 2].forEach(() => fft.transform(output, input)),
      };
      const [repeats, times, results] = [Math.max(1, 2 ** 18 / n), {}, {}];
      for (let round = 0; round < ROUNDS; round++) {
        for (const [name, work] of Object.entries(entrants)) {
          const start = performance.now();
          for (let k = 0; k < repeats; k++) results[name] = work();
          times[name] = Math.min(times[name] ?? Infinity, (performance.now() - start) / repeats);
        }
      }
      const digits = results.bigint.toString(16).padStart(20 * (2 * n - 1), "0").match(/.{20}/g).reverse();
      return { times, agree: digits.every((hex, k) => BigInt(`0x${hex}`) % BigInt(P) === BigInt(results.kernel[k])) };
    }, 2 ** exponent);
    expect(agree).toBe(true);
    const rival = (time, target) => `${time.toFixed(2)} ms, ${(time / times.kernel).toFixed(1)}x${exponent === 19 ? ` (target ${target}x)` : ""}`;
    console.log(`2^${exponent} terms: kernel ${times.kernel.toFixed(3)} ms; BigInt ${rival(times.bigint, 10)}; fft.js ${rival(times.transforms, 3)}`);
  });
}
