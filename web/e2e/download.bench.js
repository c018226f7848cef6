// The size of a first visit.
import { test } from "@playwright/test";
import { firstVisit } from "./download.js";

test.use({ serviceWorkers: "allow" });

test("download", async ({ page }) => {
  const { files, total } = await firstVisit(page);
  for (const [name, size] of files) console.log(`${name}: ${Math.round(size)} KB`);
  console.log(`first visit: ${Math.round(total)} KB gzipped (target 500 KB)`);
});
