import { createHash } from "node:crypto";
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { firstVisit } from "./download.js";
import { ANSWER, EXERCISE, SITE, keptOffline, readFolder, startHost } from "./site.js";

/** A little above what is measured, so that growth is noticed. docs/performance.md has the figures. */
const BUDGET_KB = 1000;

const test = base.extend({
  serviceWorkers: "allow",
  /** A host that the page has visited once. */
  host: async ({ page }, use) => {
    const host = await startHost(readFolder(SITE));
    await page.goto(host.url + EXERCISE);
    await page.evaluate(keptOffline);
    // From here on only the service worker can stand in for the host.
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    await use(host);
    host.stop();
  },
});

/** The exercise, both fonts, and a job in a worker. */
async function expectWholeApp(page) {
  await expect(page.getByTestId("result")).toContainText(ANSWER);
  const fonts = await page.evaluate(() => Promise.all([...document.fonts].map(async (font) => (await font.load()).status)));
  expect(fonts).toEqual(["loaded", "loaded"]);
  await page.evaluate(() => (location.hash = "#/cost"));
  await page.getByRole("button", { name: "Start the race" }).click();
  await expect(page.getByRole("region", { name: "The race" }).locator("tbody tr").first()).toBeAttached();
}

/** The site as if it were built again, with a section called `next` at the end of its WebAssembly. */
function nextDeployment(files) {
  const name = [...files.keys()].find((name) => name.endsWith(".wasm"));
  const wasm = Buffer.concat([files.get(name), Buffer.from("\x00\x05\x04next")]);
  const [oldHash, newHash] = [files.get(name), wasm].map((bytes) => createHash("sha256").update(bytes).digest("base64"));
  const [, version] = /name="version" content="(\w+)"/.exec(files.get("index.html"));
  const next = new Map([...files, ["next.wasm", wasm]]);
  next.delete(name);
  for (const text of ["index.html", "service-worker.js"]) {
    next.set(text, `${files.get(text)}`.replaceAll(name, "next.wasm").replaceAll(oldHash, newHash).replaceAll(version, "next-version"));
  }
  return next;
}

/** Reloads, and tells of the page and of the running WebAssembly whether each is the next deployment's. */
async function reloadIsNext(page) {
  await page.reload();
  await expect(page.getByTestId("result")).toContainText(ANSWER);
  return page.evaluate(async () => {
    const wasm = await (await fetch(document.querySelector("[data-wasm]").dataset.wasm)).text();
    return [document.querySelector("meta[name=version]").content === "next-version", wasm.endsWith("next")];
  });
}

test("in a sub-folder, after one visit, the whole app works with its server stopped", async ({ host, page }) => {
  host.stop();
  await page.reload();
  await expectWholeApp(page);
  await page.goto(`${host.url}index.html?from=slides${EXERCISE}`);
  await expect(page.getByTestId("result")).toContainText(ANSWER);
});

test("a server that never answers does not hold the page up", async ({ host, page }) => {
  host.isStalled = true;
  expect(await reloadIsNext(page)).toEqual([false, false]);
});

test("a new deployment shows on the next visit, and is then the one that works offline", async ({ host, page }) => {
  host.files = nextDeployment(host.files);
  expect(await reloadIsNext(page)).toEqual([true, true]);
  await page.evaluate(keptOffline);
  host.stop();
  expect(await reloadIsNext(page)).toEqual([true, true]);
});

for (const [what, spoil] of [
  ["lacks a file", (next) => next.delete("next.wasm")],
  ["has a damaged file", (next) => next.set("next.wasm", "damaged")],
  ["still has the old page", (next, old) => next.set("index.html", old.get("index.html"))],
]) {
  test(`a deployment that ${what} leaves the old one working offline`, async ({ host, page }) => {
    const next = nextDeployment(host.files);
    spoil(next, host.files);
    host.files = next;
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      if (installing) await new Promise((resume) => installing.addEventListener("statechange", resume));
      return installing?.state ?? "redundant";
    });
    expect(outcome).toBe("redundant");
    host.stop();
    expect(await reloadIsNext(page)).toEqual([false, false]);
  });
}

test("the single file opens from disk, and asks for nothing else", async ({ context, page }, testInfo) => {
  const copy = testInfo.outputPath("lecture 7.html");
  copyFileSync(`${SITE}/twiddle.html`, copy);
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(pathToFileURL(copy).href + EXERCISE);
  await expectWholeApp(page);
  expect(requests).toEqual([pathToFileURL(copy).href]);
});

test("a first visit stays within the download budget", async ({ page }) => {
  const { files, total } = await firstVisit(page);
  expect(files.filter(([name]) => name.endsWith(".wasm"))).toHaveLength(1);
  expect(total).toBeLessThanOrEqual(BUDGET_KB);
});
