// Keeps one whole deployment for when the server is gone. `tools/assemble.js` puts `DEPLOYMENT` before this.
//
// Every file but the page is named for its contents, so a page can only ever meet its own files.

/* global DEPLOYMENT */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PAGE = worker.registration.scope;
/** Copies in other folders of the same host have caches of their own. */
const PREFIX = `twiddle ${PAGE} `;
const CACHE = PREFIX + DEPLOYMENT.version;
/** How long a lecture hall's network may keep the page waiting. */
const PATIENCE_MS = 2500;

/** Stores all of this deployment, or fails and leaves the one before in charge. */
async function store() {
  const page = await fetch(PAGE, { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(DEPLOYMENT.version)) throw new Error("The page belongs to another deployment.");
  const cache = await caches.open(CACHE);
  await cache.addAll(DEPLOYMENT.files.map(({ name, integrity }) => new Request(name, { integrity })));
  await cache.put(PAGE, new Response(text, { headers: { "content-type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

async function takeOver() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The server's page if it answers in time, so that a new deployment shows on the next visit.
 * @param {Request} request
 */
async function newestPage(request) {
  const [fresh, kept] = [fetch(request, { cache: "no-cache" }), await caches.match(PAGE, { cacheName: CACHE })];
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.then((page) => (page.status < 400 ? page : kept)).catch(() => kept), late]);
}

/** @param {Request} request */
async function keptFile(request) {
  return (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const name = (origin + pathname).replace(PAGE, "");
  if (name === "" || name === "index.html") event.respondWith(newestPage(event.request));
  else if (DEPLOYMENT.files.some((file) => file.name === name)) event.respondWith(keptFile(event.request));
});
