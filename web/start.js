// Starts the WebAssembly, in the page and in its workers. `tools/assemble.js` puts the bindings before this.

/* global wasm_bindgen */

if (typeof document === "undefined") {
  addEventListener("message", async ({ data: { module, job } }) => {
    try {
      await wasm_bindgen({ module_or_path: module });
      postMessage(wasm_bindgen.runJob(job));
    } catch {
      postMessage(false);
    }
  });
} else {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  // A worker is made from this very text and the compiled module, so it needs no server.
  const source = URL.createObjectURL(new Blob([script.text], { type: "text/javascript" }));

  /** @type {(module: WebAssembly.Module, job: number) => Worker} */
  const startJob = (module, job) => {
    const worker = new Worker(source);
    worker.postMessage({ module, job });
    return worker;
  };
  Object.assign(globalThis, { startJob });

  wasm_bindgen({ module_or_path: script.dataset.wasm }).then(() => {
    const { offline } = script.dataset;
    // Where the browser refuses, as in a sandboxed frame, the page still works while it is online.
    if (offline) Promise.resolve().then(() => navigator.serviceWorker.register(offline)).catch(() => {});
  });
}
