// Writes `twiddle.html` beside a built site's page: the same page with every file inside it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = { ".wasm": "application/wasm", ".woff2": "font/woff2", ".svg": "image/svg+xml" };

const site = process.argv[2];
// A file needs no service worker to be offline.
let page = readFileSync(join(site, "index.html"), "utf8").replace(/ data-offline="[^"]*"/, "");
for (const path of readdirSync(site, { recursive: true, encoding: "utf8" })) {
  const [name, type] = [path.replaceAll("\\", "/"), TYPES[extname(path)]];
  if (type) {
    page = page.replaceAll(`"${name}"`, () => `"data:${type};base64,${readFileSync(join(site, path), "base64")}"`);
  } else if (name.endsWith("LICENSE.txt")) {
    page += `<!-- ${name}\n${readFileSync(join(site, path), "utf8")}-->\n`;
  }
}
writeFileSync(join(site, "twiddle.html"), page);
