/** The bindings that `start.js` follows. */
declare const wasm_bindgen: {
  (options: { module_or_path?: string | WebAssembly.Module }): Promise<unknown>;
  runJob(job: number): boolean;
};
