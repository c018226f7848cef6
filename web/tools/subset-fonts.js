// Cuts the two fonts down to the characters the page uses. Run `npm run fonts` after adding a symbol.
import { copyFile, readFile, writeFile } from "node:fs/promises";
// @ts-expect-error The package ships no types.
import subsetFont from "subset-font";

/** @type {(first: number, last: number) => string} */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const ASCII = range(0x20, 0x7e);
const SCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ₀₁₂₃₄₅₆₇₈₉";
const ITALIC_LETTERS = `${range(0x1d434, 0x1d467)}ℎ𝛼𝜇𝜋𝜓𝜔𝜁`;

const FONTS = [
  {
    from: "@fontsource/stix-two-math",
    file: "stix-two-math-latin-400-normal.woff2",
    name: "stix-two-math",
    characters: `${ASCII}${SCRIPTS}${ITALIC_LETTERS}\u00a0−±×·…⋯⋮≡≠≈≤≥←→↔–√ΣαπψωζℤℚℂΩ∣`,
  },
  {
    from: "@fontsource-variable/atkinson-hyperlegible-next",
    file: "atkinson-hyperlegible-next-latin-wght-normal.woff2",
    name: "atkinson-hyperlegible-next",
    characters: `${ASCII}\u00a0−±×·…–ö“”’‹›`,
  },
];

for (const { from, file, name, characters } of FONTS) {
  const whole = await readFile(`node_modules/${from}/files/${file}`);
  await writeFile(`web/fonts/${name}.woff2`, await subsetFont(whole, characters, { targetFormat: "woff2" }));
  await copyFile(`node_modules/${from}/LICENSE`, `web/fonts/${name}.LICENSE.txt`);
}
