import { gzipSync } from "node:zlib";
import { SITE, keptOffline, readFolder, startHost } from "./site.js";

/** What a first visit fetches, its service worker included, as [name, KB gzipped] pairs and their total. */
export async function firstVisit(page) {
  const host = await startHost(readFolder(SITE));
  try {
    await page.goto(host.url);
    await page.evaluate(keptOffline);
  } finally {
    host.stop();
  }
  const files = host.sent.map((name) => [name, gzipSync(host.files.get(name), { level: 9 }).length / 1000]);
  return { files, total: files.reduce((sum, [, size]) => sum + size, 0) };
}
