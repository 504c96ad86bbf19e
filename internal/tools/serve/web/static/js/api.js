// Requests to the server. Their paths are relative, so they carry the token in the page's own path.
/** @import { Answers, Request, Start } from "./types.js" */
import { find } from "./dom.js";

const notice = find("#notice", HTMLElement);

/**
 * Shows a failure to the user. The result is then undefined, as it is for a cancelled request.
 * @param {string} path
 * @param {RequestInit} options
 * @returns {Promise<unknown>}
 */
async function exchange(path, options) {
  let problem = "alg2go serve does not answer. If it has been stopped, copy your program and start it again.";
  try {
    const response = await fetch(path, options);
    if (response.ok) {
      notice.hidden = true;
      return await response.json();
    }
    problem = await response.text();
  } catch {
    if (options.signal?.aborted) return undefined;
  }
  notice.textContent = problem;
  notice.hidden = false;
  return undefined;
}

export async function fetchStart() {
  return /** @type {Start | undefined} */ (await exchange("api/start", {}));
}

/** A Line has one request under way at most: a new one cancels the one before. */
export class Line {
  #controller = new AbortController();
  busy = false;

  cancel() {
    this.#controller.abort();
    this.busy = false;
  }

  /**
   * @template {keyof Answers} K
   * @param {K} action
   * @param {Request} request
   * @returns {Promise<Answers[K] | undefined>}
   */
  async ask(action, request) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.busy = true;
    const headers = { "Content-Type": "application/json" };
    const answer = await exchange(`api/${action}`, { method: "POST", headers, body: JSON.stringify(request), signal });
    if (signal.aborted) return undefined;
    this.busy = false;
    return /** @type {Answers[K] | undefined} */ (answer);
  }
}
