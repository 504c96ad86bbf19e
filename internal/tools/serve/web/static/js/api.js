// Requests to alg2go, which is either the server that gave out the page, or WebAssembly in a worker.
/** @import { Answers, Example, Start, Transport } from "./types.js" */
import { WorkerTransport } from "./wasm.js";

const kept = "Your programs are kept in this browser";

/**
 * Paths are relative, so they carry the token in the page's own path.
 * @param {string} path
 * @param {RequestInit} options
 */
async function exchange(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error(`alg2go serve does not answer. ${kept}: start it again, and open the URL that it prints.`);
  });
  if (response.status === 403) throw new Error(`alg2go serve has been restarted. ${kept}: open the URL that it printed.`);
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.json();
}

/** @type {Transport} */
let transport = {
  send: (action, body, signal) => exchange(`api/${action}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal }),
  stop: (id) => void transport.send("stop", { id }, new AbortController().signal).catch(() => {}),
  loading: "",
};

/**
 * Asks what the page starts with. The answer also says who is to answer from then on.
 * @param {() => void} onProgress
 * @returns {Promise<Start>}
 */
export async function connect(onProgress) {
  /** @type {Start} */
  const start = await exchange("start.json", { cache: "no-cache" });
  if (start.wasm) transport = new WorkerTransport(start.wasm, onProgress);
  return start;
}

/** Says how far alg2go has come in loading, and is empty once it is there. */
export const loading = () => transport.loading;

/** @returns {Promise<Example>} the file that serve was given, as it is now */
export const fetchFile = () => exchange("api/file", {});

/** A Line has one request under way at most: a new one cancels the one before. */
export class Line {
  #controller = new AbortController();
  #id = "";

  cancel() {
    this.#controller.abort();
  }

  /** Ends the run, which then answers with what it has. */
  stop() {
    transport.stop(this.#id);
  }

  /**
   * A request that is cancelled gives undefined, and one that fails an Error for the user.
   * @template {keyof Answers} K
   * @param {K} action
   * @param {object} request
   * @returns {Promise<Answers[K] | Error | undefined>}
   */
  async ask(action, request) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.#id = Math.random().toString(36).slice(2);
    const answer = await transport.send(action, { ...request, id: this.#id }, signal).catch((/** @type {Error} */ failure) => failure);
    return signal.aborted ? undefined : /** @type {Answers[K] | Error} */ (answer);
  }
}
