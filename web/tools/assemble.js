// Trunk runs this on what it has built. It names each file for its contents, puts the script into
// the page, and writes the service worker that keeps them all.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const BINDINGS = "twiddle-web.js";
const WASM = "twiddle-web_bg.wasm";
const SERVICE_WORKER = "service-worker.js";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("Run this through `cargo xtask build`.");

/** @type {(path: string) => string} */
const source = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
/** @type {(contents: string | Buffer) => Buffer} */
const digest = (contents) => createHash("sha256").update(contents).digest();
/** @type {(hash: Buffer) => string} */
const short = (hash) => hash.toString("hex", 0, 8);

// The bindings' comments are a third of them.
const bindings = readFileSync(join(site, BINDINGS), "utf8").replace(/^ +(\/\*\*[^]*?\*\/\n)?/gm, "");
rmSync(join(site, BINDINGS));
const script = `<script data-wasm="${WASM}" data-offline="${SERVICE_WORKER}">${bindings}${source("start.js")}</script>`;
let page = readFileSync(join(site, "index.html"), "utf8").replace("</body>", () => `${script}</body>`);

const fonts = readdirSync(join(site, "fonts")).flatMap((name) => (name.endsWith(".woff2") ? `fonts/${name}` : []));
const files = [WASM, "icon.svg", ...fonts].map((plain) => {
  const hash = digest(readFileSync(join(site, plain)));
  const name = plain.replace(/(_bg)?(?=\.\w+$)/, `-${short(hash)}`);
  renameSync(join(site, plain), join(site, name));
  page = page.replaceAll(new RegExp(`(?<=")\\.?/?${plain}(?=")`, "g"), name);
  return { name, integrity: `sha256-${hash.toString("base64")}` };
});

const version = short(digest(page));
writeFileSync(join(site, "index.html"), page.replace("</head>", `<meta name="version" content="${version}" /></head>`));
writeFileSync(
  join(site, SERVICE_WORKER),
  `const DEPLOYMENT = ${JSON.stringify({ version, files })};\n\n${source("offline/service-worker.js")}`,
);
