// The page's side of the worker that runs alg2go as WebAssembly on a static site.
/** @import { Transport } from "./types.js" */

/** How long a run that is told to stop may take before its worker is replaced, in milliseconds. */
const patience = 5000;

/** @typedef {{action: string, body: string, resolve: (answer: unknown) => void, reject: (failure: Error) => void}} Pending */

/**
 * The file is compressed, since not every host would compress it. Some undo that on the way.
 * @param {{file: string, bytes: number}} wasm
 * @param {(share: number) => void} onProgress
 */
async function download({ file, bytes }, onProgress) {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file} gives ${response.status}`);
  let received = 0;
  const counted = response.body?.pipeThrough(new TransformStream({
    transform(chunk, next) {
      onProgress(Math.min(1, (received += chunk.length) / bytes));
      next.enqueue(chunk);
    },
  }));
  const blob = await new Response(counted).blob();
  const isCompressed = new Uint8Array(await blob.slice(0, 1).arrayBuffer())[0] !== 0;
  const stream = isCompressed ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob.stream();
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
}

/** @implements {Transport} */
export class WorkerTransport {
  loading = "";
  /** @type {Map<string, Pending>} */
  #pending = new Map();
  /** @type {Promise<WebAssembly.Module> | undefined} */
  #module;
  /** @type {Promise<Worker> | undefined} */
  #worker;
  #wasm;
  #onProgress;

  /**
   * @param {{file: string, bytes: number}} wasm
   * @param {() => void} onProgress
   */
  constructor(wasm, onProgress) {
    this.#wasm = wasm;
    this.#onProgress = onProgress;
  }

  /**
   * @param {string} action
   * @param {{id: string}} request
   * @param {AbortSignal} signal
   */
  send(action, request, signal) {
    signal.addEventListener("abort", () => this.stop(request.id));
    return new Promise((resolve, reject) => {
      this.#pending.set(request.id, { action, body: JSON.stringify(request), resolve, reject });
      this.#post(request.id);
    });
  }

  /** @param {string} id */
  stop(id) {
    if (!this.#pending.has(id)) return;
    if (this.loading) return this.#settle(id)?.reject(new Error("It was stopped before alg2go had loaded."));
    void this.#worker?.then((worker) => worker.postMessage({ id: "", action: "stop", body: JSON.stringify({ id }) }));
    setTimeout(() => {
      if (!this.#pending.has(id)) return;
      this.#settle(id)?.reject(new Error("The program did not answer, and has been stopped. Its output is lost."));
      this.#discardWorker();
      for (const other of this.#pending.keys()) this.#post(other);
    }, patience);
  }

  /** @param {string} id */
  #post(id) {
    (this.#worker ??= this.#start()).then((worker) => {
      const { action, body } = this.#pending.get(id) ?? {};
      if (action) worker.postMessage({ id, action, body });
    }, (failure) => {
      this.#module = this.#worker = undefined;
      this.#report("");
      this.#settle(id)?.reject(new Error(`alg2go could not be loaded (${failure.message}). Run tries again.`));
    });
  }

  async #start() {
    this.#report("Loading alg2go…");
    const module = await (this.#module ??= download(this.#wasm, (share) => this.#report(`Loading alg2go, ${Math.floor(share * 100)}%`)));
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.postMessage({ module });
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = (event) => reject(new Error(event.message ?? "its worker is missing"));
    });
    worker.onmessage = ({ data: { id, answer, failure } }) => {
      if (failure) this.#settle(id)?.reject(new Error(failure));
      else this.#settle(id)?.resolve(JSON.parse(answer));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.#discardWorker();
      for (const id of this.#pending.keys()) this.#settle(id)?.reject(new Error(`The program is more than this browser can hold (${event.message}).`));
    };
    this.#report("");
    return worker;
  }

  #discardWorker() {
    void this.#worker?.then((worker) => worker.terminate());
    this.#worker = undefined;
  }

  /** @param {string} id */
  #settle(id) {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    return pending;
  }

  /** @param {string} loading */
  #report(loading) {
    this.loading = loading;
    this.#onProgress();
  }
}
