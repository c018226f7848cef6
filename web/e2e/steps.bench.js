// What a step costs the main thread, from its key to the end of its frame, and whether memory grows.
import { test } from "./app.js";

/* global wasm_bindgen */

const STEPS = 200;

test.setTimeout(900_000);

const product = (n) => ({ ring: 12289, f: `(x+2)^${n / 2 - 1}`, g: `(x-3)^${n / 2 - 1}` });
const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)];

/** The time of each of the next steps. The key is pressed as a frame begins, so no waiting is counted. */
function timeSteps(page, count) {
  return page.evaluate(async (count) => {
    const times = [];
    while (times.length < count) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
      await new Promise((resume) => scheduler.postTask(resume, { priority: "user-blocking" }));
      times.push(performance.now() - start);
    }
    return times;
  }, count);
}

test("time", async ({ app, page }) => {
  const measure = async (n, place, count) => {
    await app.open("multiply", product(n));
    await page.reload();
    const last = Number(await app.slider.getAttribute("max"));
    await timeSteps(page, 30);
    await app.slider.fill(String(Math.floor(place * last)));
    await app.slider.blur();
    return timeSteps(page, count ?? last);
  };
  // Every step at n = 64. At n = 1024, the same stretch of the first transform and of the last.
  const [small, early, late] = [await measure(64, 0), await measure(1024, 0.02, STEPS), await measure(1024, 0.69, STEPS)];
  const [a, b, c, d] = [small, [...early, ...late], early, late].map((times) => quantile(times, 0.5));
  console.log(`n = 64: median ${a.toFixed(1)} ms, 95th percentile ${quantile(small, 0.95).toFixed(1)} ms (target 16.7 ms)`);
  console.log(`n = 1024: median ${b.toFixed(1)} ms, ${(b / a).toFixed(2)}x that at n = 64 (target 2x)`);
  console.log(`late against early steps: ${(d / c).toFixed(2)}x (target 1.5x)`);
});

test("memory", async ({ app, page }) => {
  const session = await page.context().newCDPSession(page);
  const report = async (when) => {
    await session.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes, jsEventListeners }] = [await session.send("Runtime.getHeapUsage"), await session.send("Memory.getDOMCounters")];
    const wasm = await page.evaluate(async () => (await wasm_bindgen()).memory.buffer.byteLength);
    console.log(`${when}: WebAssembly ${(wasm / 1e6).toFixed(1)} MB, JavaScript ${(usedSize / 1e6).toFixed(1)} MB, ${nodes} nodes, ${jsEventListeners} listeners`);
  };
  /** A change of input, and then 50 steps that end where they began. */
  const rounds = async (count) => {
    for (let round = 0; round < count; round++) {
      await app.field("f").fill(`(x+${2 + (round % 10)})^31`);
      await app.field("f").blur();
      await page.evaluate(async () => {
        for (let step = 0; step < 50; step++) {
          document.body.dispatchEvent(new KeyboardEvent("keydown", { key: step < 25 ? "ArrowRight" : "ArrowLeft", bubbles: true }));
          await new Promise((resume) => scheduler.postTask(resume));
        }
      });
    }
  };
  await app.open("multiply", { ...product(64), step: 100 });
  await rounds(20);
  await report("after warming up");
  await rounds(200);
  await report("10,000 steps and 200 inputs later");
});
