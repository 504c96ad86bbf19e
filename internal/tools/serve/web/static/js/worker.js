// Runs alg2go as WebAssembly. The first message brings the module, and each later one a request.
// Its Go side is internal/tools/serve/wasm.

/**
 * What Go's wasm_exec.js and alg2go add to the worker.
 * @typedef {object} Scope
 * @property {new () => {importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} Go
 * @property {(action: string, body: string, reply: (answer: string, failure: string) => void) => void} alg2go
 * @property {() => void} alg2goReady
 */
const scope = /** @type {Scope} */ (/** @type {unknown} */ (globalThis));

/** @param {WebAssembly.Module} module */
async function start(module) {
  await import(new URL("../third_party/wasm_exec.js", import.meta.url).href);
  const go = new scope.Go();
  scope.alg2goReady = () => postMessage("ready");
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  throw new Error("out of memory");
}

addEventListener("message", ({ data: { module, id, action, body } }) => {
  if (module) start(module).catch(reportError);
  else scope.alg2go(action, body, (answer, failure) => postMessage({ id, answer, failure }));
});
